"""`motionref chart`: the size-by-size interchange chart."""

import sys
from typing import TYPE_CHECKING, Annotated

import typer

from motionref.cli import enquiry
from motionref.cli.build import current_release, tell
from motionref.cli.output import Format, FormatOption, print_jsonl, print_table
from motionref.interchange.grading.wording import label
from motionref.parts.families import FAMILIES
from motionref.questions.matching import charted
from motionref.sheets.writing import file_type_of, save_sheets, write_sheets
from motionref.wording import Language, joined, say, translate

if TYPE_CHECKING:
    from motionref.interchange.chart import Chart, ChartRow, ChartTable


def chart(
    vendors: Annotated[
        list[str] | None, typer.Argument(help="The columns, in order. All, if none is named.")
    ] = None,
    family: Annotated[
        list[str] | None, typer.Option(help="Such as profile_guide; may be repeated.")
    ] = None,
    language: enquiry.LanguageOption = "en",
    destination: enquiry.OutputOption = None,
    output: FormatOption = Format.TABLE,
) -> None:
    """Chart which parts of the chosen vendors bolt on in place of one another."""
    if destination:
        file_type_of(destination)
    made = charted(current_release().holdings, vendors or (), family or ())
    if destination:
        save_sheets(made.sheets(language), destination)
        tell(f"{sum(len(table.rows) for table in made.tables):,} rows -> {destination}")
    elif output == Format.CSV:
        sys.stdout.buffer.write(write_sheets(made.sheets(language), "csv"))
    elif output == Format.JSONL:
        tables = made.as_json(language)["tables"]
        print_jsonl({"family": table["family"], **row} for table in tables for row in table["rows"])
    else:
        for table in made.tables:
            _print_models(made, table, language)


def _print_models(made: Chart, table: ChartTable, language: Language) -> None:
    """A terminal has no room for a column a dimension, nor for the ratings."""
    header = [say("Mounting"), *(made.vendors[key] for key in table.vendors)]
    order = translate(joined(map(label, table.attributes), " / "), language)
    print_table(
        [translate(words, language) for words in header],
        ([translate(words, language) for words in _row(table, row)] for row in table.rows),
        title=f"{translate(FAMILIES[table.family].label, language)}: {order}",
    )
    print()


def _row(table: ChartTable, row: ChartRow) -> list[str]:
    figures = (row.dimension(name).message for name in row.shown(table.attributes))
    return [joined(figures, " / "), *map(row.models, table.vendors)]
