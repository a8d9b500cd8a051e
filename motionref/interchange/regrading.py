"""The replacements whose grade differs between two releases."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from motionref.interchange.grading.candidates import equivalents, of_like_size
from motionref.interchange.grading.comparison import Comparison
from motionref.parts.holdings import Holdings
from motionref.parts.part import Part, model_key

Name = tuple[str, str]  # vendor, model


class Grade(NamedTuple):
    fit: str
    capacity: str
    verdict: str


@dataclass(frozen=True, slots=True)
class Regrade:
    """A grade is None in the release that does not list the one for the other."""

    original: Name
    replacement: Name
    old: Grade | None
    new: Grade | None

    def as_json(self) -> dict[str, Any]:
        old, new = self.old or (None,) * 3, self.new or (None,) * 3
        return {
            "vendor": self.original[0],
            "model": self.original[1],
            "replacement_vendor": self.replacement[0],
            "replacement_model": self.replacement[1],
            "old_fit": old[0],
            "new_fit": new[0],
            "old_capacity": old[1],
            "new_capacity": new[1],
            "old_verdict": old[2],
            "new_verdict": new[2],
        }


def regrades(old: Holdings, new: Holdings, changed: Iterable[Name]) -> dict[Name, list[Regrade]]:
    """By the changed part that causes them: as the original, and as another part's replacement."""
    found: dict[Name, list[Regrade]] = {}
    graded: set[tuple[Name, ...]] = set()
    for name in changed:
        for pair in _pairs(old, new, name):
            key = tuple(map(_key, pair))
            if key in graded:
                continue
            graded.add(key)
            before, after = _grade(old, *pair), _grade(new, *pair)
            if before != after:
                found.setdefault(name, []).append(Regrade(*pair, before, after))
    return found


def relistings(old: Holdings, new: Holdings, changed: Sequence[Name]) -> dict[Name, list[Regrade]]:
    """Every pair that comes, goes or reads otherwise in a list of replacements, by its cause.

    A new part can push a third one out of a list, and a new rating changes ratios but no grade.
    """
    rank = {_key(name): (place, name) for place, name in enumerate(changed)}
    causes: dict[Name, Name] = {}  # an original -> a changed part that is near it
    for holdings in (new, old):
        heirs = [(p, (p.vendor, model)) for p in holdings.parts for model in p.successors]
        for name in changed:
            if part := holdings.find(*name):
                causes[part.key] = name
                for neighbour in of_like_size(holdings, part):
                    causes.setdefault(neighbour.key, name)
        for part, heir in heirs:
            if _key(heir) in rank:
                causes.setdefault(part.key, rank[_key(heir)][1])
    found: dict[Name, list[Regrade]] = {}
    for key, near in causes.items():
        was, now = old.find(*key), new.find(*key)
        if not (was and now):
            continue  # the part itself is named as added or removed
        before, after = _listed(old, was), _listed(new, now)
        for other in dict.fromkeys([*after, *before]):
            touched = [rank[one] for one in (other, key) if one in rank]
            if (
                other in before
                and other in after
                and (not touched or before[other].as_json() == after[other].as_json())
            ):
                continue
            candidate = (after.get(other) or before[other]).candidate
            pair = (now.vendor, now.model), (candidate.vendor, candidate.model)
            regrade = Regrade(*pair, _grade(old, *pair), _grade(new, *pair))
            found.setdefault(min(touched)[1] if touched else near, []).append(regrade)
    return found


def _key(name: Name) -> Name:
    return name[0], model_key(name[1])


def _listed(holdings: Holdings, part: Part) -> dict[Name, Comparison]:
    return {one.candidate.key: one for one in equivalents(holdings, part)}


def _pairs(old: Holdings, new: Holdings, name: Name) -> Iterator[tuple[Name, Name]]:
    for holdings in (new, old):
        if not (part := holdings.find(*name)):
            continue
        for comparison in equivalents(holdings, part):
            yield name, (comparison.candidate.vendor, comparison.candidate.model)
        # A part may be listed for another without listing that one in turn.
        for other in of_like_size(holdings, part):
            if any(one.candidate is part for one in equivalents(holdings, other)):
                yield (other.vendor, other.model), name


def _grade(holdings: Holdings, original: Name, replacement: Name) -> Grade | None:
    ours, theirs = holdings.find(*original), holdings.find(*replacement)
    listed = equivalents(holdings, ours) if ours else ()
    if not (comparison := next((one for one in listed if one.candidate is theirs), None)):
        return None
    return Grade(comparison.fit.value, comparison.capacity.value, comparison.verdict.value)
