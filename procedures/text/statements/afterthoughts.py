"""Whether the rest of a message leaves a statement standing.

A remark that refers back to it must be understood as more of the same trouble. Other remarks may hold any words.
"""

from collections.abc import Sequence

from procedures.text.lexicon import Concept
from procedures.text.statements.remarks import Remarks
from procedures.text.statements.slots import is_participle, unknown_words
from procedures.text.statements.statement import Statement, concept_of
from procedures.text.tokens import Gap


def flaw_of_message(remarks: Remarks, statement: Statement) -> str | None:
    """Return what makes the whole message a pretence, or takes back what came before it."""
    for remark in remarks.all:
        if remarks.has_role(remark, "negators"):
            continue
        for index in remark:
            if remarks.is_own_name(index) or remarks.clauses.mentions_at(index) or remarks.reading.has_meaning(index):
                continue
            if remarks.is_in(index, "pretending"):
                return "pretence"
            if index > statement.words[-1] and remarks.is_in(index, "retracting"):
                return "retracted"
    return None


def flaw_after_situation(remarks: Remarks, situation: Statement, statements: Sequence[Statement]) -> str | None:
    """Return why a later remark may end a situation, or take it back."""
    own = remarks.around(situation.words)
    concept = concept_of(situation)
    troubles: set[int] = set()
    for other in statements:
        if other.holds and other.concept != situation.concept:
            troubles.update(other.words)
    for remark in remarks.all:
        if remark.start < own.stop:
            continue
        if _is_bare_denial(remarks, remark):
            return "denied"
        if remarks.holds(remark, "success") and not remarks.is_in_vain(remark):
            return "success"
        if troubles.isdisjoint(remark) and _refers_back(remarks, remark, situation):
            flaw = _flaw_of_news(remarks, remark, concept)
            if flaw:
                return flaw
    return None


def flaw_after_request(remarks: Remarks, request: Statement) -> str | None:
    """Return why another remark may do without the help, or put it off."""
    own = remarks.around(request.words)
    for remark in remarks.all:
        if remark.start < own.start:
            continue
        if _is_bare_denial(remarks, remark):
            return "denied"
        if remark.start == own.stop and remarks.holds(remark[:3], "arrived") and not remarks.is_in_vain(remark):
            return "met"
        is_alone = remarks.holds(remark, "alone") and not any(map(remarks.reading.digits, remark))
        if is_alone and not remarks.has_role(remark, "copulas") and not remarks.is_in_vain(remark):
            return "alone"
        if remarks.holds(remark, "adversatives") and remarks.holds(remark, "other_time", "unsure", "conditions"):
            return "put off"
    return None


def flaw_after_withdrawal(remarks: Remarks, verb: Statement) -> str | None:
    """Return why a later remark may leave the message in force after all."""
    for remark in remarks.all:
        if remark.start <= verb.words[-1]:
            continue
        if _is_bare_denial(remarks, remark):
            return "denied"
        if remarks.holds(remark, "adversatives") and remarks.has_role(remark, "negators"):
            return "objection"
        if remarks.has_role(remark[:1], "answers") or (
            remarks.holds(remark, "keeping") and _has_pronoun(remarks, remark)
        ):
            return "objection"
    return None


def _has_pronoun(remarks: Remarks, remark: range) -> bool:
    is_demonstrative = remarks.is_in(remark.start, "demonstratives") and remarks.is_in(
        remark.start + 1, "finite", "thinking"
    )
    return is_demonstrative or remarks.holds(remark, "anaphors")


def _is_bare_denial(remarks: Remarks, remark: range) -> bool:
    """Tell whether a remark is a "no" with nothing of its own to deny: "doch nicht", "that is not true"."""
    clauses = remarks.clauses
    if not remarks.has_role(remark, "negators") or remarks.has_mention(remark):
        return False
    if remarks.holds(remark, "able") or remarks.has_role(remark, "full_verbs"):
        return False
    if remarks.has_role(remark, "nothing") and not remarks.holds(remark, "adversatives"):
        return False
    # "Aber nicht" may only end a clause that lists what is denied or tried.
    is_cut_off = remarks.is_in(remark.start, "personal") or not remarks.has_mention(remarks.before(remark)[-1:])
    if remarks.reading.gap(remark.start) == Gap.SPACE and is_cut_off:
        return False
    for index in remark:
        if remarks.is_in(index, "nobody") and len(remark) > 1:
            return False
        is_empty = remarks.is_in(index, "truth", "adversatives", "coordinators", "anaphors", "changed", "no_more")
        if not (is_empty or clauses.is_light(index) or clauses.has(index, "negators", "we")):
            return False
    if remarks.holds(remark, "pluperfect"):
        return False
    return not remarks.is_run_on(remark) or remarks.holds(remark, "truth", "adversatives", "changed", "no_more")


def _is_near(remarks: Remarks, remark: range, situation: Statement) -> bool:
    return remark.start == remarks.around(situation.words).stop


def _refers_back(remarks: Remarks, remark: range, situation: Statement) -> bool:
    """Tell whether a remark has a pronoun, no subject, a word of the situation, or a "but" or "by now"."""
    clauses = remarks.clauses
    tokens = remarks.reading.tokens
    named = {tokens[index].word for index in situation.words if not clauses.is_light(index)}
    concept = concept_of(situation)
    is_verb_next = remarks.is_in(remark.start + 1, "finite", "irregular_past") or (
        len(remark) > 1 and is_participle(remarks, remark.start + 1)
    )
    if (
        clauses.has(remark.start, "conjunctions")
        and is_verb_next
        and not remarks.has_role(remark, "we")
        and _is_near(remarks, remark, situation)
    ):
        return True
    for index in remark:
        if remarks.is_in(index, "anaphors", "adversatives", "changed", "ending") or tokens[index].word in named:
            return True
        if remarks.is_in(index, "demonstratives") and remarks.is_in(index + 1, "finite", "thinking"):
            return True
        if any(mention.concept == situation.concept for mention in clauses.mentions_at(index)):
            return True
        if concept.about == "person" and clauses.has(index, "people"):
            return True
    return False


def _flaw_of_news(remarks: Remarks, remark: range, concept: Concept) -> str | None:
    """Good news must be denied or only tried for, and bad news must not be said to have ceased."""
    if remarks.is_in_vain(remark):
        is_effort = remarks.holds(remark, "able", "relief", "trying") or remarks.has_role(remark, "full_verbs")
        has_ceased = remarks.holds(remark, "no_more") and not is_effort and not remarks.has_mention(remark)
        has_ceased = has_ceased and not concept.floats
        return "ceased" if has_ceased else None
    if remarks.holds(remark, "thinking", "saying") and not remarks.tells_of_others and not remarks.has_mention(remark):
        return "reported"
    if remarks.has_role(remark, "going_on") and not remarks.has_role(remark, "fighting"):
        return None
    # In "obwohl die Pumpen laufen" and "sie laufen, schaffen es aber nicht", the good news is of no use.
    if remarks.holds(remark, "persisting", "besides", "concessives") or remarks.is_in_vain(remarks.after(remark)):
        return None
    # In "we have dropped the anchor and it is holding", the pronoun has a nearer noun.
    is_anchor = remarks.holds(remark, "anchoring") and remarks.holds(remarks.before(remark), "anchor")
    if is_anchor and concept.is_standstill:
        return None
    is_change = _tells_of_change(remarks, remark)
    is_relief = any(_is_relief(remarks, index, remark) for index in remark)
    # That someone is awake, or a buoy free, ends nothing.
    if is_relief and (is_change or concept.about == "ship"):
        return "relief"
    is_turn = remarks.holds(remark, "adversatives") and remarks.holds(remark, "changed")
    if is_turn and concept.lasts and not remarks.has_mention(remark):
        return "turn"
    is_unaided = remarks.holds(remark, "alone") and not remarks.has_role(remark, "on_board")
    if is_change and is_unaided:
        return "relief"
    if remarks.holds(remark, "changed") and remarks.has_role(remark, "having") and _has_object_pronoun(remarks, remark):
        return "regained"
    if remarks.has_role(remark, "we"):
        return _flaw_of_own_deed(remarks, remark, is_change=is_change)
    return _flaw_of_change(remarks, remark, concept) if is_change else None


def _has_object_pronoun(remarks: Remarks, remark: range) -> bool:
    return remarks.holds(remark[2:], "anaphors")


def _is_relief(remarks: Remarks, index: int, remark: range) -> bool:
    """Tell whether a word is good news. "Aus" is, unless it is a preposition."""
    if remarks.is_in(index, "out"):
        return (index == remark[-1] or remarks.is_in(index + 1, "finite")) and remarks.has_role(remark, "copulas")
    return remarks.is_in(index, "relief") and not remarks.clauses.mentions_at(index)


def _flaw_of_own_deed(remarks: Remarks, remark: range, *, is_change: bool) -> str | None:
    """What "we" did to "it" must be in known words: "we beat it"."""
    if _has_pronoun(remarks, remark):
        if remarks.has_role(remark, "copulas", "needing") and not is_change:
            return None
    elif not (is_change and remarks.holds(remark, "adversatives")):
        return None
    return "news" if _has_unknown_news(remarks, remark) else None


def _flaw_of_change(remarks: Remarks, remark: range, concept: Concept) -> str | None:
    has_pronoun = _has_pronoun(remarks, remark)
    is_past = remarks.holds(remark, "irregular_past", "past_state") and not remarks.has_mention(remark)
    if has_pronoun and is_past and (concept.about == "ship" or remarks.has_role(remark, "only")):
        return "past"
    is_of_another_ship = any(map(remarks.is_ship, remark)) and (
        remarks.has_role(remark, "beside") or not remarks.has_role(remark, "us")
    )
    if is_of_another_ship and not has_pronoun:
        return None
    return "news" if _has_unknown_news(remarks, remark) else None


def _has_unknown_news(remarks: Remarks, remark: range) -> bool:
    """Without punctuation, an unknown word counts only where a verb would stand, so that a misheard one is free."""
    unknown = unknown_words(remarks, remark)
    if not remarks.is_run_on(remark):
        return bool(unknown)
    return any(is_participle(remarks, index) or remarks.is_in(index, "irregular_past") for index in unknown)


def _tells_of_change(remarks: Remarks, remark: range) -> bool:
    if remarks.holds(remark, "changed", "english_past", "past_state", "irregular_past"):
        return True
    return _is_perfect(remarks, remark) and not remarks.has_mention(remark)


def _is_perfect(remarks: Remarks, remark: range) -> bool:
    """Tell whether a remark tells of something done. In "it is marked", the participle is only a quality."""
    for index in remark:
        if is_participle(remarks, index) and not remarks.is_in(index - 1, "english_present"):
            return remarks.holds(remark, "finite", "ending") or remarks.reading.tokens[index].word.endswith("ed")
    return False
