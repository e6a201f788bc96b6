"""Reading scenario files, and naming their flaws."""

from importlib.resources import files
from itertools import pairwise

import pytest

from bot.conversation.classes.flaws import flaw_lines
from bot.conversation.classes.scenario_files import read_file
from bot.locales import Translator
from procedures.scenarios.files import LARGEST_FILE
from tests.support.own_scenario import FILE, STORY


def alias_bomb():
    """Return nine lines of YAML, each of which holds the one before nine times."""
    text = "a: &a [x,x,x,x,x,x,x,x,x]\n"
    for before, name in pairwise("abcdefghi"):
        aliases = f"*{before}," * 9
        text += f"{name}: &{name} [{aliases}]\n"
    return text


def complaints(text, language="en"):
    file = read_file(text.encode(), language)
    assert file.scenarios == ()
    return "\n".join(flaw_lines(file.flaws, Translator(language)))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_what_windows_editors_save_is_read(encoding):
    [scenario] = read_file(FILE.replace("\n", "\r\n").replace("\n    ", "\n\t\t").encode(encoding), "de").scenarios
    assert scenario.task.own.name == "Möwe"
    assert str(scenario.task.position.km) == "702.5"
    assert scenario.story["en"] == STORY


def test_capitals_in_keywords_and_a_pasted_fence_do_no_harm():
    pasted = "```yaml\n" + FILE.replace("procedure: distress", "rulebook: UBI\n    procedure: Distress") + "```\n"
    assert read_file(pasted.encode(), "de") == read_file(FILE.encode(), "de")


@pytest.mark.parametrize("language", ["de", "en"])
def test_the_template_is_valid(language):
    content = files("bot.locales").joinpath(language, "scenario-template.yaml").read_bytes()
    assert len(read_file(content, language).scenarios) == 2


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        ("  title: Qualm <i>\n", "", "line 1, title: This field is missing"),
        ("title:", "titel:", "line 2, titel: The field “titel” is unknown. Did you mean title?"),
        ("Qualm <i>", "x" * 81, "line 2, title: This is too long; the limit is 80"),
        ("Qualm <i>", "{fr: Feu}", "line 2, title.fr: The field “fr” is unknown. Choose from: de, en"),
        ("Qualm <i>", "[a]", "line 2, title: Expected a text"),
        ("Qualm <i>", '"Achtung" Qualm', "line 2: This is not valid YAML"),
        ("Qualm <i>", '"a\\0"', "line 2: There is a control character"),
        ("Qualm <i>", "!!python/object/apply:os.getcwd []", "line 2: This is not valid YAML"),
        ("Qualm <i>", "!!timestamp x", "not valid YAML"),
        ("title:", "!!int 5: x\n  title:", "line 2: Expected a scenario"),
        ("qualm", "Mein Qualm", "line 1, id: Expected 2 to 32"),
        ("qualm", "eisvogel-fire", "line 1, id: Another scenario or a topic"),
        ("qualm", "mayday", "line 1, id: Another scenario or a topic"),
        ("distress", "distres", "line 5, task.procedure: “distres” is unknown. Did you mean distress?"),
        ("    own: {name: Möwe, call_sign: DB3456}\n", "", "line 4, task.own: This field is missing"),
        ("call_sign: DB3456", "mmsi: 123", "line 6, task.own.mmsi: Expected nine digits"),
        ("DB3456}", "DB3456", "line 6: This is not valid YAML"),
        ("\n      km: 702,5", " {place: Mainz, Hafen}", "line 7, task.position.Hafen: “Hafen” is not a field"),
        ("702,5\n", "2.345\n", "line 8, task.position.km: “2.345” may be kilometre 2345"),
        ("    situation", "    time: 14:20 UTC\n    situation", "line 9, task.time: Inland, times are local"),
        ("    situation", "    rulebook: src\n    time: 9:20 MEZ\n    situation", "line 10, task.time: At sea"),
        ("702,5\n", "weit\n", "line 8, task.position.km: Expected a number"),
        ("fire", "[fire, feier]", "line 9, task.situation: “feier” is unknown"),
        ("    situation: fire", "    situation: fire\n    situation: fog", "line 10: This field is given twice"),
        ("Kilometer 702,5", "Kilometer 720", "line 10, model_answer: This model answer does not pass"),
        ("Feuer, bitte", "es ist ganz schlimm hier, bitte", "line 10, model_answer: This model answer does not pass"),
        (FILE, FILE + FILE, "line 11, id: Another scenario in this file"),
        (FILE, "# nichts", "holds no scenario"),
        (FILE, "Einkaufsliste", "line 1: Expected a scenario"),
        (FILE, "- {}\n" * 101, "100 scenarios at most"),
        (FILE, "[" * 5000, "line 1: This is nested too deeply"),
        (FILE, alias_bomb(), "line 5: The file holds too many values"),
        (FILE, "&a [*a]", "too many values"),
        (FILE, "#" * (LARGEST_FILE + 1), "larger than 256 KB"),
    ],
    ids=lambda value: value[:24],
)
def test_a_flaw_is_named_with_its_line_and_field(old, new, complaint):
    text = FILE.replace(old, new, 1)
    assert complaint in complaints(text)
    assert complaints(text, "de") != complaints(text)


def test_checking_stops_when_its_time_is_up():
    assert [flaw.kind for flaw in read_file(FILE.encode(), "de", cpu_seconds=0).flaws] == ["too-slow"]
