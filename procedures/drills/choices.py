"""Reading which options an answer chooses: by their letters or their words, with or without a reason."""

from functools import lru_cache

from procedures.drills.question import LETTERS, Options
from procedures.drills.sentences import drill_data
from procedures.text.concepts import Message
from procedures.text.negation import is_bare_not, is_negator
from procedures.text.reading import Reading
from procedures.text.statements import StatementReader
from procedures.text.tokenizer import written_words
from procedures.text.tokens import Gap, fold

_LEAST_SHARE = 0.3  # of an option's words, to name it by
_NO = "not"  # the key word of every negator
_AROUND_BARE_WORDING = frozenset({"it", "the", "die"})
_LOOSE_BECAUSE = "da"  # the one loose opening that can only lead to a reason


def chosen_letters(answer: Options, text: str) -> str | None:
    """Return the letters that an answer chooses, in its order, or None if it makes no clear choice."""
    reading = Reading(text)
    return _chosen_in(answer, reading, reading.size) or _chosen_with_reason(answer, reading)


def _chosen_in(answer: Options, reading: Reading, end: int) -> str | None:
    """Return the choice that the tokens before `end` make, if they hold nothing else."""
    letters = _letters(reading, end, LETTERS[: len(answer.options)])
    if letters or len(answer.right) > 1:
        return letters
    text = reading.text
    if end < reading.size:
        text = text[: reading.tokens[end].start]
    return _quoted_option(answer, text) or _named_option(answer, reading, end)


def _chosen_with_reason(answer: Options, reading: Reading) -> str | None:
    """Return the choice before a reason or a ", not …", unless the rest wavers or speaks for another option."""
    start = next((index for index in range(1, reading.size) if _opens_reason(reading, index)), None)
    if start is None:
        return None
    chosen = _chosen_in(answer, reading, start)
    if chosen is None or len(chosen) > 1:
        return None
    if _wavers(reading, start) or _contradicts(reading, start, _rival_words(answer, chosen)):
        return None
    return chosen


def _opens_reason(reading: Reading, index: int) -> bool:
    reasons = drill_data("quiz")["reasons"]
    token = reading.tokens[index]
    if token.raw in reasons["plain"]:
        return True
    return token.gap > Gap.SPACE and (token.raw in reasons["loose"] or is_negator(reading, index))


def _wavers(reading: Reading, start: int) -> bool:
    wavering = drill_data("quiz")["wavering"]
    for index in range(start, reading.size):
        if reading.tokens[index].raw in wavering or reading.term(index, "or", "correction"):
            return True
    return False


def _contradicts(reading: Reading, start: int, rival_words: set[str]) -> bool:
    """Tell whether the tokens from `start` name another option without denying it, or take the choice back."""
    rivals = _runs_of(rival_words, reading, start)
    reader = StatementReader(Message(reading, range(reading.size)))
    if not all(statement.is_denied for statement in reader.reply_statements({"rival": rivals})):
        return True
    loose = reader.loose_negators({"rival": rivals})
    # Outside a reason, a "no" that is not about another option may take the choice back.
    because = (*drill_data("quiz")["reasons"]["plain"], _LOOSE_BECAUSE)
    for index in range(start, reading.size):
        if reading.tokens[index].raw in because:
            return False
        if index in loose:
            return True
    return False


def _rival_words(answer: Options, chosen: str) -> set[str]:
    """Return the letters and key words that only the other options have."""
    rivals = set(LETTERS[: len(answer.options)].lower())
    own = {chosen.lower(), _NO}
    for letter, wording in _wordings(answer):
        if letter == chosen:
            own |= _key_words_of(wording)
        else:
            rivals |= _key_words_of(wording)
    return rivals - own


def _runs_of(words: set[str], reading: Reading, start: int) -> list[range]:
    """Return the runs of these key words from `start` on. Punctuation ends a run."""
    runs: list[range] = []
    for index in range(start, reading.size):
        word = _key_word(reading, index)
        is_article = word == "a" and reading.gap(index + 1) <= Gap.SPACE
        if word not in words or is_article:
            continue
        if runs and runs[-1].stop == index and reading.gap(index) <= Gap.SPACE:
            runs[-1] = range(runs[-1].start, index + 1)
        else:
            runs.append(range(index, index + 1))
    return runs


def _letters(reading: Reading, end: int, offered: str) -> str | None:
    """Return the letters of an answer that holds nothing else: "b", "Bravo", "erst C, dann A und B", "CAB"."""
    around = drill_data("quiz")["around-letters"]
    letters = ""
    for index, token in enumerate(reading.tokens[:end]):
        if token.raw in around:
            continue
        term = reading.term(index, "letter")
        said = term.value if term else token.raw
        if not set(said) <= set(offered.lower()):
            return None
        letters += said.upper()
    return letters or None


def _quoted_option(answer: Options, text: str) -> str | None:
    """Return the option that is quoted word for word.

    "On" and "off" are small words, which the comparison by key words leaves out.
    """
    around = _around_words() | _AROUND_BARE_WORDING
    words = [fold(word[0]) for word in written_words(text)]
    whole = "".join(words)
    bare = "".join(word for word in words if word not in around)
    for letter, wording in _wordings(answer):
        without_remark = wording.partition(" (")[0]
        if fold(without_remark) in (whole, bare):
            return letter
    return None


def _named_option(answer: Options, reading: Reading, end: int) -> str | None:
    """Return the one option whose key words these are, with or without its letter."""
    said = _key_words(reading, end)
    around = _around_words()
    has_bare_not = any(is_bare_not(reading, index) for index in range(end))
    shares: dict[str, float] = {}
    for letter, wording in _wordings(answer):
        words = _key_words_of(wording)
        own = said - {letter.lower()} - (around - words)
        is_shrug = own == {_NO} and has_bare_not  # "ich glaube nicht"
        if own and own <= words and (_NO in own) == (_NO in words) and not is_shrug:
            shares[letter] = max(shares.get(letter, 0), len(own) / len(words))
    named = [letter for letter, share in shares.items() if share == 1] or list(shares)
    if len(named) == 1 and shares[named[0]] >= _LEAST_SHARE:
        return named[0]
    return None


def _around_words() -> set[str]:
    return set(map(fold, drill_data("quiz")["around-words"]))


def _wordings(answer: Options) -> list[tuple[str, str]]:
    """Return every wording of every option, each with the option's letter."""
    other_names = drill_data("quiz")["other-names"]
    wordings = []
    for letter, option in zip(LETTERS, answer.options, strict=False):
        names = [*option.values(), *other_names.get(option["en"], ())]
        wordings += [(letter, name) for name in names]
    return wordings


@lru_cache(maxsize=1_000)
def _key_words_of(wording: str) -> frozenset[str]:
    reading = Reading(wording)
    return _key_words(reading, reading.size)


def _key_words(reading: Reading, end: int) -> frozenset[str]:
    words = set()
    for index, token in enumerate(reading.tokens[:end]):
        may_be_letter = index == 0 and token.raw == "a"
        if not token.times and (may_be_letter or not reading.is_small(index)):
            words.add(_key_word(reading, index))
    return frozenset(words)


def _key_word(reading: Reading, index: int) -> str:
    """Return a token in the form in which options are compared, which is the same in both languages where it can be."""
    if is_negator(reading, index):
        return _NO
    signal = reading.term_before(index + 1, "signal")
    if signal and signal.value == "mayday-relay":
        return "relay"
    for tag in ("channel", "minutes"):
        if reading.term(index, tag):
            return tag
    token = reading.tokens[index]
    return token.digits or token.word
