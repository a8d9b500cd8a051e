"""Any spreadsheet or text file as sheets. The content decides the format, not the name."""

import re
import sys
from pathlib import Path

from motionref.parts.errors import InputError
from motionref.sheets.decoding import decode, encoding_of
from motionref.sheets.delimited import read_delimited
from motionref.sheets.markup import is_markup, page_of_archive, read_markup
from motionref.sheets.sheet import MAX_BYTES, Marking, Sheet, check_bytes, check_density
from motionref.wording import say

_WORKBOOK_STARTS = (b"PK\x03\x04", b"PK\x05\x06", b"\xd0\xcf\x11\xe0")
_STRUCK = re.compile("~~[^~]+~~")  # in Markdown
_OTHER_STARTS = {
    b"%PDF": say("a PDF"),
    b"\x89PNG": say("a picture"),
    b"\xff\xd8\xff": say("a picture"),
    b"\x1f\x8b": say("an archive"),
    b"Rar!": say("an archive"),
    b"{\\rtf": say("a word processor's document"),
}


def read_sheets(data: bytes, name: str = "", *, encoding: str | None = None) -> list[Sheet]:
    """Every worksheet of a workbook, or the one sheet of a CSV, TSV or pasted text."""
    try:
        check_bytes(len(data))
        sheets = _read(data, name, encoding)
        for rows in (sheet.cells for sheet in sheets):
            filled = sum(len(row) - row.count("") for row in rows)
            check_density(len(rows) * max(map(len, rows), default=0), filled)
        return sheets
    except InputError as error:
        named = say("{name}: {text}", name=name, text=error.message)
        raise type(error)(named if name else error.message) from None


def read_bytes(path: Path) -> bytes:
    """A file, or standard input for `-`, refused before it is all read if it is too large."""
    try:
        if str(path) == "-":
            data = sys.stdin.buffer.read(MAX_BYTES + 1)
        else:
            with path.open("rb") as file:
                data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(
            say("Cannot read {path}: {strerror}.", path=path, strerror=error.strerror)
        ) from None
    check_bytes(len(data), say("The input") if str(path) == "-" else str(path))
    return data


def _read(data: bytes, name: str, encoding: str | None) -> list[Sheet]:
    if data.startswith(_WORKBOOK_STARTS):
        from motionref.sheets.workbooks import read_workbook

        return read_workbook(data)
    for start, kind in _OTHER_STARTS.items():
        if data.startswith(start):
            raise InputError(
                say("This is {kind}, not a spreadsheet. Use XLSX, XLS, CSV or text.", kind=kind)
            )
    data = page_of_archive(data)
    encoding = encoding or encoding_of(data)
    text = decode(data, encoding)
    if is_markup(text):
        return read_markup(text)
    rows, delimiter = read_delimited(text, named_csv=name.lower().endswith(".csv"))
    marked = enumerate(rows if "~~" in text else ())
    struck = tuple((at, Marking.STRUCK) for at, row in marked if any(map(_STRUCK.search, row)))
    return [Sheet("", rows, encoding=encoding, delimiter=delimiter, markings=struck)]
