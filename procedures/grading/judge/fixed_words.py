"""Priority signals, THIS IS and the set phrases."""

from functools import partial

from procedures.grading.align.fixed_words import signal_count
from procedures.grading.align.match import Match
from procedures.grading.judge.case import Case
from procedures.model.result import Severity
from procedures.model.rulebook import Part
from procedures.resources.explanations import how_often
from procedures.text.names import Likeness
from procedures.text.reading import Term
from procedures.text.tokens import Gap

_CLASSIC_ONLY = ("prudence", "silence-detresse")
_GERMAN_FORMS = ("hier-ist", "erhalten-mayday")
# A signal that counts in halves, as PAN PAN does, has this many words.
_WORDS_IN_SPLIT_SIGNAL = 2


def judge_signal(case: Case, part: Part, match: Match | None) -> None:
    """Judge whether the priority signal is the right one, and was said as often as it is due."""
    if part.forbidden:
        return
    expected = case.wording.fixed_words(part)
    if match is None:
        case.add(part.missing, "signal", "missing", part.say or "", expected=expected)
        return
    add = partial(
        case.add,
        heard=case.quote([match]),
        expected=expected,
        word=case.wording.term("signal", part.say),
        due=how_often(case.language, part.times),
    )
    said = {item.value for item in match.items if item.kind == "signal"}
    count = signal_count(match.items)
    if said != {part.say} and not said.issubset(part.also):
        add("error", "signal", "wrong", _reason_for_wrong_signal(part, said))
    elif count != int(count):
        severity: Severity = "error" if count < part.times else "note"
        words = int(count * _WORDS_IN_SPLIT_SIGNAL)
        add(severity, "signal", "count", "half", said=how_often(case.language, words))
    elif count < part.times:
        add("error", "signal", "count", "few", said=how_often(case.language, int(count)))
    elif count > (part.most or part.times):
        add("note", "signal", "count", "many", said=how_often(case.language, int(count)))
    elif any(item.kind == "times" for item in match.items):
        add("note", "signal", "form", "shorthand")
    elif any(case.reading.term(index, "medico") for index in range(match.start, match.end)):
        add("note", "signal", "form", "medico")


def _reason_for_wrong_signal(part: Part, said: set[str]) -> str:
    if part.say in said:
        return "mixed"
    if part.times == 1:
        return f"{part.say}-once"
    return f"{part.say}-call"


def judge_set_words(case: Case, part: Part, match: Match | None) -> None:
    """Judge THIS IS, or a phrase such as SILENCE FINI."""
    expected = case.wording.fixed_words(part)
    if match is None:
        case.add(part.missing, part.element, "missing", part.say or "", expected=expected)
        return
    if match.value in (part.say, *part.also):
        return
    heard = case.quote([match])
    if match.value in part.remark_on and case.reading.term_before(match.end, "bare-here"):
        case.add("note", part.element, "form", "usual", heard=heard, expected=expected)
        return
    if _is_outdated(case, match.value):
        reason = "outdated"
    elif part.element == "this-is" and not part.shown:
        reason = "no-sender"
    elif match.value in _GERMAN_FORMS:
        reason = "german"
    else:
        reason = part.say or ""
    case.add("error", part.element, "wrong", reason, heard=heard, expected=expected)


def _is_outdated(case: Case, phrase: str) -> bool:
    return phrase in _CLASSIC_ONLY and case.task.rulebook != "ubi-classic"


def judge_strays(case: Case) -> None:
    """Report set phrases and priority signals where none belong."""
    for term in case.reading.terms("phrase"):
        if term.value != "other" and _is_loose(case, term):
            _judge_stray_phrase(case, term)
            case.take(term)
    _judge_stray_signals(case)


def _judge_stray_phrase(case: Case, term: Term) -> None:
    said_again = any(term.value in (part.say, *part.also) for part in case.parts)
    if said_again or case.alignment.procedure.quotes_mayday or case.has_error("phrase"):
        return
    if term.end - term.start == 1 and not case.has_set_phrase():
        return
    reason = "outdated" if _is_outdated(case, term.value) else ""
    case.add("error", "phrase", "extra", reason, heard=case.quote([term]))


def _judge_stray_signals(case: Case) -> None:
    strays = [term for term in case.reading.terms("signal") if _is_stray_signal(case, term)]
    if not strays or case.has_error("signal"):
        return
    run = strays[:1]
    for term in strays[1:]:
        if term.start == run[-1].end:
            run.append(term)
    if not _is_talked_about(case, run[0].start, run[-1].end):
        reason = "none" if case.parts[0].forbidden else ""
        case.add("error", "signal", "extra", reason, heard=case.quote(run))


def _is_stray_signal(case: Case, term: Term) -> bool:
    # "SOS" and "relay" are ordinary words, except where they open the call.
    if term.value == "other" and term.start != case.alignment.begin:
        return False
    if case.alignment.procedure.quotes_mayday and term.value.startswith("mayday"):
        return False
    return _is_loose(case, term)


def _is_loose(case: Case, term: Term) -> bool:
    """Whether a term fills no part, was not corrected, and is not in a ship's name."""
    if not case.is_free(term) or case.reading.term(term.end, "correction"):
        return False
    for station in (case.task.own, case.task.casualty):
        if station is None:
            continue
        for start, name in case.alignment.finder(station).names.items():
            if start <= term.start < name.end and name.likeness == Likeness.EXACT:
                return False
    return True


def _is_talked_about(case: Case, start: int, end: int) -> bool:
    """Whether the message speaks of a signal, and does not use it."""
    reading = case.reading
    if start == case.alignment.begin:
        return False
    if reading.term_before(start, "mention-before") and reading.gap(start) <= Gap.SPACE:
        return True
    if case.is_withdrawal() and start > max(case.places.values(), default=0):
        return True
    return reading.term(end, "mention-after") is not None
