"""Logging in to Matrix as the same device each time, or as a new one if its keys are lost."""

import logging
import secrets
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Self

from pydantic import SecretStr
from vodozemac import LibolmPickleException, PickleException

from bot.core.errors import SetupError
from bot.core.settings import Settings, doubts_about
from bot.transports.matrix.client import Client, Json, LoggedOutError, RefusedError
from bot.transports.matrix.signing import cross_sign, new_seeds, published_keys
from bot.transports.transport import Memory, TemporaryError

log = logging.getLogger(__name__)

KEYS_ELSEWHERE = (
    "the device of FUNKPRUEFER_MATRIX_TOKEN has encryption keys that are not in the data folder; "
    "log in once more for a new token, or use FUNKPRUEFER_MATRIX_PASSWORD"
)


@dataclass(frozen=True)
class Account:
    """The bot's Matrix account, and the folder of its keys."""

    homeserver: str
    user: str
    password: str = field(repr=False)
    token: str = field(repr=False)
    key_folder: Path
    doubts: tuple[str, ...] = ()  # about how its settings were read, for when they are refused

    @classmethod
    def from_settings(cls, settings: Settings) -> Self:
        """Read the account from the settings. Raises `SetupError` if they are incomplete."""
        password = _revealed(settings.matrix_password)
        token = _revealed(settings.matrix_token)
        if not settings.matrix_homeserver:
            raise SetupError("Matrix needs FUNKPRUEFER_MATRIX_HOMESERVER, such as https://matrix.example.org")
        if not (token or (password and settings.matrix_user)):
            raise SetupError(
                "Matrix needs FUNKPRUEFER_MATRIX_USER with FUNKPRUEFER_MATRIX_PASSWORD, or FUNKPRUEFER_MATRIX_TOKEN"
            )
        if not (token.isascii() and token.isprintable()):
            raise SetupError("FUNKPRUEFER_MATRIX_TOKEN holds characters that no access token has")
        doubts = (*doubts_about("matrix_user"), *doubts_about("matrix_password"), *doubts_about("matrix_token"))
        return cls(settings.matrix_homeserver, settings.matrix_user or "", password, token, settings.key_folder, doubts)

    def refusal(self, credentials: str) -> SetupError:
        """Return the error for credentials that the homeserver does not accept."""
        return SetupError("; ".join([f"the homeserver does not accept {credentials}", *self.doubts]))

    @property
    def login_name(self) -> str:
        """The name under which a login by password is remembered."""
        return f"login {self.homeserver} {self.user}"


def _revealed(secret: SecretStr | None) -> str:
    if secret is None:
        return ""
    return secret.get_secret_value()


async def log_in(client: Client, account: Account, memory: Memory) -> None:
    """Log a fresh client in, and leave it with its keys loaded, published and cross-signed."""
    if account.token:
        identity = await by_token(client, account)
    else:
        identity = await by_password(client, account, await memory.recall(account.login_name))
        await memory.remember(account.login_name, identity)
    user = identity["user_id"]
    # Kept in the database, so that the account's identity outlasts the folder of device keys.
    keys = await memory.recall(f"keys {user}") or {"pickle": secrets.token_urlsafe(32), "seeds": new_seeds()}
    await memory.remember(f"keys {user}", keys)
    if not await _open_keys(client, identity, account.key_folder, keys["pickle"]):
        if account.token:
            raise SetupError(KEYS_ELSEWHERE)
        await client.call("POST", "logout", {})
        raise TemporaryError("the device's keys are lost, so the bot logs in as a new device")
    if client.should_upload_keys:
        await client.keys_upload()
    credentials = None
    if account.password:
        credentials = _credentials(user, account.password)
    try:
        await cross_sign(client, keys["seeds"], credentials)
    except RefusedError as error:
        log.warning(
            "The Matrix device is not cross-signed (%s), so users who exclude unverified devices cannot talk to it. "
            "Set FUNKPRUEFER_MATRIX_PASSWORD, or use an account that has never been opened in another client",
            error,
        )


def _credentials(user: str, password: str) -> Json:
    return {"type": "m.login.password", "identifier": {"type": "m.id.user", "user": user}, "password": password}


async def by_token(client: Client, account: Account) -> Json:
    """Give the client the account's token, and return the user and device that it belongs to."""
    client.access_token = account.token
    try:
        identity = await client.call("GET", "account/whoami")
    except (LoggedOutError, RefusedError):
        raise account.refusal("FUNKPRUEFER_MATRIX_TOKEN") from None
    if "device_id" not in identity:
        raise SetupError("FUNKPRUEFER_MATRIX_TOKEN belongs to no device, which encryption needs; get one by logging in")
    if account.user.startswith("@") and account.user != identity["user_id"]:
        raise SetupError(f"FUNKPRUEFER_MATRIX_TOKEN belongs to {identity['user_id']}, not to FUNKPRUEFER_MATRIX_USER")
    return identity


async def by_password(client: Client, account: Account, earlier: Json) -> Json:
    """Resume the earlier login or, if it has ended, log in anew. Return the user, device and token."""
    request = _credentials(account.user, account.password) | {"initial_device_display_name": "Funkprüfer"}
    if earlier:
        client.access_token = earlier["access_token"]
        try:
            await client.call("GET", "account/whoami")
        except LoggedOutError as error:
            client.access_token = ""
            if error.device_kept:
                request["device_id"] = earlier["device_id"]
        else:
            return earlier
    try:
        answer = await client.call("POST", "login", request)
    except RefusedError as error:
        raise account.refusal(f"FUNKPRUEFER_MATRIX_USER with FUNKPRUEFER_MATRIX_PASSWORD ({error})") from None
    client.access_token = answer["access_token"]
    return {name: answer[name] for name in ("user_id", "device_id", "access_token")}


async def _open_keys(client: Client, identity: Json, folder: Path, pickle_key: str) -> bool:
    """Load the local keys. Return whether they are those that others know this device by, if they know any."""
    user = identity["user_id"]
    device = identity["device_id"]
    with suppress(PickleException, LibolmPickleException):  # locked with the key of a lost database
        client.open_keys(user, device, folder, pickle_key)
        published = (await published_keys(client))["device_keys"].get(device)
        if not published:
            return True
        return bool(published["keys"].get(f"ed25519:{device}") == client.olm.account.identity_keys["ed25519"])
    return False
