"""Grading the turn of the member who is due."""

from datetime import UTC, datetime
from functools import partial
from typing import Any

from bot.conversation.common.calls import call_job, keep_call
from bot.conversation.common.credits import credit_attempts
from bot.conversation.common.verdict import say_again_lines, verdict_lines
from bot.conversation.pending import Pending, Response, Services, grade_message
from bot.conversation.role_play.stage import ROLE_PLAY, Stage, go_on, stage_of, turn_buttons, wait
from bot.conversation.turn import Turn
from bot.core.messages import Line, Reply, bold, italic, reply
from bot.grading.jobs import GradedCall
from bot.speech.requests import Trouble
from procedures import Result
from procedures.dialogues.play import DialogueTurn
from procedures.grading.grader import LONGEST_CALL, has_procedure_words
from storage.models.groups import RolePlay
from storage.models.learners import Exercise
from storage.queries.role_plays import ROLE_PLAY_CHAT, exercise_of_turn, failures_at

_TRIES = 2


async def answer(turn: Turn) -> Response:
    """Have a reply to one of the role play's posts graded, if its sender is due."""
    stage = await _stage(turn)
    is_spoken = turn.message.kind == "voice"
    text = turn.text
    if stage is None or not (is_spoken or text):
        return None
    if stage.due is None or not stage.is_due(turn.learner.id):
        refusal = _out_of_turn(turn, stage)
        return refusal if is_spoken else _only_to_a_call(text[:LONGEST_CALL], refusal)
    if len(text) > LONGEST_CALL:
        return stage.post(turn.say("too-long", limit=LONGEST_CALL))
    exercise = await _exercise(turn, stage, stage.due)
    conclude = partial(_take_turn, stage.row.step, exercise.draft)
    return grade_message(turn, call_job(turn, exercise, stage.due), conclude, None if is_spoken else text)


def _only_to_a_call(text: str, refusal: Reply) -> Pending[bool]:
    """The others may talk under the bot's posts without being told off."""

    async def work(services: Services) -> bool:
        return await services.grade(partial(has_procedure_words, text))

    async def conclude(_turn: Turn, is_call: bool) -> Response:
        return refusal if is_call else None

    return Pending(work, conclude)


async def _take_turn(
    step: int | None, draft: dict[str, Any] | None, turn: Turn, graded: GradedCall | Trouble | None
) -> Reply | None:
    """`step` and `draft` are those that the call was graded for."""
    stage = await _stage(turn)
    if stage is None:
        return None
    if stage.due is None or not stage.is_due(turn.learner.id):
        return _out_of_turn(turn, stage)
    exercise = await _exercise(turn, stage, stage.due)
    if stage.row.step != step or exercise.draft != draft:
        return stage.post(turn.say("task-changed"))
    if isinstance(graded, Trouble):
        return stage.post(turn.say(f"audio-{graded.value}"))
    if graded is None:
        return stage.post(turn.say("not-a-call"))
    turn.session.add(exercise)
    await turn.session.flush()
    await keep_call(turn, exercise, graded)
    await credit_attempts(turn)
    await wait(turn, stage)
    if graded.open_draft:
        return stage.post(*say_again_lines(graded.result, turn.say), buttons=turn_buttons(stage))
    return await _give_verdict(turn, stage, exercise, graded.result)


async def _stage(turn: Turn) -> Stage | None:
    row = await turn.session.get(RolePlay, turn.subject_id(ROLE_PLAY))
    if row is None:
        return None
    return await stage_of(turn, row)


async def _exercise(turn: Turn, stage: Stage, due: DialogueTurn) -> Exercise:
    """The member's exercise for the turn that is due. Before their first try it is not stored yet."""
    step = str(stage.row.step)
    return await exercise_of_turn(turn.session, stage.row.id, step, turn.learner.id) or Exercise(
        learner_id=turn.learner.id,
        chat=f"{ROLE_PLAY_CHAT}{stage.row.id}",
        scenario=f"dialogue/{stage.play.id}",
        topic=step,
        task=due.task.to_dict(),
        created_at=datetime.now(UTC),
    )


async def _give_verdict(turn: Turn, stage: Stage, exercise: Exercise, result: Result) -> Reply:
    say = turn.say
    step = stage.row.step or 0
    name = stage.cast[stage.play.turns[step].role].name
    headline, *findings = verdict_lines(result, say)
    lines: list[str | Line] = [bold(f"{headline.text} · {name}"), *findings]
    if result.verdict == "pass":
        return await go_on(turn, stage, step + 1, *lines)
    if result.verdict == "unsure":
        return stage.post(*lines, "", say("unsure-advice"), buttons=turn_buttons(stage))
    if await failures_at(turn.session, exercise) < _TRIES:
        return stage.post(*lines, "", say("play-try-again"), buttons=turn_buttons(stage))
    model = [italic(line) for line in result.model_answer.splitlines()]
    return await go_on(turn, stage, step + 1, *lines, "", bold(say("solution-title")), *model)


def _out_of_turn(turn: Turn, stage: Stage) -> Reply:
    if stage.row.closed_at:
        return reply(turn.say("play-none"), buttons=[turn.button("roleplay")])
    if stage.actor is None:
        return reply(turn.say("play-not-yet"))
    return reply(turn.say("play-not-your-turn", name=stage.actor.name))
