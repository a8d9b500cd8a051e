"""What weighs for and against an assignment: the rules, and how columns bear on each other.

The rules say what is possible, and known parts what is usual. What stands here only chooses
between columns: sums that close, figures that repeat, and lengths that no standard fixes.
"""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from operator import itemgetter
from statistics import median
from typing import Protocol

from motionref.expectations.rules.registry import RULES
from motionref.expectations.rules.relations import Relation, band
from motionref.expectations.rules.terms import A, Term
from motionref.inference.glossary import Kind
from motionref.inference.tables.strands import Figures

_MOSTLY = 0.8  # a misprint or two must not decide
_HALF = 0.6


class Test(Protocol):
    @property
    def inputs(self) -> tuple[str, ...]: ...

    def points(self, columns: Sequence[Figures]) -> float: ...


@dataclass(frozen=True, eq=False)
class Proportion:
    relation: Relation
    kept: float  # points when the rows keep it
    broken: float

    @property
    def inputs(self) -> tuple[str, ...]:
        return self.relation.inputs

    def points(self, columns: Sequence[Figures]) -> float:
        relation = self.relation
        rows = [row for row in zip(*columns, strict=True) if None not in row]
        ratios = [relation.ratio(dict(zip(self.inputs, row, strict=True))) for row in rows]
        if not ratios:
            return 0
        share = sum(relation.low <= ratio <= relation.high for ratio in ratios) / len(ratios)
        if share >= _MOSTLY:
            return self.kept
        return max(self.broken / 2, -1) if share >= _HALF else self.broken


@dataclass(frozen=True, eq=False)
class Follows:
    """Rows that agree in the other inputs agree in the first."""

    inputs: tuple[str, ...]

    def points(self, columns: Sequence[Figures]) -> float:
        seen = defaultdict(list)
        for first, *others in (row for row in zip(*columns, strict=True) if None not in row):
            seen[tuple(others)].append(first)
        alike = [len(set(figures)) == 1 for figures in seen.values() if len(figures) > 1]
        return -3 if alike and sum(alike) < _HALF * len(alike) else 0


@dataclass(frozen=True, eq=False)
class Arm:
    """Among the blocks of one rail, the roll arm stays the same; the others grow with length."""

    moment: str
    steady: float
    growing: float

    @property
    def inputs(self) -> tuple[str, ...]:
        return self.moment, "static_load_n", "rail_width_mm"

    def points(self, columns: Sequence[Figures]) -> float:
        arms: dict[float, dict[float, float]] = defaultdict(dict)
        for moment, load, rail in zip(*columns, strict=True):
            if moment and load and rail:
                arms[rail][load] = moment / load
        spreads = [
            max(a.values()) / min(a.values()) for a in arms.values() if max(a) > 1.2 * min(a)
        ]
        if not spreads:
            return 0
        return self.steady if median(spreads) < 1.05 else self.growing * (median(spreads) > 1.2)


def _usual(
    families: str,
    left: Term,
    right: Term,
    low: float,
    high: float,
    kept: float = 0,
    broken: float = -2.5,
) -> tuple[str, Test]:
    return families, Proportion(band(left, right, low, high), kept, broken)


def _helper(name: str) -> Term:
    return Term((name,), itemgetter(name), (name,))


_GUIDE, _RAILS = "profile_guide", "profile_guide rail"
_FLANGED = "ball_screw rotary_unit ball_spline linear_bushing support_unit"
_HOUSED = "linear_bushing support_unit shaft_support"
_ACROSS, _ALONG = A.hole_spacing_across_mm, A.hole_spacing_along_mm
_ROLL, _PITCH, _YAW = A.static_roll_moment_nm, A.static_pitch_moment_nm, A.static_yaw_moment_nm
_MIDWAY = (A.outer_diameter_mm + A.flange_diameter_mm) / 2
_NEVER = -math.inf

_USUAL: tuple[tuple[str, Test], ...] = (
    _usual(_GUIDE, A.rail_width_mm + 2 * A.side_offset_mm, A.width_mm, 0.994, 1.006, 3),
    _usual(_GUIDE, A.width_mm - 2 * A.side_offset_mm, A.size, 0.9, 1.01, 2, -1),
    _usual(_GUIDE, _ACROSS + 2 * _helper("edge_mm"), A.width_mm, 0.994, 1.006, 1.5, _NEVER),
    _usual(_RAILS, A.rail_width_mm, A.size, 0.9, 1.05, 2, 0),
    _usual(_GUIDE, _ALONG, A.length_mm, 0.22, 0.64, 0.5),
    _usual(_GUIDE, A.body_length_mm, A.length_mm, 0.52, 0.86),
    _usual(_RAILS, A.rail_hole_mm, A.rail_bolt, 1.05, 1.35, 0.5, _NEVER),
    _usual(_RAILS, A.rail_counterbore_mm, A.rail_hole_mm, 1.35, 1.9, 0.5),
    _usual(_GUIDE, _YAW, _PITCH, 0.999, 1.001, 3, 0),
    _usual(_GUIDE, _ROLL, _PITCH, 0.999, 1.001, -5, 0),
    _usual(_GUIDE, _ROLL, _YAW, 0.999, 1.001, -5, 0),
    (_GUIDE, Arm("static_roll_moment_nm", steady=1.5, growing=-5)),
    (_GUIDE, Arm("static_pitch_moment_nm", steady=-5, growing=0)),
    (_GUIDE, Arm("static_yaw_moment_nm", steady=-5, growing=0)),
    _usual(_GUIDE, A.paired_pitch_moment_nm, _PITCH, 3.5, 9, 1.5, 0),
    _usual(_GUIDE, A.paired_yaw_moment_nm, _YAW, 3.5, 9, 1.5, 0),
    _usual(_GUIDE, _YAW, _PITCH, 0.72, 1.25),
    _usual(_GUIDE, A.dynamic_load_n, A.dynamic_load_100km_n, 1.2, 1.3, 2, _NEVER),
    _usual(_GUIDE, A.rail_mass_kg_per_m, A.mass_kg, 1.05, 60, 0, _NEVER),
    (_GUIDE, Follows(("hole_spacing_across_mm", "width_mm", "height_mm"))),
    (_GUIDE, Follows(("width_mm", "height_mm", "size"))),
    _usual(_FLANGED, A.bolt_circle_mm, _MIDWAY, 0.96, 1.07, 2),
    _usual(_FLANGED, A.bolt_circle_mm, _MIDWAY, 0.99, 1.015, 2, 0),
    _usual(_FLANGED, A.flange_diameter_mm - A.bolt_circle_mm, A.bolt_hole_mm, 1.4, 2.9, 0.5),
    _usual("ball_screw", A.static_load_n, A.shaft_diameter_mm**2, 6, 330, 0, _NEVER),
    _usual("ball_screw", A.dynamic_load_n, A.shaft_diameter_mm**2, 4, 130, 0, _NEVER),
    _usual(_HOUSED, 2 * _helper("half_width_mm"), A.width_mm, 0.995, 1.005, 2.5, _NEVER),
    _usual("linear_bushing support_unit", A.center_height_mm, A.height_mm, 0.48, 0.62, 1.5),
    _usual("shaft_support", A.center_height_mm, A.height_mm, 0.55, 0.65, 2),
    _usual("shaft_support", A.height_mm, A.width_mm, 0.75, 1.02, 1),
    _usual("shaft_support", A.length_mm, A.width_mm, 0.27, 0.38, 1.5),
    _usual("crossed_roller_guide", A.width_mm, A.height_mm, 1.9, 2.2, 3, _NEVER),
    _usual("crossed_roller_guide", A.height_mm, A.size, 2.4, 4.1, 2),
    _usual("crossed_roller_guide", A.rail_width_mm, A.width_mm, 0.44, 0.5, 1, _NEVER),
    _usual("crossed_roller_guide", A.roller_pitch_mm, A.roller_diameter_mm, 1.4, 2.1, 1, _NEVER),
    _usual("slide_table crossed_roller_guide", A.length_mm, A.roller_count, 2.5, 60, 0, _NEVER),
)


def tests_for(kind: Kind) -> list[Test]:
    return rules_for(kind) + [test for families, test in _USUAL if kind.family in families.split()]


def rules_for(kind: Kind) -> list[Test]:
    texts = kind.assume | kind.set
    return [
        Proportion(relation, 0, _NEVER)
        for rule in RULES
        for relation in rule.relations
        if kind.family in relation.families
        and all(texts.get(name) in choices for name, choices in relation.where.items())
    ]
