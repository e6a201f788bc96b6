"""A statement counts for whom and when it is made. All randomness is seeded."""

import re
from pathlib import Path
from random import Random

import pytest

from procedures.text.lexicon import lexicon
from tests.support.cases import read
from tests.support.wordings import message_verdict

FOLDER = Path(__file__).with_name("wordings")
FRAMES = read(FOLDER / "frames.yaml")
STATEMENTS = read(FOLDER / "statements.yaml")
DRAWS = 3

every_situation = pytest.mark.parametrize("situation", lexicon().situations)
every_seed = pytest.mark.parametrize("seed", [0, *(pytest.param(n, marks=pytest.mark.thorough) for n in range(1, 9))])


def as_spoken(text):
    return re.sub(r"[.,?!:]", "", text).lower()


def framed(situation, kind, seed):
    """Yield some sentences that put the situation into a frame of this kind, each with its language."""
    random = Random(f"{situation}/{kind}/{seed}")
    for language, name in FRAMES["names"][situation].items():
        for frame in random.sample(FRAMES[kind][language], DRAWS):
            text = frame.format(name) + random.choice(FRAMES["afterthoughts"][language])
            yield language, random.choice([text, as_spoken(text)])


@every_seed
@every_situation
def test_a_situation_that_is_stated_passes(situation, seed):
    for language, text in framed(situation, "stated", seed):
        assert message_verdict(language, text, situation=situation) == "pass", text


@every_seed
@every_situation
@pytest.mark.parametrize("kind", ["denied", "ended", "of-another-ship"])
def test_a_situation_that_is_denied_ended_or_another_ships_never_passes(kind, situation, seed):
    # Fog or a drifting barrel is there for everyone, whoever has come upon it.
    is_everyones = kind == "of-another-ship" and lexicon().situations[situation].about == "surroundings"
    for language, text in framed(situation, kind, seed):
        assert (message_verdict(language, text, situation=situation) == "pass") == is_everyones, text


@pytest.mark.parametrize("written", [str, pytest.param(as_spoken, marks=pytest.mark.thorough)])
@pytest.mark.parametrize("group", STATEMENTS, ids=[f"{group['language']}-{group['task']}" for group in STATEMENTS])
def test_a_right_wording_passes_and_a_misleading_one_does_not(group, written):
    for text in group.get("right", []):
        assert message_verdict(group["language"], written(text), **group["task"]) == "pass", text
    for text in group.get("misleading", []):
        assert message_verdict(group["language"], written(text), **group["task"]) != "pass", text
