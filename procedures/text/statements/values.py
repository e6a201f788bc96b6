"""Whether a value, such as a position or a head count, is given as the fact that holds now."""

from procedures.text.statements.remarks import Remarks
from procedures.text.tokens import Gap

# In tokens.
_LEAD_IN = 5
_REPLACED_WITHIN = 4


def flaw_of_value(remarks: Remarks, value: range, *, is_head_count: bool) -> str | None:
    """Return why a value may be a former one, an aim, a limit, or one that is taken back."""
    lead_in = _lead_in(remarks, value)
    if remarks.holds(lead_in, "other_time", "unreal", "dropped") and not remarks.tells_of_others:
        return "hedged"
    # At sea, a position "was" taken at its time.
    is_former = is_head_count or remarks.holds(lead_in, "ago", "past_state")
    if is_former and remarks.holds(lead_in, "past_state", "english_past", "pluperfect") and not remarks.tells_of_others:
        return "past"
    if not remarks.tells_of_others and _is_topic(remarks, value):
        return "topic"
    if remarks.has_role(lead_in[-2:], "bare_not") and not remarks.is_run_on(range(lead_in.start, value.stop)):
        return "denied"
    if is_head_count and (remarks.holds(lead_in, "limit") or _is_joined_by_more(remarks, value)):
        return "limit"
    if not is_head_count and (_is_aim(remarks, lead_in) or _is_offset(remarks, value)):
        return "aim"
    return "replaced" if _is_replaced(remarks, value) else None


def _lead_in(remarks: Remarks, value: range) -> range:
    """Return the words of a value's clause that stand before it, back to another value or a situation."""
    start = value.start
    for index in remarks.clauses.before(value.start)[:_LEAD_IN]:
        if remarks.reading.digits(index) or remarks.clauses.mentions_at(index) or remarks.is_in(index, "coordinators"):
            break
        start = index
    return range(start, value.start)


def _is_topic(remarks: Remarks, value: range) -> bool:
    """Tell whether a value's remark says something else of it: "ist falsch", "liegt ein Bagger"."""
    if value.stop - 1 not in remarks.clauses.message.globs:
        return False
    remark = remarks.around((value.stop - 1,))
    if remarks.is_run_on(remark) or remarks.has_mention(remark):
        return False
    for index in range(value.stop, remark.stop):
        if remarks.is_in(index, "left_behind"):
            return True
        if remarks.clauses.has(index, "of") and remarks.clauses.has(index + 1, "on_board"):
            return True
        has_other_subject = remarks.is_in(index, "finite") and remarks.clauses.has(index + 1, "indefinite")
        if has_other_subject and not remarks.has_role(remark, "own") and not remarks.has_role(remark, "people"):
            return True
    return False


def _is_aim(remarks: Remarks, lead_in: range) -> bool:
    if remarks.holds(lead_in, "aim") or (
        remarks.holds(lead_in, "left_behind", "future") and not remarks.tells_of_others
    ):
        return True
    return any(remarks.is_in(index, "heading_for") and remarks.is_in(index + 1, "adjoining") for index in lead_in)


def _is_offset(remarks: Remarks, value: range) -> bool:
    """Tell whether a position is only the mark of another: "five miles north of"."""
    link = value.start - 1
    is_after_direction = remarks.reading.term_before(link, "direction") is not None
    return remarks.clauses.has(link, "of") and is_after_direction


def _is_joined_by_more(remarks: Remarks, value: range) -> bool:
    return any(remarks.holds(remark, "joining") for remark in remarks.all if remark.start >= value.start)


def _is_replaced(remarks: Remarks, value: range) -> bool:
    """Tell whether "nein", "sorry" or "now" follows, and then a number with no noun of its own."""
    reading = remarks.reading
    for cue in range(value.stop, value.stop + _REPLACED_WITHIN):
        if reading.digits(cue) or remarks.clauses.mentions_at(cue):
            return False
        if not remarks.is_in(cue, "replacing"):
            continue
        for number in range(cue + 1, cue + _REPLACED_WITHIN):
            if reading.digits(number):
                return reading.gap(number + 1) > Gap.SPACE or reading.term(number + 1, "closing") is not None
    return False
