"""Mending typos, and parting words that were run together."""

from collections.abc import Callable, Iterable
from functools import cache, lru_cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

from procedures.text.dictionary import is_real_word
from procedures.text.lexicon import lexicon
from procedures.text.numbers import digits_of
from procedures.text.typos import TypoIndex, is_slip
from procedures.text.vocabulary import ordinary_words, vocabulary

# Pieces of a word: each as typed, and as meant.
Pieces = tuple[tuple[str, str], ...]

# Lengths, in letters.
_SHORTEST_WORD = 3
_LONGEST_WORD = 200
_LONGEST_PIECE = 30
_SHORT_PIECE = 2
_LONGEST_SCRAP = 3
_SHORTEST_TARGET = 4
_SHORTEST_MENDED_HALF = 5
_INFLECTED_FROM = 6
_LONG_STEM = 6
_ANY_FIRST_LETTER_FROM = 8
_TWO_TYPOS_FROM = 11

_CACHED_WORDS = 50_000
_PROCEDURE_TAGS = ("signal", "this-is", "all-stations", "phrase", "closing", "km", "heading", "clock", "hemisphere")
_JOINED_TAGS = ("direction", "ship-type", "heading", "identity-label")
# Cut off the front of "Notarzt" or "Niederlage", these would deny the rest.
_NO_PIECES = frozenset({"not", "nie"})
_SHORT_PIECES = frozenset({"an", "is", "zu", "km", "at", "we", "on", "um", "of", "nm", "im"})


class Speller:
    """Knows the words of the vocabulary and the lexicon, and finds those that a typist meant."""

    def __init__(self) -> None:
        words = vocabulary()
        everyday = ordinary_words("neutral", "other")
        every_term = words.words_of(*words.phrases)
        self._procedure_words = words.words_of(*_PROCEDURE_TAGS)
        self._small = words.words_of("small") - {"this", "hier", "bitte"}
        self._known = every_term | everyday | lexicon().words | lexicon().stems | lexicon().further_words
        # A wildcard must not read "Motoryacht" as an engine, nor "Brandung" as a fire.
        self._literal = (
            (everyday - lexicon().stems) | words.words_of("ship-type", "waterway", "heading") | lexicon().negators
        )
        self._piece_words = _SHORT_PIECES | {word for word in self._known - _NO_PIECES if len(word) > _SHORT_PIECE}
        self._piece_beginnings = _beginnings(self._piece_words)

        # The first of equally near words wins, so procedure words come first.
        targets = _targets(
            self._procedure_words,
            every_term - words.words_of("small"),
            lexicon().words | lexicon().stems,
            {"".join(phrase) for phrase in words.phrases_of(*_JOINED_TAGS)},
            self._known,
        )
        self._short_targets = TypoIndex([word for word in targets if len(word) <= _TWO_TYPOS_FROM])
        self._long_targets = {
            length: [word for word in targets if abs(len(word) - length) <= 2]
            for length in range(_TWO_TYPOS_FROM, _LONGEST_PIECE + 1)
        }
        self._stems = TypoIndex(sorted(stem for stem in lexicon().stems if len(stem) >= _LONG_STEM))
        self._without_dots = {word.replace("ae", "a").replace("oe", "o").replace("ue", "u"): word for word in targets}

        self.pieces: Callable[[str], Pieces] = lru_cache(maxsize=_CACHED_WORDS)(self._pieces)
        self.globs: Callable[[str, str], frozenset[str]] = lru_cache(maxsize=_CACHED_WORDS)(self._globs)

    def knows(self, word: str) -> bool:
        """Return whether this folded word is listed or is a number."""
        return word in self._known or word in vocabulary().meanings or bool(digits_of(word))

    def _globs(self, typed: str, meant: str) -> frozenset[str]:
        """Return the lexicon entries that a word answers to."""
        wildcards = lexicon().wildcards
        globs = {meant}
        if meant in self._literal:
            globs.update((f"{meant}*", f"*{meant}"))
        else:
            globs.update(wildcards.matching(meant))
        endings = vocabulary().ship_type_endings
        if meant.endswith(endings):
            globs.update(f"*{ending}" for ending in endings if meant.endswith(ending))
        if typed != meant:
            globs.update(wildcards.matching(typed))
        return frozenset(globs)

    def _pieces(self, word: str) -> Pieces:
        """Return the words that were meant by this one."""
        unchanged = ((word, word),)
        if not _SHORTEST_WORD <= len(word) <= _LONGEST_WORD:
            return unchanged
        is_phrase = self._is_phrase(word)
        if self.knows(word) and not is_phrase:
            return unchanged
        split = self.split(word)
        if split and (is_phrase or split[-1] == "kilometer"):
            return unmended(split)

        meant = self._nearest(word)
        mended: Pieces | None
        # "Feuerr" is a typo, but "Mayday" and "an" are not one of "Maydays".
        if split and (meant is None or OSA.distance(word, meant) > 1):
            mended = unmended(split)
        elif meant:
            mended = ((word, meant),)
        else:
            mended = self._with_mended_stem(word) or self._split_with_typo(word)
        if mended and (mended[-1][1] == "kilometer" or _is_inflection(word, meant) or not is_real_word(word)):
            return mended
        return unchanged

    def _is_phrase(self, word: str) -> bool:
        """Return whether this is only known as several procedure words written as one."""
        return word not in self._known and "signal" in vocabulary().meanings.get(word, {})

    def split(self, word: str, names: frozenset[str] = frozenset()) -> list[str] | None:
        """Return the fewest known words and `names` that make up this word, if any do."""
        pieces = self._fewest_pieces(word, names)
        if not pieces:
            return None
        # Any word can be cut into scraps, so scraps count only beside procedure words.
        for piece in pieces:
            carries_meaning = len(piece) > _SHORT_PIECE and piece not in self._small
            if carries_meaning and (piece in self._procedure_words or piece in names):
                return pieces
        if all(len(piece) > _LONGEST_SCRAP or digits_of(piece) for piece in pieces):
            return pieces
        return None

    def _fewest_pieces(self, word: str, names: frozenset[str]) -> list[str] | None:
        name_beginnings = _beginnings(names)
        best: dict[int, list[str]] = {0: []}
        for start in range(len(word)):
            if start not in best:
                continue
            for end in range(start + _SHORT_PIECE, min(len(word), start + _LONGEST_PIECE) + 1):
                piece = word[start:end]
                if piece not in self._piece_beginnings and piece not in name_beginnings:
                    break
                is_word = piece in names or (piece != word and piece in self._piece_words)
                if is_word and (end not in best or len(best[end]) > len(best[start]) + 1):
                    best[end] = [*best[start], piece]
        return best.get(len(word))

    def _nearest(self, word: str) -> str | None:
        if word in self._without_dots:
            return self._without_dots[word]
        near = self._near(word)
        if not near:
            return None
        # "northest" is as near to northeast as to northwest, and a value must not be guessed.
        nearest = [meant for meant, distance in near if distance == near[0][1]]
        values = {vocabulary().value_of("direction", meant) or digits_of(meant) for meant in nearest}
        if len(values - {""}) > 1:
            return None
        for meant, distance in near:
            if self._is_forgiven(word, meant, distance):
                return meant
        return None

    def _near(self, word: str) -> list[tuple[str, int]]:
        """Return the words that this may be a typo of and their distances, nearest first."""
        if len(word) < _TWO_TYPOS_FROM:
            return self._short_targets.near(word)
        targets = self._long_targets.get(len(word), [])
        found = process.extract(word, targets, scorer=OSA.distance, score_cutoff=2, limit=None)
        return [(meant, int(distance)) for meant, distance, _ in found]

    def _is_forgiven(self, word: str, meant: str, distance: int) -> bool:
        if distance == 0:
            return True
        same_initial = word[0] == meant[0]
        if distance == 2:
            return same_initial and meant not in lexicon().stems and word.count("un") == meant.count("un")
        # Short words and first letters tell words apart, so there only a finger's slip is forgiven.
        delicate = len(meant) == _SHORTEST_TARGET or (not same_initial and len(meant) < _ANY_FIRST_LETTER_FROM)
        shortened = len(word) < len(meant) and same_initial and meant in self._procedure_words
        return not delicate or shortened or is_slip(word, meant)

    def _with_mended_stem(self, word: str) -> Pieces | None:
        """Mend the word's beginning or end, as the lexicon knows many words only by these."""
        wildcards = lexicon().wildcards
        for length in range(min(len(word) - 1, _LONGEST_PIECE), _LONG_STEM - 2, -1):
            for start in (0, len(word) - length):
                near = self._stems.near(word[start : start + length])
                if not near:
                    continue
                stem, _ = near[0]
                mended = word[:start] + stem + word[start + length :]
                if stem[0] == word[start] and wildcards.matching(mended) - wildcards.matching(word):
                    return ((word, mended),)
        return None

    def _split_with_typo(self, word: str) -> Pieces | None:
        """Part a compound of two words, one of them mistyped or, before "Kilometer", unknown."""
        if len(word) > 2 * _LONGEST_PIECE:
            return None
        for unit in ("kilometer", "km"):
            head = word.removesuffix(unit)
            if head != word and len(head) >= _SHORTEST_WORD:
                return ((head, self._nearest(head) or head), (unit, unit))
        for cut in range(_SHORTEST_WORD, len(word) - _SHORTEST_MENDED_HALF + 1):
            head = word[:cut]
            tail = word[cut:]
            if head in self._piece_words:
                meant = self._nearest(tail)
                if meant:
                    return ((head, head), (tail, meant))
            if tail in self._known and len(head) >= _SHORTEST_MENDED_HALF:
                meant = self._nearest(head)
                if meant:
                    return ((head, meant), (tail, tail))
        return None


def unmended(words: Iterable[str]) -> Pieces:
    """Return pieces that were each meant as typed."""
    return tuple((word, word) for word in words)


def _targets(*groups: Iterable[str]) -> list[str]:
    """Return the words that a typo may be mended to, group by group."""
    ranked: list[str] = []
    for group in groups:
        ranked += sorted(group)
    return [word for word in dict.fromkeys(ranked) if len(word) >= _SHORTEST_TARGET]


@lru_cache
def _beginnings(words: frozenset[str]) -> frozenset[str]:
    beginnings: set[str] = set()
    for word in words:
        beginnings.update(word[:length] for length in range(_SHORT_PIECE, len(word) + 1))
    return frozenset(beginnings)


def _is_inflection(word: str, meant: str | None) -> bool:
    if meant is None or len(word) < _INFLECTED_FROM or meant in lexicon().stems:
        return False
    return word.startswith(meant) or meant.startswith(word)


@cache
def speller() -> Speller:
    """Return the one speller."""
    return Speller()
