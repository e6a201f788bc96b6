"""From the head's probabilities to the scores that the search adds up."""

from functools import cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bot.speech.phonemes import BLANK, PHONEMES, VOWELS
from bot.speech.sounds import FRAMES_A_SECOND, Matrix

# An accent or a dialect puts one of these for the other.
_NEIGHBOURS = (
    "p/b t/d k/g f/v T/s T/t T/f D/d D/s D/v S/x x/k n/N n/m e/E i/I e/I o/O @/6 @/E @/I 6/a 9/6 y/u a/O r/x r/h"
)
_SHARE_OF_NEIGHBOUR = 0.02
# The head has met few voices, and is much surer of itself than it should be.
_TEMPERATURE = 2.0
_LEAST_PROBABILITY = 1e-6
_BLANK_PENALTY = 1.2  # the head rather drops a phoneme than adds one
_ANY_VOWEL_PENALTY = 1.5
_SILENT_FROM = 0.995
_PAUSE_FROM = 0.35  # seconds between two sounds


class Frames(NamedTuple):
    """A row of scores for each frame. A run of frames in which nothing sounds is one row."""

    scores: Matrix
    seconds: NDArray[np.float64]  # at which each row begins, and the last ends
    in_pause: NDArray[np.bool_]  # for each of these times
    blur: float  # the head's own uncertainty: the share that it gives to all but each frame's likeliest phoneme

    @property
    def is_silent(self) -> bool:
        """Whether the head gives no phoneme at all."""
        return bool((self.scores.argmax(axis=1) == BLANK).all())


def frames_of(probabilities: Matrix) -> Frames:
    """Return the scores of a recording's phonemes."""
    is_silent = probabilities[:, BLANK] >= _SILENT_FROM
    begins = np.flatnonzero(~(is_silent & np.concatenate([[False], is_silent[:-1]])))
    merged = np.maximum.reduceat(probabilities, begins)
    scores = np.log(merged @ _confusions() + _LEAST_PROBABILITY) / _TEMPERATURE
    scores[:, BLANK] -= _BLANK_PENALTY
    scores -= scores.max(axis=1, keepdims=True)
    any_vowel = scores[:, VOWELS].max(axis=1) - _ANY_VOWEL_PENALTY
    scores = np.column_stack([scores, any_vowel])
    seconds = np.append(begins, len(probabilities)) / FRAMES_A_SECOND
    return Frames(scores.astype(np.float32), seconds, _in_pause(scores, seconds), _blur(probabilities))


def _in_pause(scores: Matrix, seconds: NDArray[np.float64]) -> NDArray[np.bool_]:
    sounding = np.flatnonzero(scores.argmax(axis=1) != BLANK).tolist()
    in_pause = np.zeros(len(seconds), np.bool_)
    for earlier, later in pairwise(sounding):
        if seconds[later] - seconds[earlier] >= _PAUSE_FROM:
            in_pause[earlier : later + 2] = True
    return in_pause


def _blur(probabilities: Matrix) -> float:
    sounding = probabilities[:, BLANK + 1 :]
    return float(1 - sounding.max(axis=1).sum() / max(sounding.sum(), 1e-6))


@cache
def _confusions() -> Matrix:
    matrix = np.eye(len(PHONEMES), dtype=np.float32)
    for pair in _NEIGHBOURS.split():
        one, other = map(PHONEMES.index, pair.split("/"))
        matrix[one, other] = _SHARE_OF_NEIGHBOUR
        matrix[other, one] = _SHARE_OF_NEIGHBOUR
    return matrix
