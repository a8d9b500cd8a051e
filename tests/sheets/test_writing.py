import datetime as dt
import io

import openpyxl
import pytest

from motionref.parts.errors import MotionrefError
from motionref.sheets.writing import OutputSheet, Toned, save_sheets, write_csv, write_xlsx

AWKWARD = ["=1+1", "{=SUM(A1)}", "+SUM(A1)", "@A1", "https://example.com", "<r>a & b</r>", "007"]


def opened(*sheets):
    return openpyxl.load_workbook(io.BytesIO(write_xlsx(sheets)))


def test_text_stays_text_in_a_workbook():
    (row,) = opened(OutputSheet("BOM", [AWKWARD], header=None)).active.rows
    assert [cell.value for cell in row] == AWKWARD
    assert {(cell.data_type, cell.hyperlink) for cell in row} == {("s", None)}


def test_a_workbook_keeps_types_and_freezes_its_header():
    rows = [["Title"], ["型号", "qty", "due"], [Toned("导轨", "good"), 2, dt.date(2030, 1, 2)]]
    sheet = opened(OutputSheet("BOM", rows, header=1)).active
    assert [cell.value for cell in sheet[3]] == ["导轨", 2, dt.datetime(2030, 1, 2)]
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("A3", "A2:C3")


def test_sheet_names_are_made_acceptable():
    names = ["a/b", "A:B", "", "x" * 40]
    book = opened(*(OutputSheet(name, [["x"]]) for name in names))
    assert book.sheetnames == ["a b", "A B 2", "Sheet", "x" * 31]


def test_a_csv_is_marked_as_utf8_and_runs_nothing():
    assert write_csv([["导轨", "=1+1", -2.0, None]]) == "\ufeff导轨,'=1+1,-2,\r\n".encode()


@pytest.mark.parametrize(
    ("name", "message"), [("a.pdf", "xlsx or .csv"), ("no/a.csv", "Cannot write")]
)
def test_a_bad_destination_gets_a_message(tmp_path, name, message):
    with pytest.raises(MotionrefError, match=message):
        save_sheets([OutputSheet("BOM", [["x"]])], tmp_path / name)
