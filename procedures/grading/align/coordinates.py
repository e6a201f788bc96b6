"""Candidates for a latitude or a longitude."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal

from procedures.grading.align.match import UNREADABLE, Match
from procedures.model.facts import HIGHEST_LATITUDE, HIGHEST_LONGITUDE, MINUTES_A_DEGREE, plain_number
from procedures.text.reading import Reading, Term
from procedures.text.tokens import Gap

_POINT = "."
_UNITS = ("degrees", "minutes", "seconds")
_MOST_TOKENS = 32
_LONGEST_NUMBER = 11
_DEGREE_DIGITS = {"lat": 2, "lon": 3}
_HIGHEST = {"lat": HIGHEST_LATITUDE, "lon": HIGHEST_LONGITUDE}
_MINUTE_DIGITS = 2
_PLOTTED_WIDTHS = ([2, 2, 3], [3, 2, 3])
_STEPS_PER_TOKEN = 2
_STEPS_PER_MATCH = 10

# Scores.
_RIGHT = 8.0
_WRONG = 2.0
_WRONG_WITH_HEMISPHERE = 1.0
_WRONG_WITH_MINUTES = 2.0
# Leaving out "or west" would otherwise make the position right.
_CONTRADICTORY = 4.0
_FULL_WIDTH = 0.3
_IMPOSSIBLE = -0.5
_PER_TOKEN = 0.01


def coordinate_value(written: str) -> str:
    """Return a task's "011-08.20 E" in the form in which coordinates are compared."""
    degrees, rest = written.split("-")
    minutes, hemisphere = rest.split()
    return f"{int(degrees)}-{plain_number(Decimal(minutes))} {hemisphere}"


@dataclass
class _Coordinate:
    """A coordinate as far as it has been read."""

    units: dict[str, str] = field(default_factory=dict)
    groups: list[str] = field(default_factory=list)  # digits that no unit has followed yet
    hemisphere: str = ""
    contradictory: bool = False
    correcting: bool = False

    def close(self, unit: str) -> None:
        """Give the pending digits their unit."""
        said = "".join(self.groups)
        if said.startswith(_POINT):  # "34 minutes decimal 5"
            said = self.units.pop(unit, "") + said
        if self.units.get(unit, said) != said and not self.correcting:
            self.contradictory = True
        self.units[unit] = said
        self.groups = []

    def close_without_units(self) -> None:
        """Take the pending digits for degrees and minutes, if they can be read so."""
        parts = self.degrees_and_minutes()
        if self.groups and parts:
            self.units["degrees"], self.units["minutes"] = parts
            self.groups = []

    def set_hemisphere(self, hemisphere: str) -> None:
        if self.hemisphere not in ("", hemisphere) and not self.correcting:
            self.contradictory = True
        self.hemisphere = hemisphere

    def start_again(self, *, correcting: bool, alternative: bool) -> None:
        """Drop the pending digits at a correction, an "or" or a repeat."""
        self.correcting = correcting
        if self.groups and alternative:
            self.contradictory = True
        self.groups = []

    def degrees_and_minutes(self) -> tuple[str, str] | None:
        minutes = self.units.get("minutes", "")
        if "degrees" not in self.units:
            return _parted(self.groups or [minutes])
        pending = "".join(self.groups)
        if "minutes" in self.units and pending.isdigit() and not self.correcting:
            return None
        if pending.startswith(_POINT):
            return self.units["degrees"], minutes + pending
        return self.units["degrees"], pending or minutes


def _parted(groups: list[str]) -> tuple[str, str] | None:
    """Part digits that have no units into degrees and minutes."""
    if groups.count(_POINT) == 2:  # "54.34.5"
        groups = groups.copy()
        groups.remove(_POINT)
    if _is_as_plotted(groups):
        return groups[0], groups[1] + _POINT + groups[2]
    whole = groups
    if _POINT in groups:
        whole = groups[: groups.index(_POINT)]
    digits, _, fraction = "".join(groups).partition(_POINT)
    width = _MINUTE_DIGITS
    if len(whole) == 2 and len(whole[0]) > 1 and len(whole[1]) == 1:  # "54 4"
        width = 1
    only_degrees = len(digits) <= width or (len(whole) == 1 and len(digits) == _DEGREE_DIGITS["lon"])
    if only_degrees:
        if not fraction:
            return None
        return digits + _POINT + fraction, ""
    minutes = digits[-width:]
    if fraction:
        minutes += _POINT + fraction
    return digits[:-width], minutes


def _is_as_plotted(groups: list[str]) -> bool:
    """Return whether these are degrees, minutes and thousandths, as a plotter shows them: "54 21 300"."""
    return [len(group) for group in groups] in _PLOTTED_WIDTHS


def is_impossible(kind: str, value: str) -> bool:
    """Return whether no place has this latitude or longitude. Without minutes, a longitude may be a bearing."""
    degrees, _, rest = value.rstrip(UNREADABLE).partition("-")
    minutes, _, hemisphere = rest.partition(" ")
    if not hemisphere or (minutes == "0" and len(degrees) > _DEGREE_DIGITS["lat"]):
        return False
    return Decimal(minutes) >= MINUTES_A_DEGREE or (int(degrees), Decimal(minutes)) > (_HIGHEST[kind], 0)


def coordinate_matches(reading: Reading, expected: dict[str, str]) -> Iterator[Match]:
    """Yield every stretch that can be read as a coordinate."""
    if not (reading.terms("hemisphere") or reading.terms("degrees")):
        return
    for start in range(reading.size):
        prefix = reading.term(start, "hemisphere")
        if (prefix and reading.digits(prefix.end)) or (reading.digits(start) and not reading.is_fraction(start)):
            for end, coordinate in _readings(reading, start, prefix):
                reading.budget.spend(_STEPS_PER_MATCH)
                if match := _match(start, end, coordinate, expected):
                    yield match


def _readings(reading: Reading, start: int, prefix: Term | None) -> Iterator[tuple[int, _Coordinate]]:
    """Yield each place where the coordinate may end, with what has been read by then."""
    coordinate = _Coordinate()
    index = start
    if prefix:
        index = prefix.end
        coordinate.hemisphere = prefix.value
    while index < min(reading.size, start + _MOST_TOKENS) and reading.budget.spend(_STEPS_PER_TOKEN):
        token = reading.tokens[index]
        if token.digits:
            if coordinate.groups and reading.digits(index - 1) and not reading.may_continue_number(index):
                return
            if token.separator in (".", ",") and index > start:
                coordinate.groups.append(_POINT)
            coordinate.groups.append(token.digits)
            index += 1
            if prefix or "degrees" in coordinate.units:
                yield index, coordinate
            coordinate.groups[-1] = token.lead
        elif hemisphere := reading.term(index, "hemisphere"):
            if prefix:
                return
            coordinate.set_hemisphere(hemisphere.value)
            index = hemisphere.end
            yield index, coordinate
            # Only a correction, a second thought or the minutes may follow the hemisphere.
            if not reading.term(index, "correction", "or") and ("minutes" in coordinate.units or coordinate.groups):
                return
            coordinate.close_without_units()
        elif unit := _unit_at(reading, index):
            if not coordinate.groups:
                return
            coordinate.close(unit)
            index += 1
            if unit != "degrees":
                yield index, coordinate
        elif reading.term(index, "decimal"):
            coordinate.groups.append(_POINT)
            index += 1
        elif link := reading.term(index, "correction", "or", "repeat"):
            coordinate.start_again(
                correcting=bool(reading.term(index, "correction")), alternative=bool(reading.term(index, "or"))
            )
            index = link.end
        elif token.word in ("and", "und") and token.gap <= Gap.PAUSE and "degrees" in coordinate.units:
            index += 1
        else:
            return


def _unit_at(reading: Reading, index: int) -> str | None:
    for unit in _UNITS:
        if reading.term(index, unit):
            return unit
    return None


def _match(start: int, end: int, coordinate: _Coordinate, expected: dict[str, str]) -> Match | None:
    parts = coordinate.degrees_and_minutes()
    if parts is None:
        return None
    degrees, minutes = parts
    if not (coordinate.hemisphere or (minutes and "degrees" in coordinate.units)):
        return None
    seconds = coordinate.units.get("seconds", "0")
    written_width = len(degrees.partition(_POINT)[0])
    if written_width > _DEGREE_DIGITS["lon"] or not all(map(_is_number, (degrees, minutes or "0", seconds))):
        return None

    whole_degrees, fraction = divmod(Decimal(degrees), 1)
    all_minutes = fraction * 60 + Decimal(minutes or "0") + Decimal(seconds) / 60
    value = f"{whole_degrees}-{plain_number(all_minutes)} {coordinate.hemisphere}"
    if coordinate.hemisphere:
        is_longitude = coordinate.hemisphere in "EW"
    else:
        is_longitude = len(degrees) == _DEGREE_DIGITS["lon"] or expected.get("lon", "").startswith(f"{whole_degrees}-")
    kind = "lon" if is_longitude else "lat"
    width = _DEGREE_DIGITS[kind]
    if coordinate.contradictory or (written_width > width and not degrees.startswith("0")):
        value += UNREADABLE

    bonus = 0.0
    if coordinate.contradictory and kind in expected:
        bonus += _CONTRADICTORY
    if written_width == width:
        bonus += _FULL_WIDTH
    bonus += _PER_TOKEN * (end - start)
    score = _RIGHT
    if value != expected.get(kind):
        score = _score_of_wrong(coordinate.hemisphere, minutes)
        if is_impossible(kind, value):
            score += _IMPOSSIBLE
    return Match(kind, start, end, score + bonus, value, has_odd_width=written_width != width)


def _is_number(said: str) -> bool:
    return len(said) <= _LONGEST_NUMBER and said.replace(_POINT, "", 1).isdigit()


def _score_of_wrong(hemisphere: str, minutes: str) -> float:
    score = _WRONG
    if hemisphere:
        score += _WRONG_WITH_HEMISPHERE
    if minutes:
        score += _WRONG_WITH_MINUTES
    return score
