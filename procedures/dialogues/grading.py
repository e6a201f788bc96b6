"""The verdict on one turn: the grader's on its task, and the points that the dialogue adds."""

from dataclasses import replace
from functools import cached_property

from procedures.dialogues.play import DialogueTurn, Point
from procedures.dialogues.wordings import WordingFinder, inner_spans
from procedures.grading.grader import align_call, grade_alignment
from procedures.model.facts import Station
from procedures.model.result import Finding, Problem, Result, Severity, result_of
from procedures.resources.data import Language
from procedures.resources.explanations import explain
from procedures.spoken.draft import Draft
from procedures.spoken.verdict import grade_draft
from procedures.text.concepts import Message
from procedures.text.reading import Reading
from procedures.text.statements import Polarity, Statement, StatementReader, Subject, Time
from procedures.text.tokenizer import written_words
from procedures.text.tokens import fold_words

_DUE_SUBJECT: dict[str | None, Subject] = {"speaker": Subject.OWN_SHIP, "addressee": Subject.ADDRESSEE}


def grade_turn(turn: DialogueTurn, answer: str | Draft, language: Language) -> Result:
    """Grade one turn of a dialogue. `answer` is the typed call, or what was heard of a spoken one."""
    if isinstance(answer, str):
        alignment = align_call(turn.task, answer)
        result = grade_alignment(alignment, language)
        reading = alignment.reading
    else:
        result = grade_draft(turn.task, answer, language)
        if result.verdict == "unsure" and answer.questions:
            return replace(result, model_answer=turn.model)
        reading = Reading(answer.call)
    findings = [finding for finding in result.findings if not _is_allowed_signal(turn, finding)]
    if turn.is_last:
        findings = [finding for finding in findings if not _is_remark_on_out(finding)]
    if turn.points:
        judge = _PointJudge(turn, reading, language)
        for point in turn.points:
            findings += judge.findings(point)
    return replace(result_of(findings, turn.model), transcript=result.transcript)


def key_words(turn: DialogueTurn) -> list[str]:
    """Return the words of a turn's points, right and wrong alike, so that listening knows them."""
    words: list[str] = []
    for point in turn.points:
        words += [word[0] for word in written_words(f"{point.say} {point.instead} {point.unclear}")]
    return words


def _is_allowed_signal(turn: DialogueTurn, finding: Finding) -> bool:
    if finding.element != "signal" or not finding.heard or not turn.may_open_with:
        return False
    signals = Reading(finding.heard).terms("signal")
    return bool(signals) and all(signal.value in turn.may_open_with for signal in signals)


def _is_remark_on_out(finding: Finding) -> bool:
    return finding.element == "closing" and finding.severity == "note" and fold_words(finding.heard or "") == ["out"]


def _message_of(reading: Reading, names: set[str]) -> set[int]:
    """Return the tokens after the call, whose ship types and names are the subject of nothing."""
    introductions = reading.terms("this-is")
    start = introductions[0].end if introductions else 0
    while term := reading.term(start, "ship-type", "shore"):
        start = term.end
    while start < reading.size and (reading.tokens[start].compound or reading.tokens[start].raw) in names:
        start += 1
    return set(range(start, reading.size))


def _may_be_denied(statement: Statement) -> bool:
    return statement.polarity in (Polarity.DENIED, Polarity.UNCLEAR)


def _is_in_doubt(point: Point, statement: Statement) -> bool:
    """A question may be put with a "no": "Folgt Ihnen keiner mehr?"."""
    return _may_be_denied(statement) and point.polarity != "asked"


def _is_refused(statement: Statement) -> bool:
    """A "no" that is bound to a longer wording may as well belong to other words of it."""
    return statement.is_denied and (statement.sure or len(statement.words) == 1)


def _conveys(point: Point, statement: Statement) -> bool:
    """Return whether a point's wording is said of the right station, for now, and in the right way."""
    if _is_in_doubt(point, statement) or (statement.time is not Time.NOW and point.polarity != "asked"):
        return False
    if point.polarity == "stated" and statement.polarity is Polarity.ASKED:
        return False
    return point.by is None or statement.subject in (Subject.UNSTATED, _DUE_SUBJECT[point.by])


class _PointJudge:
    """Judges the points of one turn."""

    def __init__(self, turn: DialogueTurn, reading: Reading, language: Language) -> None:
        self._reading = reading
        self._language = language
        self._points = turn.points
        names = set()
        for station in (turn.task.own, turn.task.to):
            if isinstance(station, Station):
                names.update(fold_words(station.name))
        self._finder = WordingFinder(self._reading, names)
        own_type = turn.task.own.type if turn.task.own else None
        self._reader = StatementReader(Message(reading, _message_of(reading, names)), own_type=own_type)

    def findings(self, point: Point) -> list[Finding]:
        """Return what is wrong with a point, or in doubt: one finding at most."""
        said = self._standing_statements(point)
        right = [statement for statement in said if statement.concept == "say"]
        if not said and point.optional:
            return []
        conveyed = [statement for statement in right if _conveys(point, statement)]
        denied = [statement for statement in right if _is_in_doubt(point, statement)]
        others = [statement for statement in said if statement.concept != "say" and not _may_be_denied(statement)]
        wrong = [statement for statement in others if statement.concept == "instead"]
        unclear = [statement for statement in others if statement not in wrong]
        if not any(statement.subject is _DUE_SUBJECT.get(point.by) for statement in conveyed):
            unclear += [statement for statement in right if statement not in conveyed and statement not in denied]
        if conveyed and not self._is_said_plainly(point, conveyed):
            unclear += conveyed[:1]
        if not right or point.optional:
            unclear = [statement for statement in unclear if statement.concept != "refusal"]

        if not unclear and not conveyed:
            if wrong:
                return [self._finding(point, "error", "wrong", wrong)]
            if denied and all(map(_is_refused, denied)):
                return [self._finding(point, "error", "wrong", denied)]
        if wrong or denied or unclear:
            return [self._finding(point, "doubt", "unclear", wrong + denied + unclear)]
        if conveyed or point.optional:
            return []
        return [self._finding(point, "doubt", "missing", [])]

    def _is_said_plainly(self, point: Point, conveyed: list[Statement]) -> bool:
        """The ways to take a point back cannot be listed, so unknown words in its very clause make it a doubt."""
        if point.optional:
            return True
        if point.polarity == "asked":
            return any(map(self._reader.is_plainly_asked, conveyed))
        return any(self._reader.is_plain(statement, self._said_of_points) for statement in conveyed)

    @cached_property
    def _said_of_points(self) -> set[int]:
        tokens: set[int] = set()
        for point in self._points:
            tokens.update(*self._finder.spans(point.say), *self._finder.spans(point.instead))
        return tokens

    def _standing_statements(self, point: Point) -> list[Statement]:
        """Return what the turn says on a point, without slips and without what lies inside a longer wording."""
        found = {
            "say": self._finder.spans(point.say),
            "instead": self._finder.spans(point.instead),
            "unclear": self._finder.spans(point.unclear),
        }
        every = found["say"] + found["instead"] + found["unclear"]
        if not every:
            return []
        refusals = self._reader.refusals()
        start = self._after_last_correction(every)
        inner = inner_spans(every + refusals, every)
        statements = self._reader.reply_statements(found)
        # A refusal that is bound to a wording is that wording's denial.
        bound = {cue for statement in statements if statement.sure for cue in statement.cues}
        statements += [Statement("refusal", tuple(span)) for span in refusals if bound.isdisjoint(span)]
        standing = []
        for statement in statements:
            span = range(statement.words[0], statement.words[-1] + 1)
            if span.start >= start and span not in inner:
                standing.append(statement)
        return standing

    def _after_last_correction(self, spans: list[range]) -> int:
        """Return the token of the last correction that one of the spans follows, or else the first token."""
        last_start = max(span.start for span in spans)
        corrections = [term.start for term in self._reading.terms("correction") if term.end <= last_start]
        return max(corrections, default=0)

    def _finding(self, point: Point, severity: Severity, problem: Problem, said: list[Statement]) -> Finding:
        quotes = dict.fromkeys(self._reading.quote(statement.start, statement.end) for statement in said)
        heard = " … ".join(quotes)
        what = point.what[self._language]
        return Finding(
            element="situation",
            problem=problem,
            severity=severity,
            heard=heard or None,
            expected=what,
            message=explain(self._language, "any", problem, "point", heard=heard, what=what),
        )
