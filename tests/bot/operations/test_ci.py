"""The checks that need files from outside the repository are demanded where those are, and else reported as skipped."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.bot_api_spec import Spec, is_at_hand

ROOT = Path(__file__).parents[3]


def test_requests_are_checked_against_the_bot_api():
    if not is_at_hand():
        pytest.skip("the description of the Bot API is not at hand, so no request in any test is checked against it")
    spec = Spec()
    spec.read_request("sendMessage", {"chat_id": "1"})
    assert spec.violations == ["sendMessage.text is missing"]


def write_script(path, body):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\n{body}\n")
    path.chmod(0o755)


@pytest.fixture
def run_ci(tmp_path):
    """Run a copy of `.ci/run`, with a `make` that only says what it was asked for."""
    if not list(Path("/usr/lib/postgresql").glob("*/bin/initdb")):
        pytest.skip("`.ci/run` would install PostgreSQL")
    clone = tmp_path / "clone"
    shutil.copytree(ROOT / ".ci", clone / ".ci")
    write_script(tmp_path / "bin/make", 'echo "$1: ${REQUIRE_BOT_API_SPEC:+description demanded}"')
    write_script(clone / ".venv/bin/python", f'exec "{sys.executable}" "$@"')
    variables = {"PATH": f"{tmp_path / 'bin'}{os.pathsep}{os.environ['PATH']}"}
    return lambda: subprocess.run([clone / ".ci/run"], env=variables, capture_output=True, text=True)


def test_ci_passes_in_a_bare_clone_and_says_what_it_skipped(run_ci):
    result = run_ci()
    assert result.returncode == 0
    assert "test-postgres:" in result.stdout
    assert "description demanded" not in result.stdout
    assert "SKIPPED: the acceptance run" in result.stdout


def test_ci_demands_both_checks_where_their_folder_is(run_ci, tmp_path):
    acceptance = tmp_path / "shared/acceptance"
    acceptance.mkdir(parents=True)
    assert run_ci().returncode != 0
    (acceptance / "check.py").write_text("print('accepted')")
    (acceptance / "check_chats.py").write_text("print('chats agree')")
    result = run_ci()
    assert result.returncode == 0
    assert "test: description demanded" in result.stdout
    assert "accepted" in result.stdout
    assert "chats agree" in result.stdout
    assert "SKIPPED" not in result.stdout
