"""Cells of several figures, such as `M5x8` or `9.5×8.5×6`, each of which can be mapped."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import Any

from motionref.parts.errors import InputError
from motionref.questions.reviews import MOST_FIGURES, ReviewChoice, ReviewedFigure, Separator
from motionref.sources.cells import plain
from motionref.sources.recipes.columns import UNUSED_PIECE, Column
from motionref.wording import say

_SEPARATORS: dict[Separator, str] = {"x": "[×xX]", "/": "/", "~": "~"}
_BLIND_THREAD = r"^(M[\d.]+)(?: ?{} ?([\d.]+))?$"  # a through hole in the same column has no depth


def figures_of(
    column: Column, cells: Sequence[str], samples: int
) -> tuple[tuple[ReviewedFigure, ...], Separator]:
    """As the recipe splits the cells, or else as most of those with several figures could be."""
    splits = [
        (between, pieces)
        for between, mark in _SEPARATORS.items()
        for pieces in (re.split(f" ?{mark} ?", plain(cell)) for cell in cells)
        if 1 < len(pieces) <= MOST_FIGURES and all(re.search(r"\d", piece) for piece in pieces)
    ]
    ways = Counter((between, len(pieces)) for between, pieces in splits).most_common(1)
    between, count = ways[0][0] if ways else ("x", 0)
    targets = _targets(column) or [UNUSED_PIECE] * count
    rows = [pieces for way, pieces in splits if (way, len(pieces)) == (between, len(targets))]
    return tuple(
        ReviewedFigure(
            tuple(dict.fromkeys(row[at] for row in rows))[:samples],
            "" if target == UNUSED_PIECE else target,
        )
        for at, target in enumerate(targets)
    ), between


def with_figure(column: Column, choice: ReviewChoice) -> dict[str, Any]:
    """The column's entry, with the attribute for one of its figures."""
    others = without(column, choice.attribute)
    entry = others.model_dump(exclude_defaults=True) if _targets(others) else {}
    targets = _targets(others) or [UNUSED_PIECE] * choice.figures
    if choice.figure is None or choice.figure >= len(targets):
        raise InputError(say("The recipe has no such table or column."))
    targets[choice.figure], mark = choice.attribute or UNUSED_PIECE, _SEPARATORS[choice.between]
    if set(targets) == {UNUSED_PIECE}:
        return {}
    if targets[0] == "block_thread" and len(targets) == 2:
        entry.setdefault("pattern", _BLIND_THREAD.format(mark))
    elif choice.between == "/":
        entry.setdefault("pattern", f"^{' ?/ ?'.join(['([^/]+?)'] * len(targets))}$")
    is_range = others.joiner == "~" or choice.between == "~"
    return entry | {"to": (" ~ " if is_range else " x ").join(targets)}


def without(column: Column, attribute: str) -> Column:
    """Its other figures keep their attributes."""
    if attribute not in column.attributes:
        return column
    if set(column.attributes) == {attribute}:
        return Column(label=column.label)
    targets = [UNUSED_PIECE if name == attribute else name for name in _targets(column)]
    to = f" {column.joiner} ".join(targets or [n for n in column.attributes if n != attribute])
    return Column(**column.model_dump(exclude_defaults=True) | {"to": to})


def _targets(column: Column) -> list[str]:
    """Empty unless the recipe splits its cells."""
    return [] if column.joiner == "&" else [*column.targets]
