"""Rows in the body that are not data: a repeated header, or a heading for the rows below."""

import re

from motionref.sources.recipes.grid import Rows, row_text
from motionref.sources.recipes.repairs import Repair


class StrayRows(Repair):
    """Drops each row that matches."""

    rows: re.Pattern[str]

    def apply(self, body: Rows) -> Rows:
        return [row for row in body if not self.rows.search(row_text(row))]
