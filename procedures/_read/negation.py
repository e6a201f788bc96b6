"""Whether something that was mentioned is denied, or only feared."""

from collections.abc import Collection, Iterator, Sequence

from procedures._read.concepts import Mention, Message
from procedures._read.lexicon import lexicon
from procedures._read.text import Gap

_REACH = 7


def mark_denials(message: Message, mentions: Sequence[Mention]) -> None:
    words = lexicon()
    # A "no" that is part of a match ("reagiert nicht") denies nothing else.
    spent = {index for mention in mentions if mention.sure for index in mention.words}
    for mention in mentions:
        for start in sorted({mention.words[0], mention.last_side}):
            negator = _negator_before(message, start)
            if negator is not None and negator not in spent and negator not in mention.words:
                mention.denial = negator
    spent.update(mention.denial for mention in mentions if mention.denial is not None)

    markers = message.find(words.denial_index)
    denials = {m.words[0]: m.words[-1] for m in markers if m.concept == "after" and spent.isdisjoint(m.words[-1:])}
    fears = {marker.words[-1] for marker in markers if marker.concept == "feared"}
    for mention in mentions:
        if mention.denial is None:
            mention.denial = _denial_after(message, mention.words[-1], denials, spent)
        for index in _clause_before(message, mention.words[0]):
            mention.sure &= index not in fears
            if index not in message.particles:
                break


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
            return None if word in words.german_not and (passes_verb or message.globs[start] & words.asking_verbs) else index
        passes_verb |= bool(message.globs[index] & words.asking_verbs)
        if words.negated_through.isdisjoint(message.globs[index]):
            # "Nobody" is the subject, and so reaches further: "niemand an Bord ist verletzt".
            direct = False
            if word in words.subjects or not (index in message.particles or _is_on_board(message, index) or word in words.crew):
                break
    return None


def _denial_after(message: Message, last: int, denials: dict[int, int], spent: Collection[int]) -> int | None:
    words, reading = lexicon(), message.reading
    after_verb = reading.tokens[last].word in words.denied_from_behind
    for index in range(last + 1, last + _REACH):
        if index not in message.globs:
            break
        token = reading.tokens[index]
        if token.gap > Gap.SPACE and token.separator.strip() != ":":
            break
        if index in denials:
            return denials[index]
        if token.word in words.negators and index not in spent:
            following = next((later for later in range(index + 1, index + _REACH) if later not in message.particles), index)
            ends_clause = any(later not in message.globs or reading.gap(later) > Gap.SPACE for later in range(index + 1, following + 1))
            return index if ends_clause or (after_verb and token.word in words.german_not) else None
        is_verb = token.word in words.denied_from_behind and not message.globs[index].isdisjoint(words.asking_verbs)
        after_verb |= is_verb
        if not (index in message.particles or is_verb or _is_on_board(message, index)):
            break
    return None
