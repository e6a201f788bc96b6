"""Finding the words that stand for someone: the own ship, another ship, the addressee, a person or a thing."""

from dataclasses import dataclass

from procedures.text.speller import speller
from procedures.text.statements.clauses import Clauses
from procedures.text.statements.statement import Subject
from procedures.text.tokens import Gap, fold
from procedures.text.vocabulary import vocabulary

# In tokens, between an article and its noun: "a large burning motor yacht".
_MOST_ADJECTIVES = 3
# In tokens, between a ship and the "us" that places it: "the yacht right next to us".
_BESIDE_WITHIN = 4
# Ship types that any ship, or any ship of its class, may be called.
_GENERAL_TYPES = ("any", "motorschiff")
_PARTY_ROLES = ("own", "your", "you", "their", "ships", "other_ships", "ashore", "people", "animals", "gear")
_PLEASURE_TYPES = ("yacht", "motoryacht", "segelyacht", "motorboot", "katamaran", "hausboot")


@dataclass(frozen=True, slots=True)
class Party:
    """Words that stand for someone. An object, as in "with a tanker", is not what its clause is about."""

    subject: Subject
    start: int
    end: int
    is_object: bool = False
    may_be_own: bool = False  # "ein Sportboot", as a caller may say of itself

    @property
    def words(self) -> tuple[int, ...]:
        """Its tokens."""
        return tuple(range(self.start, self.end))


class PartyFinder:
    """Finds the parties of one message. `own_type` is the speaker's kind of ship, and `own_names` its name's words."""

    def __init__(self, clauses: Clauses, own_type: str | None, own_names: frozenset[str]) -> None:
        self._clauses = clauses
        self._reading = clauses.reading
        self._own_type = vocabulary().value_of("ship-type", fold(own_type or ""))
        self._own_names = own_names

    def by_token(self) -> dict[int, Party]:
        """Return the party that each token is part of."""
        parties: dict[int, Party] = {}
        for index in self._clauses.message.globs:
            if index in parties or not self._may_be_party(index):
                continue
            party = self._ship_at(index) or self._single_word_at(index)
            if party:
                parties.update(dict.fromkeys(party.words, party))
        return parties

    def _may_be_party(self, index: int) -> bool:
        if self._clauses.has(index, *_PARTY_ROLES) or self._reading.term(index, "ship-type"):
            return True
        return self._reading.tokens[index].raw in self._own_names

    def _single_word_at(self, index: int) -> Party | None:
        clauses = self._clauses
        if clauses.has(index, "own") or self._reading.tokens[index].raw in self._own_names:
            # "Vor uns" and "north of us" are places, and say nothing about us.
            if clauses.has(index, "us") and (self._is_beside(index) or clauses.has(index - 1, "of")):
                return None
            return Party(Subject.OWN_SHIP, index, index + 1)
        # A wheelhouse is no house.
        is_ashore = clauses.has(index, "ashore") and not clauses.has(index - 1, "ship_parts")
        if is_ashore or (clauses.has(index, "their") and clauses.has(index + 1, "ship_parts")):
            start = self._determiner_before(index)
            return Party(Subject.OTHER_SHIP, start, index + 1, self._is_object(start) or clauses.is_in_place(index))
        if clauses.has(index, "animals", "gear"):
            return Party(Subject.THING, index, index + 1, self._is_object(index) or clauses.is_in_place(index))
        if clauses.has(index, "people"):
            return Party(Subject.PERSON, index, index + 1, self._is_object(index))
        if clauses.has(index, "other_ships") and not self._is_said_of_oneself(index):
            start = index - 1 if clauses.has(index - 1, "determiners") else index
            return Party(Subject.OTHER_SHIP, start, index + 1, self._is_object(start))
        if self._is_addressee(index):
            return Party(Subject.ADDRESSEE, index, index + 1)
        return None

    def _is_addressee(self, index: int) -> bool:
        """A bare "you" or "Sie" is mostly whoever is asked for help, and so no party."""
        clauses = self._clauses
        if clauses.has(index, "your"):
            return True
        if not clauses.has(index, "you"):
            return False
        return clauses.has(index - 1, "with_someone") or clauses.has(index + 1, "copulas", "having")

    def _is_beside(self, us: int) -> bool:
        clauses = self._clauses
        return clauses.has(us - 1, "beside") or (clauses.has(us - 2, "beside") and clauses.is_light(us - 1))

    def _ship_at(self, index: int) -> Party | None:
        if self._clauses.has(index, "tenders"):
            return None
        term = self._reading.term(index, "ship-type")
        if term and not self._clauses.has(index, "own") and term.end - 1 in self._clauses.message.globs:
            kind = term.value
            end = term.end
        elif self._clauses.has(index, "ships"):
            # "Des Frachters"
            kind = vocabulary().value_of("ship-type", self._reading.tokens[index].word.removesuffix("s")) or "any"
            end = index + 1
        else:
            return None
        start = self._determiner_before(index)
        beside_end = self._end_of_beside_us(end)
        subject = Subject.OTHER_SHIP
        if beside_end is None:
            subject = self._whose_ship(range(start, end), kind)
        is_landmark = self._clauses.has(start - 1, "landmark_after") and not self._is_called_other(range(start, end))
        if beside_end:
            return Party(subject, start, beside_end, self._is_object(start))
        if subject is Subject.UNCLEAR and self._has_unknown_name(end):
            end = self._end_of_word(end)
        is_own_kind = kind in ("any", self._own_type) and not any(
            self._clauses.has(word, "other", "other_ships") for word in range(start, end)
        )
        return Party(subject, start, end, self._is_object(start) or is_landmark, is_own_kind)

    def _end_of_word(self, index: int) -> int:
        end = index + 1
        while self._reading.gap(end) == Gap.NONE:
            end += 1
        return end

    def _is_called_other(self, words: range) -> bool:
        return any(self._clauses.has(index, "other", "indefinite", "other_ships") for index in words)

    def _determiner_before(self, noun: int) -> int:
        """Return where the noun's phrase begins: at its article, or else at a word such as "other"."""
        clauses = self._clauses
        start = noun
        for index in clauses.before(noun):
            if clauses.has(index, "determiners", "indefinite"):
                return index
            if clauses.has(index, "other"):
                start = index
            elif noun - index > _MOST_ADJECTIVES or clauses.is_light(index) or clauses.has(index, "object_after"):
                break
        return start

    def _end_of_beside_us(self, end: int) -> int | None:
        clauses = self._clauses
        if clauses.has(end, "nearby") and not clauses.opens_clause(end) and not clauses.has(end + 1, "of"):
            return end + 1
        for index in clauses.after(end - 1):
            if index - end >= _BESIDE_WITHIN or clauses.mentions_at(index):
                break
            if clauses.has(index, "us") and self._is_beside(index):
                return index + 1
        return None

    def _whose_ship(self, words: range, kind: str) -> Subject:
        clauses = self._clauses
        is_named = words.stop < self._reading.size and self._reading.tokens[words.stop].raw in self._own_names
        # "Our friends' boat"
        if any(clauses.has(index, "other_owners") for index in words):
            return Subject.OTHER_SHIP
        if is_named or clauses.has(words.start, "own") or self._is_said_of_oneself(words.start):
            return Subject.OWN_SHIP
        if clauses.has(words.start, "your"):
            return Subject.ADDRESSEE
        if self._is_called_other(words):
            return Subject.OTHER_SHIP
        if self._has_unknown_name(words.stop):
            return Subject.UNCLEAR
        if kind in _GENERAL_TYPES or kind == self._own_type:
            return Subject.UNSTATED
        if self._own_type in _PLEASURE_TYPES:
            return Subject.UNSTATED if kind in _PLEASURE_TYPES else Subject.OTHER_SHIP
        # A container ship may call itself a freighter, and a ship of no given type a yacht.
        return Subject.UNSTATED if self._own_type is None and kind in _PLEASURE_TYPES else Subject.UNCLEAR

    def _has_unknown_name(self, index: int) -> bool:
        """Tell whether a name follows a ship's type, and then a verb: "Yacht Orion is"."""
        clauses = self._clauses
        if index not in clauses.message.globs or clauses.opens_clause(index) or clauses.mentions_at(index):
            return False
        token = self._reading.tokens[index]
        if speller().knows(token.compound or token.word) or token.gap == Gap.NONE:
            return False
        end = self._end_of_word(index)
        has_verb = clauses.has(end, "copulas", "having", "naming_verbs") and not clauses.opens_clause(end)
        return has_verb or self._reading.quote(index, end).istitle()

    def _is_said_of_oneself(self, start: int) -> bool:
        """Tell whether the words from here describe the speaker: "wir sind ein Segelboot", "als Bergfahrer"."""
        clauses = self._clauses
        before = [index for index in clauses.before(start) if not clauses.has(index, "determiners")]
        if not before:
            has_article = clauses.has(start, "determiners") or clauses.has(start - 1, "determiners")
            return not has_article and self._reading.term(start, "heading") is not None
        if clauses.has(before[0], "as_one"):
            return True
        return clauses.has(before[0], "copulas") and (len(before) == 1 or clauses.has(before[0] - 1, "we"))

    def _is_object(self, start: int) -> bool:
        clauses = self._clauses
        first = start
        for index in clauses.before(start):
            # One stands by another ship, and does not act on it.
            if clauses.has(index, "object_after", "asking", "negators"):
                return not clauses.has(index - 1, "standing")
            if clauses.has(index, "determiners", "other"):
                first = index
            elif clauses.has(index, "of"):
                return not self._has_owner(index - 1)
            else:
                return clauses.has(first, "genitive") and not (clauses.is_light(index) or self._has_owner(index))
        return False

    def _has_owner(self, index: int) -> bool:
        """Tell whether "of a tanker" makes this the tanker's own: its engine or crew, but not its wash."""
        clauses = self._clauses
        return bool(clauses.mentions_at(index)) or clauses.has(index, "ship_parts", "people")
