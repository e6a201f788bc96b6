"""From a recording to a draft of the call."""

from functools import cached_property

from faster_whisper import WhisperModel

from bot.speech._decoding import decode
from bot.speech._model import load_model
from bot.speech._outcome import Hearing, Request, Trouble
from bot.speech._pauses import find_speech
from bot.speech._whisper import WhisperEar
from procedures._grader import prepare
from procedures._spoken.listening import listen, listen_again
from procedures._spoken.script import Script
from procedures._spoken.sounds import syllables


class Recogniser:
    def __init__(self, model_name: str | None) -> None:
        self._model_name = model_name

    @cached_property
    def model(self) -> WhisperModel:
        return load_model(self._model_name)

    def load(self) -> None:
        _ = self.model
        prepare()

    def hear(self, audio: bytes, request: Request) -> Hearing | Trouble:
        samples = decode(audio)
        if isinstance(samples, Trouble):
            return samples
        speech = find_speech(samples)
        if speech is None:
            return Trouble.NOTHING_HEARD
        script = Script(request.task)
        ear = WhisperEar(self.model, speech.windows, script.language, script.hints())
        if not ear.words:
            return Trouble.NOTHING_HEARD
        if request.draft and (completed := listen_again(request.task, ear, script, request.draft)):
            return Hearing(completed)
        draft = listen(request.task, ear, script)
        # A loop of the recogniser would count as fast speech.
        if not ear.lost_windows:
            draft.syllables_a_second = syllables(draft.transcript, script.language) / speech.seconds
        draft.longest_pause = speech.longest_pause
        return Hearing(draft)
