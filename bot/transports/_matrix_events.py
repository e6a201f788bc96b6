"""Matrix events as neutral messages. Their content is whatever a sender's client chose to write."""

import json
import re
from collections.abc import Callable
from datetime import UTC, datetime

from nio import MatrixRoom

from bot._messages import Incoming
from bot.transports._downloads import AUDIO_TYPES
from bot.transports._matrix_client import Client, Json
from bot.transports._matrix_history import is_invitation, latest_offer, offer_in

PLATFORM = "matrix"
_QUOTED_FALLBACK = re.compile(r"\A(?:>.*\n)+\n")
_BANG_COMMAND = re.compile(r"\A\s*!(?=\w)")
_CHOICE = re.compile(r"(/)?\[?([1-9]\d?)[].]?", re.ASCII)
# A made-up id could give a request that fails every time, and so hold up the sync.
_EVENT_ID = re.compile(r"\$[\w+/=:.-]{1,254}", re.ASCII)


async def incoming(client: Client, room: MatrixRoom, event: Json, is_command: Callable[[str], bool]) -> Incoming | None:
    """None for whatever is not meant for the bot."""
    user = event["sender"]
    # An invitation may say that a room is direct, but not that it stays so.
    private = room.member_count <= 2 and room.join_rule != "public"
    relation = _part(_part(event, "content"), "m.relates_to")
    fields = {"text": "/start"} if is_invitation(event, client.user_id) else _content(event, relation)
    if fields is None or user == client.user_id or (fields.get("kind") == "edit" and not private):
        return None
    text = fields.get("text", "")
    choice = _CHOICE.fullmatch(text.strip())
    for_bot = private or is_command(text)
    offer = await _offer_answered(client, room.room_id, user, relation) if choice or not for_bot else None
    if choice and offer is None and (private or choice[1]):
        offer = await latest_offer(client, room.room_id, user, event["event_id"])
    if not for_bot and offer is None:
        return None
    if choice and offer and int(choice[2]) <= len(offer["choices"]):
        fields = offer["choices"][int(choice[2]) - 1] | {"owner": offer["user"]}
    thread = _event_id(relation) if relation.get("rel_type") == "m.thread" else None
    quotes = (thread or not private) and "state_key" not in event
    return Incoming(
        platform=PLATFORM,
        event=event["event_id"],
        user=user,
        chat=room.room_id,
        sent_at=datetime.fromtimestamp(event["origin_server_ts"] / 1000, UTC),
        private=private,
        private_link="" if private else f"https://matrix.to/#/{client.user_id}",
        reply_to=event["event_id"] if quotes else None,
        thread=thread,
        **fields,
    )


def _part(whole: Json, name: str) -> Json:
    part = whole.get(name)
    return part if isinstance(part, dict) else {}


def _event_id(relation: Json) -> str | None:
    found = _EVENT_ID.fullmatch(str(relation.get("event_id")))
    return found[0] if found else None


def _content(event: Json, relation: Json) -> Json | None:
    content = _part(event, "content")
    kind, body = content.get("msgtype"), content.get("body")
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
        text = _QUOTED_FALLBACK.sub("", body) if "m.in_reply_to" in relation else body
        return {"text": _BANG_COMMAND.sub("/", text)}
    if kind == "m.audio" or str(_part(content, "info").get("mimetype")).startswith(AUDIO_TYPES):
        return {"kind": "voice", "audio": json.dumps(_part(content, "file") or {"url": content.get("url")})}
    return {"kind": "other"}


async def _offer_answered(client: Client, room: str, user: str, relation: Json) -> Json | None:
    quoted = _event_id(_part(relation, "m.in_reply_to"))
    offer = await offer_in(client, room, quoted) if quoted else None
    # In a thread, every message quotes the one before. That is only an answer if the bot spoke to this user.
    if offer is not None and relation.get("is_falling_back") and offer.get("user") != user:
        return None
    return offer
