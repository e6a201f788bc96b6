"""The commands `serve` and `chat`."""

import logging
import sys
from functools import partial
from typing import Annotated

import typer

from bot.cli.output import reporting_errors
from bot.cli.umask import creating_privately


def serve() -> None:
    """Serve each configured platform."""
    import asyncio

    from bot.app import configured_transports, run_until_signal
    from bot.core.logs import start_logging
    from bot.core.settings import load_settings
    from bot.operations.check_settings import check_names

    with reporting_errors(), creating_privately():
        settings = load_settings()
        start_logging(serving=True, secrets=settings.secrets)
        for advice in check_names():
            logging.getLogger(__name__).warning("%s; %s", advice.text, advice.fix)
        asyncio.run(run_until_signal(settings, configured_transports(settings), preload_speech=True))


def chat(user: Annotated[str, typer.Option(metavar="NAME", help="Whose progress to use.")] = "local") -> None:
    """Practise in this terminal. /voice FILE sends a recording."""
    import asyncio

    from bot.app import run_until_signal
    from bot.core.logs import start_logging
    from bot.core.settings import load_settings
    from bot.speech.whisper_files import download_progress
    from bot.transports.terminal import Terminal

    with reporting_errors(), creating_privately():
        start_logging(serving=False)
        settings = load_settings()
        progress = partial(download_progress, settings.speech_model, settings.model_dir)
        terminal = Terminal(user, settings.data_dir / "files", progress)
        asyncio.run(run_until_signal(settings, [terminal], preload_speech=False, is_scripted=not sys.stdin.isatty()))
