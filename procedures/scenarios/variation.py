"""Fresh facts for a scenario, so that no answer can be learnt by heart."""

from decimal import Decimal
from functools import cache
from random import Random
from string import ascii_uppercase
from typing import Any

from procedures.model.facts import Position, Station
from procedures.model.task import Task, parse_task
from procedures.resources.data import load_data

_SECOND_LETTERS = ascii_uppercase[: ascii_uppercase.index("R") + 1]  # German call signs: DA to DR
_CALL_SIGN_NUMBERS = (2000, 9999)
_MMSI_PREFIXES = ("211", "218")
_MMSI_NUMBERS = 100_000  # five digits, between the prefix and a closing zero
_MILES = (2, 8)  # variation.yaml lists the directions in which the sea is open this far
_FEWEST_PERSONS = 2
_MOST_PERSONS = 6  # unless the scenario itself has more
_TENTHS_OF_MINUTES = 600  # in a degree

MINUTES = range(0, 60, 5)  # of a time of day that is made up


@cache
def _pools() -> dict[str, Any]:
    pools: dict[str, Any] = load_data("scenarios", "variation.yaml")
    return pools


def vary(task: Task, random: Random, hours: tuple[int, int]) -> Task:
    """Return the same case with other ships, in another place, at another time."""
    fields = task.to_dict()
    renamed: dict[Station, dict[str, str]] = {}
    for role, station in task.stations.items():
        if not station.type:
            continue
        if station not in renamed:
            renamed[station] = varied_ship(station, random, taken=[ship["name"] for ship in renamed.values()])
        fields[role] = renamed[station]
    if task.position:
        fields["position"] |= varied_position(task.position, random)
    if task.time:
        fields["time"] = f"{random.randint(*hours):02}:{random.choice(MINUTES):02}"
    if task.persons:
        fields["persons"] = random.randint(_FEWEST_PERSONS, max(_MOST_PERSONS, task.persons))
    return parse_task(fields)


def varied_ship(station: Station, random: Random, taken: list[str]) -> dict[str, str]:
    """Return the fields of another ship of this type. A type that is in no fleet keeps its name."""
    ship = station.model_dump(exclude_none=True)
    for fleet in _pools()["fleets"].values():
        if station.type in fleet["types"]:
            ship["name"] = random.choice([name for name in fleet["names"] if name not in taken])
            break
    if station.call_sign:
        ship["call_sign"] = f"D{random.choice(_SECOND_LETTERS)}{random.randint(*_CALL_SIGN_NUMBERS)}"
    if station.mmsi:
        ship["mmsi"] = f"{random.choice(_MMSI_PREFIXES)}{random.randrange(_MMSI_NUMBERS):05}0"
    return ship


def varied_position(position: Position, random: Random) -> dict[str, Any]:
    """Return the fields that move a position elsewhere; none for a named place, or a kilometre on no known stretch."""
    pools = _pools()
    if position.km is not None:
        return _varied_km(position.waterway, position.km, random)
    if position.lat:
        area = random.choice(pools["sea_areas"])
        return {"lat": _coordinate(area["lat"], "N", random), "lon": _coordinate(area["lon"], "E", random)}
    if position.distance_nm is not None and position.direction:
        landmark = random.choice(sorted(pools["landmarks"]))
        direction = random.choice(pools["landmarks"][landmark])
        return {"distance_nm": random.randint(*_MILES), "direction": direction, "of": landmark}
    return {}


def _varied_km(waterway: str | None, km: Decimal, random: Random) -> dict[str, Any]:
    for stretch in _pools()["stretches"]:
        first, last = stretch["km"]
        if stretch["waterway"] == waterway and first <= km <= last:
            tenths = f".{random.randint(1, 9)}" if km % 1 else ""
            return {"km": f"{random.randrange(first, last)}{tenths}"}
    return {}


def _coordinate(bounds: list[float], hemisphere: str, random: Random) -> str:
    lowest, highest = (round(bound * _TENTHS_OF_MINUTES) for bound in bounds)
    degrees, tenths = divmod(random.randint(lowest, highest), _TENTHS_OF_MINUTES)
    return f"{degrees}-{tenths / 10:04.1f} {hemisphere}"
