"""One cell that OCR cut into several, not always as many in each row."""

from motionref.sources.recipes.grid import Rows, Slot
from motionref.sources.recipes.repairs import Repair


class CutCells(Repair):
    """Joins a row's cells from column `first` on, all but the last `rest` that have text."""

    first: int = 0
    rest: int

    def apply(self, body: Rows) -> Rows:
        return [self._joined(row) for row in body]

    def _joined(self, row: list[Slot]) -> list[Slot]:
        filled = [slot for slot in row[self.first :] if slot.text]
        count = len(filled) - self.rest
        if count < 2:
            return row
        whole = filled[0]._replace(text=" ".join(slot.text for slot in filled[:count]))
        return [*row[: self.first], whole, *filled[count:]]
