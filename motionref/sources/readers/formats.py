"""Every format but PDF, told apart by content."""

import re
from pathlib import Path

from motionref.parts.documents import Table
from motionref.parts.errors import InputError
from motionref.sheets.decoding import decode
from motionref.sheets.reading import read_bytes, read_sheets
from motionref.sources.readers.spreadsheets import read_spreadsheet
from motionref.sources.readers.transcription import read_transcription

_WORKBOOK_STARTS = (b"PK", b"\xd0\xcf\x11\xe0")
_OTHER_STARTS = {
    (b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"II*\x00", b"MM\x00*"): "a picture. Save it as a PDF",
    (b"\x1f\x8b", b"Rar!", b"7z\xbc\xaf"): "an archive. Unpack it first",
    (b"{\\rtf",): "a word processor's document. Save it as a PDF",
}
_MARKDOWN_RULE = re.compile(r"^[ >]*(?=.*\|)(?=.*-)[ \t|:-]+\r?$", re.MULTILINE)
_WEB_PAGE = re.compile(r"\s*<(!doctype html|html|head|body)\b", re.IGNORECASE)
_TABLE_TAG = re.compile(r"<table[\s>]", re.IGNORECASE)
_SPREADSHEET_XML = "urn:schemas-microsoft-com:office:spreadsheet"


def read_tables_of(path: Path) -> tuple[Table, ...]:
    data, name = read_bytes(path), path.name
    for starts, advice in _OTHER_STARTS.items():
        if data.startswith(starts):
            raise InputError(f"{name} is {advice}.")
    if data.startswith(_WORKBOOK_STARTS):
        return read_spreadsheet(read_sheets(data, name), name)
    try:
        tables = _read_text(decode(data), data, name)
    except InputError as error:
        if path.suffix.lower() == ".pdf":
            raise InputError(f"{name} is not a PDF, despite its name, or is damaged.") from None
        raise type(error)(f"{name}: {str(error).removeprefix(f'{name}: ')}") from None
    if not tables and path.suffix.lower() == ".pdf":
        raise InputError(
            f"{name} is not a PDF, despite its name, but text or a web page with no table. "
            "If it was downloaded, download it again."
        )
    return tables


def _read_text(text: str, data: bytes, name: str) -> tuple[Table, ...]:
    if not text.strip():
        raise InputError("The file is empty.")
    if _SPREADSHEET_XML in text[:2000] and "<Workbook" in text[:2000]:
        return read_spreadsheet(read_sheets(data, name), name)
    if _WEB_PAGE.match(text) or (text.lstrip()[:1] == "<" and _TABLE_TAG.search(text)):
        from motionref.sources.readers.markup import read_html

        return read_html(text, name)
    marked = len(_MARKDOWN_RULE.findall(text)) + len(_TABLE_TAG.findall(text))
    tabbed = read_transcription(text, name) if "\t" in text else ()
    if marked and marked >= sum(len(table.rows) > 1 for table in tabbed):
        from motionref.sources.readers.markup import read_markdown

        return read_markdown(text, name)
    quoted = '\t"' in text and len(tabbed) < 3  # a spreadsheet program's export
    if any(len(table.rows) > 1 for table in tabbed) and not quoted:
        return tabbed
    return read_spreadsheet(read_sheets(data, name), name)
