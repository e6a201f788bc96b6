"""From recognised words to a draft of the call in which every deciding part has been checked."""

from collections.abc import Sequence
from dataclasses import dataclass

from procedures._grader import has_procedure_words
from procedures._result import Finding
from procedures._spoken.checking import State, Stretch, by_sound, characters, check, repeated
from procedures._spoken.draft import Draft, Piece
from procedures._spoken.ear import Ear, Word
from procedures._spoken.frame import unframe
from procedures._spoken.script import Script, Slot
from procedures._spoken.sounds import sound_of
from procedures._spoken.stretches import Share, share_out
from procedures._spoken.verdict import grade_text_of
from procedures._task import Task

_FRAME = "frame"
_WORDS_AFTER = 4
_MOST_CHECKS = 14
_UNHINTED_COST = 1.5
# How many other parts may be in doubt while an error still stands. Whisper hears German far worse.
_DOUBTS_BESIDE_WRONG_VALUE = {"en": 3, "de": 0}
_DOUBTS_BESIDE_OTHER_ERROR = {"en": 4, "de": 0}
_WORTH_A_SECOND_TRY = 5
_GUESSED_WORD = -2.0
_MOST_GUESSES = 0.15


@dataclass(eq=False)
class _Entry:
    slot: Slot | None
    words: list[Word]
    piece: Piece
    window: int
    after: str
    as_spoken: str  # how it stands before the next slot when that is scored
    state: State | None = None


def listen(task: Task, ear: Ear, script: Script) -> Draft:
    first = _Listening(task, ear, script, script.slots)
    draft = first.whole_call()
    windows = {entry.window for entry in first.entries if entry.state == "doubt"}
    if not windows or len(draft.doubtful) > _WORTH_A_SECOND_TRY or (not draft.garbled and first.has_error()):
        return draft
    # Listening again more slowly is quicker than asking the learner.
    ear.listen_closely(windows)
    second = _Listening(task, ear, script, script.slots)
    closer = second.whole_call()
    # What could not be heard the first time is no ground to fail anyone the second.
    is_better = (
        not closer.garbled and not second.has_error() and (draft.garbled or len(closer.doubtful) < len(draft.doubtful))
    )
    return closer if is_better else draft


def listen_again(task: Task, ear: Ear, script: Script, draft: Draft) -> Draft | None:
    """The draft with the part that was asked for; None if the recording is a whole call instead."""
    question = draft.questions[0]
    element = next((piece.element for piece in draft.doubtful if piece.question == question), None)
    slots = [slot for slot in script.slots if (slot.question, slot.element) == (question, element)]
    heard = len(sound_of("".join(word.text for word in ear.words), script.language))
    if not slots or heard > (script.length(slots) + script.length(script.slots)) / 2:
        return None
    framed = unframe([word.text for word in ear.words], question)
    opening, closing = (
        [Slot("filler", "phrase", _FRAME, text, text)] if text else [] for text in (framed.opening, framed.closing)
    )
    listening = _Listening(task, ear, script, [*opening, *slots, *closing])
    # Free wording is for the grader to judge, once it stands in the call.
    listening.check_slots({slot.element for slot in slots if slot.kind != "free"})
    completed = draft.with_repeat([entry.piece for entry in listening.entries if entry.piece.question != _FRAME])
    # An omission proves nothing here: the learner may have taken the question more narrowly.
    confirmed = any(entry.state == "differs" and entry.words for entry in listening.entries)
    if confirmed or grade_text_of(task, completed).verdict == "pass":
        return completed
    presumed = " ".join(repeated(slot.written, slot.times) for slot in slots)
    return draft.with_repeat([Piece(text=framed.answer, presumed=presumed)])


class _Listening:
    def __init__(self, task: Task, ear: Ear, script: Script, slots: Sequence[Slot]) -> None:
        self._task = task
        self._ear = ear
        self._language = script.language
        self.entries = [self._entry(share) for share in share_out(slots, ear.words, script.language)]

    def _entry(self, share: Share) -> _Entry:
        all_words, slot = self._ear.words, share.slot
        words = [all_words[index] for index in share.words]
        window = all_words[min(share.words.start, len(all_words) - 1)].window
        following = all_words[share.words.stop : share.words.stop + _WORDS_AFTER]
        heard = "".join(word.text for word in words)
        outcome = by_sound(slot, heard, self._language) if slot and words else None
        piece = Piece(
            text=outcome.text if outcome else heard.strip(),
            element=slot.element if slot else None,
            question=slot.question if slot else None,
        )
        return _Entry(
            slot, words, piece, window, "".join(word.text for word in following if word.window == window), heard
        )

    def _draft(self) -> Draft:
        return Draft(pieces=[entry.piece for entry in self.entries])

    def findings(self) -> tuple[Finding, ...]:
        return grade_text_of(self._task, self._draft()).findings

    def has_error(self) -> bool:
        return any(finding.severity == "error" for finding in self.findings())

    def whole_call(self) -> Draft:
        self.check_slots({finding.element for finding in self.findings()})
        self._check_closing()
        self._distrust_errors_among_doubts()
        return self._settle()

    def _distrust_errors_among_doubts(self) -> None:
        """Where much else was unclear, a wrong digit or name is more likely misheard than misspoken."""
        unclear = len(self._draft().doubted_parts)
        for entry in self.entries:
            if entry.state == "differs" and entry.slot:
                is_value = bool(entry.words) and (entry.slot.kind != "words" or not entry.slot.rivals)
                if unclear > (_DOUBTS_BESIDE_WRONG_VALUE if is_value else _DOUBTS_BESIDE_OTHER_ERROR)[self._language]:
                    self._decide(entry, "doubt")

    def _check_closing(self) -> None:
        """A misheard OVER before "and out" would leave a closing that passes."""
        for position, entry in enumerate(self.entries[:-1]):
            if entry.piece.element == "closing" and entry.slot and entry.words and entry.state is None:
                outcome = check(entry.slot, self._stretch(position))
                entry.piece.text = outcome.text
                self._decide(entry, outcome.state)

    def check_slots(self, elements: set[str]) -> None:
        """Repeats are always counted against the sound; the rest only where the grader objects."""
        checks = 0
        decided: dict[tuple[str, str], _Entry] = {}
        for position, entry in enumerate(self.entries):
            slot = entry.slot
            if slot is None or slot.kind == "filler" or not (slot.demanded or entry.words):
                continue
            if slot.element not in elements and not (slot.fewest > 1 and entry.words):
                continue
            stretch = self._stretch(position)
            # Once it has written a number, the recogniser copies it, so a second hearing adds nothing.
            if (
                slot.kind == "digits"
                and entry.words
                and (twin := decided.get((slot.written, characters(stretch.text))))
            ):
                entry.piece.text = twin.piece.text
                self._decide(entry, twin.state or "doubt")
                continue
            decided[slot.written, characters(stretch.text)] = entry
            needs_sound = slot.fewest > 1 or by_sound(slot, stretch.text, self._language) is None
            checks += needs_sound
            cut = any(word.window != entry.window for word in entry.words)
            if needs_sound and (checks > _MOST_CHECKS or cut):
                outcome = by_sound(slot, stretch.text, self._language)
                self._decide(entry, "right" if outcome and outcome.repeats >= slot.fewest else "doubt")
                continue
            outcome = check(slot, stretch)
            entry.piece.text = outcome.text
            if needs_sound and outcome.state == "right":
                entry.as_spoken = f" {repeated(slot.spoken, outcome.repeats)},"
            self._decide(entry, outcome.state if outcome.state != "differs" or self._is_clear(position) else "doubt")

    def _stretch(self, position: int) -> Stretch:
        entry = self.entries[position]
        before = "".join(earlier.as_spoken for earlier in self.entries[:position] if earlier.window == entry.window)
        return Stretch(self._ear, self._language, entry.words, entry.window, before, entry.after)

    def _decide(self, entry: _Entry, state: State) -> None:
        entry.state = state
        if state == "doubt":
            entry.piece.presumed = repeated(entry.slot.written, entry.slot.times) if entry.slot else ""

    def _is_clear(self, position: int) -> bool:
        """Nobody fails on a stretch of the recording that the recogniser could not follow."""
        entry = self.entries[position]
        earlier = [other.window for other in self.entries[:position] if other.words]
        windows = {entry.window} if entry.words else {entry.window, *earlier[-1:]}
        certainties = [word.certainty for word in self._ear.words if word.window in windows]
        guesses = sum(certainty < _GUESSED_WORD for certainty in certainties)
        return windows.isdisjoint(self._ear.lost_windows) and guesses <= 1 + _MOST_GUESSES * len(certainties)

    def _settle(self) -> Draft:
        """An error that no check has confirmed becomes a doubt."""
        for finding in self._unconfirmed():
            for entry in self.entries:
                if entry.piece.element == finding.element and entry.slot and (entry.slot.demanded or entry.words):
                    self._decide(entry, "doubt")
        if self._unconfirmed():
            # What is left stands between the parts, and may be noise or a word too many.
            for entry in self.entries:
                if entry.slot is None and not self._stretch_is_sure(entry):
                    if has_procedure_words(entry.piece.text):
                        self._decide(entry, "doubt")
                    else:
                        entry.piece.text = ""
        draft = self._draft()
        draft.garbled = bool(self._unconfirmed()) or (
            self.has_error() and len(draft.doubted_parts) > _DOUBTS_BESIDE_OTHER_ERROR[self._language]
        )
        return draft

    def _stretch_is_sure(self, entry: _Entry) -> bool:
        position = self.entries.index(entry)
        beside_doubt = any(other.state == "doubt" for other in self.entries[max(position - 1, 0) : position + 2])
        return self._stretch(position).is_sure and self._is_clear(position) and not beside_doubt

    def _unconfirmed(self) -> list[Finding]:
        return [
            finding for finding in self.findings() if finding.severity != "note" and not self._is_confirmed(finding)
        ]

    def _is_confirmed(self, finding: Finding) -> bool:
        if finding.severity == "doubt":
            return False
        own = [entry for entry in self.entries if entry.piece.element == finding.element]
        if any(entry.state == "differs" and (entry.words or finding.problem == "missing") for entry in own):
            return True
        # Too much or out of order: the words are there to be read, if they were heard surely.
        if (finding.element, finding.problem) == ("closing", "wrong") and own:
            scope = self.entries[self.entries.index(own[0]) :]
        elif finding.problem in ("extra", "order"):
            scope = self.entries
        else:
            return False
        # A filler's place may hold anything, and a hinted word may be only an echo of the hints.
        suspects = [
            entry
            for entry in scope
            if entry.slot is None or (entry.slot.kind == "filler" and entry.piece.text != entry.slot.written)
        ]
        return all(
            self._stretch_is_sure(entry) and self._holds_without_hints(entry)
            for entry in suspects
            if entry.words and entry.piece.text
        )

    def _holds_without_hints(self, entry: _Entry) -> bool:
        stretch = self._stretch(self.entries.index(entry))
        with_words, without = stretch.fits(stretch.text, "", hinted=False)
        return with_words.total - without.total >= -_UNHINTED_COST * len(entry.words)
