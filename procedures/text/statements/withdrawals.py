"""Whether a remark is understood as withdrawing a message."""

from procedures.text.statements.hedges import flaw_of_frame, has_order_of_question
from procedures.text.statements.remarks import Remarks
from procedures.text.statements.slots import is_participle
from procedures.text.statements.statement import Statement


def flaw_of_withdrawal(remarks: Remarks, verb: Statement) -> str | None:
    """Return why a remark may not withdraw a message here and now."""
    remark = remarks.around(verb.words)
    flaw = _flaw_of_mood(remarks, verb, remark)
    if flaw:
        return flaw
    if not remarks.is_run_on(remark) and not all(_may_be_in_withdrawal(remarks, index) for index in remark):
        return "unknown"
    is_taken = any(remarks.holds(other, "taking") for other in remarks.all)
    if len(verb.words) == 1 and remarks.is_in(verb.words[0], "back") and not is_taken:
        return "sense"
    for other in remarks.all:
        if remarks.holds(other, "remaining") and _names_message(remarks, other) and not remarks.is_in_vain(other):
            return "remains"
    if _has_other_object(remarks, verb, remark):
        return "object"
    return flaw_of_frame(remarks, verb)


def _flaw_of_mood(remarks: Remarks, verb: Statement, remark: range) -> str | None:
    is_polite = remarks.has_role(remark, "you", "please") or remarks.holds(remark, "wishing")
    if remarks.is_in(remark.start, "asking_back") and remarks.clauses.has(remark.start + 1, "you"):
        return "question"
    if not is_polite and (remarks.clauses.is_question(verb.words[-1]) or has_order_of_question(remarks, remark)):
        return "question"
    if not is_polite and remarks.holds(remark, "future", "possible"):
        return "mood"
    if any(remarks.is_in(index, "intending", "past_state") for index in remark if _is_verb(remarks, index, verb)):
        return "mood"
    before = remarks.before(remark)
    if remarks.holds(before, "intending"):
        return "mood"
    return None


def _has_other_object(remarks: Remarks, verb: Statement, remark: range) -> bool:
    """Tell whether something else is withdrawn: "die Schleusung ist storniert", "we cancelled our trip"."""
    if _names_message(remarks, remark) or remarks.is_run_on(remark):
        return False
    article = verb.words[-1] + 1
    if article in remark and remarks.clauses.has(article, "determiners"):
        return True
    return remarks.holds(range(remark.start, verb.words[0]), "aboard", "waters")


def _is_verb(remarks: Remarks, index: int, withdrawal: Statement) -> bool:
    """In "kann gestrichen werden", the "werden" makes a passive and no future."""
    return index not in withdrawal.words and not is_participle(remarks, index - 1)


def _may_be_in_withdrawal(remarks: Remarks, index: int) -> bool:
    """Few words go with a withdrawal, but its reason or its time may be in any."""
    clauses = remarks.clauses
    if clauses.is_light(index) or clauses.mentions_at(index) or clauses.has(index, "own", "you", "please", "negators"):
        return True
    if remarks.reading.has_meaning(index) or remarks.reading.digits(index) or is_participle(remarks, index):
        return True
    if remarks.is_in(
        index, "withdrawing", "taking", "wishing", "finite", "coordinators", "changed", "anaphors", "locating"
    ):
        return True
    remark = remarks.around((index,))
    return any(remarks.is_in(earlier, "about_what") for earlier in range(remark.start, index + 1))


def _names_message(remarks: Remarks, remark: range) -> bool:
    """Tell whether a remark names a kind of message, or stands for one with a pronoun."""
    for index in remark:
        if any(mention.concept in ("distress", "urgency", "safety") for mention in remarks.clauses.mentions_at(index)):
            return True
    return remarks.is_in(remark.start, "anaphors") or remarks.is_in(remark.start + 1, "anaphors")
