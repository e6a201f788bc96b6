"""The facts of a call whose task is unknown: whether the usual ones are there, and agree with themselves."""

from itertools import pairwise

from procedures.grading.judge.case import Case
from procedures.grading.judge.content import Content, affirmed_of
from procedures.grading.judge.said import Said
from procedures.grading.judge.values import SaidValues, element_of
from procedures.model.result import Element, Severity
from procedures.text.lexicon import lexicon
from procedures.text.speller import speller
from procedures.text.statements import Statement

_HINTS_OF_A_PLACE = ("area", "position-label", "direction", "km", "degrees", "miles", "waterway")
_SINGLE_VALUES = ("km", "lat", "lon", "distance", "time", "channel", "persons")


def judge_open_task(case: Case, content: Content, values: SaidValues) -> None:
    """Judge the facts that the call type usually has, without knowing what they should be."""
    procedure = case.alignment.procedure
    if _only_announces_relay(case):
        case.add("note", "phrase", "form", "check-go-ahead")
        return
    if "position" in procedure.usual_facts:
        if not _has_position(case, values):
            severity: Severity = "doubt" if _may_name_a_place(case) else "error"
            case.add(severity, "position", "form", "check-position")
        if procedure.demands("situation"):
            _judge_wording(case, "situation", content, content.situations, content.void_of(*lexicon().situations))
        if case.task.is_distress_call:
            _judge_wording(case, "help", content, content.help, content.void_of(*lexicon().help))
    if procedure.demands("time") and not values.by_kind["time"]:
        case.add("error", "time", "form", "check-time")
    for kind in _SINGLE_VALUES:
        _judge_rivals(case, values.by_kind[kind])
    _remind(case)


def _only_announces_relay(case: Case) -> bool:
    """At sea, a relay may stop after the call and its closing, until the shore station says GO AHEAD."""
    procedure = case.alignment.procedure
    is_relay = procedure.quotes_mayday and procedure.is_first_report
    has_message = bool(case.free) or any(not case.parts[number].in_call for number in case.alignment.filled)
    return is_relay and case.alignment.rulebook.at_sea and not has_message


def _has_position(case: Case, values: SaidValues) -> bool:
    """ "Auf dem Rhein, 4 Personen" is no position, and nor is a latitude alone."""
    said = values.by_kind
    if said["km"] or (said["lat"] and said["lon"]):
        return True
    if said["distance"] and (said["direction"] or said["compass-point"]):
        return True
    return _names_a_mark(case)


def _names_a_mark(case: Case) -> bool:
    """Whether a harbour, a lighthouse or the like is called by its name: "Laboe harbour"."""
    reading = case.reading
    for mark in reading.terms("feature"):
        for index in (mark.start - 1, mark.end):
            is_name = index in case.free and index not in case.explained
            if is_name and not speller().knows(reading.tokens[index].raw):
                return True
    return False


def _may_name_a_place(case: Case) -> bool:
    return any(case.is_free(term) for tag in _HINTS_OF_A_PLACE for term in case.reading.terms(tag))


def _judge_wording(
    case: Case, element: Element, content: Content, said: list[Statement], void: list[tuple[str, Statement]]
) -> None:
    """As with a task, words that the lexicon lacks are a doubt, and no words at all an error."""
    if content.asserts_any(affirmed_of(said)):
        return
    if any(not statement.is_denied for statement in said):
        case.add("doubt", element, "form", f"check-{element}")
    elif void:
        reason, statement = void[0]
        case.add("error", element, "form", f"check-{reason}", heard=case.quote([statement]))
    else:
        case.add("doubt" if case.unexplained() else "error", element, "form", f"check-{element}")


def _judge_rivals(case: Case, said: list[Said]) -> None:
    """Report two values that "I repeat" or "or" joins although they differ."""
    for first, second in pairwise(said):
        if second.link in ("repeat", "or") and first.value != second.value:
            # With another number of digits it may be another fact, and a slip may have been put right.
            is_certain = len(first.value) == len(second.value) and not case.reading.terms("correction")
            heard = case.quote([first, second])
            case.add(
                "error" if is_certain else "doubt", element_of(first.kind), "form", "check-two-values", heard=heard
            )


def _remind(case: Case) -> None:
    """Remark on what would be due in circumstances that the call does not tell."""
    procedure = case.alignment.procedure
    sender = procedure.part("sender")
    follows_dsc_call = procedure.opens_traffic and procedure.topic != "routine"
    if "no-call-sign" in procedure.cues:
        case.add("note", "sender", "form", "check-first-call")
    elif follows_dsc_call and sender and sender.mmsi == "dsc" and not case.task.dsc:
        case.add("note", "sender", "form", "check-dsc")
