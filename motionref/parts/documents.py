"""Documents and their tables: what every reader gives, whatever the file's format."""

from dataclasses import dataclass

from motionref.parts.findings import Finding
from motionref.parts.values import Box, Source


@dataclass(frozen=True, slots=True)
class Document:
    name: str  # the file's name, without its folder
    vendor: str
    sha256: str
    title: str = ""
    edition: str = ""
    language: str = ""


@dataclass(frozen=True, slots=True)
class Cell:
    """One place in a table's grid.

    A merged cell has its text in its top left place. The other places that it covers are
    empty, and `origin` gives that place's row and column.
    """

    text: str = ""
    origin: tuple[int, int] | None = None
    box: Box | None = None
    doubt: str = ""  # why the text may be misread; a value taken from it is disputed
    page: int | None = None  # only where it is not the row's, as in a table on facing pages


@dataclass(frozen=True, slots=True)
class Row:
    cells: tuple[Cell, ...]
    line: int | None = None
    page: int | None = None


@dataclass(frozen=True, slots=True)
class Table:
    """Header and body rows alike, top to bottom. Rows of a transcription may be ragged."""

    document: str
    index: int
    rows: tuple[Row, ...]
    headings: tuple[str, ...] = ()  # the lines of text since the table before, nearest last
    caption: str = ""
    units_note: str = ""
    notes: tuple[str, ...] = ()  # the lines of text just below
    skipped: str = ""  # a bundled table that no recipe reads keeps only its place and this reason

    def source(self, row: int, column: int) -> Source:
        held = self.rows[row]
        cell = held.cells[column] if column < len(held.cells) else Cell()
        page = cell.page or held.page
        return Source(self.document, self.index, row, column, held.line, page, cell.box)


@dataclass(frozen=True, slots=True)
class Extraction:
    """Everything that a reader found in one document."""

    document: Document
    tables: tuple[Table, ...]
    findings: tuple[Finding, ...] = ()
    trailing: tuple[str, ...] = ()  # of a page range: the lines of text after its last table


@dataclass(frozen=True, slots=True)
class TableUse:
    """What became of a table. With neither `used_by` nor `reason` it is unaccounted for."""

    vendor: str
    source: Source
    caption: str
    used_by: tuple[str, ...] = ()
    reason: str = ""
    models: int = 0  # how many of the vendor's models it names
