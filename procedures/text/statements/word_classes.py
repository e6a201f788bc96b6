"""The classes of `grammar.yaml` and `harmless.yaml` that a word is in."""

from functools import cache, lru_cache

from procedures.resources.data import load_data, split_list
from procedures.text.patterns import Wildcards, fold_glob

_ENDINGS = ("", "e", "en", "er", "es", "em", "n", "s", "t", "et", "st", "te", "ten", "d", "ed", "ing", "ly")
# In letters. A shorter last part, such as "Rad" in "Grad", is there by chance.
_SHORTEST_LAST_PART = 4
_SHORTEST_FIRST_PART = 3
_COMPOUND_CLASSES = frozenset({"aboard", "waters"})


@cache
def _classes_by_word(file: str) -> dict[str, set[str]]:
    classes: dict[str, set[str]] = {}
    for name, words in load_data("lexicon", file).items():
        for word in split_list(words):
            classes.setdefault(fold_glob(word), set()).add(name)
    return classes


@cache
def _wildcards() -> Wildcards:
    return Wildcards(_classes_by_word("grammar.yaml"))


@lru_cache(maxsize=20_000)
def classes_of(word: str) -> frozenset[str]:
    """Return the classes of a folded word."""
    closed = _classes_by_word("grammar.yaml")
    classes = set(closed.get(word, ()))
    for glob in _wildcards().matching(word):
        classes.update(closed[glob])
    return frozenset(classes | (_open_classes(word) or _classes_of_last_part(word)))


def _open_classes(word: str) -> set[str]:
    harmless = _classes_by_word("harmless.yaml")
    classes: set[str] = set()
    for ending in _ENDINGS:
        if word.endswith(ending):
            classes.update(harmless.get(word.removesuffix(ending), ()))
    return classes


def _classes_of_last_part(word: str) -> set[str]:
    for start in range(_SHORTEST_FIRST_PART, len(word) - _SHORTEST_LAST_PART + 1):
        classes = _open_classes(word[start:]) & _COMPOUND_CLASSES
        if classes:
            return classes
    return set()
