"""Capacity: whether a candidate carries what the original did."""

from dataclasses import dataclass
from enum import StrEnum

from motionref.parts.families import FAMILIES
from motionref.parts.part import Part

LOW, HIGH = 0.95, 1.05
DYNAMIC, STATIC, COMMON_BASIS = "dynamic_load_n", "static_load_n", "dynamic_load_100km_n"

# Reported beside the grade. All but the bearings' and screws' dynamic ratings, which are by
# revolutions, are independent of the rating basis.
OTHER_RATINGS = (
    "static_roll_moment_nm", "static_pitch_moment_nm", "static_yaw_moment_nm", "static_torque_nm",
    "spline_static_load_n", "screw_dynamic_load_n", "screw_static_load_n",
    "bearing_dynamic_load_n", "bearing_static_load_n", "spline_bearing_dynamic_load_n",
    "spline_bearing_static_load_n", "allowable_load_n", "rated_torque_nm",
)  # fmt: skip
_OTHERS_OF = {
    name: [rating for rating in OTHER_RATINGS if rating in family.attributes]
    for name, family in FAMILIES.items()
}


class Capacity(StrEnum):
    UPGRADE = "upgrade"
    EQUAL = "equal"
    UNKNOWN = "unknown"
    DOWNGRADE = "downgrade"


@dataclass(frozen=True, slots=True)
class Ratio:
    """One rating of both parts, on one basis."""

    attribute: str
    original: float
    candidate: float
    disputed: bool

    @property
    def value(self) -> float:
        return round(self.candidate / self.original, 9)

    @property
    def low(self) -> bool:
        return self.value < LOW


@dataclass(frozen=True, slots=True)
class Ratings:
    dynamic: Ratio | None
    static: Ratio | None
    others: tuple[Ratio, ...]

    @property
    def known(self) -> tuple[Ratio, ...]:
        return tuple(ratio for ratio in (self.dynamic, self.static, *self.others) if ratio)

    @property
    def capacity(self) -> Capacity:
        """One rating that is known to be lower makes a downgrade, whatever the other is."""
        graded = [ratio for ratio in (self.dynamic, self.static) if ratio]
        if any(ratio.low for ratio in graded):
            return Capacity.DOWNGRADE
        if len(graded) < 2:
            return Capacity.UNKNOWN
        return Capacity.UPGRADE if any(ratio.value > HIGH for ratio in graded) else Capacity.EQUAL


def rated_by_distance(part: Part) -> bool:
    """Screws and bearings are all rated at a million revolutions; guides at 50 or 100 km."""
    return "rating_basis_km" in FAMILIES[part.family].attributes and not part.number("lead_mm")


def compare_ratings(original: Part, candidate: Part) -> Ratings:
    if original.family != candidate.family:
        return Ratings(None, None, ())
    others = (_ratio(original, candidate, name) for name in _OTHERS_OF[original.family])
    return Ratings(
        _ratio(original, candidate, _dynamic_attribute(original, candidate)),
        _ratio(original, candidate, STATIC),
        tuple(ratio for ratio in others if ratio),
    )


def _dynamic_attribute(original: Part, candidate: Part) -> str:
    if not (rated_by_distance(original) or rated_by_distance(candidate)):
        return DYNAMIC
    # A catalog that does not state its basis still uses one basis throughout a series.
    unstated = not (original.number(COMMON_BASIS) or candidate.number(COMMON_BASIS))
    siblings = (original.vendor, original.series) == (candidate.vendor, candidate.series)
    return DYNAMIC if unstated and siblings else COMMON_BASIS


def _ratio(original: Part, candidate: Part, attribute: str) -> Ratio | None:
    ours, theirs = original.number(attribute), candidate.number(attribute)
    if not (ours and theirs):
        return None
    trusted = original.values[attribute].trusted and candidate.values[attribute].trusted
    return Ratio(attribute, ours, theirs, disputed=not trusted)
