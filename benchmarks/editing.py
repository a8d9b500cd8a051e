"""A catalog is uploaded, read and published, with a kill in each step, while lookups go on."""

import socket
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from typing import Any
from urllib.parse import quote

import httpx2
import psutil

from benchmarks.frame import MOTIONREF, SHARED, Cost, Figure, built_home, in_turns, report, run
from benchmarks.load import Load, for_seconds, get
from benchmarks.switching import serving
from motionref.warehouse.home import Home

PDF = SHARED / "corpus" / "nb-seb-en.pdf"
_SPELL_SECONDS, _PATIENCE_SECONDS = 0.25, 300
_IDLE_PERCENT = 10
_UPLOAD_BYTES = 50_000_000


class Editor:
    """Whenever it waits, it looks parts up. A lookup that fails ends the run."""

    def __init__(self, home: Home, client: httpx2.Client, pid: int) -> None:
        self.home, self.client, self.server = home, client, psutil.Process(pid)
        parts = home.current().holdings.parts[::20]
        self._lookups = [get(f"/v1/parts/{p.vendor}/{quote(p.model, safe='')}") for p in parts]

    def until(self, is_done: Callable[[], object]) -> Load:
        load = Load([], 0)
        while not (load.latencies and is_done()):
            load += for_seconds(self.client.base_url.port, self._lookups, _SPELL_SECONDS)
            if load.seconds > _PATIENCE_SECONDS:
                raise SystemExit("The work did not end.")
        return load

    def for_a_while(self, seconds: float) -> Load:
        end = time.monotonic() + seconds
        return self.until(lambda: time.monotonic() > end)

    def settle(self) -> None:
        """A server readies its answers after it takes up a release, and is not quiet until then."""
        self.for_a_while(2)
        while self.server.cpu_percent(0.5) > _IDLE_PERCENT:
            pass

    def state(self, job: str) -> dict[str, Any]:
        return self.client.get(job).raise_for_status().json()

    def until_ended(self, job: str, state: str) -> Load:
        load = self.until(lambda: self.state(job)["state"] not in ("reading", "publishing"))
        if (ended := self.state(job))["state"] != state:
            raise SystemExit(f"The job should be in the state {state}: {ended}")
        return load

    def upload(self) -> str:
        sent = {"files": {"file": (PDF.name, PDF.read_bytes())}, "data": {"vendor": "acme"}}
        return self.client.post("/v1/catalogs", **sent).raise_for_status().json()["job"]

    @contextmanager
    def half_uploaded(self) -> Iterator[Load]:
        head = (
            "POST /v1/catalogs HTTP/1.1\r\nHost: localhost\r\n"
            f"Content-Length: {2 * _UPLOAD_BYTES}\r\n"
            "Content-Type: multipart/form-data; boundary=b\r\n\r\n--b\r\n"
            'Content-Disposition: form-data; name="file"; filename="large.pdf"\r\n\r\n'
        )
        with socket.create_connection(("127.0.0.1", self.client.base_url.port)) as line:
            line.sendall(head.encode())
            pieces = (line.sendall(bytes(_UPLOAD_BYTES // 20)) for _ in range(20))
            yield self.until(lambda: next(pieces, True))

    def kill(self, job: str) -> None:
        [work] = [p for p in self.server.children() if job.rpartition("/")[2] in p.cmdline()]
        for process in (work, *work.children(recursive=True)):
            with suppress(psutil.NoSuchProcess):
                process.kill()

    def choose(self, job: str) -> Cost:
        """A column's attribute is set or taken back, and the page comes with the result."""
        revision, start = self.state(job)["revision"], time.perf_counter()
        choice = {"section": 0, "column": "0.2", "attribute": "height_mm" if revision % 2 else ""}
        self.client.post(f"{job}/choices", json=choice | {"revision": revision}).raise_for_status()
        self.client.get(job.replace("/v1/", "/edit/")).raise_for_status()
        return Cost(time.perf_counter() - start, 0)


@contextmanager
def editing(home: Home) -> Iterator[Editor]:
    with serving(home, "--edit") as (url, pid), httpx2.Client(base_url=url, timeout=120) as client:
        for _ in range(10 * _PATIENCE_SECONDS):
            with suppress(httpx2.HTTPError):
                client.get("/readyz").raise_for_status()
                break
            time.sleep(0.1)
        yield Editor(home, client, pid)


def main() -> None:
    with built_home() as path:
        home = Home(path)
        first = home.current_id()
        with editing(home) as editor:
            editor.settle()
            quiet = editor.for_a_while(5)
            with editor.half_uploaded() as uploading:
                pass  # The client goes away.
            job = editor.upload()
            reading = editor.until(lambda: editor.state(job)["progress"]["pages"])
            editor.kill(job)
            reading += editor.until_ended(job, "failed")
            reading += editor.until_ended(job := editor.upload(), "review")
            editor.client.get(job.replace("/v1/", "/edit/")).raise_for_status()
            lookup = partial(run, *MOTIONREF, "lookup", "SBI25FL", home=path)
            looked_up, chosen = in_turns(lookup, partial(editor.choose, job), rounds=6)
            recipe = editor.client.get(f"{job}/recipe").text
            with editor.half_uploaded():
                editor.server.kill()
        with editing(home) as editor:
            editor.settle()
            publish = partial(editor.client.post, f"{job}/publish", json={})
            publish().raise_for_status()
            publishing = editor.until(lambda: any(home.assets_folder.glob("latest-acme.parts")))
            editor.kill(job)
            publishing += editor.until_ended(job, "review")
            lost = (home.current().id != first) + (
                editor.client.get(f"{job}/recipe").text != recipe
            )
            publish().raise_for_status()
            publishing += editor.until_ended(job, "published")
            editor.client.get("/v1/parts/acme/SEB15A").raise_for_status()
            editor.settle()
            quiet += editor.for_a_while(5)
    loads = {"upload": uploading, "reading": reading, "publishing": publishing}
    figures = [
        Figure("Lookups, none of which failed", sum(len(one.latencies) for one in loads.values())),
        Figure("Releases or choices lost to four kills", lost, at_most=0),
        Figure("p99 of a quiet server", quiet.p99_ms, "ms"),
        *(
            Figure(f"p99 during {step}, against that", load.p99_ms / quiet.p99_ms, "x", at_most=3)
            for step, load in loads.items()
        ),
        Figure("A change of mapping", chosen.seconds, "s"),
        Figure("The same, against `lookup`", chosen.seconds / looked_up.seconds, "x", at_most=2),
    ]
    report("Editing under load", figures)


if __name__ == "__main__":
    main()
