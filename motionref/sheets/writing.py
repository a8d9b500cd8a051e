"""Spreadsheets to hand to a customer. No cell is ever written as a formula or a link."""

import csv
import datetime as dt
import io
import math
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import chain, islice
from pathlib import Path
from typing import Any, Literal

from motionref.parts.errors import InputError, LimitError, MotionrefError
from motionref.sheets.cells import inert
from motionref.sheets.sheet import CellValue, cell_text
from motionref.wording import say

Tone = Literal["good", "caution", "bad", "added"]
FileType = Literal["xlsx", "csv"]

MEDIA_TYPES: dict[FileType, str] = {
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "csv": "text/csv; charset=utf-8",
}

_BODY = {"valign": "top", "text_wrap": True, "border": 1, "border_color": "#D0D5DD"}
_HEADER = _BODY | {"bold": True, "font_color": "#FFFFFF", "valign": "vcenter"}
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True},
    "header": _HEADER | {"bg_color": "#344054"},
    "added": _HEADER | {"bg_color": "#175CD3"},
    "body": _BODY,
    "good": _BODY | {"bg_color": "#DCFAE6", "font_color": "#085D3A"},
    "caution": _BODY | {"bg_color": "#FEF0C7", "font_color": "#93370D"},
    "bad": _BODY | {"bg_color": "#FEE4E2", "font_color": "#912018"},
}
_NUMBER_FORMATS: dict[type | None, str] = {
    None: "General",
    Decimal: "#,##0.00##",
    dt.datetime: "yyyy-mm-dd hh:mm",
    dt.date: "yyyy-mm-dd",
    dt.time: "hh:mm:ss",
    dt.timedelta: "[h]:mm:ss",
}
_WIDTHS = (6, 56)  # in characters
_MEASURED_ROWS = 500
_MOST_COLUMNS, _MOST_ROWS = 16_384, 1_048_576


@dataclass(frozen=True, slots=True)
class Toned:
    """A cell that is coloured in an XLSX. `added` marks the header of a column that we add."""

    value: CellValue
    tone: Tone


OutputCell = CellValue | Toned | None


@dataclass(frozen=True, slots=True)
class OutputSheet:
    name: str
    rows: Iterable[Sequence[OutputCell]]  # gone through once, so they need not all be in memory
    header: int | None = 0  # the header's row; those above it are titles
    # Of the columns in an XLSX, which people read. A CSV keeps each where programs expect it.
    order: Sequence[int] = ()


def file_type_of(path: Path) -> FileType:
    for file_type in MEDIA_TYPES:
        if path.suffix.lower() == f".{file_type}":
            return file_type
    raise InputError(
        say("Cannot tell how to write {path}: end its name in .xlsx or .csv.", path=path)
    )


def write_sheets(sheets: Sequence[OutputSheet], file_type: FileType) -> bytes:
    """In a CSV, several sheets follow one another, each under its name."""
    if file_type == "xlsx":
        return write_xlsx(sheets)
    if len(sheets) == 1:
        return write_csv(sheets[0].rows)
    return write_csv(row for sheet in sheets for row in ([sheet.name], *sheet.rows, []))


def save_sheets(sheets: Sequence[OutputSheet], path: Path) -> None:
    """Write in the format that the name asks for."""
    save_bytes(write_sheets(sheets, file_type_of(path)), path)


def save_bytes(data: bytes | Iterable[bytes], path: Path) -> None:
    """A failure leaves an older file as it was."""
    unfinished = path.with_name(f".{path.name}.part")
    try:
        try:
            with unfinished.open("wb") as file:
                file.writelines([data] if isinstance(data, bytes) else data)
            unfinished.replace(path)
        finally:
            unfinished.unlink(missing_ok=True)
    except OSError as error:
        raise MotionrefError(
            say("Cannot write {path}: {strerror}.", path=path, strerror=error.strerror)
        ) from None


def write_csv(rows: Iterable[Sequence[OutputCell]]) -> bytes:
    """UTF-8 with a byte-order mark, without which Excel reads Chinese in the local code page."""
    text = io.StringIO()
    csv.writer(text).writerows([inert(_csv_text(cell)) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig", errors="replace")


def write_xlsx(sheets: Sequence[OutputSheet]) -> bytes:
    import xlsxwriter  # type: ignore[import-untyped]

    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"constant_memory": True, "remove_timezone": True}) as workbook:
        formats = {
            (style, kind): workbook.add_format(properties | {"num_format": pattern})
            for style, properties in _STYLES.items()
            for kind, pattern in _NUMBER_FORMATS.items()
        }
        for sheet, name in zip(sheets, _sheet_names(sheets), strict=True):
            _write_sheet(workbook.add_worksheet(name), sheet, formats)
    return file.getvalue()


def _plain(cell: OutputCell) -> CellValue:
    return cell.value if isinstance(cell, Toned) else "" if cell is None else cell


def _csv_text(cell: OutputCell) -> str:
    value = _plain(cell)
    return value if isinstance(value, str) else cell_text(value)


def _sheet_names(sheets: Sequence[OutputSheet]) -> Iterable[str]:
    """Excel wants them short, distinct whatever the case, and free of a few characters."""
    taken = {"history"}
    for sheet in sheets:
        stem = re.sub(r"[\[\]:*?/\\\x00-\x1f]", " ", sheet.name)[:31].strip("' ") or "Sheet"
        name, count = stem, 1
        while name.lower() in taken:
            count += 1
            name = f"{stem[:25]} {count}"
        taken.add(name.lower())
        yield name


def _write_sheet(worksheet: Any, sheet: OutputSheet, formats: dict[tuple[str, Any], Any]) -> None:
    order, start = sheet.order, sheet.header or 0
    rows = ([row[at] for at in order] if len(row) == len(order) else row for row in sheet.rows)
    first = list(islice(rows, start + _MEASURED_ROWS))
    columns = _set_widths(worksheet, first[start:])
    count = _fill(worksheet, chain(first, rows), sheet.header, formats)
    if sheet.header is not None and columns:
        worksheet.freeze_panes(sheet.header + 1, 0)
        worksheet.autofilter(sheet.header, 0, count - 1, columns - 1)
        worksheet.repeat_rows(sheet.header)
    worksheet.hide_gridlines(2)
    worksheet.set_landscape()
    worksheet.set_paper(9)  # A4
    worksheet.fit_to_pages(1, 0)
    worksheet.set_footer("&C&P / &N")


def _set_widths(worksheet: Any, rows: Iterable[Sequence[OutputCell]]) -> int:
    """Returns the number of columns."""
    widths: dict[int, int] = {}
    for row in rows:
        for column, cell in enumerate(row[:_MOST_COLUMNS]):
            widths[column] = max(widths.get(column, _WIDTHS[0]), _width(_csv_text(cell)))
    for column, width in widths.items():
        worksheet.set_column(column, column, min(width, _WIDTHS[1]) + 3)
    return len(widths)


def _width(text: str) -> int:
    lines = text[: 10 * _WIDTHS[1]].split("\n")
    return max(sum(1 + (unicodedata.east_asian_width(c) in "WF") for c in line) for line in lines)


def _fill(
    worksheet: Any,
    rows: Iterable[Sequence[OutputCell]],
    header: int | None,
    formats: dict[tuple[str, Any], Any],
) -> int:
    """Returns the number of rows."""
    header, index = -1 if header is None else header, -1
    for index, row in enumerate(rows):
        if len(row) > _MOST_COLUMNS:
            told = say("An XLSX holds at most {count:,} columns. Ask for CSV.", count=_MOST_COLUMNS)
            raise LimitError(told)
        if index == _MOST_ROWS:
            told = say("An XLSX holds at most {count:,} rows. Ask for CSV.", count=_MOST_ROWS)
            raise LimitError(told)
        row_style = "title" if index < header else "header" if index == header else "body"
        for column, cell in enumerate(row):
            value = _plain(cell)
            style = cell.tone if isinstance(cell, Toned) else row_style
            kind = type(value) if type(value) in _NUMBER_FORMATS else None
            _write_cell(worksheet, index, column, value, formats[style, kind])
    return index + 1


def _write_cell(worksheet: Any, row: int, column: int, value: CellValue, style: Any) -> None:
    if value == "":
        worksheet.write_blank(row, column, None, style)
    elif isinstance(value, str) or (isinstance(value, float) and not math.isfinite(value)):
        text = str(value).encode(errors="replace").decode()
        if text.startswith("<r>"):  # XlsxWriter would take it for its own XML and not escape it
            worksheet.write_rich_string(row, column, "<", "r", text[2:], style)
        else:
            worksheet.write_string(row, column, text, style)
    else:
        worksheet.write(row, column, value, style)
