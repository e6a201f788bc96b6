"""Choosing an exercise, making it the current one, and naming it."""

from collections.abc import Iterable, Sequence
from datetime import UTC, datetime
from typing import Any

from bot.conversation.turn import Turn
from procedures.model.rulebook import rulebook
from procedures.model.task import Task
from procedures.resources.data import Language
from procedures.scenarios.library import Scenario, data_card
from storage.models.learners import Attempt, Exercise

# Kinds of exercise. The database holds them, so they are never renamed.
CALL = "call"
IDLE = "idle"  # stands where a dialogue or an exam has ended

EXERCISE = "exercise"  # the subject of a post in a group that is about a member's own task

_SEEDS = 2**31
_HINT_IS_UNSEEN = "hint_is_unseen"  # in an exercise's state: its one counted hint stands for other help


async def open_exercise(
    turn: Turn,
    kind: str,
    scenario: str = "",
    task: dict[str, Any] | None = None,
    *,
    topic: str | None = None,
    state: dict[str, Any] | None = None,
) -> Exercise:
    """Store a new exercise, which becomes the learner's current one in this chat."""
    turn.exercise = Exercise(
        learner_id=turn.learner.id,
        chat=turn.message.chat,
        kind=kind,
        scenario=scenario,
        topic=topic,
        task=task or {},
        state=state,
        created_at=datetime.now(UTC),
    )
    turn.session.add(turn.exercise)
    await turn.session.flush()
    return turn.exercise


def current(turn: Turn) -> Exercise:
    """Return the current exercise. For the handlers of an activity, which only run while there is one."""
    if turn.exercise is None:
        raise LookupError("there is no current exercise")
    return turn.exercise


async def answers_earlier_task(turn: Turn) -> bool:
    """Tell whether the message replies to a task that the learner has left for another."""
    number = turn.message.quoted_exercise or turn.subject_id(EXERCISE)
    if turn.exercise is None or turn.exercise.kind == IDLE or number in (None, turn.exercise.id):
        return False
    earlier = await turn.session.get(Exercise, number)
    return earlier is not None and earlier.task != turn.exercise.task


def note_help_on_the_side(exercise: Exercise) -> None:
    """Count the exercise as helped, without using up its first hint."""
    if exercise.hints == 0:
        exercise.hints = 1
        exercise.state = (exercise.state or {}) | {_HINT_IS_UNSEEN: True}


def take_hint(exercise: Exercise, total: int) -> int:
    """Count a hint as given, and return its number, from 1 to `total`."""
    state = exercise.state or {}
    if state.get(_HINT_IS_UNSEEN):
        exercise.state = state | {_HINT_IS_UNSEEN: False}
    else:
        exercise.hints = min(exercise.hints + 1, total)
    return exercise.hints


def fresh_seed(turn: Turn) -> int:
    """Draw a seed for a task's facts."""
    return turn.random.randrange(_SEEDS)


def card_lines(task: Task, language: Language) -> list[str]:
    """Return the ship's data card, a line for each fact."""
    return [f"{label}: {value}" for label, value in data_card(task, language)]


def title_of(turn: Turn, attempt: Attempt, language: Language | None = None) -> str:
    """Return the title of the attempt's scenario or, if that is gone, of its call type."""
    language = language or turn.language
    if scenario := turn.scenarios.get(attempt.scenario):
        return scenario.title[language]
    return rulebook(attempt.rulebook).procedures[attempt.procedure].title[language]


def not_had_lately(turn: Turn, candidates: Sequence[Scenario], latest_first: Iterable[str]) -> Scenario:
    """Draw a scenario that is not among the latest. If all of them are, it is the one that came longest ago."""
    ids = {scenario.id for scenario in candidates}
    had = [name for name in dict.fromkeys(latest_first) if name in ids]
    left_out = had[: len(candidates) - 1]
    return turn.random.choice([scenario for scenario in candidates if scenario.id not in left_out])
