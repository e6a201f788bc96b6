"""Turns of dialogues, graded without the chat."""

import pytest

from bot.speech.requests import Request
from procedures.dialogues.grading import grade_turn
from procedures.dialogues.library import dialogues
from procedures.dialogues.play import Play
from tests.support.sounds import heard

EDITIONS = [(dialogue.id, book) for dialogue in dialogues().values() for book in dialogue.rulebooks]


@pytest.mark.parametrize(("name", "book"), EDITIONS)
def test_every_turn_passes_with_its_model_and_fails_without_its_speaker_or_formula(name, book):
    for seed in (None, 1):
        play = dialogues()[name].play(book, seed)
        assert Play.model_validate_json(play.model_dump_json()) == play
        assert {turn.role for turn in play.turns} == set(play.roles)
        for turn in play.turns:
            assert grade_turn(turn, turn.model, "de").findings == (), turn.model
            spoiled = turn.model.replace(turn.task.own.name, "Klabautermann").replace("SILENCE MAYDAY", "Ruhe")
            assert grade_turn(turn, spoiled, "en").verdict == "fail", spoiled


def test_prudence_is_only_in_the_classic_distress_case():
    dialogue = dialogues()["distress-case"]
    classic = {turn.task.procedure for turn in dialogue.play("ubi-classic", 1).turns}
    current = {turn.task.procedure for turn in dialogue.play("ubi", 1).turns}
    assert classic - current == {"restricted-working"}


@pytest.mark.parametrize(
    ("message", "verdict"),
    [
        ("ok, fahren rein und gehen an die backbordseite", "pass"),
        ("machen links fest", "pass"),
        ("Steuerbord, Berichtigung, Backbord", "pass"),
        ("Backbord, nicht Steuerbord", "pass"),
        ("nicht Steuerbord sondern Backbord kein Problem", "pass"),
        ("Backbord geht nicht", "unsure"),
        ("verstanden, wir machen an Steuerbord fest", "fail"),
        ("Backbord, Berichtigung, Steuerbord", "fail"),
        ("wir machen nicht an Backbord fest", "fail"),
        ("Backbord oder Steuerbord", "unsure"),
        ("verstanden", "unsure"),
    ],
)
def test_a_read_back_must_have_the_side_that_was_given(message, verdict):
    turn = dialogues()["lock"].play("ubi", None).turns[-1]
    assert grade_turn(turn, f"Schleuse Dorsten hier ist Motoryacht Sonnentau, {message}, Ende", "de").verdict == verdict


def test_a_side_that_may_have_been_misheard_fails_nobody():
    turn = dialogues()["lock"].play("ubi", None).turns[-1]
    draft = heard(turn.model.replace("Backbord", "[Steuer|Back] bord"), Request(turn.task, dialogue_turn=turn))
    assert grade_turn(turn, draft, "de").verdict == "unsure"


@pytest.mark.parametrize(("opening", "verdict"), [("MAYDAY", "pass"), ("MAYDAY RELAY", "pass"), ("PAN PAN", "fail")])
@pytest.mark.parametrize("step", [2, 3])
def test_the_second_step_of_a_relay_may_open_as_distress_traffic(step, opening, verdict):
    turn = dialogues()["relay"].play("src", None).turns[step]
    assert grade_turn(turn, f"{opening}\n{turn.model}", "en").verdict == verdict


def verdict_on(name, number, message):
    """Grade a turn in which only the message differs from the model."""
    dialogue = dialogues()[name]
    turn = dialogue.play(dialogue.rulebooks[0], None).turns[number]
    closing = turn.model.splitlines()[-1]
    return grade_turn(turn, f"{turn.task.to.name} this is {turn.task.own.name}, {message}, {closing}", "en").verdict


@pytest.mark.parametrize(
    ("name", "number", "message"),
    [
        ("medical", 1, "Ein Rettungswagen ist unnötig"),
        ("medical", 1, "Der Rettungswagen wurde abbestellt"),
        ("medical", 2, "Anlegen ist überflüssig"),
        ("lock", 2, "Warten ist unnötig"),
        ("lock", 2, "Das Warten lehnen wir ab"),
        ("lock", 2, "Wir weigern uns zu warten"),
        ("lock", 2, "Wir warten auf keinen Fall"),
        ("lock", 2, "Warten hat sich erledigt"),
        ("contact", 4, "We refuse to wait"),
        ("contact", 4, "We are refusing to wait"),
        ("contact", 4, "We shouldn't wait"),
        ("contact", 4, "Waiting is out of the question"),
    ],
)
def test_a_plain_refusal_fails(name, number, message):
    assert verdict_on(name, number, message) == "fail"


@pytest.mark.parametrize(
    ("name", "number", "message"),
    [
        ("lock", 2, "Wir weigern uns, zu warten"),
        ("lock", 2, "Es ist nicht nötig, hier zu warten"),
        ("lock", 2, "Wir warten unnötig lange"),
        ("lock", 2, "Warten ist unnötig, wir warten trotzdem"),
        ("lock", 2, "Warten ist nicht sinnlos"),
        ("contact", 4, "We won't refuse to wait"),
    ],
)
def test_what_may_be_a_refusal_is_asked_for_again(name, number, message):
    assert verdict_on(name, number, message) == "unsure"


@pytest.mark.parametrize(
    ("name", "number", "message"),
    [
        ("medical", 1, "Ein Rettungswagen kommt, ein Hubschrauber ist unnötig"),
        ("lock", 2, "Wir verzichten auf die Einfahrt und warten"),
        ("lock", 2, "Einfahrt ist ausgeschlossen wir warten"),
        ("lock", 2, "Wir warten, wird erledigt"),
        ("lock", 2, "Kein Problem, zu warten"),
        ("enquiry", 3, "Die Strecke ist frei von Hindernissen"),
        ("enquiry", 3, "Strecke ist frei, Sperrung hat sich erledigt"),
        ("contact", 4, "We keep clear of traffic and wait"),
        ("contact", 4, "We refuse to leave and will wait"),
        ("contact", 4, "No probs we wait"),
    ],
)
def test_refusing_something_else_is_no_refusal(name, number, message):
    assert verdict_on(name, number, message) == "pass"


def test_a_refusal_that_may_have_been_misheard_fails_nobody():
    turn = dialogues()["contact"].play("src", None).turns[4]
    draft = heard(turn.model.replace("will", "will [not|]"), Request(turn.task, dialogue_turn=turn), leaning=2)
    assert grade_turn(turn, draft, "en").verdict == "unsure"


def test_a_refusal_counts_at_the_end_of_the_longest_turn():
    assert verdict_on("contact", 4, "well " * 790 + "we refuse to wait") == "fail"
