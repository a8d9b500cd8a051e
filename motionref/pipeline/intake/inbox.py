"""The files that the settings name, directly or through a watched folder."""

import time
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from motionref.pipeline.settings import SourceEntry, vendor_meant
from motionref.warehouse.home import Home
from motionref.wording import say
from motionref.wording.complaints import system_complaint

# What browsers, editors and file managers leave in a folder, and recipes kept beside catalogs.
_PREFIXES_IGNORED = (".", "~")
_ENDINGS_IGNORED = (
    ".part", ".partial", ".filepart", ".crdownload", ".download", ".tmp", "~",
    "thumbs.db", "desktop.ini", ".yaml", ".yml",
)  # fmt: skip
_SYSTEM_FOLDERS = (
    "lost+found", "@eadir", "@recycle", "#recycle", "#snapshot", "$recycle.bin", "__macosx",
    "system volume information",
)  # fmt: skip


@dataclass(frozen=True, slots=True)
class Watched:
    vendor: str
    path: Path
    stamp: str  # changes whenever the file does
    changed_at: float

    @classmethod
    def of(cls, vendor: str, path: Path) -> Watched:
        status = path.stat()
        # A copy may be given an old modification time, but not an old change time.
        stamp = f"{status.st_size}:{status.st_mtime_ns}:{status.st_ctime_ns}"
        return cls(vendor, path, stamp, max(status.st_mtime, status.st_ctime))

    @property
    def key(self) -> str:
        return f"{self.vendor} {self.path.as_uri()}"

    def seconds_to_settle(self, settle_seconds: float) -> float:
        return min(max(self.changed_at + settle_seconds - time.time(), 0), settle_seconds)

    def untouched(self) -> bool:
        with suppress(OSError):
            return self.of(self.vendor, self.path).stamp == self.stamp
        return False


class Stray(NamedTuple):
    """Something in a watched place that cannot be taken."""

    path: Path
    why: str


def watched_files(home: Home, source: SourceEntry) -> tuple[list[Watched], list[Stray]]:
    """Oldest first, so that of two editions the later one is served."""
    place = source.file or source.folder
    found = (
        list(_at(home.path / place.expanduser(), source.vendor, bool(source.file))) if place else []
    )
    files = (one for one in found if isinstance(one, Watched))
    strays = [one for one in found if isinstance(one, Stray)]
    return sorted(files, key=lambda file: (file.changed_at, file.path)), strays


def _at(path: Path, vendor: str | None, is_file: bool) -> Iterator[Watched | Stray]:
    try:
        if is_file and vendor:
            yield Watched.of(vendor, path)
            return
        for inner in sorted(path.iterdir()):
            if not _is_clutter(inner.name.lower()):
                yield from _in_folder(inner, vendor)
    except OSError as error:
        yield Stray(
            path, say("Cannot read {path}: {reason}.", path=path, reason=system_complaint(error))
        )


def _in_folder(path: Path, vendor: str | None) -> Iterator[Watched | Stray]:
    if vendor and path.is_dir():
        yield Stray(path, say("{path} is a folder, and is not read. Move its files up.", path=path))
    elif vendor and path.is_file():
        yield from _at(path, vendor, True)
    elif vendor:
        yield Stray(path, say("{path} is not a file that can be read.", path=path))
    elif not path.is_dir():
        told = say("{path} has no vendor. Move it into a folder named for its maker.", path=path)
        yield Stray(path, told)
    else:
        try:
            key = vendor_meant(path.name)
        except ValueError as error:
            told = say("In {folder}, the folder {error}.", folder=path.parent, error=error.args[0])
            yield Stray(path, told)
        else:
            yield from _at(path, key, False)


def _is_clutter(name: str) -> bool:
    return (
        name.startswith(_PREFIXES_IGNORED)
        or name.endswith(_ENDINGS_IGNORED)
        or name in _SYSTEM_FOLDERS
    )
