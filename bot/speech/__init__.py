"""Listening to voice notes, and making them."""
