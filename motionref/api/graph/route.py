"""The schema, and GraphQL over HTTP."""

import logging
import re
from collections.abc import Mapping
from typing import Any

import strawberry
from anyio import CapacityLimiter, to_thread
from fastapi import APIRouter, Request, Response
from graphql import GraphQLError
from pydantic import BaseModel, Field, ValidationError
from pydantic_core import to_json
from starlette.exceptions import HTTPException
from strawberry.extensions import ValidationCache
from strawberry.schema.config import StrawberryConfig
from strawberry.schema.exceptions import CannotGetOperationTypeError, InvalidOperationTypeError
from strawberry.types import ExecutionContext
from strawberry.types.graphql import OperationType

from motionref.api import explorers, problems
from motionref.api.graph.limits import QueryLimits
from motionref.api.graph.parts import FAMILY_TYPES
from motionref.api.graph.query import Query
from motionref.api.graph.types import QUANTITY, Quantity, member
from motionref.api.rest.common import json_in
from motionref.api.serving import home_of, served
from motionref.parts.errors import MotionrefError
from motionref.wording import LANGUAGES, Language, say, translate_all

router = APIRouter(include_in_schema=False)

_THREADS = CapacityLimiter(8)
_log = logging.getLogger(__name__)


class _Schema(strawberry.Schema):
    def process_errors(
        self, errors: list[GraphQLError], execution_context: ExecutionContext | None = None
    ) -> None:
        """A client's mistake is not for the log. `_reported` logs the server's own."""


SCHEMA = _Schema(
    Query,
    types=FAMILY_TYPES,
    extensions=[QueryLimits, ValidationCache],
    config=StrawberryConfig(default_resolver=member, scalar_map={Quantity: QUANTITY}),
)


class _Operation(BaseModel):
    query: str = Field(min_length=1)
    variables: dict[str, Any] | None = None
    name: str | None = Field(None, alias="operationName")


@router.post("/graphql")
async def by_post(request: Request) -> Response:
    body = await request.body()
    return await to_thread.run_sync(lambda: _run(request, json_in(body)), limiter=_THREADS)


@router.get("/graphql")
def by_get(request: Request) -> Response:
    asked: dict[str, object] = dict(request.query_params)
    if "query" not in asked:
        return explorers.graphiql()
    if variables := request.query_params.get("variables"):
        asked["variables"] = json_in(variables.encode())
    return _run(request, asked)


def _run(request: Request, asked: object) -> Response:
    release = served(request)
    try:
        operation = _Operation.model_validate(asked)
        result = SCHEMA.execute_sync(
            operation.query,
            operation.variables,
            {"release": release, "home": home_of(request), "request": request},
            operation_name=operation.name,
            allowed_operation_types=[OperationType.QUERY],
        )
    except ValidationError as error:
        raise HTTPException(400, problems.invalid(error.errors()).message) from None
    except CannotGetOperationTypeError as error:
        raise HTTPException(400, error.as_http_error_reason()) from None
    except InvalidOperationTypeError:
        told = say("Only queries are served: HTTP changes no stored data.")
        raise HTTPException(400, told) from None
    answer: dict[str, object] = {"data": result.data, "extensions": {"release": release.id}}
    if result.errors:
        reported = [_reported(error) for error in result.errors]
        answer["errors"] = translate_all(reported, _language_of(request, operation))
    return Response(to_json(answer, inf_nan_mode="null"), media_type="application/json")


def _language_of(request: Request, operation: _Operation) -> Language:
    """The first that a field asks for. The text is searched, since it may not have parsed."""
    for variable, name in re.findall(r"\blanguage\s*:\s*(\$?)(\w+)", operation.query):
        asked = (operation.variables or {}).get(name) if variable else name
        for language in (one for one in LANGUAGES if one == asked):
            return language
    return problems.language_of(request)


def _reported(error: GraphQLError) -> Mapping[str, object]:
    cause = error.original_error
    if isinstance(cause, MotionrefError):
        told = {"status": problems.status_of(cause), **problems.members_of(cause)}
        return {**error.formatted, "message": problems.detail_of(cause), "extensions": told}
    if cause is None or isinstance(cause, GraphQLError):
        return error.formatted
    _log.error("A GraphQL field failed.", exc_info=cause)
    failed = {"message": problems.FAILED, "extensions": {"status": 500}}
    return {**error.formatted, **failed}
