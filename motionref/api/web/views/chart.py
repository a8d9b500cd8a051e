"""The interchange chart, one family at a time."""

from dataclasses import replace
from typing import TYPE_CHECKING

from starlette.responses import Response

from motionref.api.web.views.compare import MAX_COMPARED
from motionref.api.web.visit import Visit
from motionref.interchange.grading.wording import SETS
from motionref.parts.errors import NotFoundError
from motionref.parts.families import FAMILIES
from motionref.parts.part import Part
from motionref.questions.matching import charted, offering
from motionref.wording import say

if TYPE_CHECKING:
    from motionref.interchange.chart import ChartRow


def show(visit: Visit) -> Response:
    holdings = visit.holdings
    families = [name for name, one in FAMILIES.items() if one.mounting and holdings.family(name)]
    family = visit.text("family").lower() or next(iter(families), "")
    if family not in families:
        raise NotFoundError(say("There is no chart of that family."))
    scope = offering(holdings, visit.texts("to"))
    if not any(part in scope for part in holdings.family(family)):
        return visit.render("chart", families=families, family=family, table=None)
    made = charted(holdings, visit.texts("to"), [family])
    rows = [row for row in made.tables[0].rows if _is_shared(row) or not visit.text("shared")]
    rows.sort(key=lambda row: not _is_shared(row))
    table = replace(made.tables[0], rows=tuple(rows))
    if visit.text("download"):
        sheets = replace(made, tables=(table,)).sheets(visit.language)
        return visit.download(sheets, f"interchange-{family}")
    return visit.render(
        "chart",
        families=families,
        family=family,
        table=table,
        page=visit.page_of(rows, 400),
        absent=sorted(visit.offered - {part.vendor for row in rows for part in row.parts}),
        sets=SETS,
        sample=_sample,
    )


def _is_shared(row: ChartRow) -> bool:
    return len({part.vendor for part in row.parts}) > 1


def _sample(row: ChartRow) -> list[Part]:
    """As many as one comparison holds, with one of each vendor before a second of any."""
    ranked = sorted(
        row.parts, key=lambda part: [p.key for p in row.of(part.vendor)].index(part.key)
    )
    return ranked[:MAX_COMPARED]
