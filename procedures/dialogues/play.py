"""A dialogue with its facts filled in. It is stored whole, so that it runs to its end even if the data changes."""

from typing import Literal

from procedures.model.facts import Model, Station
from procedures.model.task import Task
from procedures.resources.data import Translated


class Point(Model):
    """Something that a turn must convey and that no task can state, such as the side to pass on."""

    what: Translated
    say: str = ""  # comma-separated wordings; * stands for any letters, / parts alternatives, … skips a few words
    instead: str = ""  # wordings that mean something else
    unclear: str = ""  # wordings that may mean something else
    by: Literal["speaker", "addressee"] | None = None  # who is to do it
    polarity: Literal["stated", "asked"] | None = None
    optional: bool = False  # it need not be said, but must not be said wrongly


class Role(Model):
    """One of the stations that take part."""

    title: Translated
    station: Station


class DialogueTurn(Model):
    """One transmission: who makes it, what it must convey, and its model answer."""

    role: str
    cue: Translated  # for whoever plays the role
    task: Task
    model: str
    points: tuple[Point, ...] = ()
    may_open_with: tuple[str, ...] = ()  # signals that the sources neither demand nor forbid here
    is_last: bool = False  # nothing follows, so it may close with OUT
    solo: bool = False  # a lone learner who has chosen no role speaks this turn


class Play(Model):
    """A dialogue under one rulebook, with its stations and facts chosen."""

    id: str
    rulebook: str
    title: Translated
    story: Translated
    roles: dict[str, Role]
    turns: tuple[DialogueTurn, ...]
