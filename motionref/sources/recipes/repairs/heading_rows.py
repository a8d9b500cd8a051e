"""Rows that belong to the row above them, as successors do to the model that they replace."""

import re

from motionref.sources.cells import plain
from motionref.sources.recipes.grid import Rows
from motionref.sources.recipes.repairs import Repair


class HeadingRows(Repair):
    """Drops each heading row, and puts its first cell before each row that it heads."""

    rows: re.Pattern[str]  # matches the first cell of a heading row

    def apply(self, body: Rows) -> Rows:
        headed, heading = [], None
        for row in body:
            if self.rows.search(plain(row[0].text)):
                heading = row[0]
            elif heading:
                headed.append([heading, *row])
        return headed or body
