"""Marking what was spelled, said, read aloud or taken down."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import cache
from itertools import groupby

from procedures.drills.differences import Difference, comparison, letter_mistakes
from procedures.drills.marks import Marks, Remark, no_attempt
from procedures.drills.matching import Found, Leftover, Matcher
from procedures.drills.passages import is_message, spelled_or_said, spoken_text, written_text
from procedures.drills.pieces import PassagePiece, pieces_of
from procedures.drills.question import Passage
from procedures.drills.sentences import drill_data, sentence
from procedures.drills.strays import StrayFinder
from procedures.drills.units import CODE_KINDS, DEGREES, Unit, units_of
from procedures.model.result import Severity
from procedures.resources.data import Language, split_list
from procedures.text.dictionary import is_real_word
from procedures.text.numbers import digits_of
from procedures.text.tokens import cut_to, fold
from procedures.text.vocabulary import ordinary_words

_MOST_EXTRA_WORDS = 3
_LONGEST_QUOTE = 80
# An answer may have this many characters, and the whole passage this many times besides.
_ROOM_FOR_ANY_ANSWER = 400
_MOST_TRIES = 2
_VALUE_KINDS = ("letter", "german-letter", "digits")


def mark_passage(passage: Passage, text: str, language: Language, settled: Collection[int], *, spoken: bool) -> Marks:
    """Mark an answer to a passage. The items that are `settled` need not come again."""
    # Aligning a flood of text would hold up other learners.
    if len(text) > _ROOM_FOR_ANY_ANSWER + _MOST_TRIES * len(spoken_text(passage)):
        return no_attempt(sentence("no-answer", language))
    return _Marker(passage, text, language, settled, spoken).marks()


class _Marker:
    """Marks one answer."""

    def __init__(self, passage: Passage, text: str, language: Language, settled: Collection[int], spoken: bool) -> None:
        self._passage = passage
        self._text = text
        self._language = language
        self._spoken = spoken
        self._is_completion = bool(settled)
        self._units = units_of(text, spoken=spoken)
        matcher = Matcher(self._units)
        pieces = pieces_of(passage)
        for number, piece in enumerate(pieces):
            if piece.item in settled:
                pieces[number] = replace(piece, optional=True)
        elsewhere = matcher.found_anywhere(pieces) if passage.mode == "read" else []
        self._pieces = [piece for piece in pieces if piece not in elsewhere]
        self._found, self._leftovers = matcher.align(self._pieces)
        self._stray_finder = StrayFinder(passage, matcher, self._pieces, elsewhere)
        self._differences: list[Difference] = []

    def marks(self) -> Marks:
        advice = self._advice_on_form()
        if advice:
            return no_attempt(sentence(advice, self._language))
        remarks: list[Remark] = []
        for leftover in self._leftovers:
            remarks += self._judge_leftover(leftover)
        for number, found in self._found.items():
            remarks += self._judge_found(self._pieces[number], found)
        if self._passage.mode == "write" and is_message(self._passage):
            return Marks(tuple(remarks), comparison=comparison(written_text(self._passage), self._differences))
        return Marks(tuple(remarks))

    def _advice_on_form(self) -> str | None:
        """Return the key of the advice for an answer that cannot be marked."""
        mode = self._passage.mode
        kinds = {unit.kind for unit in self._units}
        numbers = [unit for unit in self._units if unit.kind == "digits"]
        if mode == "spell" and kinds.isdisjoint(("letter", "german-letter")):
            return "use-letter-words"
        has_figures = not self._spoken and not all(unit.in_words for unit in numbers)
        if mode == "say" and (has_figures or not numbers):
            return "use-number-words"
        code_words = sum(unit.kind == "letter" or unit.in_words for unit in self._units)
        if mode == "decode" and not self._spoken and code_words > 1:
            return "use-figures"
        return None if self._is_about_passage(kinds) else "no-answer"

    def _is_about_passage(self, kinds: Collection[str]) -> bool:
        if is_message(self._passage):
            weighty = sum(self._pieces[number].kind != "small" for number in self._found)
            if self._is_completion:
                return weighty > 0 or any(kind in kinds for kind in CODE_KINDS)
            return weighty > 1
        if self._found or any(kind in kinds for kind in _VALUE_KINDS):
            return True
        return "word" in kinds and "weighty" not in kinds

    def _remark(self, severity: Severity, key: str, item: int, **values: str) -> Remark:
        return Remark(severity, sentence(key, self._language, **values), item)

    def _quote(self, units: list[Unit]) -> str:
        if not units:
            return ""
        written = self._text[units[0].start : units[-1].end]
        return cut_to(_LONGEST_QUOTE, " ".join(written.split()))

    def _judge_found(self, piece: PassagePiece, found: Found) -> Iterator[Remark]:
        units = self._units[found.start : found.end]
        key = found.remark
        needs_single_digits = self._passage.language == "en" and self._passage.mode in ("say", "read")
        if not key and needs_single_digits and any(map(_is_several_digits_in_a_word, units)):
            key = "grouped"
        # Spelling mistakes in a transcript are the recogniser's.
        if key and not (self._spoken and key == "typo"):
            yield self._remark("note", key, piece.item, heard=self._quote(units), expected=piece.shown)

    def _judge_leftover(self, leftover: Leftover) -> Iterator[Remark]:
        corrections = [index for index in leftover.units if self._units[index].kind == "correction"]
        start = corrections[-1] + 1 if corrections else leftover.units.start
        strays = self._stray_finder.strays(leftover, start)
        missing = [piece for piece in leftover.missing if piece.kind != "small"]
        if not missing:
            yield from self._judge_extra(leftover, strays)
            return
        groups = [list(group) for _, group in groupby(missing, _group_key)]
        taker = _group_meant_by(strays, groups)
        items_not_said = {piece.item for piece in missing if not piece.is_repeat}
        for group in groups:
            first = group[0]
            if first.is_repeat and first.item in items_not_said:
                continue
            if group is not taker:
                yield self._judge_missing(group, [])
            elif corrections and not _is_whole_try(strays, group):
                yield self._remark("doubt", "correction", first.item, expected=self._shown(group))
            else:
                yield self._judge_missing(group, strays)

    def _judge_extra(self, leftover: Leftover, strays: list[Unit]) -> Iterator[Remark]:
        """Judge a leftover in which nothing is missing, or only small words."""
        item = leftover.neighbours[0].item if leftover.neighbours else 0
        if leftover.missing and not self._spoken:
            self._note_difference(leftover.missing, self._quote([self._units[index] for index in leftover.units]))
            yield self._remark("note", "missing", item, expected=self._shown(leftover.missing))
        if not strays:
            return
        heard = self._quote(strays)
        if not leftover.missing:
            at = leftover.neighbours[0].end if leftover.units.start else 0
            self._differences.append(Difference(at, at, heard))
        if any(unit.kind != "word" for unit in strays):
            # A wrong first saying of a value is left over beside its right repeat.
            values = [piece.item for piece in leftover.neighbours if piece.kind in ("value", "spelling")]
            yield self._remark("error", "extra", values[0] if values else item, heard=heard)
        elif not is_message(self._passage) or len(strays) > _MOST_EXTRA_WORDS:
            yield self._remark("doubt", "unplaced", item, heard=heard)
        elif self._changes_meaning(leftover, strays):
            yield self._remark("error", "extra", item, heard=heard)
        elif not self._spoken:
            yield self._remark("note", "extra", item, heard=heard)

    def _changes_meaning(self, leftover: Leftover, strays: list[Unit]) -> bool:
        """Tell whether added words qualify the message or, inside a typed dictation, say anything of their own."""
        words = {unit.readings[0] for unit in strays}
        if not words.isdisjoint(_qualifiers()):
            return True
        is_inside = leftover.units.start > 0 and leftover.units.stop < len(self._units)
        if self._spoken or self._passage.mode != "write" or not is_inside:
            return False
        return any(map(is_real_word, words - ordinary_words("neutral")))

    def _judge_missing(self, group: list[PassagePiece], strays: list[Unit]) -> Remark:
        first = group[0]
        heard = self._quote(strays)
        self._note_difference(group, heard)
        if first.is_repeat and not strays:
            key = "not-repeated"
        elif first.kind == "spelling":
            return self._judge_spelling(first, strays)
        elif strays:
            key = "wrong"
        else:
            key = "missing"
        return self._remark("error", key, first.item, heard=heard, expected=self._shown(group))

    def _judge_spelling(self, piece: PassagePiece, strays: list[Unit]) -> Remark:
        proper = spelled_or_said(self._passage.items[piece.item], self._passage.language)
        german = [unit for unit in strays if unit.kind == "german-letter"]
        if german:
            return self._remark("error", "alphabet", piece.item, heard=self._quote(german[:1]), expected=proper)
        if not any(unit.kind == "letter" for unit in strays):
            return self._remark("error", "not-spelled", piece.item, word=piece.shown, expected=proper)
        details = letter_mistakes(piece.accepted[0], strays, self._text, self._language)
        if not details:
            details = sentence("spelled-thus", self._language, expected=proper)
        return self._remark("error", "misspelled", piece.item, word=piece.shown, details=details)

    def _shown(self, pieces: list[PassagePiece]) -> str:
        return written_text(self._passage)[pieces[0].start : pieces[-1].end]

    def _note_difference(self, pieces: list[PassagePiece], heard: str) -> None:
        self._differences.append(Difference(pieces[0].start, pieces[-1].end, heard))


@cache
def _qualifiers() -> frozenset[str]:
    return frozenset(map(fold, split_list(drill_data("passages")["qualifiers"])))


def _is_several_digits_in_a_word(unit: Unit) -> bool:
    return unit.in_words and len(digits_of(unit.readings[1])) > 1


def _group_key(piece: PassagePiece) -> tuple[int, bool, bool]:
    """An item's words, its spelling and its repeat each get one remark."""
    return piece.item, piece.kind == "spelling", piece.is_repeat


def _group_meant_by(strays: list[Unit], groups: list[list[PassagePiece]]) -> list[PassagePiece]:
    """Return the missing pieces that the strays stand for: letters and digits for a value, words for words."""
    has_code = any(unit.kind in _VALUE_KINDS for unit in strays)
    for group in groups:
        if has_code == (group[0].kind in ("value", "spelling")):
            return group
    return groups[0]


def _is_whole_try(strays: list[Unit], group: list[PassagePiece]) -> bool:
    """Tell whether a correction gave the value anew, and not only its last characters."""
    said = "".join(unit.readings[0] for unit in strays)
    due = "".join(piece.accepted[0] for piece in group)
    return len(said.replace(DEGREES, "")) >= len(due.replace(DEGREES, ""))
