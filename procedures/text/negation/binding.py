"""Finding the mention that each "no" belongs to.

It belongs to the first word with a meaning after it or, at the end of a clause, before it.
If that word is part of a mention, the mention is denied.
"""

from procedures.text.concepts import Mention
from procedures.text.lexicon import lexicon
from procedures.text.negation.scope import BACKWARDS, FORWARDS, REACH, Scope

# All three are counted in tokens.
_COMPOUND_WITHIN = 2
_SHARED_WITHIN = 3
_ALTERNATIVE_WITHIN = 4


def bind_negators(scope: Scope) -> None:
    """Set `denial` on each mention that a "no" belongs to."""
    if not scope.mentions:
        return
    for index in scope.message.globs:
        if scope.is_free_negator(index) and not scope.is_in(index + 1, "only"):
            _Negator(scope, index).bind()
    for mention in sorted(scope.mentions, key=lambda mention: mention.words):
        if mention.denial is not None and mention.denial not in mention.words:
            _share_denial(scope, mention, mention.denial)
            _deny_alternative_ahead(scope, mention, mention.denial)


class _Negator:
    """One "no", with its clause."""

    def __init__(self, scope: Scope, index: int) -> None:
        self._scope = scope
        self._index = index
        self._is_german_not = scope.is_in(index, "german_not")
        self._before = scope.clause(index, BACKWARDS)
        self._after = scope.clause(index, FORWARDS)

    def bind(self) -> None:
        """Deny what this "no" belongs to, if anything."""
        scope = self._scope
        verb = self._own_verb()
        if verb is not None:
            _deny(scope, verb, self._index)
            return
        is_reported = False
        is_unwanted = False
        has_noun = False
        for index in self._after:
            if self._opens_clause(index):
                break
            if scope.names_something(index):
                self._deny_ahead(index)
                return
            # What is not wanted is not wanted, in however many words.
            is_still_unwanted = is_unwanted and not scope.is_in(index, "except")
            if not (scope.is_crossed(index) or is_still_unwanted):
                return
            if index == self._index + 1 and scope.is_in(index, "wanting"):
                is_unwanted = True
            if scope.is_in(index, "reporting"):
                is_reported = True
            elif not (scope.is_light(index) or scope.is_in(index, "asking")):
                has_noun = True
        if not has_noun:
            self._bind_backwards(is_reported=is_reported)
        self._bind_to_last_request()

    def _own_verb(self) -> int | None:
        """In "der Anker hält nicht wir treiben", the "nicht" ends the clause of its own verb."""
        if not self._is_german_not:
            return None
        scope = self._scope
        for index in self._before:
            if index not in scope.message.particles:
                group = "naming_verbs" if scope.at(index) else "full_verbs"
                return index if scope.is_in(index, group) else None
        return None

    def _opens_clause(self, index: int) -> bool:
        """Tell whether a new clause begins at a token after the "no", although no punctuation shows it."""
        scope = self._scope
        if scope.is_in(index, "negators"):
            return True
        # A number may itself be what is asked for: "Kanal 10, nicht 16".
        if self._is_german_not and scope.reading.digits(index) and not scope.is_request(index):
            return True
        if scope.is_in(index - 1, "subordinating"):
            return False
        if self._is_german_not and scope.is_in(index, "articles"):
            return True
        return scope.is_in(index, "subjects") or scope.is_in(index, "after_clause")

    def _deny_ahead(self, index: int) -> None:
        scope = self._scope
        is_without_request = scope.is_in(self._index, "without") and scope.is_request(index)
        # "Ohne Schlepper geht es nicht" asks for one.
        if is_without_request and any(scope.is_in(other, "negators") for other in self._before + self._after):
            for mention in scope.at(index):
                mention.sure = True
        else:
            _deny(scope, index, self._index)

    def _bind_backwards(self, *, is_reported: bool) -> None:
        scope = self._scope
        # "Hilfe ist weder nötig noch erwünscht" speaks of what came before.
        denies_need = scope.is_in(self._index, "neither") and scope.is_in(self._index + 1, "asking")
        if scope.is_in(self._index, "without") or (scope.is_in(self._index, "only_forwards") and not denies_need):
            return
        for index in self._before:
            if scope.names_something(index):
                self._deny_behind(index, is_reported=is_reported)
                return
            # "haben wir keins" goes on with the clause, "wir haben keins" begins a new one.
            if scope.is_in(index, "subjects") and not self._is_auxiliary(index - 1):
                return
            if scope.is_in(index, "reporting"):
                is_reported = True
            if not (scope.is_crossed(index) or (is_reported and scope.is_in(index, "modals"))):
                return

    def _is_auxiliary(self, index: int) -> bool:
        scope = self._scope
        if scope.is_in(index, "asking"):
            return True
        return not scope.at(index) and (scope.is_light(index) or scope.is_in(index, "modals"))

    def _deny_behind(self, index: int, *, is_reported: bool) -> None:
        scope = self._scope
        # Someone in the water who is "not to be seen" is still there, and so is fog.
        is_unseen = is_reported or scope.is_in(self._index, "nothing")
        if is_unseen and any(mention.concept in lexicon().out_of_sight for mention in scope.at(index)):
            return
        _deny(scope, index, self._index)
        # In "einen Arzt oder andere Hilfe brauchen wir nicht", the "nicht" reaches back over "oder".
        for link in scope.clause(index, BACKWARDS)[:_ALTERNATIVE_WITHIN]:
            if scope.is_in(link, "nor") and scope.names_something(link - 1):
                _deny(scope, link - 1, self._index)

    def _bind_to_last_request(self) -> None:
        """In "Schlepphilfe ist, Stand jetzt, nicht nötig", the lone "nicht nötig" means the last request."""
        scope = self._scope
        clause = self._before + self._after
        if not any(scope.is_in(index, "asking") for index in clause):
            return
        if any(scope.names_something(index) or not scope.is_crossed(index) for index in clause):
            return
        earlier = [index for index in range(self._index - REACH, self._index) if scope.names_something(index)]
        if earlier and scope.is_request(earlier[-1]):
            _deny(scope, earlier[-1], self._index)


def _deny(scope: Scope, index: int, negator: int) -> None:
    """Deny what is mentioned at a token or, if that is a piece of a compound, in any of its pieces."""
    tokens = scope.reading.tokens
    compound = tokens[index].compound
    pieces = [index]
    if compound:
        near = range(index - _COMPOUND_WITHIN, index + _COMPOUND_WITHIN + 1)
        pieces = [other for other in near if scope.at(other) and tokens[other].compound == compound]
    for piece in pieces:
        for mention in scope.at(piece):
            mention.denial = negator


def _share_denial(scope: Scope, denied: Mention, negator: int) -> None:
    """One "no" covers a whole statement, and so the mentions of the same thing that overlap the denied one."""
    is_request = denied.concept in scope.requests
    for index in denied.words:
        is_covered = is_request or 0 < index - negator <= _SHARED_WITHIN
        if not is_covered or scope.is_in(index, "asking"):
            continue
        for other in scope.at(index):
            if other.concept == denied.concept and other.denial is None:
                other.denial = negator


def _deny_alternative_ahead(scope: Scope, denied: Mention, negator: int) -> None:
    """A "no" also covers what "or" adds: "kein Feuer oder Rauch"."""
    last = denied.words[-1]
    if negator >= last or not scope.is_in(last + 1, "nor"):
        return
    for index in scope.clause(last, FORWARDS):
        if scope.at(index) or not (index == last + 1 or scope.is_light(index)):
            _deny(scope, index, negator)
            return
