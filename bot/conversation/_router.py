"""Which feature answers a message."""

from bot._messages import Reply, reply
from bot.conversation import _answers, _groups, _solo
from bot.conversation._feature import Activity
from bot.conversation._topics import shortened
from bot.conversation._turn import Turn
from bot.locales import Translator
from bot.speech._outcome import AnyRequest, Hearing, Trouble
from procedures._data import Language
from procedures._grader import LONGEST_CALL
from procedures._read.text import fold

_FEATURES = (*_solo.FEATURES,)
_COMMANDS = [command for feature in _FEATURES for command in feature.commands]
_HANDLERS = {name: command for command in _COMMANDS for name in (command.name, command.german)}
_ACTIVITIES = {kind: activity for feature in _FEATURES for kind, activity in feature.activities.items()}
_TIMERS = {key: handler for feature in _FEATURES for key, handler in feature.timers.items()}
_NOT_GRADED = {"edit": "edited", "undecryptable": "undecryptable", "anonymous": "anonymous", "other": "unsupported"}


def is_command(text: str) -> bool:
    """Whether this text opens with one of the bot's commands. In a group, others are for other bots."""
    return text.startswith("/") and fold(text.split(maxsplit=1)[0]) in _HANDLERS


def command_menus() -> dict[str, list[tuple[str, str]]]:
    """Commands and their descriptions, for German clients and (under "") for all others."""

    def menu(language: Language) -> list[tuple[str, str]]:
        say = Translator(language)
        return [(c.german if language == "de" else c.name, say(f"menu-{c.name}")) for c in _COMMANDS if c.in_menu]

    return {"": menu("en"), "de": menu("de")}


def _activity(turn: Turn) -> Activity:
    return _ACTIVITIES[turn.exercise.kind if turn.exercise else "call"]


def listening_request(turn: Turn) -> AnyRequest | None:
    """What a voice note would answer, if anything."""
    return _activity(turn).listening_request(turn)


async def respond(turn: Turn, hearing: Hearing | Trouble | None) -> Reply | None:
    message, say = turn.message, turn.say
    text = message.text.strip()
    if message.kind == "timer":
        return await _TIMERS[message.text](turn, message.details)
    if isinstance(hearing, Trouble):
        return reply(say(f"audio-{hearing.value}"))
    if message.kind == "voice":
        return await _activity(turn).spoken(turn, hearing) if hearing else _answers.nothing_open(turn)
    if message.kind != "text":
        return reply(say(_NOT_GRADED[message.kind]))
    if not text:
        return reply(say("empty"))
    if len(text) > LONGEST_CALL:
        return reply(say("too-long", limit=LONGEST_CALL))
    if not text.startswith("/"):
        return await _activity(turn).typed(turn, text)
    if message.owner not in (None, message.user):
        return reply(say("foreign-button"), buttons=[turn.button("practice")])
    if message.exercise is not None and message.exercise != (turn.exercise and turn.exercise.id):
        return reply(say("old-button"))
    command, *argument = text.split(maxsplit=1)
    known = _HANDLERS.get(fold(command))
    if known is None:
        return reply(say("unknown-command", command=shortened(command)), buttons=[turn.button("help")])
    handler = _activity(turn).commands.get(known.name, known.handler)
    answer = await handler(turn, "".join(argument))
    return answer if message.private else _groups.with_advice(turn, handler, answer)


def apology(turn: Turn) -> Reply:
    return reply(turn.say("apology"))


def slow_down(turn: Turn) -> Reply:
    return reply(turn.say("slow-down"))
