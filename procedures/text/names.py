"""Recognising a proper name, however it is spaced, spelled out or mistyped."""

import re
from dataclasses import dataclass
from enum import IntEnum
from functools import lru_cache
from itertools import chain
from typing import NamedTuple

from rapidfuzz.distance import OSA, LCSseq

from procedures.text.reading import Reading
from procedures.text.tokenizer import tokenize
from procedures.text.tokens import Token, fold, fold_words
from procedures.text.vocabulary import vocabulary

_ROMAN = {
    "i": "1",
    "ii": "2",
    "iii": "3",
    "iv": "4",
    "v": "5",
    "vi": "6",
    "vii": "7",
    "viii": "8",
    "ix": "9",
    "x": "10",
}
_MOST_TYPOS = 2
# Lengths, in letters.
_EXACT_UP_TO = 4
_DOUBTFUL_FROM = 8
_SHORT_WORD = 2
_TWO_EDITS_IN_FIRST_WORD_FROM = 4
_FOUR_EDITS_IN_FIRST_WORD_FROM = 6

_STEPS_PER_TOKEN = 4
_CACHED_NAMES = 4096
_CACHED_BEGINNINGS = 4096
_UMLAUT_E = re.compile(r"(?<=[aou])e")
_DIGIT = re.compile(r"\d")


class Likeness(IntEnum):
    """How near what was said is to a name, the nearest first."""

    EXACT = 0
    TYPO = 1
    DOUBTFUL = 2


class NameMatch(NamedTuple):
    """How well a name was said, and the token after it."""

    likeness: Likeness
    end: int


@dataclass(frozen=True, slots=True)
class Name:
    """A name's accepted spellings, longest first, as letters and digits without spaces."""

    spellings: tuple[str, ...]
    initials: frozenset[str]  # even a mistyped name shows one of these among its first two letters
    numbered: bool

    def find(self, reading: Reading) -> dict[int, NameMatch]:
        """Return the name's matches by the token that they start at."""
        initials = self.initials
        found = {}
        for start, token in enumerate(reading.tokens):
            has_initial = token.raw[0] in initials or token.raw[1:2] in initials or token.digits[:1] in initials
            if has_initial and (token.digits or _may_start_with(self.spellings, token.raw)):
                match = self._match(reading, start)
                if match and not self._starts_later(reading, start, match):
                    found[start] = match
        return found

    def _starts_later(self, reading: Reading, start: int, match: NameMatch) -> bool:
        """Return whether the match opens with a short word that is no part of the name, and only looks like a typo."""
        if match.likeness == Likeness.EXACT or match.end == start + 1 or len(reading.tokens[start].raw) > _SHORT_WORD:
            return False
        later = self._match(reading, start + 1)
        if later is None or later.likeness >= match.likeness:
            return False
        return not self._starts_later(reading, start + 1, later)

    def _match(self, reading: Reading, start: int) -> NameMatch | None:
        """Return the nearest match that starts here, and of equally near ones the shortest."""
        best: NameMatch | None = None
        as_typed = ""
        as_numbers = ""
        for index in range(start, reading.size):
            token = reading.tokens[index]
            if token.times or not reading.budget.spend(_STEPS_PER_TOKEN + len(self.spellings)):
                break
            key = _key(token, after_word=index > start)
            said = as_numbers + key
            as_typed += token.raw
            as_numbers += token.lead or key
            if min(len(as_typed), len(said)) > len(self.spellings[0]) + _MOST_TYPOS:
                break
            likeness = self._likeness(said, as_typed)
            if likeness == Likeness.EXACT:
                return NameMatch(likeness, index + 1)
            if likeness is not None and (best is None or likeness < best.likeness):
                best = NameMatch(likeness, index + 1)
            if not self._may_go_on(as_typed) and (as_numbers == as_typed or not self._may_go_on(as_numbers)):
                break
        return best

    def _may_go_on(self, heard: str) -> bool:
        """Return whether further words could still make this the name. A typo adds at most one foreign letter."""
        for spelling in self.spellings:
            shared = LCSseq.similarity(heard, spelling[: len(heard) + _MOST_TYPOS])
            if len(heard) - shared <= _MOST_TYPOS:
                return True
        return False

    def _likeness(self, said: str, as_typed: str) -> Likeness | None:
        """Return how near these words are to the name. In `said`, their numbers are digits."""
        if said in self.spellings or as_typed in self.spellings:
            return Likeness.EXACT
        if max(len(said), len(as_typed)) + _MOST_TYPOS < len(self.spellings[-1]):
            return None
        found = []
        for spelling in self.spellings:
            # A numeral is a number, so "Oranje III" is no typo of "Oranje II".
            if not (self.numbered and spelling.isalpha()):
                found.append(_typo_likeness(said, spelling))
            if not self.numbered and as_typed != said:
                found.append(_typo_likeness(as_typed, spelling))
        return min((likeness for likeness in found if likeness is not None), default=None)


@lru_cache(maxsize=_CACHED_BEGINNINGS)
def _may_start_with(spellings: tuple[str, ...], word: str) -> bool:
    if len(word) >= _FOUR_EDITS_IN_FIRST_WORD_FROM:
        limit = 4
    elif len(word) >= _TWO_EDITS_IN_FIRST_WORD_FROM:
        limit = 2
    else:
        limit = 1
    return any(OSA.distance(word, spelling[: len(word)]) <= limit for spelling in spellings)


def _key(token: Token, *, after_word: bool) -> str:
    """Return a number's digits, or else the word. A Roman numeral is a number only after a word."""
    if token.digits:
        return token.digits
    if after_word:
        return _ROMAN.get(token.raw, token.raw)
    return token.raw


def _typo_likeness(heard: str, spelling: str) -> Likeness | None:
    if abs(len(heard) - len(spelling)) > _MOST_TYPOS:
        return None
    distance = OSA.distance(heard, spelling, score_cutoff=_MOST_TYPOS)
    if distance > _MOST_TYPOS:
        return None
    digits = _DIGIT.findall(spelling)
    letters = len(_UMLAUT_E.sub("", spelling)) - len(digits)
    if letters <= _EXACT_UP_TO or _DIGIT.findall(heard) != digits:
        return None
    if distance == 1:
        return Likeness.TYPO
    if letters >= _DOUBTFUL_FROM:
        return Likeness.DOUBTFUL
    return None


def _name(*variants: str) -> Name:
    spellings: set[str] = set()
    for variant in variants:
        tokens = tokenize(variant, frozenset(fold_words(variant)))
        as_numbers = "".join(token.lead or _key(token, after_word=index > 0) for index, token in enumerate(tokens))
        as_typed = "".join(token.raw for token in tokens)
        for spelling in (as_numbers, as_typed):
            spellings.add(spelling)
            if re.search("[äöü]", variant.lower()):
                spellings.add(_UMLAUT_E.sub("", spelling))
    return Name(
        spellings=tuple(sorted(spellings, key=lambda spelling: (-len(spelling), spelling))),
        initials=frozenset(chain.from_iterable(spelling[:2] for spelling in spellings)),
        numbered=any(map(str.isdigit, "".join(spellings))),
    )


@lru_cache(maxsize=_CACHED_NAMES)
def station_name(name: str) -> Name:
    """Return a station's name. A shore station's role may come before or after its place."""
    words = name.split()
    if len(words) <= 1:
        return _name(name)
    if vocabulary().value_of("shore", fold(words[-1])):
        *place, role_word = words
    else:
        role_word, *place = words
    role = vocabulary().value_of("shore", fold(role_word))
    if not role:
        return _name(name)
    role_words = [role_word]
    if role != "other":
        role_words += vocabulary().phrases["shore"][role]
    variants = [name]
    for word in role_words:
        variants += [" ".join([word, *place]), " ".join([*place, word])]
    if role == "schleuse":
        variants += [f"{adjective} Schleuse" for adjective in _adjectives(" ".join(place))]
    return _name(*variants)


def _adjectives(place: str) -> list[str]:
    """Return the forms that a place may take before a noun: "Koblenzer", "Haller", "Lehmer" and "Lehmener"."""
    return [f"{place}er", f"{place.removesuffix('n').removesuffix('e')}er"]


@lru_cache(maxsize=_CACHED_NAMES)
def place_name(name: str) -> Name:
    """Return a place's name. "Cape Arkona" is also "Kap Arkona" and "Arkona"."""
    words = name.split()
    if any(vocabulary().value_of("shore", fold(word)) == "schleuse" for word in words):
        return station_name(name)
    variants = [name]
    for index, word in enumerate(words):
        key = fold(word)
        feature = vocabulary().value_of("feature", key)
        rest = " ".join(words[:index] + words[index + 1 :])
        if feature and rest:
            for synonym in vocabulary().phrases["feature"][feature]:
                variants += [f"{synonym} {rest}", f"{rest} {synonym}", f"{synonym} of {rest}"]
            if vocabulary().value_of("optional-feature", key) is not None:
                variants.append(rest)
    return _name(*variants)
