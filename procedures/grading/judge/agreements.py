"""What a task agrees or reports in words: the side of a passing, a readability, and a ship's description."""

from collections.abc import Sequence
from functools import partial

from procedures.grading.judge.case import Case
from procedures.grading.judge.content import Content, after_corrections
from procedures.text.concepts import Mention
from procedures.text.lexicon import MASK, lexicon
from procedures.text.reading import Term
from procedures.text.statements import Polarity, Statement
from procedures.text.tokens import fold_words
from procedures.text.vocabulary import vocabulary

# The readabilities that each of the lexicon's wordings may stand for.
_READABILITIES = {"well": (4, 5), "fairly": (3,), "badly": (1, 2)}


def judge_agreements(case: Case, content: Content) -> None:
    """Judge the task's side, readability and description, and whether a reply refuses what it should agree to."""
    if case.has_error("situation"):
        return
    if case.task.side:
        _judge_side(case, content, case.task.side)
    if case.task.readability:
        _judge_readability(case, content, case.task.readability)
    for feature in case.task.description:
        _judge_feature(case, feature)


def is_assented_to(case: Case, wanted: str, content: Content) -> bool:
    """Return whether a reply agrees to the situation without naming it, and says nothing else about it."""
    concept = lexicon().situations.get(wanted)
    if not (concept and concept.by_assent and case.alignment.procedure.voice == "reply"):
        return False
    if content.situations or content.reader.refusals():
        return False
    return any(statement.holds for statement in _statements(case, content, "assent"))


def _statements(case: Case, content: Content, topic: str) -> list[Statement]:
    """Return what the message says on one topic of `agreements.yaml`, and mark its words as explained."""
    message = case.message()
    mentions: list[Mention] = message.untangle(message.find(lexicon().agreement_indexes[topic]), lambda *_: False)
    spans: dict[str, list[range]] = {}
    for mention in mentions:
        case.explained.update(mention.words)
        if mention.concept != MASK:
            spans.setdefault(mention.concept, []).append(range(mention.words[0], mention.words[-1] + 1))
    statements = sorted(content.reader.reply_statements(spans), key=lambda statement: statement.words)
    return after_corrections(case, statements)


def _judge_side(case: Case, content: Content, side: str) -> None:
    add = partial(case.add, expected=case.wording.side())
    statements = _statements(case, content, "side")
    # Beside "Steuerbord an Steuerbord", a lone side only tells where a ship keeps.
    pairs = [statement for statement in statements if not statement.concept.startswith("lone-")]
    said = pairs or statements
    right = [statement for statement in said if statement.concept.removeprefix("lone-") == side]
    wrong = [statement for statement in said if statement not in right and not statement.is_denied]
    refusals = [Statement("refusal", tuple(span)) for span in content.reader.refusals()]
    denied = [statement for statement in right if statement.is_denied]
    unclear = [statement for statement in (*right, *wrong) if statement.polarity is Polarity.UNCLEAR]
    if denied and len(denied) == len(right):
        add("error", "situation", "wrong", "refused", heard=case.quote(denied[:1]))
    elif refusals and not right:
        add("error", "situation", "wrong", "refused", heard=case.quote(refusals[:1]))
    elif wrong and pairs and not unclear:
        add("error", "situation", "wrong", "agreed", heard=case.quote(wrong[:1]))
    elif wrong or denied or unclear or refusals:
        add("doubt", "situation", "unclear", "contradiction", heard=case.quote([*wrong, *denied, *unclear, *refusals]))
    elif not right:
        add("note", "situation", "missing", "agreed")


def _judge_readability(case: Case, content: Content, due: int) -> None:
    add = partial(case.add, expected=case.wording.readability())
    statements = _statements(case, content, "readability")
    wrong = [statement for statement in statements if due not in _readabilities(statement)]
    unclear = [statement for statement in statements if statement.polarity is Polarity.UNCLEAR]
    if wrong and len(wrong) == len(statements) and not unclear:
        add("error", "situation", "wrong", "agreed", heard=case.quote(wrong))
    elif wrong or unclear:
        add("doubt", "situation", "unclear", "contradiction", heard=case.quote(statements))
    elif not statements:
        add("note", "situation", "missing", "agreed")


def _readabilities(statement: Statement) -> Sequence[int]:
    meant = _READABILITIES.get(statement.concept) or (int(statement.concept),)
    if not statement.is_denied:
        return meant
    return [grade for grades in _READABILITIES.values() for grade in grades if grade not in meant]


def _judge_feature(case: Case, feature: str) -> None:
    """A feature that is left out is a note; one in another colour is a wrong value."""
    message = case.message()
    words = fold_words(feature)
    colours = {vocabulary().value_of("colour", word) for word in words} - {None}
    noun = " ".join(word for word in words if vocabulary().value_of("colour", word) is None)
    for mention in message.find_wording(feature, noun or feature):
        case.explained.update(mention.words)
        colour = _colour_of(case, mention)
        if not colours or (colour and colour.value in colours):
            return
        if colour:
            heard = case.quote([colour, Statement.of(mention)])
            case.add("error", "situation", "wrong", "agreed", heard=heard, expected=feature)
            return
    case.add("note", "situation", "missing", "agreed", expected=feature)


def _colour_of(case: Case, thing: Mention) -> Term | None:
    """Return the colour straight before a thing or, as in "the hull is blue", after it."""
    reading = case.reading
    before = reading.term_before(thing.words[0], "colour")
    return before or reading.term(reading.skip(thing.words[-1] + 1, "small"), "colour")
