"""The commands that grade and show calls, and the terminal chat as a command."""

import json
import subprocess

import pytest

from tests.support.audio import encoded, silence
from tests.support.chats import COMMAND, FIRE_CALL, WRONG_PLACE, environment, terminal_chat
from tests.support.operating import command

TASK_FILE = """\
# Prüfung für Übermorgen
rulebook: src
procedure: distress-end
own: {name: Bremen Rescue, mmsi: 002111240}
to: all
casualty:
  name: Möwe
  call_sign: DA1234
time: 17:30
"""
END_CALL = "Mayday\nall stations all stations all stations\nthis is 002111240\n1730 UTC Möwe DA1234\nsilence fini\n"


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Run `funkpruefer` in `tmp_path`, with `text` as its input."""
    monkeypatch.chdir(tmp_path)

    def run_command(*arguments, text=None):
        return command(tmp_path, *arguments, given=text)

    return run_command


def test_scenarios_prints_the_promised_fields(run):
    listed = json.loads(run("scenarios", "--json").stdout)
    assert listed[0] == {"id": "eisvogel-fire", "rulebook": "ubi", "procedure": "distress", "title": "Feuer an Bord"}
    assert len(run("scenarios").stdout.splitlines()) == len(listed)


def test_show_prints_the_promised_fields(run):
    shown = json.loads(run("show", "eisvogel-fire", "--json").stdout)
    assert list(shown) == ["id", "briefing", "task", "model_answer"]
    assert shown["task"]["position"] == {"waterway": "Rhein", "km": 684, "heading": "downstream"}


def test_what_show_prints_can_be_graded(run, tmp_path):
    shown = run("show", "rudder-failure", "--seed", "0", "--json").stdout
    (tmp_path / "task.json").write_text(shown, encoding="utf-8")
    answer = json.loads(shown)["model_answer"]
    assert run("grade", "task.json", text=answer).exit_code == 0
    assert run("grade", "rudder-failure", "--seed", "0", text=answer).exit_code == 0
    assert run("grade", "rudder-failure", text=answer).exit_code == 1


@pytest.mark.parametrize(
    ("call", "code", "mark"),
    [
        (FIRE_CALL, 0, "✅"),
        (WRONG_PLACE, 1, "❌"),
        (FIRE_CALL.replace("es brennt", "großes Drama"), 3, "❓"),
    ],
)
def test_the_exit_code_is_the_verdict(run, call, code, mark):
    result = run("grade", "eisvogel-fire", text=call)
    assert result.exit_code == code
    assert result.stdout[0] == mark


def test_a_result_has_the_promised_fields(run):
    result = json.loads(run("grade", "eisvogel-fire", "--json", text=WRONG_PLACE).stdout)
    assert result["verdict"] == "fail"
    assert result["score"] == 70
    assert result["transcript"] is None
    assert "684" in result["model_answer"]
    finding = result["findings"][0]
    assert finding.pop("message")
    assert finding == {
        "element": "position",
        "problem": "wrong",
        "severity": "error",
        "heard": "Rheinkilometer 648",
        "expected": "Rheinkilometer 684",
    }


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_files_read_the_same_however_they_were_saved(run, tmp_path, encoding, newline):
    (tmp_path / "task.yaml").write_text(TASK_FILE, encoding=encoding, newline=newline)
    (tmp_path / "call.txt").write_text(END_CALL, encoding=encoding, newline=newline)
    result = json.loads(run("grade", "task.yaml", "call.txt", "--json").stdout)
    assert result["verdict"] == "pass"
    assert result["findings"] == []


def test_a_file_that_mixes_two_encodings_keeps_its_umlauts(run, tmp_path):
    (tmp_path / "task.yaml").write_bytes(TASK_FILE.encode().replace("ü".encode(), "ü".encode("cp1252")))
    assert run("grade", "task.yaml", text=END_CALL).exit_code == 0


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        ("call_sign", "calsign", "casualty.calsign: unknown field"),
        ("17:30", "25:30", "time: must be a time of day"),
        ("002111240", "2111240", "own.mmsi: must be nine digits"),
        ("distress-end", "distres-end", "did you mean distress-end?"),
        ("to: all", "to: [all", "line 6: not valid YAML"),
        ("to: all", "time: 18:00", "line 9: not valid YAML (time is given twice)"),
        (TASK_FILE, "", "a task is a mapping"),
    ],
)
def test_a_wrong_task_file_is_named_with_its_field(run, tmp_path, old, new, complaint):
    (tmp_path / "task.yaml").write_text(TASK_FILE.replace(old, new), encoding="utf-8")
    result = run("grade", "task.yaml", text=END_CALL)
    assert result.exit_code == 2
    assert result.stderr.startswith("funkpruefer: task.yaml: ")
    assert complaint in result.stderr


@pytest.mark.parametrize(
    ("arguments", "text", "complaint"),
    [
        (["grade", "eisvogel-fir"], "x", "did you mean eisvogel-fire?"),
        (["show", "nothing-like-it"], "", "there is no scenario"),
        (["grade", "missing.yaml"], "x", "missing.yaml: No such file"),
        (["grade", "eisvogel-fire", "missing.txt"], "", "missing.txt: No such file"),
        (["grade", "eisvogel-fire"], " \n", "empty"),
        (["grade", "eisvogel-fire"], "x" * 4097, "the limit is 4,096"),
        (["grade", "eisvogel-fire"], b"OggS\0\2broken", "neither readable audio nor text"),
        (["grade"], "", "either a TASK or --batch"),
        (["grade", "eisvogel-fire", "--batch"], "", "either a TASK or --batch"),
        (["serve"], "", "set FUNKPRUEFER_TELEGRAM_TOKEN"),
    ],
)
def test_bad_input_exits_with_2_and_says_why(run, arguments, text, complaint):
    result = run(*arguments, text=text)
    assert result.exit_code == 2
    assert complaint in result.stderr


def test_a_batch_goes_on_after_bad_lines(run, tmp_path, voice_note):
    (tmp_path / "note.ogg").write_bytes(voice_note)
    (tmp_path / "quiet.ogg").write_bytes(encoded(silence(2)))
    requests = [
        {"task": {"procedure": "silence", "to": "all"}, "call": "All stations silence mayday"},
        {"task": {"procedure": "dance"}, "call": "x"},
        {"task": "eisvogel-fire", "call": 5},
        {"task": "eisvogel-fire"},
        [],
        {"task": "galley-ablaze", "audio": "note.ogg"},
        {"task": "galley-ablaze", "audio": "quiet.ogg"},
    ]
    output = run("grade", "--batch", text="{oops\n" + "\n".join(map(json.dumps, requests))).stdout
    results = [json.loads(line) for line in output.splitlines()]
    assert [result.get("verdict") for result in results] == [None, "pass", None, None, None, None, "fail", "unsure"]
    assert all(result["error"] for result in results if "verdict" not in result)
    assert "fire on board" in results[6]["transcript"].lower()


@pytest.mark.thorough
async def test_each_terminal_user_keeps_their_own_progress_over_restarts(tmp_path):
    async with terminal_chat(tmp_path, "--user", "first") as learner:
        await learner.says("/practice eisvogel-fire")
        await learner.says(FIRE_CALL)
    async with terminal_chat(tmp_path, "--user", "first") as first, terminal_chat(tmp_path) as second:
        assert "1 bestanden" in await first.says("/stats")
        assert "noch keinen" in await second.says("/stats")


def test_settings_come_from_a_windows_env_file_unless_the_environment_has_them(tmp_path):
    (tmp_path / ".env").write_text(
        "FUNKPRUEFER_DATABASE_URL=sqlite:///own.db\r\nFUNKPRUEFER_DATA_DIR=unused\r\n", encoding="utf-16"
    )
    chat = subprocess.run(
        [COMMAND, "chat"], input=b"/stats", env=environment(tmp_path), cwd=tmp_path, capture_output=True, check=True
    )
    assert b"Lernstand" in chat.stdout
    assert sorted(path.name for path in tmp_path.iterdir()) == [".env", "own.db"]
