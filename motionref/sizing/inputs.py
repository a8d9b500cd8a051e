"""The base of every input, the quantities that inputs use, and messages that name the field."""

from collections.abc import Sequence
from difflib import get_close_matches
from typing import Annotated

from pydantic import ConfigDict, StringConstraints, ValidationError
from pydantic_core import ErrorDetails

from motionref.parts.errors import FieldError as FieldError
from motionref.sizing.fields import FieldSpec, Labelled, Within, describe
from motionref.sizing.labels import unit_of
from motionref.wording import joined, listed, say
from motionref.wording.complaints import choices_in, field_complaint

MAX_ROWS = 200  # of any list: steps, phases, masses, forces
_MAX_PROBLEMS = 10

# Each range lies far outside real use; within them no formula overflows.
Force = Annotated[float, Within(0, 1e8)]
SignedForce = Annotated[float, Within(-1e8, 1e8)]
Moment = Annotated[float, Within(0, 1e7)]
SignedMoment = Annotated[float, Within(-1e7, 1e7)]
Mass = Annotated[float, Within(0, 1e6)]
Length = Annotated[float, Within(0.001, 1e6)]
Offset = Annotated[float, Within(-1e5, 1e5)]
Speed = Annotated[float, Within(0.001, 5e4)]
Acceleration = Annotated[float, Within(0.001, 1e3)]
Rotation = Annotated[float, Within(0, 1e5)]
Rate = Annotated[float, Within(1e-6, 1e5)]
Duration = Annotated[float, Within(0, 1e7)]
Inertia = Annotated[float, Within(0, 1e4)]
Stiffness = Annotated[float, Within(0.001, 1e6)]
Span = Annotated[float, Within(1e-6, 1e12)]  # a life, in whichever unit
Reduction = Annotated[float, Within(0.01, 1)]
Coefficient = Annotated[float, Within(0, 1)]
Safety = Annotated[float, Within(1, 1000)]
Count = Annotated[int, Within(1, 20)]
Name = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=100)]


class Input(Labelled):
    model_config = ConfigDict(extra="forbid")


class OfPart(Input):
    part: Name


def parse[InputT: Input](model: type[InputT], data: object) -> InputT:
    try:
        return model.model_validate(data)
    except ValidationError as error:
        # A misspelt field also shows as a missing one, and explains it.
        found = sorted(error.errors(), key=lambda fault: fault["type"] != "extra_forbidden")
        first, *others = (
            (_path(fault["loc"]), _explain(fault, describe(model)))
            for fault in found[:_MAX_PROBLEMS]
        )
        raise FieldError(*first, *others) from None


def _path(location: Sequence[int | str]) -> str:
    steps = (f"[{step}]" if isinstance(step, int) else f".{step[:60]}" for step in location)
    return "".join(steps).removeprefix(".") or "input"


def _explain(fault: ErrorDetails, fields: Sequence[FieldSpec]) -> str:
    *parents, name = [step for step in fault["loc"] if isinstance(step, str)] or [""]
    kind, context = fault["type"], fault.get("ctx", {})
    if kind == "extra_forbidden":
        for parent in parents:
            fields = next(field.fields for field in fields if field.name == parent)
        known = [field.name for field in fields]
        close = get_close_matches(name[:60].lower(), known, n=1)
        hint = (
            say("did you mean {close}?", close=close[0])
            if close
            else say("use one of {names}", names=joined(known))
        )
        return say("is not a field; {hint}", hint=hint)
    if kind == "greater_than_equal" and context["ge"] == 0:
        return say("cannot be negative")
    if kind in ("greater_than_equal", "less_than_equal"):
        least = "ge" in context
        bound = f"{context['ge' if least else 'le']:,.10g} {unit_of(name)}".rstrip()
        return (
            say("must be at least {bound}", bound=bound)
            if least
            else say("must be at most {bound}", bound=bound)
        )
    plain = {
        "literal_error": say("must be {choices}", choices=choices_in(context.get("expected", ""))),
        "int_from_float": say("must be a whole number"),
        "float_type": say("must be a number"),
        "int_type": say("must be a whole number"),
        "string_type": say("must be text"),
        "bool_parsing": say("must be true or false"),
        "missing": say("is required"),
        "model_type": say("must be a JSON object"),
        "tuple_type": say("must be a list"),
        "too_long": say("may have at most {count} rows", count=context.get("max_length")),
        "too_short": say("needs at least one row"),
        "value_error": context["error"].args[0] if kind == "value_error" else "",
    }
    return plain.get(kind) or field_complaint(
        {**fault, "msg": fault["msg"].replace("Input should", "must")}
    )


def one_of(given: Input, *names: str) -> str:
    """The name of the one field, among several, that is given."""
    held = [name for name in names if getattr(given, name) not in (None, ())]
    if not held:
        raise FieldError(
            names[0], say("is required, or else {names}", names=listed(names[1:], either=True))
        )
    if len(held) > 1:
        raise FieldError(held[1], say("give it or {held}, not both", held=held[0]))
    return held[0]
