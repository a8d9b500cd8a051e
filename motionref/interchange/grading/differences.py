"""Each difference between two parts, in figures and by what it means for the machine."""

from dataclasses import dataclass
from typing import Any

from motionref.interchange.grading.effects import describe, is_harmless
from motionref.interchange.grading.mounting import FitCheck, bolt_for, comparable
from motionref.interchange.grading.wording import label, marked, shown
from motionref.parts.families import FAMILIES
from motionref.parts.part import Part
from motionref.parts.values import Scalar, Status, Value
from motionref.wording import Language, say, translate

BUILD = ("nut_count", "rolling_element", "split_ring", "material", "shaft_form")
# Not needed for a drop-in, but able to collide with the machine or change how it runs.
OUTLINE = (
    "form", "length_mm", "width_mm", "height_mm", "outer_diameter_mm", "rail_height_mm",
    "thread_depth_mm", "flange_diameter_mm", "flange_width_mm", "flange_thickness_mm",
    "bolt_count", "bolt_hole_mm", "key_length_mm", "stroke_mm", *BUILD,
)  # fmt: skip
_HOLES = ("rail_hole_mm", "bolt_hole_mm")


@dataclass(frozen=True, slots=True)
class Difference:
    attribute: str
    original: Scalar | None
    candidate: Scalar | None
    mounting: bool  # stands in the way of a drop-in
    change: str  # "block 8 mm longer (92, not 84)"
    effect: str  # "8 mm less stroke"
    harmless: bool  # nothing has to be checked or changed for it

    @property
    def message(self) -> str:
        if not self.effect:
            return self.change
        return say("{change}: {effect}", change=self.change, effect=self.effect)

    def as_json(self, language: Language = "en") -> dict[str, Any]:
        return {
            "attribute": self.attribute,
            "original": self.original,
            "candidate": self.candidate,
            "mounting": self.mounting,
            "message": translate(self.message, language),
        }


def differences(original: Part, candidate: Part, check: FitCheck) -> tuple[Difference, ...]:
    """Those of mounting first."""
    outline = [
        name
        for name in OUTLINE
        if name not in check.differing + check.unverified and differs(original, candidate, name)
    ]
    return tuple(
        _difference(original, candidate, name, mounting=name in check.differing)
        for name in (*check.differing, *outline)
    )


def differs(original: Part, candidate: Part, attribute: str) -> bool:
    """Whether both parts have a figure, and the figures are not the same."""
    ours = original.values.get(attribute)
    theirs = ours and candidate.values.get(attribute)
    if not (ours and theirs) or None in (ours.value, theirs.value) or ours.value == theirs.value:
        return False
    family = FAMILIES[original.family]
    return comparable(family, attribute, ours.value) != comparable(family, attribute, theirs.value)


def _difference(original: Part, candidate: Part, name: str, *, mounting: bool) -> Difference:
    ours, theirs = original.values[name], candidate.values[name]
    gap = None
    if isinstance(ours.value, int | float) and isinstance(theirs.value, int | float):
        gap = theirs.value - ours.value
    change, effect = describe(original.family, name, gap)
    harmless = is_harmless(original.family, name, gap)
    if name in _HOLES:
        old, new = (bolt_for(part.number(name) or 0) for part in (original, candidate))
        effect, harmless = _bolts(old, new), bool(old) and old == new
    change = _with_figures(change, name, ours, theirs)
    return Difference(name, ours.value, theirs.value, mounting, change, effect, harmless)


def _with_figures(change: str | None, name: str, ours: Value, theirs: Value) -> str:
    old, new = (marked(one) if one.variants else shown(one.value) for one in (ours, theirs))
    doubt = say("; disputed") if Status.DISPUTED in (ours.status, theirs.status) else ""
    if change:
        return say(
            "{change} ({new}, not {old}{doubt})", change=change, new=new, old=old, doubt=doubt
        )
    unit = " mm" if name.endswith("_mm") and not theirs.not_applicable else ""
    return say(
        "{name} {new}{unit}, not {old}{doubt}",
        name=label(name),
        new=new,
        unit=unit,
        old=old,
        doubt=doubt,
    )


def _bolts(old: str | None, new: str | None) -> str:
    if not (old and new):
        return say("check the bolts")
    if old == new:
        return say("still takes {new} bolts", new=new)
    return say("takes {new} bolts, not {old}", new=new, old=old)
