"""Trains the head for one Whisper model: python -m training small

Needs PyTorch, Flite, two of Piper's voices from their publisher's hub, and the packages that `people.py` names.
"""

import argparse
from pathlib import Path

import numpy as np
import onnxruntime

from bot.speech.model import load_model
from bot.speech.sounds import fingerprint
from training.clips import recorded_clip, synthetic_clip
from training.examples import Examples
from training.fitting import fit

_HEADS = Path(__file__).parents[1] / "bot" / "speech" / "heads"


def main() -> None:
    """Make the clips, encode them, fit the head and store it."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("model", help="a faster-whisper name or folder")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--clips", type=int, default=1600, help="synthetic, of about eight seconds each")
    parser.add_argument("--recorded-clips", type=int, default=900, help="of people's recordings")
    parser.add_argument("--epochs", type=int, default=30)
    parser.add_argument("--cache", type=Path, default=Path("build/training"), help="delete it when the clips change")
    options = parser.parse_args()
    onnxruntime.set_seed(options.seed)  # Piper draws its own noise
    model = load_model(options.model)
    name = Path(options.model).name
    made = Examples(model, name, options.seed, options.cache)
    examples = []
    for source, count in ((synthetic_clip, options.clips), (recorded_clip, options.recorded_clips)):
        for example in made.of(source, count):
            examples.append(example)
            print(f"clip {len(examples)} of {options.clips + options.recorded_clips}", end="\r", flush=True)
    weights = fit(examples, options.epochs, options.seed) | {"fingerprint": fingerprint(model)}
    path = _HEADS / f"{name}.npz"
    np.savez(path, **{name: values.astype(np.float16) for name, values in weights.items()})
    print(f"written: {path}")


if __name__ == "__main__":
    main()
