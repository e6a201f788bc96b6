"""The stories that learners practise on."""

import difflib
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cache
from random import Random
from typing import Any

from pydantic import ValidationError

from procedures.grading.model_answer import Wording
from procedures.model.facts import Model, Position, Station, plain_number
from procedures.model.rulebook import RULEBOOK_IDS, InEveryLanguage, rulebook
from procedures.model.task import Task
from procedures.resources.data import DataError, Language, load_data
from procedures.resources.errors import BadInputError
from procedures.resources.explanations import catalogue
from procedures.resources.validation import problems_of
from procedures.scenarios.variation import vary

_LONGEST_ECHO = 80
_MOST_SUGGESTIONS = 3


class Scenario(Model):
    """A story, and the task that it sets."""

    id: str
    title: InEveryLanguage
    story: InEveryLanguage
    task: Task
    hours: tuple[int, int] = (6, 21)

    def task_for(self, seed: int | None) -> Task:
        """Return the task with the facts of this seed; without one, with the scenario's own facts."""
        if seed is None:
            return self.task
        return vary(self.task, Random(f"{self.id}/{seed}"), self.hours)  # noqa: S311 - not a secret

    def story_for(self, task: Task, language: Language) -> str:
        """Return the story with the task's names, time and channel filled in."""
        names: dict[str, str] = {role: _named(station, language) for role, station in task.stations.items()}
        story = self.story[language].format(time=task.time, channel=task.channel, **names)
        # A sentence may begin with "motor yacht Orion".
        openings = "|".join(["^.", *(rf"(?<=[.!?] ){re.escape(name)}" for name in names.values())])
        return re.sub(openings, lambda opening: opening[0][0].upper() + opening[0][1:], story)

    def model_answer_for(self, task: Task) -> str:
        """Return a right call for the task."""
        return Wording(task).model_answer()

    def briefing(self, task: Task, language: Language) -> str:
        """Return the story and the data card as one text."""
        card = "\n".join(f"{label}: {value}" for label, value in data_card(task, language))
        return f"{self.story_for(task, language)}\n\n{card}"


@cache
def scenarios() -> dict[str, Scenario]:
    """Return the scenarios on offer, by id. Raises `DataError` if a rulebook or a shipped scenario has a mistake."""
    found: dict[str, Scenario] = {}
    for book in map(rulebook, RULEBOOK_IDS):
        file = f"scenarios/{book.id}.yaml"
        for fields in load_data(file):
            shipped = _shipped_scenario(file, book.id, fields)
            if shipped.id in found:
                raise DataError(file, f"the id {shipped.id} is given twice")
            found[shipped.id] = shipped
    return found


def _shipped_scenario(file: str, book: str, fields: dict[str, Any]) -> Scenario:
    task = {"rulebook": book} | fields.get("task", {})
    try:
        shipped = Scenario.model_validate(fields | {"task": task})
    except ValidationError as error:
        raise DataError(file, f"{fields.get('id', 'a scenario')}: {problems_of(error)}") from None
    for story in shipped.story.values():
        for name in re.findall(r"\{(.*?)\}", story):
            if name not in (*shipped.task.stations, "time", "channel"):
                raise DataError(file, f"{shipped.id}: the story has {{{name}}}, which the task does not give")
    return shipped


@contextmanager
def offering(further: Iterable[Scenario]) -> Iterator[None]:
    """Offer an operator's scenarios beside the shipped ones while the block runs."""
    added = {scenario.id: scenario for scenario in further if scenario.id not in scenarios()}
    scenarios().update(added)
    try:
        yield
    finally:
        for name in added:
            del scenarios()[name]


def similar_scenarios(name: str) -> list[str]:
    """Return the ids that a mistyped one may have meant."""
    return difflib.get_close_matches(name.lower()[:_LONGEST_ECHO], scenarios(), n=_MOST_SUGGESTIONS)


def scenario(name: str) -> Scenario:
    """Return the scenario with this id, or raise `BadInputError`."""
    if name not in scenarios():
        similar = similar_scenarios(name)
        advice = f"did you mean {similar[0]}?" if similar else "`funkpruefer scenarios` lists them"
        raise BadInputError(f"there is no scenario {name[:_LONGEST_ECHO]!r}; {advice}")
    return scenarios()[name]


def _named(station: Station, language: Language) -> str:
    ship_type = catalogue(language)["briefing"]["ship-types"].get(station.type, station.type)
    return f"{ship_type} {station.name}" if ship_type else station.name


def data_card(task: Task, language: Language) -> list[tuple[str, str]]:
    """Return the facts as a chart plotter and the ship's papers give them, not as they are spoken."""
    labels = catalogue(language)["briefing"]
    at_sea = rulebook(task.rulebook).at_sea
    rows: list[tuple[str, str]] = []
    for role, station in task.stations.items():
        if not (role == "casualty" and station == task.own):
            rows.append((labels[role], _ship_papers(station, language)))
    if task.position:
        rows.append((labels["position"], _charted(task.position, language)))
    if task.course is not None:
        rows.append((labels["course"], f"{task.course:03}°"))
    if task.speed_kn is not None:
        rows.append((labels["speed"], f"{plain_number(task.speed_kn)} kn"))
    if task.description:
        rows.append((labels["description"], ", ".join(task.description)))
    if task.date:
        rows.append((labels["date"], task.date))
    if task.time:
        rows.append((labels["time"], f"{task.time} UTC" if at_sea else task.time))
    if task.channel:
        rows.append((labels["channel"], str(task.channel)))
    if task.persons:
        rows.append((labels["persons"], str(task.persons)))
    if at_sea and task.own and task.own.mmsi:
        rows.append(("DSC", labels["dsc" if task.dsc else "no-dsc"]))
    return rows


def _ship_papers(station: Station, language: Language) -> str:
    details = [_named(station, language)]
    if station.call_sign:
        details.append(station.call_sign)
    if station.mmsi:
        details.append(f"MMSI {station.mmsi}")
    return " · ".join(details)


def _from_landmark(position: Position, language: Language) -> str:
    labels = catalogue(language)["briefing"]
    radio = catalogue(language)["radio"]
    distance = ""
    for measure, unit in ((position.distance_nm, labels["miles"]), (position.distance_km, "km")):
        if measure is not None:
            distance = f"{plain_number(measure).replace('.', radio['point'])} {unit}"
    direction = radio["directions"].get(position.direction, position.direction)
    if position.bearing is not None:
        direction = f"{position.bearing:03}°"
    text: str = labels["bearing"].format(distance=distance, direction=direction, of=position.of)
    return text


def _charted(position: Position, language: Language) -> str:
    labels = catalogue(language)["briefing"]
    radio = catalogue(language)["radio"]
    point = radio["point"]
    pieces = []
    if position.km is not None:
        km = plain_number(position.km).replace(".", point)
        pieces.append(f"{position.waterway or ''} km {km}".strip())
    if position.lat and position.lon:
        coordinates = (text.replace("-", "°").replace(" ", "′ ") for text in (position.lat, position.lon))
        pieces.append("  ".join(coordinates).replace(".", point))
    if position.of:
        pieces.append(_from_landmark(position, language))
    if position.place:
        pieces.append(position.place)
    if position.heading:
        pieces.append(labels[position.heading])
    return ", ".join(pieces)
