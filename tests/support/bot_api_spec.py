"""Holds the test server and the bot to the published Bot API, where its description is at hand."""

import json
import os
from functools import cache
from pathlib import Path

from aiohttp.web import FileField

_DESCRIPTION = Path(__file__).parents[3] / "shared" / "telegram-bot-api.json"
_SCALARS = {"Integer": int, "String": str, "Boolean": bool, "Float": (int, float), "InputFile": FileField}
_TEXT_FIELDS = ("text", "caption", "callback_query_id", "file_id")


@cache
def _description():
    if _DESCRIPTION.exists() or os.environ.get("REQUIRE_BOT_API_SPEC"):
        return json.loads(_DESCRIPTION.read_text(encoding="utf-8"))
    return None


class Spec:
    def __init__(self):
        self.violations = []

    def description(self):
        return _description()

    def read_request(self, method, form):
        arguments = {name: _value(name, value) for name, value in form.items()}
        if self.description() and method not in _description()["methods"]:
            self.violations.append(f"{method} is unknown")
        elif self.description():
            self.violations += _field_problems(_description()["methods"][method], arguments, method)
        return arguments

    def check_result(self, method, result):
        if self.description():
            self.violations += _problems(_description()["methods"][method]["returns"], result, f"{method}()")

    def check_error(self, method, body):
        if self.description():
            self.violations += _problems(["Integer"], body["error_code"], f"{method}() error_code")
            self.violations += _problems(["String"], body["description"], f"{method}() description")
            self.violations += _problems(["ResponseParameters"], body.get("parameters", {}), f"{method}() parameters")


def is_at_hand():
    return _description() is not None


def _value(name, value):
    """A form carries everything but text as JSON."""
    try:
        return value if name in _TEXT_FIELDS or not isinstance(value, str) else json.loads(value)
    except ValueError:
        return value


def _field_problems(described, value, where):
    fields = {field["name"]: field for field in described.get("fields", [])}
    problems = [f"{where}.{name} is unknown" for name in value.keys() - fields.keys()]
    for name, field in fields.items():
        if name in value:
            problems += _problems(field["types"], value[name], f"{where}.{name}")
        elif field["required"]:
            problems.append(f"{where}.{name} is missing")
    return problems


def _problems(types, value, where):
    return min((_type_problems(name, value, where) for name in types), key=len)


def _type_problems(name, value, where):
    if name.startswith("Array of ") and isinstance(value, list):
        return [problem for item in value for problem in _problems([name.removeprefix("Array of ")], item, where)]
    if name in _SCALARS and isinstance(value, _SCALARS[name]):
        return []
    described = _description()["types"].get(name)
    if described and isinstance(value, dict):
        subtypes = described.get("subtypes")
        return _problems(subtypes, value, where) if subtypes else _field_problems(described, value, where)
    return [f"{where} is not {name}"]
