"""`motionref ingest`: add a catalog, or a new edition of one."""

from collections import Counter
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from motionref.cli.build import NoBundledOption, print_outcome, run_pipeline, tell
from motionref.cli.output import Format, FormatOption, print_records, printable
from motionref.parts.errors import InputError, MotionrefError
from motionref.parts.findings import Severity
from motionref.warehouse.home import Home
from motionref.warehouse.library import Edition

if TYPE_CHECKING:
    from motionref.pipeline.intake.editions import Admission
    from motionref.pipeline.steps.releasing import Built

_LINES_SHOWN = 12


def _vendor_key(text: str) -> str:
    from motionref.pipeline.settings import vendor_meant

    try:
        return vendor_meant(text)
    except ValueError as error:
        raise typer.BadParameter(str(error)) from error


def _date(text: str | None) -> str | None:
    from motionref.pipeline.intake.dating import date_in

    if text and not date_in(text):
        raise typer.BadParameter("Give a date such as 2027, 2027-03 or 2027-03-01.")
    return text and date_in(text)


def ingest(
    file: Annotated[Path, typer.Argument(help="A PDF, picture, text, HTML, CSV or XLSX file.")],
    vendor: Annotated[
        str, typer.Option(callback=_vendor_key, help="A short key for the maker, such as acme.")
    ],
    recipe: Annotated[Path | None, typer.Option(help="Read the file by this recipe.")] = None,
    no_bundled: NoBundledOption = False,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Report; publish nothing.")] = False,
    write_recipe: Annotated[
        Path | None, typer.Option(help="Save the recipe that was used, to edit and pass back.")
    ] = None,
    accept: Annotated[
        bool, typer.Option("--accept", help="Take a new edition however much it changes.")
    ] = False,
    edition: Annotated[
        str | None,
        typer.Option(callback=_date, help="Its date, such as 2027-03; else by its name or file."),
    ] = None,
    output: FormatOption = Format.TABLE,
) -> None:
    """Add a catalog, or a new edition of one, then build."""
    from motionref.pipeline.intake.submitting import offer_file
    from motionref.pipeline.settings import read_text
    from motionref.pipeline.steps.plan import Request
    from motionref.warehouse.retention import working_in

    home, recipe_text = Home(), read_text(recipe) if recipe else ""
    if recipe and not recipe_text.strip():
        raise InputError(f"{recipe} is empty.")
    if write_recipe and not write_recipe.parent.is_dir():
        raise InputError(f"Cannot write {write_recipe}: there is no such folder.")
    with working_in(home):
        offer = offer_file(home, file, vendor, recipe_text, str(recipe))
        offer = replace(offer, vetted=accept, dated=edition or offer.dated)
        _extract_with_progress(home, offer)
        request = Request(not no_bundled, offers=(offer,), only_for_offers=True, dry_run=dry_run)
        outcome = run_pipeline(home, request)
    admission = [v for v in outcome.admissions if v.edition.extraction == offer.extraction][-1]
    if admission.refused_because:
        if write_recipe and not recipe:
            _save_blanks(home, offer, write_recipe)
        raise InputError(admission.refused_because)
    _report(admission, outcome, dry_run, output)
    if write_recipe:
        _save_recipe(admission.edition, write_recipe)
    if admission.fault:
        reasons = "; ".join(admission.edition.held_because)
        raise MotionrefError(f"It would be held back: {reasons}." if dry_run else admission.fault)


def _extract_with_progress(home: Home, offer: Edition) -> None:
    """Before the run, so that a bad file is refused at once. A cluster extracts for itself."""
    from rich.console import Console
    from rich.markup import escape
    from rich.progress import Progress

    from motionref.pipeline.settings import Settings
    from motionref.pipeline.steps.extractions import tables_of

    if Settings.read(home).cluster:
        return
    console = Console(stderr=True)
    with Progress(console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task(escape(printable(f"Reading {offer.document}")), total=None)
        tables_of(home, offer, lambda done, total: bar.update(task, completed=done, total=total))


def _report(admission: Admission, outcome: Built, dry_run: bool, output: Format) -> None:
    edition = admission.edition
    place = (edition.vendor, edition.document)
    findings = [f for f in outcome.findings if f.source and (f.vendor, f.source.document) == place]
    record: dict[str, Any] = {
        "vendor": edition.vendor,
        "document": edition.document,
        "status": "held" if admission.fault else "dry_run" if dry_run else "added",
        "replaces": admission.replaces or None,
        "recipe": edition.recipe_kind,
        "tables": admission.tables,
        "tables_read": admission.tables_read,
        "parts": edition.parts,
        "families": admission.families,
        "unmapped": admission.unmapped,
        "unread": admission.unread,
        "findings": len(findings),
        "held_because": edition.held_because,
        "release": outcome.release.id if outcome.release else None,
    }
    if output != Format.TABLE:
        print_records([record], list(record), output)
        return
    severities = Counter(finding.severity.value for finding in findings)
    # Pages and tables that were not read matter more than any one value.
    wholesale = [f for f in findings if f.model is None and f.severity != Severity.INFO]
    lines = [
        edition.name + (f", a new edition of {admission.replaces}" if admission.replaces else ""),
        f"  Tables    {admission.tables} found, {admission.tables_read} read "
        f"by the {edition.recipe_kind} recipe",
        *_first(list(admission.unread)),
        f"  Parts     {edition.parts}{_breakdown(admission.families)}",
        f"  Unmapped  {len(admission.unmapped)} columns",
        *_first(list(admission.unmapped)),
    ]
    if not admission.fault:
        lines.append(f"  Findings  {len(findings)}{_breakdown(severities)}")
        lines += _first([f"{finding.source}: {finding.message}" for finding in wholesale])
    print(printable("\n".join(lines)))
    print_outcome(outcome, output)
    if dry_run:
        print("This was a dry run: nothing was published.")


def _breakdown(counts: dict[str, int]) -> str:
    return f" ({', '.join(f'{n} {name}' for name, n in counts.items())})" if counts else ""


def _first(lines: list[str]) -> list[str]:
    more = [f"and {len(lines) - _LINES_SHOWN} more"] if len(lines) > _LINES_SHOWN else []
    return [f"            {line}" for line in (*lines[:_LINES_SHOWN], *more)]


def _save_blanks(home: Home, offer: Edition, path: Path) -> None:
    """Even when no table was understood, their columns are a start for a recipe."""
    from motionref.inference.recipes import infer_recipe
    from motionref.pipeline.steps.extractions import tables_of

    inferred = infer_recipe(tables_of(home, offer))
    if inferred.unread:
        _save_recipe(replace(offer, recipe=inferred.recipe_text), path)


def _save_recipe(edition: Edition, path: Path) -> None:
    from motionref.sources.bundle import VENDORS

    text = edition.recipe or (VENDORS / edition.vendor / "recipe.yaml").read_text("utf-8")
    try:
        path.write_text(text, "utf-8")
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from error
    tell(f"Wrote the recipe to {path}. Edit it, then ingest again with --recipe {path}.")
