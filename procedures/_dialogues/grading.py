"""The verdict on one turn: the grader's on its task, and the points that the dialogue adds."""

from dataclasses import replace
from fnmatch import fnmatchcase

from procedures._data import Language, split_list
from procedures._dialogues.play import DialogueTurn, Point
from procedures._explanations import explain
from procedures._facts import Station
from procedures._grader import grade_task
from procedures._read.negation import is_negator
from procedures._read.reading import Reading
from procedures._read.text import Gap, fold, fold_words
from procedures._result import Finding, Problem, Result, Severity, result_of
from procedures._spoken.draft import Draft
from procedures._spoken.verdict import grade_draft

_NEGATION_REACH = 4
_NOT = frozenset({"nicht", "not"})  # a "kein" belongs to the word after it


def grade_turn(turn: DialogueTurn, answer: str | Draft, language: Language) -> Result:
    """`answer` is the typed call, or what was heard of a spoken one."""
    if isinstance(answer, str):
        result, text = grade_task(turn.task, answer, language), answer
    else:
        result, text = grade_draft(turn.task, answer, language), answer.call
        if result.verdict == "unsure" and answer.questions:
            return replace(result, model_answer=turn.model)
    findings = [finding for finding in result.findings if not _is_allowed_signal(turn, finding)]
    reading = Reading(text)
    stations = [station for station in (turn.task.own, turn.task.to) if isinstance(station, Station)]
    names = {word for station in stations for word in fold_words(station.name)}
    for point in turn.points:
        findings += _judge(point, reading, names, language, typed=isinstance(answer, str))
    return replace(result_of(findings, turn.model), transcript=result.transcript)


def _is_allowed_signal(turn: DialogueTurn, finding: Finding) -> bool:
    if finding.element != "signal" or not finding.heard or not turn.may_open_with:
        return False
    signals = Reading(finding.heard).terms("signal")
    return bool(signals) and all(signal.value in turn.may_open_with for signal in signals)


def _judge(point: Point, reading: Reading, names: set[str], language: Language, *, typed: bool) -> list[Finding]:
    right, wrong = (_places(wordings, reading, names) for wordings in (point.say, point.instead))
    corrections = [
        term.start for term in reading.terms("correction") if any(s.start >= term.end for s in right + wrong)
    ]
    right, wrong = ([s for s in spans if s.start >= max(corrections, default=0)] for spans in (right, wrong))
    denied = [span for span in right if _is_denied(reading, span)]
    wrong = [span for span in wrong if not _is_denied(reading, span)]

    def finding(severity: Severity, problem: Problem, spans: list[range]) -> list[Finding]:
        heard = " … ".join(dict.fromkeys(reading.quote(span.start, span.stop) for span in spans))
        what = point.what[language]
        message = explain(language, "any", problem, "point", heard=heard, what=what)
        return [
            Finding(
                element="situation",
                problem=problem,
                severity=severity,
                heard=heard or None,
                expected=what,
                message=message,
            )
        ]

    # No check against the sound covers these words, so a spoken one is never failed on.
    if wrong and typed and len(denied) == len(right):
        return finding("error", "wrong", wrong)
    if wrong or denied:
        return finding("doubt", "unclear", wrong + denied)
    return [] if right or point.optional else finding("doubt", "missing", [])


def _places(wordings: str, reading: Reading, names: set[str]) -> list[range]:
    tokens = reading.tokens
    found = []
    for wording in split_list(wordings):
        globs = ["*".join(map(fold, word.split("*"))) for word in wording.split()]
        found += [
            range(start, start + len(globs))
            for start in range(len(tokens) - len(globs) + 1)
            if not (len(globs) == 1 and tokens[start].raw in names)
            and all(
                any(fnmatchcase(word, glob) for word in (token.raw, token.word, token.compound))
                for token, glob in zip(tokens[start:], globs, strict=False)
            )
        ]
    return found


def _is_denied(reading: Reading, span: range) -> bool:
    """A "no" shortly before it in its clause, or a "not" straight after it."""
    start = span.start
    while (
        start > span.start - _NEGATION_REACH
        and reading.gap(start) <= Gap.SPACE
        and not reading.term(start, "correction")
    ):
        start -= 1
    end = span.stop
    while end < span.stop + 2 and reading.gap(end) <= Gap.SPACE:
        end += 1
    after = (token.word for token in reading.tokens[span.stop : end])
    return any(is_negator(reading, index) for index in range(start, span.start)) or not _NOT.isdisjoint(after)
