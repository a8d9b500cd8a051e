"""An export of ten times the parts, and lookups while one runs: python -m benchmarks.exports"""

import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.copies import resized
from benchmarks.frame import MOTIONREF, Figure, built_home, report, run
from motionref.warehouse.home import Home
from motionref.warehouse.publishing import write_release
from motionref.warehouse.rows import VendorContents

COPIES = 10
FORMATS = ("jsonl", "csv", "parquet", "xlsx", "xml")


def multiply(source: Path, target: Path) -> None:
    """The vendors as they are, and again in other sizes: twins would make pairs by the square."""
    held, home = Home(source).current().load().holdings, Home(target)
    options = {id(one): one for part in held.parts for one in held.options(part)}.values()
    contents = (
        VendorContents(
            replace(vendor, key=key, aliases=(), name=key),
            [resized(part, key, copy) for part in held.parts if part.vendor == vendor.key],
            [replace(one, vendor=key) for one in options if one.vendor == vendor.key],
        )
        for vendor in held.vendors.values()
        for copy, key in enumerate([vendor.key, *(f"{vendor.key}-{n}" for n in range(1, COPIES))])
    )
    home.point_to(write_release(home, contents).id)


def failed_lookups(home: Path) -> int:
    from fastapi.testclient import TestClient

    from motionref.api.app import create_app

    with TestClient(create_app(Home(home)), base_url="http://localhost") as api:
        export = ThreadPoolExecutor().submit(api.get, "/v1/export?format=csv")
        failed = length = 0
        while not export.done():
            length += 1
            failed += api.get(f"/v1/resolve?q=TBI TRH25FN-2-{length + 100}&to=tbi").is_error
        export.result().raise_for_status()
    return failed


def figures(small: Path, large: Path) -> list[Figure]:
    found = []
    for ending in FORMATS:
        command = (*MOTIONREF, "export", "-o", large / f"parts.{ending}")
        one, ten = (run(*command, home=home) for home in (small, large))
        found += [
            Figure(f"{ending}: time", ten.seconds / one.seconds, "×", at_most=12),
            Figure(f"{ending}: memory", ten.megabytes / one.megabytes, "×", at_most=2),
        ]
    return [*found, Figure("Lookups that fail meanwhile", failed_lookups(large), at_most=0)]


if __name__ == "__main__":
    # A child starts with its parent's peak of memory, so the copies are made by another.
    if sys.argv[1:]:
        multiply(Path(sys.argv[1]), Path(sys.argv[2]))
        sys.exit()
    with built_home() as bundled, TemporaryDirectory() as folder:
        run(sys.executable, "-m", "benchmarks.exports", bundled, folder)
        report("Exports of ten times the parts", figures(bundled, Path(folder)))
