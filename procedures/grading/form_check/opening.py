"""The fixed words by which a text is known as a radio call, and the rulebook that it seems to follow."""

from functools import cache
from typing import NamedTuple

from procedures.grading.form_check.stations import starts_call_sign
from procedures.model.facts import MMSI_DIGITS
from procedures.model.rulebook import DEFAULT_RULEBOOK, RULEBOOK_IDS, SEA_RULEBOOK, Procedure, rulebook
from procedures.resources.data import load_data, split_list
from procedures.text.reading import Reading, Term
from procedures.text.tokens import fold

# In tokens. Without THIS IS, a later signal is part of the message.
_FIRST_SIGNAL_WITHIN = 3
# In tokens: room for an addressee, said three times.
_BARE_HERE_WITHIN = 12


class Opening(NamedTuple):
    """A call's fixed words."""

    signals: list[Term]  # those before THIS IS
    after_signals: int
    this_is: Term | None
    phrase: Term | None  # the last set phrase, such as SILENCE FINI


def read_opening(reading: Reading) -> Opening | None:
    """Return the call's fixed words, or None if this is no radio call."""
    this_is = next((term for term in reading.terms("this-is") if term.value in ("this-is", "hier-ist")), None)
    latest = this_is.start if this_is else _FIRST_SIGNAL_WITHIN
    signals = [term for term in reading.terms("signal") if term.start <= latest]
    # The MAYDAY of SILENCE MAYDAY opens nothing.
    signals = [term for term in signals if not reading.term_before(term.end, "phrase")]
    phrase = next((term for term in reversed(reading.terms("phrase")) if call_types_saying(term.value)), None)
    if not (this_is or signals or phrase or _ends_like_a_call(reading)):
        return None
    start = _after_signals(reading, signals)
    return Opening(signals, start, this_is or _bare_here(reading, start), phrase)


@cache
def call_types_saying(phrase: str) -> dict[str, Procedure]:
    """Return the call types of every rulebook that have this set phrase, by id."""
    found: dict[str, Procedure] = {}
    for book in map(rulebook, RULEBOOK_IDS):
        for name, procedure in book.procedures.items():
            if phrase in procedure.set_phrases:
                found.setdefault(name, procedure)
    return found


def _ends_like_a_call(reading: Reading) -> bool:
    """With a call sign as well, it is a call that lacks its THIS IS."""
    if not reading.term_before(reading.size, "closing"):
        return False
    return any(starts_call_sign(reading, index) for index in range(reading.size))


def _after_signals(reading: Reading, signals: list[Term]) -> int:
    if not signals:
        return 0
    index = signals[0].end
    while term := reading.term(index, "signal"):
        index = term.end
    if index < reading.size and reading.tokens[index].times:
        index += 1
    return index


def _bare_here(reading: Reading, start: int) -> Term | None:
    """A bare "hier" is wrong, but it still shows where the sender begins."""
    for term in reading.terms("this-is"):
        is_near = start <= term.start <= start + _BARE_HERE_WITHIN
        if is_near and reading.tokens[term.start].word in ("hier", "here"):
            return term
    return None


def likely_rulebook(reading: Reading, opening: Opening, usual_book: str) -> str:
    """Return the rulebook that the call's words point to, or the learner's usual one if they tell nothing."""
    book = _rulebook_by_words(reading, usual_book)
    if opening.phrase is None:
        return book
    names = call_types_saying(opening.phrase.value).keys()
    having = [other for other in RULEBOOK_IDS if not names.isdisjoint(rulebook(other).procedures)]
    if book in having:
        return book
    return having[0]


def _rulebook_by_words(reading: Reading, usual_book: str) -> str:
    words = {token.word for token in reading.tokens}
    count = {side: len(words & telltale) for side, telltale in _telltale_words().items()}
    if any(len(token.digits) == MMSI_DIGITS for token in reading.tokens):
        count["sea"] += 1
    if any(reading.digits(term.start - 1) for term in reading.terms("hemisphere") if term.value in "NS"):
        count["sea"] += 1
    # OVER and OUT are heard inland too, so they count only where nothing is German.
    if not count["german"] and not count["inland"] and reading.tokens[-1].word in ("over", "out"):
        count["english"] += 1
    if count["sea"] > count["inland"]:
        return SEA_RULEBOOK
    if count["sea"] == count["inland"] and count["english"] > count["german"]:
        return SEA_RULEBOOK
    is_plain_german = count["german"] > count["english"] and count["sea"] == 0
    is_inland = count["inland"] > count["sea"] or is_plain_german
    if is_inland and rulebook(usual_book).at_sea:
        return DEFAULT_RULEBOOK
    return usual_book


@cache
def _telltale_words() -> dict[str, set[str]]:
    telltale = load_data("lexicon", "form-check.yaml")["telltale"]
    return {side: set(map(fold, split_list(words))) for side, words in telltale.items()}
