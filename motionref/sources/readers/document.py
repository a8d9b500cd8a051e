"""One entry for every format. The content decides which it is, not the file's name."""

import hashlib
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import groupby
from pathlib import Path

from motionref.parts.documents import Document, Extraction, Table
from motionref.parts.errors import InputError, LimitError
from motionref.parts.findings import Finding
from motionref.sources.readers.formats import read_tables_of
from motionref.sources.readers.joining import join_tables
from motionref.sources.readers.pdf.outcome import ocr_available
from motionref.sources.readers.pdf.pool import read_pages
from motionref.sources.readers.pdf.reading import extraction_of

__all__ = [
    "MAX_BYTES",
    "READER_VERSION",
    "SUFFIXES",
    "check_document",
    "join_extractions",
    "ocr_available",
    "page_ranges",
    "read_document",
]

READER_VERSION = 1  # raise it when the same file would give other tables, to outdate caches
MAX_BYTES = 500 * 1024 * 1024
SUFFIXES = (".pdf", ".txt", ".md", ".html", ".htm", ".csv", ".tsv", ".xlsx", ".xls")
INSTALL_OCR = 'pip install "motionref[ocr]"'

_MOST_HEADINGS = 400

Progress = Callable[[int, int], None]


def read_document(
    path: Path,
    vendor: str,
    *,
    pages: range | None = None,
    progress: Progress | None = None,
    workers: int | None = None,
) -> Extraction:
    """The tables of a file, or of some pages of a PDF, counted from 1.

    `progress` is told the pages done and the pages in all. `workers` is the number of
    processes that read a PDF, by default one for each core.
    """
    count = check_document(path)
    with path.open("rb") as file:
        document = Document(path.name, vendor, hashlib.file_digest(file, "sha256").hexdigest())
    if count is None:
        return _with_tables(Extraction(document, read_tables_of(path)))
    from motionref.sources.readers.pdf.file import title_of

    document = replace(document, title=title_of(path))
    numbers = [n for n in range(1, count + 1) if pages is None or n in pages]
    if not numbers:
        raise InputError(f"{path.name} has {count} pages, and none of those asked for.")

    def each_page() -> Iterator[Extraction]:
        coordinates: dict[float, float] = {}
        for done, outcome in enumerate(read_pages(path, numbers, workers), start=1):
            yield extraction_of(document, outcome, coordinates)
            if progress:
                progress(done, len(numbers))

    return join_extractions(each_page()) if pages is None else _joined(each_page())


def check_document(path: Path) -> int | None:
    """Refuse at once a file that cannot be read. Gives a PDF's number of pages, else None."""
    try:
        if path.exists() and not path.is_file():
            raise InputError(f"{path} is not a file.")
        size = path.stat().st_size
        with path.open("rb") as file:
            start = file.read(1024)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    if size > MAX_BYTES:
        raise LimitError(f"{path.name} is over the limit of {MAX_BYTES >> 20} MB. Split it.")
    if not size:
        raise InputError(f"{path.name} is empty.")
    if b"%PDF-" not in start or start.startswith(b"PK"):
        return None
    from motionref.sources.readers.pdf.file import count_pages

    return count_pages(path)


def page_ranges(path: Path, size: int = 50) -> list[range | None]:
    """Shares of a document for separate workers, each to be passed as `pages`."""
    count = check_document(path) or 0
    if count <= size:
        return [None]
    return [range(first, min(first + size, count + 1)) for first in range(1, count + 1, size)]


def join_extractions(extractions: Iterable[Extraction]) -> Extraction:
    """A whole document from the extractions of its page ranges, in order."""
    return _with_tables(_joined(extractions))


def _joined(extractions: Iterable[Extraction]) -> Extraction:
    tables: list[Table] = []
    findings: list[Finding] = []
    text: tuple[str, ...] = ()
    for part in extractions:
        for table in part.tables:
            headings = (text + table.headings)[-_MOST_HEADINGS:] if text else table.headings
            tables.append(replace(table, headings=headings))
            text = ()
        text = (text + part.trailing)[-_MOST_HEADINGS:]
        findings += part.findings
    numbered = tuple(replace(table, index=at) for at, table in enumerate(join_tables(tables)))
    return Extraction(part.document, numbered, tuple(findings), text)


def _with_tables(extraction: Extraction) -> Extraction:
    """With the pages that need OCR named in one finding. Refused if there is no table."""
    scanned = [f for f in extraction.findings if f.rule == "needs_ocr"]
    findings = [f for f in extraction.findings if f.rule != "needs_ocr"]
    if len(scanned) > 1 or (scanned and INSTALL_OCR not in scanned[0].message):
        pages = _listed([f.source.page for f in scanned if f.source and f.source.page])
        message = f"There is no usable text on {pages}. To read scans, run: {INSTALL_OCR}"
        scanned = [replace(scanned[0], message=message)]
    if not extraction.tables:
        reasons = " ".join(finding.message for finding in (scanned + findings)[:3])
        raise InputError(f"No table was found in {extraction.document.name}. {reasons}".strip())
    return replace(extraction, findings=(*scanned, *findings), trailing=())


def _listed(pages: list[int]) -> str:
    """`pages 1-3, 7`"""
    runs = [
        [page for _, page in run] for _, run in groupby(enumerate(pages), lambda p: p[1] - p[0])
    ]
    spans = ", ".join(f"{run[0]}-{run[-1]}" if run[1:] else str(run[0]) for run in runs)
    return f"pages {spans}" if pages[1:] else f"page {spans}"
