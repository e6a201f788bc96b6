"""The way from samples to sounds, without a speech model."""

from types import SimpleNamespace

import numpy as np
import pytest

from bot.cli.grading_input import InputGrader
from bot.speech.decoding import SAMPLE_RATE
from bot.speech.phonemes import BLANK, PHONEMES
from bot.speech.recogniser import Recogniser
from bot.speech.requests import DrillRequest, Request, Trouble
from bot.speech.sounds import FRAMES_A_SECOND, joined, windows
from procedures.drills.marking import mark_spoken
from procedures.drills.question import Item, Passage, Question
from procedures.scenarios.library import scenario
from procedures.spoken.verdict import grade_draft
from tests.support.audio import encoded, speak
from tests.support.chats import FIRE_CALL, WRONG_PLACE

FRAME = SAMPLE_RATE // FRAMES_A_SECOND


def phonemes_in(probabilities):
    return [phoneme for phoneme in probabilities.argmax(axis=1) if phoneme != BLANK]


@pytest.mark.parametrize("seconds", [0.5, 29.97, 30, 30.03, 57.9, 58.1, 97, 180])
def test_windows_join_without_losing_or_doubling_a_phoneme(seconds):
    random = np.random.default_rng(0)
    samples = np.zeros(int(seconds * SAMPLE_RATE), np.float32)
    sounds = np.full(len(samples) // FRAME + 1, BLANK)
    sounding = np.cumsum(random.integers(3, 9, len(sounds)))
    sounding = sounding[sounding < len(sounds) - 1]
    sounds[sounding] = random.integers(BLANK + 1, len(PHONEMES), len(sounding))
    parts = []
    for number, (start, window) in enumerate(windows(samples)):
        # Two windows seldom put a phoneme into the same frame.
        shifted = np.roll(sounds, number % 2)[start : start + len(window) // FRAME + 1]
        parts.append((start, np.eye(len(PHONEMES), dtype=np.float32)[shifted]))
    whole = joined(parts)
    assert len(whole) == len(sounds)
    assert phonemes_in(whole) == list(sounds[sounding])


def without_head(transcript, request):
    """Return the draft from a Whisper that no head fits, and that writes this down."""
    recogniser = Recogniser(None)
    recogniser.model = SimpleNamespace(transcribe=lambda *_, **__: ([SimpleNamespace(text=transcript)], None))
    recogniser.head = None
    return recogniser.hear(encoded(speak("Any speech will do here.")), request).draft


@pytest.mark.parametrize(
    ("transcript", "verdict"),
    [(FIRE_CALL, "pass"), (WRONG_PLACE, "unsure"), (FIRE_CALL.removeprefix("Mayday "), "unsure")],
    ids=["right", "wrong digits", "lost repeat"],
)
def test_a_model_without_a_head_never_fails_a_call(transcript, verdict):
    task = scenario("eisvogel-fire").task
    assert grade_draft(task, without_head(transcript, Request(task)), "en").verdict == verdict


@pytest.mark.parametrize(("transcript", "verdict"), [("0845 UTC", "pass"), ("0849 UTC", "unsure")])
def test_a_model_without_a_head_never_fails_a_drill(transcript, verdict):
    passage = Passage(mode="say", language="en", items=[Item(kind="time", text="0845 UTC")])
    question = Question(drill="numbers", rulebook="src", prompt={}, answer=passage)
    assert mark_spoken(question, without_head(transcript, DrillRequest(question, "en")), "en").verdict == verdict


def test_bad_sound_is_unsure_on_the_command_line(tmp_path):
    grader = InputGrader("en")
    grader._recogniser = SimpleNamespace(hear=lambda *_: Trouble.BAD_SOUND)
    (tmp_path / "note.ogg").touch()
    result = grader.grade_file(scenario("eisvogel-fire").task, str(tmp_path / "note.ogg"))
    assert result.verdict == "unsure"
    assert "noise or echo" in result.findings[0].message
