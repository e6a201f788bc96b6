"""What single item of a station's identity stands at a token."""

from rapidfuzz.distance import OSA

from procedures.grading.align.codes import code_runs
from procedures.grading.align.fixed_words import times_item
from procedures.grading.align.match import Items, MatchItem
from procedures.model.facts import Station
from procedures.text.lexicon import lexicon
from procedures.text.names import Likeness, NameMatch, place_name, station_name
from procedures.text.reading import Reading
from procedures.text.speller import speller
from procedures.text.spelling import spelled_letters, spelled_run
from procedures.text.tokens import Gap
from procedures.text.vocabulary import vocabulary

LINKS = ("correction", "or", "repeat")

# In tokens.
_LONGEST_NAME = 4
_LONGEST_AREA = 8
# In characters.
_LONGEST_NUMBER_IN_NAME = 2
_SHORTEST_NAME = 3
_TYPE_BY_ENDING_FROM = 7
_MENDED_STRAY_FROM = 8

_LIKE_CALL_SIGN = 0.6
_STEPS_PER_ITEM = 25
_STEPS_PER_CHARACTER = 2


class ItemReader:
    """Reads items for one station, or with None for whoever may be called.

    The kinds are type, name, all, other (a wrong name), stray (any other word), times, spelled, the links, and code,
    which only marks where a call sign or an MMSI starts.
    """

    def __init__(self, reading: Reading, station: Station | None) -> None:
        self._reading = reading
        self._station = station
        self._budget = reading.budget
        self._items: dict[int, MatchItem | None] = {}
        self._types: dict[int, NameMatch] = {}
        self.names: dict[int, NameMatch] = {}
        self.call_sign = ""
        self.mmsi = ""
        if station:
            self.names = station_name(station.name).find(reading)
            self.call_sign = station.call_sign or ""
            self.mmsi = station.mmsi or ""
            if station.type:
                self._types = place_name(station.type).find(reading)
        self.right_codes = tuple(filter(None, (self.call_sign, self.mmsi)))

    def item_at(self, index: int, before: Items = ()) -> MatchItem | None:
        """Return the item that stands here, in an identity that so far has the items `before`."""
        for earlier in before:
            if earlier.kind == "other":
                end = index + earlier.end - earlier.start
                if self._key(index, end) == earlier.value:
                    return MatchItem("other", earlier.value, index, end)
        if index not in self._items:
            self._budget.spend(_STEPS_PER_ITEM)
            self._items[index] = self._known_item(index) or self._unknown_item(index)
        item = self._items[index]
        after_name = bool(before) and before[-1].kind == "name"
        if after_name and item and item.kind == "code" and item.value != "exact" and self._is_lone_number(index):
            # "Adler 2" is another ship than "Adler".
            return MatchItem("stray", "number", index, index + 1)
        return item

    def is_fixed_word(self, index: int) -> bool:
        """Return whether a signal, THIS IS or a set phrase starts here."""
        if self._reading.term(index, "signal"):
            return True
        term = self._reading.term(index, "phrase", "this-is")
        return term is not None and term.value not in ("other", "delta-echo")

    def _is_lone_number(self, index: int) -> bool:
        reading = self._reading
        is_short = 0 < len(reading.digits(index)) <= _LONGEST_NUMBER_IN_NAME
        return is_short and not reading.continues_number(index + 1) and reading.gap(index) <= Gap.SPACE

    def _known_item(self, index: int) -> MatchItem | None:
        reading = self._reading
        if times := times_item(reading, index):
            return times
        if self.right_codes and self._is_right_code(index):
            return MatchItem("code", "exact", index, index)
        name = self.names.get(index)
        ship_type = self._ship_type(index)
        if name and (name.likeness == Likeness.EXACT or not (ship_type or self.is_fixed_word(index))):
            return MatchItem("name", name.likeness.name, index, self._after_radio(name.end))
        if everyone := reading.term(index, "all-stations"):
            return MatchItem("all", everyone.value, index, self._after_area(everyone.end))
        for link in LINKS:
            if term := reading.term(index, link):
                return MatchItem(link, "", index, term.end)
        return ship_type or self._spelled(index)

    def _is_right_code(self, index: int) -> bool:
        for _, said in code_runs(self._reading, index, self.call_sign):
            self._budget.spend(_STEPS_PER_CHARACTER)
            if said.startswith(self.right_codes):
                return True
            if not (self.call_sign.startswith(said) or self.mmsi.startswith(said[:1])):
                break
        return False

    def _ship_type(self, index: int) -> MatchItem | None:
        own = self._types.get(index)
        term = self._reading.term(index, "ship-type")
        if own and own.likeness != Likeness.DOUBTFUL and (term is None or own.end >= term.end):
            return MatchItem("type", "right", index, own.end)
        # "My call sign" has no M/Y.
        if term and not (self._reading.is_small(index) and self._reading.term(term.end, "identity-label")):
            return MatchItem("type", term.value, index, term.end)
        word = self._reading.tokens[index].raw
        if len(word) >= _TYPE_BY_ENDING_FROM and word.endswith(vocabulary().ship_type_endings):
            return MatchItem("type", word, index, index + 1)
        return None

    def _spelled(self, index: int) -> MatchItem | None:
        if self._station is None:
            return None
        announced = self._reading.term(index, "spell")
        run = spelled_run(self._reading, announced.end if announced else index)
        if run is None:
            return None
        self._budget.spend(_STEPS_PER_CHARACTER * (run.end - run.start))
        letters = spelled_letters(self._station.name)
        if run.letters.startswith(letters) and len(letters) >= _SHORTEST_NAME:
            return MatchItem("spelled", "right", index, run.ends[len(letters) - 1])
        if not announced:
            return None
        opening = run.letters[: len(self.call_sign)]
        if self.call_sign and OSA.normalized_similarity(opening, self.call_sign) > _LIKE_CALL_SIGN:
            return MatchItem("repeat", "", index, announced.end)
        return MatchItem("spelled", "wrong", index, run.end)

    def _after_radio(self, index: int) -> int:
        """Skip "Radio" after a shore station's name: the sources call a coast station with and without it."""
        is_radio = index < self._reading.size and self._reading.tokens[index].word == "radio"
        if is_radio and self._station and self._station.is_shore:
            return index + 1
        return index

    def _after_area(self, index: int) -> int:
        """Skip the area that ALL STATIONS is narrowed to: "im Bereich Rhein-km 520"."""
        reading = self._reading
        if reading.term(index, "area"):
            for end in range(index + 1, min(index + _LONGEST_AREA, reading.size) + 1):
                if reading.term(end, "all-stations") or self.is_fixed_word(end) or times_item(reading, end):
                    return end
        return index

    def _unknown_item(self, index: int) -> MatchItem | None:
        reading = self._reading
        if self.is_fixed_word(index):
            return None
        if other := self._repeated_name(index):
            return other
        if next(code_runs(reading, index, self.call_sign), None):
            return MatchItem("code", "", index, index)
        if reading.term(index, "small", "identity-label", "closing", "km", "clock", "position-label"):
            return None
        if not reading.term(index, "shore") and self._is_known_word(index):
            return MatchItem("stray", "known", index, index + 1)
        return MatchItem("stray", "unknown", index, index + 1)

    def _is_known_word(self, index: int) -> bool:
        token = self._reading.tokens[index]
        if token.compound:
            word = token.compound
        elif len(token.raw) >= _MENDED_STRAY_FROM:
            word = token.word
        else:
            word = token.raw
        return speller().knows(word) or bool(lexicon().wildcards.matching(word))

    def _repeated_name(self, start: int) -> MatchItem | None:
        """Read words that are said twice in a row: where a name belongs, they are one."""
        reading = self._reading
        for end in range(start + 1, min(start + _LONGEST_NAME, reading.size) + 1):
            if self.is_fixed_word(end - 1) or reading.tokens[end - 1].times:
                break
            ship_type = reading.term(end, "ship-type")
            again = ship_type.end if ship_type else end
            if again >= reading.size or reading.tokens[again].raw != reading.tokens[start].raw:
                continue
            key = self._key(start, end)
            after = again + end - start
            if key != self._key(again, after) or not any(map(self._may_be_name, range(start, end))):
                continue
            holds_right_name = any(index in self.names for index in range(start + 1, end))
            spells_code = reading.term(start, "letter") and reading.digits(after)
            if holds_right_name or spells_code:
                return None
            return MatchItem("other", key, start, end)
        return None

    def _may_be_name(self, index: int) -> bool:
        token = self._reading.tokens[index]
        if token.digits or len(token.raw) < _SHORTEST_NAME:
            return False
        return not self._reading.term(index, "small", "outcry")

    def _key(self, start: int, end: int) -> str:
        return " ".join([token.raw for token in self._reading.tokens[start:end]])
