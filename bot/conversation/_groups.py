"""What a learner must be told in a group, where the bot only hears commands and replies."""

from bot._messages import Line, Reply, italic
from bot.conversation import _practice, _welcome
from bot.conversation._turn import Turn


def with_advice(turn: Turn, handler: object, answer: Reply) -> Reply:
    sets_task = handler in (_practice.practice, _practice.next_task, _practice.retry)
    if sets_task and any(button.exercise for button in answer.buttons):
        advice = [italic(turn.say("group-answer-by-reply"))]
    elif handler in (_welcome.start, _welcome.help_text):
        advice = [Line(), Line(text=turn.say("group-welcome", link=turn.message.private_link))]
    else:
        return answer
    return answer.model_copy(update={"lines": (*answer.lines, *advice)})
