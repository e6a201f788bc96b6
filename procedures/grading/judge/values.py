"""The values that were said, and how each stands to the others: repeats, corrections and asides."""

from collections import defaultdict
from collections.abc import Sequence

from rapidfuzz.distance import OSA

from procedures.grading.align.match import UNREADABLE, Certainty
from procedures.grading.align.times import LOCAL
from procedures.grading.align.values import is_clock_time, normal_value
from procedures.grading.judge.case import Case
from procedures.grading.judge.persons import with_sum
from procedures.grading.judge.places import PlaceWeigher
from procedures.grading.judge.said import LINK_REACH, Said, Surroundings
from procedures.model.result import Element
from procedures.text.lexicon import lexicon
from procedures.text.statements import StatementReader, Subject

_ELEMENTS: dict[str, Element] = {"time": "time", "date": "time", "channel": "channel", "persons": "persons"}
# These count only where they are given for the ship that calls.
_POSITIONS = ("km", "lat", "lon")
_OWN_SHIPS = (*_POSITIONS, "heading", "persons", "some-persons", "course", "speed")
_NUMERIC = ("km", "time", "persons", "channel", "distance", "course", "speed")
# A bare number takes its kind from a linked value among the next two, if that is at most three tokens on.
_VALUES_AHEAD = 2
_TOKENS_AHEAD = 3
# Values with at most this many tokens between them stand side by side.
_SIDE_BY_SIDE = 1
# A bare number is taken for the kilometre if at most this share of its digits differs.
_MOST_WRONG_IN_KM = 0.5
# How many words before a time may say that it is the time of something else.
_TIME_REACH = 3
# The words that may stand before a time without making it less sure.
_TIME_LEAD_INS = ("small", "clock-label", "position-label", "repeat", "or", "correction")


class SaidValues:
    """All values of a call, weighed and listed in `by_kind`."""

    def __init__(self, case: Case, reader: StatementReader) -> None:
        self._case = case
        self._reader = reader
        self._reading = case.reading
        self._expected = case.alignment.expected
        self._surroundings = Surroundings(case)
        said = self._collect()
        self._name_bare_numbers(said)
        PlaceWeigher(case, self._surroundings).weigh(said)
        self.by_kind: dict[str, list[Said]] = defaultdict(list)
        for value in said:
            self._weigh(value)
            if self._is_of_another_ship(value):
                is_own_count = value.kind == "persons" and value.value == self._expected.get("persons")
                if value.kind not in _POSITIONS and not is_own_count:
                    continue
                # With no value of one's own beside it, this is a doubt.
                value.certainty = Certainty.ASIDE
                value.value = UNREADABLE
            self.by_kind[value.kind].append(value)
        groups = self.by_kind["some-persons"]
        self.by_kind["persons"] = with_sum(
            self._reading, self.by_kind["persons"], groups, self._expected.get("persons")
        )
        # Beside the time in UTC, a local time is extra information.
        in_utc = [time for time in self.by_kind["time"] if not time.value.endswith(LOCAL)]
        self.by_kind["time"] = in_utc or self.by_kind["time"]

    def are_given(self, said: Sequence[Said]) -> bool:
        """Tell whether one of these values is given as the one that holds now."""
        return any(
            self._reader.is_given(range(value.start, value.end), is_head_count=value.kind == "persons")
            for value in said
        )

    def _collect(self) -> list[Said]:
        alignment = self._case.alignment
        first_part = min((match.start for match in alignment.filled.values()), default=0)
        said = []
        for match in alignment.matches:
            if match.part is not None or match.kind == "count":
                continue
            # A channel before the call is a title that the learner gave it.
            if match.kind == "channel" and match.start < first_part:
                continue
            said.append(Said(match.kind, match.value, match, match.certainty, self._surroundings.link_of(match)))
        return said

    def _name_bare_numbers(self, said: list[Said]) -> None:
        previous: Said | None = None
        for position, value in enumerate(said, start=1):
            if value.kind == "number":
                ahead = said[position : position + _VALUES_AHEAD]
                following = next((later for later in ahead if later.kind in _NUMERIC), None)
                self._name_bare_number(value, previous, following)
                value.value = normal_value(value.kind, value.value)
            if value.kind in _NUMERIC:
                previous = value

    def _name_bare_number(self, number: Said, previous: Said | None, following: Said | None) -> None:
        """Give a number without a label the kind that it is linked to, or that it looks like."""
        if self._reading.term(number.end, "counted"):
            return
        if number.link and previous and number.start - previous.end <= LINK_REACH:
            number.kind = previous.kind
            return
        if following and following.link and following.start - number.end <= _TOKENS_AHEAD:
            number.kind = following.kind
            number.certainty = following.certainty
            return
        number.kind = self._likely_kind(number)
        if previous and previous.kind == number.kind and number.start - previous.end <= _SIDE_BY_SIDE:
            number.certainty = Certainty.PLAIN
        else:
            number.certainty = Certainty.GUESSED

    def _likely_kind(self, number: Said) -> str:
        edits: dict[str, int] = {}
        if self._expected.get("km"):
            edits["km"] = OSA.distance(normal_value("km", number.value), self._expected["km"])
        if "time" in self._expected:
            as_time = normal_value("time", number.value)
            if is_clock_time(as_time):
                edits["time"] = OSA.distance(as_time, self._expected["time"])
        nearest = min(edits, key=lambda kind: edits[kind], default="number")
        if nearest == "km" and edits["km"] > len(self._expected["km"]) * _MOST_WRONG_IN_KM:
            return "number"
        return nearest

    def _weigh(self, value: Said) -> None:
        if value.kind == "time":
            self._weigh_time(value)
        if value.kind == "persons" and self._surroundings.is_relayers_own(value.start):
            value.certainty = max(value.certainty, Certainty.LIKELY)
        if value.kind in ("time", "channel") and value.certainty <= Certainty.LIKELY and self._is_named(value):
            value.certainty = Certainty.NAMED
        earlier = self.by_kind[value.kind]
        if not value.link or not earlier:
            return
        # A repeat or correction is as sure as the value that it refers to.
        if value.start - earlier[-1].end <= LINK_REACH:
            value.certainty = earlier[-1].certainty
        else:
            value.certainty = min(other.certainty for other in earlier)

    def _weigh_time(self, time: Said) -> None:
        for index in self._surroundings.words_before(time.start, _TIME_REACH):
            if self._reading.term(index, "other-time"):
                if not self._announces_time():
                    time.certainty = Certainty.ASIDE
            elif not self._reading.term(index, *_TIME_LEAD_INS):
                time.certainty = max(time.certainty, Certainty.LIKELY)

    def _is_named(self, value: Said) -> bool:
        """Whether this is the time "of" a withdrawn message, leads in to a relayed one, or is a channel to go "to"."""
        if self._case.is_withdrawal():
            return self._reading.term_before(value.start, "of") is not None
        for number, start in self._case.places.items():
            if self._case.parts[number].opens_with == "note":
                return value.start < start
        return value.kind == "channel" and self._reading.term_before(value.start, "onto") is not None

    def _is_of_another_ship(self, value: Said) -> bool:
        if value.kind not in _OWN_SHIPS or not self._case.speaks_for_itself():
            return False
        return self._reader.ship_of(tuple(range(value.start, value.end))) is Subject.OTHER_SHIP

    def _announces_time(self) -> bool:
        """Whether the task's time is one to come, such as an ETA."""
        situations = lexicon().situations
        return any(isinstance(name, str) and situations[name].gives_time for name in self._case.task.situation)


def element_of(kind: str) -> Element:
    """Return the element of a call that a kind of value belongs to."""
    return _ELEMENTS.get(kind, "position")
