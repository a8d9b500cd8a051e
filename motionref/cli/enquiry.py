"""The options that the commands for replacements share."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from motionref.cli.build import tell
from motionref.parts.errors import InputError
from motionref.parts.holdings import Holdings
from motionref.questions.matching import offering
from motionref.wording import Language, say, translate

if TYPE_CHECKING:
    from motionref.interchange.scope import Scope
    from motionref.sheets.sheet import Sheet

STOCK_COLUMN = "--stock-column"

BillArgument = Annotated[Path, typer.Argument(help="CSV, TSV, XLSX, XLS or text; - for stdin.")]
ColumnOption = Annotated[str | None, typer.Option(help="The parts' column: header or letter.")]
VendorColumnOption = Annotated[str | None, typer.Option(help="The column of brands.")]
SheetOption = Annotated[str | None, typer.Option(help="Read only this sheet.")]
EncodingOption = Annotated[str | None, typer.Option(help="Of a text file, as gbk or big5.")]
LanguageOption = Annotated[Language, typer.Option("--language", help="Of messages and notes.")]
SoldOption = Annotated[
    list[str] | None,
    typer.Option(
        "--to",
        metavar="VENDORS",
        help="Offer only these vendors' parts: tbi,hcfa, or all. By default, the setting `sell`.",
    ),
]
StockOption = Annotated[
    Path | None,
    typer.Option("--stock", metavar="FILE", help="Offer only the parts in this stock list."),
]
StockColumnOption = Annotated[
    str | None, typer.Option(STOCK_COLUMN, metavar="NAME", help="Its column of parts.")
]
StockEncodingOption = Annotated[
    str | None, typer.Option("--stock-encoding", metavar="NAME", help="Its encoding, as gbk.")
]
OutputOption = Annotated[
    Path | None,
    typer.Option("--output", "-o", metavar="FILE", help="Write an .xlsx or .csv file instead."),
]


def check_destination(destination: Path, *inputs: Path | None) -> None:
    from motionref.sheets.writing import file_type_of

    file_type_of(destination)
    if any(path and path.resolve() == destination.resolve() for path in inputs):
        told = say("{destination} is being read. Give the answer another name.")
        raise InputError(told.fill(destination=destination))


def sheets_in(file: Path, encoding: str | None) -> list[Sheet]:
    from motionref.sheets.reading import read_bytes, read_sheets

    return read_sheets(read_bytes(file), "" if str(file) == "-" else file.name, encoding=encoding)


def scope_from(
    holdings: Holdings,
    vendors: Sequence[str] | None,
    stock: Path | None,
    column: str | None,
    encoding: str | None,
    language: Language,
) -> Scope:
    if stock is None:
        return offering(holdings, vendors or ())
    from motionref.questions.bills import reading_stock, stocking
    from motionref.sheets.reading import read_bytes

    with reading_stock(STOCK_COLUMN):
        data = read_bytes(stock)
        scope, remarks = stocking(holdings, vendors or (), data, stock.name, column, encoding)
    for remark in remarks:
        tell(translate(remark, language))
    return scope
