"""Putting a drill's question and keeping its answer, in a drill or in a mock exam."""

from bot.conversation.common.verdict import BULLETS, heard_lines
from bot.conversation.common.voice_notes import paced_voice_note
from bot.conversation.turn import Turn
from bot.core.messages import Attachment, Line, bold, italic
from bot.grading.jobs import DrillJob, MarkedAnswer, transcript_of, words_of
from procedures.drills.mark_options import option_line
from procedures.drills.marks import Marks
from procedures.drills.passages import dictation
from procedures.drills.question import LETTERS, Options, Passage, Question
from procedures.spoken.draft import Draft
from storage.models.learners import Exercise
from storage.models.study import DrillAnswer


def question_of(exercise: Exercise) -> Question:
    """Return the question that an exercise holds as its task."""
    return Question.model_validate(exercise.task)


def question_lines(turn: Turn, question: Question) -> list[str | Line]:
    """Return the prompt, with the options if there are any."""
    answer = question.answer
    lines: list[str | Line] = [*question.prompt[turn.language].splitlines()]
    if isinstance(answer, Options):
        letters = LETTERS[: len(answer.options)]
        lines.append("")
        lines += [option_line(answer, letter, turn.language) for letter in letters]
        if len(answer.right) > 1:
            lines += ["", italic(turn.say("drill-order-advice", letters=" ".join(letters)))]
    return lines


async def dictated_note(turn: Turn, question: Question) -> Attachment | None:
    """Return the voice note of a question that is dictated."""
    answer = question.answer
    if not (question.dictated and isinstance(answer, Passage)):
        return None
    return await paced_voice_note(turn, dictation(answer), answer.language, slow=True)


def drill_job(turn: Turn, exercise: Exercise) -> DrillJob:
    """Return the job that marks an answer to the exercise's question."""
    state = exercise.state or {}
    return DrillJob(question_of(exercise), turn.language, tuple(state.get("settled", ())))


def keep_answer(turn: Turn, exercise: Exercise, marked: MarkedAnswer) -> None:
    """Store a marked answer, if it was a try at all. After a doubt, only the doubted part has to come again."""
    if not marked.marks.is_attempt:
        return
    question = question_of(exercise)
    exercise.state = (exercise.state or {}) | {"settled": marked.settled}
    turn.session.add(
        DrillAnswer(
            learner_id=turn.learner.id,
            exercise_id=exercise.id,
            drill=question.drill,
            rulebook=question.rulebook,
            answer=words_of(marked.answer),
            spoken=isinstance(marked.answer, Draft),
            helped=exercise.hints > 0 or exercise.solution_shown,
            verdict=marked.marks.verdict,
            sent_at=turn.message.sent_at,
        )
    )


def remark_lines(turn: Turn, marks: Marks) -> list[str]:
    """Return the remarks on an answer. While there is a doubt, only that: a note might give the open part away."""
    remarks = list(marks.remarks)
    if marks.verdict == "unsure":
        remarks = [remark for remark in remarks if remark.severity == "doubt"]
    return list(dict.fromkeys(f"{BULLETS[remark.severity]} {remark.message}" for remark in remarks))


def doubt_lines(turn: Turn, marked: MarkedAnswer) -> list[str | Line]:
    """Return what is said while an answer is neither right nor wrong."""
    if isinstance(marked.answer, Draft):
        title = "verdict-say-again"
    elif marked.marks.is_attempt:
        title = "verdict-unsure"
    else:
        title = "drill-not-marked"
    return [
        bold(turn.say(title)),
        "",
        *remark_lines(turn, marked.marks),
        turn.say("drill-no-mistake"),
        *heard_lines(transcript_of(marked.answer), turn.say),
    ]
