"""Every check on a case: its own relations, and those whose bounds other parts set."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice

from motionref.expectations.checks import UNBOUNDED, Check, alone
from motionref.expectations.evidence import Case, Kin, open_cases
from motionref.expectations.growth import growth_checks
from motionref.expectations.kinship import FLANGE_ADDS_MASS, IN_STEP, PEERS, SHARED
from motionref.expectations.physics import own_checks
from motionref.expectations.relations import Likeness, Relation, Rule
from motionref.expectations.terms import Figures
from motionref.parts.part import Part
from motionref.parts.values import Value

_FEWEST_NEIGHBOURS = 3
_ENOUGH_TO_TRIM = 6
_MOST_KIN = 24  # more witnesses add nothing, and would make the work grow with the square
_UNFLANGED = ("cylindrical", "plain")


def peer_index(parts: Iterable[Part]) -> Kin:
    return Kin(PEERS.likenesses, map(Case, parts))


class Evidence:
    """One vendor's parts as they stand so far, and what each may be compared with."""

    def __init__(self, parts: Iterable[Part], peers: Kin) -> None:
        self.cases = open_cases(parts)
        self._by_key = {case.part.key: case for case in self.cases}
        self._peers = peers
        at_home = (*SHARED.likenesses, *FLANGE_ADDS_MASS.likenesses, *IN_STEP.likenesses)
        self._twins = Kin(at_home, self.cases)

    def case_of(self, part: Part) -> Case:
        return self._by_key[part.key]

    def revise(self, case: Case, changes: Mapping[str, Value]) -> None:
        self._twins.remove(case)
        case.revise(changes)
        self._twins.add(case)

    def checks(self, case: Case, figures: Figures) -> list[Check]:
        """What the case must keep, if these are its figures."""
        own = own_checks(case.part, figures)
        checks = [*own, *growth_checks(case, figures)]
        for check in own:
            if check.relation.drift:
                checks += _in_step(case, figures, check.relation, check.relation.drift)
        for likeness, group in self._twins.of(case.part, figures):
            twins = [other for other in islice(group, _MOST_KIN) if other is not case]
            if likeness in SHARED.likenesses:
                checks += _shared(case, figures, likeness, twins)
            elif likeness in IN_STEP.likenesses:
                checks += _near(IN_STEP, case, figures, likeness, twins)
            else:
                checks += _flange_adds_mass(case, figures, twins)
        for likeness, group in self._peers.of(case.part, figures):
            peers = (other for other in group if other.part.vendor != case.part.vendor)
            checks += _near(PEERS, case, figures, likeness, [*islice(peers, _MOST_KIN)])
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


def _shared(
    case: Case, figures: Figures, likeness: Likeness, twins: Sequence[Case]
) -> Iterator[Check]:
    wording = f"{{own}} differs from the {{theirs}} of {{who}}, with the same {likeness.what}"
    for name in likeness.shared:
        if name not in figures or not (camps := _camps(case, name, twins)):
            continue
        # A figure that one other cell bears out may be a variant, however many differ from it.
        theirs = figures[name]
        if theirs not in camps:
            theirs, _ = max(camps.items(), key=lambda camp: len(camp[1]))
        low, high = theirs / likeness.within, theirs * likeness.within
        witnesses = tuple(camps[theirs])
        yield Check(SHARED, alone(name), low, high, witnesses, theirs, wording, len(witnesses) == 1)


def _near(
    rule: Rule, case: Case, figures: Figures, likeness: Likeness, others: Sequence[Case]
) -> Iterator[Check]:
    wording = f"{{own}} is far from the {{theirs}} of {{who}}, with the same {likeness.what}"
    for name in likeness.shared:
        if name not in figures or not (camps := _camps(case, name, others)):
            continue
        own = figures[name]
        theirs = own if own in camps else min((max(own / f, f / own), f) for f in camps)[1]
        low, high = theirs / likeness.within, theirs * likeness.within
        yield Check(rule, alone(name), low, high, tuple(camps[theirs]), theirs, wording)


def _camps(case: Case, name: str, others: Iterable[Case]) -> dict[float, list[Part]]:
    """Who prints which figure. A cell counts once, however many rows it spans."""
    heard = {case.cell_of(name)}
    camps = defaultdict(list)
    for other in others:
        if name in other.figures and (cell := other.cell_of(name)) not in heard:
            heard.add(cell)
            camps[other.figures[name]].append(other.part)
    return camps


def _flange_adds_mass(case: Case, figures: Figures, twins: Sequence[Case]) -> Iterator[Check]:
    name = "mass_kg"
    plain = [t for t in twins if name in t.figures and t.part.text("form") in _UNFLANGED]
    if plain and name in figures and "flange" in (case.part.text("form") or ""):
        lightest = min(plain, key=lambda twin: twin.figures[name])
        theirs = lightest.figures[name]
        wording = "{own} should exceed the {theirs} of {who}, the same body without a flange"
        low, high = 1.001 * theirs, UNBOUNDED * theirs
        yield Check(FLANGE_ADDS_MASS, alone(name), low, high, (lightest.part,), theirs, wording)
