"""Practising for oneself in a group, where the bot only hears commands and replies, and everyone reads along."""

from functools import partial

from bot.conversation.check.checking import CHECK
from bot.conversation.common.exercises import EXERCISE, IDLE
from bot.conversation.feature import AnswerHandler
from bot.conversation.pending import Pending, Response, Services
from bot.conversation.turn import Turn
from bot.core.messages import Line, Reply, italic, reply
from procedures.grading.grader import has_procedure_words
from storage.models.learners import Exercise
from storage.queries.groups import find_group
from storage.queries.rounds import open_rounds

_HELP_WITH_TASK = ("hint", "solution", "listen", "mistakes")
_HELP_WITH_ANY_CALL = ("check", "rules")
_CHARACTERS_FOR_CHATTER = 1000  # a call shows its procedure words well before


async def may_be_chatter(turn: Turn) -> bool:
    """Tell whether a typed reply to the bot answers no task of the sender's own."""
    if turn.message.kind == "voice":
        return False
    return _own_task(turn) is None or await _answers_anothers_task(turn)


def unless_chatter(turn: Turn, handler: AnswerHandler) -> Pending[bool]:
    """Hand on a text with procedure words, and stay silent on one such as "Viel Glück!" under someone's task."""
    job = partial(has_procedure_words, turn.message.text[:_CHARACTERS_FOR_CHATTER])

    async def work(services: Services) -> bool:
        return await services.grade(job)

    async def conclude(turn: Turn, is_call: bool) -> Response:
        if not is_call:
            return None
        return await handler(turn)

    return Pending(work, conclude)


async def objection_to_answer(turn: Turn) -> Reply | None:
    """Return why an answer to the member's own task must not be taken here and now, if there is a reason."""
    if turn.message.private:
        return None
    if await _answers_anothers_task(turn):
        return reply(turn.say("foreign-task"), buttons=[turn.button("practice")])
    running = await _running_scenarios(turn)
    if running and _task_gives_away(turn, running):
        return reply(turn.say("round-no-help"))
    return None


async def objection_to_command(turn: Turn, command: str) -> Reply | None:
    """Return the refusal of a command that would help with a round that is running in this group."""
    if turn.message.private:
        return None
    running = await _running_scenarios(turn)
    if command in _HELP_WITH_TASK:
        gives_away = _own_task(turn) is None or _task_gives_away(turn, running)
    else:
        gives_away = command in _HELP_WITH_ANY_CALL
    if running and gives_away:
        return reply(turn.say("round-no-help"))
    return None


def about_exercise(turn: Turn, answer: Reply) -> Reply:
    """Mark the reply, so that an answer which quotes it finds the member's exercise."""
    if turn.exercise is None:
        return answer
    return answer.model_copy(update={"subject": f"{EXERCISE}/{turn.exercise.id}"})


async def with_advice(command: str, exercise_before: int | None, turn: Turn, answer: Reply) -> Reply:
    """Add to a command's reply how things are done in a group."""
    advice = []
    has_set_task = turn.exercise_id != exercise_before or command == "retry"
    if _own_task(turn) and has_set_task:
        answer = about_exercise(turn, answer)
        advice = [italic(turn.say("group-answer-by-reply"))]
    elif any(button.exercise for button in answer.buttons):
        answer = about_exercise(turn, answer)
    elif command in ("start", "help"):
        advice = [Line(), Line(text=turn.say("group-welcome", link=turn.message.private_link))]
    return answer.model_copy(update={"lines": (*answer.lines, *advice)})


def _own_task(turn: Turn) -> Exercise | None:
    if turn.exercise and turn.exercise.kind != IDLE:
        return turn.exercise
    return None


async def _answers_anothers_task(turn: Turn) -> bool:
    number = turn.subject_id(EXERCISE)
    if not number:
        return False
    quoted = await turn.session.get(Exercise, number)
    return quoted is not None and quoted.learner_id != turn.learner.id


async def _running_scenarios(turn: Turn) -> set[str]:
    group = await find_group(turn.session, turn.message.platform, turn.message.chat)
    if group is None:
        return set()
    return {round_.scenario for round_ in await open_rounds(turn.session, group.id)}


def _task_gives_away(turn: Turn, running: set[str]) -> bool:
    """Tell whether a verdict or a hint on the member's own task would show how a round's is done."""
    own = _own_task(turn)
    return own is not None and (own.scenario in running or own.kind == CHECK)
