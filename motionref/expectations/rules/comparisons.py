"""Every check on a case: its own relations, and those whose bounds other parts set."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import islice

from motionref.expectations.diagnosis.evidence import Case, LikeParts, open_cases
from motionref.expectations.rules.checks import UNBOUNDED, Demand, alone
from motionref.expectations.rules.growth import growth_checks
from motionref.expectations.rules.names import name_checks
from motionref.expectations.rules.physics import own_checks
from motionref.expectations.rules.relations import Likeness, Relation, Rule
from motionref.expectations.rules.series import FLANGE_ADDS_MASS, IN_STEP, PEERS, SHARED
from motionref.expectations.rules.terms import Figures
from motionref.parts.families import FAMILIES
from motionref.parts.part import Part
from motionref.parts.values import Value
from motionref.wording import Message, say

_FEWEST_NEIGHBOURS = 3
_ENOUGH_TO_TRIM = 6
_FOR_EACH_LACKING = 0.15
_MOST_KIN = 24  # more witnesses add nothing, and would make the work grow with the square
_UNFLANGED = ("cylindrical", "plain")
_AT_HOME = {held: rule for rule in (SHARED, FLANGE_ADDS_MASS, IN_STEP) for held in rule.likenesses}
_COMPARED = {
    family: {
        n for like in PEERS.likenesses if family in like.families for n in like.key + like.shared
    }
    for family in FAMILIES
}


def peer_index(parts: Iterable[Part]) -> LikeParts:
    return LikeParts(PEERS.likenesses, map(Case, parts))


def witnesses_among(parts: Iterable[Part]) -> Iterator[Part]:
    """The parts that another vendor's may be compared with, cut down to what is compared."""
    for part in parts:
        if names := _COMPARED.get(part.family):
            values = {n: held for n, held in part.values.items() if n in names}
            yield Part(part.vendor, part.model, part.family, part.series, values)


class Evidence:
    """One vendor's parts as they stand so far, and what each may be compared with."""

    def __init__(self, parts: Iterable[Part], peers: LikeParts) -> None:
        self.cases = open_cases(parts)
        self._by_key = {case.part.key: case for case in self.cases}
        self._peers = peers
        self._twins = LikeParts(_AT_HOME, self.cases)

    def case_of(self, part: Part) -> Case:
        return self._by_key[part.key]

    def twins(self, case: Case, name: str) -> list[Case]:
        """The other cases that should have the same figure for an attribute."""
        twins = (
            other
            for likeness, group in self._twins.of(case.part, case.figures)
            if _AT_HOME[likeness] is SHARED and name in likeness.shared
            for other in islice(group, _MOST_KIN)
        )
        return [other for other in dict.fromkeys(twins) if other is not case]

    def revise(self, case: Case, changes: Mapping[str, Value]) -> None:
        self._twins.remove(case)
        case.revise(changes)
        self._twins.add(case)

    def checks(self, case: Case, figures: Figures) -> list[Demand]:
        """What the case must keep, if these are its figures."""
        own = own_checks(case.part, figures)
        checks = [*own, *name_checks(case, figures), *growth_checks(case, figures)]
        for check in own:
            if check.relation.drift:
                checks += _in_step(case, figures, check.relation, check.relation.drift)
        for likeness, group in self._twins.of(case.part, figures):
            twins = [other for other in islice(group, _MOST_KIN) if other is not case]
            if _AT_HOME[likeness] is FLANGE_ADDS_MASS:
                checks += _flange_adds_mass(case, figures, twins)
            elif twins:
                checks += _alike(_AT_HOME[likeness], case, figures, likeness, twins)
        for likeness, group in self._peers.of(case.part, figures):
            peers = (other for other in group if other.part.vendor != case.part.vendor)
            checks += _alike(PEERS, case, figures, likeness, [*islice(peers, _MOST_KIN)])
        return checks


def _in_step(case: Case, figures: Figures, relation: Relation, drift: float) -> Iterator[Demand]:
    name = relation.inputs[0]
    # Variants with the very same figures are one design, and would vouch for a shared misprint.
    designs: dict[tuple[float, float], Part] = {}
    for other in case.neighbours:
        if ratio := other.ratios.get(relation):
            designs.setdefault((ratio, other.figures[name]), other.part)
    designs.pop((relation.ratio(figures), figures[name]), None)
    if len(designs) < _FEWEST_NEIGHBOURS:
        return
    ratios = sorted(ratio for ratio, _ in designs)
    trim = len(ratios) >= _ENOUGH_TO_TRIM  # one neighbour may be misprinted itself
    low, high = ratios[trim], ratios[-1 - trim]
    # A few sizes show less of how far a design varies.
    doubt = 1 + _FOR_EACH_LACKING * max(0, _ENOUGH_TO_TRIM - len(ratios))
    margin = drift**doubt * math.sqrt(min(high / low, 2))
    usual = ratios[len(ratios) // 2]
    yield Demand(IN_STEP, relation, low / margin, high * margin, tuple(designs.values()), usual)


@cache
def _unlike(twins: bool, what: str) -> Message:
    told = say("{own} is far from the {theirs} of {who}, with the same {what}")
    if twins:
        told = say("{own} differs from the {theirs} of {who}, with the same {what}")
    return Message(told, told.template, "", {"what": what})


def _alike(
    rule: Rule, case: Case, figures: Figures, likeness: Likeness, others: Sequence[Case]
) -> Iterator[Demand]:
    """Twins must match the most of them; parts that are only similar, the nearest of them."""
    twins = rule is SHARED
    wording = _unlike(twins, likeness.what)
    for name in likeness.shared:
        if name not in figures or not (camps := _camps(case, name, others, figures[name])):
            continue
        theirs = own = figures[name]
        if twins and own not in camps:
            camps = _camps(case, name, [t for t in others if _comparable(case, t, name)], own)
            if not camps:
                continue
        if own not in camps and twins:
            _, theirs = max((len(parts), figure) for figure, parts in camps.items())
        elif own not in camps:
            _, theirs = min((max(own / figure, figure / own), figure) for figure in camps)
        low, high = theirs / likeness.within, theirs * likeness.within
        witnesses = tuple(camps[theirs])
        contested = twins and len(witnesses) == 1
        yield Demand(rule, alone(name), low, high, witnesses, theirs, wording, contested)


def _comparable(case: Case, twin: Case, name: str) -> bool:
    """A figure that a later document revises differs by intent from the twins that it left out."""
    values = [held for one in (case, twin) if (held := one.part.values.get(name))]
    documents = {held.source and held.source.document for held in values}
    return len(documents) == 1 or not any(held.supersession for held in values)


def _camps(case: Case, name: str, others: Sequence[Case], own: float) -> dict[float, list[Part]]:
    """Who prints which figure. A cell counts once, however many rows it spans.

    A figure that one other cell bears out may be a variant, however many differ from it.
    """
    cell = case.cell_of(name)
    for other in others:
        if other.figures.get(name) == own and other.cell_of(name) != cell:
            return {own: [other.part]}
    cells = {other.cell_of(name): other for other in others if name in other.figures}
    cells.pop(cell, None)
    camps = defaultdict(list)
    for other in cells.values():
        camps[other.figures[name]].append(other.part)
    return camps


def _flange_adds_mass(case: Case, figures: Figures, twins: Sequence[Case]) -> Iterator[Demand]:
    name = "mass_kg"
    plain = [t for t in twins if name in t.figures and t.part.text("form") in _UNFLANGED]
    if plain and name in figures and "flange" in (case.part.text("form") or ""):
        lightest = min(plain, key=lambda twin: twin.figures[name])
        theirs = lightest.figures[name]
        wording = say("{own} should exceed the {theirs} of {who}, the same body without a flange")
        low, high = 1.001 * theirs, UNBOUNDED * theirs
        yield Demand(FLANGE_ADDS_MASS, alone(name), low, high, (lightest.part,), theirs, wording)
