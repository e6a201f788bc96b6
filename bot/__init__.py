"""The application. Private: its promised interface is the `funkpruefer` command and the settings."""
