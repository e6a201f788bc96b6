"""One module for each feature of the chat: a neutral message in, one neutral reply out."""
