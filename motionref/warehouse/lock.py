"""One writer at a time. The system frees the lock when its holder dies."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager

from filelock import FileLock, Timeout

from motionref.warehouse.files import writing_in
from motionref.warehouse.home import Home

_NAME = "build.lock"
_log = logging.getLogger(__name__)


@contextmanager
def exclusive(home: Home) -> Iterator[bool]:
    """Waits for another process, and may be nested within one. Says if it is the outermost."""
    with writing_in(home.path):
        home.path.mkdir(parents=True, exist_ok=True)
        lock = FileLock(home.path / _NAME, is_singleton=True)
        try:
            lock.acquire(blocking=False)
        except Timeout:
            _log.warning("Another build is running in %s. Waiting for it to end.", home.path)
            lock.acquire()
    try:
        yield lock.lock_counter == 1
    finally:
        lock.release()


def is_busy(home: Home) -> bool:
    try:
        with FileLock(home.path / _NAME, blocking=False):
            return False
    except Timeout:
        return True
