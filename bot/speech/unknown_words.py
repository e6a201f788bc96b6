"""Writing down sounds that are no word of any list."""

from collections.abc import Iterator

from rapidfuzz.distance import Levenshtein

from bot.speech.phonemes import Phonemes, spelled_as_heard
from procedures.spoken.words import HESITATING

_SHORTEST_WORD = 3  # sounds; fewer are a noise, which the grader would take for a call sign's letters
_MOST_REPEATS = 4
_REPEATED_FROM = 0.75  # the share of sounds that have to agree


def written_down(sounds: Phonemes) -> str:
    """Return the sounds as a word. A name that is said several times in one breath is written as often, and alike."""
    if len(sounds) < _SHORTEST_WORD:
        return HESITATING
    word = sounds
    times = 1
    best = _REPEATED_FROM
    for part, count in _equal_parts(sounds):
        similarity = Levenshtein.normalized_similarity(part * count, sounds)
        if similarity >= best:
            word = part
            times = count
            best = similarity
    return " ".join([spelled_as_heard(word)] * times)


def _equal_parts(sounds: Phonemes) -> Iterator[tuple[Phonemes, int]]:
    for count in range(2, min(len(sounds) // _SHORTEST_WORD, _MOST_REPEATS) + 1):
        length = len(sounds) / count
        for number in range(count):
            yield sounds[round(number * length) : round((number + 1) * length)], count
