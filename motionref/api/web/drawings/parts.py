"""Which drawing each family of parts gets."""

from collections.abc import Callable, Sequence

from motionref.api.web.drawings import blocks, rounds
from motionref.api.web.drawings.sheet import Drawing, View, lay_out
from motionref.api.web.drawings.sizes import Sizes
from motionref.parts.part import Part

_OWN: dict[str, Callable[[Sizes], list[View]]] = {
    "profile_guide": blocks.guide,
    "rail": blocks.rail,
    "shaft": rounds.shaft,
    "screw_shaft": rounds.shaft,
}


def drawing_of(part: Part, zoom: float = 1) -> Drawing | None:
    views = _views(part)
    return lay_out([views], dimensioned=True, zoom=zoom) if views else None


def overlay_of(parts: Sequence[Part]) -> Drawing | None:
    """Of the parts that are of the first one's family: others share no datum with it."""
    layers = [_views(part) if part.family == parts[0].family else [] for part in parts]
    return lay_out(layers, dimensioned=False, zoom=1.6) if any(layers) else None


def _views(part: Part) -> list[View]:
    size = Sizes(part)
    if part.family in _OWN:
        return _OWN[part.family](size)
    if size["center_height"]:
        return blocks.housing(size)
    if part.family == "shaft_support":
        return blocks.flanged_support(size) if size.form == "flange" else blocks.box(size)
    return rounds.sleeve(size) or blocks.box(size)
