"""Deciding from scores that Whisper base gave for hard recordings."""

from procedures._spoken.checking import check
from procedures._spoken.ear import Fit, Word
from procedures._spoken.hearing import Stretch
from procedures._spoken.script import Slot


class RecordedScores:
    def __init__(self, hinted, unhinted=None):
        self._scores = {True: hinted, False: unhinted}

    def compare(self, _window, _before, readings, _after, *, hinted):
        return [Fit(self._scores[hinted][reading.strip(" ,.")], 0) for reading in readings]


def state(slot, heard, scores):
    return check(slot, Stretch(scores, "en", [Word(f" {heard}", -1, 0)], 0, "", "")).state


def test_expected_words_must_fit_and_not_just_beat_a_garbled_transcript():
    slot = Slot("words", "this-is", "this-is", "THIS IS", "this is")
    assert state(slot, "Hirespriced", RecordedScores({"this is": -19.9, "Hirespriced": -24.4})) == "doubt"
    assert state(slot, "Hirespriced", RecordedScores({"this is": -4, "Hirespriced": -24.4})) == "right"


def test_an_echo_of_the_hints_fails_nobody():
    slot = Slot("words", "phrase", "phrase", "SILENCE DETRESSE", "Silence detresse", rivals=("received Mayday",))
    hinted = {"Silence detresse": -29.2, "Mayday": -6.5, "received Mayday": -27.9}
    assert state(slot, "Mayday", RecordedScores(hinted, {"Silence detresse": -38.9, "Mayday": -39.3})) == "doubt"
    assert state(slot, "Mayday", RecordedScores(hinted, {"Silence detresse": -38.9, "Mayday": -8})) == "differs"
