"""Learners, their exercises and how they have done."""

from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import func, select, update
from sqlalchemy.ext.asyncio import AsyncSession

from storage._models import Attempt, Exercise, Finding, Learner


class Tally(NamedTuple):
    rulebook: str
    procedure: str
    spoken: bool
    verdict: str
    attempts: int


async def find_learner(session: AsyncSession, platform: str, user: str) -> Learner | None:
    return await session.scalar(select(Learner).where(Learner.platform == platform, Learner.user == user))


async def current_exercise(session: AsyncSession, learner: Learner, chat: str) -> Exercise | None:
    query = select(Exercise).where(Exercise.learner_id == learner.id, Exercise.chat == chat)
    return await session.scalar(query.order_by(Exercise.id.desc()).limit(1))


async def mark_shown(session: AsyncSession, exercise_id: int, now: datetime) -> None:
    await session.execute(update(Exercise).where(Exercise.id == exercise_id).values(shown_at=now))


async def recent_scenarios(session: AsyncSession, learner: Learner, limit: int) -> Sequence[str]:
    """The newest first."""
    query = select(Exercise.scenario).where(Exercise.learner_id == learner.id)
    return (await session.scalars(query.order_by(Exercise.id.desc()).limit(limit))).all()


async def attempt_tallies(session: AsyncSession, learner: Learner) -> list[Tally]:
    columns = (Attempt.rulebook, Attempt.procedure, Attempt.spoken, Attempt.verdict)
    query = select(*columns, func.count()).where(Attempt.learner_id == learner.id).group_by(*columns)
    return [Tally(*row) for row in await session.execute(query)]


async def latest_attempts(session: AsyncSession, learner: Learner, limit: int) -> Sequence[Attempt]:
    query = select(Attempt).where(Attempt.learner_id == learner.id)
    return (await session.scalars(query.order_by(Attempt.id.desc()).limit(limit))).all()


async def commonest_mistakes(session: AsyncSession, learner: Learner, limit: int) -> list[tuple[str, int]]:
    """Elements, and in how many attempts each was wrong."""
    attempts = func.count(Finding.attempt_id.distinct())
    query = (
        select(Finding.element, attempts)
        .join(Attempt)
        .where(Attempt.learner_id == learner.id, Finding.severity == "error")
        .group_by(Finding.element)
        .order_by(attempts.desc(), Finding.element)
    )
    return [(element, count) for element, count in await session.execute(query.limit(limit))]
