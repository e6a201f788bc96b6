"""From a recording to a verdict."""

from functools import cached_property

from faster_whisper import WhisperModel

from bot.speech._decoding import decode
from bot.speech._model import load_model
from bot.speech._outcome import Hearing, Request, Trouble
from procedures._grader import LONGEST_CALL
from procedures._rulebook import rulebook
from procedures._spoken.draft import Draft


class Recogniser:
    def __init__(self, model_name: str | None) -> None:
        self._model_name = model_name

    @cached_property
    def model(self) -> WhisperModel:
        return load_model(self._model_name)

    def load(self) -> None:
        _ = self.model

    def hear(self, audio: bytes, request: Request) -> Hearing | Trouble:
        task = request.task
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
            return Trouble.NOTHING_HEARD
        return Hearing(Draft(call=transcript))
