"""Which call type a call is. All that is known of a call type comes from its rulebook."""

from collections.abc import Callable, Sequence
from typing import get_args

from procedures.grading.form_check.opening import Opening, call_types_saying
from procedures.grading.form_check.stations import read_identity
from procedures.grading.form_check.trial import Trial
from procedures.model.rulebook import Cue, Procedure, Rulebook
from procedures.text.concepts import Message
from procedures.text.lexicon import lexicon
from procedures.text.reading import Reading, Term
from procedures.text.tokens import fold_words
from procedures.text.vocabulary import vocabulary

# In tokens. In "following received: MAYDAY …", a whole message comes after what looks like the formula.
_LONGEST_AFTER_ACKNOWLEDGEMENT = 8
_WORDS_OF_PAN_PAN = 2


def possible_call_types(reading: Reading, opening: Opening, book: Rulebook) -> list[str]:
    """Return the call types that the call's signal and set phrase allow, in the rulebook's order. Never empty."""

    def those(fits: Callable[[Procedure], object]) -> list[str]:
        return [name for name, procedure in book.procedures.items() if fits(procedure)]

    signal = _signal_meant(reading, opening)
    phrase = _own_phrase(reading, opening)
    by_signal = those(lambda procedure: procedure.signal == signal and not procedure.set_phrases)
    if signal and by_signal and book.procedures[by_signal[0]].quotes_mayday:
        # A set phrase of another signal belongs to the message that is relayed.
        return those(lambda procedure: procedure.signal == signal and phrase in procedure.set_phrases) or by_signal
    if phrase:
        return those(lambda procedure: phrase in procedure.set_phrases) or [_nearest_to(phrase, book)]
    if signal == "mayday" and _is_botched_acknowledgement(reading, opening):
        return those(lambda procedure: procedure.called == "casualty") or by_signal or [book.distress_call]
    if signal is None:
        # A withdrawal that lacks its signal is still one, and "zurück" alone makes none.
        withdrawn = _withdrawn_kinds(reading)
        cancelling = those(lambda procedure: any(part.withdraws in withdrawn for part in procedure.parts))
        by_signal = cancelling + [name for name in by_signal if not book.procedures[name].withdraws]
    return by_signal or those(lambda procedure: procedure.signal == signal) or [book.distress_call]


def best_trial(trials: Sequence[Trial]) -> Trial:
    """Return the trial of the call type that the call is.

    The first call type without cues is the usual one, and gives way to the strongest whose cues all hold.
    Any further one without cues is taken only if the call scores higher as that.
    """
    uncued = [trial for trial in trials if not _cues_of(trial.procedure)]
    rivals = _strongest_cued(trials) or uncued[:1] or list(trials)
    best, *others = rivals + uncued[1:]
    for trial in others:
        if trial.result.score > best.result.score:
            best = trial
    return best


def _withdrawn_kinds(reading: Reading) -> set[str]:
    concepts = {mention.concept for mention in Message(reading, range(reading.size)).find(lexicon().phrase_index)}
    return concepts if "withdraw" in concepts else set()


def _signal_meant(reading: Reading, opening: Opening) -> str | None:
    if not opening.signals:
        return None
    first = opening.signals[0]
    if reading.tokens[first.start].word == "security":
        return "securite"
    if first.value == "other":
        return "mayday"
    return first.value


def _own_phrase(reading: Reading, opening: Opening) -> str | None:
    phrase = opening.phrase
    if phrase is None:
        return None
    opens_like_acknowledgement = [signal.value for signal in opening.signals] == ["mayday"]
    has_message_after = reading.size - phrase.end > _LONGEST_AFTER_ACKNOWLEDGEMENT
    if phrase.value == "received-mayday" and has_message_after and not opens_like_acknowledgement:
        return None
    return phrase.value


def _nearest_to(phrase: str, book: Rulebook) -> str:
    """Return the call type that is most like the one that has this set phrase in another rulebook."""
    name, foreign = next(iter(call_types_saying(phrase).items()))
    if name in book.procedures:
        return name
    return max(book.procedures, key=lambda own: foreign.likeness_to(book.procedures[own]))


def _is_botched_acknowledgement(reading: Reading, opening: Opening) -> bool:
    signal, *further = opening.signals
    if signal.value != "mayday":
        return False
    is_turned_round = any(reading.term(term.start, "signal") for term in reading.terms("phrase"))
    return (is_turned_round and not further) or _answers_a_ship(reading, signal)


def _answers_a_ship(reading: Reading, signal: Term) -> bool:
    """One MAYDAY, a ship's name, and later a word such as "verstanden"."""
    if len(reading.terms("signal")) > 1 or not reading.terms("phrase") or reading.term(signal.end, "all-stations"):
        return False
    called = read_identity(reading, signal.end, reading.size)
    return bool(called.name and not called.is_shore and reading.term(called.end, "this-is"))


def _cues_of(procedure: Procedure) -> set[Cue]:
    cues = set(procedure.cues)
    if procedure.withdraws:
        cues.add("withdrawal")
    if procedure.quotes_mayday and procedure.signal is None:
        cues.add("quoted-mayday")
    if procedure.situations:
        cues.add("situation")
    return cues


def _strongest_cued(trials: Sequence[Trial]) -> list[Trial]:
    for cue in get_args(Cue):
        cued = [trial for trial in trials if cue in _cues_of(trial.procedure) and _all_cues_hold(trial)]
        if cued:
            return cued
    return []


def _all_cues_hold(trial: Trial) -> bool:
    cues = _cues_of(trial.procedure)
    return all(holds(trial) for cue, holds in _TEST_OF.items() if cue in cues)


def _announces_a_channel(trial: Trial) -> bool:
    return len(trial.reading.terms("signal")) == _WORDS_OF_PAN_PAN and bool(trial.reading.terms("channel"))


def _is_from_shore(trial: Trial) -> bool:
    task = trial.guess.task
    return task.own is not None and task.own.is_shore and task.to != "all"


def _withdraws(trial: Trial) -> bool:
    """A withdrawal counts even if it is wrong, but not if it is absent or doubtful."""
    about_phrase = [finding for finding in trial.result.findings if finding.element == "phrase"]
    return all(finding.heard and finding.severity != "doubt" for finding in about_phrase)


def _quotes_mayday(trial: Trial) -> bool:
    return any(term.value == "mayday" for term in trial.reading.terms("signal"))


def _names_its_situation(trial: Trial) -> bool:
    return trial.names_any_of(trial.procedure.situations)


def _has_no_call_sign(trial: Trial) -> bool:
    return not any(identity.call_sign for identity in trial.guess.identities)


def _ends_with_own_closing(trial: Trial) -> bool:
    closing = trial.procedure.part("closing")
    if closing is None or closing.say is None:
        return False
    return trial.reading.tokens[-1].word == fold_words(vocabulary().spoken("closing", closing.say))[-1]


_TEST_OF: dict[Cue, Callable[[Trial], bool]] = {
    "announcement": _announces_a_channel,
    "from-shore": _is_from_shore,
    "withdrawal": _withdraws,
    "quoted-mayday": _quotes_mayday,
    "situation": _names_its_situation,
    "no-call-sign": _has_no_call_sign,
    "own-closing": _ends_with_own_closing,
}
