"""A scenario that an instructor or an operator wrote. Its fields are a released file format."""

import re
from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import Field, field_validator

from procedures.grading.grader import LONGEST_CALL
from procedures.model.facts import Model
from procedures.model.task import Task
from procedures.resources.data import LANGUAGES, Language, Translated
from procedures.scenarios.library import Scenario

LONGEST_TITLE = 80
LONGEST_STORY = 2000
_ID = re.compile(r"[a-z0-9][a-z0-9_-]{1,31}")


class OwnScenario(Scenario):
    """A scenario from a user's file."""

    model_answer: str | None = None

    def task_for(self, seed: int | None) -> Task:
        """Return the task as written. The story may name its facts, so they never vary."""
        return self.task

    def story_for(self, task: Task, language: Language) -> str:
        """Return the story as written, braces and all."""
        return self.story[language]

    def model_answer_for(self, task: Task) -> str:
        """Return the author's own model answer if there is one for this task, or else the rulebook's."""
        if self.model_answer and task == self.task:
            return self.model_answer
        return super().model_answer_for(task)


def _for_every_language(texts: Translated) -> Translated:
    first = next(iter(texts.values()))
    return {language: texts.get(language) or first for language in LANGUAGES}


class ScenarioFields(Model):
    """One entry of a scenario file."""

    id: str
    title: dict[Language, Annotated[str, Field(min_length=1, max_length=LONGEST_TITLE)]]
    story: dict[Language, Annotated[str, Field(min_length=1, max_length=LONGEST_STORY)]]
    task: Task
    model_answer: Annotated[str, Field(min_length=1, max_length=LONGEST_CALL)] | None = None

    @field_validator("id")
    @classmethod
    def _typeable(cls, name: str) -> str:
        if not _ID.fullmatch(name.lower()):
            raise ValueError("must be 2 to 32 letters, digits or hyphens")
        return name.lower()

    @field_validator("title", "story", mode="before")
    @classmethod
    def _by_language(cls, text: Any) -> Any:
        if not text:
            raise ValueError("is empty")
        return text if isinstance(text, Mapping) else {LANGUAGES[0]: text}

    def scenario(self) -> OwnScenario:
        """Return the scenario. A text in one language serves for the other too."""
        title = {language: " ".join(text.split()) for language, text in _for_every_language(self.title).items()}
        story = _for_every_language(self.story)
        return OwnScenario(id=self.id, title=title, story=story, task=self.task, model_answer=self.model_answer)
