"""The served bot under load, beside an echo bot."""
