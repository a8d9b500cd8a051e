"""Arithmetic on a part's figures that can both be worked out and be put into words."""

import math
import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from motionref.parts.attributes import ATTRIBUTES
from motionref.parts.values import Scalar
from motionref.wording import joined, uncapitalised

Figures = Mapping[str, float]

_SUM, _PRODUCT, _ATOM = range(3)
_POWERS: dict[float, str] = {2: "²", 3: "³"}
_OPERATORS = {
    "+": (operator.add, _SUM),
    "−": (operator.sub, _SUM),
    "×": (operator.mul, _PRODUCT),
    "/": (operator.truediv, _PRODUCT),
}


@dataclass(frozen=True, slots=True)
class Term:
    """`words` are pieces of text, among which the names of `inputs` stand for their figures."""

    inputs: tuple[str, ...]
    evaluate: Callable[[Figures], float]
    words: tuple[str, ...]
    binding: int = _ATOM
    unit: str = ""

    def describe(self, figures: Figures | None = None) -> str:
        return joined((_mention(w, figures) if w in self.inputs else w for w in self.words), "")

    def worked(self, figures: Figures) -> str:
        """With its figures put in and, unless it is a single figure, its result."""
        words = self.describe(figures)
        if not self.inputs or self.words == self.inputs:
            return words
        try:
            return joined([words, f"{plain(self.evaluate(figures))} {self.unit}".rstrip()], " = ")
        except ArithmeticError, ValueError:
            return words

    def called(self, name: str, unit: str = "") -> Term:
        """The same arithmetic under a name, with only its inputs spelled out."""
        _, *inputs = (word for attribute in self.inputs for word in (", ", attribute))
        return Term(self.inputs, self.evaluate, (name, " (", *inputs, ")"), unit=unit)

    def __add__(self, other: Term | float) -> Term:
        return _combine(self, "+", other)

    def __sub__(self, other: Term | float) -> Term:
        return _combine(self, "−", other)

    def __mul__(self, other: Term | float) -> Term:
        return _combine(self, "×", other)

    def __rmul__(self, other: float) -> Term:
        return _combine(constant(other), "×", self)

    def __truediv__(self, other: Term | float) -> Term:
        return _combine(self, "/", other)

    def __pow__(self, exponent: float) -> Term:
        evaluate = self.evaluate
        words = ("(", *self.words, ")", _POWERS.get(exponent, f"^{exponent}"))
        return Term(self.inputs, lambda figures: math.pow(evaluate(figures), exponent), words)


class _Attributes:
    def __getattr__(self, name: str) -> Term:
        if name not in ATTRIBUTES:
            raise AttributeError(f"{name} is not in the attribute registry")
        return figure(name)


A = _Attributes()  # `A.width_mm` is the term for that attribute


def figure(attribute: str) -> Term:
    return Term((attribute,), operator.itemgetter(attribute), (attribute,))


def constant(number: float) -> Term:
    return Term((), lambda _: number, (plain(number),))


def plain(number: float) -> str:
    """A figure as a person would write it, without the noise of a conversion."""
    return f"{number:.0f}" if abs(number) >= 1000 else f"{number:.4g}"


def rough(number: float) -> str:
    return plain(float(f"{number:.3g}"))


def quantity(attribute: str, number: Scalar) -> str:
    if isinstance(number, str):
        return number
    declared = ATTRIBUTES[attribute]
    if declared.kind == "thread":
        return f"M{plain(number)}"
    return f"{plain(number)} {declared.unit}".rstrip()


def label(attribute: str) -> str:
    return uncapitalised(ATTRIBUTES[attribute].label)


def _mention(attribute: str, figures: Figures | None) -> str:
    if figures is None:
        return label(attribute)
    return joined([label(attribute), quantity(attribute, figures[attribute])], " ")


def _held(term: Term, binding: int) -> tuple[str, ...]:
    return term.words if term.binding >= binding else ("(", *term.words, ")")


def _combine(left: Term, sign: str, other: Term | float) -> Term:
    right = other if isinstance(other, Term) else constant(other)
    apply, binding = _OPERATORS[sign]
    first, second = left.evaluate, right.evaluate
    return Term(
        tuple(dict.fromkeys(left.inputs + right.inputs)),
        lambda figures: apply(first(figures), second(figures)),
        (*_held(left, binding), f" {sign} ", *_held(right, binding + (sign in "−/"))),
        binding,
    )
