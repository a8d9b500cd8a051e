"""A bill of materials. Nothing is kept: each request brings the bill and the choices made."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache, partial
from pathlib import PurePosixPath
from typing import TYPE_CHECKING

from starlette.responses import Response

from motionref.api.problems import status_of
from motionref.api.web.labels import BILL_FIELDS
from motionref.api.web.visit import Visit
from motionref.interchange.resolution import Outcome
from motionref.parts.errors import InputError
from motionref.parts.holdings import Holdings
from motionref.parts.part import Part
from motionref.questions import quotes
from motionref.questions.bills import OpenBill, from_sheets
from motionref.questions.matching import offering
from motionref.sheets.reading import read_sheets
from motionref.sheets.writing import write_csv
from motionref.wording import say, translate

if TYPE_CHECKING:
    from motionref.interchange.bills.answering import AnsweredRow
    from motionref.interchange.bills.reading import Bill, BillRow

MAX_SHOWN, MAX_QUESTIONS = 300, 300
_LONGEST_LINK = 6000


@dataclass(frozen=True, slots=True)
class OpenedFile:
    name: str
    data: bytes


@dataclass(frozen=True, slots=True)
class _Question:
    """Which part an ambiguous name means. A later row that reads alike follows the first."""

    field: str
    parts: tuple[Part, ...]
    follows: bool


@dataclass(frozen=True, slots=True)
class _Row:
    answered: AnsweredRow
    name: str  # in the form's fields
    questions: Sequence[_Question]
    quoted: quotes.QuotedRow | None


@dataclass(slots=True)
class _BillView:
    bill: Bill
    link: str
    tally: Counter[Outcome] = field(default_factory=Counter)
    shown: list[_Row] = field(default_factory=list)


def show(visit: Visit, uploads: Mapping[str, OpenedFile] | None = None) -> Response:
    holdings, pasted, uploads = visit.holdings, visit.fields.get("text", ""), uploads or {}
    try:
        stock, report = _stock(visit, uploads.get("stock"))
    except InputError as error:
        return _page(visit, status_of(error), problem=error.message, at="stock")
    page = partial(_page, visit, stock=stock, report=report)
    if not ("file" in uploads or pasted.strip()):
        if visit.request.method == "POST" and "stock" not in uploads:
            return page(422, problem=say("Paste some rows or choose a file first."), at="text")
        return page()
    given = uploads.get("file") or OpenedFile("", pasted.encode())
    scope = offering(holdings, visit.texts("to"))
    options = [visit.text(name) or None for name in ("column", "vendor_column", "sheet")]
    encoding = (visit.text("encoding") or None) if given.name else "utf-8"
    try:
        sheets = read_sheets(given.data, given.name, encoding=encoding)
        opened = from_sheets(holdings, sheets, scope, *options)
    except InputError as error:
        return page(
            status_of(error),
            problem=_in_the_forms_words(visit, error),
            at="file" if given.name else "text",
            columns=getattr(error, "columns", ()),
        )
    quote = quotes.Quote(opened, stock) if stock else None
    rows = _rows(visit, opened, quote)
    if visit.text("download"):
        return _download(visit, opened, quote, rows, PurePosixPath(given.name).stem[:80] or "bom")
    return page(answer=_answer(visit, opened.bill, rows), totals=quote.totals if quote else None)


def _page(visit: Visit, status: int = 200, **context: object) -> Response:
    blank = dict.fromkeys(("answer", "problem", "stock", "totals"))
    return visit.render("bill", status, quotes=quotes, **blank | context)


def _stock(
    visit: Visit, upload: OpenedFile | None
) -> tuple[quotes.StockList | None, Sequence[str]]:
    """The list that came with the bill, or else the one loaded, for those who may see it."""
    if upload is None:
        return visit.stock, ()
    loading = _list_in(visit.holdings, upload)
    return loading.stock, list(loading.report())


@lru_cache(1)  # it comes again with each choice
def _list_in(holdings: Holdings, upload: OpenedFile) -> quotes.StockLoading:
    return quotes.read_list(holdings, upload.data, upload.name)


def _download(
    visit: Visit, opened: OpenBill, quote: quotes.Quote | None, rows: Iterable[_Row], stem: str
) -> Response:
    if quote is None:
        answered = opened.sheets(visit.language, (row.answered for row in rows))
        return visit.download(answered, f"{stem}-answered")
    for_customer = visit.text("download") == "customer"
    quoted = [row.quoted for row in rows if row.quoted]
    sheets = quote.sheets(visit.language, for_customer=for_customer, rows=quoted)
    if for_customer:
        return visit.download(sheets, f"{stem}-quote", "xlsx")
    return visit.download(sheets, f"{stem}-working")


def _in_the_forms_words(visit: Visit, error: InputError) -> str:
    """Advice that names an option of the command names the form's field instead."""
    return re.sub(
        r"--(column|vendor-column|sheet|encoding)\b",
        lambda found: f"“{translate(BILL_FIELDS[found[1].replace('-', '_')], visit.language)}”",
        translate(error.message, visit.language),
    )


def _rows(visit: Visit, opened: OpenBill, quote: quotes.Quote | None) -> Iterator[_Row]:
    quoter, seen = quote.quoter() if quote else None, Counter[str]()
    for row in opened.rows():
        # Named by the row's text and not its place, so that editing the list keeps the choices.
        alike = hashlib.sha256(f"{row.entry.text}\n{row.entry.vendor}".encode()).hexdigest()[:10]
        again = f"-{seen[alike]}" if seen[alike] else ""
        seen[alike] += 1
        items = list(enumerate(row.line.resolution.items))
        firsts = {f"pick-{alike}-{at}": one.parts for at, one in items if one.parts[1:]}
        questions = [_Question(name + again, parts, bool(again)) for name, parts in firsts.items()]
        picks = [visit.text(name + again) or visit.text(name) for name in firsts]
        answered, name = opened.picking(row, picks) if any(picks) else row, f"offer-{alike}{again}"
        wishes = [visit.text(f"{name}-{at}") for at, _ in items]
        yield _Row(answered, name, questions, quoter.quote(answered, wishes) if quoter else None)


def _answer(visit: Visit, bill: Bill, rows: Iterable[_Row]) -> _BillView:
    answer, asked = _BillView(bill, _link(visit, bill.entries)), 0
    for place, row in enumerate(rows):
        answer.tally[row.answered.line.resolution.status] += 1
        is_open = any(not one.follows for one in row.questions)
        asked += is_open
        if place < MAX_SHOWN or (is_open and asked <= MAX_QUESTIONS):
            answer.shown.append(row)
    return answer


def _link(visit: Visit, entries: tuple[BillRow, ...]) -> str:
    """An address that holds the bill's parts, brands and quantities, if they fit in one."""
    if len(entries) > MAX_SHOWN:
        return ""
    rows = [(entry.text, entry.vendor, entry.quantity, *entry.others) for entry in entries]
    notes = ["notes"] * max((len(entry.others) for entry in entries), default=0)
    text = write_csv([("part", "vendor", "quantity", *notes), *rows]).decode("utf-8-sig")
    picks = {
        name: visit.text(name) for name in visit.fields if name.startswith(("pick-", "offer-"))
    }
    link = visit.link("/bom", text=text, to=visit.texts("to"), **picks)
    return link if len(link) <= _LONGEST_LINK else ""
