"""The number of persons, where it is told in groups."""

from dataclasses import replace
from itertools import pairwise

from procedures.grading.align.match import UNREADABLE, Certainty, Match
from procedures.grading.judge.said import Said
from procedures.text.reading import Reading, Term
from procedures.text.tokens import Gap

# In tokens: "on deck and" may stand between two groups.
_JOINED_WITHIN = 4
# In tokens: "außer dem Skipper sind noch".
_APART_WITHIN = 6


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
        if everyone.certainty is Certainty.ASIDE and everyone.value != expected and _may_be_everyone(reading, parts[0]):
            return [replace(everyone, value=UNREADABLE, certainty=Certainty.LIKELY)]
        return [everyone]
    # Beside a total, the groups may be only some of it, but not more.
    if int(everyone.value) > int(totals[-1].value):
        return [*totals, replace(everyone, certainty=totals[-1].certainty)]
    return totals


def _may_be_everyone(reading: Reading, group: Said) -> bool:
    """Tell "4 adults", which may be meant as everyone, from "2 children", who are not alone on board."""
    return not any(reading.term(index, "minors") for index in range(group.start, group.end))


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
    """Count those who are named without a number: "my wife, myself and 3 crew", "2 Gäste und ich"."""
    named = _named_before(reading, parts[0].start) + _named_after(reading, parts[-1].end)
    if reading.term_before(parts[0].start, "i-with"):
        return named + 1
    for link in reading.terms("apart-from"):
        is_near = parts[0].start - _APART_WITHIN <= link.start <= parts[-1].end
        if is_near and reading.term(reading.skip(link.end, "article"), "one-person"):
            return named + 1
    return named


def _named_before(reading: Reading, index: int) -> int:
    plus = reading.term_before(index, "plus")
    person = plus and reading.term_before(plus.start, "one-person")
    named = 0
    while person and not reading.digits(person.start - 1):
        named += 1
        start = reading.skip_back(person.start, "article", most=1)
        plus = reading.term_before(start, "plus")
        if plus:
            person = reading.term_before(plus.start, "one-person")
        elif reading.gap(start) == Gap.PAUSE:
            person = _listed_before(reading, start)
        else:
            person = None
    return named


def _listed_before(reading: Reading, comma: int) -> Term | None:
    """Return the person before a comma, unless it ends a clause, as in "helft mir, meine Frau und"."""
    person = reading.term_before(comma, "one-person")
    if person is None:
        return None
    start = reading.skip_back(person.start, "article", most=1)
    opens_list = reading.gap(start) > Gap.SPACE or reading.term_before(start, "we-are", "on-board") is not None
    return person if opens_list else None


def _named_after(reading: Reading, index: int) -> int:
    if _is_one_after(reading, index):
        return 1
    # "2 Kinder, meine Frau und ich"
    person = reading.term(reading.skip(index, "article"), "one-person")
    if person and reading.gap(index) == Gap.PAUSE and _is_one_after(reading, person.end):
        return 2
    return 0


def _is_one_after(reading: Reading, index: int) -> bool:
    plus = reading.term(index, "plus")
    person = plus and reading.term(reading.skip(plus.end, "article"), "one-person")
    if not (plus and person):
        return False
    # In "3 Personen und ich brauche Hilfe", a new clause begins.
    ends_clause = reading.gap(person.end) > Gap.SPACE or reading.term(person.end, "on-board", "closing") is not None
    return ends_clause or plus.value == "besides"
