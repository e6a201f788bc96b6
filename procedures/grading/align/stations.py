"""Candidates for the parts that name a station, and what each is worth."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rapidfuzz.distance import OSA

from procedures.grading.align.codes import EXACT, read_codes
from procedures.grading.align.fixed_words import PROPER_THIS_IS, repeats
from procedures.grading.align.identity import CODES, MOST_STRAYS, IdentityReader
from procedures.grading.align.identity_items import LINKS
from procedures.grading.align.match import Items, Match, MatchItem
from procedures.model.facts import Station
from procedures.model.rulebook import Part
from procedures.text.reading import Reading
from procedures.text.tokens import fold

# Where a station is sought in a message, in tokens.
_BEFORE_PHRASE = 5
_BEFORE_CODE = 3
_CODE_FROM_DIGITS = 4

_LIKE_NAME = 0.6
_STEPS_PER_IDENTITY = 6

# Scores of a whole identity.
_CANDIDATE_ABOVE = -2.0
_DUE_NAME = 3.0
_FURTHER_NAME = 0.8
_OTHER_NAME = 1.5
_MOST_OTHER_NAMES = 3
_ALL_AS_ADDRESSEE = 1.0
_ALL_ELSEWHERE = -6.0
_TOO_FEW_NAMES = -2.0
_NOT_DEMANDED = -0.5
_WITHOUT_OPENING = -1.0
_OPENING_MAYDAY = 2.5
_OTHER_OPENING = 1.0
_PER_OPENING_WORD = 0.1
# A lone unknown word after the opening is taken for the name, since nothing else belongs there.
_STRAY_AFTER_OPENING = 0.6

# Scores of single items.
_BY_KIND = {"times": 0.3, "spelled": 2.0}
_MISTYPED_NAME = -0.2
_BY_TYPE = {"any": 0.1, "right": 1.2}
_OTHER_TYPE = 0.8
_RIGHT_CODE_FIRST = -0.3
_WRONG_CODE_FIRST = -2.2
_CODE_ALIKE_FROM = 3.2
_SECOND_CODE_AT_MOST = -1.5
_ANNOUNCED_CODE_AT_LEAST = 2.0
# Just under the cost of a loose word: a stray joins a station only where it closes a gap.
_STRAY = -0.55
_STRAY_LIKE_NAME = 1.0
_STRAY_IN_PLACE_OF_NAME = 0.3


class _Count(NamedTuple):
    names: int
    everyone: int
    others: int


class StationFinder(IdentityReader):
    """Finds and scores the identities that may be one station's."""

    def __init__(self, reading: Reading, station: Station | None) -> None:
        super().__init__(reading, station)
        self._tallies: dict[Items, tuple[_Count, float]] = {(): (_Count(0, 0, 0), 0.0)}

    def matches(self, number: int, part: Part, signal_runs: Sequence[Items]) -> Iterator[Match]:
        """Yield the candidates for a part. `number` is its place in the rulebook."""
        # A lead-in may name the casualty before its MAYDAY does.
        opened = [run[-1].end for run in signal_runs if part.opens_with == "note" and run[-1].end in self.names]
        for start in self._starts(part, signal_runs):
            if opened and start < opened[-1]:
                continue
            for items in self.identities(start):
                score = self._score(items, part)
                if part.opens_with == "error":
                    score += _WITHOUT_OPENING
                if score > _CANDIDATE_ABOVE:
                    yield Match("station", start, items[-1].end, score, part=number, items=items)
        if part.opens_with:
            for run in signal_runs:
                yield from self._opened(number, part, run)

    def _starts(self, part: Part, signal_runs: Sequence[Items]) -> list[int]:
        """Return where to look. The right name is sought everywhere, any other only where a name belongs."""
        reading = self._reading
        inside_repeats = set()
        if part.in_call:
            starts = set(self._places_in_call(part, signal_runs))
            inside_repeats = {found.end for found in self.names.values()}
        else:
            starts = set(self._places_in_message(part))
        signal_words: set[int] = set()
        for run in signal_runs:
            signal_words.update(index for index in range(run[0].start, run[-1].end) if not reading.tokens[index].times)
        for name in self.names.keys() - inside_repeats:
            starts.add(name)
            # A ship type and some stray words may stand before it.
            for start in range(name - 1, name - MOST_STRAYS - 2, -1):
                if start in signal_words or (reading.term_before(start + 1, "this-is") and start + 1 < name):
                    break
                starts.add(start)
        stop = self._end_of_call() if part.in_call and not part.anywhere else reading.size
        return sorted(start for start in starts - inside_repeats if 0 <= start < stop)

    def _end_of_call(self) -> int:
        """Return where a set phrase ends the call. A station that is named before it may be named again after it."""
        for phrase in self._reading.terms("phrase"):
            if phrase.value != "other" and any(start < phrase.start for start in self.names):
                return phrase.start
        return self._reading.size

    def _places_in_call(self, part: Part, signal_runs: Sequence[Items]) -> Iterator[int]:
        reading = self._reading
        introductions = reading.terms("this-is")
        proper = [term for term in introductions if term.value in PROPER_THIS_IS]
        signals_until = proper[0].start if proper else reading.size
        after_signal = [0, *(run[-1].end for run in signal_runs if run[-1].end <= signals_until)]
        if part.who != "own":
            landmarks = after_signal
            for term in reading.terms("all-stations"):
                yield from (term.start - 1, term.start)
        elif proper:
            landmarks = [term.end for term in proper]
        else:
            landmarks = [term.end for term in introductions] + after_signal
        for landmark in landmarks:
            yield from (landmark, landmark + 1, reading.skip(landmark, "small", "identity-label"))

    def _places_in_message(self, part: Part) -> Iterator[int]:
        reading = self._reading
        yield from (found.end for found in self.names.values() if reading.term(found.end, "ship-type"))
        if part.opens_with == "error":
            return
        yield from (term.start for term in reading.terms("ship-type"))
        for tag in ("clock", "phrase", "this-is"):
            yield from (term.end for term in reading.terms(tag))
        for term in reading.terms("phrase"):
            yield from range(term.start - _BEFORE_PHRASE, term.start)
        for index, token in enumerate(reading.tokens):
            if len(token.digits) >= _CODE_FROM_DIGITS or reading.term(index, "letter"):
                yield from range(index - _BEFORE_CODE, index + 1)

    def _opened(self, number: int, part: Part, run: Items) -> Iterator[Match]:
        """Yield the identities after the MAYDAY that opens a message."""
        reading = self._reading
        start = run[0].start
        after = run[-1].end
        has_mayday = any(item.value == "mayday" for item in run)
        bonus = _OPENING_MAYDAY if has_mayday else _OTHER_OPENING
        bonus += len(run) * _PER_OPENING_WORD
        opening = tuple(MatchItem("opening", item.value, item.start, item.end) for item in run)
        if part.opens_with == "error":
            yield Match("station", start, after, bonus, part=number, items=opening)
        this_is = reading.term(after, "this-is")
        if this_is and this_is.value in PROPER_THIS_IS:
            opening = (*opening, MatchItem("this-is", this_is.value, after, this_is.end))
            after = this_is.end
        for first in range(after, reading.skip(after, "this-is", "small", "identity-label") + 1):
            for items in self.identities(first):
                score = bonus + self._score(items, part)
                if items[0].kind == "stray":
                    score += _STRAY_AFTER_OPENING
                yield Match("station", start, items[-1].end, score, part=number, items=opening + items)

    def _score(self, items: Items, part: Part) -> float:
        self._budget.spend(_STEPS_PER_IDENTITY)
        count, score = self._tally(items)
        is_addressee = part.who == "to"
        names = count.names
        if is_addressee:
            names += count.everyone
        due = min(names, part.most or part.times)
        score += _DUE_NAME * due + _FURTHER_NAME * (names - due) + _OTHER_NAME * min(count.others, _MOST_OTHER_NAMES)
        if count.everyone:
            score += _ALL_AS_ADDRESSEE if is_addressee else _ALL_ELSEWHERE
        if 0 < names < (part.fewest or part.times):
            score += _TOO_FEW_NAMES
        if part.forbidden or part.missing == "ok":
            score += _NOT_DEMANDED
        return score

    def _tally(self, items: Items) -> tuple[_Count, float]:
        """Return how often each kind of name came, and what the other items are worth."""
        tally = self._tallies.get(items)
        if tally is None:
            self._budget.spend(len(items))
            before = items[:-1]
            last = items[-1]
            count, score = self._tally(before)
            if last.kind in ("name", "all", "other", "times"):
                count = _Count(repeats(items, "name"), repeats(items, "all"), repeats(items, "other"))
            tally = (count, score + self._item_score(last, before))
            self._tallies[items] = tally
        return tally

    def _item_score(self, item: MatchItem, before: Items) -> float:
        if item.kind == "stray":
            return self._stray_score(item, before)
        if item.kind == "type":
            return _BY_TYPE.get(item.value, _OTHER_TYPE)
        if item.kind in CODES:
            return self._code_score(item, before)
        if item.value in ("TYPO", "DOUBTFUL"):
            return _MISTYPED_NAME
        return _BY_KIND.get(item.kind, 0.0)

    def _code_score(self, item: MatchItem, before: Items) -> float:
        code = read_codes(item.value, self._reader.call_sign, self._reader.mmsi)[0]
        if not before:
            if code.score == EXACT:
                return code.score + _RIGHT_CODE_FIRST
            return code.score + _WRONG_CODE_FIRST
        # Whatever number follows a complete identity is not a second try at it.
        is_second = before[-1].kind in CODES and any(earlier.kind == item.kind for earlier in before)
        if is_second and code.score < _CODE_ALIKE_FROM:
            return min(code.score, _SECOND_CODE_AT_MOST)
        if before[-1].kind in LINKS or code.kind != item.kind:
            return max(code.score, _ANNOUNCED_CODE_AT_LEAST)
        return code.score

    def _stray_score(self, stray: MatchItem, before: Items) -> float:
        if stray.value == "aside":
            return _STRAY
        if self._is_like_name(stray, before):
            return _STRAY_LIKE_NAME
        after_type = bool(before) and before[-1].kind == "type" and before[-1].value != "any"
        if stray.value == "number" or after_type:
            return _STRAY_IN_PLACE_OF_NAME
        return _STRAY

    def _is_like_name(self, stray: MatchItem, before: Items) -> bool:
        """Return whether a stray word is near the right name, was said before, or is a shore station's role."""
        reading = self._reading
        word = reading.tokens[stray.start].raw
        if self._station and OSA.normalized_similarity(word, fold(self._station.name)) >= _LIKE_NAME:
            return True
        if any(item.kind == "stray" and reading.tokens[item.start].raw == word for item in before):
            return True
        return bool(reading.term(stray.start, "shore")) and all(item.kind == "stray" for item in before)
