"""Settings that the bot would pass over in silence: misspelt, unreadable, doubtful, repeated or overridden ones."""

import os
import shlex
from collections.abc import Iterator
from pathlib import Path

from rapidfuzz import fuzz, process

from bot.core.env_file import ENV_FILE, EnvLine, env_lines
from bot.core.settings import PREFIX, Settings
from bot.operations.advice import Advice, problem, warning
from bot.operations.permissions import is_open_to_others

_NAMES = [PREFIX + name.upper() for name in Settings.model_fields]
_MISNAMED_FILES = (".env.txt", "env", "env.txt")
# How alike two names must be, from 0 to 100, for one to be taken as a typo of the other.
_TYPO_SIMILARITY = 70


def check_names() -> Iterator[Advice]:
    """Check the names of the settings in the environment and in `.env`, and that file itself."""
    for name in os.environ:
        if name.upper().startswith("FUNKPR") and name.upper() not in _NAMES:
            yield _unknown(name, "the environment")
    if ENV_FILE.is_file():
        yield from _check_file()
        return
    for name in _MISNAMED_FILES:
        if Path(name).is_file():
            yield warning(f"{name} is not read", f"rename it to {ENV_FILE}")


def _check_file() -> Iterator[Advice]:
    seen = set()
    for line in env_lines():
        name = line.name.upper()
        place = line.place
        if line.value is None:
            # Not quoted, since it may be a bare token.
            yield problem(f"{place} cannot be read", "write NAME=value, with straight quotes in pairs if any")
        elif not _is_setting(name):
            if _is_meant_for_the_bot(name):
                yield _unknown(line.name, place)
        elif name in seen:
            yield warning(f"{place}: {name} is set again, and this line wins", "remove one of the lines")
        elif line.value and os.environ.get(name, line.value) != line.value:
            yield warning(f"{place}: {name} is overridden by the environment", "remove one of the two")
        if _is_setting(name):
            yield from _doubts_in(line)
        seen.add(name)
    if is_open_to_others(ENV_FILE):
        yield warning(f"other users can open {ENV_FILE}", f"chmod 600 {shlex.quote(str(ENV_FILE.resolve()))}")


def _doubts_in(line: EnvLine) -> Iterator[Advice]:
    for doubt in line.doubts:
        yield warning(f"{line.place}: in {line.name}, {doubt.cause}", doubt.fix)


def _is_setting(name: str) -> bool:
    return name in _NAMES


def _is_meant_for_the_bot(name: str) -> bool:
    beginning = name.upper()[: len(PREFIX)]
    return _lacks_only_the_prefix(name) or fuzz.ratio(beginning, PREFIX) > _TYPO_SIMILARITY


def _lacks_only_the_prefix(name: str) -> bool:
    return PREFIX + name.upper() in _NAMES


def _unknown(name: str, place: str) -> Advice:
    ending = name.upper()
    if not _lacks_only_the_prefix(name):
        ending = ending.partition("_")[2]
    endings = [known.removeprefix(PREFIX) for known in _NAMES]
    match = process.extractOne(ending, endings, score_cutoff=_TYPO_SIMILARITY)
    fix = "remove it"
    if match:
        fix = f"did you mean {PREFIX}{match[0]}?"
    return problem(f"{place}: {name} is not a setting", fix)
