"""The arithmetic that a recipe may do: + - * / over figures and attribute names."""

import ast
import operator
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cache

from motionref.parts.attributes import ATTRIBUTES
from motionref.parts.bearings import with_bearing_type
from motionref.parts.part import Part
from motionref.parts.ratings import with_common_basis
from motionref.parts.units import tidy
from motionref.parts.values import COMPUTED, Source, Status, Value
from motionref.wording import Message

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


def derived(formula: str, values: Mapping[str, Value], source: Source | None) -> Value | None:
    """None when an input is missing. Doubt carries over."""
    given = {name: values[name] for name in inputs(formula) if name in values}
    figures = {name: v.value for name, v in given.items() if isinstance(v.value, int | float)}
    try:
        figure = evaluate(formula, figures)
    except KeyError, ZeroDivisionError:
        return None
    status = Status.DERIVED if all(v.trusted for v in given.values()) else Status.DISPUTED
    return Value(tidy(figure), status, source=source, note=COMPUTED.fill(formula=formula))


def formula_of(value: Value) -> str | None:
    computed = not value.printed and value.noted(COMPUTED)
    return value.note.arguments["formula"] if computed and isinstance(value.note, Message) else None


def rederived(part: Part) -> Part:
    """Work out the computed values afresh, after their inputs were corrected or doubted."""
    values = dict(part.values)
    for name, value in part.values.items():
        if formula := formula_of(value):
            if fresh := derived(formula, values, value.source):
                values[name] = fresh
            else:
                del values[name]
    return with_bearing_type(with_common_basis(replace(part, values=values)))
