"""Whether a clause asserts what it mentions.

The ways to take something back are endless, so these rules do not list them. They know the few frames in which a
mention is only the topic of its clause, and doubt it there unless the rest of the clause is understood.
"""

from collections.abc import Collection

from procedures.text.statements.clauses import Clauses
from procedures.text.statements.statement import Statement
from procedures.text.statements.word_classes import classes_of
from procedures.text.tokens import Gap
from procedures.text.vocabulary import ordinary_words

# In tokens, between an article and its noun.
_MOST_ADJECTIVES = 1
# In tokens. Without punctuation, words further from a request may belong to another clause.
_NEAR = 5
_PLAIN_WITHIN = 7
_USUAL_ROLES = ("usual", "subjects", "you", "own", "please", "ships", "negators", "clause_openers")


def is_only_topic(clauses: Clauses, situation: Statement) -> bool:
    """Tell whether something unknown is said of a situation: "the fire has died down", "we fear a fire"."""
    return _has_unknown_predicate(clauses, situation) or _has_unknown_verb(clauses, situation)


def is_only_named(clauses: Clauses, request: Statement) -> bool:
    """Tell whether help is named in a clause that says more, but does not ask: "we are happy to help"."""
    clause = [*clauses.before(request.words[0]), *request.words, *clauses.after(request.words[-1])]
    if _is_need_of_other_time(clauses, request, clause):
        return True
    if len(request.words) > 1 or clauses.has(request.words[0] + 1, "us") or clauses.has(request.words[0] - 1, "us"):
        return False
    if any(clauses.has(index, "asking", "needing", "appealing") for index in clause):
        return False
    near = [*clauses.before(request.words[0])[:_NEAR], *clauses.after(request.words[-1])[:_NEAR]]
    return any(clauses.has(index, "giving") for index in near) or _has_subject(clauses, request)


def is_in_plain_clause(clauses: Clauses, point: Statement, known: Collection[int]) -> bool:
    """Tell whether a reply's clause holds only the `known` tokens and words that are usual in a conversation."""
    company = []
    for index in clauses.before(point.words[0])[:_PLAIN_WITHIN]:
        if clauses.has(index, "conjunctions", "we", "please"):
            break
        company.append(index)
    for index in clauses.after(point.words[-1])[:_PLAIN_WITHIN]:
        if _opens_next_remark(clauses, index):
            break
        company.append(index)
    return all(index in known or _is_usual(clauses, index) for index in company)


def _opens_next_remark(clauses: Clauses, index: int) -> bool:
    if clauses.has(index, "conjunctions"):
        return True
    if clauses.has(index, "we"):
        return not clauses.has(index - 1, "auxiliaries", "modals") and not clauses.has(index + 1, "determiners")
    return clauses.has(index, "question_verbs", "modals") and clauses.has(index + 1, "you_as_actor", "there")


def _is_usual(clauses: Clauses, index: int) -> bool:
    if clauses.has(index, "unusual"):
        return clauses.has(index, "only") and clauses.has(index + 1, "still")
    if clauses.is_light(index) or clauses.has(index, *_USUAL_ROLES):
        return True
    reading = clauses.reading
    if not classes_of(reading.tokens[index].word).isdisjoint(("aboard", "waters")):
        return True
    tags = ("ship-type", "waterway", "km", "closing", "courtesy", "correction", "repeat", "clock", "small")
    is_term = reading.term(index, *tags) or reading.term_before(index + 1, *tags)
    # The last letters of a call sign may still stand before the message.
    return bool(is_term or reading.digits(index) or reading.digits(index + 1) or reading.term(index, "letter"))


def _has_subject(clauses: Clauses, request: Statement) -> bool:
    """A bare "Hilfe" is a cry for it. With a subject or a verb of its own, it is part of some other remark."""
    following = clauses.first_after(request.words[-1])
    if following is not None and clauses.has(following, "auxiliaries", "linking"):
        return True
    for index in clauses.before(request.words[0])[:_NEAR]:
        if clauses.mentions_at(index):
            return False
        if clauses.has(index, "own"):
            return True
    return False


def _is_need_of_other_time(clauses: Clauses, request: Statement, clause: list[int]) -> bool:
    """Tell whether the need is past or only possible: "we needed help", "falls wir Hilfe brauchen"."""
    for index in clause:
        if not clauses.has(index, "we") or index > request.words[-1]:
            continue
        has_own_need = any(clauses.has(later, "needing") for later in clauses.after(index))
        if clauses.has(index + 1, "needed") or (clauses.has(index - 1, "conditional") and has_own_need):
            return True
    return False


def _has_unknown_predicate(clauses: Clauses, situation: Statement) -> bool:
    """After "the", a situation is taken as known, and what is new is what follows."""
    words = situation.words
    articles = range(words[0] - 1 - _MOST_ADJECTIVES, words[0])
    if words[-1] - words[0] >= len(words) or not any(clauses.has(index, "definite") for index in articles):
        return False
    if clauses.is_in_place(words[0]) or any(clauses.has(index, "naming_verbs") for index in words):
        return False
    # "We cannot put out the fire"
    if any(clauses.has(index, "negators", "fighting") for index in clauses.before(words[0])):
        return False
    rest = []
    for index in clauses.after(words[-1]):
        if clauses.has(index, "conjunctions") or (clauses.has(index, "we") and not _follows_verb(clauses, index)):
            break
        rest.append(index)
    verb = next((index for index in rest if clauses.has(index, "auxiliaries") or not clauses.is_in_place(index)), None)
    # Several words may hold their own verb, as "der Motor streikt" does.
    is_noun = all(clauses.reading.gap(index) == Gap.NONE for index in words[1:]) and clauses.has(
        words[0] - 1, "definite"
    )
    if verb is None or not (clauses.has(verb, "auxiliaries") or is_noun):
        return False
    if any(clauses.has(index, "no_longer") for index in rest):
        return not any(clauses.has(index, "fighting", "unfinished") for index in rest)
    if any(clauses.has(index, "going_on", "still", "negators", "unfinished") for index in rest):
        return False
    return not all(_is_understood(clauses, index) for index in rest)


def _follows_verb(clauses: Clauses, index: int) -> bool:
    return clauses.has(index - 1, "auxiliaries")


def _is_understood(clauses: Clauses, index: int) -> bool:
    if (
        clauses.is_light(index)
        or clauses.is_in_place(index)
        or clauses.has(index, "reporting", "watching", "ship_parts")
    ):
        return True
    token = clauses.reading.tokens[index]
    return bool(token.digits) or token.word in ordinary_words("neutral") or clauses.reading.has_meaning(index)


def _has_unknown_verb(clauses: Clauses, situation: Statement) -> bool:
    """Tell whether the situation is the object of a verb that does not report it."""
    article = situation.words[0] - 1
    verb = article - 1
    if not clauses.has(article, "determiners") or clauses.opens_clause(article) or clauses.mentions_at(verb):
        return False
    subject = verb - 1
    while clauses.has(subject, "auxiliaries"):
        subject -= 1
    if not clauses.has(subject, "we") or clauses.is_light(verb):
        return False
    return not clauses.has(verb, "reporting", "watching", "suffering", "fighting", "object_after", "places_after")
