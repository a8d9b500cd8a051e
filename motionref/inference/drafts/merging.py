"""In a table that has lost its spans, the columns that hold one figure for all rows of a size."""

import re
from collections.abc import Sequence
from itertools import groupby
from operator import itemgetter

from motionref.inference.drafts.writing import YamlValue
from motionref.inference.mapping.settling import Mapped
from motionref.inference.tables.naming import SCREW_DIGITS, size_of
from motionref.inference.tables.printed import Printed
from motionref.parts.attributes import ATTRIBUTES
from motionref.sources.cells import is_dash, plain

_OF_EACH_MODEL = (
    "length_mm",
    "body_length_mm",
    "stroke_mm",
    "roller_count",
    "lead_mm",
    "cage_length_mm",
)
_MOSTLY = 0.6
_GARBLED = 0.03  # the share of cells without a digit at which OCR is not to be trusted


def merged_columns(
    named: Printed, piece: Printed, mapped: Mapped, by_diameter: bool
) -> list[YamlValue]:
    """Printed once for the size; or read by OCR once for each row, not always alike."""
    if named.title or any(slot.merged for row in piece.grid.body for slot in row):
        return []
    sizes = enumerate(map(_diameter_of if by_diameter else size_of, named.names))
    groups = [[row for row, _ in rows] for size, rows in groupby(sizes, itemgetter(1)) if size]
    columns = {
        name: [[plain(piece.grid.body[row][strand.at].text) for row in rows] for rows in groups]
        for name, reading in mapped.readings.items()
        if (strand := reading.strand) and strand.printed is piece and _may_be_shared(name)
    }
    texts = [text for cells in columns.values() for group in cells for text in group if text]
    garbled = sum(not is_dash(text) and not re.search(r"\d", text) for text in texts)
    is_garbled = piece.page == 0 and garbled > max(_GARBLED * len(texts), 1)
    shared = [name for name, cells in columns.items() if _holds_one(cells, is_garbled)]
    by = ["diameter" if by_diameter else "size"]
    entry: dict[str, YamlValue] = {"by": by, "columns": shared}
    return [entry | ({"read_per_row": True} if is_garbled else {})] if shared else []


def _holds_one(groups: Sequence[Sequence[str]], is_garbled: bool) -> bool:
    filled = [list(filter(None, texts)) for texts in groups if len(texts) > 1]
    single = sum(len(set(texts) if is_garbled else texts) == 1 for texts in filled)
    return single >= max((0.4 if is_garbled else _MOSTLY) * len(filled), 1)


def _may_be_shared(attribute: str) -> bool:
    """Ratings and masses never are, but for the rating of one roller."""
    is_measure = ATTRIBUTES[attribute].unit in ("mm", "kg/m", "") or attribute.startswith("roller")
    return is_measure and attribute not in _OF_EACH_MODEL


def _diameter_of(name: str) -> float | None:
    digits = re.match(rf"\D*{SCREW_DIGITS}", name)
    return float(digits["diameter"]) if digits else None
