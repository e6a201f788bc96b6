"""A batch as people save it gives the clean batch's results."""

import json

import pytest

from tests.support.chats import FIRE_CALL, WRONG_PLACE
from tests.support.operating import command

TASK = {"procedure": "urgency", "own": {"name": "Möwe"}, "time": "14:20", "position": {"km": 702.5}}
RECORDS = [
    {"task": "eisvogel-fire", "call": FIRE_CALL},
    {"task": "eisvogel-fire", "call": WRONG_PLACE},
    {"task": TASK, "call": 'Pan Pan this is "Möwe" {,} 14:20 Uhr'},
]
LINES = [json.dumps(record, ensure_ascii=False) for record in RECORDS]
CLEAN = "\n".join(LINES)
SPREAD = "\n".join(json.dumps(record, indent=2) for record in RECORDS)
SAVED = {
    "carriage returns": "\r".join(LINES),
    "blank lines": "\r\n \r\n".join(LINES) + "\n\n\x1a",
    "a fence and a comment": f"```json\n# Kurs 1\n{CLEAN}\n```",
    "an array": json.dumps(RECORDS),
    "an array in lines": "[" + ",\n".join(LINES) + "]",
    "an indented array": json.dumps(RECORDS, indent=2),
    "indented records": SPREAD,
    "spare commas": CLEAN.replace("702.5", "702.5,").replace("}\n", "},\n"),
    "no-break spaces": CLEAN.replace('"call": ', '"Call":\xa0'),
    "a time as a number": CLEAN.replace('"14:20"', "14.20"),
    "typed values": CLEAN.replace('"urgency"', '"Urgency", "dsc": "nein"').replace("702.5", '"702,5 km"'),
    "an empty column": CLEAN.replace('"call"', '"audio": null, "call"'),
}


def results(folder, text):
    output = command(folder, "grade", "--batch", given=text.encode()).stdout
    return [json.loads(line) for line in output.splitlines()]


@pytest.mark.parametrize("form", SAVED)
def test_another_form_gives_the_same_results(tmp_path, form):
    saved = results(tmp_path, SAVED[form])
    assert [result["verdict"] for result in saved] == ["pass", "fail", "fail"]
    assert saved == results(tmp_path, CLEAN)


@pytest.mark.parametrize(
    ("record", "cause"),
    [
        ("{'task': 'eisvogel-fire'}", "at character 2, write \" in place of '"),
        ("{“task”: 1}", "in place of “"),
        ('{"task": "eisvogel-fire"', "ends too early"),
        ('{\n  "task": "eisvogel-fire"', "ends too early"),
        ('{"task": "eisvogel-fire", "call": "a", "call": "b"}', "call is given twice"),
        (LINES[2].replace("702.5", "NaN"), "position.km: Input should be a finite number"),
        (LINES[2].replace("702.5", '2.345, "waterway": "Donau"'), "2.345 may be 2345"),
    ],
)
def test_a_bad_record_gets_one_error_that_names_the_cause(tmp_path, record, cause):
    error, result = results(tmp_path, f"{record}\n{LINES[0]}")
    assert cause in error["error"]
    assert result["verdict"] == "pass"


def test_an_empty_batch_is_remarked_on(tmp_path):
    run = command(tmp_path, "grade", "--batch", given="\n")
    assert run.exit_code == 0
    assert run.stdout == ""
    assert "no record" in run.stderr
