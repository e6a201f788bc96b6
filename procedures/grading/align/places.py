"""Candidates for a position: kilometres, waterways, headings, distances and named places."""

from collections.abc import Iterator
from decimal import Decimal

from rapidfuzz.distance import OSA

from procedures.grading.align.match import UNREADABLE, Certainty, Match
from procedures.grading.align.values import UNITS, ValueFinder, normal_value
from procedures.model.facts import plain_number
from procedures.text.names import Likeness, place_name
from procedures.text.numbers import looks_like_number_word
from procedures.text.reading import Term
from procedures.text.speller import speller
from procedures.text.tokens import Gap, fold

_CABLES_A_MILE = 10
_METRES_A_KILOMETRE = 1000

# Scores.
_GARBLED_KM = 2.0
_PER_TOKEN_OF_TERM = 0.4
_RIGHT_NAME = 2.0
_PER_TOKEN_OF_NAME = 0.1
_PER_TYPO = 0.3
_OTHER_NAME = 0.2


class PlaceFinder(ValueFinder):
    """Finds the parts of a position, except coordinates."""

    def matches(self) -> Iterator[Match]:
        """Yield every candidate."""
        yield from self._kilometres()
        yield from self._worded_values()
        yield from self._names()
        for start, end, said in self._reading.short_numbers:
            if match := self._measure(start, end, said):
                yield match

    def _kilometres(self) -> Iterator[Match]:
        reading = self._reading
        for label, _, end, said in self._numbers_after("km"):
            yield self._fact("km", label.start, end, normal_value("km", said))
        for label in reading.terms("km"):
            garbled = label.end < reading.size and looks_like_number_word(reading.tokens[label.end].raw)
            if garbled and not reading.digits(label.end):
                yield Match("km", label.start, label.end + 1, _GARBLED_KM, UNREADABLE)
        for waterway in reading.terms("waterway"):
            for end, said in reading.numbers_from(waterway.end):
                if reading.gap(waterway.end) <= Gap.SPACE and not reading.term(end, *UNITS):
                    yield self._fact("km", waterway.end, end, normal_value("km", said), Certainty.LIKELY)

    def _worded_values(self) -> Iterator[Match]:
        reading = self._reading
        for kind in ("heading", "waterway"):
            if kind not in self._expected:
                continue
            for term in reading.terms(kind):
                if not (kind == "heading" and self._is_of_other_traffic(term)):
                    yield Match(kind, term.start, term.end, _PER_TOKEN_OF_TERM * (term.end - term.start), term.value)
        for term in reading.terms("fraction"):
            if unit := reading.term(term.end, "miles"):
                yield self._fact("distance", term.start, unit.end, term.value)
            elif self._is_in_kilometres() and (unit := reading.term(term.end, "km")):
                yield self._fact("distance", term.start, unit.end, f"{term.value} km")

    def _is_in_kilometres(self) -> bool:
        return self._expected.get("distance", "").endswith("km")

    def _is_of_other_traffic(self, heading: Term) -> bool:
        """Return whether this is "die Talfahrt" and not one's own. "Eine Talschleusung" is what one asks for."""
        reading = self._reading
        if reading.term(heading.start, "locking") or reading.gap(heading.start) > Gap.SPACE:
            return False
        return reading.term_before(heading.start, "other-traffic") is not None

    def _names(self) -> Iterator[Match]:
        position = self._task.position
        if position is None:
            return
        for kind, name in (("waterway", position.waterway), ("landmark", position.of), ("place", position.place)):
            if name:
                yield from self._right_names(kind, name)
        if position.waterway:
            yield from self._waterways_joined_to_km(position.waterway)
        if position.place:
            yield from self._other_places()
        if position.of:
            yield from self._other_landmarks()

    def _right_names(self, kind: str, name: str) -> Iterator[Match]:
        for start, found in place_name(name).find(self._reading).items():
            if kind == "waterway" and self._is_listed_word(start):
                continue
            value = self._expected[kind]
            if found.likeness == Likeness.DOUBTFUL:
                value = UNREADABLE
            score = _RIGHT_NAME + _PER_TOKEN_OF_NAME * (found.end - start) - _PER_TYPO * found.likeness
            yield Match(kind, start, found.end, score, value)

    def _is_listed_word(self, index: int) -> bool:
        """Return whether the vocabulary knows better: "Main" is no typo of "Rhein", nor the German "oder" a river."""
        reading = self._reading
        if reading.term(index, "waterway"):
            return True
        return bool(reading.term(index, "or")) and not reading.term(index + 1, "km")

    def _waterways_joined_to_km(self, waterway: str) -> Iterator[Match]:
        reading = self._reading
        for label in reading.terms("km"):
            if label.start == 0 or reading.tokens[label.start].separator not in ("", "-"):
                continue
            word = reading.tokens[label.start - 1].raw
            if word == "oder" or not speller().knows(word):
                mistyped = OSA.distance(word, fold(waterway)) == 1
                value = self._expected["waterway"] if mistyped else word
                yield Match("waterway", label.start - 1, label.start, _OTHER_NAME, value)

    def _other_places(self) -> Iterator[Match]:
        """Yield the unknown word after "im Raum" and the like."""
        reading = self._reading
        for region in reading.terms("region"):
            if region.end < reading.size and not speller().knows(reading.tokens[region.end].raw):
                yield Match("place", region.end, region.end + 1, _OTHER_NAME, reading.tokens[region.end].raw)

    def _other_landmarks(self) -> Iterator[Match]:
        """Yield the name after "miles south of" and the like."""
        reading = self._reading
        for direction in reading.terms("direction"):
            start = reading.skip(direction.end, "small")
            if start >= reading.size or not reading.term_before(direction.start, "miles"):
                continue
            opens_with_feature = reading.term(start, "feature")
            if not opens_with_feature and speller().knows(reading.tokens[start].raw):
                continue
            end = start + 1
            if opens_with_feature or reading.term(end, "feature"):
                end = min(end + 1, reading.size)
            yield Match("landmark", start, end, _OTHER_NAME, reading.quote(start, end))

    def _measure(self, start: int, end: int, said: str) -> Match | None:
        """Read a number and then its unit: "4 nautical miles", "684 km"."""
        reading = self._reading
        has_leading_zero = said.startswith("0") and said[1:2].isdigit()
        if has_leading_zero or not reading.has_meaning(end) or reading.is_fraction(start):
            return None
        half = reading.term(end, "half")
        miles = reading.term(half.end if half else end, "miles")
        if miles:
            distance = Decimal(said)
            if half:
                distance += Decimal("0.5")
            return self._fact("distance", start, miles.end, plain_number(distance))
        if cables := reading.term(end, "cables"):
            return self._fact("distance", start, cables.end, plain_number(Decimal(said) / _CABLES_A_MILE))
        metres = reading.term(end, "metres")
        if metres and (self._is_in_kilometres() or reading.term(metres.end, "along")):
            return self._fact("distance", start, metres.end, f"{plain_number(Decimal(said) / _METRES_A_KILOMETRE)} km")
        km = reading.term(end, "km")
        if km is None or reading.digits(km.end) or reading.gap(end) > Gap.SPACE:
            return None
        if "distance" in self._expected or reading.term(km.end, "along"):
            return self._fact("distance", start, km.end, f"{said} km")
        return self._fact("km", start, km.end, normal_value("km", said), Certainty.GUESSED)
