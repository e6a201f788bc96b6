"""What the tense and the time words around a situation say about when it holds."""

from procedures.text.lexicon import lexicon
from procedures.text.statements.clauses import Clauses
from procedures.text.statements.statement import Statement, Time

# Both are counted in tokens.
_FEARED_WITHIN = 6
_RECOVERY_WITHIN = 9


def read_tense(clauses: Clauses, statement: Statement) -> None:
    """Set the time of a situation that its clause tells as past, or only imagines."""
    before = list(clauses.before(statement.words[0]))
    clause = [*before, *range(statement.words[0], statement.words[-1] + 1), *clauses.after(statement.words[-1])]
    concept = lexicon().situations.get(statement.concept)
    if _is_imagined(clauses, statement, before, clause) or _is_followed_by_recovery(clauses, statement):
        statement.time = Time.UNCLEAR
        return
    long_ago = [index for index in clause if is_long_ago(clauses, index)]
    is_lasting = bool(concept and concept.lasts)
    later = [index for index in clauses.message.globs if index >= min(clause)]
    has_contrast = any(_turns_to_other_news(clauses, index) for index in later)
    is_past = (is_lasting or has_contrast) and _is_in_past_tense(clauses, statement, before)
    if (long_ago or is_past) and not any(clauses.has(index, "still", "since") for index in later):
        statement.time = Time.OVER if long_ago and is_lasting else Time.UNCLEAR
        statement.cues += tuple(long_ago)


def _turns_to_other_news(clauses: Clauses, index: int) -> bool:
    """Tell whether a "but" or "now" stands here, in a clause that names no further trouble or need."""
    if not clauses.has(index, "contrast"):
        return False
    return not any(clauses.mentions_at(later) for later in (index + 1, *clauses.after(index + 1)))


def _is_imagined(clauses: Clauses, statement: Statement, before: list[int], clause: list[int]) -> bool:
    """Tell whether it is only thought of, practised or threatening: "es könnte ein Feuer ausbrechen"."""
    for index in clause:
        if clauses.has(index, "practising") and not any(clauses.has(index - back, "negators") for back in (1, 2)):
            return True
    concept = lexicon().situations.get(statement.concept)
    for index in before[:_FEARED_WITHIN]:
        if clauses.mentions_at(index):
            break
        if clauses.has(index, "imagining"):
            return True
        if clauses.has(index, "threatening") or (clauses.has(index, "imminent") and clauses.has(index + 1, "to")):
            return not (concept and concept.threat_counts) and not clauses.has(index + 1, "negators")
    return False


def _is_followed_by_recovery(clauses: Clauses, statement: Statement) -> bool:
    """Tell whether "wieder" follows with a verb of its own, but no new subject: "läuft aber wieder"."""
    for index in range(statement.words[-1] + 1, statement.words[-1] + _RECOVERY_WITHIN):
        if clauses.mentions_at(index) or clauses.has(index, "negators", "unfinished", "repeatedly"):
            return False
        if clauses.has(index, "ship_parts", "gear"):
            return False
        # "But it is working now"
        is_now_otherwise = clauses.has(index, "objecting") and clauses.has(index + 1, "pronouns")
        if clauses.has(index, "once_more") or is_now_otherwise:
            rest = clauses.after(index + 1 if is_now_otherwise else index)
            if any(clauses.mentions_at(later) or clauses.has(later, "going_on", "negators", "still") for later in rest):
                return False
            # "Es brennt schon wieder" has no further verb.
            between = range(statement.words[-1] + 1, index)
            has_verb = any(clauses.has(word, "auxiliaries") or not clauses.is_light(word) for word in between)
            return has_verb or is_now_otherwise or clauses.opens_clause(index)
    return False


def is_long_ago(clauses: Clauses, index: int) -> bool:
    """Tell whether a token says "yesterday", or ends "last week"."""
    return clauses.has(index, "long_ago") or (clauses.has(index - 1, "last") and clauses.has(index, "periods"))


def _is_in_past_tense(clauses: Clauses, statement: Statement, before: list[int]) -> bool:
    """Tell whether a state is told as in "we had a fire". An explosion is an event, and always past."""
    if any(clauses.has(index, "events") for index in (*statement.words, *clauses.after(statement.words[-1]))):
        return False
    for index in (*reversed(range(statement.words[0], statement.words[-1] + 1)), *before):
        if clauses.has(index, "past"):
            # "We're" is folded to "were".
            return clauses.reading.tokens[index].word != "were" or clauses.has(index - 1, "subjects")
        if index < statement.words[0] and not (clauses.is_light(index) or clauses.has(index, "going_on")):
            break
    return False
