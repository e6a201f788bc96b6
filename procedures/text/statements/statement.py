"""What a message says about one concept."""

from dataclasses import dataclass
from enum import Enum, auto
from typing import Self

from procedures.text.concepts import Indexes, Mention
from procedures.text.lexicon import Concept, lexicon


class Subject(Enum):
    """Whom a statement is about."""

    UNSTATED = auto()
    OWN_SHIP = auto()
    OTHER_SHIP = auto()
    ADDRESSEE = auto()
    PERSON = auto()
    THING = auto()  # an animal or a piece of gear
    UNCLEAR = auto()  # perhaps another ship, or a thing


class Time(Enum):
    """When a statement holds."""

    NOW = auto()
    OVER = auto()
    UNCLEAR = auto()  # it is only feared, or may be over


class Polarity(Enum):
    """How a statement is made."""

    STATED = auto()
    DENIED = auto()
    ASKED = auto()
    OFFERED = auto()
    UNCLEAR = auto()  # it may be denied or asked


@dataclass(slots=True)
class Statement:
    """A mention, with its subject, time and polarity."""

    concept: str
    words: Indexes
    sure: bool = True  # its words name the concept, and do not only hint at it
    ambiguous: bool = False  # its words have other uses
    subject: Subject = Subject.UNSTATED
    time: Time = Time.NOW
    polarity: Polarity = Polarity.STATED
    cues: Indexes = ()  # the further tokens that show its subject, time or polarity

    @classmethod
    def of(cls, mention: Mention) -> Self:
        """Return the statement that a mention makes if nothing but a "no" bears on it."""
        statement = cls(mention.concept, mention.words, mention.sure, mention.ambiguous)
        if mention.denial is not None:
            statement.polarity = Polarity.DENIED
            statement.cues = (mention.denial,)
        return statement

    @property
    def start(self) -> int:
        """The first token, the cues included."""
        return min(self.words + self.cues)

    @property
    def end(self) -> int:
        """The token after the last, the cues included."""
        return max(self.words + self.cues) + 1

    @property
    def is_denied(self) -> bool:
        """Whether a "no" or a refusal belongs to it."""
        return self.polarity is Polarity.DENIED

    @property
    def holds(self) -> bool:
        """Whether it is surely stated, and for the present."""
        return self.sure and self.polarity is Polarity.STATED and self.time is Time.NOW


# An instructor's own situation, a request and a phrase have no entry among the situations.
_UNLISTED = Concept(say="")


def concept_of(statement: Statement) -> Concept:
    """Return the lexicon's entry for a statement's situation, or a blank one."""
    return lexicon().situations.get(statement.concept, _UNLISTED)
