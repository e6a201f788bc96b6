"""From a recording to a verdict."""

from dataclasses import replace
from functools import cached_property

from faster_whisper import WhisperModel

from bot.speech._decoding import decode
from bot.speech._model import load_model
from bot.speech._outcome import Hearing, Trouble
from procedures._data import Language
from procedures._grader import LONGEST_CALL, grade_task, nothing_heard
from procedures._rulebook import rulebook
from procedures._task import Task


class Recogniser:
    def __init__(self, model_name: str | None) -> None:
        self._model_name = model_name

    @cached_property
    def model(self) -> WhisperModel:
        return load_model(self._model_name)

    def hear(self, audio: bytes, task: Task, language: Language) -> Hearing | Trouble:
        samples = decode(audio)
        if isinstance(samples, Trouble):
            return samples
        segments, _ = self.model.transcribe(
            samples,
            language=rulebook(task.rulebook).language,
            temperature=0,
            condition_on_previous_text=False,
            vad_filter=True,
        )
        transcript = " ".join(segment.text.strip() for segment in segments)[:LONGEST_CALL]
        if not any(character.isalnum() for character in transcript):
            return Hearing(nothing_heard(task, language))
        return Hearing(replace(grade_task(task, transcript, language), transcript=transcript))
