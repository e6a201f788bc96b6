"""Candidates for a time of day."""

from collections.abc import Iterator

from procedures.grading.align.match import Certainty, Match
from procedures.grading.align.values import (
    DATE_TIME_DIGITS,
    TIME_DIGITS,
    UNITS,
    ValueFinder,
    is_clock_time,
    normal_value,
)
from procedures.model.rulebook import rulebook
from procedures.text.reading import Term
from procedures.text.tokens import Gap

_HOUR_DIGITS = 2
_MINUTE_DIGITS = 2
_NOON = 12
# Marks a time at sea that is not given in UTC.
LOCAL = " local"


class TimeFinder(ValueFinder):
    """Finds times: before a word such as "Uhr" or "UTC", with a colon, or after a word such as "um"."""

    def matches(self) -> Iterator[Match]:
        """Yield every candidate."""
        for start, end, said in self._reading.short_numbers:
            if not self._reading.is_fraction(start):
                yield from self._times(start, end, said.replace(".", ""), has_point="." in said)

    def _times(self, start: int, end: int, digits: str, *, has_point: bool) -> Iterator[Match]:
        reading = self._reading
        clock = reading.term(end, "clock")
        label = reading.term_before(reading.skip_back(start, "label-filler"), "local-time")
        if label and not clock and len(digits) == TIME_DIGITS and self._is_at_sea():
            yield self._fact("time", label.start, end, digits + LOCAL)
        elif clock and reading.gap(end) <= Gap.PAUSE:
            if len(digits) <= _HOUR_DIGITS:
                yield from self._hour_and_minutes(start, digits, clock)
            elif len(digits) <= DATE_TIME_DIGITS:
                yield self._before_clock_word(start, digits, clock)
        elif _HOUR_DIGITS < len(digits) <= TIME_DIGITS and not reading.term(end, *UNITS):
            value = normal_value("time", digits)
            if end == start + 2 and reading.tokens[start + 1].separator == ":":
                yield self._fact("time", start, end, value)
            elif reading.term_before(start, "clock-label") and is_clock_time(value) and "time" in self._expected:
                looks_like_time = len(digits) == TIME_DIGITS or has_point or end > start + 1
                if looks_like_time or value == self._expected["time"]:
                    yield self._fact("time", start, end, value, Certainty.LIKELY)

    def _before_clock_word(self, start: int, digits: str, clock: Term) -> Match:
        """Read "1730 UTC"."""
        reading = self._reading
        value = normal_value("time", digits)
        if reading.tokens[clock.start].word == "pm":
            value = _after_noon(value[:_HOUR_DIGITS]) + value[_HOUR_DIGITS:]
        end = reading.skip(clock.end, "clock", most=1)
        if self._is_at_sea() and reading.term_before(end, "local-time"):
            value += LOCAL
        return self._fact("time", start, end, value)

    def _is_at_sea(self) -> bool:
        return rulebook(self._task.rulebook).at_sea

    def _hour_and_minutes(self, start: int, hour: str, clock: Term) -> Iterator[Match]:
        """Read "17 Uhr" and "17 Uhr 30"."""
        reading = self._reading
        word = reading.tokens[clock.start].word
        if word in ("hours", "hrs"):  # a duration
            return
        if word == "pm":
            hour = _after_noon(hour)
        hour = hour.zfill(_HOUR_DIGITS)
        numbers = []
        if reading.tokens[clock.end - 1].word in ("uhr", "h") and reading.gap(clock.end) <= Gap.SPACE:
            numbers = list(reading.numbers_from(clock.end))
        for end, minutes in numbers:
            if len(minutes) <= _MINUTE_DIGITS:
                yield self._fact("time", start, end, hour + minutes.zfill(_MINUTE_DIGITS))
        if not self._can_only_be_minutes(numbers):
            yield self._fact("time", start, clock.end, hour + "00")

    def _can_only_be_minutes(self, numbers: list[tuple[int, str]]) -> bool:
        if not numbers:
            return False
        _, shortest = numbers[0]
        last_end, _ = numbers[-1]
        return len(shortest) <= _MINUTE_DIGITS and not self._reading.term(last_end, *UNITS)


def _after_noon(hour: str) -> str:
    return str(int(hour) % _NOON + _NOON)
