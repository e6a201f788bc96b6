"""Judging a whole call, part by part."""

from procedures.grading.align.alignment import Alignment
from procedures.grading.judge.agreements import judge_agreements
from procedures.grading.judge.case import Case
from procedures.grading.judge.closing import find_closings, judge_closing
from procedures.grading.judge.content import read_content
from procedures.grading.judge.facts import judge_further_values, judge_impossible_values, judge_position, judge_value
from procedures.grading.judge.fixed_words import judge_set_words, judge_signal, judge_strays
from procedures.grading.judge.language import judge_language
from procedures.grading.judge.open_task import judge_open_task
from procedures.grading.judge.order import judge_order
from procedures.grading.judge.requests import judge_help, judge_lead_in, judge_withdrawal
from procedures.grading.judge.situation import judge_situation
from procedures.grading.judge.spelling import judge_spelling
from procedures.grading.judge.stations import judge_later_mentions, judge_loose_words, judge_station
from procedures.grading.judge.values import SaidValues
from procedures.model.result import Element, Finding
from procedures.resources.data import Language


def judge(alignment: Alignment, language: Language) -> list[Finding]:
    """Return the findings on an aligned call, in the order of the rulebook's parts."""
    case = Case(alignment, language)
    closings = find_closings(case)
    content = read_content(case)
    values = SaidValues(case, content.reader)
    # Names said again are accounted for before any word is called unknown.
    _judge_stations_and_fixed_words(case)
    judge_loose_words(case)
    judge_later_mentions(case)

    for number, part in enumerate(case.parts):
        if part.withdraws:
            judge_withdrawal(case, number, part, content)
        elif part.lead_in:
            judge_lead_in(case, part, content.phrases)
        elif part.element == "position":
            judge_position(case, number, part, values)
        elif part.element in ("time", "channel", "persons"):
            judge_value(case, number, part, values)
        elif part.element == "situation":
            judge_situation(case, number, content)
        elif part.element == "help":
            judge_help(case, number, part, content)
        elif part.element == "spelling":
            judge_spelling(case)
        elif part.element == "closing":
            judge_closing(case, number, part, closings)
    if alignment.is_open:
        judge_open_task(case, content, values)
    else:
        judge_further_values(case, values)
        judge_agreements(case, content)
    judge_impossible_values(case, values)
    judge_language(case)
    judge_strays(case)
    judge_order(case)
    return _in_rulebook_order(case)


def _judge_stations_and_fixed_words(case: Case) -> None:
    for number, part in enumerate(case.parts):
        match = case.alignment.filled.get(number)
        if part.who:
            judge_station(case, part, match)
        elif part.element == "signal":
            judge_signal(case, part, match)
        elif part.element in ("this-is", "phrase") and part.say:
            judge_set_words(case, part, match)


def _in_rulebook_order(case: Case) -> list[Finding]:
    first_part: dict[Element, int] = {}
    for number, part in enumerate(case.parts):
        first_part.setdefault(part.element, number)
    return sorted(case.findings, key=lambda finding: first_part.get(finding.element, len(case.parts)))
