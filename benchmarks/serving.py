"""Lookups and equivalents beside Datasette on the same rows, one worker each, at two sizes.

Each figure is given for parts that have been asked for before, as at a sales desk, and for the
first time. Datasette gets every answer ready-made in one row. In its first seconds, a server of the
bundled parts readies their equivalents by itself. Those of the large release, and those asked for
in Chinese, are graded on request.
"""

import json
import os
import random
import socket
import sqlite3
import subprocess
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager, suppress
from itertools import product
from pathlib import Path
from urllib.parse import quote, urlencode

import httpx2

from benchmarks.copies import resized
from benchmarks.frame import MOTIONREF, Figure, built_home, report, timed
from benchmarks.load import Load, for_seconds, get, once_each, post
from motionref.api.ready_answers import preparing
from motionref.interchange.scope import EVERYTHING
from motionref.parts.families import FAMILIES
from motionref.parts.holdings import Holdings, Vendor
from motionref.questions.matching import equivalents
from motionref.warehouse.home import Home
from motionref.warehouse.publishing import write_release
from motionref.warehouse.rows import VendorContents

MANY_PARTS = 100_000
ASKED = 2000  # different parts, drawn from the whole release
ROUNDS, SECONDS = 5, 0.8
_PATIENCE_SECONDS = 900
_QUERY = """query($vendor: String!, $model: String!) { part(vendor: $vendor, model: $model) {
  vendor model family disputed ... on ProfileGuide { attributes { heightMm dynamicLoadN } } } }"""


def grown(holdings: Holdings) -> Iterator[VendorContents]:
    """Copies under new vendors. Each is of other sizes, or every part would have 40 twins."""
    for copy in range(-(-MANY_PARTS // len(holdings.parts))):
        for key, vendor in holdings.vendors.items():
            parts = [part for part in holdings.parts if part.vendor == key]
            if copy:
                vendor = Vendor(f"{key}{copy}", f"{vendor.name}{copy}")
                parts = [resized(part, vendor.key, copy) for part in parts]
            yield VendorContents(vendor, parts)


@contextmanager
def running(command: Sequence[object], home: Home, ready: str) -> Iterator[int]:
    with socket.create_server(("127.0.0.1", 0)) as listener:
        port = listener.getsockname()[1]
    arguments, quiet = [*map(str, command), "--port", str(port)], subprocess.DEVNULL
    env = os.environ | {"MOTIONREF_HOME": str(home.path)}
    with subprocess.Popen(arguments, env=env, stdout=quiet, stderr=quiet) as server:
        try:
            deadline = time.monotonic() + _PATIENCE_SECONDS
            while not _answers(port, ready):
                if server.poll() is not None or time.monotonic() > deadline:
                    sys.exit(f"{arguments} did not start.")
                time.sleep(0.2)
            yield port
        finally:
            server.terminate()


def _answers(port: int, path: str) -> bool:
    with suppress(httpx2.HTTPError):
        return httpx2.get(f"http://127.0.0.1:{port}{path}", trust_env=False).is_success
    return False


def store(file: Path, table: str, records: Iterator[dict]) -> None:
    """Lists and objects are JSON text, which Datasette passes on without parsing."""
    first = next(records)
    columns = ", ".join(first)
    with closing(sqlite3.connect(file)) as database, database:
        database.execute(f"CREATE TABLE {table} ({columns}, PRIMARY KEY (vendor, model))")
        insert = f"INSERT INTO {table} VALUES ({', '.join('?' * len(first))})"
        for batch in ([first], records):
            database.executemany(insert, ([*map(_cell, record.values())] for record in batch))


def _cell(held: object) -> object:
    return json.dumps(held, separators=(",", ":")) if isinstance(held, list | dict) else held


def _path(name: tuple[str, str]) -> str:
    return f"/v1/parts/{name[0]}/{quote(name[1])}"


def _rows(table: str, names: Sequence[tuple[str, str]]) -> list[bytes]:
    """By a query, which Datasette answers faster than its own page for a row."""
    sql = f"SELECT * FROM {table} WHERE vendor = :vendor AND model = :model"
    asked = ({"sql": sql, "vendor": v, "model": m, "_shape": "array"} for v, m in names)
    return [get(f"/peer.json?{urlencode(query)}") for query in asked]


def _operation(name: tuple[str, str]) -> dict:
    return {"query": _QUERY, "variables": {"vendor": name[0], "model": name[1]}}


def prepare(home: Home, peer: Path) -> tuple[int, list, list]:
    """Fill the peer, and draw the names to look up and to match."""
    holdings, draw = home.current().load().holdings, random.Random(1).sample
    graded = [part for part in holdings.parts if FAMILIES[part.family].mounting]
    looked_up, matched = draw(holdings.parts, ASKED), draw(graded, ASKED // 4)
    store(peer, "parts", (part.as_json() for part in holdings.parts))
    store(peer, "equivalents", (equivalents(holdings, part, EVERYTHING, "en") for part in matched))
    names = ([(part.vendor, part.model) for part in some] for some in (looked_up, matched))
    return len(holdings.parts), *names


@contextmanager
def contest(home: Home) -> Iterator[tuple[int, dict[str, Callable[[int], Load]]]]:
    """The number of parts, and what to run in each round."""
    peer = home.path / "peer.db"
    count, looked_up, matched = prepare(home, peer)
    lookups = [get(_path(name)) for name in looked_up]
    matches = [get(f"{_path(name)}/equivalents") for name in matched]
    in_chinese = [get(f"{_path(name)}/equivalents?language=zh") for name in matched]
    datasette = [sys.executable, "-m", "datasette", "serve", "--immutable", peer]
    with (
        running([*MOTIONREF, "serve"], home, "/readyz") as ours,
        running(datasette, home, "/-/versions.json") as theirs,
    ):
        url, asked = f"http://127.0.0.1:{ours}/graphql", _operation(looked_up[0])
        if errors := httpx2.post(url, json=asked, trust_env=False).json().get("errors"):
            sys.exit(f"GraphQL failed: {errors}")
        queries = [post("/graphql", json.dumps(_operation(name)).encode()) for name in looked_up]
        yield (
            count,
            {
                "Lookups, first time": _new_share(ours, lookups),
                "Lookups": _shares_so_far(ours, lookups),
                "Datasette's lookups": _shares_so_far(theirs, _rows("parts", looked_up)),
                "Equivalents, first time": _new_share(ours, matches),
                "Equivalents in Chinese, first time": _new_share(ours, in_chinese),
                "Equivalents": _shares_so_far(ours, matches),
                "Datasette's equivalents": _shares_so_far(theirs, _rows("equivalents", matched)),
                "GraphQL lookups": _shares_so_far(ours, queries),
            },
        )


def _new_share(port: int, requests: Sequence[bytes]) -> Callable[[int], Load]:
    size = len(requests) // ROUNDS
    return lambda turn: once_each(port, requests[turn * size : (turn + 1) * size])


def _shares_so_far(port: int, requests: Sequence[bytes]) -> Callable[[int], Load]:
    size = len(requests) // ROUNDS
    return lambda turn: for_seconds(port, requests[: (turn + 1) * size], SECONDS)


def measure(*homes: Home) -> list[tuple[int, dict[str, Load]]]:
    """All servers run at once and take turns, so that other load falls on all alike."""
    with ExitStack() as stack:
        contests = [stack.enter_context(contest(home)) for home in homes]
        results = [(count, dict.fromkeys(runs, Load([], 0))) for count, runs in contests]
        for turn, name in product(range(ROUNDS), contests[0][1]):
            for (_, runs), (_, loads) in zip(contests, results, strict=True):
                loads[name] += runs[name](turn)
    return results


def figures(count: int, loads: dict[str, Load], ahead: bool) -> Iterator[Figure]:
    size = f"{count:,} parts"
    for name, load in loads.items():
        yield Figure(f"{size}. {name}", load.rate, "a second")
        yield Figure(f"{size}. {name}: p99", load.p99_ms, "ms")
    targets = {
        "Lookups": 3,
        "Lookups, first time": None,
        "Equivalents": 2,
        "Equivalents, first time": 1 if ahead else None,
        "Equivalents in Chinese, first time": None,
    }
    for name, target in targets.items():
        peer = loads[f"Datasette's {'lookups' if 'Lookups' in name else 'equivalents'}"].rate
        yield Figure(f"{size}. {name}, over Datasette's", loads[name].rate / peer, at_least=target)


def main() -> None:
    with built_home() as path:
        small, large = Home(path), Home(path / "large")
        large.point_to(write_release(large, grown(small.current().load().holdings)).id)
        release = small.current().load()
        readying = timed(lambda: list(preparing(release)), rounds=1)
        few, many = measure(small, large)
    slower = [
        Figure(
            f"{name}: times slower with more parts",
            few[1][name].rate / many[1][name].rate,
            at_most=1.5,
        )
        for name in ("Lookups", "Lookups, first time")
    ]
    ready = Figure("Readying the bundled parts' equivalents, after a start", readying, "s")
    report("Serving", [ready, *figures(*few, ahead=True), *figures(*many, ahead=False), *slower])


if __name__ == "__main__":
    main()
