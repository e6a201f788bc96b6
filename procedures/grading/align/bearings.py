"""Candidates for a bearing or compass point from a mark, and for a course and a speed."""

from collections.abc import Iterator

from procedures.grading.align.match import Match
from procedures.grading.align.values import ValueFinder, normal_value
from procedures.model.facts import FULL_CIRCLE
from procedures.text.reading import Term
from procedures.text.tokens import Gap

_POINTS = (
    "north",
    "north-northeast",
    "northeast",
    "east-northeast",
    "east",
    "east-southeast",
    "southeast",
    "south-southeast",
    "south",
    "south-southwest",
    "southwest",
    "west-southwest",
    "west",
    "west-northwest",
    "northwest",
    "north-northwest",
)
# In degrees: half the angle between two of the sixteen points.
_FITS_WITHIN = 11.25
_BEARING_DIGITS = 3
# Scores.
_PER_TOKEN_OF_POINT = 0.4
_COURSE_BY_POINT = 1.0


def _degrees_of(direction: str) -> float | None:
    if direction in _POINTS:
        return _POINTS.index(direction) * FULL_CIRCLE / len(_POINTS)
    if direction.isdigit() and int(direction) <= FULL_CIRCLE:
        return int(direction)
    return None


def fitted(said: str, expected: str) -> str:
    """Return the expected direction if what was said fits it: a bearing a compass point, or a point a bearing."""
    one = _degrees_of(said)
    other = _degrees_of(expected)
    if one is None or other is None or said.isdigit() == expected.isdigit():
        return said
    apart = abs(one - other)
    return expected if min(apart, FULL_CIRCLE - apart) <= _FITS_WITHIN else said


class BearingFinder(ValueFinder):
    """Finds directions, courses and speeds. A direction's value is a compass point, or degrees from the mark."""

    def matches(self) -> Iterator[Match]:
        """Yield every candidate."""
        if "direction" in self._expected:
            yield from self._compass_points()
            yield from self._bearings()
        if "course" in self._expected:
            yield from self._courses()
        if "speed" in self._expected:
            yield from self._speeds()

    def _compass_points(self) -> Iterator[Match]:
        for tag in ("direction", "along"):
            for term in self._reading.terms(tag):
                if tag == "direction" or self._expected["direction"] in ("above", "below", ""):
                    value = fitted(self._seen_from_the_mark(term), self._expected["direction"])
                    yield Match("direction", term.start, term.end, _PER_TOKEN_OF_POINT * (term.end - term.start), value)

    def _seen_from_the_mark(self, point: Term) -> str:
        """A lighthouse that is "east of us" has the ship to its west."""
        if point.value in _POINTS and self._reading.term(point.end, "of-us"):
            return _POINTS[_POINTS.index(point.value) - len(_POINTS) // 2]
        return point.value

    def _angles(self) -> Iterator[tuple[int, int, int]]:
        """Yield each number that can be an angle: its start, its end with any unit, and its degrees."""
        reading = self._reading
        for start, end, said in reading.short_numbers:
            if said.isdigit() and len(said) <= _BEARING_DIGITS and not reading.is_fraction(start):
                after = reading.skip(end, "degrees", "true")
                if after > end or not reading.term(end, "miles", "cables", "counted"):
                    yield start, after, int(said)

    def _bearings(self) -> Iterator[Match]:
        reading = self._reading
        if not (reading.terms("bearing") or reading.terms("degrees") or reading.terms("true")):
            return
        for start, end, degrees in self._angles():
            label = reading.term_before(reading.skip_back(start, "label-filler", "true"), "bearing")
            has_unit = reading.term_before(end, "degrees", "true") is not None
            is_from_mark = reading.term(end, "of", "direction") or self._is_beside_distance(start, end)
            if reading.term_before(reading.skip_back(start, "label-filler"), "course", "wind"):
                continue
            if not (label or (has_unit and is_from_mark)):
                continue
            if self._runs_to_the_mark(label.start if label else start, end) and degrees <= FULL_CIRCLE:
                degrees += FULL_CIRCLE // 2
                degrees %= FULL_CIRCLE
            value = fitted(_plain_angle(degrees), self._expected["direction"])
            yield self._fact("direction", label.start if label else start, end, value)

    def _is_beside_distance(self, start: int, end: int) -> bool:
        reading = self._reading
        if reading.term_before(reading.skip_back(start, "small"), "miles", "cables"):
            return True
        number = reading.skip(end, "small", "position-label")
        return any(reading.term(after, "miles", "cables") for after, _ in reading.numbers_from(number))

    def _runs_to_the_mark(self, start: int, end: int) -> bool:
        """Tell "bearing 090 to the lighthouse" and "the lighthouse bears 090" from a bearing from the mark."""
        reading = self._reading
        if reading.term(end, "to-mark") and reading.gap(end) <= Gap.SPACE:
            return True
        return reading.term(start, "bears") is not None

    def _courses(self) -> Iterator[Match]:
        reading = self._reading
        expected = self._expected["course"]
        for start, end, degrees in self._angles():
            label = reading.term_before(reading.skip_back(start, "label-filler", "true"), "course")
            if label:
                yield self._fact("course", label.start, end, _plain_angle(degrees))
        for point in reading.terms("direction"):
            label = reading.term_before(reading.skip_back(point.start, "label-filler"), "course")
            if label:
                yield Match("course", label.start, point.end, _COURSE_BY_POINT, fitted(point.value, expected))

    def _speeds(self) -> Iterator[Match]:
        reading = self._reading
        for start, end, said in reading.short_numbers:
            before = reading.skip_back(start, "label-filler")
            label = reading.term_before(before, "speed")
            unit = reading.term(end, "knots")
            if (label or unit) and not reading.is_fraction(start) and not self._is_of_wind(start):
                first = label.start if label else start
                yield self._fact("speed", first, unit.end if unit else end, normal_value("speed", said))

    def _is_of_wind(self, start: int) -> bool:
        before = self._reading.skip_back(start, "small", "speed", "direction")
        return self._reading.term_before(before, "wind") is not None


def _plain_angle(degrees: int) -> str:
    return "0" if degrees == FULL_CIRCLE else str(degrees)
