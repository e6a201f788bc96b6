"""Whether something is asked about or offered, and not stated or requested."""

from procedures.text.statements.clauses import Clauses
from procedures.text.statements.statement import Polarity, Statement
from procedures.text.tokens import Gap

# In tokens, between "we" and the help that it offers: "we are ready and able to assist".
_OFFER_WITHIN = 7


def read_request(clauses: Clauses, request: Statement) -> None:
    """Mark a request that is really an offer of help, or the question whether any is needed."""
    cue = _asks_about_need(clauses, request)
    if cue is not None:
        request.polarity = Polarity.ASKED
        request.cues += (cue,)
        return
    cue = _offers(clauses, request)
    if cue is not None:
        request.polarity = Polarity.OFFERED
        request.cues += (cue,)
    elif _has_order_of_question(clauses, request):
        request.polarity = Polarity.UNCLEAR


def _has_order_of_question(clauses: Clauses, request: Statement) -> bool:
    """Tell "is assistance required" from "assistance is required"."""
    verb = request.words[0] - 1
    is_needed = any(clauses.has(index, "needing") for index in (request.words[-1], request.words[-1] + 1))
    return is_needed and clauses.has(verb, "copulas", "passive") and clauses.opens_clause(verb)


def read_report(clauses: Clauses, report: Statement) -> None:
    """Mark a report that is really a question: "Gibt es Nebel?". Without its mark, a question is only possible."""
    clause = [*reversed(range(report.words[0], report.words[-1] + 1)), *clauses.before(report.words[0])]
    first = clause[-1]
    if clauses.has(first - 1, "whether"):
        report.polarity = Polarity.ASKED
        report.cues += (first - 1,)
    elif clauses.is_question(report.words[-1]):
        # In "Feuer an Bord wer kann helfen?", the mark belongs to a later clause.
        later = list(clauses.after(report.words[-1]))
        if clauses.has(first, "question_verbs", "question_words", "naming_verbs"):
            report.polarity = Polarity.ASKED
            report.cues += (first,)
        elif all(clauses.is_light(index) for index in later):
            report.polarity = Polarity.UNCLEAR
    elif any(clauses.has(index, "question_verbs") and _is_asked_of(clauses, index) for index in clause):
        report.polarity = Polarity.UNCLEAR


def _is_asked_of(clauses: Clauses, verb: int) -> bool:
    """Tell whether a verb stands before the one who is asked: "hat jemand", "are you", "is there"."""
    if not clauses.has(verb + 1, "you", "anyone", "there") or clauses.opens_clause(verb + 1):
        return False
    # After a place's name, "ist es" and "gibt es" go on with its clause.
    if clauses.has(verb + 1, "subjects"):
        return clauses.reading.gap(verb) > Gap.SPACE
    return clauses.opens_clause(verb)


def is_question(clauses: Clauses, statement: Statement) -> bool:
    """Tell whether a reply puts something as a question, by its mark or by its order: "ist die Strecke frei"."""
    first = min(clauses.before(statement.words[0]), default=statement.words[0])
    if clauses.has(first - 1, "whether") or clauses.has(first, "plain_question_words"):
        return True
    if clauses.has(first, "question_verbs", "obliging") and clauses.has(first + 1, "determiners", "we", "there"):
        return True
    last = statement.words[-1]
    is_last = all(
        clauses.is_light(index) or clauses.has(index, "nor", "question_words") for index in clauses.after(last)
    )
    return clauses.is_question(last) and (is_last or clauses.has(first, "question_verbs", "question_words"))


def _clause_of(clauses: Clauses, request: Statement) -> list[int]:
    """Return the tokens from a request's last word back to its subject, nearest first."""
    clause = [request.words[-1]]
    for index in clauses.before(request.words[-1]):
        clause.append(index)
        if clauses.has(index, "we") and index <= request.words[0]:
            break
    return clause


def _asks_about_need(clauses: Clauses, request: Statement) -> int | None:
    """Return the token that gives the need to someone else: "do you need", "braucht jemand", "is help needed?"."""
    clause = _clause_of(clauses, request)
    after = clauses.after(request.words[-1])[:1]
    verbs = [index for index in (*clause, *after) if clauses.has(index, "needing")]
    for index in clause:
        if clauses.has(index, "liking") and clauses.has(index - 1, "plain_you"):
            return index - 1
    if not verbs:
        return None
    verb = verbs[0]
    if any(clauses.has(index, "we") for index in (*clause, verb + 1)):
        is_inverted = clauses.has(clause[-1] - 1, "question_verbs", "needing")
        return verb if is_inverted and clauses.is_question(verb) else None
    if _is_someone_else(clauses, verb - 1) and not clauses.opens_clause(verb):
        return verb - 1
    # "Brauchen jemand zum Schleppen" and "need you to help" are requests.
    is_asked_of = clauses.has(verb + 1, "you_as_actor") or (
        clauses.has(verb + 1, "anyone") and clauses.has(verb, "needs")
    )
    if is_asked_of and clauses.has(verb, "german_needing"):
        return verb + 1
    if clauses.has(clause[-1], "doing") and clause[-1] < verb - 1 and not clauses.has(clause[-1] + 1, "negators"):
        return clause[-1]
    if clauses.has(clause[-1], "who") and clauses.has(verb, "needs"):
        return clause[-1]
    if clauses.has(clause[-1], "needs") and any(clauses.has(index, "anyone") for index in clause):
        return clause[-1]
    if verb > request.words[0] and clauses.has(clause[-1], "conditional") and _is_someone_else(clauses, clause[-1] + 1):
        return clause[-1]
    return verb if clauses.has(clause[-1], "question_verbs") and clauses.is_question(verb) else None


def _is_someone_else(clauses: Clauses, index: int) -> bool:
    if clauses.has(index, "plain_you", "anyone"):
        return True
    return clauses.has(index, "you_as_actor") and clauses.has(index - 1, "conditional")


def _offers(clauses: Clauses, request: Statement) -> int | None:
    """Return the "we" of "we can offer assistance", "wir können Sie schleppen" or "we are coming to help"."""
    clause = _clause_of(clauses, request)
    after = clauses.after(request.words[-1])[:2]
    we = clause[-1]
    if any(clauses.has(index, "needing", "receiving", "us", "please", "anyone") for index in (*clause, *after[:1])):
        return None
    has_we = clauses.has(we, "we") and request.words[-1] - we <= _OFFER_WITHIN
    if any(clauses.has(index, "offering_alone") for index in (*clause, *after)):
        return we
    between = range(we + 1, request.words[0])
    if not has_we or not all(_may_lead_to_offer(clauses, index) for index in between):
        return None
    if any(clauses.has(index, "offering") for index in (*clause, *after)):
        return we
    is_able = any(clauses.has(index, "able") for index in (*clause, *after, we - 1))
    return we if is_able and any(clauses.has(index, "helping") for index in request.words) else None


def _may_lead_to_offer(clauses: Clauses, index: int) -> bool:
    if clauses.is_light(index) or clauses.is_in_place(index):
        return True
    return clauses.has(index, "able", "offering", "you", "conjunctions")


def is_hedged(clauses: Clauses, statement: Statement) -> bool:
    """Tell whether a reply puts something off or half takes it back: "morgen", "we would wait but"."""
    clause = [*clauses.before(statement.words[0]), *statement.words, *clauses.after(statement.words[-1])]
    # The "Morgen" of a greeting is no day.
    if any(clauses.has(index, "hedging", "long_ago") and not clauses.has(index - 1, "greeting") for index in clause):
        return True
    is_conditional = any(clauses.has(index, "imagining") for index in clause)
    later = (index for index in clauses.message.globs if index > statement.words[-1])
    return is_conditional and any(clauses.has(index, "objecting") for index in later)
