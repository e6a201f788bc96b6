"""The features that a learner uses alone, in the order of the menu."""

from bot._messages import Reply
from bot.conversation import (
    _answers,
    _check,
    _dialogues,
    _drills,
    _exams,
    _hints,
    _language,
    _plan,
    _practice,
    _reminders,
    _rules,
    _stats,
    _voice,
    _welcome,
)
from bot.conversation._dialogue_progress import DIALOGUE
from bot.conversation._exercises import IDLE
from bot.conversation._feature import Activity, Command, Feature, Handler
from bot.conversation._turn import Turn


async def _nothing_open(turn: Turn, _answer: object) -> Reply:
    return _answers.nothing_open(turn)


async def _no_task(turn: Turn, _argument: str) -> Reply:
    return _hints.no_task(turn)


_WITHOUT_A_TASK: dict[str, Handler] = dict.fromkeys(("hint", "solution", "listen"), _no_task)
_CALLS = Feature(
    commands=(
        Command("practice", "ueben", _practice.practice),
        Command("hint", "tipp", _hints.hint),
        Command("solution", "loesung", _hints.solution),
        Command("listen", "anhoeren", _hints.listen),
        Command("skip", "skip", _practice.next_task),
        Command("retry", "nochmal", _practice.retry, in_menu=False),
        Command("next", "weiter", _practice.next_task, in_menu=False),
        Command("scenarios", "aufgaben", _practice.list_scenarios, in_menu=False),
    ),
    activities={
        "call": Activity(_answers.typed, _answers.spoken, _answers.listening_request),
        IDLE: Activity(_nothing_open, _nothing_open, lambda _turn: None, _WITHOUT_A_TASK),
    },
)
_EXAM_PRACTICE = Feature(
    commands=(
        Command("drill", "training", _drills.drill),
        Command("answer", "antwort", _drills.no_question, in_menu=False),
        Command("dialogue", "dialog", _dialogues.dialogue),
        Command("exam", "pruefung", _exams.exam),
        Command("check", "pruefen", _check.check),
    ),
    activities={
        _drills.DRILL: _drills.ACTIVITY,
        DIALOGUE: _dialogues.ACTIVITY,
        _exams.EXAM: _exams.ACTIVITY,
        _check.CHECK: _check.activity(_WITHOUT_A_TASK),
    },
)
_STUDY = Feature(
    commands=(
        Command("stats", "stats", _stats.stats),
        Command("plan", "plan", _plan.plan),
        Command("remind", "erinnern", _reminders.remind),
        Command("timezone", "zeitzone", _reminders.timezone, in_menu=False),
    ),
    timers={_reminders.TIMER: _reminders.reminder_due},
)
_GENERAL = Feature(
    commands=(
        Command("rules", "regeln", _rules.rules),
        Command("language", "sprache", _language.language),
        Command("sound", "klang", _voice.sound, in_menu=False),
        Command("help", "hilfe", _welcome.help_text),
        Command("start", "start", _welcome.start, in_menu=False),
    )
)
FEATURES = (_CALLS, _EXAM_PRACTICE, _STUDY, _GENERAL)
