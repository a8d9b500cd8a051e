"""`motionref stock`: the list of what the user sells, with prices and quantities."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from motionref.cli.build import current_release, tell
from motionref.cli.enquiry import ColumnOption, EncodingOption, LanguageOption
from motionref.cli.long_bills import BillJob, from_workers, workers_for
from motionref.cli.output import Format, FormatOption, print_records, printable
from motionref.parts.holdings import Holdings
from motionref.questions import quotes
from motionref.questions.bills import OpenBill
from motionref.questions.matching import offering
from motionref.sheets.reading import read_bytes
from motionref.sheets.writing import save_bytes
from motionref.warehouse.home import Home
from motionref.wording import Language, say, translate

stock = typer.Typer(help="Load, show or clear your stock list.")

_COLUMNS = (
    "line", "sku", "text", "identified", "price", "unit", "currency", "on_hand", "lead_time_days",
)  # fmt: skip
_MOST_SHOWN, _MOST_TOLD = 100, 20
_ROWS_FOR_A_WORKER = 10_000


@stock.callback(invoke_without_command=True)
def _by_default(context: typer.Context, output: FormatOption = Format.TABLE) -> None:
    if context.invoked_subcommand is None:
        show(output)


@stock.command()
def show(output: FormatOption = Format.TABLE) -> None:
    """The list that is loaded, and the part that each row was read as."""
    if not (kept := quotes.kept(Home())):
        tell("No stock list is loaded. `motionref stock load FILE` loads one.")
        return
    records = list(kept.records())
    print_records(records[:_MOST_SHOWN] if output == Format.TABLE else records, _COLUMNS, output)
    if output == Format.TABLE and records[_MOST_SHOWN:]:
        tell(f"{_MOST_SHOWN} of {len(records):,} rows. --format csv gives all.")


@stock.command()
def load(
    file: Annotated[Path, typer.Argument(help="CSV, TSV, XLSX or XLS; - for stdin.")],
    column: ColumnOption = None,
    encoding: EncodingOption = None,
    language: LanguageOption = "en",
    output: FormatOption = Format.TABLE,
) -> None:
    """Replace the list with a file's. Prints the rows that were not read whole."""
    data = read_bytes(file)
    holdings = current_release().holdings
    loading = quotes.read_list(holdings, data, file.name, column, encoding, _on_all_cores)
    quotes.keep(Home(), loading.stock)
    if output != Format.TABLE:
        problems = (
            {"sheet": one.sheet, "line": one.line, "text": one.text, "identified": one.identified}
            | {"message": translate(one.message, language)}
            for one in loading.problems
        )
        print_records(problems, ("sheet", "line", "text", "identified", "message"), output)
    report(loading, language, _MOST_TOLD if output == Format.TABLE else 0)


@stock.command()
def clear() -> None:
    """Forget the list."""
    quotes.clear(Home())
    tell("No stock list is loaded now.")


@stock.command()
def sample() -> None:
    """Write a sample list, with made-up prices, and an enquiry into this folder."""
    for name in ("stock", "enquiry"):
        path = Path(f"sample-{name}.csv")
        if not path.exists():
            save_bytes(quotes.sample(name).read_bytes(), path)
        print(path)


def _on_all_cores(holdings: Holdings, bill: quotes.Bill) -> Iterator[quotes.StockIdentity]:
    if (workers := workers_for(bill, _ROWS_FOR_A_WORKER)) < 2:
        return quotes.identities(holdings, bill)
    job = BillJob(Home().path, holdings.release, offering(holdings, ()), "en", all_codes=False)
    return from_workers(_identities, job, bill, workers)


def _identities(opened: OpenBill, _: BillJob) -> Iterator[quotes.StockIdentity]:
    return quotes.identities(opened.holdings, opened.bill)


def report(loading: quotes.StockLoading, language: Language, most: int = _MOST_TOLD) -> None:
    for said in loading.report(most):
        tell(printable(translate(said, language)))
    if most and loading.problems[most:]:
        tell(translate(say("`motionref stock load FILE --format csv` lists them all."), language))
