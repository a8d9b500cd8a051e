"""What a rule is made of: a ratio of two terms, and the bounds that it must keep."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import Enum, auto

from motionref.expectations.terms import Figures, Term, constant, plain

_HAIR = 1e-6


class Kind(Enum):
    EQUAL = auto()
    BELOW = auto()
    AT_MOST = auto()
    BAND = auto()


@dataclass(frozen=True, slots=True, eq=False)
class Relation:
    """Holds when `left / right` lies from `low` to `high`."""

    kind: Kind
    left: Term
    right: Term
    low: float
    high: float
    families: tuple[str, ...] = ()
    where: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # text attributes

    @property
    def inputs(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(self.left.inputs + self.right.inputs))

    def of(self, families: str, **where: str) -> "Relation":
        """Kept to some families, and to parts whose text attributes are among those given."""
        choices = {name: tuple(words.split()) for name, words in where.items()}
        return replace(self, families=tuple(families.split()), where=choices)

    def ratio(self, figures: Figures) -> float:
        try:
            ratio = self.left.evaluate(figures) / self.right.evaluate(figures)
        except (ZeroDivisionError, OverflowError):
            return math.inf
        return ratio if ratio >= 0 else math.inf

    def position(self, figures: Figures) -> float:
        """Where the ratio lies: 0 at the lower bound, 1 at the upper."""
        return (self.ratio(figures) - self.low) / (self.high - self.low)

    def holds(self, figures: Figures) -> bool:
        return 0 <= self.position(figures) <= 1

    def demand(self) -> str:
        """What the relation asks for, in words."""
        left, right = self.left.describe(), self.right.describe()
        if self.kind is Kind.BAND:
            return f"{left} is {plain(self.low)} to {plain(self.high)} times {right}"
        return f"{left} {_SIGNS[self.kind]} {right}"

    def complaint(self, figures: Figures) -> str:
        """How these figures break the relation, as a sentence."""
        left, right = _worked(self.left, figures), _worked(self.right, figures)
        ratio = self.ratio(figures)
        if self.kind is not Kind.BAND:
            said = f"{left} {_FAILURES[self.kind]} {right}"
        elif math.isinf(ratio):
            said = f"{left} is out of all proportion to {right}"
        else:
            bounds = f"{self.low:.3g} to {self.high:.3g}"
            said = f"{left} is {plain(float(f'{ratio:.3g}'))} times {right}, not {bounds}"
        return f"{said[0].upper()}{said[1:]}."


_SIGNS = {Kind.EQUAL: "=", Kind.BELOW: "<", Kind.AT_MOST: "≤"}
_FAILURES = {Kind.EQUAL: "differs from", Kind.BELOW: "is not less than", Kind.AT_MOST: "exceeds"}


@dataclass(frozen=True, slots=True, eq=False)
class Rule:
    """`relations` hold within one part. A rule without any compares parts or readings."""

    name: str
    reason: str
    relations: tuple[Relation, ...] = ()
    impossible: bool = False  # no real part can break it, so the value to blame is withheld


def equal(left: Term, right: Term, within: float = 0.002) -> Relation:
    return Relation(Kind.EQUAL, left, right, 1 - within, 1 + within)


def below(left: Term, right: Term) -> Relation:
    return Relation(Kind.BELOW, left, right, 0, 1 - _HAIR)


def at_most(left: Term, right: Term, slack: float = _HAIR) -> Relation:
    return Relation(Kind.AT_MOST, left, right, 0, 1 + slack)


def band(left: Term, right: Term | float, low: float, high: float) -> Relation:
    return Relation(
        Kind.BAND, left, right if isinstance(right, Term) else constant(right), low, high
    )


def _worked(term: Term, figures: Figures) -> str:
    words = term.describe(figures)
    if not term.inputs or term.words == f"{{{term.inputs[0]}}}":
        return words
    try:
        return f"{words} = {plain(term.evaluate(figures))}"
    except (ZeroDivisionError, OverflowError):
        return words
