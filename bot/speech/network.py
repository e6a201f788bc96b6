"""A grammar as arrays: every way to say every word, and the weights of going from one kind of word to another."""

import math
from collections.abc import Iterable
from functools import lru_cache
from itertools import islice, product

import numpy as np

from bot.speech.phonemes import BLANK, PHONEMES, Phonemes, pronounce, with_any_vowels
from procedures.resources.data import LANGUAGES, Language
from procedures.spoken.codes import PLACES, kind_after
from procedures.spoken.grammar import EDGE, Grammar
from procedures.spoken.saying import said
from procedures.spoken.spellings import languages_of, spellings
from procedures.spoken.words import DIGIT, FOREIGN_KINDS, HESITATING, HESITATION, UNKNOWN

_VOICES: dict[Language, tuple[str, ...]] = {"de": ("de",), "en": ("en", "en-us")}
_MOST_WAYS = 16
_UNKNOWN_SOUND = -2.9  # the weight of each sound of a word that is in no list


@lru_cache(maxsize=30_000)
def ways_to_say(text: str, language: Language, *, is_name: bool) -> tuple[Phonemes, ...]:
    """Return the phonemes of each way in which a word or phrase is said."""
    parts = [_ways_of_word(word, language, is_name) for word in said(text, language, whole_numbers=True)]
    if len(parts) > 1 and all(part == parts[0] for part in parts):
        return tuple(way * len(parts) for way in parts[0])
    # A long phrase has too many mixtures of its words' ways. Those in one accent throughout come first.
    longest = max(map(len, parts), default=0)
    steady = [[part[way * len(part) // longest] for part in parts] for way in range(longest)]
    mixtures = [*steady, *islice(product(*parts), _MOST_WAYS)]
    ways = dict.fromkeys(sum(mixture, ()) for mixture in mixtures)
    return tuple(filter(None, ways))[:_MOST_WAYS]


def _ways_of_word(word: str, language: Language, is_name: bool) -> list[Phonemes]:
    ways: list[Phonemes] = []
    for rules in LANGUAGES if is_name else languages_of(word, language):
        for voice in _VOICES[rules]:
            ways += pronounce(spellings(word, rules), voice)
    return list(dict.fromkeys(ways))


class Network:
    """An entry is one way to say one word. Entries of one kind stand together, and kinds are numbered."""

    def __init__(self, grammar: Grammar) -> None:
        self.known = grammar.words
        alone, surprise, pairs = grammar.weights()
        entries = sorted(_entries(grammar), key=lambda entry: entry[0])
        self.texts = [text for _kind, text, _way, _weight in entries]
        self.ways = [way for _kind, _text, way, _weight in entries]
        self.weights = np.array([weight for _kind, _text, _way, weight in entries], np.float32)
        self.numbers = {kind: number for number, kind in enumerate(dict.fromkeys(entry[0] for entry in entries))}
        self._names = list(self.numbers)
        self.kinds = np.array([self.numbers[entry[0]] for entry in entries])
        self.edge = self.numbers[EDGE]
        self.unknown = self.numbers[UNKNOWN]
        self.alone = np.array([alone[kind] for kind in self.numbers], np.float32)
        self.surprise = np.array([surprise[kind] for kind in self.numbers], np.float32)
        after_a_pause = grammar.after_a_pause()
        self.after_a_pause = np.array([after_a_pause[kind] for kind in self.numbers], np.float32)
        self.pairs = {
            (self.numbers[earlier], self.numbers[later]): weight
            for (earlier, later), weight in pairs.items()
            if earlier in self.numbers and later in self.numbers
        }
        self.unknown_sounds = [unknown_sound(phoneme) for phoneme in range(len(PHONEMES))]
        self.entries_of: dict[str, list[int]] = {}
        for number, text in enumerate(self.texts):
            self.entries_of.setdefault(text, []).append(number)

    def entries_after(self, earlier: int, text: str) -> list[int]:
        """Return the entries of a word after one of this kind, or none if the word is not known."""
        entries = self.entries_of.get(text, [])
        if self.known.kinds.get(text) != DIGIT:
            return entries
        kind = self.numbers[kind_after(self._names[earlier], DIGIT)]
        return [entry for entry in entries if self.kinds[entry] == kind]

    def step(self, earlier: int, later: int) -> float:
        """Return the weight of one kind of word after another."""
        return self.pairs.get((earlier, later)) or float(self.surprise[earlier] + self.alone[later])


def unknown_sound(phoneme: int) -> str:
    """Return the text of the entry for one sound of an unknown word."""
    return f"{UNKNOWN}{PHONEMES[phoneme]}"


def _entries(grammar: Grammar) -> Iterable[tuple[str, str, Phonemes, float]]:
    """Yield kind, text, phonemes and the weight among its kind."""
    shares = grammar.words.shares()
    for text, kind in grammar.words.kinds.items():
        ways = ways_to_say(text, grammar.words.language, is_name=kind in (*FOREIGN_KINDS, HESITATION))
        if kind in FOREIGN_KINDS and text in grammar.words.of_task:
            ways = tuple(dict.fromkeys([*ways, *map(with_any_vowels, ways)]))
        for way in ways:
            for own in (DIGIT, *PLACES) if kind == DIGIT else (kind,):
                yield own, HESITATING if kind == HESITATION else text, way, math.log(shares[text])
    for phoneme in range(BLANK + 1, len(PHONEMES)):
        yield UNKNOWN, unknown_sound(phoneme), (phoneme,), _UNKNOWN_SOUND
    yield EDGE, EDGE, (BLANK,), 0.0
