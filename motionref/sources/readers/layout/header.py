"""The labels above a table's columns, level by level."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from motionref.parts.documents import Cell
from motionref.parts.values import Box
from motionref.sources.readers.layout.columns import Columns
from motionref.sources.readers.layout.shapes import (
    TOUCH,
    Layout,
    Phrase,
    distinct,
    joined,
    lines_of,
)
from motionref.sources.readers.spans import Placed


@dataclass
class _Label:
    phrase: Phrase
    columns: range
    top: float  # of its room
    bottom: float
    level: int = 0

    def shares_columns(self, other: _Label) -> bool:
        return self.columns.start < other.columns.stop and other.columns.start < self.columns.stop


def read_header(
    layout: Layout, area: Box, phrases: Sequence[Phrase], columns: Columns
) -> list[Placed]:
    found = _labels(layout, area, phrases, columns)
    labels = _stacked(sorted(found, key=lambda label: label.phrase.y))
    tops = distinct(label.top for label in labels)
    for at, label in enumerate(labels):
        above = [other.level + 1 for other in labels[:at] if other.shares_columns(label)]
        label.level = max([sum(top < label.top - TOUCH for top in tops), *above])
    depth = max((label.level + 1 for label in labels), default=0)
    placed = []
    for label in labels:
        below = [o.level for o in labels if o.level > label.level and o.shares_columns(label)]
        walled = [o.level for o in labels if o.level > label.level and o.top > label.bottom - TOUCH]
        rows = range(label.level, min([depth, *below, *walled]))
        cell = Cell(label.phrase.text, box=label.phrase.box, doubt=label.phrase.doubt)
        placed.append(Placed(cell, rows, label.columns))
    return placed


def _labels(
    layout: Layout, area: Box, phrases: Sequence[Phrase], columns: Columns
) -> Iterator[_Label]:
    rooms: dict[tuple[range, float, float], list[Phrase]] = defaultdict(list)
    for phrase in phrases:
        left, top, right, bottom = layout.room(phrase, area)
        rooms[columns.between(left, right), top, bottom].append(phrase)
    for (room, top, bottom), held in rooms.items():
        lines = lines_of(held)
        walled = len(room) < len(columns) and columns.all_ruled(room)
        if len(room) == 1 or (walled and _is_one_label(held, lines, room, columns)):
            yield _Label(joined(held), room, top, bottom)
            continue
        for line in lines:
            start = room.start
            for at, phrase in enumerate(line):
                own = columns.under(phrase, room)
                stop = columns.under(line[at + 1], room).start if line[at + 1 :] else room.stop
                free = range(min(start, own.start), max(stop, own.stop))
                beside = [p for p in held if abs(p.y - phrase.y) < 0.8 * p.size or p.y < phrase.y]
                free = _clear_of(beside, phrase, own, free, columns)
                level = [p for p in phrases if p not in held and abs(p.y - phrase.y) < p.size]
                free = _short_of(level, own, free, columns)
                own = _spread(layout, phrase, own, free, columns, held, bottom, area)
                yield _Label(phrase, own, top, bottom)
                start = own.stop


def _is_one_label(
    held: list[Phrase], lines: list[list[Phrase]], room: range, columns: Columns
) -> bool:
    """A merged cell's text, rather than labels whose dividing rules start lower down."""

    def spaced_out(line: list[Phrase]) -> bool:
        return all(len(p.text) == 1 and not p.text.isascii() for p in line)

    places = {columns.at(phrase.x) for phrase in held}
    return len(places) < len(room) or all(len(line) == 1 or spaced_out(line) for line in lines)


def _clear_of(
    others: list[Phrase], phrase: Phrase, own: range, free: range, columns: Columns
) -> range:
    """The free columns, less those where a neighbouring label has already begun."""
    taken = [under[0] for p in others if len(under := columns.under(p, range(len(columns)))) == 1]
    start = max([free.start, *(at + 1 for at in taken if at < own.start)])
    return range(start, min([free.stop, *(at for at in taken if at >= own.stop)]))


def _short_of(others: list[Phrase], own: range, free: range, columns: Columns) -> range:
    """The free columns, up to the next label that a rule beneath it has put in another room."""
    starts = [columns.under(phrase, range(len(columns))).start for phrase in others]
    return range(free.start, min([free.stop, *(at for at in starts if at >= own.stop)]))


def _spread(
    layout: Layout,
    phrase: Phrase,
    own: range,
    free: range,
    columns: Columns,
    neighbours: list[Phrase],
    floor: float,
    area: Box,
) -> range:
    """The columns that a label without side walls stands for."""
    for rule in layout.horizontal.between(floor - 0.1, floor + 0.1, phrase.x):
        if rule.length < 0.8 * (area[2] - area[0]) and floor < area[3] - TOUCH:
            underlined = [at for at in free if rule.covers(sum(columns.inked[at]) / 2)]
            own = range(min([own.start, *underlined]), max([own[-1], *underlined]) + 1)
            return own
    under = any(p.y > phrase.bottom and p.shares_width(phrase) for p in neighbours)
    if own == range(1) and not under and floor > area[3] - TOUCH:
        return own  # the models' label, on a line of its own
    sparse = len({columns.at(p.left) for p in neighbours}) <= len(columns) / 2
    if (
        not sparse
        and _is_over_one(phrase, columns)
        and not _heads_a_group(phrase, neighbours, columns)
    ):
        return own
    if abs(phrase.left - columns.inked[own[0]][0]) < 0.15 * phrase.size:
        return range(own.start, free.stop) if sparse else own
    centred = [
        range(first, last + 1)
        for first in range(free.start, own.start + 1)
        for last in range(own[-1], free.stop)
        if abs((columns.inked[first][0] + columns.inked[last][1]) / 2 - phrase.x)
        < 0.8 * phrase.size
    ]
    return max(centred, key=len, default=own)


def _is_over_one(phrase: Phrase, columns: Columns) -> bool:
    own = columns.under(phrase, range(len(columns)))
    left, right = columns.inked[own[0]]
    return len(own) == 1 and phrase.left < right and left < phrase.right


def _heads_a_group(phrase: Phrase, neighbours: list[Phrase], columns: Columns) -> bool:
    """Its line is one of group labels, and what stands under it is a label and not its unit."""
    line = [p for p in neighbours if abs(p.y - phrase.y) < 0.35 * p.size]
    under = [p for p in neighbours if p.y > phrase.bottom and p.shares_width(phrase)]
    return (
        len(line) <= len(columns) / 2
        and not all(_is_over_one(other, columns) for other in line)
        and any(p.text[0] not in "([（" and not p.text.islower() for p in under)
    )


def _stacked(labels: list[_Label]) -> list[_Label]:
    """Lines over the same columns, with no rule between them, are one label."""
    kept: list[_Label] = []
    for label in labels:
        last = next((other for other in reversed(kept) if other.shares_columns(label)), None)
        if last and last.columns == label.columns and label.phrase.y < last.bottom:
            last.phrase = joined([last.phrase, label.phrase])
        else:
            kept.append(label)
    return kept
