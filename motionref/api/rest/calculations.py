"""A route for each calculation in the registry."""

from collections.abc import Awaitable, Callable
from typing import TYPE_CHECKING

from anyio import CapacityLimiter, to_thread
from fastapi import Request, Response

from motionref.api.rest import common
from motionref.api.rest.envelopes import Answer, Items
from motionref.api.serving import served
from motionref.api.shapes import Calculation as Listed
from motionref.questions.calculations import (
    calculated,
    calculation_named,
    calculations,
    every_calculation,
)
from motionref.wording import Language

if TYPE_CHECKING:
    from motionref.sizing.calculation import Calculation

router = common.versioned("Calculations")

_THREADS = CapacityLimiter(4)


@router.get("/calculations", response_model=Items[Listed])
async def list_calculations(request: Request, language: common.InLanguage = "en") -> Response:
    """Every calculation and selection, each with an input to start from."""
    return common.answer(request, {"items": calculations(language)})


async def _run(request: Request, name: str, language: Language) -> Response:
    holdings, body = served(request).holdings, await request.body()
    result = await to_thread.run_sync(
        lambda: calculated(holdings, name, common.json_in(body), language), limiter=_THREADS
    )
    return common.answer(request, result)


def _endpoint(name: str) -> Callable[..., Awaitable[Response]]:
    async def run(request: Request, language: common.InLanguage = "en") -> Response:
        return await _run(request, name, language)

    return run


def _add(each: Calculation) -> None:
    """`sizing` reads the body, for its messages; the schemas here only document it."""
    examples = common.example(each.example) | {
        name: {"summary": preset.title, "value": preset.input}
        for name, preset in each.presets.items()
    }
    body = {"application/json": {"schema": common.schema_of(each.input), "examples": examples}}
    parts = (common.schema_of(each.result, "serialization"), common.schema_of(Answer))
    router.add_api_route(
        f"/calculations/{each.name}",
        _endpoint(each.name),
        methods=["POST"],
        name=each.name.replace("-", "_"),
        summary=each.title,
        description=each.summary,
        responses={200: {"content": {"application/json": {"schema": {"allOf": parts}}}}},
        openapi_extra={"requestBody": {"required": True, "content": body}},
    )


for _each in every_calculation():
    _add(_each)


@router.post("/calculations/{name}", include_in_schema=False)
async def spelled_otherwise(
    request: Request, name: str, language: common.InLanguage = "en"
) -> Response:
    """As the command takes `guide_life`, or else says which name is nearest."""
    return await _run(request, calculation_named(name).name, language)
