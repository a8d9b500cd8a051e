"""A table made rectangular and parted into header and body. Each slot remembers its place."""

import re
from dataclasses import dataclass
from functools import cached_property
from itertools import zip_longest
from typing import NamedTuple

from motionref.parts.documents import Cell, Table
from motionref.parts.units import unit_named
from motionref.parts.values import Status
from motionref.sources.cells import decimal_mark, is_dash, parse_number, plain
from motionref.sources.recipes.patience import searched
from motionref.wording import say

OUT_OF_LINE = say("The row is printed out of line with its columns.")
_LOOSE_INDEX = re.compile(r"(?<=\b[A-Za-z]) (?=\d\b)")


class Slot(NamedTuple):
    """A cell's text and its place in the table as printed, wherever a repair moves it."""

    text: str
    row: int
    column: int
    merged: bool = False  # the text is that of a cell which spans this place
    doubt: str = ""  # why a value read here is disputed
    note: str = ""  # what a repair did
    printed: str = ""  # the text before a repair changed it
    displaced: Slot | None = None  # what is printed in the place that a repair moved this to
    overruled: Status | None = None  # the text is not simply what is printed here

    @property
    def status(self) -> Status:
        if self.overruled == Status.WITHHELD:
            return Status.WITHHELD
        if self.doubt:
            return Status.DISPUTED
        return self.overruled or (Status.MERGED if self.merged else Status.PRINTED)


Rows = list[list[Slot]]
ColumnRange = tuple[int, int | None]  # a table's columns from one place up to another
WHOLE: ColumnRange = (0, None)


@dataclass(frozen=True)
class Grid:
    table: Table
    header: Rows
    body: Rows

    @cached_property
    def header_text(self) -> str:
        return "\n".join(row_text(row) for row in self.header)

    def find_in_header(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        return next(filter(None, (searched(pattern, s) for s in self._header_spellings)), None)

    @cached_property
    def _header_spellings(self) -> list[str]:
        """Also as a transcription has it: a merged label given once, and `L 1` closed up."""
        once = "\n".join(map(row_text, without_spans(self.header)))
        return list(dict.fromkeys([self.header_text, once, _LOOSE_INDEX.sub("", once)]))

    @cached_property
    def decimal(self) -> str:
        return decimal_mark([slot.text for row in self.body for slot in row])

    @cached_property
    def live_columns(self) -> list[int]:
        """The columns with text of their own in some body row. OCR adds empty ones at will."""
        columns = zip(*self.body, strict=True)
        return [at for at, column in enumerate(columns) if any(slot.text for slot in column)]


def row_text(row: list[Slot]) -> str:
    """What a recipe's patterns see of a row: its plain cells, with `|` between them."""
    return "|".join(plain(slot.text) for slot in row)


def reach(row: list[Slot]) -> int:
    """The number of columns up to the last that has text."""
    return max((at + 1 for at, slot in enumerate(row) if slot.text), default=0)


def seam_of(table: Table) -> int | None:
    """The first column of the right half, if the reader has joined halves from facing pages."""
    cells = table.rows[0].cells if table.rows else ()
    return next((at for at, cell in enumerate(cells) if cell.page), None)


def make_grid(
    table: Table,
    transposed: bool = False,
    header_rows: int | None = None,
    part: ColumnRange = WHOLE,
) -> Grid:
    rows = rectangular(
        [
            [_slot(table, at, column, cell) for column, cell in enumerate(row.cells)][slice(*part)]
            for at, row in enumerate(table.rows)
        ]
    )
    if transposed:
        rows = [list(column) for column in zip(*rows, strict=True)]
    rows = [row for row in rows if any(slot.text for slot in row)]
    if header_rows is None:
        header_rows = next((at for at, row in enumerate(rows) if _holds_figures(row)), 1)
    header, body = rows[:header_rows], [row for row in rows[header_rows:] if not _is_phantom(row)]
    if len(body) > 1 and _holds_units(body[-1]):
        header.append(body.pop())
    return Grid(table, header, body)


def without_spans(rows: Rows) -> Rows:
    """With a merged cell's text in its first place only."""
    return [[Slot("", s.row, at) if s.merged else s for at, s in enumerate(row)] for row in rows]


def rectangular(rows: Rows) -> Rows:
    width = max(map(len, rows), default=0)
    return [
        [slot or Slot("", row[0].row, at) for slot, at in zip_longest(row, range(width))]
        for row in rows
        if row
    ]


def _slot(table: Table, row: int, column: int, cell: Cell) -> Slot:
    if cell.origin is None:
        return Slot(cell.text, row, column, doubt=cell.doubt)
    first_row, first_column = cell.origin
    spanning = table.rows[first_row].cells[first_column]
    return _slot(table, first_row, first_column, spanning)._replace(merged=True)


def _holds_figures(row: list[Slot]) -> bool:
    texts = [slot.text for slot in row if slot.text and not slot.merged and not is_dash(slot.text)]
    figures = sum(parse_number(t) is not None or parse_number(t, ",") is not None for t in texts)
    return figures > 0 and figures >= 0.4 * len(texts)


def _holds_units(row: list[Slot]) -> bool:
    """A data sheet may print each unit after its figure."""
    texts = [plain(slot.text).strip("()[]") for slot in row if slot.text and not is_dash(slot.text)]
    return sum(unit_named(text) is not None for text in texts) >= max(0.7 * len(texts), 2)


def _is_phantom(row: list[Slot]) -> bool:
    return all(not slot.text or is_dash(slot.text) for slot in row)
