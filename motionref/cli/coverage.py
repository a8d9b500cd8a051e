"""`motionref coverage`: what became of every table of every catalog."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Annotated, Any

import typer

from motionref.cli.build import current_release
from motionref.cli.output import Format, FormatOption, print_records, print_table
from motionref.parts.documents import TableUse
from motionref.parts.errors import NotFoundError

_OUTCOMES = ("used", "skipped", "unaccounted")
_COLUMNS = (
    "vendor",
    "document",
    "line",
    "page",
    "caption",
    "outcome",
    "used_by",
    "reason",
    "models",
)


def coverage(
    vendor: Annotated[str | None, typer.Option(help="List this vendor's tables.")] = None,
    output: FormatOption = Format.TABLE,
) -> None:
    """Account for every table: used, or skipped with a reason."""
    every = list(current_release().coverage())
    uses = [use for use in every if vendor is None or use.vendor == vendor.lower()]
    if vendor and not uses:
        known = ", ".join(dict.fromkeys(use.vendor for use in every))
        raise NotFoundError(f"There is no catalog of {vendor!r}. The vendors are {known}.")
    if output != Format.TABLE:
        print_records(map(_record, uses), _COLUMNS, output)
    elif vendor:
        print_table(
            ("Place", "Caption", "Outcome", "Read as, or why not"),
            ((u.source, u.caption, _outcome(u), u.used_by or u.reason) for u in uses),
        )
    else:
        _print_totals(uses)


def _print_totals(uses: Sequence[TableUse]) -> None:
    totals: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for use in uses:
        totals[use.vendor, use.source.document][_outcome(use)] += 1
    print_table(
        ("Vendor", "Document", "Tables", *map(str.capitalize, _OUTCOMES)),
        ((*key, held.total(), *(held[name] for name in _OUTCOMES)) for key, held in totals.items()),
    )
    print("\nAdd --vendor KEY to list each table with its use or the reason for skipping it.")


def _outcome(use: TableUse) -> str:
    return "used" if use.used_by else "skipped" if use.reason else "unaccounted"


def _record(use: TableUse) -> dict[str, Any]:
    return {
        "vendor": use.vendor,
        "document": use.source.document,
        "table": use.source.table,
        "line": use.source.line,
        "page": use.source.page,
        "caption": use.caption,
        "outcome": _outcome(use),
        "used_by": list(use.used_by),
        "reason": use.reason,
        "models": use.models,
    }
