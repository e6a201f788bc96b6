"""Settings, from the environment or a `.env` file in the working directory."""

import os
from pathlib import Path
from typing import Annotated, Any, Literal
from zoneinfo import ZoneInfo

from platformdirs import user_cache_path, user_data_path
from pydantic import Field, SecretStr, ValidationError, ValidatorFunctionWrapHandler, field_validator
from pydantic_settings import BaseSettings, SettingsConfigDict

from bot.core.env_file import env_lines
from bot.core.errors import SetupError
from storage.engine.errors import StorageError

PREFIX = "FUNKPRUEFER_"
ESPEAK = "espeak"
_DEFAULT_ANSWER_DAYS = 180
_MOST_DAYS = 36_500  # a century; far more would overflow a date
_HIGHEST_PORT = 65_535


def _from_home(path: Path) -> Path:
    try:
        return path.expanduser()
    except RuntimeError:
        raise ValueError("must start with ~/ to be in the home folder") from None


class Settings(BaseSettings):
    """What the operator can set. `docs/settings.md` explains the fields."""

    model_config = SettingsConfigDict(
        env_prefix=PREFIX, env_ignore_empty=True, extra="ignore", str_strip_whitespace=True
    )

    data_dir: Path = Field(default_factory=lambda: user_data_path("funkpruefer", appauthor=False))
    database_url: str | None = None
    telegram_token: SecretStr | None = None
    telegram_api_url: str = "https://api.telegram.org"
    matrix_homeserver: str | None = None
    matrix_user: str | None = None
    matrix_password: SecretStr | None = None
    matrix_token: SecretStr | None = None
    model_dir: Path = Field(default_factory=lambda: user_cache_path("funkpruefer", appauthor=False) / "models")
    speech_model: str | None = None
    voice_de: str | None = None
    voice_en: str | None = None
    time_zone: str = "Europe/Berlin"
    scenario_dir: Path | None = None
    keep_answers_days: Annotated[int, Field(ge=1, le=_MOST_DAYS)] | Literal["forever"] | None = None
    health_port: Annotated[int, Field(ge=1, le=_HIGHEST_PORT)] | None = None
    health_host: str = "127.0.0.1"

    @field_validator("voice_de", "voice_en")
    @classmethod
    def _piper_voice(cls, name: str | None) -> str | None:
        if name is None or name == ESPEAK:
            return name
        model = _from_home(Path(name))
        if not (model.is_file() and Path(f"{model}.json").is_file()):
            raise ValueError(f"must be `{ESPEAK}`, or a Piper voice's .onnx file with its .onnx.json beside it")
        return str(model)

    @field_validator("time_zone")
    @classmethod
    def _known_zone(cls, name: str) -> str:
        try:
            return ZoneInfo(name).key
        except (KeyError, ValueError, OSError):
            raise ValueError("must be a time zone, such as Europe/Berlin") from None

    @field_validator("keep_answers_days", mode="wrap")
    @classmethod
    def _days_or_forever(cls, value: object, validate: ValidatorFunctionWrapHandler) -> object:
        if isinstance(value, str):
            value = value.strip()
        try:
            return validate(value)
        except ValidationError:
            raise ValueError(f"must be a number of days, from 1 to {_MOST_DAYS}, or `forever`") from None

    @field_validator("data_dir", "model_dir", "scenario_dir")
    @classmethod
    def _folder(cls, path: Path | None) -> Path | None:
        if path is None:
            return None
        return _from_home(path)

    @field_validator("telegram_api_url", "matrix_homeserver")
    @classmethod
    def _server_root(cls, url: str | None) -> str | None:
        if url is None:
            return None
        if not url.startswith(("http://", "https://")):
            raise ValueError("must start with http:// or https://")
        return url.rstrip("/")

    @property
    def database(self) -> str | Path:
        """The database's URL, or else the default file."""
        return self.database_url or self.default_database

    @property
    def default_database(self) -> Path:
        """The SQLite file in the data folder."""
        return self.data_dir / "funkpruefer.db"

    @property
    def key_folder(self) -> Path:
        """The folder with the Matrix keys."""
        return self.data_dir / "matrix"

    @property
    def answer_days(self) -> int | None:
        """How long a learner's own words are kept; None for ever."""
        if self.keep_answers_days == "forever":
            return None
        return self.keep_answers_days or _DEFAULT_ANSWER_DAYS

    @property
    def has_matrix(self) -> bool:
        """Whether any Matrix setting is given."""
        return bool(self.matrix_homeserver or self.matrix_user or self.matrix_password or self.matrix_token)

    @property
    def has_platform(self) -> bool:
        """Whether Telegram or Matrix is to be served."""
        return bool(self.telegram_token) or self.has_matrix

    @property
    def secrets(self) -> list[str]:
        """The tokens and passwords, which must not show in any output."""
        given = [value.get_secret_value() for _, value in self if isinstance(value, SecretStr)]
        if self.database_url:
            given.extend(_database_passwords(self.database_url))
        return given


def _database_passwords(address: str) -> list[str]:
    # SQLAlchemy is slow to import, and most runs have no URL.
    from storage.engine.address import database_url, passwords

    try:
        return passwords(database_url(address))
    except StorageError:  # opening it says what is wrong, without quoting it
        return []


def load_settings() -> Settings:
    """Return the settings, or raise a `SetupError` that names each faulty one."""
    settings, faults = usable_settings()
    if faults:
        raise SetupError("\n".join(faults.values()))
    return settings


def usable_settings() -> tuple[Settings, dict[str, str]]:
    """Return the settings with a default for each faulty one, and what is wrong with those."""
    values = _values_from_file()
    try:
        return Settings(**values), {}
    except ValidationError as error:
        faults = _faults_in(error)
    for name in faults:
        values[name] = Settings.model_fields[name].get_default(call_default_factory=True)
    return Settings(**values), faults


def _values_from_file() -> dict[str, Any]:
    """Return what `.env` sets and the environment does not, by the name of its field."""
    values = {}
    for name, value in _env_file().items():
        if name.startswith(PREFIX) and value and name not in os.environ:
            values[name.removeprefix(PREFIX).lower()] = value
    return values


def _faults_in(error: ValidationError) -> dict[str, str]:
    faults = {}
    for fault in error.errors():
        name = str(fault["loc"][0])
        reason = fault["msg"].removeprefix("Value error, ")
        faults[name] = "; ".join([f"{PREFIX}{name.upper()}: {reason}", *doubts_about(name)])
    return faults


def scenario_dir() -> Path | None:
    """Return the operator's scenario folder.

    It is read by itself, so that a mistake in another setting does not stop the commands that need none.
    """
    name = f"{PREFIX}SCENARIO_DIR"
    folder = os.environ.get(name)
    if folder is None:
        folder = _env_file().get(name) or ""
    if not folder.strip():
        return None
    return Path(folder.strip()).expanduser()


def _env_file() -> dict[str, str | None]:
    return {line.name.upper(): line.value for line in env_lines()}


def doubts_about(field: str) -> list[str]:
    """Return why `.env` may not give this setting as its author meant it, each with the way out."""
    name = PREFIX + field.upper()
    lines = [line for line in env_lines() if line.name.upper() == name]
    if not lines or name in os.environ:
        return []
    return [f"{lines[-1].place}: {doubt.cause}; {doubt.fix}" for doubt in lines[-1].doubts]
