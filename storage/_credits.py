"""What has gone before an attempt, as far as it decides what the attempt counts for."""

from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import false, or_, select
from sqlalchemy.ext.asyncio import AsyncSession
from sqlalchemy.orm import aliased

from storage._class_models import Membership
from storage._group_models import Credit, Group, GroupMember, Round
from storage._models import Attempt, Exercise

_MOST_COMPARED = 200


class PeerAnswer(NamedTuple):
    call: str
    recording: str | None
    group_id: int | None


async def has_tried(session: AsyncSession, credit: Credit, exercise: Exercise, since: datetime) -> bool:
    """Whether the learner has had a verdict on these facts: lately, or ever in this exercise."""
    query = select(Credit.attempt_id).join(Attempt).filter(Credit.facts == credit.facts)
    query = query.where(Credit.learner_id == credit.learner_id, Credit.attempt_id != credit.attempt_id)
    query = query.where(Credit.verdict != "unsure", or_(Credit.sent_at > since, Attempt.exercise_id == exercise.id))
    return await session.scalar(query.limit(1)) is not None


async def other_exercises(session: AsyncSession, exercise: Exercise, since: datetime) -> Sequence[Exercise]:
    """The same learner's, on the same scenario."""
    query = select(Exercise).filter_by(learner_id=exercise.learner_id, scenario=exercise.scenario)
    return (await session.scalars(query.where(Exercise.id != exercise.id, Exercise.created_at > since))).all()


async def tasks_solved_openly(
    session: AsyncSession, group_id: int, scenario: str, since: datetime, until: datetime
) -> list[object]:
    """Those whose model answer the bot has posted in this group."""
    rounds = select(Round.task).filter_by(group_id=group_id, scenario=scenario)
    shown = (
        select(Exercise.task)
        .join_from(Group, GroupMember)
        .join(Exercise, (Exercise.learner_id == GroupMember.learner_id) & (Exercise.chat == Group.chat))
        .where(Group.id == group_id, Exercise.scenario == scenario, Exercise.solution_shown)
    )
    return [
        *await session.scalars(rounds.where(Round.closed_at.between(since, until))),
        *await session.scalars(shown.where(Exercise.created_at.between(since, until))),
    ]


async def peers_right_answers(session: AsyncSession, credit: Credit, since: datetime) -> list[PeerAnswer]:
    """To the same facts, in the same group or by a classmate."""
    own = aliased(Membership)
    classmates = select(Membership.learner_id).join(own, own.class_id == Membership.class_id)
    in_group = Credit.group_id == credit.group_id if credit.group_id else false()
    query = (
        select(Attempt.call, Credit.recording, Credit.group_id)
        .join_from(Credit, Attempt)
        .where(Credit.facts == credit.facts, Credit.learner_id != credit.learner_id)
        .where(or_(in_group, Credit.learner_id.in_(classmates.where(own.learner_id == credit.learner_id))))
        .where(Credit.verdict == "pass", Credit.sent_at > since)
        .order_by(Credit.attempt_id.desc())
    )
    return [PeerAnswer(*row) for row in await session.execute(query.limit(_MOST_COMPARED))]
