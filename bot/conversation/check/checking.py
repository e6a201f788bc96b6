"""/check: the form of any call, with no scenario."""

from dataclasses import replace

from bot.conversation.common.answers import grade_answer, not_heard
from bot.conversation.common.exercises import CALL, current, note_help_on_the_side, open_exercise
from bot.conversation.common.topics import read_topic
from bot.conversation.common.verdict import heard_lines, verdict_lines
from bot.conversation.dialogues.progress import DIALOGUE
from bot.conversation.pending import Response, grade_message
from bot.conversation.turn import Turn
from bot.core.messages import Reply, bold, italic, reply
from bot.grading.jobs import CheckedCall, FormJob, transcript_of
from bot.speech.requests import Trouble
from procedures.model.result import Result, result_of
from procedures.model.rulebook import RULEBOOK_IDS, rulebook
from procedures.spoken.draft import Draft

CHECK = "check"


async def check(turn: Turn, argument: str) -> Response:
    """Check the call after the command; the open task stays open. Without a call, the next messages are checked."""
    book, call = _rulebook_and_call(argument)
    if call.strip():
        return grade_message(turn, _form_job(turn, book), _report_beside_task, call)
    state = {"rulebook": book} if book else None
    await open_exercise(turn, CHECK, state=state)
    return reply(turn.say("check-ask"), "", turn.say("emergency"))


async def answer(turn: Turn) -> Response:
    """Check a typed or spoken call that follows a bare /check."""
    book = (current(turn).state or {}).get("rulebook")
    if book not in RULEBOOK_IDS:
        book = None
    return grade_answer(turn, _form_job(turn, book), _report)


def _rulebook_and_call(argument: str) -> tuple[str | None, str]:
    """The first word may name a rulebook."""
    first, *rest = argument.split(maxsplit=1) or [""]
    book, _topic = read_topic(first) or (None, None)
    if book:
        return book, "".join(rest)
    return None, argument


def _form_job(turn: Turn, book: str | None) -> FormJob:
    return FormJob(book or turn.learner.rulebook, turn.language, is_fixed=book is not None)


async def _report_beside_task(turn: Turn, checked: CheckedCall | Trouble) -> Reply:
    if isinstance(checked, Trouble):
        return await not_heard(turn, checked)
    if turn.exercise and turn.exercise.kind in (CALL, DIALOGUE):
        note_help_on_the_side(turn.exercise)  # it could be that task's own answer
    return await _report(turn, checked)


async def _report(turn: Turn, checked: CheckedCall) -> Reply:
    say = turn.say
    transcript = transcript_of(checked.answer)
    if checked.form is None:
        heard = heard_lines(transcript, say)
        return reply(bold(say("check-no-call")), say("check-no-call-advice"), *heard, "", say("emergency"))
    task = checked.form.task
    result = checked.form.result
    if isinstance(checked.answer, Draft):
        result = _as_heard(result, checked.answer)
    book = rulebook(task.rulebook)
    errors = sum(finding.severity == "error" for finding in result.findings)
    _headline, *findings = verdict_lines(result, say)
    may_be_misheard = transcript and result.verdict != "pass"
    return reply(
        bold(say(f"check-{result.verdict}", errors=errors)),
        say(
            "check-type", title=book.procedures[task.procedure].title[turn.language], rulebook=book.title[turn.language]
        ),
        *findings,
        "",
        italic(say("check-misheard" if may_be_misheard else "check-limits")),
        say("emergency"),
        buttons=[
            turn.button("form", f"/rules {task.rulebook} {task.procedure}"),
            turn.button("practice", f"/practice {task.rulebook} {task.procedure}"),
        ],
    )


def _as_heard(result: Result, draft: Draft) -> Result:
    """With no task to hold against the sound, a mistake may always be the recogniser's, and is only a doubt."""
    findings = []
    for finding in result.findings:
        if finding.severity == "error":
            findings.append(replace(finding, severity="doubt"))
        else:
            findings.append(finding)
    heard = replace(result_of(findings, ""), transcript=draft.transcript)
    if draft.garbled:
        return replace(heard, verdict="unsure")
    return heard
