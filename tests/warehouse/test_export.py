import csv
import io
import json


def test_csv_and_jsonl_give_the_same_figures(motionref):
    wanted = ("export", "--vendor", "TBI", "--family", "profile_guide", "--format")
    parts = [json.loads(line) for line in motionref(*wanted, "jsonl").stdout.splitlines()]
    rows = list(csv.DictReader(io.StringIO(motionref(*wanted, "csv").stdout)))
    assert [row["model"] for row in rows] == [part["model"] for part in parts]
    [row] = [row for row in rows if row["model"] == "TRH25FN"]
    assert row["height_mm"] == "36"
    assert "height_mm" in row["corrected"]


def test_an_unknown_vendor_gets_the_known_ones(motionref):
    ran = motionref("export", "--vendor", "nobody")
    assert (ran.returncode, ran.stdout) == (1, "")
    assert "rexroth, sbc" in ran.stderr
