"""The features that a learner uses alone, in the order of the menu."""

from bot.conversation import _answers, _hints, _language, _practice, _rules, _stats, _welcome
from bot.conversation._feature import Activity, Command, Feature

_CALLS = Feature(
    commands=(
        Command("practice", "ueben", _practice.practice),
        Command("hint", "tipp", _hints.hint),
        Command("solution", "loesung", _hints.solution),
        Command("skip", "skip", _practice.next_task),
        Command("retry", "nochmal", _practice.retry, in_menu=False),
        Command("next", "weiter", _practice.next_task, in_menu=False),
        Command("scenarios", "aufgaben", _practice.list_scenarios, in_menu=False),
    ),
    activities={"call": Activity(_answers.typed, _answers.spoken, _answers.listening_request)},
)
_GENERAL = Feature(
    commands=(
        Command("stats", "stats", _stats.stats),
        Command("rules", "regeln", _rules.rules),
        Command("language", "sprache", _language.language),
        Command("help", "hilfe", _welcome.help_text),
        Command("start", "start", _welcome.start, in_menu=False),
    )
)
FEATURES = (_CALLS, _GENERAL)
