"""The language of a message's free wording."""

from procedures.grading.judge.case import Case
from procedures.resources.data import Language
from procedures.text.lexicon import lexicon
from procedures.text.tokens import Gap

# A lone word of the other language is a slip.
_MESSAGE_FROM = 2
# This many make a sentence, however much is said in the right language beside it.
_SENTENCE_FROM = 4
_CERTAIN_IF_MENDED_FROM = 7  # letters


def judge_language(case: Case) -> None:
    """Report German in a distress, urgency or safety message at sea, and remark on English inland."""
    book = case.alignment.rulebook
    if book.at_sea and case.alignment.procedure.topic == "routine":
        return
    foreign = _words_of(case, "de" if book.language == "en" else "en")
    if len(foreign) < _MESSAGE_FROM:
        return
    is_mostly_foreign = len(foreign) > len(_words_of(case, book.language))
    heard = case.quote_between(foreign[0], foreign[-1] + 1)
    if book.at_sea and (is_mostly_foreign or len(foreign) >= _SENTENCE_FROM):
        case.add("error", "situation", "form", "german", heard=heard)
    elif is_mostly_foreign:
        case.add("note", "situation", "form", "english", heard=heard)


def _words_of(case: Case, language: Language) -> list[int]:
    """Return the free tokens that belong to this language alone. A compound counts once."""
    telltale = lexicon().languages[language]
    reading = case.reading
    words = []
    for index in sorted(case.free):
        token = reading.tokens[index]
        is_further_piece = token.gap == Gap.NONE and index - 1 in words
        if token.digits or token.raw in case.alignment.task_words or is_further_piece:
            continue
        # A short word that had to be mended may as well be of the other language.
        is_certain = token.raw == token.word or len(token.raw) >= _CERTAIN_IF_MENDED_FROM
        if is_certain and not telltale.isdisjoint(reading.globs(index)):
            words.append(index)
    return words
