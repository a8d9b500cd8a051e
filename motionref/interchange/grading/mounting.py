"""Fit: whether a candidate bolts on where the original was."""

import re
from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

from motionref.parts.families import FAMILIES, Family
from motionref.parts.part import Part
from motionref.parts.values import Scalar


class Fit(StrEnum):
    """Best first. The last two come only from comparing parts that the user chose."""

    DROP_IN = "drop_in"
    UNVERIFIED = "unverified"
    ADAPT = "adapt"
    DIFFERENT = "different"  # another size or kind
    UNGRADED = "ungraded"  # a family with no mounting dimensions


# Bolt -> its smallest clearance hole, in mm: the fine series of ISO 273.
_CLEARANCE_HOLES = {
    1.6: 1.7, 2: 2.2, 2.5: 2.7, 3: 3.2, 4: 4.3, 5: 5.3, 6: 6.4, 8: 8.4, 10: 10.5, 12: 13,
    14: 15, 16: 17, 18: 19, 20: 21, 22: 23, 24: 25, 27: 28, 30: 31,
}  # fmt: skip
_SHARED = 4096  # equal dimensions and footprints are held once
_NUMBER = re.compile(r"\d+(?:\.\d+)?")


class MountingValue(NamedTuple):
    """A mounting dimension in the form that is compared. None means that it does not apply."""

    readings: frozenset[Scalar | None]
    certain: bool


@dataclass(frozen=True, slots=True)
class Footprint:
    """All that decides fit. Parts with equal mountings are graded alike, and so graded once."""

    family: str
    form: str | None
    dimensions: tuple[tuple[str, MountingValue], ...]  # without those that are missing or withheld
    marks: frozenset[str]  # which of the figures that mark a kind of its own it has
    expected: tuple[str, ...]  # compared only where known, but a part of its kind has them


@dataclass(frozen=True, slots=True)
class FitCheck:
    fit: Fit
    differing: tuple[str, ...] = ()
    unverified: tuple[str, ...] = ()  # missing or disputed
    unchecked: tuple[str, ...] = ()  # compared only where known, and lacking where it should be


def bolt_for(hole_mm: float) -> str | None:
    """The largest metric bolt that passes through a hole."""
    fitting = [bolt for bolt, smallest in _CLEARANCE_HOLES.items() if hole_mm >= smallest]
    return f"M{fitting[-1]:g}" if fitting else None


def comparable(family: Family, attribute: str, value: Scalar | None) -> Scalar | None:
    """`M12×1.0` is `M12x1`; and a rail's hole counts only by the bolt that it takes."""
    if isinstance(value, str):
        text = re.sub(r"\s", "", value).upper().replace("×", "X").replace("*", "X")
        return _NUMBER.sub(lambda number: f"{float(number[0]):g}", text)
    if value is None:
        return None
    return (bolt_for(value) if attribute in family.fit.by_bolt else None) or round(value, 2)


def dimension_of(part: Part, attribute: str) -> MountingValue | None:
    held = part.values.get(attribute)
    if held is None or (held.value is None and not (held.trusted or held.variants)):
        return None
    readings = [held] if held.trusted else [r for r in (held, *held.rivals) if r.value is not None]
    return _dimension(part.family, attribute, held.trusted, *[one.value for one in readings])


@lru_cache(_SHARED)
def _dimension(
    family: str, attribute: str, certain: bool, *readings: Scalar | None
) -> MountingValue:
    keys = frozenset(comparable(FAMILIES[family], attribute, one) for one in readings)
    return MountingValue(keys, certain)


def required(family: Family, form: str | None) -> tuple[str, ...]:
    """Where forms mount in different ways, the form is itself a mounting dimension."""
    names = family.mounting_of(form)
    return ("form", *names) if any(family.forms.values()) and "form" not in names else names


def size_attributes(part: Part) -> tuple[str, ...]:
    names = required(FAMILIES[part.family], part.text("form"))
    return tuple(name for name in FAMILIES[part.family].fit.size or names if name in names)


_footprint = lru_cache(_SHARED)(Footprint)
_named = lru_cache(_SHARED)(lambda name, dimension: (name, dimension))
_UNMARKED = frozenset[str]()


def mounting_of(part: Part) -> Footprint:
    family, form = FAMILIES[part.family], part.text("form")
    names = (*required(family, form), *family.mounting_where_known)
    found = ((name, dimension_of(part, name)) for name in names)
    kinds = form, part.text("support_end")
    return _footprint(
        part.family,
        form,
        tuple(_named(name, held) for name, held in found if held),
        frozenset(name for name in family.fit.marks_a_kind if part.number(name)) or _UNMARKED,
        tuple(name for name, kind in family.fit.expected_of.items() if kind in kinds),
    )


def judge(original: Footprint, candidate: Footprint) -> FitCheck:
    family = FAMILIES[original.family]
    if candidate.family != original.family:
        return FitCheck(Fit.DIFFERENT)
    if not family.mounting:
        return FitCheck(Fit.UNGRADED)
    ours, theirs = dict(original.dimensions), dict(candidate.dimensions)
    names = _compared(family, original.form, candidate.form)
    optional = [name for name in family.mounting_where_known if name not in names]
    known = [name for name in optional if name in ours and name in theirs]
    one_sided = [
        name
        for name in optional
        if name not in known and original.form == candidate.form
        if _has_figure(ours.get(name) or theirs.get(name))
    ]
    names += known + [name for name in one_sided if name in family.fit.needed_of_both]
    differing = tuple(
        name
        for name in names
        if _differs(ours.get(name), theirs.get(name), family.fit.within_mm.get(name, 0))
    )
    unverified = tuple(
        name
        for name in names
        if name not in differing and not (_certain(ours.get(name)) and _certain(theirs.get(name)))
    )
    lacking = {*one_sided, *(name for name in original.expected if name in candidate.expected)}
    unchecked = tuple(name for name in optional if name in lacking and name not in names)
    other_kind = original.marks != candidate.marks or (
        "form" in differing and {original.form, candidate.form}.intersection(family.fit.own_kinds)
    )
    fit = Fit.DIFFERENT if other_kind else _fit(family, differing, unverified)
    return FitCheck(fit, differing, unverified, unchecked)


def _compared(family: Family, form: str | None, other_form: str | None) -> list[str]:
    """Of two known forms, what both have; the form itself then stands for the rest."""
    ours, theirs = required(family, form), required(family, other_form)
    if form is None or other_form is None:
        return list(dict.fromkeys(ours + theirs))
    return [name for name in ours if name in theirs]


def _differs(ours: MountingValue | None, theirs: MountingValue | None, within_mm: float) -> bool:
    if ours is None or theirs is None or not ours.readings.isdisjoint(theirs.readings):
        return False
    return not any(
        abs(one - other) <= within_mm
        for one in ours.readings
        for other in theirs.readings
        if isinstance(one, int | float) and isinstance(other, int | float)
    )


def _certain(dimension: MountingValue | None) -> bool:
    return dimension is not None and dimension.certain


def _has_figure(dimension: MountingValue | None) -> bool:
    return dimension is not None and None not in dimension.readings


def _fit(family: Family, differing: tuple[str, ...], unverified: tuple[str, ...]) -> Fit:
    if any(name in (family.fit.size or family.mounting) for name in differing):
        return Fit.DIFFERENT
    return Fit.ADAPT if differing else Fit.UNVERIFIED if unverified else Fit.DROP_IN
