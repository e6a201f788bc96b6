"""Reading `.env` as people type it, and noticing where a value may not be what its author meant."""

import io
import os
import re
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from dotenv.parser import Binding, parse_stream

from bot.core.errors import SetupError
from procedures import BadInputError
from procedures.resources.files import FENCE, INVISIBLE, ODD_SPACES, TYPOGRAPHIC_QUOTES, decode_text

ENV_FILE = Path(".env")

_UNSEEN = INVISIBLE + ODD_SPACES
_SPACE = f"[ \t{_UNSEEN}]"
# Up to the value. `set` and `$env:` are how Windows' shells set a variable.
_NAME = re.compile(rf"^{_SPACE}*(?:export +|set +|\$env:)?(\w+){_SPACE}*=(?:{_SPACE}++(?!#))?", re.MULTILINE)
_UNSEEN_END = re.compile(rf"(?<!{_SPACE}){_SPACE}+$", re.MULTILINE)
_CURLED = re.compile(rf"^(\w+=)[{TYPOGRAPHIC_QUOTES}](.*?)[{TYPOGRAPHIC_QUOTES}\"'](\s+#.*)?$", re.MULTILINE)
_VARIABLE = re.compile(r"\$\{(?P<name>[^}:]*)(?::-(?P<default>[^}]*))?\}")
_ESCAPED_CONTROL = re.compile(r"[\a\b\f\n\r\t\v]")
_COMMENT = re.compile(r"\s#")
_SECRET_ENDINGS = ("PASSWORD", "DATABASE_URL")  # only these have free characters, and cannot be seen to be wrong

_QUOTE_IT = "if it belongs to the value, put the whole value in single quotes"


class Doubt(NamedTuple):
    """Why a value may be read otherwise than it was meant. It never quotes the value, which may be a secret."""

    cause: str
    fix: str


class EnvLine(NamedTuple):
    """One line of `.env` that is no comment."""

    number: int
    name: str
    value: str | None  # None if the line cannot be read
    doubts: tuple[Doubt, ...] = ()

    @property
    def place(self) -> str:
        """The file and the line, for a message."""
        return f"{ENV_FILE}, line {self.number}"


def env_lines() -> list[EnvLine]:
    """Return the lines of `.env` in the working directory, or none if there is no such file."""
    lines = []
    variables: dict[str, str] = {}
    for binding in parse_stream(io.StringIO(_tidied(_text()))):
        if binding.key and binding.value is not None:
            line = _line_of(binding, {**os.environ, **variables})
            variables[line.name] = line.value or ""
            lines.append(line)
        elif binding.key or binding.error:
            lines.append(EnvLine(_line_number(binding), "", None))
    return lines


def _text() -> str:
    try:
        if not ENV_FILE.is_file():
            return ""
        return decode_text(ENV_FILE.read_bytes())
    except (OSError, BadInputError) as error:
        raise SetupError(f"{ENV_FILE}: {error}") from None


def _tidied(text: str) -> str:
    """Undo what web pages and word processors do around a value. Nothing inside one is changed."""
    text = _UNSEEN_END.sub("", FENCE.sub("", text))
    return _CURLED.sub(_in_single_quotes, _NAME.sub(r"\1=", text))


def _in_single_quotes(curled: re.Match[str]) -> str:
    value = curled[2].replace("'", "\\'")
    return f"{curled[1]}'{value}'{curled[3] or ''}"


def _line_number(binding: Binding) -> int:
    # The parser counts the blank lines before a setting as part of it.
    text = binding.original.string
    blank_start = text.removesuffix(text.lstrip())
    return binding.original.line + blank_start.count("\n")


def _line_of(binding: Binding, variables: Mapping[str, str]) -> EnvLine:
    name = binding.key or ""
    value = binding.value or ""
    written = binding.original.string.strip().partition("=")[2]
    if written.startswith('"') and "\n" not in written and _ESCAPED_CONTROL.search(value):
        # No setting holds a tab or a line break, so "C:\temp\neu" means its backslashes.
        value = written[1:].partition('"')[0]
    doubts = _doubts_about_text(value, written, is_secret=name.upper().endswith(_SECRET_ENDINGS))
    is_literal = written.startswith("'")

    def expand(variable: re.Match[str]) -> str:
        found = variables.get(variable["name"], variable["default"])
        if is_literal and found is None:
            return variable[0]
        if is_literal:
            doubts.append(Doubt("${…} is replaced by a variable's value", "if that is meant, use double quotes"))
        elif found is None:
            doubts.append(Doubt("${…} is left out, since no such variable is set", _QUOTE_IT))
        return found or ""

    value = _VARIABLE.sub(expand, value)
    return EnvLine(_line_number(binding), name, value, tuple(doubts))


def _doubts_about_text(value: str, written: str, *, is_secret: bool) -> list[Doubt]:
    doubts = []
    is_quoted = written.startswith(("'", '"'))
    if is_secret and not is_quoted and _COMMENT.search(written):
        doubts.append(Doubt("what follows ` #` is read as a comment", _QUOTE_IT))
    if "\n" in value:
        doubts.append(Doubt("the value runs on into the next lines", "close its quotes on the same line"))
    if any(character in _UNSEEN for character in value):
        doubts.append(Doubt("the value has a no-break space or an invisible character", "type it in anew"))
    if is_secret and value != value.strip():
        doubts.append(Doubt("the spaces around the value are left out", "use a password without them"))
    if is_quoted and "\\\\" in written and "\\\\" not in value:
        doubts.append(Doubt("two backslashes between quotes are read as one", "for two, write four"))
    if not is_quoted and value.startswith(tuple(TYPOGRAPHIC_QUOTES)):
        doubts.append(Doubt("the typographic quote is read as part of the value", "use straight quotes, in pairs"))
    return doubts
