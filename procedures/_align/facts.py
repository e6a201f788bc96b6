"""Candidates for the message's values: kilometres, bearings, times, channels and head counts."""

import re
from collections.abc import Iterator
from decimal import Decimal

from procedures._align.coordinates import coordinate_matches, coordinate_value
from procedures._align.match import Match, Standing
from procedures._facts import plain_number
from procedures._read.names import Likeness, place_name
from procedures._read.reading import Reading
from procedures._read.speller import speller
from procedures._read.text import Gap, fold
from procedures._read.vocabulary import vocabulary
from procedures._task import Task

_CLOCK_TIME = re.compile(r"([01]\d|2[0-3])[0-5]\d")
_UNITS = ("counted", "persons", "some-persons", "miles")


def expected_values(task: Task) -> dict[str, str]:
    """The task's facts, by kind, in the form in which they are compared."""
    values = {
        "time": task.time and task.time.replace(":", ""),
        "persons": task.persons and str(task.persons),
        "channel": task.channel and str(task.channel),
    }
    if position := task.position:
        waterway = position.waterway
        values |= {
            "km": None if position.km is None else plain_number(position.km),
            "waterway": waterway and (vocabulary().value_of("waterway", fold(waterway)) or waterway),
            "heading": position.heading,
            "lat": position.lat and coordinate_value(position.lat),
            "lon": position.lon and coordinate_value(position.lon),
            "distance": None if position.distance_nm is None else plain_number(position.distance_nm),
            "direction": position.direction,
            "landmark": position.of,
            "place": position.place,
        }
    return {kind: value for kind, value in values.items() if value}


def normal_value(kind: str, said: str) -> str:
    if kind == "time":
        digits = said.replace(".", "")
        # Six digits are a date-time group, whose first two are the day.
        return digits[2:] if len(digits) == 6 else digits.zfill(4) if len(digits) == 3 else digits
    whole, _, fraction = said.partition(".")
    fraction = fraction.rstrip("0")
    return (whole.lstrip("0") or "0") + ("." + fraction if fraction else "")


def is_clock_time(said: str) -> bool:
    return _CLOCK_TIME.fullmatch(said) is not None


class FactFinder:
    def __init__(self, reading: Reading, task: Task, expected: dict[str, str]) -> None:
        self._reading = reading
        self._position = task.position
        self._expected = expected

    def matches(self) -> Iterator[Match]:
        yield from coordinate_matches(self._reading, self._expected)
        yield from self._labelled_numbers()
        yield from self._worded_values()
        yield from self._names()
        for start, token in enumerate(self._reading.tokens):
            if token.digits:
                yield from self._bare_numbers(start)
                for end, said in self._reading.numbers_from(start):
                    if not self._reading.is_fraction(start):
                        yield from self._times(start, end, said)
                        yield from self._measures(start, end, said)
                    yield from self._head_counts(start, end, said)

    def _fact(self, kind: str, start: int, end: int, value: str, standing: Standing = Standing.PLAIN) -> Match:
        expected = self._expected.get(kind, "")
        score = (
            5.0
            if value == expected
            else 0.2
            if standing == Standing.GUESSED
            else 2.0 + 0.4 * (len(value) == len(expected))
        )
        # Parting a run of digits has its price, or every number would count as two.
        score -= 2.1 * self._reading.continues_number(start)
        # Where digits can be parted in two ways, the way that follows the punctuation wins.
        score += 0.05 * (self._reading.gap(start) + self._reading.gap(end)) + 0.01 * (end - start)
        return Match(kind, start, end, score, value, standing=standing)

    def _labelled_numbers(self) -> Iterator[Match]:
        """A label, then its number: "Kilometer 684", "Kanal 16", "Personen an Bord: 3"."""
        reading = self._reading
        for kind, tag, longest in (
            ("km", "km", 14),
            ("channel", "channel", 4),
            ("persons", "persons", 3),
            ("persons", "on-board", 3),
            ("persons", "we-are", 2),
        ):
            for label in reading.terms(tag):
                first = reading.skip(label.end, "on-board", "label-filler")
                for end, said in reading.numbers_from(first):
                    if len(said) > longest or (kind == "persons" and not self._ends_head_count(label.end, first, end)):
                        continue
                    standing = Standing.GUESSED if tag == "we-are" else Standing.PLAIN
                    match = self._fact(kind, label.start, end, normal_value(kind, said), standing)
                    match.score -= 0.6 * (kind == "persons")
                    yield match
                if kind == "km" and first < reading.size and self._is_garbled_number(first):
                    yield Match("km", label.start, first + 1, 2.0, "?")
        for waterway in reading.terms("waterway"):
            for end, said in reading.numbers_from(waterway.end):
                if reading.gap(waterway.end) <= Gap.SPACE and not reading.term(end, *_UNITS):
                    yield self._fact("km", waterway.end, end, normal_value("km", said), Standing.LIKELY)

    def _ends_head_count(self, label_end: int, first: int, end: int) -> bool:
        reading = self._reading
        has_own_unit = reading.gap(end) <= Gap.SPACE and reading.term(end, *_UNITS, "clock", "subset", "km")
        return not has_own_unit and reading.gap(first) < Gap.STOP and reading.gap(label_end) < Gap.STOP

    def _is_garbled_number(self, index: int) -> bool:
        word = self._reading.tokens[index].raw
        return not self._reading.digits(index) and bool(re.search("hund|zig|tausend", word))

    def _worded_values(self) -> Iterator[Match]:
        reading = self._reading
        for kind in ("heading", "waterway", "direction"):
            for term in reading.terms(kind) if kind in self._expected else ():
                others = (
                    kind == "heading"
                    and reading.term_before(term.start, "other-traffic")
                    and reading.gap(term.start) <= Gap.SPACE
                )
                if not others:
                    yield Match(kind, term.start, term.end, 0.4 * (term.end - term.start), term.value)
        for term in reading.terms("party"):
            yield self._fact("persons", term.start, term.end, term.value)
        for term in reading.terms("fraction"):
            if unit := reading.term(term.end, "miles"):
                yield self._fact("distance", term.start, unit.end, term.value)

    def _names(self) -> Iterator[Match]:
        reading, position = self._reading, self._position
        if position is None:
            return
        for kind, name in (("waterway", position.waterway), ("landmark", position.of), ("place", position.place)):
            for start, found in place_name(name).find(reading).items() if name else ():
                # "Main" is not a typo of "Rhein", nor the German "oder" a river.
                listed = kind == "waterway" and (
                    reading.term(start, "waterway") or (reading.term(start, "or") and not reading.term(start + 1, "km"))
                )
                if not listed:
                    value = "?" if found.likeness == Likeness.DOUBTFUL else self._expected[kind]
                    yield Match(kind, start, found.end, 2.0 + 0.1 * (found.end - start) - 0.3 * found.likeness, value)
        for label in reading.terms("km") if position.waterway else ():
            joined = label.start and reading.tokens[label.start].separator in ("", "-")
            word = reading.tokens[label.start - 1].raw
            if joined and (word == "oder" or not speller().knows(word)):
                yield Match("waterway", label.start - 1, label.start, 0.2, word)
        for direction in reading.terms("direction") if position.of else ():
            start = reading.skip(direction.end, "small")
            if (
                start < reading.size
                and reading.term_before(direction.start, "miles")
                and (reading.term(start, "feature") or not speller().knows(reading.tokens[start].raw))
            ):
                end = start + 1 + bool(reading.term(start, "feature") or reading.term(start + 1, "feature"))
                yield Match(
                    "landmark", start, min(end, reading.size), 0.2, reading.quote(start, min(end, reading.size))
                )

    def _times(self, start: int, end: int, said: str) -> Iterator[Match]:
        reading = self._reading
        digits = said.replace(".", "")
        clock = reading.term(end, "clock") if reading.gap(end) <= Gap.PAUSE else None
        word = reading.tokens[end].word if clock else ""
        if clock and len(digits) <= 2 and word not in ("hours", "hrs"):
            yield from self._hour_and_minutes(
                start, clock.end, str(int(digits) % 12 + 12 if word == "pm" else digits).zfill(2)
            )
        elif clock and len(digits) in (3, 4, 5, 6):
            value = normal_value("time", said)
            if word == "pm":
                value = str(int(value[:2]) % 12 + 12) + value[2:]
            yield self._fact("time", start, reading.skip(clock.end, "clock", most=1), value)
        elif len(digits) in (3, 4) and not reading.term(end, *_UNITS):
            value = normal_value("time", said)
            has_colon = end == start + 2 and reading.tokens[start + 1].separator == ":"
            labelled = reading.term_before(start, "clock-label") and is_clock_time(value) and "time" in self._expected
            if has_colon or (
                labelled and (len(digits) == 4 or "." in said or value == self._expected["time"] or end > start + 1)
            ):
                yield self._fact("time", start, end, value, Standing.PLAIN if has_colon else Standing.LIKELY)

    def _hour_and_minutes(self, start: int, after: int, hour: str) -> Iterator[Match]:
        reading = self._reading
        minutes_follow = reading.tokens[after - 1].word in ("uhr", "h") and reading.gap(after) <= Gap.SPACE
        numbers = list(reading.numbers_from(after)) if minutes_follow else []
        for end, minutes in numbers:
            if len(minutes) <= 2:
                yield self._fact("time", start, end, hour + minutes.zfill(2))
        if not numbers or len(numbers[0][1]) > 2 or reading.term(numbers[-1][0], *_UNITS):
            yield self._fact("time", start, after, hour + "00")

    def _measures(self, start: int, end: int, said: str) -> Iterator[Match]:
        """A number, then its unit: "4 nautical miles", "684 km"."""
        reading = self._reading
        if len(said) > 7 or (said.startswith("0") and said[1:2].isdigit()):
            return
        half = reading.term(end, "half")
        if unit := reading.term(half.end if half else end, "miles"):
            yield self._fact("distance", start, unit.end, plain_number(Decimal(said) + Decimal("0.5" if half else 0)))
        elif (unit := reading.term(end, "km")) and not reading.digits(unit.end) and reading.gap(end) <= Gap.SPACE:
            if "distance" in self._expected:
                yield self._fact("distance", start, unit.end, f"{said} km")
            else:
                yield self._fact("km", start, unit.end, normal_value("km", said), Standing.GUESSED)

    def _head_counts(self, start: int, end: int, said: str) -> Iterator[Match]:
        reading = self._reading
        if len(said) > 4 or not said.isdigit() or reading.gap(end) == Gap.STOP:
            return
        value = normal_value("persons", said)
        if reading.is_fraction(start) and value != self._expected.get("persons"):
            return
        noun = reading.term(end, "persons", "some-persons")
        after = noun.end if noun else end
        place = (
            reading.term(reading.skip(after, "label-filler", most=1), "on-board")
            if reading.gap(after) <= Gap.SPACE
            else None
        )
        place = place or reading.term(after, "on-board")
        if not (noun or place):
            return
        last = place.end if place else after
        aboard = place or reading.term_before(reading.skip_back(start, "label-filler"), "on-board", "we-are")
        if self._is_subset(start, last, whole_crew=bool(place) and value != "1"):
            if not reading.is_fraction(start):
                yield Match("count", start, after, -0.5 if reading.continues_number(start) else 0.5)
        elif noun and not reading.term(end, "persons"):
            yield self._fact("some-persons", start, last, value)
        else:
            standing = Standing.PLAIN if aboard else Standing.ASIDE if value == "1" else Standing.LIKELY
            yield self._fact("persons", start, last, value, standing)

    def _is_subset(self, start: int, end: int, *, whole_crew: bool) -> bool:
        reading = self._reading
        if reading.term_before(start, "subset-before") and reading.gap(start) <= Gap.SPACE:
            return True
        for index in range(end, end + (1 if whole_crew else 4)):
            if reading.gap(index) > Gap.SPACE or reading.digits(index):
                break
            if reading.term(index, "subset"):
                return True
            if not (reading.is_small(index) or reading.term(index, "degree-word")):
                break
        return False

    def _bare_numbers(self, start: int) -> Iterator[Match]:
        """Numbers with no label. Inside a run of digits, one may only start for a good reason."""
        reading = self._reading
        opens_run = not reading.continues_number(start)
        known = {self._expected.get("km"), self._expected.get("time")}
        linked = reading.term_before(start, "repeat", "correction", "or")
        reached = start
        for end, said in reading.numbers_from(start):
            reached = end
            ends_run = not reading.continues_number(end)
            if reading.is_fraction(start):
                break
            right = normal_value("km", said) in known or said.replace(".", "") in known
            if right or (linked and said in self._expected.values()):
                yield Match("number", start, end, 3.0, said)
            elif "time" in self._expected and is_clock_time(said.replace(".", "")) and (opens_run or ends_run):
                yield Match("number", start, end, 1.0 if opens_run else -0.5, said)
            elif opens_run and (ends_run or linked):
                yield Match("number", start, end, 0.0, said)
            elif ends_run and self._stands_apart(start, end):
                yield Match("number", start, end, -0.5 if reading.term(end, "counted") else -1.5, said)
        while reading.continues_number(reached):
            reached += 1
        if opens_run:
            yield Match("count", start, max(reached, start + 1), -0.1)

    def _stands_apart(self, start: int, end: int) -> bool:
        reading = self._reading
        previous, first = reading.tokens[start - 1], reading.tokens[start]
        if reading.term(end, "counted") and reading.gap(end) <= Gap.SPACE:
            return True
        if len(previous.digits) >= 4 and len(first.digits) >= 3:
            return True
        names_a_thing = reading.gap(end) <= Gap.SPACE and (
            not reading.has_meaning(end) or reading.term(end, "ship-type")
        )
        set_off = len(previous.digits) > 1 or first.gap > previous.gap or previous.raw.isdigit() != first.raw.isdigit()
        return bool(names_a_thing) and set_off and end == start + 1
