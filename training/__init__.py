"""Makes the heads in `bot/speech/heads` from synthetic and recorded speech. Not part of the installed package."""
