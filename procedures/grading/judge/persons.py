"""The number of persons, where it is told in groups."""

from dataclasses import replace
from itertools import pairwise

from procedures.grading.align.match import Certainty, Match
from procedures.grading.judge.said import Said
from procedures.text.reading import Reading
from procedures.text.tokens import Gap

# In tokens: "on deck and" may stand between two groups.
_JOINED_WITHIN = 4


def with_sum(reading: Reading, counts: list[Said], groups: list[Said], expected: str | None) -> list[Said]:
    """Return the head counts, with those that are only parts replaced by their sum.

    `groups` are adults, children or passengers. A crew is a group beside them, and otherwise everyone.
    """
    if not all(count.value.isdigit() for count in counts):
        return counts
    parts = _parts(reading, counts, groups)
    totals = [count for count in counts if count not in parts and count.certainty < Certainty.ASIDE]
    if not parts:
        return _sum_by_place(reading, counts, expected) or counts
    everyone = _sum_of(parts, _unnumbered(reading, parts))
    if not totals:
        return [everyone]
    # Beside a total, the groups may be only some of it, but not more.
    if int(everyone.value) > int(totals[-1].value):
        return [*totals, replace(everyone, certainty=totals[-1].certainty)]
    return totals


def _parts(reading: Reading, counts: list[Said], groups: list[Said]) -> list[Said]:
    """Return the groups and the counts that stand beside them as one more. Of a repeated group, the last stands."""
    parts = list(groups)
    for count in counts:
        is_crew = any(reading.term(index, "crew") for index in range(count.start, count.end))
        is_joined = any(_are_joined(reading, count, group) for group in groups)
        if (groups and is_crew) or is_joined or _unnumbered(reading, [count]):
            parts.append(count)
    parts.sort(key=lambda part: part.start)
    last_of_noun = {_noun(reading, part): part for part in parts}
    return sorted(last_of_noun.values(), key=lambda part: part.start)


def _sum_by_place(reading: Reading, counts: list[Said], expected: str | None) -> list[Said]:
    """Add "3 persons on deck and 2 persons below". Those elsewhere need not count, so only the right sum is taken."""
    if len(counts) <= 1:
        return []
    if not all(_are_joined(reading, first, second) for first, second in pairwise(counts)):
        return []
    everyone = _sum_of(counts, 0)
    return [everyone] if everyone.value == expected else []


def _sum_of(parts: list[Said], unnumbered: int) -> Said:
    total = sum(int(part.value) for part in parts) + unnumbered
    # "Zwei Kinder" alone says nothing about the others.
    certainty = Certainty.LIKELY if len(parts) + unnumbered > 1 else Certainty.ASIDE
    return Said("persons", str(total), Match("persons", parts[0].start, parts[-1].end, 0), certainty, None)


def _are_joined(reading: Reading, one: Said, other: Said) -> bool:
    between = range(min(one.end, other.end), max(one.start, other.start))
    if len(between) > _JOINED_WITHIN or any(reading.digits(index) for index in between):
        return False
    return bool(between) and reading.term_before(between.stop, "plus") is not None


def _noun(reading: Reading, count: Said) -> str:
    for index in range(count.start, count.end):
        if reading.term(index, "persons", "some-persons"):
            return reading.tokens[index].word
    return ""


def _unnumbered(reading: Reading, parts: list[Said]) -> int:
    """Count those who are named without a number: "skipper and 3 crew", "2 Gäste und ich", "and a child"."""
    before = reading.term_before(parts[0].start, "plus")
    unnumbered = 0
    if before and reading.term_before(before.start, "one-person"):
        unnumbered += 1
    if _is_one_after(reading, parts[-1].end):
        unnumbered += 1
    return unnumbered


def _is_one_after(reading: Reading, index: int) -> bool:
    plus = reading.term(index, "plus")
    person = plus and reading.term(reading.skip(plus.end, "article"), "one-person")
    if not (plus and person):
        return False
    # In "3 Personen und ich brauche Hilfe", a new clause begins.
    ends_clause = reading.gap(person.end) > Gap.SPACE or reading.term(person.end, "on-board", "closing") is not None
    return ends_clause or plus.value == "besides"
