"""Copies of the files that users write, since an editor or a full disk can spoil one."""

import logging
from collections.abc import Iterable
from pathlib import Path

from motionref.parts.errors import InputError
from motionref.warehouse.files import copy_of, sha256_of, write_whole
from motionref.warehouse.home import Home
from motionref.wording import say

_log = logging.getLogger(__name__)


def keep_copies(home: Home) -> None:
    """Each file as it was last built from. One that lost its end, or is gone, keeps its copy."""
    for folder in (home.path, home.corrections_folder, home.grammars_folder):
        copies = home.copies_folder / folder.relative_to(home.path)
        for name in _names([*folder.glob("*.yaml"), *copies.glob("*.yaml")]):
            _keep(folder / name, copies / name)


def require_whole(home: Home, path: Path) -> None:
    """What is left of settings or a recipe may still read, and would quietly mean otherwise."""
    if path.parent != home.path:
        return
    now, before = _contents(path), _contents(copy_of(path))
    rest = before.removeprefix(now) if before.startswith(now) else b""
    # Whole lines may have been deleted on purpose. `keep_copies` warns of that.
    if rest.strip() and not (now and (now.endswith(b"\n") or rest[:1] in b"\r\n")):
        told = say(
            "{path} is gone or cut short. Restore it from {copy}, or delete that if it was meant."
        )
        raise InputError(told.fill(path=path, copy=copy_of(path)))


def _contents(path: Path) -> bytes:
    return path.read_bytes() if path.is_file() else b""


def _names(paths: Iterable[Path]) -> list[str]:
    return sorted({path.name for path in paths})


def _keep(path: Path, copy: Path) -> None:
    now, before = _contents(path), _contents(copy)
    if now == before:
        return
    if before.startswith(now):
        aside = copy.replace(copy.with_suffix(f".{sha256_of(copy)[:8]}.bak"))
        _log.warning("%s is gone or shorter. If that was not meant, restore %s.", path, aside)
    if now:
        write_whole(copy, now)
