"""Reading phonemes from Whisper's encoder, frame by frame, with a small head that `training` makes."""

from importlib.resources import files
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from faster_whisper import WhisperModel
from numpy.typing import NDArray

from bot.speech.decoding import SAMPLE_RATE, Samples
from bot.speech.phonemes import BLANK

# The encoder takes shorter windows than it was trained on, and is quicker with them, but mishears much more.
WINDOW_SECONDS = 30
FRAMES_A_SECOND = 50
DILATIONS = (1, 2)  # of the head's convolutions

Matrix = NDArray[np.float32]

_FRAME = SAMPLE_RATE // FRAMES_A_SECOND
_WINDOW = WINDOW_SECONDS * FRAMES_A_SECOND
_OVERLAP = 2 * FRAMES_A_SECOND
_AROUND_A_SEAM = (0.5, 1, 2, 1, 0.5)  # how much it counts that each of these frames is blank
_FEATURES_A_FRAME = 2
# Conversions of one model differ only by rounding.
_SAME_ENCODER_FROM = 0.95


def encode(model: WhisperModel, samples: Samples) -> Matrix:
    """Return the encoder's output for at most one window, a row for each frame."""
    padded = np.pad(samples, (0, _WINDOW * _FRAME - len(samples)))
    features = model.feature_extractor(padded)[:, : _WINDOW * _FEATURES_A_FRAME]
    encoded: Matrix = np.array(model.encode(features))[0]
    return encoded[: len(samples) // _FRAME + 1]


def fingerprint(model: WhisperModel) -> Matrix:
    """Return a unit vector that tells this model's encoder from others, whatever its name or folder."""
    time = np.arange(SAMPLE_RATE, dtype=np.float32) / SAMPLE_RATE
    mean: Matrix = encode(model, (np.sin(2000 * np.pi * time**2) / 2).astype(np.float32)).mean(axis=0)
    return mean / np.linalg.norm(mean)


class Head(NamedTuple):
    """The weights of a head, which fit one encoder."""

    weights: dict[str, Matrix]

    def probabilities(self, encoded: Matrix) -> Matrix:
        """Return for each frame how likely each phoneme is."""
        weights = self.weights
        hidden = np.maximum(encoded @ weights["first"] + weights["first_bias"], 0)
        for layer, dilation in enumerate(DILATIONS):
            taps = weights[f"convolution{layer}"]
            reach = len(taps) // 2 * dilation
            padded = np.pad(hidden, ((reach, reach), (0, 0)))
            mixed = sum(padded[tap * dilation :][: len(hidden)] @ taps[tap] for tap in range(len(taps)))
            hidden = hidden + np.maximum(mixed + weights[f"convolution{layer}_bias"], 0)
        scores = hidden @ weights["last"] + weights["last_bias"]
        odds: Matrix = np.exp(scores - scores.max(axis=1, keepdims=True))
        odds /= odds.sum(axis=1, keepdims=True)
        return odds


def head_for(model: WhisperModel) -> Head | None:
    """Return the head that was trained on this model's encoder, if there is one."""
    own = fingerprint(model)
    for path in (files("bot.speech") / "heads").iterdir():
        with path.open("rb") as file, np.load(file) as stored:
            weights = {name: stored[name].astype(np.float32) for name in stored}
        if weights["fingerprint"].shape == own.shape and weights["fingerprint"] @ own >= _SAME_ENCODER_FROM:
            return Head(weights)
    return None


def windows(samples: Samples) -> list[tuple[int, Samples]]:
    """Return overlapping windows that cover the samples, each with its first frame."""
    last = max(len(samples) // _FRAME + 1 - _WINDOW, 0)
    count = -(-last // (_WINDOW - _OVERLAP)) + 1
    starts = np.linspace(0, last, count).round().astype(int).tolist()
    return [(start, samples[start * _FRAME : (start + _WINDOW) * _FRAME]) for start in starts]


def joined(parts: list[tuple[int, Matrix]]) -> Matrix:
    """Join the windows' probabilities. Each seam lies between two phonemes, near the middle of its overlap."""
    seams = [0]
    for (start, earlier), (next_start, later) in pairwise(parts):
        shared = start + len(earlier) - next_start
        blank = np.minimum(earlier[-shared:, BLANK], later[:shared, BLANK])
        quiet = np.convolve(blank, _AROUND_A_SEAM, "same") - np.abs(np.linspace(-1, 1, shared))
        seams.append(max(next_start + int(quiet.argmax()), seams[-1]))
    ends = [*seams[1:], parts[-1][0] + len(parts[-1][1])]
    pieces = [part[seam - start : end - start] for (start, part), seam, end in zip(parts, seams, ends, strict=True)]
    return np.concatenate(pieces)


def hear_sounds(model: WhisperModel, head: Head, samples: Samples) -> Matrix:
    """Return for each frame of a recording how likely each phoneme is."""
    return joined([(start, head.probabilities(encode(model, part))) for start, part in windows(samples)])
