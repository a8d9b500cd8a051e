"""One request for a page: its language, its release, and the links and answers made for it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from urllib.parse import quote, urlencode

from starlette.datastructures import ImmutableMultiDict
from starlette.requests import Request
from starlette.responses import HTMLResponse, Response

from motionref.api.guards import EDITOR
from motionref.api.problems import language_of
from motionref.api.serving import PINNED, home_of, is_own_staff
from motionref.api.web.templating import environment
from motionref.interchange.grading.wording import vendor_name
from motionref.parts.errors import InputError
from motionref.parts.holdings import Holdings
from motionref.parts.part import Part
from motionref.parts.values import Source
from motionref.questions import quotes
from motionref.questions.matching import offering
from motionref.sheets.writing import MEDIA_TYPES, OutputSheet, write_sheets
from motionref.warehouse.errors import NoReleaseError
from motionref.warehouse.release import Release
from motionref.wording import Language, say

HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
        "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-cache",
    "Vary": "Accept-Language",
}
_LANGUAGES: dict[str, Language] = {"en": "en", "zh": "zh"}


@dataclass(frozen=True, slots=True)
class PageOfRows[T]:
    rows: Sequence[T]
    number: int
    last: int
    total: int


class Visit:
    """`fields` are the query's, or those of the form that was posted."""

    def __init__(self, request: Request) -> None:
        self.request = request
        self.fields: ImmutableMultiDict[str, str] = request.query_params
        self.served: Release | None = request.scope[PINNED]
        self.home = home_of(request)
        self.offers_editing = EDITOR in request.scope
        self.may_edit = bool(request.scope.get(EDITOR))
        self.root: str = request.scope.get("root_path", "")
        self.chosen_language = _LANGUAGES.get(self.text("lang"))
        self.language = language_of(request)

    @property
    def release(self) -> Release:
        if self.served is None:
            raise NoReleaseError(
                say("No release is served yet. Run `motionref build`, then load this page again.")
            )
        return self.served

    @property
    def holdings(self) -> Holdings:
        return self.release.holdings

    @cached_property
    def stock(self) -> quotes.StockList | None:
        """The loaded list, for those who may see it."""
        return quotes.kept(self.home) if is_own_staff(self.request) else None

    @cached_property
    def offered(self) -> frozenset[str]:
        """The keys of the vendors in `to`, however they were written."""
        return offering(self.holdings, self.texts("to")).vendors or frozenset()

    def text(self, name: str) -> str:
        return self.fields.get(name, "").strip()

    def texts(self, name: str) -> list[str]:
        return list(dict.fromkeys(filter(None, map(str.strip, self.fields.getlist(name)))))

    def whole(self, name: str) -> int | None:
        text = self.text(name)
        if text and not re.fullmatch(r"[0-9]{1,9}", text):
            raise InputError(say("{name} must be a whole number.", name=name))
        return int(text) if text else None

    def part(self, reference: str) -> Part:
        vendor, _, model = reference.partition("/")
        return self.holdings.part(vendor, model)

    def vendor(self, key: str) -> str:
        return vendor_name(self.holdings, key)

    def page_of[T](self, rows: Sequence[T], size: int = 100) -> PageOfRows[T]:
        last = max(1, -(-len(rows) // size))
        number = min(self.whole("page") or 1, last)
        return PageOfRows(rows[(number - 1) * size : number * size], number, last, len(rows))

    def link(self, path: str, /, **query: object) -> str:
        """A language that the visitor chose goes along; empty values are left out."""
        asked = {"lang": self.chosen_language} | query
        kept = {name: held for name, held in asked.items() if held not in (None, "", [], ())}
        return f"{self.root}{quote(path)}{'?' if kept else ''}{urlencode(kept, True, '/')}"

    def route(self, path: str) -> str:
        """The address of an editing route, which is to answer in this language."""
        return f"{self.root}/v1{quote(path)}?language={self.language}"

    def here(self, **changes: object) -> str:
        """This view's address, with some of its query changed."""
        asked = self.request.query_params
        path = self.request.scope["path"].removeprefix(self.root)
        kept = {name: asked.getlist(name) for name in asked}
        return self.link("/" + path.lstrip("/"), **kept | changes)

    def part_link(self, vendor: str, model: str, **carried: object) -> str:
        """`carried` is what the visitor gave, for the part's page to hand on."""
        return self.link(f"/parts/{vendor}/{model}", **{"to": self.texts("to")} | carried)

    def value_link(self, part: Part, attribute: str) -> str:
        return self.link("/source", part=f"{part.vendor}/{part.model}", attribute=attribute)

    def cell_link(self, vendor: str, source: Source, path: str = "/source") -> str:
        cell = {name: getattr(source, name) for name in ("document", "table", "row", "column")}
        return self.link(path, vendor=vendor, **cell)

    def render(self, template: str, status: int = 200, /, **context: object) -> Response:
        page = environment(self.language).get_template(f"{template}.html")
        return HTMLResponse(page.render(visit=self, **context), status, HEADERS)

    def download(self, sheets: Sequence[OutputSheet], stem: str, kind: str = "") -> Response:
        for file_type, media_type in MEDIA_TYPES.items():
            if file_type == (kind or self.text("download")):
                name = quote(f"{stem}.{file_type}", safe="")
                saved = {"Content-Disposition": f"attachment; filename*=UTF-8''{name}"}
                return Response(write_sheets(sheets, file_type), 200, HEADERS | saved, media_type)
        raise InputError(say("A download is xlsx or csv."))
