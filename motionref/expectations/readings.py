"""Choose between readings of one figure that disagree, and confirm those from OCR."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import product

from motionref.expectations.checks import Check
from motionref.expectations.comparisons import Evidence
from motionref.expectations.evidence import Case, unconfirmed
from motionref.expectations.kinship import PEERS
from motionref.expectations.physics import as_figure
from motionref.expectations.rules import READINGS, RULES
from motionref.expectations.terms import Figures, quantity, sentence
from motionref.expectations.verdicts import Verdict, corrected, finding
from motionref.expectations.weighing import misfit
from motionref.parts.findings import Severity
from motionref.parts.part import Part
from motionref.parts.values import Status, Value

_DECISIVE = 0.55  # in broken checks: how much better the chosen reading must fit
_FOR_THE_NAME = 1.5
_MOST_TRIALS = 64

Choice = Mapping[str, float]


def contested(part: Part) -> list[str]:
    return [name for name, v in part.values.items() if v.rivals and v.status == Status.DISPUTED]


def settle(evidence: Evidence, case: Case) -> Iterator[Verdict]:
    """Try the readings of a part together, since one wrong figure can hide another."""
    part = case.part
    readings = {name: held for name in contested(part) if (held := _readings(part, name))}
    while math.prod(map(len, readings.values())) > _MOST_TRIALS:
        readings.popitem()
    trials = []
    for chosen in product(*readings.values()):
        figures = {**case.figures, **dict(zip(readings, chosen, strict=True))}
        checks = evidence.checks(case, figures)
        named = sum(_by_name(readings[name][figures[name]]) for name in readings)
        trials.append((misfit(checks, figures) - _FOR_THE_NAME * named, figures, checks))
    trials.sort(key=lambda trial: trial[0])
    least, best, kept = trials[0]
    for name, held in readings.items():
        worse, other, broken = next(trial for trial in trials if trial[1][name] != best[name])
        objections = _ranked(name, [check for check in broken if not check.holds(other)])
        grounds = [check.complaint(other) for check in objections[:1]]
        grounds += [_support(check, best) for check in _vouching(name, kept, best)[:1]]
        if worse - least >= _DECISIVE and (grounds or _by_name(held[best[name]])):
            yield _settled(part, name, held[best[name]], grounds)


def _readings(part: Part, name: str) -> dict[float, list[Value]]:
    """Empty unless there are several figures to choose from."""
    held = part.values[name]
    readings: dict[float, list[Value]] = {}
    for reading in (held, *held.rivals):
        if (figure := as_figure(name, reading.value)) and figure > 0:
            readings.setdefault(figure, []).append(reading)
    return readings if len(readings) > 1 else {}


def _by_name(readings: Sequence[Value]) -> bool:
    return any(reading.status == Status.DERIVED for reading in readings)


def _settled(part: Part, name: str, winners: Sequence[Value], grounds: list[str]) -> Verdict:
    held, winner = part.values[name], winners[0]
    assert winner.value is not None
    if winner is not held:
        why = " ".join([sentence(_told(name, winner)), *grounds])
        return corrected(part, name, winner.value, READINGS, why)
    losers = [rival for rival in held.rivals if rival not in winners]
    note = " ".join([sentence(f"{_told(name, losers[0])}, which is wrong"), *grounds])
    # The other reading of a merged cell is reported once, with the part of its own row.
    right = f"The right figure is {quantity(name, winner.value)}."
    findings = tuple(
        finding(part, name, loser, READINGS, Severity.ERROR, " ".join([right, *grounds]))
        for loser in losers
        if loser.status != Status.MERGED
    )
    return Verdict(name, replace(held, status=Status.PRINTED, note=note), findings)


def _told(name: str, reading: Value) -> str:
    said = quantity(name, reading.value or "")
    if reading.status == Status.DERIVED:
        return f"the model's name gives {said}"
    place = "the same merged cell" if reading.status == Status.MERGED else "another table"
    return (
        f"{place} gives {said} on {reading.source}" if reading.source else f"{place} gives {said}"
    )


def unsettled(part: Part) -> Iterator[Verdict]:
    for name in contested(part):
        held = part.values[name]
        yield Verdict(
            name, held, (finding(part, name, held, READINGS, Severity.WARNING, held.note),)
        )


def confirm(evidence: Evidence, case: Case) -> Iterator[Verdict]:
    """A figure from OCR stands once it meets a check that any misread digit would have broken."""
    names = [name for name in case.figures if unconfirmed(case.part.values[name])]
    checks = evidence.checks(case, case.figures) if names else []
    for name in names:
        for check in _vouching(name, checks, case.figures)[:1]:
            note = f"Read by OCR, and confirmed. {_support(check, case.figures)}"
            yield Verdict(name, replace(case.part.values[name], status=Status.PRINTED, note=note))


def _vouching(name: str, checks: Sequence[Check], figures: Figures) -> list[Check]:
    return _ranked(
        name,
        [
            check
            for check in checks
            if (check.exact or check.rule is PEERS)
            and math.isclose(check.relation.ratio(figures), check.aim, rel_tol=1e-6)
        ],
    )


def _ranked(name: str, checks: Sequence[Check]) -> list[Check]:
    return sorted((c for c in checks if name in c.inputs), key=lambda c: RULES.index(c.rule))


def _support(check: Check, figures: Figures) -> str:
    if check.witnesses:
        return f"{quantity(check.inputs[0], check.theirs)} is also printed for {check.who()}."
    left, right = check.relation.left, check.relation.right
    return sentence(f"{left.describe(figures)} equals {right.describe(figures)}")
