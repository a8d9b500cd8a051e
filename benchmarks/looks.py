"""A catalog's page in many looks, worn as pictures are that pass from hand to hand."""

import io
from dataclasses import dataclass
from itertools import accumulate
from pathlib import Path
from typing import Any

import pypdfium2 as pdfium
from PIL import Image, ImageFilter
from reportlab.graphics.shapes import Circle, Drawing, Line, Rect, String
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

from benchmarks.typesetting import Grid, table, text, write_pdf

for _face, _file in (("Vera", "Vera.ttf"), ("Vera-Italic", "VeraIt.ttf")):
    pdfmetrics.registerFont(TTFont(_face, _file))


@dataclass(frozen=True)
class Look:
    ruling: str  # one of typesetting.STYLES
    font: str = "Helvetica"
    padding: float = 10
    header: str = ""  # its colour, under white lettering
    stripes: str = ""
    align: str = "CENTER"
    commands: tuple[Any, ...] = ()


@dataclass(frozen=True)
class Wear:
    suffix: str
    width: int = 1000  # pixels
    blur: float = 0
    quality: int = 90
    degrees: float = 0


_ALL = (0, 0), (-1, -1)
LOOKS = {
    "ruled": Look("ruled"),
    "tight": Look("ruled", padding=3, stripes="#d9d9d9", header="#555555"),
    "shaded": Look("shaded", header="#2f6db5"),
    "zebra": Look("unruled", "Times-Roman", 14, header="#b02a30", stripes="#e4e9f2"),
    "banded": Look("banded", "Vera", 14, align="RIGHT"),
    "unruled": Look("unruled", padding=16),
    "lined": Look(
        "unruled", "Helvetica-Bold", 12, commands=(("LINEBELOW", *_ALL, 0.4, "#999999"),)
    ),
    "dotted": Look("unruled", "Vera-Italic", commands=(("GRID", *_ALL, 0.5, "black", 0, (1, 1)),)),
}
# The reader was never adjusted to these. Keep it so: mend faults on pages of the looks above.
HELD_OUT_LOOKS = {
    "dashed": Look(
        "unruled",
        "Times-Italic",
        12,
        "#5b2c83",
        commands=(("GRID", *_ALL, 0.6, "grey", 0, (3, 2)),),
    ),
    "columns": Look(
        "banded", "Times-Bold", header="#1d7a46", commands=(("LINEAFTER", *_ALL, 0.5, "#1d7a46"),)
    ),
    "typed": Look("open", "Courier", 8, stripes="#fff2b3", align="LEFT"),
    "heavy": Look("unruled", header="#e07b00", commands=(("GRID", *_ALL, 1.2, "#20304f"),)),
}
WEARS = {
    "text PDF": Wear(".pdf"),
    "clean": Wear(".png", 1200),
    "compressed": Wear(".jpg", 900, quality=45),
    "blurred": Wear(".webp", 1000, blur=0.9, quality=70),
    "scanned": Wear(".tif", 1300, blur=0.8, quality=60, degrees=1.2),
}
_NARROWEST = 520  # points


def render(path: Path, title: str, grid: Grid, depth: int, look: Look, wear: Wear) -> Path:
    """A title, a drawing and a table whose header is `depth` rows deep."""
    commands = [("ALIGN", (0, depth), (-1, -1), look.align), *look.commands]
    if look.align != "CENTER":
        commands += [(side, (0, depth), (-1, -1), 2) for side in ("LEFTPADDING", "RIGHTPADDING")]
    if look.stripes:
        groups = accumulate("^" not in row for row in grid[depth:])
        colours = ["#ffffff" if group % 2 else look.stripes for group in groups]
        commands.append(("ROWBACKGROUNDS", (0, depth), (-1, -1), colours))
    if look.header:
        commands.append(("BACKGROUND", (0, 0), (-1, depth - 1), look.header))
    options = {"font": look.font, "padding": look.padding, "reversed_header": bool(look.header)}
    typeset = table(grid, look.ruling, depth, *commands, **options)
    width, height = typeset.wrap(10_000, 10_000)
    story = [text(title, 14), _drawing(), typeset]
    pdf = write_pdf(path.with_suffix(".pdf"), story, (max(width + 80, _NARROWEST), height + 240))
    return pdf if wear.suffix == ".pdf" else _worn(pdf, wear)


def _drawing() -> Drawing:
    drawing = Drawing(400, 100)
    pen = {"strokeWidth": 0.5, "fillColor": None}
    for left in (40, 230):
        drawing.add(Rect(left, 25, 120, 50, **pen))
        drawing.add(Line(left - 10, 50, left + 130, 50, strokeWidth=0.3, strokeDashArray=(6, 2)))
        for at, (x, label) in enumerate(((0, "W"), (25, "B"), (45, "4-M"))):
            drawing.add(Line(left + x, 2 + 8 * at, left + 120 - x, 2 + 8 * at, strokeWidth=0.3))
            drawing.add(String(left + 55, 3 + 8 * at, label, fontSize=6, fontName="Helvetica"))
            for side in (left + x, left + 120 - x):
                drawing.add(Line(side, 8 * at, side, 80, strokeWidth=0.3))
                drawing.add(Circle(side, 62, 4, **pen))
    return drawing


def _worn(pdf: Path, wear: Wear) -> Path:
    page = pdfium.PdfDocument(pdf.read_bytes())[0]
    picture = page.render(2 * wear.width / page.get_width()).to_pil().convert("RGB")
    picture = picture.rotate(wear.degrees, Image.Resampling.BICUBIC, True, fillcolor="white")
    picture = picture.reduce(2).filter(ImageFilter.GaussianBlur(wear.blur))
    if wear.suffix == ".tif":  # as a scanner's driver leaves it
        picture.save(compressed := io.BytesIO(), "JPEG", quality=wear.quality)
        Image.open(compressed).save(pdf.with_suffix(wear.suffix))
    else:
        picture.save(pdf.with_suffix(wear.suffix), quality=wear.quality)
    return pdf.with_suffix(wear.suffix)
