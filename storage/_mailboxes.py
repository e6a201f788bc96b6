"""The inbox and the outbox."""

from collections.abc import Sequence
from datetime import datetime
from typing import Any

from sqlalchemy import delete, select, update
from sqlalchemy.ext.asyncio import AsyncSession

from storage._models import InboxRow, OutboxRow


async def known_events(session: AsyncSession, platform: str, events: Sequence[str]) -> set[str]:
    query = select(InboxRow.event).where(InboxRow.platform == platform, InboxRow.event.in_(events))
    return set(await session.scalars(query))


async def users_with_unhandled_messages(session: AsyncSession, platform: str) -> Sequence[str]:
    query = select(InboxRow.user).where(InboxRow.handled_at.is_(None), InboxRow.platform == platform)
    return (await session.scalars(query.distinct())).all()


async def unhandled_messages(session: AsyncSession, platform: str, user: str) -> Sequence[InboxRow]:
    query = select(InboxRow).where(InboxRow.handled_at.is_(None), InboxRow.platform == platform, InboxRow.user == user)
    return (await session.scalars(query.order_by(InboxRow.id))).all()


async def claim_message(session: AsyncSession, row_id: int, now: datetime, keep: dict[str, Any]) -> bool:
    """Mark a message as handled, unless another process already has."""
    statement = update(InboxRow).where(InboxRow.id == row_id, InboxRow.handled_at.is_(None))
    claimed = await session.scalar(statement.values(handled_at=now, message=keep).returning(InboxRow.id))
    return claimed is not None


async def forget_handled_messages(session: AsyncSession, before: datetime) -> None:
    await session.execute(delete(InboxRow).where(InboxRow.handled_at < before))


async def chats_with_unsent_replies(session: AsyncSession, platform: str) -> Sequence[str]:
    return (await session.scalars(select(OutboxRow.chat).where(OutboxRow.platform == platform).distinct())).all()


async def unsent_replies(session: AsyncSession, platform: str, chat: str) -> Sequence[OutboxRow]:
    query = select(OutboxRow).where(OutboxRow.platform == platform, OutboxRow.chat == chat)
    return (await session.scalars(query.order_by(OutboxRow.id))).all()


async def remove_reply(session: AsyncSession, row_id: int) -> None:
    await session.execute(delete(OutboxRow).where(OutboxRow.id == row_id))
