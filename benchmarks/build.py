"""A cold build, one lookup and an empty refresh, each against what it cannot do without."""

import sys
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.frame import MOTIONREF, Cost, Figure, built_home, in_turns, report, run


def cold_build() -> Cost:
    with TemporaryDirectory() as home:
        return run(*MOTIONREF, "build", home=Path(home))


THREE_ROWS = """Model,H,N,W,B,J,L,M,WR,d,P,C (kN),C0 (kN)
AG15S,28,9.5,34,26,26,61,M4,15,4.5,60,14,23
AG20S,30,12,44,32,36,77,M5,20,6,60,24,38
AG25S,40,12.5,48,35,35,84,M6,23,7,60,33,53
"""
_ADDED = count()


def import_frameworks() -> Cost:
    return run(sys.executable, "-c", "import dagster, great_expectations, duckdb, pandas")


def add_three_rows(home: Path) -> Cost:
    """For another vendor each time."""
    (home / "three.csv").write_text(THREE_ROWS)
    return run(*MOTIONREF, "ingest", home / "three.csv", "--vendor", f"v{next(_ADDED)}", home=home)


def main() -> None:
    with built_home() as home:
        frameworks, build, adding, refresh = in_turns(
            import_frameworks,
            cold_build,
            lambda: add_three_rows(home),
            lambda: run(*MOTIONREF, "refresh", home=home),
        )
        duckdb, lookup, with_option = in_turns(
            lambda: run(sys.executable, "-c", "import duckdb"),
            lambda: run(*MOTIONREF, "lookup", "SBI25FL", home=home),
            lambda: run(*MOTIONREF, "lookup", "SBI25FL", "--vendor", "sbc", home=home),
            rounds=9,
        )
    figures = [
        Figure("Cold build", build.seconds, "s"),
        Figure("Over importing its frameworks", build.seconds / frameworks.seconds, "×", 2.5),
        Figure("  in processor time", build.processor / frameworks.processor, "×"),
        Figure(
            "Adding three rows, over that import", adding.seconds / frameworks.seconds, "×", 1.5
        ),
        Figure("Peak memory of the build", build.megabytes, "MB", at_most=1000),
        Figure("Refresh with nothing new, over a build", refresh.seconds / build.seconds, "×", 0.1),
        Figure("Lookup", lookup.seconds, "s"),
        Figure("Over importing DuckDB", lookup.seconds / duckdb.seconds, "×", at_most=2.3),
        Figure("The same with an option to parse", with_option.seconds / duckdb.seconds, "×"),
    ]
    report("Build, refresh and lookup", figures)


if __name__ == "__main__":
    main()
