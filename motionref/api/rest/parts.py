"""Routes for parts, and for finding them."""

from functools import partial
from typing import Annotated

from fastapi import Query, Request, Response

from motionref.api import shapes
from motionref.api.ready_answers import equivalents_json
from motionref.api.rest import common
from motionref.api.rest.common import answer, example
from motionref.api.rest.envelopes import EquivalentsAnswer, Items, Page, PartAnswer
from motionref.api.serving import served
from motionref.questions import matching, parts
from motionref.questions.names import MOST_COMPLETIONS
from motionref.questions.paging import PAGE, page
from motionref.questions.parts import TOLERANCE_MM
from motionref.questions.products import product

router = common.versioned("Parts")

_CONDITIONS = (
    "An attribute and a figure, range or bound, with any unit: `lead_mm=5`, `height_mm=30..36`, "
    "`static_load_n>=40kN`, `block_thread=M6`. Repeat it for more."
)


# Before the part's own route, whose model would take in the ending.
@router.get("/parts/{vendor}/{model:path}/equivalents", response_model=EquivalentsAnswer)
async def equivalents(
    request: Request,
    vendor: common.VendorPath,
    model: common.ModelPath,
    to: common.To = (),
    language: common.InLanguage = "en",
) -> Response:
    """Every drop-in, best first, then the nearest others, graded by fit and capacity."""
    release = served(request)
    original = parts.part_at(release.holdings, vendor, model)
    body = equivalents_json(release, original, matching.offering(release.holdings, to), language)
    return Response(body, media_type="application/json")


@router.get("/parts/{vendor}/{model:path}", response_model=PartAnswer)
async def part(
    request: Request,
    vendor: common.VendorPath,
    model: common.ModelPath,
    language: common.InLanguage = "en",
) -> Response:
    """One part, with the status and source of each figure."""
    holdings = served(request).holdings
    return answer(request, product(holdings, parts.part_at(holdings, vendor, model), language))


@router.get("/parts", response_model=Page[shapes.Part])
def list_parts(
    request: Request,
    vendor: common.Vendors = (),
    family: common.InFamily = None,
    series: Annotated[str | None, Query(description="Only this series.")] = None,
    discontinued: Annotated[bool | None, Query(description="Only those that are, or not.")] = None,
    where: Annotated[
        tuple[str, ...],
        Query(description=_CONDITIONS, openapi_examples=example(["height_mm=30..36"])),
    ] = (),
    language: common.InLanguage = "en",
    limit: common.Limit = PAGE,
    cursor: common.Cursor = None,
) -> Response:
    """Parts, filtered by their figures as served: each dynamic rating on its vendor's basis."""
    release = served(request)
    found = parts.listed(release.holdings, vendor, family, series, discontinued, where)
    as_json = partial(product, release.holdings, language=language)
    return answer(request, page(release.id, found, as_json, limit, cursor))


@router.get("/complete", response_model=Items[shapes.Summary])
def complete(
    request: Request,
    q: Annotated[str, Query(description="The text so far.", openapi_examples=example("sbi2"))],
    limit: Annotated[
        int, Query(ge=1, le=MOST_COMPLETIONS, description="The most parts to list.")
    ] = 10,
) -> Response:
    """Search as you type: what the text names, models that begin like it, or near misses."""
    return answer(request, {"items": parts.summaries(served(request).holdings, q, limit)})


@router.get("/search", response_model=Page[shapes.Hit])
def search(
    request: Request,
    where: Annotated[
        tuple[str, ...],
        Query(description=_CONDITIONS, openapi_examples=example(["height_mm=36", "width_mm=70"])),
    ],
    tolerance_mm: Annotated[
        float, Query(ge=0, le=1000, description="For lengths given without their own: `30±0.2`.")
    ] = TOLERANCE_MM,
    basis_km: Annotated[
        int,
        Query(description="Of a guide's dynamic rating.", json_schema_extra={"enum": [50, 100]}),
    ] = 100,
    family: common.InFamily = None,
    to: common.To = (),
    language: common.InLanguage = "en",
    limit: common.Limit = PAGE,
    cursor: common.Cursor = None,
) -> Response:
    """Find a part with no label by its measurements, or parts by their ratings. Nearest first."""
    release = served(request)
    hits = parts.measured(
        release.holdings,
        where,
        family,
        matching.offering(served(request).holdings, to),
        tolerance_mm,
        basis_km,
    )
    return answer(request, page(release.id, hits, lambda hit: hit.as_json(language), limit, cursor))


@router.get("/vendors", response_model=Items[shapes.Vendor])
async def vendors(request: Request) -> Response:
    """The vendors, with the brand names that stand for each."""
    return answer(request, {"items": parts.vendors(served(request).holdings)})


@router.get("/families", response_model=Items[shapes.Family])
async def families(request: Request, language: common.InLanguage = "en") -> Response:
    """The families, with each attribute's label and unit."""
    return answer(request, {"items": parts.families(served(request).holdings, language)})
