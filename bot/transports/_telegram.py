"""Telegram, by long polling.

The library's own Updater confirms a batch before it is handled, and so loses messages in a crash.
Here a batch is confirmed only once the inbox has stored it.
"""

import asyncio
import logging
import re
import warnings
from collections.abc import AsyncIterator, Coroutine, Iterator, Mapping, Sequence
from contextlib import asynccontextmanager, contextmanager, suppress
from datetime import timedelta
from typing import Any

from telegram import Bot, BotCommandScopeAllPrivateChats, LinkPreviewOptions, Update
from telegram.constants import ChatAction, ParseMode
from telegram.error import BadRequest, ChatMigrated, Conflict, Forbidden, InvalidToken, RetryAfter, TelegramError
from telegram.request import HTTPXRequest
from telegram.warnings import PTBDeprecationWarning, PTBUserWarning

from bot._errors import SetupError
from bot._lanes import pauses
from bot._messages import Incoming, Reply
from bot.speech._outcome import LARGEST_AUDIO, Trouble
from bot.transports._telegram_format import PLATFORM, incoming, split_reply, to_html, to_keyboard
from bot.transports._transport import Receiver, TemporaryError, Transport, UndeliverableError

log = logging.getLogger(__name__)

_TOKEN = re.compile(r"\d+:[\w-]+", re.ASCII)
_BAD_TOKEN = "Telegram does not accept FUNKPRUEFER_TELEGRAM_TOKEN; copy the whole token from @BotFather"  # noqa: S105
_UPDATES = ("message", "edited_message", "callback_query")
_POLL_SECONDS = 25
_DOWNLOAD_SECONDS = 60
_TYPING_SECONDS = 4


@contextmanager
def _neutral_errors() -> Iterator[None]:
    try:
        yield
    except RetryAfter as error:
        with warnings.catch_warnings(action="ignore", category=PTBDeprecationWarning):
            wait = error.retry_after
        raise TemporaryError("rate limit", wait.total_seconds() if isinstance(wait, timedelta) else wait) from None
    except (BadRequest, Forbidden, ChatMigrated) as error:  # before NetworkError, which BadRequest derives from
        raise UndeliverableError(error.message) from None
    except InvalidToken:
        raise TemporaryError(_BAD_TOKEN) from None
    except TelegramError as error:
        raise TemporaryError(error.message) from None


class Telegram(Transport):
    platform = PLATFORM

    def __init__(self, token: str, api_url: str, menus: Mapping[str, Sequence[tuple[str, str]]]) -> None:
        if not _TOKEN.fullmatch(token):
            raise SetupError(_BAD_TOKEN)
        self._request = HTTPXRequest(read_timeout=20, pool_timeout=30)
        self._bot = Bot(token, f"{api_url}/bot", f"{api_url}/file/bot", self._request, self._request)
        self._menus = menus
        self._errands: set[asyncio.Task[None]] = set()

    @asynccontextmanager
    async def connected(self) -> AsyncIterator[None]:
        async with self._request:
            try:
                yield
            finally:
                for errand in self._errands:
                    errand.cancel()
                await asyncio.gather(*self._errands, return_exceptions=True)

    async def receive(self, inbox: Receiver) -> None:
        name = None
        offset = None
        waits = pauses()
        while True:
            try:
                name = name or await self._introduce()
                batch = await self._poll(offset)
                await self._store(batch, name, inbox)
            except InvalidToken:
                raise SetupError(_BAD_TOKEN) from None
            except Conflict:
                log.error(
                    "Another program is fetching this bot's messages, or a webhook is set. Waiting for it to stop"
                )
                await asyncio.sleep(next(waits))
            except Exception as error:  # noqa: BLE001 - nothing is confirmed, so the batch comes again
                log.warning("Cannot fetch messages from Telegram: %s", error)
                await asyncio.sleep(next(waits))
            else:
                # An offset is used once: ids start anew after a quiet week, and an old one would skip them.
                offset = batch[-1]["update_id"] + 1 if batch else None
                waits = pauses()

    async def _introduce(self) -> str:
        name = (await self._bot.get_me()).username or ""
        for language, commands in self._menus.items():
            self._in_background(self._bot.set_my_commands(commands, BotCommandScopeAllPrivateChats(), language or None))
        log.info("Serving Telegram as @%s", name)
        return name

    async def _poll(self, offset: int | None) -> list[dict[str, Any]]:
        # Unparsed, because in `get_updates` one update that the library cannot read fails them all.
        warnings.filterwarnings("ignore", "Please use 'Bot.getUpdates'", PTBUserWarning)
        arguments = {"offset": offset, "timeout": _POLL_SECONDS, "allowed_updates": _UPDATES}
        return list(await self._bot.do_api_request("getUpdates", arguments, read_timeout=_POLL_SECONDS + 10))

    async def _store(self, batch: list[dict[str, Any]], name: str, inbox: Receiver) -> None:
        messages: list[Incoming] = []
        for fields in batch:
            try:
                update = Update.de_json(fields, self._bot)
                message = incoming(update, name)
            except Exception as error:  # noqa: BLE001 - one strange update must not hold up the rest
                log.warning("Update %s cannot be read (%s)", fields.get("update_id"), type(error).__name__)
                continue
            if update.callback_query:
                self._in_background(self._bot.answer_callback_query(update.callback_query.id))
            messages += [message] if message else []
        if messages:
            await inbox.accept(messages)

    def _in_background(self, request: Coroutine[Any, Any, object]) -> None:
        """For courtesies that nothing waits for and nobody misses."""

        async def attempt() -> None:
            try:
                await request
            except TelegramError as error:
                log.info("Telegram refused a side request: %s", type(error).__name__)

        errand = asyncio.create_task(attempt())
        self._errands.add(errand)
        errand.add_done_callback(self._errands.discard)

    def split(self, reply: Reply) -> list[Reply]:
        return split_reply(reply)

    async def send(self, chat: str, reply: Reply) -> None:
        with _neutral_errors():
            await self._bot.send_message(
                int(chat),
                to_html(reply),
                parse_mode=ParseMode.HTML,
                reply_markup=to_keyboard(reply.buttons),
                link_preview_options=LinkPreviewOptions(is_disabled=True),
            )

    async def download(self, reference: str) -> bytes | Trouble:
        try:
            with _neutral_errors():
                async with asyncio.timeout(_DOWNLOAD_SECONDS):
                    file = await self._bot.get_file(reference)
                    # This size is the server's own; the one in the message is the sender's claim.
                    if (file.file_size or 0) > LARGEST_AUDIO:
                        return Trouble.TOO_LARGE
                    return bytes(await file.download_as_bytearray())
        except UndeliverableError as error:
            return Trouble.TOO_LARGE if "too big" in str(error).lower() else Trouble.NOT_FETCHED
        except TimeoutError:
            return Trouble.NOT_FETCHED

    @asynccontextmanager
    async def typing(self, chat: str) -> AsyncIterator[None]:
        async def keep_showing() -> None:
            while True:
                with suppress(TelegramError):
                    await self._bot.send_chat_action(int(chat), ChatAction.TYPING)
                await asyncio.sleep(_TYPING_SECONDS)

        showing = asyncio.create_task(keep_showing())
        try:
            yield
        finally:
            showing.cancel()
