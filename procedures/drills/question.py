"""A drill's question and what answers it. Both are stored as JSON while the question is open."""

from typing import Annotated, Literal, TypeAlias

from pydantic import Field

from procedures.model.facts import Model
from procedures.resources.data import Language, Translated

ItemKind: TypeAlias = Literal[
    "words", "name", "call-sign", "mark", "mmsi", "position", "time", "date-time", "km", "count"
]
LETTERS = "ABCDEFGH"


class Item(Model):
    """A name, a value or a run of plain words in a passage."""

    kind: ItemKind
    text: str  # as it stands on paper


class Passage(Model):
    """Something to be spelled, said, read aloud as a message, decoded from its words, or taken down."""

    kind: Literal["passage"] = "passage"
    mode: Literal["spell", "say", "read", "decode", "write"]
    language: Language
    items: tuple[Item, ...]


class Options(Model):
    """Lettered options, of which one is to be chosen or all are to be put in order."""

    kind: Literal["options"] = "options"
    options: tuple[Translated, ...]
    right: str  # one letter, or all of them in order


class Setting(Model):
    """One setting of the radio, with its right value and those that are right as well."""

    name: Literal["circle", "dsc", "channel", "power"]
    right: str
    also: tuple[str, ...] = ()
    tolerated: tuple[str, ...] = ()  # pass with a note, unless a right one is named too


class SetUp(Model):
    """How the radio is set before speaking."""

    kind: Literal["set-up"] = "set-up"
    settings: tuple[Setting, ...]


class Question(Model):
    """What a drill asks, what answers it, and why."""

    drill: str
    rulebook: str
    prompt: Translated
    answer: Annotated[Passage | Options | SetUp, Field(discriminator="kind")]
    why: Translated | None = None
    dictated: bool = False  # the passage comes as a voice note only
