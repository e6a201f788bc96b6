"""Grading what a learner sends, and keeping the attempt."""

from dataclasses import asdict

from bot._messages import Reply, bold, reply
from bot.conversation._turn import Turn
from bot.conversation._verdict import verdict_lines
from bot.speech._outcome import Hearing, Request, Trouble
from procedures import Result
from procedures._grader import grade_task, looks_like_call
from procedures._rulebook import rulebook
from procedures._spoken.verdict import grade_draft
from procedures._task import Task, parse_task
from storage._models import Attempt, Exercise, Finding

_MOST_FINDINGS = 6


def typed(turn: Turn, call: str) -> Reply:
    exercise = turn.exercise
    if exercise is None or not exercise.takes_text:
        return _nothing_open(turn)
    task = parse_task(exercise.task)
    if not looks_like_call(task, call):
        return reply(turn.say("not-a-call"), "", turn.say("emergency"), buttons=turn.task_buttons("retry", "hint"))
    return _conclude(turn, exercise, task, call, grade_task(task, call, turn.language))


def spoken(turn: Turn, hearing: Hearing | Trouble | None) -> Reply:
    exercise = turn.exercise
    if exercise is None or hearing is None:
        return _nothing_open(turn)
    if isinstance(hearing, Trouble):
        return reply(turn.say(f"audio-{hearing.value}"))
    task = parse_task(exercise.task)
    return _conclude(turn, exercise, task, hearing.draft.call, grade_draft(task, hearing.draft, turn.language))


def listening_request(turn: Turn) -> Request | None:
    """What a voice note would answer, if anything."""
    exercise = turn.exercise
    if exercise is None or not exercise.takes_voice or not turn.message.private:
        return None
    return Request(parse_task(exercise.task), turn.language)


def queue_notice(turn: Turn, place: int) -> Reply:
    return reply(turn.say("audio-queued", place=place))


def _nothing_open(turn: Turn) -> Reply:
    say = turn.say
    if turn.exercise is None:
        return reply(bold(say("emergency")), "", say("no-task-for-call"), buttons=[turn.button("practice")])
    return reply(bold(say("emergency")), "", say("task-done"), buttons=turn.task_buttons("retry", "next"))


def _conclude(turn: Turn, exercise: Exercise, task: Task, call: str, result: Result) -> Reply:
    was_spoken = result.transcript is not None
    turn.session.add(
        Attempt(
            learner_id=turn.learner.id,
            exercise_id=exercise.id,
            scenario=exercise.scenario,
            rulebook=task.rulebook,
            rulebook_version=rulebook(task.rulebook).version,
            procedure=task.procedure,
            task=exercise.task,
            call=call,
            spoken=was_spoken,
            helped=exercise.hints > 0 or exercise.solution_shown,
            verdict=result.verdict,
            score=result.score,
            sent_at=turn.message.sent_at,
            findings=[Finding(**asdict(finding)) for finding in result.findings],
        )
    )
    # A call that passed one way may still be tried the other way.
    if result.verdict != "pass":
        exercise.takes_text = exercise.takes_voice = True
    elif was_spoken:
        exercise.takes_voice = False
    else:
        exercise.takes_text = False

    advice = {
        "pass": "speak-it" if exercise.takes_voice else None,
        "unsure": "unsure-advice",
        "fail": "misheard" if was_spoken else None,
    }[result.verdict]
    buttons = ("next", "solution") if result.verdict == "pass" else ("retry", "solution", "next")
    lines = verdict_lines(result, turn.say, _MOST_FINDINGS)
    return reply(*lines, *(["", turn.say(advice)] if advice else []), buttons=turn.task_buttons(*buttons))
