"""Matrix events as neutral messages. Their content is whatever a sender's client chose to write."""

import json
import re
from collections.abc import Callable
from datetime import UTC, datetime
from typing import NamedTuple

from nio import MatrixRoom

from bot.core.messages import EVERYONE, Incoming
from bot.transports.downloads import AUDIO_TYPES
from bot.transports.matrix.client import Client, Json
from bot.transports.matrix.history import is_invitation, latest_offer, offer_in

PLATFORM = "matrix"
_QUOTED_FALLBACK = re.compile(r"\A(?:>.*\n)+\n")
_BANG_COMMAND = re.compile(r"\A\s*!(?=\w)")
_CHOICE = re.compile(r"(?P<slash>/)?\[?(?P<number>[1-9]\d?)[].]?", re.ASCII)
# A made-up id could give a request that fails every time, and so hold up the sync.
_EVENT_ID = re.compile(r"\$[\w+/=:.-]{1,254}", re.ASCII)


class _Answered(NamedTuple):
    """The bot's message that an event answers, and that message's offer."""

    event_id: str | None = None
    offer: Json | None = None


async def incoming(client: Client, room: MatrixRoom, event: Json, is_command: Callable[[str], bool]) -> Incoming | None:
    """Translate an event. Return None for whatever is not meant for the bot."""
    user = event["sender"]
    private = is_private(room)
    relation = _part(_part(event, "content"), "m.relates_to")
    fields = _content(event, relation)
    if is_invitation(event, client.user_id):
        fields = {"text": "/start"}
    if fields is None or user == client.user_id:
        return None
    if fields.get("kind") == "edit" and not private:
        return None

    text = fields.get("text", "")
    choice = _CHOICE.fullmatch(text.strip())
    for_bot = private or is_command(text)
    answered = _Answered()
    is_private_reply = private and not relation.get("is_falling_back")
    if choice or is_private_reply or not for_bot:
        answered = await _answered(client, room.room_id, user, relation)
    offer = answered.offer
    if choice and offer is None and (private or choice["slash"]):
        offer = await latest_offer(client, room.room_id, user, event["event_id"])
    if not for_bot and offer is None:
        return None
    if choice and offer:
        fields = _chosen(offer, int(choice["number"])) or fields

    place = _place(event, relation, private=private)
    if not private:
        place |= {"private_link": private_link(client), "quoted": answered.event_id}
    elif answered.offer:
        place["quoted_exercise"] = _exercise_of(answered.offer)
    return Incoming(
        platform=PLATFORM,
        event=event["event_id"],
        user=user,
        chat=room.room_id,
        sent_at=datetime.fromtimestamp(event["origin_server_ts"] / 1000, UTC),
        private=private,
        name=_shown_name(room, user),
        **place,
        **fields,
    )


def is_private(room: MatrixRoom) -> bool:
    """Return whether the bot is alone with one user. An invitation's word that a room is direct need not last."""
    return bool(room.member_count <= 2 and room.join_rule != "public")


def private_link(client: Client) -> str:
    """Return the link that opens a private chat with the bot."""
    return f"https://matrix.to/#/{client.user_id}"


def _chosen(offer: Json, number: int) -> Json | None:
    """Return the fields of the offer's choice with this number, as though its button had been pressed."""
    if number > len(offer["choices"]):
        return None
    choice: Json = offer["choices"][number - 1]
    return choice | {"owner": offer["user"] or None}


def _exercise_of(offer: Json) -> int | None:
    """Return the exercise that an offer's choices were made for."""
    return next((choice["exercise"] for choice in offer["choices"] if choice.get("exercise")), None)


def _place(event: Json, relation: Json, *, private: bool) -> Json:
    """Return the thread that the reply goes to, and the event that it quotes."""
    thread = _thread_root(relation)
    place = {"thread": thread}
    if (thread or not private) and "state_key" not in event:
        place["reply_to"] = event["event_id"]
    return place


def _thread_root(relation: Json) -> str | None:
    if relation.get("rel_type") != "m.thread":
        return None
    return _event_id(relation)


def _shown_name(room: MatrixRoom, user: str) -> str:
    name = getattr(room.users.get(user), "display_name", None)
    if name and isinstance(name, str):
        return name
    return user.removeprefix("@").partition(":")[0]


def _part(whole: Json, name: str) -> Json:
    part = whole.get(name)
    return part if isinstance(part, dict) else {}


def _event_id(relation: Json) -> str | None:
    found = _EVENT_ID.fullmatch(str(relation.get("event_id")))
    return found[0] if found else None


def _content(event: Json, relation: Json) -> Json | None:
    content = _part(event, "content")
    kind = content.get("msgtype")
    body = content.get("body")
    # Deleted messages have no content, notices come from bots, and references belong to polls and verifications.
    if not content or kind == "m.notice" or relation.get("rel_type") in ("m.annotation", "m.reference"):
        return None
    if event["type"] not in ("m.room.message", "m.room.encrypted", "m.sticker"):
        return None
    if relation.get("rel_type") == "m.replace":
        return {"kind": "edit"}
    if event["type"] == "m.room.encrypted":
        return {"kind": "undecryptable"}
    if kind == "m.text" and isinstance(body, str):
        if "m.in_reply_to" in relation:
            body = _QUOTED_FALLBACK.sub("", body)
        return {"text": _BANG_COMMAND.sub("/", body)}
    reference = json.dumps(_part(content, "file") or {"url": content.get("url")})
    if kind == "m.audio" or str(_part(content, "info").get("mimetype")).startswith(AUDIO_TYPES):
        return {"kind": "voice", "audio": reference}
    if kind == "m.file":
        return {"kind": "file", "file": reference, "file_name": str(content.get("filename") or body)}
    return {"kind": "other"}


async def _answered(client: Client, room: str, user: str, relation: Json) -> _Answered:
    # In a thread, every message quotes the one before. That is only an answer if the bot spoke to this user.
    falls_back = relation.get("is_falling_back")
    quoted = _event_id(_part(relation, "m.in_reply_to"))
    if quoted:
        offer = await offer_in(client, room, quoted)
        if offer is not None and (not falls_back or offer.get("user") in (user, EVERYONE)):
            return _Answered(quoted, offer)
    # In the thread under a task for everyone, the message before is mostly another member's answer.
    root = _thread_root(relation)
    if falls_back and root:
        offer = await offer_in(client, room, root)
        if offer and offer.get("user") == EVERYONE:
            return _Answered(root, offer)
    return _Answered()
