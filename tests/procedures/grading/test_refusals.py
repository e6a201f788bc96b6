"""Help that is refused without a "no", and a count that is corrected in everyday words."""

import pytest

from procedures import grade
from procedures.grading.model_answer import Wording
from procedures.scenarios.library import scenario
from tests.support.calls import changed

SEA = changed(scenario("rudder-failure").task, help="any", persons=3)
INLAND = changed(scenario("eisvogel-fire").task, help="medical")


def verdict(task, old, new):
    call = Wording(task).model_answer()
    assert old in call
    return grade(task.to_dict(), call.replace(old, new)).verdict


@pytest.mark.parametrize(
    ("task", "sentence"),
    [
        (SEA, "We decline assistance"),
        (SEA, "We refuse any help"),
        (SEA, "We have turned down all assistance"),
        (SEA, "The skipper rejects help"),
        (SEA, "Assistance is neither needed nor wanted"),
        (INLAND, "Ärztliche Hilfe ist weder erforderlich noch gewünscht"),
        (INLAND, "Ärztliche Hilfe ist unerwünscht"),
        (INLAND, "Der Schiffsführer verweigert ärztliche Hilfe"),
    ],
)
def test_refused_help_never_passes(task, sentence):
    assert verdict(task, Wording(task).help(), sentence) != "pass"


@pytest.mark.parametrize(
    "sentence", ["The wheel refuses to turn, we need help", "Our position is declining we require assistance"]
)
def test_a_verb_of_refusing_that_is_about_something_else_fails_no_request(sentence):
    assert verdict(SEA, Wording(SEA).help(), sentence) != "fail"


@pytest.mark.parametrize(
    ("count", "expected"),
    [("3 persons on board, correction, make that 5", "fail"), ("5 persons on board, make that 3", "pass")],
)
def test_make_that_corrects_a_count(count, expected):
    assert verdict(SEA, "3 persons on board", count) == expected
