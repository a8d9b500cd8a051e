"""A bill of materials, given as a file or as data, and its answer in each form."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from motionref.interchange.answers import line_of
from motionref.interchange.bills import writing
from motionref.interchange.bills.answering import AnsweredRow, answer_bill, json_lines
from motionref.interchange.bills.layout import ColumnError
from motionref.interchange.bills.reading import Bill, bill_from, bill_of
from motionref.interchange.bills.stock import read_stock
from motionref.interchange.resolve import resolve
from motionref.interchange.scope import Scope, scope_of
from motionref.parts.errors import FieldError, InputError, NotFoundError
from motionref.parts.holdings import Holdings
from motionref.parts.part import Part
from motionref.questions.parts import part_named
from motionref.sheets.sheet import Sheet
from motionref.sheets.writing import OutputCell, OutputSheet
from motionref.wording import Language, say


class EnquiryLine(NamedTuple):
    part: str
    vendor: str | None = None
    quantity: int | None = None
    meant: str | None = None  # `vendor/model`: settles an ambiguous text


@dataclass(frozen=True, slots=True)
class OpenBill:
    """A bill that was read without fault. Its rows are answered as they are taken."""

    holdings: Holdings
    bill: Bill
    scope: Scope
    settled: dict[int, Part] = field(default_factory=dict)

    def rows(self) -> Iterator[AnsweredRow]:
        return answer_bill(self.holdings, self.bill, self.scope, self.settled)

    def picking(self, row: AnsweredRow, picks: Sequence[str]) -> AnsweredRow:
        """An ambiguous row, answered again for the parts that are meant."""
        resolution = row.line.resolution.picking(picks)
        if resolution is row.line.resolution:
            return row
        return AnsweredRow(row.entry, line_of(self.holdings, resolution, self.scope))

    def json_lines(self, language: Language, *, all_codes: bool = False) -> Iterator[str]:
        return json_lines(self.rows(), language, all_codes=all_codes)

    def sheets(
        self, language: Language, rows: Iterable[AnsweredRow] | None = None
    ) -> list[OutputSheet]:
        """The file as it came, with our columns added."""
        return writing.answered_sheets(self.holdings, self.bill, rows or self.rows(), language)

    def added(self, row: AnsweredRow, language: Language) -> list[OutputCell]:
        return [*writing.added_cells(self.holdings, row, language).values()]

    def sheets_with(
        self, added: Iterable[list[OutputCell]], language: Language
    ) -> list[OutputSheet]:
        """From our columns for each entry, when they were worked out elsewhere."""
        return writing.widened_sheets(self.bill, added, language)

    def cells(self, row: AnsweredRow, language: Language) -> dict[str, str]:
        """Our columns of one row, as plain text."""
        added = writing.added_cells(self.holdings, row, language)
        return {name: writing.plain(cell) for name, cell in added.items()}


def from_sheets(
    holdings: Holdings,
    sheets: Sequence[Sheet],
    scope: Scope,
    column: str | None = None,
    vendor_column: str | None = None,
    sheet: str | None = None,
) -> OpenBill:
    return OpenBill(holdings, bill_from(holdings, sheets, column, vendor_column, sheet), scope)


def from_lines(holdings: Holdings, lines: Sequence[EnquiryLine], scope: Scope) -> OpenBill:
    if any((line.quantity or 0) < 0 for line in lines):
        raise FieldError("quantity", say("cannot be negative"))
    bill = bill_of((line.part, line.vendor) for line in lines)
    paired = zip(bill.entries, lines, strict=True)
    entries = (
        e._replace(quantity=line.quantity) if line.quantity is not None else e for e, line in paired
    )
    bill = replace(bill, entries=tuple(entries))
    return OpenBill(holdings, bill, scope, dict(_settled(holdings, lines)))


@contextmanager
def reading_stock(column_option: str) -> Iterator[None]:
    """Beside a bill, a fault of the stock list must not be taken for the bill's."""
    try:
        yield
    except InputError as error:
        if isinstance(error, ColumnError):
            error = ColumnError(error.why, error.columns, column_option)
        raise InputError(say("Stock list: {advice}", advice=error.message)) from None


def stocking(
    holdings: Holdings,
    to: Sequence[str],
    data: bytes,
    name: str,
    column: str | None = None,
    encoding: str | None = None,
) -> tuple[Scope, Sequence[str]]:
    """Only the vendors in `to` and the parts of a stock list; and what was left out of the list."""
    stock = read_stock(holdings, data, name, column=column, encoding=encoding)
    return scope_of(holdings, to, stock.parts), stock.remarks


def _settled(holdings: Holdings, lines: Sequence[EnquiryLine]) -> Iterator[tuple[int, Part]]:
    for place, line in enumerate(lines):
        if line.meant:
            try:
                part = part_named(holdings, line.meant)
                resolve(holdings, line.part, line.vendor).settled(part)
            except (InputError, NotFoundError) as error:
                raise FieldError(f"lines[{place}].meant", error.message) from None
            yield place, part
