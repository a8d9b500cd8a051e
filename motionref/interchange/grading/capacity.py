"""Capacity: whether a candidate carries what the original did."""

from collections.abc import Sequence
from enum import StrEnum
from functools import cache
from operator import attrgetter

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
_RATINGS_OF = {
    name: [DYNAMIC, STATIC, COMMON_BASIS, *(one for one in OTHER_RATINGS if one in held.attributes)]
    for name, held in FAMILIES.items()
}
_VALUE = attrgetter("value")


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


class Ratio:
    """One rating of both parts, on one basis."""

    __slots__ = ("attribute", "candidate", "disputed", "original", "value")

    def __init__(self, attribute: str, original: float, candidate: float, disputed: bool) -> None:
        self.attribute, self.disputed = attribute, disputed
        self.original, self.candidate = original, candidate
        # To nine decimals, so that no rounding error crosses a limit.
        self.value = round(candidate / original * 1e9) / 1e9

    @property
    def low(self) -> bool:
        return self.value < LOW


class Ratings:
    """`by_basis`, where a catalog states none, has the dynamic ratio for each, 50 km first."""

    __slots__ = ("by_basis", "dynamic", "known", "others", "static")

    def __init__(
        self,
        dynamic: Ratio | None,
        static: Ratio | None,
        others: Sequence[Ratio],
        by_basis: Sequence[Ratio] = (),
    ) -> None:
        self.dynamic, self.static, self.others, self.by_basis = dynamic, static, others, by_basis
        self.known = tuple(filter(None, (dynamic, static, *others)))

    @property
    def limiting(self) -> Ratio | None:
        return min([r for r in self.known if not r.disputed], key=_VALUE, default=None)

    @property
    def each_basis(self) -> list[Ratings]:
        return [Ratings(ratio, self.static, self.others) for ratio in self.by_basis]

    @property
    def capacity(self) -> Capacity:
        """One rating that is known to be lower makes a downgrade, whatever the other is."""
        if self.by_basis and len(agreed := {one.capacity for one in self.each_basis}) == 1:
            return agreed.pop()
        graded = self._graded
        if graded and min(graded) < LOW:
            return Capacity.DOWNGRADE
        if len(graded) < 2:
            return Capacity.UNKNOWN
        return Capacity.UPGRADE if max(graded) > HIGH else Capacity.EQUAL

    @property
    def verdict(self) -> Verdict:
        if self.by_basis and len(agreed := {one.verdict for one in self.each_basis}) == 1:
            return agreed.pop()
        values = sorted([ratio.value for ratio in self.known if not ratio.disputed]) or [1]
        if values[0] < LOW:
            return Verdict.MIXED if values[-1] > HIGH else Verdict.WEAKER
        if len(self._graded) < 2:
            return Verdict.UNKNOWN
        return Verdict.STRONGER if values[-1] > HIGH else Verdict.EQUAL

    @property
    def _graded(self) -> list[float]:
        return [r.value for r in (self.dynamic, self.static) if r and not r.disputed]


class RatedLoads:
    """One part's ratings, each with whether it is disputed."""

    __slots__ = ("by_distance", "disputed", "figures", "rebased", "series")

    def __init__(self, part: Part) -> None:
        named = ((name, part.number(name)) for name in _RATINGS_OF[part.family])
        self.figures = {name: figure for name, figure in named if figure}
        self.disputed = tuple(name for name in self.figures if not part.values[name].trusted)
        self.by_distance = rated_by_distance(part)
        # A catalog that does not state its basis still uses one throughout a series.
        self.series = part.vendor, part.series
        self.rebased = _to_100_km(part.number("rating_basis_km"), part.text("rolling_element"))


@cache
def _to_100_km(stated: float | None, element: str | None) -> tuple[float, ...]:
    """The factor for each basis that the catalog leaves open."""
    return tuple(rebase(1, km, 100, element or "ball") for km in ([stated] if stated else BASES_KM))


def rated_by_distance(part: Part) -> bool:
    """Screws and bearings are all rated at a million revolutions; guides at 50 or 100 km."""
    return "rating_basis_km" in FAMILIES[part.family].attributes and not part.number("lead_mm")


def compare_ratings(ours: RatedLoads, theirs: RatedLoads) -> Ratings:
    """Of two parts of one family."""
    figures, disputed = theirs.figures, ours.disputed + theirs.disputed
    ratios = {
        name: Ratio(name, figure, figures[name], name in disputed)
        for name, figure in ours.figures.items()
        if name in figures
    }
    static, printed = ratios.pop(STATIC, None), ratios.pop(DYNAMIC, None)
    common, alike = ratios.pop(COMMON_BASIS, None), ours.series == theirs.series
    unstated = COMMON_BASIS not in ours.figures and COMMON_BASIS not in figures
    if not (ours.by_distance or theirs.by_distance) or (alike and unstated):
        common = printed
    for name in () if alike else ratios.keys() & _BY_DISTANCE:
        ratios[name], *open_bases = _rebased(ours, theirs, ratios[name])
        if open_bases:
            del ratios[name]
    if common or not printed:
        return Ratings(common, static, [*ratios.values()])
    by_basis = [printed] if alike else _rebased(ours, theirs, printed)
    return Ratings(None, static, [*ratios.values()], by_basis)


def _rebased(ours: RatedLoads, theirs: RatedLoads, printed: Ratio) -> list[Ratio]:
    """The ratio at 100 km, once for each pair of bases that the catalogs leave open."""
    return [
        Ratio(
            printed.attribute, printed.original * one, printed.candidate * other, printed.disputed
        )
        for one in ours.rebased
        for other in theirs.rebased
    ]
