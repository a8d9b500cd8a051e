"""The folder that holds all state, and the pointer to the release that is served."""

import logging
import os
import re
from contextlib import suppress
from pathlib import Path

from motionref.parts.errors import NotFoundError
from motionref.warehouse.desk_files import DeskFiles
from motionref.warehouse.errors import (
    DamagedFileError,
    HomeError,
    NoReleaseError,
    UnusableReleaseError,
)
from motionref.warehouse.files import COPIES, read_record, unreadable, write_record, write_whole
from motionref.warehouse.manifest import Manifest
from motionref.warehouse.release import Release
from motionref.wording import say

_ID = re.compile(r"\d{4,}-[0-9a-f]{8}")
_TRAIL_FORMAT = 1
_log = logging.getLogger(__name__)


def release_number(release_id: str) -> int:
    return int(release_id.partition("-")[0])


def _default_path() -> str:
    from platformdirs import user_data_dir

    return user_data_dir("motionref", appauthor=False)


class Home:
    """Reading needs no lock and writes nothing, so a server's home may be read-only."""

    def __init__(self, path: Path | str | None = None) -> None:
        chosen = path or os.environ.get("MOTIONREF_HOME") or _default_path()
        self.path = Path(chosen).expanduser().absolute()
        self.releases_folder = self.path / "releases"
        self.documents_folder = self.path / "documents"
        self.extractions_folder = self.path / "extractions"
        self.assets_folder = self.path / "assets"
        self.corrections_folder = self.path / "corrections"
        self.grammars_folder = self.path / "grammars"
        self.catalogs_file = self.path / "catalogs.json"
        self.settings_file = self.path / "settings.yaml"
        self.sources_file = self.path / "sources.json"
        self.desk = DeskFiles(self.settings_file, self.path / "crosses.json")
        self.copies_folder = self.path / COPIES  # of the small files that nothing could remake
        self._pointer = self.releases_folder / "current"
        self._trail = self.releases_folder / "served"

    def current(self) -> Release:
        """The release pointed to or, with a warning when that is unusable, the last good one."""
        pointed, ids = self.current_id(), self.release_ids()
        if ids and not pointed and (pointed := self.last_served()):
            _log.warning("%s is missing or damaged. Release %s is used.", self._pointer, pointed)
        if pointed:
            earlier = [i for i in ids if release_number(i) < release_number(pointed)]
            ids = [*earlier, pointed]
        if not ids:
            raise NoReleaseError(
                say("There is no release in {path}. Run `motionref build`.", path=self.path)
            )
        faults: list[UnusableReleaseError] = []
        for release_id in reversed(ids):
            try:
                release = self._open(release_id)
            except UnusableReleaseError as fault:
                faults.append(fault)
                continue
            if faults:
                advice = "until `motionref build` publishes a new one"
                _log.warning("%s Release %s is used %s.", faults[0], release.id, advice)
            return release
        raise UnusableReleaseError(
            say(
                "{faults} Run `motionref build` to publish a new release.", faults=faults[0].message
            )
        )

    def current_id(self) -> str | None:
        """What the pointer says, without opening anything."""
        try:
            pointed = self._pointer.read_text("ascii", errors="replace").strip()
        except FileNotFoundError, NotADirectoryError:
            return None
        except OSError as error:
            raise unreadable(self._pointer, error) from error
        return pointed if _ID.fullmatch(pointed) else None

    def current_manifest(self) -> Manifest | None:
        """Of the release pointed to, without proving that its file is whole."""
        try:
            return Manifest.read(self.releases_folder / f"{self.current_id()}.json")
        except UnusableReleaseError:
            return None

    def point_to(self, release_id: str) -> None:
        trail = self.trail()
        before = trail[: trail.index(release_id)] if release_id in trail else trail
        write_whole(self._pointer, f"{release_id}\n".encode())
        write_record(self._trail, _TRAIL_FORMAT, {"releases": [*before, release_id]})

    def trail(self) -> list[str]:
        """The kept releases that were served on the way to the current one, which comes last."""
        kept, pointed = self.release_ids(), self.current_id()
        served = [i for i in kept if pointed and release_number(i) < release_number(pointed)]
        with suppress(DamagedFileError):
            served = (read_record(self._trail, _TRAIL_FORMAT) or {}).get("releases", served)
        if pointed:
            served = [*(served[: served.index(pointed)] if pointed in served else served), pointed]
        return [one for one in served if one in kept]

    def last_served(self) -> str | None:
        """For when the pointer is lost: the release that was built from the catalogs listed."""
        ids = [*self.release_ids(), *self.trail()]
        with suppress(HomeError, KeyError, TypeError):
            listed = (read_record(self.catalogs_file, 1) or {})["served"]
            built = {m.id: m.inputs.get("catalogs") for m in self.manifests()}
            ids = [one for one in ids if built.get(one) == listed] or ids
        return ids[-1] if ids else None

    def release_ids(self) -> list[str]:
        """Oldest first."""
        stems = (path.stem for path in self.releases_folder.glob("*.json"))
        return sorted(filter(_ID.fullmatch, stems), key=release_number)

    def manifests(self) -> list[Manifest]:
        """Of the releases that this version can read, oldest first."""
        found = []
        for release_id in self.release_ids():
            try:
                found.append(Manifest.read(self.releases_folder / f"{release_id}.json"))
            except UnusableReleaseError as fault:
                _log.info("%s", fault)
        return found

    def release(self, name: str) -> Release:
        return self._open(self.release_id(name))

    def release_id(self, name: str) -> str:
        """From the id itself, or from the number that it starts with."""
        for release_id in self.release_ids():
            if name == release_id or name.lstrip("0") == str(release_number(release_id)):
                return release_id
        raise NotFoundError(
            say("There is no release {name}. `motionref releases` lists them.", name=name)
        )

    def _open(self, release_id: str) -> Release:
        return Release(
            self.releases_folder / f"{release_id}.duckdb", self.documents_folder, self.desk.read
        )
