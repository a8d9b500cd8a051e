"""Twenty releases published under steady load. No request may fail, or mix two releases."""

import socket
import subprocess
import threading
import time
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import replace
from os import environ

import httpx2
import psutil

from benchmarks.frame import MOTIONREF, Figure, built_home, report
from motionref.parts.holdings import Holdings
from motionref.parts.values import Status, Value
from motionref.warehouse.home import Home
from motionref.warehouse.publishing import write_release
from motionref.warehouse.rows import VendorContents

RELEASES, CLIENTS, SWITCHES = 20, 4, 100
_PATIENCE_SECONDS = 120


def publish(home: Home, holdings: Holdings, mark: int) -> None:
    """Every part carries the mark as its mass, so an answer shows which releases it drew on."""
    marked = [p.with_values({"mass_kg": Value(mark, Status.PRINTED)}) for p in holdings.parts]
    contents = (
        VendorContents(vendor, [replace(p, extra={}) for p in marked if p.vendor == key])
        for key, vendor in holdings.vendors.items()
    )
    home.point_to(write_release(home, contents).id)


def marks(client: httpx2.Client) -> set[int]:
    answer = client.get("/v1/parts", params={"limit": 20}).raise_for_status().json()
    return {part["attributes"]["mass_kg"] for part in answer["items"]}


def await_mark(url: str, mark: int) -> None:
    deadline = time.monotonic() + _PATIENCE_SECONDS
    with httpx2.Client(base_url=url) as client:
        while time.monotonic() < deadline:
            with suppress(httpx2.HTTPError):
                if marks(client) == {mark}:
                    return
            time.sleep(0.1)
    raise SystemExit(f"The server did not take up release {mark}.")


def ask_until(url: str, done: threading.Event) -> Counter[str]:
    tally = Counter[str]()
    with httpx2.Client(base_url=url, timeout=30) as client:
        while not done.wait(0.02):
            try:
                tally["whole" if len(marks(client)) == 1 else "mixed"] += 1
            except httpx2.HTTPError:
                tally["failed"] += 1
    return tally


@contextmanager
def serving(home: Home, *options: str) -> Iterator[tuple[str, int]]:
    with socket.create_server(("127.0.0.1", 0)) as listener:
        port = listener.getsockname()[1]
    command, quiet = [*MOTIONREF, "serve", "--port", str(port), *options], subprocess.DEVNULL
    env = environ | {"MOTIONREF_HOME": str(home.path)}
    with subprocess.Popen(command, env=env, stdout=quiet, stderr=quiet) as server:
        try:
            yield f"http://127.0.0.1:{port}", server.pid
        finally:
            server.terminate()


def memory_growth(home: Home, url: str, pid: int) -> float:
    last_two, held = home.release_ids()[-2:], []
    for switch in range(SWITCHES):
        home.point_to(last_two[switch % 2])
        await_mark(url, RELEASES + switch % 2)
        held.append(psutil.Process(pid).memory_info().rss)
    return held[-1] / held[1]


def main() -> None:
    with built_home() as path:
        home, done = Home(path), threading.Event()
        holdings = home.current().load().holdings
        publish(home, holdings, 1)
        with serving(home) as (url, _), ThreadPoolExecutor(CLIENTS) as pool:
            await_mark(url, 1)
            clients = [pool.submit(ask_until, url, done) for _ in range(CLIENTS)]
            try:
                for mark in range(2, RELEASES + 2):
                    publish(home, holdings, mark)
                    await_mark(url, mark)
            finally:
                done.set()
            tally = sum((client.result() for client in clients), Counter[str]())
        with serving(home) as (url, pid):
            growth = memory_growth(home, url, pid)
    figures = [
        Figure("Requests", tally.total(), at_least=RELEASES),
        Figure("Failed", tally["failed"], at_most=0),
        Figure("Answers that mix two releases", tally["mixed"], at_most=0),
        Figure(f"Memory after {SWITCHES} switches, against two", growth, at_most=1.5),
    ]
    report(f"{RELEASES} releases under load", figures)


if __name__ == "__main__":
    main()
