"""Situations, requests for help and freely worded phrases, loaded from `data/lexicon`."""

from dataclasses import dataclass, field
from functools import cache
from typing import Any, Literal

from procedures.resources.data import Translated, load_data, split_list
from procedures.text.patterns import Compiler, PatternIndex, Wildcards
from procedures.text.tokens import fold

# The concept of wordings that only look like a situation or a request.
MASK = "(not meant)"


@dataclass(frozen=True)
class Concept:
    """A situation, request or phrase with its patterns. The lexicon's files explain the fields."""

    say: str
    mostly: str = ""
    hints: str = ""
    opposite: str = ""
    ended: str = ""
    about: Literal["ship", "two-ships", "person", "surroundings", "speaker", "exchange"] = "ship"
    asks: str = ""
    answers: str = ""
    model: Translated = field(default_factory=dict)
    seen: Translated | None = None
    reply: Translated | None = None
    near: list[str] = field(default_factory=list)
    goes_with: list[str] = field(default_factory=list)
    implies: list[str] = field(default_factory=list)
    asked_in_replies: bool = False
    stage: bool = False
    lasts: bool = False
    is_standstill: bool = False
    on_board: bool = False
    incidental: bool = False
    threat_counts: bool = False
    by_assent: bool = False
    gives_time: bool = False
    floats: bool = False


def _words(source: str) -> frozenset[str]:
    return frozenset(map(fold, split_list(source)))


class Lexicon:
    """The concepts, the words of negation and of statements, and an index of the patterns of each kind."""

    def __init__(self) -> None:
        situations = load_data("lexicon", "situations.yaml")
        requests = load_data("lexicon", "requests.yaml")
        agreements = dict(load_data("lexicon", "agreements.yaml"))
        self._compiler = Compiler(situations["classes"] | requests["classes"] | agreements.pop("classes"))
        self.situations, self.situation_index = self._load(situations["situations"], situations["not_situations"])
        self.exchange_indexes = {
            name: PatternIndex(
                [*self._compiler.patterns("asks", concept.asks), *self._compiler.patterns("answers", concept.answers)]
            )
            for name, concept in self.situations.items()
            if concept.asks
        }
        self.help, self.help_index = self._load(requests["help"], requests["not_help"])
        self.phrases, self.phrase_index = self._load(requests["phrases"])

        self.negation = {group: self._compiler.choice(words) for group, words in requests["negation"].items()}
        self.negators = self.negation["negators"]
        self.denial_index = self._index_of(requests["denials"])
        self.out_of_sight: list[str] = requests["out_of_sight"]
        self.verb_prefixes = _words(requests["verb_prefixes"])
        self.particles = _words(requests["particles"])

        statements = load_data("lexicon", "statements.yaml")
        self.roles = {role: self._compiler.choice(words) for role, words in statements["roles"].items()}
        endings = {name: concept.ended for name, concept in self.situations.items()}
        self.time_index = self._index_of(statements["markers"] | endings)

        self.agreement_indexes = {topic: self._index_of(values) for topic, values in agreements.items()}
        languages = load_data("lexicon", "languages.yaml")
        self.languages = {language: self._compiler.choice(words) for language, words in languages.items()}

        naming = set(self.particles).union(*self.negation.values())
        for index in (self.situation_index, self.help_index, self.phrase_index, self.denial_index, self.time_index):
            naming.update(index.globs)
        for index in self.exchange_indexes.values():
            naming.update(index.globs)
        further = set().union(*self.roles.values(), *self.languages.values())
        for index in self.agreement_indexes.values():
            further.update(index.globs)
        self.wildcards = Wildcards(naming | further)
        self.words = frozenset(glob for glob in naming if "*" not in glob)
        self.stems = frozenset(glob.strip("*") for glob in naming if "*" in glob)
        # These decide less, so a typo is mended to one of them only if nothing else is as near.
        self.further_words = frozenset(glob for glob in further if "*" not in glob)

    def _index_of(self, sources: dict[str, str]) -> PatternIndex:
        patterns = []
        for name, source in sources.items():
            patterns += self._compiler.patterns(MASK if name == "not" else name, source)
        return PatternIndex(patterns)

    def _load(self, source: dict[str, Any], masks: str = "") -> tuple[dict[str, Concept], PatternIndex]:
        concepts = {name: Concept(**fields) for name, fields in source.items()}
        patterns = self._compiler.patterns(MASK, masks)
        for name, concept in concepts.items():
            for force in ("say", "mostly", "hints", "opposite"):
                patterns += self._compiler.patterns(name, getattr(concept, force), force)
        return concepts, PatternIndex(patterns)


@cache
def lexicon() -> Lexicon:
    """Return the one lexicon."""
    return Lexicon()
