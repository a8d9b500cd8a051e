"""Every check on a case: its own relations, and those whose bounds other parts set."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from motionref.expectations.checks import Check, alone
from motionref.expectations.evidence import Case, Kin, open_cases
from motionref.expectations.kinship import FLANGE_ADDS_MASS, GROWTH, IN_STEP, PEERS, SHARED
from motionref.expectations.physics import own_checks
from motionref.expectations.relations import Likeness, Relation
from motionref.expectations.terms import Figures
from motionref.parts.part import Part
from motionref.parts.values import Value

_FEWEST_NEIGHBOURS = 3
_ENOUGH_TO_TRIM = 6
_LARGER = 1.08  # a part is larger than another when it is this much larger in some way
_FAR_LARGER = 1.2  # and when it is this much larger in every way, an equal figure is a copy
_SETBACK = 1.06  # designs differ in ways that no table shows, so a larger part may rate this less
_UNBOUNDED = 1e9


class Evidence:
    def __init__(self, parts: Sequence[Part], peers: Iterable[Part] = ()) -> None:
        self.cases = open_cases(parts)
        vendors, families = {p.vendor for p in parts}, {p.family for p in parts}
        others = (Case(p) for p in peers if p.vendor not in vendors and p.family in families)
        self._peers = Kin(PEERS.likenesses, others)
        self._twins = Kin((*SHARED.likenesses, *FLANGE_ADDS_MASS.likenesses), self.cases)

    def revise(self, case: Case, changes: Mapping[str, Value]) -> None:
        self._twins.remove(case)
        case.revise(changes)
        self._twins.add(case)

    def checks(self, case: Case, figures: Figures) -> list[Check]:
        """What the case must keep, if these are its figures."""
        own = own_checks(case.part, figures)
        checks = [*own, *_growth(case, figures)]
        for check in own:
            if check.relation.drift:
                checks += _in_step(case, figures, check.relation, check.relation.drift)
        for likeness, twins in self._twins.of(case, figures):
            compare = _shared if likeness in SHARED.likenesses else _flange_adds_mass
            checks += compare(case, figures, likeness, twins)
        for likeness, peers in self._peers.of(case, figures):
            checks += _near_peers(figures, likeness, peers)
        return checks


def _in_step(case: Case, figures: Figures, relation: Relation, drift: float) -> Iterator[Check]:
    name = relation.inputs[0]
    ratios, witnesses = [], []
    own = relation.ratio(figures)
    for other in case.neighbours:
        ratio = other.ratios.get(relation)
        # A variant with the very same figures would vouch for a shared misprint.
        if ratio and (ratio != own or other.figures[name] != figures[name]):
            ratios.append(ratio)
            witnesses.append(other.part)
    if len(ratios) < _FEWEST_NEIGHBOURS:
        return
    ratios.sort()
    trim = len(ratios) >= _ENOUGH_TO_TRIM  # one neighbour may be misprinted itself
    low, high = ratios[trim], ratios[-1 - trim]
    margin = drift * math.sqrt(min(high / low, 2))
    usual = ratios[len(ratios) // 2]
    yield Check(IN_STEP, relation, low / margin, high * margin, tuple(witnesses), usual)


def _growth(case: Case, figures: Figures) -> Iterator[Check]:
    for growth in GROWTH.growths:
        if case.part.family not in growth.families or not all(map(figures.get, growth.drivers)):
            continue
        smaller, larger = [], []
        for other in case.neighbours:
            if all(map(other.figures.get, growth.drivers)):
                scales = [figures[name] / other.figures[name] for name in growth.drivers]
                least, most = min(scales), max(scales)
                if least >= 1 and most >= _LARGER:
                    smaller.append((other, 1.001 if least >= _FAR_LARGER else 1 / _SETBACK))
                elif most <= 1 and least <= 1 / _LARGER:
                    larger.append((other, 0.999 if most <= 1 / _FAR_LARGER else _SETBACK))
        for name in growth.growing:
            if name in figures:
                yield from _between(name, smaller, larger)


def _between(
    name: str, smaller: Sequence[tuple[Case, float]], larger: Sequence[tuple[Case, float]]
) -> Iterator[Check]:
    """Each neighbour comes with the factor that makes a bound of its figure."""

    def bounds(others: Sequence[tuple[Case, float]]) -> dict[float, Case]:
        return {o.figures[name] * factor: o for o, factor in others if name in o.figures}

    if floors := bounds(smaller):
        low = max(floors)
        other, wording = floors[low], "{own} should exceed the {theirs} of the smaller {who}"
        theirs = other.figures[name]
        yield Check(
            GROWTH, alone(name), low, low * _UNBOUNDED, (other.part,), theirs, wording, True
        )
    if ceilings := bounds(larger):
        high = min(ceilings)
        other, wording = ceilings[high], "{own} should be under the {theirs} of the larger {who}"
        yield Check(GROWTH, alone(name), 0, high, (other.part,), other.figures[name], wording, True)


def _shared(
    case: Case, figures: Figures, likeness: Likeness, twins: Sequence[Case]
) -> Iterator[Check]:
    wording = f"{{own}} differs from the {{theirs}} of {{who}}, with the same {likeness.what}"
    for name in likeness.shared:
        if name not in figures or not (camps := _camps(case, name, twins)):
            continue
        # A figure that one other cell bears out may be a variant, however many differ from it.
        theirs = (
            figures[name] if figures[name] in camps else max(camps, key=lambda f: len(camps[f]))
        )
        low, high = theirs / likeness.within, theirs * likeness.within
        witnesses = tuple(camps[theirs])
        yield Check(SHARED, alone(name), low, high, witnesses, theirs, wording, len(witnesses) == 1)


def _camps(case: Case, name: str, others: Iterable[Case]) -> dict[float, list[Part]]:
    """Who prints which figure. A cell counts once, however many rows it spans."""
    heard = {case.part.values[name].source}
    camps = defaultdict(list)
    for other in others:
        if name in other.figures:
            source = other.part.values[name].source
            if source is None or source not in heard:
                heard.add(source)
                camps[other.figures[name]].append(other.part)
    return camps


def _flange_adds_mass(
    case: Case, figures: Figures, likeness: Likeness, twins: Sequence[Case]
) -> Iterator[Check]:
    (name,) = likeness.shared
    plain = [t for t in twins if name in t.figures and t.part.text("form") in _UNFLANGED]
    if plain and name in figures and "flange" in (case.part.text("form") or ""):
        lightest = min(plain, key=lambda twin: twin.figures[name])
        theirs = lightest.figures[name]
        wording = "{own} should exceed the {theirs} of {who}, the same body without a flange"
        low, high = 1.001 * theirs, _UNBOUNDED * theirs
        yield Check(FLANGE_ADDS_MASS, alone(name), low, high, (lightest.part,), theirs, wording)


_UNFLANGED = ("cylindrical", "plain")


def _near_peers(figures: Figures, likeness: Likeness, peers: Sequence[Case]) -> Iterator[Check]:
    wording = f"{{own}} is far from the {{theirs}} of {{who}}, with the same {likeness.what}"
    for name in likeness.shared:
        theirs = {peer.figures[name]: peer for peer in peers if peer.figures.get(name, 0) > 0}
        if name not in figures or not theirs:
            continue
        own = figures[name]
        nearest = own if own in theirs else min(theirs, key=lambda held: abs(math.log(held / own)))
        low, high = nearest / likeness.within, nearest * likeness.within
        yield Check(PEERS, alone(name), low, high, (theirs[nearest].part,), nearest, wording)
