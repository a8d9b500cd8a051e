"""The addresses of the pages, and what a visitor sees when one fails."""

import logging
from collections.abc import Awaitable, Callable
from functools import partial
from typing import Any

from anyio import CapacityLimiter, to_thread
from starlette.applications import Starlette
from starlette.datastructures import ImmutableMultiDict, UploadFile
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response
from starlette.staticfiles import StaticFiles

from motionref.api.problems import detail_of, status_of
from motionref.api.web.templating import STATIC_FOLDER
from motionref.api.web.views import (
    bill,
    browse,
    calculators,
    changes,
    chart,
    compare,
    findings,
    measure,
    part,
    search,
    source,
)
from motionref.api.web.visit import Visit
from motionref.parts.errors import MotionrefError
from motionref.sheets.sheet import MAX_BYTES
from motionref.wording import say

View = Callable[[Visit], Response]

_VIEWS: dict[str, View] = {
    "/": search.show,
    "/suggest": search.suggest,
    "/browse": browse.show,
    "/measure": measure.show,
    "/parts/{reference:path}": part.show,
    "/source": source.show,
    "/source/crop": source.crop,
    "/compare": compare.show,
    "/bom": bill.show,
    "/calculators": calculators.index,
    "/calculators/{name}": calculators.show,
    "/chart": chart.show,
    "/findings": findings.show,
    "/changes": changes.show,
}
_MOST_FIELDS = 5000  # a few for each row shown
_LARGE_BILL_BYTES = 100_000
_FOR_LARGE = CapacityLimiter(2)  # so that long bills never take the threads of other requests
_log = logging.getLogger(__name__)


class _Assets(StaticFiles):
    """Scripts import one another by plain name, so a browser must ask if they have changed."""

    def file_response(self, *args: Any, **options: Any) -> Response:
        response = super().file_response(*args, **options)
        response.headers["Cache-Control"] = "no-cache"
        return response


def install(app: Starlette) -> None:
    for path, view in _VIEWS.items():
        app.router.add_route(path, endpoint(view), ["GET"], include_in_schema=False)
    app.router.add_route("/bom", _posted_bill, ["POST"], include_in_schema=False)
    app.mount("/assets", _Assets(directory=STATIC_FOLDER))
    app.add_exception_handler(404, _page_for_browsers(app.exception_handlers[HTTPException]))


def _page_for_browsers(for_programs: Callable[..., Any]) -> Callable[..., Awaitable[Any]]:
    async def handle(request: Request, error: Exception) -> Any:
        wants_page = "text/html" in request.headers.get("accept", "")
        if not wants_page or request.url.path.startswith("/v1/"):
            return await for_programs(request, error)
        return _failure(Visit(request), 404, "")

    return handle


def endpoint(view: View) -> Callable[[Request], Awaitable[Response]]:
    async def answer(request: Request) -> Response:
        return await to_thread.run_sync(_answer, view, Visit(request))

    return answer


async def _posted_bill(request: Request) -> Response:
    visit, uploads = Visit(request), {}
    try:
        async with request.form(
            max_files=2, max_fields=_MOST_FIELDS, max_part_size=MAX_BYTES
        ) as form:
            typed = [(name, held) for name, held in form.multi_items() if isinstance(held, str)]
            for name in ("file", "stock"):
                if isinstance(file := form.get(name), UploadFile) and file.filename:
                    uploads[name] = bill.OpenedFile(file.filename, await file.read(MAX_BYTES + 1))
    except HTTPException as error:
        return _failure(visit, error.status_code, error.detail)
    visit.fields = ImmutableMultiDict(typed)
    size = len(visit.text("text")) + sum(len(one.data) for one in uploads.values())
    large = size > _LARGE_BILL_BYTES
    view = partial(bill.show, uploads=uploads)
    return await to_thread.run_sync(_answer, view, visit, limiter=_FOR_LARGE if large else None)


def _answer(view: View, visit: Visit) -> Response:
    try:
        return view(visit)
    except MotionrefError as error:
        return _failure(visit, status_of(error), detail_of(error))
    except Exception:
        _log.exception("A page failed.")
        return _failure(
            visit, 500, say("The fault is ours, not yours. The server's log has the details.")
        )


def _failure(visit: Visit, status: int, message: str) -> Response:
    kind = "missing" if status == 404 else "refused" if status < 500 else "unavailable"
    return visit.render("error", status, status=status, kind=kind, message=message)
