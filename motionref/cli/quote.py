"""`motionref quote`: each row of an enquiry priced from the stock list."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from motionref.cli import enquiry
from motionref.cli.bom import print_rows
from motionref.cli.build import current_release, tell
from motionref.cli.output import Format, FormatOption
from motionref.cli.stock import report
from motionref.parts.errors import InputError
from motionref.questions import quotes
from motionref.questions.bills import from_sheets, reading_stock
from motionref.questions.matching import offering
from motionref.sheets.reading import read_bytes
from motionref.sheets.writing import save_sheets, write_sheets
from motionref.warehouse.home import Home
from motionref.wording import Language, joined, say, sentences, translate

_HEADER = (
    say("Line"), say("Text"), say("Quantity"), say("Offered"), say("Fit"), say("Amount"),
    say("Delivery"), say("Remarks"),
)  # fmt: skip


def quote(
    file: enquiry.BillArgument,
    column: enquiry.ColumnOption = None,
    vendor_column: enquiry.VendorColumnOption = None,
    sheet: enquiry.SheetOption = None,
    encoding: enquiry.EncodingOption = None,
    sold: enquiry.SoldOption = None,
    stock: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Price from this list, not the loaded one.")
    ] = None,
    stock_column: enquiry.StockColumnOption = None,
    stock_encoding: enquiry.StockEncodingOption = None,
    all_codes: Annotated[
        bool, typer.Option("--all-codes", help="In jsonl, a code for every alternative: slower.")
    ] = False,
    language: enquiry.LanguageOption = "en",
    destination: enquiry.OutputOption = None,
    customer: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write the customer's copy: .xlsx or .csv.")
    ] = None,
    output: FormatOption = Format.TABLE,
) -> None:
    """Price every row of an enquiry from your stock list."""
    for path in filter(None, (destination, customer)):
        enquiry.check_destination(path, file, stock)
    if destination and customer and destination.resolve() == customer.resolve():
        raise InputError(say("Give the two documents different names."))
    sheets = enquiry.sheets_in(file, encoding)
    holdings = current_release().holdings
    if stock:
        with reading_stock(enquiry.STOCK_COLUMN):
            data = read_bytes(stock)
            loading = quotes.read_list(holdings, data, stock.name, stock_column, stock_encoding)
        report(loading, language)
    scope = offering(holdings, sold or ())
    opened = from_sheets(holdings, sheets, scope, column, vendor_column, sheet)
    made = quotes.Quote(opened, loading.stock if stock else quotes.stock_of(Home()))
    for remark in opened.bill.remarks:
        tell(translate(remark, language))
    if destination or customer:
        rows = list(made.rows())
        for wanted, for_customer in ((destination, False), (customer, True)):
            if wanted:
                save_sheets(made.sheets(language, for_customer=for_customer, rows=rows), wanted)
    elif output == Format.JSONL:
        sys.stdout.writelines(made.json_lines(language, all_codes=all_codes))
    elif output == Format.CSV:
        sys.stdout.buffer.write(write_sheets(made.sheets(language, for_customer=False)[:-1], "csv"))
    else:
        print_rows(_HEADER, [_cells(row, language) for row in made.rows()], language)
    sys.stdout.flush()
    total = say("Total: {amounts}.", amounts=made.totals.text) if made.totals.amounts else ""
    tell(translate(sentences(total, made.totals.caveat), language))


def _cells(quoted: quotes.QuotedRow, language: Language) -> list[str]:
    entry, price = quoted.row.entry, quoted.price
    others = [] if price else [quotes.summary(one) for one in quoted.alternatives[:2]]
    cells = [
        f"{entry.sheet} {entry.line}".strip(),
        entry.text[:200],
        "?" if "quantity" in entry.unread else str(quoted.quantity),
        "\n".join(one.name for one in quoted.offers),
        joined(map(quotes.grade, quoted.offers), "\n"),
        price.text if price and quoted.amount is not None else "",
        price.availability if price else "",
        joined([quotes.reasons(quoted), *others], "\n"),
    ]
    return [translate(cell, language) for cell in cells]
