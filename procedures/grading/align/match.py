"""What a stretch of tokens may be."""

from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

UNREADABLE = "?"


class Certainty(IntEnum):
    """How surely a value is the one that the task asks for. The surest that was said counts."""

    NAMED = -1  # the wording itself says that this is the one
    PLAIN = 0
    LIKELY = 1
    GUESSED = 2
    ASIDE = 3


class MatchItem(NamedTuple):
    """One item of a repeated signal or of a station's identity."""

    kind: str
    value: str
    start: int
    end: int


Items = tuple[MatchItem, ...]


@dataclass(slots=True)
class Match:
    """A candidate for a part or a fact of the call, and how well it explains its tokens."""

    kind: str
    start: int
    end: int
    score: float
    value: str = ""
    part: int | None = None  # the rulebook part that it fills; facts fill none, as they may recur
    items: Items = ()
    certainty: Certainty = Certainty.PLAIN
    has_odd_width: bool = False  # degrees without their leading zeros, or with one too many
