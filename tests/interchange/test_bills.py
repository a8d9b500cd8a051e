import csv
import io
import json

import openpyxl
import pytest

from motionref.interchange.bills.answering import answer_bill, json_lines
from motionref.interchange.bills.layout import ColumnError
from motionref.interchange.bills.reading import bill_of, read_bill
from motionref.interchange.bills.stock import read_stock
from motionref.interchange.bills.writing import answered_sheets
from motionref.interchange.grading.wording import BILL_COLUMNS
from motionref.interchange.scope import EVERYTHING, scope_of
from motionref.parts.errors import InputError, LimitError
from motionref.sheets.reading import read_sheets
from motionref.sheets.writing import write_sheets
from tests.interchange.made_parts import catalog_of, guide, screw

CATALOG = catalog_of(
    guide("acme/AG20"),
    guide("bolt/BG20", dynamic_load_n=16_000),
    screw("acme/SX1605"),
    screw("bolt/SX1605"),
)


def texts(text, encoding="utf-8", **options):
    bill = read_bill(CATALOG, text.encode(encoding), "bom.csv", **options)
    return [entry.text for entry in bill.entries]


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book


def saved(book):
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def written(data, file_type, scope=EVERYTHING):
    bill = read_bill(CATALOG, data)
    sheets = answered_sheets(CATALOG, bill, answer_bill(CATALOG, bill, scope))
    return write_sheets(sheets, file_type)


def csv_rows(data):
    return list(csv.reader(io.StringIO(data.decode("utf-8-sig"))))


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("part\nAG20\nbolt M5\n", "utf-8"),
        ("AG20\nbolt M5", "utf-8"),
        ("1,AG20,4\n2,bolt M5,16\n", "utf-8"),
        (" PART NO. ;Qty\r\n\r\nAG20;4\r\n;\r\nbolt M5;1,5\r\n", "utf-16"),
        ("Gantry parts list\nModel:,Router\n\nItem,Model,Qty\n1,AG20,4\n2,bolt M5,16\n", "utf-8"),
        ("采购清单\n序号,名称,规格型号,数量\n1,直线导轨,AG20,4\n2,螺栓,bolt M5,16\n", "gbk"),
        ("項次\t品名\t型號 Model\t數量\n1\t線性滑軌\tAG20\t4\n2\t螺絲\tbolt M5\t16\n", "big5"),
        ("Part number,Description\nP-0001,AG20\nP-0002,bolt M5\n", "utf-8"),
        ("Stückliste\nBezeichnung;Menge\nAG20;4\nbolt M5;16\n", "utf-8"),
        ("Model,Qty\nAG20,4\nModel,Qty\nbolt M5,16\n", "utf-8"),
    ],
)
def test_the_part_column_is_found_however_the_file_is_laid_out(text, encoding):
    assert texts(text, encoding) == ["AG20", "bolt M5"]


def test_a_first_row_that_is_not_known_is_not_taken_for_a_header():
    assert texts("washer\nAG20\n") == ["washer", "AG20"]
    assert texts("washer M5,4\nAG20,2\n") == ["washer M5", "AG20"]


def test_parts_far_down_a_long_list_are_found():
    assert texts("a,b\n" + "1,nut M5\n" * 900 + "2,AG20\n" * 20)[-1] == "AG20"


def test_a_comma_in_the_last_column_stays_in_the_text():
    assert texts("qty,part\n1,AG20\n2,AG20, 500 mm\n") == ["AG20", "AG20, 500 mm"]


@pytest.mark.parametrize(
    ("text", "why"),
    [("old,new\nAG20,BG20\n", "Several columns"), ("old,new\nx1,y2\n", "Cannot tell")],
)
def test_the_column_is_asked_for_when_it_is_in_doubt(text, why):
    with pytest.raises(ColumnError, match=f"{why}.*--column: old, new") as raised:
        texts(text)
    assert raised.value.columns == ("old", "new")
    assert texts(text, column="NEW") == texts(text, column="B") == [text.split(",")[-1].strip()]


def test_a_column_or_sheet_that_is_not_there_is_named():
    with pytest.raises(ColumnError, match="no column 'Modell'"):
        texts("part,qty\nAG20,1\n", column="Modell")
    with pytest.raises(InputError, match=r"no sheet 'Z'.*: X"):
        read_bill(CATALOG, saved(workbook(X=[["AG20"]])), sheet="Z")
    with pytest.raises(InputError, match="no rows"):
        texts("\n\n")


def test_every_row_gets_a_line_in_order_and_a_bad_one_spoils_no_other():
    text = f'brand,part,qty\nbolt,SX1605,2\n\nx,,1\nx,"\x07{"9" * 9000}",1\n,SX1605,\n,AG20,4\n'
    lines = [row.as_json() for row in answer_bill(CATALOG, read_bill(CATALOG, text.encode()))]
    assert [(line["line"], line["status"], line["quantity"]) for line in lines] == [
        (2, "resolved", 2), (4, "unknown", 1), (5, "unknown", 1), (6, "ambiguous", None),
        (7, "resolved", 4),
    ]  # fmt: skip
    assert lines[1]["message"] == "The row names no part."


def test_an_ambiguous_row_can_be_settled():
    bill = bill_of([("SX1605", None)])
    (row,) = answer_bill(CATALOG, bill, settled={0: CATALOG.part("bolt", "SX1605")})
    assert row.as_json()["status"] == "resolved"
    assert [one["vendor"] for one in row.as_json()["equivalents"]] == ["acme"]
    with pytest.raises(InputError, match="does not name"):
        list(answer_bill(CATALOG, bill, settled={0: CATALOG.part("acme", "AG20")}))


def test_the_fast_json_is_the_plain_json(holdings):
    bill = bill_of([("SBI25FL-2-K2-1240-H", None), ("BK12/BF12", None), ('"导轨', None)])
    rows = list(answer_bill(holdings, bill))
    assert [json.loads(text) for text in json_lines(rows, "zh")] == [r.as_json("zh") for r in rows]


def test_the_csv_keeps_every_row_and_column_and_runs_no_formula():
    text = "清单\npart,note\nAG20,导轨\n\n=1+1,@x,spilt\n"
    data = written(text.encode(), "csv")
    title, header, first, empty, second = csv_rows(data)
    assert data.startswith(b"\xef\xbb\xbf")
    assert (title, empty) == (["清单"], [])
    assert header == ["part", "note", "", *(words for words in BILL_COLUMNS.values())]
    assert [*first[:9], first[12]] == [
        "AG20", "导轨", "", "resolved", "Acme AG20", "Bolt BG20", "drop-in", "downgrade", "0.8",
        "weaker",
    ]  # fmt: skip
    assert second[:4] == ["'=1+1", "'@x", "spilt", "unknown"]


def test_a_part_that_the_user_sells_is_offered_as_it_is():
    _, row = csv_rows(written(b"part\nAG20\n", "csv", scope_of(CATALOG, ["acme", "bolt"])))
    assert row[3:5] == ["Acme AG20", "as asked"]


def test_a_workbook_keeps_its_sheets_and_types_but_not_what_was_hidden():
    book = workbook(
        Cover=[["Quote for", "a customer"], ["Page", 1]],
        X=[["Brand", "Model", "Qty"], ["bolt", "SX1605", 2], [None, "SX1605", 1.5]],
        Y=[["AG20"], ["=A1"]],
        Costs=[["part", "our cost"], ["AG20", 3]],
    )
    book["X"].merge_cells("A2:A3")
    book["Y"]["A2"].data_type = "s"
    book["Costs"].sheet_state = "hidden"
    bill = read_bill(CATALOG, saved(book))
    assert [(e.sheet, e.line, e.vendor) for e in bill.entries] == [
        ("X", 2, "bolt"), ("X", 3, "bolt"), ("Y", 1, ""), ("Y", 2, ""),
    ]  # fmt: skip
    assert [remark.split("'")[1] for remark in bill.remarks] == ["Cover", "Costs"]
    result = openpyxl.load_workbook(io.BytesIO(written(saved(book), "xlsx")))
    assert result.sheetnames == ["Cover", "X", "Y"]
    assert [cell.value for cell in result["X"][3]][2:5] == [1.5, "resolved", "Bolt SX1605"]
    assert (result["Y"]["A3"].value, result["Y"]["A3"].data_type) == ("=A1", "s")


def test_an_answered_bill_can_be_read_again():
    answered = written(b"part,qty\nAG20,1\nBG20,2\n", "csv")
    assert texts(answered.decode()) == ["AG20", "BG20"]


def test_one_row_past_the_limit_is_refused():
    with pytest.raises(LimitError, match="200,000 rows"):
        read_bill(CATALOG, b"part\n" + b"AG20\n" * 200_001)


def test_stock_is_what_is_named_for_certain_and_not_sold_out():
    stock = read_stock(CATALOG, "型号,库存数量\nBG20,3\nAG20,0\nSX1605,1\nnut M5,9\n".encode())
    assert [part.model for part in stock.parts] == ["BG20"]
    assert "ambiguous: SX1605 (line 4)" in stock.remarks[0]
    with pytest.raises(InputError, match="names no part"):
        read_stock(CATALOG, b"part\nnut M5\n")


def test_quantities_as_people_write_them_in_a_pasted_table():
    counts = ["2", "2.0", "2 pcs", "2套", "0.00", "2,000", "2 m", "few"]
    text = "\n".join(["```csv", "part;qty", *(f"AG20;{count}" for count in counts), "```"])
    entries = read_bill(CATALOG, text.encode()).entries
    assert [entry.quantity for entry in entries] == [2, 2, 2, 2, 0, 2000, None, None]


def test_a_workbook_gives_the_verdict_before_the_capacity(holdings):
    bill = read_bill(holdings, b"part\nHBH20S\n")
    sheets = answered_sheets(holdings, bill, answer_bill(holdings, bill))
    header, row = read_sheets(write_sheets(sheets, "xlsx"))[0].rows
    assert header[4:8] == ["Fit", "Verdict", "Limiting rating", "Capacity"]
    sheets = answered_sheets(holdings, bill, answer_bill(holdings, bill))
    in_csv = dict(zip(*read_sheets(write_sheets(sheets, "csv"))[0].rows, strict=True))
    assert dict(zip(header, row, strict=True)) == in_csv
