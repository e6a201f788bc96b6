"""Whether something that was mentioned is denied, or only feared."""

from collections.abc import Collection, Iterator, Sequence

from procedures._read.concepts import Mention, Message
from procedures._read.lexicon import lexicon
from procedures._read.text import Gap

_REACH = 8


def mark_denials(message: Message, mentions: Sequence[Mention]) -> None:
    # A "no" that is part of a match ("reagiert nicht") denies nothing else.
    spent = {index for mention in mentions if mention.sure for index in mention.words}
    for mention in mentions:
        for start in (index for index in mention.words if index - 1 not in mention.words):
            negator = _negator_before(message, start)
            if negator is not None and negator not in spent and negator not in mention.words:
                mention.denial = None if _cannot_do_without(message, mention, negator) else negator
    spent.update(mention.denial for mention in mentions if mention.denial is not None)

    markers = message.find(lexicon().denial_index)
    denials = {m.words[0]: m.words[-1] for m in markers if m.concept != "feared" and m.words[-1] not in spent}
    endings = {marker.words[0] for marker in markers if marker.concept == "over" and marker.words[0] in denials}
    fears = {marker.words[-1] for marker in markers if marker.concept == "feared"}
    for mention in mentions:
        is_situation = mention.concept not in lexicon().help and mention.concept not in lexicon().phrases
        if mention.denial is None:
            applying = (
                denials if is_situation else {start: end for start, end in denials.items() if start not in endings}
            )
            mention.denial = _denial_after(message, mention.words[-1], applying, spent)
        if is_situation and (_is_feared(message, mention, fears) or _may_be_over(message, mention, endings, spent)):
            mention.sure = mention.denial is not None
    _share_denials(mentions)


def _share_denials(mentions: Sequence[Mention]) -> None:
    """Two matches on the same words are one statement."""
    denied = {(m.concept, m.words[0]): m.denial for m in mentions if m.denial is not None and m.denial > m.words[0]}
    for mention in mentions:
        if mention.denial is None and mention.distance == 0:
            mention.denial = denied.get((mention.concept, mention.words[0]))


def _cannot_do_without(message: Message, mention: Mention, negator: int) -> bool:
    """ "Ohne Schlepper geht es nicht" asks for one."""
    tokens = message.reading.tokens
    if mention.concept not in lexicon().help or tokens[negator].word not in ("ohne", "without"):
        return False
    around = [*_clause_before(message, negator), *_clause_after(message, negator)]
    return any(tokens[index].word in lexicon().negators for index in around)


def _is_feared(message: Message, mention: Mention, fears: Collection[int]) -> bool:
    for index in _clause_before(message, mention.words[0]):
        if index in fears:
            return True
        if index not in message.particles:
            break
    return False


def _may_be_over(message: Message, mention: Mention, endings: Collection[int], spent: Collection[int]) -> bool:
    """ "Feuer im Motorraum gelöscht": too far apart to be sure, too near to pass."""
    for index in _clause_after(message, mention.words[-1]):
        if index in endings:
            return True
        if (
            index in spent
            or message.reading.tokens[index].word in lexicon().negators | lexicon().modals | lexicon().subjects
        ):
            break
    return False


def _clause_after(message: Message, last: int) -> Iterator[int]:
    for index in range(last + 1, last + _REACH):
        # A colon ties an answer to its label: "Hilfe: keine".
        if index not in message.globs or (
            message.reading.gap(index) > Gap.SPACE and message.reading.tokens[index].separator.strip() != ":"
        ):
            return
        yield index


def _clause_before(message: Message, start: int) -> Iterator[int]:
    for index in range(start - 1, start - _REACH, -1):
        if index not in message.globs or message.reading.gap(index + 1) > Gap.SPACE:
            return
        yield index


def _is_on_board(message: Message, index: int) -> bool:
    return bool(message.reading.term(index, "on-board") or message.reading.term_before(index + 1, "on-board"))


def _negator_before(message: Message, start: int) -> int | None:
    words, tokens = lexicon(), message.reading.tokens
    direct = True
    passes_verb = False
    for index in _clause_before(message, start):
        word = tokens[index].word
        if word in words.nobody or (word == "one" and index and tokens[index - 1].word == "no"):
            return index - (word == "one")
        if word in words.negators and direct:
            # German puts "nicht" after a finite verb, so before one it ends the previous clause.
            return (
                None
                if word in words.german_not and (passes_verb or message.globs[start] & words.asking_verbs)
                else index
            )
        passes_verb |= bool(message.globs[index] & words.asking_verbs)
        if words.negated_through.isdisjoint(message.globs[index]):
            # "Nobody" is the subject, and so reaches further: "niemand an Bord ist verletzt".
            direct = False
            if word in words.subjects or not (
                index in message.particles or _is_on_board(message, index) or word in words.crew
            ):
                break
    return None


def _denial_after(message: Message, last: int, denials: dict[int, int], spent: Collection[int]) -> int | None:
    words, reading = lexicon(), message.reading
    after_verb = reading.tokens[last].word in words.denied_from_behind
    for index in _clause_after(message, last):
        token = reading.tokens[index]
        if index in denials:
            return denials[index]
        if token.word in words.negators and index not in spent:
            following = next(
                (later for later in range(index + 1, index + _REACH) if later not in message.particles), index
            )
            ends_clause = any(
                later not in message.globs or reading.gap(later) > Gap.SPACE
                for later in range(index + 1, following + 1)
            )
            # "Nichts" after a noun is an object of its own: "man sieht vor Nebel nichts".
            denies = (
                token.word in words.german_not
                if after_verb and not ends_clause
                else ends_clause and (after_verb or token.word != "nichts")
            )
            return index if denies else None
        is_verb = token.word in words.denied_from_behind and not message.globs[index].isdisjoint(words.asking_verbs)
        after_verb |= is_verb
        if not (index in message.particles or is_verb or _is_on_board(message, index)):
            break
    return None
