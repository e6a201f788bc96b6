"""Storing what arrives, and handling it in order for each learner."""

import asyncio
import logging
from collections.abc import Sequence
from datetime import UTC, datetime, timedelta
from random import Random
from typing import Any

from sqlalchemy.exc import OperationalError
from sqlalchemy.ext.asyncio import AsyncSession

from bot._alarm import Alarm
from bot._lanes import Lanes, pauses
from bot._messages import Incoming
from bot._outbox import Outbox
from bot._rate_limit import admission
from bot._settings import Settings
from bot.conversation._answers import queue_notice
from bot.conversation._router import apology, listening_request, respond, slow_down
from bot.conversation._turn import Turn, open_turn
from bot.speech._listener import Listener
from bot.speech._outcome import Hearing, Trouble
from bot.transports._transport import TemporaryError, Transport
from storage._database import Database
from storage._mailboxes import (
    Outcome,
    chats_with_unsent_replies,
    claim_message,
    forget_handled_messages,
    known_events,
    unhandled_messages,
    users_with_unhandled_messages,
)
from storage._models import InboxRow
from storage._platforms import move_chat, new_chat_id, read_state, write_state
from storage._timers import due_timers, next_due_time, take_timer

log = logging.getLogger(__name__)

# Telegram repeats an update for a day at most.
_REMEMBER_EVENTS = timedelta(days=3)
_DOWNLOAD_TRIES = 4


class Inbox:
    def __init__(
        self, database: Database, transport: Transport, listener: Listener, random: Random, settings: Settings
    ) -> None:
        self._settings = settings
        self._database = database
        self._transport = transport
        self._listener = listener
        self._random = random
        self._outbox = Outbox(database, transport, settings)
        self._lanes = Lanes(self._drain)
        self.alarm = Alarm(self._collect_timers)

    async def resume(self) -> None:
        """Take up what an earlier run left unfinished."""
        async with self._database.transaction() as session:
            users = await users_with_unhandled_messages(session, self._transport.platform)
            chats = await chats_with_unsent_replies(session, self._transport.platform)
        for user in filter(self._transport.serves, users):
            self._lanes.wake(user)
        for chat in filter(self._transport.serves, chats):
            self._outbox.lanes.wake(chat)

    async def prune(self) -> None:
        async with self._database.transaction() as session:
            await forget_handled_messages(session, datetime.now(UTC) - _REMEMBER_EVENTS)

    async def accept(self, messages: Sequence[Incoming]) -> None:
        """Once this returns, the messages are stored and the platform may forget them."""
        async with self._database.transaction() as session:
            known = await known_events(session, self._transport.platform, [message.event for message in messages])
            unique = {message.event: message for message in messages}
            session.add_all(_row(message) for event, message in unique.items() if event not in known)
        for message in messages:
            self._lanes.wake(message.user)

    async def chat_moved(self, old: str, new: str) -> None:
        async with self._database.transaction() as session:
            await move_chat(session, self._transport.platform, old, new)

    async def recall(self, name: str) -> dict[str, Any]:
        async with self._database.transaction() as session:
            return await read_state(session, self._transport.platform, name)

    async def remember(self, name: str, value: dict[str, Any]) -> None:
        async with self._database.transaction() as session:
            await write_state(session, self._transport.platform, name, value)

    async def idle(self) -> None:
        """Wait until every message is answered and every answer delivered."""
        await self._lanes.idle()
        await self._outbox.lanes.idle()

    async def stop(self) -> None:
        await self._lanes.stop()
        await self._outbox.lanes.stop()

    async def _drain(self, user: str) -> None:
        async with self._database.transaction() as session:
            rows = await unhandled_messages(session, self._transport.platform, user)
        for row in rows:
            message = Incoming.model_validate(row.message)
            try:
                await self._handle(row.id, message)
            except OperationalError:
                raise  # the database is locked or full: the message is fine and waits
            except Exception:
                log.exception("Message %d is set aside", row.id)
                await self._set_aside(row.id, message)
            self._outbox.lanes.wake(message.chat)

    async def _set_aside(self, row_id: int, message: Incoming) -> None:
        async with self._database.transaction() as session:
            if not await claim_message(session, row_id, datetime.now(UTC), "set-aside"):
                return
            if message.kind == "timer":
                await take_timer(session, message.event)
            else:
                self._outbox.add(session, message.origin, apology(await self._open_turn(session, message)))

    async def _handle(self, row_id: int, message: Incoming) -> None:
        hearing = await self._listen(message) if message.kind == "voice" else None
        async with self._database.transaction() as session:
            outcome = await self._admission(session, message)
            if not await claim_message(session, row_id, datetime.now(UTC), outcome) or outcome == "ignored":
                return
            if message.kind == "timer" and not await take_timer(session, message.event):
                return
            turn = await self._open_turn(session, message)
            answer = slow_down(turn) if outcome == "refused" else await respond(turn, hearing)
            replies = [(message.origin, answer)] if answer else []
            for to, each in (*replies, *turn.further_replies):
                self._outbox.add(session, to, each)
        if turn.has_set_timer:
            self.alarm.look_again()
        for to, _ in turn.further_replies:
            if self._transport.serves(to.chat):
                self._outbox.lanes.wake(to.chat)

    async def _collect_timers(self) -> datetime | None:
        """A due timer joins its learner's messages, and waits its turn among them."""
        now, users = datetime.now(UTC), []
        async with self._database.transaction() as session:
            for timer in await due_timers(session, self._transport.platform, now):
                message = Incoming.model_validate(timer.message)
                if self._transport.serves(message.user):
                    timer.queued = True
                    session.add(_row(message))
                    users.append(message.user)
            following = await next_due_time(session, self._transport.platform, now)
        for user in users:
            self._lanes.wake(user)
        return following

    async def _admission(self, session: AsyncSession, message: Incoming) -> Outcome:
        limited = self._transport.open_to_all and message.kind != "timer"
        return await admission(session, message) if limited else "answered"

    async def _open_turn(self, session: AsyncSession, message: Incoming) -> Turn:
        # A group may have changed its id while the message waited.
        if not message.private and (moved := await new_chat_id(session, message.platform, message.chat)):
            message = message.model_copy(update={"chat": moved})
        return await open_turn(session, message, self._random, self._settings)

    async def _listen(self, message: Incoming) -> Hearing | Trouble | None:
        """Recognition is slow, so it runs between two transactions and holds up nobody else."""
        async with self._database.transaction() as session:
            if await self._admission(session, message) != "answered":
                return None
            turn = await self._open_turn(session, message)
        request = listening_request(turn)
        if request is None:
            return None

        async def tell_place(place: int) -> None:
            async with self._database.transaction() as session:
                self._outbox.add(session, message.origin, queue_notice(turn, place))
            self._outbox.lanes.wake(message.chat)

        async with self._transport.typing(message.origin):
            return await self._listener.hear(lambda: self._download(message.audio), request, tell_place)

    async def _download(self, reference: str) -> bytes | Trouble:
        for pause, _ in zip(pauses(), range(_DOWNLOAD_TRIES), strict=False):
            try:
                async with asyncio.timeout(self._transport.download_seconds):
                    return await self._transport.download(reference)
            except TimeoutError:
                log.warning("A download took too long")
                break
            except TemporaryError as error:
                log.warning("A download failed: %s", error)
                await asyncio.sleep(error.retry_after or pause)
        return Trouble.NOT_FETCHED


def _row(message: Incoming) -> InboxRow:
    return InboxRow(
        platform=message.platform,
        event=message.event,
        user=message.user,
        message=message.model_dump(mode="json", exclude_defaults=True),
        sent_at=message.sent_at,
        received_at=datetime.now(UTC),
    )
