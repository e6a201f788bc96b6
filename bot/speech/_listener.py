"""Recognition off the event loop, one recording at a time."""

import asyncio
import logging
from concurrent.futures import ThreadPoolExecutor
from functools import cached_property
from typing import TYPE_CHECKING, Self

from bot._errors import SetupError
from bot._settings import Settings
from bot.speech._outcome import Hearing, Trouble
from procedures._data import Language
from procedures._task import Task

if TYPE_CHECKING:
    from bot.speech._recogniser import Recogniser

log = logging.getLogger(__name__)


class Listener:
    def __init__(self, settings: Settings, *, preload: bool) -> None:
        self._model_name = settings.speech_model
        self._preload = preload
        self._worker = ThreadPoolExecutor(max_workers=1)

    async def __aenter__(self) -> Self:
        if self._preload:
            self._worker.submit(self._load)
        return self

    async def __aexit__(self, *_: object) -> None:
        self._worker.shutdown(wait=False, cancel_futures=True)

    @cached_property
    def _recogniser(self) -> "Recogniser":
        from bot.speech._recogniser import Recogniser

        return Recogniser(self._model_name)

    def _load(self) -> None:
        try:
            _ = self._recogniser.model
        except SetupError as error:
            log.error("Voice notes cannot be graded: %s", error)

    async def hear(self, audio: bytes, task: Task, language: Language) -> Hearing | Trouble:
        try:
            return await asyncio.wrap_future(self._worker.submit(lambda: self._recogniser.hear(audio, task, language)))
        except SetupError as error:
            log.error("Voice notes cannot be graded: %s", error)
            return Trouble.UNAVAILABLE
