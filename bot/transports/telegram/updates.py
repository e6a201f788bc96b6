"""Telegram's updates as neutral messages."""

import re
from collections.abc import Callable
from datetime import UTC, datetime
from itertools import chain
from typing import Any

from telegram import CallbackQuery, Chat, Message, Update, User

from bot.core.messages import Incoming
from bot.transports.downloads import AUDIO_TYPES

PLATFORM = "telegram"
_BUTTON_DATA = re.compile(r"(?P<command>/[^#@]*)(?:#(?P<exercise>\d{1,15}))?(?:@(?P<owner>[0-9a-f]{1,16}))?", re.ASCII)
_ADDRESSED = re.compile(r"(?P<command>/\w+)@(?P<bot>\w+)(?P<rest>.*)", re.DOTALL)
_CONTENT = (
    "photo",
    "sticker",
    "video",
    "animation",
    "contact",
    "location",
    "poll",
    "dice",
    "story",
    "venue",
    "game",
)

_Fields = dict[str, Any]


def incoming(update: Update, me: User, is_command: Callable[[str], bool]) -> Incoming | None:
    """Translate an update. Return None for whatever is not meant for the bot."""
    message = update.message or update.edited_message
    press = update.callback_query
    if press and press.message:
        key = press.id
        user = press.from_user
        chat = press.message.chat
        fields = _pressed(press)
    elif message and message.from_user:
        key = str(message.message_id)
        user = message.from_user
        chat = message.chat
        if update.message:
            fields = _written(message, me, is_command)
        else:
            fields = _edited(message)
    else:
        return None
    if fields is None:
        return None
    private = chat.type == Chat.PRIVATE
    known = {
        "platform": PLATFORM,
        # Update ids start anew after a quiet week, so one alone may come twice.
        "event": f"{update.update_id}/{chat.id}/{key}",
        "user": str(user.id),
        "chat": str(chat.id),
        "private": private,
        "private_link": "" if private else private_link(me),
        "name": user.full_name,
        "locale": user.language_code,
    }
    return Incoming.model_validate(known | fields)


def private_link(me: User) -> str:
    """Return the link that opens a private chat with the bot."""
    return f"https://t.me/{me.username}"


def migration(update: Update) -> tuple[str, str] | None:
    """Return the old and the new id of a group that became a supergroup. Both of them announce it."""
    message = update.message
    if message is None or not (message.migrate_to_chat_id or message.migrate_from_chat_id):
        return None
    old = message.migrate_from_chat_id or message.chat.id
    new = message.migrate_to_chat_id or message.chat.id
    return str(old), str(new)


def _pressed(press: CallbackQuery) -> _Fields | None:
    button = _BUTTON_DATA.fullmatch(press.data or "")
    if button is None:
        return None
    fields = {"text": button["command"], "exercise": button["exercise"], "sent_at": datetime.now(UTC)}
    if button["owner"]:
        fields["owner"] = str(int(button["owner"], 16))
    if not isinstance(press.message, Message):  # too old to be shown to the bot
        return fields
    # A press is no message, so the answer quotes what the learner wrote before.
    earlier = _quoted(press.message)
    if earlier and earlier.from_user == press.from_user:
        return fields | _place(earlier)
    return fields | _place(press.message)


def _edited(message: Message) -> _Fields | None:
    if message.text and message.chat.type == Chat.PRIVATE:
        return {"kind": "edit", "sent_at": message.edit_date or message.date} | _place(message)
    return None


def _written(message: Message, me: User, is_command: Callable[[str], bool]) -> _Fields | None:
    text = message.text
    if me in message.new_chat_members:
        text = "/start"
    addressed = _ADDRESSED.fullmatch(text or "")
    if addressed:
        if addressed["bot"].lower() != (me.username or "").lower():
            return None
        text = addressed["command"] + addressed["rest"]
    context: _Fields = {"sent_at": message.date, "forwarded": message.forward_origin is not None}
    quoted = _quoted(message)
    if message.chat.type == Chat.PRIVATE:
        context["quoted_exercise"] = _exercise_of(quoted)
    else:
        if quoted and quoted.from_user == me:
            context["quoted"] = str(quoted.message_id)
        for_bot = addressed or is_command(text or "") or "quoted" in context
        # A forward holds someone else's words.
        if not for_bot or message.forward_origin:
            return None
    content = _content(message, text)
    if content and message.sender_chat:
        # Anonymous admins and channels all share a few made-up users.
        content = {"kind": "anonymous", "user": str(message.sender_chat.id)}
    elif content is None or (message.from_user and message.from_user.is_bot):
        return None
    return content | _place(message) | context


def _content(message: Message, text: str | None) -> _Fields | None:
    document = message.document
    recording = message.voice or message.audio or message.video_note
    if recording:
        return {"kind": "voice", "audio": recording.file_id}
    if document and (document.mime_type or "").startswith(AUDIO_TYPES):
        return {"kind": "voice", "audio": document.file_id}
    if document:
        return {"kind": "file", "file": document.file_id, "file_name": document.file_name or ""}
    if text is not None:
        return {"text": text}
    if any(getattr(message, field) for field in _CONTENT):
        return {"kind": "other"}
    return None  # a service message, such as a pin


def _quoted(message: Message) -> Message | None:
    """Return the message that is quoted. In a forum, one that quotes nothing carries its topic's root instead."""
    quoted = message.reply_to_message
    if quoted and message.is_topic_message and quoted.message_id == message.message_thread_id:
        return None
    return quoted


def _exercise_of(message: Message | None) -> str | None:
    """Return the exercise that a message's buttons were made for."""
    if message is None or message.reply_markup is None:
        return None
    for key in chain.from_iterable(message.reply_markup.inline_keyboard):
        button = _BUTTON_DATA.fullmatch(str(key.callback_data))
        if button and button["exercise"]:
            return button["exercise"]
    return None


def _place(message: Message) -> _Fields:
    place = {}
    if message.chat.type != Chat.PRIVATE:
        place["reply_to"] = str(message.message_id)
    # Outside a forum this id names a chain of replies, and sending to it fails.
    if message.is_topic_message:
        place["thread"] = str(message.message_thread_id)
    return place
