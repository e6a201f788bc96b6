"""/hint and /solution."""

from bot._messages import Line, Reply, bold, italic, reply
from bot.conversation._turn import Turn
from procedures._cards import reference_card
from procedures._rulebook import rulebook
from procedures._task import parse_task
from procedures._wording import Wording


async def hint(turn: Turn, _argument: str) -> Reply:
    """Each hint gives away a little more: the kind of call, its form, its first half."""
    if turn.exercise is None:
        return _no_task(turn)
    say, task = turn.say, parse_task(turn.exercise.task)
    procedure = rulebook(task.rulebook).procedures[task.procedure]
    model = Wording(task).model_answer().splitlines()
    hints = (
        [say("hint-kind", title=procedure.title[turn.language]), procedure.use[turn.language]],
        [say("hint-form"), *reference_card(task.rulebook, task.procedure, turn.language)],
        [say("hint-beginning"), *model[: len(model) // 2], "…"],
    )
    number = turn.exercise.hints = min(turn.exercise.hints + 1, len(hints))
    return reply(
        bold(say("hint-title", number=number, total=len(hints))),
        *hints[number - 1],
        buttons=turn.task_buttons("hint", "solution") if number < len(hints) else turn.task_buttons("solution"),
    )


async def solution(turn: Turn, _argument: str) -> Reply:
    if turn.exercise is None:
        return _no_task(turn)
    task = parse_task(turn.exercise.task)
    turn.exercise.solution_shown = True
    remark: list[str | Line] = ["", italic(turn.say("solution-remark"))] if task.situation else []
    return reply(
        bold(turn.say("solution-title")),
        "",
        *Wording(task).model_answer().splitlines(),
        *remark,
        buttons=turn.task_buttons("retry", "next"),
    )


def _no_task(turn: Turn) -> Reply:
    return reply(turn.say("no-task"), buttons=[turn.button("practice")])
