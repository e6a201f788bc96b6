"""How far the sound of a recording lets it prove a mistake."""

from bot.speech.frames import Frames
from bot.speech.pauses import Speech

# From here on, an answer that does not pass is put down to the sound.
BAD_SOUND_FROM = 2.5
# And from here on, nothing that is heard counts.
USELESS_FROM = 10.0

# In the benchmark's ordinary room, the tuning voices have a median blur of 0.04 and stand 28 dB above the noise.
_CLEAR_UP_TO = 0.05
_QUIET_FROM = 28  # decibels
_TWICE_AS_BAD = 4  # decibels


def blurring(frames: Frames, speech: Speech) -> float:
    """Return 1 for clear sound, and more as the head is less sure. In noise it mishears without knowing it."""
    unsureness = max(frames.blur / _CLEAR_UP_TO, 1)
    noise = max(_QUIET_FROM - speech.above_noise, 0)
    return float(unsureness * 2 ** (noise / _TWICE_AS_BAD))
