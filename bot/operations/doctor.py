"""`funkpruefer doctor`: trying what `serve` would do, beside a running bot if need be."""

import asyncio
import logging
from collections.abc import Callable, Coroutine, Iterator
from functools import partial
from typing import Any, NamedTuple

from bot.conversation.classes.scenario_files import folder_scenarios
from bot.core.env_file import ENV_FILE
from bot.core.errors import SetupError
from bot.core.logs import redacted
from bot.core.settings import PREFIX, Settings, usable_settings
from bot.operations.advice import REINSTALL, Advice, fine, problem, warning
from bot.operations.check_data import check_database, check_disk, check_permissions
from bot.operations.check_settings import check_names
from bot.operations.check_speech import check_voice, check_voice_notes
from bot.transports.transport import TemporaryError, UndeliverableError
from storage.backup.copying import peek_state
from storage.engine.errors import StorageError

_SERVER_SECONDS = 20  # enough for a slow login, and short enough to wait for
_DATA_SETTINGS = ("data_dir", "database_url")


class _Check(NamedTuple):
    topic: str
    run: Callable[[Settings], Iterator[Advice]]
    needs: tuple[str, ...] = ()  # the settings that must not be faulty


def diagnose() -> Iterator[tuple[str, Advice]]:
    """Run every check, and yield each piece of advice with its topic as soon as it is known."""
    logging.disable(logging.WARNING)  # it would only say the same
    try:
        yield from _run_checks()
    finally:
        logging.disable(logging.NOTSET)


def _run_checks() -> Iterator[tuple[str, Advice]]:
    try:
        settings, faults = usable_settings()
    except SetupError as error:
        fix = "save it as UTF-8 text that the bot's user can read, and run doctor as that user"
        yield "Settings", problem(error, fix)
        return
    checks = [
        _Check("Settings", partial(_check_settings, faults)),
        _Check("Telegram", _check_telegram, ("telegram_api_url",)),
        _Check("Matrix", _check_matrix, ("matrix_homeserver", *_DATA_SETTINGS)),
        _Check("Database", check_database, _DATA_SETTINGS),
        _Check("Permissions", check_permissions, _DATA_SETTINGS),
        _Check("Disk", check_disk, _DATA_SETTINGS),
        _Check("Scenarios", _check_scenarios),
        _Check("Voice notes", check_voice_notes, ("model_dir",)),
        _Check("German voice", partial(check_voice, "de"), ("voice_de", "model_dir")),
        _Check("English voice", partial(check_voice, "en"), ("voice_en", "model_dir")),
    ]
    for check in checks:
        # A faulty setting has its default here, and a token must not go to the default server in its place.
        faulty = [name for name in check.needs if name in faults]
        if faulty:
            yield check.topic, warning("not checked", f"correct {PREFIX}{faulty[0].upper()} first")
            continue
        for advice in _contained(check.run(settings)):
            yield check.topic, advice._replace(text=redacted(advice.text, settings.secrets))


def _contained(check: Iterator[Advice]) -> Iterator[Advice]:
    try:
        yield from check
    except (SetupError, StorageError, OSError) as error:
        yield problem(error)
    except Exception as error:  # noqa: BLE001 - a broken library must not keep the other checks from running
        yield problem(f"{type(error).__name__}: {error}", REINSTALL)


def _check_settings(faults: dict[str, str], settings: Settings) -> Iterator[Advice]:
    found = [problem(fault) for fault in faults.values()]
    found.extend(check_names())
    if not settings.has_platform and "matrix_homeserver" not in faults:
        fix = f"set {PREFIX}TELEGRAM_TOKEN or {PREFIX}MATRIX_HOMESERVER in {ENV_FILE}"
        found.append(warning("no platform is configured, so only the terminal chat works", fix))
    if found:
        yield from found
    elif ENV_FILE.is_file():
        yield fine(f"read from {ENV_FILE.resolve()}")
    else:
        yield fine("read from the environment")


def _check_telegram(settings: Settings) -> Iterator[Advice]:
    if settings.telegram_token:
        from bot.transports.trial_logins import try_telegram

        trial = try_telegram(settings.telegram_token.get_secret_value(), settings.telegram_api_url)
        yield _tried(trial, f"check the network and {PREFIX}TELEGRAM_API_URL")


def _check_matrix(settings: Settings) -> Iterator[Advice]:
    if not settings.has_matrix:
        return
    from bot.transports.matrix.login import Account
    from bot.transports.trial_logins import try_matrix

    account = Account.from_settings(settings)
    try:
        earlier = asyncio.run(peek_state(settings.database, "matrix", account.login_name))
    except StorageError:  # the database's own check says why
        earlier = {}
    fix = f"check the network, and that {PREFIX}MATRIX_HOMESERVER is the address of the client API"
    yield _tried(try_matrix(account, earlier), fix)


def _tried(trial: Coroutine[Any, Any, str], fix: str) -> Advice:
    try:
        return fine(asyncio.run(asyncio.wait_for(trial, _SERVER_SECONDS)))
    except TimeoutError:
        return problem(f"no answer in {_SERVER_SECONDS} seconds", fix)
    except TemporaryError as error:
        if error.retry_after:
            return problem(error, f"try again in {error.retry_after:.0f} seconds")
        return problem(error, fix)
    except UndeliverableError as error:
        return problem(error, fix)


def _check_scenarios(settings: Settings) -> Iterator[Advice]:
    if settings.scenario_dir:
        yield fine(f"{len(folder_scenarios(settings.scenario_dir))} in {settings.scenario_dir}")
