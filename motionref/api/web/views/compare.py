"""Parts side by side, each graded against the first."""

from typing import TYPE_CHECKING

from starlette.responses import RedirectResponse, Response

from motionref.api.web.drawings.parts import overlay_of
from motionref.api.web.visit import Visit
from motionref.interchange.grading.capacity import DYNAMIC, rated_by_distance
from motionref.parts.attributes import ATTRIBUTES
from motionref.parts.errors import LimitError
from motionref.parts.part import Part
from motionref.questions.calculations import life_calculation
from motionref.questions.matching import compared
from motionref.questions.names import look_up
from motionref.sizing.worksheet import reference
from motionref.wording import say

if TYPE_CHECKING:
    from motionref.interchange.grading.side_by_side import ComparedRow, SideBySide

MAX_COMPARED = 6  # as many colours as can be told apart in an overlay


def show(visit: Visit) -> Response:
    parts = list({part.key: part for part in map(visit.part, visit.texts("part"))}.values())
    if len(parts) > MAX_COMPARED:
        raise LimitError(
            say("At most {most} parts can be compared on one page.", most=MAX_COMPARED)
        )
    references, resolution = [reference(part) for part in parts], None
    if added := visit.text("add"):
        exact = visit.holdings.find(*added.partition("/")[::2])
        resolution = look_up(visit.holdings, added)
        named = (exact,) if exact else resolution.parts
        if len(named) == 1:
            listed = list(dict.fromkeys([*references, reference(named[0])]))
            return RedirectResponse(visit.here(part=listed, add=None), 303)
    table = compared(visit.holdings, references) if parts else None
    return visit.render(
        "compare",
        parts=parts,
        resolution=resolution,
        table=table,
        overlay=overlay_of(parts),
        bars=[row for row in table.rows if _on_one_basis(table, row)] if table else [],
        longest=_longest,
        calculation=life_calculation(parts[0]) if parts else None,
        most=MAX_COMPARED,
    )


def _on_one_basis(table: SideBySide, row: ComparedRow) -> bool:
    """Bars of ratings that are for different distances, or unstated ones, would mislead."""
    if row.group != "rating" or ATTRIBUTES[row.attribute].unit == "km" or not _longest(row):
        return False
    if len({part.family for part in table.parts}) > 1:
        return False
    return row.attribute != DYNAMIC or len(set(map(_basis, table.parts))) == 1


def _basis(part: Part) -> object:
    if not rated_by_distance(part):
        return None
    return part.number("rating_basis_km") or (part.vendor, part.series)


def _longest(row: ComparedRow) -> float:
    held = (entry.held.value for entry in row.entries if entry.held)
    return max((value for value in held if isinstance(value, int | float)), default=0)
