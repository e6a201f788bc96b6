"""A mock exam's result sheet."""

from bot._messages import Line, Reply, bold, reply
from bot.conversation._study import skill_button, skill_title
from bot.conversation._turn import Turn
from bot.study._skills import Skill
from procedures._drills.catalogue import DRILLS
from procedures._exams.sheet import ExamTask, Sheet

_MOST_MISTAKES = 4


def result_sheet(turn: Turn, kind: str, sheet: Sheet) -> Reply:
    say = turn.say

    def skill(name: str) -> Skill:
        return Skill.drill(name) if name in DRILLS else Skill(kind, name)

    lines: list[str | Line] = [bold(say("exam-result-pass" if sheet.passed else "exam-result-fail", kind=kind.upper()))]
    for further in (False, True):
        tasks = [task for task in sheet.tasks if task.further == further and task.outcome != "not-asked"]
        lines += (
            ["", bold(say("exam-further", needed=sheet.further_needed))] if further and tasks else [""] * bool(tasks)
        )
        for task in tasks:
            lines += [_outcome(turn, task, skill_title(turn, skill(task.practice))), *_mistakes(turn, task)]
    names = (
        name
        for task in sheet.tasks
        for name in task.weak_spots or [task.practice] * (task.outcome in ("failed", "timed-out"))
    )
    weak = [skill(name) for name in dict.fromkeys(names)]
    advice = (
        say("exam-practise", skills=", ".join(skill_title(turn, each) for each in weak))
        if weak
        else say("exam-flawless")
    )
    buttons = [*(skill_button(turn, each) for each in weak), turn.button("exam-again", f"/exam {kind}")]
    return reply(*lines, "", advice, say("exam-not-covered"), buttons=buttons)


def _outcome(turn: Turn, task: ExamTask, title: str) -> str:
    if task.outcome == "passed":
        return turn.say("exam-line-passed", title=title, failures=task.failures)
    return turn.say("exam-line-timed-out" if task.outcome == "timed-out" else "exam-line-failed", title=title)


def _mistakes(turn: Turn, task: ExamTask) -> list[str]:
    hidden = len(task.mistakes) - _MOST_MISTAKES
    more = [turn.say("exam-more-mistakes", count=hidden)] if hidden > 1 else []
    return [f"    {line}" for line in (*task.mistakes[: _MOST_MISTAKES if more else None], *more)]
