"""A file as a bill of materials: its sheets as they were, and the rows to answer."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from motionref.interchange.bills.columns import cell_at, read_length
from motionref.interchange.bills.layout import (
    BillLayout,
    ColumnError,
    column_names,
    find_layouts,
    header_row,
    is_rule,
)
from motionref.interchange.bills.quantities import read_quantity
from motionref.interchange.resolve import resolve
from motionref.interchange.resolver.details import CUT_TO_LENGTH
from motionref.parts.errors import InputError
from motionref.parts.holdings import Holdings
from motionref.sheets.reading import read_sheets
from motionref.sheets.sheet import MAX_ROWS, Marking, Sheet, too_many_rows
from motionref.wording import say, sentences

_LENGTH_ALONE = re.compile(
    r"(?:L ?[=:]? ?)?\d[\d.,]* ?(?:mm|cm|m|毫米)|L ?[=:]? ?\d+", re.IGNORECASE
)
_TOTAL = re.compile(r"(?:(?:sub|grand)[- ]?)?totals?|sum|[合总總小] ?[计計]", re.IGNORECASE)
_UNIT = re.compile(r"[\[(]?(?:pcs|ea|mm|kg|eur|usd|rmb|cny|[$€¥元个個件])[\])]?|-|", re.IGNORECASE)
_FENCE = re.compile(r"```\w*")  # around a table pasted from a chat


class BillRow(NamedTuple):
    """One row to answer. `line` is its number as a spreadsheet shows it."""

    sheet: str
    line: int
    text: str
    vendor: str = ""
    quantity: int | None = None
    others: tuple[str, ...] = ()  # the row's other cells that may tell of the part
    remark: str = ""
    unread: tuple[str, ...] = ()  # "quantity" or "length", if given and not understood


@dataclass(frozen=True, slots=True)
class Bill:
    sheets: tuple[tuple[Sheet, BillLayout | None], ...]  # None where a sheet lists no parts
    entries: tuple[BillRow, ...]
    remarks: tuple[str, ...] = ()  # what was not read, and why


def read_bill(
    holdings: Holdings,
    data: bytes,
    name: str = "",
    *,
    column: str | None = None,
    vendor_column: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
) -> Bill:
    return bill_from(
        holdings, read_sheets(data, name, encoding=encoding), column, vendor_column, sheet
    )


def bill_from(
    holdings: Holdings,
    sheets: Sequence[Sheet],
    column: str | None = None,
    vendor_column: str | None = None,
    sheet: str | None = None,
) -> Bill:
    chosen = _chosen(sheets, sheet)
    chosen = [_whole_lines(holdings, one) if not column else one for one in chosen]
    layouts = [find_layouts(holdings, one.rows, column, vendor_column) for one in chosen]
    if not any(layouts):
        layouts[0] = find_layouts(holdings, chosen[0].rows, column, vendor_column, by_headers=True)
    if not any(layouts):
        raise _no_column(holdings, chosen[0], column)
    remarks: list[str] = []
    entries: list[BillRow] = []
    for one, tables in zip(chosen, layouts, strict=True):
        entries += (row for table in tables for row in _entries(holdings, one, table, remarks))
        if not tables:
            remarks.append(say("Sheet {name!r} has no column of parts.", name=one.name))
    if len(entries) > MAX_ROWS:
        raise too_many_rows()
    if sheet is None:
        hidden = (one.name for one in sheets if one.hidden)
        remarks += [say("Sheet {name!r} is hidden and was left out.", name=name) for name in hidden]
    if not entries:
        remarks.append(say("There are no rows below the header."))
    firsts = (tables[0] if tables else None for tables in layouts)
    return Bill(tuple(zip(chosen, firsts, strict=True)), tuple(entries), tuple(remarks))


def bill_of(rows: Iterable[tuple[str, str | None]]) -> Bill:
    """From (text, vendor) pairs, which count as lines 1, 2, 3 and so on."""
    cells = [[text, vendor or ""] for text, vendor in rows]
    if len(cells) > MAX_ROWS:
        raise too_many_rows()
    entries = (BillRow("", line, text, vendor) for line, (text, vendor) in enumerate(cells, 1))
    return Bill(((Sheet("", cells), BillLayout(None, 0, 1)),), tuple(entries))


def _chosen(sheets: Sequence[Sheet], name: str | None) -> list[Sheet]:
    if name is None:
        chosen = [sheet for sheet in sheets if not sheet.hidden]
    elif not (chosen := [s for s in sheets if s.name.casefold() == name.strip().casefold()]):
        names = ", ".join(sheet.name for sheet in sheets if sheet.name) or say("none with a name")
        raise InputError(
            say("There is no sheet {name!r}. The file has: {names}.", name=name, names=names)
        )
    if filled := [sheet for sheet in chosen if any(map(any, sheet.rows))]:
        return filled
    raise InputError(say("The file has no rows to read."))


def _no_column(holdings: Holdings, sheet: Sheet, column: str | None) -> ColumnError:
    names = column_names(sheet.rows, header_row(holdings, sheet.rows))
    if column:
        return ColumnError(say("There is no column {column!r}.", column=column), names)
    return ColumnError(say("Cannot tell which column holds the part numbers."), names)


def _whole_lines(holdings: Holdings, sheet: Sheet) -> Sheet:
    """Text with no header, whose commas make no regular columns, is a list of lines."""
    rows = [row for row in sheet.rows if any(row)]
    if sheet.delimiter not in (",", "，") or header_row(holdings, sheet.rows) is not None:
        return sheet
    shapes = {tuple(cell.isdecimal() for cell in row) for row in rows if all(row)}
    if len(rows) > 1 and len(shapes) <= 1:
        return sheet
    lines = [[", ".join(filter(None, row))] for row in sheet.rows]
    return replace(sheet, cells=lines, delimiter="")


def _entries(
    holdings: Holdings, sheet: Sheet, layout: BillLayout, remarks: list[str]
) -> Iterator[BillRow]:
    """Adds to `remarks` the rows that are no part of the list."""
    labels = [] if layout.header is None else sheet.rows[layout.header]
    # An unquoted comma in the last column, as in `R2055 703 31, 1676 mm`, spills past the header.
    spills = bool(sheet.encoding and labels and layout.part == len(labels) - 1)
    merged, above = _merged_down(sheet, (layout.part, layout.vendor)), ""
    marked: dict[int, str] = {}
    for place, marking in sheet.markings:
        marked[place] = sentences(marked.get(place, ""), marking.value)
        is_ours = layout.rows.start <= place < (layout.rows.stop or place + 1)
        if is_ours and marking == Marking.LOST and not any(map(any, sheet.rows[place : place + 1])):
            remarks.append(say("Line {line} holds only formulas with no value.", line=place + 1))
    for place, row in enumerate(sheet.rows[layout.rows], layout.rows.start):
        if not any(row) or row == labels or is_rule(row) or _FENCE.fullmatch("".join(row)):
            continue
        text, vendor, quantity, length = (
            merged.get((place, at)) or cell_at(row, at)
            for at in (layout.part, layout.vendor, layout.quantity, layout.length)
        )
        if labels and _is_units_or_totals(row, text, first=place == layout.rows.start):
            remarks.append(say("Line {line} holds units or totals, not a part.", line=place + 1))
            continue
        if spills and len(row) > layout.part + 1:
            text = ", ".join(filter(None, row[layout.part :]))
        length, unread = read_length(length, cell_at(labels, layout.length))
        others = [length] if length else []
        others += [cell for at in layout.details if (cell := cell_at(row, at)) and cell != text]
        if not _LENGTH_ALONE.fullmatch(text):
            above = text
        elif _heads_lengths(holdings, above):
            text = f"{above} {text}"
        count, doubt = read_quantity(quantity, cell_at(row, layout.unit))
        remark = sentences(marked.get(place, ""), unread, doubt, layout.remark if quantity else "")
        lost = ("length",) * bool(unread) + ("quantity",) * bool(quantity and count is None)
        yield BillRow(sheet.name, place + 1, text, vendor, count, tuple(others), remark, lost)


def _is_units_or_totals(row: Sequence[str], text: str, *, first: bool) -> bool:
    if first and all(map(_UNIT.fullmatch, row)):
        return True
    return bool(_TOTAL.fullmatch((text or next(filter(None, row))).rstrip(":：")))


def _heads_lengths(holdings: Holdings, text: str) -> bool:
    named = resolve(holdings, text)
    return (
        bool(named.parts) and named.parts[0].family in CUT_TO_LENGTH and not named.order.length_mm
    )


def _merged_down(sheet: Sheet, columns: Sequence[int | None]) -> dict[tuple[int, int | None], str]:
    """A vendor or part merged over several rows stands for each of them."""
    filled: dict[tuple[int, int | None], str] = {}
    rows, covered = sheet.rows, dict.fromkeys(columns, -1)
    for top, left, bottom, _ in sorted(sheet.merged):
        if left in covered and covered[left] < top < len(rows) and left < len(rows[top]):
            covered[left] = min(bottom, len(rows) - 1)
            filled |= {(row, left): rows[top][left] for row in range(top, covered[left] + 1)}
    return filled
