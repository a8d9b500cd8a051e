"""Any parts in columns, each compared with the first."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from motionref.interchange.grading import capacity
from motionref.interchange.grading.comparison import Comparison, compare
from motionref.interchange.grading.differences import differs
from motionref.interchange.grading.mounting import required
from motionref.interchange.grading.profile import OUTLINE
from motionref.interchange.grading.wording import marked
from motionref.parts.attributes import ATTRIBUTES, AttributeGroup
from motionref.parts.errors import InputError, LimitError
from motionref.parts.families import FAMILIES
from motionref.parts.part import Part
from motionref.parts.values import Value
from motionref.wording import Language, say, translate

MAX_PARTS = 50


@dataclass(frozen=True, slots=True)
class ComparedValue:
    """One part's figure for one attribute. `held` is None when the catalog has none."""

    held: Value | None
    differs: bool  # from the first part's
    ratio: float | None = None  # of a rating, to the first part's

    @property
    def disputed(self) -> bool:
        return self.held is not None and self.held.value is not None and not self.held.trusted

    @property
    def message(self) -> str:
        return marked(self.held)

    def as_json(self, language: Language = "en") -> dict[str, Any]:
        return {
            "value": self.held.value if self.held else None,
            "status": self.held.status.value if self.held else None,
            "text": translate(self.message, language),
            "differs": self.differs,
            "ratio": self.ratio and round(self.ratio, 3),
        }


@dataclass(frozen=True, slots=True)
class ComparedRow:
    attribute: str
    group: AttributeGroup
    entries: tuple[ComparedValue, ...]

    def as_json(self, language: Language = "en") -> dict[str, Any]:
        return {
            "attribute": self.attribute,
            "label": translate(ATTRIBUTES[self.attribute].label, language),
            "unit": ATTRIBUTES[self.attribute].unit,
            "group": self.group,
            "entries": [entry.as_json(language) for entry in self.entries],
        }


@dataclass(frozen=True, slots=True)
class SideBySide:
    parts: tuple[Part, ...]
    comparisons: tuple[Comparison, ...]  # of each part after the first
    rows: tuple[ComparedRow, ...]

    def as_json(self, language: Language = "en") -> dict[str, Any]:
        return {
            "parts": [{"vendor": part.vendor, "model": part.model} for part in self.parts],
            "comparisons": [comparison.as_json(language) for comparison in self.comparisons],
            "rows": [row.as_json(language) for row in self.rows],
        }


def side_by_side(parts: Sequence[Part]) -> SideBySide:
    if not parts:
        raise InputError(say("Name at least one part to compare."))
    if len(parts) > MAX_PARTS:
        raise LimitError(
            say("At most {max_parts} parts can be compared at once.", max_parts=MAX_PARTS)
        )
    comparisons = tuple(compare(parts[0], other) for other in parts[1:])
    rows = tuple(
        ComparedRow(
            name,
            group,
            (
                ComparedValue(parts[0].values.get(name), False),
                *(_entry(c, name) for c in comparisons),
            ),
        )
        for name, group in _attributes(parts).items()
    )
    return SideBySide(tuple(parts), comparisons, rows)


def _attributes(parts: Sequence[Part]) -> dict[str, AttributeGroup]:
    """A mounting dimension has a row even when no part has it, so that the gap shows."""
    families = [FAMILIES[part.family] for part in parts]
    given = {n for part in parts for n, held in part.values.items() if held.value is not None}
    groups: dict[str, AttributeGroup] = {}
    for part, family in zip(parts, families, strict=True):
        groups |= dict.fromkeys(required(family, part.text("form")), "mounting")
    # Printed dynamic ratings are set among the ratings only where no common basis can be.
    rebased = all(part.number(capacity.COMMON_BASIS) for part in parts)
    dynamic = [capacity.COMMON_BASIS] if rebased else [capacity.DYNAMIC, "rating_basis_km"]
    later: dict[AttributeGroup, Sequence[str]] = {
        "mounting": [name for family in families for name in family.mounting_where_known],
        "outline": OUTLINE,
        "rating": (*dynamic, capacity.STATIC, *capacity.OTHER_RATINGS),
        "other": [name for family in families for name in family.attributes],
    }
    for group, names in later.items():
        groups |= {name: group for name in names if name in given and name not in groups}
    return groups


def _entry(comparison: Comparison, attribute: str) -> ComparedValue:
    original, candidate = comparison.original, comparison.candidate
    ratios = (ratio for ratio in comparison.ratings.known if ratio.attribute == attribute)
    return ComparedValue(
        candidate.values.get(attribute),
        attribute in comparison.check.differing or differs(original, candidate, attribute),
        next((ratio.value for ratio in ratios), None),
    )
