"""`motionref crosses`: the user's own cross-references."""

from pathlib import Path
from typing import Annotated

import typer

from motionref.cli.build import current_release, tell
from motionref.cli.enquiry import EncodingOption, LanguageOption
from motionref.cli.output import Format, FormatOption, print_records
from motionref.questions.crosses import read_crosses
from motionref.sheets.reading import read_bytes
from motionref.warehouse.home import Home
from motionref.wording import say, translate

crosses = typer.Typer(help="Show, load or clear your own cross-references.")


@crosses.callback(invoke_without_command=True)
def show(context: typer.Context, output: FormatOption = Format.TABLE) -> None:
    if context.invoked_subcommand:
        return
    records = [
        {"maker": c.maker, "part": c.part, "equivalent": f"{c.vendor}/{c.model}", "note": c.note}
        for c in Home().desk.read().crosses
    ]
    print_records(records, ("maker", "part", "equivalent", "note"), output)
    if not records:
        tell("The list is empty. `motionref crosses load FILE` fills it.")


@crosses.command()
def load(
    file: Annotated[Path, typer.Argument(help="With the columns maker, part, equivalent, note.")],
    encoding: EncodingOption = None,
    language: LanguageOption = "en",
) -> None:
    """Replace the list with a spreadsheet's. Rows that cannot be identified are reported."""
    found = read_crosses(current_release().holdings, read_bytes(file), file.name, encoding)
    Home().desk.keep(found.crosses)
    for fault in found.faults:
        tell(translate(fault, language))
    counts = say("Cross-references kept: {kept:,}. Rows left out: {left:,}.")
    print(translate(counts.fill(kept=len(found.crosses), left=len(found.faults)), language))


@crosses.command()
def clear() -> None:
    """Empty the list."""
    Home().desk.keep(())
