"""Judging a whole call, part by part."""

from procedures._align.alignment import Alignment
from procedures._data import Language
from procedures._judge.case import Case
from procedures._judge.closing import find_closings, judge_closing
from procedures._judge.content import read_content
from procedures._judge.facts import judge_position, judge_value
from procedures._judge.fixed_words import judge_set_words, judge_signal, judge_strays
from procedures._judge.order import judge_order
from procedures._judge.requests import judge_help, judge_lead_in, judge_withdrawal
from procedures._judge.said import Values
from procedures._judge.situation import judge_situation
from procedures._judge.spelling import judge_spelling
from procedures._judge.stations import judge_later_mentions, judge_loose_words, judge_station
from procedures._result import Finding


def judge(alignment: Alignment, language: Language) -> list[Finding]:
    case = Case(alignment, language)
    closings = find_closings(case)
    content = read_content(case)
    values = Values(case)
    # Names said again are accounted for before any word is called unknown.
    for number, part in enumerate(case.parts):
        match = alignment.filled.get(number)
        if part.who:
            judge_station(case, part, match)
        elif part.element == "signal":
            judge_signal(case, part, match)
        elif part.element in ("this-is", "phrase") and part.say:
            judge_set_words(case, part, match)
    judge_loose_words(case)
    judge_later_mentions(case)

    for number, part in enumerate(case.parts):
        if part.withdraws:
            judge_withdrawal(case, number, part, content.phrases)
        elif part.lead_in:
            judge_lead_in(case, part, content.phrases)
        elif part.element == "position":
            judge_position(case, number, part, values)
        elif part.element in ("time", "channel", "persons"):
            judge_value(case, number, part, values)
        elif part.element == "situation":
            judge_situation(case, number, content.situations)
        elif part.element == "help":
            judge_help(case, number, part, content.help)
        elif part.element == "spelling":
            judge_spelling(case)
        elif part.element == "closing":
            judge_closing(case, number, part, closings)
    judge_strays(case)
    judge_order(case)

    rank = {part.element: number for number, part in reversed(list(enumerate(case.parts)))}
    return sorted(case.findings, key=lambda finding: rank.get(finding.element, len(case.parts)))
