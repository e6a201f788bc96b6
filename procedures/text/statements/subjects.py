"""Whom some words are about."""

from collections.abc import Iterable
from itertools import takewhile
from typing import NamedTuple

from procedures.text.concepts import Indexes
from procedures.text.lexicon import lexicon
from procedures.text.speller import speller
from procedures.text.statements.clauses import Clauses
from procedures.text.statements.parties import Party
from procedures.text.statements.statement import Subject
from procedures.text.tokens import Gap

_FOREIGN = (Subject.OTHER_SHIP, Subject.ADDRESSEE, Subject.UNCLEAR)
_SHIPS = (Subject.OWN_SHIP, *_FOREIGN)
# In tokens. A pronoun or a clause without a subject looks back this far.
_ANTECEDENT_WITHIN = 16


class Attribution(NamedTuple):
    """A subject, and the tokens that show it."""

    subject: Subject
    cues: Indexes = ()


_UNSTATED = Attribution(Subject.UNSTATED)


class Subjects:
    """Attributes words to the parties of their message."""

    def __init__(self, clauses: Clauses, parties: dict[int, Party]) -> None:
        self._clauses = clauses
        self._parties = parties

    def ship_of(self, words: Indexes) -> Attribution:
        """Return the ship that words are said of: the one named with them, before them, or in an earlier clause."""
        if self._follows_described_ship(words):
            return Attribution(Subject.UNCLEAR)
        return self._not_on_board(words) or self._ship_in_clause(words) or self._earlier_ship(words)

    def named_ship_of(self, words: Indexes) -> Attribution:
        """Return the ship that the words' own clause names for them."""
        return self._ship_in_clause(words) or _UNSTATED

    def partner_of(self, words: Indexes) -> Attribution:
        """Return whom an event between two ships befell. It is one's own if the clause names oneself at all."""
        # A later "we" opens the next clause.
        rest = takewhile(lambda index: not self._clauses.has(index, "we"), self._clauses.after(words[-1]))
        clause = [*self._clauses.before(words[-1]), *words, *rest]
        parties = {self._parties[index] for index in clause if index in self._parties}
        others = sorted((party for party in parties if party.subject is Subject.OTHER_SHIP), key=lambda p: p.start)
        is_watched = any(self._clauses.has(index, "watching") for index in clause)
        if is_watched and not others:
            return Attribution(Subject.UNCLEAR)
        if not is_watched and any(party.subject is Subject.OWN_SHIP for party in parties):
            return Attribution(Subject.OWN_SHIP)
        if not others:
            return _UNSTATED
        is_plural = any(self._clauses.has(index, "several") for index in others[0].words)
        if is_plural or (len(others) > 1 and not others[0].is_object):
            return Attribution(Subject.OTHER_SHIP, others[0].words)
        if others[0].is_object or others[0].start > words[0] or self._clauses.has(others[0].start - 1, "of"):
            return _UNSTATED
        return Attribution(Subject.UNCLEAR)

    def victim_of(self, words: Indexes) -> Attribution:
        """Return whom something befell that only counts for people: a person, a thing, or another ship's crew."""
        ship = self._ship_in_clause(words)
        if ship and ship.subject in _FOREIGN and ship.subject is not Subject.ADDRESSEE:
            return ship
        clauses = self._clauses
        clause = [words[-1], *clauses.before(words[-1])]
        victim = self._victim_among(clause) or self._victim_after(words[-1])
        if victim is None and self._has_unknown_subject(words[0]):
            return Attribution(Subject.UNCLEAR)
        if victim is None:
            victim = self._victim_among(self._earlier_tokens(clause[-1]))
        if victim and victim.subject is Subject.THING:
            if victim.start >= clause[-1] and self._is_connected(victim, words):
                return Attribution(Subject.THING, victim.words)
            # Gear that is only near may have done the harm.
            return Attribution(Subject.UNCLEAR) if clauses.has(victim.start, "animals") else _UNSTATED
        if ship is None and self._earlier_ship(words).subject is Subject.OTHER_SHIP:
            return Attribution(Subject.UNCLEAR)
        return Attribution(Subject.PERSON) if victim else _UNSTATED

    def actor_of(self, words: Indexes) -> Attribution:
        """Return who does something in a conversation: the speaker, the addressee or another ship."""
        clauses = self._clauses
        actor = self._actor_among(clauses.before(words[0]), words)
        if actor.subject is Subject.OTHER_SHIP or clauses.has(words[0] - 1, "we", "you_as_actor", "determiners"):
            return actor
        # "Warten Sie", "dann warten wir"
        inverted = self._actor_among(clauses.after(words[0])[:1], words)
        return actor if inverted is _UNSTATED else inverted

    def _actor_among(self, tokens: Iterable[int], words: Indexes) -> Attribution:
        clauses = self._clauses
        for index in tokens:
            party = self._parties.get(index)
            is_object = clauses.has(index - 1, "object_after", "places_after")
            if clauses.has(index, "we"):
                return Attribution(Subject.OWN_SHIP, (index,))
            if clauses.has(index, "you_as_actor", "please") and not is_object:
                return Attribution(Subject.ADDRESSEE, (index,))
            if party and party.subject is Subject.OTHER_SHIP and not party.is_object and party.end <= words[0]:
                is_next_to_verb = party.end + 1 >= words[0] or clauses.is_in_place(words[0] - 1)
                if (is_next_to_verb or self._is_connected(party, words)) and not party.may_be_own:
                    return Attribution(Subject.OTHER_SHIP, party.words)
                break
        return _UNSTATED

    def _follows_described_ship(self, words: Indexes) -> bool:
        """Tell whether the sentence opened with one such as "the boat that hit us", whose "us" is not its subject."""
        clauses = self._clauses
        for index in self._earlier_tokens(words[-1]):
            if clauses.reading.gap(index + 1) == Gap.STOP or clauses.has(index, "conjunctions", "contrast"):
                return False
            party = self._parties.get(index)
            if party is None or party.subject in (Subject.OWN_SHIP, Subject.PERSON, Subject.THING):
                continue
            has_article = clauses.has(party.start, "determiners") and not clauses.is_in_place(party.start)
            is_placed = clauses.has(party.end, "places_after") and clauses.has(party.end + 1, "own")
            is_described = is_placed or (clauses.has(party.end, "describing") and party.end not in words)
            if has_article and is_described and not party.is_object and party.end < words[-1]:
                return not clauses.has(party.end, "object_after") or clauses.has(party.end + 1, "describing")
        return False

    def _not_on_board(self, words: Indexes) -> Attribution | None:
        """Return the dinghy of "our dinghy has sunk", or the shore of "an Land brennt es"."""
        clauses = self._clauses
        for tokens in (clauses.before(words[-1]), clauses.after(words[-1])):
            for index in tokens:
                if clauses.has(index, "own") and not clauses.has(index + 1, "tenders"):
                    break
                is_subject = index < words[-1] and not clauses.is_in_place(index)
                if clauses.has(index, "tenders") and is_subject:
                    return Attribution(Subject.UNCLEAR)
                if clauses.has(index, "shore") and all(clauses.has(word, "burning") for word in words):
                    return Attribution(Subject.UNCLEAR)
                if not (clauses.is_light(index) or index in words):
                    break
        return None

    def _ship_in_clause(self, words: Indexes) -> Attribution | None:
        owner = self._owner_after(words[-1])
        if owner:
            return Attribution(owner.subject, owner.words)
        for index in (words[-1], *self._clauses.before(words[-1]), *reversed(words)):
            party = self._parties.get(index)
            if party is None or party.is_object or party.subject not in _SHIPS:
                continue
            if party.subject is Subject.OWN_SHIP:
                # In "we see flames", the words are about no one in particular.
                if self._is_connected(party, words):
                    return Attribution(Subject.OWN_SHIP)
                return self._inverted_subject(words) or _UNSTATED
            if self._is_connected(party, words):
                return Attribution(party.subject, party.words)
            if party.subject is Subject.ADDRESSEE or self._has_collision_between(party.end, words[0]):
                return _UNSTATED
            return Attribution(Subject.UNCLEAR)
        return self._inverted_subject(words)

    def _owner_after(self, last: int) -> Party | None:
        """Return the ship of "fire on another yacht", "Motorschaden des Frachters" or "brennt es bei uns"."""
        clauses = self._clauses
        is_linked = False
        for index in clauses.after(last):
            party = self._parties.get(index)
            if party and party.subject in _SHIPS:
                if not (is_linked or clauses.has(index, "genitive")) or clauses.has(index, "we"):
                    return None
                return None if self._opens_next_clause(party) else party
            if clauses.has(index, "object_after") or not (clauses.is_light(index) or clauses.has(index, "ship_parts")):
                return None
            if not clauses.has(index, "determiners"):
                is_linked = clauses.has(index, "owner_after")
        return None

    def _opens_next_clause(self, ship: Party) -> bool:
        """Tell whether a ship belongs to what follows: "Leck von einem Frachter gerammt", "an Bord das Boot ist"."""
        clauses = self._clauses
        rest = list(clauses.after(ship.end - 1))
        if any(clauses.mentions_at(index) for index in rest):
            return True
        has_verb = any(not (clauses.has(index, "places_after") or clauses.is_in_place(index)) for index in rest[:1])
        return has_verb and clauses.has(ship.start - 1, "on_board") and not clauses.has(ship.start, "genitive")

    def _inverted_subject(self, words: Indexes) -> Attribution | None:
        """Return the ship of "dort brennt ein Boot". In "wir sinken ein Frachter hilft", it opens a new clause."""
        clauses = self._clauses
        # "Motorschaden hat der Frachter"
        party = self._parties.get(words[-1] + (2 if clauses.has(words[-1] + 1, "having") else 1))
        if party is None or party.subject is not Subject.OTHER_SHIP or clauses.opens_clause(party.start):
            return None
        following = clauses.first_after(party.end - 1)
        if following is None or clauses.has(
            following, "negators", "places_after", "beside", "subjects", "conjunctions"
        ):
            return Attribution(Subject.OTHER_SHIP, party.words)
        return None

    def _is_connected(self, party: Party, words: Indexes) -> bool:
        """Tell whether nothing that could be another subject stands between a party and the words."""
        clauses = self._clauses
        for index in range(party.end, words[0]):
            if not (
                clauses.is_light(index)
                or clauses.is_in_place(index)
                or clauses.has(index, "people", "modals", "asking")
            ):
                return False
        return True

    def _has_collision_between(self, start: int, end: int) -> bool:
        for index in range(start, end):
            for mention in self._clauses.mentions_at(index):
                concept = lexicon().situations.get(mention.concept)
                if concept and concept.about == "two-ships":
                    return True
        return False

    def _earlier_tokens(self, start: int) -> list[int]:
        return list(range(start - 1, max(start - _ANTECEDENT_WITHIN, 0) - 1, -1))

    def _earlier_ship(self, words: Indexes) -> Attribution:
        """Return the ship that a clause without one takes over from the clauses before."""
        clauses = self._clauses
        clause = [words[-1], *clauses.before(words[-1])]
        has_pronoun = any(clauses.has(index, "pronouns") for index in clause)
        if clauses.has(clause[-1], "relatives") and (clause[-1] + 1 in words or clauses.is_light(clause[-1] + 1)):
            has_pronoun = has_pronoun or clause[-1] - 1 in self._parties
        for index in self._earlier_tokens(clause[-1]):
            party = self._parties.get(index)
            if party is None or party.subject is Subject.UNSTATED:
                continue
            if party.subject is not Subject.OTHER_SHIP:
                break
            if party.is_object or self._has_collision_between(party.end, words[0]):
                return Attribution(Subject.UNCLEAR) if has_pronoun else _UNSTATED
            return Attribution(Subject.OTHER_SHIP, party.words) if has_pronoun else Attribution(Subject.UNCLEAR)
        return _UNSTATED

    def _victim_among(self, tokens: list[int]) -> Party | None:
        """Return a person among these tokens, or else a thing. In "der Hund meiner Frau", the person is an object."""
        thing = None
        for index in tokens:
            party = self._parties.get(index)
            if self._clauses.has(index, "i") and not self._clauses.has(index + 1, "having"):
                return Party(Subject.PERSON, index, index + 1)
            if party is None or party.is_object:
                continue
            if party.subject is Subject.PERSON:
                return party
            if party.subject is Subject.THING:
                thing = thing or party
        return thing

    def _victim_after(self, last: int) -> Party | None:
        for index in self._clauses.after(last):
            party = self._parties.get(index)
            if party and party.subject in (Subject.PERSON, Subject.THING) and not party.is_object:
                return party
            if not self._clauses.is_light(index):
                break
        return None

    def _has_unknown_subject(self, start: int) -> bool:
        """Tell whether an article and an unknown noun stand before: "der Grill ist über Bord"."""
        clauses = self._clauses
        for index in clauses.before(start):
            if not clauses.is_light(index):
                is_unknown = not speller().knows(clauses.reading.tokens[index].word)
                has_article = clauses.has(index - 1, "determiners") and not clauses.is_in_place(index)
                return is_unknown and has_article and clauses.has(index + 1, "copulas", "going")
        return False
