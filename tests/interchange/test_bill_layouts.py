"""Nothing that a bill says is dropped in silence."""

import io
import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl.styles import Font

from motionref.interchange.bills.answering import answer_bill
from motionref.interchange.bills.quantities import read_quantity
from motionref.interchange.bills.reading import read_bill
from motionref.parts.errors import LimitError
from motionref.questions.matching import charted
from motionref.sheets.reading import read_sheets
from motionref.sheets.writing import write_sheets


def answered(holdings, text):
    bill = read_bill(holdings, text.replace(" / ", "\n").encode())
    return [row.as_json() for row in answer_bill(holdings, bill)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("MPN,Length (m),Qty / MGN12C,0.35,2", [("MGN12C", 350, 2)]),
        ("Part;Length;Qty / MGN12C;1 240;2", [("MGN12C", 1240, 2)]),
        ("Part,Length,Qty / HGH20CA,77.5,2", [("HGH20CA", None, 2)]),
        ("Item,Variant,Qty / MGN12C,260mm,3", [("MGN12C", 260, 3)]),
        ("Description,Spec,Qty / Y TRH20FN,TRH20FN L=640,2", [("TRH20FN", 640, 2)]),
        ("名称,规格,数量 / 导轨,SBI20SL,1", [("SBI20SL", None, 1)]),
        ("名称,规格,数量 / TRH20FN,长度 820,2", [("TRH20FN", 820, 2)]),
        ("Part,Qty / SBI20SL, / 600mm,4", [("SBI20SL", None, None), ("SBI20SL", 600, 4)]),
        ("Part,Qty / LM8UU,1 / Qty,Model / 7,SC12UU", [("LM-08UU", None, 1), ("SC12UU", None, 7)]),
        ("Model,Price,Amount,Total / SC12UU,2.50,4,10.00", [("SC12UU", None, 4)]),
        ("Model,Price,Amount / SC12UU,5,20", [("SC12UU", None, None)]),
        ("Model,Qty each,Total qty / SC12UU,2,8 / Total,,8", [("SC12UU", None, 8)]),
        ("SC12UU,6,pcs,stock / SC16UU,3,pcs,stock", [("SC12UU", None, 6), ("SC16UU", None, 3)]),
        ("3, SC12UU / MGN9C, 200mm, 5", [("SC12UU", None, 3), ("MGN9C", 200, 5)]),
        ("TRH20FN x150", [("TRH20FN", None, 150)]),
        ("Part,Notes / SC12UU, / jig,for SBI20SL", [("SC12UU", None, None), (None, None, None)]),
    ],
)  # fmt: skip
def test_a_row_is_the_sum_of_its_cells(holdings, text, expected):
    rows = answered(holdings, text)
    assert [
        (
            next((p["model"] for p in row["parts"]), None),
            row["order"].get("length_mm"),
            row["quantity"],
        )
        for row in rows
    ] == expected


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("Part,Spec / MGN9C 300mm,MGN9C 350mm", "Another cell reads"),
        ("Part,Length / MGN9C,tbd", "length 'tbd' was not read"),
        ("Part,Qty / SC12UU,some", "could not be read"),
        ("Part,Qty / SC12UU x3,4", "The text counts 3"),
        ("MGN9C x 250", "for a count write 250 pcs"),
        ("SFU2005 4", "read as the turns"),
        ("MGN9C rail with block", "give the rail's length"),
        ("shaft coupler 8 to 10mm", "take those bores"),
    ],
)
def test_what_is_in_doubt_is_said(holdings, text, said):
    assert said in answered(holdings, text)[0]["message"]


@pytest.mark.parametrize(
    ("cell", "count", "remarked"),
    [("2,500", 2500, False), ("2 500 pcs", 2500, False), ("3E+00", 3, False), ("4,0", 4, False),
     ("2,000", 2000, True), ("2.000", 2, True), ("1.5", None, True), ("", None, False)],
)  # fmt: skip
def test_quantities(cell, count, remarked):
    read, remark = read_quantity(cell)
    assert (read, bool(remark)) == (count, remarked)


cells = st.sampled_from(["SC12UU", "MGN9C", "300mm", "2", "Total", "pcs", "nut M5", "", "n/a"])


@given(st.lists(st.tuples(cells, cells, cells).filter(any), min_size=1, max_size=6))
def test_every_row_is_answered_or_reported(holdings, rows):
    text = "\n".join(",".join(row) for row in [("Part", "Qty", "Notes"), *rows])
    bill = read_bill(holdings, text.encode(), column="Part")
    reported = {remark.arguments.get("line") for remark in bill.remarks}
    lines = {row.entry.line for row in answer_bill(holdings, bill)}
    assert (lines | reported) - {None} == set(range(2, len(rows) + 2))


def ods(repeats):
    office = 'xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"'
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as package:
        package.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        package.writestr("META-INF/manifest.xml", "<manifest:manifest/>")
        package.writestr(
            "content.xml",
            f'<office:document-content {office}><table:table table:name="A">'
            f'<table:table-row table:number-rows-repeated="{repeats}">'
            '<table:table-cell office:value-type="string"><text:p>SC12UU</text:p>'
            "</table:table-cell></table:table-row></table:table></office:document-content>",
        )
    return file.getvalue()


@pytest.mark.parametrize(
    "data",
    [
        b"<div><table><tr><td>SC12UU</td></tr></table></div>",
        b"MIME-Version: 1.0\nContent-Type: text/html\n\n<table><tr><td>SC12UU</td></tr></table>",
        b'<?xml version="1.0"?><ss:Worksheet ss:Name="A"><ss:Table><ss:Row><ss:Cell>'
        b"<ss:Data><![CDATA[SC12UU]]></ss:Data></ss:Cell></ss:Row></ss:Table></ss:Worksheet>"
        b'<Worksheet ss:Name="B"><Table><Row><Cell><Data>old</Data></Cell></Row></Table>'
        b"<WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet>",
        ods(1),
    ],
    ids=["grid view", "single-file web page", "Excel 2003 XML", "ODS"],
)
def test_other_exports_are_read(data):
    assert [sheet.rows for sheet in read_sheets(data) if not sheet.hidden] == [[["SC12UU"]]]


def test_a_small_ods_cannot_ask_for_a_huge_grid():
    with pytest.raises(LimitError):
        read_sheets(ods(900_000_000))


def test_what_a_workbook_shows_besides_its_values_is_remarked_on(holdings):
    workbook, file = openpyxl.Workbook(), io.BytesIO()
    workbook.active["A1"] = "Cover"
    sheet = workbook.create_sheet("Parts")
    for row in (["Part", "Qty"], *[["SC20UU", 1]] * 3, ["SC20UU", "=B2*2"], ["#REF!"]):
        sheet.append(row)
    sheet.row_dimensions[3].hidden = True
    sheet["A4"].font = Font(strike=True)
    sheet["C2"].font = Font(strike=True)  # and empty
    workbook.save(file)
    bill = read_bill(holdings, file.getvalue())
    assert [row.message for row in answer_bill(holdings, bill)] == [
        "",
        "The row is hidden in the file.",
        "Text in the row is struck out.",
        "A formula in the row has no stored value, or is an error.",
    ]
    assert "Line 6 holds only formulas with no value." in bill.remarks


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("<table><tr><td>SC20UU<tr style='display: none'><td>SC12UU</table>", "hidden"),
        ("<table><tr><td>SC20UU<tr><td><del>SC12UU</del></table>", "struck out"),
        ("<Table><Row><Cell>SC20UU</Cell></Row><Row ss:Hidden='1'><Cell>SC12UU", "hidden"),
        ("SC20UU / ~~SC12UU~~", "struck out"),
    ],
)
def test_so_it_is_in_other_formats(holdings, text, said):
    plain, marked = answered(holdings, text)
    assert (plain["message"], said in marked["message"]) == ("", True)


def test_cells_of_several_lines_do_not_hide_the_delimiter(holdings):
    (sheet,) = read_sheets(
        write_sheets(charted(holdings, (), ["support_unit"]).sheets("en"), "csv")
    )
    assert sheet.delimiter == ","


@pytest.mark.parametrize(
    ("text", "order", "count", "said"),
    [
        ("MGN15C stainless 300mm", {"material": "M"}, None, ""),
        ("HGH25CA with double seals", {"seal": "DD"}, None, ""),
        ("SFU01204-4 C5 ground, 400 mm", {"process": "G"}, None, ""),
        ("SBM12 stainless", {}, None, ""),
        ("SC20UU with a ground face", {}, None, ""),
        ("SC20UU with stainless bolts", {}, None, ""),
        ("SC20UU stainless", {}, None, "in no ordering code: stainless"),
        ("SFU1605-4 double nut", {}, None, "in no ordering code: double nut"),
        ("HGH25CA 2 rails 900mm, 4 blocks", {"blocks": 2}, 2, "taken as 2"),
        ("HGH25CA 2 rails 900mm, 4 blocks each", {"blocks": 4}, 2, ""),
        ("TRH25FN 6 off", {}, 6, ""),
        ("60 TRH25FN", {}, None, "60 was not read"),
        ("SC20UU (pack of 12) x2", {}, 2, "several counts"),
        ("型号,数量,备注 / HGH25CA,2,L=800 双滑块", {"blocks": 2, "length_mm": 800}, 2, ""),
        ("型号,数量,备注 / SC20UU,2,耐高温", {}, 2, "耐高温"),
        ("型号,单位,数量 / MGN12H,米,3", {}, None, "3 米 is no count"),
        ("Bezeichnung;Menge;Länge / MGN12H;2;0,35 m", {"length_mm": 350}, 2, ""),
    ],
)
def test_words_are_understood_or_named(holdings, text, order, count, said):
    (row,) = answered(holdings, text)
    assert order.items() <= row["order"].items()
    assert row["quantity"] == count
    assert said in row["message"] if said else not row["message"]
