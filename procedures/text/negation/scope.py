"""A message as negation sees it: its clauses, the words that a "no" reaches across, and what is mentioned where."""

from collections.abc import Collection, Sequence

from procedures.text.concepts import Mention, Message
from procedures.text.negation.words import groups_of
from procedures.text.tokens import Gap

FORWARDS = 1
BACKWARDS = -1
# A "no" reaches tokens that are fewer than this many away.
REACH = 9
# These tie an answer to its label, and so end no clause: "Hilfe: keine".
_TYING_MARKS = (":", "?")
_CROSSED_GROUPS = frozenset({"light_nouns", "reporting", "asking"})


class Scope:
    """The free words of a message and the mentions among them.

    `requests` are the concepts that name something wanted. Those can be refused, but cannot be over.
    """

    def __init__(self, message: Message, mentions: Sequence[Mention], requests: Collection[str]) -> None:
        self.message = message
        self.reading = message.reading
        self.mentions = mentions
        self.requests = requests
        self._groups = {index: groups_of(globs) for index, globs in message.globs.items()}
        self._is_light: dict[int, bool] = {}
        self._mentions_at: dict[int, list[Mention]] = {}
        for mention in mentions:
            # A bare "wir brauchen" names nothing that could be denied.
            if mention.sure or mention.concept != "any":
                for index in mention.words:
                    self._mentions_at.setdefault(index, []).append(mention)

    def at(self, index: int) -> Sequence[Mention]:
        """Return the mentions that a token is part of."""
        return self._mentions_at.get(index, ())

    def is_in(self, index: int, group: str) -> bool:
        """Tell whether a token is free and in one of the lexicon's negation groups."""
        return group in self._groups.get(index, ())

    def is_light(self, index: int) -> bool:
        """Tell whether a token means too little to stop a "no"."""
        if index not in self._is_light:
            self._is_light[index] = (
                index in self.message.particles
                or self.is_in(index, "light")
                or self._is_rest_of_mention(index)
                or self.reading.term(index, "on-board") is not None
                or self.reading.term_before(index + 1, "on-board") is not None
            )
        return self._is_light[index]

    def _is_rest_of_mention(self, index: int) -> bool:
        """A compound may be mentioned by its first piece alone."""
        token = self.reading.tokens[index]
        return bool(token.compound) and token.gap == Gap.NONE and bool(self.at(index - 1))

    def is_crossed(self, index: int) -> bool:
        """Tell whether a "no" reaches across a token: a light word or noun, or a verb of reporting or asking."""
        return self.is_light(index) or not _CROSSED_GROUPS.isdisjoint(self._groups.get(index, ()))

    def is_in_sure_mention(self, index: int) -> bool:
        """Tell whether a token is part of a mention that is more than a hint."""
        return any(mention.sure for mention in self.at(index))

    def is_request(self, index: int) -> bool:
        """Tell whether a token is part of a request."""
        return any(mention.concept in self.requests for mention in self.at(index))

    def is_free_negator(self, index: int) -> bool:
        """Tell whether a token is a "no" that can deny. One inside a mention, as in "reagiert nicht", cannot."""
        return self.is_in(index, "negators") and not self.is_in_sure_mention(index)

    def names_something(self, index: int) -> bool:
        """Tell whether a "no" can belong to a token.

        A verb of asking is no target: "we don't need a lifeboat just a tow" still needs the tow.
        """
        if not self.at(index) or self.is_in(index, "negators"):
            return False
        return not (self.is_in(index, "asking") and self.is_request(index))

    def clause(self, start: int, step: int) -> list[int]:
        """Return the free tokens of the clause on one side of `start` that are within reach, nearest first."""
        tokens = self.reading.tokens
        clause = []
        for index in range(start + step, start + step * REACH, step):
            if index not in self._groups:
                break
            later = tokens[index] if step == FORWARDS else tokens[index + 1]
            if later.gap > Gap.SPACE and later.separator.strip() not in _TYING_MARKS:
                break
            clause.append(index)
        return clause
