"""Mock exams, from the first task to the result sheet. Internal.

May import `common`, and no other feature.
"""

from bot.conversation.exams import answering, sitting
from bot.conversation.feature import Activity, Command, CommandHandler, Feature

_REFUSED = (
    "practice",
    "drill",
    "dialogue",
    "check",
    "rules",
    "hint",
    "solution",
    "listen",
    "mistakes",
    "next",
    "stats",
    "mydata",  # its file would hold the exam's answers
)
_COMMANDS: dict[str, CommandHandler] = dict.fromkeys(_REFUSED, answering.refuse)
_COMMANDS["skip"] = answering.give_up
_COMMANDS["retry"] = sitting.show_again

FEATURE = Feature(
    commands=(Command("exam", "pruefung", sitting.exam),),
    activities={sitting.EXAM: Activity(answering.answer, _COMMANDS)},
)
