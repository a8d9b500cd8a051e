"""From broken checks to the one value that is wrong, and what to do with it."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations

from motionref.expectations.checks import Check
from motionref.expectations.comparisons import Evidence
from motionref.expectations.evidence import Case
from motionref.expectations.kinship import SHARED
from motionref.expectations.rules import RULES
from motionref.expectations.terms import Figures, label, quantity, rough
from motionref.expectations.verdicts import Verdict, corrected, disputed, withheld
from motionref.expectations.weighing import Suspect, misfit, suspects
from motionref.parts.attributes import ATTRIBUTES
from motionref.parts.part import Part
from motionref.parts.values import Status

_TIE = 0.15  # suspects this close, in broken checks, cannot be told apart
_QUORUM = 3  # cells that agree on a shared figure, enough to correct a lone other


def swapped(evidence: Evidence, case: Case) -> list[Verdict]:
    """Two cells have changed places if an equation closes, and all else holds, once they return."""
    part, figures = case.part, case.figures
    checks = evidence.checks(case, figures)
    broken = _broken(checks, figures)
    names = dict.fromkeys(name for check in broken for name in check.inputs)
    cells = [name for name in names if part.values[name].printed and part.number(name)]
    for one, other in combinations(cells, 2):
        trial = {**figures, one: figures[other], other: figures[one]}
        closed = [check for check in broken if check.exact and check.holds(trial)]
        if closed and ATTRIBUTES[one].unit == ATTRIBUTES[other].unit:
            left = _broken(evidence.checks(case, trial), trial)
            if not any(one in check.inputs or other in check.inputs for check in left):
                why = (
                    f"The cells for {label(one)} and {label(other)} have changed places. "
                    f"As printed: {closed[0].complaint(figures)} Changed back, they agree."
                )
                return [corrected(part, n, trial[n], closed[0].rule, why) for n in (one, other)]
    return []


def accuse(evidence: Evidence, case: Case) -> tuple[float, list[Verdict]]:
    """The verdict on the likeliest wrong value, or on several when the checks cannot tell."""
    part, figures = case.part, case.figures
    checks = evidence.checks(case, figures)
    ranked = suspects(part, figures, checks)
    if not ranked:
        return 0, []
    first, broken = ranked[0], _broken(checks, figures)
    charges = [check for check in broken if first.attribute in check.inputs]
    partners = {name for check in charges for name in check.inputs}
    tied = [s for s in ranked if s.attribute in partners and first.suspicion - s.suspicion < _TIE]
    if len(tied) > 1:
        return first.suspicion, list(_one_of(part, figures, tied, charges))
    return first.suspicion, [_convicted(part, figures, first, charges, checks)]


def _broken(checks: Sequence[Check], figures: Figures) -> list[Check]:
    broken = (check for check in checks if not check.holds(figures))
    return sorted(broken, key=lambda check: (not check.rule.impossible, RULES.index(check.rule)))


def _one_of(
    part: Part, figures: Figures, tied: Sequence[Suspect], charges: Sequence[Check]
) -> Iterator[Verdict]:
    for suspect in tied:
        check = next(check for check in charges if suspect.attribute in check.inputs)
        why = f"{check.complaint(figures)} The catalog does not show which figure is wrong."
        yield disputed(part, suspect.attribute, check.rule, why)


def _convicted(
    part: Part,
    figures: Figures,
    suspect: Suspect,
    charges: Sequence[Check],
    checks: Sequence[Check],
) -> Verdict:
    name, rule = suspect.attribute, charges[0].rule
    why = " ".join(check.complaint(figures) for check in _strongest(charges))
    touched = [check for check in checks if name in check.inputs]
    if (right := _fixed(part, figures, name, charges, touched)) is not None:
        return corrected(part, name, right, rule, why)
    why += _hint(figures, suspect, touched)
    if rule.impossible and part.values[name].status != Status.DERIVED:
        return withheld(part, name, rule, why)
    return disputed(part, name, rule, why)


def _strongest(charges: Sequence[Check]) -> list[Check]:
    """The first complaint and, if there is one, a second that cites other parts."""
    first, *others = charges
    return [first, *[c for c in others if c.witnesses and c.rule is not first.rule][:1]]


def _fixed(
    part: Part, figures: Figures, name: str, charges: Sequence[Check], touched: Sequence[Check]
) -> float | None:
    """The twins' figure, when an equation of the part's own gives it too or they are many."""
    for check in charges:
        if check.rule is SHARED and part.number(name):
            trial = {**figures, name: check.theirs}
            closes = any(c.exact and not c.witnesses for c in charges)
            if (closes or len(check.witnesses) >= _QUORUM) and not _broken(touched, trial):
                return check.theirs
    return None


def _hint(figures: Figures, suspect: Suspect, touched: Sequence[Check]) -> str:
    """A guess helps whoever phones the maker, but is never served as the value."""
    name, printed = suspect.attribute, figures[suspect.attribute]
    shifted = printed * 10 ** round(math.log10(suspect.expected / printed))
    if shifted != printed and not _broken(touched, {**figures, name: shifted}):
        return f" {quantity(name, shifted)} would fit."
    if any(c.witnesses and c.wording and not c.holds(figures) for c in touched[:1]):
        return ""
    expected = float(rough(suspect.expected))
    if misfit(touched, {**figures, name: expected}) < 0.5:
        return f" About {quantity(name, expected)} would fit."
    return ""
