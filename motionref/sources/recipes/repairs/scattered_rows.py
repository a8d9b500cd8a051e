"""Rows whose few cells came in the right order but the wrong places."""

import re

from motionref.sources.recipes.grid import OUT_OF_LINE, Rows, Slot, row_text
from motionref.sources.recipes.repairs import Repair


class ScatteredRows(Repair):
    """Deals the cells after the name to the list of places that is as long as they are many."""

    rows: re.Pattern[str]
    places: tuple[tuple[int, ...], ...]

    def apply(self, body: Rows) -> Rows:
        return [self._gathered(row) if self.rows.search(row_text(row)) else row for row in body]

    def _gathered(self, row: list[Slot]) -> list[Slot]:
        held = {at: slot for at, slot in enumerate(row) if at and slot.text}
        places = next((places for places in self.places if len(places) == len(held)), None)
        if places is None or places == tuple(held):
            return row
        dealt = {
            at: s._replace(note=OUT_OF_LINE) for at, s in zip(places, held.values(), strict=True)
        }
        return [row[0], *(dealt.get(at, Slot("", row[0].row, at)) for at in range(1, len(row)))]
