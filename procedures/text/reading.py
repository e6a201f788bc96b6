"""A call's tokens, with the vocabulary terms that start at each."""

from collections.abc import Iterator
from functools import cache, cached_property
from itertools import pairwise
from typing import NamedTuple

from rapidfuzz.distance import OSA

from procedures.text.budget import Budget, unlimited
from procedures.text.speller import speller
from procedures.text.tokenizer import tokenize
from procedures.text.tokens import Gap, Token
from procedures.text.vocabulary import Vocabulary, vocabulary

FIXED_TAGS = ("signal", "this-is", "all-stations", "phrase", "closing")
_MOST_DIGITS = 14
_SHORT_NUMBER = 7
_MOST_SKIPPED = 3
# Before these, the digits that open a line are a number of their own.
_OWN_UNITS = ("persons", "some-persons", "counted", "clock", "miles", "on-board", "subset")


class Term(NamedTuple):
    """A phrase of the vocabulary: its value, and the tokens that say it."""

    value: str
    start: int
    end: int


class Reading:
    """A text as tokens. `names` are the task's own words and numbers, as `tokenize` takes them.

    Reading the text and searching it draw on `budget`. Whoever gives one must check that it was not used up.
    """

    def __init__(self, text: str, names: frozenset[str] = frozenset(), budget: Budget | None = None) -> None:
        self.text = text
        self.budget = budget or unlimited()
        self.tokens = tokenize(text, names, self.budget)
        self.size = len(self.tokens)
        _mend_fixed_phrases(self.tokens)
        self._starting: list[dict[str, Term]] = [{} for _ in range(self.size + 1)]
        self._ending: list[dict[str, Term]] = [{} for _ in range(self.size + 1)]
        self._tagged: dict[str, dict[int, Term]] = {}
        words = vocabulary()
        for start in range(self.size):
            self._find_terms(start, words)

    def _find_terms(self, start: int, words: Vocabulary) -> None:
        key = ""
        for end in range(start + 1, self.size + 1):
            key += self.tokens[end - 1].word
            for tag, value in words.meanings.get(key, {}).items():
                # Letters that merely line up across two words or sentences are no term.
                if end - start > 1 and (tag == "small" or self._is_torn(start, end, tag)):
                    continue
                term = Term(value, start, end)
                self._starting[start][tag] = term
                self._ending[end].setdefault(tag, term)
                self._tagged.setdefault(tag, {})[start] = term
            if key not in words.beginnings:
                return

    def _is_torn(self, start: int, end: int, tag: str) -> bool:
        """Return whether punctuation other than a bare point or a line break parts these tokens."""
        if tag in FIXED_TAGS:
            return False
        for token in self.tokens[start + 1 : end]:
            is_line_break = token.separator.lstrip(" ").startswith("\n")
            if token.gap > Gap.SPACE and token.separator != "." and not is_line_break:
                return True
        return False

    def term(self, index: int, *tags: str) -> Term | None:
        """Return the longest term that starts here, for the first of the tags that has one."""
        if 0 <= index < self.size:
            terms = self._starting[index]
            for tag in tags:
                if tag in terms:
                    return terms[tag]
        return None

    def term_before(self, index: int, *tags: str) -> Term | None:
        """Return the longest term that ends before this token, for the first of the tags that has one."""
        terms = self._ending[max(index, 0)]
        for tag in tags:
            if tag in terms:
                return terms[tag]
        return None

    def terms(self, tag: str) -> list[Term]:
        """Return every term with this tag that is not the tail of a longer one."""
        found: list[Term] = []
        for term in self._tagged.get(tag, {}).values():
            if not found or term.end > found[-1].end:
                found.append(term)
        return found

    def has_meaning(self, index: int) -> bool:
        """Return whether a term starts or ends with this token."""
        return index < self.size and bool(self._starting[index] or self._ending[index + 1])

    def is_small(self, index: int) -> bool:
        """Return whether this is a word that carries no fact."""
        return index < self.size and "small" in self._starting[index]

    def skip(self, index: int, *tags: str, most: int = _MOST_SKIPPED) -> int:
        """Return the first token from here that is none of these terms."""
        for _ in range(most):
            term = self.term(index, *tags)
            if term is None or self.tokens[index].digits:
                break
            index = term.end
        return index

    def skip_back(self, index: int, *tags: str, most: int = _MOST_SKIPPED) -> int:
        """Return where the run of these terms starts that ends before this token."""
        for _ in range(most):
            term = self.term_before(index, *tags)
            if term is None or self.tokens[term.start].digits:
                break
            index = term.start
        return index

    def digits(self, index: int) -> str:
        """Return this token's digits, or nothing for a word or outside the text."""
        if 0 <= index < self.size:
            return self.tokens[index].digits
        return ""

    def gap(self, index: int) -> Gap:
        """Return the gap before this token. Both ends of the text are stops."""
        if 0 < index < self.size:
            return self.tokens[index].gap
        return Gap.STOP

    def globs(self, index: int) -> frozenset[str]:
        """Return the lexicon entries that this token answers to."""
        token = self.tokens[index]
        return speller().globs(token.compound or token.raw, token.word)

    def quote(self, start: int, end: int) -> str:
        """Return these tokens as the learner wrote them."""
        if start >= end:
            return ""
        return " ".join(self.text[self.tokens[start].start : self.tokens[end - 1].end].split())

    def continues_number(self, index: int) -> bool:
        """Return whether this token goes on with the digits before it."""
        if not 0 < index < self.size:
            return False
        token = self.tokens[index]
        earlier = self.tokens[index - 1]
        if not (token.digits and earlier.digits):
            return False
        single_digits = len(token.digits) == len(earlier.digits) == 1
        return token.gap < Gap.STOP or token.separator == "." or (single_digits and "\n" not in token.separator)

    def may_continue_number(self, index: int) -> bool:
        """Return whether this token goes on with the digits before it, or may do so after a line break."""
        if self.continues_number(index):
            return True
        if not (self.digits(index) and self.digits(index - 1)) or self.tokens[index].separator.strip():
            return False
        return not self.term(index + 1, *_OWN_UNITS) and not self.is_fraction(index + 1)

    @cached_property
    def short_numbers(self) -> list[tuple[int, int, str]]:
        """Every way to read a time, a count or a distance out of the digits: start, end and digits."""
        numbers = []
        for start, token in enumerate(self.tokens):
            if not token.digits:
                continue
            for end, said in self.numbers_from(start):
                if len(said) > _SHORT_NUMBER:
                    break
                numbers.append((start, end, said))
        return numbers

    def numbers_from(self, index: int) -> Iterator[tuple[int, str]]:
        """Yield each number that could start here, shortest first: where it ends, and its digits."""
        said = ""
        while self.digits(index) and len(said) < _MOST_DIGITS:
            token = self.tokens[index]
            index += 1
            number = said + token.digits
            point = self.term(index, "decimal")
            if point and self.digits(point.end):
                said = number + "."
                index = point.end
                continue
            if number.count(".") > 1:
                # Several points only separate digits: "6.8.4".
                yield index, number.replace(".", "")
            else:
                yield index, number
            if not self.may_continue_number(index):
                return
            if self.tokens[index].separator in (".", ","):
                said = number + "."
            else:
                said += token.lead

    def is_fraction(self, index: int) -> bool:
        """Return whether these digits are tied to those before them, as in "684,5" and "17:30"."""
        if not self.digits(index):
            return False
        if self.digits(index - 1):
            return self.tokens[index].separator in (".", ",", ":")
        point = self.term_before(index, "decimal")
        return point is not None and bool(self.digits(point.start - 1))


@cache
def _fixed_pairs() -> tuple[dict[str, list[str]], dict[str, list[str]]]:
    """Return, for each word of a fixed phrase, the words that come after it and those that come before."""
    after: dict[str, list[str]] = {}
    before: dict[str, list[str]] = {}
    for tag in FIXED_TAGS:
        for value, phrases in vocabulary().phrases[tag].items():
            if value not in ("other", "both", "delta-echo"):
                for first, second in pairwise(phrases[0].split()):
                    after.setdefault(first, []).append(second)
                    before.setdefault(second, []).append(first)
    after["pan"] = ["pan"]
    before["pan"] = ["pan"]
    return after, before


def _mend_fixed_phrases(tokens: list[Token]) -> None:
    """Mend "this ist", "al stations" and "pan pam": beside its partner, even a real word is a typo."""
    after, before = _fixed_pairs()
    for first, second in pairwise(tokens):
        if first.word not in after and second.word not in before:
            continue
        if second.gap == Gap.STOP or first.word + second.word in vocabulary().meanings:
            continue
        for token, options in ((second, after.get(first.word, ())), (first, before.get(second.word, ()))):
            for meant in options:
                is_term = token.digits or (meant == "pan" and vocabulary().meanings.get(token.word))
                if not is_term and OSA.distance(token.raw, meant, score_cutoff=1) == 1:
                    token.word = meant
