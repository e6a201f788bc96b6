"""The number of persons, where it is told in groups."""

from procedures.grading.align.match import Certainty, Match
from procedures.grading.judge.said import Said
from procedures.text.reading import Reading
from procedures.text.tokens import Gap

# In tokens: "on board" and an "and" may stand between two groups.
_JOINED_WITHIN = 3


def with_sum(reading: Reading, counts: list[Said], groups: list[Said]) -> list[Said]:
    """Return the head counts, with those that are only parts replaced by their sum.

    `groups` are adults, children or passengers. A crew is a group beside them, and otherwise everyone.
    """
    totals = [count for count in counts if count.certainty < Certainty.ASIDE]
    parts = [*groups, *(count for count in counts if _is_part(reading, count, [*groups, *counts], bool(groups)))]
    if not parts:
        return counts
    is_itemised = any(count not in parts for count in totals)
    if is_itemised and not any(count in parts for count in totals):
        return counts
    parts = _said_once(reading, sorted(parts, key=lambda part: part.start))
    unnumbered = _unnumbered(reading, parts)
    others = [count for count in counts if not parts[0].start <= count.start < parts[-1].end]
    if is_itemised:
        return others
    total = sum(int(part.value) for part in parts) + unnumbered
    certainty = Certainty.LIKELY if len(parts) + unnumbered > 1 else Certainty.ASIDE
    match = Match("persons", parts[0].start, parts[-1].end, 0)
    return [*(count for count in others if count not in totals), Said("persons", str(total), match, certainty, None)]


def _is_part(reading: Reading, count: Said, every: list[Said], has_groups: bool) -> bool:
    if not count.value.isdigit():
        return False
    if _unnumbered(reading, [count]):
        return True
    if has_groups and any(reading.term(index, "crew") for index in range(count.start, count.end + 1)):
        return True
    for other in every:
        first, second = sorted((count, other), key=lambda said: said.start)
        between = range(first.end, second.start)
        is_joined = len(between) <= _JOINED_WITHIN and any(reading.term(index, "plus") for index in between)
        if is_joined and _noun(reading, count) != _noun(reading, other) and other.kind != count.kind:
            return True
    return False


def _noun(reading: Reading, count: Said) -> str:
    for index in range(count.start, count.end):
        if reading.term(index, "persons", "some-persons"):
            return reading.tokens[index].word
    return ""


def _said_once(reading: Reading, parts: list[Said]) -> list[Said]:
    """Of a group that is repeated or corrected, the last count stands."""
    return sorted({_noun(reading, part): part for part in parts}.values(), key=lambda part: part.start)


def _unnumbered(reading: Reading, parts: list[Said]) -> int:
    """Count the one who is named without a number: "skipper and 3 crew", "2 Gäste und ich"."""
    before = reading.term_before(parts[0].start, "plus")
    if before and reading.term_before(before.start, "one-person"):
        return 1
    after = reading.term(parts[-1].end, "plus")
    if after is None:
        return 0
    person = reading.term(reading.skip(after.end, "article"), "one-person")
    if person is None:
        return 0
    # In "3 Personen und ich brauche Hilfe", a new clause begins.
    ends_clause = reading.gap(person.end) > Gap.SPACE or reading.term(person.end, "on-board", "closing")
    return 1 if ends_clause or after.value == "besides" else 0
