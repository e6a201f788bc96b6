"""The Viterbi search through a network, forwards or backwards in time. Scores are logarithms of probabilities."""

import numpy as np
from numpy.typing import NDArray

from bot.speech.frames import Frames
from bot.speech.network import Network
from bot.speech.phonemes import BLANK, Phonemes
from bot.speech.sounds import Matrix

IMPOSSIBLE = -1e9

Scores = NDArray[np.float64]


class Sweep:
    """The best scores of all paths up to each frame.

    `ends[t, entry]` is that of a path whose last word is this entry, after `t` frames. `starts[t, kind]` is that of a
    path on which a word of this kind begins after `t` frames. A backward sweep counts its frames from the end.
    """

    def __init__(self, network: Network, frames: Frames, *, backwards: bool) -> None:
        self.network = network
        direction = -1 if backwards else 1
        self.frames = frames.scores[::direction]
        self._in_pause = frames.in_pause[::direction]
        self.ways = [way[::direction] for way in network.ways]
        pairs = np.array(list(network.pairs))[:, ::direction]
        order = np.argsort(pairs[:, 1], kind="stable")
        self._earlier = pairs[order, 0]
        self._pair_weights = np.array(list(network.pairs.values()), np.float32)[order]
        self._pair_bounds = np.searchsorted(pairs[order, 1], np.arange(len(network.alone) + 1))
        self._leaving, self._entering = (network.surprise, network.alone)[::direction]
        anything = np.zeros_like(network.alone)
        self._before_pause, self._after_pause = (anything, network.after_a_pause)[::direction]
        self._kind_bounds = np.searchsorted(network.kinds, np.arange(len(network.alone) + 1))
        self.ends = np.full((len(self.frames) + 1, len(self.ways)), IMPOSSIBLE, np.float32)
        self.starts = np.full((len(self.frames) + 1, len(network.alone)), IMPOSSIBLE, np.float32)
        self._kind_ends = np.full_like(self.starts, IMPOSSIBLE)
        self._run()

    def _run(self) -> None:
        """Each phoneme of each entry has two states: sounding, and the blank after it."""
        network = self.network
        phonemes = np.array([phoneme for way in self.ways for phoneme in way])
        last = np.cumsum([len(way) for way in self.ways]) - 1
        first = np.concatenate([[0], last[:-1] + 1])
        # The same phoneme twice needs a blank between.
        barred = np.where(phonemes[1:] == phonemes[:-1], IMPOSSIBLE, 0).astype(np.float32)
        followed = np.flatnonzero(np.diff(self._pair_bounds))
        sounding = np.full(len(phonemes), IMPOSSIBLE, np.float32)
        blank = sounding.copy()
        arriving = sounding.copy()
        (edge,) = network.entries_of[network.texts[self._kind_bounds[network.edge]]]
        blank[last[edge]] = 0
        for time in range(len(self.frames) + 1):
            self.ends[time] = np.maximum(sounding[last], blank[last])
            kind_ends = self._kind_ends[time] = np.maximum.reduceat(self.ends[time], self._kind_bounds[:-1])
            starts = self._entering + (kind_ends + self._leaving).max()
            by_pairs = np.maximum.reduceat(kind_ends[self._earlier] + self._pair_weights, self._pair_bounds[followed])
            starts[followed] = np.maximum(starts[followed], by_pairs)
            if self._in_pause[time]:
                starts = np.maximum(starts, self._after_pause + (kind_ends + self._before_pause).max())
            self.starts[time] = starts
            if time == len(self.frames):
                return
            np.maximum(sounding[:-1] + barred, blank[:-1], out=arriving[1:])
            arriving[first] = starts[network.kinds] + network.weights
            arriving[first[edge]] = IMPOSSIBLE  # it only opens the recording
            np.maximum(blank, sounding, out=blank)
            blank += self.frames[time, BLANK]
            np.maximum(sounding, arriving, out=sounding)
            sounding += self.frames[time].take(phonemes)

    def entry_before(self, time: int, kind: int) -> int:
        """Return the last word of the best path on which a word of this kind begins at this time."""
        scores = self._kind_ends[time] + self._leaving + self._entering[kind]
        pairs = slice(*self._pair_bounds[kind : kind + 2])
        earlier = self._earlier[pairs]
        scores[earlier] = np.maximum(scores[earlier], self._kind_ends[time, earlier] + self._pair_weights[pairs])
        if self._in_pause[time]:
            scores = np.maximum(scores, self._kind_ends[time] + self._before_pause + self._after_pause[kind])
        best = int(scores.argmax())
        first, stop = self._kind_bounds[best : best + 2]
        return int(first + self.ends[time, first:stop].argmax())

    def start_of(self, entry: int, end: int) -> int:
        """Return when the entry begins on the best path that ends with it at this time."""
        frames = self.frames[:end][::-1]
        scores = np.concatenate([[0], np.cumsum(frames[:, BLANK], dtype=np.float64)])
        scores = along(frames, scores, self.ways[entry][::-1], ends_in_blank=False)
        return end - int((scores + self.starts[: end + 1, self.network.kinds[entry]][::-1]).argmax())


def along(frames: Matrix, scores: Scores, phonemes: Phonemes, *, ends_in_blank: bool = True) -> Scores:
    """Given the scores of beginning a word after each number of frames, return those of having ended it."""
    sounding = scores
    blank = scores
    for position, phoneme in enumerate(phonemes):
        is_repeat = position > 0 and phonemes[position - 1] == phoneme
        sounding = _staying(frames[:, phoneme], blank if is_repeat else np.maximum(sounding, blank))
        blank = _staying(frames[:, BLANK], sounding)
    if ends_in_blank:
        return np.maximum(sounding, blank)
    return sounding


def _staying(emitted: Matrix, arriving: Scores) -> Scores:
    """The scores of having stayed in one state for at least a frame, found for all times at once."""
    totals = np.zeros(len(arriving))
    np.cumsum(emitted, out=totals[1:])
    scores = np.full(len(arriving), IMPOSSIBLE)
    scores[1:] = np.maximum.accumulate(arriving - totals)[:-1] + totals[1:]
    return scores
