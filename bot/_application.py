"""Wiring: database, speech and transports, from start-up to shutdown."""

import asyncio
import contextlib
import logging
import signal
from collections.abc import Sequence
from random import Random

from bot._errors import SetupError
from bot._inbox import Inbox
from bot._settings import Settings
from bot.conversation._router import command_menus, is_command
from bot.speech._listener import Listener
from bot.transports._transport import Transport
from procedures._grader import prepare
from storage._database import StorageError, open_database

log = logging.getLogger(__name__)

_DRAIN_SECONDS = 10
_PRUNE_EVERY_SECONDS = 3600


def configured_transports(settings: Settings) -> list[Transport]:
    if not settings.has_platform:
        raise SetupError(
            "no platform is configured; set FUNKPRUEFER_TELEGRAM_TOKEN or FUNKPRUEFER_MATRIX_HOMESERVER, "
            "or try `funkpruefer chat`"
        )
    transports: list[Transport] = []
    if settings.telegram_token:
        from bot.transports._telegram import Telegram

        token = settings.telegram_token.get_secret_value()
        transports.append(Telegram(token, settings.telegram_api_url, command_menus(), is_command))
    if settings.has_matrix:
        from bot.transports._matrix import Matrix
        from bot.transports._matrix_login import Account

        transports.append(Matrix(Account.from_settings(settings), is_command))
    return transports


async def run(
    settings: Settings, transports: Sequence[Transport], listener: Listener, random: Random | None = None
) -> None:
    """Serve until the transports end, or until this task is cancelled."""
    try:
        async with open_database(settings.database) as database, contextlib.AsyncExitStack() as stack:
            random = random or Random()  # noqa: S311 - not a secret
            inboxes = [Inbox(database, transport, listener, random, settings) for transport in transports]
            for transport in transports:
                await stack.enter_async_context(transport.connected())
            stack.push_async_callback(_finish, inboxes)
            for inbox in inboxes:
                await inbox.resume()
            chores = (asyncio.to_thread(prepare), _prune(inboxes[0]), *(inbox.alarm.run() for inbox in inboxes))
            background = [asyncio.create_task(chore) for chore in chores]
            receiving = [asyncio.create_task(t.receive(inbox)) for t, inbox in zip(transports, inboxes, strict=True)]
            try:
                await _until_the_last_ends(receiving)
            finally:
                for task in (*background, *receiving):
                    task.cancel()
                await asyncio.gather(*background, *receiving, return_exceptions=True)
    except StorageError as error:
        raise SetupError(str(error)) from error


async def _until_the_last_ends(receiving: Sequence[asyncio.Task[None]]) -> None:
    """A platform that turns the bot away does not stop another."""
    for number, ending in enumerate(asyncio.as_completed(receiving), 1):
        try:
            await ending
        except SetupError as error:
            if number == len(receiving):
                raise
            log.error("%s. That platform is not served until the next start", error)


async def _prune(inbox: Inbox) -> None:
    while True:
        try:
            await inbox.prune()
        except Exception:
            log.exception("Old inbox rows could not be removed")
        await asyncio.sleep(_PRUNE_EVERY_SECONDS)


async def _finish(inboxes: Sequence[Inbox]) -> None:
    """Whatever is not done in time stays stored for the next start."""
    try:
        with contextlib.suppress(TimeoutError):
            await asyncio.wait_for(asyncio.gather(*(inbox.idle() for inbox in inboxes)), _DRAIN_SECONDS)
    finally:
        await asyncio.gather(*(inbox.stop() for inbox in inboxes))


async def run_until_signal(settings: Settings, transports: Sequence[Transport], *, preload_speech: bool) -> None:
    async with Listener(settings, preload=preload_speech) as listener:
        serving = asyncio.create_task(run(settings, transports, listener))
        with contextlib.suppress(NotImplementedError):  # Windows has no such handlers
            for number in (signal.SIGTERM, signal.SIGINT):
                asyncio.get_running_loop().add_signal_handler(number, serving.cancel)
        with contextlib.suppress(asyncio.CancelledError):
            await serving
