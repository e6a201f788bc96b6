"""The day that an instructor names at the end of an assignment."""

from datetime import date, timedelta

from bot.conversation._plan import read_date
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


def read_day(word: str, today: date) -> date | None:
    """A weekday or a date without a year means the next such day. 01/02 could mean two days, and means none."""
    name = fold(word)
    if name in _DAYS_AHEAD:
        return today + timedelta(days=_DAYS_AHEAD[name])
    for weekday, names in enumerate(_WEEKDAYS):
        if name in names:
            return today + timedelta(days=(weekday - today.weekday() - 1) % 7 + 1)
    return read_date(word, today)
