"""Whole calls, from made-up sounds through the real grammar, search and deciding."""

from random import Random

import pytest

from bot.speech.requests import FormRequest, Request
from procedures.dialogues.grading import grade_turn
from procedures.dialogues.library import dialogues
from procedures.grading.form_check.checking import check_form
from procedures.grading.model_answer import Wording
from procedures.model.rulebook import RULEBOOK_IDS
from procedures.scenarios.library import scenario, scenarios
from procedures.spoken.verdict import grade_draft
from tests.support.calls import changed, single_mistakes
from tests.support.sounds import doubted, graded, heard

FIRE = scenario("eisvogel-fire").task
FIRE_CALL = Wording(FIRE).model_answer()
RUDDER = scenario("rudder-failure").task
RUDDER_CALL = Wording(RUDDER).model_answer()


def with_words(call, old, new):
    assert old in call
    return call.replace(old, new)


def first_of_each(cases, kind_of):
    """Return the cases, which are values by their ids, as parameters. All but the first of each kind are thorough."""
    seen = set()
    parameters = []
    for name, values in cases.items():
        kind = kind_of(*values)
        parameters.append(pytest.param(*values, id=name, marks=[pytest.mark.thorough] if kind in seen else []))
        seen.add(kind)
    return parameters


def right_calls():
    cases = {}
    for story in scenarios().values():
        cases[f"{story.id}-digits"] = (story.task_for(1), False)
        cases[f"{story.id}-numbers"] = (story.task_for(2), True)
    return first_of_each(cases, lambda task, whole_numbers: (task.rulebook, whole_numbers))


def faulty_calls():
    cases = {}
    for story in Random(0).sample(list(scenarios().values()), len(scenarios())):
        task = story.task_for(1)
        for mistake in single_mistakes(task, Random(story.id)):
            cases.setdefault(f"{task.rulebook}-{mistake.element}-{mistake.name}", (task, mistake))
    return first_of_each(cases, lambda _task, mistake: mistake.name)


def dialogue_turns():
    cases = {}
    for dialogue in dialogues().values():
        for book in dialogue.rulebooks:
            for number, turn in enumerate(dialogue.play(book, 1).turns):
                cases[f"{dialogue.id}-{book}-{number}"] = (turn,)
    return first_of_each(cases, lambda turn: (turn.task.rulebook, bool(turn.points)))


@pytest.mark.parametrize(("task", "whole_numbers"), right_calls())
def test_a_right_call_passes(task, whole_numbers):
    result = graded(Wording(task).model_answer(), task, whole_numbers=whole_numbers)
    assert result.verdict == "pass", result.transcript


@pytest.mark.parametrize(("task", "mistake"), faulty_calls())
def test_a_single_mistake_fails_and_is_named(task, mistake):
    result = graded(mistake.call, task)
    assert result.verdict == "fail", result.transcript
    assert mistake.element in [finding.element for finding in result.findings]


@pytest.mark.parametrize("turn", dialogue_turns())
def test_a_turn_of_a_dialogue_passes(turn):
    result = grade_turn(turn, heard(turn.model, Request(turn.task, dialogue_turn=turn)), "en")
    assert result.verdict == "pass", result.transcript


def test_a_turn_fails_by_a_point_of_the_dialogue():
    turn = next(turn for turn in reversed(dialogues()["lock"].play("ubi", None).turns) if "Backbord" in turn.model)
    draft = heard(turn.model.replace("Backbord", "Steuerbord"), Request(turn.task, dialogue_turn=turn))
    assert grade_turn(turn, draft, "en").verdict == "fail"


@pytest.mark.parametrize(
    ("task", "old", "new", "question"),
    [
        (FIRE, "684", "6 [8|9] 4", "position"),
        (FIRE, "DA4711", "Delta Alfa 4 [7|6] 1 1", "own-call-sign"),
        (FIRE, "MAYDAY, MAYDAY, MAYDAY", "MAYDAY MAYDAY [MAYDAY|]", "signal"),
        (FIRE, "Eisvogel, Eisvogel, Eisvogel", "Eisvogel Eisvogel [Eisvogel|]", "sender"),
        (RUDDER, "211458000", "2 1 1 4 [5|9] 8 0 0 0", "own-mmsi"),
        (RUDDER, "a tow", "[no|a] tow", "help"),
    ],
)
def test_a_blur_that_decides_the_verdict_is_asked_for_again(task, old, new, question):
    draft = doubted(with_words(Wording(task).model_answer(), old, new), task)
    assert draft.questions == [question]
    assert grade_draft(task, draft, "en").verdict == "unsure"


def test_a_short_word_after_a_whole_mmsi_is_no_tenth_digit():
    call = with_words(RUDDER_CALL, "Position", "[our|4] position")
    assert graded(call, RUDDER).verdict == "pass"


@pytest.mark.parametrize("mmsi", ["21145800", "2114580007"])
def test_an_mmsi_with_a_digit_too_few_or_too_many_fails(mmsi):
    assert graded(with_words(RUDDER_CALL, "211458000", mmsi), RUDDER).verdict == "fail"


def test_a_lost_digit_is_not_made_up_to_fill_the_mmsi():
    call = with_words(RUDDER_CALL, "211458000", "2 1 1 4 [5|] 8 0 0 0")
    assert graded(call, RUDDER, leaning=-3).verdict != "pass"


def test_two_misheard_numbers_of_one_part_are_doubted_together():
    call = with_words(with_words(RUDDER_CALL, "19.6", "1 [5|9] decimal 6"), "41.3", "[9|4] 1 decimal 3")
    assert graded(call, RUDDER, leaning=1).verdict == "unsure"


@pytest.mark.parametrize(("times", "verdict"), [(3, "pass"), (2, "fail")])
def test_the_repeats_of_a_name_in_no_list_are_counted(times, verdict):
    call = with_words(FIRE_CALL, "Eisvogel, Eisvogel, Eisvogel", " ".join(["Ploxumbi"] * times))
    draft = heard(call.replace("Eisvogel", "Ploxumbi"), FormRequest("ubi"))
    assert check_form(draft.call, "ubi", "de").result.verdict == verdict, draft.transcript


def test_a_wrong_name_that_sounds_like_ordinary_words_does_not_pass():
    task = next(story.task for story in scenarios().values() if story.task.procedure == "silence-other")
    opening, _name, _rest = Wording(task).model_answer().rpartition(task.own.name)
    assert graded(f"{opening} [Wotan|rot an]", task, leaning=-1).verdict != "pass"


def test_a_blur_that_decides_nothing_is_not_asked_for():
    assert graded(with_words(RUDDER_CALL, "Our rudder", "[Our|The] rudder"), RUDDER).verdict == "pass"


def test_east_has_no_head_start_over_west():
    task = changed(RUDDER, position={"lat": "54-34.5 N", "lon": "011-08.2 E"})
    call = with_words(Wording(task).model_answer(), "east", "[east|west]")
    assert "west" in heard(call, Request(task), leaning=-1).transcript


def test_a_refusal_in_a_dialogue_is_heard_and_does_not_pass():
    turn = next(turn for turn in dialogues()["contact"].play("src", None).turns[3:] if turn.points)
    draft = heard(with_words(turn.model, "OVER", "we refuse to wait\nOVER"), Request(turn.task, dialogue_turn=turn))
    assert "refuse" in draft.transcript
    assert grade_turn(turn, draft, "en").verdict != "pass"


def test_a_sure_mistake_fails_despite_a_blur_elsewhere():
    call = with_words(FIRE_CALL, "684", "6 [8|9] 4")
    assert graded(with_words(call, "DA4711", "DA4611"), FIRE).verdict == "fail"


@pytest.mark.parametrize(("leaning", "digit"), [(1, "5"), (-1, "9")])
@pytest.mark.parametrize("mmsi", ["211458000", "211498000"])
def test_the_right_digit_has_no_head_start(mmsi, leaning, digit):
    task = changed(RUDDER, own=RUDDER.to_dict()["own"] | {"mmsi": mmsi})
    call = with_words(RUDDER_CALL, "211458000", "2 1 1 4 [5|9] 8 0 0 0")
    transcript = heard(call, Request(task), leaning=leaning).transcript
    assert f"2114{digit}8000" in "".join(filter(str.isdigit, transcript))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        pytest.param("Feuer an Bord", "Feuer an Bord, gleich neben dem Schnabeltier", id="unknown word"),
        pytest.param("Rheinkilometer", "äh Rheinkilometer ähm", id="hesitations"),
        pytest.param("684", "648 Berichtigung Rheinkilometer 684", id="correction"),
        pytest.param("Feuer an Bord", "bei uns brennt die Kombüse", id="own words"),
    ],
)
def test_a_learners_own_ways_pass(old, new):
    result = graded(with_words(FIRE_CALL, old, new), FIRE)
    assert result.verdict == "pass", result.transcript


def test_a_correction_to_a_wrong_value_fails():
    assert graded(with_words(FIRE_CALL, "684", "684 Berichtigung Rheinkilometer 648"), FIRE).verdict == "fail"


def test_parts_of_the_message_may_come_in_another_order():
    *call, position, situation, request, closing = FIRE_CALL.splitlines()
    assert graded("\n".join([*call, request, situation, position, closing]), FIRE).verdict == "pass"


@pytest.mark.parametrize(("said", "verdict"), [("Joie de Vivre", "pass"), ("Szczecin", "fail")])
def test_a_foreign_name_is_told_from_another(said, verdict):
    task = changed(FIRE, own=FIRE.to_dict()["own"] | {"name": "Joie de Vivre"})
    assert graded(with_words(FIRE_CALL, "Eisvogel", said), task).verdict == verdict


@pytest.mark.parametrize(("said", "passes"), [("Hornissen im Steuerhaus", True), ("Tauben auf dem Dach", False)])
def test_an_instructors_own_situation_needs_no_training(said, passes):
    task = changed(FIRE, situation=[{"any_of": ["Wespennest", "Hornissen im Steuerhaus"]}])
    assert (graded(with_words(FIRE_CALL, "Feuer an Bord", said), task).verdict == "pass") is passes


@pytest.mark.parametrize("book", RULEBOOK_IDS)
def test_talk_that_is_no_call_is_asked_for_again(book):
    task = next(story.task for story in scenarios().values() if story.task.rulebook == book)
    assert graded("Hallo Oma, wir essen heute später", task).verdict == "unsure"
