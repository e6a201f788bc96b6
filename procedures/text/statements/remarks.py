"""A message cut into remarks: the stretches with one subject and one verb, found with or without punctuation."""

from functools import cached_property
from itertools import pairwise

from procedures.text.statements.clauses import Clauses
from procedures.text.statements.word_classes import classes_of
from procedures.text.tokens import Gap
from procedures.text.vocabulary import ordinary_words

_CONJUNCTIONS = ("coordinators", "adversatives", "conditions")
_OPENING_CLASSES = frozenset({*_CONJUNCTIONS, "personal", "openers", "nobody", "relatives", "opening_adverbs"})
_KNOWN_CLASSES = ("aboard", "waters", "telling", "finite", "personal", "openers", "locating", "adjoining", "anaphors")
_KNOWN_ROLES = (
    *("own", "people", "ship_parts", "ships", "going_on", "reporting", "watching", "fighting", "suffering", "negators"),
    *("asking", "needing", "appealing", "anyone", "you", "your", "modals", "full_verbs", "naming_verbs", "other"),
    *("beside", "nearby", "other_ships", "still", "events", "helping"),
)
# In tokens: an article, an adjective and a noun may stand before their verb.
_LONGEST_SUBJECT = 3


class Remarks:
    """The remarks of one message, and the classes of their words."""

    def __init__(self, clauses: Clauses, own_names: frozenset[str], *, tells_of_others: bool) -> None:
        self.tells_of_others = tells_of_others
        self.clauses = clauses
        self.reading = clauses.reading
        self._own_names = own_names
        self._classes: dict[int, frozenset[str]] = {}
        for index in clauses.message.globs:
            token = self.reading.tokens[index]
            self._classes[index] = classes_of(token.word)
            if token.raw != token.word:
                self._classes[index] |= classes_of(token.raw)
            if token.compound:
                self._classes[index] |= classes_of(token.compound)
        self._classes_in: dict[range, set[str]] = {}
        self.all = self._cut()
        self._remark_of = {index: remark for remark in self.all for index in remark}

    def is_in(self, index: int, *classes: str) -> bool:
        """Tell whether a token is free and in one of these classes."""
        return index in self._classes and not self._classes[index].isdisjoint(classes)

    def holds(self, remark: range, *classes: str) -> bool:
        """Tell whether a word of a remark is in one of these classes."""
        if remark not in self._classes_in:
            self._classes_in[remark] = set().union(*(self._classes.get(index, ()) for index in remark))
        return not self._classes_in[remark].isdisjoint(classes)

    def has_role(self, remark: range, *roles: str) -> bool:
        """Tell whether a word of a remark has one of these roles."""
        return any(self.clauses.has(index, *roles) for index in remark)

    def around(self, words: tuple[int, ...]) -> range:
        """Return the remarks that these words lie in, as one."""
        return range(self._remark_of[words[0]].start, self._remark_of[words[-1]].stop)

    def before(self, remark: range) -> range:
        """Return the remark before this one in its sentence, or no tokens."""
        is_colon = ":" in self.reading.tokens[remark.start].separator
        if self.reading.gap(remark.start) == Gap.STOP and not is_colon:
            return range(0)
        return self._remark_of.get(remark.start - 1, range(0))

    def after(self, remark: range) -> range:
        """Return the remark after this one in its sentence, or no tokens."""
        if self.reading.gap(remark.stop) == Gap.STOP:
            return range(0)
        return self._remark_of.get(remark.stop, range(0))

    def is_known(self, index: int) -> bool:
        """Tell whether a word is one that changes nothing about a report."""
        clauses = self.clauses
        if self.is_in(
            index,
            *_KNOWN_CLASSES,
            *_CONJUNCTIONS,
            "changed",
            "possible",
            "future",
            "persisting",
            "ending",
            "trying",
            "able",
            "narrowly",
            "wishing",
        ):
            return True
        if clauses.is_light(index) or clauses.has(index, *_KNOWN_ROLES) or clauses.mentions_at(index):
            return True
        token = self.reading.tokens[index]
        if token.digits or token.word in ordinary_words("neutral") or self.is_own_name(index):
            return True
        return self.reading.has_meaning(index) or len(token.word) == 1

    def is_own_name(self, index: int) -> bool:
        """Tell whether a token is part of the speaker's name."""
        token = self.reading.tokens[index]
        return (token.compound or token.raw) in self._own_names

    def is_ship(self, index: int) -> bool:
        """Tell whether a token names a kind of ship."""
        if self.clauses.has(index, "ship_parts"):
            return False
        return self.clauses.has(index, "ships", "other_ships") or self.reading.term(index, "ship-type") is not None

    @cached_property
    def is_spoken(self) -> bool:
        """Whether the call has no sentence ends at all, so that a misheard word may cling to any clause."""
        return not any(token.gap == Gap.STOP and not token.digits for token in self.reading.tokens[1:])

    def is_run_on(self, remark: range) -> bool:
        """Tell whether a remark may really be several, since its writer does not mark where they end."""
        return self.is_spoken or remark.start in self._in_bare_sentence

    @cached_property
    def _in_bare_sentence(self) -> set[int]:
        """The tokens of the sentences that have neither a capital nor a comma."""
        reading = self.reading
        starts = [index for index in range(reading.size + 1) if reading.gap(index) == Gap.STOP]
        bare: set[int] = set()
        for start, stop in pairwise(starts):
            sentence = reading.quote(start, stop)
            if sentence.islower() and ", " not in sentence:
                bare.update(range(start, stop))
        return bare

    def is_torn(self, words: tuple[int, ...]) -> bool:
        """Tell whether punctuation stands between these words."""
        return any(self.reading.gap(index) > Gap.SPACE for index in range(words[0] + 1, words[-1] + 1))

    def has_mention(self, remark: range) -> bool:
        """Tell whether a remark names a situation or a request."""
        for index in remark:
            if any(not self.is_torn(mention.words) for mention in self.clauses.mentions_at(index)):
                return True
        return False

    def is_in_vain(self, remark: range) -> bool:
        """Tell whether what a remark tells of is denied, or only tried."""
        return self.has_role(remark, "negators") or self.holds(remark, "trying")

    def _cut(self) -> list[range]:
        remarks: list[range] = []
        for index in self._classes:
            if remarks and remarks[-1].stop == index and not self._opens_remark(index, remarks[-1]):
                remarks[-1] = range(remarks[-1].start, index + 1)
            else:
                remarks.append(range(index, index + 1))
        return remarks

    def _opens_remark(self, index: int, so_far: range) -> bool:
        clauses = self.clauses
        gap = self.reading.gap(index)
        if gap != Gap.SPACE:
            return gap > Gap.SPACE and not self.reading.is_fraction(index)
        if self._classes[index].isdisjoint(_OPENING_CLASSES) and not clauses.has(index, "determiners"):
            return self._opens_subject(index) and self._is_complete(so_far)
        if len(so_far) == 1 and self.is_in(so_far.start, *_CONJUNCTIONS):
            return False
        if self.is_in(index - 2, "between") and self.clauses.has(index, "conjunctions"):
            return False
        if self.is_in(index, *_CONJUNCTIONS):
            # In "das Feuer ist aber aus", the "aber" is an adverb.
            return not self.is_in(index - 1, "finite", "personal", "anaphors", "locating", "opening_adverbs")
        is_after_verb = self.is_in(index - 1, "finite", "openers", "past_state", "taking") or clauses.has(
            index - 1, "naming_verbs", "full_verbs"
        )
        if self.is_in(index - 1, "than") or (
            clauses.has(index, "there") and self.is_in(index - 1, "being", "adjoining")
        ):
            return False
        if self.is_in(index, "personal"):
            is_object = self.is_in(index, "anaphors") and not self.is_in(index + 1, "finite")
            has_subject = self.holds(so_far, "personal")
            if is_object and (has_subject or not clauses.mentions_at(index + 1)):
                return False
            # "Yesterday we had"
            is_fronted = self.holds(so_far, "other_time", "unsure") and not any(map(clauses.mentions_at, so_far))
            return has_subject or not (is_after_verb or is_fronted)
        if self.is_in(index, "opening_adverbs") and self.clauses.has(index + 1, "naming_verbs"):
            return True
        if self.is_in(index, "relatives") and self.is_ship(index - 1):
            return self._is_complete(so_far)
        if self.is_in(index, "openers"):
            return self._is_complete(so_far)
        if self.is_in(index, "nobody"):
            return not is_after_verb and self._is_complete(so_far)
        return self._opens_subject(index) and self._is_complete(so_far)

    def _is_complete(self, so_far: range) -> bool:
        """Tell whether a remark has named its matter, or a value, and could end here."""
        last = so_far[-1]
        if self.is_in(last, "finite", "personal", "openers", "locating", "adjoining"):
            return False
        if self.clauses.has(last, "negators") and not self.clauses.mentions_at(last):
            return self.clauses.has(last, "german_not") and any(map(self.clauses.mentions_at, so_far))
        return any(self.clauses.mentions_at(index) or self.reading.digits(index) for index in so_far)

    def _opens_subject(self, index: int) -> bool:
        """Tell whether an article and its noun stand before a verb, or a number before people."""
        if self.reading.digits(index):
            return not self.reading.digits(index - 1) and self.reading.term(index + 1, "persons") is not None
        if not self.clauses.has(index, "determiners") or self.clauses.has(index, "genitive"):
            return False
        if not self.is_run_on(range(index - 1, index + 2)):
            return False
        return any(self.is_in(index + 1 + length, "finite") for length in range(1, _LONGEST_SUBJECT))
