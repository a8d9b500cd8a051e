"""Finding and ranking a part's replacements."""

from bisect import insort
from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from functools import lru_cache
from itertools import product
from operator import itemgetter

from motionref.interchange.grading.capacity import Verdict
from motionref.interchange.grading.comparison import Comparison, compare
from motionref.interchange.grading.mounting import (
    Fit,
    FitCheck,
    Footprint,
    dimension_of,
    judge,
    mounting_of,
    size_attributes,
)
from motionref.interchange.grading.profile import PartProfile
from motionref.interchange.scope import EVERYTHING, Scope
from motionref.parts.families import FAMILIES
from motionref.parts.holdings import Holdings
from motionref.parts.part import Part

NEAREST = 4  # how many are listed after the drop-ins
_REMEMBERED = 8192
_PROFILES, _FOOTPRINTS = 4096, 512  # bounded, so that going through a large release fills no memory
_FIT_ORDER = {fit: place for place, fit in enumerate(Fit)}
_VERDICT_ORDER = {verdict: max(1, place) for place, verdict in enumerate(Verdict)}

_LEAST_AGREEING = 3  # mounting dimensions, for a part of unknown size to be worth listing

_Groups = dict[Footprint, list[Part]]
_Gap = tuple[int, int, int]
_Neighbour = tuple[_Gap, FitCheck, list[Part]]


def equivalents(
    holdings: Holdings, part: Part, scope: Scope = EVERYTHING, *, keep: bool = True
) -> Sequence[Comparison]:
    """Every drop-in, best first, then the nearest others. The maker's successors are all there."""
    finder = holdings.derived(_Finder)
    return (finder.equivalents if keep else finder.graded)(part.vendor, part.model, scope)


def drop_ins(holdings: Holdings, part: Part) -> list[Comparison]:
    """Those of `equivalents`, without the work of choosing the nearest others."""
    found = holdings.derived(_Finder).graded(part.vendor, part.model, EVERYTHING, spares=0)
    return [one for one in found if one.fit == Fit.DROP_IN]


def common_drop_ins(
    holdings: Holdings, parts: Sequence[Part], scope: Scope = EVERYTHING
) -> Sequence[Comparison]:
    """What bolts on whichever of the parts is meant, graded against the hardest to replace."""
    names = tuple((part.vendor, part.model) for part in parts)
    return holdings.derived(_Finder).common_drop_ins(names, scope)


def of_like_size(holdings: Holdings, part: Part) -> list[Part]:
    """The parts among whose equivalents it could be."""
    index = holdings.derived(_Finder).index(part.family)
    groups = index.alike(mounting_of(part), _size_keys(part)).values()
    return [other for group in groups for other in group if other is not part]


class _SizeIndex:
    """One family's parts by size, and within a size by footprint."""

    def __init__(self, parts: Iterable[Part]) -> None:
        self._parts: dict[Hashable, list[Part]] = defaultdict(list)
        self._groups: dict[Hashable, _Groups] = {}
        self._parts["all"] = parts = list(parts)
        for part in parts:
            sizes, nominal = _sizes(part), _nominal(part)
            for key in (*sizes, ("any", nominal), *([] if sizes else [("unsized", nominal)])):
                self._parts[key].append(part)
        self.neighbours = lru_cache(_FOOTPRINTS)(self._neighbours)

    def alike(self, ours: Footprint, keys: Sequence[Hashable]) -> _Groups:
        found = {theirs: group for key in keys for theirs, group in self._grouped(key).items()}
        # With no size at all, a part is known only by its other dimensions.
        sizeless = self._grouped(("unsized", None) if keys else "all")
        return found | {theirs: group for theirs, group in sizeless.items() if _agree(ours, theirs)}

    def _neighbours(self, ours: Footprint, keys: Sequence[Hashable]) -> list[_Neighbour]:
        """The groups that could take its place, nearest first."""
        # Of a part with ratings alone, nothing suggests that it fits.
        groups = [item for item in self.alike(ours, keys).items() if item[0].dimensions]
        judged = ((judge(ours, theirs), group) for theirs, group in groups)
        found = [(_gap(check), check, g) for check, g in judged if check.fit != Fit.DIFFERENT]
        return sorted(found, key=itemgetter(0))

    def _grouped(self, key: Hashable) -> _Groups:
        if key not in self._groups:
            groups: _Groups = defaultdict(list)
            for part in self._parts.get(key, ()):
                groups[mounting_of(part)].append(part)
            self._groups[key] = groups
        return self._groups[key]


def _agree(ours: Footprint, theirs: Footprint) -> bool:
    agreeing = set(ours.dimensions).intersection(theirs.dimensions)
    return len(agreeing) >= _LEAST_AGREEING and not judge(ours, theirs).differing


def _size_keys(part: Part) -> tuple[Hashable, ...]:
    """Where a dimension that sets the size is missing, the nominal size stands in."""
    sizes, nominal = _sizes(part), _nominal(part)
    return tuple(sizes) if nominal is None else (*sizes, ("unsized" if sizes else "any", nominal))


def _sizes(part: Part) -> list[Hashable]:
    """Several when a dimension is disputed, and none when one is missing."""
    dimensions = (dimension_of(part, name) for name in size_attributes(part))
    return list(product(*(held.readings if held else () for held in dimensions)))


def _nominal(part: Part) -> float | None:
    return part.number("size") or part.number("shaft_diameter_mm") or part.number("bore_mm")


class _Finder:
    def __init__(self, holdings: Holdings) -> None:
        self._holdings = holdings
        self._indexes: dict[str, _SizeIndex] = {}
        self._profile = lru_cache(_PROFILES)(lambda *name: PartProfile(holdings.part(*name)))
        self.equivalents = lru_cache(_REMEMBERED)(self.graded)
        self.common_drop_ins = lru_cache(_REMEMBERED)(self._common_drop_ins)

    def index(self, family: str) -> _SizeIndex:
        if family not in self._indexes:
            self._indexes[family] = _SizeIndex(self._holdings.family(family))
        return self._indexes[family]

    def _common_drop_ins(
        self, names: Sequence[tuple[str, str]], scope: Scope
    ) -> tuple[Comparison, ...]:
        keys = {self._holdings.part(*name).key for name in names}
        grades: dict[tuple[str, str], list[Comparison]] = defaultdict(list)
        for name in names:
            for one in self.equivalents(*name, scope):
                if one.fit == Fit.DROP_IN:
                    grades[one.candidate.key].append(one)
        common = [found for key, found in grades.items() if len(found) == len(keys - {key})]
        worst = [max(found, key=_shortfall) for found in common]
        return tuple(sorted(worst, key=lambda one: (one.candidate.key not in keys, _rank(one))))

    def graded(
        self, vendor: str, model: str, scope: Scope, spares: int = 8 * NEAREST
    ) -> tuple[Comparison, ...]:
        part = self._holdings.part(vendor, model)
        ranked = sorted(self._shortlist(part, scope, spares), key=_rank)
        fitting = [one for one in ranked if one.fit == Fit.DROP_IN]
        chosen = fitting + _nearest(ranked[len(fitting) :], fitting)
        listed = {one.theirs.key for one in chosen}
        chosen = [one for one in ranked if one.theirs.key in listed]
        for name in part.successors:
            successor = self._holdings.find(vendor, name)
            if successor and successor.key not in listed and successor in scope:
                insort(chosen, compare(part, successor), key=_rank)
        return tuple(chosen)

    def _shortlist(self, part: Part, scope: Scope, spares: int) -> list[Comparison]:
        """The parts of the closest mountings, enough of them to choose the nearest from."""
        if not FAMILIES[part.family].mounting:
            return []
        index = self.index(part.family)
        ours, shortlist, spare, last = self._profile(part.vendor, part.model), [], 0, None
        for gap, check, group in index.neighbours(ours.footprint, _size_keys(part)):
            if check.fit != Fit.DROP_IN and spare >= spares and gap != last:
                break
            others = [
                Comparison(ours, self._profile(one.vendor, one.model), check)
                for one in group
                if one is not part and one in scope and not one.discontinued
            ]
            shortlist += others
            spare, last = spare + len(others) * (check.fit != Fit.DROP_IN), gap
        return shortlist


def _nearest(others: Sequence[Comparison], drop_ins: Sequence[Comparison]) -> list[Comparison]:
    """The best of each vendor that has no drop-in comes before a second from any vendor."""
    served = {one.candidate.vendor for one in drop_ins}
    served.update(one.original.vendor for one in others[:1])
    firsts, rest = [], []
    for one in others:
        if one.candidate.vendor in served or one.candidate.secondary:
            rest.append(one)
        else:
            firsts.append(one)
            served.add(one.candidate.vendor)
    return [*others[:1], *(one for one in firsts + rest if one is not others[0])][:NEAREST]


def _shortfall(one: Comparison) -> tuple[int, float]:
    dynamic = one.ratings.dynamic
    return _VERDICT_ORDER[one.verdict], -dynamic.value if dynamic else 0


def _gap(check: FitCheck) -> _Gap:
    changes = len(check.differing) + 2 * ("form" in check.differing)
    return _FIT_ORDER[check.fit], changes, len(check.unverified)


def _rank(one: Comparison) -> tuple[object, ...]:
    ours, theirs = one.ours, one.theirs
    fit, changes, doubts = _gap(one.check)
    return (
        fit,
        not one.successor,
        one.candidate.secondary,
        changes,
        doubts,
        ours.nuts != theirs.nuts,
        _VERDICT_ORDER[one.verdict],
        _unlike(ours, theirs),
        one.candidate.vendor == one.original.vendor,
        _remoteness(one),
        theirs.key,
    )


def _unlike(ours: PartProfile, theirs: PartProfile) -> int:
    """A long block or a hollow shaft bolts on, but is not what the customer had."""
    length = ours.length_mm
    longer = bool(length and (not theirs.length_mm or theirs.length_mm > 1.15 * length))
    if ours.build == theirs.build:
        return longer
    pairs = zip(ours.build, theirs.build, strict=True)
    return longer + sum([one != other and None not in (one, other) for one, other in pairs])


def _remoteness(one: Comparison) -> float:
    """How far the differing dimensions and the ratings are from the original's, as shares."""
    pairs = [(one.original.number(n), one.candidate.number(n)) for n in one.check.differing]
    pairs += [(one.ours.length_mm, one.theirs.length_mm)]
    pairs += [(r.original, r.candidate) for r in (one.ratings.dynamic, one.ratings.static) if r]
    return sum([abs(new - old) / max(old, new) for old, new in pairs if old and new])
