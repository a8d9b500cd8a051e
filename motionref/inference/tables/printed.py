"""One printed table, seen as a list of models."""

import math
import re
from dataclasses import dataclass
from functools import cached_property

from motionref.inference.tables.headings import Heading
from motionref.inference.tables.naming import (
    Naming,
    series_of,
)
from motionref.inference.tables.titles import Title
from motionref.parts.documents import Table
from motionref.sources.cells import plain
from motionref.sources.recipes.grid import Grid
from motionref.wording import say

FARTHEST_SEQUEL = 4  # tables


@dataclass(frozen=True, eq=False)
class Printed:
    """One printed table. Without a `naming` it can only be the other half of one that has."""

    grid: Grid
    all_headings: dict[int, Heading]  # also of the columns that hold nothing
    naming: Naming | None
    transposed: bool = False
    header_rows: int | None = None  # where a recipe must state it
    halves: tuple[Printed, ...] = ()
    is_realigned: bool = False

    @property
    def table(self) -> Table:
        return self.grid.table

    @cached_property
    def headings(self) -> dict[int, Heading]:
        return {at: self.all_headings[at] for at in self.grid.live_columns}

    @property
    def title(self) -> Title | None:
        return self.naming.title if self.naming else None

    @property
    def lacks_title(self) -> bool:
        """It has sizes, and nothing to make names of them."""
        return not self.title and all(name.isdigit() for name in filter(None, self.names))

    @property
    def page(self) -> int:
        return self.table.source(0, 0).page or 0

    @cached_property
    def slip(self) -> float:
        """The first label with no figures under it, where figures further on have no label."""
        lowest = [slot.text for slot in self.grid.header[-1]] if self.grid.header else []
        idle = [at for at, text in enumerate(lowest) if text and at not in self.headings]
        bare = [at for at in self.headings if not any(row[at].text for row in self.grid.header)]
        if bare and (after := self.all_headings.get(bare[-1] + 1)) and after.unit:
            idle += [bare[-1]] * (bare[-1] + 1 not in self.headings)
        return min(idle) if idle and bare and min(idle) <= bare[-1] else math.inf

    def is_shortly_before(self, other: Printed) -> bool:
        return other.table.index - self.table.index <= FARTHEST_SEQUEL

    def concerns(self, heading: Heading) -> bool:
        """Beside several columns of names, one that is headed by another's series does not."""
        return bool(heading.capitals & self._series) or not heading.capitals & self._other_series

    @property
    def has_other_series(self) -> bool:
        """Its rows are also those of series that are read apart."""
        return bool(self.naming and self.naming.others[1:]) or bool(
            self._other_series - {series_of(name) for name in self.naming.names}
            if self.naming
            else ()
        )

    @cached_property
    def _series(self) -> set[str]:
        return set(map(series_of, self.names))

    @cached_property
    def _other_series(self) -> set[str]:
        columns = self.naming.others if self.naming else ()
        cells = (plain(row[at].text) for row in self.grid.body for at in columns)
        return {series for cell in cells for series in re.findall(r"[A-Z]+(?=[ -]?\d)", cell)}

    @property
    def place(self) -> str:
        return str(self.table.source(0, 0))

    @property
    def pieces(self) -> tuple[Printed, ...]:
        return (self, *self.halves)

    @cached_property
    def names(self) -> list[str]:
        """The first name in each row as its own column gives it; empty for a row with none."""
        spell = self.title.name if self.title else str
        return [spell(row[0]) if row else "" for row in self.naming.rows] if self.naming else []

    @cached_property
    def full_names(self) -> list[str]:
        if not self.naming or (at := self.naming.variant_at) is None:
            return self.names
        rows = zip(self.names, self.grid.body, strict=True)
        return [name and name + plain(row[at].text) for name, row in rows]

    def models_in(self, row: int) -> tuple[str, ...]:
        return self.naming.rows[row] if self.naming else ()

    def ends_early(self, row: int) -> bool:
        """In text, a row that has lost a cell slides left. On a page, figures keep their place."""
        return any(
            not piece.grid.body[row][piece.grid.live_columns[-1]].text
            for piece in self.pieces
            if piece.table.rows[0].page is None
        )

    @property
    def names_shown(self) -> str:
        first, *others = dict.fromkeys(filter(None, self.full_names))
        return say("{first} to {last}", first=first, last=others[-1]) if others else first

    @cached_property
    def symbols(self) -> set[str]:
        return {h.symbol for piece in self.pieces for h in piece.headings.values() if h.symbol}
