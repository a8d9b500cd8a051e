"""Each difference between two parts, in figures and by what it means for the machine."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from motionref.interchange.grading.effects import describe, is_harmless
from motionref.interchange.grading.mounting import FitCheck, bolt_for, comparable
from motionref.interchange.grading.profile import OUTLINE, PartProfile
from motionref.interchange.grading.wording import label, shown
from motionref.parts.families import FAMILIES
from motionref.parts.part import Part
from motionref.parts.values import Scalar, Status
from motionref.wording import Language, listed, say, translate

_HOLES = ("rail_hole_mm", "bolt_hole_mm")


@dataclass(frozen=True, slots=True)
class Difference:
    attribute: str
    original: Scalar | None
    candidate: Scalar | None
    mounting: bool  # stands in the way of a drop-in
    message: str  # "block 8 mm longer (92, not 84): 8 mm less stroke"
    harmless: bool  # nothing has to be checked or changed for it

    def as_json(self, language: Language = "en") -> dict[str, Any]:
        return {
            "attribute": self.attribute,
            "original": self.original,
            "candidate": self.candidate,
            "mounting": self.mounting,
            "message": translate(self.message, language),
        }


def differences(ours: PartProfile, theirs: PartProfile, check: FitCheck) -> tuple[Difference, ...]:
    """Those of mounting first."""
    original, candidate, compared = ours.part, theirs.part, check.differing + check.unverified
    outline = [
        name
        for name, old, new in zip(OUTLINE, ours.outline, theirs.outline, strict=True)
        if old != new and old is not None and new is not None and name not in compared
        if differs(original, candidate, name)
    ]
    found = []
    for name in (*check.differing, *outline):
        old, new = original.values[name], candidate.values[name]
        disputed = Status.DISPUTED in (old.status, new.status)
        figures = old.value, new.value, old.variants, new.variants
        found.append(_difference(original.family, name, name in compared, disputed, *figures))
    return tuple(found)


def differs(original: Part, candidate: Part, attribute: str) -> bool:
    """Whether both parts have a figure, and the figures are not the same."""
    ours = original.values.get(attribute)
    theirs = ours and candidate.values.get(attribute)
    if not (ours and theirs) or None in (ours.value, theirs.value) or ours.value == theirs.value:
        return False
    family = FAMILIES[original.family]
    return comparable(family, attribute, ours.value) != comparable(family, attribute, theirs.value)


@lru_cache(4096, typed=True)
def _difference(
    family: str,
    name: str,
    mounting: bool,
    disputed: bool,
    ours: Scalar | None,
    theirs: Scalar | None,
    our_variants: tuple[Scalar | None, ...],
    their_variants: tuple[Scalar | None, ...],
) -> Difference:
    """The same few figures recur among the parts of a size, and are worded once."""
    gap = None
    if isinstance(ours, int | float) and isinstance(theirs, int | float):
        gap = theirs - ours
    change, effect = describe(family, name, gap)
    harmless = is_harmless(family, name, gap)
    if name in _HOLES:
        bolts = [bolt_for(mm) if isinstance(mm, int | float) else None for mm in (ours, theirs)]
        effect, harmless = _bolts(*bolts), bool(bolts[0]) and bolts[0] == bolts[1]
    old, new = _sizes(ours, our_variants), _sizes(theirs, their_variants)
    doubt = say("; disputed") if disputed else ""
    if change:
        told = say(
            "{change} ({new}, not {old}{doubt})", change=change, new=new, old=old, doubt=doubt
        )
    else:
        unit = " mm" if name.endswith("_mm") and (theirs is not None or their_variants) else ""
        told = say("{name} {new}{unit}, not {old}{doubt}")
        told = told.fill(name=label(name), new=new, unit=unit, old=old, doubt=doubt)
    message = say("{change}: {effect}", change=told, effect=effect) if effect else told
    return Difference(name, ours, theirs, mounting, message, harmless)


def _sizes(value: Scalar | None, variants: tuple[Scalar | None, ...]) -> str:
    return listed(map(shown, variants), either=True) if variants else shown(value)


def _bolts(old: str | None, new: str | None) -> str:
    if not (old and new):
        return say("check the bolts")
    if old == new:
        return say("still takes {new} bolts", new=new)
    return say("takes {new} bolts, not {old}", new=new, old=old)
