"""Every error as an RFC 9457 problem document."""

import json
import logging
import re
from collections.abc import Iterable, Mapping
from http import HTTPStatus

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, HTTPConnection
from starlette.types import Receive, Scope, Send

from motionref.api.access import ForbiddenError
from motionref.parts.errors import (
    ConflictError,
    FieldError,
    InputError,
    LimitError,
    MotionrefError,
    NotFoundError,
)
from motionref.questions.paging import StaleCursorError
from motionref.questions.parts import UnknownPartError
from motionref.warehouse.errors import NoReleaseError
from motionref.wording import LANGUAGES, Language, say, translate_all
from motionref.wording.complaints import field_complaint

MEDIA_TYPE = "application/problem+json"
FAILED = say("The server failed. Its log says why.")
_APIS = ("/v1/", "/graphql")
_MOST_FAULTS = 10
_log = logging.getLogger(__name__)


class Problem(Response):
    """It is worded as it is sent, when the request's language is known."""

    media_type = MEDIA_TYPE

    def __init__(
        self, status: int, detail: str, headers: Mapping[str, str] | None = None, **members: object
    ) -> None:
        super().__init__(None, status, headers)
        title = HTTPStatus(status).phrase
        self._document = {"type": "about:blank", "title": title, "status": status, "detail": detail}
        self._document |= members

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        document = translate_all(self._document, language_of(HTTPConnection(scope)))
        self.body = json.dumps(document, ensure_ascii=False).encode(errors="replace")
        self.headers["Content-Length"] = str(len(self.body))
        await super().__call__(scope, receive, send)


def language_of(request: HTTPConnection) -> Language:
    """A program names it. A page's visitor may also leave it to the browser."""
    asked = request.query_params.get("language", "")
    if not request.scope["path"].removeprefix(request.scope.get("root_path", "")).startswith(_APIS):
        asked = f"{request.query_params.get('lang')} {request.headers.get('accept-language')}"
    named = (
        one for word in re.findall("[a-z]+", asked.lower()) for one in LANGUAGES if one == word
    )
    return next(named, "en")


def status_of(error: MotionrefError) -> int:
    if isinstance(error, ForbiddenError):
        return 403
    kinds = (
        (StaleCursorError, 409),
        (ConflictError, 409),
        (LimitError, 413),
        (InputError, 422),
        (NotFoundError, 404),
    )
    return next((status for kind, status in kinds if isinstance(error, kind)), 503)


def detail_of(error: MotionrefError) -> str:
    """A fault of the home names its paths, which are for the operator's log only."""
    if status_of(error) != 503 or isinstance(error, NoReleaseError):
        return error.message
    _log.error("%s", error)
    return say("A stored release cannot be read. The server's log says why.")


def members_of(error: MotionrefError) -> dict[str, object]:
    if isinstance(error, FieldError):
        return {"errors": _faults(error.problems)}
    if isinstance(error, UnknownPartError):
        return {"suggestions": [suggestion.as_json() for suggestion in error.suggestions]}
    return {}


def invalid(faults: Iterable[Mapping[str, object]]) -> FieldError:
    """Pydantic's complaints, each under the name of its field."""
    first, *others = ((_path(fault["loc"]), field_complaint(fault)) for fault in faults)
    return FieldError(*first, *others[: _MOST_FAULTS - 1])


def _path(location: object) -> str:
    steps = location if isinstance(location, tuple | list) else ()
    named = (f"[{step}]" if isinstance(step, int) else f".{step[:60]}" for step in steps)
    return "".join(named).removeprefix(".") or "body"


def _faults(problems: Iterable[tuple[str, str]]) -> list[dict[str, str]]:
    return [{"field": field, "detail": detail} for field, detail in problems]


def install(app: FastAPI) -> None:
    @app.exception_handler(MotionrefError)
    async def ours(request: Request, error: MotionrefError) -> Response:
        status = status_of(error)
        headers = {"Retry-After": "5"} if status == 503 else None
        return Problem(status, detail_of(error), headers, **members_of(error))

    @app.exception_handler(RequestValidationError)
    async def of_parameters(request: Request, error: RequestValidationError) -> Response:
        # The first step only says whether it was in the query, the path or the body.
        return await ours(request, invalid(f | {"loc": f["loc"][1:]} for f in error.errors()))

    @app.exception_handler(HTTPException)
    async def of_routing(request: Request, error: HTTPException) -> Response:
        told = {
            404: say("There is no such route. /docs lists them."),
            405: say("This route does not take {method}.", method=request.method),
        }
        plain = error.detail == HTTPStatus(error.status_code).phrase
        detail = told.get(error.status_code, error.detail) if plain else error.detail
        return Problem(error.status_code, detail, error.headers)

    @app.exception_handler(ClientDisconnect)
    async def of_leaving(_: Request, __: ClientDisconnect) -> Response:
        return Problem(400, say("The request was cut short."))
