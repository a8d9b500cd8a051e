"""A stock list as an ERP or a spreadsheet exports it, and a report of what was not read."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cache
from typing import Any, NamedTuple

from motionref.interchange.bills.columns import cell_at
from motionref.interchange.bills.headers import Role, role_of
from motionref.interchange.bills.layout import BillLayout
from motionref.interchange.bills.reading import Bill, BillRow, bill_from
from motionref.interchange.bills.summing import resolve_row
from motionref.interchange.resolver.details import CUT_TO_LENGTH
from motionref.interchange.scope import vendor_keys
from motionref.parts.errors import InputError, NotFoundError
from motionref.parts.holdings import Holdings
from motionref.sales import cells
from motionref.sales.columns import columns_of
from motionref.sales.figures import agreed, decimal_mark, plain
from motionref.sales.stock import UNIDENTIFIED, Sku, StockList, Unit, shelf_of
from motionref.sheets.sheet import Sheet
from motionref.wording import say, sentences

# What the metre of such a part is: its rail or its shaft.
CARRIED = {"profile_guide", "ball_screw", "ball_spline", "rotary_unit"}


@dataclass(frozen=True, slots=True)
class RowFault:
    """Of one row: it is not identified, or one of its cells is left out."""

    sheet: str
    line: int
    text: str
    message: str
    identified: bool


@dataclass(frozen=True, slots=True)
class StockLoading:
    stock: StockList
    remarks: Sequence[str]  # of the whole file
    problems: Sequence[RowFault]

    def report(self, most: int = 20) -> Iterator[str]:
        """With at most so many of the problems, those of cells first."""
        rows, unknown = len(self.stock.rows), len(self.stock.shelves.get(UNIDENTIFIED, ()))
        counted = say("Stock list: {known:,} of {rows:,} rows identified.")
        yield counted.fill(known=rows - unknown, rows=rows)
        yield from self.remarks
        for one in sorted(self.problems, key=lambda one: not one.identified)[:most]:
            place = f"{one.sheet} {one.line}".strip()
            yield say("Line {line}, {text}: {why}", line=place, text=one.text, why=one.message)
        if most and self.problems[most:]:
            yield say("{count:,} more", count=len(self.problems) - most)


class StockIdentity(NamedTuple):
    shelves: tuple[str, ...]  # none when it is not identified
    order: dict[str, Any]
    message: str = ""


def identities(holdings: Holdings, bill: Bill) -> Iterator[StockIdentity]:
    """Of rows that are sold by the piece. This is most of the time that a long list takes."""
    known = cache(lambda text, vendor, others: _identify(holdings, text, vendor, others, "each"))
    return (known(one.text, one.vendor, one.others) for one in bill.entries)


def read_stock_list(
    holdings: Holdings,
    sheets: Sequence[Sheet],
    name: str,
    column: str | None = None,
    identify: Callable[[Holdings, Bill], Iterable[StockIdentity]] = identities,
) -> StockLoading:
    bill = bill_from(holdings, sheets, column)
    tables = {sheet.name: _Table(sheet, layout) for sheet, layout in bill.sheets if layout}
    remarks = [*bill.remarks, *(said for table in tables.values() for said in table.remarks)]
    entries = [tables[e.sheet].without_sku(e) for e in bill.entries if e.text or e.others]
    problems: list[RowFault] = []
    shelved: list[tuple[Sku, Sequence[str]]] = []
    by_piece = identify(holdings, replace(bill, entries=tuple(entries)))
    for entry, known in zip(entries, by_piece, strict=True):
        sku, faults = tables[entry.sheet].read(entry)
        if "length" in entry.unread:
            known = StockIdentity((), {}, entry.remark)
        elif sku.unit == "m":
            known = _identify(holdings, entry.text, entry.vendor, entry.others, "m")
        sku.order = known.order
        shelved.append((sku, known.shelves))
        problems += (
            RowFault(entry.sheet, entry.line, entry.text[:100], message, bool(known.shelves))
            for message in (faults if known.shelves else [known.message])
        )
    if not any(shelves for _, shelves in shelved):
        why = [
            say("{text}: {why}", text=one.text, why=one.message) for one in problems[:1] if one.text
        ]
        raise InputError(sentences(say("The stock list names no part that is held."), *why))
    _settle_currency([sku for sku, _ in shelved], remarks)
    return StockLoading(StockList.of(name, shelved), list(dict.fromkeys(remarks)), problems)


class _Table:
    """One sheet's columns, and how it writes figures."""

    def __init__(self, sheet: Sheet, layout: BillLayout) -> None:
        self._sheet = sheet
        self._labels = [] if layout.header is None else sheet.rows[layout.header]
        columns = columns_of(self._labels, layout.part)
        self._places, self.remarks = columns.places, columns.remarks
        self._header = layout.header or 0
        if layout.header is None and any(any(row[1:]) for row in sheet.rows):
            self.remarks.append(say("There is no header, so only the parts were read."))
        # Below a second header, the columns may be others.
        self._end = layout.rows.stop or len(sheet.rows)
        written = (
            plain(cell)
            for at in (self._places.get("price"), self._places.get("on_hand"))
            if at is not None
            for row in sheet.cells[layout.rows]
            if at < len(row) and isinstance(cell := row[at], str)
        )
        mark, label = decimal_mark(set(written)), self._label("price")
        self._unit = cache(lambda cell, price: cells.read_unit(cell, price, label))
        self._price = cache(
            lambda cell, code, own: cells.read_price(cell, code, label, own or mark)
        )
        self._on_hand = cache(lambda cell, unit, own: cells.read_on_hand(cell, unit, own or mark))
        self._lead = cache(lambda cell: cells.read_lead_time(cell, self._label("lead_time_days")))

    def read(self, entry: BillRow) -> tuple[Sku, list[str]]:
        """A cell that cannot be read is left out, and the reason is given."""
        row, faults = self._sheet.rows[entry.line - 1], list[str]()
        if fault := self._misplaced(entry, row):
            row, faults = [], [fault]

        def cell(name: str) -> str:
            return cell_at(row, self._places.get(name))

        def mark(name: str) -> str:
            """A workbook's own number has a point, however it is shown."""
            typed = self._sheet.cells[entry.line - 1]
            return "." if cell(name) and not isinstance(typed[self._places[name]], str) else ""

        def attempt[T](read: Callable[..., T], *given: object) -> T | None:
            try:
                return read(*given)
            except InputError as error:
                faults.append(say("Left out: {why}.", why=error.message))
                return None

        unit: Unit | None = attempt(self._unit, cell("unit"), cell("price"))
        priced = (
            attempt(self._price, cell("price"), cell("currency"), mark("price")) if unit else None
        )
        price, currency = priced or (None, None)
        on_hand: Decimal | None = None
        if unit:
            on_hand = attempt(self._on_hand, cell("on_hand"), unit, mark("on_hand"))
        lead = attempt(self._lead, cell("lead_time_days"))
        named = entry.line, cell("sku") or None, entry.text or entry.others[0], entry.vendor
        return Sku(*named, {}, unit or "each", price, currency, on_hand, lead), faults

    def without_sku(self, entry: BillRow) -> BillRow:
        """The user's own number tells nothing of the part."""
        sku = cell_at(self._sheet.rows[entry.line - 1], self._places.get("sku"))
        if not (entry.text and sku in entry.others):
            return entry
        return entry._replace(others=tuple(cell for cell in entry.others if cell != sku))

    def _label(self, name: str) -> str:
        return cell_at(self._labels, self._places.get(name))

    def _misplaced(self, entry: BillRow, row: Sequence[str]) -> str:
        if self._places and not self._header < entry.line - 1 < self._end:
            return say(
                "It is in a second table, whose figures are not read. Give it its own sheet."
            )
        spills = self._sheet.delimiter and self._places and any(row[len(self._labels) :])
        if spills and role_of(self._labels[-1]) not in (Role.NOTE, Role.DESCRIPTION, Role.PART):
            return say(
                "It has more cells than the header. Put quotes around a figure with a comma."
            )
        return ""


def _identify(
    holdings: Holdings, text: str, vendor: str, others: Sequence[str], unit: Unit
) -> StockIdentity:
    found = resolve_row(holdings, text, vendor, others)
    if not found.items:
        return StockIdentity((), {}, found.message)
    if found.items[1:]:
        return StockIdentity((), {}, say("It names several parts. Give each its own row."))
    item = found.items[0]
    part, order = item.parts[0], item.order.as_json()
    with suppress(NotFoundError):  # the column may name suppliers, of whom we know nothing
        brands = vendor_keys(holdings, [vendor]) if vendor else ()
        if brands and not any(one.vendor in brands for one in item.parts):
            return StockIdentity((), {}, found.message or say("It is another maker's part."))
    carries = item.rail_alone or (unit == "m" and part.family in CARRIED)
    if carries and len({one.vendor for one in item.parts}) == 1:
        return StockIdentity(tuple(shelf_of(one, its_rail=True) for one in item.parts), order)
    if item.parts[1:]:
        advice = say("Add a vendor column, or the full model.")
        return StockIdentity((), {}, sentences(found.message, advice))
    if unit == "m" and part.family not in CUT_TO_LENGTH:
        return StockIdentity((), {}, say("It is priced by the metre, but is not cut to length."))
    return StockIdentity((shelf_of(part),), order)


def _settle_currency(skus: Sequence[Sku], remarks: list[str]) -> None:
    """Where a list names one currency, all its prices are in it."""
    named, only = {sku.currency for sku in skus if sku.price}, None
    try:
        for currency in sorted(filter(None, named)):
            only = agreed(only, currency)
    except InputError:
        remarks.append(say("The prices are in several currencies, which are totalled apart."))
        only = None
    if only and None in named:
        remarks.append(say("Prices with no currency were taken as {currency}.", currency=only))
    for sku in skus if only else ():
        sku.currency = only
