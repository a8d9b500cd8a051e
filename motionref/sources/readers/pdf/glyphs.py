"""A page's characters, as pdfplumber and as camelot read them. Each parses with its own library."""

import io
import math
import re
import unicodedata
from collections import defaultdict, deque
from collections.abc import Iterable, Iterator
from statistics import median
from typing import Any

import pdfplumber
from pdfminer.pdftypes import PDFStream, dict_value, stream_value
from pdfminer.psparser import LIT

from motionref.sources.readers.layout.phrases import UNREADABLE, Glyph, in_strokes, turned
from motionref.sources.readers.pdf.fonts import Fonts

_REPEATS = 8  # how often one character may come in a run of text that is drawn again
_FORM = LIT("Form")
# Parsing drawings and colours takes most of pdfplumber's time, so they are cut out first.
_STRING = rb"\((?:\\.|[^\\()]|\((?:\\.|[^\\()])*+\))*+\)"
_PAINTING = (
    rb"(?:(?:[-.\d]++\s++){0,6}(?:re|rg|RG|scn|SCN|sc|SC|[Wf]\*|[mlcvyhnfSWwgGkKjJM])"
    rb"|/[\w.]++\s++(?:CS|cs|gs|ri)|\[[\d.\s]*+\]\s*+[\d.]++\s++d)\s++"
)
_PAINTED_GROUP = rb"q\s++(?:(?:[-.\d]++\s++){6}cm\s++|%b)*+Q\s++" % _PAINTING
_STRING_OR_PAINTING = re.compile(
    rb"(%b)|(?<=\s)(?:%b|%b)++" % (_STRING, _PAINTING, _PAINTED_GROUP), re.DOTALL
)
# Unicode maps the Kangxi radicals to characters, but not the simplified ones.
_RADICALS = str.maketrans(
    "⺟⺠⻄⻅⻆⻉⻋⻑⻒⻓⻔⻘⻙⻚⻛⻜⻝⻢⻣⻥⻦⻨⻩⻬⻭⻮⻰",
    "母民西见角贝车長镸长门青韦页风飞食马骨鱼鸟麦黄齐歯齿龙",
)
# Where the Symbol font keeps what catalogs borrow from it.
_SYMBOLS = str.maketrans(
    "\uf066\uf046\uf0c6\uf0b4\uf0b1\uf06d\uf0b0\uf02d\uf0d7\uf020", "φΦØ×±µ°-· "
)


def plumber_glyphs(pdf: bytes) -> list[Glyph]:
    """`pdf` holds one page."""
    with pdfplumber.open(io.BytesIO(pdf)) as document:
        document.rsrcmgr = Fonts()
        page = document.pages[0]
        forms = _forms(page.page_obj.resources, set())
        for stream in [*map(stream_value, page.page_obj.contents), *forms]:
            stream.data = _STRING_OR_PAINTING.sub(rb"\1", stream.get_data())
        return glyphs_of(page.layout)


def _forms(resources: object, seen: set[int]) -> Iterator[PDFStream]:
    for form in map(stream_value, dict_value(dict_value(resources).get("XObject", {})).values()):
        if form.get("Subtype") is _FORM and id(form) not in seen:
            seen.add(id(form))
            yield form
            yield from _forms(form.get("Resources", {}), seen)


def glyphs_of(layout: Any) -> list[Glyph]:
    """The characters in a pdfminer layout, or in the look-alike that camelot builds."""
    placed = []
    descents = defaultdict(list)
    for char in _characters(layout):
        a, b, _, _, x, y = char.matrix
        angle = math.atan2(b, a) / (math.pi / 2) + 2 * (char.adv < 0)  # a negative font size
        if abs(angle - round(angle)) > 0.1:
            continue  # a watermark, or a slanted label in a drawing
        turns = round(angle) % 4
        shown = (char.x0, layout.y1 - char.y1, char.x1, layout.y1 - char.y0)
        left, top, right, bottom = turned(shown, turns)
        origin = turned((x, layout.y1 - y, x, layout.y1 - y), turns)[1]
        # A Type 3 font may declare next to no height.
        size = bottom - top if bottom - top > 0.3 * (right - left) else 1.8 * (right - left)
        if size > 0:
            descents[char.fontname].append((bottom - origin) / size)
            placed.append((char.fontname, Glyph(left, right, bottom, size, _text(char), turns)))
    # The origin leaves out the rise of a superscript, and the box includes the font's descent.
    descent = {font: median(held) for font, held in descents.items()}
    levelled = (g._replace(baseline=g.baseline - descent[font] * g.size) for font, g in placed)
    return in_strokes(_drawn_once(levelled))


def _drawn_once(glyphs: Iterable[Glyph]) -> Iterator[Glyph]:
    """Bold is often faked by drawing a character or a word again, a hair to the side."""
    drawn: dict[str, deque[Glyph]] = defaultdict(lambda: deque(maxlen=_REPEATS))
    for glyph in glyphs:
        across, down = 0.4 * (glyph.right - glyph.left), 0.2 * glyph.size
        for other in drawn[glyph.text]:
            if (
                abs(other.left - glyph.left) < across
                and abs(other.baseline - glyph.baseline) < down
            ):
                break
        else:
            drawn[glyph.text].append(glyph)
            yield glyph


def _characters(items: Iterable[Any]) -> Iterator[Any]:
    for item in items:
        if hasattr(item, "fontname"):
            yield item
        elif isinstance(item, Iterable):
            yield from _characters(item)


def _text(char: Any) -> str:
    text: str = char.get_text()
    if text.isascii() and text.isprintable():
        return UNREADABLE if text.startswith("(cid:") or not text else text
    text = text.translate(_SYMBOLS).translate(_RADICALS)
    if "\u2f00" <= text <= "\u2fdf" or "\uf900" <= text <= "\ufb06":
        return unicodedata.normalize("NFKC", text)
    return text if text.isprintable() or text.isspace() else UNREADABLE
