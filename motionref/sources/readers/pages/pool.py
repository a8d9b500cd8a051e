"""Pages shared out among processes, so that every core works and a page that hangs can be ended.

These are plain subprocesses: multiprocessing cannot end a single task, needs a guard in the
caller's script, and is forbidden inside a Celery worker.
"""

import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from queue import LifoQueue
from typing import Any

from motionref.parts.machine import cores
from motionref.sources.readers.pages.outcome import PageOutcome
from motionref.wording import say

PAGE_SECONDS = 120.0
WORKER = (sys.executable, "-P", "-m", "motionref.sources.readers.pages.worker")

_START_SECONDS = 300.0
_PAGES_PER_PROCESS = 250  # whatever a library leaks is given back this often
_ONE_THREAD = dict.fromkeys(
    ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "OPENCV_FOR_THREADS_NUM"), "1"
)


def read_pages(path: Path, numbers: Sequence[int], workers: int | None) -> Iterator[PageOutcome]:
    """Each page's outcome, in order."""
    everyone = [_Worker(path) for _ in range(max(1, min(workers or cores(), len(numbers))))]
    idle: LifoQueue[_Worker] = LifoQueue()
    for worker in everyone:
        idle.put(worker)

    def read(number: int) -> PageOutcome:
        worker = idle.get()
        try:
            return worker.read(number)
        finally:
            idle.put(worker)

    threads = ThreadPoolExecutor(len(everyone))
    try:
        yield from threads.map(read, numbers)
    finally:
        threads.shutdown(wait=False, cancel_futures=True)
        for worker in everyone:
            worker.interrupt()
        threads.shutdown()
        for worker in everyone:
            worker.stop()


class _Worker:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._process: subprocess.Popen[bytes] | None = None
        self._pages = 0

    def read(self, number: int) -> PageOutcome:
        if self._pages >= _PAGES_PER_PROCESS:
            self.stop()
        try:
            if not self._process:
                self._process = self._start()
                self._ask(self._process, b"", _START_SECONDS)
            self._pages += 1
            outcome: PageOutcome = self._ask(self._process, b"%d\n" % number, PAGE_SECONDS)
        except OSError as error:
            self.stop()
            return PageOutcome(number, failure=error.strerror or error.args[0])
        return outcome

    @staticmethod
    def _ask(process: subprocess.Popen[bytes], question: bytes, seconds: float) -> Any:
        assert process.stdin
        assert process.stdout
        late = threading.Event()

        def give_up() -> None:
            late.set()
            process.kill()

        alarm = threading.Timer(seconds, give_up)
        alarm.start()
        try:
            process.stdin.write(question)
            process.stdin.flush()
            return pickle.load(process.stdout)
        except EOFError, OSError, pickle.UnpicklingError:
            slow = say("It took over {seconds:g} seconds.", seconds=seconds)
            raise ChildProcessError(slow if late.is_set() else say("The reader crashed.")) from None
        finally:
            alarm.cancel()

    def interrupt(self) -> None:
        if process := self._process:
            process.kill()

    def stop(self) -> None:
        if process := self._process:
            with suppress(OSError), process:
                process.kill()
        self._process, self._pages = None, 0

    def _start(self) -> subprocess.Popen[bytes]:
        return subprocess.Popen(
            [*WORKER, self._path.absolute()],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=os.environ | _ONE_THREAD,
        )
