"""The HTML tables and Excel 2003 XML that business systems export under the name `.xls`."""

import html
import re
from dataclasses import replace
from html.parser import HTMLParser

from motionref.parts.errors import InputError
from motionref.sheets.sheet import Marking, Sheet, Span, check_extent
from motionref.wording import say

_START = re.compile(r"\s*<(\?xml|!doctype|html|head|meta|body|table|workbook)\b", re.IGNORECASE)
_TABLE = re.compile(r"<table\b", re.IGNORECASE)
_CDATA = re.compile(r"<!\[CDATA\[((?:[^\]<]|<(?!!\[)|\](?!\]>))*+)\]\]>")


def is_markup(text: str) -> bool:
    return bool(_START.match(text) or (re.match(r"\s*<", text) and _TABLE.search(text)))


def page_of_archive(data: bytes) -> bytes:
    """The pages in Excel's single-file web page (MHTML). Any other file stays as it is."""
    if not re.match(rb"(?:\xef\xbb\xbf)?MIME-Version:", data, re.IGNORECASE):
        return data
    from email import message_from_bytes

    parts = message_from_bytes(data.removeprefix(b"\xef\xbb\xbf")).walk()
    pages = (one.get_payload(decode=True) for one in parts if one.get_content_subtype() == "html")
    return b"".join(page for page in pages if isinstance(page, bytes))


def read_markup(text: str) -> list[Sheet]:
    parser = _TableParser()
    parser.feed(_CDATA.sub(lambda found: html.escape(found[1]), text))
    parser.end_table()
    if not parser.sheets:
        raise InputError(
            say("This is a web page or XML with no table in it. Save it as XLSX or CSV.")
        )
    return parser.sheets


def _count(attributes: dict[str, str | None], name: str, default: int) -> int:
    written = attributes.get(name) or ""
    return int(written) if re.fullmatch("[0-9]{1,7}", written) else default


class _TableParser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.sheets: list[Sheet] = []
        self._name = ""
        self._rows: list[list[str]] = []
        self._merged: list[Span] = []
        self._markings: list[tuple[int, Marking]] = []
        self._covered: set[tuple[int, int]] = set()
        self._text: list[str] | None = None
        self._cells_seen = self._rows_seen = 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {name.removeprefix("ss:"): held for name, held in attrs}
        tag = tag.rpartition(":")[2]
        if tag == "worksheet":
            self._name = attributes.get("name") or ""
        elif tag in ("tr", "row"):
            self._end_cell()
            added = max(1, _count(attributes, "index", 0) - len(self._rows))
            self._grow(rows=added)
            self._rows += [[] for _ in range(added)]
        elif tag in ("td", "th", "cell") and self._rows:
            self._end_cell()
            self._start_cell(attributes)
        elif tag == "br":
            self.handle_data(" ")
        style = (attributes.get("style") or "").replace(" ", "")
        is_hidden = attributes.get("hidden", "0") != "0" or "display:none" in style
        if is_hidden and tag in ("tr", "row"):
            self._markings.append((len(self._rows) - 1, Marking.HIDDEN))
        if self._rows and (tag in ("s", "del", "strike") or "line-through" in style):
            self._markings.append((len(self._rows) - 1, Marking.STRUCK))

    def handle_endtag(self, tag: str) -> None:
        tag = tag.rpartition(":")[2]
        if tag in ("td", "th", "cell", "data"):
            self._end_cell()
        elif tag == "table":
            self.end_table()

    def handle_data(self, data: str) -> None:
        if self._text is not None:
            self._text.append(data)
        elif data in ("SheetHidden", "SheetVeryHidden") and self.sheets:
            # A worksheet's options follow its table.
            self.sheets[-1] = replace(self.sheets[-1], hidden=self.sheets[-1].name == self._name)

    def end_table(self) -> None:
        self._end_cell()
        if self._rows:
            name = self._name or f"Table {len(self.sheets) + 1}"
            marked = tuple(dict.fromkeys(self._markings))
            self.sheets.append(Sheet(name, self._rows, tuple(self._merged), markings=marked))
        self._rows, self._merged, self._markings, self._covered = [], [], [], set()

    def _start_cell(self, attributes: dict[str, str | None]) -> None:
        top, row = len(self._rows) - 1, self._rows[-1]
        left = max(len(row), _count(attributes, "index", 1) - 1)
        while (top, left) in self._covered:
            left += 1
        down = max(_count(attributes, "rowspan", 1), _count(attributes, "mergedown", 0) + 1)
        across = max(_count(attributes, "colspan", 1), _count(attributes, "mergeacross", 0) + 1)
        self._grow(cells=left - len(row) + down * across)
        if down * across > 1:
            self._merged.append((top, left, top + down - 1, left + across - 1))
            self._covered |= {(top + r, left + c) for r in range(down) for c in range(across)}
        row += [""] * (left + 1 - len(row))
        self._text = []

    def _end_cell(self) -> None:
        if self._text is not None:
            self._rows[-1][-1] = " ".join("".join(self._text).split())
        self._text = None

    def _grow(self, rows: int = 0, cells: int = 0) -> None:
        self._rows_seen += rows
        self._cells_seen += cells
        check_extent(self._rows_seen, self._cells_seen)
