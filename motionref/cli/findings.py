"""`motionref findings`: what is wrong or doubtful in the catalogs."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from motionref.cli.build import current_release, tell
from motionref.cli.output import Format, FormatOption, print_records, print_table
from motionref.parts.errors import NotFoundError
from motionref.parts.findings import Finding, Severity
from motionref.parts.holdings import Holdings
from motionref.questions import matching, releases
from motionref.sheets.writing import file_type_of, save_sheets
from motionref.warehouse.home import Home
from motionref.warehouse.manifest import Manifest
from motionref.wording import Language, joined, say, translate

_COLUMNS = (
    "vendor", "model", "attribute", "rule", "severity", "printed", "document", "page", "line",
    "message",
)  # fmt: skip


def findings(
    vendor: Annotated[
        list[str] | None, typer.Option(metavar="VENDORS", help="Only these: sbc,tbi.")
    ] = None,
    model: Annotated[str | None, typer.Option(help="Only this base model.")] = None,
    rule: Annotated[
        list[str] | None, typer.Option(metavar="RULES", help="Only these: lever_arm_fits.")
    ] = None,
    severity: Annotated[
        list[Severity] | None,
        typer.Option(case_sensitive=False, help="Only this one; may be repeated."),
    ] = None,
    errata: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Write an .xlsx or .csv sheet for the maker instead."),
    ] = None,
    data_docs: Annotated[
        Path | None,
        typer.Option(metavar="FOLDER", help="Write Great Expectations' Data Docs instead."),
    ] = None,
    language: Annotated[Language, typer.Option(help="Of labels and messages.")] = "en",
    output: FormatOption = Format.TABLE,
) -> None:
    """List the misprints and doubts found in the catalogs."""
    if data_docs and (errata or model or rule or severity):
        raise typer.BadParameter("it goes with --vendor alone.", param_hint="--data-docs")
    if errata:
        file_type_of(errata)
    release = current_release()
    chosen = releases.findings(release, vendor or (), model, rule or (), severity or ())
    if data_docs:
        keys = matching.offering(release.holdings, vendor or ["all"]).vendors
        _write_data_docs(release.manifest, sorted(keys or ()), data_docs)
    elif errata:
        _write_errata(chosen, release.holdings, language, errata)
    elif output == Format.TABLE:
        _print_for_people(chosen, language)
    else:
        print_records(
            (releases.finding_as_json(found, language) for found in chosen), _COLUMNS, output
        )


def _write_errata(
    chosen: Sequence[Finding], holdings: Holdings, language: Language, path: Path
) -> None:
    from motionref.expectations.reports.errata import errata_sheets

    sheets = errata_sheets(chosen, holdings, language)
    if not sheets:
        raise NotFoundError(
            say("There is no misprint to ask a maker about; {path} was not written.", path=path)
        )
    save_sheets(sheets, path)
    counts = ", ".join(f"{len([*sheet.rows]) - 2} for {sheet.name}" for sheet in sheets)
    tell(f"Queries: {counts} -> {path}")


def _write_data_docs(manifest: Manifest, vendors: Sequence[str], folder: Path) -> None:
    """A release holds treated values, so the parts as they were read are judged once more."""
    tell("Checking the catalogs again")
    from motionref.expectations.reports.data_docs import check_folder, write_data_docs
    from motionref.pipeline.steps.plan import BuildPlan, Request
    from motionref.pipeline.steps.stages import Stages
    from motionref.pipeline.steps.store import Store

    check_folder(folder)
    store = Store(Home())
    request = Request(corrections=manifest.inputs.get("corrections") is not None)
    stages = Stages(store, BuildPlan.of(store.home, request))
    peers = store.load(stages.peers())
    judged = (
        (key, stages.validate(key, store.load(stages.parts_of(key)), peers))
        for key in stages.plan.vendors
        if not vendors or key in vendors
    )
    print(write_data_docs(judged, folder))


def _print_for_people(chosen: Sequence[Finding], language: Language) -> None:
    if not chosen:
        print(translate(say("No findings."), language))
        return
    header = say("Part and place"), say("Severity and rule"), say("Printed"), say("Evidence")
    rows = ([translate(cell, language) for cell in _row(found)] for found in chosen)
    print_table([translate(name, language) for name in header], rows)
    counts = Counter(found.severity for found in chosen)
    tally = joined(f"{counts[level]} {level}" for level in Severity)
    print("", translate(say("Findings: {tally}.", tally=tally), language), sep="\n")


def _row(found: Finding) -> tuple[str, ...]:
    name, place = f"{found.vendor} {found.model or ''}", found.source.place if found.source else ""
    lines = joined(filter(None, (name, found.attribute, place)), "\n")
    return lines, f"{found.severity}\n{found.rule}", found.printed, found.message
