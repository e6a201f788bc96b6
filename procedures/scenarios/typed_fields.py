"""The fields of a task as people type them, in a task file, a batch or a scenario file.

What is stored has passed through here once, and is read by the task's model alone.
"""

import re
import unicodedata
from collections.abc import Callable, Collection, Mapping
from decimal import Decimal
from functools import partial
from typing import Any

from procedures.model.facts import LONGEST_NAME, Position, Station
from procedures.model.rulebook import DEFAULT_RULEBOOK, RULEBOOK_IDS, Rulebook, rulebook
from procedures.model.task import OwnSituation, Task
from procedures.resources.files import TYPOGRAPHIC_QUOTES, as_it_looks
from procedures.scenarios import typed_values
from procedures.scenarios.typed_values import is_among, keyword, typed_words
from procedures.text.tokens import fold, fold_words
from procedures.text.vocabulary import vocabulary

# A reader for the text of each field that has one.
_Readers = Mapping[str, Callable[[str], Any]]

# YAML keeps the quotes that a word processor has curled.
_QUOTED = re.compile(f"[{TYPOGRAPHIC_QUOTES}]([^{TYPOGRAPHIC_QUOTES}]*)[{TYPOGRAPHIC_QUOTES}]")
_LONGEST_VALUE = 4 * LONGEST_NAME  # a list on one line; anything longer is left for the model to refuse
_MOST_WORDINGS_READ = 20  # more than a task may have; reading thousands would hold up a worker
_FREE_TEXTS = ("name", "place", "of", "spell", "any_of")  # a ship may be called "Ohne"


def task_as_meant(typed: Any) -> Any:
    """Return a task's fields as its model takes them. Raises `DoubtError` for a value that cannot be read safely."""
    if not isinstance(typed, Mapping):
        return typed
    books = partial(keyword, known=RULEBOOK_IDS, aliases=typed_words()["rulebook"])
    fields = _read(typed, Task.model_fields, {"rulebook": books})
    book = rulebook(DEFAULT_RULEBOOK)
    if fields.get("rulebook") in RULEBOOK_IDS:
        book = rulebook(fields["rulebook"])
    readers: _Readers = {
        "procedure": partial(_procedure, book=book),
        "to": _addressee,
        "time": partial(typed_values.clock_time, at_sea=book.at_sea),
        "channel": lambda text: typed_values.count(text, "channel"),
        "date": typed_values.date,
        "course": lambda text: typed_values.number(text, "degrees", "true"),
        "speed_kn": lambda text: typed_values.number(text, "knots"),
        "side": partial(keyword, known=typed_words()["side"], aliases=typed_words()["side"]),
        "readability": typed_values.count,
        "description": typed_values.entries,
        "situation": typed_values.entries,
        "help": typed_values.help_wanted,
        "persons": lambda text: typed_values.count(text, "persons"),
        "dsc": typed_values.yes_or_no,
    }
    fields = _read(fields, Task.model_fields, readers)
    for role in ("own", "to", "casualty"):
        if isinstance(fields.get(role), Mapping):
            fields[role] = _read(fields[role], Station.model_fields, {"mmsi": typed_values.mmsi})
    if isinstance(fields.get("position"), Mapping):
        fields["position"] = _position(fields["position"])
    if "situation" in fields:
        fields["situation"] = _situations(fields["situation"])
    return fields


def with_field_names(typed: Mapping[Any, Any], known: Collection[str]) -> dict[Any, Any]:
    """Return the fields with `Call sign` as `call_sign`, and so on. An unknown or repeated one keeps its name."""
    fields = {}
    for key, value in typed.items():
        name, meant = _field_of(key, value, known)
        is_repeated = name in fields or (name != key and name in typed)
        if name in known and not is_repeated:
            fields[name] = meant
        else:
            fields[key] = value
    return fields


def _field_of(key: Any, value: Any, known: Collection[str]) -> tuple[Any, Any]:
    if not isinstance(key, str):
        return key, value
    # Between braces, "km:684" without its space is a key that has no value.
    if value is None and ":" in key:
        key, _colon, value = key.partition(":")
    return keyword(key, known), value


def _read(typed: Mapping[Any, Any], known: Collection[str], readers: _Readers) -> dict[Any, Any]:
    """Return the fields that are given, each read by its reader."""
    fields = {}
    for name, value in with_field_names(typed, known).items():
        text = _as_text(value)
        if name in known and _is_nothing(name, text):
            continue
        if name in readers and isinstance(text, str) and len(text) <= _LONGEST_VALUE:
            fields[name] = readers[name](text)
        else:
            fields[name] = text
    return fields


def _as_text(value: Any) -> Any:
    """JSON has numbers and truth values where YAML has only text."""
    if isinstance(value, int | Decimal):
        return str(value)
    if isinstance(value, list):
        return [_as_text(entry) if isinstance(entry, str) else entry for entry in value]
    if not isinstance(value, str) or len(value) > _LONGEST_VALUE:
        return value
    text = unicodedata.normalize("NFC", as_it_looks(value)).strip()
    quoted = _QUOTED.fullmatch(text)
    return quoted[1].strip() if quoted else text


def _is_nothing(name: str, text: Any) -> bool:
    if not isinstance(text, str):
        return text is None
    if not text.strip("-–"):
        return True
    return name not in _FREE_TEXTS and is_among(text, typed_words()["nothing"])


def _procedure(text: str, book: Rulebook) -> str:
    titles = {}
    for name, procedure in book.procedures.items():
        titles[name] = ", ".join([*procedure.title.values(), *(procedure.short_title or {}).values()])
    name = keyword(text, book.procedures, titles)
    return keyword(name, book.procedures, typed_words()["procedure"])


def _addressee(text: str) -> str | dict[str, str]:
    """Only a shore station is a name and nothing else. A ship's words may hold its type and its call sign too."""
    if is_among(text, typed_words()["all"]) or vocabulary().value_of("all-stations", fold(text)):
        return "all"
    words = fold_words(text)
    is_shore = any(vocabulary().value_of("shore", word) for word in words)
    if is_shore and len(words) > 1 and not re.search(r"\d{4}|[,:]", text):
        return {"name": text}
    return text


def _position(typed: Mapping[Any, Any]) -> dict[Any, Any]:
    fields = _read(typed, Position.model_fields, {})
    readers: _Readers = {
        "km": partial(typed_values.river_kilometre, waterway=str(fields.get("waterway", ""))),
        "heading": typed_values.heading,
        "lat": typed_values.coordinate,
        "lon": typed_values.coordinate,
        "distance_nm": typed_values.nautical_miles,
        "distance_km": typed_values.kilometres,
        "bearing": lambda text: typed_values.number(text, "degrees", "true"),
    }
    return _read(fields, Position.model_fields, readers)


def _situations(typed: Any) -> list[Any]:
    entries = typed if isinstance(typed, list) else [typed]
    if len(entries) > _MOST_WORDINGS_READ:
        return entries
    situations: list[Any] = []
    for entry in entries:
        if isinstance(entry, str):
            situations.append(typed_values.situation(entry))
        elif isinstance(entry, Mapping):
            situations.append(_read(entry, OwnSituation.model_fields, {"any_of": typed_values.entries}))
        else:
            situations.append(entry)
    return situations
