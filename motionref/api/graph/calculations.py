"""A field for each calculation in the registry, with typed input and result."""

from typing import TYPE_CHECKING, Annotated, Any

import strawberry

from motionref.api.graph.parts import Language
from motionref.api.graph.types import (
    field,
    given,
    input_type,
    object_type,
    optional,
    output_type,
    release_of,
    title_case,
)
from motionref.questions.calculations import calculated, every_calculation

if TYPE_CHECKING:
    from motionref.sizing.calculation import Calculation


def _field(each: Calculation) -> Any:
    argument = strawberry.argument(graphql_type=input_type(title_case(each.name), each.fields))

    def run(
        info: strawberry.Info, input: Annotated[object, argument], language: Language = "en"
    ) -> object:
        return calculated(release_of(info).holdings, each.name, given(input), language)

    return field(optional(output_type(each.result)), each.summary, resolver=run)


Calculations = object_type(
    "Calculations", {each.name.replace("-", "_"): _field(each) for each in every_calculation()}
)
