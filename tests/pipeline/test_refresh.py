import subprocess
import sys
import time
from pathlib import Path

import pytest

from motionref.pipeline.settings import Cluster, Downloads, Settings, SourceEntry
from motionref.warehouse.home import Home
from tests.pipeline import acme
from tests.pipeline.acme import records, served, source, write_settings

FIRST, SECOND = acme.catalog(), acme.catalog(ratings={"AG25S": 34})


def edition(text, etag):
    def answer(request):
        if request.headers["If-None-Match"] == etag:
            request.reply(status=304)
        else:
            request.reply(text, ETag=etag)

    return answer


@pytest.fixture
def following(site, home, cli):
    """A home that has the site's first edition."""
    site.answers = [edition(FIRST, '"1"')]
    write_settings(
        home,
        sources=[source(url=f"{site.url}/guides.csv?token=secret")],
        webhook=f"{site.url}/hook",
        downloads={"timeout_seconds": 1, "max_megabytes": 0.01, "longest_wait_seconds": 5},
    )
    cli("refresh")
    return site


def test_only_a_change_makes_a_release(following, cli, home):
    assert "Nothing has changed" in cli("refresh").out
    assert following.asked[-1]["If-None-Match"] == '"1"'
    following.answers = [edition(FIRST, '"same bytes"')]
    assert "Building" not in cli("refresh").err

    following.answers = [edition(SECOND, '"2"')]
    cli("refresh")
    assert served(home)["acme/AG25S"] == 34000
    assert [(told["event"], told["changes"]) for told in following.posted] == [
        ("release", {}),
        ("release", {"changed": 1}),
    ]


def test_a_refresh_with_nothing_new_imports_no_framework(following):
    command = [sys.executable, "-X", "importtime", "-m", "motionref", "refresh"]
    ran = subprocess.run(command, capture_output=True, text=True, check=True)
    imported = {line.rpartition("|")[2].strip() for line in ran.stderr.splitlines()}
    assert "httpx2" in imported
    assert not imported & {"dagster", "great_expectations", "pandas", "pdfplumber"}


def test_a_bad_download_never_reaches_a_release(following, cli, home):
    faults = {
        "answered 500": lambda request: request.reply(status=500),
        "answered 404": lambda request: request.reply(status=404),
        "silent for 1 s": lambda request: request.hang(),
        "cut short": lambda request: request.reply(SECOND[:300], Content_Length=len(SECOND)),
        "a web page": lambda request: request.reply("<!DOCTYPE html><html>Log in</html>"),
        "over 0.01 MB": lambda request: request.reply(SECOND * 99, Content_Length=None),
        "asks for 3600 s": lambda request: request.reply(status=429, Retry_After=3600),
        "reads no part": lambda request: request.reply("Error,Code\nSorry,12\n"),
    }
    first = Home(home).current_id()
    for cause, answer in faults.items():
        following.answers = [answer]
        told = cli("refresh", status=1).err
        assert cause in told
        assert "secret" not in told
        assert following.posted[-1]["event"] == "failure"
        assert cause in following.posted[-1]["text"]
        assert Home(home).current().id == first

    following.answers = [edition(SECOND, '"2"')]
    cli("refresh")
    assert served(home)["acme/AG25S"] == 34000


def test_a_busy_server_is_asked_again_when_it_says(following, cli, monkeypatch):
    waits = []
    monkeypatch.setattr(time, "sleep", waits.append)
    following.answers.insert(0, lambda request: request.reply(status=503, Retry_After=4))
    cli("refresh")
    assert waits == [4]


def test_a_held_edition_fails_each_refresh_but_other_vendors_go_on(cli, home, site):
    write_settings(home, sources=[{"folder": "inbox", "recipe": "acme.yaml"}], webhook=site.url)
    files = {vendor: home / "inbox" / vendor / "guides.csv" for vendor in ("acme", "beta")}
    for file in files.values():
        file.parent.mkdir(parents=True)
        file.write_text(FIRST)
        file.with_suffix(".crdownload").write_text(FIRST[:50])
    cli("refresh")

    files["acme"].write_text(acme.catalog(first=3))
    files["beta"].write_text(SECOND)
    assert "acme/guides.csv is held back: it loses 9" in cli("refresh", status=1).err
    assert (len(served(home)), served(home)["beta/AG25S"]) == (24, 34000)
    assert "held back" in cli("refresh", status=1).err
    assert [told["event"] for told in site.posted] == ["release", "held", "release"]

    cli("catalogs", "remove", "acme")
    assert "Nothing has changed" in cli("refresh").out
    assert len(served(home)) == 24


def test_a_file_that_is_still_growing_is_left_for_later(cli, home, monkeypatch):
    write_settings(home, sources=[source(file="guides.csv")], settle_seconds=60)
    (home / "guides.csv").write_text(FIRST[:200])
    monkeypatch.setattr(time, "sleep", lambda _: (home / "guides.csv").write_text(FIRST))
    cli("refresh")
    assert served(home) == {}
    monkeypatch.setattr(time, "sleep", lambda _: None)
    cli("refresh")
    assert len(served(home)) == 12


def test_a_rollback_lasts_until_the_source_changes_again(following, cli, home):
    following.answers = [edition(SECOND, '"2"')]
    cli("refresh")
    cli("releases", "rollback")
    cli("refresh")
    cli("build")
    assert served(home)["acme/AG25S"] == 33000
    listed = records(cli("releases", "--format", "jsonl").out)
    assert [release["current"] for release in listed] == [True, False]

    cli("releases", "rollback", "2")
    cli("releases", "prune", "--keep", "1")
    assert served(home)["acme/AG25S"] == 34000
    left = {name: len(list((home / name).iterdir())) for name in ("documents", "extractions")}
    assert left == {"documents": 1, "extractions": 1}
    assert "no earlier release" in cli("releases", "rollback", status=1).err


def test_a_failing_webhook_does_not_fail_the_run(following, cli):
    following.answers, following.hook_status = [edition(SECOND, '"2"')], 500
    assert "did not take the release message: status 500" in cli("refresh").err


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ("sorces: []", "line 1: unknown key 'sorces'; did you mean sources?"),
        ("sources:\n  - {url: 'http://127.0.0.1/a'}", "line 2: a file or an address needs its"),
        ("sources:\n  - {vendor: a, url: 'ftp://127.0.0.1/a'}", "must start with http://"),
        ("webhook: ${NOT_SET_ANYWHERE}", "NOT_SET_ANYWHERE is not set"),
        ("timezone: Mars", "not a time zone"),
        ("format: 2", "upgrade motionref"),
    ],
)
def test_a_mistake_in_the_settings_is_named(cli, home, settings, message):
    home.mkdir()
    (home / "settings.yaml").write_text(settings)
    assert message in cli("refresh", status=1).err


def test_the_manual_describes_every_setting():
    manual = (Path(__file__).parents[2] / "docs" / "operations.md").read_text("utf-8")
    groups = {"": Settings, "sources.": SourceEntry, "downloads.": Downloads, "cluster.": Cluster}
    keys = [prefix + name for prefix, group in groups.items() for name in group.model_fields]
    assert [key for key in keys if f"| `{key}` |" not in manual] == ["downloads", "cluster"]
