import os
import subprocess
import sys
from dataclasses import replace

import dagster as dg
import pytest

from motionref.expectations import validation
from motionref.expectations.rules.registry import RULES
from motionref.pipeline.orchestration.automation import automated
from motionref.pipeline.orchestration.definitions import definitions
from motionref.pipeline.orchestration.running import BuildError, run
from motionref.pipeline.steps.plan import Request
from motionref.sources import bundle
from motionref.warehouse.home import Home
from motionref.warehouse.lock import exclusive
from motionref.wording import translate
from tests.pipeline import acme
from tests.pipeline.acme import records, served, source, write_settings


def test_each_vendor_has_a_branch_with_every_rule_as_a_blocking_check():
    loaded = definitions()
    dg.Definitions.validate_loadable(loaded)
    graph = loaded.resolve_asset_graph()
    for vendor in bundle.bundled_vendors():
        keys = [dg.AssetKey([vendor, s]) for s in ("tables", "readings", "parts", "validation")]
        for parent, child in zip(keys, [*keys[1:], dg.AssetKey("release")], strict=True):
            assert parent in graph.get(child).parent_keys
        checks = [graph.get_check_spec(key) for key in graph.get(keys[-1]).check_keys]
        assert {check.name for check in checks if check.blocking} == {r.name for r in RULES}


def test_a_rule_left_unresolved_blocks_the_release(ingest, cli, home, monkeypatch):
    ingest(acme.catalog())
    honest, rule = validation.validate, RULES[0].name

    def leaving_one(parts, *others):
        judged = honest(parts, *others)
        if all(part.number("dynamic_load_n") != 34000 for part in parts):
            return judged
        broken = replace(judged.results[rule], unresolved=("AG25S is impossible",))
        return replace(judged, results={**judged.results, rule: broken})

    monkeypatch.setattr(validation, "validate", leaving_one)
    told = ingest(acme.catalog(ratings={"AG25S": 34}), status=1).err
    assert f"held back: it fails {rule} (AG25S is impossible)" in told
    told = cli("catalogs", "accept", "acme", status=1).err
    assert f"{rule} of acme/validation blocks the release:\nAG25S is impossible" in told
    assert served(home)["acme/AG25S"] == 33000


def test_a_bundled_catalog_that_loses_its_tables_blocks_the_release(cli, home, monkeypatch):
    whole = bundle.bundled_extraction("rexroth")
    monkeypatch.setattr(bundle, "bundled_vendors", lambda: ["rexroth"])
    monkeypatch.setattr(bundle, "bundled_extraction", lambda _: replace(whole, tables=()))
    told = cli("build", status=1).err
    assert "catalogs_complete of rexroth/parts blocks" in told
    assert "it lacks the series BSCL" in told
    assert Home(home).release_ids() == []


@pytest.mark.parametrize("fault", ["check", "step"])
def test_why_a_run_failed_can_be_told_in_chinese(home, monkeypatch, fault):
    whole = bundle.bundled_extraction("rexroth")
    monkeypatch.setattr(bundle, "bundled_vendors", lambda: ["rexroth"])
    monkeypatch.setattr(bundle, "bundled_extraction", lambda _: replace(whole, tables=()))
    if fault == "step":
        (home / "corrections").mkdir(parents=True)
        (home / "corrections" / "rexroth.yaml").write_text("format: 1\nx: 1\n")
    with pytest.raises(BuildError) as failed:
        run(Home(home), Request())
    lines = translate(failed.value.message, "zh").splitlines()
    assert len(lines) > 1
    assert not [line for line in lines if line.isascii()]


def test_a_question_builds_first_and_keeps_stdout_clean(cli, monkeypatch):
    monkeypatch.setattr(bundle, "bundled_vendors", lambda: ["thk"])
    printed = cli("export", "--format", "jsonl")
    assert {part["vendor"] for part in records(printed.out)} == {"thk"}
    assert "thk: read" in printed.err


@pytest.mark.parametrize("settle_seconds", [0, 600])
def test_the_sensor_starts_a_run_only_for_a_settled_new_file(home, settle_seconds):
    write_settings(home, sources=[source(folder="inbox")], settle_seconds=settle_seconds)
    (home / "inbox").mkdir()
    (home / "inbox" / "guides.csv").write_text(acme.catalog())
    loaded = automated(Home(home))

    def requests():
        with dg.build_sensor_context(cursor="started", definitions=loaded) as context:
            return loaded.resolve_sensor_def("dropped_files").evaluate_tick(context).run_requests

    with exclusive(Home(home)):
        assert not requests()
    if settle_seconds:
        assert not requests()
        return
    [request] = requests()
    loaded.resolve_job_def("refresh").execute_in_process(request.run_config)
    assert len(served(home)) == 12
    assert not requests()


def test_a_scheduled_run_ends_early_when_nothing_has_changed(home, site):
    site.answers = [lambda request: request.reply(acme.catalog())]
    write_settings(home, sources=[source(url=f"{site.url}/guides.csv")])
    loaded = automated(Home(home))
    with dg.build_schedule_context(repository_def=loaded.get_repository_def()) as context:
        [request] = loaded.resolve_schedule_def("check_sources").evaluate_tick(context).run_requests

    def materialized():
        result = loaded.resolve_job_def("refresh").execute_in_process(request.run_config)
        return [event.asset_key.path[-1] for event in result.get_asset_materialization_events()]

    assert materialized()[-1] == "release"
    assert materialized() == ["sources"]


_WITHOUT_NETWORK = """
import os, sys
def watch(event, details):
    if event in ("socket.connect", "socket.getaddrinfo", "socket.gethostbyname", "socket.sendto"):
        os.write(2, f"The build used the network: {event} {details}".encode())
        os._exit(3)
sys.addaudithook(watch)
from motionref.cli import main
main()
"""


@pytest.mark.slow
def test_the_same_inputs_give_the_same_release_with_no_network(built_home, home):
    command = [sys.executable, "-c", _WITHOUT_NETWORK, "build", "--format", "jsonl"]
    env = os.environ | {"PYTHONHASHSEED": "7"}
    ran = subprocess.run(command, capture_output=True, encoding="utf-8", env=env, check=False)
    assert ran.returncode == 0, ran.stderr
    assert [release["id"] for release in records(ran.stdout)] == [Home(built_home).current_id()]
    digests = {Home(path).current().manifest.contents_sha256 for path in (home, built_home)}
    assert len(digests) == 1
