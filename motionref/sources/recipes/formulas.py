"""The arithmetic that a recipe may do: + - * / over figures and attribute names."""

import ast
import operator
from collections.abc import Callable, Mapping
from functools import cache

from motionref.parts.attributes import ATTRIBUTES

_OPERATORS: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}
_LONGEST = 200


@cache
def _parsed(formula: str) -> ast.expr:
    return ast.parse(formula, mode="eval").body


def inputs(formula: str) -> list[str]:
    return [node.id for node in ast.walk(_parsed(formula)) if isinstance(node, ast.Name)]


def evaluate(formula: str, figures: Mapping[str, float]) -> float:
    def value_of(node: ast.expr) -> float:
        match node:
            case ast.Constant(value=int() | float() as figure):
                return figure
            case ast.Name(id=name):
                return figures[name]
            case ast.BinOp(left, op, right) if type(op) in _OPERATORS:
                return _OPERATORS[type(op)](value_of(left), value_of(right))
        raise ValueError(f"{formula!r} may hold only figures, attributes and + - * / ( )")

    return value_of(_parsed(formula))


def check_formula(formula: str) -> str:
    if len(formula) > _LONGEST:
        raise ValueError(f"a formula has at most {_LONGEST} characters")
    try:
        evaluate(formula, dict.fromkeys(ATTRIBUTES, float("nan")))
    except KeyError as error:
        raise ValueError(f"unknown attribute {error} in {formula!r}") from error
    except (SyntaxError, ZeroDivisionError) as error:
        raise ValueError(f"{formula!r} is not a formula") from error
    return formula
