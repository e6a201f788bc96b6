"""Saying what is wrong with a field, in words that its author can act on."""

import difflib
from collections.abc import Collection

from pydantic import ValidationError

from procedures.resources.data import LANGUAGES, Translated

_LONGEST_ECHO = 40


def one_of(name: str, known: Collection[str]) -> str:
    """Return the name if it is known; else raise a `ValueError` that suggests another."""
    if name in known:
        return name
    close = difflib.get_close_matches(name, list(known), n=1)
    advice = f"did you mean {close[0]}?" if close else f"choose from {', '.join(known)}"
    raise ValueError(f"{name[:_LONGEST_ECHO]!r} is unknown; {advice}")


def in_every_language(text: Translated) -> Translated:
    """Return the text if it is given in every language; else raise a `ValueError`."""
    absent = [language for language in LANGUAGES if not text.get(language)]
    if absent:
        raise ValueError(f"needs a text for {' and '.join(absent)}")
    return text


def problems_of(error: ValidationError) -> str:
    """Return one line that names each wrong field with its reason."""
    problems = []
    for detail in error.errors():
        reason = detail["msg"].removeprefix("Value error, ")
        if detail["type"] == "extra_forbidden":
            reason = "unknown field"
            if detail["input"] is None:
                reason += "; between braces a comma starts a new field, so put a text that has one in quotes"
        field = ".".join(str(step) for step in detail["loc"])
        problems.append(f"{field}: {reason}" if field else reason)
    return "; ".join(problems)
