"""`motionref build`, and the release that every answering command starts from."""

import gc
import logging
import sys
from typing import TYPE_CHECKING, Annotated

import typer

from motionref.cli.output import Format, FormatOption, print_records, printable
from motionref.warehouse.errors import NoReleaseError
from motionref.warehouse.home import Home
from motionref.warehouse.manifest import Manifest
from motionref.warehouse.release import Release

if TYPE_CHECKING:
    from motionref.pipeline.steps.plan import Request
    from motionref.pipeline.steps.releasing import Built

NoBundledOption = Annotated[
    bool, typer.Option("--no-bundled", help="Leave out the bundled catalogs.")
]


class _Progress(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        tell(record.getMessage())


_PROGRESS = _Progress()


def tell(message: str) -> None:
    """Progress and advice go to stderr, so that stdout holds only the answer."""
    print(printable(message), file=sys.stderr, flush=True)


def show_progress() -> None:
    logger = logging.getLogger("motionref.pipeline")
    logger.addHandler(_PROGRESS)
    logger.setLevel(logging.INFO)
    logger.propagate = False


def run_pipeline(home: Home, request: Request) -> Built:
    gc.set_threshold(100_000, 20)  # A build makes little garbage, and much to look through for it.
    gc.enable()
    show_progress()
    tell(f"Building in {home.path}")
    from motionref.pipeline.steps.ahead import working_ahead

    with working_ahead(home, request) as begun:
        from motionref.pipeline.orchestration.running import run

        return run(home, request, begun)


def current_release() -> Release:
    """The release that is served. When there is none, one is built first."""
    home = Home()
    try:
        return home.current()
    except NoReleaseError:
        from motionref.pipeline.steps.plan import Request

        run_pipeline(home, Request(bundled=True))
        return home.current()


def print_outcome(outcome: Built, output: Format) -> None:
    if outcome.release:
        print_release(outcome.release, outcome.new, output)


def print_release(manifest: Manifest, new: bool, output: Format) -> None:
    record = manifest.as_json() | {"new": new}
    if output != Format.TABLE:
        print_records([record], list(record), output)
        return
    start = "Published release" if new else "Nothing has changed since release"
    vendors = ", ".join(manifest.parts) or "no vendor"
    counts = f"{record['parts']:,} parts of {vendors}; {record['findings']:,} findings"
    print(f"{start} {record['id']}: {counts}.")


def build(
    no_bundled: NoBundledOption = False,
    no_corrections: Annotated[
        bool, typer.Option("--no-corrections", help="Leave misprints to the rules alone.")
    ] = False,
    output: FormatOption = Format.TABLE,
) -> None:
    """Run the pipeline and publish a release."""
    from motionref.pipeline.steps.plan import Request

    outcome = run_pipeline(Home(), Request(not no_bundled, not no_corrections))
    print_outcome(outcome, output)
    for admission in outcome.admissions:
        if admission.fault:
            tell(admission.fault)
