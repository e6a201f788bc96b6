"""The values that a task expects, and the common ground of the finders that look for them."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterator

from procedures.grading.align.coordinates import coordinate_value
from procedures.grading.align.match import Certainty, Match
from procedures.model.facts import FULL_CIRCLE, Position, plain_number
from procedures.model.task import Task
from procedures.text.reading import Reading, Term
from procedures.text.tokens import fold
from procedures.text.vocabulary import vocabulary

_CLOCK_TIME = re.compile(r"([01]\d|2[0-3])[0-5]\d")
UNITS = ("counted", "persons", "some-persons", "miles", "cables")
TIME_DIGITS = 4
# A date-time group has two digits for the day before the time.
DATE_TIME_DIGITS = 6

# Scores.
_RIGHT = 5.0
_WRONG = 2.0
_WRONG_OF_RIGHT_LENGTH = 2.4
_WRONG_GUESS = 0.2
# Parting a run of digits has its price, or every number would count as two.
_INSIDE_RUN = -2.1
# Where digits can be parted in two ways, the way that follows the punctuation wins.
_PER_GAP = 0.05
_PER_TOKEN = 0.01


def expected_values(task: Task) -> dict[str, str]:
    """Return the task's facts, by kind, in the form in which they are compared."""
    values = {}
    if task.time:
        values["time"] = task.time.replace(":", "")
    if task.persons:
        values["persons"] = str(task.persons)
    if task.channel:
        values["channel"] = str(task.channel)
    if task.date:
        values["date"] = task.date
    if task.course is not None:
        values["course"] = str(task.course % FULL_CIRCLE)
    if task.speed_kn is not None:
        values["speed"] = plain_number(task.speed_kn)
    if task.position:
        values |= _position_values(task.position)
    return values


def open_values() -> dict[str, str]:
    """Return the kinds of fact that are sought where the task is unknown. No value is the expected one."""
    return dict.fromkeys(("time", "waterway", "heading", "direction"), "")


def _position_values(position: Position) -> dict[str, str]:
    values = {}
    if position.km is not None:
        values["km"] = plain_number(position.km)
    if position.waterway:
        values["waterway"] = vocabulary().value_of("waterway", fold(position.waterway)) or position.waterway
    if position.heading:
        values["heading"] = position.heading
    if position.lat:
        values["lat"] = coordinate_value(position.lat)
    if position.lon:
        values["lon"] = coordinate_value(position.lon)
    if position.distance_nm is not None:
        values["distance"] = plain_number(position.distance_nm)
    if position.distance_km is not None:
        values["distance"] = f"{plain_number(position.distance_km)} km"
    if position.bearing is not None:
        values["direction"] = str(position.bearing % FULL_CIRCLE)
    if position.direction:
        values["direction"] = position.direction
    if position.of:
        values["landmark"] = position.of
    if position.place:
        values["place"] = position.place
    return values


def normal_value(kind: str, said: str) -> str:
    """Return a number that was said in the form in which values of its kind are compared."""
    if kind == "time":
        digits = said.replace(".", "")
        if len(digits) == DATE_TIME_DIGITS:
            return digits[-TIME_DIGITS:]
        if len(digits) == TIME_DIGITS - 1:
            return "0" + digits
        return digits
    whole, _, fraction = said.partition(".")
    whole = whole.lstrip("0") or "0"
    fraction = fraction.rstrip("0")
    if fraction:
        return f"{whole}.{fraction}"
    return whole


def is_clock_time(said: str) -> bool:
    """Return whether these are the four digits of a time of day."""
    return _CLOCK_TIME.fullmatch(said) is not None


class ValueFinder(ABC):
    """Finds the candidates for some kinds of fact."""

    def __init__(self, reading: Reading, task: Task, expected: dict[str, str]) -> None:
        self._reading = reading
        self._task = task
        self._expected = expected

    @abstractmethod
    def matches(self) -> Iterator[Match]:
        """Yield every candidate."""

    def _numbers_after(self, tag: str) -> Iterator[tuple[Term, int, int, str]]:
        """Yield each label with its number's start, end and digits: "Kilometer 684", "Personen an Bord: 3"."""
        for label in self._reading.terms(tag):
            start = self._reading.skip(label.end, "on-board", "label-filler")
            for end, said in self._reading.numbers_from(start):
                yield label, start, end, said

    def _fact(self, kind: str, start: int, end: int, value: str, certainty: Certainty = Certainty.PLAIN) -> Match:
        reading = self._reading
        expected = self._expected.get(kind, "")
        if value == expected:
            score = _RIGHT
        elif certainty == Certainty.GUESSED:
            score = _WRONG_GUESS
        elif len(value) == len(expected):
            score = _WRONG_OF_RIGHT_LENGTH
        else:
            score = _WRONG
        if reading.continues_number(start):
            score += _INSIDE_RUN
        score += _PER_GAP * (reading.gap(start) + reading.gap(end)) + _PER_TOKEN * (end - start)
        return Match(kind, start, end, score, value, certainty=certainty)
