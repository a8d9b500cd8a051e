"""What the routes share: parameters, and ways in and out for JSON and files."""

from collections.abc import Callable, Coroutine, Mapping, Sequence
from typing import Annotated, Any
from urllib.parse import quote

from fastapi import APIRouter, Path, Query, Request, Response
from fastapi.routing import APIRoute
from pydantic import BaseModel
from pydantic.json_schema import JsonSchemaMode
from pydantic_core import from_json, to_json
from starlette.exceptions import HTTPException

from motionref.api.serving import served
from motionref.parts.errors import FieldError
from motionref.questions.paging import LARGEST_PAGE
from motionref.sheets.writing import MEDIA_TYPES, FileType, OutputSheet, write_sheets
from motionref.wording import Language, joined, say


def example(value: object) -> dict[str, Any]:
    return {"example": {"value": value}}


VendorPath = Annotated[str, Path(description="The vendor's key.", openapi_examples=example("sbc"))]
ModelPath = Annotated[
    str,
    Path(
        description="Case, spaces and hyphens do not matter. A slash may be sent as it is.",
        openapi_examples=example("SBI25FL"),
    ),
]
InLanguage = Annotated[Language, Query(description="Of labels, messages and notes.")]
To = Annotated[
    tuple[str, ...], Query(description="Offer only these vendors' parts. Repeat, or use commas.")
]
Vendors = Annotated[
    tuple[str, ...], Query(description="Only these vendors. Repeat, or use commas.")
]
InFamily = Annotated[str | None, Query(description="Only this family, such as `profile_guide`.")]
Limit = Annotated[int, Query(ge=1, le=LARGEST_PAGE, description="The most items on a page.")]
Cursor = Annotated[str | None, Query(description="The `next_cursor` of the page before.")]

BINARY = {"schema": {"type": "string", "format": "binary"}}
SPREADSHEETS: dict[int | str, dict[str, Any]] = {
    200: {"content": {kind.partition(";")[0]: BINARY for kind in MEDIA_TYPES.values()}}
}


DOCUMENTED: dict[str, tuple[type[BaseModel], JsonSchemaMode]] = {}


def schema_of(model: type[BaseModel], mode: JsonSchemaMode = "validation") -> dict[str, str]:
    """Stands for the schema of a model that FastAPI does not see, until the document is made."""
    marker = f"{model.__module__}.{model.__qualname__}:{mode}"
    DOCUMENTED[marker] = model, mode
    return {"$ref": marker}


EVERYWHERE = ("release", "_")  # scripts add `_` to get past caches


class StrictRoute(APIRoute):
    """Refuses unknown parameters: a misspelt filter would otherwise quietly let everything in."""

    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle, known = super().get_route_handler(), list[str]()
        for field in self.dependant.query_params:
            known += getattr(field.field_info.annotation, "model_fields", [field.alias])
        unknown = say("is not a parameter; this route takes none")
        if known:
            unknown = say("is not a parameter; this route takes {names}", names=joined(known))

        async def checked(request: Request) -> Response:
            for name in request.query_params:
                if name not in known and name not in EVERYWHERE:
                    raise FieldError(name[:60], unknown)
            return await handle(request)

        return checked


def versioned(tag: str) -> APIRouter:
    return APIRouter(prefix="/v1", tags=[tag], route_class=StrictRoute)


def answer(request: Request, record: Mapping[str, Any]) -> Response:
    """Sent as it is. The tests, not each request, hold it to the route's schema."""
    return Response(
        to_json({"release": served(request).id, **record}), 200, None, "application/json"
    )


def download(sheets: Sequence[OutputSheet], name: str, file_type: FileType) -> Response:
    saved_as = f"attachment; filename*=UTF-8''{quote(name[:100], safe='')}.{file_type}"
    body = write_sheets(sheets, file_type)
    return Response(body, 200, {"Content-Disposition": saved_as}, MEDIA_TYPES[file_type])


def json_in(body: bytes) -> Any:
    try:
        return from_json(body.removeprefix(b"\xef\xbb\xbf"), allow_inf_nan=False)
    except ValueError as error:
        raise HTTPException(
            400, say("The body is not JSON in UTF-8: {error}.", error=error)
        ) from None
