"""The figures of a table, column by column. A cell such as 38×30 makes two strands."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

from motionref.inference.tables.headings import Heading, unit_after_figure
from motionref.inference.tables.printed import Printed
from motionref.parts.units import factor
from motionref.sources.cells import is_dash, parse_number, parse_thread, plain, shared_out
from motionref.wording import say

Figures = tuple[float | None, ...]  # one for each row of the leading table

_TIMES = re.compile(r"\s*[×xX]\s*")
_FINE_THREAD = re.compile(r".*M ?\d+ ?[×xX] ?(0[.,]\d+|1([.,]0)?)P?")
_THREAD_AND_DEPTH = r"M ?[\d.]+ ?[×xX] ?([\d.]+)"
_LEAST_SHARE = 0.6
_SHARE_OF_THREADS = 0.4  # OCR wrecks `M5×7` more often than a figure
# What a recipe must take off a cell to leave its figure: brackets, a count, a second figure.
_TRIMMINGS = {
    r"^\((.*)\)$": r"\1",
    r"^\d+ ?- ?(?=[ØøΦφ])": "",
    r"(?<=\d) ?\([\d.,]+\)$": "",
    r"^\\$": "-",
    r"(?<=^\d)[列排]$": "",
}


@dataclass(frozen=True, eq=False)
class Strand:
    printed: Printed
    at: int
    heading: Heading
    figures: Figures
    form: Literal["figure", "thread", "depth", "text"] = "figure"
    piece: int = 0
    pieces: int = 1
    rewrite: dict[str, str] = field(default_factory=dict)
    is_fine_thread: bool = False
    is_shared_out: bool = False  # `44/51` in a row of two models
    texts: tuple[str, ...] = ()  # of a text strand, its cells that are not empty

    def is_at(self, printed: Printed, at: int | None) -> bool:
        return self.printed.grid is printed.grid and self.at == at

    def symbol_in(self, heading: Heading) -> str:
        """Its own part of a symbol such as `D×h×d`."""
        symbols = heading.symbol.split("×")
        if self.form in ("thread", "text"):
            return symbols[0]
        return symbols[self.piece] if len(symbols) == self.pieces else ""

    @cached_property
    def is_in_inches(self) -> bool:
        return bool(re.search(r"(?i)inch|英寸", self.heading.unit or self.printed.table.units_note))

    @cached_property
    def is_positive(self) -> bool:
        held = [figure for figure in self.figures if figure is not None]
        return sum(figure > 0 for figure in held) >= max(0.75 * len(held), 1)

    def times(self, scale: float) -> Figures:
        return tuple([figure * scale if figure else None for figure in self.figures])

    @property
    def millimetres(self) -> Figures:
        return self.times(
            factor("inch", "mm") if self.is_in_inches and self.form == "figure" else 1
        )

    @property
    def label(self) -> str:
        label = self.heading.label or f"column {self.at + 1}"
        piece = say("{label} (figure {number})", label=label, number=self.piece + 1)
        return label if self.pieces == 1 else piece


def strands_of(run: Sequence[Printed], rows: Sequence[int]) -> list[Strand]:
    """Every strand of a run of tables, at some rows of the first."""
    strands: list[Strand] = []
    for printed in run:
        row_of = {name: row for row, name in enumerate(printed.names)}
        own = rows if printed is run[0] else [row_of.get(run[0].names[row]) for row in rows]
        models = [1 if row is None else len(printed.models_in(row)) for row in own]
        for piece in printed.pieces:
            for at, heading in piece.headings.items():
                if not (piece.naming and at in piece.naming.columns) and printed.concerns(heading):
                    texts = ["" if row is None else piece.grid.body[row][at].text for row in own]
                    strands += _split(Strand(piece, at, heading, ()), texts, models)
    return strands


def _split(column: Strand, cells: list[str], models: list[int]) -> Iterator[Strand]:
    shares = [shared_out(cell, count) for cell, count in zip(cells, models, strict=True)]
    texts = [own[0] if own else plain(cell) for own, cell in zip(shares, cells, strict=True)]
    filled = tuple(text for text in texts if text and not is_dash(text) and text != "\\")
    enough = _LEAST_SHARE * max(len(filled), 1)
    yield replace(column, figures=(None,) * len(cells), form="text", texts=filled)
    threads = [text for text in filled if parse_thread(text)]
    if threads and len(threads) >= _SHARE_OF_THREADS * len(filled):
        is_fine = sum(bool(_FINE_THREAD.fullmatch(text)) for text in threads) >= len(threads) / 2
        sizes = tuple(float(t[1:]) if (t := parse_thread(text)) else None for text in texts)
        yield replace(column, figures=sizes, form="thread", is_fine_thread=is_fine)
        depths = [re.fullmatch(_THREAD_AND_DEPTH, text) for text in texts]
        if not is_fine and sum(map(bool, depths)) >= _LEAST_SHARE * len(threads):
            figures = tuple((found and parse_number(found[1])) or None for found in depths)
            yield replace(column, figures=figures, form="depth", piece=1, pieces=2)
        return
    rewrite = {p: new for p, new in _TRIMMINGS.items() if any(re.search(p, t) for t in texts)}
    units = Counter(filter(None, map(unit_after_figure, filled)))
    if len(units) == 1:
        ((spelled, unit),) = units
        rewrite[rf"(?<=[\d ]){re.escape(spelled)}$"] = ""
        column = replace(column, heading=column.heading.in_unit(unit))
    for pattern, replacement in rewrite.items():
        texts = [re.sub(pattern, replacement, text) for text in texts]
    decimal = column.printed.grid.decimal
    parsed = [[parse_number(piece, decimal) for piece in _TIMES.split(text)] for text in texts]
    counts = Counter(len(cell) for cell in parsed if None not in cell)
    column = replace(column, rewrite=rewrite, is_shared_out=any(shares))
    for count, times in counts.most_common(1):
        for piece in range(count if times >= enough else 0):
            figures = tuple(cell[piece] if len(cell) == count else None for cell in parsed)
            yield replace(column, figures=figures, piece=piece, pieces=count)
