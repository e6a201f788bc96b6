"""Call signs and MMSIs that stand apart from the name that they belong to."""

from procedures.grading.align.codes import code_runs
from procedures.grading.align.match import MatchItem
from procedures.grading.judge.case import Case
from procedures.model.facts import MMSI_DIGITS
from procedures.model.rulebook import Part

_LONGEST_LABEL = 5  # tokens
_STEPS_PER_CODE_RUN = 2


def mmsi_after_label(case: Case, end_of_identity: int) -> list[MatchItem]:
    """Return nine digits that follow an identity after a few words of any kind, but not after "position"."""
    reading = case.reading
    for start in range(end_of_identity, end_of_identity + _LONGEST_LABEL + 1):
        is_other_label = reading.term(start, "position-label", "clock-label") and not reading.is_small(start)
        if start not in case.free or is_other_label:
            break
        for end, said in reading.numbers_from(start):
            if len(said) == MMSI_DIGITS and said.isdigit() and not _is_in_value(case, start):
                return [MatchItem("mmsi", said, start, end)]
        if reading.digits(start):
            break
    return []


def _is_in_value(case: Case, index: int) -> bool:
    """Whether the digits from here belong to a value that has its own label or unit."""
    labelled = (match for match in case.alignment.matches if match.kind not in ("number", "count"))
    return any(match.start <= index < match.end for match in labelled)


def is_said_in_relay(case: Case, part: Part, code: str) -> bool:
    """Return whether a relay tells of its casualty in its own words, and gives the code later."""
    if not (part.who == "casualty" and case.alignment.procedure.quotes_mayday):
        return False
    for start in sorted(case.free):
        for _, said in code_runs(case.reading, start, code):
            if said == code:
                return True
            if not case.reading.budget.spend(_STEPS_PER_CODE_RUN):
                return False
    return False
