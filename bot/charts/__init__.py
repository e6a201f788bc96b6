"""Pictures for a phone's screen."""
