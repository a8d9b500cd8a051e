"""`motionref bom`: a replacement for each row of a bill of materials."""

import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from typing import TYPE_CHECKING, Annotated

import typer

from motionref.cli import enquiry
from motionref.cli.build import current_release, tell
from motionref.cli.long_bills import BillJob, as_cells, as_json_lines, from_workers, workers_for
from motionref.cli.output import Format, FormatOption, print_table, printable
from motionref.interchange.grading.wording import BILL_COLUMNS, OUTCOMES
from motionref.interchange.resolution import Outcome
from motionref.questions.bills import from_sheets
from motionref.sheets.writing import save_sheets, write_sheets
from motionref.warehouse.home import Home
from motionref.wording import Language, say, translate

if TYPE_CHECKING:
    from motionref.interchange.bills.answering import AnsweredRow

_SHOWN = ("status", "offer", "fit", "verdict", "dynamic_ratio", "message")
_HEADER = (say("Line"), say("Text"), *(BILL_COLUMNS[name] for name in _SHOWN))
_ROWS_FOR_A_WORKER = 2000  # fewer rows do not repay a process's start
_MOST_WRAPPED = 300  # rows; Rich takes milliseconds to lay out each


def bom(
    file: enquiry.BillArgument,
    column: enquiry.ColumnOption = None,
    vendor_column: enquiry.VendorColumnOption = None,
    sheet: enquiry.SheetOption = None,
    encoding: enquiry.EncodingOption = None,
    sold: enquiry.SoldOption = None,
    stock: enquiry.StockOption = None,
    stock_column: enquiry.StockColumnOption = None,
    stock_encoding: enquiry.StockEncodingOption = None,
    all_codes: Annotated[
        bool, typer.Option("--all-codes", help="In jsonl, a code for every replacement: slower.")
    ] = False,
    language: enquiry.LanguageOption = "en",
    destination: enquiry.OutputOption = None,
    output: FormatOption = Format.TABLE,
) -> None:
    """Answer every row of a bill of materials."""
    if destination:
        enquiry.check_destination(destination, file, stock)
    # The file is read first, so that one past the limits is refused before any build.
    sheets = enquiry.sheets_in(file, encoding)
    release = current_release()
    holdings = release.holdings
    scope = enquiry.scope_from(holdings, sold, stock, stock_column, stock_encoding, language)
    opened = from_sheets(holdings, sheets, scope, column, vendor_column, sheet)
    bill = opened.bill
    for remark in bill.remarks:
        tell(translate(remark, language))
    tally: Counter[Outcome] = Counter()
    rows = _tallied(((row.line.resolution.status, row) for row in opened.rows()), tally)
    job, workers = (
        BillJob(Home().path, release.id, scope, language, all_codes),
        workers_for(bill, _ROWS_FOR_A_WORKER),
    )
    if destination and workers > 1:
        with closing(from_workers(as_cells, job, bill, workers)) as answers:
            save_sheets(opened.sheets_with(_tallied(answers, tally), language), destination)
    elif destination:
        save_sheets(opened.sheets(language, rows), destination)
    elif output == Format.JSONL and workers > 1:
        with closing(from_workers(as_json_lines, job, bill, workers)) as lines:
            sys.stdout.buffer.writelines(lines)
    elif output == Format.JSONL:
        sys.stdout.writelines(opened.json_lines(language, all_codes=all_codes))
    elif output == Format.CSV:
        sys.stdout.buffer.write(write_sheets(opened.sheets(language), "csv"))
    else:
        print_rows(_HEADER, [_cells(row, opened.cells(row, language)) for row in rows], language)
    if destination or output == Format.TABLE:
        counts = [f"{tally[s]:,} {translate(OUTCOMES[s], language)}" for s in Outcome if tally[s]]
        told = ", ".join(counts) or "0"
        tell(f"{told} -> {destination}" if destination else told)


def _tallied[T](answers: Iterable[tuple[Outcome, T]], tally: Counter[Outcome]) -> Iterator[T]:
    for status, answer in answers:
        tally[status] += 1
        yield answer


def _cells(row: AnsweredRow, cells: dict[str, str]) -> list[str]:
    entry = row.entry
    place = f"{entry.sheet} {entry.line}".strip()
    return [place, entry.text[:200], *(cells[name] for name in _SHOWN)]


def print_rows(labels: Sequence[str], rows: Sequence[Sequence[str]], language: Language) -> None:
    header = [translate(words, language) for words in labels]
    if len(rows) <= _MOST_WRAPPED:
        print_table(header, rows)
        return
    from rich.cells import cell_len

    lines = [[printable(cell).replace("\n", " / ") for cell in row] for row in (header, *rows)]
    sizes = [[len(cell) if cell.isascii() else cell_len(cell) for cell in row] for row in lines]
    widths = [min(max(column), 50) for column in zip(*sizes, strict=True)]
    for row, taken in zip(lines, sizes, strict=True):
        padded = (c + " " * (w - n) for c, n, w in zip(row, taken, widths, strict=True))
        print("  ".join(padded).rstrip())
