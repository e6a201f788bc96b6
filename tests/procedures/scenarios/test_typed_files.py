"""Task files and scenario files as people type and save them. Both go through one reader."""

import math
import textwrap
import unicodedata

import pytest

from procedures import BadInputError
from procedures.scenarios.files import read_scenarios
from procedures.scenarios.library import scenarios
from procedures.scenarios.task_files import read_task, read_task_file

INLAND = """\
rulebook: ubi
procedure: urgency
own: {name: Große Möwe, call_sign: DB3456}
to: all
position: {waterway: Donau, km: 2376.5, heading: upstream}
time: 14:20
situation: rudder-failure
help: tow
persons: 3
dsc: false
"""
BARE = "procedure: urgency\nown: {name: Möwe}\n"
SEA = """\
rulebook: src
procedure: distress
own: {name: Calypso, call_sign: DF7731, mmsi: 211358940}
position: {lat: 54-34.5 N, lon: 011-08.2 E}
time: 14:20
situation: [fire, flooding]
help: medical
dsc: true
"""


def scenario_file(task, title="Übung", story="Es treibt."):
    text = f"- id: probe\n  title: {title}\n  story: {story}\n  task:\n{textwrap.indent(task, '    ')}"
    return read_scenarios(text.encode(), "de", lambda _name: False, lambda: False)


def changed(task, old, new):
    assert old in task
    return task.replace(old, new, 1)


@pytest.mark.parametrize(
    ("task", "old", "new"),
    [
        (INLAND, "ubi", "UBI"),
        (INLAND, "ubi", "Binnen"),
        (INLAND, "ubi", "ｕｂｉ."),
        (INLAND, "urgency", "Dringlichkeitsmeldung"),
        (INLAND, "urgency", "Dringlichkeit"),
        (INLAND, "urgency", "PAN PAN"),
        (INLAND, "call_sign", "Call sign"),
        (INLAND, "Große Möwe", "„Große Möwe“"),
        (INLAND, "Große Möwe", unicodedata.normalize("NFD", "Große\u202fMöwe")),
        (INLAND, "Große Möwe", "GroÃŸe MÃ¶we"),
        (INLAND, "DB3456", "DB3456\u200b, mmsi: keine"),
        (INLAND, "to: all", "to: alle"),
        (INLAND, "to: all", "to: An alle Funkstellen"),
        (INLAND, "2376.5", "2376,5"),
        (INLAND, "2376.5", "2.376,5"),
        (INLAND, "2376.5", "2,376.5"),
        (INLAND, "2376.5", "2 376,5 km"),
        (INLAND, "km: 2376.5", "km:2376.5"),
        (INLAND, "upstream", "zu Berg"),
        (INLAND, "14:20", "14:20 Uhr"),
        (INLAND, "14:20", "14 Uhr 20"),
        (INLAND, "14:20", "14.20 MESZ"),
        (INLAND, "14:20", "2:20 p.m."),
        (INLAND, "14:20", "14:20:00"),
        (INLAND, "rudder-failure", "Ruderausfall"),
        (INLAND, "rudder-failure", "Rudder failure\u200b"),
        (INLAND, "help: tow", "help: Schlepphilfe"),
        (INLAND, "help: tow", "help: Schlepper"),
        (INLAND, "persons: 3", "persons: 3 Personen"),
        (INLAND, "persons: 3", "persons: drei"),
        (INLAND, "persons: 3", "persons: 3 #4 mit Hund"),
        (INLAND, "false", "nein"),
        (INLAND, "dsc: false", "dsc:"),
        (SEA, "211358940", "211-358-940"),
        (SEA, "54-34.5 N", "54°34,5' N"),
        (SEA, "54-34.5 N", "N 54–34.5"),
        (SEA, "011-08.2 E", "11° 8,2’ Ost"),
        (SEA, "14:20", "1420 UTC"),
        (SEA, "[fire, flooding]", "Fire, Flooding"),
        (SEA, "[fire, flooding]", "[Feuer an Bord, Wassereinbruch]"),
        (SEA, "medical", "Arzt"),
        (SEA, "true", "ja"),
    ],
    ids=lambda value: value[:24],
)
def test_a_field_as_it_is_typed_gives_the_clean_task_in_both_kinds_of_file(task, old, new):
    clean = read_task_file(task.encode())
    typed = changed(task, old, new)
    assert read_task_file(typed.encode()) == clean
    [scenario] = scenario_file(typed).scenarios
    assert scenario.task == clean


@pytest.mark.parametrize(
    ("task", "old", "new", "complaint", "kind"),
    [
        (INLAND, "2376.5", "2.345", "position.km: 2.345 may be 2345", "thousands"),
        (INLAND, "Donau, km: 2376.5", "Rhein, km: 1,005", "1,005 may be 1005", "thousands"),
        (INLAND, "2376.5", "-5", "position.km", "bad-value"),
        (INLAND, "2376.5", "5 Seemeilen", "position.km", "bad-value"),
        (INLAND, "2376.5", "684-690", "position.km", "bad-value"),
        (INLAND, "14:20", "14:20 UTC", "times are local inland", "utc-inland"),
        (SEA, "14:20", "14:20 Uhr MESZ", "times are UTC at sea", "local-at-sea"),
        (INLAND, "14:20", "14:20 pm", "time: must be a time of day", "bad-value"),
        (INLAND, "Große Möwe", "Möwe, die Große", "a comma starts a new field", "stray-comma"),
        (INLAND, "to: all", "to: Motorschiff Anna DA1234", "must be `all` or a station", "bad-value"),
        (INLAND, "rudder-failure", "kein Feuer", "'kein Feuer' is unknown", "unknown-value"),
        (INLAND, "rudder-failure", "Feuer gelöscht", "is unknown", "unknown-value"),
        (INLAND, "rudder-failure", "Hund über Bord", "is unknown", "unknown-value"),
        (INLAND, "help: tow", "help: keine Schlepphilfe", "is unknown", "unknown-value"),
        (INLAND, "persons: 3", "persons: 3\nPersons: 4", "Persons: unknown field", "unknown-field"),
    ],
    ids=lambda value: value[:24],
)
def test_what_cannot_be_read_safely_is_refused_with_its_cause(task, old, new, complaint, kind):
    typed = changed(task, old, new)
    with pytest.raises(BadInputError, match=complaint):
        read_task_file(typed.encode())
    [flaw] = scenario_file(typed).flaws
    assert flaw.kind == kind
    assert flaw.line > 4


@pytest.mark.parametrize(
    ("typed", "clean"),
    [
        ("course: 090°", "course: 90"),
        ("course: 270 Grad", "course: 270"),
        ("speed_kn: 5,5 Knoten", "speed_kn: 5.5"),
        ("date: 14.8.27", "date: 2027-08-14"),
        ("date: 14.08", "date: 08-14"),
        ("date: 14. März 2027", "date: 2027-03-14"),
        ("date: August 14th, 2027", "date: 2027-08-14"),
        ("date: 14/08/2027", "date: 2027-08-14"),
        ("date: 8/14/2027", "date: 2027-08-14"),
        ("side: Steuerbord an Steuerbord", "side: starboard"),
        ("readability: drei", "readability: 3"),
        ("description: weißer Rumpf, 12,5 m lang", "description: [weißer Rumpf, '12,5 m lang']"),
        ("description: [weißer Rumpf, 12,5 m lang]", "description: [weißer Rumpf, '12,5 m lang']"),
        ("situation: Mastbruch\nhelp: Hubschrauber", "situation: dismasting\nhelp: helicopter"),
        (
            "position: {distance_nm: 5 Kabel, bearing: 045°, of: Arkona}",
            "position: {distance_nm: 0.5, bearing: 45, of: Arkona}",
        ),
        (
            "position: {distance_km: 1.500 m, direction: oberhalb, of: Schleuse Kostheim}",
            "position: {distance_km: 1.5, direction: above, of: Schleuse Kostheim}",
        ),
        (
            "position: {distance_km: 1,5 km, direction: below, of: Schleuse Kostheim}",
            "position: {distance_km: 1.500, direction: below, of: Schleuse Kostheim}",
        ),
    ],
)
def test_units_dates_and_lists_are_read_as_they_are_typed(typed, clean):
    assert read_task_file(f"{BARE}{typed}".encode()) == read_task_file(f"{BARE}{clean}".encode())


@pytest.mark.parametrize("typed", ["date: 01/02/2027", "date: 14. Nebelung", "speed_kn: 12 km/h", "course: -10"])
def test_an_ambiguous_date_or_another_unit_is_refused(typed):
    field = typed.partition(":")[0]
    with pytest.raises(BadInputError, match=f"^{field}: "):
        read_task_file(f"{BARE}{typed}".encode())


@pytest.mark.parametrize(
    ("position", "km"),
    [
        ("Main-Donau-Kanal, km: 2.345", 2.345),
        ("Rhein, km: 702.500", 702.5),
        ("Rhein, km: 2.345", 2.345),
        ("Donau, km: 2.3450", 2.345),
        ("Donau, km: 2 345", 2345),
    ],
)
def test_a_kilometre_that_its_waterway_has_only_once_is_taken(position, km):
    task = read_task_file(changed(INLAND, "Donau, km: 2376.5", position).encode())
    assert math.isclose(task.position.km, km)


def test_a_shore_station_needs_no_braces():
    assert read_task_file(changed(INLAND, "to: all", "to: Kostheim Schleuse").encode()).to.name == "Kostheim Schleuse"


def test_a_point_sets_off_the_thousands_of_a_count():
    assert read_task_file(changed(INLAND, "persons: 3", "persons: 1.000").encode()).persons == 1000


@pytest.mark.parametrize(
    "text",
    [
        f"```yaml\n{INLAND}```\n",
        f"Hier ist die Aufgabe:\n\n~~~\n{INLAND}~~~\nViel Erfolg!\n",
        f"---\n{INLAND}---\n",
        f"– id: probe\n  task:\n{textwrap.indent(INLAND, '    ')}",
    ],
    ids=["fence", "chat", "markers", "scenario"],
)
def test_what_stands_around_a_task_is_passed_over(text):
    assert read_task_file(text.encode()) == read_task_file(INLAND.encode())


def test_a_field_outside_the_fence_is_not_lost():
    assert read_task_file(f"```\n{INLAND}```\nchannel: Kanal 10\n".encode()).channel == 10


@pytest.mark.parametrize(
    "text", ["Liegeplatz #4 ist frei", "Übung #3", "Steg #B2, dann #7", "Achtung: Qualm", 'Er ruft: "Steg #4"']
)
def test_a_text_without_quotes_is_read_whole(text):
    file = scenario_file(INLAND, title=text, story=f"{text}   # Kommentar")
    [scenario] = file.scenarios
    assert scenario.title["de"] == text
    assert scenario.story["de"] == text
    assert file.remarks == ()


@pytest.mark.parametrize("comment", ["#ändern", "# 3"])
def test_a_comment_that_may_belong_to_the_text_is_left_out_with_a_remark(comment):
    file = scenario_file(INLAND, story=f"Übung {comment}")
    assert file.scenarios[0].story["de"] == "Übung"
    [remark] = file.remarks
    assert remark.line == 3
    assert remark.details == {"value": comment}


def test_every_shipped_task_is_read_as_it_is_written_out():
    for scenario in scenarios().values():
        for seed in (None, 1):
            task = scenario.task_for(seed)
            assert read_task(task.to_dict()) == task
