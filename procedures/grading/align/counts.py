"""Candidates for a head count, a channel, and numbers that have no label."""

from collections.abc import Iterator
from functools import cached_property

from procedures.grading.align.match import Certainty, Match
from procedures.grading.align.values import UNITS, ValueFinder, is_clock_time, normal_value
from procedures.text.reading import Term
from procedures.text.tokens import Gap

# Lengths, in digits.
_LONGEST_CHANNEL = 4
_LONGEST_COUNT = 4
_LONGEST_COUNT_AFTER_LABEL = 3
_LONGEST_COUNT_AFTER_WE_ARE = 2
_LONG_GROUP = 4
_OWN_NUMBER_AFTER_LONG_GROUP = 3

_SUBSET_WITHIN = 4  # tokens
_DSC_CHANNEL = "70"
_LABELLED_KINDS = {"persons": "persons", "on-board": "persons", "some-persons": "some-persons"}

# Scores. A number with its own noun after it is a better reading than one after a label.
_AFTER_LABEL = -0.6
_AFTER_WE_ARE = -0.1
_SUBSET = 0.5
_BOTH_CHANNELS = 3.0
_SUBSET_INSIDE_RUN = -0.5
_EXPECTED_NUMBER = 3.0
_TIME_OPENING_RUN = 1.0
_TIME_ENDING_RUN = -0.5
_WHOLE_NUMBER = 0.0
_COUNT_ENDING_RUN = -0.5
_NUMBER_ENDING_RUN = -1.5
_UNEXPLAINED_RUN = -0.1
_UNEXPLAINED_REST = -6.0


class CountFinder(ValueFinder):
    """Finds head counts, channels and bare numbers. A match of kind "count" is a number that is no fact of the task."""

    def matches(self) -> Iterator[Match]:
        """Yield every candidate."""
        for label, _, end, said in self._numbers_after("channel"):
            if len(said) <= _LONGEST_CHANNEL:
                yield self._fact("channel", label.start, end, normal_value("channel", said))
        if self._task.call_type.quotes_mayday:
            yield from self._channels_beside_dsc()
        for term in self._reading.terms("party"):
            yield self._fact("persons", term.start, term.end, term.value)
        yield from self._labelled_head_counts()
        for start, end, said in self._reading.short_numbers:
            if match := self._head_count(start, end, said):
                yield match
        for start, token in enumerate(self._reading.tokens):
            if token.digits:
                yield from self._bare_numbers(start)

    def _channels_beside_dsc(self) -> Iterator[Match]:
        """Read "channel 70 and 16" as the channel on which the voice was heard."""
        reading = self._reading
        for label, _, first_end, first in self._numbers_after("channel"):
            second_start = reading.skip(first_end, "plus", "small", "channel", "identity-label")
            for end, second in reading.numbers_from(second_start):
                spoken = {first, second} - {_DSC_CHANNEL}
                if len(spoken) == 1 and first != second:
                    match = self._fact("channel", label.start, end, normal_value("channel", spoken.pop()))
                    match.score += _BOTH_CHANNELS
                    yield match

    def _labelled_head_counts(self) -> Iterator[Match]:
        reading = self._reading
        for tag, kind in _LABELLED_KINDS.items():
            for label, start, end, said in self._numbers_after(tag):
                if len(said) > _LONGEST_COUNT_AFTER_LABEL or not self._belongs_to(label, start, end):
                    continue
                if self._is_label_of_subset(label, start):
                    yield Match("count", label.start, end, _SUBSET)
                elif kind == "persons" or (said.isdigit() and reading.tokens[start].separator.strip() == ":"):
                    match = self._fact(kind, label.start, end, normal_value("persons", said))
                    match.score += _AFTER_LABEL
                    yield match
        for label, start, end, said in self._numbers_after("we-are"):
            before_unknown_word = reading.gap(end) <= Gap.SPACE and not reading.has_meaning(end)
            if len(said) > _LONGEST_COUNT_AFTER_WE_ARE or before_unknown_word:
                continue
            if self._belongs_to(label, start, end):
                match = self._fact("persons", label.start, end, normal_value("persons", said), Certainty.GUESSED)
                match.score += _AFTER_WE_ARE
                yield match

    def _is_label_of_subset(self, label: Term, number: int) -> bool:
        """Tell "injured persons: one" from "one is injured persons on board five"."""
        reading = self._reading
        subset = reading.term_before(label.start, "subset")
        if subset is None or reading.gap(label.start) > Gap.SPACE:
            return False
        return reading.gap(subset.start) > Gap.SPACE or not reading.term_before(number, "on-board")

    def _belongs_to(self, label: Term, start: int, end: int) -> bool:
        """Return whether a number is in its label's sentence and counts nothing else."""
        reading = self._reading
        if Gap.STOP in (reading.gap(start), reading.gap(label.end)):
            return False
        # In "two persons on board, three liferafts", the label has its number already.
        has_number = reading.digits(reading.skip_back(label.start, "persons", most=1) - 1)
        if has_number and reading.gap(start) == Gap.PAUSE and reading.gap(end) <= Gap.SPACE and end < reading.size:
            return reading.term(end, "closing") is not None
        # "7 persons on board, 5 of them injured"
        if reading.gap(end) <= Gap.SPACE and reading.term(end, "of-them"):
            return False
        return reading.gap(end) > Gap.SPACE or not reading.term(end, *UNITS, "clock", "subset", "km")

    def _head_count(self, start: int, end: int, said: str) -> Match | None:
        """Read a number before a noun for people or before "on board"."""
        reading = self._reading
        if len(said) > _LONGEST_COUNT or not said.isdigit() or reading.gap(end) == Gap.STOP:
            return None
        noun = reading.term(end, "persons", "some-persons")
        after_noun = noun.end if noun else end
        on_board = self._on_board_at(after_noun)
        if not (noun or on_board):
            return None
        value = normal_value("persons", said)
        if reading.is_fraction(start) and value != self._expected.get("persons"):
            return None
        last = on_board.end if on_board else after_noun
        if self._is_subset(start, last, whole_crew=bool(on_board) and value != "1"):
            return self._subset(start, after_noun)
        if noun and not reading.term(end, "persons"):
            return self._fact("some-persons", start, last, value)
        if on_board or reading.term_before(reading.skip_back(start, "label-filler"), "on-board", "we-are"):
            certainty = Certainty.PLAIN
        elif value == "1":
            certainty = Certainty.ASIDE
        else:
            certainty = Certainty.LIKELY
        return self._fact("persons", start, last, value, certainty)

    def _on_board_at(self, index: int) -> Term | None:
        reading = self._reading
        if reading.gap(index) <= Gap.SPACE:
            after_filler = reading.term(reading.skip(index, "label-filler", most=1), "on-board")
            if after_filler:
                return after_filler
        return reading.term(index, "on-board")

    def _is_subset(self, start: int, end: int, *, whole_crew: bool) -> bool:
        """Return whether the people counted here are only some of those on board."""
        reading = self._reading
        if reading.term_before(start, "subset-before") and reading.gap(start) <= Gap.SPACE:
            return True
        reach = 1 if whole_crew else _SUBSET_WITHIN
        for index in range(end, end + reach):
            if reading.gap(index) > Gap.SPACE or reading.digits(index):
                break
            if reading.term(index, "subset"):
                return True
            if not (reading.is_small(index) or reading.term(index, "degree-word")):
                break
        return False

    def _subset(self, start: int, end: int) -> Match | None:
        reading = self._reading
        glued_to_digits = reading.gap(start) == Gap.NONE and reading.digits(start - 1)
        if reading.is_fraction(start) or glued_to_digits:
            return None
        score = _SUBSET_INSIDE_RUN if reading.continues_number(start) else _SUBSET
        return Match("count", start, end, score)

    def _bare_numbers(self, start: int) -> Iterator[Match]:
        """Yield the numbers with no label that start here."""
        reading = self._reading
        opens_run = not reading.continues_number(start)
        is_fraction = reading.is_fraction(start)
        linked = bool(reading.term_before(start, "repeat", "correction", "or"))
        reached = start
        for end, said in reading.numbers_from(start):
            if reading.continues_number(end - 1) or end == start + 1:
                reached = end
            if is_fraction or self._is_local_time(start, end):
                break
            score = self._bare_score(start, end, said, opens_run=opens_run, linked=linked)
            if score is not None:
                yield Match("number", start, end, score, said)
        # As a last resort, the rest of a run that nothing else explains.
        if opens_run or len(reading.digits(start - 1)) >= _LONG_GROUP:
            score = _UNEXPLAINED_RUN if opens_run else _UNEXPLAINED_REST
            yield Match("count", start, max(self._run_ends[reached], start + 1), score)

    def _is_local_time(self, start: int, end: int) -> bool:
        """Without its label, a local time would pass for UTC."""
        if not self._has_local_time:
            return False
        reading = self._reading
        labels = (reading.skip_back(start, "label-filler"), reading.skip(end, "clock"))
        return any(reading.term_before(index, "local-time") for index in labels)

    @cached_property
    def _has_local_time(self) -> bool:
        return bool(self._reading.terms("local-time"))

    @cached_property
    def _run_ends(self) -> list[int]:
        """For each token, the first from there on that does not go on with the digits before it."""
        ends = list(range(self._reading.size + 1))
        for index in reversed(range(self._reading.size)):
            if self._reading.continues_number(index):
                ends[index] = ends[index + 1]
        return ends

    def _bare_score(self, start: int, end: int, said: str, *, opens_run: bool, linked: bool) -> float | None:
        """Return a bare number's score. Inside a run of digits, one may only start for a good reason."""
        ends_run = self._run_ends[end] == end
        digits = said.replace(".", "")
        known = (self._expected.get("km"), self._expected.get("time"))
        if normal_value("km", said) in known or digits in known or (linked and said in self._expected.values()):
            return _EXPECTED_NUMBER
        if not (opens_run or ends_run):
            return None
        if "time" in self._expected and is_clock_time(digits):
            return _TIME_OPENING_RUN if opens_run else _TIME_ENDING_RUN
        if opens_run and (ends_run or linked):
            return _WHOLE_NUMBER
        if ends_run and self._stands_apart(start, end):
            if self._reading.term(end, "counted"):
                return _COUNT_ENDING_RUN
            return _NUMBER_ENDING_RUN
        return None

    def _stands_apart(self, start: int, end: int) -> bool:
        """Return whether the last digits of a run are a number of their own."""
        reading = self._reading
        previous = reading.tokens[start - 1]
        first = reading.tokens[start]
        if first.gap == Gap.NONE:
            return False
        goes_on = reading.gap(end) <= Gap.SPACE
        if goes_on and reading.term(end, "counted"):
            return True
        if len(previous.digits) >= _LONG_GROUP and len(first.digits) >= _OWN_NUMBER_AFTER_LONG_GROUP:
            return True
        if not goes_on or end != start + 1:
            return False
        names_a_thing = not reading.has_meaning(end) or bool(reading.term(end, "ship-type"))
        set_off = len(previous.digits) > 1 or first.gap > previous.gap or previous.raw.isdigit() != first.raw.isdigit()
        return names_a_thing and set_off
