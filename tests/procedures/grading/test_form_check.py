"""The form check of calls that belong to no task."""

import pytest

from procedures.grading.form_check.checking import check_form
from procedures.grading.grader import LONGEST_CALL, grade_task
from procedures.grading.model_answer import Wording
from procedures.resources.errors import BadInputError
from procedures.scenarios.library import scenarios

SEA = (
    "pan pan pan pan pan pan all ships all ships all ships this is s/y blue moon blue moon blue moon "
    "delta kilo one two three four 211123450 3 miles south of Gedser our mast is down and the engine is dead over"
)
INLAND = (
    "Mayday Mayday Mayday, this is Sportboot Alte Liebe, Alte Liebe, Alte Liebe, DC 2233. "
    "Mayday Sportboot Alte Liebe DC 2233, Mosel km 12, wir sinken, brauchen Hilfe. Bitte kommen"
)


def test_every_model_answer_is_named_and_found_in_order_even_without_punctuation():
    for scenario in scenarios().values():
        task = scenario.task_for(1)
        call = " ".join(Wording(task).model_answer().lower().replace(", ", " ").split())
        guessed, result = check_form(call, task.rulebook, "de")
        assert guessed.rulebook == task.rulebook, call
        assert guessed.procedure == task.procedure, call
        assert result.verdict == "pass", call


@pytest.mark.parametrize(
    ("call", "usual_book", "named", "flaws"),
    [
        (SEA, "ubi", "src urgency", []),
        (SEA.replace("211123450", "21112345"), "src", "src urgency", ["error sender"]),
        (SEA.replace("blue moon ", "", 1), "src", "src urgency", ["error sender"]),
        (SEA.replace("all ships ", ""), "src", "src urgency", ["error addressee"]),
        (SEA + " and out", "src", "src urgency", ["error closing"]),
        (INLAND, "src", "ubi distress", []),
        (INLAND.replace("Liebe DC 2233", "Liebe DC 2238"), "ubi", "ubi distress", ["error message-header"]),
        (INLAND.replace("this is", "hier ist"), "ubi", "ubi distress", ["error this-is"]),
        (INLAND.replace("this is", "hier ist"), "ubi-classic", "ubi-classic distress", []),
        (INLAND.replace("this is ", ""), "ubi", "ubi distress", ["error this-is"]),
        (INLAND.replace("Mosel km 12, ", ""), "ubi", "ubi distress", ["error position"]),
        (INLAND.replace("Mosel km 12", "bei Cochem"), "ubi", "ubi distress", ["doubt position"]),
        (INLAND.replace("wir sinken", "alles doof"), "ubi", "ubi distress", ["doubt situation"]),
        (
            "Mayday Motorboot Nixe DK7125 this is Motorboot Otter DG2751 Mayday erhalten",
            "ubi",
            "ubi distress-ack",
            ["error phrase"],
        ),
        (
            "Mayday, 3x all stations, this is Bremen Rescue, Undine DE9321, silence fini",
            "src",
            "src distress-end",
            ["error time"],
        ),
        (
            "Schleuse Kostheim, hier ist Motoryacht Anna II, DA 1234, wir möchten schleusen, bitte kommen",
            "ubi",
            "ubi routine",
            [],
        ),
        (
            "Mayday all stations this is Motorboot Otter DG2751 received Mayday",
            "ubi",
            "ubi distress-ack",
            ["error casualty"],
        ),
        ("Albatros, silence detresse", "ubi", "ubi-classic silence-other", []),
    ],
)
def test_a_call_is_named_and_its_flaws_are_found(call, usual_book, named, flaws):
    task, result = check_form(call, usual_book, "en")
    assert f"{task.rulebook} {task.procedure}" == named
    assert [f"{each.severity} {each.element}" for each in result.findings if each.severity != "note"] == flaws


@pytest.mark.parametrize(
    "call",
    ["Mayday", "this is", "Mayday this is °", "pan pan this is", "silence fini", "Mayday relay hier ist Mayday 3x"],
)
def test_a_scrap_of_a_call_fails_without_made_up_facts(call):
    for book in ("ubi", "src"):
        result = check_form(call, book, "de").result
        assert result.verdict == "fail"
        messages = " ".join(finding.message.lower() for finding in result.findings)
        assert "qx" not in messages
        assert "0909" not in messages


@pytest.mark.parametrize("book", ["ubi", "src"])
def test_a_call_without_its_facts_shows_no_placeholder_and_passes_under_no_rulebook(book):
    call = "Pan Pan Pan Pan Pan Pan all stations this is Otter over"
    result = check_form(call, book, "de", is_fixed=True).result
    messages = " ".join(finding.message for finding in result.findings)
    assert result.verdict == "fail"
    assert "‹" not in messages
    assert "ubi-classic" not in messages


@pytest.mark.parametrize(
    "message",
    ["wir sinken", "wir sinken nicht", "das Boot vor uns sinkt", "wir wären fast gesunken", "das Feuer ist gelöscht"],
)
def test_the_same_words_are_read_as_they_are_with_a_task(message):
    call = INLAND.replace("wir sinken", message)
    guessed, checked = check_form(call, "ubi", "de")
    task = guessed.model_copy(update={"situation": ("fire" if "Feuer" in message else "sinking",)})
    assert checked.verdict == grade_task(task, call).verdict


@pytest.mark.parametrize("value", ["94 12 N 010 44 E", "54 61 N 010 44 E", "54 21 N 010 44 E at 2875 UTC"])
def test_a_value_that_cannot_exist_is_an_error(value):
    assert check_form(SEA.replace("3 miles south of Gedser", value), "src", "de").result.verdict == "fail"


def test_other_text_is_no_call():
    assert check_form("Wann ist die nächste Prüfung?", "ubi", "de") is None


@pytest.mark.parametrize("filler", ["a ", "1 ", "°&×", "kein Feuer ", "km 12 oder ", "Delta "])
def test_a_right_call_with_too_much_to_read_after_it_is_only_doubted(filler):
    call = (f"{INLAND} " + filler * LONGEST_CALL)[:LONGEST_CALL]
    result = check_form(call, "ubi", "de").result
    assert result.verdict == "unsure"
    assert result.score == 0


def test_a_wordy_call_is_read_to_its_end():
    call = INLAND.replace("Bitte kommen", "Wir liegen am rechten Ufer neben der Brücke. " * 25 + "Bitte kommen")
    assert check_form(call, "ubi", "de").result.verdict == "pass"
    assert check_form(f"{call} und Ende", "ubi", "de").result.verdict == "fail"


def test_an_overlong_text_is_refused():
    with pytest.raises(BadInputError, match="limit"):
        check_form("a" * (LONGEST_CALL + 1), "ubi", "de")
