"""The task that a call answers, if it is of a given call type: its stations, as the call itself names them."""

from typing import Any, NamedTuple

from procedures.grading.form_check.opening import Opening
from procedures.grading.form_check.stations import Identity, read_identity
from procedures.model.facts import MMSI_DIGITS
from procedures.model.rulebook import Procedure, StationRole, rulebook
from procedures.model.task import Task, parse_task
from procedures.text.reading import Reading

# They stand in for what the call leaves out, so that the grader misses it. No message shows them.
STAND_INS = {
    "own": "Qxown",
    "to": "Qxto",
    "casualty": "Qxcasualty",
    "type": "Qxtype",
    "call-sign": "QX0909",
    "mmsi": "090909090",
}


class Guess(NamedTuple):
    """A task, and what it was read from."""

    task: Task
    identities: list[Identity]


def guess_task(reading: Reading, opening: Opening, book: str, name: str) -> Guess:
    """Return the task of this call type that has the stations which the call names."""
    procedure = rulebook(book).procedures[name]
    fields: dict[str, Any] = {"rulebook": book, "procedure": name}
    found: dict[StationRole, Identity] = {}

    start = opening.after_signals
    stop = _end_of_addressee(reading, opening)
    everyone = [term for term in reading.terms("all-stations") if start <= term.start < stop]
    if everyone:
        fields["to"] = "all"
        start = everyone[-1].end
    elif start >= stop and _is_broadcast(procedure):
        fields["to"] = "all"
    elif procedure.called:
        found[procedure.called] = read_identity(reading, start, stop)
        start = found[procedure.called].end

    stop = reading.size
    if opening.this_is:
        start = opening.this_is.end
        if opening.phrase and opening.phrase.start > start:
            stop = opening.phrase.start
    own = read_identity(reading, start, stop)
    found["own"] = own
    if casualty := _casualty_in_message(reading, procedure, own.end, stop):
        found["casualty"] = casualty

    for role, identity in found.items():
        fields[role] = _station(role, identity, book)
    if procedure.called == "casualty":
        # ALL STATIONS may stand where the ship in distress is due.
        fields.setdefault("casualty", _station("casualty", Identity(), book))
    if not (opening.this_is or _demands_own_station(procedure)):
        del fields["own"]
    fields["dsc"] = bool(own.mmsi)
    return Guess(parse_task(fields), list(found.values()))


def _end_of_addressee(reading: Reading, opening: Opening) -> int:
    if opening.this_is:
        return opening.this_is.start
    if opening.phrase:
        return opening.phrase.start
    return reading.size


def _demands_own_station(procedure: Procedure) -> bool:
    return procedure.demands("sender") or procedure.demands("message-header")


def _is_broadcast(procedure: Procedure) -> bool:
    """Whether a call that names no addressee was meant for all stations, and not for one."""
    return procedure.topic != "routine" and procedure.called != "casualty" and _demands_own_station(procedure)


def _casualty_in_message(reading: Reading, procedure: Procedure, start: int, stop: int) -> Identity | None:
    if procedure.called == "casualty" or procedure.part("casualty") is None:
        return None
    if not procedure.quotes_mayday:
        return read_identity(reading, _after_time(reading, start, stop), stop)
    for term in reading.terms("signal"):
        if term.start >= start and term.value == "mayday":
            return read_identity(reading, term.end, reading.size)
    return None


def _after_time(reading: Reading, start: int, stop: int) -> int:
    index = start
    while index < stop:
        if repeat := reading.term(index, "repeat"):
            index = repeat.end
        elif reading.digits(index) or reading.term(index, "clock", "clock-label", "small", "month", "ordinal"):
            index += 1
        else:
            break
    return index


def _station(role: StationRole, identity: Identity, book: str) -> dict[str, str]:
    station = {"name": identity.name or STAND_INS[role]}
    if identity.is_shore:
        return station
    station["type"] = identity.type or STAND_INS["type"]
    station["call_sign"] = identity.call_sign or STAND_INS["call-sign"]
    if identity.mmsi and len(identity.mmsi) == MMSI_DIGITS:
        station["mmsi"] = identity.mmsi
    elif role == "own" and rulebook(book).at_sea:
        station["mmsi"] = STAND_INS["mmsi"]
    return station
