"""Cutting a call into tokens that remember where they stood."""

import re
import unicodedata

from procedures.text.budget import Budget, unlimited
from procedures.text.numbers import compose_numbers, digits_of
from procedures.text.speller import Pieces, speller, unmended
from procedures.text.tokens import Gap, Token, fold
from procedures.text.vocabulary import vocabulary

_LETTER = r"[^\W\dº]"
# Accents typed separately, soft hyphens and zero-width characters stay inside their word.
_WORD = (
    rf"(?:(?!_){_LETTER})(?:(?!_){_LETTER}|[\u0300-\u036f\xad\u200b-\u200d\u2060]|['’´`](?=[sStTmMdD]\b|[rRvV][eE]\b))*"
)
_CHUNK = re.compile(
    rf"(?P<number>\d+)|(?P<word>{_WORD})|(?P<degrees>[°º˚])"
    r"|(?<=\d)(?:(?P<seconds>″|(?:\"|''|”)(?=\s?[NSEWO]\b))|(?P<minutes>['′’´`]))"
    r"|(?P<x>×|(?<=\d)\*(?!\*)|(?<![*\s])\*(?=\d\b))|(?P<und>&)"
)
_CASE_CHANGE = re.compile(r"(?<=[a-zäöüß])(?=[A-ZÄÖÜ])|(?<=[A-ZÄÖÜ]{2})(?=[A-ZÄÖÜ][a-zäöüß]{2})")
_LIST_NUMBER = re.compile(r"(?:^|(?<=\s))\(?(\d{1,2}|[a-k])[.)](?=[ \t]*[^\W\d]|[ \t]+\d)")
_STOP = re.compile(r"[.!?;\n\r•]")
_PAUSE = re.compile(r"[,:()–—„“\"]|\s-\s")

_LONGEST_JOINED_NUMBER = 9  # an MMSI
# Folding doubles an umlaut. What grows more is made of ligatures, and is not worth mending.
_MOST_GROWTH = 2
# A letter with its accents and invisible characters.
_MOST_CHARACTERS_PER_LETTER = 4
_MOST_LETTERS_BEFORE_X = 3
_MOST_CHARACTERS_AFTER_X = 4

_STEPS_PER_UNKNOWN_WORD = 10
_STEPS_PER_UNKNOWN_LETTER = 12

# Start, end, as typed, as meant, and the compound that it is a piece of.
_Chunk = tuple[int, int, str, str, str]


def tokenize(text: str, names: frozenset[str] = frozenset(), budget: Budget | None = None) -> list[Token]:
    """Cut a text into tokens, with typos mended and numbers read.

    `names` are the task's own words and numbers, which help to part those that were run together.
    Once the `budget` is used up, words stay as they were typed.
    """
    text = _without_list_numbers(text)
    tokens: list[Token] = []
    position = 0
    for start, end, raw, word, compound in _chunks(text, names, budget or unlimited()):
        separator = text[position:start]
        if separator.startswith(".") and tokens and vocabulary().value_of("abbreviation", tokens[-1].raw) is not None:
            separator = separator[1:] or " "
        in_figures = raw.isascii() and raw.isdigit()
        digits = raw if in_figures else digits_of(word)
        tokens.append(Token(raw, word, start, end, _gap(separator), separator, compound, digits))
        position = end
    return _read_shorthand(compose_numbers(_without_fillers_in_numbers(tokens)))


def _without_fillers_in_numbers(tokens: list[Token]) -> list[Token]:
    """Drop the "ähm" of "fünf neun ähm drei", and the figures of "two (2)"."""
    kept: list[Token] = []
    for index, token in enumerate(tokens):
        following = tokens[index + 1 : index + 2]
        if not (kept and kept[-1].digits):
            kept.append(token)
        elif token.raw == kept[-1].digits != kept[-1].raw and token.separator.strip() == "(":
            for later in following:
                later.separator = later.separator.replace(")", "", 1) or " "
                later.gap = _gap(later.separator)
        elif following and following[0].digits and vocabulary().value_of("hesitation", token.raw) is not None:
            following[0].separator = " "
            following[0].gap = Gap.SPACE
        else:
            kept.append(token)
    return kept


def written_words(text: str) -> list[re.Match[str]]:
    """Find the words and runs of figures as they are written, with no typo mended and no compound parted."""
    return [chunk for chunk in _CHUNK.finditer(text) if chunk.lastgroup in ("word", "number")]


def _without_list_numbers(text: str) -> str:
    """Blank out "1." "2." "3." where they count off the parts of the call."""
    is_one_line = "\n" not in text.strip()
    markers: list[re.Match[str]] = []
    for marker in _LIST_NUMBER.finditer(text):
        if _rank(marker[1]) != len(markers) + 1:
            continue
        line_start = text.rfind("\n", 0, marker.start()) + 1
        opens_line = not text[line_start : marker.start()].strip()
        if opens_line or (markers and is_one_line):
            markers.append(marker)
    if len(markers) <= 1:
        return text
    for marker in markers:
        text = text[: marker.start()] + "•".ljust(len(marker[0])) + text[marker.end() :]
    return text


def _rank(list_number: str) -> int:
    if list_number.isdigit():
        return int(list_number)
    return ord(list_number) - ord("a") + 1


def _gap(separator: str) -> Gap:
    if separator == " ":
        return Gap.SPACE
    if not separator:
        return Gap.NONE
    if _STOP.search(separator):
        return Gap.STOP
    if _PAUSE.search(separator):
        return Gap.PAUSE
    return Gap.SPACE


def _chunks(text: str, names: frozenset[str], budget: Budget) -> list[_Chunk]:
    chunks: list[_Chunk] = []
    for found in _CHUNK.finditer(text):
        kind = found.lastgroup
        if kind == "word":
            chunks += _words(found[0], found.start(), names, budget)
        elif kind == "number":
            chunks += _numbers(found[0], found.start(), names)
        elif kind:
            # A sign reads as the word that its group is named after.
            chunks.append((found.start(), found.end(), kind, kind, ""))
    return chunks


def _numbers(digits: str, start: int, names: frozenset[str]) -> list[_Chunk]:
    """Return one number, or two where the task's numbers were run together."""
    if not digits.isascii():
        digits = "".join(str(unicodedata.digit(character)) for character in digits)
    end = start + len(digits)
    if digits not in names:
        for cut in range(1, min(len(digits), _LONGEST_JOINED_NUMBER + 1)):
            first = digits[:cut]
            second = digits[cut:]
            if first in names and second in names:
                return [(start, start + cut, first, first, ""), (start + cut, end, second, second, "")]
    return [(start, end, digits, digits, "")]


def _words(written: str, start: int, names: frozenset[str], budget: Budget) -> list[_Chunk]:
    """Return the words that make up a run of letters."""
    folded = fold(written)
    if not folded:
        return []
    end = start + len(written)
    if len(folded) > _MOST_GROWTH * len(written):
        return [(start, end, folded, folded, "")]
    pieces = _pieces(folded, names, budget)
    if pieces == ((folded, folded),) and folded not in names and not speller().knows(folded):
        pieces = _pieces_by_case(written, names, budget) or pieces

    chunks = []
    offset = 0
    for raw, word in pieces[:-1]:
        length = _written_length(written, offset, len(raw))
        chunks.append((start + offset, start + offset + length, raw, word, folded))
        offset = min(offset + length, len(written))
    raw, word = pieces[-1]
    compound = folded if offset else ""
    chunks.append((start + offset, end, raw, word, compound))
    return chunks


def _written_length(written: str, offset: int, letters: int) -> int:
    """Return how many characters from `offset` fold to this many letters."""
    if written.isascii() and written.isalpha():
        return letters
    longest = min(len(written) - offset, letters * _MOST_CHARACTERS_PER_LETTER)
    length = 1
    while length < longest and len(fold(written[offset : offset + length])) < letters:
        length += 1
    return length


def _pieces_by_case(written: str, names: frozenset[str], budget: Budget) -> Pieces:
    """Return the pieces of "MotoryachtEisvogel", or none if the case never changes."""
    parts = _CASE_CHANGE.split(written)
    if len(parts) == 1:
        return ()
    pieces: list[tuple[str, str]] = []
    for part in filter(None, map(fold, parts)):
        pieces += _pieces(part, names, budget)
    return tuple(pieces)


def _pieces(word: str, names: frozenset[str], budget: Budget) -> Pieces:
    if word in names or budget.is_used_up:
        return ((word, word),)
    if speller().knows(word):
        return speller().pieces(word)
    # Paid even where a cache has the answer, as the verdict must not depend on earlier texts.
    budget.spend(_STEPS_PER_UNKNOWN_WORD + _STEPS_PER_UNKNOWN_LETTER * len(word))
    if any(name in word for name in names):
        split = speller().split(word, names)
        if split:
            return unmended(split)
    return speller().pieces(word)


def _read_shorthand(tokens: list[Token]) -> list[Token]:
    """Make one token of "3x", "x3", "3 mal" and "dreimal"."""
    words = vocabulary()
    result: list[Token] = []
    index = 0
    while index < len(tokens):
        token = tokens[index]
        if count := words.value_of("times-word", token.word):
            announces_repeat = bool(result) and result[-1].raw == "noch"  # "noch einmal"
            if not announces_repeat:
                token.times = int(count)
        elif count := _shorthand_count(tokens, index):
            index += 1
            word = f"{count}x"
            token = Token(word, word, token.start, tokens[index].end, token.gap, token.separator, times=int(count))
        result.append(token)
        index += 1
    return result


def _shorthand_count(tokens: list[Token], index: int) -> str:
    """Return the digit if this token and the next are a digit and a sign for "times", in either order."""
    if index + 1 >= len(tokens):
        return ""
    first = tokens[index]
    second = tokens[index + 1]
    digit = first.digits or second.digits
    if len(digit) != 1 or digit == "0" or second.gap > Gap.SPACE:
        return ""
    sign = second if first.digits else first
    if vocabulary().value_of("times", sign.word) is None or _is_inside_code(tokens, index):
        return ""
    if sign is first:
        # The X of "D X 3 4" is a letter.
        after_letter = index > 0 and len(tokens[index - 1].raw) == 1 and not tokens[index - 1].digits
        if sign.word != "x" or after_letter:
            return ""
    elif index + 2 < len(tokens):
        # In "Pelikan 2 x3" the 2 belongs to the name.
        third = tokens[index + 2]
        if third.digits and (third.gap == Gap.NONE or third.digits == "3"):
            return ""
    return digit


def _is_inside_code(tokens: list[Token], index: int) -> bool:
    """Return whether this token and the next belong to a call sign such as 9HX3, or to X-ray."""
    if index > 0 and tokens[index].gap == Gap.NONE and len(tokens[index - 1].raw) <= _MOST_LETTERS_BEFORE_X:
        return True
    if index + 2 >= len(tokens):
        return False
    third = tokens[index + 2]
    return third.raw == "ray" or (third.gap == Gap.NONE and len(third.raw) <= _MOST_CHARACTERS_AFTER_X)
