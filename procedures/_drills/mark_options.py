"""Marking a choice among options, or an order of them."""

import re

from procedures._data import Language
from procedures._drills.marks import Marks, Remark, Slip, heard_letter, no_attempt
from procedures._drills.question import LETTERS, Options
from procedures._drills.sentences import drill_data, sentence
from procedures._read.negation import is_negator
from procedures._read.reading import Reading
from procedures._read.text import fold

_LEAST_SHARE = 0.3  # of an option's words, to name it by


def mark_options(answer: Options, text: str, language: Language) -> Marks:
    offered = LETTERS[: len(answer.options)]
    is_order = len(answer.right) > 1
    chosen = _letters(text, offered) or (None if is_order else _named_option(answer, text))
    if chosen is None or len(set(chosen)) != len(chosen) or len(chosen) != len(answer.right):
        return no_attempt(sentence("give-order" if is_order else "give-letter", language, letters=" ".join(offered)))
    if chosen == answer.right:
        return Marks()
    right, rival = (", ".join(map(heard_letter, letters)) for letters in (answer.right, chosen))
    slip = Slip(0, len(text), right, rival)
    place = next(place for place, letter in enumerate(chosen) if letter != answer.right[place])
    heard, expected = (option_line(answer, letters[place], language) for letters in (chosen, answer.right))
    key = "wrong-order" if is_order else "wrong-option"
    return Marks(
        (Remark("error", sentence(key, language, heard=heard, expected=expected, place=str(place + 1)), 0, slip),)
    )


def option_line(answer: Options, letter: str, language: Language) -> str:
    return f"{letter}) {answer.options[LETTERS.index(letter)][language]}"


def _letters(text: str, offered: str) -> str | None:
    """The letters of an answer that holds nothing else: "b", "Bravo", "erst C, dann A und B", "CAB"."""
    reading = Reading(text)
    letters = ""
    for index, token in enumerate(reading.tokens):
        if token.raw in drill_data("quiz")["around-letters"]:
            continue
        term = reading.term(index, "letter")
        if not term and not re.fullmatch(f"[{offered.lower()}]+", token.raw):
            return None
        letters += (term.value if term else token.raw).upper()
    return letters if letters and set(letters) <= set(offered) else None


def _named_option(answer: Options, text: str) -> str | None:
    """The one option whose words these are, with or without its letter."""
    for letter, option in zip(LETTERS, answer.options, strict=False):
        if any(fold(text) == fold(wording.partition(" (")[0]) for wording in option.values()):
            return letter
    said = _key_words(text)
    fits: dict[str, float] = {}
    for letter, option in zip(LETTERS, answer.options, strict=False):
        for words in map(_key_words, option.values()):
            own = said - {letter.lower()}
            if own and own <= words and ("not" in own) == ("not" in words):
                fits[letter] = max(fits.get(letter, 0), len(own) / len(words))
    whole = [letter for letter, share in fits.items() if share == 1]
    named = whole or list(fits)
    return named[0] if len(named) == 1 and fits[named[0]] >= _LEAST_SHARE else None


def _key_words(text: str) -> set[str]:
    reading = Reading(text)
    return {
        "not" if is_negator(reading, index) else token.digits or token.word
        for index, token in enumerate(reading.tokens)
        if not token.times and (not reading.is_small(index) or token.raw == "a") and not (token.raw == "a" and index)
    }
