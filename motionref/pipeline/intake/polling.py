"""Look at every source once, and say what there is to build. Imports no build framework."""

import hashlib
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from pathlib import Path
from urllib.parse import urlsplit

from motionref.parts.errors import InputError, MotionrefError
from motionref.pipeline.intake.inbox import Stray, Watched, watched_files
from motionref.pipeline.settings import Settings, SourceEntry, read_text
from motionref.pipeline.steps.plan import BuildPlan, Request
from motionref.pipeline.steps.webhook import notify
from motionref.warehouse.copies import keep_copies, require_whole
from motionref.warehouse.files import scratch_in, sha256_of
from motionref.warehouse.home import Home
from motionref.warehouse.library import Edition
from motionref.warehouse.source_states import SourceCheck, Sources, SourceState
from motionref.wording import say
from motionref.wording.complaints import system_complaint


@dataclass(frozen=True, slots=True)
class Polled:
    request: Request | None  # None when there is nothing to build
    faults: tuple[str, ...]  # one for each source that failed, or whose document was refused


def poll(home: Home, settings: Settings, *, urls: bool = True) -> Polled:
    """The caller holds the home's lock. An offer counts as seen only once a run has ended."""
    poller = _Poller(home, settings)
    for source in settings.sources:
        if urls or not source.url:
            poller.visit(source)
        else:
            poller.carry_over(source)
    if poller.fresh_faults:
        notify(settings, "failure", "\n".join(poller.fresh_faults))
    faults = (*poller.fresh_faults, *poller.standing_faults)
    offered = {(offer.vendor, offer.sha256) for offer in poller.offers}
    waiting = {key: s for key, s in poller.news.items() if (s.vendor, s.sha256) in offered}
    settled = {key: state for key, state in poller.news.items() if key not in waiting}
    replace(poller.before, checks=poller.checks).with_states(settled).write(home)
    request = Request(offers=tuple(poller.offers), seen=waiting)
    if poller.offers or _outdated(home):
        return Polled(request, faults)
    if not faults:
        keep_copies(home)  # The settings may have changed all the same.
    return Polled(None, faults)


def unseen_files(home: Home, settings: Settings) -> Iterator[Watched | Stray]:
    """What is new or changed, and has been left alone long enough to be whole."""
    seen = Sources.read(home)
    reported = {check.source for check in seen.checks}
    for source in settings.sources:
        files, strays = watched_files(home, source)
        yield from (stray for stray in strays if _shown(stray.path) not in reported)
        for file in files:
            changed = seen.states.get(file.key, SourceState()).stamp != file.stamp
            if changed and not file.seconds_to_settle(settings.settle_seconds):
                yield file


def _outdated(home: Home) -> bool:
    try:
        served = home.release(home.current_id() or "")
    except MotionrefError:
        return True
    return served.manifest.inputs != BuildPlan.of(home, Request()).inputs()


class _Poller:
    def __init__(self, home: Home, settings: Settings) -> None:
        self.home, self.settings = home, settings
        self.before = Sources.read(home)
        self.news: dict[str, SourceState] = {}
        self.checks: list[SourceCheck] = []
        self.offers: list[Edition] = []
        self.fresh_faults: list[str] = []
        self.standing_faults: list[str] = []

    def visit(self, source: SourceEntry) -> None:
        vendor = source.vendor or ""
        if source.url:
            key, address = _url_key(source), _without_secrets(source.url)
            with self._checking(SourceCheck(address, vendor, key=key), f"{address}: "):
                self._visit_url(source, source.url, key, self._recipe(source))
        files, strays = watched_files(self.home, source)
        for stray in strays:
            with self._checking(SourceCheck(_shown(stray.path), vendor)):
                raise InputError(stray.why)
        for file in files:
            with self._checking(SourceCheck(_shown(file.path), file.vendor, key=file.key)):
                self._visit_file(source, file, self._recipe(source))

    def carry_over(self, source: SourceEntry) -> None:
        self.checks += [check for check in self.before.checks if check.key == _url_key(source)]

    def _recipe(self, source: SourceEntry) -> str:
        if not source.recipe:
            return ""
        require_whole(self.home, path := self.home.path / source.recipe.expanduser())
        return read_text(path)

    @contextmanager
    def _checking(self, check: SourceCheck, prefix: str = "") -> Iterator[None]:
        check = replace(check, checked=datetime.now(UTC).isoformat(timespec="seconds"))
        try:
            yield
        except InputError as error:
            check = replace(check, fault=_storable(error.message))
            self.fresh_faults.append(prefix + check.fault)
        self.checks.append(replace(check, sha256=self.news.get(check.key, SourceState()).sha256))

    def _last(self, key: str, vendor: str, recipe: str) -> SourceState:
        """With another recipe, the same document is news."""
        digest = _digest(recipe) if recipe else ""
        last = self.before.states.get(key)
        return last if last and last.recipe == digest else SourceState(vendor, recipe=digest)

    def _visit_file(self, source: SourceEntry, file: Watched, recipe: str) -> None:
        last = self._last(file.key, file.vendor, recipe)
        if last.stamp == file.stamp:
            self._keep(file.key, last)
            return
        time.sleep(file.seconds_to_settle(self.settings.settle_seconds))
        if not file.untouched():
            return  # It is still being written. The next refresh takes it.
        self._take(file.key, file.path, replace(last, stamp=file.stamp), source, recipe)

    def _visit_url(self, source: SourceEntry, url: str, key: str, recipe: str) -> None:
        from motionref.pipeline.intake.downloads import download

        last = self._last(key, source.vendor or "", recipe)
        with scratch_in(self.home.path) as folder:
            if got := download(url, source.name, last, folder, self.settings.downloads):
                told = {"etag": got.etag, "last_modified": got.last_modified}
                now = replace(last, final_url=got.final_url, **told)
                self._take(key, got.path, now, source, recipe)
            else:
                self._keep(key, last)

    def _keep(self, key: str, seen: SourceState) -> None:
        self.news[key] = seen
        if seen.refused_because:
            self.standing_faults.append(seen.refused_because)

    def _take(
        self, key: str, path: Path, seen: SourceState, source: SourceEntry, recipe: str
    ) -> None:
        try:
            sha256 = sha256_of(path)
        except OSError as error:
            raise InputError(
                say("Cannot read {path}: {reason}.", path=path, reason=system_complaint(error))
            ) from error
        if sha256 == seen.sha256:
            self._keep(key, seen)
            return
        from motionref.pipeline.intake.submitting import offer_file

        try:
            offer = offer_file(self.home, path, seen.vendor, recipe, str(source.recipe))
        except InputError as error:
            self.news[key] = replace(seen, sha256=sha256, refused_because=_storable(error.message))
            raise
        self.offers.append(offer)
        self.news[key] = replace(seen, sha256=offer.sha256, refused_because="")


def _url_key(source: SourceEntry) -> str:
    url = source.url or ""
    return f"{source.vendor} {_without_secrets(url)} {_digest(url)}"


def _shown(path: Path) -> str:
    return _storable(str(path))


def _storable(text: str) -> str:
    """A name that the system could not decode must still fit into JSON."""
    mended = text.encode(errors="replace").decode()
    return text if mended == text else mended


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def _without_secrets(url: str) -> str:
    split = urlsplit(url)
    return f"{split.scheme}://{split.netloc.rpartition('@')[2]}{split.path}"
