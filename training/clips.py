"""The training clips. Each follows from the seed and its number alone."""

from collections.abc import Callable
from random import Random
from typing import NamedTuple

import numpy as np

from bot.speech.decoding import SAMPLE_RATE, Samples
from bot.speech.phonemes import Phonemes
from procedures.resources.data import Language
from training.people import Person
from training.rooms import in_any_room
from training.texts import phrase
from training.voices import Speaker

_FULL_FROM = 8  # seconds
_LONGEST = 12


class Clip(NamedTuple):
    """One voice in one room."""

    samples: Samples
    phonemes: Phonemes
    language: str


def synthetic_clip(seed: int, number: int) -> Clip:
    """Synthesise a clip. Three in five are German, for which the voices are poorer."""
    random = Random(f"{seed}/{number}")
    language: Language = "de" if number % 5 < 3 else "en"
    speaker = Speaker(language, random)
    room = np.random.default_rng([seed, number])
    return _clip(lambda: speaker.say(phrase(language, random)), language, random, room)


def recorded_clip(seed: int, number: int) -> Clip:
    """Put a clip together from people's recordings."""
    random = Random(f"{seed}/recorded/{number}")
    person = Person(random)
    return _clip(person.say, person.language, random, np.random.default_rng([seed, number, 1]))


def _clip(
    say: Callable[[], tuple[Samples, Phonemes]], language: str, random: Random, room: np.random.Generator
) -> Clip:
    wanted = random.choice([0.5, *[_FULL_FROM] * 15]) * SAMPLE_RATE
    samples = _pause(random)
    phonemes: Phonemes = ()
    while len(samples) < wanted or not phonemes:
        speech, sounds = say()
        if len(samples) + len(speech) > (_LONGEST - 0.1) * SAMPLE_RATE:
            if phonemes:
                break
            continue
        level = np.float32(random.uniform(0.6, 1) / max(np.abs(speech).max(), 1e-3))
        samples = np.concatenate([samples, speech * level, _pause(random)])
        phonemes += sounds
    return Clip(in_any_room(samples, room)[: _LONGEST * SAMPLE_RATE], phonemes, language)


def _pause(random: Random) -> Samples:
    return np.zeros(int(random.choice([0.02, 0.1, 0.2, 0.4, 1.0]) * SAMPLE_RATE), np.float32)
