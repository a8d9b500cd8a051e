"""Capacity: whether a candidate carries what the original did."""

from dataclasses import dataclass, replace
from enum import StrEnum
from itertools import product

from motionref.parts.families import FAMILIES
from motionref.parts.part import Part
from motionref.parts.ratings import rebase

LOW, HIGH = 0.95, 1.05
DYNAMIC, STATIC, COMMON_BASIS = "dynamic_load_n", "static_load_n", "dynamic_load_100km_n"

# Those of a guide's or spline's other ratings that hold for a distance, like its dynamic rating.
_BY_DISTANCE = (
    "dynamic_roll_moment_nm", "dynamic_pitch_moment_nm", "dynamic_torque_nm",
    "spline_dynamic_load_n",
)  # fmt: skip
OTHER_RATINGS = (
    "static_roll_moment_nm", "static_pitch_moment_nm", "static_yaw_moment_nm", "static_torque_nm",
    "paired_pitch_moment_nm", "paired_yaw_moment_nm", *_BY_DISTANCE,
    "spline_static_load_n", "screw_dynamic_load_n", "screw_static_load_n",
    "bearing_dynamic_load_n", "bearing_static_load_n", "spline_bearing_dynamic_load_n",
    "spline_bearing_static_load_n", "allowable_load_n", "rated_torque_nm",
)  # fmt: skip
BASES_KM = (50, 100)
_OTHERS_OF = {
    name: [rating for rating in OTHER_RATINGS if rating in family.attributes]
    for name, family in FAMILIES.items()
}


class Capacity(StrEnum):
    UPGRADE = "upgrade"
    EQUAL = "equal"
    UNKNOWN = "unknown"
    DOWNGRADE = "downgrade"


class Verdict(StrEnum):
    """Over every rating that both parts have undisputed. Best first."""

    STRONGER = "stronger"
    EQUAL = "equal"
    UNKNOWN = "unknown"
    MIXED = "mixed"
    WEAKER = "weaker"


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

    @property
    def high(self) -> bool:
        return self.value > HIGH


@dataclass(frozen=True, slots=True)
class Ratings:
    dynamic: Ratio | None
    static: Ratio | None
    others: tuple[Ratio, ...]
    # Where a catalog states no basis: the dynamic ratio for each that it could be, 50 km first.
    by_basis: tuple[Ratio, ...] = ()

    @property
    def known(self) -> tuple[Ratio, ...]:
        return tuple(ratio for ratio in (self.dynamic, self.static, *self.others) if ratio)

    @property
    def undisputed(self) -> list[Ratio]:
        return [ratio for ratio in self.known if not ratio.disputed]

    @property
    def limiting(self) -> Ratio | None:
        return min(self.undisputed, key=lambda ratio: ratio.value, default=None)

    @property
    def each_basis(self) -> list[Ratings]:
        return [Ratings(ratio, self.static, self.others) for ratio in self.by_basis]

    @property
    def capacity(self) -> Capacity:
        """One rating that is known to be lower makes a downgrade, whatever the other is."""
        if len(agreed := {one.capacity for one in self.each_basis}) == 1:
            return agreed.pop()
        graded = self._graded
        if any(ratio.low for ratio in graded):
            return Capacity.DOWNGRADE
        if len(graded) < 2:
            return Capacity.UNKNOWN
        return Capacity.UPGRADE if any(ratio.high for ratio in graded) else Capacity.EQUAL

    @property
    def verdict(self) -> Verdict:
        if len(agreed := {one.verdict for one in self.each_basis}) == 1:
            return agreed.pop()
        ratios = self.undisputed
        high = any(ratio.high for ratio in ratios)
        if any(ratio.low for ratio in ratios):
            return Verdict.MIXED if high else Verdict.WEAKER
        if len(self._graded) < 2:
            return Verdict.UNKNOWN
        return Verdict.STRONGER if high else Verdict.EQUAL

    @property
    def _graded(self) -> list[Ratio]:
        return [ratio for ratio in (self.dynamic, self.static) if ratio and not ratio.disputed]


def rated_by_distance(part: Part) -> bool:
    """Screws and bearings are all rated at a million revolutions; guides at 50 or 100 km."""
    return "rating_basis_km" in FAMILIES[part.family].attributes and not part.number("lead_mm")


def compare_ratings(original: Part, candidate: Part) -> Ratings:
    if original.family != candidate.family:
        return Ratings(None, None, ())
    dynamic = _ratio(original, candidate, _dynamic_attribute(original, candidate))
    others = []
    for name in _OTHERS_OF[original.family]:
        if ratio := _ratio(original, candidate, name):
            rebased = _rebased(original, candidate, ratio) if name in _BY_DISTANCE else [ratio]
            others += [] if rebased[1:] else rebased
    printed = None if dynamic else _ratio(original, candidate, DYNAMIC)
    by_basis = _rebased(original, candidate, printed) if printed else ()
    return Ratings(dynamic, _ratio(original, candidate, STATIC), tuple(others), tuple(by_basis))


def _rebased(original: Part, candidate: Part, printed: Ratio) -> list[Ratio]:
    """The ratio at 100 km, once for each pair of bases that the catalogs leave open."""
    if _share_a_basis(original, candidate):
        return [printed]

    def readings(part: Part, figure: float) -> list[float]:
        stated, element = part.number("rating_basis_km"), part.text("rolling_element") or "ball"
        return [rebase(figure, basis, 100, element) for basis in ([stated] if stated else BASES_KM)]

    pairs = product(readings(original, printed.original), readings(candidate, printed.candidate))
    return [replace(printed, original=ours, candidate=theirs) for ours, theirs in pairs]


def _share_a_basis(original: Part, candidate: Part) -> bool:
    """A catalog that does not state its basis still uses one throughout a series."""
    return (original.vendor, original.series) == (candidate.vendor, candidate.series)


def _dynamic_attribute(original: Part, candidate: Part) -> str:
    if not (rated_by_distance(original) or rated_by_distance(candidate)):
        return DYNAMIC

    unstated = not (original.number(COMMON_BASIS) or candidate.number(COMMON_BASIS))
    return DYNAMIC if unstated and _share_a_basis(original, candidate) else COMMON_BASIS


def _ratio(original: Part, candidate: Part, attribute: str) -> Ratio | None:
    if not ((ours := original.number(attribute)) and (theirs := candidate.number(attribute))):
        return None
    trusted = original.values[attribute].trusted and candidate.values[attribute].trusted
    return Ratio(attribute, ours, theirs, disputed=not trusted)
