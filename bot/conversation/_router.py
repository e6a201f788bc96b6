"""Which feature answers a message."""

from collections.abc import Awaitable, Callable
from typing import NamedTuple

from bot._messages import Reply, reply
from bot.conversation import _answers, _groups, _hints, _language, _practice, _rules, _stats, _welcome
from bot.conversation._topics import shortened
from bot.conversation._turn import Turn
from bot.locales import Translator
from bot.speech._outcome import Hearing, Trouble
from procedures._data import Language
from procedures._grader import LONGEST_CALL
from procedures._read.text import fold


class _Command(NamedTuple):
    name: str
    german: str
    handler: Callable[[Turn, str], Awaitable[Reply]]
    in_menu: bool = True


_COMMANDS = (
    _Command("practice", "ueben", _practice.practice),
    _Command("hint", "tipp", _hints.hint),
    _Command("solution", "loesung", _hints.solution),
    _Command("skip", "skip", _practice.next_task),
    _Command("stats", "stats", _stats.stats),
    _Command("rules", "regeln", _rules.rules),
    _Command("language", "sprache", _language.language),
    _Command("help", "hilfe", _welcome.help_text),
    _Command("start", "start", _welcome.start, in_menu=False),
    _Command("retry", "nochmal", _practice.retry, in_menu=False),
    _Command("next", "weiter", _practice.next_task, in_menu=False),
    _Command("scenarios", "aufgaben", _practice.list_scenarios, in_menu=False),
)
_HANDLERS = {name: command.handler for command in _COMMANDS for name in (command.name, command.german)}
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


async def respond(turn: Turn, hearing: Hearing | Trouble | None) -> Reply:
    message, say = turn.message, turn.say
    text = message.text.strip()
    if message.kind == "voice":
        return await _answers.spoken(turn, hearing)
    if message.kind != "text":
        return reply(say(_NOT_GRADED[message.kind]))
    if not text:
        return reply(say("empty"))
    if len(text) > LONGEST_CALL:
        return reply(say("too-long", limit=LONGEST_CALL))
    if not text.startswith("/"):
        return await _answers.typed(turn, text)
    if message.owner not in (None, message.user):
        return reply(say("foreign-button"), buttons=[turn.button("practice")])
    if message.exercise is not None and message.exercise != (turn.exercise and turn.exercise.id):
        return reply(say("old-button"))
    command, *argument = text.split(maxsplit=1)
    handler = _HANDLERS.get(fold(command))
    if handler is None:
        return reply(say("unknown-command", command=shortened(command)), buttons=[turn.button("help")])
    answer = await handler(turn, "".join(argument))
    return answer if message.private else _groups.with_advice(turn, handler, answer)


def apology(turn: Turn) -> Reply:
    return reply(turn.say("apology"))


def slow_down(turn: Turn) -> Reply:
    return reply(turn.say("slow-down"))
