"""/hint, /solution and /listen, for a call."""

from bot.conversation.common.answers import no_task
from bot.conversation.common.exercises import take_hint
from bot.conversation.common.voice_notes import spoken_solution
from bot.conversation.dialogues.progress import DIALOGUE, Progress
from bot.conversation.turn import Turn
from bot.core.messages import Line, Reply, bold, italic, reply
from procedures.grading.cards import reference_card
from procedures.grading.model_answer import Wording
from procedures.model.rulebook import rulebook
from procedures.model.task import parse_task
from storage.models.learners import Exercise


async def hint(turn: Turn, _argument: str) -> Reply:
    """Give the next hint. Each gives away a little more: the kind of call, its form, its first half."""
    exercise = turn.exercise
    if exercise is None:
        return await no_task(turn)
    say = turn.say
    task = parse_task(exercise.task)
    procedure = rulebook(task.rulebook).procedures[task.procedure]
    model = _model_answer(turn, exercise).splitlines()
    hints = (
        [say("hint-kind", title=procedure.title[turn.language]), procedure.use[turn.language]],
        [say("hint-form"), *reference_card(task.rulebook, task.procedure, turn.language)],
        [say("hint-beginning"), *model[: len(model) // 2], "…"],
    )
    number = take_hint(exercise, len(hints))
    buttons = ["solution"]
    if number < len(hints):
        buttons.insert(0, "hint")
    return reply(
        bold(say("hint-title", number=number, total=len(hints))),
        *hints[number - 1],
        buttons=turn.task_buttons(*buttons),
    )


async def solution(turn: Turn, _argument: str) -> Reply:
    """Show the model answer."""
    exercise = turn.exercise
    if exercise is None:
        return await no_task(turn)
    exercise.solution_shown = True
    lines: list[str | Line] = [bold(turn.say("solution-title")), "", *_model_answer(turn, exercise).splitlines()]
    if parse_task(exercise.task).situation:
        lines += ["", italic(turn.say("solution-remark"))]
    return reply(*lines, buttons=turn.task_buttons("listen", *_ways_on(exercise)))


async def listen(turn: Turn, _argument: str) -> Reply:
    """Speak the model answer."""
    exercise = turn.exercise
    if exercise is None:
        return await no_task(turn)
    exercise.solution_shown = True
    language = rulebook(parse_task(exercise.task).rulebook).language
    return await spoken_solution(turn, _model_answer(turn, exercise), language, *_ways_on(exercise))


def _model_answer(turn: Turn, exercise: Exercise) -> str:
    if exercise.kind == DIALOGUE:
        return Progress.of(exercise).turn.model
    task = parse_task(exercise.task)
    if scenario := turn.scenarios.get(exercise.scenario):
        return scenario.model_answer_for(task)
    return Wording(task).model_answer()


def _ways_on(exercise: Exercise) -> tuple[str, ...]:
    if exercise.kind == DIALOGUE:
        return ("retry", "skip")
    return ("retry", "next")
