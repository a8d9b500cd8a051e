"""Findings, the releases that are kept, and what changed between them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from threading import Lock

from motionref.interchange.regrading import Regrade, regrades, relistings
from motionref.interchange.scope import vendor_keys
from motionref.parts.errors import NotFoundError
from motionref.parts.findings import Finding, Severity
from motionref.parts.holdings import Holdings
from motionref.parts.part import model_key
from motionref.questions.paging import Json, page
from motionref.warehouse.changes import Change, changes_among, history_for, history_of
from motionref.warehouse.home import Home, release_number
from motionref.warehouse.release import Release
from motionref.wording import Language, say, translate

# A comparison holds two whole releases in memory, so one is made at a time.
_comparing = Lock()


@dataclass(frozen=True, slots=True)
class Diff:
    changes: Sequence[Change]
    regraded: dict[tuple[str, str], list[Regrade]]  # by the changed part that is the cause
    relisted: dict[tuple[str, str], list[Regrade]]  # likewise; whether the grade changed or not

    @classmethod
    def between(cls, before: Release, after: Release, *, as_feed: bool = False) -> Diff:
        return cls.among(before.load().holdings, after.load().holdings, as_feed=as_feed)

    @classmethod
    def among(cls, before: Holdings, after: Holdings, *, as_feed: bool = False) -> Diff:
        found = changes_among(before.parts, after.parts)
        # Parts with a real change come first, so that a new grade is put down to one of them.
        causes = dict.fromkeys((c.vendor, c.model) for c in sorted(found, key=lambda c: c.minor))
        relisted = relistings(before, after, list(causes)) if as_feed else {}
        return cls(found, regrades(before, after, causes), relisted)

    def records(self, minor: bool) -> list[Json]:
        """A part's new grades go with the first of its changes."""
        told = {one for found in self.regraded.values() for one in found}
        left = {name: list(found) for name, found in self.regraded.items()}
        for name, found in self.relisted.items():
            left.setdefault(name, []).extend(one for one in found if one not in told)
        major = {(change.vendor, change.model) for change in self.changes if not change.minor}
        records = []
        for change in self.changes:
            name = change.vendor, change.model
            # A figure that only falls into doubt is news after all, if it costs a drop-in.
            if minor or not change.minor or (name not in major and left.get(name)):
                regraded = [one.as_json() for one in left.pop(name, [])]
                records.append(change.as_json() | {"regraded": regraded})
        return records


def findings(
    release: Release,
    vendors: Sequence[str] = (),
    model: str | None = None,
    rules: Sequence[str] = (),
    severities: Sequence[Severity] = (),
) -> list[Finding]:
    """A misspelt filter is refused: an empty list would read as a clean catalog."""
    holdings, every = release.holdings, release.findings()
    keys, names = vendor_keys(holdings, vendors), _rule_names(rules, every)
    if model and not any(holdings.find(vendor, model) for vendor in holdings.vendors):
        raise NotFoundError(say("There is no base model {model!r}.", model=model[:100]))
    return [
        found
        for found in every
        if (not keys or found.vendor in keys)
        and (not names or found.rule in names)
        and (not severities or found.severity in severities)
        and (not model or model_key(model) == model_key(found.model or ""))
    ]


def finding_as_json(found: Finding, language: Language) -> Json:
    return found.as_json() | {"message": translate(found.message, language)}


def rule_reasons() -> dict[str, str]:
    from motionref.expectations.rules.registry import OTHER_FINDINGS, RULES

    return {rule.name: rule.reason for rule in RULES} | OTHER_FINDINGS


def _rule_names(texts: Sequence[str], every: Sequence[Finding]) -> set[str]:
    names = {name for text in texts for name in re.findall(r"[^\s,]+", text.lower())}
    known = {*(rule_reasons() if names else ()), *(found.rule for found in every)}
    if unknown := sorted(names - known):
        choices = ", ".join(sorted(known))
        raise NotFoundError(
            say(
                "There is no rule {unknown!r}. Choose from {choices}.",
                unknown=unknown[0][:60],
                choices=choices,
            )
        )
    return names


def releases(home: Home, served: Release) -> list[Json]:
    return [one.as_json() | {"current": one.id == served.id} for one in home.manifests()]


def changes_page(
    home: Home, old: str | None, new: str | None, minor: bool, limit: int, cursor: str | None
) -> Json:
    old, new = pair(home, old, new)
    listing = page(f"{old}..{new}", changes(home, old, new, minor), dict, limit, cursor)
    return {"old": old, "new": new, **listing}


def pair(home: Home, old: str | None, new: str | None) -> tuple[str, str]:
    """Ids, from ids or numbers. `new` is by default the newest, and `old` the one before it."""
    ids = [manifest.id for manifest in home.manifests()]
    later = _id_among(ids, new) if new or not ids else ids[-1]
    return _id_among(ids, old) if old else ids[max(0, ids.index(later) - 1)], later


def _id_among(ids: Sequence[str], name: str | None) -> str:
    for one in ids:
        if name and (name == one or name.lstrip("0") == str(release_number(one))):
            return one
    raise NotFoundError(say("There is no release {name}.", name=(name or "to compare")[:60]))


def changes(home: Home, old: str, new: str, minor: bool = False) -> list[Json]:
    """`minor` is `diff --all`."""
    with _comparing:
        return _changes(home.path, old, new, minor) if old != new else []


@lru_cache(8)
def _changes(home: Path, old: str, new: str, minor: bool) -> list[Json]:
    return Diff.between(Home(home).release(old), Home(home).release(new), as_feed=True).records(
        minor
    )


def history(home: Home, vendor: str, model: str, attribute: str | None = None) -> list[Json]:
    found = list(history_of(home, model, vendor.lower()))
    if not found:
        raise NotFoundError(
            say("No release has a part {vendor}/{model}.", vendor=vendor[:100], model=model[:100])
        )
    return history_for(found, attribute)
