"""Delivering stored replies, in order for each chat."""

import asyncio
import logging
import uuid
from datetime import UTC, datetime

from sqlalchemy.ext.asyncio import AsyncSession

from bot._lanes import Lanes, pauses
from bot._messages import Destination, Reply
from bot._settings import Settings
from bot._studio import finished
from bot.transports._transport import ChatMovedError, TemporaryError, Transport, UndeliverableError
from storage._database import Database
from storage._mailboxes import remove_reply, unsent_replies
from storage._models import OutboxRow
from storage._platforms import move_chat
from storage._progress import mark_shown

log = logging.getLogger(__name__)


class Outbox:
    def __init__(self, database: Database, transport: Transport, settings: Settings) -> None:
        self._settings = settings
        self._database = database
        self._transport = transport
        self.lanes = Lanes(self._drain)

    def add(self, session: AsyncSession, to: Destination, reply: Reply) -> None:
        """Store a reply with the caller's transaction. One row is one message on the platform."""
        pieces = self._transport.split(reply.model_copy(update={"starts_clock": None}))
        pieces[-1:] = [last.model_copy(update={"starts_clock": reply.starts_clock}) for last in pieces[-1:]]
        session.add_all(
            OutboxRow(
                platform=self._transport.platform,
                chat=to.chat,
                key=uuid.uuid4().hex,
                destination=to.model_dump(mode="json", exclude_defaults=True),
                reply=piece.model_dump(mode="json", exclude_defaults=True),
                created_at=datetime.now(UTC),
            )
            for piece in pieces
        )

    async def _drain(self, chat: str) -> None:
        async with self._database.transaction() as session:
            rows = await unsent_replies(session, self._transport.platform, chat)
        for row in rows:
            reply = await finished(Reply.model_validate(row.reply), self._settings)
            await self._deliver(Destination.model_validate(row.destination), reply, row.key)
            # A crash just here may repeat one reply; removing the row first could lose it.
            async with self._database.transaction() as session:
                await remove_reply(session, row.id)
                if reply.starts_clock is not None:
                    await mark_shown(session, reply.starts_clock, datetime.now(UTC))

    async def _deliver(self, to: Destination, reply: Reply, key: str) -> None:
        for pause in pauses():
            try:
                await self._transport.send(to, reply, key)
            except ChatMovedError as moved:
                async with self._database.transaction() as session:
                    await move_chat(session, self._transport.platform, to.chat, moved.chat)
                # The old chat's message ids mean nothing in the new one.
                to = Destination(chat=moved.chat, user=to.user, private=to.private)
            except TemporaryError as error:
                log.warning("A reply is delayed: %s", error)
                await asyncio.sleep(error.retry_after or pause)
            except UndeliverableError as error:
                log.warning("A reply cannot be delivered: %s", error)
                return
            else:
                return
