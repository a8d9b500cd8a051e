"""Stored files that are either whole or absent, whenever the process dies."""

import errno
import hashlib
import json
import os
import sys
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from motionref.warehouse.errors import DamagedFileError, HomeError
from motionref.wording import say
from motionref.wording.complaints import system_complaint

COPIES = "copies"
_REPLACE_ATTEMPTS = 20


def sha256_of(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


@contextmanager
def writing_in(folder: Path) -> Iterator[None]:
    """Turn the system's refusals into a message that says what to do."""
    try:
        yield
    except OSError as error:
        full = error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
        advice = (
            say("Free some space, for example with `motionref releases prune`, and run again.")
            if full
            else say("Set MOTIONREF_HOME to a folder that you can write to.")
        )
        raise HomeError(
            say(
                "Cannot write in {folder}: {reason}. {advice}",
                folder=folder,
                reason=system_complaint(error),
                advice=advice,
            )
        ) from error


@contextmanager
def scratch_in(folder: Path) -> Iterator[Path]:
    with writing_in(folder):
        scratch = TemporaryDirectory(".partial", ".", folder)
    with scratch as name:
        yield Path(name)


def move_into_place(finished: Path, path: Path) -> None:
    """Flush first, so that after a power cut the name never stands for half a file."""
    with finished.open("r+b") as file:
        _flush(file.fileno())
    _replace(finished, path)
    if os.name == "posix":
        folder = os.open(path.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


def _flush(descriptor: int) -> None:
    os.fsync(descriptor)
    if sys.platform == "darwin":  # where fsync leaves the data in the drive's own cache
        import fcntl

        with suppress(OSError):  # Network file systems refuse it.
            fcntl.fcntl(descriptor, fcntl.F_FULLFSYNC)


def _replace(finished: Path, path: Path) -> None:
    """Windows refuses to replace a file while a server is reading it."""
    for _ in range(_REPLACE_ATTEMPTS - 1):
        with suppress(PermissionError):
            finished.replace(path)
            return
        time.sleep(0.05)
    finished.replace(path)


def write_whole(path: Path, data: bytes) -> None:
    partial = path.with_name(f".{os.urandom(8).hex()}.partial")
    with writing_in(path.parent):
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            partial.write_bytes(data)
            move_into_place(partial, path)
        finally:
            partial.unlink(missing_ok=True)


def write_record(path: Path, version: int, record: Mapping[str, Any]) -> None:
    text = json.dumps({"format": version, **record}, ensure_ascii=False, indent=1)
    write_whole(path, f"{text}\n".encode())


def read_record(path: Path, version: int) -> dict[str, Any] | None:
    """What `write_record` wrote, or None when there is no such file."""
    try:
        record: dict[str, Any] = json.loads(path.read_bytes())
        newer = record.pop("format") > version
    except FileNotFoundError, NotADirectoryError:
        return None
    except OSError as error:
        raise unreadable(path, error) from error
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise damaged(path) from error
    if newer:
        raise HomeError(
            say("{path} is in a newer format. Upgrade motionref to read it.", path=path)
        )
    return record


def damaged(path: Path) -> DamagedFileError:
    return DamagedFileError(say("{path} is damaged. Restore it from a backup.", path=path))


def unreadable(path: Path, error: OSError) -> HomeError:
    return HomeError(
        say("Cannot read {path}: {reason}.", path=path, reason=system_complaint(error))
    )


def copy_of(path: Path) -> Path:
    """Where a list at the top of the home has its second copy."""
    return path.parent / COPIES / path.name


def surviving(path: Path) -> Path:
    """The list itself or, when that is gone or cut short, its copy."""
    with suppress(OSError), path.open("rb") as file:
        file.seek(-2, os.SEEK_END)
        if file.read() == b"}\n":
            return path
    return copy_of(path) if copy_of(path).is_file() else path
