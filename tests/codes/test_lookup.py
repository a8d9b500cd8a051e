import csv
import json

import pytest
from typer.testing import CliRunner

from motionref.cli import application


@pytest.fixture
def lookup(built_home, monkeypatch):
    monkeypatch.setenv("MOTIONREF_HOME", str(built_home))
    return lambda *args: CliRunner().invoke(application("lookup"), ["lookup", *args])


def test_it_shows_why_a_figure_is_not_as_printed(lookup):
    shown = lookup("TRH25FN-2-1200-H-Z1").stdout
    height = next(line for line in shown.splitlines() if line.startswith("Height, mm "))
    assert height.split()[2:] == ["36", "corrected", "20", "tbi.txt", "line", "2005"]
    assert "Height, mm: Printed as 20" in shown
    assert "light preload" in shown
    assert "Preload: ZF, Z0, Z1, Z2, Z3" in shown
    assert "TR25-K" in shown


def test_it_says_what_must_be_known_of_a_part(lookup):
    assert "secondary source" in lookup("HGH20CA").stdout
    assert "Successors: SBI25FL" in lookup("SBG25FL").stdout
    assert "已停产" in lookup("SBG25FL", "--language", "zh").stdout
    assert "tbi.txt 第 2005 行" in lookup("TRH25FN", "--language", "zh").stdout


def test_a_shared_name_is_shown_side_by_side(lookup):
    shown = lookup("FF12").stdout
    assert "SBC FF12" in shown
    assert "Outside diameter, mm *" in shown


def test_jsonl_gives_parts_and_nothing_else(lookup):
    result = lookup("BK12/BF12", "--vendor", "tbi", "--format", "jsonl")
    parts = [json.loads(line) for line in result.stdout.splitlines()]
    assert [part["model"] for part in parts] == ["BK-12", "BF-12"]
    assert parts[0]["attributes"]["bore_mm"] == 12
    assert parts[0]["explanation"][0]["meaning"] == "fixed end, block"


def test_csv_gives_a_row_for_each_value(lookup):
    rows = csv.DictReader(lookup("trh", "25", "fn", "--format", "csv").stdout.splitlines())
    height = next(row for row in rows if row["attribute"] == "height_mm")
    assert (float(height["value"]), height["printed"], height["line"]) == (36, "20", "2005")


@pytest.mark.parametrize(
    ("text", "nearest"), [("SBI25FX", "SBI25FL"), ("R205A 792 20", "R205A 793")]
)
def test_no_part_gives_the_nearest_and_exit_1(lookup, text, nearest):
    result = lookup(text, "--format", "jsonl")
    assert (result.exit_code, result.stdout) == (1, "")
    assert f"Nearest: {nearest}" in result.stderr
