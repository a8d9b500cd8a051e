import csv
import math
import re
from dataclasses import replace
from pathlib import Path

import duckdb
import openpyxl
import pytest
from lxml import etree

from motionref import InputError, NotFoundError, Reference
from motionref.api.exports.bmecat import NAMESPACE, bmecat, product_id
from motionref.parts.holdings import Holdings
from motionref.parts.part import Part
from motionref.warehouse.home import Home

GUIDES = {"vendor": ["sbc", "tbi"], "family": "profile_guide"}


@pytest.fixture(scope="module")
def reference(built_home):
    return Reference(built_home)


def test_every_table_has_the_figures_that_are_served(reference, tmp_path):
    expected = [(p["model"], p["attributes"].get("height_mm")) for p in reference.parts(**GUIDES)]
    for ending in ("csv", "xlsx", "parquet"):
        reference.export(tmp_path / f"parts.{ending}", **GUIDES)
    with (tmp_path / "parts.csv").open(encoding="utf-8-sig") as file:
        rows = [(row["model"], row["height_mm"]) for row in csv.DictReader(file)]
    assert [(model, float(height) if height else None) for model, height in rows] == expected
    header, *cells = openpyxl.load_workbook(tmp_path / "parts.xlsx")["profile_guide"].values
    assert [(row[1], row[header.index("height_mm")]) for row in cells] == expected
    table = duckdb.read_parquet(str(tmp_path / "parts.parquet"))
    assert table.select("model, height_mm").fetchall() == expected
    assert "height_mm" in table.filter("model = 'TRH25FN'").select("corrected").fetchall()[0][0]
    frame = reference.frame(**GUIDES)
    heights = [None if math.isnan(height) else height for height in frame["height_mm"]]
    assert list(zip(frame["model"], heights, strict=True)) == expected


@pytest.mark.parametrize("ending", ["csv", "xlsx", "parquet", "xml"])
def test_no_part_still_makes_a_file(reference, tmp_path, ending):
    reference.export(tmp_path / f"none.{ending}", "height_mm=9999")
    assert (tmp_path / f"none.{ending}").stat().st_size


def test_bmecat_refers_to_drop_ins_and_successors_in_the_file(motionref, reference, tmp_path):
    wanted = ("--vendor", "sbc,tbi", "--where", "rail_width_mm=15..23")
    assert motionref("export", *wanted, "-o", tmp_path / "parts.xml").returncode == 0
    tree = etree.parse(tmp_path / "parts.xml")

    def texts(path):
        return tree.xpath(f"{path}/text()", namespaces={"b": NAMESPACE})

    def references(name, kind, field="PROD_ID_TO"):
        product = f"//b:PRODUCT[b:SUPPLIER_PID='{name}']"
        return texts(f"{product}/b:PRODUCT_REFERENCE[@type='{kind}']/b:{field}")

    assert set(texts("//b:PROD_ID_TO")) <= set(texts("//b:SUPPLIER_PID"))
    graded = reference.match("SBI25FL", to=["sbc", "tbi"])["equivalents"]
    drop_ins = {f"{one['vendor']}/{one['model']}" for one in graded if one["fit"] == "drop_in"}
    assert set(references("sbc/SBI25FL", "similar")) == drop_ins >= {"tbi/TRH25FN"}
    assert "rail and block together" in references("sbc/SBI25FL", "similar", "REFERENCE_DESCR")[0]
    assert "sbc/SBI15HL" in references("sbc/SBS15SL", "followup")
    assert max(map(len, texts("//b:REFERENCE_DESCR"))) <= 250


# The elements that we write, in the order and within the lengths of the BMEcat 2005 schema.
ORDER = {
    "PRODUCT": "SUPPLIER_PID PRODUCT_DETAILS PRODUCT_FEATURES PRODUCT_ORDER_DETAILS "
    "PRODUCT_PRICE_DETAILS MIME_INFO PRODUCT_REFERENCE",
    "PRODUCT_DETAILS": "DESCRIPTION_SHORT MANUFACTURER_PID MANUFACTURER_NAME KEYWORD REMARKS "
    "PRODUCT_STATUS",
    "MIME": "MIME_SOURCE MIME_PURPOSE",
}
LONGEST = {
    "SUPPLIER_PID": 32, "MANUFACTURER_PID": 50, "MANUFACTURER_NAME": 50, "KEYWORD": 50,
    "FVALUE": 60, "FUNIT": 20, "FVALUE_DETAILS": 250, "MIME_SOURCE": 255,
}  # fmt: skip


def test_bmecat_keeps_the_standards_order_and_lengths(built_home):
    release = Home(built_home).current()
    held = release.holdings
    wordy = [replace(vendor, name=vendor.name * 30) for vendor in held.vendors.values()]
    release.holdings = Holdings(held.parts, wordy)
    models = ("sbc", "SBS15SL"), ("sbc", "SBI15HL"), ("tbi", "TRH25FN"), ("tbi", "LU-20UU")
    root = etree.fromstring(b"".join(bmecat(release, [held.part(*name) for name in models])))
    for parent, order in ORDER.items():
        for element in root.iter(f"{{{NAMESPACE}}}{parent}"):
            names = [etree.QName(child).localname for child in element]
            assert names == sorted(names, key=order.split().index)
    for name, most in LONGEST.items():
        lengths = [len(element.text) for element in root.iter(f"{{{NAMESPACE}}}{name}")]
        assert 0 < min(lengths) <= max(lengths) <= most
    (system,) = {one.text for one in root.iter(f"{{{NAMESPACE}}}REFERENCE_FEATURE_SYSTEM_NAME")}
    assert re.fullmatch(r"[A-Za-z\d.-]{1,80}", system)


def test_long_names_get_different_ids_within_the_standard():
    ids = {product_id(Part("acme", "X" * 40 + end, "rail", "X")) for end in "12"}
    assert [len(one) for one in ids] == [32, 32]


def test_mistakes_raise_the_documented_errors(reference, tmp_path):
    with pytest.raises(NotFoundError, match="sbc/SBI25FL"):
        reference.part("SBI25FX9")
    with pytest.raises(InputError, match="sbc/BK12"):
        reference.part("BK12")
    with pytest.raises(InputError, match="parquet"):
        reference.export(tmp_path / "parts.doc")
    statuses = [line["status"] for line in reference.bom(["SBI25FL", math.nan, None])]
    assert statuses == ["resolved", "unknown", "unknown"]


def test_the_examples_in_the_docs_run(built_home, graph, monkeypatch, capsys):
    def example(page, language):
        text = (Path(__file__).parents[2] / "docs" / page).read_text("utf-8")
        return text.partition(f"```{language}\n")[2].partition("```")[0]

    monkeypatch.setenv("MOTIONREF_HOME", str(built_home))
    exec(example("python.md", "python"), {})
    assert capsys.readouterr().out.startswith("TRH25FE-2-1240")
    assert graph(example("api.md", "graphql"))["calculate"]["guideLife"]["lifeKm"] > 0
