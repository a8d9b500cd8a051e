"""Rows that slid left because OCR dropped the place of a merged cell."""

import re

from motionref.sources.recipes.grid import OUT_OF_LINE, Rows, Slot, reach, row_text
from motionref.sources.recipes.repairs import Repair


class SlidRows(Repair):
    """Puts the lost places back, in each row that ends as many places early."""

    lost: tuple[int, ...]  # the columns that such a row lacks, counted from 0 in a whole row
    rows: re.Pattern[str] | None = None

    def apply(self, body: Rows) -> Rows:
        width = max(map(reach, body), default=0)
        return [self._restored(row) if self._slid(row, width) else row for row in body]

    def _slid(self, row: list[Slot], width: int) -> bool:
        if self.rows:
            return bool(self.rows.search(row_text(row))) and reach(row) <= width - len(self.lost)
        return reach(row) == width - len(self.lost)

    def _restored(self, row: list[Slot]) -> list[Slot]:
        first = min(self.lost)
        restored = row[:first] + [slot._replace(note=OUT_OF_LINE) for slot in row[first:]]
        for at in sorted(self.lost):
            restored.insert(at, Slot("", row[0].row, at))
        return restored[: len(row)]
