"""Reading a station's identity: ship type, name, call sign and MMSI, right or wrong."""

from collections.abc import Iterator

from procedures.grading.align.codes import code_runs, read_codes
from procedures.grading.align.identity_items import LINKS, ItemReader
from procedures.grading.align.match import Items, MatchItem
from procedures.model.facts import Station
from procedures.text.names import Likeness
from procedures.text.reading import Reading

CODES = ("call-sign", "mmsi")
MOST_STRAYS = 3
_MOST_ITEMS = 22
_MOST_FILLERS = 5  # "and my MMSI number is"
_STEPS_PER_ITEM = 5
_STEPS_PER_CODE_RUN = 12
_COMPARISONS_PER_STEP = 5


class IdentityReader:
    """Strings the items that `ItemReader` reads together into identities."""

    def __init__(self, reading: Reading, station: Station | None) -> None:
        self._reading = reading
        self._station = station
        self._budget = reading.budget
        self._reader = ItemReader(reading, station)
        self.names = self._reader.names
        self._identities: dict[int, list[Items]] = {}
        self._codes: dict[int, list[Items]] = {}

    def identities(self, start: int) -> list[Items]:
        """Return every identity that starts here, shortest first, or none if the budget is used up."""
        if self._budget.is_used_up:
            return []
        if start not in self._identities:
            self._identities[start] = self._complete_identities(start)
        return self._identities[start]

    def _complete_identities(self, start: int) -> list[Items]:
        if not self._may_open(start):
            return []
        found = list(self._read(start))
        if not self._budget.spend(len(found) ** 2 // _COMPARISONS_PER_STEP):
            return []
        return [items for place, items in enumerate(found) if not self._stops_short(items, found[place + 1 :])]

    def _stops_short(self, items: Items, longer: list[Items]) -> bool:
        """Return whether an identity ends just before its own name, or before or inside its right code."""
        last = items[-1]
        count = len(items)
        right_codes = self._reader.right_codes
        for other in longer:
            goes_on = len(other) > count and other[count - 1] == last
            if goes_on:
                item = other[count]
            else:
                # Another reading of a code has this item in the place of the last.
                item = other[:count][-1]
            if goes_on and last.kind == "type" and item.kind == "name":
                return True
            if item.kind in CODES:
                if item.value in right_codes and item.start <= last.end < item.end:
                    return last.value not in (self._reader.call_sign, self._reader.mmsi)
            elif goes_on:
                break
        return False

    def _may_open(self, index: int) -> bool:
        if index >= self._reading.size:
            return False
        item = self._reader.item_at(index)
        if item is None or item.kind in LINKS or item.kind == "spelled":
            return False
        if item.kind == "code":
            inside_run = self._reading.digits(index - 1) or self._reading.term_before(index, "letter")
            return item.value == "exact" or not inside_run
        return item.kind != "stray" or item.value == "unknown"

    def _read(self, start: int) -> Iterator[Items]:
        """Yield the items from `start` up to each place where an identity may end."""
        items: Items = ()
        index = start
        fillers = 0
        while index < self._reading.size and len(items) < _MOST_ITEMS and fillers <= _MOST_FILLERS:
            if not self._budget.spend(_STEPS_PER_ITEM):
                return
            item = self._reader.item_at(index, items)
            if item is None:
                filler = self._reading.term(index, "identity-label", "small")
                if filler is None or self._reader.is_fixed_word(index):
                    return
                index = filler.end
                fillers += 1
                continue
            if _belongs_to_message(item, items) or self._is_another_ship(item, items):
                return
            if item.kind == "code":
                readings = [items + codes for codes in self._codes_at(index)]
                yield from readings
                items = readings[-1]
            else:
                if item.kind == "stray" and fillers:
                    item = item._replace(value="aside")
                items = (*items, item)
                if _ends_in_too_many_strays(items):
                    return
                if _may_end(items):
                    yield items
            index = items[-1].end
            fillers = 0

    def _is_another_ship(self, item: MatchItem, before: Items) -> bool:
        """Return whether this is the type in "Franconia, ein Schubverband folgt", where the name has ended."""
        has_name = any(earlier.kind == "name" for earlier in before)
        has_article = self._reading.term_before(item.start, "other-traffic", "article") is not None
        return item.kind == "type" and has_name and has_article and item.end not in self._reader.names

    def _codes_at(self, start: int) -> list[Items]:
        """Return the call signs and MMSIs of each run that starts here, shortest first."""
        if start not in self._codes:
            readings = []
            for end, said in code_runs(self._reading, start, self._reader.call_sign):
                self._budget.spend(_STEPS_PER_CODE_RUN + len(said))
                readings.append(self._codes_of(start, end, said))
                if self._name_begins_again(end, said):
                    break
            self._codes[start] = readings
        return self._codes[start]

    def _name_begins_again(self, index: int, said: str) -> bool:
        """Return whether the name follows a run, and the run is not on its way to the right code."""
        name = self.names.get(index)
        if name is None or name.likeness != Likeness.EXACT:
            return False
        return not any(code != said and code.startswith(said) for code in self._reader.right_codes)

    def _codes_of(self, start: int, end: int, said: str) -> Items:
        codes = read_codes(said, self._reader.call_sign, self._reader.mmsi)
        labelled_mmsi = start > 0 and self._reading.tokens[start - 1].word == "mmsi"
        if labelled_mmsi and len(codes) == 1 and said.isdigit():
            return (MatchItem("mmsi", said, start, end),)
        return tuple(MatchItem(code.kind, code.value, start, end) for code in codes)


def _belongs_to_message(item: MatchItem, before: Items) -> bool:
    if item.kind == "stray":
        return len(before) > 1 and before[-1].kind in CODES
    if item.kind == "type" and item.value != "right":
        # Another kind of ship, some way into a sentence, is one that the message talks about.
        return any(earlier.value == "aside" for earlier in before)
    return False


def _ends_in_too_many_strays(items: Items) -> bool:
    return len(items) > MOST_STRAYS and all(item.kind == "stray" for item in items[-MOST_STRAYS - 1 :])


def _may_end(items: Items) -> bool:
    last = items[-1]
    if last.kind in LINKS or (last.kind == "stray" and last.value in ("known", "aside")):
        return False
    if last.kind == "times":
        return len(items) > 1
    if last.kind == "spelled":
        return True
    kinds = [item.kind for item in items]
    first_code = next((place for place, kind in enumerate(kinds) if kind in CODES), None)
    if first_code is None or not any(kind in ("name", "other", "stray") for kind in kinds[:first_code]):
        return True
    # After name and call sign, a further name belongs to the message, unless it is a correction or a repeat.
    return last.kind in ("name", "other") and any(kind in LINKS for kind in kinds[first_code:])
