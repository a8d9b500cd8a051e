"""One column that OCR spread over two neighbours."""

from motionref.sources.recipes.grid import Rows, Slot
from motionref.sources.recipes.repairs import Repair


class FoldedColumns(Repair):
    """Moves each cell of the right column into the left one, where that is empty."""

    left: int  # counted from 0

    def apply(self, body: Rows) -> Rows:
        return [self._folded(row) for row in body]

    def _folded(self, row: list[Slot]) -> list[Slot]:
        at = self.left
        if at + 1 >= len(row) or row[at].text:
            return row
        return [*row[:at], row[at + 1], row[at], *row[at + 2 :]]
