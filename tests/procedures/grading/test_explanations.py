"""Calls whose verdict is right only if it also says the right thing."""

import pytest

from procedures import grade
from procedures.dialogues.grading import grade_turn
from procedures.dialogues.library import dialogues
from procedures.grading.grader import looks_like_call
from procedures.model.task import parse_task
from procedures.resources.errors import BadInputError

OWN = {"type": "Motorboot", "name": "Kiebitz", "call_sign": "DC3190"}
TO_ALL = "ALL STATIONS " * 3 + "THIS IS Motorboot Kiebitz Kiebitz Kiebitz DC3190"
CANCEL = {"procedure": "safety-cancel", "own": OWN, "to": "all", "time": "07:30"}
URGENCY = {"procedure": "urgency", "own": OWN, "to": "all"}


def only_finding(task, call):
    (finding,) = grade(task, call, language="en").findings
    return finding


def test_a_warning_is_a_safety_message():
    call = f"{'SECURITE ' * 3}{TO_ALL} meine warnung von 7.30 uhr gilt nicht mehr ende"
    assert grade(CANCEL, call).findings == ()


def test_a_time_in_words_is_asked_for_in_digits():
    call = f"{'SECURITE ' * 3}{TO_ALL} Rücknahme meiner Sicherheitsmeldung von halb acht, Ende"
    assert "in digits" in only_finding(CANCEL, call).message


def test_a_silence_names_no_sender():
    task = {"procedure": "silence", "own": {"name": "Minden Revierzentrale"}, "to": {"name": "Kiebitz"}}
    assert "no sender" in only_finding(task, "Kiebitz, hier ist Minden Revierzentrale, SILENCE MAYDAY").message


def test_medico_is_remarked_on_and_the_signal_counts():
    finding = only_finding(URGENCY, f"{'PAN PAN MEDICO ' * 3}{TO_ALL} bitte kommen")
    assert finding.severity == "note"
    assert "MEDICO" in finding.message


def test_an_english_message_inland_is_remarked_on():
    finding = only_finding(URGENCY | {"situation": "fire"}, f"{'PAN PAN ' * 3}{TO_ALL} we are on fire, bitte kommen")
    assert finding.severity == "note"
    assert "English" in finding.message


def test_a_bare_hier_in_a_routine_call_is_remarked_on():
    task = {"procedure": "routine", "own": OWN, "to": {"name": "Trier Schleuse"}}
    assert only_finding(task, "Trierer Schleuse, hier Motorboot Kiebitz DC3190, bitte kommen").severity == "note"


@pytest.mark.parametrize(
    ("words", "verdict"), [("die Welle ist abgebrochen", "pass"), ("Welle nicht gebrochen", "fail")]
)
def test_an_own_situation_is_read_like_the_lexicons(words, verdict):
    task = URGENCY | {"situation": {"any_of": ["Welle gebrochen"]}}
    assert grade(task, f"{'PAN PAN ' * 3}{TO_ALL}, {words}, bitte kommen").verdict == verdict


def test_the_last_turn_of_a_dialogue_may_close_with_out():
    turn = dialogues()["contact"].play("src", None).turns[-1]
    assert grade_turn(turn, "Tramontana, this is Nordlicht, we will wait here, out", "de").findings == ()


def test_a_correction_that_is_sent_alone_is_no_new_call():
    assert not looks_like_call(parse_task(URGENCY), "Berichtigung: Rheinkilometer 684")


@pytest.mark.parametrize(
    "fields",
    [
        {"date": "2027-13-01"},
        {"course": 361},
        {"readability": 6},
        {"position": {"distance_nm": 2, "direction": "north", "bearing": 10, "of": "Helgoland"}},
        {"position": {"bearing": 10, "of": "Helgoland"}},
    ],
)
def test_a_fact_that_cannot_be_is_refused(fields):
    with pytest.raises(BadInputError):
        parse_task(URGENCY | fields)
