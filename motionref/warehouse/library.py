"""The catalogs that the user has added, and the editions that wait to be accepted."""

import logging
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, fields, replace
from pathlib import Path
from typing import Any, Self

from motionref.parts.errors import NotFoundError
from motionref.warehouse.errors import DamagedFileError, UnusableReleaseError
from motionref.warehouse.files import damaged, read_record, write_record
from motionref.warehouse.home import Home
from motionref.warehouse.manifest import Manifest
from motionref.wording import SEMICOLON, joined, listed, say
from motionref.wording.storing import dump_wording, reworded

FORMAT = 1
BUNDLED = "bundled"  # the `catalog` of an edition that stands in for its vendor's bundled tables

_log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class Edition:
    """One stored document, and how to read it."""

    vendor: str
    document: str
    sha256: str
    extraction: str  # the name of its stored tables
    catalog: str = ""  # the same for every edition of one catalog; empty until it is placed
    recipe: str = ""  # the recipe's text; empty for the vendor's bundled recipe
    inferred: bool = False
    parts: int = 0
    vetted: bool = False  # compared with the edition before it, or accepted by someone
    held_because: tuple[str, ...] = ()
    dated: str = ""  # as the user or its name says: 2027, 2027-03 or 2027-03-01
    filed: str = ""  # the day on which its file was last changed
    sequence: int = 0  # in which the vendor's documents were admitted; the later word wins
    supplement: bool = False  # it revises a few figures of parts that another catalog lists
    earlier: tuple[Edition, ...] = ()  # that last printed a part which this one lacks

    @property
    def name(self) -> str:
        return f"{self.vendor}/{self.document}"

    @property
    def is_further(self) -> bool:
        """Whether it is, or stands in for, a bundled catalog other than the vendor's first."""
        return self.catalog.startswith(f"{self.vendor}/")

    @property
    def slot(self) -> tuple[str, str]:
        return self.vendor, self.catalog

    @property
    def recipe_kind(self) -> str:
        return "inferred" if self.inferred else "given" if self.recipe else "bundled"

    @property
    def why_held(self) -> str:
        if not self.held_because:
            return ""
        return say(
            "{name} is held back: {names}. The last good edition is still served. If the "
            "new one is right, run: motionref catalogs accept {name}",
            name=self.name,
            names=joined(self.held_because, SEMICOLON),
        )

    @property
    def objection(self) -> str:
        return say("Look closely: {why}.", why=joined(self.held_because, SEMICOLON))

    def is_named(self, name: str) -> bool:
        return name in (self.name, self.document, self.vendor)

    def as_json(self) -> dict[str, Any]:
        return {
            "vendor": self.vendor,
            "document": self.document,
            "status": "held" if self.held_because else "served",
            "parts": self.parts,
            "recipe": self.recipe_kind,
            "sha256": self.sha256,
            "edition": self.dated or self.filed or None,
            "held_because": list(self.held_because),
        }

    def as_record(self) -> dict[str, Any]:
        lists = {
            "held_because": list(self.held_because),
            "earlier": [edition.as_record() for edition in self.earlier],
        }
        return {f.name: getattr(self, f.name) for f in fields(self)} | lists

    @classmethod
    def from_record(cls, record: dict[str, Any], wording: Mapping[str, Any] | None = None) -> Self:
        known = {f.name: record[f.name] for f in fields(cls) if f.name in record}
        reasons = record.get("held_because", ())
        known["held_because"] = tuple(reworded(why, wording or {}) for why in reasons)
        known["earlier"] = tuple(map(cls.from_record, record.get("earlier", ())))
        return cls(**known)


def only_edition(name: str, editions: Sequence[Edition]) -> Edition:
    if editions[1:]:
        names = listed((edition.name for edition in editions), either=True)
        raise NotFoundError(say("{name} could be {names}. Name one.", name=name, names=names))
    return editions[0]


def editions_in(manifest: Manifest) -> tuple[Edition, ...]:
    return tuple(map(Edition.from_record, manifest.inputs.get("catalogs", ())))


@dataclass(frozen=True, slots=True)
class Library:
    """Each catalog has at most one edition that is served and one that is held back."""

    served: tuple[Edition, ...] = ()
    held: tuple[Edition, ...] = ()

    @classmethod
    def read(cls, home: Home) -> Self:
        """A list that is lost or damaged is restored from its copy, or from the release served."""
        with suppress(DamagedFileError):
            if stored := cls._stored(home.catalogs_file):
                return stored
        for restored in cls._restorations(home):
            if restored.served or restored.held:
                told = "%s is missing or damaged. The list of added catalogs is restored."
                _log.warning(told, home.catalogs_file)
            return restored
        if home.release_ids() or home.catalogs_file.exists():
            raise damaged(home.catalogs_file)
        return cls()

    @classmethod
    def _restorations(cls, home: Home) -> Iterator[Self]:
        with suppress(DamagedFileError):
            if copy := cls._stored(home.copies_folder / home.catalogs_file.name):
                yield copy
        with suppress(UnusableReleaseError):
            served = home.current_id() or home.last_served()
            yield cls(editions_in(Manifest.read(home.releases_folder / f"{served}.json")))

    @classmethod
    def _stored(cls, path: Path) -> Self | None:
        if (record := read_record(path, FORMAT)) is None:
            return None
        try:
            lists, wording = (record["served"], record["held"]), record.get("wording")
            return cls(*(tuple(Edition.from_record(e, wording) for e in one) for one in lists))
        except (KeyError, TypeError, AttributeError) as error:
            raise damaged(path) from error

    def write(self, home: Home) -> None:
        record = {
            "served": [edition.as_record() for edition in self.served],
            "held": [edition.as_record() for edition in self.held],
            "wording": dump_wording(why for edition in self.held for why in edition.held_because),
        }
        for folder in (home.path, home.copies_folder):
            write_record(folder / home.catalogs_file.name, FORMAT, record)

    @classmethod
    def mend(cls, home: Home) -> None:
        """Write back what `read` had to restore."""
        with suppress(DamagedFileError):
            if cls._stored(home.catalogs_file) or not home.release_ids():
                return
        cls.read(home).write(home)

    def with_edition(self, edition: Edition) -> Self:
        """A newer edition, held back or not, supersedes one that was waiting."""
        held = tuple(e for e in self.held if e.slot != edition.slot)
        if edition.held_because:
            return replace(self, held=(*held, edition))
        by_slot = {e.slot: e for e in (*self.served, edition)}
        return replace(self, served=tuple(by_slot.values()), held=held)

    def without(self, edition: Edition) -> Self:
        served, held = (tuple(e for e in es if e != edition) for es in (self.served, self.held))
        return replace(self, served=served, held=held)

    def named(self, name: str) -> list[Edition]:
        """By vendor, by file name, or by `vendor/file`: those held back, or else those served."""
        for editions in (self.held, self.served):
            if found := [e for e in editions if e.is_named(name)]:
                return found
        raise NotFoundError(
            say("No catalog {name} has been added. `motionref catalogs` lists them.", name=name)
        )
