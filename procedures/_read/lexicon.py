"""Situations, requests for help and freely worded phrases, loaded from `data/lexicon`."""

from dataclasses import dataclass, field
from functools import cache
from typing import Any

from procedures._data import Translated, load_data, split_list
from procedures._read.patterns import Compiler, PatternIndex, Wildcards
from procedures._read.text import fold

MASK = "(not meant)"


@dataclass(frozen=True)
class Concept:
    say: str
    hints: str = ""
    name: Translated = field(default_factory=dict)
    model: Translated = field(default_factory=dict)
    seen: Translated | None = None
    reply: Translated | None = None
    near: list[str] = field(default_factory=list)
    goes_with: list[str] = field(default_factory=list)


def _words(source: str) -> frozenset[str]:
    return frozenset(map(fold, split_list(source)))


class Lexicon:
    def __init__(self) -> None:
        situations = load_data("lexicon", "situations.yaml")
        requests = load_data("lexicon", "requests.yaml")
        self._compiler = Compiler(situations["classes"] | requests["classes"])
        self.situations, self.situation_index = self._load(situations["situations"], situations["not_situations"])
        self.help, self.help_index = self._load(requests["help"], requests["not_help"])
        self.phrases, self.phrase_index = self._load(requests["phrases"])

        negation = requests["negation"]
        self.denial_index = PatternIndex(
            pattern for kind in ("after", "over", "feared") for pattern in self._compiler.patterns(kind, negation[kind])
        )
        self.negators = _words(negation["before"])
        self.negated_through = self._compiler.slot("$ask") | _words(negation["through"])
        self.denied_from_behind = _words(negation["verbs"])
        self.german_not = _words(negation["german_not"])
        self.nobody = _words(negation["nobody"])
        self.subjects = _words(negation["subjects"])
        self.modals = _words(negation["modals"])
        self.crew = _words(negation["crew"])
        self.asking_verbs = self._compiler.slot("$asking_verb")
        self.particles = _words(requests["particles"])

        indexes = (self.situation_index, self.help_index, self.phrase_index, self.denial_index)
        globs = {glob for index in indexes for glob in index.globs}
        self.wildcards = Wildcards(globs)
        self.words = self.negators | self.particles | {glob for glob in globs if "*" not in glob}
        self.stems = frozenset(glob.strip("*") for glob in globs if "*" in glob)

    def _load(self, source: dict[str, Any], masks: str = "") -> tuple[dict[str, Concept], PatternIndex]:
        concepts = {name: Concept(**fields) for name, fields in source.items()}
        patterns = self._compiler.patterns(MASK, masks)
        for name, concept in concepts.items():
            patterns += self._compiler.patterns(name, concept.say)
            patterns += self._compiler.patterns(name, concept.hints, sure=False)
        return concepts, PatternIndex(patterns)


@cache
def lexicon() -> Lexicon:
    return Lexicon()
