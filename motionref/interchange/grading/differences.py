"""Each difference between two parts, in figures and by what it means for the machine."""

from dataclasses import dataclass
from typing import Any

from motionref.interchange.codes.order import Words
from motionref.interchange.grading.effects import describe
from motionref.interchange.grading.mounting import Verdict, bolt_for, comparable
from motionref.interchange.grading.wording import label, shown
from motionref.parts.attributes import Language
from motionref.parts.families import FAMILIES
from motionref.parts.part import Part
from motionref.parts.values import Scalar, Value

BUILD = ("nut_count", "rolling_element", "split_ring", "material")
# Not needed for a drop-in, but able to collide with the machine or change how it runs.
OUTLINE = (
    "form", "length_mm", "width_mm", "height_mm", "outer_diameter_mm", "rail_height_mm",
    "thread_depth_mm", "flange_diameter_mm", "flange_width_mm", "flange_thickness_mm",
    "bolt_count", "bolt_hole_mm", "key_length_mm", *BUILD,
)  # fmt: skip
_HOLES = ("rail_hole_mm", "bolt_hole_mm")


@dataclass(frozen=True, slots=True)
class Difference:
    attribute: str
    original: Scalar | None
    candidate: Scalar | None
    mounting: bool  # stands in the way of a drop-in
    change: Words  # "block 8 mm longer (92, not 84)"
    effect: Words  # "8 mm less stroke"

    @property
    def words(self) -> Words:
        if not self.effect.en:
            return self.change
        return Words(f"{self.change.en}: {self.effect.en}", f"{self.change.zh}：{self.effect.zh}")

    def as_json(self, language: Language = "en") -> dict[str, Any]:
        return {
            "attribute": self.attribute,
            "original": self.original,
            "candidate": self.candidate,
            "mounting": self.mounting,
            "message": self.words.in_(language),
        }


def differences(original: Part, candidate: Part, verdict: Verdict) -> tuple[Difference, ...]:
    """Those of mounting first."""
    outline = [
        name
        for name in OUTLINE
        if name not in verdict.differing + verdict.unverified and differs(original, candidate, name)
    ]
    return tuple(
        _difference(original, candidate, name, mounting=name in verdict.differing)
        for name in (*verdict.differing, *outline)
    )


def differs(original: Part, candidate: Part, attribute: str) -> bool:
    """Whether both parts have a figure, and the figures are not the same."""
    ours, theirs = original.values.get(attribute), candidate.values.get(attribute)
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
    if name in _HOLES:
        effect = _bolts(ours.value, theirs.value)
    change = _with_figures(change, name, ours, theirs)
    return Difference(name, ours.value, theirs.value, mounting, change, effect)


def _with_figures(change: Words | None, name: str, ours: Value, theirs: Value) -> Words:
    old, new = shown(ours.value), shown(theirs.value)
    doubt = Words() if ours.trusted and theirs.trusted else Words("; disputed", "；数据存疑")
    if change:
        return Words(
            f"{change.en} ({new.en}, not {old.en}{doubt.en})",
            f"{change.zh}（{old.zh} → {new.zh}{doubt.zh}）",
        )
    named = label(name)
    unit = " mm" if name.endswith("_mm") and theirs.value is not None else ""
    return Words(
        f"{named.en} {new.en}{unit}, not {old.en}{doubt.en}",
        f"{named.zh} {old.zh} → {new.zh}{unit}{doubt.zh}",
    )


def _bolts(old_hole: Scalar | None, new_hole: Scalar | None) -> Words:
    old, new = (bolt_for(h) if isinstance(h, int | float) else None for h in (old_hole, new_hole))
    if not (old and new):
        return Words("check the bolts", "请核对螺栓")
    if old == new:
        return Words(f"still takes {new} bolts", f"仍使用 {new} 螺栓")
    return Words(f"takes {new} bolts, not {old}", f"需用 {new} 螺栓，原为 {old}")
