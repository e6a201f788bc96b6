"""Messages in and replies out, in a form that belongs to no platform. Both are stored as JSON."""

from datetime import datetime
from typing import Literal

from pydantic import BaseModel, ConfigDict, field_validator


class _Record(BaseModel):
    model_config = ConfigDict(frozen=True)


class Incoming(_Record):
    platform: str
    event: str  # unique on its platform, so that a repeated delivery is recognised
    user: str
    chat: str
    sent_at: datetime
    kind: Literal["text", "voice", "edit", "other"] = "text"
    text: str = ""
    audio: str = ""  # what the transport needs to fetch a recording
    exercise: int | None = None  # the task that a pressed button was made for
    private: bool = True
    locale: str | None = None

    @field_validator("text", mode="before")
    @classmethod
    def _storable(cls, text: str) -> str:
        return text.encode(errors="replace").decode().replace("\0", "")


class Line(_Record):
    """Always plain text: a transport escapes it and adds the style."""

    text: str = ""
    style: Literal["plain", "bold", "italic"] = "plain"


class Button(_Record):
    label: str
    command: str  # its typed form
    exercise: int | None = None


class Reply(_Record):
    lines: tuple[Line, ...]
    buttons: tuple[Button, ...] = ()

    @property
    def text(self) -> str:
        return "\n".join(line.text for line in self.lines)


def bold(text: str) -> Line:
    return Line(text=text, style="bold")


def italic(text: str) -> Line:
    return Line(text=text, style="italic")


def reply(*lines: str | Line, buttons: tuple[Button, ...] | list[Button] = ()) -> Reply:
    return Reply(
        lines=tuple(Line(text=line) if isinstance(line, str) else line for line in lines), buttons=tuple(buttons)
    )
