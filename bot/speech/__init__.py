"""Listening to voice notes."""
