"""Faults of the network, of the home's files and of size."""

import gzip
import hmac
import io
import shutil
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path
from types import SimpleNamespace

import openpyxl
import pytest

from motionref.cli import main
from motionref.parts.desk import Cross
from motionref.parts.errors import InputError, LimitError
from motionref.pipeline.intake.downloads import download
from motionref.pipeline.settings import Downloads, Settings
from motionref.pipeline.steps.webhook import notify
from motionref.questions import quotes
from motionref.sheets.reading import read_sheets
from motionref.sheets.writing import OutputSheet, write_xlsx
from motionref.sources.recipes import patience
from motionref.warehouse.edit_log import log_edit
from motionref.warehouse.errors import HomeError
from motionref.warehouse.files import write_whole
from motionref.warehouse.home import Home
from motionref.warehouse.jobs import Jobs
from motionref.warehouse.library import Library
from motionref.warehouse.publishing import write_release
from motionref.warehouse.source_states import SourceState
from tests.pipeline import acme
from tests.pipeline.acme import source, write_settings

TEXT = acme.catalog()
QUICK = Downloads(attempts=1, backoff_seconds=0)


@pytest.fixture
def fetch(site, tmp_path):
    def run(*answers, path="/latest.csv", last=None):
        site.answers = list(answers)
        return download(site.url + path, "", last or SourceState(), tmp_path, QUICK)

    return run


def moved(to):
    return lambda request: request.reply(status=302, Location=to)


def test_validators_go_only_to_the_file_that_gave_them(fetch, site):
    def file(request):
        held = request.headers["If-Modified-Since"]
        request.reply(status=304) if held else request.reply(TEXT, Last_Modified="December")

    got = fetch(moved("/2026.csv"), file)
    last = SourceState(sha256="a", last_modified=got.last_modified, final_url=got.final_url)
    assert fetch(moved("/2026.csv"), file, last=last) is None
    assert fetch(moved("/2027.csv"), file, last=last).path.name == "2027.csv"


def test_a_body_that_does_not_show_its_end(fetch):
    def bare(body, **more):
        return lambda request: request.reply(body, Content_Length=None, ETag='"1"', **more)

    packed = gzip.compress(TEXT.encode())
    for answers in ([bare(TEXT[:-4]), bare(TEXT)], [bare(packed[:-9], Content_Encoding="gzip")]):
        with pytest.raises(InputError, match="cut short"):
            fetch(*answers)
    assert fetch(bare(TEXT)).etag == ""
    assert fetch(bare(packed, Content_Encoding="gzip")).path.read_text() == TEXT


@pytest.mark.parametrize(
    ("path", "disposition", "name"),
    [
        ("/download.php?id=3", 'attachment; filename="../acme-2027.csv"', "acme-2027.csv"),
        ("/d", "attachment; filename=a.csv; filename*=UTF-8''%E6%A0%B7%E6%9C%AC.csv", "样本.csv"),
        ("/%D1%F9%B1%BE.csv", None, "样本.csv"),
    ],
)
def test_a_downloads_name(fetch, path, disposition, name):
    got = fetch(lambda request: request.reply(TEXT, Content_Disposition=disposition), path=path)
    assert got.path.name == name


def test_smaller_faults_of_http(fetch, monkeypatch, tmp_path):
    raw = "/样本.csv".encode("gbk").decode("latin-1")
    assert fetch(moved(raw), lambda r: r.reply(r.path)).path.read_text() == "/%D1%F9%B1%BE.csv"
    with pytest.raises(InputError, match="a web page"):
        fetch(lambda request: request.reply("<script>go()</script>", Content_Type="text/html"))
    with pytest.raises(InputError, match="asks for"):
        fetch(lambda r: r.reply(status=503, Retry_After=time.asctime(time.gmtime(2**32))))
    for name, held, cause in [
        ("ALL_PROXY", "socks://127.0.0.1:1", "proxy"),
        ("SSL_CERT_FILE", str(tmp_path / "none"), "certificates"),
    ]:
        with monkeypatch.context() as patch:
            patch.setenv(name, held)
            with pytest.raises(InputError, match=cause):
                fetch(None)


def test_the_webhook_is_signed_and_names_what_changed(site, home, cli, caplog):
    write_settings(home, sources=[source(file="a.csv")], webhook=site.url, webhook_secret="hush")
    for text in (TEXT, acme.catalog(ratings={"AG25S": 34})):
        before = Home(home).current_id()
        (home / "a.csv").write_text(text)
        cli("refresh")
    assert (site.posted[-1]["previous"], site.posted[-1]["vendors"]) == (before, ["acme"])
    assert site.signature == "sha256=" + hmac.new(b"hush", site.body, "sha256").hexdigest()
    for site.hook_status, attempts in [(429, 3), (308, 1)]:
        site.posted.clear()
        notify(Settings.read(Home(home)), "failure", "Test.")
        assert len(site.posted) == attempts


def test_a_rollback_passes_over_a_release_that_was_never_served(ingest, cli, home, caplog):
    ingest(TEXT)
    first = Home(home).current_id()
    write_release(Home(home), [])
    ingest(acme.catalog(ratings={"AG25S": 34}))
    cli("releases", "rollback")
    assert Home(home).current_id() == first
    (home / "releases" / "current").write_text("")
    assert Home(home).current().id == first
    assert "current is missing or damaged" in caplog.text


CORRECTION = """format: 1
corrections:
- {models: [AG25S], attribute: dynamic_load_n, printed: '33', value: 34000, evidence: Errata.}
"""
CROSSES = (Cross("", "QQQ-77", "acme", "AG25S"),)


@pytest.fixture
def lived_in(cli, ingest, home, tmp_path):
    """A home with a file of every kind."""
    write_settings(home, sources=[source(file="../a.csv")])
    (home / "corrections").mkdir()
    (home / "corrections" / "acme.yaml").write_text(CORRECTION)
    (tmp_path / "a.csv").write_text(TEXT)
    cli("refresh")
    ingest(acme.catalog(first=3), status=1)
    (tmp_path / "stock.csv").write_text("part,sku\nAG25S,A-1\n")
    cli("stock", "load", tmp_path / "stock.csv")
    Home(home).desk.keep(CROSSES)
    jobs = Jobs(Home(home))
    jobs.save(jobs.new("review", edition=Library.read(Home(home)).held[0]))
    log_edit(Home(home), "me", "list", "stock")
    return shutil.copytree(home, tmp_path / "whole")


@pytest.mark.parametrize("is_cache", [False, pytest.param(True, marks=pytest.mark.slow)])
def test_no_damaged_file_loses_a_catalog_a_correction_or_a_list(
    lived_in, home, monkeypatch, capsys, is_cache
):
    """A refresh with nothing new reads no asset or stored document, so those get a build."""
    library, values = Library.read(Home(home)), Home(home).current().holdings.parts[0].values.keys()
    monkeypatch.setattr(sys, "argv", ["motionref", "build" if is_cache else "refresh"])
    files = [p.relative_to(lived_in) for p in lived_in.rglob("*") if p.is_file()]
    for file in files:
        if is_cache != (file.parts[0] in ("assets", "extractions", "documents")):
            continue
        data = (lived_in / file).read_bytes()
        rebuilt = file.name.startswith("0001")  # which takes seconds
        for left in (None, b"", data[: len(data) // 2])[2 * rebuilt :]:
            shutil.rmtree(home)
            shutil.copytree(lived_in, home)
            (home / file).unlink() if left is None else (home / file).write_bytes(left)
            with suppress(SystemExit):
                main()
            told, now = capsys.readouterr().err, Home(home)
            assert Library.read(now) == library, (file, left)
            assert [p.values.keys() for p in now.current().holdings.parts] == [values] * 12
            assert len(quotes.kept(now).rows) == 1, (file, left)
            assert now.desk.read().crosses == CROSSES, (file, left)
            copies = (path for path in home.rglob("acme*") if path.is_file())
            assert CORRECTION in [path.read_text() for path in copies], (file, left)
            if file.name.endswith(".yaml") and not file.parts[1:]:
                assert f"Restore it from {home / 'copies' / file}" in " ".join(told.split())
                assert (home / "copies" / file).read_bytes() == data


def test_a_file_is_replaced_once_windows_lets_go_of_it(tmp_path, monkeypatch):
    refusals, replace = [PermissionError(13, "Access is denied")] * 3, Path.replace

    def as_windows(path, target):
        if refusals:
            raise refusals.pop()
        return replace(path, target)

    monkeypatch.setattr(Path, "replace", as_windows)
    monkeypatch.setattr(time, "sleep", lambda _: None)
    write_whole(tmp_path / "current", b"new")
    assert (tmp_path / "current").read_bytes() == b"new"
    refusals += [PermissionError(13, "Access is denied")] * 99
    with pytest.raises(HomeError, match="Access is denied"):
        write_whole(tmp_path / "current", b"newer")
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"new"]


@pytest.mark.parametrize("is_refused", [False, True])
def test_macos_is_told_to_empty_the_drives_cache_first(tmp_path, monkeypatch, is_refused):
    path, asked = tmp_path / "catalogs.json", []

    def control(_, command):
        asked.append((command, path.exists()))
        if is_refused:
            raise OSError(45, "Operation not supported")

    monkeypatch.setattr(sys, "platform", "darwin")
    monkeypatch.setitem(sys.modules, "fcntl", SimpleNamespace(fcntl=control, F_FULLFSYNC=51))
    write_whole(path, b"{}")
    assert (asked, path.read_bytes()) == ([(51, False)], b"{}")


def test_a_workers_log_has_no_token(site):
    pytest.importorskip("celery")
    script = f"""
import logging, celery
from motionref.pipeline.settings import Settings
from motionref.pipeline.steps.webhook import notify
celery.Celery().log.setup(logging.INFO)
logging.getLogger("any.library").info("Heard.")
notify(Settings(webhook="{site.url}/hook?token=HOOKSECRET"), "failure", "Test.")
"""
    log = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert len(site.posted) == 1
    assert "Heard." in log.stderr
    assert "HOOKSECRET" not in log.stderr


def test_a_slow_pattern_is_named(ingest, monkeypatch):
    monkeypatch.setattr(patience, "SECONDS", 0.1)
    recipe = acme.RECIPE.replace("(?P<length>[SL])", "([A-Za-z]+-?)*")
    text = TEXT.replace("AG15S", "AG15" + "block" * 10 + "(")
    told = ingest(text, recipe=recipe, status=1).err
    assert "([A-Za-z]+-?)* takes over" in told
    assert "AG15block" in told


def test_a_sheet_costs_by_its_filled_cells():
    [sheet] = read_sheets(b"part,qty" + b"," * 16_000 + b"\n" + b"LM8UU,1\n" * 40_000, "a.csv")
    assert max(map(len, sheet.cells)) == 2
    workbook, file = openpyxl.Workbook(), io.BytesIO()
    workbook.active["A1"], workbook.active["AX199000"] = "LM8UU", "x"
    workbook.save(file)
    for data in (file.getvalue(), b"a" + b"," * 16_000 + b"x\n" + b"LM8UU,1\n" * 40_000):
        with pytest.raises(LimitError, match="stray cells"):
            read_sheets(data, "a.csv")
    with pytest.raises(LimitError, match="CSV"):
        write_xlsx([OutputSheet("wide", [["x"] * 16_385])])
