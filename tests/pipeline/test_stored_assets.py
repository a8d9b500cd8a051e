"""What is stored is not made again, and the release is the same as if it were."""

import multiprocessing
import random
import shutil
import sys

import dagster as dg
import pytest

from motionref.pipeline.orchestration.job import definitions_of
from motionref.pipeline.steps import ahead, vendor_parts
from motionref.pipeline.steps.plan import BuildPlan, Request
from motionref.pipeline.steps.stages import Stages
from motionref.pipeline.steps.store import Store
from motionref.warehouse.home import Home
from tests.pipeline import acme
from tests.pipeline.acme import served, write_settings

CORRECTION = """
format: 1
corrections:
  - {models: [AG20S], attribute: static_load_n, printed: '38', value: %d, evidence: Asked.}
"""


@pytest.fixture
def read(monkeypatch):
    """The vendors whose tables are opened."""
    vendors, honest = [], vendor_parts.served_tables
    monkeypatch.setattr(
        vendor_parts, "served_tables", lambda *given: vendors.append(given[-1]) or honest(*given)
    )
    return vendors


def contents(home):
    return Home(home).current().manifest.contents_sha256


def test_adding_a_catalog_reads_and_checks_no_other_vendor(built_home, home, cli, tmp_path, read):
    shutil.copytree(built_home, home)
    (tmp_path / "a.csv").write_text(acme.catalog(first=3))
    (tmp_path / "a.yaml").write_text(acme.RECIPE)
    adding = ("ingest", tmp_path / "a.csv", "--recipe", tmp_path / "a.yaml", "--vendor")
    before = Home(home).current_id()
    told = cli(*adding, "acme", "--dry-run").err
    assert Home(home).current_id() == before
    told += cli(*adding, "acme").err + cli(*adding, "bolt").err
    assert read == ["acme", "bolt"]
    assert [line.split(":")[0] for line in told.splitlines() if "checked" in line] == read
    assert {"acme/AG15S", "bolt/AG15S", "tbi/TRH25FN"} <= set(served(home))


@pytest.mark.filterwarnings("ignore:This process .* is multi-threaded")
@pytest.mark.skipif(sys.platform != "linux", reason="it forks")
def test_a_second_core_stores_what_the_run_would_make(home, tmp_path, monkeypatch, read):
    small = ["brs", "nb", "nbs", "nsk", "skf"]
    monkeypatch.setattr(BuildPlan, "bundled", small)
    monkeypatch.setattr(ahead, "cores", lambda: 2)
    request, found = Request(bundled=True), []
    with ahead.working_ahead(Home(home), request):
        for process in multiprocessing.active_children():
            process.join(60)
    for folder in (home, tmp_path / "alone"):
        stages = Stages(Store(Home(folder)), BuildPlan.of(Home(folder), request))
        assert stages.unchecked() == ([] if folder == home else small)
        peers = stages.store.save(stages.peers())
        checked = (stages.store.load(stages.validation_of(key, peers)) for key in small)
        found.append([one.fragment.sha256 for one in checked])
    assert found[0] == found[1]
    assert read == small


def test_any_asset_can_be_run_alone(ingest, home):
    ingest(acme.catalog())
    before = contents(home)
    job = definitions_of(Home(home), ["acme"]).resolve_job_def("refresh")

    def reused(name):
        result = job.execute_in_process(asset_selection=[dg.AssetKey(name.split("/"))])
        [event] = result.get_asset_materialization_events()
        return event.materialization.metadata.get("reused", dg.MetadataValue.bool(True)).value

    assert all(map(reused, ["acme/tables", "acme/readings", "peers", "acme/validation"]))
    next(Home(home).assets_folder.glob("parts-*")).unlink()
    assert not reused("acme/parts")
    assert reused("release")
    assert contents(home) == before


def test_damaged_assets_are_made_again(ingest, cli, home):
    ingest(acme.catalog())
    before = contents(home)
    for path in Home(home).assets_folder.iterdir():
        path.write_bytes(path.read_bytes()[:-9])
    cli("build", "--no-bundled")
    assert contents(home) == before


@pytest.mark.slow
def test_after_any_changes_the_release_is_that_of_a_cold_build(
    ingest, cli, home, tmp_path, monkeypatch
):
    write_settings(home)
    (home / "corrections").mkdir()
    chance, held = random.Random(3), set()

    def add(vendor):
        # A rating far from the other vendors' makes one vendor's values depend on another's.
        scale = chance.choice([1, 3])
        rows = [[*row[:-2], *(str(int(kn) * scale) for kn in row[-2:])] for row in acme.rows()]
        ingest("\n".join(map(",".join, [acme.HEADER, *rows])), "--accept", vendor=vendor)
        held.add(vendor)

    def correct(vendor):
        (home / "corrections" / f"{vendor}.yaml").write_text(
            CORRECTION % chance.randint(37000, 39000)
        )
        cli("build")

    def remove(vendor):
        cli("catalogs", "remove", vendor)
        held.remove(vendor)

    for step in range(12):
        vendor = chance.choice(["acme", "bolt", "cam"])
        (chance.choice([add, correct, remove]) if vendor in held else add)(vendor)
        if step % 3 == 2:
            cold = tmp_path / f"cold-{step}"
            shutil.copytree(home, cold, ignore=shutil.ignore_patterns("assets", "releases"))
            with monkeypatch.context() as patch:
                patch.setenv("MOTIONREF_HOME", str(cold))
                cli("build")
            assert contents(cold) == contents(home)
