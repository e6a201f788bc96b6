"""A message as the readers of statements see it: the role of each word, and where its clause ends."""

from collections.abc import Sequence
from functools import lru_cache

from procedures.text.concepts import Mention, Message
from procedures.text.lexicon import lexicon
from procedures.text.negation.words import groups_of
from procedures.text.tokens import Gap

# In tokens. Few clauses of a radio message are longer.
_LONGEST_CLAUSE = 12
# In tokens: the preposition aside, "in the forward engine room".
_LONGEST_PLACE = 4


@lru_cache(maxsize=20_000)
def _roles_of(globs: frozenset[str]) -> frozenset[str]:
    roles = {role for role, words in lexicon().roles.items() if not words.isdisjoint(globs)}
    return groups_of(globs).union(roles)


class Clauses:
    """The free words of a message. A role is a list of `statements.yaml`, or one of negation's groups."""

    def __init__(self, message: Message, mentions: Sequence[Mention]) -> None:
        self.message = message
        self.reading = message.reading
        self._roles = {index: _roles_of(globs) for index, globs in message.globs.items()}
        self._clause_of = self._find_clauses()
        self._mentions_at: dict[int, list[Mention]] = {}
        for mention in mentions:
            for index in mention.words:
                self._mentions_at.setdefault(index, []).append(mention)

    def has(self, index: int, *roles: str) -> bool:
        """Tell whether a token is free and has one of these roles."""
        return index in self._roles and not self._roles[index].isdisjoint(roles)

    def mentions_at(self, index: int) -> Sequence[Mention]:
        """Return the mentions that a token is part of."""
        return self._mentions_at.get(index, ())

    def is_light(self, index: int) -> bool:
        """Tell whether a token names nothing: an article, an auxiliary, a preposition, "an Bord"."""
        if index in self.message.particles or self.has(index, "light", "linking", "determiners"):
            return True
        return bool(self.reading.term(index, "on-board") or self.reading.term_before(index + 1, "on-board"))

    def opens_clause(self, index: int) -> bool:
        """Tell whether punctuation, a part of the call or a conjunction shows that a clause begins at a token."""
        clause = self._clause_of.get(index)
        if clause is None:
            return index - 1 not in self._roles or self.reading.gap(index) > Gap.SPACE
        return clause.start == index

    def before(self, start: int) -> range:
        """Return the tokens of the clause before this one, nearest first."""
        first = self._clause_of.get(start, range(start, start)).start
        return range(start - 1, max(first, start - _LONGEST_CLAUSE) - 1, -1)

    def after(self, start: int) -> range:
        """Return the tokens of the clause after this one, nearest first."""
        stop = self._clause_of.get(start, range(start, start)).stop
        return range(start + 1, min(stop, start + _LONGEST_CLAUSE))

    def first_after(self, start: int) -> int | None:
        """Return the next token, unless the clause ends with this one."""
        return min(self.after(start), default=None)

    def _find_clauses(self) -> dict[int, range]:
        clause_of: dict[int, range] = {}
        start = None
        for index in self._roles:
            if start is None:
                start = index
            if self._ends_clause(index):
                clause = range(start, index + 1)
                clause_of.update(dict.fromkeys(clause, clause))
                start = None
        return clause_of

    def _ends_clause(self, index: int) -> bool:
        roles = self._roles[index]
        if index + 1 not in self._roles or self.reading.tokens[index + 1].gap > Gap.SPACE or "clause_openers" in roles:
            return True
        # "Und sinkt" goes on with the same subject; "und der Motor" has a new one.
        return "conjunctions" in roles and self.has(index + 1, "determiners", "subjects")

    def is_in_place(self, index: int) -> bool:
        """Tell whether a token belongs to a place such as "in the galley", which is no subject."""
        nouns = 0
        for earlier in range(index, index - _LONGEST_PLACE - 1, -1):
            if self.has(earlier, "places_after"):
                return True
            if not self.has(earlier, "determiners", "ship_parts"):
                nouns += 1
            is_new_noun = earlier < index and nouns > 0 and self.has(earlier, "ship_parts")
            if nouns > 1 or is_new_noun or self.opens_clause(earlier):
                return False
        return False

    def is_question(self, index: int) -> bool:
        """Tell whether the clause of this token ends in a question mark."""
        last = max(self.after(index), default=index)
        reading = self.reading
        if last + 1 < reading.size:
            return "?" in reading.tokens[last + 1].separator
        return "?" in reading.text[reading.tokens[last].end :]
