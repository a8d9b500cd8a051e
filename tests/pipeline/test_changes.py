import pytest

from tests.pipeline import acme
from tests.pipeline.acme import records


@pytest.fixture
def revised(ingest):
    """Two vendors with the same guides. Then acme raises one rating and drops a model."""
    ingest(acme.catalog("BG"), vendor="beta")
    ingest(acme.catalog())
    ingest(acme.catalog(ratings={"AG25S": 36}, first=11))


def test_diff_and_history(revised, cli):
    changed, removed = records(cli("diff", "--format", "jsonl").out)
    assert (changed["model"], changed["old"], changed["new"]) == ("AG25S", 33000, 36000)
    assert (removed["model"], removed["attribute"]) == ("AG45L", "discontinued")
    capacities = {
        (r["model"], r["replacement_model"]): (r["old_capacity"], r["new_capacity"])
        for r in changed["regraded"] + removed["regraded"]
    }
    assert capacities["AG25S", "BG25S"] == ("equal", "downgrade")
    assert capacities["BG25S", "AG25S"] == ("equal", "upgrade")
    assert capacities["BG45L", "AG45L"] == ("equal", None)
    assert len(records(cli("diff", "--replacements", "--format", "jsonl").out)) == len(capacities)
    assert "drop-in, weaker" in cli("diff").out
    assert "dynamic_load_100km_n" in cli("diff", "--all", "--format", "csv").out
    assert {c["change"] for c in records(cli("diff", 1, 2, "--format", "jsonl").out)} == {"added"}
    assert "There is no release 9" in cli("diff", 9, status=1).err

    told = records(cli("history", "ag-25s", "dynamic_load_n", "--format", "jsonl").out)
    assert [(c["release"][:4], c["new"]) for c in told] == [("0002", 33000), ("0003", 36000)]
    assert records(cli("history", "acme/AG45L", "--format", "jsonl").out)[-1]["new"] is True
    assert "It has had" in cli("history", "AG25S", "colour", status=1).err
    assert "No release has" in cli("history", "XYZ", status=1).err
