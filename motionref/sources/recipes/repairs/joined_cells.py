"""A list of figures that is printed as a column for each."""

from motionref.sources.cells import is_dash, plain
from motionref.sources.recipes.grid import Rows, Slot
from motionref.sources.recipes.repairs import Repair


class JoinedCells(Repair):
    """Joins `count` columns into one, and drops those between them and the last `spare`."""

    first: int
    count: int
    spare: int = 0

    def apply(self, body: Rows) -> Rows:
        fits = all(len(row) >= self.first + self.count + self.spare for row in body)
        return [self._joined(row) for row in body] if fits else body

    def _joined(self, row: list[Slot]) -> list[Slot]:
        listed = [plain(slot.text) for slot in row[self.first :][: self.count]]
        text = ", ".join(figure for figure in listed if figure and not is_dash(figure))
        joined = row[self.first]._replace(text=text)
        return [*row[: self.first], joined, *row[len(row) - self.spare :]]
