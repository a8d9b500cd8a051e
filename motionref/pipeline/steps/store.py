"""The outputs of steps, each under a digest of all that it was made from.

Nothing here needs keeping: what is missing is made again.
"""

import copyreg
import hashlib
import io
import logging
import os
import pickle
import sys
import zlib
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, fields
from functools import cache
from operator import attrgetter
from pathlib import Path
from typing import Any, NamedTuple, cast

from motionref.parts.documents import Cell, Row
from motionref.parts.values import Source, Value
from motionref.warehouse.errors import HomeError
from motionref.warehouse.files import writing_in
from motionref.warehouse.home import Home
from motionref.wording import say

LATEST = "latest-"  # starts the name of what an asset last gave, for running the next one alone
_PACKAGE = Path(__file__).parents[2]
_CODE = (
    "parts", "sources", "expectations", "warehouse", "pipeline", "wording",
    "interchange/codes", "interchange/grading",  # they check grammars, and write footprints
)  # fmt: skip
_log = logging.getLogger(__name__)


class OutputSummary(NamedTuple):
    """What a run reports of an output, which it can read without loading the output."""

    facts: Mapping[str, Any] = {}
    faults: Mapping[str, Sequence[str]] = {}  # by check; empty for one that passes
    progress: str = ""  # told when it is stored


@dataclass(slots=True)
class Stored[T]:
    """Names an output. `fresh` holds it from when it is made until it is saved."""

    address: str
    summary: OutputSummary
    fresh: list[T] = field(default_factory=list)


def address(stage: str, *inputs: object) -> str:
    return f"{stage}-{hashlib.sha256(ascii((_code(), inputs)).encode()).hexdigest()[:32]}"


def digest_of(paths: Iterable[Path]) -> str:
    digest = hashlib.sha256()
    for path in sorted(paths):
        digest.update(path.name.encode() + path.read_bytes())
    return digest.hexdigest()


@cache
def _code() -> tuple[object, ...]:
    modules = [path for name in _CODE for path in (_PACKAGE / name).rglob("*.py")]
    return sys.version_info[:2], digest_of([*modules, *_PACKAGE.glob("sources/vendors/*.yaml")])


class Store:
    def __init__(self, home: Home) -> None:
        self.home, self._folder = home, home.assets_folder
        self._last: tuple[str, object] = ("", None)  # the next step usually wants it

    def find(self, name: str) -> Stored[Any] | None:
        found = self._read(name, whole=False)
        return Stored(name, found[0]) if found else None

    def find_or_make[T](self, name: str, make: Callable[[], tuple[T, OutputSummary]]) -> Stored[T]:
        if found := self.find(name):
            return found
        value, summary = make()
        return Stored(name, summary, [value])

    def save[T](self, stored: Stored[T]) -> Stored[T]:
        if stored.fresh:
            value = stored.fresh.pop()
            self.write(stored.address, value, stored.summary)
            self._last = stored.address, value
        return stored

    def load[T](self, stored: Stored[T]) -> T:
        return stored.fresh[0] if stored.fresh else cast(T, self.read(stored.address))

    def read(self, name: str) -> Any:
        if self._last[0] == name:
            return self._last[1]
        if found := self._read(name, whole=True):
            return found[1]
        told = say("The stored asset {name} is missing. Run `motionref build` to make it again.")
        raise HomeError(told.fill(name=name))

    def write(self, name: str, value: object, summary: OutputSummary | None = None) -> None:
        """Whole or not at all. It is not flushed, since a checksum finds what a power cut left."""
        body = io.BytesIO()
        pickler = pickle.Pickler(body, pickle.HIGHEST_PROTOCOL)
        pickler.dispatch_table = _REDUCERS
        pickler.dump(value)
        head = pickle.dumps(summary or OutputSummary())
        data = len(head).to_bytes(4) + head + body.getvalue()
        partial = self._folder / f".{os.urandom(8).hex()}.partial"
        with writing_in(self._folder):
            self._folder.mkdir(parents=True, exist_ok=True)
            partial.write_bytes(zlib.crc32(data).to_bytes(4) + data)
            # Another process may have made the same meanwhile, and told of it.
            if summary and summary.progress and not self.find(name):
                _log.info("%s", summary.progress)
            partial.replace(self._folder / name)

    def keep_only(self, names: Collection[str]) -> None:
        with writing_in(self._folder):
            for path in self._folder.glob("[!.]*"):
                if path.name not in names and not path.name.startswith(LATEST):
                    path.unlink(missing_ok=True)

    def _read(self, name: str, whole: bool) -> tuple[OutputSummary, Any] | None:
        try:
            packed = memoryview((self._folder / name).read_bytes())
        except OSError:
            return None
        if len(packed) < 8 or zlib.crc32(packed[4:]).to_bytes(4) != packed[:4]:
            return None
        end = 8 + int.from_bytes(packed[4:8])
        return pickle.loads(packed[8:end]), pickle.loads(packed[end:]) if whole else None


def _by_fields(kind: type) -> Callable[[Any], tuple[type, Any]]:
    """Several times as quick as the way in which a dataclass with slots pickles itself."""
    values = attrgetter(*(each.name for each in fields(kind)))
    return lambda held: (kind, values(held))


_REDUCERS = copyreg.dispatch_table | {k: _by_fields(k) for k in (Cell, Row, Source, Value)}
