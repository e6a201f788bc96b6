"""Opening and migrating the database, and its transactions."""

import asyncio
import sqlite3
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path
from typing import Any

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import URL, Connection, event, make_url
from sqlalchemy.exc import SQLAlchemyError
from sqlalchemy.ext.asyncio import AsyncEngine, AsyncSession, create_async_engine

_BUSY_MILLISECONDS = 30_000
_PRAGMAS = (
    f"busy_timeout={_BUSY_MILLISECONDS}",
    "journal_mode=WAL",
    "synchronous=FULL",
    "foreign_keys=ON",
    "secure_delete=ON",  # or deleted and expired text would stay readable in the file's free pages
)


class StorageError(Exception):
    """The database cannot be used. The message says why."""


class Database:
    def __init__(self, engine: AsyncEngine) -> None:
        self._engine = engine
        # SQLite has one writer. Queueing here is fairer and faster than its busy loop.
        self._turn = asyncio.Lock()

    @asynccontextmanager
    async def transaction(self) -> AsyncIterator[AsyncSession]:
        """Everything done in the block is committed together, or not at all."""
        async with self._turn, AsyncSession(self._engine, expire_on_commit=False) as session, session.begin():
            yield session


@asynccontextmanager
async def open_database(address: str | Path) -> AsyncIterator[Database]:
    """Open a file or a database URL, and bring its schema up to date."""
    url = _sqlite_url(address)
    # Parameters are learners' text, which must not reach the log through an error message.
    engine = create_async_engine(url, hide_parameters=True)
    event.listen(engine.sync_engine, "connect", _configure)
    event.listen(engine.sync_engine, "begin", _begin_immediately)
    try:
        try:
            if url.database and url.database != ":memory:":
                _create_private_file(Path(url.database))
            async with engine.begin() as connection:
                await connection.run_sync(_migrate)
        except (SQLAlchemyError, sqlite3.Error, OSError) as error:
            reason = getattr(error, "orig", None) or error
            raise StorageError(f"cannot open the database {url.database}: {reason}") from error
        yield Database(engine)
    finally:
        await engine.dispose()


def _sqlite_url(address: str | Path) -> URL:
    if isinstance(address, Path):
        return URL.create("sqlite+aiosqlite", database=str(address))
    try:
        url = make_url(address)
    except (SQLAlchemyError, ValueError):
        raise StorageError("the database URL must look like sqlite:////path/to/file.db") from None
    if url.get_backend_name() != "sqlite":
        raise StorageError(f"the database must be SQLite, not {url.get_backend_name()}")
    return url.set(drivername="sqlite+aiosqlite")


def _create_private_file(path: Path) -> None:
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    if not path.exists():
        path.touch(mode=0o600)


def _configure(connection: Any, _record: object) -> None:
    connection.isolation_level = None  # `_begin_immediately` opens transactions instead of the driver
    cursor = connection.cursor()
    for pragma in _PRAGMAS:
        cursor.execute(f"PRAGMA {pragma}")
    cursor.close()


def _begin_immediately(connection: Connection) -> None:
    # A transaction that reads first and then writes would fail at once beside another process.
    connection.exec_driver_sql("BEGIN IMMEDIATE")


def migration_config(connection: Connection | None = None) -> Config:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", "storage:migrations")
    return config


def _migrate(connection: Connection) -> None:
    config = migration_config(connection)
    known = {script.revision for script in ScriptDirectory.from_config(config).walk_revisions()}
    current = MigrationContext.configure(connection).get_current_revision()
    if current is not None and current not in known:
        raise StorageError("the database was written by a newer Funkprüfer; upgrade this installation")
    command.upgrade(config, "head")
