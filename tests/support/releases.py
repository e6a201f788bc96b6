"""Databases as releases wrote them."""

import contextlib
import re
import sqlite3
from datetime import UTC, datetime, timedelta
from pathlib import Path

_FOLDER = Path(__file__).parents[1] / "storage" / "releases"
REVISIONS = sorted(path.stem for path in _FOLDER.glob("*.sql"))
_MOMENT = re.compile(r"(\d{4}-\d\d-\d\d)([ T])(\d\d:\d\d:\d\d)")


def released_database(path, revision="0003", days_ago=0):
    """Its times are moved as though the bot had stopped so long ago, whenever the test runs."""
    dump = (_FOLDER / f"{revision}.sql").read_text(encoding="utf-8")
    since = datetime.now(UTC) - timedelta(days=days_ago) - datetime.fromisoformat(f"{_MOMENT.search(dump)[0]}Z")
    dump = _MOMENT.sub(lambda m: f"{datetime.fromisoformat(m[0]) + since:%Y-%m-%d{m[2]}%H:%M:%S}", dump)
    with contextlib.closing(sqlite3.connect(path)) as database:
        database.executescript(dump)
    return path


def contents(path):
    """Every row as the file holds it, by table."""
    with contextlib.closing(sqlite3.connect(path)) as database:
        database.row_factory = sqlite3.Row
        names = [name for (name,) in database.execute("SELECT name FROM sqlite_master WHERE type = 'table'")]
        return {
            name: sorted(map(dict, database.execute(f"SELECT * FROM {name}")), key=repr)  # noqa: S608
            for name in names
            if name not in ("alembic_version", "sqlite_sequence")
        }
