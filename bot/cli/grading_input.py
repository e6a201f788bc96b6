"""Grading what `funkpruefer grade` is given: task files, call files and the records of a batch."""

import sys
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from bot.cli.batches import parse_record
from bot.speech.requests import LARGEST_AUDIO, Request, Trouble
from procedures import BadInputError, Result
from procedures.grading.grader import grade_task, unheard
from procedures.model.task import Task
from procedures.resources.data import Language
from procedures.resources.files import decode_text
from procedures.scenarios.library import scenario, scenarios
from procedures.scenarios.task_files import read_task, read_task_file
from procedures.spoken.verdict import grade_draft

if TYPE_CHECKING:
    from bot.speech.recogniser import Recogniser

_LARGEST_TASK = 100_000  # bytes; a real task has a few hundred
_AUDIO_SUFFIXES = (".ogg", ".oga", ".opus", ".m4a", ".mp4", ".aac", ".mp3", ".wav", ".webm", ".flac", ".amr")
_AUDIO_ERRORS = {
    Trouble.UNREADABLE: "this is neither readable audio nor text",
    Trouble.TOO_LONG: "the recording is longer than 3 minutes",
    Trouble.TOO_LARGE: "the recording is larger than 20 MB",
}


def _read(name: str, limit: int) -> bytes:
    """Return a file's start, with one byte more than the limit if the file is too large."""
    try:
        with Path(name).open("rb") as file:
            return file.read(limit + 1)
    except OSError as error:
        raise BadInputError(error.strerror or "not a file name") from None
    except ValueError:
        raise BadInputError("not a file name") from None


def load_task(name: str, seed: int | None = None) -> Task:
    """Return the task of the scenario with this id, or of the task file with this name."""
    if name in scenarios():
        return scenario(name).task_for(seed)
    if not _is_meant_as_file(name):
        return scenario(name.lower()).task_for(seed)
    if seed is not None:
        raise BadInputError(f"{name}: --seed varies a scenario, not a task file")
    try:
        return _read_task(name)
    except BadInputError as error:
        raise BadInputError(f"{name}: {error}") from None


def _read_task(name: str) -> Task:
    content = _read(name, _LARGEST_TASK)
    if len(content) > _LARGEST_TASK:
        raise BadInputError("too large for a task file")
    return read_task_file(content)


def _is_meant_as_file(name: str) -> bool:
    if any(character in name for character in "./\\"):
        return True
    try:
        return Path(name).is_file()
    except OSError:
        return False


class InputGrader:
    """Grades text and audio. It loads the speech model once, for the first recording."""

    def __init__(self, language: Language) -> None:
        self._language = language

    @cached_property
    def _recogniser(self) -> "Recogniser":
        from bot.core.logs import start_logging
        from bot.core.settings import load_settings
        from bot.speech.recogniser import Recogniser

        start_logging(serving=False)
        return Recogniser(load_settings().speech_model)

    def grade_file(self, task: Task, name: str | None, *, is_audio: bool = False) -> Result:
        """Grade the text or audio in a file or, without a name, on standard input."""
        if not name:
            return self._grade_content(task, sys.stdin.buffer.read(LARGEST_AUDIO + 1), is_audio)
        has_audio_suffix = name.lower().endswith(_AUDIO_SUFFIXES)
        try:
            return self._grade_content(task, _read(name, LARGEST_AUDIO), is_audio or has_audio_suffix)
        except BadInputError as error:
            raise BadInputError(f"{name}: {error}") from None

    def _grade_content(self, task: Task, content: bytes, is_audio: bool) -> Result:
        text = None if is_audio else _as_text(content)
        if text is None:
            return self._grade_audio(task, content)
        return grade_task(task, text.strip(), self._language)

    def _grade_audio(self, task: Task, audio: bytes) -> Result:
        hearing = self._recogniser.hear(audio, Request(task))
        if hearing is Trouble.NOTHING_HEARD or hearing is Trouble.BAD_SOUND:
            return unheard(task, hearing.value, self._language)
        if isinstance(hearing, Trouble):
            raise BadInputError(_AUDIO_ERRORS[hearing])
        return grade_draft(task, hearing.draft, self._language)

    def grade_record(self, record: bytes) -> Result:
        """Grade one record of a batch."""
        fields = parse_record(record)
        task = _batch_task(fields["task"])
        if "call" in fields:
            if not isinstance(fields["call"], str):
                raise BadInputError("`call` must be text")
            return grade_task(task, fields["call"], self._language)
        if not isinstance(fields["audio"], str) or not fields["audio"]:
            raise BadInputError("`audio` must be text")
        return self.grade_file(task, fields["audio"], is_audio=True)


def _batch_task(task: Any) -> Task:
    if isinstance(task, str):
        return load_task(task.strip())
    return read_task(task)


def _as_text(content: bytes) -> str | None:
    try:
        return decode_text(content)
    except BadInputError:
        return None
