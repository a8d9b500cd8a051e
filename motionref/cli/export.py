"""`motionref export`: every part of the current release."""

from collections.abc import Sequence
from typing import Annotated, Any

import typer

from motionref.cli.build import current_release
from motionref.cli.output import Format, FormatOption, print_csv, print_jsonl, print_records
from motionref.parts.attributes import ATTRIBUTES
from motionref.parts.errors import NotFoundError
from motionref.parts.families import FAMILIES
from motionref.parts.part import Part
from motionref.parts.values import Status

_IDENTITY = ("vendor", "model", "family", "series")
_SUMMARY = (*_IDENTITY, "dynamic_load_n", "static_load_n", "length_mm", "mass_kg", "disputed")


def export(
    vendor: Annotated[str | None, typer.Option(help="Only this vendor's parts.")] = None,
    family: Annotated[str | None, typer.Option(help="Only this family's parts.")] = None,
    output: FormatOption = Format.TABLE,
) -> None:
    """All parts: jsonl has every value with its provenance, csv a column for each attribute."""
    catalog = current_release().load().catalog
    parts = catalog.parts
    for field, wanted, known in (("vendor", vendor, catalog.vendors), ("family", family, FAMILIES)):
        if wanted is None:
            continue
        if wanted.lower() not in known:
            raise NotFoundError(f"There is no {field} {wanted}. Known: {', '.join(known)}.")
        parts = [part for part in parts if getattr(part, field) == wanted.lower()]
    if output == Format.JSONL:
        print_jsonl(part.as_json() for part in parts)
    elif output == Format.CSV:
        print_csv(map(_flat, parts), _columns(parts))
    else:
        print_records(map(_flat, parts), _SUMMARY, output)


def _columns(parts: Sequence[Part]) -> list[str]:
    used = {name for part in parts for name in part.values}
    facts = ("discontinued", "successors", "secondary", "corrected", "disputed", "withheld")
    return [*_IDENTITY, *(name for name in ATTRIBUTES if name in used), *facts]


def _flat(part: Part) -> dict[str, Any]:
    """A flat row has no room for provenance, so it names the values that need a second look."""
    row: dict[str, Any] = {name: value.value for name, value in part.values.items()}
    for status in (Status.CORRECTED, Status.DISPUTED, Status.WITHHELD):
        row[status.value] = [name for name, value in part.values.items() if value.status == status]
    facts = (*_IDENTITY, "discontinued", "successors", "secondary")
    return row | {name: getattr(part, name) for name in facts}
