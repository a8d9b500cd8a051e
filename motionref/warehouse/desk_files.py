"""The desk as the home stores it. It belongs to no release, so a change needs no build."""

import time
from collections.abc import Iterable
from dataclasses import asdict
from pathlib import Path

from motionref.parts.desk import NO_DESK, Cross, Desk
from motionref.warehouse.errors import HomeError
from motionref.warehouse.files import copy_of, damaged, read_record, surviving, write_record
from motionref.wording import say

FORMAT = 1
_FRESH_S = 0.2  # a bill asks for each of its lines


class DeskFiles:
    def __init__(self, settings: Path, crosses: Path) -> None:
        self._settings, self._crosses = settings, crosses
        self._desk, self._stamp, self._until = NO_DESK, "", 0.0

    def read(self) -> Desk:
        if (stamp := self.stamp()) != self._desk.stamp:
            self._desk = Desk(self._sold(), self._listed(), stamp)
        return self._desk

    def stamp(self) -> str:
        if (now := time.monotonic()) > self._until:
            facts = (
                path.stat() for path in (self._settings, surviving(self._crosses)) if path.is_file()
            )
            self._stamp = " ".join(f"{fact.st_mtime_ns}:{fact.st_size}" for fact in facts)
            self._until = now + _FRESH_S
        return self._stamp

    def keep(self, crosses: Iterable[Cross]) -> None:
        record = {"crosses": [asdict(cross) for cross in crosses]}
        for path in (self._crosses, copy_of(self._crosses)):
            write_record(path, FORMAT, record)
        self._until = 0.0

    def _sold(self) -> tuple[str, ...]:
        """A fault elsewhere in the settings is the build's to report, and stops no answer."""
        if not self._settings.is_file():
            return ()
        import yaml

        from motionref.sheets.decoding import decode

        text = decode(self._settings.read_bytes())
        try:
            sold = yaml.safe_load(text).get("sell") or () if "sell" in text else ()
            return (sold,) if isinstance(sold, str) else tuple(map(str, sold))
        except yaml.YAMLError, AttributeError, TypeError:
            raise HomeError(
                say(
                    "In {path}, `sell` cannot be read. Write it as `sell: [tbi, hcfa]`.",
                    path=self._settings,
                )
            ) from None

    def _listed(self) -> tuple[Cross, ...]:
        stored = read_record(surviving(self._crosses), FORMAT) or {"crosses": ()}
        try:
            return tuple(Cross(**cross) for cross in stored["crosses"])
        except KeyError, TypeError:
            raise damaged(self._crosses) from None
