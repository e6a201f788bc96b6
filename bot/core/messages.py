"""Messages in and replies out, in a form that belongs to no platform. Both are stored as JSON."""

from datetime import datetime
from typing import Any, Literal, NamedTuple

from pydantic import BaseModel, ConfigDict, field_validator


class _Storable(BaseModel):
    """An immutable value that can be stored as JSON."""

    model_config = ConfigDict(frozen=True, ser_json_bytes="base64", val_json_bytes="base64")


EVERYONE = ""  # as a destination's user: the whole group


class Destination(_Storable):
    """Where a reply goes, and whom it is for."""

    chat: str
    user: str
    private: bool = True
    reply_to: str | None = None
    thread: str | None = None


class Incoming(_Storable):
    """A message for the bot: from a user, or from a timer that has fallen due."""

    platform: str
    event: str  # unique on its platform, so that a repeated delivery is recognised
    user: str
    chat: str
    sent_at: datetime
    kind: Literal["text", "voice", "file", "edit", "undecryptable", "anonymous", "other", "timer"] = "text"
    text: str = ""  # of a timer: the key of its handler
    details: dict[str, Any] = {}  # what a timer was set with
    audio: str = ""  # what the transport needs to fetch a recording
    file: str = ""  # the same for any other file
    file_name: str = ""
    name: str = ""  # the sender's, as the platform shows it
    forwarded: bool = False
    quoted: str | None = None  # in a group: the bot's message that this one answers
    quoted_exercise: int | None = None  # in private: the task of the buttons under the message that this one answers
    exercise: int | None = None  # the task that a pressed button was made for
    owner: str | None = None  # the user that a pressed button was made for
    private: bool = True
    reply_to: str | None = None  # the message that an answer should quote
    thread: str | None = None
    private_link: str = ""  # in a group: opens a private chat with the bot
    locale: str | None = None

    @property
    def origin(self) -> Destination:
        """Where a reply to this message goes."""
        return Destination(
            chat=self.chat, user=self.user, private=self.private, reply_to=self.reply_to, thread=self.thread
        )

    @field_validator("text", "name", "file_name", mode="before")
    @classmethod
    def _storable(cls, text: str) -> str:
        """Replace lone surrogates and drop NUL, which a database may refuse."""
        return text.encode(errors="replace").decode().replace("\0", "")


class Line(_Storable):
    """One line of a reply. It is always plain text: a transport escapes it and adds the style."""

    text: str = ""
    style: Literal["plain", "bold", "italic"] = "plain"


class Button(_Storable):
    """A choice under a reply. With `exercise`, it works only while that exercise is the current one."""

    label: str
    command: str  # its typed form
    exercise: int | None = None


class Recipe(_Storable):
    """How to make a file that takes too long to make inside a turn; see `bot.pipeline.attachments`."""

    maker: str
    details: dict[str, Any]
    apology: str  # sent in its place if it cannot be made


class Made(NamedTuple):
    """The file that a recipe has given."""

    content: bytes
    seconds: float = 0


class Attachment(_Storable):
    """A voice note, image or file that goes with a reply."""

    kind: Literal["voice", "image", "file"]  # a voice note is Opus in Ogg
    name: str
    media_type: str
    content: bytes = b""
    seconds: float = 0
    recipe: Recipe | None = None  # in place of content and seconds


class Reply(_Storable):
    """One message from the bot."""

    lines: tuple[Line, ...] = ()
    buttons: tuple[Button, ...] = ()
    attachment: Attachment | None = None
    starts_clock: int | None = None  # the timed exercise whose `shown_at` is the delivery of this reply
    subject: str | None = None  # in a group: what an answer to this reply is about, as `kind/id`
    for_everyone: bool = False  # quotes and names nobody, and its buttons are anyone's
    confidential: bool = False  # dropped if its private chat has become a group

    @property
    def text(self) -> str:
        """The lines as one text, without their styles."""
        return "\n".join(line.text for line in self.lines)


def bold(text: str) -> Line:
    """Return a bold line."""
    return Line(text=text, style="bold")


def italic(text: str) -> Line:
    """Return an italic line."""
    return Line(text=text, style="italic")


def reply(
    *lines: str | Line, buttons: tuple[Button, ...] | list[Button] = (), attachment: Attachment | None = None
) -> Reply:
    """Return a reply of these lines. A string is a plain line."""
    styled = tuple(Line(text=line) if isinstance(line, str) else line for line in lines)
    return Reply(lines=styled, buttons=tuple(buttons), attachment=attachment)
