"""One writer at a time. The system frees the lock when its holder dies."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager

from filelock import FileLock, Timeout

from motionref.warehouse.files import writing_in
from motionref.warehouse.home import Home

_log = logging.getLogger(__name__)


@contextmanager
def exclusive(home: Home) -> Iterator[None]:
    """Waits for another process, and may be nested within one."""
    with writing_in(home.path):
        home.path.mkdir(parents=True, exist_ok=True)
        lock = FileLock(home.path / "build.lock", is_singleton=True)
        try:
            lock.acquire(blocking=False)
        except Timeout:
            _log.warning("Another build is running in %s. Waiting for it to end.", home.path)
            lock.acquire()
    try:
        yield
    finally:
        lock.release()
