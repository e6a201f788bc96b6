"""Whisper as an ear: it transcribes a recording once, and then scores any reading against it."""

import math
import re
from collections.abc import Collection, Sequence

import ctranslate2
import numpy as np
from faster_whisper import WhisperModel
from faster_whisper.tokenizer import Tokenizer
from numpy.typing import NDArray

from bot.speech._decoding import SAMPLE_RATE, Samples
from procedures._data import Language
from procedures._spoken.ear import Fit, Word

_HOP = 160
# Whisper was trained on 30 s. Less padding saves time, and below 15 s it starts to loop.
_SHORTEST_INPUT = 15 * SAMPLE_RATE
_LONGEST_INPUT = 30 * SAMPLE_RATE
_TOKENS_A_SECOND = 6.5
_FEWEST_TOKENS_A_SECOND = 1.6
_MOST_TOKENS = 440
_LONGEST_REPEAT = 8
_LOOP_FROM = 5
_BEAMS = 4
_WORD = re.compile(r"[\W_]*?(?:[^\W\d_]+(?:'[a-z]+)?|\d+)[^\w\s]*")


class WhisperEar:
    def __init__(self, model: WhisperModel, windows: Sequence[Samples], language: Language, hints: str) -> None:
        self._model = model
        self._tokenizer = Tokenizer(model.hf_tokenizer, model.model.is_multilingual, "transcribe", language)
        self._start = [
            self._tokenizer.sot_prev,
            *self._tokenizer.encode(" " + hints)[:100],
            *self._tokenizer.sot_sequence,
        ]
        self.lost_windows: set[int] = set()
        self._encoded = [self._encode(window) for window in windows]
        self._seconds = [len(window) / SAMPLE_RATE for window in windows]
        self.words = [word for window in range(len(windows)) for word in self._transcribe(window, beams=1)]

    def listen_closely(self, windows: Collection[int]) -> None:
        self.lost_windows.difference_update(windows)
        words = [word for word in self.words if word.window not in windows]
        words += [word for window in windows for word in self._transcribe(window, beams=_BEAMS)]
        self.words = sorted(words, key=lambda word: word.window) or self.words

    def _encode(self, window: Samples) -> NDArray[np.float32]:
        length = min(max(len(window) + 2 * SAMPLE_RATE, _SHORTEST_INPUT), _LONGEST_INPUT) // (2 * _HOP) * 2 * _HOP
        padded = np.pad(window, (SAMPLE_RATE // 10, length))[:length]
        return np.array(self._model.encode(self._model.feature_extractor(padded)[:, : length // _HOP]))

    def _transcribe(self, window: int, beams: int) -> list[Word]:
        seconds = self._seconds[window]
        limit = min(int(seconds * _TOKENS_A_SECOND) + 10, _MOST_TOKENS // 2)
        tokens = self._generate(window, beams, limit)
        if len(tokens) >= limit or _loops(tokens):
            self.lost_windows.add(window)
            # A ban on repeats may eat the call's own, so it is the second resort.
            tokens = self._generate(window, beams, limit, no_repeat_ngram_size=_LONGEST_REPEAT)
        if len(tokens) < seconds * _FEWEST_TOKENS_A_SECOND - 2:
            self.lost_windows.add(window)
        if not tokens:
            return []
        certainties = self._certainties(window, tokens)
        text = self._tokenizer.decode(tokens)
        ends = [len(self._tokenizer.decode(tokens[: count + 1])) for count in range(len(tokens))]
        words = []
        for word in _WORD.finditer(text):
            # Punctuation is the recogniser's guess and says nothing about the word.
            letters = re.search(r"\w(.*\w)?", word[0])
            first, last = (word.start() + letters.start(), word.start() + letters.end()) if letters else word.span()
            own = [
                c for c, start, end in zip(certainties, [0, *ends], ends, strict=False) if start < last and end > first
            ]
            words.append(Word(word[0], sum(own), window))
        return words

    def _generate(self, window: int, beams: int, limit: int, no_repeat_ngram_size: int = 0) -> list[int]:
        """With no fallback to higher temperatures."""
        prompt = [*self._start, self._tokenizer.no_timestamps]
        (result,) = self._model.model.generate(
            ctranslate2.StorageView.from_array(self._encoded[window]),
            [prompt],
            beam_size=beams,
            max_length=2 * limit + len(prompt),
            no_repeat_ngram_size=no_repeat_ngram_size,
        )
        return [token for token in result.sequences_ids[0] if token < self._tokenizer.eot][:limit]

    def _certainties(self, window: int, tokens: list[int], *, hinted: bool = True) -> list[float]:
        encoded = self._encoded[window]
        (result,) = self._model.model.align(
            ctranslate2.StorageView.from_array(encoded),
            self._start if hinted else self._tokenizer.sot_sequence,
            [tokens[: _MOST_TOKENS - len(self._start)]],
            2 * encoded.shape[1],
            median_filter_width=1,
        )
        return [math.log(max(probability, 1e-12)) for probability in result.text_token_probs]

    def compare(self, window: int, before: str, readings: Sequence[str], after: str, *, hinted: bool) -> list[Fit]:
        earlier = self._tokenizer.encode(before)
        fits = []
        for reading in readings:
            own = self._tokenizer.encode(reading)
            tokens = earlier + own + self._tokenizer.encode(after)
            certainties = self._certainties(window, tokens, hinted=hinted)[len(earlier) :] if tokens else []
            digits = [
                c
                for c, token in zip(certainties, own, strict=False)
                if self._tokenizer.decode([token]).strip().isdigit()
            ]
            fits.append(Fit(sum(certainties), min(digits, default=0.0)))
        return fits


def _loops(tokens: list[int]) -> bool:
    """Whether the text ends in the same tokens, more often than any call repeats them."""
    for period in range(1, len(tokens) // _LOOP_FROM + 1):
        tail = tokens[-max(period * _LOOP_FROM, 3 * _LONGEST_REPEAT) :]
        if len(tail) > 2 * _LONGEST_REPEAT and tail[period:] == tail[:-period]:
            return True
    return False
