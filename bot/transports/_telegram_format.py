"""Telegram's updates as neutral messages, and neutral replies as Telegram's HTML and keyboards."""

import html
import re
from collections.abc import Iterator
from datetime import UTC, datetime

from telegram import Chat, InlineKeyboardButton, InlineKeyboardMarkup, Message, Update, User

from bot._messages import Button, Incoming, Line, Reply

PLATFORM = "telegram"
_LONGEST_TEXT = 4096  # in UTF-16 code units, without the markup
_ROW_WIDTH = 34  # characters that fit side by side on a phone
_TAGS = {"bold": "b", "italic": "i"}
_BUTTON_DATA = re.compile(r"(/[^#]*)(?:#(\d{1,15}))?")
_ADDRESSED = re.compile(r"(/\w+)@(\w+)(.*)", re.DOTALL)
_CONTENT = (
    "photo",
    "sticker",
    "video",
    "animation",
    "document",
    "contact",
    "location",
    "poll",
    "dice",
    "story",
    "venue",
    "game",
)


def incoming(update: Update, bot_name: str) -> Incoming | None:
    """None for whatever is not meant for the bot."""
    press = update.callback_query
    if press and press.message:
        button = _BUTTON_DATA.fullmatch(press.data or "")
        fields = button and {"text": button[1], "exercise": button[2]}
        return _message(update, press.id, press.from_user, press.message.chat, datetime.now(UTC), fields)
    message = update.message or update.edited_message
    if message is None or message.from_user is None or message.from_user.is_bot or message.sender_chat:
        return None
    edited = {"kind": "edit"} if message.text and message.chat.type == Chat.PRIVATE else None
    fields = _content(message, bot_name) if update.message else edited
    return _message(update, str(message.message_id), message.from_user, message.chat, message.date, fields)


def _message(update: Update, key: str, user: User, chat: Chat, sent_at: datetime, fields: object) -> Incoming | None:
    if not isinstance(fields, dict):
        return None
    return Incoming(
        platform=PLATFORM,
        # Update ids start anew after a quiet week, so one alone may come twice.
        event=f"{update.update_id}/{chat.id}/{key}",
        user=str(user.id),
        chat=str(chat.id),
        sent_at=sent_at,
        private=chat.type == Chat.PRIVATE,
        locale=user.language_code,
        **fields,
    )


def _content(message: Message, bot_name: str) -> dict[str, str] | None:
    text = message.text or ""
    if addressed := _ADDRESSED.fullmatch(text):
        if addressed[2].lower() != bot_name.lower():
            return None
        text = addressed[1] + addressed[3]
    if message.chat.type != Chat.PRIVATE:
        return {"text": text} if text.startswith("/") else None
    document = message.document
    audio_file = (
        document
        if document and (document.mime_type or "").startswith(("audio/", "video/webm", "application/ogg"))
        else None
    )
    if recording := message.voice or message.audio or message.video_note or audio_file:
        return {"kind": "voice", "audio": recording.file_id}
    if message.text is not None:
        return {"text": text}
    # Anything else is a service message, such as a pin.
    return {"kind": "other"} if any(getattr(message, field) for field in _CONTENT) else None


def to_html(reply: Reply) -> str:
    def marked_up(line: Line) -> str:
        text, tag = html.escape(line.text, quote=False), _TAGS.get(line.style)
        return f"<{tag}>{text}</{tag}>" if tag and text else text

    return "\n".join(map(marked_up, reply.lines))


def to_keyboard(buttons: tuple[Button, ...]) -> InlineKeyboardMarkup | None:
    rows: list[list[InlineKeyboardButton]] = []
    for button in buttons:
        data = button.command if button.exercise is None else f"{button.command}#{button.exercise}"
        key = InlineKeyboardButton(button.label, callback_data=data)
        # The buttons of a row share its width equally, so the longest label decides.
        if rows and max(len(other.text) for other in (*rows[-1], key)) * (len(rows[-1]) + 1) <= _ROW_WIDTH:
            rows[-1].append(key)
        else:
            rows.append([key])
    return InlineKeyboardMarkup(rows) if rows else None


def split_reply(reply: Reply) -> list[Reply]:
    """Cut between lines, so that no tag is torn. The buttons go with the last piece."""
    pieces: list[list[Line]] = [[]]
    room = _LONGEST_TEXT
    for line in (short for whole in reply.lines for short in _short_lines(whole)):
        length = len(line.text.encode("utf-16-le")) // 2 + 1
        if length > room:
            pieces.append([])
            room = _LONGEST_TEXT
        pieces[-1].append(line)
        room -= length
    pieces = [lines for lines in pieces if any(line.text.strip() for line in lines)]
    return [Reply(lines=tuple(lines), buttons=reply.buttons if lines is pieces[-1] else ()) for lines in pieces]


def _short_lines(line: Line) -> Iterator[Line]:
    step = _LONGEST_TEXT // 2 - 1  # a character takes two code units at most
    for start in range(0, max(len(line.text), 1), step):
        yield Line(text=line.text[start : start + step], style=line.style)
