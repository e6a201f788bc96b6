"""Storing what arrives, and handling it in order for each learner."""

import asyncio
import logging
from collections.abc import Sequence
from datetime import UTC, datetime, timedelta
from random import Random

from sqlalchemy.exc import OperationalError

from bot._lanes import Lanes, pauses
from bot._messages import Incoming
from bot._outbox import Outbox
from bot.conversation._answers import listening_request, queue_notice
from bot.conversation._router import apology, respond
from bot.conversation._turn import open_turn
from bot.speech._listener import Listener
from bot.speech._outcome import Hearing, Trouble
from bot.transports._transport import TemporaryError, Transport
from storage._database import Database
from storage._mailboxes import (
    chats_with_unsent_replies,
    claim_message,
    forget_handled_messages,
    known_events,
    unhandled_messages,
    users_with_unhandled_messages,
)
from storage._models import InboxRow

log = logging.getLogger(__name__)

# Telegram repeats an update for a day at most.
_REMEMBER_EVENTS = timedelta(days=3)
_DOWNLOAD_TRIES = 4


class Inbox:
    def __init__(self, database: Database, transport: Transport, listener: Listener, random: Random) -> None:
        self._database = database
        self._transport = transport
        self._listener = listener
        self._random = random
        self._outbox = Outbox(database, transport)
        self._lanes = Lanes(self._drain)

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
            session.add_all(
                InboxRow(
                    platform=message.platform,
                    event=message.event,
                    user=message.user,
                    message=message.model_dump(mode="json", exclude_defaults=True),
                    received_at=datetime.now(UTC),
                )
                for message in {message.event: message for message in messages}.values()
                if message.event not in known
            )
        for message in messages:
            self._lanes.wake(message.user)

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
                async with self._database.transaction() as session:
                    if await claim_message(session, row.id, datetime.now(UTC), keep=row.message):
                        self._outbox.add(
                            session, message.chat, apology(await open_turn(session, message, self._random))
                        )
            self._outbox.lanes.wake(message.chat)

    async def _handle(self, row_id: int, message: Incoming) -> None:
        hearing = await self._listen(message) if message.kind == "voice" else None
        async with self._database.transaction() as session:
            if await claim_message(session, row_id, datetime.now(UTC), keep={}):
                turn = await open_turn(session, message, self._random)
                self._outbox.add(session, message.chat, await respond(turn, hearing))

    async def _listen(self, message: Incoming) -> Hearing | Trouble | None:
        """Recognition is slow, so it runs between two transactions and holds up nobody else."""
        async with self._database.transaction() as session:
            turn = await open_turn(session, message, self._random)
        request = listening_request(turn)
        if request is None:
            return None

        async def tell_place(place: int) -> None:
            async with self._database.transaction() as session:
                self._outbox.add(session, message.chat, queue_notice(turn, place))
            self._outbox.lanes.wake(message.chat)

        async with self._transport.typing(message.chat):
            return await self._listener.hear(lambda: self._download(message.audio), request, tell_place)

    async def _download(self, reference: str) -> bytes | Trouble:
        for pause, _ in zip(pauses(), range(_DOWNLOAD_TRIES), strict=False):
            try:
                return await self._transport.download(reference)
            except TemporaryError as error:
                log.warning("A download failed: %s", error)
                await asyncio.sleep(error.retry_after or pause)
        return Trouble.NOT_FETCHED
