"""Candidates for a date, so that its digits are taken for no time."""

from collections.abc import Iterator

from procedures.grading.align.match import Match
from procedures.grading.align.values import ValueFinder
from procedures.model.facts import DAYS_A_MONTH, MONTHS_A_YEAR
from procedures.text.reading import Term
from procedures.text.tokens import Gap

_YEAR_DIGITS = 4
_SHORT_YEAR_DIGITS = 2
_CENTURY = "20"
_DAY_DIGITS = 2
_SEPARATORS = (".", "/")
# A date explains its digits better than a wrong time does, and less well than the right one.
_DATE = 1.0


class DateFinder(ValueFinder):
    """Finds "14.08.2027", "2027-08-14", "3 June 2026" and "June 3rd". The value is YYYY-MM-DD, or MM-DD."""

    def matches(self) -> Iterator[Match]:
        """Yield every candidate."""
        for start, token in enumerate(self._reading.tokens):
            if token.digits and self._reading.digits(start + 1) and not self._reading.is_fraction(start):
                yield from self._in_figures(start)
        for month in self._reading.terms("month"):
            if not self._reading.term(month.start, "signal"):
                yield from self._with_month_name(month)

    def _in_figures(self, start: int) -> Iterator[Match]:
        reading = self._reading
        first = reading.digits(start)
        second = reading.digits(start + 1)
        third = reading.digits(start + 2)
        separator = reading.tokens[start + 1].separator
        if third and reading.tokens[start + 2].separator == separator and not reading.is_fraction(start + 3):
            if separator == "-" and len(first) == _YEAR_DIGITS:
                yield from self._date(start, start + 3, third, second, first)
            elif separator in _SEPARATORS and len(third) in (_SHORT_YEAR_DIGITS, _YEAR_DIGITS):
                yield from self._date(start, start + 3, first, second, _CENTURY + third[-_SHORT_YEAR_DIGITS:])
        elif separator == "." and self._is_day_and_month(start):
            yield from self._date(start, start + 2, first, second)

    def _is_day_and_month(self, start: int) -> bool:
        """Tell "vom 14.08. um" from the time "um 14.08"."""
        reading = self._reading
        has_last_point = reading.text[reading.tokens[start + 1].end :].startswith(".")
        return has_last_point and reading.term_before(start, "date-label") is not None

    def _with_month_name(self, month: Term) -> Iterator[Match]:
        reading = self._reading
        day = reading.skip_back(month.start, "ordinal", "of") - 1
        if self._day_at(day):
            yield from self._with_year(day, month.end, self._day_at(day), month.value)
        day = reading.skip(month.end, "small", most=1)
        if self._day_at(day) and reading.gap(month.end) <= Gap.SPACE:
            yield from self._with_year(month.start, reading.skip(day + 1, "ordinal"), self._day_at(day), month.value)

    def _day_at(self, index: int) -> str:
        in_words = self._reading.term(index, "day")
        return in_words.value if in_words else self._reading.digits(index)

    def _with_year(self, start: int, end: int, day: str, month: str) -> Iterator[Match]:
        yield from self._date(start, end, day, month)
        year = self._reading.digits(end)
        if len(year) == _YEAR_DIGITS and year.startswith(_CENTURY) and not self._reading.term(end + 1, "clock"):
            yield from self._date(start, end + 1, day, month, year)

    def _date(self, start: int, end: int, day: str, month: str, year: str = "") -> Iterator[Match]:
        if max(len(day), len(month)) > _DAY_DIGITS:
            return
        if not (1 <= int(day) <= DAYS_A_MONTH and 1 <= int(month) <= MONTHS_A_YEAR):
            return
        value = f"{int(month):02}-{int(day):02}"
        if year:
            value = f"{year}-{value}"
        expected = self._expected.get("date", "")
        # The year counts only where both give one.
        if expected and (expected.endswith(value) or value.endswith(expected)):
            value = expected
        match = self._fact("date", start, end, value)
        match.score += _DATE
        yield match
