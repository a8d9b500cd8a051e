"""python -m benchmarks.scale [TIMES]: a build of ten times the catalogs, and loading its release.

Each bundled catalog is added again under other vendor keys, its tables already extracted. What
is given for each catalog is for all of a vendor's together.
"""

import sys
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.build import add_three_rows, import_frameworks
from benchmarks.frame import MOTIONREF, Figure, in_turns, report, run
from motionref.pipeline.steps.extractions import extraction_name, store_tables
from motionref.sources import bundle
from motionref.warehouse.home import Home
from motionref.warehouse.library import Edition, Library

# What a server does with a release before it answers.
_LOAD = """
from motionref.api.serving import warm
from motionref.warehouse.home import Home
warm(Home().current().load_figures())
"""


def add_copies(home: Home, copies: int) -> None:
    editions = []
    for catalog in bundle.all_catalogs():
        key, tables = catalog.partition("/")[0], bundle.bundled_extraction(catalog)
        name, sha256, flat = tables.document.name, tables.document.sha256, catalog.replace("/", "-")
        edition = Edition(
            key, name, sha256, extraction_name(flat), flat, bundle.recipe_text(catalog)
        )
        store_tables(home, edition, tables)
        editions += [replace(edition, vendor=f"{key}{copy}") for copy in range(copies)]
    Library(tuple(editions)).write(home)


def main() -> None:
    times = int(sys.argv[1]) if sys.argv[1:] else 10
    with TemporaryDirectory() as first, TemporaryDirectory() as second:
        small, large = Path(first), Path(second)
        add_copies(Home(large), times - 1)
        one, many = (run(*MOTIONREF, "build", home=home) for home in (small, large))
        few, all_ = (run(sys.executable, "-c", _LOAD, home=home) for home in (small, large))
        release = Home(large).current()
        counts, megabytes = release.manifest.parts, release.path.stat().st_size / 1e6
        frameworks, adding = in_turns(import_frameworks, lambda: add_three_rows(large))
    more, parts = len(counts) * (times - 1) / times, sum(counts.values())
    figures = [
        Figure("Vendors", len(counts)),
        Figure("Parts", parts),
        Figure("Build time, over the bundled", many.seconds / one.seconds, "×", at_most=times),
        Figure("Peak memory, over the bundled", many.megabytes / one.megabytes, "×", at_most=1.5),
        Figure("Build time for each further catalog", (many.seconds - one.seconds) / more, "s"),
        Figure(
            "Adding three rows, over importing the frameworks",
            adding.seconds / frameworks.seconds,
            "×",
            2,
        ),
        Figure("Release file for each catalog", megabytes / len(counts), "MB"),
        Figure(
            "A server's start, for each further catalog", (all_.seconds - few.seconds) / more, "s"
        ),
        Figure(
            "A server's memory, for each further one",
            (all_.megabytes - few.megabytes) / more,
            "MB",
            2,
        ),
    ]
    report(f"{times} times the catalogs", figures)


if __name__ == "__main__":
    main()
