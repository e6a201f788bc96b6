"""The database. Private: only its stored format is promised, through migrations."""
