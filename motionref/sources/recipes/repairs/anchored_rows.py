"""Rows that slid by different amounts among merged cells."""

import re

from motionref.sources.recipes.grid import OUT_OF_LINE, Rows, Slot, row_text
from motionref.sources.recipes.repairs import Repair


class AnchoredRows(Repair):
    """Lines up a run of cells under the same run in the first row.

    Nothing shows where the other cells of a slid row belong, so they are left out.
    """

    run: re.Pattern[str]  # whole cells with `|` between them; a row's last match counts

    def apply(self, body: Rows) -> Rows:
        home = self._place(body[0]) if body else None
        return body if home is None else [self._lined_up(row, home) for row in body]

    def _place(self, row: list[Slot]) -> range | None:
        for at in reversed(range(len(row))):
            text = row_text(row[at:]) + "|"
            if (found := self.run.match(text)) and text[found.end() :].startswith("|"):
                return range(at, at + found[0].count("|") + 1)
        return None

    def _lined_up(self, row: list[Slot], home: range) -> list[Slot]:
        place = self._place(row)
        if place is None or place == home:
            return row
        moves = dict(zip(home, place, strict=False))
        return [
            row[moves[at]]._replace(note=OUT_OF_LINE) if at in moves else Slot("", slot.row, at)
            for at, slot in enumerate(row)
        ]
