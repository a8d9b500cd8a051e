"""The halves and pages of a document's tables that belong together."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import takewhile

from motionref.inference.glossary import Vocabulary
from motionref.inference.tables.naming import series_of, size_of
from motionref.inference.tables.printed import FARTHEST_SEQUEL, Printed
from motionref.inference.tables.titles import Titles
from motionref.inference.tables.views import views_of
from motionref.parts.documents import Table
from motionref.sources.cells import plain

_FEWEST_PAIRED = 5  # rows, where only their number shows that two tables are halves


def model_tables(tables: Sequence[Table], titles: Titles, words: Vocabulary) -> list[Printed]:
    """A table for each column that names models, with the nameless halves that follow it."""
    found: list[list[Printed]] = []
    last = None
    for table in (table for table in tables if len(table.rows) > 1):
        views = views_of(table, titles, words)
        if found and _goes_on(views[0], before := found[-1][0]):
            views = [replace(view, all_headings=before.all_headings) for view in views]
        if not (whole := _whole_of(views[0], found, last)):
            found += [views] if views[0].naming else []
        else:
            half = replace(views[0], naming=None)
            whole[:] = [replace(view, halves=(*view.halves, half)) for view in whole]
        last = table
    return [each for views in found for view in views for each in _by_series(view)]


def _by_series(printed: Printed) -> list[Printed]:
    """Where a cell names several series and some columns are headed by one, a view for each."""
    naming = printed.naming
    assert naming
    series = dict.fromkeys(map(series_of, naming.names))
    headed = {word for p in printed.pieces for h in p.headings.values() for word in h.capitals}
    if not (headed & series.keys() and any(len(set(map(series_of, r))) > 1 for r in naming.rows)):
        return [printed]
    of_each = (
        [tuple(n for n in row if series_of(n) == one) for row in naming.rows] for one in series
    )
    return [replace(printed, naming=replace(naming, rows=tuple(rows))) for rows in of_each]


def sequels(tables: Sequence[Printed]) -> Iterator[list[Printed]]:
    """Runs of tables that give different columns for the same models. The fullest comes first."""
    left = list(tables)
    while left:
        run = [left.pop(0)]
        for other in list(takewhile(run[0].is_shortly_before, left)):
            if all(_is_sequel(other, held) for held in run):
                run.append(other)
                left.remove(other)
        yield sorted(
            run, key=lambda p: (-len(p.naming.names if p.naming else ()), -len(p.headings))
        )


def _goes_on(printed: Printed, before: Printed) -> bool:
    """On the next page, without its header."""
    is_next = printed.table.index == before.table.index + 1 and not printed.grid.header
    return is_next and printed.all_headings.keys() == before.all_headings.keys()


def _whole_of(
    half: Printed, found: Sequence[list[Printed]], before: Table | None
) -> list[Printed] | None:
    """The table just before, or one on the facing page with only small tables between."""
    if half.naming and not half.lacks_title:
        return None
    wholes = []
    for views in found[-FARTHEST_SEQUEL:]:
        last = views[0].pieces[-1]
        is_next = last.table is before
        is_facing = half.page in (0, last.page + 1) and last.is_shortly_before(half)
        is_facing = is_facing and len(half.grid.body) >= _FEWEST_PAIRED
        if (is_next or is_facing) and _is_half(half, views[0]):
            wholes.append(views)
    # Two tables on one page have their halves on the next in the same order.
    return next((views for views in wholes if _repeats_labels(views[0], wholes[-1][0])), None) or (
        wholes[-1] if wholes else None
    )


def _is_half(half: Printed, first: Printed) -> bool:
    """Rows pair off by order alone, so it must be near, as long, and no table of its own."""
    return (
        len(half.grid.body) == len(first.grid.body)
        and half.page - first.pieces[-1].page <= 1
        and len(half.headings) >= 3
        and not first.transposed
        and not _leads_with_words(half)
        and not _repeats_labels(half, first)
        and (_repeats_sizes(half, first) or not _leads_with_names(half))
    )


def _leads_with_words(half: Printed) -> bool:
    """Its rows are about things of their own, such as kinds of tolerance."""
    cells = [plain(row[half.grid.live_columns[0]].text) for row in half.grid.body]
    return sum(bool(re.search(r"[^\W\d]{4}|[\u4e00-\u9fff]{2}", c)) for c in cells) > len(cells) / 2


def _leads_with_names(half: Printed) -> bool:
    return bool(next(iter(half.headings.values())).meanings & {"model", "size"})


def _repeats_sizes(half: Printed, first: Printed) -> bool:
    cells = (plain(row[half.grid.live_columns[0]].text) for row in half.grid.body)
    return all(
        size_of(cell) == size_of(name) for cell, name in zip(cells, first.names, strict=True)
    )


def _is_sequel(other: Printed, first: Printed) -> bool:
    ours, theirs = set(first.names) - {""}, set(other.names) - {""}
    shared = len(ours & theirs) >= 0.7 * max(len(ours), len(theirs))
    return shared and other.table is not first.table and not _repeats_labels(other, first)


def _repeats_labels(other: Printed, first: Printed) -> bool:
    return len(other.symbols & first.symbols) > 0.5 * len(other.symbols)
