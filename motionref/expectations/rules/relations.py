"""What a rule is made of: relations within a part, and comparisons between parts."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from functools import cached_property

from motionref.expectations.rules.terms import Figures, Term, label, plain, rough
from motionref.wording import listed, say

_HAIR = 1e-6


class Bound(Enum):
    EQUAL = auto()
    BELOW = auto()
    AT_MOST = auto()
    BAND = auto()


_SIGNS = {Bound.EQUAL: "=", Bound.BELOW: "<", Bound.AT_MOST: "≤"}
_FAILURES = {
    Bound.EQUAL: say("{left} differs from {right}"),
    Bound.BELOW: say("{left} is not less than {right}"),
    Bound.AT_MOST: say("{left} exceeds {right}"),
}


@dataclass(frozen=True, eq=False)
class Relation:
    """Holds when `left / right` lies from `low` to `high`."""

    kind: Bound
    left: Term
    right: Term
    low: float
    high: float
    drift: float | None = None  # the factor by which a size may stray from its neighbours' ratios
    families: tuple[str, ...] = ()
    where: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # text attributes

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(self.left.inputs + self.right.inputs))

    @cached_property
    def name(self) -> str:
        """What `ratio` measures."""
        return str((self.left / self.right if self.right.inputs else self.left).describe())

    @property
    def exact(self) -> bool:
        """Tight enough that figures which keep it vouch for each other."""
        return self.kind is Bound.EQUAL and self.high <= 1.02

    def of(self, families: str, **where: str) -> Relation:
        """Kept to some families, and to parts whose text attributes are among those given."""
        choices = {name: tuple(words.split()) for name, words in where.items() if words}
        return replace(self, families=tuple(families.split()), where=choices)

    def ratio(self, figures: Figures) -> float:
        """Infinite where the figures make no ratio at all."""
        try:
            ratio = self.left.evaluate(figures) / self.right.evaluate(figures)
        except ArithmeticError, ValueError:
            return math.inf
        return ratio if ratio > 0 else math.inf

    def demand(self) -> str:
        """What the relation asks for, in words."""
        left, right = self.left.describe(), self.right.describe()
        if self.kind is Bound.BAND:
            return f"{left} is {plain(self.low)} to {plain(self.high)} times {right}"
        slack = self.high - 1
        within = f", within {rough(100 * slack)} %" if slack > 2 * _HAIR else ""
        return f"{left} {_SIGNS[self.kind]} {right}{within}"

    def stated(self, figures: Figures) -> str:
        """The ratio that these figures make, in words."""
        left, right = self.left.worked(figures), self.right.worked(figures)
        ratio = self.ratio(figures)
        if math.isinf(ratio):
            return say("{left} is out of all proportion to {right}", left=left, right=right)
        return say("{left} is {ratio} times {right}", left=left, ratio=rough(ratio), right=right)

    def complaint(self, figures: Figures) -> str:
        """How these figures break the relation."""
        if self.kind is Bound.BAND:
            return say(
                "{stated}; {low} to {high} is plausible",
                stated=self.stated(figures),
                low=plain(self.low),
                high=plain(self.high),
            )
        return _FAILURES[self.kind].fill(
            left=self.left.worked(figures), right=self.right.worked(figures)
        )


def equal(left: Term, right: Term, within: float = 0.002) -> Relation:
    return Relation(Bound.EQUAL, left, right, 1 - within, 1 + within)


def below(left: Term, right: Term) -> Relation:
    return Relation(Bound.BELOW, left, right, 0, 1 - _HAIR)


def at_most(left: Term, right: Term, slack: float = _HAIR) -> Relation:
    return Relation(Bound.AT_MOST, left, right, 0, 1 + slack)


def band(left: Term, right: Term, low: float, high: float, drift: float | None = 1.5) -> Relation:
    return Relation(Bound.BAND, left, right, low, high, drift)


def shape(left: Term, right: Term, low: float, high: float) -> Relation:
    """A band on dimensions, which designers vary more freely than physics varies a rating."""
    return band(left, right, low, high, drift=1.7)


@dataclass(frozen=True, slots=True, eq=False)
class Likeness:
    """Parts that are alike in `key` have their `shared` figures within a factor of each other."""

    what: str  # completes "which has the same …"
    families: tuple[str, ...]
    key: tuple[str, ...]  # attributes, or `series`
    shared: tuple[str, ...]
    within: float

    def demand(self) -> str:
        key = listed([name if name == "series" else label(name) for name in self.key])
        near = f"{rough(100 * (self.within - 1))} %"
        if self.within > 1.5:
            near = f"a factor of {plain(self.within)}"
        return f"with the same {key}: {listed([*map(label, self.shared)])} within {near}"


def alike(what: str, families: str, key: str, shared: str, within: float = 1.004) -> Likeness:
    kinds, by, figures = (tuple(names.split()) for names in (families, key, shared))
    return Likeness(what, kinds, by, figures, within)


@dataclass(frozen=True, slots=True, eq=False)
class Growth:
    """Of two parts of a series, one that is no smaller in any of `drivers` has larger figures."""

    families: tuple[str, ...]
    drivers: tuple[str, ...]
    growing: tuple[str, ...]
    fixed: tuple[str, ...]  # only parts that are equal in these are compared
    setback: float  # designs differ in ways that no table shows, so a figure may fall this much
    stepped: bool = False  # several sizes may share one figure, as they do a standard key

    def demand(self) -> str:
        drivers, growing = ([*map(label, names)] for names in (self.drivers, self.growing))
        same = f" and the same {listed([*map(label, self.fixed)])}" if self.fixed else ""
        way = "no smaller" if self.stepped else "larger"
        return f"with larger {listed(drivers)}{same}: {way} {listed(growing)}"


def grows(
    families: str, drivers: str, growing: str, fixed: str = "", setback: float = 1.06
) -> Growth:
    kinds, by, what, same = (tuple(names.split()) for names in (families, drivers, growing, fixed))
    return Growth(kinds, by, what, same, setback)


def never_shrinks(families: str, drivers: str, growing: str) -> Growth:
    return replace(grows(families, drivers, growing, setback=1 + _HAIR), stepped=True)


@dataclass(frozen=True, slots=True, eq=False)
class Rule:
    name: str
    reason: str
    relations: tuple[Relation, ...] = ()
    likenesses: tuple[Likeness, ...] = ()
    growths: tuple[Growth, ...] = ()
    impossible: bool = False  # no real part can break it, so the value to blame is withheld
