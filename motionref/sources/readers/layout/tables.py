"""The tables of one page, each with the text around it."""

import re
from collections.abc import Sequence
from dataclasses import replace

from motionref.parts.documents import Cell, Row, Table
from motionref.parts.values import Box
from motionref.sources.readers.context import is_label, is_units_note, is_wording, table_in_context
from motionref.sources.readers.layout.body import read_body
from motionref.sources.readers.layout.columns import Columns, find_columns
from motionref.sources.readers.layout.data_sheets import find_data_sheets
from motionref.sources.readers.layout.header import read_header
from motionref.sources.readers.layout.regions import find_regions, reading_order
from motionref.sources.readers.layout.shapes import TOUCH, Layout, Phrase, lines_of, usual_size
from motionref.sources.readers.spans import CROWDED, Placed, lay_out
from motionref.sources.readers.texts import holds_figures, is_figure, is_name

_SAYS_SOMETHING = re.compile(r"[^\W_]|[●○◎•✓√▲△]")
_NOTE_LINES = 8
_FARTHEST_NOTE = 3  # ems below the table or the note before


def find_tables(layout: Layout, page: int) -> tuple[list[Table], list[str]]:
    """The tables in reading order, and the lines of text after the last of them."""
    grids = {
        region: grid
        for region, ruled in find_regions(layout).items()
        if _is_a_table(grid := _grid(layout, region), ruled)
    }
    outside = [phrase for phrase in layout.phrases if not any(map(phrase.within, grids))]
    if sheets := find_data_sheets(outside):
        grids = dict(sorted((grids | sheets).items(), key=lambda held: reading_order(held[0])))
    loose = [p for p in layout.phrases if is_wording(p.text) and not any(map(p.within, grids))]
    text = loose = [phrase for line in lines_of(loose) for phrase in line]
    tables = []
    for region, grid in grids.items():
        beside = [other for other in grids if other[0] > region[2] and other[1] < region[3]]
        limit = min((other[0] for other in beside if other[3] > region[1]), default=float("inf"))
        before = [p for p in text if p.y < region[1] + TOUCH and p.left < limit - TOUCH]
        text = [phrase for phrase in text if phrase not in before]
        rows = [Row(tuple(cells), page=page) for cells in grid]
        table = table_in_context("", 0, rows, [phrase.text for phrase in before])
        em = usual_size(layout.inside(region))
        page_title = _caption([phrase for phrase in loose if phrase.y < region[1]], em)
        caption = _caption(before, em) or table.caption or page_title
        tables.append(replace(table, caption=caption, notes=_notes(text, region)))
    return tables, [phrase.text for phrase in text]


def _grid(layout: Layout, region: Box) -> list[list[Cell]]:
    left, top, right, bottom = region
    phrases = layout.inside(region)
    divide = _end_of_header(layout, region, phrases)
    labels, values = [p for p in phrases if p.y < divide], [p for p in phrases if p.y >= divide]
    if not values:  # one row: perhaps a header, whose table is overleaf
        labels, values, divide = [], labels, top
    columns = find_columns(layout, region, labels, values)
    header = read_header(layout, (left, top, right, divide), labels, columns)
    depth = max((label.rows.stop for label in header), default=0)
    body = [
        Placed(cell, range(rows.start + depth, rows.stop + depth), span)
        for cell, rows, span in read_body(layout, (left, divide, right, bottom), values, columns)
    ]
    return _compact([*header, *body], _boxed_in(layout, region, columns, usual_size(values)))


def _end_of_header(layout: Layout, region: Box, phrases: list[Phrase]) -> float:
    left, top, right, _ = region
    lines = lines_of(phrases)
    counts = [sum(is_figure(phrase.text) for phrase in line) for line in lines]
    figures = [
        at
        for at, line in enumerate(lines)
        if holds_figures(phrase.text for phrase in line) and counts[at] >= 0.25 * max(counts)
    ]
    rules = [
        rule.at
        for rule in layout.horizontal.within(lines[0][0].y, lines[-1][0].y)
        if rule.overlap(left, right) > 0.8 * (right - left)
    ]
    if not figures:
        return rules[0] if rules else max(phrase.bottom for phrase in lines[0])
    first = figures[0]
    if above := [at for at in rules if at < lines[first][0].y]:
        between = [p for line in lines[:first] for p in line if p.y > above[-1]]
        words = [p for p in between if not is_figure(p.text) and not is_name(p.text)]
        if len(words) < max(counts) / 2 + 1:
            return above[-1]
    while (
        first
        and is_name(lines[first - 1][0].text)
        and all(is_figure(p.text) for p in lines[first - 1][1:])
    ):
        first -= 1
    if not first:
        return top
    return (max(p.y for p in lines[first - 1]) + min(p.y for p in lines[first])) / 2


def _boxed_in(layout: Layout, region: Box, columns: Columns, em: float) -> list[range]:
    """Columns with a rule on each side. These are real even if this page has nothing in them."""
    left, _, right, _ = region
    first, last = (bool(layout.vertical.within(x - TOUCH, x + TOUCH)) for x in (left, right))
    ruled, edges = [first, *columns.ruled[1:-1], last], columns.edges
    return [
        range(at, at + 1)
        for at in range(len(columns))
        if ruled[at] and ruled[at + 1] and edges[at + 1] - edges[at] > 1.3 * em
    ]


def _compact(placed: list[Placed], kept: list[range]) -> list[list[Cell]]:
    """Lay the cells out, less the rows and columns that hold nothing of their own."""
    rows, columns = _needed([p.rows for p in placed]), _needed([p.columns for p in placed] + kept)

    def among(span: range, kept: list[int]) -> range:
        return range(sum(at < span.start for at in kept), sum(at < span.stop for at in kept))

    renumbered = [Placed(p.cell, among(p.rows, rows), among(p.columns, columns)) for p in placed]
    return lay_out(renumbered, len(rows), len(columns))


def _needed(spans: list[range]) -> list[int]:
    kept: set[int] = set()
    for span in sorted(set(spans), key=lambda span: (len(span), span.start)):
        if kept.isdisjoint(span):
            kept.add(span.start)
    return sorted(kept)


def _is_a_table(grid: list[list[Cell]], ruled: bool) -> bool:
    """Not the labels of a drawing or a chart, which leave places empty and crowd into others."""
    shown = [[grid[c.origin[0]][c.origin[1]] if c.origin else c for c in row] for row in grid]
    used = sum(any(cell.text for cell in column) for column in zip(*grid, strict=True))
    texts = [cell for row in grid for cell in row if cell.text]
    filled = sum(bool(cell.text) for row in shown for cell in row)
    paired = sum(len({c for c in row if _SAYS_SOMETHING.search(c.text)}) > 1 for row in shown)
    share, crowded = (0.1, 0.3) if ruled else (0.4, 0.08)
    return (
        paired >= max(min(2, len(grid)), share * len(grid))
        and filled >= max(2, share * used * len(grid))
        and sum(cell.doubt == CROWDED for cell in texts) <= crowded * len(texts)
    )


def _caption(before: Sequence[Phrase], em: float) -> str:
    """The nearest title set clearly larger than the table, rather than a drawing's label."""
    titles = [
        phrase for phrase in before if is_label(phrase.text) and not is_units_note(phrase.text)
    ]
    largest = max((phrase.size for phrase in titles[-8:]), default=0)
    large = [p.text for p in titles if p.size > 1.15 * em and p.size > 0.7 * largest]
    return large[-1] if large else ""


def _notes(text: Sequence[Phrase], region: Box) -> tuple[str, ...]:
    notes, reached = [], region[3]
    for line in lines_of(
        p for p in text if p.y > region[3] and p.left < region[2] and region[0] < p.right
    ):
        if line[0].top - reached > _FARTHEST_NOTE * line[0].size:
            break
        notes.append(" ".join(phrase.text for phrase in line))
        reached = line[0].bottom
    return tuple(notes[:_NOTE_LINES])
