"""How surely each place that was said is the position that the task asks for."""

from procedures.grading.align.match import UNREADABLE, Certainty
from procedures.grading.judge.case import Case
from procedures.grading.judge.said import Said, Surroundings
from procedures.text.negation import is_bare_not
from procedures.text.tokens import Gap

_PLACE_KINDS = ("km", "waterway", "heading", "lat", "lon", "distance", "direction", "landmark", "place")
# The kinds that fix a spot by themselves.
_ANCHORS = ("km", "distance", "landmark", "place")
# How many small words may stand between the values of one place.
_MOST_WORDS_BETWEEN = 2
# How many words before a place, or before a heading, may say whose it is.
_PLACE_REACH = 4
_HEADING_REACH = 3
# "Auf" stands this many words before the waterway in "auf dem Rhein".
_PREPOSITION_REACH = 2


class PlaceWeigher:
    """Neighbouring values make one place, and the words before it say whose place it is."""

    def __init__(self, case: Case, surroundings: Surroundings) -> None:
        self._case = case
        self._reading = case.reading
        self._surroundings = surroundings
        self._time_starts = {match.start for match in case.alignment.matches if match.kind == "time"}

    def weigh(self, said: list[Said]) -> None:
        """Set the certainty of the values of each place, and make a denied place or a destination unreadable."""
        places = [value for value in said if value.kind in _PLACE_KINDS]
        has_correction = any(value.link == "correction" for value in places)
        for group in self._groups(places):
            self._weigh_group(group)
            if self._is_destination(group[0]) or (not has_correction and self._is_denied(group[0])):
                for value in group:
                    value.value = UNREADABLE

    def _groups(self, places: list[Said]) -> list[list[Said]]:
        groups: list[list[Said]] = []
        for value in places:
            if groups and self._belong_together(groups[-1][-1], value):
                groups[-1].append(value)
            else:
                groups.append([value])
        return groups

    def _belong_together(self, first: Said, second: Said) -> bool:
        reading = self._reading
        between = range(first.end, second.start)
        if len(between) > _MOST_WORDS_BETWEEN or not all(reading.is_small(index) for index in between):
            return False
        if first.kind == "direction":
            return True
        return not any(reading.term(index, "elsewhere") or reading.gap(index) >= Gap.STOP for index in between)

    def _weigh_group(self, group: list[Said]) -> None:
        anchored = any(value.kind in _ANCHORS for value in group)
        has_direction = any(value.kind == "direction" for value in group)
        certainty = self._certainty_of_place(group)
        for value in group:
            value.certainty = max(value.certainty, certainty)
            if value.kind == "heading":
                beside_position = anchored and certainty < Certainty.ASIDE
                value.certainty = self._certainty_of_heading(value, beside_position)
            elif value.kind == "waterway" and not anchored:
                value.certainty = self._certainty_of_lone_waterway(value)
            elif value.kind == "direction" and not anchored:
                value.kind = "compass-point"
            elif value.kind in ("distance", "landmark") and not has_direction:
                value.certainty = max(value.certainty, Certainty.GUESSED)

    def _is_destination(self, place: Said) -> bool:
        return place.kind != "heading" and self._reading.term_before(place.start, "destination") is not None

    def _is_denied(self, place: Said) -> bool:
        before = self._reading.skip_back(place.start, "small", "position-label") - 1
        if before < 0 or before in self._case.explained:
            return False
        if any(self._reading.gap(index + 1) > Gap.SPACE for index in range(before, place.start)):
            return False
        return is_bare_not(self._reading, before)

    def _certainty_of_place(self, group: list[Said]) -> Certainty:
        reading = self._reading
        if self._opens_range(group[-1]):
            return Certainty.ASIDE
        certainty = Certainty.PLAIN
        if self._surroundings.is_relayers_own(group[0].start):
            certainty = Certainty.LIKELY
        for index in self._surroundings.words_before(group[0].start, _PLACE_REACH):
            if reading.term(index, "position-label"):
                break
            if reading.term(index, "elsewhere"):
                return Certainty.ASIDE
            if index not in self._case.explained and not reading.is_small(index):
                certainty = Certainty.LIKELY
        return certainty

    def _opens_range(self, value: Said) -> bool:
        """Whether "bis" and another place follow, as in "Kilometer 680 bis 690"."""
        until = self._reading.term(value.end, "range")
        if until is None:
            return False
        if not self._reading.digits(until.end) and not self._reading.term(until.end, "km", "waterway"):
            return False
        return until.end not in self._time_starts

    def _certainty_of_heading(self, heading: Said, beside_position: bool) -> Certainty:
        words = self._surroundings.words_before(heading.start, _HEADING_REACH)
        if any(self._reading.term(index, "carried") for index in words):
            return Certainty.ASIDE
        if beside_position:
            return Certainty.PLAIN
        return Certainty.LIKELY

    def _certainty_of_lone_waterway(self, waterway: Said) -> Certainty:
        preposition = max(waterway.start - _PREPOSITION_REACH, 0)
        if preposition < waterway.start and self._reading.tokens[preposition].word == "auf":
            return Certainty.LIKELY
        return Certainty.ASIDE
