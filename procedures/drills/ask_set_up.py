"""How the radio is set for a task, and the question that asks for it."""

from typing import Any, NamedTuple

from procedures.drills.question import Question, Setting, SetUp
from procedures.drills.sentences import drill_data, translated
from procedures.model.facts import Position, Station
from procedures.model.rulebook import Procedure, rulebook
from procedures.model.task import Task
from procedures.resources.data import LANGUAGES, Translated

_SHIP_TO_SHIP = (
    Setting(name="circle", right="ship-ship"),
    Setting(name="channel", right="10"),
    Setting(name="power", right="1"),
)
_CHANNEL_16 = Setting(name="channel", right="16")
_WATERWAY_OF_THE_EXTRACT = "Rhein"


class _Asked(NamedTuple):
    settings: tuple[Setting, ...]
    prompt: Translated
    why: Translated


def set_up_question(task: Task, situation: Translated) -> Question | None:
    """Return the question on how the radio is set for a task.

    None where the sources do not settle the answer, as for a station that the practice extract lacks.
    """
    if rulebook(task.rulebook).at_sea:
        drill = "dsc"
        asked = _at_sea(task)
    else:
        drill = "radio"
        asked = _inland(task)
    if asked is None:
        return None
    return Question(
        drill=drill,
        rulebook=task.rulebook,
        prompt={language: f"{situation[language]}\n\n{asked.prompt[language]}".strip() for language in LANGUAGES},
        answer=SetUp(settings=asked.settings),
        why=asked.why,
    )


def dsc_call_before(procedure: Procedure) -> str | None:
    """Return the DSC call that goes before a call type at sea: "none" for voice only, None if that is not settled."""
    if not procedure.set_up:
        return None
    if procedure.dsc_call:
        return procedure.dsc_call
    if procedure.opens_traffic:
        call: str = drill_data("set-up")["controller"][procedure.topic]
        return call
    if procedure.answers_distress_call or procedure.set_phrases or procedure.withdraws:
        return "none"
    return None


def _at_sea(task: Task) -> _Asked | None:
    call = dsc_call_before(task.call_type)
    if call is None:
        return None
    dsc = Setting(name="dsc", right=call)
    if call == "routine":
        return _Asked((dsc,), translated("set-up-routine"), translated("why-controller"))
    is_own_ship = task.own is not None and not task.own.is_shore
    if call != "none" and not (task.dsc and is_own_ship):
        return None
    if call == "safety":
        best, *others = map(str, drill_data("set-up")["ship-channels"])
        channel = Setting(name="channel", right=best, also=tuple(others), tolerated=(_CHANNEL_16.right,))
        return _Asked((dsc, channel), translated("set-up-sea"), translated("why-safety-channel"))
    return _Asked((dsc, _CHANNEL_16), translated("set-up-sea"), translated("why-controller"))


def _inland(task: Task) -> _Asked | None:
    if not task.call_type.set_up:
        return None
    shore = _shore_station(task)
    if shore:
        entry = _entry_named(shore.name)
    elif task.call_type.called is None:
        # A call without an addressee is for the Revierzentrale of that stretch.
        entry = _entry_at(task.position)
    else:
        return _Asked(_SHIP_TO_SHIP, _inland_prompt("ships"), translated("why-ship-ship"))
    if entry is None:
        return None
    settings = (Setting(name="circle", right="nif"), Setting(name="channel", right=entry["channel"]))
    if shore == task.own:
        return _Asked(settings, _inland_prompt("own-channel", "set-up-ashore"), translated("why-nif"))
    best, *others = map(str, entry["power"])
    power = Setting(name="power", right=best, also=tuple(others))
    return _Asked((*settings, power), _inland_prompt("shore"), translated("why-nif"))


def _shore_station(task: Task) -> Station | None:
    for station in (task.own, task.to):
        if isinstance(station, Station) and station.is_shore:
            return station
    return None


def _extract() -> list[dict[str, Any]]:
    entries: list[dict[str, Any]] = drill_data("set-up")["extract"]
    return entries


def _entry_named(name: str) -> dict[str, Any] | None:
    return next((entry for entry in _extract() if entry["name"] == name), None)


def _entry_at(position: Position | None) -> dict[str, Any] | None:
    if position is None or position.km is None or position.waterway != _WATERWAY_OF_THE_EXTRACT:
        return None
    for entry in _extract():
        if "km" in entry and entry["km"][0] <= position.km <= entry["km"][1]:
            return entry
    return None


def _inland_prompt(reach: str, key: str = "set-up-inland") -> Translated:
    lines = [_extract_line(entry) for entry in _extract()]
    extract = {language: "\n".join(line[language] for line in lines) for language in LANGUAGES}
    return translated(key, reach=translated(f"reach-{reach}"), extract=translated("extract", lines=extract))


def _extract_line(entry: dict[str, Any]) -> Translated:
    channel = str(entry["channel"])
    if "km" not in entry:
        return translated("extract-lock", name=entry["name"], channel=channel)
    first, last = entry["km"]
    return translated("extract-stretch", name=entry["name"], km=f"{first}–{last}", channel=channel)
