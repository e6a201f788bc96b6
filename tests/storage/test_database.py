import contextlib
import sqlite3
from datetime import UTC, datetime

import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from sqlalchemy import select, text
from sqlalchemy.exc import IntegrityError

from storage._database import StorageError, open_database
from storage._models import Base, Exercise, Learner

NOW = datetime(2026, 5, 1, 12, tzinfo=UTC)


def learner():
    return Learner(platform="terminal", user="x", language="de", rulebook="ubi", created_at=NOW)


async def test_the_migrations_build_what_the_models_describe(tmp_path):
    async with open_database(tmp_path / "new" / "a.db") as database, database.transaction() as session:
        context = MigrationContext.configure(session.sync_session.connection())
        assert compare_metadata(context, Base.metadata) == []
        assert await session.scalar(text("PRAGMA journal_mode")) == "wal"
    assert (tmp_path / "new" / "a.db").stat().st_mode & 0o077 == 0


async def test_a_transaction_that_breaks_a_foreign_key_leaves_nothing(tmp_path):
    async with open_database(tmp_path / "a.db") as database:
        with pytest.raises(IntegrityError):
            async with database.transaction() as session:
                session.add_all([learner(), Exercise(learner_id=99, chat="x", scenario="x", task={}, created_at=NOW)])
        async with database.transaction() as session:
            assert await session.scalar(select(Learner)) is None


async def test_what_was_stored_opens_again_through_a_url(tmp_path):
    async with open_database(tmp_path / "a.db") as database, database.transaction() as session:
        session.add(learner())
    async with open_database(f"sqlite:///{tmp_path}/a.db") as database, database.transaction() as session:
        assert await session.scalar(select(Learner.created_at)) == NOW


async def test_a_database_from_a_newer_release_is_refused_untouched(tmp_path):
    path = tmp_path / "a.db"
    async with open_database(path):
        pass
    with contextlib.closing(sqlite3.connect(path)) as connection, connection:
        connection.execute("UPDATE alembic_version SET version_num = '9999'")
    before = path.read_bytes()
    with pytest.raises(StorageError, match="newer"):
        async with open_database(path):
            pass
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    ("address", "complaint"),
    [
        ("notes.txt", "not a database"),
        ("mysql://user:secret@host/db", "must be SQLite or PostgreSQL, not mysql$"),
        ("nonsense", "must look like"),
    ],
)
async def test_what_is_no_database_is_explained(tmp_path, address, complaint):
    (tmp_path / "notes.txt").write_text("Einkaufsliste " * 100)
    with pytest.raises(StorageError, match=complaint):
        async with open_database(tmp_path / address if address == "notes.txt" else address):
            pass
