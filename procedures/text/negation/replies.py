"""Negation in a short reply, such as a turn of a dialogue or the reason for a choice.

It is bound as in a call. But a reply says little besides its point, so a "no" that belongs to nothing known
is not passed over: it puts in doubt what stands near it.
"""

from collections.abc import Collection, Mapping
from enum import Enum, auto
from functools import cache
from typing import NamedTuple

from procedures.resources.data import load_data
from procedures.text.concepts import Mention, Message
from procedures.text.lexicon import lexicon
from procedures.text.negation.binding import bind_negators
from procedures.text.negation.markers import LEADING_KINDS, REFUSING_KINDS, apply_marker
from procedures.text.negation.scope import BACKWARDS, FORWARDS, Scope
from procedures.text.negation.words import is_bare_not, is_negator, neighbours
from procedures.text.patterns import Compiler, PatternIndex
from procedures.text.reading import Reading
from procedures.text.tokens import Gap

# All three are counted in tokens.
_DOUBT_BEFORE = 4
_DOUBT_AFTER = 6
_NOT_AFTER_VERB = 5


class Denial(Enum):
    """How firmly a reply says no to something that it names."""

    POSSIBLE = auto()  # a "no" stands near it
    BOUND = auto()  # a "no" belongs to it
    REFUSED = auto()  # it is turned down in so many words: "Warten ist unnötig"


class Denials(NamedTuple):
    """What a reply says no to."""

    by_span: dict[range, Denial]
    statements: dict[range, range]  # each span that a "no" belongs to, widened to take in the "no"
    loose: set[int]  # the tokens that say "no" and belong to none of the spans


class ReplyNegation:
    """Reads the negation of one reply. `refusals` are the spans that turn the whole of it down: "geht nicht"."""

    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        self.refusals: list[range] = []
        phrases = _reply_phrases(reading)
        for phrase in phrases:
            if phrase.concept == "refusals":
                self.refusals.append(_span_of(phrase))
            elif phrase.concept == "refusing_verbs":
                self._add_refusal_by_verb(phrase)
        self._message = Message(reading, _free_tokens(reading, phrases))
        markers = self._message.find(lexicon().denial_index) + phrases
        self._markers = [marker for marker in markers if marker.concept in REFUSING_KINDS]

    def _add_refusal_by_verb(self, verb: Mention) -> None:
        for index in neighbours(self._reading, verb.words[-1], FORWARDS, _NOT_AFTER_VERB):
            if is_bare_not(self._reading, index):
                self.refusals.append(range(verb.words[0], index + 1))
                return

    def denials(self, spans: Mapping[str, Collection[range]]) -> Denials:
        """Find which of some spans are denied. They are grouped by what they mean, under any names."""
        mentions = []
        for meaning, own in spans.items():
            mentions += [Mention(meaning, True, tuple(span)) for span in own]
        scope = Scope(self._message, mentions, requests=spans.keys())
        bind_negators(scope)
        for mention in mentions:
            if self._is_denied_by_answer(scope, mention):
                mention.denial = None
        for marker in self._markers:
            apply_marker(scope, marker)

        doubts = _Doubts(scope, self._markers)
        by_span = {}
        statements = {}
        for mention in mentions:
            span = _span_of(mention)
            if mention.denial is not None:
                by_span[span] = self._firmness(mention, mention.denial)
                statements[span] = range(mention.start, mention.end)
            elif doubts.is_doubted(mention):
                by_span[span] = Denial.POSSIBLE
        return Denials(by_span, statements, doubts.loose_negators())

    def _is_denied_by_answer(self, scope: Scope, mention: Mention) -> bool:
        """In "nein Steuerbord" and "no: starboard", the "no" answers what came before and denies nothing after it."""
        if mention.denial is None or mention.denial > mention.words[0]:
            return False
        return scope.is_in(mention.denial, "answers") or self._reading.gap(mention.denial + 1) > Gap.SPACE

    def _firmness(self, mention: Mention, denial: int) -> Denial:
        reading = self._reading
        if is_negator(reading, denial):
            return Denial.BOUND
        if denial < mention.words[0]:
            # "We don't refuse to wait" is no refusal.
            is_firm = not any(
                is_negator(reading, index) for index in neighbours(reading, denial, BACKWARDS, _DOUBT_BEFORE)
            )
        else:
            # Nor is "wir warten unnötig lange", where the clause goes on. "Weil es unnötig ist" ends with its verb.
            end = denial + 1
            if end in self._message.particles and reading.gap(end) <= Gap.SPACE:
                end += 1
            is_firm = reading.gap(end) > Gap.SPACE or reading.term(end, "closing") is not None
        return Denial.REFUSED if is_firm else Denial.POSSIBLE


class _Doubts:
    """The words of denial that binding has left over, and the mentions that they stand near."""

    def __init__(self, scope: Scope, markers: Collection[Mention]) -> None:
        self._scope = scope
        self._reading = scope.reading
        self._negators = {index for index in scope.message.globs if scope.is_free_negator(index)}
        self._marker_ends = set()
        self._looking_back = {index for index in self._negators if is_bare_not(scope.reading, index)}
        for marker in markers:
            if not any(scope.at(index) for index in marker.words):
                self._marker_ends.add(marker.words[-1])
                if marker.concept not in LEADING_KINDS:
                    self._looking_back.add(marker.words[-1])
        self._denied_by: dict[int, set[str]] = {}
        for mention in scope.mentions:
            if mention.denial is not None:
                self._denied_by.setdefault(mention.denial, set()).add(mention.concept)

    def loose_negators(self) -> set[int]:
        return self._negators - self._denied_by.keys()

    def is_doubted(self, mention: Mention) -> bool:
        return self._is_doubted_from_before(mention) or self._is_doubted_from_after(mention)

    def _is_doubted_from_before(self, mention: Mention) -> bool:
        scope = self._scope
        is_same_statement = True
        for index in self._words_before(mention.words[0]):
            # A marker ends with its statement: "wir verzichten auf die Einfahrt und warten".
            is_denying = index in self._negators or (is_same_statement and index in self._marker_ends)
            if is_denying and self._may_deny(index, mention):
                return True
            if scope.is_in(index, "conjunctions") or self._is_new_subject(index):
                is_same_statement = False
        return False

    def _is_new_subject(self, index: int) -> bool:
        """The "wir" of "deshalb verweigern wir das Warten" belongs to the marker before it."""
        is_after_leading_marker = index - 1 in self._marker_ends and index - 1 not in self._looking_back
        return self._scope.is_in(index, "subjects") and not is_after_leading_marker

    def _words_before(self, start: int) -> list[int]:
        """Return the tokens near a mention. The comma of "wir weigern uns, zu warten" does not end them."""
        reading = self._reading
        words = list(neighbours(reading, start, BACKWARDS, _DOUBT_BEFORE))
        if words and self._scope.is_in(words[0], "infinitive") and reading.gap(words[-1]) == Gap.PAUSE:
            before_comma = words[-1] - 1
            words += [before_comma, *neighbours(reading, before_comma, BACKWARDS, _DOUBT_BEFORE)]
        return words

    def _is_doubted_from_after(self, mention: Mention) -> bool:
        last = mention.words[-1]
        for index in neighbours(self._reading, last, FORWARDS, _DOUBT_AFTER):
            # Straight after a mention, a "not" may as well belong to that: "wir warten nicht fahren sofort ein".
            if index in self._looking_back and (index == last + 1 or self._may_deny(index, mention)):
                return True
        return False

    def _may_deny(self, index: int, mention: Mention) -> bool:
        """A "no" that belongs to something else is spent. In "nicht Backbord an Backbord", it is not."""
        return index not in self._denied_by or mention.concept in self._denied_by[index]


def _reply_phrases(reading: Reading) -> list[Mention]:
    """Find the phrases of `replies.yaml`."""
    message = Message(reading, range(reading.size))
    # The speller does not know all their words, and may have taken one for a typo.
    for index, token in enumerate(reading.tokens):
        if token.raw != token.word:
            message.globs[index] |= {token.raw}
    return message.find(_reply_index())


def _free_tokens(reading: Reading, phrases: Collection[Mention]) -> set[int]:
    """Return the tokens that are neither part of an idiom nor the closing words."""
    free = set(range(reading.size))
    for phrase in phrases:
        if phrase.concept == "idioms":
            free.difference_update(phrase.words)
    for phrase in phrases:
        if phrase.concept == "not_idioms":
            free.update(phrase.words)
    closing = reading.term_before(reading.size, "closing")
    if closing:
        free.difference_update(range(closing.start, closing.end))
    return free


def _span_of(mention: Mention) -> range:
    return range(mention.words[0], mention.words[-1] + 1)


@cache
def _reply_index() -> PatternIndex:
    source = load_data("lexicon", "replies.yaml")
    compiler = Compiler({})
    patterns = []
    for kind in ("idioms", "not_idioms", "refusals", "refusing_verbs", *REFUSING_KINDS):
        patterns += compiler.patterns(kind, source[kind])
    return PatternIndex(patterns)
