"""What every benchmark needs: timed commands, a built home, and a report against targets."""

import os
import platform
import subprocess
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory, TemporaryFile
from typing import NoReturn

SHARED = Path(__file__).resolve().parents[2] / "shared"
MOTIONREF = (sys.executable, "-m", "motionref")


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float  # the peak resident memory of the largest process
    processor: float = 0  # seconds, of all its processes


@dataclass(frozen=True)
class Figure:
    name: str
    value: float
    unit: str = ""
    at_most: float | None = None
    at_least: float | None = None

    @property
    def met(self) -> bool:
        over = self.at_most is not None and self.value > self.at_most
        return not over and not (self.at_least is not None and self.value < self.at_least)


def run(*command: object, home: Path | None = None) -> Cost:
    """The cost of one command, which must succeed."""
    env = os.environ | ({"MOTIONREF_HOME": str(home)} if home else {})
    env.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed package has its bytecode
    with TemporaryFile() as errors:
        start = time.perf_counter()
        process = subprocess.Popen(
            [*map(str, command)], stdout=subprocess.DEVNULL, stderr=errors, env=env
        )
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            errors.seek(0)
            sys.exit(f"{command} failed:\n{errors.read().decode(errors='replace')}")
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return Cost(seconds, megabytes, usage.ru_utime + usage.ru_stime)


def in_turns(*jobs: Callable[[], Cost], rounds: int = 3) -> list[Cost]:
    """The median cost of each job. They take turns, so that other load falls on all alike."""
    costs = zip(*([job() for job in jobs] for _ in range(rounds)), strict=True)
    return [
        Cost(
            median(c.seconds for c in of),
            max(c.megabytes for c in of),
            median(c.processor for c in of),
        )
        for of in costs
    ]


def timed(job: Callable[[], object], rounds: int = 3) -> float:
    """The median time of a call in this process, in seconds."""

    def once() -> float:
        start = time.perf_counter()
        job()
        return time.perf_counter() - start

    return median(once() for _ in range(rounds))


@contextmanager
def built_home() -> Iterator[Path]:
    """A temporary home with one release of the bundled catalogs."""
    with TemporaryDirectory() as folder:
        run(*MOTIONREF, "build", home=Path(folder))
        yield Path(folder)


def machine() -> str:
    return f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}"


def report(title: str, figures: Sequence[Figure]) -> NoReturn:
    """Print a Markdown table, and exit 1 if a target is missed."""
    print(f"\n## {title}\n\n| Measure | Result | Target |\n| --- | --- | --- |")
    for f in figures:
        bounds = (("at most", f.at_most), ("at least", f.at_least))
        target = ", ".join(f"{words} {bound:g}" for words, bound in bounds if bound is not None)
        shown = f"{f.value:,.0f}" if abs(f.value) >= 100 else f"{f.value:.3g}"
        result = f"{shown} {f.unit}".strip()
        print(f"| {f.name} | {result} | {target}{'' if f.met else ': MISSED'} |")
    sys.exit(not all(figure.met for figure in figures))
