import io
import zipfile

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from motionref.parts.errors import InputError, LimitError
from motionref.sheets.reading import read_sheets
from motionref.sheets.sheet import MAX_BYTES, MAX_ROWS

TABLE = [["part", "qty"], ["SBI25FL", "2"], ["BK12", "1"]]


def rows(text, name=""):
    (sheet,) = read_sheets(text.encode(), name)
    return sheet.rows


def workbook(fill):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as book:
        fill(book)
    return file.getvalue()


@pytest.mark.parametrize("delimiter", [",", ";", "\t", "|", "，", "    ", ", "])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
def test_any_delimiter_and_line_end(delimiter, line_end):
    assert rows(line_end.join(map(delimiter.join, TABLE)) + line_end) == TABLE


def test_a_declared_delimiter_is_obeyed_and_not_a_row():
    assert rows("sep=;\na,b,c;d\n") == [["a,b,c", "d"]]


def test_decimal_commas_do_not_split_a_semicolon_file():
    assert rows("SBI25FL;1,5\nBK12;2,5") == [["SBI25FL", "1,5"], ["BK12", "2,5"]]


def test_a_comma_in_a_pasted_list_is_text():
    assert rows("BK12\nR2055 703 31, 1676 mm\nBF12")[1] == ["R2055 703 31, 1676 mm"]


def test_an_unclosed_quote_spoils_only_its_row():
    read = rows('part,qty\n"BK12,1\nBF12,2\n"two\nlines",3\n')
    assert read[1:] == [['"BK12', "1"], ["BF12", "2"], ["two\nlines", "3"]]


def test_empty_rows_are_kept_except_at_the_end():
    assert rows("a,b\n\nc,\n" + ",\n" * 300_000) == [["a", "b"], [], ["c", ""]]


def test_a_workbook_keeps_places_numbers_and_merges_whatever_its_name():
    def fill(book):
        first = book.add_worksheet("清单")
        first.merge_range("B2:C2", "Title")
        first.write_row("B3", [1605, 2.5])
        book.add_worksheet("Costs").hide()

    first, second = read_sheets(workbook(fill), "really.csv")
    assert (first.name, first.merged) == ("清单", ((1, 1, 1, 2),))
    assert first.rows == [["", "", ""], ["", "Title", ""], ["", "1605", "2.5"]]
    assert (second.hidden, second.rows) == (True, [])


def test_a_web_page_named_xls():
    page = "<html><table><tr><td rowspan=2>A&amp;B<td>1<tr><td><b>2</b></table>"
    (sheet,) = read_sheets(page.encode(), "export.xls")
    assert (sheet.rows, sheet.merged) == ([["A&B", "1"], ["", "2"]], ((0, 0, 1, 0),))


def test_excel_2003_xml():
    xml = """<?xml version="1.0"?><Workbook><Worksheet ss:Name="BOM"><Table>
        <Row><Cell ss:Index="2"><Data ss:Type="String">BK12</Data></Cell></Row>
        </Table></Worksheet></Workbook>"""
    (sheet,) = read_sheets(xml.encode(), "export.xls")
    assert (sheet.name, sheet.rows) == ("BOM", [["", "BK12"]])


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (workbook(lambda book: book.add_worksheet())[:900], "damaged"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "damaged"),
        (b"%PDF-1.7", "a PDF"),
        (b"PK\x05\x06" + bytes(18), "not an XLSX"),
    ],
    ids=["cut short", "broken xls", "pdf", "archive"],
)
def test_an_unreadable_file_is_named_with_the_cause(data, message):
    with pytest.raises(InputError, match=rf"bom\.xlsx: .*{message}"):
        read_sheets(data, "bom.xlsx")


def test_too_many_rows_or_bytes_are_refused():
    with pytest.raises(LimitError, match="200,000 rows"):
        read_sheets(b"BK12\n" * (MAX_ROWS + 500))
    with pytest.raises(LimitError, match="50 MB"):
        read_sheets(bytes(MAX_BYTES + 1))


def test_the_unpacked_size_counts():
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as package:
        package.writestr("xl/workbook.xml", bytes(MAX_BYTES + 1))
    with pytest.raises(LimitError, match="Unpacked"):
        read_sheets(file.getvalue())


def test_a_stray_far_cell_is_refused_before_the_grid_is_made():
    def fill(book):
        sheet = book.add_worksheet()
        sheet.write("A1", "part")
        sheet.write("XFD150000", "stray")

    with pytest.raises(LimitError, match="stray cells"):
        read_sheets(workbook(fill))


def test_a_long_text_repeated_counts_each_time():
    data = workbook(lambda book: book.add_worksheet().write_column("A1", ["x" * 30_000] * 2000))
    with pytest.raises(LimitError, match="text"):
        read_sheets(data)


@given(st.text('ab,;\t"\n\r |', max_size=60))
def test_no_letter_of_any_text_is_lost(text):
    kept = "".join(cell for row in rows(text) for cell in row)
    assert [c for c in kept if c in "ab"] == [c for c in text if c in "ab"]
