"""The way into grading: read a call, align it, and judge it."""

from collections.abc import Mapping
from dataclasses import replace

from procedures.grading.align.alignment import Alignment
from procedures.grading.judge.call import judge
from procedures.grading.model_answer import Wording
from procedures.model.facts import Station
from procedures.model.result import Finding, Result, result_of
from procedures.model.rulebook import rulebook
from procedures.model.task import Task, parse_task
from procedures.resources.data import LANGUAGES, Language
from procedures.resources.errors import BadInputError
from procedures.resources.explanations import catalogue, explain
from procedures.text.dictionary import is_real_word
from procedures.text.names import station_name
from procedures.text.reading import FIXED_TAGS, Reading
from procedures.text.speller import speller
from procedures.text.tokens import cut_to

LONGEST_CALL = 4096
_OPENING_WORDS = 3
_LONGEST_OPENING = 60  # characters
_LONGEST_QUOTE = 40
# More than `LONGEST_CALL` holds of real words, which average over four characters with their space.
_MOST_TOKENS_WITH_NAME = 1000
_SAME_IN_ALL_RULES = ("position", "time", "persons", "situation", "help", "spelling")


def grade(task: Mapping[str, object], call: str, *, language: Language = "de") -> Result:
    """Grade a call against a task's fields, and explain the findings in `language`.

    Raises `BadInputError` for a task with a wrong field, and for an empty or overlong call.
    """
    return grade_task(parse_task(task), call, language)


def grade_task(task: Task, call: str, language: Language = "de") -> Result:
    """Grade a call against a parsed task. A text that takes too much work to read is never passed, only doubted.

    Raises `BadInputError` for an unknown language, and for an empty or overlong call.
    """
    if language not in LANGUAGES:
        raise BadInputError(f"the language must be one of {', '.join(LANGUAGES)}")
    return grade_alignment(align_call(task, call), language)


def align_call(task: Task, call: str) -> Alignment:
    """Read a call and align it with its task. Raises `BadInputError` for an empty or overlong call."""
    check_length(call)
    if not call.strip():
        raise BadInputError("the call is empty")
    return Alignment(task, call)


def check_length(call: str) -> None:
    """Raise `BadInputError` for an overlong call."""
    if len(call) > LONGEST_CALL:
        raise BadInputError(f"the call has {len(call):,} characters; the limit is {LONGEST_CALL:,}")


def grade_alignment(alignment: Alignment, language: Language) -> Result:
    """Grade a call that is already aligned with its task."""
    model_answer = Wording(alignment.task).model_answer()
    findings = _findings(alignment, language)
    if findings is None:
        return replace(too_tangled(alignment.reading.text, language), model_answer=model_answer)
    result = result_of(findings, model_answer)
    errors = {finding.element for finding in result.findings if finding.severity == "error"}
    if errors and errors.isdisjoint(_SAME_IN_ALL_RULES) and _passes_earlier_rules(alignment):
        first, *rest = result.findings
        told = replace(first, message=f"{first.message} {catalogue(language)['earlier-rules']}")
        return replace(result, findings=(told, *rest))
    return result


def _findings(alignment: Alignment, language: Language) -> list[Finding] | None:
    """Judge an aligned call. Return None if its budget runs out, since the findings then prove nothing."""
    if alignment.budget.is_used_up:
        return None
    findings = judge(alignment, language)
    if alignment.budget.is_used_up:
        return None
    return findings


def _passes_earlier_rules(alignment: Alignment) -> bool:
    earlier = rulebook(alignment.task.rulebook).earlier
    if earlier is None:
        return False
    task = alignment.task.model_copy(update={"rulebook": earlier})
    findings = _findings(Alignment(task, alignment.reading, shared=alignment, is_open=alignment.is_open), "de")
    return findings is not None and all(finding.severity == "note" for finding in findings)


def too_tangled(call: str, language: Language) -> Result:
    """Return the doubt about a text that used up its budget, with no model answer."""
    quote = cut_to(_LONGEST_QUOTE, " ".join(call.split()))
    return _not_graded(explain(language, "any", "unclear", "tangled", heard=quote), "")


def _not_graded(message: str, model_answer: str) -> Result:
    """Return a doubt about the whole call, which earns no points."""
    doubt = Finding(element="signal", problem="unclear", severity="doubt", heard=None, expected=None, message=message)
    return replace(result_of([doubt], model_answer), score=0)


def unheard(task: Task, reason: str, language: Language) -> Result:
    """Return the result for a recording without words to grade. The reason is `nothing-heard` or `bad-sound`."""
    result = _not_graded(catalogue(language)[reason], Wording(task).model_answer())
    return replace(result, transcript="")


def has_procedure_words(text: str) -> bool:
    """Return whether the text holds a signal, THIS IS, ALL STATIONS, a set phrase or a closing."""
    return _has_fixed_words(Reading(text))


def _has_fixed_words(reading: Reading) -> bool:
    for tag in FIXED_TAGS:
        for term in reading.terms(tag):
            if term.value != "other":
                return True
    return False


def looks_like_call(task: Task, text: str) -> bool:
    """Return whether this is a try at the task at all, and not a "danke" or a question."""
    # Nearly every call shows it in its first words, which are quicker to read.
    opening = " ".join(text.split(maxsplit=_OPENING_WORDS)[:_OPENING_WORDS])
    if len(opening) <= _LONGEST_OPENING and has_procedure_words(opening):
        return True
    reading = Reading(text)
    if _has_fixed_words(reading):
        return True
    # A correction that is sent after its call is no new call.
    if reading.term(0, "correction"):
        return False
    if reading.terms("km"):
        return True
    if reading.size > _MOST_TOKENS_WITH_NAME:
        return False
    stations = [station for station in (task.own, task.to, task.casualty) if isinstance(station, Station)]
    return any(station_name(station.name).find(reading) for station in stations)


def prepare() -> None:
    """Load what the first call would otherwise wait for."""
    speller()
    is_real_word("")
