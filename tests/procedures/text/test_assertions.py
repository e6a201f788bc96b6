"""Only a plain assertion earns credit."""

from pathlib import Path

import pytest

from procedures import grade
from procedures.model.task import parse_task
from procedures.resources.errors import BadInputError
from tests.support.cases import read

GROUPS = read(Path(__file__).with_name("wordings") / "assertions.yaml")
# Every third group is enough for a quick run.
every_group = pytest.mark.parametrize(
    "group",
    [pytest.param(group, marks=[pytest.mark.thorough] if number % 3 else []) for number, group in enumerate(GROUPS)],
)
OWN = {"name": "Wanda", "call_sign": "DK3051"}
FIRE = {"rulebook": "src", "procedure": "distress", "own": OWN, "situation": ["fire"], "help": "any"}


@every_group
def test_a_plain_assertion_passes(group):
    for wording in group.get("right", []):
        assert grade(group["task"], group["call"].format(wording)).verdict == "pass", wording


@every_group
def test_anything_less_does_not_pass(group):
    for wording in group.get("misleading", []):
        assert grade(group["task"], group["call"].format(wording)).verdict != "pass", wording


@pytest.mark.parametrize(
    "message",
    [
        "marble fire on board we need help",
        "we have a fire on board flub can anybody help us",
        "the cabin is burning, garden, we need help toast",
    ],
)
def test_a_misheard_word_between_spoken_sentences_costs_nothing(message):
    call = f"mayday mayday mayday this is wanda wanda wanda dk3051 mayday wanda dk3051 {message} over"
    assert grade(FIRE, call).verdict == "pass"


@pytest.mark.parametrize("date", ["31.02.", "29.02.2027", "2027-04-31"])
def test_a_date_that_is_in_no_calendar_is_refused(date):
    with pytest.raises(BadInputError, match="date"):
        parse_task(FIRE | {"date": date})


def test_a_date_without_a_year_may_be_the_leap_day():
    assert parse_task(FIRE | {"date": "29.02."}).date == "02-29"
