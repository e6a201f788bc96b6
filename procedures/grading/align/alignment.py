"""A call, aligned with the parts that its rulebook prescribes."""

from collections.abc import Iterator

from procedures.grading.align.bearings import BearingFinder
from procedures.grading.align.best import best_alignment
from procedures.grading.align.coordinates import coordinate_matches
from procedures.grading.align.counts import CountFinder
from procedures.grading.align.dates import DateFinder
from procedures.grading.align.fixed_words import call_begins, fixed_word_matches, signal_runs
from procedures.grading.align.match import Match
from procedures.grading.align.places import PlaceFinder
from procedures.grading.align.stations import StationFinder
from procedures.grading.align.times import TimeFinder
from procedures.grading.align.values import expected_values, open_values
from procedures.model.facts import Station
from procedures.model.rulebook import rulebook
from procedures.model.task import Task, station_of
from procedures.text.budget import Budget
from procedures.text.reading import Reading
from procedures.text.tokenizer import written_words
from procedures.text.tokens import fold

# These also pay for the passes over the text that do not count their own steps.
_STEPS_PER_TOKEN = 25
_STEPS_PER_SHORT_NUMBER = 10
_STEPS_PER_CANDIDATE = 3


class Alignment:
    """The matches that best explain a call. If `budget` is used up, they are incomplete and prove nothing.

    `shared` is an alignment of the same reading, whose stations this one reuses. A call that is already read brings its
    budget with it; a text draws on `budget`, or else on a new one. An open task names only its stations,
    as its facts are unknown.
    """

    def __init__(
        self,
        task: Task,
        call: str | Reading,
        shared: "Alignment | None" = None,
        budget: Budget | None = None,
        *,
        is_open: bool = False,
    ) -> None:
        self.task = task
        self.rulebook = rulebook(task.rulebook)
        self.procedure = self.rulebook.procedures[task.procedure]
        self.is_open = is_open
        self.task_words: frozenset[str] = shared.task_words if shared else _task_words(task)
        if isinstance(call, str):
            call = Reading(call, self.task_words, budget or Budget())
        self.reading = call
        self.budget = call.budget
        self.expected = open_values() if is_open else expected_values(task)
        self.begin = call_begins(self.reading)
        self._finders: dict[Station | None, StationFinder] = shared._finders if shared else {}
        self.matches = self._best_matches()
        self.filled = {match.part: match for match in self.matches if match.part is not None}

    def finder(self, station: Station | None) -> StationFinder:
        """Return the finder for a station, or with None the one for whoever may be called."""
        if station not in self._finders:
            self._finders[station] = StationFinder(self.reading, station)
        return self._finders[station]

    def _best_matches(self) -> list[Match]:
        budget = self.budget
        if not budget.spend(_STEPS_PER_TOKEN * self.reading.size):
            return []
        if not budget.spend(_STEPS_PER_SHORT_NUMBER * len(self.reading.short_numbers)):
            return []
        candidates = []
        for match in self._candidates():
            if not budget.spend(_STEPS_PER_CANDIDATE):
                return []
            candidates.append(match)
        return best_alignment(self.reading, self.procedure.parts, candidates, self.begin)

    def _candidates(self) -> Iterator[Match]:
        runs = signal_runs(self.reading)
        for number, part in enumerate(self.procedure.parts):
            station = station_of(self.task, part)
            if station or part.who == "to":
                yield from self.finder(station).matches(number, part, runs)
            elif part.element in ("signal", "this-is", "phrase"):
                yield from fixed_word_matches(self.reading, number, part, runs)
        yield from coordinate_matches(self.reading, self.expected)
        for finder in (PlaceFinder, BearingFinder, TimeFinder, DateFinder, CountFinder):
            yield from finder(self.reading, self.task, self.expected).matches()


def _task_words(task: Task) -> frozenset[str]:
    """Return the task's names and numbers, cut as the tokenizer cuts them."""
    facts: list[object] = [*task.spell, task.time, (task.time or "").replace(":", ""), task.persons, task.channel]
    for station in (task.own, task.to, task.casualty):
        if isinstance(station, Station):
            facts += [station.name, station.type, station.call_sign, station.mmsi]
    if position := task.position:
        facts += [position.waterway, position.of, position.place, position.km, position.distance_nm, position.lat]
    written = " ".join(str(fact) for fact in facts if fact)
    pieces = [fold(word[0]) for word in written_words(written)]
    return frozenset(piece for piece in pieces if len(piece) > 1 or piece.isdigit())
