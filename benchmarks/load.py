"""An HTTP load generator light enough to share a small machine with the server."""

import asyncio
import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import cycle

import httptools

CONNECTIONS = 8


@dataclass(frozen=True)
class Load:
    latencies: list[float]
    seconds: float

    def __add__(self, other: Load) -> Load:
        return Load(self.latencies + other.latencies, self.seconds + other.seconds)

    @property
    def rate(self) -> float:
        return len(self.latencies) / self.seconds

    @property
    def p99_ms(self) -> float:
        return 1000 * sorted(self.latencies)[len(self.latencies) * 99 // 100]


def get(path: str) -> bytes:
    return f"GET {path} HTTP/1.1\r\nHost: localhost\r\n\r\n".encode()


def post(path: str, body: bytes) -> bytes:
    head = f"POST {path} HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"
    return f"{head}Content-Length: {len(body)}\r\n\r\n".encode() + body


class _Client(asyncio.Protocol):
    """Sends the next request as soon as the last is answered. Any status but 200 ends the run."""

    def __init__(self, requests: Iterator[bytes], latencies: list[float]) -> None:
        self._requests, self._latencies = requests, latencies
        self._parser = httptools.HttpResponseParser(self)
        self.done = asyncio.get_running_loop().create_future()

    def connection_made(self, transport: asyncio.Transport) -> None:
        self._transport = transport
        self._send()

    def data_received(self, data: bytes) -> None:
        self._parser.feed_data(data)

    def on_message_complete(self) -> None:
        self._latencies.append(time.perf_counter() - self._sent)
        if self._parser.get_status_code() == 200:
            self._send()
        else:
            self._transport.close()

    def connection_lost(self, _: Exception | None) -> None:
        self.done.set_result(self._request)

    def _send(self) -> None:
        self._request, self._sent = next(self._requests, None), time.perf_counter()
        if self._request:
            self._transport.write(self._request)
        else:
            self._transport.close()


def once_each(port: int, requests: Sequence[bytes]) -> Load:
    return asyncio.run(_run(port, iter(requests)))


def for_seconds(port: int, requests: Sequence[bytes], seconds: float) -> Load:
    def until(deadline: float) -> Iterator[bytes]:
        for request in cycle(requests):
            if time.perf_counter() > deadline:
                return
            yield request

    return asyncio.run(_run(port, until(time.perf_counter() + seconds)))


async def _run(port: int, requests: Iterator[bytes]) -> Load:
    loop, latencies, start = asyncio.get_running_loop(), [], time.perf_counter()
    connections = [
        await loop.create_connection(lambda: _Client(requests, latencies), "127.0.0.1", port)
        for _ in range(CONNECTIONS)
    ]
    for _, client in connections:
        if failed := await client.done:
            raise SystemExit(f"This request failed: {failed!r}")
    return Load(latencies, time.perf_counter() - start)
