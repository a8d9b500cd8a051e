"""The ways to see one table as a list of models: by each column of names, by size, or turned."""

from dataclasses import replace
from functools import partial

from motionref.inference.glossary import Vocabulary
from motionref.inference.tables.header_rows import has_spans
from motionref.inference.tables.headings import read_headings, unit_after_figure
from motionref.inference.tables.naming import (
    Naming,
    find_namings,
    is_name,
    series_of,
    size_column,
)
from motionref.inference.tables.printed import Printed
from motionref.inference.tables.titles import Titles
from motionref.parts.documents import Table
from motionref.sources.cells import parse_number, plain
from motionref.sources.recipes.grid import Grid, Slot, make_grid
from motionref.sources.recipes.repairs.realigned_rows import RealignedRows

_DEEPEST_HEADER = 8
_DEEPEST_LABEL = 3  # columns: a group, a label and a symbol


def views_of(table: Table, titles: Titles, words: Vocabulary) -> list[Printed]:
    upright = _oriented(table, words, transposed=False)
    if views := _named(upright, titles):
        return views
    if sized := _of_sizes(upright, titles):
        return [sized]
    if any(
        sum(is_name(c.text) and len(series_of(plain(c.text))) > 1 for c in row.cells)
        >= max(len(row.cells) / 2, 2)
        for row in table.rows[:3]
    ) and (views := _named(_oriented(table, words, transposed=True), titles)):
        return views
    return [_data_sheet(upright, titles, words) or upright]


def _named(printed: Printed, titles: Titles) -> list[Printed]:
    namings = find_namings(
        printed.grid, printed.headings, partial(titles.series_near, printed.table)
    )
    return [replace(printed, naming=naming) for naming in namings]


def _of_sizes(printed: Printed, titles: Titles) -> Printed | None:
    if not (found := size_column(printed.grid, printed.headings)):
        return None
    at, sizes = found
    title = titles.of_sizes(printed.table, list(filter(None, sizes)))
    rows = tuple((size,) if size else () for size in sizes)
    return replace(printed, naming=Naming(at, rows, title=title))


def _data_sheet(upright: Printed, titles: Titles, words: Vocabulary) -> Printed | None:
    """One part's figures: in a row under their labels, or in a column beside them."""
    sheet, table = upright, upright.table
    if len(upright.grid.body) != 1:
        columns = make_grid(table, transposed=True, header_rows=0).body
        depth = max(
            range(len(columns)), key=lambda at: _figures(columns[at], with_units=True), default=0
        )
        if not 0 < depth <= _DEEPEST_LABEL or len(columns) > depth + 2:
            return None
        grid = make_grid(table, True, depth)
        sheet = Printed(grid, read_headings(grid, words), None, True, depth)
    if len(sheet.grid.body) != 1 or _figures(sheet.grid.body[0], with_units=True) < 2:
        return None
    if views := _named(sheet, titles):
        return views[0]
    title = titles.of_one_part(table)
    return replace(sheet, naming=Naming(None, (("",),), title=title)) if title else None


def _oriented(table: Table, words: Vocabulary, transposed: bool) -> Printed:
    grid, stated = make_grid(table, transposed), None
    rows = (grid.header + grid.body)[: _DEEPEST_HEADER + 1]
    depth = next((at for at, row in enumerate(rows) if _is_entry(row)), None)
    # A row that is as full of figures as the first entry is no header, whatever its name.
    passed = rows[len(grid.header) : depth]
    if (
        depth
        and depth != len(grid.header)
        and all(_figures(row) < 0.7 * _figures(rows[depth]) for row in passed)
    ):
        grid, stated = make_grid(table, transposed, depth), depth
    body = RealignedRows().apply(grid.body) if _may_have_slid(grid, transposed) else grid.body
    is_realigned, grid = body != grid.body, replace(grid, body=body)
    return Printed(grid, read_headings(grid, words), None, transposed, stated, (), is_realigned)


def _may_have_slid(grid: Grid, transposed: bool) -> bool:
    """Only text that has lost its spans does. On a page, figures keep their place."""
    return not (transposed or has_spans(grid) or grid.table.rows[0].page)


def _is_entry(row: list[Slot]) -> bool:
    return _figures(row) >= 2 and any(is_name(slot.text) for slot in row[:3])


def _figures(row: list[Slot], with_units: bool = False) -> int:
    return sum(
        any(parse_number(slot.text, mark) is not None for mark in ".,")
        or bool(with_units and unit_after_figure(plain(slot.text)))
        for slot in row
    )
