"""What each source last gave, and how it answered when it was last checked."""

import logging
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field, fields, replace
from typing import Any, Self

from motionref.warehouse.errors import DamagedFileError
from motionref.warehouse.files import copy_of, read_record, surviving, write_record
from motionref.warehouse.home import Home
from motionref.wording.storing import dump_wording, reworded

FORMAT = 1

_log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class SourceState:
    """So that only what has changed is fetched and read again."""

    vendor: str = ""
    sha256: str = ""
    recipe: str = ""  # the digest of the recipe that the settings gave
    stamp: str = ""  # of a file: its size and times
    etag: str = ""
    last_modified: str = ""
    final_url: str = ""  # the digest of the address that gave those two, after any redirect
    refused_because: str = ""


@dataclass(frozen=True, slots=True)
class SourceCheck:
    source: str  # a path, or an address without its secrets
    vendor: str = ""
    checked: str = ""  # ISO 8601, in UTC
    key: str = ""  # of its state; empty for a folder
    sha256: str = ""  # of what it gave
    fault: str = ""


@dataclass(frozen=True, slots=True)
class Sources:
    states: Mapping[str, SourceState] = field(default_factory=dict)
    checks: Sequence[SourceCheck] = ()

    @classmethod
    def read(cls, home: Home) -> Self:
        try:
            record = read_record(surviving(home.sources_file), FORMAT) or {}
        except DamagedFileError:
            _log.warning("%s is damaged, so every source is read afresh.", home.sources_file)
            return cls()

        def known(kind: type, told: Mapping[str, str]) -> dict[str, Any]:
            wording = record.get("wording", {})
            return {f.name: reworded(told.get(f.name, ""), wording) for f in fields(kind)}

        states = record.get("sources", {}).items()
        return cls(
            {key: SourceState(**known(SourceState, told)) for key, told in states},
            [SourceCheck(**known(SourceCheck, told)) for told in record.get("checks", ())],
        )

    def with_states(self, news: Mapping[str, SourceState]) -> Self:
        """A state that is no news is kept as it is, since its message can still be translated."""
        changed = {key: now for key, now in news.items() if now != self.states.get(key)}
        return replace(self, states={**self.states, **changed})

    def write(self, home: Home) -> None:
        faults = [s.refused_because for s in self.states.values()] + [c.fault for c in self.checks]
        record = {
            "sources": {key: asdict(state) for key, state in self.states.items()},
            "checks": [asdict(check) for check in self.checks],
            "wording": dump_wording(faults),
        }
        # Without it, old files would be offered again, in place of an edition that is held back.
        for path in (home.sources_file, copy_of(home.sources_file)):
            write_record(path, FORMAT, record)
