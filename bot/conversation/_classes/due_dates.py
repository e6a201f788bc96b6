"""The day that an instructor names at the end of an assignment."""

import re
from contextlib import suppress
from datetime import date, timedelta

from procedures._read.text import fold

_WEEKDAYS = (
    ("montag", "monday"),
    ("dienstag", "tuesday"),
    ("mittwoch", "wednesday"),
    ("donnerstag", "thursday"),
    ("freitag", "friday"),
    ("samstag", "sonnabend", "saturday"),
    ("sonntag", "sunday"),
)
_DAYS_AHEAD = {"heute": 0, "today": 0, "morgen": 1, "tomorrow": 1, "uebermorgen": 2}
_DOTTED = re.compile(r"(\d{1,2})\.(\d{1,2})(?:\.(\d{2}|\d{4})?)?", re.ASCII)


def read_day(word: str, today: date) -> date | None:
    """A weekday or a date without a year means the next such day. 01/02 could mean two days, and means none."""
    name = fold(word)
    if name in _DAYS_AHEAD:
        return today + timedelta(days=_DAYS_AHEAD[name])
    for weekday, names in enumerate(_WEEKDAYS):
        if name in names:
            return today + timedelta(days=(weekday - today.weekday() - 1) % 7 + 1)
    with suppress(ValueError):
        dotted = _DOTTED.fullmatch(word)
        if dotted is None:
            return date.fromisoformat(word)
        day, month = int(dotted[1]), int(dotted[2])
        if dotted[3]:
            return date(int(dotted[3]) + (2000 if len(dotted[3]) == 2 else 0), month, day)
        return date(today.year + ((month, day) < (today.month, today.day)), month, day)
    return None
