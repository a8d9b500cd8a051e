"""Markdown, HTML, CSV and workbooks give the same tables, however they were saved."""

import csv
import io

import openpyxl
import pytest

from benchmarks.typesetting import as_grid, spans_of
from tests.readers.samples import MERGED, PLAIN, SIMPLIFIED, TRADITIONAL

ENCODINGS = [
    (SIMPLIFIED, "utf-8"),
    (SIMPLIFIED, "utf-8-sig"),
    (SIMPLIFIED, "utf-16"),
    (SIMPLIFIED, "utf-16-le"),
    (SIMPLIFIED, "gbk"),
    (TRADITIONAL, "big5"),
    ([["Größe", "Höhe", "Maß Ø"], *(row[:3] for row in PLAIN[1:])], "cp1252"),
]


def unmerged(printed):
    return [[cell.strip("<^") for cell in row] for row in printed]


def delimited(rows, delimiter=",", **options):
    written = io.StringIO()
    csv.writer(written, delimiter=delimiter, **options).writerows(rows)
    return written.getvalue()


def markdown(rows):
    lines = [rows[0], [":-:"] * len(rows[0]), *rows[1:]]
    return "".join(f"| {' | '.join(line)} |\r\n" for line in lines)


def html(printed):
    rows = [[] for _ in printed]
    for (left, top), (right, bottom) in spans_of(printed):
        text = printed[top][left].replace("_{", "<sub>").replace("}", "</sub>")
        rows[top].append(f"<TD rowspan={bottom - top + 1} colspan='{right - left + 1}'>{text}")
    return "<table>\n" + "\n".join(f"<tr>{''.join(row)}" for row in rows) + "</table>"


WRITERS = {
    "a.csv": delimited,
    "semicolons.CSV": lambda rows: delimited(rows, ";"),
    "a.tsv": lambda rows: delimited(rows, "\t"),
    "quoted.txt": lambda rows: delimited(rows, "\t", quoting=csv.QUOTE_ALL),
    "a.md": markdown,
    "a.html": html,
    "a web page.xls": html,
}


@pytest.mark.parametrize("name", WRITERS)
@pytest.mark.parametrize(("printed", "encoding"), ENCODINGS, ids=[name for _, name in ENCODINGS])
def test_text_formats_in_real_encodings(printed, encoding, name, grids, tmp_path):
    path = tmp_path / name
    path.write_bytes(WRITERS[name](unmerged(printed)).encode(encoding))
    assert grids(path) == [unmerged(printed)]


@pytest.mark.parametrize(
    "page",
    [
        "<!DOCTYPE html><style>td{{}}</style><h2>AB series</h2><p>Unit: mm</p>{}",
        "<table><tr><td>AB series<td>Unit: mm<tr><td>{}</table>",
        "## AB series\n\nUnit: mm\n\n{}\n",
    ],
    ids=["web page", "laid out by a table", "within Markdown"],
)
def test_html_keeps_spans_subscripts_and_context(page, read, tmp_path):
    path = tmp_path / "catalog"
    path.write_text(page.format(html(MERGED)))
    [found] = read(path).tables

    assert (found.caption, found.units_note, as_grid(found)) == ("AB series", "Unit: mm", MERGED)


def test_a_struck_out_figure_is_not_read(grids, tmp_path):
    path = tmp_path / "a.html"
    path.write_text(html(PLAIN).replace("24", "<del>22</del>24"))
    assert grids(path) == [PLAIN]


def test_markdown_keeps_stars_between_figures_and_gives_lines(read, tmp_path):
    path = tmp_path / "a.md"
    path.write_text("# AB\n\n" + markdown([["Model", "Hole"], ["**AB15**", "4*M6*12"]]))
    [found] = read(path).tables

    assert as_grid(found)[1] == ["AB15", "4*M6*12"]
    assert found.source(1, 1).line == 5


def test_a_csv_may_hold_titles_empty_rows_and_several_tables(read, tmp_path):
    path, second = tmp_path / "a.csv", unmerged(SIMPLIFIED)
    rows = [["AB series"], [], *PLAIN[:3], [], *PLAIN[3:], [], ["SFA"], *second]
    path.write_text(delimited(rows), "utf-8", newline="")
    tables = read(path).tables

    assert [table.caption for table in tables] == ["AB series", "SFA"]
    assert as_grid(tables[0]) == PLAIN
    assert [row[:6] for row in as_grid(tables[1])] == second
    assert tables[0].source(3, 0).line == 7


def test_a_workbook_keeps_merged_cells_and_leaves_out_hidden_sheets(read, tmp_path):
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.append(["单位：mm"])
    for row in unmerged(SIMPLIFIED):
        sheet.append([float(cell) if cell[:1].isdigit() else cell for cell in row])
    for (left, top), (right, bottom) in spans_of(SIMPLIFIED):
        sheet.merge_cells(None, top + 2, left + 1, bottom + 2, right + 1)
    book.copy_worksheet(sheet).sheet_state = "hidden"
    book.save(tmp_path / "mislabelled.pdf")
    [found] = read(tmp_path / "mislabelled.pdf").tables

    assert (found.units_note, as_grid(found)) == ("单位：mm", SIMPLIFIED)


def test_a_long_legend_heads_its_table_but_prose_does_not(read, tmp_path):
    legend = "l: lead  n: circuits  " + "Ca: basic dynamic load rating of the nut (kgf)  " * 3
    prose = "Grease the nut before it is run. " * 5
    path = tmp_path / "nuts.txt"
    path.write_text(f"{prose}\n\n{legend}\n\nModel\tCa\nAS1605\t700\nAS2005\t900\n", "utf-8")
    assert read(path).tables[0].headings == (legend.strip(),)
