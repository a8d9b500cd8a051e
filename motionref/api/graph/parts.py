"""The Part interface, and a type with typed attributes for each family in the registry."""

from collections.abc import Callable
from typing import Annotated, Any

import strawberry
from strawberry.scalars import JSON

from motionref import wording
from motionref.api import product_shapes, shapes
from motionref.api.graph.types import (
    enum_type,
    field,
    listed,
    object_type,
    optional,
    output_type,
    release_of,
    title_case,
)
from motionref.parts import part
from motionref.parts.attributes import ATTRIBUTES, Attribute
from motionref.parts.errors import FieldError
from motionref.parts.families import FAMILIES, Family
from motionref.parts.values import Status
from motionref.questions import matching, products
from motionref.questions.paging import Json

Language = Annotated[
    wording.Language, strawberry.argument(graphql_type=enum_type("Language", "en", "zh"))
]
To = Annotated[list[str] | None, strawberry.argument("Offer only these vendors' parts.")]


class Value(shapes.Provenance):
    """One figure with its status and source. `value` is null if withheld or not applicable."""

    name: str
    unit: str
    value: shapes.Figure


def _values(root: part.Part, names: list[str] | None = None, language: Language = "en") -> object:
    values = [
        {"name": name, "unit": ATTRIBUTES[name].unit, "value": held.value, **held.provenance()}
        for name, held in root.values.items()
        if names is None or name in names
    ]
    return wording.translate_all(values, language)


def _having(status: Status) -> Callable[[part.Part], list[str]]:
    def names(root: part.Part) -> list[str]:
        return [name for name, held in root.values.items() if held.status == status]

    return names


def _extra(root: part.Part) -> object:
    return root.as_json()["extra"]


def _equivalents(
    root: part.Part, info: strawberry.Info, to: To = None, language: Language = "en"
) -> object:
    holdings = release_of(info).holdings
    scope = matching.offering(holdings, to or ())
    return matching.equivalents(holdings, root, scope, language)["equivalents"]


def _listed(name: str) -> Callable[..., object]:
    def member(root: part.Part, info: strawberry.Info, language: Language = "en") -> object:
        return products.listing(release_of(info).holdings, root, language)[name]

    return member


def _options(root: part.Part, info: strawberry.Info, language: Language = "en") -> object:
    return products.options(release_of(info).holdings, root, language)


def _code(
    root: part.Part, info: strawberry.Info, order: JSON | None = None, language: Language = "en"
) -> object:
    asked: object = order or {}
    if not isinstance(asked, dict):
        raise FieldError("order", "must be an object, such as {length_mm: 1240}")
    return products.configured(release_of(info).holdings, root, asked, language)


@strawberry.interface(description="A base model. Its family's own type has its `attributes`.")
class Part:
    vendor: str
    model: str
    family: str
    series: str
    discontinued: bool
    successors: list[str]
    fits: list[str]
    secondary: bool
    title = field(str, "For a list of products.", resolver=_listed("title"))
    aliases = field(list[str], "Market names and material numbers.", resolver=_listed("aliases"))
    drawing = field(str, "The address of an SVG.", resolver=_listed("drawing"))
    options = field(
        output_type(product_shapes.PartOptions), "The fields of its code.", resolver=_options
    )
    code = field(
        optional(output_type(product_shapes.OrderingCode)),
        "The ordering code, from the fields that `options` names.",
        resolver=_code,
    )
    disputed = field(
        list[str], "Attributes that are served but doubtful.", resolver=_having(Status.DISPUTED)
    )
    withheld = field(
        list[str], "Attributes that are impossible as printed.", resolver=_having(Status.WITHHELD)
    )
    values = field(listed(output_type(Value)), "All, or those named.", resolver=_values)
    extra = field(JSON, "Columns outside the registry, by their printed symbol.", resolver=_extra)
    equivalents = field(
        listed(output_type(shapes.Equivalent)),
        "Every drop-in, best first, then the nearest others.",
        resolver=_equivalents,
    )

    @classmethod
    def resolve_type(cls, held: part.Part, *_: object) -> str:
        return title_case(held.family)


def _attribute(family: Family, attribute: Attribute) -> Any:
    unit = f", in {attribute.unit}" if attribute.unit else ""
    mounting = " A mounting dimension." if family.is_mounting(attribute.name) else ""
    return field(
        optional(float if attribute.numeric else str), f"{attribute.label}{unit}.{mounting}"
    )


def _attributes(root: part.Part) -> Json:
    return {name: held.value for name, held in root.values.items()}


def _family_type(family: Family) -> Any:
    name = title_case(family.name)
    figures = {each: _attribute(family, ATTRIBUTES[each]) for each in family.attributes}
    told = "Null when missing, withheld or not applicable. See `disputed` before relying on one."
    fields = {
        "attributes": field(object_type(f"{name}Attributes", figures), told, resolver=_attributes),
        "is_type_of": classmethod(lambda _, held, __: held.family == family.name),
    }
    return object_type(name, fields, family.label, Part)


FAMILY_TYPES = [_family_type(family) for family in FAMILIES.values()]
