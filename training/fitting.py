"""Fitting a head to an encoder's outputs, by connectionist temporal classification."""

import math
from collections.abc import Sequence
from random import Random

import numpy as np
import torch
from torch import nn

from bot.speech.phonemes import BLANK, PHONEMES
from bot.speech.sounds import DILATIONS, Matrix
from training.examples import Example

_WIDTH = 256
_TAPS = 5
_BATCH = 8
_FASTEST_LEARNING = 2e-3
# The head meets few voices, and must not lean on anything that only they have.
_INPUT_DROPOUT = 0.1
_DROPOUT = 0.1
_FRAME_NOISE = 0.25
_VOICE_NOISE = 0.25
_LENGTH_STEP = 50  # frames; PyTorch prepares its kernels anew for each length


class _Network(nn.Module):
    """`Head.probabilities` computes the same with numpy."""

    def __init__(self, inputs: int) -> None:
        super().__init__()
        self.first = nn.Linear(inputs, _WIDTH)
        self.convolutions = nn.ModuleList(
            nn.Conv1d(_WIDTH, _WIDTH, _TAPS, padding="same", dilation=dilation) for dilation in DILATIONS
        )
        self.last = nn.Linear(_WIDTH, len(PHONEMES))

    def forward(self, encoded: torch.Tensor) -> torch.Tensor:
        hidden = self.first(encoded).relu().transpose(1, 2)
        for convolution in self.convolutions:
            hidden = hidden + convolution(nn.functional.dropout1d(hidden, _DROPOUT, self.training)).relu()
        return self.last(hidden.transpose(1, 2))


def fit(examples: Sequence[Example], epochs: int, seed: int) -> dict[str, Matrix]:
    """Train a head, and return its weights as `Head` takes them."""
    torch.manual_seed(seed)
    random = Random(seed)
    sample = np.concatenate([encoded for encoded, _ in examples[::12]]).astype(np.float32)
    mean = torch.from_numpy(sample.mean(axis=0))
    spread = torch.from_numpy(sample.std(axis=0))
    # Drawing the noise afresh would take longer than training.
    noise = (torch.randn(40_000, len(mean)) * _FRAME_NOISE).bfloat16()
    by_length = sorted(examples, key=lambda example: len(example[0]))
    scaled = [((torch.from_numpy(encoded).float() - mean) / spread).bfloat16() for encoded, _ in by_length]
    network = _Network(len(mean))
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=0.1, fused=True)
    steps = len(examples) // _BATCH
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, _FASTEST_LEARNING, epochs * steps, pct_start=0.1)
    for epoch in range(epochs):
        # Clips of like length share a batch, so that little of it is padding.
        order = sorted(range(len(examples)), key=lambda index: index + random.uniform(0, 8 * _BATCH))
        total = 0.0
        for step in random.sample(range(steps), steps):
            chosen = order[step * _BATCH : (step + 1) * _BATCH]
            inputs = _disturbed(_padded([scaled[index] for index in chosen]), noise, random)
            loss = _loss(network, inputs, [by_length[index] for index in chosen])
            optimiser.zero_grad()
            loss.backward()
            nn.utils.clip_grad_norm_(network.parameters(), 1)
            optimiser.step()
            schedule.step()
            total += loss.item()
        print(f"epoch {epoch + 1} of {epochs}: loss {total / steps:.3f}", flush=True)
    return _weights(network, mean, spread)


def _padded(clips: Sequence[torch.Tensor]) -> torch.Tensor:
    frames = math.ceil(max(map(len, clips)) / _LENGTH_STEP) * _LENGTH_STEP
    batch = clips[0].new_zeros(len(clips), frames, clips[0].shape[1])
    for row, clip in zip(batch, clips, strict=True):
        row[: len(clip)] = clip
    return batch


def _disturbed(inputs: torch.Tensor, noise: torch.Tensor, random: Random) -> torch.Tensor:
    clips, frames, width = inputs.shape
    start = random.randrange(len(noise) - clips * frames)
    inputs += noise[start : start + clips * frames].view_as(inputs)
    inputs += (torch.randn(clips, 1, width) * _VOICE_NOISE).bfloat16()
    inputs *= nn.functional.dropout(torch.ones(clips, 1, width), _INPUT_DROPOUT).bfloat16()
    return inputs


def _loss(network: _Network, inputs: torch.Tensor, batch: Sequence[Example]) -> torch.Tensor:
    with torch.autocast("cpu", dtype=torch.bfloat16):
        scores = network(inputs)
    return nn.functional.ctc_loss(
        scores.float().log_softmax(2).transpose(0, 1),
        torch.tensor([phoneme for _, phonemes in batch for phoneme in phonemes]),
        [len(encoded) for encoded, _ in batch],
        [len(phonemes) for _, phonemes in batch],
        blank=BLANK,
        zero_infinity=True,
    )


def _weights(network: _Network, mean: torch.Tensor, spread: torch.Tensor) -> dict[str, Matrix]:
    first = network.first.weight / spread
    tensors = {
        "first": first.T,
        "first_bias": network.first.bias - first @ mean,
        "last": network.last.weight.T,
        "last_bias": network.last.bias,
    }
    for layer, convolution in enumerate(network.convolutions):
        tensors[f"convolution{layer}"] = convolution.weight.permute(2, 1, 0)
        tensors[f"convolution{layer}_bias"] = convolution.bias
    return {name: tensor.detach().numpy() for name, tensor in tensors.items()}
