"""The records of a batch: JSON lines, and the same records as an array or spread over several lines."""

import json
import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Any, BinaryIO

from bot.core.lines import input_lines
from procedures import BadInputError
from procedures.resources.files import FENCE, TYPOGRAPHIC_QUOTES, as_it_looks, decode_text
from procedures.scenarios.typed_fields import with_field_names

_FIELDS = ("task", "call", "audio")
_COMMENT_SIGNS = ("#", "//")
_AROUND_OBJECTS = "[], \t"
# Strings are matched too, so that a comma or a brace inside one is left alone.
_STRING = r'"(?:[^"\\]|\\.)*+"?'
_SPARE_COMMA = re.compile(rf"({_STRING})|,(?=\s*(?:[}}\]]|\Z))")
_STRING_OR_REST = re.compile(rf'({_STRING})|[^"]+')
_BRACE_OR_STRING = re.compile(rf"{_STRING}|[{{}}]")


def batch_records(stream: BinaryIO) -> Iterator[bytes]:
    """Yield each record as soon as it has arrived. Blank lines, comments and Markdown's fences are none."""
    spread: list[str] = []  # the lines so far of a record that opened with a brace alone on its line
    for line in input_lines(stream):
        try:
            text = decode_text(line).rstrip()
        except BadInputError:
            yield line
            continue
        # A record that is never closed must not swallow those after it.
        if spread and text.startswith(spread[0]):
            yield "\n".join(spread).encode()
            spread = []
        if spread or text.strip() == "{":
            spread.append(text)
            if text.removesuffix(",") == spread[0].replace("{", "}"):
                yield "\n".join(spread).encode()
                spread = []
        else:
            yield from (record.encode() for record in _records_in(text.strip()))
    if spread:
        yield "\n".join(spread).encode()


def _records_in(line: str) -> list[str]:
    shown = as_it_looks(line).strip()
    if shown in ("", "[", "]") or shown.startswith(_COMMENT_SIGNS) or FENCE.fullmatch(shown):
        return []
    return _objects_in(line) or [line]


def _objects_in(line: str) -> list[str]:
    """Return the objects that stand side by side in a line, or none if it holds anything but those and an array."""
    objects = []
    depth = 0
    start = 0
    end = 0
    for sign in _BRACE_OR_STRING.finditer(line):
        if sign[0] == "{":
            if depth == 0:
                start = sign.start()
            depth += 1
        elif sign[0] == "}":
            depth -= 1
            if depth == 0:
                if line[end:start].strip(_AROUND_OBJECTS):
                    return []
                end = sign.end()
                objects.append(line[start:end])
    if line[end:].strip(_AROUND_OBJECTS):
        return []
    return objects


def parse_record(record: bytes) -> dict[str, Any]:
    """Return a record's `task`, and its `call` or `audio`. Other fields are the caller's own, and are passed over."""
    # A string stays as it is, since it may be a file's name.
    text = _STRING_OR_REST.sub(lambda part: part[1] or as_it_looks(part[0]), decode_text(record))
    text = _SPARE_COMMA.sub(r"\1", text)
    try:
        # As a float, the time 14.20 would lose its zero.
        fields = json.loads(text, strict=False, parse_float=Decimal, object_pairs_hook=_without_repeats)
    except BadInputError:
        raise
    except json.JSONDecodeError as error:
        raise BadInputError(f"the line is not valid JSON: {_cause_of(error)}") from None
    except (ValueError, ArithmeticError, RecursionError):
        raise BadInputError("the line is not valid JSON") from None
    given = {}
    if isinstance(fields, dict):
        named = with_field_names(fields, _FIELDS)
        given = {name: named[name] for name in _FIELDS if named.get(name) is not None}
    if given.keys() not in ({"task", "call"}, {"task", "audio"}):
        raise BadInputError("a line is an object with `task` and either `call` or `audio`")
    return given


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields: dict[str, Any] = {}
    for name, value in pairs:
        if name in fields and fields[name] != value:
            raise BadInputError(f"{name} is given twice")
        fields[name] = value
    return fields


def _cause_of(error: json.JSONDecodeError) -> str:
    found = error.doc[error.pos : error.pos + 1]
    if not found:
        return "it ends too early; each record stands on one line"
    if found in f"'{TYPOGRAPHIC_QUOTES}":
        return f'at character {error.pos + 1}, write " in place of {found}'
    return f"{error.msg.removesuffix(' at').lower()} at character {error.pos + 1}"
