"""Which feature answers a message."""

from functools import partial

from bot.conversation import groups
from bot.conversation.classes.codes import is_code
from bot.conversation.classes.commands import file_sent
from bot.conversation.classes.disputes import with_dispute_button
from bot.conversation.common.credits import credit_attempts
from bot.conversation.common.exercises import CALL, answers_earlier_task
from bot.conversation.common.topics import shortened
from bot.conversation.feature import Activity
from bot.conversation.features import ACTIVITIES, COMMANDS, GAMES, TIMERS
from bot.conversation.pending import Response, amended
from bot.conversation.turn import Turn
from bot.core.messages import Reply, reply
from procedures.grading.grader import LONGEST_CALL
from procedures.text.tokens import fold

_NOT_GRADED = {"edit": "edited", "undecryptable": "undecryptable", "anonymous": "anonymous"}


async def respond(turn: Turn) -> Response:
    """Return the reply to the turn's message, the slow work that must come first, or None for silence."""
    message = turn.message
    if message.kind == "timer":
        return await TIMERS[message.text](turn, message.details)
    if message.kind in _NOT_GRADED:
        return reply(turn.say(_NOT_GRADED[message.kind]))
    if turn.text.startswith("/") and len(turn.text) <= LONGEST_CALL:
        return await _command(turn)
    if message.kind == "file" and message.private:
        return await file_sent(turn)
    for subject, game in GAMES.items():
        if turn.subject_id(subject):
            return await game(turn)
    if not message.private and await groups.may_be_chatter(turn):
        return groups.unless_chatter(turn, _answer_to_own_task)
    return await _answer_to_own_task(turn)


def apology(turn: Turn) -> Reply:
    """Return the reply to a message that was set aside."""
    return reply(turn.say("apology"))


def slow_down(turn: Turn) -> Reply:
    """Return the reply to the first message over the rate limit."""
    return reply(turn.say("slow-down"))


def _activity(turn: Turn) -> Activity:
    return ACTIVITIES[turn.exercise.kind if turn.exercise else CALL]


async def _answer_to_own_task(turn: Turn) -> Response:
    if objection := await groups.objection_to_answer(turn):
        return objection
    if await answers_earlier_task(turn):
        return reply(turn.say("earlier-task"), buttons=turn.task_buttons("retry"))
    return await amended(turn, await _answer(turn), _after_answer)


async def _answer(turn: Turn) -> Response:
    message = turn.message
    if message.kind == "voice":
        return await _activity(turn).answer(turn)
    if message.kind != "text":
        return reply(turn.say("unsupported"))
    if not turn.text:
        return reply(turn.say("empty"))
    if len(turn.text) > LONGEST_CALL:
        return reply(turn.say("too-long", limit=LONGEST_CALL))
    if message.private and is_code(turn.text):
        return await COMMANDS["class"].handler(turn, turn.text)
    return await _activity(turn).answer(turn)


async def _after_answer(turn: Turn, answer: Reply) -> Reply:
    """Credit the attempt, if the answer was one, and let its verdict be disputed or replied to."""
    answer = await with_dispute_button(turn, await credit_attempts(turn), answer)
    if turn.message.private:
        return answer
    return groups.about_exercise(turn, answer)


async def _command(turn: Turn) -> Response:
    message = turn.message
    if message.owner not in (None, message.user):
        return reply(turn.say("foreign-button"), buttons=[turn.button("practice")])
    if message.exercise not in (None, turn.exercise_id):
        return reply(turn.say("old-button"))
    word, *rest = turn.text.split(maxsplit=1)
    command = COMMANDS.get(fold(word))
    if command is None:
        return reply(turn.say("unknown-command", command=shortened(word)), buttons=[turn.button("help")])
    if objection := await groups.objection_to_command(turn, command.name):
        return objection
    exercise_before = turn.exercise_id
    handler = _activity(turn).commands.get(command.name, command.handler)
    response = await handler(turn, "".join(rest))
    if message.private:
        return response
    return await amended(turn, response, partial(groups.with_advice, command.name, exercise_before))
