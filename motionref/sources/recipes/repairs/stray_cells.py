"""Fragments of other cells in a row that is mostly merged cells."""

import re

from motionref.sources.recipes.grid import Rows, Slot, row_text
from motionref.sources.recipes.repairs import Repair


class StrayCells(Repair):
    """Empties such a row from column `first` on, since nothing there can be placed."""

    rows: re.Pattern[str]
    first: int

    def apply(self, body: Rows) -> Rows:
        return [self._cleared(row) if self._has_strays(row) else row for row in body]

    def _has_strays(self, row: list[Slot]) -> bool:
        filled = sum(bool(slot.text) for slot in row)
        return filled < len(row) / 2 and bool(self.rows.search(row_text(row)))

    def _cleared(self, row: list[Slot]) -> list[Slot]:
        return row[: self.first] + [slot._replace(text="") for slot in row[self.first :]]
