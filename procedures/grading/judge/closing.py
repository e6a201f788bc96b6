"""The closing words."""

from procedures.grading.judge.case import Case
from procedures.model.rulebook import Part
from procedures.text.reading import Term
from procedures.text.tokens import Gap

_ASKS_FOR_ANSWER = {"over": True, "bitte-kommen": True, "kommen": True, "out": False, "ende": False}
# How many courtesies and small words may follow a closing that still ends the call.
_MOST_WORDS_AFTER = 4


def find_closings(case: Case) -> list[Term]:
    """Return the closing words at the end of the call or, failing that, a clear closing before it."""
    candidates = _candidates(case)
    closings = _at_the_end(case, candidates)
    if not closings:
        message_start = max((match.end for match in case.alignment.filled.values()), default=0)
        clear = [term for term in candidates if term.start > message_start and _stands_alone(case, term)]
        closings = clear[-1:]
    for term in closings:
        case.take(term)
    # END OF MESSAGE before the closing ends only the message.
    proper = [term for term in closings[:-1] if not case.reading.term(term.start, "end-of-message")]
    return proper + closings[-1:]


def _candidates(case: Case) -> list[Term]:
    """Return the free closing words, without those that belong to a wording of the message."""
    reading = case.reading
    in_message: set[int] = set()
    for term in reading.terms("no-closing"):
        if all(reading.gap(inner) <= Gap.SPACE for inner in range(term.start + 1, term.end)):
            in_message.update(range(term.start, term.end))
    free = [term for term in reading.terms("closing") if case.is_free(term)]
    return [term for term in free if term.end - 1 not in in_message or term.value == "both"]


def _at_the_end(case: Case, candidates: list[Term]) -> list[Term]:
    closings: list[Term] = []
    end = case.reading.size
    for term in reversed(candidates):
        if case.reading.skip(term.end, "courtesy", "small", most=_MOST_WORDS_AFTER) < end:
            break
        # Before the real closing, "leaked out" is just the end of the message.
        if closings and not _stands_alone(case, term):
            break
        closings.insert(0, term)
        end = term.start
    return closings


def _stands_alone(case: Case, term: Term) -> bool:
    reading = case.reading
    if term.value in ("bitte-kommen", "both"):
        return True
    set_off_before = reading.gap(term.start) > Gap.SPACE
    set_off_after = reading.gap(term.end) > Gap.SPACE or reading.term(term.end, "closing") is not None
    if set_off_before and set_off_after:
        return True
    return reading.quote(term.start, term.end) == "OVER" and not reading.text.isupper()


def judge_closing(case: Case, number: int, part: Part, closings: list[Term]) -> None:
    """Judge whether the call ends with the closing that its type asks for."""
    expected = case.wording.fixed_words(part) or None
    if not closings:
        case.add(part.missing, "closing", "missing", expected=expected)
        return
    case.places[number] = closings[0].start
    heard = case.quote(closings)
    if _contradict_each_other(closings):
        case.add("error", "closing", "wrong", "both", heard=heard, expected=expected)
        return
    said = closings[-1].value
    accepted = {part.say, *part.also}
    if case.task.own and case.task.own.is_shore:
        accepted.add(part.shore_says)
    if said in accepted:
        return
    if said in part.remark_on:
        case.add("note", "closing", "form", _reason_for_remark(said, part), heard=heard, expected=expected)
    elif part.missing == "error":
        case.add("error", "closing", "wrong", "language", heard=heard, expected=expected)
    else:
        case.add("note", "closing", "wrong", "language", heard=heard, expected=expected)


def _contradict_each_other(closings: list[Term]) -> bool:
    """Whether the closings both ask for an answer and end the exchange, as "over and out" does."""
    if any(term.value == "both" for term in closings):
        return True
    return len({_ASKS_FOR_ANSWER[term.value] for term in closings}) > 1


def _reason_for_remark(said: str, part: Part) -> str:
    if _ASKS_FOR_ANSWER[said] == _ASKS_FOR_ANSWER.get(part.say or ""):
        return "usual"
    if _ASKS_FOR_ANSWER[said]:
        return "ends"
    return "awaits"
