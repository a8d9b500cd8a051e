"""One part: its drawing, and each value with its status."""

from starlette.responses import Response

from motionref.api.web.drawings.parts import drawing_of
from motionref.api.web.forms import ungrouped
from motionref.api.web.visit import Visit
from motionref.interchange.grading.capacity import DYNAMIC, STATIC
from motionref.interchange.grading.mounting import required
from motionref.parts.attributes import ATTRIBUTES
from motionref.parts.errors import FieldError, InputError, NotFoundError
from motionref.parts.families import FAMILIES
from motionref.parts.part import Part
from motionref.questions import products
from motionref.questions.calculations import life_calculation
from motionref.questions.matching import replacing
from motionref.questions.names import Description, completions
from motionref.wording import say

_RATING_UNITS = ("N", "N·m", "km", "N/µm", "rpm")


def show(visit: Visit) -> Response:
    holdings, named = visit.holdings, visit.request.path_params["reference"]
    try:
        part = visit.part(named)
    except NotFoundError:
        nearest = completions(holdings, named.partition("/")[2] or named, 8)
        message = say("There is no part {name}.", name=named)
        return visit.render(
            "error", 404, status=404, kind="missing", message=message, nearest=nearest
        )
    described = Description(holdings, part)
    return visit.render(
        "part",
        part=part,
        groups=_groups(part),
        drawing=drawing_of(part),
        equivalents=[one.comparison for one in replacing(holdings, part).equivalents],
        choices=described.choices,
        fitting=described.fitting,
        findings=visit.release.findings(part.vendor, part.model),
        calculation=life_calculation(part),
        aliases=products.listing(holdings, part)["aliases"],
        options=products.options(holdings, part, visit.language),
        **_ordered(visit, part),
    )


def _ordered(visit: Visit, part: Part) -> dict[str, object]:
    fields = visit.fields.items()
    asked = {
        name.removeprefix("order."): ungrouped(text)
        for name, text in fields
        if name.startswith("order.")
    }
    try:
        code = products.configured(visit.holdings, part, asked, visit.language)
    except InputError as error:
        said = error.problems if isinstance(error, FieldError) else [("", error.message)]
        return {"ordered": None, "refusals": said}
    return {"ordered": code, "refusals": ()}


def _groups(part: Part) -> dict[str, list[str]]:
    """A mounting dimension has a row even when the catalog lacks it, so that the gap shows."""
    family = FAMILIES[part.family]
    mounting = list(required(family, part.text("form")))
    mounting += [name for name in family.mounting_where_known if name in part.values]
    groups: dict[str, list[str]] = {"mounting": mounting, "rating": [], "outline": [], "other": []}
    for name in dict.fromkeys([*family.attributes, *part.values]):
        if name in part.values and name not in mounting:
            unit = ATTRIBUTES[name].unit
            group = "rating" if unit in _RATING_UNITS else "outline" if unit == "mm" else "other"
            groups[group].append(name)
    groups["rating"].sort(key=lambda name: (name not in (DYNAMIC, STATIC), "moment" in name))
    return {group: names for group, names in groups.items() if names}
