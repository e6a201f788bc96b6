"""One call under judgement: its alignment, the words left over, and the findings so far."""

from collections.abc import Iterable
from typing import Protocol

from procedures.grading.align.alignment import Alignment
from procedures.grading.align.match import Match
from procedures.grading.model_answer import Wording
from procedures.model.result import Element, Finding, Problem, Severity
from procedures.model.rulebook import Weight
from procedures.resources.data import Language
from procedures.resources.explanations import explain
from procedures.text.concepts import Message
from procedures.text.lexicon import lexicon
from procedures.text.tokens import cut_to, fold_words
from procedures.text.vocabulary import ordinary_words

_LONGEST_QUOTE = 120
_NAMED_PLACES = ("landmark", "place")
# Shorter words say too little to be called unknown.
_SHORTEST_UNKNOWN_WORD = 3


class Span(Protocol):
    """A stretch of tokens."""

    @property
    def start(self) -> int:
        """The index of the first token."""

    @property
    def end(self) -> int:
        """The index after the last token."""


class Case:
    """What the judges of one call share. They add their findings to it, and mark the words that they used."""

    def __init__(self, alignment: Alignment, language: Language) -> None:
        self.alignment = alignment
        self.task = alignment.task
        self.reading = alignment.reading
        self.parts = alignment.procedure.parts
        self.language = language
        self.wording = Wording(self.task)
        self._spelled_words: set[str] = set()
        for words in self.task.spell:
            self._spelled_words.update(fold_words(words))
        self.findings: list[Finding] = []
        # Where each part was said, for the check of their order.
        self.places = {number: match.start for number, match in alignment.filled.items()}
        in_call = (number for number in self.places if self.parts[number].in_call and not self.parts[number].anywhere)
        self.end_of_call = max((self.places[number] for number in in_call), default=-1)
        # The tokens that something accounts for.
        self.explained = set(range(alignment.begin))
        # The tokens that are left for the message's own words.
        self.free = set(range(alignment.begin, self.reading.size))
        for match in alignment.matches:
            self.explain(match)
            if match.part is not None or self._is_right_place_name(match):
                self.take(match)

    def _is_right_place_name(self, match: Match) -> bool:
        return match.kind in _NAMED_PLACES and match.value == self.alignment.expected[match.kind]

    def take(self, span: Span) -> None:
        """Remove these tokens from the free ones."""
        self.free.difference_update(range(span.start, span.end))

    def is_free(self, span: Span) -> bool:
        """Whether all of these tokens are still free."""
        return self.free.issuperset(range(span.start, span.end))

    def explain(self, span: Span) -> None:
        """Mark these tokens as accounted for."""
        self.explained.update(range(span.start, span.end))

    def message(self) -> Message:
        """Return the free tokens, in which the lexicon's wordings are looked for."""
        return Message(self.reading, self.free)

    def is_unexplained(self, index: int) -> bool:
        """Whether a word says something that nothing in the call accounts for."""
        if index in self.explained or self.reading.has_meaning(index):
            return False
        word = self.reading.tokens[index].word
        if len(word) < _SHORTEST_UNKNOWN_WORD:
            return False
        return not (word in ordinary_words("neutral") or word in lexicon().negators or word in self._spelled_words)

    def unexplained(self) -> list[int]:
        """Return the indexes of the words that nothing accounts for."""
        return [index for index in range(self.reading.size) if self.is_unexplained(index)]

    def quote(self, spans: Iterable[Span]) -> str:
        """Return the learner's words from the first of these spans to the last."""
        listed = list(spans)
        return self.quote_between(min(span.start for span in listed), max(span.end for span in listed))

    def quote_between(self, start: int, end: int) -> str:
        """Return the learner's words for these tokens, shortened if they are many."""
        return cut_to(_LONGEST_QUOTE, self.reading.quote(start, end))

    def add(
        self,
        severity: Severity | Weight,
        element: Element,
        problem: Problem,
        reason: str = "",
        *,
        heard: str | None = None,
        expected: str | None = None,
        **details: str,
    ) -> None:
        """Record a finding. `reason` picks its explanation from `data/messages`."""
        if severity == "ok":
            return
        message = explain(
            self.language, element, problem, reason, heard=heard or "", expected=expected or "", **details
        )
        finding = Finding(
            element=element, problem=problem, severity=severity, heard=heard, expected=expected, message=message
        )
        if finding not in self.findings:
            self.findings.append(finding)

    def has_error(self, element: Element) -> bool:
        """Whether an error was found in this element."""
        return any(finding.element == element and finding.severity == "error" for finding in self.findings)

    def speaks_for_itself(self) -> bool:
        """Whether the call tells of the caller's own ship. A relay, a warning and a shore station tell of others."""
        procedure = self.alignment.procedure
        is_shore = self.task.own is not None and self.task.own.is_shore and self.task.own.has_shore_role
        has_other_casualty = self.task.casualty not in (None, self.task.own)
        return not (procedure.quotes_mayday or procedure.topic == "safety" or is_shore or has_other_casualty)

    def has_set_phrase(self) -> bool:
        """Whether this call type prescribes a phrase word for word, such as SILENCE FINI."""
        return any(part.element == "phrase" and part.say for part in self.parts)

    def is_withdrawal(self) -> bool:
        """Whether this call type withdraws an earlier message."""
        return any(part.withdraws for part in self.parts)
