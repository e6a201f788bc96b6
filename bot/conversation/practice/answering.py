"""Grading the call for a practice task."""

from bot.conversation.common.answers import grade_answer, not_a_call, nothing_open, takes_message
from bot.conversation.common.calls import call_job, keep_call, stored_result
from bot.conversation.common.exercises import CALL, current
from bot.conversation.common.verdict import MOST_FINDINGS, for_the_rest, say_again_lines, verdict_lines
from bot.conversation.dialogues.progress import DIALOGUE
from bot.conversation.pending import Response
from bot.conversation.turn import Turn
from bot.core.messages import Line, Reply, reply
from bot.grading.jobs import GradedCall
from procedures import Result
from storage.models.learners import Exercise
from storage.queries.attempts import latest_attempt_at


async def answer(turn: Turn) -> Response:
    """Have a typed or spoken call graded against the open task."""
    if not takes_message(turn):
        return await nothing_open(turn)
    return grade_answer(turn, call_job(turn, current(turn)), _give_verdict)


async def _give_verdict(turn: Turn, graded: GradedCall | None) -> Reply:
    if graded is None:
        return not_a_call(turn, "retry", "hint")
    exercise = current(turn)
    await keep_call(turn, exercise, graded)
    result = graded.result
    if graded.open_draft:
        return reply(*say_again_lines(result, turn.say), buttons=turn.task_buttons("retry", "next"))
    lines = verdict_lines(result, turn.say, MOST_FINDINGS)
    if advice := _advice(exercise, result):
        lines += [Line(), Line(text=turn.say(advice))]
    if result.verdict == "pass":
        return reply(*lines, buttons=turn.task_buttons(*for_the_rest(result), "next", "solution"))
    return reply(*lines, buttons=turn.task_buttons(*for_the_rest(result), "retry", "solution", "next"))


async def mistakes(turn: Turn, _argument: str) -> Reply:
    """Show the whole verdict on the last try at the current call. An exam keeps its own until the end."""
    exercise = turn.exercise
    attempt = None
    if exercise and exercise.kind in (CALL, DIALOGUE):
        attempt = await latest_attempt_at(turn.session, exercise)
    if attempt is None or not attempt.call:
        return reply(turn.say("no-verdict"))
    lines = verdict_lines(stored_result(attempt), turn.say)
    return reply(*lines, buttons=turn.task_buttons("retry", "solution"))


def _advice(exercise: Exercise, result: Result) -> str | None:
    """The key of the sentence that follows the verdict."""
    if result.verdict == "unsure":
        return "unsure-advice"
    if result.verdict == "pass" and exercise.takes_voice:
        return "speak-it"
    if result.verdict == "fail" and result.transcript is not None:
        return "misheard"
    return None
