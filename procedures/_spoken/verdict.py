"""The verdict on a spoken call."""

from dataclasses import replace

from procedures._data import Language
from procedures._grader import grade_task
from procedures._result import Result
from procedures._spoken.draft import Draft
from procedures._task import Task


def grade_draft(task: Task, draft: Draft, language: Language) -> Result:
    return replace(grade_task(task, draft.call, language), transcript=draft.call)
