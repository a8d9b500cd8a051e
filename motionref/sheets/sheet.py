"""One sheet of a file, and the limits on what is read."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum
from functools import cached_property

from motionref.parts.errors import LimitError
from motionref.wording import say

CellValue = str | int | float | Decimal | bool | dt.date | dt.time | dt.timedelta
Span = tuple[int, int, int, int]  # top, left, bottom, right; from 0, and inclusive

MAX_BYTES = 50 * 1024 * 1024
MAX_ROWS = 200_000
MAX_CELLS = 10_000_000
_SMALL_GRID = 500_000  # cells; a larger one must not be nearly empty
_SPARSEST = 50  # cells for each that is filled
_HEADING_ROWS = 100  # titles and headers do not count against the limit


class Marking(Enum):
    """What a row shows besides its values."""

    HIDDEN = say("The row is hidden in the file.")
    STRUCK = say("Text in the row is struck out.")
    LOST = say("A formula in the row has no stored value, or is an error.")


@dataclass(frozen=True)
class Sheet:
    """`cells[0][0]` is A1. Empty rows are kept, except at the end; rows may be ragged."""

    name: str  # empty for a text file
    cells: Sequence[Sequence[CellValue]]
    merged: tuple[Span, ...] = ()
    hidden: bool = False
    encoding: str = ""  # what a text file was read as
    delimiter: str = ""  # and what parted its columns
    markings: tuple[tuple[int, Marking], ...] = ()  # by row

    @cached_property
    def rows(self) -> list[list[str]]:
        """The cells as trimmed text."""
        return [[cell_text(cell) for cell in row] for row in self.cells]


def cell_text(cell: CellValue) -> str:
    if isinstance(cell, str):
        return cell.strip()
    if isinstance(cell, bool):
        return str(cell).upper()
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell)


def check_bytes(count: int, what: str = say("The file")) -> None:
    if count > MAX_BYTES:
        raise LimitError(
            say(
                "{what} is over the limit of {max_bytes} MB. Split it.",
                what=what,
                max_bytes=MAX_BYTES >> 20,
            )
        )


def check_extent(rows: int, cells: int) -> None:
    if rows > MAX_ROWS + _HEADING_ROWS:
        raise too_many_rows()
    if cells > MAX_CELLS:
        raise LimitError(
            say(
                "The file spans more than the limit of {max_cells:,} cells. Split it, or delete "
                "stray cells far from the table.",
                max_cells=MAX_CELLS,
            )
        )


def check_density(cells: int, filled: int) -> None:
    """Every row is read as wide as the widest, so a few stray cells could cost gigabytes."""
    if cells > max(_SMALL_GRID, _SPARSEST * filled):
        raise LimitError(
            say(
                "The sheet spans {cells:,} cells, and only {filled:,} are filled. Delete the stray "
                "cells far from the table.",
                cells=cells,
                filled=filled,
            )
        )


def too_many_rows() -> LimitError:
    return LimitError(
        say("The file has more than the limit of {max_rows:,} rows. Split it.", max_rows=MAX_ROWS)
    )
