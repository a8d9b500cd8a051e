"""A merged label that OCR put in the last row of the group before its own."""

import re
from itertools import pairwise

from motionref.sources.recipes.grid import Rows, Slot
from motionref.sources.recipes.repairs import Repair


class EarlyLabels(Repair):
    """Moves a label down a row, where that row has none and the sizes start again in it."""

    column: int  # of the labels
    sizes: int

    def apply(self, body: Rows) -> Rows:
        rows, at = [list(row) for row in body], self.column
        for above, below in pairwise(rows):
            if self._starts_again(above, below) and above[at].text and not below[at].text:
                above[at], below[at] = below[at], above[at]
        return rows

    def _starts_again(self, above: list[Slot], below: list[Slot]) -> bool:
        if len(above) <= max(self.column, self.sizes):
            return False
        before, after = (re.match(r"\d+", row[self.sizes].text) for row in (above, below))
        return bool(before and after and int(after[0]) < int(before[0]))
