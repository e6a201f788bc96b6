"""Delivering stored replies, in order for each chat."""

import asyncio
import logging
from datetime import UTC, datetime

from sqlalchemy.ext.asyncio import AsyncSession

from bot._lanes import Lanes, pauses
from bot._messages import Reply
from bot.transports._transport import TemporaryError, Transport, UndeliverableError
from storage._database import Database
from storage._mailboxes import remove_reply, unsent_replies
from storage._models import OutboxRow

log = logging.getLogger(__name__)


class Outbox:
    def __init__(self, database: Database, transport: Transport) -> None:
        self._database = database
        self._transport = transport
        self.lanes = Lanes(self._drain)

    def add(self, session: AsyncSession, chat: str, reply: Reply) -> None:
        """Store a reply with the caller's transaction. One row is one message on the platform."""
        for piece in self._transport.split(reply):
            content = piece.model_dump(mode="json", exclude_defaults=True)
            session.add(
                OutboxRow(platform=self._transport.platform, chat=chat, reply=content, created_at=datetime.now(UTC))
            )

    async def _drain(self, chat: str) -> None:
        async with self._database.transaction() as session:
            rows = await unsent_replies(session, self._transport.platform, chat)
        for row in rows:
            await self._deliver(chat, Reply.model_validate(row.reply))
            # A crash just here repeats one reply; removing the row first could lose it.
            async with self._database.transaction() as session:
                await remove_reply(session, row.id)

    async def _deliver(self, chat: str, reply: Reply) -> None:
        for pause in pauses():
            try:
                return await self._transport.send(chat, reply)
            except UndeliverableError as error:
                log.warning("A reply cannot be delivered: %s", error)
                return None
            except TemporaryError as error:
                log.warning("A reply is delayed: %s", error)
                await asyncio.sleep(error.retry_after or pause)
        return None
