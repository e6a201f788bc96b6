"""Reading a station's identity where no task says what it should be."""

import re
from typing import NamedTuple

from rapidfuzz.distance import OSA

from procedures.model.facts import LONGEST_CALL_SIGN, LONGEST_NAME, MMSI_DIGITS
from procedures.text.reading import Reading
from procedures.text.speller import speller
from procedures.text.tokens import Gap, fold
from procedures.text.vocabulary import vocabulary

# In words. A name that is said once has no repeat to show its end, so less is risked.
_LONGEST_REPEATED_NAME = 4
_LONGEST_SINGLE_NAME = 3
# In letters. A shorter name must be repeated exactly.
_SHORTEST_NAME_WITH_TYPO = 5
_MOST_DIGITS_IN_NAME = 2  # "Adler 12"
_NEVER_IN_NAME = (
    "signal",
    "all-stations",
    "phrase",
    "closing",
    "km",
    "position-label",
    "identity-label",
    "spell",
    "ship-type",
)

_FEWEST_CALL_SIGN_LETTERS = 2
_MOST_WRITTEN_CALL_SIGN_LETTERS = 3
_GERMAN_CALL_SIGN_DIGITS = 4
_LETTERS_OF_CALL_SIGN = 4  # where it has no digits
_LONGEST_LABEL = 4  # terms: "and my MMSI is"
# Fewer digits than these are no attempt at an MMSI.
_FEWEST_MMSI_DIGITS = 7


class Identity(NamedTuple):
    """What a call says of one station."""

    type: str | None = None
    name: str | None = None
    call_sign: str | None = None
    mmsi: str | None = None  # of any length
    is_shore: bool = False
    end: int = 0  # the token after it


def read_identity(reading: Reading, start: int, stop: int) -> Identity:
    """Read a ship type, a name with its repeats, and a call sign and MMSI, as far as they stand here."""
    leading_mmsi, start = _leading_mmsi(reading, start)
    type_start = _after_shorthand(reading, reading.skip(start, "small"), stop)
    type_end = _after_type(reading, type_start)
    ship_type = _words_between(reading, type_start, type_end)

    name_start = _after_shorthand(reading, type_end, stop)
    length = _repeated_length(reading, name_start, stop) or _single_length(reading, name_start, stop)
    name_end = name_start + length
    names_shore = any(reading.term(index, "shore") for index in range(name_start, name_end))

    call_sign, mmsi, end = _codes(reading, _after_repeats(reading, name_start, length, stop), stop)
    return Identity(
        type=ship_type,
        name=_words_between(reading, name_start, name_end),
        call_sign=call_sign,
        mmsi=mmsi or leading_mmsi,
        is_shore=names_shore and not ship_type,
        end=end,
    )


def starts_call_sign(reading: Reading, index: int) -> bool:
    """Return whether letters start here that are followed by more digits than a name would have."""
    letters, end = _letters(reading, index)
    # "Ida" before an MMSI ends a name.
    if len(letters) < _FEWEST_CALL_SIGN_LETTERS or len(reading.digits(end)) == MMSI_DIGITS:
        return False
    return len(reading.digits(end)) > _MOST_DIGITS_IN_NAME or reading.continues_number(end + 1)


def _leading_mmsi(reading: Reading, start: int) -> tuple[str | None, int]:
    """Read an MMSI that comes before the name. Return it, and the token after it."""
    digits, end = _digits(reading, reading.skip(start, "identity-label"), MMSI_DIGITS)
    if len(digits) == MMSI_DIGITS:
        return digits, end
    return None, start


def _is_call_sign_of_letters(reading: Reading, index: int) -> bool:
    """Tell whether this is one such as "DKQP", which only its capitals tell from a word."""
    written = reading.quote(index, index + 1)
    is_capitals = written.isalpha() and written.isupper() and not reading.text.isupper()
    return is_capitals and len(written) == _LETTERS_OF_CALL_SIGN and not speller().knows(reading.tokens[index].raw)


def _words_between(reading: Reading, start: int, end: int) -> str | None:
    """Return as much of these tokens as a task takes for a name; None if that has no letter or digit."""
    words = reading.quote(start, end)[:LONGEST_NAME]
    if fold(words) and any(character.isalnum() for character in words):
        return words
    return None


def _after_shorthand(reading: Reading, index: int, stop: int) -> int:
    if index < stop and reading.tokens[index].times:
        return index + 1
    return index


def _after_type(reading: Reading, index: int) -> int:
    if term := reading.term(index, "ship-type"):
        return term.end
    end = _end_of_word(reading, index)
    if index < reading.size and reading.tokens[end - 1].word.endswith(vocabulary().ship_type_endings):
        return end
    return index


def _end_of_word(reading: Reading, index: int) -> int:
    """Return the token after a word, which may have been read as a compound of several."""
    end = index + 1
    while end < reading.size and reading.tokens[end].compound and reading.gap(end) == Gap.NONE:
        end += 1
    return end


def _after_repeats(reading: Reading, name_start: int, length: int, stop: int) -> int:
    end = name_start + length
    while length and end < stop:
        again = _after_type(reading, end)
        if reading.tokens[end].times:
            end += 1
        elif _is_same(reading, name_start, again, length):
            end = again + length
        else:
            break
    return end


def _is_number(reading: Reading, index: int) -> bool:
    """Not the "Tausend" of "Tausendschön"."""
    return bool(reading.digits(index)) and not reading.tokens[index].compound


def _is_same(reading: Reading, first: int, second: int, length: int) -> bool:
    one = "".join(token.raw for token in reading.tokens[first : first + length])
    other = "".join(token.raw for token in reading.tokens[second : second + length])
    if not other:
        return False
    if len(one) < _SHORTEST_NAME_WITH_TYPO:
        return one == other
    return OSA.distance(one, other, score_cutoff=1) <= 1


def _repeated_length(reading: Reading, start: int, stop: int) -> int:
    """The length of a name that comes twice in a row, or that stands before "3x"."""
    for length in range(1, min(_LONGEST_REPEATED_NAME, stop - start - 1) + 1):
        end = start + length
        if _is_number(reading, start) or starts_call_sign(reading, end - 1):
            break
        if reading.tokens[end].times or _is_same(reading, start, _after_type(reading, end), length):
            return length
    return 0


def _single_length(reading: Reading, start: int, stop: int) -> int:
    """A name said once reaches to whatever ends it soon; if nothing does, it is one word."""
    if start >= stop or reading.term(start, "signal", "km"):
        return 0
    if _is_number(reading, start) or starts_call_sign(reading, start):
        return 0
    second_word = _end_of_word(reading, start)
    if reading.term(start, "shore") or reading.term(second_word, "shore"):  # "Schleuse Koblenz"
        return min(_end_of_word(reading, second_word), stop) - start
    for length in range(1, _LONGEST_SINGLE_NAME + 1):
        if start + length >= stop or _ends_name(reading, start + length):
            return length
    return 1


def _ends_name(reading: Reading, index: int) -> bool:
    if reading.gap(index) >= Gap.PAUSE or reading.is_small(index) or reading.term(index, *_NEVER_IN_NAME):
        return True
    return starts_call_sign(reading, index) or len(reading.digits(index)) > _MOST_DIGITS_IN_NAME


def _letters(reading: Reading, index: int) -> tuple[str, int]:
    """Read the letters of a call sign, spelled or written. Return them, and the token after them."""
    letters = ""
    while index < reading.size and len(letters) <= LONGEST_CALL_SIGN:
        token = reading.tokens[index]
        is_written = token.raw.isalpha() and not token.digits and not reading.term(index, "no-call-sign")
        if term := reading.term(index, "letter"):
            letters += term.value
            index = term.end
        elif is_written and len(letters + token.raw) <= _MOST_WRITTEN_CALL_SIGN_LETTERS:
            letters += token.raw
            index += 1
        else:
            break
    return letters.upper(), index


def _digits(reading: Reading, index: int, enough: int) -> tuple[str, int]:
    """Read one number until it has enough digits. Return them, and the token after them."""
    digits = ""
    while reading.digits(index) and len(digits) < enough:
        if digits and not reading.continues_number(index):
            break
        digits += reading.tokens[index].lead
        index += 1
    return digits, index


def _after_label(reading: Reading, index: int) -> int:
    """Skip "and my MMSI is". The "DA" of a call sign is no small word."""
    for _ in range(_LONGEST_LABEL):
        if starts_call_sign(reading, index) and not reading.term(index, "identity-label"):
            break
        index = reading.skip(index, "identity-label", "small", most=1)
    return index


def _codes(reading: Reading, index: int, stop: int) -> tuple[str | None, str | None, int]:
    """Read a call sign and an MMSI, in either order. Return them, and the token after them."""
    call_sign = None
    mmsi = None
    while True:
        start = _after_label(reading, index)
        if start >= stop:
            break
        spelled, end = _letters(reading, start)
        if not call_sign and _is_call_sign_of_letters(reading, start):
            call_sign = reading.tokens[start].raw
            index = start + 1
            continue
        if not call_sign and len(spelled) == _LETTERS_OF_CALL_SIGN:
            call_sign = spelled
            index = end
            continue
        if not call_sign and starts_call_sign(reading, start):
            letters, end = _letters(reading, start)
            digits, index = _digits(reading, end, _GERMAN_CALL_SIGN_DIGITS)
            call_sign = re.sub(r"[^A-Z0-9]", "", letters + digits)[:LONGEST_CALL_SIGN]
            continue
        is_one_piece = len(reading.digits(start)) >= _FEWEST_MMSI_DIGITS
        digits, end = _digits(reading, start, _FEWEST_MMSI_DIGITS if is_one_piece else MMSI_DIGITS)
        if mmsi or len(digits) < _FEWEST_MMSI_DIGITS:
            break
        mmsi = digits
        index = end
    return call_sign, mmsi, index
