"""`motionref search`: parts by measurements and minimum ratings."""

import re
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Annotated, Any

import typer

from motionref.cli import enquiry
from motionref.cli.build import current_release, tell
from motionref.cli.output import Format, FormatOption, print_csv, print_jsonl, print_table
from motionref.interchange.grading.capacity import DYNAMIC, STATIC, rated_by_distance
from motionref.interchange.grading.wording import heading, shown, tags, vendor_name
from motionref.parts.errors import InputError, NotFoundError
from motionref.parts.families import FAMILIES
from motionref.parts.holdings import Holdings
from motionref.questions.parts import TOLERANCE_MM, criteria_of, measured
from motionref.wording import SEMICOLON, Language, joined, say, translate

if TYPE_CHECKING:
    from motionref.interchange.search import Hit

_HOLES = ("hole_spacing_across_mm", "hole_spacing_along_mm")
_NAMES = (say("Vendor"), say("Model"), say("Family"))


def _figure(meaning: str) -> Any:
    return typer.Option(metavar="FIGURE", help=meaning, rich_help_panel="Measurements and ratings")


def search(
    height: Annotated[str | None, _figure("Overall; of a guide, from the rail's base.")] = None,
    width: Annotated[str | None, _figure("Of the block or housing.")] = None,
    length: Annotated[str | None, _figure("Of the block, nut or bushing.")] = None,
    holes: Annotated[str | None, _figure("Hole spacing across x along: 32x36.")] = None,
    thread: Annotated[str | None, _figure("Of the block's mounting holes: M5.")] = None,
    rail_width: Annotated[str | None, _figure("Width of the rail.")] = None,
    shaft: Annotated[str | None, _figure("Nominal diameter of the shaft.")] = None,
    lead: Annotated[str | None, _figure("Travel in one turn.")] = None,
    bore: Annotated[str | None, _figure("Of a bearing or support unit.")] = None,
    outer_diameter: Annotated[str | None, _figure("Of the nut body or bearing.")] = None,
    bolt_circle: Annotated[str | None, _figure("Diameter through the bolt holes.")] = None,
    min_dynamic: Annotated[str | None, _figure("Least dynamic rating: 20kN.")] = None,
    min_static: Annotated[str | None, _figure("Least static rating: 3000kgf.")] = None,
    where: Annotated[
        list[str] | None, _figure("Any attribute: rail_pitch_mm=60, 'mass_kg<=0.5'.")
    ] = None,
    tolerance: Annotated[
        float, typer.Option(min=0, help="In mm, for lengths given without their own: 30+-0.2.")
    ] = TOLERANCE_MM,
    basis: Annotated[int, typer.Option(help="Of a guide's dynamic rating: 50 or 100 km.")] = 100,
    family: Annotated[str | None, typer.Option(help="Such as profile_guide.")] = None,
    sold: enquiry.SoldOption = None,
    stock: enquiry.StockOption = None,
    stock_column: enquiry.StockColumnOption = None,
    stock_encoding: enquiry.StockEncodingOption = None,
    limit: Annotated[int, typer.Option(min=0, help="How many to list; 0 for all.")] = 30,
    language: enquiry.LanguageOption = "en",
    output: FormatOption = Format.TABLE,
) -> None:
    """Find a part with no label by its measurements, or parts by their ratings."""
    named = {
        "height_mm": height, "width_mm": width, "length_mm": length, "block_thread": thread,
        "rail_width_mm": rail_width, "shaft_diameter_mm": shaft, "lead_mm": lead, "bore_mm": bore,
        "outer_diameter_mm": outer_diameter, "bolt_circle_mm": bolt_circle,
        DYNAMIC: min_dynamic and f">={min_dynamic}", STATIC: min_static and f">={min_static}",
    }  # fmt: skip
    asked = [f"{name}={text}" for name, text in (*named.items(), *_holes(holes)) if text]
    asked += where or ()
    try:
        criteria_of(asked, tolerance)  # before the release, which may have to be built
    except InputError as error:
        raise typer.BadParameter(translate(error.message, language)) from None
    if not asked:
        raise typer.BadParameter("Give a measurement or a rating, such as --height 30.")
    holdings = current_release().holdings
    scope = enquiry.scope_from(holdings, sold, stock, stock_column, stock_encoding, language)
    hits = measured(holdings, asked, family, scope, tolerance, basis)
    if not hits:
        raise NotFoundError(
            say("No part has those figures. Try a wider --tolerance, or fewer of them.")
        )
    _print_hits(holdings, hits[: limit or None], basis, language, output)
    if limit and hits[limit:]:
        tell(f"{limit} of {len(hits):,} are listed; --limit 0 lists all.")


def _holes(text: str | None) -> Iterator[tuple[str, str]]:
    spacings = re.split("[xX×*]", text) if text else []
    if len(spacings) > len(_HOLES):
        raise typer.BadParameter("Write --holes as the spacing across, then along: 32x36.")
    return zip(_HOLES, spacings, strict=False)


def _print_hits(
    holdings: Holdings, hits: Sequence[Hit], basis: int, language: Language, output: Format
) -> None:
    names = list(hits[0].figures)
    if output == Format.JSONL:
        print_jsonl(hit.as_json(language) for hit in hits)
    elif output == Format.CSV:
        records = (
            hit.as_json()
            | hit.figures
            | {"doubts": [translate(d.message, language) for d in hit.doubts]}
            for hit in hits
        )
        columns = ["vendor", "model", "family", *names, "discontinued", "secondary", "doubts"]
        print_csv(records, columns)
    else:
        header = [*_NAMES, *map(heading, names), say("Remarks")]
        rows = [[translate(words, language) for words in _row(holdings, hit)] for hit in hits]
        print_table([translate(words, language) for words in header], rows)
        if DYNAMIC in names and any(rated_by_distance(hit.part) for hit in hits):
            said = say("Guides are rated at {basis} km.", basis=basis)
            print(translate(said, language))


def _row(holdings: Holdings, hit: Hit) -> list[str]:
    part, family = hit.part, FAMILIES[hit.part.family]
    return [
        vendor_name(holdings, part.vendor),
        part.model,
        family.label,
        *("?" if held is None else shown(held) for held in hit.figures.values()),
        joined([*tags(part), *(doubt.message for doubt in hit.doubts)], SEMICOLON),
    ]
