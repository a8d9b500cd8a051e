"""Copies of the added catalogs' files, each in a folder named by its SHA-256."""

import os
import shutil
from pathlib import Path

from motionref.warehouse.files import move_into_place, sha256_of, writing_in


def store_document(folder: Path, source: Path, name: str) -> str:
    """Copy a file in and give its digest: that of the copy, since the original may change."""
    partial = folder / f".{os.urandom(8).hex()}.partial"
    with writing_in(folder):
        folder.mkdir(parents=True, exist_ok=True)
        try:
            shutil.copyfile(source, partial)
            sha256 = sha256_of(partial)
            (folder / sha256).mkdir(exist_ok=True)
            move_into_place(partial, folder / sha256 / name)
        finally:
            partial.unlink(missing_ok=True)
    return sha256


def stored_document(folder: Path, sha256: str, name: str) -> Path | None:
    """Every file in one folder has the same bytes, so any name will do."""
    named = folder / sha256 / name
    return named if named.is_file() else min((folder / sha256).glob("*"), default=None)
