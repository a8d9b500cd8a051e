"""A glance at a page through pdfium, a hundredth of the cost of reading it."""

import re
from dataclasses import dataclass
from itertools import accumulate

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from motionref.sources.readers.context import is_wording
from motionref.sources.readers.pdf.leaf import page_objects, turns_to_upright
from motionref.sources.readers.texts import UNIT

_FEWEST_CHARACTERS = 120  # a running head and a page number come to less
_FEWEST_FIGURES = 4
_FEWEST_STROKES = 1000  # of outlines, on a page whose letters are drawn as shapes
_BOX = 5  # strokes
_LARGE_PICTURE = 0.1  # of the page
_REDRAWN = re.compile(r"(?<!\S)(\S{2,30})(?: \1)+(?!\S)")  # as bold is faked
_MEASURE = re.compile(rf"\d ?{UNIT}(?![\w.,])|[(\[]{UNIT}[)\]]\W*\d[\d.,]*$")
_DIGIT = re.compile(r"\d")


@dataclass(frozen=True)
class Survey:
    text: str  # without white space
    lines: list[str]  # those that say something
    turns: int
    has_figures: bool  # in lines that are not prose, so that there may be a table
    has_picture: bool
    lacks_text: bool  # something is printed that the page's text does not account for
    unnamed: float  # the share of characters that their fonts do not name


def survey(page: pdfium.PdfPage) -> Survey:
    text_page = page.get_textpage()
    text = text_page.get_text_bounded(errors="replace")
    lines = [line.strip() for line in text.splitlines()]
    readable = sum(char.isprintable() and char not in " \ufffd" for char in text)
    has_figures = sum(map(_figures_in, lines)) >= _FEWEST_FIGURES
    has_picture = _picture_share(page) > _LARGE_PICTURE
    unnamed = _unmapped_share(text_page) if text_page.count_chars() > _FEWEST_CHARACTERS else 0
    is_drawn = readable < _FEWEST_CHARACTERS and (has_picture or _has_outlines(page))
    return Survey(
        "".join(text.split()),
        [_REDRAWN.sub(r"\1", line) for line in lines if is_wording(line) and line.isprintable()],
        turns_to_upright(page, text_page),
        has_figures,
        has_picture,
        unnamed > 0.5 or is_drawn,
        unnamed,
    )


def _figures_in(line: str) -> int:
    words = line.split()
    figures = sum(_DIGIT.search(word) is not None and len(word) < 25 for word in words)
    if len(words) < 10 and _MEASURE.search(line):
        return max(figures, 2)  # a line of a data sheet
    return figures if figures >= (0.3 if figures > 1 else 0.5) * len(words) else 0


def _has_outlines(page: pdfium.PdfPage) -> bool:
    """Rather than only rules, boxes and the lines of a drawing."""
    strokes = map(raw.FPDFPath_CountSegments, page_objects(page, raw.FPDF_PAGEOBJ_PATH))
    return any(total > _FEWEST_STROKES for total in accumulate(n for n in strokes if n > _BOX))


def _picture_share(page: pdfium.PdfPage) -> float:
    area = 0.0
    for item in page_objects(page, raw.FPDF_PAGEOBJ_IMAGE):
        left, bottom, right, top = pdfium.PdfObject(item, page).get_bounds()
        area += (right - left) * (top - bottom)
    return float(area / max(1, page.get_width() * page.get_height()))


def _unmapped_share(text: pdfium.PdfTextPage) -> float:
    sample = range(0, text.count_chars(), 7)
    return sum(raw.FPDFText_HasUnicodeMapError(text, at) == 1 for at in sample) / len(sample)
