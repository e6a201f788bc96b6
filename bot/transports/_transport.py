"""What the application needs of a platform."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from contextlib import AbstractAsyncContextManager, nullcontext
from typing import Protocol

from bot._messages import Incoming, Reply
from bot.speech._outcome import Trouble


class TemporaryError(Exception):
    def __init__(self, reason: str, retry_after: float | None = None) -> None:
        super().__init__(reason)
        self.retry_after = retry_after


class UndeliverableError(Exception):
    """Trying again cannot help: the bot is blocked, or the chat is gone."""


class Receiver(Protocol):
    async def accept(self, messages: Sequence[Incoming]) -> None: ...
    async def idle(self) -> None: ...


class Transport(ABC):
    platform: str

    def connected(self) -> AbstractAsyncContextManager[None]:
        return nullcontext()

    @abstractmethod
    async def receive(self, inbox: Receiver) -> None:
        """Hand messages to the inbox for as long as there are any."""

    @abstractmethod
    async def send(self, chat: str, reply: Reply) -> None:
        """Raises `TemporaryError` or `UndeliverableError`."""

    @abstractmethod
    async def download(self, reference: str) -> bytes | Trouble:
        """Raises `TemporaryError`."""

    def split(self, reply: Reply) -> list[Reply]:
        """The reply in pieces that each fit into one message."""
        return [reply]

    def typing(self, chat: str) -> AbstractAsyncContextManager[None]:
        return nullcontext()

    def serves(self, user_or_chat: str) -> bool:
        """Whether stored work for this user or chat is this process's to finish."""
        return True
