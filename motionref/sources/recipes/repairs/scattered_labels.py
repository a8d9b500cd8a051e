"""A label that spans several rows, which OCR dealt out among them in pieces."""

import re

from motionref.sources.recipes.grid import Rows, row_text
from motionref.sources.recipes.repairs import Repair


class ScatteredLabels(Repair):
    """Gives every row of a group all the pieces, in order, for a pattern to pick from."""

    column: int = 0
    starts: re.Pattern[str]  # the first row of each group

    def apply(self, body: Rows) -> Rows:
        groups: list[Rows] = []
        for row in body:
            if not groups or self.starts.search(row_text(row)):
                groups.append([])
            groups[-1].append(row)
        return [row for group in groups for row in self._gathered(group)]

    def _gathered(self, group: Rows) -> Rows:
        at = self.column
        pieces = [row[at].text for row in group if at < len(row) and row[at].text]
        if not pieces:
            return group
        label = " ".join(dict.fromkeys(pieces))
        return [[*row[:at], row[at]._replace(text=label), *row[at + 1 :]] for row in group]
