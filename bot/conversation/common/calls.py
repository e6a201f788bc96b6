"""A call as the answer to an exercise: its job, and keeping it as an attempt."""

from dataclasses import asdict, fields
from typing import cast

from bot.conversation.turn import KeptAttempt, Turn
from bot.grading.jobs import CallJob, GradedCall, words_of
from procedures.dialogues.play import DialogueTurn
from procedures.model.result import Finding, Result, Verdict
from procedures.model.rulebook import rulebook
from procedures.model.task import parse_task
from procedures.spoken.draft import Draft
from storage.models.learners import Attempt, Exercise, FindingRow
from storage.queries.attempts import add_attempt, latest_attempt_at


def call_job(turn: Turn, exercise: Exercise, dialogue_turn: DialogueTurn | None = None) -> CallJob:
    """Return the job that grades a call for the exercise's task."""
    open_draft = Draft.model_validate(exercise.draft) if exercise.draft else None
    return CallJob(parse_task(exercise.task), turn.language, open_draft, dialogue_turn)


async def keep_call(turn: Turn, exercise: Exercise, graded: GradedCall) -> Attempt:
    """Store a graded call. Afterwards `exercise.draft` is set if a part of it must be said again."""
    attempt = await _store_attempt(turn, exercise, graded)
    _update_ways_of_answering(exercise, attempt)
    draft = graded.open_draft.model_dump(exclude_defaults=True) if graded.open_draft else None
    if exercise.draft != draft:  # even the same value would cost a flush
        exercise.draft = draft
    return attempt


def stored_result(attempt: Attempt) -> Result:
    """Return the result of an attempt that was loaded with its findings."""
    findings = []
    for row in attempt.findings:
        values = {field.name: getattr(row, field.name) for field in fields(Finding)}
        findings.append(Finding(**values))
    return Result(
        verdict=cast("Verdict", attempt.verdict),
        score=attempt.score,
        model_answer="",
        findings=tuple(findings),
        transcript=attempt.call if attempt.spoken else None,
    )


async def _store_attempt(turn: Turn, exercise: Exercise, graded: GradedCall) -> Attempt:
    """The answer to "say again" completes the attempt that it belongs to. Any other makes a new one."""
    result = graded.result
    earlier = await latest_attempt_at(turn.session, exercise) if exercise.draft else None
    attempt = earlier or Attempt(
        learner_id=turn.learner.id,
        exercise_id=exercise.id,
        scenario=exercise.scenario,
        rulebook=exercise.task["rulebook"],
        procedure=exercise.task["procedure"],
        task=exercise.task,
        sent_at=turn.message.sent_at,
    )
    attempt.rulebook_version = rulebook(attempt.rulebook).version
    attempt.call = words_of(graded.answer)
    attempt.spoken = result.transcript is not None
    attempt.helped = exercise.hints > 0 or exercise.solution_shown
    attempt.verdict = result.verdict
    attempt.score = result.score
    if earlier:
        earlier.findings = [FindingRow(**asdict(finding)) for finding in result.findings]
    else:
        await add_attempt(turn.session, attempt, map(asdict, result.findings))
    turn.attempts.append(KeptAttempt(attempt, is_new=earlier is None))
    return attempt


def _update_ways_of_answering(exercise: Exercise, attempt: Attempt) -> None:
    """A call that passed one way, typed or spoken, may still be tried the other way."""
    if attempt.verdict == "pass" and attempt.spoken:
        exercise.takes_voice = False
    elif attempt.verdict == "pass":
        exercise.takes_text = False
    elif not (exercise.takes_text and exercise.takes_voice):
        exercise.takes_text = True
        exercise.takes_voice = True
