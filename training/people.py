"""People's recorded sentences, from Debian's packages. None is German, but most German sounds are among theirs."""

import gzip
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from random import Random
from typing import NamedTuple

import av
import numpy as np

from bot.speech import espeak
from bot.speech.decoding import SAMPLE_RATE, Samples, decode
from bot.speech.phonemes import Phonemes, phonemes_in
from tests.support.audio import resampled

PACKAGES = (
    "asterisk-core-sounds-{en,fr,it}-g722 asterisk-core-sounds-{en,fr,it} fillets-ng-data fillets-ng-data-{cs,nl}"
)

_SHARE = Path("/usr/share")
_GAME = _SHARE / "games" / "fillets-ng"
_PROMPTS = {"en-us": "en_US_f_Allison", "fr": "fr_CA_f_June", "it": "it_IT_m_Carlo"}
# Dutch is the nearest to German.
_WEIGHTS = {"nl": 6, "cs": 5, "en-us": 5, "fr": 2, "it": 2}
# Sounds that German and English lack count as the nearest that they have.
_NEAREST = {
    "nl": {"œy": "ɔø", "ʌʊ": "aʊ", "ɛɪ": "aɪ", "ɣ": "x", "ʋ": "v", "ɵ": "œ", "ɲ": "nj"},
    "cs": {"r̝̊": "ʃ", "r̝": "ʒ", "ɲ": "nj", "c": "tj", "ɟ": "dj", "e": "ɛ", "o": "ɔ", "ɛː": "e"},
    "fr": {"ɑ̃": "ɔ", "ɔ̃": "o", "ɛ̃": "ɛ", "œ̃": "œ", "ɲ": "nj", "ɥ": "y"},
    "it": {"ɲ": "nj", "ʎ": "lj", "ɪ": "i"},
    "en-us": {},
}
_PLAIN_TEXT = re.compile(r"[^\d\[\]<>()*#%\\]{2,140}")  # no digits, which may be read in several ways
_SOUNDS_A_SECOND = (2, 20)  # outside this, the text is not what the recording says


class _Recording(NamedTuple):
    path: Path
    text: str


class Person:
    """The people who were recorded in one language, played at one pitch."""

    def __init__(self, random: Random) -> None:
        self._random = random
        (self.language,) = random.choices(list(_WEIGHTS), list(_WEIGHTS.values()))
        self._pitch = random.uniform(0.85, 1.15)

    def say(self) -> tuple[Samples, Phonemes]:
        """Return any of the recordings, and its phonemes."""
        while True:
            recording = self._random.choice(_recordings(self.language))
            samples = _samples(recording.path)
            phonemes = _phonemes(recording.text, self.language)
            if len(samples) and _SOUNDS_A_SECOND[0] < len(phonemes) / len(samples) * SAMPLE_RATE < _SOUNDS_A_SECOND[1]:
                return resampled(samples, round(SAMPLE_RATE * self._pitch / 50) * 50), phonemes


def _phonemes(text: str, language: str) -> Phonemes:
    (signs,) = espeak.transcribe([text], language)
    for foreign, nearest in _NEAREST[language].items():
        signs = signs.replace(foreign, nearest)
    if language != "en-us":
        signs = re.sub(r"(\w)\1", r"\1", signs)  # a long consonant is one sound
    return phonemes_in(signs, language)


def _samples(path: Path) -> Samples:
    if path.suffix == ".g722":
        with av.open(str(path), format="g722") as container:
            pieces = [frame.to_ndarray()[0] for frame in container.decode(audio=0)]
        return (np.concatenate(pieces) / 2**15).astype(np.float32)
    samples = decode(path.read_bytes())
    return samples if isinstance(samples, np.ndarray) else np.zeros(0, np.float32)


@cache
def _recordings(language: str) -> list[_Recording]:
    listed = _prompts(language) if language in _PROMPTS else _lines_of_game(language)
    recordings = [each for each in listed if each.path.is_file() and _PLAIN_TEXT.fullmatch(each.text)]
    if not recordings:
        raise SystemExit(f"no recordings in {language}; install them with: apt-get install {PACKAGES}")
    return recordings


def _prompts(language: str) -> Iterator[_Recording]:
    for listing in _SHARE.glob(f"doc/asterisk-core-sounds-{language[:2]}/core-sounds-*.txt.gz"):
        for line in gzip.decompress(listing.read_bytes()).decode(errors="ignore").splitlines():
            name, _, text = line.partition(": ")
            yield _Recording(_SHARE / "asterisk" / "sounds" / _PROMPTS[language] / f"{name}.g722", text.strip())


def _lines_of_game(language: str) -> Iterator[_Recording]:
    for script in sorted(_GAME.glob(f"script/*/dialogs_{language}.lua")):
        lines = re.findall(r'dialogId\("([^"]+)".*\ndialogStr\("(.*)"\)', script.read_text(encoding="utf-8"))
        for name, text in lines:
            yield _Recording(_GAME / "sound" / script.parent.name / language / f"{name}.ogg", text)
