"""Settings, from the environment or a `.env` file in the working directory."""

import io
import os
from pathlib import Path
from zoneinfo import ZoneInfo

from dotenv import dotenv_values
from platformdirs import user_data_path
from pydantic import Field, SecretStr, ValidationError, field_validator
from pydantic_settings import BaseSettings, SettingsConfigDict

from bot._errors import SetupError
from procedures import BadInputError
from procedures._files import decode_text

_PREFIX = "FUNKPRUEFER_"
ESPEAK = "espeak"


class Settings(BaseSettings):
    model_config = SettingsConfigDict(
        env_prefix=_PREFIX, env_ignore_empty=True, extra="ignore", str_strip_whitespace=True
    )

    data_dir: Path = Field(default_factory=lambda: user_data_path("funkpruefer", appauthor=False))
    database_url: str | None = None
    telegram_token: SecretStr | None = None
    telegram_api_url: str = "https://api.telegram.org"
    matrix_homeserver: str | None = None
    matrix_user: str | None = None
    matrix_password: SecretStr | None = None
    matrix_token: SecretStr | None = None
    speech_model: str | None = None
    voice_de: str | None = None
    voice_en: str | None = None
    time_zone: str = "Europe/Berlin"

    @field_validator("voice_de", "voice_en")
    @classmethod
    def _piper_voice(cls, name: str | None) -> str | None:
        if name is None or name == ESPEAK:
            return name
        model = Path(name).expanduser()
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

    @field_validator("data_dir")
    @classmethod
    def _from_home(cls, path: Path) -> Path:
        return path.expanduser()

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
        return self.database_url or self.data_dir / "funkpruefer.db"

    @property
    def has_matrix(self) -> bool:
        return bool(self.matrix_homeserver or self.matrix_user or self.matrix_password or self.matrix_token)

    @property
    def has_platform(self) -> bool:
        return bool(self.telegram_token) or self.has_matrix

    @property
    def secrets(self) -> list[str]:
        return [value.get_secret_value() for _, value in self if isinstance(value, SecretStr)]


def load_settings() -> Settings:
    from_file = {
        name.removeprefix(_PREFIX).lower(): value
        for name, value in _env_file().items()
        if name.startswith(_PREFIX) and value and name not in os.environ
    }
    try:
        return Settings(**from_file)  # type: ignore[arg-type]
    except ValidationError as error:
        problem = error.errors()[0]
        name = _PREFIX + str(problem["loc"][0]).upper()
        raise SetupError(f"{name}: {problem['msg'].removeprefix('Value error, ')}") from None


def _env_file() -> dict[str, str | None]:
    """Decoded here, because Windows editors add byte-order marks that would hide the first setting."""
    path = Path(".env")
    try:
        return dotenv_values(stream=io.StringIO(decode_text(path.read_bytes()))) if path.is_file() else {}
    except (OSError, BadInputError) as error:
        raise SetupError(f".env: {error}") from None
