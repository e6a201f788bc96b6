"""Whether a short reply stands by one of its points.

A reply is about nothing else, so a closed-class word anywhere in it may bear on the point.
"""

from collections.abc import Collection

from procedures.text.statements.afterthoughts import flaw_of_message
from procedures.text.statements.remarks import Remarks
from procedures.text.statements.statement import Statement


def flaw_of_point(remarks: Remarks, point: Statement, known: Collection[int]) -> str | None:
    """Return why a reply may not mean a point. The `known` tokens belong to the wordings of its points."""
    if not all(index in remarks.clauses.message.globs for index in point.words):
        return None
    own = remarks.around(point.words)
    for remark in remarks.all:
        if _is_hedged(remarks, remark, known):
            return "hedged"
        if remark.start in own:
            flaw = _flaw_of_mood(remarks, remark)
        else:
            flaw = _flaw_of_other_remark(remarks, remark, known, is_later=remark.start >= own.stop)
        if flaw:
            return flaw
    return flaw_of_message(remarks, point)


def flaw_of_question(remarks: Remarks, point: Statement) -> str | None:
    """Return why a reply may not mean to ask something. Only a real question may hold a "no"."""
    if not all(index in remarks.clauses.message.globs for index in point.words):
        return None
    remark = remarks.around(point.words)
    is_question = remarks.clauses.is_question(remark[-1]) or remarks.is_in(remark.start, "finite")
    if remarks.has_role(remark[:1], "negators") and not is_question:
        return "negator"
    if remarks.is_in(remark.start, "that") and not is_question:
        return "stated"
    return flaw_of_message(remarks, point)


def _is_hedged(remarks: Remarks, remark: range, known: Collection[int]) -> bool:
    for index in remark:
        if index in known or remarks.clauses.has(index - 1, "negators") or remarks.reading.has_meaning(index):
            continue
        if remarks.is_in(index, "tomorrow") and index > remark.start and not remarks.clauses.has(index - 1, "greeting"):
            return True
        if remarks.is_in(index, "unsure", "narrowly", "thinking", "revising"):
            return True
        if remarks.is_in(index, "saying") and not remarks.is_in(index - 1, "comparing"):
            return not remarks.has_role(remark, "please", "us")
    return False


def _flaw_of_mood(remarks: Remarks, remark: range) -> str | None:
    """A wish or a polite question may use "would" and "could". What "we would" do is not agreed to."""
    is_polite = remarks.holds(remark, "wishing") or remarks.has_role(remark, "you", "please", "question_words")
    if remarks.holds(remark, "unreal") and remarks.is_in(remark[-1], "possible", "able"):
        return "mood"
    if remarks.holds(remark, "unreal", "supposed") and not is_polite and not remarks.clauses.is_question(remark[-1]):
        return "mood"
    if remarks.has_role(remark, "nothing") and not remarks.holds(remark, "besides"):
        return "negator"
    if remarks.holds(remark, "past_state", "other_time", "soon"):
        return "past"
    return None


def _flaw_of_other_remark(remarks: Remarks, remark: range, known: Collection[int], *, is_later: bool) -> str | None:
    clauses = remarks.clauses
    is_point = any(index in known for index in remark)
    is_binding = remarks.has_role(remark, "we", "us") or remarks.is_in(remark.start - 1, "only_then")
    is_binding = is_binding or remarks.holds(remark, "choosing")
    if remarks.is_in(remark.start, "conditions") and is_binding and not is_point:
        return "condition"
    if remarks.holds(remark, "able", "possible") and remarks.is_in(remark[-1], "being"):
        return "hedged"
    if remarks.holds(remark, "despite") and remarks.has_role(remark, "we"):
        return "hedged"
    if not is_later:
        is_governing = remarks.is_in(remark.stop, "that") and remarks.has_role(remark, "negators")
        return "negator" if is_governing else None
    if remarks.has_role(remark, "negators") and len(remark) == 1:
        return "negator"
    if remarks.reading.term(remark.start, "correction") and not any(index >= remark.start for index in known):
        return "corrected"
    is_objection = remarks.holds(remark, "adversatives")
    for index in remark:
        if not clauses.has(index, "negators") or clauses.has(index, "without") or index in known:
            continue
        # In "Backbord, nicht Steuerbord" and "kein Problem", the "no" has its own object.
        if remarks.holds(range(index + 1, index + 3), "no_matter") or (is_point and not is_objection):
            continue
        # "Und fahren nicht ein" and "mehr nicht" add to the point.
        if not is_objection and (clauses.has(remark.start, "conjunctions") or remarks.is_in(remark.start, "no_more")):
            continue
        if not (clauses.has(index, "nothing") or remarks.is_in(index, "nobody")) or is_objection:
            return "negator"
    if is_objection and not is_point and not remarks.has_role(remark, "please", "you", "needing"):
        return "objection"
    return None
