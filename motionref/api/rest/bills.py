"""The route for bills of materials. All of its work is done off the event loop."""

import re
from collections.abc import AsyncIterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice
from pathlib import PurePath
from typing import Annotated, Any, Literal

from anyio import CapacityLimiter, to_thread
from fastapi import Query, Request, Response
from fastapi.responses import StreamingResponse
from pydantic import ConfigDict, Field, ValidationError
from pydantic_core import to_json
from starlette.datastructures import UploadFile

from motionref.api.problems import invalid
from motionref.api.rest import common
from motionref.api.rest.envelopes import BillAnswer
from motionref.api.serving import served
from motionref.api.shapes import Shape, WantedOrText
from motionref.parts.errors import FieldError, InputError
from motionref.parts.holdings import Holdings
from motionref.questions import bills, matching
from motionref.sheets.reading import read_sheets
from motionref.sheets.sheet import MAX_ROWS, too_many_rows
from motionref.wording import Language, say, translate

router = common.versioned("Interchange")

_ROWS_A_CHUNK = 100
_LARGE_BYTES = 100_000
# Threads of their own, so that bills never use up those of the other routes, and a long one
# never holds up a short one.
_FOR_LARGE, _FOR_SMALL = CapacityLimiter(2), CapacityLimiter(4)


class Enquiry(Shape):
    model_config = ConfigDict(extra="forbid")

    lines: Annotated[list[WantedOrText], Field(max_length=MAX_ROWS, fail_fast=True)]
    stock: Annotated[list[str], Field(max_length=MAX_ROWS, fail_fast=True)] | None = None
    """Offer only these parts, each as `vendor/model`."""


class Options(Shape):
    format: Literal["json", "xlsx", "csv"] | None = None
    """Of the answer. By default JSON for JSON, and XLSX for a file."""
    language: Language = "en"
    """Of labels, messages and notes."""
    to: list[str] = Field(default=[])
    """Offer only these vendors' parts. Repeat, or use commas."""
    all_codes: bool = False
    """In JSON, a code and a note for every replacement, not only for the best. Slower."""
    column: str | None = None
    """A file's column of parts, by header or letter."""
    vendor_column: str | None = None
    """A file's column of brands."""
    sheet: str | None = None
    """Read only this sheet."""
    encoding: str | None = None
    """Of a text file, such as `gbk` or `big5`."""


@dataclass(frozen=True, slots=True)
class Upload:
    data: bytes
    name: str = ""
    stock: bytes | None = None
    is_json: bool = False

    @property
    def threads(self) -> CapacityLimiter:
        return _FOR_LARGE if len(self.data) + len(self.stock or b"") > _LARGE_BYTES else _FOR_SMALL


_FILE = {"type": "string", "format": "binary", "contentMediaType": "application/octet-stream"}
_EXAMPLE = {"lines": ["SBI25FL-2-K2-1240-H", {"part": "BK12", "vendor": "tbi", "quantity": 4}]}
BODIES: dict[str, Any] = {
    "application/json": {"schema": common.schema_of(Enquiry), "examples": common.example(_EXAMPLE)},
    "multipart/form-data": {
        "schema": {
            "type": "object",
            "required": ["file"],
            "properties": {
                "file": _FILE | {"description": "CSV, TSV, XLSX, XLS or text."},
                "stock": _FILE | {"description": "A stock list: offer only its parts."},
            },
        }
    },
    "text/plain": {"schema": {"type": "string"}, "examples": common.example("HGH20CA\nSFU1605")},
}


@router.post(
    "/bom",
    response_model=BillAnswer,
    responses=common.SPREADSHEETS,
    openapi_extra={"requestBody": {"required": True, "content": BODIES}},
)
async def bill_of_materials(request: Request, options: Annotated[Options, Query()]) -> Response:
    """A Line for each row, in order; or the file back, with our columns added to it."""
    release = served(request)
    upload = await upload_in(request)
    aside = partial(to_thread.run_sync, limiter=upload.threads)
    read = _from_json if upload.is_json else from_file
    opened = await aside(lambda: read(release.holdings, upload, options))
    wanted = format_wanted(request, upload, options)
    if wanted != "json":
        name = f"{PurePath(upload.name).stem or 'bom'}-answered"
        file: Response = await aside(
            lambda: common.download(opened.sheets(options.language), name, wanted)
        )
        return file
    lines = opened.json_lines(options.language, all_codes=options.all_codes)
    remarks = [translate(remark, options.language) for remark in opened.bill.remarks]

    async def chunks() -> AsyncIterator[bytes]:
        yield to_json({"release": release.id, "remarks": remarks})[:-1] + b',"lines":['
        comma = b""
        while chunk := await aside(lambda: ",".join(islice(lines, _ROWS_A_CHUNK))):
            yield comma + chunk.encode(errors="replace")
            comma = b","
        yield b"]}"

    return StreamingResponse(chunks(), media_type="application/json")


async def upload_in(request: Request) -> Upload:
    kind = request.headers.get("content-type", "").partition(";")[0].strip().lower()
    if kind == "multipart/form-data":
        return await _form(request)
    data = await request.body()
    # curl calls JSON a form unless it is told otherwise.
    return Upload(data, is_json=kind.endswith("json") or data.startswith((b"{", b"[{")))


def format_wanted(
    request: Request, upload: Upload, options: Options
) -> Literal["json", "xlsx", "csv"]:
    accepts_json = request.headers.get("accept", "").strip().lower() == "application/json"
    return options.format or ("json" if upload.is_json or accepts_json else "xlsx")


async def _form(request: Request) -> Upload:
    async with request.form(max_files=2, max_fields=20) as form:
        if unknown := sorted(set(form) - {"file", "stock"}):
            raise FieldError(unknown[0][:60], say("is not a field; options go in the URL's query"))
        file, stock = form.get("file"), form.get("stock")
        if file is None:
            raise FieldError("file", say("is required"))
        name = (file.filename or "") if isinstance(file, UploadFile) else ""
        stocked = await _content(stock) if stock is not None else b""
        # A browser sends an empty part, with no file name, for a file that was not chosen.
        chosen = stocked or (isinstance(stock, UploadFile) and stock.filename)
        return Upload(await _content(file), name[-200:] or "bom", stocked if chosen else None)


async def _content(field: UploadFile | str) -> bytes:
    return await field.read() if isinstance(field, UploadFile) else field.encode(errors="replace")


def enquiry_in[Body: Shape](upload: Upload, shape: type[Body]) -> Body:
    given = common.json_in(upload.data)
    lines = given.get("lines") if isinstance(given, dict) else None
    if isinstance(lines, list) and len(lines) > MAX_ROWS:
        raise too_many_rows()
    try:
        return shape.model_validate(given)
    except ValidationError as error:
        raise invalid(error.errors()) from None


def _from_json(holdings: Holdings, upload: Upload, options: Options) -> bills.OpenBill:
    enquiry = enquiry_in(upload, Enquiry)
    scope = matching.offering(holdings, options.to, enquiry.stock)
    return bills.from_lines(
        holdings, [bills.EnquiryLine(**vars(one)) for one in enquiry.lines], scope
    )


def from_file(holdings: Holdings, upload: Upload, options: Options) -> bills.OpenBill:
    scope = matching.offering(holdings, options.to)
    remarks: Sequence[str] = ()
    try:
        sheets = read_sheets(upload.data, upload.name, encoding=options.encoding)
        if upload.stock is not None:
            scope, remarks = bills.stocking(holdings, options.to, upload.stock, "stock")
        opened = bills.from_sheets(
            holdings, sheets, scope, options.column, options.vendor_column, options.sheet
        )
    except InputError as error:
        said = translate(error.message, options.language)
        error.args = (re.sub("--(column|encoding)", r"?\1=", said),)
        raise
    return replace(opened, bill=replace(opened.bill, remarks=(*opened.bill.remarks, *remarks)))
