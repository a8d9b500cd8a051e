"""A cold build, one lookup and an empty refresh, each against what it cannot do without."""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.frame import MOTIONREF, Cost, Figure, built_home, in_turns, report, run


def cold_build() -> Cost:
    with TemporaryDirectory() as home:
        return run(*MOTIONREF, "build", home=Path(home))


def main() -> None:
    with built_home() as home:
        frameworks, build, refresh = in_turns(
            lambda: run(sys.executable, "-c", "import dagster, great_expectations, duckdb, pandas"),
            cold_build,
            lambda: run(*MOTIONREF, "refresh", home=home),
        )
        duckdb, lookup = in_turns(
            lambda: run(sys.executable, "-c", "import duckdb"),
            lambda: run(*MOTIONREF, "lookup", "SBI25FL", home=home),
            rounds=9,
        )
    figures = [
        Figure("Cold build", build.seconds, "s"),
        Figure("Over importing its frameworks", build.seconds / frameworks.seconds, "×", at_most=3),
        Figure("Peak memory of the build", build.megabytes, "MB", at_most=1000),
        Figure("Refresh with nothing new, over a build", refresh.seconds / build.seconds, "×", 0.1),
        Figure("Lookup", lookup.seconds, "s"),
        Figure("Over importing DuckDB", lookup.seconds / duckdb.seconds, "×", at_most=4),
    ]
    report("Build, refresh and lookup", figures)


if __name__ == "__main__":
    main()
