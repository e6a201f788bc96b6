"""Practising whole calls: tasks, verdicts, hints and model answers. Internal.

May import `common`, `drills` and `dialogues`.
"""

from bot.conversation.common.answers import WITHOUT_HELP, nothing_open
from bot.conversation.common.exercises import CALL, IDLE
from bot.conversation.feature import Activity, Command, Feature
from bot.conversation.practice import answering, hints, tasks

FEATURE = Feature(
    commands=(
        Command("practice", "ueben", tasks.practice),
        Command("hint", "tipp", hints.hint),
        Command("solution", "loesung", hints.solution),
        Command("listen", "anhoeren", hints.listen),
        Command("skip", "skip", tasks.next_task),
        Command("retry", "nochmal", tasks.retry, in_menu=False),
        Command("next", "weiter", tasks.next_task, in_menu=False),
        Command("mistakes", "fehler", answering.mistakes, in_menu=False),
        Command("scenarios", "aufgaben", tasks.list_scenarios, in_menu=False),
    ),
    activities={CALL: Activity(answering.answer), IDLE: Activity(nothing_open, WITHOUT_HELP)},
)
