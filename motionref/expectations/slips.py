"""Faults that put several right figures in wrong places: swapped cells and shifted rows."""

from collections.abc import Iterator
from itertools import combinations

from motionref.expectations.comparisons import Evidence
from motionref.expectations.evidence import Case
from motionref.expectations.geometry import SIZE_IN_NAME
from motionref.expectations.relations import Kind
from motionref.expectations.terms import label, quantity
from motionref.expectations.verdicts import Verdict, corrected, disputed
from motionref.expectations.weighing import broken, misfit
from motionref.parts.attributes import ATTRIBUTES
from motionref.parts.values import Status

_IN_THE_NAME = ("size", "shaft_diameter_mm", "bore_mm")
_ANOTHER_SIZE = 1.1
_CLEARLY = 1.0  # in broken checks


def swapped(evidence: Evidence, case: Case) -> list[Verdict]:
    """Two cells have changed places if an equation closes, and all else holds, once they return."""
    part, figures = case.part, case.figures
    charges = broken(evidence.checks(case, figures), figures)
    names = dict.fromkeys(name for check in charges for name in check.inputs)
    cells = [name for name in names if part.values[name].printed and part.number(name)]
    for one, other in combinations(cells, 2):
        if ATTRIBUTES[one].unit != ATTRIBUTES[other].unit:
            continue
        trial = {**figures, one: figures[other], other: figures[one]}
        closed = [
            c for c in charges if (c.exact or c.relation.kind is Kind.EQUAL) and c.holds(trial)
        ]
        left = broken(evidence.checks(case, trial), trial) if closed else []
        if closed and not any(one in check.inputs or other in check.inputs for check in left):
            why = (
                f"The cells for {label(one)} and {label(other)} have changed places. "
                f"{closed[0].complaint(figures)} Changed back, they agree."
            )
            return [corrected(part, n, trial[n], closed[0].rule, why) for n in (one, other)]
    return []


def shifted(evidence: Evidence, case: Case) -> Iterator[Verdict]:
    """A row that is sound for a neighbouring size, and not for its own, is in the wrong place."""
    for name in _IN_THE_NAME:
        named = _named(case, name)
        if not named or not (sizes := _other_sizes(case, name, named)):
            continue
        as_named = {**case.figures, name: named}
        checks = evidence.checks(case, as_named)
        if not any(name in check.inputs for check in broken(checks, as_named)):
            continue
        for size in sizes:
            trial = {**case.figures, name: size}
            # The rows around it may have slipped as well, so their single word does not count.
            firm = [c for c in evidence.checks(case, trial) if not c.contested or c.holds(trial)]
            if (
                not broken(firm, trial)
                and misfit(checks, as_named) > misfit(firm, trial) + _CLEARLY
            ):
                yield from _whole_row(case, name, named, size)
                return


def _named(case: Case, name: str) -> float | None:
    """What the model's name says, whether or not a cell disagrees."""
    held = case.part.values.get(name)
    readings = (held, *held.rivals) if held else ()
    figures = (r.value for r in readings if r.status == Status.DERIVED)
    own = next((f for f in figures if isinstance(f, int | float) and f > 0), None)
    return own or case.figures.get(name)


def _other_sizes(case: Case, name: str, named: float) -> list[float]:
    """Where the row has a cell for the size, only the size in that cell comes into question."""
    held = case.part.values[name]
    sizes = dict.fromkeys(_named(other, name) for other in case.neighbours)
    return [
        size
        for size in sizes
        if size
        and max(size / named, named / size) > _ANOTHER_SIZE
        and (held.value == size or not held.printed)
    ]


def _whole_row(case: Case, name: str, named: float, size: float) -> Iterator[Verdict]:
    why = (
        f"The figures of this row suit {label(name)} {quantity(name, size)}, not the "
        f"{quantity(name, named)} of its name: it seems to hold another model's data."
    )
    for attribute in case.figures:
        if case.part.values[attribute].printed:
            yield disputed(case.part, attribute, SIZE_IN_NAME, why)
