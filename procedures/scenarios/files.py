"""Reading a file of scenarios, and naming the line and field of everything that is wrong with it."""

import difflib
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import yaml
from pydantic import ValidationError
from pydantic_core import ErrorDetails

from procedures.grading.grader import LONGEST_CALL, grade_task
from procedures.model.facts import Model, Position, Station
from procedures.model.rulebook import DEFAULT_RULEBOOK, RULEBOOK_IDS, rulebook
from procedures.model.task import OwnSituation, Task
from procedures.resources.data import LANGUAGES, Language
from procedures.resources.errors import BadInputError
from procedures.resources.files import decode_text
from procedures.resources.user_yaml import YamlError, doubtful_comment, yaml_documents
from procedures.scenarios.own import OwnScenario, ScenarioFields
from procedures.scenarios.typed_fields import task_as_meant, with_field_names
from procedures.scenarios.typed_values import DoubtError
from procedures.text.lexicon import lexicon
from procedures.text.tokens import fold

LARGEST_FILE = 256 * 1024
MOST_SCENARIOS = 100

_Path = tuple[str | int, ...]
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]")
_LONGEST_ECHO = 40
_MOST_FLAWS = 100  # of one scenario; finding the lines of thousands would take minutes
_TEXTS = ("title", "story")
_FIELDS_OF: dict[str, type[Model]] = {
    "": ScenarioFields,
    "task": Task,
    "own": Station,
    "to": Station,
    "casualty": Station,
    "position": Position,
    "situation": OwnSituation,
}


@dataclass(frozen=True)
class Flaw:
    """One thing that is wrong with a file. The bot has a sentence for each kind, which takes the details."""

    kind: str
    line: int | None = None
    path: str = ""
    details: Mapping[str, str | int] = field(default_factory=dict)


@dataclass(frozen=True)
class ScenarioFile:
    """What was read from a file: its scenarios or, if it has any flaw, only the flaws."""

    scenarios: tuple[OwnScenario, ...] = ()
    flaws: tuple[Flaw, ...] = ()
    remarks: tuple[Flaw, ...] = ()  # on scenarios that were taken, but may not be as their author meant them


TOO_LARGE = ScenarioFile(flaws=(Flaw("too-large", details={"limit": LARGEST_FILE // 1024}),))


def read_scenarios(
    content: bytes, language: Language, is_taken: Callable[[str], bool], is_out_of_time: Callable[[], bool]
) -> ScenarioFile:
    """Read a file's scenarios, and check that each can be passed.

    It stops when `is_out_of_time`: grading the model answers of a small file can take minutes, if it was written to.
    """
    if len(content) > LARGEST_FILE:
        return TOO_LARGE
    entries = _entries(content)
    if isinstance(entries, Flaw):
        return ScenarioFile(flaws=(entries,))
    found: dict[str, OwnScenario] = {}
    flaws: list[Flaw] = []
    remarks: list[Flaw] = []
    for fields, node in entries:
        if is_out_of_time():
            flaws.append(Flaw("too-slow", _line(node, ())))
            break
        scenario = _scenario(fields, node)
        if isinstance(scenario, list):
            flaws += scenario
            continue
        remarks += _cut_texts(node)
        if scenario.id in found or is_taken(scenario.id):
            kind = "id-twice" if scenario.id in found else "id-taken"
            flaws.append(Flaw(kind, _line(node, ("id",)), "id", {"value": scenario.id}))
        flaws += _failing_answers(scenario, node, language)
        found[scenario.id] = scenario
    if flaws:
        return ScenarioFile(flaws=tuple(sorted(flaws, key=lambda flaw: flaw.line or 0)))
    return ScenarioFile(tuple(found.values()), remarks=tuple(remarks))


def _scenario(typed: Mapping[str, Any], node: yaml.Node) -> OwnScenario | list[Flaw]:
    """Return the scenario of one entry, or what is wrong with its fields."""
    unprintable = list(_unprintable(node))
    if unprintable:
        return unprintable
    fields = with_field_names(typed, ScenarioFields.model_fields)
    try:
        if "task" in fields:
            fields["task"] = task_as_meant(fields["task"])
        return ScenarioFields.model_validate(fields).scenario()
    except DoubtError as doubt:
        path = ("task", *doubt.path)
        return [Flaw(doubt.kind, _line(node, path), ".".join(path), doubt.details)]
    except ValidationError as error:
        return [_flaw(detail, fields, node) for detail in error.errors()[:_MOST_FLAWS]]


def _cut_texts(node: yaml.Node) -> Iterator[Flaw]:
    """Yield a remark for each title or story that a `#` may have cut short."""
    for key, value in node.value:
        if fold(key.value) not in _TEXTS:
            continue
        texts = [value]
        if isinstance(value, yaml.MappingNode):
            texts = [text for _language, text in value.value]
        for text in texts:
            if comment := doubtful_comment(text):
                yield Flaw("comment", text.end_mark.line + 1, key.value, {"value": _echo(comment)})


def _entries(content: bytes) -> list[tuple[Any, yaml.Node]] | Flaw:
    try:
        documents = yaml_documents(decode_text(content))
    except YamlError as error:
        return Flaw(error.kind, error.opened_on or error.line)
    except BadInputError:
        return Flaw("not-text")
    entries: list[tuple[Any, yaml.Node]] = []
    for values, node in documents:
        if isinstance(values, list):
            entries.extend(zip(values, node.value, strict=True))
        else:
            entries.append((values, node))
    entries = [(fields, node) for fields, node in entries if fields is not None]
    if not entries:
        return Flaw("empty")
    if len(entries) > MOST_SCENARIOS:
        return Flaw("too-many-scenarios", details={"limit": MOST_SCENARIOS})
    for fields, node in entries:
        if not isinstance(fields, dict):
            return Flaw("no-scenario", _line(node, ()))
    return entries


def _unprintable(node: yaml.Node) -> Iterator[Flaw]:
    """Escapes such as "\\0" can put into a text what no chat or database takes."""
    if isinstance(node, yaml.ScalarNode):
        if _UNPRINTABLE.search(node.value):
            yield Flaw("unprintable", _line(node, ()))
    elif isinstance(node, yaml.MappingNode):
        for key, value in node.value:
            yield from _unprintable(key)
            yield from _unprintable(value)
    else:
        for child in node.value:
            yield from _unprintable(child)


def _failing_answers(scenario: OwnScenario, node: yaml.Node, language: Language) -> Iterator[Flaw]:
    """Hints are cut from the rulebook's model answer, so that one must pass beside the author's own."""
    ruled = scenario.model_copy(update={"model_answer": None}).model_answer_for(scenario.task)
    for name, kind, answer in (("task", "unsolvable", ruled), ("model_answer", "answer-fails", scenario.model_answer)):
        if not answer:
            continue
        if len(answer) > LONGEST_CALL:
            yield Flaw("too-long", _line(node, (name,)), name, {"limit": LONGEST_CALL})
            continue
        result = grade_task(scenario.task, answer, language)
        if result.verdict != "pass":
            yield Flaw(kind, _line(node, (name,)), name, {"reason": result.findings[0].message})


def _flaw(detail: ErrorDetails, fields: Mapping[str, Any], node: yaml.Node) -> Flaw:
    path, kind, value = _fault(detail, fields)
    names = [step for step in path if isinstance(step, str)]
    line = _line(node, path)
    dotted = ".".join(map(_echo, names))
    if kind == "invalid_key":
        return Flaw("no-scenario", line)
    if kind == "missing":
        return Flaw("missing", line, dotted)
    if kind == "extra_forbidden" or "[key]" in detail["loc"]:
        # Between braces, the comma in `place: Mainz, Zollhafen` starts a new field.
        kind = "stray-comma" if value is None else "unknown-field"
        return Flaw(kind, line, dotted, _advice(names[-1], _known_fields(names)))
    if kind in ("string_too_long", "too_long"):
        return Flaw("too-long", line, dotted, {"limit": detail["ctx"]["max_length"]})
    name = names[0] if names[0] in _TEXTS else names[-1]
    known = _known_values(name, fields)
    listed = value if isinstance(value, list) else [value]
    unknown = [entry for entry in listed if isinstance(entry, str) and entry not in known]
    if known and unknown:
        return Flaw("unknown-value", line, dotted, _advice(unknown[0], known))
    return Flaw("bad-value", line, dotted, {"name": name})


def _fault(detail: ErrorDetails, fields: Mapping[str, Any]) -> tuple[_Path, str, Any]:
    """Return the path of the field that the author got wrong, pydantic's kind of error, and the value."""
    path = tuple(step for step in detail["loc"] if step != "[key]")
    kind = detail["type"]
    if path == ("task",) and kind == "value_error":
        # The task's check of itself as a whole opens with the field at fault.
        name = detail["msg"].removeprefix("Value error, ").partition(":")[0]
        if name != "procedure":
            kind = "missing"
        return ("task", name), kind, fields["task"].get(name)
    if path[0] in _TEXTS and not isinstance(fields.get(str(path[0])), dict):
        path = path[:1]
    return path, kind, detail["input"]


def _known_fields(names: Sequence[str]) -> list[str]:
    """Return the fields that may stand where the last of these names does."""
    parent = names[-2] if len(names) > 1 else ""
    if parent in _FIELDS_OF:
        return list(_FIELDS_OF[parent].model_fields)
    return list(LANGUAGES)


def _known_values(name: str, fields: Mapping[str, Any]) -> list[str]:
    if name == "procedure":
        book = str(fields["task"].get("rulebook"))
        if book not in RULEBOOK_IDS:
            book = DEFAULT_RULEBOOK
        return list(rulebook(book).procedures)
    known: dict[str, Iterable[str]] = {
        "rulebook": RULEBOOK_IDS,
        "situation": lexicon().situations,
        "help": lexicon().help,
        "heading": ("upstream", "downstream"),
        "side": ("port", "starboard"),
    }
    return list(known.get(name, ()))


def _advice(value: str, known: Sequence[str]) -> dict[str, str | int]:
    close = difflib.get_close_matches(value.lower()[:_LONGEST_ECHO], known, n=1)
    return {"value": _echo(value), "close": len(close), "choices": ", ".join(close or known)}


def _echo(text: str) -> str:
    return " ".join(text.split())[:_LONGEST_ECHO]


def _line(node: yaml.Node, path: _Path) -> int:
    """Return the line of the field or, if it is absent, of the nearest one around it."""
    line: int = node.start_mark.line
    for step in path:
        if isinstance(node, yaml.MappingNode):
            pair = next((pair for pair in reversed(node.value) if _is_key(pair[0], step)), None)
            if pair is None:
                break
            key, node = pair
            line = key.start_mark.line
        elif isinstance(node, yaml.SequenceNode) and isinstance(step, int) and step < len(node.value):
            node = node.value[step]
            line = node.start_mark.line
    return line + 1


def _is_key(key: yaml.Node, name: str | int) -> bool:
    return isinstance(key, yaml.ScalarNode) and fold(key.value) == fold(str(name))
