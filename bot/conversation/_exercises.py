"""Making an exercise the current one."""

from datetime import UTC, datetime
from typing import Any

from bot.conversation._turn import Turn
from procedures._data import Language
from procedures._scenarios import data_card
from procedures._task import Task
from storage._models import Exercise

IDLE = "idle"  # the kind that stands where a dialogue or an exam has ended
_SEEDS = 2**31


async def open_exercise(
    turn: Turn,
    kind: str,
    scenario: str = "",
    task: dict[str, Any] | None = None,
    *,
    topic: str | None = None,
    state: dict[str, Any] | None = None,
) -> Exercise:
    exercise = turn.exercise = Exercise(
        learner_id=turn.learner.id,
        chat=turn.message.chat,
        kind=kind,
        scenario=scenario,
        topic=topic,
        task=task or {},
        state=state,
        created_at=datetime.now(UTC),
    )
    turn.session.add(exercise)
    await turn.session.flush()
    return exercise


def current(turn: Turn) -> Exercise:
    """For the handlers of an activity, which only run while there is one."""
    if turn.exercise is None:
        raise LookupError("there is no current exercise")
    return turn.exercise


def fresh_seed(turn: Turn) -> int:
    return turn.random.randrange(_SEEDS)


def card_lines(task: Task, language: Language) -> list[str]:
    return [f"{label}: {value}" for label, value in data_card(task, language)]
