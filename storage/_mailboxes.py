"""The inbox and the outbox."""

import hashlib
from collections.abc import Sequence
from datetime import datetime
from typing import Literal

from sqlalchemy import delete, func, select, update
from sqlalchemy.ext.asyncio import AsyncSession

from storage._models import InboxRow, OutboxRow

# Over the rate limit, one message is "refused" with a reply and the rest are "ignored".
Outcome = Literal["answered", "set-aside", "refused", "ignored"]


def anonymous_event(event: str) -> str:
    """What stays of a message's id, which may name its sender, once the sender's data is erased."""
    return hashlib.sha256(event.encode()).hexdigest()


async def known_events(session: AsyncSession, platform: str, events: Sequence[str]) -> set[str]:
    names = {name: event for event in events for name in (event, anonymous_event(event))}
    query = select(InboxRow.event).where(InboxRow.platform == platform, InboxRow.event.in_(names))
    return {names[name] for name in await session.scalars(query)}


async def users_with_unhandled_messages(session: AsyncSession, platform: str) -> Sequence[str]:
    query = select(InboxRow.user).where(InboxRow.handled_at.is_(None), InboxRow.platform == platform)
    return (await session.scalars(query.distinct())).all()


async def unhandled_messages(session: AsyncSession, platform: str, user: str) -> Sequence[InboxRow]:
    query = select(InboxRow).where(InboxRow.handled_at.is_(None), InboxRow.platform == platform, InboxRow.user == user)
    return (await session.scalars(query.order_by(InboxRow.id))).all()


async def claim_message(session: AsyncSession, row_id: int, now: datetime, outcome: Outcome) -> bool:
    """Mark a message as handled, unless another process already has. Only one that is set aside keeps its content."""
    statement = update(InboxRow).where(InboxRow.id == row_id, InboxRow.handled_at.is_(None))
    statement = statement.values(
        handled_at=now, outcome=outcome, message=InboxRow.message if outcome == "set-aside" else {}
    )
    return await session.scalar(statement.returning(InboxRow.id)) is not None


async def outcomes_between(
    session: AsyncSession, platform: str, user: str, start: datetime, end: datetime
) -> dict[str | None, int]:
    """What became of the messages that a user sent in this time."""
    query = select(InboxRow.outcome, func.count()).where(
        InboxRow.platform == platform, InboxRow.user == user, InboxRow.sent_at > start, InboxRow.sent_at <= end
    )
    return dict((await session.execute(query.group_by(InboxRow.outcome))).all())


async def forget_handled_messages(session: AsyncSession, before: datetime) -> None:
    await session.execute(delete(InboxRow).where(InboxRow.handled_at < before))


async def chats_with_unsent_replies(session: AsyncSession, platform: str) -> Sequence[str]:
    return (await session.scalars(select(OutboxRow.chat).where(OutboxRow.platform == platform).distinct())).all()


async def unsent_replies(session: AsyncSession, platform: str, chat: str) -> Sequence[OutboxRow]:
    query = select(OutboxRow).where(OutboxRow.platform == platform, OutboxRow.chat == chat)
    return (await session.scalars(query.order_by(OutboxRow.id))).all()


async def remove_reply(session: AsyncSession, row: OutboxRow) -> None:
    """If the row was erased with its learner meanwhile, its id may be another reply's by now."""
    await session.execute(delete(OutboxRow).where(OutboxRow.id == row.id, OutboxRow.key == row.key))
