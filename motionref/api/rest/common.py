"""What the routes share: parameters, and ways in and out for JSON and files."""

from collections.abc import Mapping, Sequence
from typing import Annotated, Any
from urllib.parse import quote

from fastapi import Path, Query, Request, Response
from pydantic import BaseModel
from pydantic.json_schema import JsonSchemaMode
from pydantic_core import from_json, to_json
from starlette.exceptions import HTTPException

from motionref.api.questions.paging import LARGEST_PAGE
from motionref.api.serving import served
from motionref.parts.attributes import Language
from motionref.sheets.writing import MEDIA_TYPES, FileType, OutputSheet, write_sheets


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

SPREADSHEETS: dict[int | str, dict[str, Any]] = {
    200: {"content": {kind.partition(";")[0]: {} for kind in MEDIA_TYPES.values()}}
}


DOCUMENTED: dict[str, tuple[type[BaseModel], JsonSchemaMode]] = {}


def schema_of(model: type[BaseModel], mode: JsonSchemaMode = "validation") -> dict[str, str]:
    """Stands for the schema of a model that FastAPI does not see, until the document is made."""
    marker = f"{model.__module__}.{model.__qualname__}:{mode}"
    DOCUMENTED[marker] = model, mode
    return {"$ref": marker}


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
        raise HTTPException(400, f"The body is not JSON in UTF-8: {error}.") from None
