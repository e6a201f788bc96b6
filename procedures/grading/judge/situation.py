"""Whether the message names what has happened."""

from collections.abc import Sequence
from functools import partial

from procedures.grading.judge.agreements import is_assented_to
from procedures.grading.judge.case import Case
from procedures.grading.judge.content import (
    Content,
    affirmed_of,
    after_corrections,
    are_near,
    clause_around,
    contradiction,
    denied_of,
    quote_unknown,
    situation_id,
    words_of,
)
from procedures.model.task import OwnSituation
from procedures.text.lexicon import Concept, lexicon
from procedures.text.statements import Statement

# This many other emergencies in one message are a list of guesses.
_LIST_FROM = 3
# Beside a cause or consequence, this many unknown words may describe the situation.
_FEWEST_DESCRIBING_WORDS = 2


def _concept(name: str) -> Concept:
    """Return the lexicon's entry for a situation. An instructor's own is related to none."""
    return lexicon().situations.get(name) or Concept(say="")


def judge_situation(case: Case, number: int, content: Content) -> None:
    """Judge whether the message names the task's first situation, and remark on the further ones."""
    if not case.task.situation:
        return
    first, *further = case.task.situation
    wanted = situation_id(first)
    statements = after_corrections(case, content.situations)
    right = affirmed_of(statements, wanted) or _told_apart(wanted, statements)
    if not right:
        if not (_judge_void(case, wanted, content) or is_assented_to(case, wanted, content)):
            _judge_absent(case, wanted, statements)
        return
    after_call = (statement for statement in right if statement.start > case.end_of_call)
    case.places[number] = next(after_call, right[0]).start
    earlier_findings = len(case.findings)
    _judge_named(case, wanted, right, statements)
    if len(case.findings) == earlier_findings and not content.asserts_any(right):
        case.add(
            "doubt",
            "situation",
            "unclear",
            "close",
            heard=case.quote(right[:1]),
            expected=case.wording.situation(first),
        )
    for situation in further:
        _judge_further(case, situation, statements)


def _judge_named(case: Case, wanted: str, right: list[Statement], statements: list[Statement]) -> None:
    """Judge whether the rest of the message takes away from the situation that was rightly named."""
    add = partial(case.add, expected=case.wording.situation(case.task.situation[0]))
    in_task = set(map(situation_id, case.task.situation))
    others = [statement for statement in affirmed_of(statements) if statement.concept not in in_task]
    distant = [statement for statement in others if not are_near(wanted, statement.concept)]
    both = contradiction(case, right, _surely_denied(statements, wanted))
    if both:
        add("doubt", "situation", "unclear", "contradiction", heard=case.quote(both))
    elif _is_list(wanted, others):
        add("error", "situation", "extra", "list", heard=case.quote([*right, *others]))
    elif all(statement.ambiguous for statement in right) and any(_is_rival(wanted, statement) for statement in others):
        add("doubt", "situation", "unclear", "close", heard=case.quote(right[:1]))
    elif rivals := _alternative(case, right, distant):
        add("error", "situation", "wrong", "alternative", heard=case.quote(rivals))
    else:
        _judge_half_of_exchange(case, wanted, right)


def _judge_void(case: Case, wanted: str, content: Content) -> bool:
    """Report a situation that is named, but as over or as someone else's. Return whether there was one."""
    void = content.void_of(wanted)
    if not void:
        return False
    reason, statement = void[0]
    add = partial(case.add, heard=case.quote([statement]), expected=case.wording.situation(case.task.situation[0]))
    may_hold = any(each.concept == wanted and not each.is_denied for each in content.situations)
    if may_hold or (reason == "other-ship" and _may_go_on_about_oneself(case, statement)):
        add("doubt", "situation", "unclear", "close")
    else:
        add("error", "situation", "wrong", reason)
    return True


def _may_go_on_about_oneself(case: Case, statement: Statement) -> bool:
    """Whether "we" and unknown words follow, as in "das Nachbarboot brennt, es greift auf uns über"."""
    own = lexicon().roles["own"]
    for index in range(statement.end, case.reading.size):
        is_own = index in case.free and not own.isdisjoint(case.reading.globs(index))
        if is_own and any(map(case.is_unexplained, clause_around(case, index))):
            return True
    return False


def _judge_further(case: Case, situation: str | OwnSituation, statements: list[Statement]) -> None:
    name = situation_id(situation)
    if any(statement.concept == name and not statement.is_denied for statement in statements):
        return
    expected = case.wording.situation(situation)
    denied = _surely_denied(statements, name)
    if denied:
        case.add("error", "situation", "wrong", "denied", heard=case.quote(denied[:1]), expected=expected)
    else:
        case.add("note", "situation", "missing", "further", expected=expected)


def _judge_half_of_exchange(case: Case, wanted: str, right: list[Statement]) -> None:
    """A question does not stand for its answer, nor the answer for the question."""
    index = lexicon().exchange_indexes.get(wanted)
    is_reply = case.alignment.procedure.voice == "reply"
    if index is None or (is_reply and _concept(wanted).asked_in_replies):
        return
    message = case.message()
    halves = message.untangle(message.find(index), lambda _later, _earlier: False)
    if is_reply:
        due = "answers"
        other = "asks"
    else:
        due = "asks"
        other = "answers"
    said = {half.concept for half in halves}
    if not said:
        # A topic that is only named is asked about.
        said.add("asks")
    if due in said:
        return
    add = partial(
        case.add, heard=case.quote([*right, *map(Statement.of, halves)]), expected=case.wording.situation(wanted)
    )
    if not halves or not words_of(halves).issuperset(case.unexplained()):
        add("doubt", "situation", "unclear", other)
    else:
        add("error", "situation", "wrong", other)


def _told_apart(wanted: str, statements: Sequence[Statement]) -> list[Statement]:
    """Return what names a floating object, if "treibt" stands some way off and nothing else could be drifting."""
    concept = _concept(wanted)
    undenied = [statement for statement in statements if not statement.is_denied]
    drifting = [statement for statement in undenied if statement.concept != wanted]
    if not concept.floats or not drifting:
        return []
    if any(statement.concept not in concept.implies or len(statement.words) > 1 for statement in drifting):
        return []
    return [statement for statement in undenied if statement.concept == wanted and len(statement.words) == 1]


def _is_rival(wanted: str, other: Statement) -> bool:
    """Beside another emergency that is clearly named, a word with other uses proves nothing."""
    if other.ambiguous or not _concept(other.concept).seen:
        return False
    return not are_near(wanted, other.concept) and other.concept not in _concept(wanted).implies


def _surely_denied(statements: Sequence[Statement], name: str) -> list[Statement]:
    return [statement for statement in denied_of(statements, name) if statement.sure]


def _judge_absent(case: Case, wanted: str, statements: list[Statement]) -> None:
    """Judge a message without the situation. Another one is an error; words that the lexicon lacks are a doubt."""
    add = partial(case.add, expected=case.wording.situation(case.task.situation[0]))
    further = set(map(situation_id, case.task.situation[1:]))
    companions = further.union(_concept(wanted).goes_with)
    undenied = [statement for statement in statements if not statement.is_denied]
    # A word that had to be mended is too weak a ground to fail anyone.
    others = [statement for statement in affirmed_of(statements) if _has_unmended_word(case, statement)]
    close = [statement for statement in undenied if _is_close(wanted, statement.concept, further)]
    related = companions.union(statement.concept for statement in close)
    unrelated = [statement for statement in others if statement.concept not in related]
    not_in_task = [statement for statement in others if statement.concept not in further]
    vague = [statement for statement in undenied if not (statement.sure and _has_unmended_word(case, statement))]

    denied = _surely_denied(statements, wanted)
    if denied:
        add("error", "situation", "wrong", "denied", heard=case.quote(denied[:1]))
    elif unrelated:
        add("error", "situation", "wrong", heard=case.quote(unrelated[:1]))
    elif close:
        add("doubt", "situation", "unclear", "close", heard=case.quote(close[:1]))
    elif unknown := _unknown_description(case, wanted, others):
        add("doubt", "situation", "unclear", heard=quote_unknown(case, unknown))
    elif not_in_task:
        add("error", "situation", "wrong", heard=case.quote(not_in_task[:1]))
    elif vague:
        add("doubt", "situation", "unclear", heard=case.quote(vague[:1]))
    else:
        add("error", "situation", "missing")


def _has_unmended_word(case: Case, statement: Statement) -> bool:
    tokens = case.reading.tokens
    return any(tokens[index].raw == tokens[index].word for index in statement.words)


def _is_close(wanted: str, said: str, further: set[str]) -> bool:
    if said == wanted:
        return True
    return are_near(wanted, said) and said not in further


def _unknown_description(case: Case, wanted: str, companions: Sequence[Statement]) -> list[int]:
    """Return words that may name the situation. Beside a cause or consequence, that takes a clause of their own."""
    if not companions or _concept(wanted).floats:
        return case.unexplained()
    taken: set[int] = set()
    for word in words_of(companions):
        taken.update(clause_around(case, word))
    unknown = [index for index in case.unexplained() if index not in taken]
    if len(unknown) < _FEWEST_DESCRIBING_WORDS:
        return []
    return unknown


def _is_list(wanted: str, others: Sequence[Statement]) -> bool:
    """Whether the other emergencies make a list, and not one story of cause and effect."""
    told = {statement.concept for statement in others if _concept(statement.concept).seen}
    for name in [*told, wanted]:
        told.difference_update(_concept(name).implies)
    if len(told) < _LIST_FROM:
        return False
    if not told.issubset(_concept(wanted).goes_with):
        return True
    events = set()
    for name in [*told, wanted]:
        # The stages of going down are one event, however many of them are named.
        events.add("going down" if _concept(name).stage else name)
    return len(events) > _LIST_FROM


def _alternative(case: Case, right: Sequence[Statement], others: Sequence[Statement]) -> list[Statement]:
    """Return two situations with "or" between them, which names neither."""
    for link in case.reading.terms("either"):
        if not case.reading.budget.spend(len(right) + len(others)):
            break
        next_word = case.reading.skip(link.end, "small")
        for before, after in ((right, others), (others, right)):
            first = [statement for statement in before if statement.end == link.start]
            second = [statement for statement in after if link.end <= statement.start <= next_word]
            if first and second:
                return [first[0], second[0]]
    return []
