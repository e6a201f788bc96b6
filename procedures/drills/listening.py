"""From a recording's words to the draft of a drill's answer."""

import re
import string
from collections.abc import Collection
from functools import partial

from procedures.drills.mark_set_up import setting_wordings
from procedures.drills.marking import mark, model_answer
from procedures.drills.passages import radio_words, read_back
from procedures.drills.question import LETTERS, Options, Passage, Question, SetUp
from procedures.grading.model_answer import letter_word
from procedures.resources.data import Language
from procedures.spoken.deciding import Objection, decide
from procedures.spoken.draft import Draft, Piece
from procedures.spoken.ear import Ear
from procedures.spoken.grammar import Grammar
from procedures.spoken.pieces import stretches
from procedures.spoken.saying import number_words, said
from procedures.spoken.words import NAME

# One wrong letter hardly changes how a name sounds, and only the right name is in a list.
_MARGINS_FOR_A_SAID_NAME = 6


def listening_language(question: Question, language: Language) -> Language:
    """Return the language of the answer: the radio's for a passage, and otherwise the learner's own."""
    if isinstance(question.answer, Passage):
        return question.answer.language
    return language


def teach_question(grammar: Grammar, question: Question, language: Language) -> None:
    """Add to a grammar what an answer can be. Every option, letter and digit stays as likely as any other."""
    answer = question.answer
    if isinstance(answer, Options):
        for letter, option in zip(LETTERS, answer.options, strict=False):
            for text in (letter, letter_word(letter), option[language]):
                grammar.learn(text, is_whole_call=True)
    elif isinstance(answer, Passage):
        grammar.words.add([item.text for item in answer.items if item.kind == "name"], NAME)
        grammar.learn(_right_words(question, language), is_whole_call=True)
    else:
        for wording in setting_wordings(language):
            grammar.learn(wording, is_whole_call=True)


def listen_to_answer(
    question: Question, ear: Ear, margin: float, language: Language, settled: Collection[int] = ()
) -> Draft:
    """Return the draft of an answer. A doubt's `question` is the number of its item."""
    if isinstance(question.answer, Passage) and question.answer.mode == "decode":
        margin *= _MARGINS_FOR_A_SAID_NAME
    in_words = partial(_with_number_words, question, listening_language(question, language))

    def judge(text: str) -> frozenset[Objection]:
        marks = mark(question, in_words(text), language, settled, spoken=True)
        remarks = [remark for remark in marks.remarks if remark.severity != "note"]
        return frozenset(Objection(str(each.item), each.message, each.severity == "error") for each in remarks)

    pieces = []
    for stretch in stretches(ear.heard, decide(ear, judge, margin, [_right_words(question, language)])):
        piece = Piece(text=in_words(stretch.heard))
        if stretch.doubt:
            piece.question = stretch.doubt.subject
            piece.presumed = in_words(stretch.graded)
        pieces.append(piece)
    return Draft(pieces=pieces)


def _right_words(question: Question, language: Language) -> str:
    """The model answer with its digits as figures. As words, the grammar would learn which digit follows which."""
    text = model_answer(question, language)
    if isinstance(question.answer, Passage) and question.answer.mode in ("write", "decode"):
        text = read_back(question.answer)
    words = radio_words(listening_language(question, language))
    figures = {words[digit]: digit for digit in string.digits}
    return re.sub(r"\w+", lambda word: figures.get(word[0].lower(), word[0]), text)


def _with_number_words(question: Question, language: Language, text: str) -> str:
    """The marker remarks on a number that was said as a whole, which only its words show."""

    def words(number: re.Match[str]) -> str:
        parts = said(number[0], language, whole_numbers=True)
        return " ".join(number_words(int(part), language)[0] for part in parts)

    # Only as words are "1" and "6" one channel.
    if isinstance(question.answer, SetUp):
        return re.sub(r"\b[0-9]\b", words, text)
    return re.sub(r"\b[1-9][0-9]+\b", words, text)
