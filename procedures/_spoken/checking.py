"""Deciding, for one slot, between what was transcribed and what was expected.

Margins are differences of log-probabilities, set on the tuning half of the voice benchmark.
A clear margin decides; anything between is a doubt.
"""

import re
from dataclasses import dataclass
from typing import Literal, NamedTuple

from procedures._data import Language
from procedures._read.lexicon import lexicon
from procedures._read.speller import speller
from procedures._read.tokenizer import tokenize
from procedures._read.vocabulary import vocabulary
from procedures._spoken.ear import Ear, Fit, Word
from procedures._spoken.script import Slot, spoken_code
from procedures._spoken.sounds import likeness, sound_of

State = Literal["right", "differs", "doubt"]

_SAME_SOUND = 0.97
_LIKE_SOUND = {"words": 0.7, "value": 0.8, "digits": _SAME_SOUND, "filler": 0.55}
_SURE_WORD = -2.0
_POOR_FIT = -15
_OTHER_WORDS = 18


class Outcome(NamedTuple):
    state: State
    text: str
    repeats: int = 1


@dataclass
class Stretch:
    """A slot's words, and their neighbours in the same window of the recording."""

    ear: Ear
    language: Language
    words: list[Word]
    window: int
    before: str
    after: str

    @property
    def text(self) -> str:
        return "".join(word.text for word in self.words).strip()

    @property
    def is_sure(self) -> bool:
        return all(word.certainty >= _SURE_WORD for word in self.words)

    def fits(self, *readings: str, hinted: bool = True) -> list[Fit]:
        ending = re.sub(r".*\w", "", self.text, flags=re.DOTALL)[:1] if self.words else ","
        texts = [f" {reading.rstrip(',.-')}{ending}" if reading else "" for reading in readings]
        return self.ear.compare(self.window, self.before, texts, self.after, hinted=hinted)

    def margin(self, expected: str) -> float:
        """How much better the expected words fit than the transcribed ones, which had no head start."""
        wanted, heard = self.fits(expected, self.text)
        return wanted.total - heard.total


def repeated(text: str, count: int) -> str:
    return ", ".join([text] * count)


def characters(text: str) -> str:
    """The letters and digits that a text spells."""
    words = vocabulary()
    return "".join(
        token.lead or words.value_of("letter", token.word) or token.raw
        for token in tokenize(text)
        if words.value_of("decimal", token.word) is None and token.word != "uhr"
    )


def _likeness(slot: Slot, spoken: str, heard: str, language: Language) -> tuple[float, int]:
    """How much the words sound like `spoken`, at the number of repeats that fits best."""
    sound, wanted = sound_of(heard, language), sound_of(spoken, language)
    count = max(1, round(len(sound) / max(len(wanted), 1))) if slot.times > 1 else 1
    return likeness(sound, wanted * count), count


def by_sound(slot: Slot, heard: str, language: Language) -> Outcome | None:
    """The slot's own words, where the transcript is only another spelling of them."""
    if slot.kind == "digits" and characters(heard) == characters(slot.written):
        return Outcome("right", slot.written)
    alike, count = _likeness(slot, slot.spoken, heard, language)
    rival = max((_likeness(slot, rival, heard, language)[0] for rival in slot.rivals), default=0)
    lead = 0.15 if slot.kind == "words" else 0
    # Free wording and spelled words may differ in just the word that matters.
    if slot.kind == "free" or (slot.kind == "value" and not slot.rivals and alike < _SAME_SOUND):
        return None
    if alike >= _SAME_SOUND or (alike >= _LIKE_SOUND[slot.kind] and alike >= rival + lead):
        return Outcome("right", repeated(slot.written, count), count)
    return None


def check(slot: Slot, stretch: Stretch) -> Outcome:
    outcome = by_sound(slot, stretch.text, stretch.language)
    if outcome is None:
        state = _check_omission(slot, stretch) if not stretch.words else _CHECKS[slot.kind](slot, stretch)
        count = _likeness(slot, slot.spoken, stretch.text, stretch.language)[1]
        outcome = Outcome(state, repeated(slot.written, count) if state == "right" else stretch.text, count)
    return _check_count(slot, stretch, outcome) if outcome.state == "right" and slot.fewest > 1 else outcome


def _check_omission(slot: Slot, stretch: Stretch) -> State:
    if slot.kind == "value" and slot.rivals:
        wanted, without, rival = (fit.total for fit in stretch.fits(slot.spoken, "", slot.rivals[0]))
        if wanted - without >= -5 and wanted - rival >= 3:
            return "right"
    wanted, without = (fit.total for fit in stretch.fits(repeated(slot.spoken, slot.times), ""))
    if wanted - without >= -1 and stretch.after:
        return "right"
    # Where the recogniser skipped something, the words after the gap fit badly too.
    follows_on = without >= -7
    # The longer the words, the more it costs to read them into the sound even where they were said.
    absent = wanted - without <= -6 - 0.5 * len(sound_of(slot.spoken, stretch.language))
    return "differs" if absent and follows_on else "doubt"


def _check_words(slot: Slot, stretch: Stretch) -> State:
    alike, count = _likeness(slot, slot.spoken, stretch.text, stretch.language)
    if slot.rivals:
        return _check_choice(slot, stretch, count)
    wanted, heard = (fit.total for fit in stretch.fits(repeated(slot.spoken, count), stretch.text))
    margin = wanted - heard
    # Words that the recogniser cannot spell fit badly in any reading, so beating them proves nothing.
    if alike < 0.5 and wanted < _POOR_FIT:
        return "differs" if margin <= -16 else "doubt"
    if margin >= -5 or (alike >= 0.5 and margin >= -10):
        return "right"
    return "differs" if margin <= -16 and alike < 0.55 else "doubt"


def _check_choice(slot: Slot, stretch: Stretch, count: int = 1) -> State:
    """Where few things can stand, the question is which of them was said."""
    rivals = sorted(slot.rivals, key=lambda rival: -_likeness(slot, rival, stretch.text, stretch.language)[0])[:2]
    alike, rival_count = _likeness(slot, rivals[0], stretch.text, stretch.language)
    readings = (repeated(slot.spoken, count), stretch.text, *(repeated(rival, rival_count) for rival in rivals))
    wanted, heard, *others = (fit.total for fit in stretch.fits(*readings))
    if wanted - max(others) >= 3 and wanted - heard >= -12:
        return "right"
    unlike = _likeness(slot, slot.spoken, stretch.text, stretch.language)[0] < 0.45
    if max(others) - wanted >= (4 if alike >= 0.8 else 10):
        return "differs"
    if heard - wanted >= _OTHER_WORDS and unlike:
        # The transcribed words may be only an echo of the hints.
        wanted, heard = (fit.total for fit in stretch.fits(*readings[:2], hinted=False))
        return "differs" if heard - wanted >= _OTHER_WORDS else "doubt"
    return "doubt"


def _check_value(slot: Slot, stretch: Stretch) -> State:
    if slot.rivals:
        return _check_choice(slot, stretch)
    margin = stretch.margin(slot.spoken)
    return "right" if margin >= -3 else "differs" if margin <= -10 and stretch.is_sure else "doubt"


def _check_digits(slot: Slot, stretch: Stretch) -> State:
    """Expected and transcribed digits are scored one by one, in the same format, so that only the digits differ."""
    words = vocabulary()
    tokens = tokenize(stretch.text)
    digits = "".join(token.lead for token in tokens)
    letters = "".join(words.value_of("letter", token.raw) or "" for token in tokens).upper()
    due_letters, due_digits = re.sub(r"[^A-Z]", "", slot.written), re.sub(r"\D", "", slot.written)
    alike = _likeness(slot, slot.spoken, stretch.text, stretch.language)[0]
    if not digits:
        margin = stretch.margin(slot.spoken)
        return "right" if margin >= 0 else "differs" if margin <= -40 and alike < 0.4 else "doubt"
    other_letters = len(letters) == len(due_letters) and letters != due_letters
    if digits == due_digits and not other_letters:
        return "right" if alike >= 0.75 or not due_letters or stretch.margin(slot.spoken) >= -6 else "doubt"

    fraction = len(re.sub(r".*[.,]|^\D*\d*$", "", slot.written)) if not due_letters and ":" not in slot.written else 0
    readings = (
        spoken_code(due_letters, due_digits, fraction, stretch.language),
        spoken_code(letters if other_letters else due_letters, digits, fraction, stretch.language),
    )
    wanted, heard = stretch.fits(*readings, hinted=False)
    margin = wanted.total - heard.total
    # A word among the digits may be any digit, so the transcribed ones are no full rival.
    garbled = sum(not (token.digits or words.meanings.get(token.word)) for token in tokens) > len(due_letters) - len(
        letters
    )
    if margin >= 1.5 and wanted.weakest_digit >= (-4 if garbled else -6):
        return "right"
    # A recogniser loses and doubles digits far more often than it swaps one.
    needed = -4 if len(digits) == len(due_digits) else -9
    return "differs" if margin <= needed and heard.weakest_digit >= -6 and not garbled else "doubt"


def _check_free(slot: Slot, stretch: Stretch) -> State:
    margin = stretch.margin(slot.spoken)
    alike = _likeness(slot, slot.spoken, stretch.text, stretch.language)[0]
    if margin >= -5 or (alike >= 0.88 and margin >= -9):
        return "right"
    # Real words that the lexicon knows, not what a recogniser makes of words that it missed.
    plain = all(
        speller().knows(token.word) or lexicon().wildcards.matching(token.word) for token in tokenize(stretch.text)
    )
    return "differs" if margin <= -12 and stretch.is_sure and plain else "doubt"


def _check_count(slot: Slot, stretch: Stretch, outcome: Outcome) -> Outcome:
    """Without hints, since the recogniser takes a hinted name for one of its repeats."""
    counts = (slot.fewest - 1, slot.fewest)
    fewer, enough = (fit.total for fit in stretch.fits(*(repeated(slot.spoken, n) for n in counts), hinted=False))
    gain = enough - fewer
    right = Outcome("right", repeated(slot.written, slot.times), slot.times)
    if gain >= (-2 if outcome.repeats >= slot.fewest else -1):
        return right
    # A repeat that is not there costs more than the one after it; one that is there costs less.
    (more,) = stretch.fits(repeated(slot.spoken, slot.fewest + 1), hinted=False)
    bend = gain - (more.total - enough)
    if gain >= -9 and bend >= 4:
        return right
    too_few = gain <= -6 and bend <= 1 and outcome.repeats < slot.fewest
    return Outcome("differs" if too_few else "doubt", outcome.text, outcome.repeats)


_CHECKS = {
    "words": _check_words,
    "filler": _check_words,
    "value": _check_value,
    "digits": _check_digits,
    "free": _check_free,
}
