"""Which of the heard words can be relied on for a verdict.

The likeliest reading is judged as if it were typed. Its verdict stands unless a reading with another verdict fits the
recording almost as well. "Almost" is the one margin of listening.
"""

from collections.abc import Callable, Iterable, Sequence
from difflib import SequenceMatcher
from functools import cache
from typing import NamedTuple

from procedures.spoken.ear import Change, Ear, HeardWord
from procedures.spoken.saying import is_number, with_whole_numbers
from procedures.spoken.words import HESITATING, NAME

_COMMA_FROM = 0.45  # seconds between two sounds
# Mishearing has many ways to make a right call wrong, and one to make a wrong call right. So a mistake must beat its
# rivals by this many margins.
_MARGINS_FOR_A_MISTAKE = 5
# Against words that are not the right answer's, less: even a flawless "vier" beats "wir" by under five.
_MARGINS_AGAINST_OTHER_WORDS = 4.5
_LONGEST_UNCLEAR = 3  # words


class Objection(NamedTuple):
    """Something that keeps a text from passing."""

    subject: str  # an element of the call, or the number of a drill's item
    problem: str
    is_error: bool


Judge = Callable[[str], frozenset[Objection]]


class Doubt(NamedTuple):
    """Words that have to be said again. `change` puts in their place what is presumed meanwhile."""

    change: Change
    subject: str


class Decision(NamedTuple):
    """What to make of the heard words."""

    respelled: list[Change]  # other spellings of the same sounds
    doubts: list[Doubt]

    @property
    def changes(self) -> list[Change]:
        """All that differs between the heard words and those that are graded."""
        return [*self.respelled, *(doubt.change for doubt in self.doubts)]


def decide(ear: Ear, judge: Judge, margin: float, right: Sequence[str], free: Sequence[str] = ()) -> Decision:
    """Find the doubts that could turn the verdict.

    `right` are texts that would pass, and `free` those of their sentences that may be worded in any way. They serve
    only to find doubts: no word of them becomes part of a pass.
    """
    trial = _Trial(ear, judge)
    wide_margin = margin * _MARGINS_FOR_A_MISTAKE
    rivals = ear.rivals(wide_margin)
    mends: list[Change] = []
    towards_right: list[Change] = []
    if trial.objections([]):
        differences = _differences(ear, right)
        # Where the words are the right answer's, no others can mend anything.
        near = [rival for rival, loss in rivals.items() if loss < margin * _MARGINS_AGAINST_OTHER_WORDS]
        others = [rival for rival in near if any(map(rival.touches, differences))]
        # Nor does a far less likely spelling of the same sounds, as "know" is of "no".
        others = [rival for rival in others if rivals[rival] < margin or not _is_word_respelled(ear, rival)]
        others += _hidden_sentences(ear, free, margin)
        benefit = wide_margin * ear.blurring
        towards_right = [change for change, loss in differences.items() if loss < benefit]
        mends = _mends(trial, towards_right, others)
        # Where some words were misheard, so may the rest have been.
        if mends and trial.objections(mends):
            towards_right = [change for change, loss in differences.items() if loss < benefit * (1 + len(mends))]
            mends = _mends(trial, towards_right, others)
    respelled = [mend for mend in mends if mend in towards_right and ear.sounds_alike(mend)]
    doubts = [Doubt(mend, trial.mended_by(mend, mends)) for mend in mends if mend not in respelled]
    if not any(objection.is_error for objection in trial.objections(mends)):
        doubts += _threats(trial, mends, _close_rivals(ear, rivals, margin, right))
    return Decision(respelled, sorted(doubts))


def _close_rivals(ear: Ear, rivals: dict[Change, float], margin: float, right: Sequence[str]) -> list[Change]:
    """An unknown word is no evidence against another in its place. Nor are ordinary words in the place of a name."""
    for_names = [
        change
        for change in _unlike(ear, right)
        if change.stop > change.start and any(ear.known.kinds.get(word) == NAME for word in change.words)
    ]
    close = []
    for rival, loss in rivals.items():
        replaces_unknown = any(word.is_unknown for word in ear.heard[rival.start : rival.stop])
        is_close = loss < margin or replaces_unknown or any(map(rival.touches, for_names))
        if is_close and not _is_number_respelled(ear, rival):
            close.append(rival)
    return close


def _is_number_respelled(ear: Ear, change: Change) -> bool:
    """Nobody who says "two" in a number's place means "to". But "know" may well be "no"."""
    return all(is_number(word.text) for word in ear.heard[change.start : change.stop]) and ear.sounds_alike(change)


def _is_word_respelled(ear: Ear, change: Change) -> bool:
    return ear.sounds_alike(change) and not _is_number_respelled(ear, change)


class _Trial:
    """Judges the heard words with changes."""

    def __init__(self, ear: Ear, judge: Judge) -> None:
        self.heard = ear.heard
        self._judge = cache(judge)

    def objections(self, changes: Iterable[Change]) -> frozenset[Objection]:
        return self._judge(text_of(self.heard, changes))

    def badness(self, changes: Iterable[Change]) -> int:
        return sum(2 if objection.is_error else 1 for objection in self.objections(changes))

    def mended_by(self, mend: Change, mends: Sequence[Change]) -> str:
        without = self.objections(other for other in mends if other != mend)
        return min(without - self.objections(mends) or without).subject


def _unlike(ear: Ear, right: Sequence[str]) -> list[Change]:
    """The changes that would make stretches of the heard words a right answer's."""
    heard = [word.text for word in ear.heard]
    changes = []
    for text in right:
        for whole_numbers in (False, True):
            wanted = ear.known.read(text, whole_numbers=whole_numbers)
            for kind, start, stop, first, last in SequenceMatcher(None, heard, wanted, autojunk=False).get_opcodes():
                if kind != "equal":
                    changes.append(Change(start, stop, tuple(wanted[first:last])))
    return changes


def _differences(ear: Ear, right: Sequence[str]) -> dict[Change, float]:
    """The changes towards a right answer and their parts, with their loss for each word."""
    changes = {part for change in _unlike(ear, right) for part in _with_parts(change)}
    losses = {change: ear.loss(change) / min(len(change.words) or 1, _LONGEST_UNCLEAR) for change in changes}
    return dict(sorted(losses.items(), key=lambda item: (item[1], item[0])))


def _with_parts(change: Change) -> list[Change]:
    """A misheard word may stand next to a wording of the learner's own, so each end is also tried alone."""
    parts = [change]
    if change.stop > change.start:
        parts.append(Change(change.start, change.start + 1, (HESITATING,)))
    if change.stop - change.start == len(change.words):
        parts += [Change(at, at + 1, (word,)) for at, word in enumerate(change.words, change.start)]
    for heard in range(min(change.stop - change.start, _LONGEST_UNCLEAR) + 1):
        for wanted in range(1, min(len(change.words), _LONGEST_UNCLEAR) + 1):
            parts.append(Change(change.start, change.start + heard, change.words[:wanted]))
            parts.append(Change(change.stop - heard, change.stop, change.words[-wanted:]))
    return parts


def _hidden_sentences(ear: Ear, free: Sequence[str], margin: float) -> list[Change]:
    """Words that may be any others may be a wording of these sentences."""
    if not free:
        return []
    changes = []
    for position in range(len(ear.heard)):
        if ear.is_unclear(position, position + 1, margin):
            changes += [Change(position, position + 1, (sentence,)) for sentence in (*free, " ".join(free))]
    return changes


def _mends(trial: _Trial, towards_right: Sequence[Change], others: Sequence[Change]) -> list[Change]:
    """The fewest changes that leave the fewest objections."""
    # Two misheard digits of one number help only together, and the likeliest change may mend only half of one.
    longest_first = sorted(towards_right, key=lambda change: -len(change.words))
    mends = min(_all_that_fit(trial, towards_right), _all_that_fit(trial, longest_first), key=trial.badness)
    for change in (*towards_right, *others):
        if not trial.badness(mends):
            break
        attempt = [*(mend for mend in mends if not change.touches(mend)), change]
        if trial.badness(attempt) < trial.badness(mends):
            mends = attempt
    return _needed(trial, mends)


def _all_that_fit(trial: _Trial, changes: Sequence[Change]) -> list[Change]:
    """The changes, in turn, that touch no earlier one and make nothing worse."""
    made: list[Change] = []
    for change in changes:
        if not any(map(change.touches, made)) and trial.badness([*made, change]) <= trial.badness(made):
            made.append(change)
    return made


def _needed(trial: _Trial, mends: Sequence[Change]) -> list[Change]:
    needed = list(mends)
    for mend in reversed(mends):
        rest = [other for other in needed if other != mend]
        if trial.badness(rest) <= trial.badness(needed):
            needed = rest
    # One mend may have been needed only to make up for another, which has gone since.
    if len(needed) < len(mends):
        return _needed(trial, needed)
    return needed


def _threats(trial: _Trial, mends: Sequence[Change], rivals: Sequence[Change]) -> list[Doubt]:
    """The heard words whose rivals would be a mistake."""
    doubts: list[Doubt] = []
    for rival in rivals:
        kept = Change(rival.start, rival.stop, tuple(word.text for word in trial.heard[rival.start : rival.stop]))
        if any(map(kept.touches, [*mends, *(doubt.change for doubt in doubts)])):
            continue
        errors = [objection for objection in trial.objections([*mends, rival]) if objection.is_error]
        if errors:
            doubts.append(Doubt(kept, min(errors).subject))
    return doubts


def text_of(heard: Sequence[HeardWord], changes: Iterable[Change] = ()) -> str:
    """Return the heard words with these changes, as the grader gets them."""
    return " ".join(filter(None, written(changed(heard, changes))))


def changed(heard: Sequence[HeardWord], changes: Iterable[Change]) -> list[HeardWord]:
    """Return the heard words with these changes, of which no two touch."""
    words = list(heard)
    for change in sorted(changes, reverse=True):
        replaced = heard[change.start : change.stop]
        if len(replaced) == len(change.words):
            pauses = [word.pause for word in replaced]
        else:
            pauses = [word.pause for word in replaced[:1]] + [0.0] * len(change.words)
        words[change.start : change.stop] = map(HeardWord, change.words, pauses)
    return words


def written(words: Sequence[HeardWord]) -> list[str]:
    """Return each word as the grader gets it: numbers made whole, and a comma before a pause."""
    texts: list[str] = []
    clause: list[str] = []
    for word in words:
        if clause and word.pause >= _COMMA_FROM:
            texts += _with_comma(with_whole_numbers(clause))
            clause = []
        clause.append(word.text)
    return texts + with_whole_numbers(clause)


def _with_comma(texts: list[str]) -> list[str]:
    last = max(position for position, text in enumerate(texts) if text)
    return [*texts[:last], texts[last] + ",", *texts[last + 1 :]]
