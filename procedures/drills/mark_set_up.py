"""Marking how the radio is set: traffic circle or DSC, channel and power, in the learner's own words."""

from collections.abc import Collection
from typing import Any

from procedures.drills.marks import Marks, Remark, no_attempt
from procedures.drills.question import Setting, SetUp
from procedures.drills.sentences import drill_data, sentence
from procedures.drills.settings import NamedValue, named_values
from procedures.resources.data import Language
from procedures.text.negation import is_negator
from procedures.text.reading import Reading

_DSC_CHANNEL = "70"
_CHANNEL_DIGITS = 2  # as the set shows them: 06
_DSC_WORDS = ("dsc", "controller")


def mark_set_up(answer: SetUp, text: str, language: Language, settled: Collection[int]) -> Marks:
    """Mark each setting. Those that are `settled` need not be named again."""
    reading = Reading(text)
    asked = [setting.name for setting in answer.settings]
    named = [each for each in named_values(reading) if each.setting in asked]
    is_a_call = any(term.value in ("this-is", "hier-ist") for term in reading.terms("this-is"))
    if not named or is_a_call or _is_hedged(reading, named):
        names = ", ".join(_data(name)["name"][language] for name in asked)
        return no_attempt(sentence("give-settings", language, settings=names))
    remarks = []
    for number, setting in enumerate(answer.settings):
        own = _standing([each for each in named if each.setting == setting.name], reading)
        if own or number not in settled:
            remarks += _judge(setting, number, own, reading, language)
    return Marks(tuple(remarks))


def setting_text(name: str, value: str, language: Language) -> str:
    """Return a setting's value as it is shown."""
    data = _data(name)
    wording = data.get("values", {}).get(value) or data["number"]
    text: str = wording[language]
    if name == "channel":
        value = value.zfill(_CHANNEL_DIGITS)
    return text.format(value=value)


def setting_wordings(language: Language) -> list[str]:
    """Return every value of every setting as it is shown, with a number of each length where it takes any."""
    wordings = []
    for data in drill_data("set-up")["settings"].values():
        wordings += [value[language] for value in data.get("values", {}).values() if language in value]
        if "number" in data:
            wordings += [data["number"][language].format(value=number) for number in ("1", "1 1", "21")]
    return wordings


def _data(name: str) -> dict[str, Any]:
    data: dict[str, Any] = drill_data("set-up")["settings"][name]
    return data


def _is_hedged(reading: Reading, named: list[NamedValue]) -> bool:
    """Tell whether there is a "no" that is not part of a value, as that of "kein DSC" is."""
    others = set(range(reading.size))
    for each in named:
        others.difference_update(range(each.start, each.end))
    return any(is_negator(reading, index) for index in others)


def _standing(named: list[NamedValue], reading: Reading) -> list[NamedValue]:
    """Drop what was corrected, and what only goes with another value: DSC's own channel, the voice call after it."""
    if not named:
        return named
    corrected_to = [term.end for term in reading.terms("correction") if term.end <= named[-1].start]
    if corrected_to:
        named = [each for each in named if each.start >= corrected_to[-1]]
    beside = [_DSC_CHANNEL]
    # In "Notruf per Sprechfunk", nothing says that a DSC call goes first.
    if _has_any(reading, drill_data("set-up")["dsc-first"]):
        beside.append("voice")
    return [each for each in named if each.value not in beside] or named


def _has_any(reading: Reading, words: Collection[str]) -> bool:
    return not {token.raw for token in reading.tokens}.isdisjoint(words)


def _judge(
    setting: Setting, number: int, named: list[NamedValue], reading: Reading, language: Language
) -> list[Remark]:
    name = _data(setting.name)["name"][language]
    values = {each.value: each for each in named}
    # Beside "DSC", the voice call is the second step, and there is no word of which call is the first.
    if not values or ("voice" in values and _has_any(reading, _DSC_WORDS)):
        return [Remark("doubt", sentence("setting-missing", language, setting=name), number)]
    if "voice" in values:
        values["none"] = values.pop("voice")
    right = {setting.right, *setting.also}
    wrong = [value for value in values if value not in right and value not in setting.tolerated]
    expected = setting_text(setting.name, setting.right, language)
    if not wrong and right.isdisjoint(values):
        heard = setting_text(setting.name, min(values), language)
        return [Remark("note", sentence("setting-tolerated", language, heard=heard, expected=expected), number)]
    if not wrong:
        return []
    if len(values) > 1:
        return [Remark("doubt", sentence("setting-unclear", language, setting=name), number)]
    heard = setting_text(setting.name, wrong[0], language)
    message = sentence("setting-wrong", language, setting=name, heard=heard, expected=expected)
    return [Remark("error", message, number)]
