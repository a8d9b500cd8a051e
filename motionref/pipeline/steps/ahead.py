"""A second core at work on the vendors of a long build, from the far end of the list.

It only stores outputs, which the run's assets then find. The run never waits for it, and makes
whatever it has not.
"""

import gc
import os
import signal
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from multiprocessing import get_context
from multiprocessing.connection import wait

from motionref.expectations.suites.measures import Measure
from motionref.parts.errors import MotionrefError
from motionref.parts.machine import cores
from motionref.pipeline.settings import Settings
from motionref.pipeline.steps.plan import BuildPlan, Request
from motionref.pipeline.steps.stages import Stages
from motionref.pipeline.steps.store import Store
from motionref.warehouse.home import Home
from motionref.warehouse.retention import working_in

_FEWEST_VENDORS = 5  # fewer do not repay a process


@contextmanager
def working_ahead(home: Home, request: Request) -> Iterator[Sequence[str]]:
    """Gives the vendors taken up. Enter it before importing the frameworks, to use that time."""
    # Only a fork is spared importing Great Expectations again, and only on Linux is one safe.
    can_help = sys.platform == "linux" and cores() > 1 and not request.offers
    vendors: Sequence[str] = ()
    with ExitStack() as stack:
        with suppress(MotionrefError):  # The run meets the same fault, and reports it.
            if can_help and not Settings.read(home).cluster:
                stack.enter_context(working_in(home))
                vendors = _help(stack, Stages(Store(home), BuildPlan.of(home, request)))
        yield vendors


def _help(stack: ExitStack, stages: Stages) -> Sequence[str]:
    """One process reads during the import, and its successor is born with the judge loaded."""
    vendors = sorted(stages.unchecked(), reverse=True)
    if len(vendors) < _FEWEST_VENDORS:
        return ()
    reader = stack.enter_context(_forked(lambda: map(stages.parts_of, vendors)))
    from motionref.expectations.suites.running import judge

    judge([Measure("", "", "", 0, 0, 0)], [])  # its first use is slow too

    def validations() -> Iterator[object]:
        wait([reader])
        peers = stages.store.save(stages.peers())
        return (stages.validation_of(key, peers) for key in vendors)

    stack.enter_context(_forked(validations))
    return vendors


@contextmanager
def _forked(steps: Callable[[], Iterator[object]]) -> Iterator[int]:
    """Gives a handle that is ready once the process has ended."""
    run = os.getpid()

    def work() -> None:
        signal.signal(signal.SIGINT, signal.SIG_IGN)  # the run ends it
        with suppress(Exception):
            for _ in steps():
                if os.getppid() != run:
                    return

    gc.freeze()  # or each collection would copy the pages that both processes share
    process = get_context("fork").Process(target=work)
    process.start()
    try:
        yield process.sentinel
    finally:
        process.kill()
        process.join()
