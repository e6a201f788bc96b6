"""A recording read under a grammar: its likeliest words, and how well any others would fit."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import chain, groupby, takewhile
from typing import NamedTuple

import numpy as np

from bot.speech.frames import Frames
from bot.speech.network import Network
from bot.speech.phonemes import ANY_VOWEL, BLANK, VOWELS
from bot.speech.search import IMPOSSIBLE, Scores, Sweep, along
from bot.speech.unknown_words import written_down
from procedures.spoken.ear import Change, HeardWord
from procedures.spoken.words import DIGIT

_MOST_RIVALS = 400
_ROWS_BETWEEN_RIVALS = 8  # nearer ends of one word are one and the same rival


class _Step(NamedTuple):
    """One entry on a path, and the rows that it takes."""

    entry: int
    start: int
    end: int


class SearchingEar:
    """The `Ear` that the search gives."""

    def __init__(self, network: Network, frames: Frames, blurring: float = 1) -> None:
        self.known = network.known
        self.blurring = blurring
        self._network = network
        self._frames = frames
        self._rows = len(frames.scores)
        self._forward = Sweep(network, frames, backwards=False)
        self._best = float(self._forward.starts[-1, network.edge])
        self._earlier: dict[tuple[bool, int, int], tuple[_Step, ...]] = {}
        self._words = self._grouped(self._path_to(self._forward, self._rows, network.edge))
        self.heard = [self._heard_word(position) for position in range(len(self._words))]

    @property
    def syllables(self) -> int:
        """How many syllables the likeliest words have."""
        ways = [self._network.ways[step.entry] for word in self._words for step in word]
        return sum(phoneme in VOWELS or phoneme == ANY_VOWEL for way in ways for phoneme in way)

    def rivals(self, margin: float) -> dict[Change, float]:
        """Return the changes that lose less than the margin, each with its loss, the likeliest first."""
        losses: dict[Change, float] = {}
        for loss, path in self._rival_paths(margin):
            if change := self._change_to(path):
                losses.setdefault(change, loss)
        # The search keeps one path for each word's end, which hides a path that merely lacks a word.
        for position in range(len(self.heard)):
            change = Change(position, position + 1, ())
            if (loss := self.loss(change)) < margin:
                losses.setdefault(change, loss)
        return dict(sorted(losses.items(), key=lambda item: item[1]))

    def loss(self, change: Change) -> float:
        """Return how much worse sound and grammar fit with this change, as a logarithm of odds."""
        network = self._network
        kind, scores = self._prefixes[change.start]
        # The digits after a change may move to other places of their code.
        digits = [word.text for word in takewhile(self._is_digit, self.heard[change.stop :])]
        for text in (*change.words, *digits):
            entries = network.entries_after(kind, text)
            if not entries:
                return -IMPOSSIBLE
            kind, scores = self._extended(kind, scores, entries)
        following, rest = self._suffixes[change.stop + len(digits)]
        return self._best - float((scores + self._step(kind, following) + rest).max())

    def sounds_alike(self, change: Change) -> bool:
        """Tell whether the change is one of spelling alone, as from "two" to "to"."""
        network = self._network
        heard = [self._text(word) for word in self._words[change.start : change.stop]]
        if not 0 < len(heard) == len(change.words):
            return False
        for one, other in zip(heard, change.words, strict=True):
            ways = [{network.ways[entry] for entry in network.entries_of.get(text, ())} for text in (one, other)]
            if ways[0].isdisjoint(ways[1]):
                return False
        return True

    def is_unclear(self, start: int, stop: int, margin: float) -> bool:
        """Tell whether these heard words may as well be others that are in no list."""
        network = self._network
        first, last = self._words[start][0].start, self._words[stop - 1][-1].end
        likeliest = self._frames.scores[first:last].argmax(axis=1).tolist()
        sounds = [phoneme for phoneme, _run in groupby(likeliest) if phoneme != BLANK]
        texts = tuple(network.unknown_sounds[phoneme] for phoneme in sounds)
        return self.loss(Change(start, stop, texts)) < margin

    def _step(self, earlier: int, later: int) -> Scores:
        """The weight of one kind of word after another, at each time."""
        weight = self._network.step(earlier, later)
        return np.where(self._frames.in_pause, max(weight, float(self._network.after_a_pause[later])), weight)

    def _extended(self, kind: int, scores: Scores, entries: Sequence[int]) -> tuple[int, Scores]:
        """The kind and the scores of a path that goes on with one word, said in any of these ways."""
        network = self._network
        own = int(network.kinds[entries[0]])
        begun = scores + self._step(kind, own) + network.weights[entries[0]]
        return own, np.max([along(self._frames.scores, begun, network.ways[entry]) for entry in entries], axis=0)

    @cached_property
    def _prefixes(self) -> list[tuple[int, Scores]]:
        """For each number of heard words: the last one's kind, and their scores up to each row."""
        kind = self._network.edge
        scores = np.concatenate([[0], np.cumsum(self._frames.scores[:, BLANK], dtype=np.float64)])
        prefixes = [(kind, scores)]
        for word in self._words:
            for step in word:
                kind, scores = self._extended(kind, scores, [step.entry])
            prefixes.append((kind, scores))
        return prefixes

    @cached_property
    def _suffixes(self) -> list[tuple[int, Scores]]:
        """For the heard words from each position on: the first one's kind, and their scores from each row on."""
        network = self._network
        backwards = self._frames.scores[::-1]
        kind = network.edge
        scores = np.concatenate([[0], np.cumsum(backwards[:, BLANK], dtype=np.float64)])
        suffixes = [(kind, scores[::-1])]
        for word in reversed(self._words):
            for step in reversed(word):
                own = int(network.kinds[step.entry])
                begun = scores + self._step(own, kind)[::-1] + network.weights[step.entry]
                scores = along(backwards, begun, network.ways[step.entry][::-1])
                kind = own
            suffixes.append((kind, scores[::-1]))
        return suffixes[::-1]

    def _path_to(self, sweep: Sweep, time: int, kind: int) -> tuple[_Step, ...]:
        """The best path on which a word of this kind begins at this time of the sweep."""
        network = self._network
        is_forward = sweep is self._forward
        steps = []
        keys = []
        while (is_forward, time, kind) not in self._earlier:
            entry = sweep.entry_before(time, kind)
            if network.kinds[entry] == network.edge:
                self._earlier[is_forward, time, kind] = ()
                break
            keys.append((is_forward, time, kind))
            steps.append(_Step(entry, sweep.start_of(entry, time), time))
            time = steps[-1].start
            kind = int(network.kinds[entry])
        path = self._earlier[is_forward, time, kind]
        for key, step in zip(reversed(keys), reversed(steps), strict=True):
            path = self._earlier[key] = (*path, step)
        return path

    @cached_property
    def _backward(self) -> Sweep:
        return Sweep(self._network, self._frames, backwards=True)

    def _rival_paths(self, margin: float) -> Iterator[tuple[float, list[_Step]]]:
        """For each word and each time at which it may end, the best path through it."""
        network = self._network
        losses = self._best - self._forward.ends - self._backward.starts[::-1][:, network.kinds]
        times, entries = np.nonzero(losses < margin)
        seen: set[tuple[str, int]] = set()
        for index in np.argsort(losses[times, entries], kind="stable").tolist():
            time, entry = int(times[index]), int(entries[index])
            kind = int(network.kinds[entry])
            key = (network.texts[entry] if kind != network.unknown else "", time // _ROWS_BETWEEN_RIVALS)
            if key in seen or kind == network.edge:
                continue
            seen.add(key)
            if len(seen) > _MOST_RIVALS + 2 * len(self.heard):
                return
            start = self._forward.start_of(entry, time)
            before = self._path_to(self._forward, start, kind)
            after = self._path_to(self._backward, self._rows - time, kind)
            yield float(losses[time, entry]), [*before, _Step(entry, start, time), *self._until_rejoined(after)]

    def _until_rejoined(self, backward_path: Sequence[_Step]) -> list[_Step]:
        """The path in forward order, and the heard one from where they meet. Later they may part again, by a tie."""
        steps = []
        for step in reversed(backward_path):
            steps.append(step)
            # A word's silence comes after it in the forward sweep, and before it in the backward one.
            last_sound = self._rows - step.start - 1
            for position, word in enumerate(self._words):
                if word[0].entry == step.entry and word[0].start <= last_sound < word[0].end and len(word) == 1:
                    return [*steps, *chain.from_iterable(self._words[position + 1 :])]
        return steps

    def _change_to(self, path: Sequence[_Step]) -> Change | None:
        heard = [word.text for word in self.heard]
        other = [self._text(word) for word in self._grouped(path)]
        shortest = min(len(heard), len(other))
        same_start = next((n for n in range(shortest) if heard[n] != other[n]), shortest)
        same_end = next((n for n in range(shortest - same_start) if heard[~n] != other[~n]), shortest - same_start)
        change = Change(same_start, len(heard) - same_end, tuple(other[same_start : len(other) - same_end]))
        if " ".join(heard[change.start : change.stop]).lower() == " ".join(change.words).lower():
            return None
        return change

    def _grouped(self, path: Sequence[_Step]) -> list[list[_Step]]:
        """The steps of each word. An unknown word has one for each sound."""
        words: list[list[_Step]] = []
        for step in path:
            if words and self._is_unknown(step) and self._is_unknown(words[-1][-1]):
                words[-1].append(step)
            else:
                words.append([step])
        return words

    def _is_digit(self, word: HeardWord) -> bool:
        return self.known.kinds.get(word.text) == DIGIT

    def _is_unknown(self, step: _Step) -> bool:
        return bool(self._network.kinds[step.entry] == self._network.unknown)

    def _text(self, word: Sequence[_Step]) -> str:
        if self._is_unknown(word[0]):
            return written_down(tuple(self._network.ways[step.entry][0] for step in word))
        return self._network.texts[word[0].entry]

    def _heard_word(self, position: int) -> HeardWord:
        word = self._words[position]
        row = word[0].start
        # The row before a word is the silence before it, if there is any.
        earliest = self._words[position - 1][-1].start if position else row
        while row > earliest + 1 and self._frames.scores[row - 1].argmax() == BLANK:
            row -= 1
        pause = float(self._frames.seconds[word[0].start] - self._frames.seconds[row])
        return HeardWord(self._text(word), pause, self._is_unknown(word[0]))
