"""The header of a table that came through text, and lost its spans on the way."""

import re
from collections.abc import Iterator

from motionref.inference.glossary import Vocabulary
from motionref.parts.units import unit_named
from motionref.sources.recipes.grid import Grid, Rows, Slot

_FARTHEST_DRIFT = 3  # columns
_OPENED, _CLOSED = re.compile(r".*\(([^()]*)"), re.compile(r"([^()]*)\)\)?")


def has_spans(grid: Grid) -> bool:
    return any(slot.merged for row in grid.header + grid.body for slot in row)


def mended_header(grid: Grid, words: Vocabulary) -> Rows:
    """With labels that were cut joined again, and each spread over the empty cells to its right."""
    if any(slot.merged for row in grid.header for slot in row):
        return grid.header
    header = [_rejoined(row, words) for row in grid.header]
    for level, row in enumerate(header[:-1]):
        below = [any(lower[at].text for lower in header[level + 1 :]) for at in range(len(row))]
        for at in range(1, len(row)):
            starts_group = any(up[at].text and up[at] != up[at - 1] for up in header[:level])
            if not row[at].text and below[at] and below[at - 1] and not starts_group:
                row[at] = row[at - 1]
    return header


def drifted_headers(header: Rows) -> Iterator[Rows]:
    """A label over several columns may land beside them, while the symbols keep their places."""
    *upper, symbols = header
    for drift in (d for d in range(-_FARTHEST_DRIFT, _FARTHEST_DRIFT + 1) if d and upper):
        places = [min(max(at + drift, 0), len(symbols) - 1) for at in range(len(symbols))]
        yield [*([row[at] for at in places] for row in upper), symbols]


def _rejoined(row: list[Slot], words: Vocabulary) -> list[Slot]:
    row = list(row)
    for at in range(1, len(row)):
        if row[at - 1].text and (whole := _whole(row[at - 1].text, row[at].text, words)):
            row[at - 1] = row[at] = row[at - 1]._replace(text=whole)
    return row


def _whole(left: str, right: str, words: Vocabulary) -> str:
    """`(kg` and `g-mm)`: the letter that the cut went through may be read on both sides."""
    if (opened := _OPENED.fullmatch(left)) and (closed := _CLOSED.fullmatch(right)):
        one, other = opened[1], closed[1]
        spellings = (one + other, one[:-1] + other, one + other[1:])
        units = (s for s in spellings if unit_named(s) or unit_named(s.replace("kg", "kgf")))
        return f"{left[: opened.start(1)]}{next(units, '')})"
    is_cut_word = right and not (left[-1].isascii() or right[0].isascii())
    apart = words.meanings(left) | words.meanings(right)
    is_new = is_cut_word and words.meanings(left[-1] + right[0]) - apart - {"filler"}
    return left + right if is_new else ""
