"""What the examiner needs of a speech recogniser."""

from collections.abc import Collection, Sequence
from typing import NamedTuple, Protocol


class Word(NamedTuple):
    text: str  # with the space before it and the punctuation after it
    certainty: float  # the logarithm of its probability
    window: int  # the stretch of the recording that it was heard in


class Fit(NamedTuple):
    """How well a reading fits the sound, as logarithms of probabilities."""

    total: float  # of the reading and the words after it
    weakest_digit: float


class Ear(Protocol):
    @property
    def words(self) -> Sequence[Word]: ...

    @property
    def lost_windows(self) -> Collection[int]:
        """Where the recogniser looped or gave up, so that its words prove nothing."""

    def listen_closely(self, windows: Collection[int]) -> None:
        """Transcribe these windows again, with more care."""

    def compare(self, window: int, before: str, readings: Sequence[str], after: str, *, hinted: bool) -> list[Fit]:
        """Score each reading, between the same neighbours, against one stretch of the recording."""
