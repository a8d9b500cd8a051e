"""The other processes that do the editing work, so that this one only ever answers."""

import multiprocessing
import os
import pkgutil
import subprocess
import sys
import threading
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import suppress
from typing import Any

from motionref.warehouse.home import Home
from motionref.warehouse.jobs import Job, Jobs

_PACKAGE = "motionref.pipeline.editing"


class Workshop:
    def __init__(self, home: Home) -> None:
        self.jobs = Jobs(home)
        self.arriving_bytes = 0  # of the uploads under way; touched only on the event loop
        self._home = home
        self._reviewer: ProcessPoolExecutor | None = None
        self._lock = threading.Lock()

    def start(self, job: Job) -> Job:
        """In a process group of its own, so that it goes on if the server stops.

        Not in a session: Linux shares the cores among sessions, whatever their priority.
        """
        job = self.jobs.awaiting_process(job)
        process = subprocess.Popen(
            [sys.executable, "-P", "-m", f"{_PACKAGE}.running", str(self._home.path), job.id],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            env=os.environ | {"MOTIONREF_HOME": str(self._home.path)},
            process_group=0,
        )
        threading.Thread(target=process.wait, daemon=True).start()
        return job

    def ask(self, question: str, *arguments: object) -> Any:
        """Of the reviewer, which is started at the first question, and again if it has died."""
        with suppress(BrokenProcessPool):
            return self._running().submit(_answer, question, *arguments).result()
        self.close()
        return self._running().submit(_answer, question, *arguments).result()

    def close(self) -> None:
        with self._lock:
            if self._reviewer:
                self._reviewer.shutdown(wait=False, cancel_futures=True)
            self._reviewer = None

    def _running(self) -> ProcessPoolExecutor:
        with self._lock:
            spawning = multiprocessing.get_context("spawn")
            self._reviewer = self._reviewer or ProcessPoolExecutor(1, spawning, _end_with_server)
            return self._reviewer


def _answer(question: str, *arguments: object) -> Any:
    return pkgutil.resolve_name(f"{_PACKAGE}.reviewing:{question}")(*arguments)


def _end_with_server() -> None:
    def wait() -> None:
        if server := multiprocessing.parent_process():
            server.join()
            os._exit(0)

    threading.Thread(target=wait, daemon=True).start()
