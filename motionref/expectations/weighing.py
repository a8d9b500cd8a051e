"""How well a set of figures fits its checks, and which one figure best explains a misfit."""

import math
import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from motionref.expectations.checks import Check
from motionref.expectations.evidence import unconfirmed
from motionref.expectations.kinship import IN_STEP, PEERS
from motionref.expectations.terms import Figures, plain
from motionref.parts.families import FAMILIES
from motionref.parts.part import Part
from motionref.parts.values import Status

# Misfit is counted in broken checks. A check that is kept only just adds a little, and one that
# chance would hardly keep takes some away.
_STRAIN = 0.6
_FOR_AN_EQUATION = 1.0
_FOR_A_PEER = 0.6
_SECANT_STEPS = 6
_NAMED = ("shaft_diameter_mm", "bore_mm", "lead_mm", "length_mm")


class Suspect(NamedTuple):
    suspicion: float  # the misfit that a change of this figure alone would take away
    attribute: str
    expected: float  # the figure that fits best


def misfit(checks: Iterable[Check], figures: Figures) -> float:
    return sum(_misfit(check, figures) for check in checks)


def _misfit(check: Check, figures: Figures) -> float:
    ratio = check.relation.ratio(figures)
    if not check.low <= ratio <= check.high:
        excess = max(ratio / check.high, check.low / ratio)
        return 1 + min(math.log(excess), 1)
    if check.exact:
        return -_FOR_AN_EQUATION
    if check.rule is PEERS and ratio == check.theirs:
        return -_FOR_A_PEER
    if check.rule is IN_STEP:
        bound = check.high if ratio > check.theirs else check.low
        return _STRAIN * (math.log(ratio / check.theirs) / math.log(bound / check.theirs)) ** 2
    return 0


def suspects(part: Part, figures: Figures, checks: Sequence[Check]) -> list[Suspect]:
    """The figures of the broken checks, the likeliest to be wrong first."""
    broken = [check for check in checks if not check.holds(figures)]
    names = dict.fromkeys(name for check in broken for name in check.inputs)
    found = [suspect(part, figures, checks, name) for name in names]
    return sorted(found, key=lambda one: -one.suspicion)


def suspect(part: Part, figures: Figures, checks: Sequence[Check], name: str) -> Suspect:
    touched = [check for check in checks if name in check.inputs]
    broken = [check for check in touched if not check.holds(figures)]
    trials = {_solved(check, figures, name) for check in broken} | {figures[name]}
    least, expected = min((misfit(touched, {**figures, name: trial}), trial) for trial in trials)
    return Suspect(misfit(touched, figures) - least - _standing(part, name), name, expected)


def _standing(part: Part, name: str) -> float:
    """Where the checks cannot tell, the figure that makers proofread least is the wrong one."""
    value = part.values[name]
    if value.status in (Status.DERIVED, Status.CORRECTED):
        return 3
    if unconfirmed(value):
        return -0.5
    if name in _NAMED and in_name(part, value.value):
        return 1.5
    if FAMILIES[part.family].is_mounting(name):
        return 0.7
    if name.endswith("_mm"):
        return 0.5
    return 0.3 if name.endswith("_n") else 0


def in_name(part: Part, figure: object) -> bool:
    digits = re.escape(plain(figure)) if isinstance(figure, int | float) else None
    return bool(digits and re.search(rf"(?<![\d.])0*{digits}|{digits}(?![\d.])", part.model))


def _solved(check: Check, figures: Figures, name: str) -> float:
    """The figure that brings the check to its aim. Most ratios are powers, so logs are straight."""
    trial = dict(figures)

    def miss(log_figure: float) -> float:
        trial[name] = math.exp(log_figure)
        return math.log(check.relation.ratio(trial) / check.aim)

    before = math.log(figures[name])
    after = before + 0.01
    missed = miss(before)
    for _ in range(_SECANT_STEPS):
        misses = miss(after)
        if not math.isfinite(misses - missed) or abs(misses - missed) < 1e-12:
            break
        step = misses * (after - before) / (misses - missed)
        before, missed, after = after, misses, after - max(-5, min(step, 5))
    return float(f"{math.exp(after):.7g}")
