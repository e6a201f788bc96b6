"""The clips as an encoder hears them. Making them takes longer than training, so a folder keeps them between runs."""

from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

import numpy as np
from faster_whisper import WhisperModel

from bot.speech.decoding import SAMPLE_RATE
from bot.speech.phonemes import Phonemes
from bot.speech.sounds import FRAMES_A_SECOND, WINDOW_SECONDS, Matrix, encode
from training.clips import Clip

Example = tuple[Matrix, Phonemes]
Source = Callable[[int, int], Clip]

_FRAME = SAMPLE_RATE // FRAMES_A_SECOND
_ALONE_EVERY = 24  # a short answer has a window to itself, and so has one in so many clips


class Examples:
    """The examples for one model and seed."""

    def __init__(self, model: WhisperModel, name: str, seed: int, folder: Path) -> None:
        self._model = model
        self._name = name
        self._seed = seed
        self._folder = folder / str(seed)
        self._folder.mkdir(parents=True, exist_ok=True)

    def of(self, source: Source, count: int) -> Iterator[Example]:
        """Yield the encoding and the phonemes of a source's first clips."""
        for window in _in_windows(self._clip(source, number) for number in range(count)):
            path = self._folder / f"{self._name}-{source.__name__}-{'-'.join(map(str, window))}.npz"
            if not path.exists():
                samples = np.concatenate([clip.samples for clip in window.values()])
                _store(path, encoded=encode(self._model, samples).astype(np.float16))
            with np.load(path) as stored:
                encoded = stored["encoded"]
            for clip in window.values():
                frames = len(clip.samples) // _FRAME
                yield encoded[:frames], clip.phonemes
                encoded = encoded[frames:]

    def _clip(self, source: Source, number: int) -> Clip:
        path = self._folder / f"{source.__name__}-{number}.npz"
        if not path.exists():
            clip = source(self._seed, number)
            _store(path, samples=clip.samples.astype(np.float16), phonemes=clip.phonemes, language=clip.language)
        with np.load(path) as stored:
            samples = stored["samples"].astype(np.float32)
            whole_frames = samples[: len(samples) // _FRAME * _FRAME]
            return Clip(whole_frames, tuple(stored["phonemes"].tolist()), str(stored["language"]))


def _in_windows(clips: Iterable[Clip]) -> Iterator[dict[int, Clip]]:
    """Clips of one language share a window, since the encoder's work is the same however full it is."""
    filling: dict[str, dict[int, Clip]] = {}
    for number, clip in enumerate(clips):
        if number % _ALONE_EVERY == 0:
            yield {number: clip}
            continue
        window = filling.setdefault(clip.language, {})
        if sum(len(each.samples) for each in (*window.values(), clip)) > WINDOW_SECONDS * SAMPLE_RATE:
            yield dict(window)
            window.clear()
        window[number] = clip
    yield from filling.values()


def _store(path: Path, **arrays: object) -> None:
    """An interrupted run leaves no half of a file under its name."""
    unfinished = path.with_suffix(".part.npz")
    np.savez(unfinished, allow_pickle=False, **{name: np.asarray(values) for name, values in arrays.items()})
    unfinished.replace(path)
