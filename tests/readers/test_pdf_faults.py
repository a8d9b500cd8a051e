"""Faults that make PDF libraries give wrong data without an error."""

import re
from dataclasses import replace

import pytest
from reportlab.lib import pdfencrypt
from reportlab.pdfgen.canvas import Canvas

from benchmarks.typesetting import CHINESE, LATIN, SIZE, as_grid, table, write_pdf
from motionref.sources.readers.pdf import page
from tests.readers.samples import MERGED, PLAIN, SIMPLIFIED, grid

WIDTH, HEIGHT = 50, 16  # of a cell drawn by `draw`


def draw(path, printed, *, before=None, after=None, write=None, ruled=True):
    """A table drawn stroke by stroke, with its top left corner at the origin."""
    canvas = Canvas(str(path), pageCompression=0)
    canvas.translate(60, 700)
    canvas.setFont(LATIN, SIZE)
    if before:
        canvas.saveState()
        before(canvas)
        canvas.restoreState()
    if ruled:
        xs = [WIDTH * at for at in range(len(printed[0]) + 1)]
        canvas.grid(xs, [-HEIGHT * at for at in range(len(printed) + 1)])
    for row, cells in enumerate(printed):
        for column, cell in enumerate(cells):
            (write or Canvas.drawCentredString)(canvas, *place(row, column), cell)
    if after:
        after(canvas)
    canvas.save()
    return path


def place(row, column):
    return WIDTH * (column + 0.5), -HEIGHT * (row + 0.65)


def flush_left(canvas, x, y, cell):
    canvas.drawString(x - WIDTH / 2 + 3, y, cell)


def remapped(path, codes):
    """Give the Latin font a table that says what its codes mean, as embedded fonts have."""
    pairs = " ".join(f"<{ord(code):02x}> <{ord(to):04x}>" for code, to in codes.items())
    cmap = f"1 begincodespacerange <00> <ff> endcodespacerange {len(codes)} beginbfchar {pairs}"
    cmap = f"begincmap {cmap} endbfchar endcmap"
    added = f"99 0 obj\n<< /Length {len(cmap)} >>\nstream\n{cmap}\nendstream\nendobj\nxref\n"
    data = path.read_bytes().replace(b"/Helvetica ", b"/Helvetica /ToUnicode 99 0 R ")
    path.write_bytes(re.sub(rb"(?m)^xref\n", added.encode(), data))
    return path


def test_merged_cells_point_to_their_text_and_every_value_has_its_place(read, pdf):
    [found] = read(write_pdf(pdf, [table(MERGED, "ruled", 2)])).tables

    assert found.rows[4].cells[1].origin == (3, 1)
    assert found.rows[0].cells[5].origin == (0, 3)
    assert all(cell.box and row.page == 1 for row in found.rows for cell in row.cells if cell.text)


def test_look_alike_radicals_become_characters(grids, pdf):
    printed = [["Model", "ab", "cb"], *(row[:3] for row in PLAIN[1:])]
    [found] = grids(remapped(draw(pdf, printed), {"a": "\u2fbc", "b": "度", "c": "\u2ed3"}))

    assert found[0] == ["Model", "高度", "长度"]


def test_chinese_that_pdfplumber_gives_as_cids_is_taken_from_camelot(read, pdf, monkeypatch):
    def without_chinese(data, plumber_glyphs=page.plumber_glyphs):
        return [g if g.text.isascii() else g._replace(text="\ufffd") for g in plumber_glyphs(data)]

    monkeypatch.setattr(page, "plumber_glyphs", without_chinese)
    extraction = read(write_pdf(pdf, [table(SIMPLIFIED, "ruled", 2)]))

    assert as_grid(extraction.tables[0]) == SIMPLIFIED
    assert [finding.rule for finding in extraction.findings] == ["one_reader"]


def test_a_character_that_no_library_can_name_puts_its_cell_in_doubt(read, pdf):
    printed = [*PLAIN, ["AB35", "4#", "100", "112", "M10", "49.52", "1.56"]]
    [found] = read(remapped(draw(pdf, printed), {"#": "\ue123"})).tables

    assert [c.text for row in found.rows for c in row.cells if c.doubt] == ["4\ufffd"]


@pytest.mark.parametrize("offset", [0, 0.3])
def test_bold_drawn_twice_is_read_once(offset, read, pdf):
    def twice(canvas, x, y, cell):
        canvas.drawCentredString(x, y, cell)
        canvas.drawCentredString(x + offset, y, cell)

    printed = [*PLAIN, ["AB11", "11", "100", "111.1", "M11", "1100", "0.001"]]
    extraction = read(draw(pdf, printed, write=twice))

    assert as_grid(extraction.tables[0]) == printed
    assert not extraction.findings


@pytest.mark.parametrize("degrees", [90, -90])
def test_sideways_headers_are_not_reversed(degrees, grids, pdf):
    def write(canvas, x, y, cell):
        canvas.saveState()
        canvas.translate(x, y + 2.5)
        canvas.rotate(degrees * (cell in ("Dia", "Ca", "kg")))
        canvas.drawCentredString(0, -2.5, cell)
        canvas.restoreState()

    printed = [["Model", "Dia", "Ca", "kg"], *(row[:4] for row in PLAIN[1:])]
    assert grids(draw(pdf, printed, write=write)) == [printed]


def test_without_side_borders_the_outer_columns_stay(grids, pdf):
    assert grids(write_pdf(pdf, [table(PLAIN, "open")])) == [PLAIN]


def test_invisible_rectangles_split_no_cell(grids, pdf):
    def invisible(canvas):
        canvas.setFillGray(1)
        canvas.setStrokeGray(1)
        for row in range(len(PLAIN)):
            canvas.rect(3.5 * WIDTH, -HEIGHT * (row + 0.5), WIDTH, HEIGHT / 2, fill=1)

    assert grids(draw(pdf, PLAIN, before=invisible)) == [PLAIN]


@pytest.mark.parametrize("style", ["unruled", "banded", "ruled"])
@pytest.mark.parametrize("alignment", ["TOP", "MIDDLE"])
def test_wrapped_cells_make_no_extra_rows(alignment, style, grids, pdf):
    printed = grid("""
        Model | Form                   | H  | L
        AB15  | flanged, low           | 24 | 61.4
        AB20  | flanged, with/end seal | 30 | 77.5
        AB25  | narrow                 | 36 | 84
        AB30  | narrow and/extra long  | 42 | 97.4
    """)

    def broken(mark):
        return [[cell.replace("/", mark) for cell in row] for row in printed]

    wrapped = table(broken("\n"), style, 1, ("VALIGN", (0, 0), (-1, -1), alignment))
    assert grids(write_pdf(pdf, [wrapped])) == [broken(" ")]


@pytest.mark.parametrize("write", [Canvas.drawCentredString, flush_left])
def test_text_that_overflows_its_cell_is_not_mixed_with_its_neighbour(write, grids, pdf):
    printed = [*PLAIN, ["AB35", "48", "100", "112", "12.5×20.5×17.5×100.5×22.5×3", "49.52", "1.56"]]
    assert grids(draw(pdf, printed, write=write)) == [printed]


def test_a_character_that_a_chinese_font_lacks_spoils_nothing(grids, pdf):
    def write(canvas, x, y, cell):
        canvas.setFont(CHINESE, SIZE)
        canvas.drawCentredString(x, y, cell)

    printed = grid("型号 | L₁ 长度 | 孔\nAB15 | 24 | 6-Ø3.4\nAB20 | 30 | 8-Ø4.5")
    assert grids(draw(pdf, printed, write=write)) == [printed]


def test_a_figure_printed_over_another_is_in_doubt(read, pdf):
    def patch(canvas):
        x, y = place(2, 1)
        canvas.setFillGray(1)
        canvas.rect(x - 20, y - 2, 40, 10, stroke=0, fill=1)
        canvas.setFillGray(0)
        canvas.drawCentredString(x, y, "28")

    [found] = read(draw(pdf, PLAIN, after=patch)).tables
    assert "printed over" in found.rows[2].cells[1].doubt


def test_a_watermark_is_no_part_of_a_table(grids, pdf):
    def watermark(canvas):
        canvas.setFillGray(0.85)
        canvas.setFont(LATIN, 40)
        canvas.translate(20, -90)
        canvas.rotate(20)
        canvas.drawString(0, 0, "SAMPLE 2024")

    assert grids(draw(pdf, PLAIN, before=watermark)) == [PLAIN]


def test_a_file_marked_no_copying_is_read(grids, pdf):
    marked = pdfencrypt.StandardEncryption("", "owner", canCopy=0)
    assert grids(write_pdf(pdf, [table(PLAIN)], encrypt=marked)) == [PLAIN]


def test_a_figure_that_the_libraries_read_differently_is_a_finding(read, pdf, monkeypatch):
    def nine_as_eight(data, plumber_glyphs=page.plumber_glyphs):
        return [g._replace(text=g.text.replace("9", "8")) for g in plumber_glyphs(data)]

    monkeypatch.setattr(page, "plumber_glyphs", nine_as_eight)
    extraction = read(write_pdf(pdf, [table(PLAIN[:4])]))

    [finding] = extraction.findings
    cell = extraction.tables[0].rows[3].cells[6]
    assert finding.rule == "readers_disagree"
    assert "pdfplumber reads '0.58' and camelot '0.59'" in cell.doubt
    assert cell.doubt in finding.message
    assert finding.source == replace(finding.source, page=1, box=cell.box)
