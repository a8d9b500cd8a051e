"""How well a set of figures fits its checks, and which one figure best explains a misfit."""

import math
import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from motionref.expectations.checks import Check
from motionref.expectations.evidence import Case, unconfirmed
from motionref.expectations.rules import RULES
from motionref.expectations.terms import Figures, plain
from motionref.parts.families import FAMILIES
from motionref.parts.part import Part
from motionref.parts.values import Status

# Misfit is counted in broken checks. A proportion that is only just kept adds a little, and a
# check that chance would hardly keep takes some away.
_STRAIN = 0.6
_FOR_AN_EQUATION = 1.0
_FOR_AN_ECHO = 0.6
_ALIBI = 1.5  # for a dimension that fits every other, when only a rating or a mass objects
_SECANT_STEPS = 6
_NAMED = ("shaft_diameter_mm", "bore_mm", "lead_mm", "length_mm")


class Suspect(NamedTuple):
    attributes: list[str]  # those that the one cell stands for
    gain: float  # the misfit that a change of this cell alone would take away
    suspicion: float  # the gain, less the trust that such a figure has to begin with
    expected: float  # the figure that fits best

    @property
    def name(self) -> str:
        return self.attributes[0]

    def touched(self, checks: Iterable[Check]) -> list[Check]:
        return [check for check in checks if any(n in check.inputs for n in self.attributes)]

    def changed(self, figures: Figures, to: float) -> Figures:
        return {**figures, **dict.fromkeys(self.attributes, to)}


def broken(checks: Iterable[Check], figures: Figures) -> list[Check]:
    """The gravest first."""
    failed = (check for check in checks if not check.holds(figures))
    return sorted(failed, key=lambda check: (not check.rule.impossible, RULES.index(check.rule)))


def misfit(checks: Iterable[Check], figures: Figures) -> float:
    return sum(_misfit(check, figures) for check in checks)


def _misfit(check: Check, figures: Figures) -> float:
    ratio = check.relation.ratio(figures)
    if not check.low <= ratio <= check.high:
        return 1 + min(math.log(max(ratio / check.high, check.low / ratio)), 1)
    if check.exact:
        return -_FOR_AN_EQUATION
    if check.wording:
        return -_FOR_AN_ECHO * check.vouches(figures)
    if check.witnesses:
        bound = check.high if ratio > check.theirs else check.low
        return _STRAIN * (math.log(ratio / check.theirs) / math.log(bound / check.theirs)) ** 2
    return 0


def suspects(case: Case, checks: Sequence[Check]) -> list[Suspect]:
    """The cells of the broken checks, the likeliest to be wrong first."""
    names = (name for check in broken(checks, case.figures) for name in check.inputs)
    cells = {cell[0]: cell for cell in map(case.same_cell, names)}
    found = [_weighed(case, checks, cell) for cell in cells.values()]
    return sorted(found, key=lambda suspect: -suspect.suspicion)


def _weighed(case: Case, checks: Sequence[Check], cell: list[str]) -> Suspect:
    figures = case.figures
    suspect = Suspect(cell, 0, 0, figures[cell[0]])
    touched = suspect.touched(checks)
    charges = broken(touched, figures)
    trials = {_solved(check, figures, suspect) for check in charges}
    trials |= {check.theirs for check in touched if check.compares_alike}
    least, expected = min(
        (misfit(touched, suspect.changed(figures, trial)), trial)
        for trial in trials | {suspect.expected}
    )
    gain = misfit(touched, figures) - least
    alibi = _is_dimension(cell[0]) and not any(all(map(_is_dimension, c.inputs)) for c in charges)
    return Suspect(cell, gain, gain - _trust(case.part, cell[0]) - _ALIBI * alibi, expected)


def _is_dimension(name: str) -> bool:
    return name.endswith(("_mm", "size", "thread", "turns", "_count"))


def _trust(part: Part, name: str) -> float:
    """Where the checks cannot tell, the figure that makers proofread least is the wrong one."""
    value = part.values[name]
    if value.status in (Status.DERIVED, Status.CORRECTED):
        return 3
    if unconfirmed(value):
        return -0.5
    if name in _NAMED and _in_name(part.model, plain(part.number(name) or 0)):
        return 1.5
    if FAMILIES[part.family].is_mounting(name):
        return 1
    if _is_dimension(name):
        return 0.8
    return 0.3 if name.endswith("_n") else 0


def _in_name(model: str, digits: str) -> bool:
    """At either end of a run of digits: `1605` holds 16 and 5."""
    return bool(re.search(rf"(?<![\d.])0*{re.escape(digits)}|{re.escape(digits)}(?![\d.])", model))


def _solved(check: Check, figures: Figures, suspect: Suspect) -> float:
    """The figure that brings the check to its aim. Most ratios are powers, so logs are straight."""

    def miss(log_figure: float) -> float:
        trial = suspect.changed(figures, math.exp(log_figure))
        return math.log(check.relation.ratio(trial)) - math.log(check.aim)

    before = math.log(figures[suspect.name])
    after = before + 0.01
    missed = miss(before)
    for _ in range(_SECANT_STEPS):
        misses = miss(after)
        if not math.isfinite(misses - missed) or abs(misses - missed) < 1e-12:
            break
        step = misses * (after - before) / (misses - missed)
        before, missed, after = after, misses, after - max(-5, min(step, 5))
    return float(f"{math.exp(after):.7g}")
