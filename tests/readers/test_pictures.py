"""Picture files: worn pages in several looks, and files that are refused."""

import io
import struct
import zlib

import numpy as np
import pytest
from PIL import Image, ImageDraw, ImageFont

from benchmarks.looks import LOOKS, WEARS, render
from benchmarks.typesetting import as_grid
from motionref.parts.documents import Cell, Row, Table
from motionref.parts.errors import InputError, LimitError
from motionref.sources.readers.crops import crop_png
from motionref.sources.readers.document import check_document, read_document
from motionref.sources.readers.scans.posing import posed
from motionref.sources.readers.scans.proofreading import proofread
from motionref.sources.readers.scans.watermarks import without_watermark

PRINTED = [
    ["Model", "Dimensions (mm)", "<", "<", "Load rating (kN)"],
    ["^", "H", "L_{1}", "B", "Ca"],
    ["AB15S", "28", "39.4", "26", "11.38"],
    ["AB15L", "^", "52.2", "^", "14.2"],
    ["AB20S", "30", "50.5", "32", "17.75"],
    ["AB25S", "40", "58", "35", "26.48"],
]
SPELLED = [[cell.replace("_{1}", "1") for cell in row] for row in PRINTED]


def page(folder, look="ruled", wear="clean"):
    return render(folder / "page", "Linear guideway AB", PRINTED, 2, LOOKS[look], WEARS[wear])


@pytest.mark.parametrize(
    ("look", "wear"), [("tight", "blurred"), ("shaded", "scanned"), ("lined", "compressed")]
)
def test_a_worn_page_gives_its_figures_and_no_drawing(look, wear, read, tmp_path):
    [found] = read(page(tmp_path, look, wear)).tables

    assert as_grid(found)[2:] == PRINTED[2:]
    assert found.caption == "Linear guideway AB"
    assert sum(bool(cell.doubt) for row in found.rows[2:] for cell in row.cells) <= 2


def test_white_on_colour_subscripts_and_the_place_of_a_cell(tmp_path):
    path = page(tmp_path, "shaded")
    [found] = read_document(path, "acme").tables
    box = found.source(2, 4).box

    assert as_grid(found) == SPELLED
    assert Image.open(path).convert("L").crop(box).getextrema()[0] < 100
    assert Image.open(io.BytesIO(crop_png(path, 1, box))).width > 300


def test_a_photograph_is_turned_as_its_camera_says(read, tmp_path):
    orientation = Image.Exif()
    orientation[0x0112] = 6
    lying = Image.open(page(tmp_path)).rotate(90, expand=True)
    lying.save(path := tmp_path / "photo", "JPEG", exif=orientation, quality=90)

    assert as_grid(read(path).tables[0]) == SPELLED


def test_a_huge_picture_is_refused_before_it_is_decoded(tmp_path):
    Image.new("1", (8, 8)).save(path := tmp_path / "huge.png")
    data = path.read_bytes()
    for width, height in ((60_000, 60_000), (10_000, 9_000), (40_000, 10)):
        header = b"IHDR" + struct.pack(">II", width, height) + data[24:29]
        path.write_bytes(data[:12] + header + struct.pack(">I", zlib.crc32(header)) + data[33:])
        with pytest.raises(LimitError, match="80 million pixels"):
            check_document(path)


def test_a_picture_that_is_cut_short_says_so(tmp_path):
    path = page(tmp_path)
    path.write_bytes(path.read_bytes()[:4000])

    with pytest.raises(InputError, match="damaged picture, or was cut short"):
        read_document(path, "acme")


@pytest.mark.parametrize(
    ("column", "expected"),
    [
        ("NH45BN NH55BN NH658N NH65AN", "NH45BN NH55BN ?NH658N NH65AN"),
        ("6.7 92 13.2 117.8 155", "6.7 ?92 13.2 117.8 155"),
        ("0.27 042 0.56", "0.27 ?042 0.56"),
        ("010 Ø12 016", "Ø10 Ø12 Ø16"),
        ("7 -8 9 11", "7 ?-8 9 11"),
        ("RU124 RU148 RU85G", "RU124 RU148 RU85G"),
        ("4 42 5", "4 42 5"),
        ("RB2508 RB30101 RB3510 RB4010", "RB2508 ?RB30101 RB3510 RB4010"),
        ("SFK401 SFK601 SFK801 SFK1001", "SFK401 SFK601 SFK801 SFK1001"),
    ],
)
def test_a_slip_that_its_column_gives_away(column, expected):
    rows = proofread(Table("", 0, tuple(Row((Cell(text),)) for text in column.split()))).rows

    assert ["?" * bool(row.cells[0].doubt) + row.cells[0].text for row in rows] == expected.split()


@pytest.mark.slow
def test_a_sellers_watermark_is_taken_off(read, tmp_path):
    clean = Image.open(page(tmp_path)).convert("RGBA")
    left, top, right, bottom = read(page(tmp_path)).tables[0].source(3, 0).box
    stamp = Image.new("RGBA", clean.size)
    font = ImageFont.load_default(7 * (bottom - top))
    ImageDraw.Draw(stamp).text(
        (left, top - font.size / 2), "www.linear-parts.example", (90, 0, 0, 70), font
    )
    marked = Image.alpha_composite(clean, stamp.rotate(6, center=(right, top)))
    marked.convert("RGB").save(path := tmp_path / "marked.png")

    assert without_watermark(posed(np.asarray(clean.convert("L"))).picture) is None
    assert as_grid(read(path).tables[0])[2:] == PRINTED[2:]
