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
from bot.conversation._router import command_menus
from bot.speech._listener import Listener
from bot.transports._transport import Transport
from procedures._grader import prepare
from storage._database import StorageError, open_database

log = logging.getLogger(__name__)

_DRAIN_SECONDS = 10
_PRUNE_EVERY_SECONDS = 3600


def configured_transports(settings: Settings) -> list[Transport]:
    if settings.matrix_homeserver:
        raise SetupError("this version does not serve Matrix; unset FUNKPRUEFER_MATRIX_HOMESERVER")
    if settings.telegram_token is None:
        raise SetupError("no platform is configured; set FUNKPRUEFER_TELEGRAM_TOKEN, or try `funkpruefer chat`")
    from bot.transports._telegram import Telegram

    return [Telegram(settings.telegram_token.get_secret_value(), settings.telegram_api_url, command_menus())]


async def run(
    settings: Settings, transports: Sequence[Transport], listener: Listener, random: Random | None = None
) -> None:
    """Serve until the transports end, or until this task is cancelled."""
    try:
        async with open_database(settings.database) as database, contextlib.AsyncExitStack() as stack:
            inboxes = [Inbox(database, transport, listener, random or Random()) for transport in transports]  # noqa: S311
            for transport, inbox in zip(transports, inboxes, strict=True):
                await stack.enter_async_context(transport.connected())
                stack.push_async_callback(_finish, inbox)
                await inbox.resume()
            background = [asyncio.create_task(work) for work in (asyncio.to_thread(prepare), _prune(inboxes[0]))]
            receiving = [asyncio.create_task(t.receive(inbox)) for t, inbox in zip(transports, inboxes, strict=True)]
            try:
                await asyncio.gather(*receiving)
            finally:
                for task in (*background, *receiving):
                    task.cancel()
                await asyncio.gather(*background, *receiving, return_exceptions=True)
    except StorageError as error:
        raise SetupError(str(error)) from error


async def _prune(inbox: Inbox) -> None:
    while True:
        try:
            await inbox.prune()
        except Exception:
            log.exception("Old inbox rows could not be removed")
        await asyncio.sleep(_PRUNE_EVERY_SECONDS)


async def _finish(inbox: Inbox) -> None:
    """Whatever is not done in time stays stored for the next start."""
    with contextlib.suppress(TimeoutError):
        await asyncio.wait_for(inbox.idle(), _DRAIN_SECONDS)
    await inbox.stop()


async def run_until_signal(settings: Settings, transports: Sequence[Transport], *, preload_speech: bool) -> None:
    async with Listener(settings, preload=preload_speech) as listener:
        serving = asyncio.create_task(run(settings, transports, listener))
        with contextlib.suppress(NotImplementedError):  # Windows has no such handlers
            for number in (signal.SIGTERM, signal.SIGINT):
                asyncio.get_running_loop().add_signal_handler(number, serving.cancel)
        with contextlib.suppress(asyncio.CancelledError):
            await serving
