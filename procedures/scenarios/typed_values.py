"""Single values of a task as people type them: `zu Berg`, `14:20 Uhr`, `2.376,5`.

Each reader returns what the task's model takes. What it does not know it returns unchanged, for the model to refuse.
"""

import re
import unicodedata
from collections.abc import Collection, Mapping
from decimal import Decimal
from functools import cache
from typing import Any, Literal

from procedures.resources.data import load_data, split_list
from procedures.resources.errors import BadInputError
from procedures.text.concepts import Message
from procedures.text.lexicon import lexicon
from procedures.text.patterns import PatternIndex
from procedures.text.reading import Reading
from procedures.text.tokens import fold
from procedures.text.vocabulary import vocabulary

_LONGEST_VALUE = 80  # a longer text is a story, and not worth reading as a value
_NUMBER_WITH_UNIT = re.compile(r"(?P<before>\D*?)(?P<number>\d(?:[\d.,'’ ]*\d)?)(?P<after>\D*)")
# Thousands set off by one sign, and perhaps decimals by another.
_GROUPED = re.compile(r"(?P<thousands>[1-9])(?P<sign>[.,'’ ])(?P<rest>\d{3})(?:(?!(?P=sign))[.,](?P<decimals>\d+))?")
_TIME = re.compile(
    r"(?P<hour>\d{1,2}?)(?:(?:[:.]|h| uhr |)(?P<minute>\d\d)(?::00)?)? ?(?P<words>[a-z][a-z.' ]*)?", re.ASCII
)
_HOURS_ON_A_DIAL = 12
_CABLES_A_MILE = 10
_METRES_A_KILOMETRE = 1000
_PLAIN_NUMBER = re.compile(r"[0-9]{1,6}(?:[.,][0-9]{1,3})?")
_LIST_COMMA = re.compile(r"(?<![0-9]),|,(?![0-9])")  # not the one in 12,5
_YEAR = r"(?:[ ,]+(?P<year>\d{4}))?"
_DATES = (
    re.compile(r"(?P<day>\d\d?)\. ?(?P<month>\d\d?)(?:\. ?(?P<year>\d\d))?"),
    re.compile(r"(?P<year>\d{4})[/.-](?P<month>\d\d?)[/.-](?P<day>\d\d?)"),
    # 01/02/2027 has two readings, and is left for the model to refuse.
    re.compile(r"(?P<day>1[3-9]|[23]\d)[/-](?P<month>\d\d?)[/-](?P<year>\d{4})"),
    re.compile(r"(?P<month>\d\d?)/(?P<day>1[3-9]|[23]\d)/(?P<year>\d{4})"),
    re.compile(rf"(?P<day>\d\d?)(?:\.|st|nd|rd|th)? ?(?P<month>[^\W\d]+)\.?{_YEAR}"),
    re.compile(rf"(?P<month>[^\W\d]+)\.? (?P<day>\d\d?)(?:st|nd|rd|th)?{_YEAR}"),
)
_CENTURY = "20"
_DASHES = str.maketrans("‐‑–—−", "-----")
_HEMISPHERE = re.compile(r"(?P<before>[^\W\d]*) ?(?P<figures>\d[^a-zäöü]*?) ?(?P<after>[^\W\d]*)", re.IGNORECASE)

_DOUBTS = {
    "thousands": "{value} may be {whole} or a number with decimals; write {whole}, or {value}0 for the decimals",
    "utc-inland": "times are local inland; give this one in local time",
    "local-at-sea": "times are UTC at sea; give this one in UTC",
}


class DoubtError(BadInputError):
    """A value that has two readings, or that would silently become another fact."""

    def __init__(
        self, kind: Literal["thousands", "utc-inland", "local-at-sea"], path: tuple[str, ...], **details: str
    ) -> None:
        super().__init__(f"{'.'.join(path)}: {_DOUBTS[kind].format(**details)}")
        self.kind = kind
        self.path = path
        self.details = details


@cache
def typed_words() -> dict[str, Any]:
    """Return everything in `typed-fields.yaml`."""
    words: dict[str, Any] = load_data("typed-fields.yaml")
    return words


def is_among(text: str, words: str) -> bool:
    """Tell whether a text is one of a comma-separated list, whatever its case and punctuation."""
    return fold(text) in map(fold, split_list(words))


def keyword(text: str, known: Collection[str], aliases: Mapping[str, str] | None = None) -> str:
    """Return the known name that a text spells, or for which it is one of the comma-separated aliases."""
    for name in known:
        if fold(name) == fold(text):
            return name
    for name, words in (aliases or {}).items():
        if name in known and is_among(text, words):
            return name
    return text


def entries(text: str) -> list[str]:
    """Read a list that is written without its brackets."""
    return [entry.strip() for entry in _LIST_COMMA.split(text) if entry.strip()]


def yes_or_no(text: str) -> str | bool:
    """Read `ja`, `nein` and the like."""
    if is_among(text, typed_words()["yes"]):
        return True
    if is_among(text, typed_words()["no"]):
        return False
    return text


def heading(text: str) -> str:
    """Read a heading as it is said in a call."""
    return vocabulary().value_of("heading", fold(text)) or text


def situation(text: str) -> str:
    """Read a situation's id, or a wording that names exactly one situation."""
    name = keyword(text, lexicon().situations)
    if name in lexicon().situations:
        return name
    return _only_one(_concepts_named(text, lexicon().situation_index), lexicon().situations) or text


def help_wanted(text: str) -> str | None:
    """Read a kind of help by its id, or by a wording that names exactly one kind."""
    name = keyword(text, lexicon().help)
    if name in lexicon().help:
        return name
    answer = yes_or_no(text)
    if answer is False:
        return None
    # "Arzt" is a request only beside a word that asks for it.
    concepts = _concepts_named(text, lexicon().help_index, after=typed_words()["asking"])
    if answer is True or concepts == {"any"}:
        return "any"
    return _only_one(concepts - {"any"}, lexicon().help) or text


def _concepts_named(text: str, index: PatternIndex, after: str = "") -> set[str]:
    """Return the concepts that the text names for sure, and with all its words: "kein Feuer" names none."""
    if len(text) > _LONGEST_VALUE:
        return set()
    reading = Reading(f"{after} {text}")
    weighty = set()
    for position, token in enumerate(reading.tokens):
        is_small = reading.term(position, "small") or token.word in lexicon().particles
        if token.start > len(after) and not is_small:
            weighty.add(position)
    for term in reading.terms("on-board"):
        weighty.difference_update(range(term.start, term.end))
    concepts = set()
    for mention in Message(reading, range(reading.size)).find(index):
        if weighty and mention.sure and mention.denial is None and weighty.issubset(mention.words):
            concepts.add(mention.concept)
    return concepts


def _only_one(concepts: set[str], known: Collection[str]) -> str | None:
    if len(concepts) == 1 and concepts.issubset(known):
        return min(concepts)
    return None


def number(text: str, *units: str) -> str:
    """Read a number without the name of its unit, which the vocabulary lists under one of these tags."""
    found = _NUMBER_WITH_UNIT.fullmatch(unicodedata.normalize("NFKC", text))
    if found is None or "-" in found["before"] or found["before"].endswith((".", ",")):
        return text
    for word in map(fold, (found["before"], found["after"])):
        if word and all(vocabulary().value_of(unit, word) is None for unit in units):
            return text
    return found["number"]


def count(text: str, *units: str) -> str:
    """Read a whole number, in figures or as one word."""
    figures = number(text, *units)
    grouped = _GROUPED.fullmatch(figures)
    if grouped:
        return _ungrouped(grouped)
    if figures.isalpha() and len(figures) <= _LONGEST_VALUE:
        tokens = Reading(figures).tokens
        if len(tokens) == 1 and tokens[0].digits:
            return tokens[0].digits
    return figures


def nautical_miles(text: str) -> str:
    """Read a distance in nautical miles, which may be given in cables."""
    return _converted(text, count(text, "cables"), _CABLES_A_MILE) or number(text, "miles")


def kilometres(text: str) -> str:
    """Read a distance in kilometres, which may be given in metres."""
    return _converted(text, count(text, "metres"), _METRES_A_KILOMETRE) or number(text, "km")


def _converted(text: str, figures: str, parts: int) -> str | None:
    """Return the figures in the larger unit, if they were read beside the name of the smaller one."""
    has_unit = any(map(str.isalpha, text)) and any(map(str.isdigit, text))
    if not (has_unit and _PLAIN_NUMBER.fullmatch(figures)):
        return None
    return str(Decimal(figures.replace(",", ".")) / parts)


def date(text: str) -> str:
    """Read a date whose day and month cannot be taken for each other."""
    for form in _DATES:
        found = form.fullmatch(text)
        if found is None:
            continue
        month = vocabulary().value_of("month", fold(found["month"])) or found["month"]
        year = found["year"] or ""
        if len(year) == len(_CENTURY):
            year = _CENTURY + year
        return f"{found['day']}.{month}.{year}"
    return text


def river_kilometre(text: str, waterway: str) -> str:
    """Read a kilometre. Raises `DoubtError` for one such as 2.345, if the waterway has both readings."""
    figures = number(text, "km")
    grouped = _GROUPED.fullmatch(figures)
    if grouped is None:
        return figures
    whole = _ungrouped(grouped)
    if grouped["decimals"] or grouped["sign"] not in ".,":
        return whole
    if _may_have_kilometre(waterway, int(whole)):
        raise DoubtError("thousands", ("position", "km"), value=figures, whole=whole)
    return figures


def _ungrouped(grouped: re.Match[str]) -> str:
    whole = grouped["thousands"] + grouped["rest"]
    if grouped["decimals"]:
        return f"{whole}.{grouped['decimals']}"
    return whole


def _may_have_kilometre(waterway: str, km: int) -> bool:
    ends: dict[str, int] = typed_words()["long-waterways"]
    if not waterway:
        return km < max(ends.values())
    names = [vocabulary().value_of("waterway", fold(word)) or word for word in waterway.split()]
    return any(km < ends.get(name, 0) for name in names)


def clock_time(text: str, *, at_sea: bool) -> str:
    """Read a time of day. Raises `DoubtError` for one in another zone than the rulebook's."""
    found = _TIME.fullmatch(unicodedata.normalize("NFKC", text).lower())
    if found is None or not (found["minute"] or found["words"]):
        return text
    hour = int(found["hour"])
    words = found["words"] or ""
    clock = typed_words()["clock"]
    if is_among(words, clock["utc"]):
        if not at_sea:
            raise DoubtError("utc-inland", ("time",))
    elif vocabulary().value_of("local-time", fold(words).removeprefix("uhr")) is not None:
        if at_sea:
            raise DoubtError("local-at-sea", ("time",))
    elif fold(words) in ("am", "pm") and 0 < hour <= _HOURS_ON_A_DIAL:
        hour %= _HOURS_ON_A_DIAL
        if fold(words) == "pm":
            hour += _HOURS_ON_A_DIAL
    elif words and not is_among(words, clock["either"]):
        return text
    return f"{hour}:{found['minute'] or '00'}"


def coordinate(text: str) -> str:
    """Read a latitude or longitude, with its hemisphere before or after it, as a letter or a word."""
    found = _HEMISPHERE.fullmatch(text.translate(_DASHES).replace("º", "°").replace("´", "'"))
    if found is None:
        return text
    hemisphere = vocabulary().value_of("hemisphere", fold(found["before"] + found["after"]))
    if hemisphere is None or (found["before"] and found["after"]):
        return text
    return f"{found['figures']} {hemisphere}"


def mmsi(text: str) -> str:
    """Read an MMSI, however its digits are grouped."""
    return re.sub(r"[ ./-]", "", number(text.translate(_DASHES).replace("-", " "), "identity-label"))
