"""Real Postgres, Redis and two workers on loopback. Run with `make test-cluster`."""

import os
import shutil
import socket
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

import httpx2
import pytest
from reportlab.platypus import PageBreak, SimpleDocTemplate, Table

from motionref.warehouse.home import Home
from tests.pipeline import acme
from tests.pipeline.acme import served, source, write_settings

pytestmark = pytest.mark.cluster

MOTIONREF = [sys.executable, "-m", "motionref"]


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def wait_for(condition, what, seconds=240):
    deadline = time.monotonic() + seconds
    while not (met := condition()):
        assert time.monotonic() < deadline, f"Waited {seconds} s for {what}."
        time.sleep(0.05)
    return met


@contextmanager
def running(command, log, **options):
    with log.open("w") as output:
        process = subprocess.Popen([*map(str, command)], stdout=output, stderr=output, **options)
    process.said = lambda: log.read_text("utf-8", errors="replace")
    try:
        yield process
    finally:
        process.terminate()  # not SIGINT, which a job started in the background ignores
        try:
            process.wait(40)
        except subprocess.TimeoutExpired:
            process.kill()
        print(f"--- {log.name}\n{process.said()[-4000:]}")


@pytest.fixture(scope="module")
def servers():
    debian = os.pathsep.join(map(str, Path("/usr/lib/postgresql").glob("*/bin")))
    initdb = shutil.which("initdb") or shutil.which("initdb", path=debian)
    assert initdb, "Install Postgres: apt install postgresql"
    assert shutil.which("redis-server"), "Install Redis: apt install redis-server"
    with TemporaryDirectory() as name, ExitStack() as stack:
        folder, database, broker = Path(name), free_port(), free_port()
        # Postgres refuses to run as root.
        as_user = {"cwd": folder, "user": "nobody" if os.geteuid() == 0 else None}
        if as_user["user"]:
            shutil.chown(folder, "nobody")
        options = ["-D", "data", "-U", "test", "-A", "trust", "-E", "UTF8", "--locale=C", "-N"]
        subprocess.run([initdb, *options], check=True, capture_output=True, **as_user)
        postgres = [Path(initdb).with_name("postgres"), "-D", "data", "-F", "-k", folder]
        commands = {
            "postgres": [*postgres, "-h", "127.0.0.1", "-p", database],
            "redis": ["redis-server", "--bind", "127.0.0.1", "--port", broker, "--save", ""],
        }
        for server, command in commands.items():
            started = stack.enter_context(running(command, folder / f"{server}.log", **as_user))
            wait_for(lambda s=started: "ready to accept" in s.said().lower(), server)
        yield {
            "postgres": f"postgresql://test@127.0.0.1:{database}/postgres",
            "redis": f"redis://127.0.0.1:{broker}/0",
        }


@contextmanager
def two_workers(folder):
    with ExitStack() as stack:
        workers = []
        for log in (folder / "worker-1.log", folder / "worker-2.log"):
            workers.append(stack.enter_context(running([*MOTIONREF, "worker"], log)))
        for worker in workers:
            wait_for(lambda w=worker: " ready." in w.said() or w.poll() is not None, "a worker")
            assert worker.poll() is None
        yield workers


def contents(home):
    return Home(home).current().manifest.contents_sha256


def typeset(path):
    """Six pages of guides, a series on each."""
    grid = [("GRID", (0, 0), (-1, -1), 0.5, "black")]
    tables = [Table([acme.HEADER, *acme.rows(f"{letter}G")], style=grid) for letter in "ABCDEF"]
    SimpleDocTemplate(str(path)).build([x for table in tables for x in (table, PageBreak())])


def test_the_cluster_builds_the_same_release(servers, built_home, home, tmp_path, motionref):
    write_settings(home, bundled=True, cluster=servers)
    with two_workers(tmp_path) as workers:
        build = motionref("build", home=home)
        assert build.returncode == 0, build.stderr
        assert all("succeeded" in worker.said() for worker in workers)
    assert contents(home) == contents(built_home)


def test_a_pdf_is_spread_by_pages_and_outlives_a_killed_worker(servers, home, tmp_path, motionref):
    typeset(tmp_path / "guides.pdf")
    sources = [source(file=tmp_path / "guides.pdf")]
    write_settings(tmp_path / "alone", sources=sources)
    assert motionref("refresh", home=tmp_path / "alone").returncode == 0
    write_settings(
        home, sources=sources, cluster=servers | {"pages_per_step": 2, "lost_after_seconds": 20}
    )

    with (
        two_workers(tmp_path) as (victim, survivor),
        running([*MOTIONREF, "refresh"], tmp_path / "refresh.log") as refresh,
    ):
        wait_for(lambda: "extracting pages" in victim.said() or refresh.poll(), "its pages")
        victim.kill()
        assert refresh.wait(240) == 0
        for pages in ("1-2", "3-4", "5-6"):
            assert f"extracting pages {pages}" in survivor.said()
    assert len(served(home)) == 72
    assert contents(home) == contents(tmp_path / "alone")


def test_the_daemon_publishes_a_dropped_file_and_shows_its_lineage(home, tmp_path):
    write_settings(home, sources=[source(folder="inbox")])
    (home / "inbox").mkdir()
    port = free_port()
    with running([*MOTIONREF, "daemon", "--port", port], tmp_path / "daemon.log"):
        first = wait_for(Home(home).current_id, "the first run")
        (home / "inbox" / "guides.csv").write_text(acme.catalog())
        wait_for(lambda: Home(home).current_id() != first, "the sensor's run")
        query = "{assetNodes {assetKey {path} assetMaterializations(limit: 1) {runId}}}"
        answer = httpx2.post(f"http://127.0.0.1:{port}/graphql", json={"query": query}, timeout=60)
    assert len(served(home)) == 12
    nodes = answer.json()["data"]["assetNodes"]
    shown = [node["assetKey"]["path"] for node in nodes if node["assetMaterializations"]]
    assert ["acme", "validation"] in shown
