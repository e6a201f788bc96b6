"""What listening can end in. Free of heavy imports, so that anything may use it."""

from dataclasses import dataclass
from enum import Enum

from procedures import Result

LARGEST_AUDIO = 20 * 1024 * 1024
LONGEST_AUDIO_SECONDS = 180


class Trouble(Enum):
    """Why a recording was not graded."""

    UNREADABLE = "unreadable"
    TOO_LONG = "too-long"
    TOO_LARGE = "too-large"
    NOT_FETCHED = "not-fetched"
    NO_SUCH_FILE = "no-such-file"
    UNAVAILABLE = "unavailable"


@dataclass(frozen=True)
class Hearing:
    """With an empty transcript, nothing was heard."""

    result: Result
