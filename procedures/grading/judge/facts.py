"""Position, time, channel and the number of persons."""

from collections.abc import Sequence

from procedures.grading.align.coordinates import is_impossible
from procedures.grading.align.match import UNREADABLE
from procedures.grading.align.times import LOCAL
from procedures.grading.align.values import TIME_DIGITS, is_clock_time
from procedures.grading.judge.case import Case
from procedures.grading.judge.comparison import Comparison, compare
from procedures.grading.judge.said import Said
from procedures.grading.judge.values import SaidValues, element_of
from procedures.model.result import Element
from procedures.model.rulebook import Part
from procedures.text.dictionary import is_real_word

# Without these a position is no position; the others only sharpen it.
_DEMANDED = ("km", "lat", "lon", "distance", "direction", "landmark", "place")
_POSITION_KINDS = (*_DEMANDED, "waterway", "heading")
# Values with at most this many tokens between them are quoted as one position.
_NEIGHBOUR_REACH = 2
# Two conflicting values with more tokens between them are quoted without those.
_LONGEST_QUOTED_GAP = 4
_MIDNIGHT = "2400"


def judge_position(case: Case, number: int, part: Part, values: SaidValues) -> None:
    """Judge the position: its kilometre, coordinates or landmark, and the waterway and heading."""
    wanted = case.alignment.expected
    kinds = [kind for kind in _POSITION_KINDS if wanted.get(kind)]
    if not kinds:
        return
    comparisons = {kind: compare(values.by_kind[kind], wanted[kind], demanded=kind in _DEMANDED) for kind in kinds}
    demanded = [kind for kind in kinds if kind in _DEMANDED]
    # A place name beside a kilometre or coordinates only adds to them.
    if "place" in demanded[1:]:
        demanded.remove("place")
    expected = case.wording.position()
    found = _said_of(comparisons, demanded)
    if not found:
        case.add(part.missing, "position", "missing", demanded[0], expected=expected)
        return
    case.places[number] = min(value.start for value in found)

    whole = _beside(found, _said_of(comparisons, kinds))
    for kind, comparison in comparisons.items():
        if comparison.outcome == "missing":
            if kind in demanded:
                _report_missing_piece(case, kind, comparisons, whole)
        elif comparison.outcome != "right":
            _report_wrong_piece(case, kind, comparison, whole)
        # A position read off wrongly is one mistake, however many of its pieces differ.
        if any(finding.element == "position" for finding in case.findings):
            return

    if not values.are_given(comparisons[demanded[0]].said):
        case.add("doubt", "position", "unclear", heard=case.quote(whole), expected=expected)
        return
    missing = [kind for kind in kinds if comparisons[kind].outcome == "missing"]
    if "waterway" in missing:
        case.add("note", "position", "missing", "waterway", heard=case.quote(whole), expected=expected)
    if "heading" in missing:
        case.add("note", "position", "missing", "heading", heard=case.quote(whole), expected=case.wording.heading())
    if any(value.match.has_odd_width for value in found):
        case.add("note", "position", "form", "zeros", heard=case.quote(whole), expected=expected)
    if "km" in comparisons:
        _judge_repeat(case, part, comparisons["km"], case.wording.position(with_heading=False))


def _said_of(comparisons: dict[str, Comparison], kinds: Sequence[str]) -> list[Said]:
    said: list[Said] = []
    for kind in kinds:
        said.extend(comparisons[kind].said)
    return said


def _report_missing_piece(case: Case, kind: str, comparisons: dict[str, Comparison], whole: Sequence[Said]) -> None:
    expected = case.wording.position()
    if kind == "direction":
        garbled = _garbled_word_after(case, comparisons["distance"])
        if garbled:
            case.add("doubt", "position", "unclear", heard=garbled, expected=expected)
            return
    case.add("error", "position", "missing", "part", heard=case.quote(whole), expected=expected)


def _report_wrong_piece(case: Case, kind: str, comparison: Comparison, whole: Sequence[Said]) -> None:
    if kind == "heading":
        _report(case, "position", comparison, case.wording.heading(), "heading")
        return
    if comparison.outcome == "wrong":
        without_heading = [value for value in whole if value.kind != "heading"]
        comparison = Comparison("wrong", _beside(comparison.said, without_heading))
    _report(case, "position", comparison, case.wording.position(with_heading=False))


def _garbled_word_after(case: Case, distance: Comparison) -> str | None:
    """Return the word after the distance, if it is no real word and so may be a mistyped direction."""
    if not distance.said:
        return None
    after = distance.said[0].end
    if after < case.reading.size and case.is_unexplained(after) and not is_real_word(case.reading.tokens[after].raw):
        return case.quote_between(after, after + 1)
    return None


def _beside(core: Sequence[Said], others: Sequence[Said]) -> list[Said]:
    """Return the first of the core values, with the others that stand next to it."""
    first = min(core, key=lambda value: value.start)
    group = [first]
    for value in sorted(others, key=lambda value: abs(value.start - first.start)):
        is_new_kind = all(member.kind != value.kind for member in group)
        if is_new_kind and any(_are_neighbours(value, member) for member in group):
            group.append(value)
    return group


def _are_neighbours(one: Said, other: Said) -> bool:
    return one.start - other.end <= _NEIGHBOUR_REACH and other.start - one.end <= _NEIGHBOUR_REACH


def judge_value(case: Case, number: int, part: Part, values: SaidValues) -> None:
    """Judge a time, a channel or a number of persons."""
    if not case.alignment.expected.get(part.element):
        return
    demanded = part.missing == "error"
    comparison = compare(
        values.by_kind[part.element],
        case.alignment.expected[part.element],
        demanded=demanded,
        among_others=part.among_others,
    )
    expected = case.wording.value(part.element)
    if comparison.outcome == "missing":
        if part.element == "time" and (in_words := _time_in_words(case)):
            case.add(part.missing, "time", "form", "digits", heard=in_words, expected=expected)
            return
        reason = "demanded" if demanded else ""
        case.add(part.missing, part.element, "missing", reason, expected=expected)
        return
    case.places[number] = comparison.said[0].start
    if comparison.outcome == "right" and part.element == "persons" and not values.are_given(comparison.said):
        case.add("doubt", "persons", "unclear", heard=case.quote(comparison.said), expected=expected)
    elif comparison.outcome == "right":
        _judge_repeat(case, part, comparison, expected)
    else:
        reason = "local" if comparison.said[0].value.endswith(LOCAL) else ""
        _report(case, part.element, comparison, expected, reason)


def _time_in_words(case: Case) -> str | None:
    """Return a time that is told as in "halb acht" or "quarter past nine"."""
    for term in case.reading.terms("worded-time"):
        if case.reading.digits(term.end):
            return case.quote_between(term.start, term.end + 1)
    return None


def judge_further_values(case: Case, values: SaidValues) -> None:
    """Judge a date, a course and a speed. No call type demands them, so leaving one out is a note."""
    for kind in ("date", "course", "speed"):
        if kind not in case.alignment.expected:
            continue
        comparison = compare(values.by_kind[kind], case.alignment.expected[kind], demanded=False)
        expected = case.wording.further_value(kind)
        if comparison.outcome == "missing":
            case.add("note", element_of(kind), "missing", "agreed", expected=expected)
        elif comparison.outcome != "right":
            _report(case, element_of(kind), comparison, expected, "agreed")


def judge_impossible_values(case: Case, values: SaidValues) -> None:
    """Report a coordinate or a time that cannot exist, whatever the task says."""
    for kind in ("lat", "lon", "time"):
        said = values.by_kind[kind]
        if not said or case.has_error(element_of(kind)):
            continue
        # Earlier ones may be slips that were put right.
        first = max((number for number, value in enumerate(said) if value.link == "correction"), default=0)
        impossible = [value for value in said[first:] if _is_impossible(value)]
        if impossible:
            case.add("error", element_of(kind), "wrong", "impossible", heard=case.quote(impossible[:1]))


def _is_impossible(value: Said) -> bool:
    if value.value == UNREADABLE:
        return False
    if value.kind != "time":
        return is_impossible(value.kind, value.value)
    digits = value.value.removesuffix(LOCAL)
    is_labelled = value.match.kind == "time"
    return is_labelled and len(digits) == TIME_DIGITS and digits != _MIDNIGHT and not is_clock_time(digits)


def _report(case: Case, element: Element, comparison: Comparison, expected: str, reason: str = "") -> None:
    heard = case.quote(comparison.said)
    if comparison.outcome == "unclear":
        case.add("doubt", element, "unclear", heard=heard, expected=expected)
        return
    if comparison.outcome == "conflict":
        reason = "two-values"
        first, second = comparison.said
        if second.start - first.end > _LONGEST_QUOTED_GAP:
            heard = f"{case.quote([first])} … {case.quote([second])}"
    case.add("error", element, "wrong", reason, heard=heard, expected=expected)


def _judge_repeat(case: Case, part: Part, comparison: Comparison, expected: str) -> None:
    if part.repeated and comparison.outcome == "right" and len(comparison.said) == 1:
        case.add("note", part.element, "count", "repeat", heard=case.quote(comparison.said), expected=expected)
