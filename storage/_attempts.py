"""Attempts that are still being completed."""

from sqlalchemy import select
from sqlalchemy.ext.asyncio import AsyncSession
from sqlalchemy.orm import selectinload

from storage._models import Attempt, Exercise


async def latest_attempt_at(session: AsyncSession, exercise: Exercise) -> Attempt | None:
    query = select(Attempt).where(Attempt.exercise_id == exercise.id).options(selectinload(Attempt.findings))
    return await session.scalar(query.order_by(Attempt.id.desc()).limit(1))
