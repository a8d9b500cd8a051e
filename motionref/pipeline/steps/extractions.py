"""The tables of added documents, stored so that no file is extracted twice."""

import gzip
import zlib
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter

from motionref.parts.documents import Extraction, Row
from motionref.sources.readers.document import (
    READER_VERSION,
    Progress,
    read_document,
)
from motionref.warehouse.documents import stored_document
from motionref.warehouse.errors import HomeError
from motionref.warehouse.files import write_whole
from motionref.warehouse.home import Home
from motionref.warehouse.library import Edition
from motionref.wording import say
from motionref.wording.storing import dump_wording, load_message

FORMAT = 1


@dataclass(frozen=True, slots=True)
class _Stored:
    format: int
    extraction: Extraction
    wording: dict[str, Any] = field(default_factory=dict)  # of its findings and doubts, by English


def extraction_name(sha256: str) -> str:
    """An edition keeps its tables for good. A better reader is used when a file is next offered."""
    return f"{sha256}-{READER_VERSION}.json.gz"


def forget_if_incomplete(home: Home, offer: Edition) -> None:
    """A page that failed or hung last time deserves another try."""
    stored = stored_tables(home, offer)
    if stored and any(finding.rule == "unread_page" for finding in stored.findings):
        (home.extractions_folder / offer.extraction).unlink()


def tables_of(home: Home, edition: Edition, progress: Progress | None = None) -> Extraction:
    if stored := stored_tables(home, edition):
        return stored
    extraction = read_document(file_of(home, edition), edition.vendor, progress=progress)
    store_tables(home, edition, extraction)
    return renamed(extraction, edition)


def file_of(home: Home, edition: Edition) -> Path:
    if path := stored_document(home.documents_folder, edition.sha256, edition.document):
        return path
    raise HomeError(
        say(
            "The copy of {name} is gone from {documents_folder}. Ingest the file again, or run "
            "`motionref catalogs remove {name}`.",
            name=edition.name,
            documents_folder=home.documents_folder,
        )
    )


def stored_tables(home: Home, edition: Edition) -> Extraction | None:
    """None also when the store is damaged, since the document can be read again."""
    try:
        packed = (home.extractions_folder / edition.extraction).read_bytes()
        stored = _adapter().validate_json(gzip.decompress(packed))
    except OSError, EOFError, ValueError, zlib.error:
        return None
    return renamed(_reworded(stored), edition) if stored.format <= FORMAT else None


def store_tables(home: Home, edition: Edition, extraction: Extraction) -> None:
    doubts = (cell.doubt for t in extraction.tables for row in t.rows for cell in row.cells)
    texts = (*doubts, *(finding.message for finding in extraction.findings))
    wording = dump_wording(texts)
    text = _adapter().dump_json(_Stored(FORMAT, extraction, wording), exclude_defaults=True)
    write_whole(home.extractions_folder / edition.extraction, gzip.compress(text, compresslevel=3))


def _reworded(stored: _Stored) -> Extraction:
    if not stored.wording:
        return stored.extraction
    said = {english: load_message(held) for english, held in stored.wording.items()}

    def row_of(row: Row) -> Row:
        cells = (replace(c, doubt=said[c.doubt]) if c.doubt in said else c for c in row.cells)
        return replace(row, cells=tuple(cells))

    held = stored.extraction
    return replace(
        held,
        tables=tuple(replace(t, rows=tuple(map(row_of, t.rows))) for t in held.tables),
        findings=tuple(replace(f, message=said.get(f.message, f.message)) for f in held.findings),
    )


def renamed(extraction: Extraction, edition: Edition) -> Extraction:
    """The same bytes may come again under another name, or for another vendor."""
    name, vendor = edition.document, edition.vendor
    return replace(
        extraction,
        document=replace(extraction.document, name=name, vendor=vendor),
        tables=tuple(replace(table, document=name) for table in extraction.tables),
        findings=tuple(
            replace(f, vendor=vendor, source=f.source and replace(f.source, document=name))
            for f in extraction.findings
        ),
    )


@cache
def _adapter() -> TypeAdapter[_Stored]:
    return TypeAdapter(_Stored)
