"""The outermost layer: it pins the release, and logs and counts each request."""

import json
import logging
import time
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterator
from datetime import UTC, datetime
from itertools import accumulate
from typing import TextIO

from prometheus_client import CollectorRegistry, ProcessCollector, generate_latest
from prometheus_client.core import CounterMetricFamily, GaugeMetricFamily, HistogramMetricFamily
from prometheus_client.metrics_core import Metric
from prometheus_client.registry import Collector
from pydantic_core import to_json
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from motionref.api.problems import FAILED, Problem
from motionref.api.serving import PINNED
from motionref.parts.errors import MotionrefError
from motionref.questions.catalogs import STATES, catalog_states
from motionref.warehouse.follower import Follower
from motionref.warehouse.home import Home

RELEASE_HEADER = "Motionref-Release"
_BOUNDS_S = (0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.1, 0.25, 1, 5, 30)
_METHODS = frozenset({"GET", "HEAD", "POST", "OPTIONS"})
_log = logging.getLogger(__name__)


class JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        told = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat().replace("+00:00", "Z"),
            "level": record.levelname.lower(),
            "message": record.getMessage(),
        }
        if record.exc_info:
            told["exception"] = self.formatException(record.exc_info)
        return json.dumps(told)


class Metrics(Collector):
    """Plain tallies, touched only on the event loop: the client's own take a lock for each."""

    def __init__(self, follower: Follower, home: Home) -> None:
        self._follower, self._home = follower, home
        self._requests: Counter[tuple[str, str, int]] = Counter()
        self._buckets: dict[str, list[int]] = defaultdict(lambda: [0] * (len(_BOUNDS_S) + 1))
        self._seconds: dict[str, float] = defaultdict(float)
        self._registry = CollectorRegistry()
        self._registry.register(self)
        ProcessCollector(registry=self._registry)

    def count(self, method: str, route: str, status: int, seconds: float) -> None:
        self._requests[method if method in _METHODS else "other", route, status] += 1
        self._buckets[route][bisect_left(_BOUNDS_S, seconds)] += 1
        self._seconds[route] += seconds

    def text(self) -> bytes:
        return generate_latest(self._registry)

    def collect(self) -> Iterator[Metric]:
        requests = CounterMetricFamily(
            "motionref_requests", "Requests answered.", labels=("method", "route", "status")
        )
        for (method, route, status), count in self._requests.items():
            requests.add_metric((method, route, str(status)), count)
        times = HistogramMetricFamily(
            "motionref_request_seconds", "Time to answer.", labels=("route",)
        )
        for route, counts in self._buckets.items():
            buckets = zip((*map(str, _BOUNDS_S), "+Inf"), accumulate(counts), strict=True)
            times.add_metric((route,), list(buckets), self._seconds[route])
        parts = GaugeMetricFamily("motionref_parts", "Parts served.", labels=("release",))
        if release := self._follower.release:
            parts.add_metric((release.id,), len(release.holdings.parts))
        fault = GaugeMetricFamily(
            "motionref_release_fault",
            "1 while the release pointed to cannot be served.",
            bool(self._follower.fault),
        )
        yield from (requests, times, parts, fault, *self._of_catalogs())

    def _of_catalogs(self) -> Iterator[Metric]:
        try:
            found = catalog_states(self._home)
        except MotionrefError as error:
            _log.error("%s", error)
            return
        counts = GaugeMetricFamily(
            "motionref_catalogs", "Added catalogs and sources in each state.", labels=("state",)
        )
        for state in STATES:
            counts.add_metric((state,), sum(one.state == state for one in found))
        checked = GaugeMetricFamily(
            "motionref_source_checked_timestamp_seconds",
            "When each source was last checked.",
            labels=("vendor", "source", "state"),
        )
        checks = {(c.vendor, c.source, one.state): c for one in found if (c := one.check)}
        for labels, check in checks.items():
            checked.add_metric(labels, datetime.fromisoformat(check.checked).timestamp())
        yield from (counts, checked)


class Monitor:
    def __init__(
        self, app: ASGIApp, follower: Follower, metrics: Metrics, log: TextIO | None
    ) -> None:
        self._app, self._follower, self._metrics, self._log = app, follower, metrics, log

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        start, status = time.perf_counter(), 0
        scope[PINNED] = self._follower.release

        async def noting(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status, added = message["status"], [(b"x-content-type-options", b"nosniff")]
                if release := scope[PINNED]:  # which the request may have chosen since
                    added.append((b"motionref-release", release.id.encode()))
                message = {**message, "headers": [*message.get("headers", ()), *added]}
            await send(message)

        try:
            await self._app(scope, receive, noting)
        except Exception:
            if status:
                raise
            _log.exception("%s %s failed.", scope["method"], scope["path"])
            await Problem(500, FAILED)(scope, receive, noting)
        finally:
            self._record(scope, status, time.perf_counter() - start)
        return None

    def _record(self, scope: Scope, status: int, seconds: float) -> None:
        route = getattr(scope.get("route"), "path_format", "other")
        self._metrics.count(scope["method"], route, status, seconds)
        if self._log is None:
            return
        # Neither headers nor the query: they hold keys, and customers' enquiries.
        line = {
            "time": datetime.now(UTC),
            "level": "info",
            "message": "request",
            "method": scope["method"],
            "path": scope["path"][:200],
            "status": status,
            "ms": round(seconds * 1000, 2),
            "client": (scope.get("client") or (None,))[0],
            "release": scope[PINNED] and scope[PINNED].id,
        }
        try:
            self._log.write(f"{to_json(line).decode()}\n")
        except OSError:  # A full disk or a closed pipe is no reason to drop the connection.
            return
