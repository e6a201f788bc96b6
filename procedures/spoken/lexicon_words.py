"""The words that the grader's lexicon and the dictionary add to what listening knows."""

from collections.abc import Iterator

from procedures.resources.data import LANGUAGES, Language, load_data
from procedures.text.dictionary import word_counts
from procedures.text.lexicon import lexicon
from procedures.text.numbers import digits_of
from procedures.text.tokenizer import written_words
from procedures.text.tokens import fold

_MOST_FREQUENT = 1500
_FORMS_OF_A_WILDCARD = 3
_SEARCHED_FOR_FORMS = 60_000
_SHORTEST_RARE_WORD = 4  # letters; shorter ones are mostly abbreviations, and fit into any gap
_LEXICONS = (
    "situations.yaml",
    "requests.yaml",
    "replies.yaml",
    "statements.yaml",
    "agreements.yaml",
    "vocabulary.yaml",
    "ordinary.yaml",
)
# The lexicon lists typos of these on purpose, and listening has them under their proper spelling.
_KNOWN_ALREADY = ("signal", "phrase", "letter", "digit", "number-spellings")


def further_words(language: Language) -> list[str]:
    """Return the lexicon's words in this language, the commonest forms of its wildcards, and frequent words."""
    counts = word_counts(language)
    (other,) = [word_counts(each) for each in LANGUAGES if each != language]
    frequent = [word for word, _count in counts.most_common(_SEARCHED_FOR_FORMS) if word.isalpha()]
    words = [word for word in frequent[:_MOST_FREQUENT] if len(word) >= _SHORTEST_RARE_WORD]
    for word in _listed_words():
        # German compounds are in no dictionary.
        is_own = word in counts or (language == "de" and word not in other)
        if is_own and len(word) >= _SHORTEST_RARE_WORD:
            words.append(word)
    forms: dict[str, int] = {}
    for word in frequent:
        for wildcard in lexicon().wildcards.matching(fold(word)):
            forms[wildcard] = forms.get(wildcard, 0) + 1
            if forms[wildcard] <= _FORMS_OF_A_WILDCARD:
                words.append(word)
    return [word for word in dict.fromkeys(words) if not digits_of(fold(word))]


def _listed_words() -> Iterator[str]:
    for name in _LEXICONS:
        sections = load_data("lexicon", name)
        for text in _texts({key: value for key, value in sections.items() if key not in _KNOWN_ALREADY}):
            for word in written_words(text):
                is_stem = "*" in text[max(word.start() - 1, 0) : word.end() + 1]
                if word[0].isalpha() and not is_stem:
                    yield word[0].lower()


def _texts(entry: object) -> Iterator[str]:
    if isinstance(entry, str):
        yield entry
    elif isinstance(entry, dict):
        for inner in entry.values():
            yield from _texts(inner)
