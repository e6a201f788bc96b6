"""Digits that belong to a code. Each place in a code is a kind of word, so that a grammar can count them.

Without that, a digit follows a digit so readily that any short word after an MMSI is heard as one more.
"""

import re
from itertools import pairwise
from random import Random

from procedures.spoken.words import DIGIT, LETTER

_LENGTHS = {"{mmsi}": 9, LETTER: 4}  # by the kind of word that opens the code
# At this share, a code that lacks a digit is about as likely as the same code with any one digit put in.
_SHARE_TOO_SHORT = 0.1
_SHARE_TOO_LONG = 0.02

_CHAINS = [
    [opener, *(f"{{digit {place + 1} after {opener}}}" for place in range(length))]
    for opener, length in _LENGTHS.items()
]
_NEXT_PLACE = dict(pair for chain in _CHAINS for pair in pairwise(chain))

PLACES = tuple(_NEXT_PLACE.values())


def kind_after(earlier: str, kind: str) -> str:
    """Return the kind that a word has after a word of another kind. For a digit, it may be a place in a code."""
    if kind == DIGIT:
        return _NEXT_PLACE.get(earlier, DIGIT)
    return kind


def with_slips(call: str, random: Random) -> str:
    """Return a call in which a call sign or an MMSI now and then has a digit too few or too many."""

    def slipped(code: re.Match[str]) -> str:
        versions = [code[0], code[0][:-1], code[0] + "0"]
        return random.choices(versions, [1, _SHARE_TOO_SHORT, _SHARE_TOO_LONG])[0]

    return re.sub(r"(?<=[A-Z])\d{4}\b|\b\d{9}\b", slipped, call)
