"""The request for help, a withdrawal, and the words that lead in to a relayed message."""

from functools import partial

from procedures.grading.judge.case import Case
from procedures.grading.judge.content import (
    Content,
    affirmed_of,
    after_corrections,
    clause_around,
    contradiction,
    denied_of,
    quote_unknown,
)
from procedures.model.rulebook import Part
from procedures.text.lexicon import lexicon
from procedures.text.statements import Statement

_MESSAGE_KINDS = ("distress", "urgency", "safety")
# An unknown word this close to the kind of message may be the verb that withdraws it.
_VERB_REACH = 8


def judge_help(case: Case, number: int, part: Part, content: Content) -> None:
    """Judge whether the message asks for the help that the task names."""
    wanted = case.task.help
    if wanted is None:
        return
    add = partial(case.add, expected=case.wording.help())
    sure = [statement for statement in content.help if statement.sure]
    hinted = [statement for statement in content.help if not statement.sure]
    statements = after_corrections(case, sure) + hinted
    asked = affirmed_of(statements)
    right = asked if wanted == "any" else affirmed_of(statements, wanted)
    refused = [
        statement for statement in denied_of(statements, wanted, "any") if statement.sure or statement.concept != "any"
    ]
    if right:
        case.places[number] = right[-1].start
        both = contradiction(case, right, refused)
        if both:
            add("doubt", "help", "unclear", "contradiction", heard=case.quote(both))
        elif not content.asserts_any(right + affirmed_of(statements, "any")):
            add("doubt", "help", "unclear", heard=case.quote(right[:1]))
        return

    if asked:
        case.places[number] = asked[-1].start
    plain = affirmed_of(statements, "any")
    vague = [statement for statement in hinted if not statement.is_denied and _may_be_request(case, statement)]
    if refused:
        add("error", "help", "wrong", "denied", heard=case.quote(refused[:1]))
    elif plain and not content.asserts_any(plain):
        add("doubt", "help", "unclear", heard=case.quote(plain[:1]))
    elif plain:
        add("note", "help", "form", "plain", heard=case.quote(plain[:1]))
    elif asked:
        add("error", "help", "wrong", heard=case.quote(asked[:1]))
    elif vague:
        add("doubt", "help", "unclear", heard=quote_unknown(case, vague[0].words))
    elif void := content.void_of(*lexicon().help):
        reason, statement = void[0]
        add("error", "help", "wrong", reason, heard=case.quote([statement]))
    else:
        add(part.missing, "help", "missing")


def _may_be_request(case: Case, statement: Statement) -> bool:
    """A bare "wir brauchen" is a request only beside something that the lexicon does not know."""
    if statement.concept != "any":
        return True
    return any(case.is_unexplained(index) for index in clause_around(case, statement.words[0]))


def judge_lead_in(case: Case, part: Part, phrases: list[Statement]) -> None:
    """Judge whether a relayed message is introduced as one."""
    if part.only_with_casualty and not case.task.casualty:
        return
    if not any(statement.concept == "lead-in" for statement in phrases):
        case.add(part.missing, "phrase", "missing", "lead-in", expected=case.wording.sentence(part))


def judge_withdrawal(case: Case, number: int, part: Part, content: Content) -> None:
    """Judge whether the message withdraws an earlier one, and names the right kind."""
    phrases = content.phrases
    add = partial(case.add, expected=case.wording.sentence(part))
    verbs = [statement for statement in phrases if statement.concept == "withdraw"]
    kinds = after_corrections(case, affirmed_of(phrases, *_MESSAGE_KINDS))
    if not case.reading.budget.spend(len(verbs) * len(kinds)):
        return
    # The message that is withdrawn is the one named nearest to the verb.
    kinds.sort(key=lambda kind: min((abs(kind.start - verb.start) for verb in verbs), default=0))
    if verbs and not affirmed_of(verbs):
        add("error", "phrase", "wrong", "not-withdrawn", heard=case.quote(verbs[:1]))
    elif kinds and kinds[0].concept != part.withdraws:
        add("error", "phrase", "wrong", "message-kind", heard=case.quote(kinds[:1]))
    elif verbs and kinds:
        case.places[number] = min(verbs[0].start, kinds[0].start)
        if not content.asserts_any(affirmed_of(verbs)):
            add("doubt", "phrase", "unclear", "withdrawal", heard=case.quote(verbs[:1]))
    elif verbs:
        add("error", "phrase", "missing", "message-kind", heard=case.quote(verbs[:1]))
    elif unknown := _possible_verbs(case, kinds):
        add("doubt", "phrase", "unclear", "withdrawal", heard=quote_unknown(case, unknown))
    else:
        add(part.missing, "phrase", "missing", "withdrawal")


def _possible_verbs(case: Case, kinds: list[Statement]) -> list[int]:
    if not kinds:
        return []
    return [index for index in case.unexplained() if abs(index - kinds[0].start) <= _VERB_REACH]
