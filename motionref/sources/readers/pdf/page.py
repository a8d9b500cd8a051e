"""One page read into tables."""

from contextlib import closing
from dataclasses import replace

import cv2
import numpy as np
import pypdfium2 as pdfium
from cv2.typing import MatLike

from motionref.parts.documents import Cell, Table
from motionref.sources.readers.layout.phrases import UNREADABLE, Glyph, find_phrases
from motionref.sources.readers.layout.rules import find_rules
from motionref.sources.readers.layout.shapes import Layout, Phrase
from motionref.sources.readers.layout.tables import find_tables
from motionref.sources.readers.pages.outcome import PageOutcome
from motionref.sources.readers.pdf.glyphs import plumber_glyphs
from motionref.sources.readers.pdf.leaf import Leaf
from motionref.sources.readers.pdf.survey import Survey, survey
from motionref.sources.readers.pdf.unnamed import with_signs_named
from motionref.sources.readers.tables import with_cells
from motionref.sources.readers.texts import PLAIN_FIGURE

_SCALE, _OCR_SCALE = 2.0, 4.0  # pixels to a point
_EDGE = 0.06  # of the page's width


def read_page(document: pdfium.PdfDocument, number: int) -> PageOutcome:
    with closing(document[number - 1]) as page:
        seen = survey(page)
    if not seen.has_figures and not seen.lacks_text:
        return PageOutcome(number, trailing=seen.lines)
    with closing(Leaf(document, number, seen.turns)) as leaf:
        outcome = _read_text(leaf, number, seen) if seen.has_figures else None
        if outcome is None or (seen.lacks_text and not outcome.tables):
            outcome = _read_picture(leaf, number, seen, alone=len(document) == 1)

        def as_shown(cell: Cell) -> Cell:
            return replace(cell, box=leaf.as_shown(cell.box)) if cell.box else cell

        return replace(outcome, tables=[with_cells(table, as_shown) for table in outcome.tables])


def _read_text(leaf: Leaf, number: int, seen: Survey) -> PageOutcome | None:
    """None when the page's text is no guide to what is printed on it."""
    pdf, scale = leaf.as_pdf(), leaf.scale_for(_SCALE)
    glyphs, reader = _best_glyphs(pdf, seen)
    if _unreadable(glyphs) > 0.5 * len(glyphs):
        return None
    backdrop = leaf.picture(scale, text=False)
    horizontal, vertical = find_rules(backdrop, scale)
    on_page = [g for g in glyphs if g.turns or (g.right > 0 and g.left < leaf.width)]
    phrases = [
        p for p in find_phrases(on_page, vertical) if p.within((0, 0, leaf.width, leaf.height))
    ]
    ink = cv2.absdiff(leaf.picture(scale), backdrop)
    shown = [phrase for phrase in phrases if _is_printed(phrase, ink, scale)]
    if len(shown) < 0.5 * len(phrases):
        if seen.has_picture:
            return None  # a scan, with some other program's OCR hidden behind it
        shown = phrases  # this machine lacks the font
    if any(UNREADABLE in phrase.text for phrase in shown):
        scale = leaf.scale_for(_OCR_SCALE)
        ink = cv2.absdiff(leaf.picture(scale), leaf.picture(scale, text=False))
        shown = with_signs_named(shown, ink, scale)
    layout = Layout(_without_thumb_index(shown, leaf.width), horizontal, vertical)
    tables, trailing = find_tables(layout, number)
    if reader == "pdfplumber" and any(_is_doubtful(table, seen.text) for table in tables):
        from motionref.sources.readers.pdf.second_reading import confirmed

        try:
            return PageOutcome(number, confirmed(tables, pdf, leaf.height), trailing)
        except Exception:  # whatever stops the second reader, the first one's tables stand
            return PageOutcome(number, tables, trailing, only_reader=reader)
    return PageOutcome(number, tables, trailing, reader if tables and reader == "camelot" else "")


def _is_doubtful(table: Table, text: str) -> bool:
    """Whether it holds a figure that is not in `text`, pdfium's reading of the page."""
    cells = (cell for row in table.rows for cell in row.cells)
    return any(PLAIN_FIGURE.fullmatch(cell.text) and cell.text not in text for cell in cells)


def _without_thumb_index(phrases: list[Phrase], width: float) -> list[Phrase]:
    """Tabs down the page's edge name all the other products of the catalog."""
    tabs = [
        phrase
        for phrase in phrases
        if min(phrase.x, width - phrase.x) < _EDGE * width
        and phrase.bottom - phrase.top > 2 * phrase.width
    ]
    return [phrase for phrase in phrases if phrase not in tabs] if len(tabs) > 3 else phrases


def camelot_glyphs(pdf: bytes) -> list[Glyph]:
    from motionref.sources.readers.pdf import second_reading  # slow to import, and seldom needed

    return second_reading.camelot_glyphs(pdf)


def _best_glyphs(pdf: bytes, seen: Survey) -> tuple[list[Glyph], str]:
    try:
        first = plumber_glyphs(pdf)
    except Exception:  # pdfminer fails in many ways on files that playa reads
        return camelot_glyphs(pdf), "camelot"
    # What pdfium cannot name either is the font's fault, and no parser will do better.
    if _unreadable(first) > max(0.02, min(1.5 * seen.unnamed, 0.3)) * len(first):
        second = camelot_glyphs(pdf)
        if len(second) >= len(first) / 2 and _unreadable(second) < _unreadable(first) / 2:
            return second, "camelot"
    return first, "pdfplumber"


def _unreadable(glyphs: list[Glyph]) -> int:
    return sum(glyph.text == UNREADABLE for glyph in glyphs)


def _is_printed(phrase: Phrase, ink: MatLike, scale: float) -> bool:
    """Old figures are often left under a white patch. Only ASCII is sure to have a font here."""
    left, top, right, bottom = (max(0, round(side * scale)) for side in phrase.box)
    return not phrase.text.isascii() or bool(np.any(ink[top : bottom + 2, left : right + 1]))


def _read_picture(leaf: Leaf, number: int, seen: Survey, *, alone: bool) -> PageOutcome:
    """The covers and drawings of a catalog are not worth OCR. A lone sheet always is."""
    from motionref.sources.readers.scans.posing import may_hold_a_table
    from motionref.sources.readers.scans.reading import read_scan

    if not alone and not may_hold_a_table(leaf.picture(leaf.scale_for(_SCALE))):
        return PageOutcome(number, trailing=seen.lines)
    scale = leaf.scale_for(_OCR_SCALE)
    return PageOutcome(number, *read_scan(leaf.picture(scale), scale, number))
