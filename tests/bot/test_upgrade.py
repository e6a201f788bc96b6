"""A database of the first release goes on where it was."""

import json

from alembic import command
from sqlalchemy import create_engine

from procedures._scenarios import scenarios
from storage._schema import migration_config
from tests.support.chats import FIRE_CALL, TelegramLearner, stored
from tests.support.study import studying

THEN = "2026-05-01 12:00:00.000000"


def first_release(folder, user):
    """A learner who has been asked to say the position again, with that question still in the outbox."""
    before, _, after = FIRE_CALL.partition("Rheinkilometer 684 zu Tal")
    doubt = {"text": "Rhein", "element": "position", "question": "position", "presumed": "Rheinkilometer 684 zu Tal"}
    draft = json.dumps({"pieces": [{"text": before}, doubt, {"text": after}]})
    task = json.dumps(scenarios()["eisvogel-fire"].task.to_dict())
    to, question = json.dumps({"chat": user, "user": user}), json.dumps({"lines": [{"text": "❓ Bitte wiederholen"}]})
    exercise = {"id": 1, "learner_id": 1, "scenario": "eisvogel-fire", "task": task}
    attempt = exercise | {
        "exercise_id": 1,
        "rulebook": "ubi",
        "rulebook_version": "1",
        "procedure": "distress",
        "call": "…",
        "spoken": 1,
        "helped": 0,
        "score": 70,
        "sent_at": THEN,
    }
    rows = [
        (
            "learners",
            {"id": 1, "platform": "telegram", "user": user, "language": "de", "rulebook": "ubi", "created_at": THEN},
        ),
        (
            "exercises",
            exercise
            | {
                "chat": user,
                "takes_text": 1,
                "takes_voice": 1,
                "solution_shown": 0,
                "draft": draft,
                "hints": 0,
                "created_at": THEN,
            },
        ),
        ("attempts", attempt | {"verdict": "fail"}),
        ("attempts", attempt | {"id": 2, "verdict": "unsure"}),
        (
            "findings",
            {"attempt_id": 1, "element": "closing", "problem": "missing", "severity": "error", "message": "…"},
        ),
        (
            "outbox",
            {
                "platform": "telegram",
                "chat": user,
                "key": "k",
                "destination": to,
                "reply": question,
                "created_at": THEN,
            },
        ),
    ]
    engine = create_engine(f"sqlite:///{folder}/funkpruefer.db")
    with engine.begin() as connection:
        command.upgrade(migration_config(connection), "0001")
        for table, row in rows:
            statement = f"INSERT INTO {table} ({', '.join(row)}) VALUES ({', '.join('?' * len(row))})"  # noqa: S608
            connection.exec_driver_sql(statement, tuple(row.values()))
    engine.dispose()


async def test_its_outbox_draft_and_attempts_are_all_there(api, tmp_path, listener):
    student = TelegramLearner(api)
    first_release(tmp_path, str(student.user))
    async with studying(api, tmp_path, listener, student):
        assert await student.reply() == "❓ Bitte wiederholen"
        assert (await student.says("Rheinkilometer 684 zu Tal")).startswith("✅")
        assert "· Notmeldung: zuletzt 0 von 1" in await student.says("/plan")
    assert stored(tmp_path, "SELECT verdict FROM attempts ORDER BY id") == [("fail",), ("pass",)]
    assert stored(tmp_path, "SELECT element FROM findings") == [("closing",)]
