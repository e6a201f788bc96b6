"""Playing a dialogue turn by turn: the bot speaks the other stations, and grades the learner's."""

from collections.abc import Sequence

from bot.conversation.common.answers import grade_answer, not_a_call
from bot.conversation.common.calls import call_job, keep_call
from bot.conversation.common.exercises import IDLE, card_lines, current, open_exercise
from bot.conversation.common.verdict import MOST_FINDINGS, for_the_rest, say_again_lines, verdict_lines
from bot.conversation.common.voice_notes import voice_note
from bot.conversation.dialogues.progress import DIALOGUE, EVERY_ROLE, Progress
from bot.conversation.pending import Response
from bot.conversation.turn import Turn
from bot.core.messages import Attachment, Button, Line, Reply, bold, italic, reply
from bot.grading.jobs import GradedCall
from procedures.dialogues.library import Dialogue, dialogues
from procedures.dialogues.play import DialogueTurn, Play
from procedures.model.rulebook import rulebook

_MARKS = {"first-try": "✅", "later": "☑️", "skipped": "❌"}


async def answer(turn: Turn) -> Response:
    """Have the learner's typed or spoken turn graded."""
    exercise = current(turn)
    return grade_answer(turn, call_job(turn, exercise, Progress.of(exercise).turn), _give_verdict)


async def skip(turn: Turn, _argument: str) -> Reply:
    """Let the bot speak the learner's turn, and go on."""
    progress = Progress.of(current(turn))
    progress.outcomes[progress.position] = "skipped"
    opening: list[str | Line] = [turn.say("dialogue-stand-in"), italic(progress.turn.model)]
    return await go_on(turn, progress, progress.position + 1, opening)


async def retry(turn: Turn, _argument: str) -> Reply:
    """Repeat what the other stations have said since the learner's last turn, and the cue."""
    exercise = current(turn)
    exercise.draft = None
    progress = Progress.of(exercise)
    since = max(progress.outcomes, default=-1) + 1
    heard, note = await _others_speak(turn, progress.play, progress.play.turns[since : progress.position])
    lines = _cue(turn, progress)
    if heard:
        lines = [*heard[1:], "", *lines]  # without the empty line that opens them
    return reply(*lines, buttons=turn.task_buttons("hint", "skip"), attachment=note)


async def go_on(turn: Turn, progress: Progress, start: int, opening: Sequence[str | Line]) -> Reply:
    """Let the other stations speak, from turn `start` up to the learner's next one or the end."""
    play = progress.play
    own = next((position for position in progress.own_positions if position >= start), None)
    heard, note = await _others_speak(turn, play, play.turns[start:own])
    lines = [*opening, *heard, ""]
    if own is None:
        await open_exercise(turn, IDLE)
        return reply(*lines, *_summary(turn, progress), buttons=_closing_buttons(turn, play), attachment=note)
    progress = progress.model_copy(update={"position": own, "has_failed": False})
    await open_exercise(turn, DIALOGUE, f"dialogue/{play.id}", progress.turn.task.to_dict(), state=progress.stored())
    return reply(*lines, *_cue(turn, progress), buttons=turn.task_buttons("hint", "skip"), attachment=note)


def role_buttons(turn: Turn, dialogue: Dialogue) -> list[Button]:
    """Return a button that starts the dialogue for each role, and one for all of them."""
    labels = {name: turn.say("dialogue-as", role=role.title[turn.language]) for name, role in dialogue.roles.items()}
    labels[EVERY_ROLE] = turn.say("dialogue-every-role")
    return [Button(label=label, command=f"/dialogue {dialogue.id} {name}") for name, label in labels.items()]


async def _give_verdict(turn: Turn, graded: GradedCall | None) -> Reply:
    if graded is None:
        return not_a_call(turn, "retry", "hint")
    exercise = current(turn)
    await keep_call(turn, exercise, graded)
    result = graded.result
    if graded.open_draft:
        return reply(*say_again_lines(result, turn.say), buttons=turn.task_buttons("retry", "skip"))
    progress = Progress.of(exercise)
    if result.verdict == "pass":
        is_clean = not (progress.has_failed or exercise.hints or exercise.solution_shown)
        progress.outcomes[progress.position] = "first-try" if is_clean else "later"
        return await go_on(turn, progress, progress.position + 1, verdict_lines(result, turn.say))
    advice = "unsure-advice"
    if result.verdict == "fail":
        advice = "dialogue-again"
        progress.has_failed = True
    exercise.state = (exercise.state or {}) | progress.stored()
    lines = verdict_lines(result, turn.say, MOST_FINDINGS)
    buttons = turn.task_buttons(*for_the_rest(result), "retry", "solution", "skip")
    return reply(*lines, "", turn.say(advice), buttons=buttons)


async def _others_speak(turn: Turn, play: Play, steps: Sequence[DialogueTurn]) -> tuple[list[Line], Attachment | None]:
    if not steps:
        return [], None
    lines = []
    for step in steps:
        lines += [Line(), bold(f"📻 {play.roles[step.role].station.name}"), italic(step.model)]
    text = "\n\n".join(step.model for step in steps)
    return lines, await voice_note(turn, text, rulebook(play.rulebook).language)


def _cue(turn: Turn, progress: Progress) -> list[str | Line]:
    own = progress.own_positions
    step = progress.turn
    role = progress.play.roles[step.role].title[turn.language]
    return [
        bold(turn.say("dialogue-your-turn", role=role, number=own.index(progress.position) + 1, total=len(own))),
        step.cue[turn.language],
        "",
        *card_lines(step.task, turn.language),
        "",
        italic(turn.say("task-prompt", spoken=rulebook(progress.play.rulebook).language)),
    ]


def _summary(turn: Turn, progress: Progress) -> list[str | Line]:
    outcomes = progress.outcomes
    procedures = rulebook(progress.play.rulebook).procedures
    clean = sum(outcome == "first-try" for outcome in outcomes.values())
    lines: list[str | Line] = [bold(turn.say("dialogue-over", clean=clean, total=len(outcomes)))]
    for position, outcome in outcomes.items():
        title = procedures[progress.play.turns[position].task.procedure].title[turn.language]
        lines.append(turn.say(f"dialogue-{outcome}", mark=_MARKS[outcome], title=title))
    return lines


def _closing_buttons(turn: Turn, play: Play) -> list[Button]:
    buttons = []
    if dialogue := dialogues().get(play.id):  # a later release may have dropped it
        buttons = role_buttons(turn, dialogue)
    return [*buttons, turn.button("dialogues", "/dialogue")]
