"""What a field of an input or a result is: its unit, its range, and how it may be written."""

import re
import types
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel, ConfigDict, GetCoreSchemaHandler
from pydantic.fields import FieldInfo
from pydantic_core import core_schema

from motionref.parts.errors import InputError
from motionref.parts.units import convert
from motionref.sizing.labels import label, unit_of
from motionref.wording import say, translate

Kind = Literal["number", "count", "text", "part", "flag", "choice", "texts", "group", "list"]

_MAX_FIGURE_CHARACTERS = 60
_FIGURE = re.compile(r"([+-]?[\d.,]+(?:[eE][+-]?\d+)?)\s*(.*)", re.DOTALL)
_COMMA_OR_POINT = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?")
# Units that have no others to be converted from.
_SOLE_UNITS = {"°C": ("°c", "c"), "%": ("%",), "1/min": ("/min", "1/min"), "Hz": ("hz",)}


def _read_number(text: str) -> float:
    if _COMMA_OR_POINT.fullmatch(text):
        whole, decimal = text.replace(",", ""), text.replace(",", ".")
        raise ValueError(
            say(
                "{text!r} could be {whole} or {decimal}; write one of those",
                text=text,
                whole=whole,
                decimal=decimal,
            )
        )
    try:
        return float(text.replace(",", "" if _GROUPED.fullmatch(text) else "."))
    except ValueError:
        raise ValueError(say("{text!r} is not a number", text=text)) from None


def _read_figure(held: object, name: str) -> object:
    """A number as it is; text such as `500 kgf` converted to the unit in the field's name."""
    if isinstance(held, bool):
        raise ValueError(say("must be a number, not true or false"))
    if not isinstance(held, str):
        return held
    # Superscripts stay: normalising would read `10³` as 103.
    text = "".join(c if c in "²³⁴" else unicodedata.normalize("NFKC", c) for c in held[:200])
    found = _FIGURE.fullmatch(text.strip().replace("−", "-"))
    if not found or len(text) > _MAX_FIGURE_CHARACTERS:
        raise ValueError(say("{held!r} is not a number", held=held[:_MAX_FIGURE_CHARACTERS]))
    figure, written, unit = _read_number(found[1]), found[2], unit_of(name)
    if not written or written.casefold() in _SOLE_UNITS.get(unit, (unit.casefold(),)):
        return figure
    if unit in _SOLE_UNITS or not (unit or name.endswith("_share")):
        raise ValueError(
            say("must be in {unit}, not {written!r}", unit=unit, written=written)
            if unit
            else say("must be a bare number, not {written!r}", written=written)
        )
    try:
        return convert(figure, written, unit)
    except InputError as error:
        raise ValueError(error.message) from None


@dataclass(frozen=True, slots=True)
class Within:
    """Annotates a number with the range that makes sense, and lets it carry a unit."""

    low: float
    high: float

    def __get_pydantic_core_schema__(
        self, source: type, handler: GetCoreSchemaHandler
    ) -> core_schema.CoreSchema:
        number: core_schema.CoreSchema = (
            core_schema.int_schema(ge=int(self.low), le=int(self.high))
            if source is int
            else core_schema.float_schema(ge=self.low, le=self.high, allow_inf_nan=False)
        )
        return core_schema.with_info_before_validator_function(
            lambda held, info: _read_figure(held, info.field_name or ""),
            number,
            json_schema_input_schema=core_schema.union_schema([number, core_schema.str_schema()]),
        )


def _label_schema(schema: dict[str, Any]) -> None:
    for name, field in schema.get("properties", {}).items():
        field |= {"title": str(label(name)), "x-title-zh": translate(label(name), "zh")}
        if unit := unit_of(name):
            field["x-unit"] = unit


class Labelled(BaseModel):
    """A model whose fields take their labels and units from their names."""

    # Building every model's validator at import would cost more than the calculation.
    model_config = ConfigDict(frozen=True, json_schema_extra=_label_schema, defer_build=True)


@dataclass(frozen=True, slots=True)
class FieldSpec:
    """Enough of a field to draw its form control or its column."""

    name: str
    label: str
    unit: str
    kind: Kind
    required: bool
    default: float | str | bool | None = None
    choices: tuple[str, ...] = ()
    minimum: float | None = None
    maximum: float | None = None
    fields: tuple[FieldSpec, ...] = ()  # of a group, or of each row of a list


@cache
def describe(model: type[BaseModel]) -> tuple[FieldSpec, ...]:
    return tuple(_spec(name, field) for name, field in model.model_fields.items())


def _spec(name: str, field: FieldInfo) -> FieldSpec:
    inner, *notes = _unwrapped(field.annotation)
    within = next((n for n in (*notes, *field.metadata) if isinstance(n, Within)), None)
    many = get_origin(inner) in (list, tuple)
    item = next(_unwrapped(get_args(inner)[0])) if many else inner
    nested = isinstance(item, type) and issubclass(item, BaseModel)
    kinds: dict[object, Kind] = {float: "number", int: "count", bool: "flag", str: "text"}
    kind = kinds.get(item, "choice")
    if nested or many:
        kind = "group" if not many else "list" if nested else "texts"
    elif name in ("part", "replacement"):
        kind = "part"
    return FieldSpec(
        name,
        label(name),
        unit_of(name),
        kind,
        field.is_required(),
        field.default if isinstance(field.default, int | float | str) else None,
        get_args(item) if kind == "choice" else (),
        within.low if within else None,
        within.high if within else None,
        describe(item) if nested else (),
    )


def _unwrapped(annotation: Any) -> Iterator[Any]:
    """The type inside `Annotated` and `| None`, then its annotations."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin in (Union, types.UnionType):
        yield from _unwrapped(arguments[0])
    elif origin is Annotated:
        yield from _unwrapped(arguments[0])
        yield from arguments[1:]
    else:
        yield annotation
