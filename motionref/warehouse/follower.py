"""Keeps a server on the current release, with no restart."""

import gc
import logging
import threading
from collections.abc import Callable
from functools import lru_cache
from typing import Self

from motionref.parts.errors import MotionrefError
from motionref.warehouse.errors import NoReleaseError
from motionref.warehouse.home import Home
from motionref.warehouse.release import Release

# About 100 MB. Provenance from memory is ten times as quick as from the file.
MOST_PARTS_HELD_WHOLE = 6000
_KEPT_OPEN = 2  # releases beside the one served
_log = logging.getLogger(__name__)


def _loaded(release: Release) -> Release:
    small = sum(release.manifest.parts.values()) <= MOST_PARTS_HELD_WHOLE
    return release.load() if small else release.load_figures()


class Follower:
    """A new release is loaded and prepared aside, then swapped in by one assignment.

    Read `release` once for each request and keep it, so that no answer mixes two releases.
    It is None until there is one. As a context manager, it follows the pointer in a thread.
    """

    def __init__(
        self,
        home: Home,
        prepare: Callable[[Release], object] | None = None,
        interval_s: float = 0.5,
    ) -> None:
        self.release: Release | None = None
        self.fault = ""  # why the release pointed to is not the one served
        self._home, self._prepare, self._interval_s = home, prepare, interval_s
        self._opened = lru_cache(_KEPT_OPEN)(lambda name: _loaded(home.release(name)))
        self._opening = threading.Lock()
        self._stop = threading.Event()
        self._thread = threading.Thread(target=self._follow, name="follower", daemon=True)

    def __enter__(self) -> Self:
        self.poll()
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._stop.set()
        self._thread.join()

    def poll(self) -> None:
        """Take up the release pointed to. If it is unusable, keep the one in hand."""
        try:
            if fresh := self._fresh():
                fresh = _loaded(fresh)
                if self._prepare:
                    self._prepare(fresh)
                self.release = fresh
                _log.info("Serving release %s.", fresh.id)
                gc.collect()  # A release's indexes refer to one another, and are seldom looked at.
            self.fault = ""
        except Exception as error:  # Whatever is wrong with a new release, the old one goes on.
            if str(error) != self.fault:
                level = logging.INFO if isinstance(error, NoReleaseError) else logging.ERROR
                _log.log(level, "%s", error, exc_info=not isinstance(error, MotionrefError))
            self.fault = str(error)

    def kept(self, name: str) -> Release:
        """Any release that the home keeps, by its id or number."""
        release_id, served = self._home.release_id(name), self.release
        if served and served.id == release_id:
            return served
        with self._opening:
            return self._opened(release_id)

    def _fresh(self) -> Release | None:
        if self.release is None:
            return self._home.current()
        pointed = self._home.current_id()
        return self._home.release(pointed) if pointed and pointed != self.release.id else None

    def _follow(self) -> None:
        # After a fault look less often: each try reads the whole file.
        while not self._stop.wait(self._interval_s * (4 if self.fault and self.release else 1)):
            self.poll()
