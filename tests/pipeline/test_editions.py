"""A catalog's life: supplements, dropped parts, old files, review, and the state of each source."""

import os

import pytest
from fastapi.testclient import TestClient

from motionref.api.app import create_app
from motionref.pipeline.intake.dating import date_in
from motionref.warehouse.home import Home
from tests.pipeline import acme
from tests.pipeline.acme import records, served, write_settings


def sheet(**ratings):
    rows = (f"{model},profile_guide,{newtons}\n" for model, newtons in ratings.items())
    return "model,family,dynamic_load_n\n" + "".join(rows)


def without(model, text=None):
    lines = (text or acme.catalog()).splitlines(keepends=True)
    return "".join(line for line in lines if not line.startswith(model))


def part(home, model):
    return Home(home).current().holdings.part("acme", model)


def test_a_later_word_wins_until_another_speaks_of_that_model(ingest, cli, home):
    ingest(acme.catalog())
    ingest(sheet(AG25S=31400, AG30S=44000), name="first.csv", recipe="")
    rating = part(home, "AG25S").values["dynamic_load_n"]
    assert (rating.value, rating.status, rating.source.document) == (31400, "printed", "first.csv")
    assert "Replaces 33 kN, printed in guides.csv line 6." in rating.note
    assert part(home, "AG25S").number("dynamic_load_100km_n") < 25000
    last = records(cli("history", "AG25S", "dynamic_load_n", "--format", "jsonl").out)[-1]
    assert (last["old"], last["old_document"]) == (33000, "guides.csv")

    # A tenth of the old figure looks like a slip, which the rules may doubt but not undo.
    ingest("C (kN);Type\n3,3;AG25S\n", name="second.csv", recipe="")
    ingest(acme.catalog())
    assert (served(home)["acme/AG25S"], served(home)["acme/AG30S"]) == (3300, 44000)
    assert not part(home, "AG25S").values["dynamic_load_n"].trusted


def test_a_revised_figure_is_not_doubted_for_the_twins_that_were_left_out(ingest, home):
    twins = "".join(acme.catalog(series).partition("\n")[2] for series in ("BG", "CG"))
    ingest(acme.catalog() + twins)
    ingest("model,static_load_n\nAG25S,47700\n", name="lower.csv", recipe="")
    ratings = [part(home, model).values["static_load_n"] for model in ("AG25S", "BG25S")]
    assert [(one.value, one.status) for one in ratings] == [(47700, "printed"), (53000, "printed")]


def test_a_sweeping_supplement_is_held_and_can_be_compared(ingest, cli, home):
    ingest(acme.catalog())
    lowered = {row[0]: int(row[-2]) * 900 for row in acme.rows()}
    told = ingest(sheet(**lowered), name="lower.csv", recipe="", status=1).err
    assert "held back: it changes" in told
    changes = records(cli("diff", "acme/lower.csv", "--format", "jsonl").out)
    assert {change["model"]: change["new"] for change in changes} == lowered
    assert served(home)["acme/AG25S"] == 33000
    cli("catalogs", "accept", "acme")
    assert served(home)["acme/AG25S"] == 29700


def test_a_dropped_part_stays_until_its_catalog_is_removed(ingest, cli, home):
    ingest(acme.catalog())
    ingest(acme.catalog("BG"), vendor="beta")
    ingest(without("AG25L"))
    ingest(without("AG25L", acme.catalog(ratings={"AG15S": 15})))
    cli("releases", "prune", "--keep", "1")
    cli("build", "--no-bundled", "--no-corrections")
    release = Home(home).current()
    assert [p.model for p in release.holdings.parts if p.discontinued] == ["AG25L"]
    source = part(home, "AG25L").values["height_mm"].source
    assert release.table("acme", source.document, source.table).rows[6].cells[0].text == "AG25L"
    assert "BG25L" in cli("match", "AG25L").out
    assert "AG25L" not in cli("match", "BG25L").out

    ingest(acme.catalog(ratings={"AG15S": 16}))
    assert not part(home, "AG25L").discontinued
    cli("catalogs", "remove", "acme")
    assert {name.partition("/")[0] for name in served(home)} == {"beta"}


@pytest.mark.parametrize(
    ("name", "date"),
    [
        ("tbi-2019-archive.txt", "2019"),
        ("tbi2021.pdf", "2021"),
        ("样本2024年03月.xlsx", "2024-03"),
        ("list_20240315.csv", "2024-03-15"),
        ("SFU2005.csv", ""),
        ("scan-120190.png", ""),
    ],
)
def test_a_date_in_a_name(name, date):
    assert date_in(name, "tbi") == date


def test_every_source_shows_its_state(cli, home):
    inbox = home / "inbox"

    def drop(name, text):
        (inbox / name).parent.mkdir(parents=True, exist_ok=True)
        (inbox / name).write_text(text)

    sources = [{"folder": "inbox", "recipe": "acme.yaml"}]
    write_settings(home, sources=sources)
    drop("acme/guides-2026.csv", acme.catalog())
    drop("lost+found/#12", "x")
    cli("refresh")

    write_settings(home, sources=sources, review=True)
    drop("acme/archive.csv", acme.catalog(ratings={"AG25S": 34}))
    os.utime(inbox / "acme/archive.csv", (1.55e9, 1.55e9))
    drop("acme/foreign.csv", acme.catalog("CG"))
    drop("TBI Motion/guides.csv", acme.catalog("DG"))
    drop("acme/notes.csv", "Error,Code\nSorry,12\n")
    drop("bad name!/a.csv", acme.catalog())
    drop("loose.csv", acme.catalog())
    cli("refresh", status=1)
    cli("refresh", status=1)
    listed = {one["document"]: one for one in records(cli("catalogs", "--format", "jsonl").out)}
    for document, state, reason in [
        ("guides-2026.csv", "served", ""),
        ("archive.csv", "held", "dated 2019-02-12, which is older"),
        ("foreign.csv", "held", "shares no series"),
        ("guides.csv", "held", "new vendor"),
        ("notes.csv", "failing", "reads no part"),
        ("bad name!", "failing", "no vendor key"),
        ("loose.csv", "failing", "has no vendor"),
    ]:
        assert listed[document]["state"] == state
        assert reason in (listed[document]["reason"] or "")
        assert listed[document]["checked"]
    assert listed["guides.csv"]["vendor"] == "tbi"

    with TestClient(create_app(Home(home)), base_url="http://localhost") as client:
        items = client.get("/v1/catalogs?language=zh").json()["items"]
        assert [one["reason"].isascii() for one in items if one["reason"]] == [False] * 6
        assert 'motionref_catalogs{state="failing"} 3.0' in client.get("/metrics").text
        assert "shares no series" in client.get("/changes").text
