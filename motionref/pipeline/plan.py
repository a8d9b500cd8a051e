"""What a run is asked to do, and the inputs that follow from that."""

import hashlib
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, replace
from importlib.metadata import version
from typing import Any, Self

from motionref.warehouse.home import Home
from motionref.warehouse.library import BUNDLED, Edition, Library


@dataclass(frozen=True, slots=True)
class Request:
    bundled: bool = True
    corrections: bool = True
    offers: tuple[Edition, ...] = ()  # documents to consider as new catalogs or editions
    removals: tuple[Edition, ...] = ()
    only_for_offers: bool = False  # publish nothing unless an offer is admitted
    dry_run: bool = False


@dataclass(frozen=True, slots=True)
class Plan:
    request: Request
    library: Library
    corrections: Mapping[str, bytes] = field(default_factory=dict)  # the user's files, by vendor

    @classmethod
    def of(cls, home: Home, request: Request) -> Self:
        library = Library.read(home)
        for edition in request.removals:
            library = library.without(edition)
        if request.bundled:
            # Added while the bundled tables were left out, so not yet compared with them.
            unvetted = [e for e in library.served if e.catalog == BUNDLED and not e.vetted]
            library = replace(library, served=tuple(e for e in library.served if e not in unvetted))
            request = replace(request, offers=(*unvetted, *request.offers))
        files = sorted(home.corrections_folder.glob("*.yaml")) if request.corrections else ()
        return cls(request, library, {path.stem.lower(): path.read_bytes() for path in files})

    def editions(self, vendor: str | None = None) -> list[Edition]:
        """Those served, then those offered."""
        every = (*self.library.served, *self.request.offers)
        return [edition for edition in every if vendor in (None, edition.vendor)]

    def inputs(self) -> dict[str, Any]:
        """What a release is built from. While this stays the same, there is nothing to build."""
        digests = {key: hashlib.sha256(text).hexdigest() for key, text in self.corrections.items()}
        return {
            "version": version("motionref"),
            "bundled": self.request.bundled,
            "corrections": digests if self.request.corrections else None,
            "catalogs": [asdict(e) | {"held_because": []} for e in self.library.served],
        }
