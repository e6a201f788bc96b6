"""An attempt at a group's task."""

from dataclasses import asdict
from datetime import datetime

from procedures import Result
from procedures._rulebook import rulebook
from procedures._task import Task
from storage._models import Attempt, Exercise, Finding


def new_attempt(exercise: Exercise, task: Task, call: str, result: Result, sent_at: datetime) -> Attempt:
    return Attempt(
        learner_id=exercise.learner_id,
        exercise_id=exercise.id,
        scenario=exercise.scenario,
        rulebook=task.rulebook,
        rulebook_version=rulebook(task.rulebook).version,
        procedure=task.procedure,
        task=task.to_dict(),
        call=call,
        spoken=result.transcript is not None,
        helped=False,
        verdict=result.verdict,
        score=result.score,
        sent_at=sent_at,
        findings=[Finding(**asdict(finding)) for finding in result.findings],
    )
