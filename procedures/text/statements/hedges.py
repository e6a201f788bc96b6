"""What makes any remark less than an assertion, whatever it is about."""

import re

from procedures.text.lexicon import lexicon
from procedures.text.statements.remarks import Remarks
from procedures.text.statements.slots import is_participle
from procedures.text.statements.statement import Statement, concept_of
from procedures.text.tokens import Gap

# In tokens. Without punctuation, what follows a statement further on may be the next remark.
_RUN_ON_REACH = 2
# In tokens: "keine weiteren Verletzten".
_NEGATOR_REACH = 3
_YEAR = re.compile(r"(19|20)\d\d")


def flaw_of_frame(remarks: Remarks, statement: Statement) -> str | None:
    """Find what makes any remark less than an assertion: a condition, a hedge, another time, another's word."""
    remark = remarks.around(statement.words)
    for index in surely_own_words(remarks, statement):
        if index not in statement.words and _hedges(remarks, index, statement):
            return "hedged"
    if remarks.is_in(remark.start, "conditions") and not remarks.has_role(remark, "you", "anyone", "us"):
        return "condition"
    for neighbour in (remark, remarks.before(remark), remarks.after(remark)):
        if neighbour and remarks.is_in(neighbour.start, "supposing") and remarks.is_in(neighbour.start + 1, "personal"):
            return "condition"
    # "We will call should it spread"
    if any(remarks.is_in(index, "supposing") and remarks.is_in(index + 1, "personal") for index in remark[1:]):
        return "condition"
    for neighbour in (remarks.before(remark), remarks.after(remark)):
        if neighbour and remarks.is_in(neighbour.start, "conditions") and not remarks.holds(neighbour, "no_condition"):
            is_indirect_question = remarks.clauses.has(neighbour.start, "whether")
            if not is_indirect_question and not remarks.has_role(remark, "already"):
                return "condition"
        if _only_introduces(remarks, neighbour):
            return "reported"
    return None


def surely_own_words(remarks: Remarks, statement: Statement) -> range:
    """Return a statement's remark, without an end that may be the next one."""
    remark = remarks.around(statement.words)
    if not remarks.is_run_on(remark):
        return remark
    stop = min(remark.stop, statement.words[-1] + 1 + _RUN_ON_REACH)
    if remarks.is_in(statement.words[-1] + 1, "demonstratives"):
        stop = statement.words[-1] + 1
    # "Aber" and "jetzt" turn from what was thought or past to what is.
    turns = [
        index
        for index in range(remark.start, statement.words[0])
        if remarks.is_in(index, "adversatives", "opening_adverbs")
    ]
    return range(max(turns, default=remark.start), stop)


def _hedges(remarks: Remarks, index: int, statement: Statement) -> bool:
    clauses = remarks.clauses
    if remarks.is_in(index, "other_time"):
        is_age = remarks.is_in(index, "age") and not (
            remarks.is_in(index + 1, "ago") or remarks.is_in(index - 2, "ago")
        )
        return not (is_age or clauses.has(index - 1, "since") or clauses.has(index - 2, "since"))
    if remarks.is_in(index, "saying") and concept_of(statement).about == "surroundings":
        return False
    if _YEAR.fullmatch(remarks.reading.digits(index)) and remarks.reading.tokens[index - 1].word == "in":
        return True
    if remarks.is_in(index, "instrument"):
        return index - 1 in statement.words and statement.concept in lexicon().situations
    if remarks.is_in(index, "spare"):
        return index + 1 in statement.words and statement.concept in lexicon().situations
    if remarks.is_in(index, "afraid"):
        return clauses.has(index + 1, "to")
    if remarks.is_in(index, "tomorrow"):
        return not (clauses.has(index - 1, "greeting") or remarks.is_in(index - 1, "locating", "adjoining"))
    if remarks.is_in(index, "narrowly", "fearing"):
        # What was nearly hit, or is to be avoided, is there.
        return not concept_of(statement).floats
    if remarks.is_in(index, "seeking"):
        concept = lexicon().situations.get(statement.concept)
        return concept is not None and concept.about != "person" and index < statement.words[0]
    return remarks.is_in(index, "unsure", "deliberate") or _does_not_vouch(remarks, index)


def _does_not_vouch(remarks: Remarks, index: int) -> bool:
    """Whoever relays or warns may well tell what others say."""
    if remarks.clauses.has(index - 1, "negators") and is_participle(remarks, index):
        return False
    if remarks.is_in(index, "saying"):
        is_own_word = remarks.reading.term(index, "repeat") or remarks.reading.term(index - 1, "repeat")
        return not (remarks.tells_of_others or is_own_word)
    return remarks.is_in(index, "thinking", "fearing")


def _only_introduces(remarks: Remarks, remark: range) -> bool:
    """Tell whether a remark has a verb of saying, thinking or fearing whose object must be another remark."""
    if remarks.has_mention(remark):
        return False
    for index in remark:
        if _does_not_vouch(remarks, index) and not remarks.is_in(index - 1, "nobody"):
            return index + 1 == remark[-1] or not remarks.is_in(index + 1, "adjoining")
    return False


def has_order_of_question(remarks: Remarks, remark: range) -> bool:
    """Tell whether a sentence opens with its verb and then its subject: "are we sinking", "brennt es"."""
    verb = remark.start
    if remarks.reading.gap(verb) != Gap.STOP or verb + 1 not in remark:
        return False
    if remarks.is_in(verb + 1, "personal") and not remarks.is_in(verb, "polite_modals"):
        return remarks.is_in(verb, "finite") or remarks.clauses.has(verb, "naming_verbs", "german_needing")
    return remarks.clauses.has(verb, "copulas") and remarks.clauses.has(verb + 1, "definite", "your")


def has_loose_negator(remarks: Remarks, statement: Statement, remark: range) -> bool:
    """Tell whether a "no" stands in the remark that belongs neither to a wording nor to a vain effort."""
    clauses = remarks.clauses
    if (
        remarks.is_run_on(remark)
        or concept_of(statement).floats
        or remarks.holds(remark, "persisting")
        or remarks.has_role(remark, "without", "except", "only")
    ):
        return False
    is_effort = remarks.holds(remark, "able", "relief", "success", "ending") or remarks.has_role(
        remark, "fighting", "full_verbs"
    )
    if remarks.is_torn(statement.words):
        return False
    if is_effort and not remarks.holds(remark, "confirming"):
        return False
    for index in remark:
        if not clauses.has(index, "negators") or clauses.mentions_at(index):
            continue
        denied = range(index, min(index + _NEGATOR_REACH, remark.stop))
        if remarks.has_mention(denied) and statement.words[0] not in denied:
            continue
        if not remarks.is_in(index - 1, "adjoining") and remarks.reading.gap(index) != Gap.NONE:
            return True
    return False


def is_thanked_for(remarks: Remarks, statement: Statement) -> bool:
    """Tell whether something has been had already: "thanks for the radio check"."""
    before = range(remarks.around(statement.words).start, statement.words[0])
    return remarks.holds(before, "thanks") and remarks.holds(before, "for")
