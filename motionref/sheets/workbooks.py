"""XLSX, XLS and ODS, through calamine.

Calamine lays a sheet out as a full grid and copies each shared string into every cell that uses
it, so a small file can ask for any amount of memory. An XLSX is measured before it is opened.
"""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator

from python_calamine import (
    CalamineError,
    CalamineWorkbook,
    PasswordError,
    SheetMetadata,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from motionref.parts.errors import InputError
from motionref.sheets.markings import ods_markings, xlsx_markings
from motionref.sheets.sheet import Marking, Sheet, check_bytes, check_density, check_extent
from motionref.wording import say

_DAMAGED = say(
    "The workbook is damaged or cut short. Open it and save it again, or save it as CSV."
)
_LOCKED = say("The workbook has a password. Save a copy without one.")
_FILLED_CELL = re.compile(
    rb"""<(?:\w+:)?c\s[^<>]*?\br=["']([A-Za-z]{1,7})(\d{1,10})["'][^<>]*(?<!/)>(?!</)"""
)
_SHARED_STRING = re.compile(rb"<(?:\w+:)?si[\s/>]")
_SHARED_STRING_USE = re.compile(rb"""\bt=["']s["'][^<>]*>\s*<(?:\w+:)?v>(\d{1,9})<""")
_ODS = b"application/vnd.oasis.opendocument.spreadsheet"
_ODS_PLACE = re.compile(rb"<\w+:(table|table-row|(?:covered-)?table-cell)(?=[\s/>])([^<>]*)>")
_ODS_REPEATS = re.compile(rb"""number-(?:rows|columns)-repeated\s*=\s*["'](\d{1,12})""")
_SHORT_STRING_BYTES = 256

_Markings = Iterator[list[tuple[int, Marking]]]


def read_workbook(data: bytes) -> list[Sheet]:
    markings = _open_package(data) if data.startswith(b"PK") else iter(())
    try:
        with CalamineWorkbook.from_filelike(io.BytesIO(data)) as workbook:
            return _sheets(workbook, markings, is_ods=_ODS in data[:100])
    except PasswordError:
        raise InputError(_LOCKED) from None
    except CalamineError, OSError:
        locked = "EncryptedPackage".encode("utf-16-le") in data
        raise InputError(_LOCKED if locked else _DAMAGED) from None
    except BaseException as error:
        # A Rust panic arrives as a BaseException whose class cannot be imported.
        if type(error).__name__ == "PanicException":
            raise InputError(_DAMAGED) from None
        raise


def _sheets(workbook: CalamineWorkbook, markings: _Markings, *, is_ods: bool) -> list[Sheet]:
    sheets = []
    rows = cells = 0
    for about in workbook.sheets_metadata:
        marked = tuple(next(markings, ()))
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        # calamine cannot tell the merged cells of an ODS, and refuses to be asked.
        grid = workbook.get_sheet_by_name(about.name, load_merged_cells=not is_ods)
        bottom, right = grid.end or (-1, -1)
        rows, cells = rows + bottom + 1, cells + (bottom + 1) * (right + 1)
        check_extent(rows, cells)
        ranges = () if is_ods else grid.merged_cell_ranges or ()
        merged = tuple((*first, *last) for first, last in ranges)
        content = grid.to_python(skip_empty_area=False) if grid.end else []
        sheets.append(Sheet(about.name, content, merged, _is_hidden(about), markings=marked))
    return sheets


def _is_hidden(about: SheetMetadata) -> bool:
    return about.visible != SheetVisibleEnum.Visible


def _open_package(data: bytes) -> _Markings:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as package:
            members = package.infolist()
            check_bytes(sum(member.file_size for member in members), say("Unpacked, the workbook"))
            if _ODS in data[:100]:
                check_bytes(len(content := package.read("content.xml")))
                _check_repeats(content)
            elif not any(member.filename.lower().endswith("workbook.xml") for member in members):
                raise InputError(say("This is not an XLSX workbook. Save it as XLSX, XLS or CSV."))
            # Reading a member also proves that its declared size is true.
            _check_contents(files := {member.filename: package.read(member) for member in members})
            return ods_markings(content) if _ODS in data[:100] else xlsx_markings(files)
    except zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, RuntimeError, KeyError:
        raise InputError(_DAMAGED) from None


def _check_contents(members: dict[str, bytes]) -> None:
    strings = b"".join(xml for name, xml in members.items() if "sharedstrings" in name.lower())
    sizes = [len(string) for string in _SHARED_STRING.split(strings)[1:]]
    long_strings = {n: size for n, size in enumerate(sizes) if size > _SHORT_STRING_BYTES}
    copied = 0
    for xml in members.values():
        _check_grid(xml)
        if long_strings:
            copied += sum(long_strings.get(int(n), 0) for n in _SHARED_STRING_USE.findall(xml))
    check_bytes(copied, say("Unpacked, the workbook's text"))


def _check_repeats(xml: bytes) -> None:
    """An ODS gives a run of equal rows or cells once, with a count."""
    rows = column = widest = 0
    for tag, attributes in _ODS_PLACE.findall(xml):
        count = int(found[1]) if (found := _ODS_REPEATS.search(attributes)) else 1
        if tag == b"table":
            rows = widest = 0
        elif tag == b"table-row":
            rows, column = rows + count, 0
        else:
            column += count
            if b"value" in attributes:
                widest = max(widest, column)
                check_extent(rows, rows * widest)


def _check_grid(xml: bytes) -> None:
    if places := _FILLED_CELL.findall(xml):
        rows = max(int(row) for _, row in places)
        columns = max(map(_column_number, {letters for letters, _ in places}))
        check_extent(rows, rows * columns)
        check_density(rows * columns, len(places))


def _column_number(letters: bytes) -> int:
    number = 0
    for letter in letters.upper():
        number = number * 26 + letter - ord("A") + 1
    return number
