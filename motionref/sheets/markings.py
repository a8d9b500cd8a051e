"""What a workbook shows of a row besides its values, and calamine leaves out."""

import re
from collections.abc import Iterator, Mapping

from motionref.sheets.sheet import Marking

_YES = rb"""=["'](?:1|true)["']"""
_HIDDEN = re.compile(rb"\shidden" + _YES)
_STRIKE = re.compile(rb"<(?:\w+:)?strike(?:\s+val" + _YES + rb")?\s*/?>")
_FORMULA = rb"(?:</(?:\w+:)?f>|<(?:\w+:)?f\b[^<>]*/>)"
_LOST = re.compile(rb"""\st=["']e["']|""" + _FORMULA + rb"\s*+(?!<(?:\w+:)?v>[^<])")
_EMPTY_TEXT = re.compile(rb"""\st=["']str["']""")  # the value of `=IF(A1, "", B1)`
_ODS_HIDDEN = re.compile(rb"""visibility=["'](?:collapse|filter)""")


def xlsx_markings(members: Mapping[str, bytes]) -> Iterator[list[tuple[int, Marking]]]:
    """For each sheet in the workbook's order, by row."""

    def member(ending: bytes) -> bytes:
        wanted = ending.decode(errors="replace").lower()
        return next((xml for name, xml in members.items() if name.lower().endswith(wanted)), b"")

    styles, strings = member(b"styles.xml"), member(b"sharedstrings.xml")
    fonts = _struck(_elements(_first(styles, b"fonts"), b"font"))
    formats = enumerate(_elements(_first(styles, b"cellXfs"), b"xf"))
    struck_styles = {b"%d" % at for at, one in formats if _attribute(one, b"fontId") in fonts}
    struck_texts = _struck(_elements(strings, b"si")) if _STRIKE.search(strings) else set()
    links = _elements(member(b"workbook.xml.rels"), b"Relationship")
    targets = {_attribute(link, b"Id"): _attribute(link, b"Target") for link in links}
    for sheet in _elements(member(b"workbook.xml"), b"sheet"):
        xml = member(targets.get(_attribute(sheet, b"id"), b"?").lstrip(b"/"))
        yield list(_of_rows(xml, struck_styles, struck_texts))


def ods_markings(xml: bytes) -> Iterator[list[tuple[int, Marking]]]:
    named = re.finditer(rb"<style:style\s(?:[^<]|<(?!/?style:style[\s>]))*+", xml)
    struck = {_attribute(one[0], b"name") for one in named if b'through-style="solid' in one[0]}
    for table in _elements(xml, b"table"):
        found, place = [], 0
        for row in _elements(table, b"table-row"):
            repeats = _attribute(row, b"number-rows-repeated")
            count = int(repeats) if re.fullmatch(rb"\d{1,9}", repeats) else 1
            cells = [cell for cell in _elements(row, b"table-cell") if b"value-type" in cell]
            if cells and _ODS_HIDDEN.search(row.partition(b">")[0]):
                found += [(at, Marking.HIDDEN) for at in range(place, place + count)]
            if any(_attribute(cell, b"style-name") in struck for cell in cells):
                found += [(at, Marking.STRUCK) for at in range(place, place + count)]
            place += count
        yield found


def _of_rows(xml: bytes, styles: set[bytes], texts: set[bytes]) -> Iterator[tuple[int, Marking]]:
    if not (styles or texts or any(one.search(xml) for one in (_HIDDEN, _STRIKE, _LOST))):
        return
    place = -1
    for row in _elements(xml, b"row"):
        number = _attribute(row, b"r")
        place = int(number) - 1 if re.fullmatch(rb"\d{1,9}", number) else place + 1
        if _HIDDEN.search(row.partition(b">")[0]):
            yield place, Marking.HIDDEN
        if (styles or texts or _STRIKE.search(row)) and _is_struck(row, styles, texts):
            yield place, Marking.STRUCK
        cells = _elements(row, b"c") if _LOST.search(row) else []
        if any(_LOST.search(cell) and not _EMPTY_TEXT.search(cell) for cell in cells):
            yield place, Marking.LOST


def _is_struck(row: bytes, styles: set[bytes], texts: set[bytes]) -> bool:
    for cell in _elements(row, b"c"):
        value = re.search(rb">([^<>]+)<", cell)
        is_shared = value and _attribute(cell, b"t") == b"s" and value[1] in texts
        if value and (is_shared or _attribute(cell, b"s") in styles or _STRIKE.search(cell)):
            return True
    return False


def _elements(xml: bytes, name: bytes) -> list[bytes]:
    """Each from its attributes up to the next one's start."""
    return re.split(rb"<(?:\w+:)?%b(?=[\s/>])" % name, xml)[1:]


def _first(xml: bytes, name: bytes) -> bytes:
    return b"".join(re.split(rb"</?(?:\w+:)?%b(?=[\s/>])" % name, xml)[1:2])


def _attribute(element: bytes, name: bytes) -> bytes:
    found = re.search(rb"""[\s:]%b=["']([^"']*)""" % name, element.partition(b">")[0])
    return found[1] if found else b""


def _struck(elements: list[bytes]) -> set[bytes]:
    return {b"%d" % at for at, one in enumerate(elements) if _STRIKE.search(one)}
