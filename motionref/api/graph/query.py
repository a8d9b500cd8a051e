"""The root of the graph. Each field asks the question that its REST route asks."""

from collections.abc import Callable
from typing import Annotated, Any

import strawberry
from strawberry.scalars import JSON

from motionref.api import quote_shapes, release_shapes, shapes
from motionref.api.graph.calculations import Calculations
from motionref.api.graph.parts import Language, Part, To
from motionref.api.graph.types import (
    field,
    kind_of,
    listed,
    optional,
    output_type,
    page_type,
    release_of,
)
from motionref.api.serving import own_stock
from motionref.parts.errors import LimitError
from motionref.parts.findings import Severity
from motionref.questions import bills, calculations, matching, parts, quotes, releases
from motionref.questions.paging import LARGEST_PAGE, PAGE, page
from motionref.questions.parts import TOLERANCE_MM

Info = strawberry.Info
Names = list[str] | None
_WHERE = strawberry.argument('Such as ["lead_mm=5", "height_mm=30..36", "static_load_n>=40kN"].')
_SEVERITIES = strawberry.argument(graphql_type=optional(listed(kind_of(Severity))))


def _field[Resolver: Callable[..., object]](
    kind: Any, description: str
) -> Callable[[Resolver], Resolver]:
    return lambda resolver: field(kind, description, resolver=resolver)


def _list_of(shape: type[shapes.Shape]) -> Any:
    return listed(output_type(shape))


@strawberry.input(description="One row of an enquiry.")
class LineInput:
    part: str
    vendor: str | None = None
    quantity: int | None = None
    meant: str | None = strawberry.field(
        default=None, description="`vendor/model`: settles an ambiguous text."
    )


@strawberry.input(description="One row of an enquiry to price.")
class QuoteLineInput(LineInput):
    offer: list[str] | None = strawberry.field(
        default=None, description="`vendor/model` of an alternative to price instead, or `none`."
    )


@strawberry.type
class Query:
    @_field(str, "The id of the release that the whole answer comes from.")
    def release(self, info: Info) -> str:
        return release_of(info).id

    @_field(optional(Part), "One part.")
    def part(self, info: Info, vendor: str, model: str) -> object:
        return parts.part_at(release_of(info).holdings, vendor, model)

    @_field(page_type("PartPage", Part), "Parts, filtered.")
    def parts(
        self,
        info: Info,
        vendors: Names = None,
        family: str | None = None,
        series: str | None = None,
        discontinued: bool | None = None,
        where: Annotated[Names, _WHERE] = None,
        limit: int = PAGE,
        cursor: str | None = None,
    ) -> object:
        holdings = release_of(info).holdings
        found = parts.listed(holdings, vendors or (), family, series, discontinued, where or ())
        return page(holdings.release, found, lambda part: part, limit, cursor)

    @_field(_list_of(shapes.Summary), "Search as you type.")
    def complete(self, info: Info, text: str, limit: int = 10) -> object:
        return parts.summaries(release_of(info).holdings, text, limit)

    @_field(
        page_type("HitPage", output_type(shapes.Hit)),
        "Parts by their measurements and ratings, nearest first.",
    )
    def search(
        self,
        info: Info,
        where: Annotated[list[str], _WHERE],
        family: str | None = None,
        to: To = None,
        tolerance_mm: float = TOLERANCE_MM,
        basis_km: int = 100,
        language: Language = "en",
        limit: int = PAGE,
        cursor: str | None = None,
    ) -> object:
        holdings = release_of(info).holdings
        scope = matching.offering(holdings, to or ())
        hits = parts.measured(holdings, where, family, scope, tolerance_mm, basis_km)
        return page(holdings.release, hits, lambda hit: hit.as_json(language), limit, cursor)

    @_field(
        output_type(shapes.ExplainedLine),
        "What a text names, and its replacements.",
    )
    def resolve(
        self,
        info: Info,
        text: str,
        vendor: str | None = None,
        to: To = None,
        language: Language = "en",
    ) -> object:
        holdings = release_of(info).holdings
        scope = matching.offering(holdings, to or ())
        return matching.resolved(holdings, text, vendor, scope, language)

    @_field(
        _list_of(shapes.BillLine),
        "A Line for each row. The best replacement has a code; with `allCodes`, all.",
    )
    def match(
        self,
        info: Info,
        lines: list[LineInput],
        to: To = None,
        stock: Names = None,
        all_codes: bool = False,
        language: Language = "en",
    ) -> object:
        if len(lines) > LARGEST_PAGE:
            raise LimitError(f"match takes {LARGEST_PAGE:,} lines. POST /v1/bom takes more.")

        holdings = release_of(info).holdings
        wanted = [bills.EnquiryLine(**vars(line)) for line in lines]
        scope = matching.offering(holdings, to or (), stock)
        rows = bills.from_lines(holdings, wanted, scope).rows()
        return [row.as_json(language, all_codes=all_codes) for row in rows]

    @_field(
        output_type(quote_shapes.Quote),
        "Each row priced from the stock list. Only on loopback, or with a key.",
    )
    def quote(
        self,
        info: Info,
        lines: list[QuoteLineInput],
        to: To = None,
        all_codes: bool = False,
        language: Language = "en",
    ) -> object:
        if len(lines) > LARGEST_PAGE:
            raise LimitError(f"quote takes {LARGEST_PAGE:,} lines. POST /v1/quotes takes more.")
        holdings, stock = release_of(info).holdings, own_stock(info.context["request"])
        scope = matching.offering(holdings, to or ())
        made = quotes.from_lines(holdings, stock, [vars(line) for line in lines], scope)
        return made.as_json(language, all_codes=all_codes)

    @_field(
        output_type(shapes.Comparison),
        "Each part as `vendor/model`, graded against the first.",
    )
    def compare(self, info: Info, parts: list[str], language: Language = "en") -> object:
        return matching.compared(release_of(info).holdings, parts).as_json(language)

    @_field(output_type(shapes.Chart), "The interchange chart.")
    def chart(
        self, info: Info, vendors: Names = None, families: Names = None, language: Language = "en"
    ) -> object:
        made = matching.charted(release_of(info).holdings, vendors or (), families or ())
        return made.as_json(language)

    @_field(Calculations, "Calculations and selection, typed.")
    def calculate(self) -> object:
        return {}

    @_field(optional(JSON), "One, in the JSON that REST uses.")
    def calculation(self, info: Info, name: str, input: JSON) -> object:
        return calculations.calculated(release_of(info).holdings, name, input)

    @_field(_list_of(shapes.Calculation), "Every calculation, with an example.")
    def calculations(self, language: Language = "en") -> object:
        return calculations.calculations(language)

    @_field(_list_of(shapes.Vendor), "The vendors and their brands.")
    def vendors(self, info: Info) -> object:
        return parts.vendors(release_of(info).holdings)

    @_field(_list_of(shapes.Family), "The families and their attributes.")
    def families(self, info: Info, language: Language = "en") -> object:
        return parts.families(release_of(info).holdings, language)

    @_field(
        page_type("FindingPage", output_type(release_shapes.Finding)),
        "The misprints and doubts found in the catalogs.",
    )
    def findings(
        self,
        info: Info,
        vendors: Names = None,
        model: str | None = None,
        rules: Names = None,
        severities: Annotated[list[Severity] | None, _SEVERITIES] = None,
        language: Language = "en",
        limit: int = PAGE,
        cursor: str | None = None,
    ) -> object:
        release = release_of(info)
        found = releases.findings(release, vendors or (), model, rules or (), severities or ())
        return page(
            release.id, found, lambda one: releases.finding_as_json(one, language), limit, cursor
        )

    @_field(_list_of(release_shapes.Release), "Those kept, oldest first.")
    def releases(self, info: Info) -> object:
        return releases.releases(info.context["home"], release_of(info))

    @_field(
        page_type(
            "ChangePage", output_type(release_shapes.GradedChange), old=field(str), new=field(str)
        ),
        "What changed between two releases, by default the last two.",
    )
    def changes(
        self,
        info: Info,
        old: str | None = None,
        new: str | None = None,
        minor: bool = False,
        limit: int = PAGE,
        cursor: str | None = None,
    ) -> object:
        return releases.changes_page(info.context["home"], old, new, minor, limit, cursor)

    @_field(
        _list_of(release_shapes.DatedChange),
        "When a part came and went, and each change of its values.",
    )
    def history(self, info: Info, vendor: str, model: str, attribute: str | None = None) -> object:
        return releases.history(info.context["home"], vendor, model, attribute)
