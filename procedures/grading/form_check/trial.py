"""A call, tried as one call type: the grader's verdict on it, with the task's facts left open."""

import re
from dataclasses import replace
from functools import cached_property

from procedures.grading.align.alignment import Alignment
from procedures.grading.form_check.guessing import STAND_INS, Guess
from procedures.grading.grader import grade_alignment
from procedures.grading.judge.case import Case
from procedures.grading.judge.content import affirmed_of, read_content
from procedures.model.facts import MMSI_DIGITS
from procedures.model.result import Finding, Result, result_of
from procedures.resources.data import Language
from procedures.resources.explanations import element_name, explain
from procedures.text.budget import Budget
from procedures.text.reading import Reading

_STAND_IN = re.compile("|".join(STAND_INS.values()))
# Those that name no one, with the comma and label that lead to them.
_DETAIL = re.compile(rf"(,? MMSI)?,? ?({STAND_INS['call-sign']}|{STAND_INS['mmsi']})|{STAND_INS['type']} ")


class Trial:
    """What is found in a call if it answers the guessed task. It proves nothing once `budget` is used up."""

    def __init__(self, guess: Guess, reading: Reading, language: Language, budget: Budget) -> None:
        self.guess = guess
        self.reading = reading
        self.procedure = guess.task.call_type
        self._language = language
        self._budget = budget

    @cached_property
    def result(self) -> Result:
        """The verdict on the call's form."""
        findings = []
        if not self._budget.is_used_up:
            graded = grade_alignment(self._alignment, self._language)
            findings = [self._without_stand_ins(finding) for finding in graded.findings]
        if mmsi := self._mmsi_of_wrong_length():
            findings = [finding for finding in findings if mmsi not in re.sub(r"\s", "", finding.heard or "")]
            message = explain(self._language, "any", "form", "check-mmsi", heard=mmsi)
            findings.append(
                Finding(element="sender", problem="form", severity="error", heard=mmsi, expected=None, message=message)
            )
        return result_of(findings, "")

    def names_any_of(self, situations: tuple[str, ...]) -> bool:
        """Return whether the message reports one of these situations."""
        if self._budget.is_used_up:
            return False
        content = read_content(Case(self._alignment, self._language))
        return bool(affirmed_of(content.situations, *situations))

    @cached_property
    def _alignment(self) -> Alignment:
        return Alignment(self.guess.task, self.reading.text, budget=self._budget, is_open=True)

    def _without_stand_ins(self, finding: Finding) -> Finding:
        """Return the finding in words that do not need what the call left out."""
        message = _DETAIL.sub("", finding.message.replace(f"MMSI {STAND_INS['mmsi']}.", "MMSI."))
        if finding.expected == STAND_INS["type"]:
            message = explain(self._language, "any", "form", "check-type", heard=finding.heard or "")
        elif _STAND_IN.search(message):
            part = element_name(self._language, finding.element)
            reason = "check-unnamed" if finding.heard else "check-absent"
            message = explain(self._language, "any", "form", reason, heard=finding.heard or "", part=part)
        return replace(finding, message=message, expected=None)

    def _mmsi_of_wrong_length(self) -> str | None:
        for identity in self.guess.identities:
            if identity.mmsi and len(identity.mmsi) != MMSI_DIGITS:
                return identity.mmsi
        return None
