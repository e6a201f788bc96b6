"""Whether a request's own remark is understood as asking for help, now and for the speaker."""

from procedures.text.statements.hedges import flaw_of_frame, has_loose_negator, has_order_of_question, is_thanked_for
from procedures.text.statements.remarks import Remarks
from procedures.text.statements.slots import has_unknown_company, is_in_unknown_compound
from procedures.text.statements.statement import Statement
from procedures.text.tokens import Gap


def flaw_of_request(remarks: Remarks, request: Statement) -> str | None:
    """Return why a request's remark may not ask for help now."""
    remark = remarks.around(request.words)
    flaw = flaw_of_frame(remarks, request)
    if flaw:
        return flaw
    if remarks.holds(remark, "past_state", "english_past", "pluperfect", "time_ago") or _is_seen_to(remarks, remark):
        return "past"
    if remarks.has_role(remark, "already") and not remarks.has_role(remark, "needing", "appealing", "please"):
        return "past"
    if _is_for_another_ship(remarks, request, remark):
        return "subject"
    if _is_only_possible(remarks, remark):
        return "mood"
    if (
        remarks.has_role(remark, "we")
        and remarks.has_role(remark, "having")
        and not remarks.has_role(remark, "asking", "needing")
    ):
        return "had"
    if has_order_of_question(remarks, remark) and remarks.clauses.has(remark.start + 1, "we"):
        return "question"
    if remarks.has_role(remark, "without") and remarks.holds(remark, "counterfactual"):
        return "past"
    if remarks.is_in(remark.start, "shall") and remarks.reading.gap(remark.start) == Gap.STOP:
        return "question"
    if (
        is_thanked_for(remarks, request)
        and not remarks.has_role(remark, "asking", "needing")
        and not remarks.holds(remark, "unreal")
    ):
        return "past"
    for index in (*remark, *remarks.after(remark)):
        if remarks.is_in(index, "not_before") and remarks.is_in(index + 1, "locating"):
            return "put off"
    if _may_be_offer(remarks, remark):
        return "offer"
    if _is_unwanted_topic(remarks, request, remark):
        return "topic"
    if has_loose_negator(remarks, request, remark):
        return "negator"
    if len(request.words) == 1 and is_in_unknown_compound(remarks, request):
        return "compound"
    if has_unknown_company(remarks, request, place_matters=False):
        return "unknown"
    return None


def _may_be_offer(remarks: Remarks, remark: range) -> bool:
    """Tell whether "we" are the ones who help: "wir könnten beim Löschen helfen"."""
    is_helping = remarks.is_in(remark.start + 1, "polite_modals") or remarks.clauses.has(remark.start + 1, "helping")
    if not remarks.clauses.has(remark.start, "we") or not is_helping:
        return False
    return not remarks.has_role(remark, "needing", "negators", "receiving", "us")


def _is_unwanted_topic(remarks: Remarks, request: Statement, remark: range) -> bool:
    """Tell whether help is the subject of a verb, and nothing says that it is wanted."""
    verb = request.words[-1] + 1
    if verb not in remark or not remarks.is_in(verb, "finite") or remarks.is_run_on(remark):
        return False
    if any(remarks.clauses.has(index, "needing") for index in request.words) or remarks.holds(remark, "due", "welcome"):
        return False
    return not (remarks.has_role(remark, "asking", "needing", "appealing", "negators"))


def _is_only_possible(remarks: Remarks, remark: range) -> bool:
    """Tell "we might need" and "könnte nötig werden" from a polite "could you" or "könnten gebrauchen"."""
    if remarks.has_role(remark, "you", "anyone"):
        return False
    if remarks.holds(remark, "might") and remarks.clauses.has(remark.start, "we"):
        return True
    return remarks.holds(remark, "would") and remarks.holds(remark, "need")


def _is_for_another_ship(remarks: Remarks, request: Statement, remark: range) -> bool:
    """Tell whether another ship, or someone unknown, stands before a verb such as "wants"."""
    if remarks.tells_of_others or remarks.has_role(remark, "own", "anyone"):
        return False
    for index in range(remark.start, request.words[0] + 1):
        if remarks.is_in(index, "third_person_asking"):
            subject = range(remark.start, index)
            return remarks.has_role(subject, "other") or remarks.holds(subject, "third_parties")
    return False


def _is_seen_to(remarks: Remarks, remark: range) -> bool:
    """Tell "help has been arranged" and "Hilfe ist gerufen" from "help is needed"."""
    for index in remark:
        if remarks.is_in(index, "seen_to"):
            return not (remarks.has_role(remark, "please") or remarks.holds(remark, "due"))
    return False
