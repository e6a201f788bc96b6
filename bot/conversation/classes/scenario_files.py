"""Scenario files: an instructor's, the operator's folder, and whatever `funkpruefer validate` is given."""

import math
import time
from collections.abc import Callable, Iterable
from functools import partial
from itertools import chain
from pathlib import Path

from bot.conversation.classes.flaws import flaw_lines
from bot.conversation.common.topics import read_topic
from bot.conversation.drills.asking import drill_named
from bot.core.errors import SetupError
from bot.locales import Translator
from procedures.resources.data import Language
from procedures.scenarios.files import LARGEST_FILE, ScenarioFile, read_scenarios
from procedures.scenarios.library import scenarios
from procedures.scenarios.own import OwnScenario

_SUFFIXES = (".yaml", ".yml")
_CPU_SECONDS = 20  # anyone can be an instructor, and all their files share one worker


def check_for_sent_file(language: Language) -> Callable[[bytes], ScenarioFile]:
    """Return the function that reads an instructor's file in a worker, which does not know the operator's scenarios."""
    return partial(read_file, language=language, taken=list(scenarios()), cpu_seconds=_CPU_SECONDS)


def read_file(
    content: bytes, language: Language, taken: Iterable[str] = (), cpu_seconds: float = math.inf
) -> ScenarioFile:
    """Read a file of scenarios. An id must not hide anything else that can follow /practice."""
    names = {*scenarios(), *taken}
    end = time.thread_time() + cpu_seconds

    def is_taken(name: str) -> bool:
        return name in names or read_topic(name) is not None or drill_named(name, exactly=True) is not None

    return read_scenarios(content, language, is_taken, lambda: time.thread_time() >= end)


def folder_scenarios(folder: Path | None) -> list[OwnScenario]:
    """Read the operator's folder of scenarios, if one is set."""
    if folder is None:
        return []
    if not folder.is_dir():
        raise SetupError(f"FUNKPRUEFER_SCENARIO_DIR: {folder} is not a folder")
    return read_paths([folder], "en")


def read_paths(
    paths: Iterable[Path], language: Language, on_remark: Callable[[str], None] | None = None
) -> list[OwnScenario]:
    """Read files and folders of scenarios. The `SetupError` names every flaw of every file."""
    found: list[OwnScenario] = []
    complaints: list[str] = []
    for path in chain.from_iterable(map(_files_in, paths)):
        try:
            with path.open("rb") as stream:
                file = read_file(stream.read(LARGEST_FILE + 1), language, (scenario.id for scenario in found))
        except OSError as error:
            complaints.append(f"{path}: {error.strerror}")
            continue
        found += file.scenarios
        complaints += [f"{path}: {line}" for line in flaw_lines(file.flaws, Translator(language))]
        if on_remark:
            for line in flaw_lines(file.remarks, Translator(language)):
                on_remark(f"{path}: {line}")
    if complaints:
        raise SetupError("\n".join(complaints))
    return found


def _files_in(path: Path) -> list[Path]:
    """Without the hidden copies that editors and macOS leave."""
    if not path.is_dir():
        return [path]
    return sorted(file for file in path.rglob("*") if file.suffix.lower() in _SUFFIXES and file.name[0] not in ".~")
