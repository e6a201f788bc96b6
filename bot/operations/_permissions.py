"""Keeping the data readable by its owner only."""

import os
import stat
from contextlib import suppress
from fnmatch import fnmatch
from pathlib import Path

from bot._settings import Settings
from bot.operations._locks import database_file

_OTHERS = stat.S_IRWXG | stat.S_IRWXO
_OWN_NAMES = ("funkpruefer.db*", "matrix", "voice-cache", "files", "backups", "before-restore-*", ".funkpruefer-*")


def with_logs(database: Path) -> list[Path]:
    """A SQLite file and the files that belong to it."""
    return [Path(f"{database}{suffix}") for suffix in ("", "-wal", "-shm", "-journal")]


def own_paths(settings: Settings) -> list[Path]:
    """What exists of the bot's data. A data folder that holds other things too is the operator's own."""
    database = database_file(settings)
    paths = [*(with_logs(database) if database else ()), settings.key_folder, settings.data_dir / "voice-cache"]
    with suppress(OSError):
        paths += settings.key_folder.glob("keys-*.db")
        inside = list(settings.data_dir.iterdir())
        if all(path.resolve() in paths or any(fnmatch(path.name, name) for name in _OWN_NAMES) for path in inside):
            paths += [settings.data_dir, *inside]
    return [path for path in dict.fromkeys(map(Path.resolve, paths)) if os.path.exists(path)]  # noqa: PTH110 - never raises


def is_open_to_others(path: Path) -> bool:
    """Windows has no such modes."""
    return os.name == "posix" and bool(path.stat().st_mode & _OTHERS)


def tighten(settings: Settings) -> None:
    """For data from an earlier release or a careless copy. What cannot be changed is left for `doctor` to name."""
    for path in own_paths(settings):
        with suppress(OSError):
            if is_open_to_others(path) and path.stat().st_uid == os.geteuid():
                path.chmod(stat.S_IMODE(path.stat().st_mode) & ~_OTHERS)


def other_owner(folder: Path) -> str | None:
    """For root, whose folder this is. That user could not open what root creates in it."""
    if os.name != "posix" or os.geteuid() != 0 or not folder.exists() or not (user := folder.stat().st_uid):
        return None
    try:
        return folder.owner()
    except KeyError:
        return f"#{user}"
