"""Parts that are turned about an axis: nuts, bushings, bearings, couplings and shafts."""

import math
import re

from motionref.api.web.drawings.sheet import Point, View
from motionref.api.web.drawings.sizes import Sizes

# Degrees from the flange's long axis. The first two are DIN 69051's patterns.
_PATTERNS = {
    "din_b6": (-45, 0, 45, 135, 180, 225),
    "din_b8": (-45, -15, 15, 45, 135, 165, 195, 225),
    "square_flange": (45, 135, 225, 315),
}


def sleeve(size: Sizes) -> list[View]:
    if not size["outer_diameter"]:
        return []
    length = next((name for name in ("length", "width", "thickness") if size[name]), None)
    return [_face(size), _side(size, length)] if length else [_face(size)]


def shaft(size: Sizes) -> list[View]:
    if not (diameter := size["shaft_diameter"]):
        return []
    face, side = View("face"), View("side")
    length = size["length"] or max(5 * diameter, 2 * size["lead"])
    face.circle("body", diameter)
    face.across("shaft_diameter_mm", "left", diameter, 0, "Ø")
    side.box("body", 0, -diameter / 2, length, diameter / 2)
    side.measure("length_mm", "top", 0, size["length"], diameter / 2)
    if size["length"]:
        side.notes.append("envelope")
    elif lead := size["lead"]:
        _thread(side, 0, length, diameter, lead)
        side.measure("lead_mm", "top", lead / 2, lead * 1.5, diameter / 2)
    return [face, side]


def _bore(size: Sizes) -> str:
    return "shaft_diameter" if size["shaft_diameter"] else "bore"


def _is_square(size: Sizes) -> bool:
    square = size.form == "square_flange" or size.part.family == "support_unit"
    return square and 0 < size["flange_width"] < size["flange_diameter"]


def _face(size: Sizes) -> View:
    face, flange, flats = View("face"), size["flange_diameter"], size["flange_width"]
    if flange and 0 < flats < flange:
        face.polygon("body", *_trimmed(flange / 2, flats / 2, _is_square(size)))
        face.circle("centre", flange * _is_square(size))
        face.across("flange_width_mm", "bottom", flats)
    else:
        face.circle("body", flange)
    face.circle("body", size["outer_diameter"])
    face.circle("hole", size[_bore(size)] or size.thread("thread"))
    face.across("flange_diameter_mm", "left", flange, 0, "Ø")
    if not flange:
        face.across("outer_diameter_mm", "left", size["outer_diameter"], 0, "Ø")
    face.across(f"{_bore(size)}_mm", "top", size[_bore(size)], 0, "Ø")
    if size.form == "oval_flange" and (across := size["hole_spacing_across"]):
        along = size["hole_spacing_along"]
        for at in sorted({(i * along / 2, j * across / 2) for i in (-1, 1) for j in (-1, 1)}):
            face.hole(size["bolt_hole"], at)
        face.across("hole_spacing_across_mm", "right", across, along / 2)
        face.across("hole_spacing_along_mm", "bottom", along, -across / 2)
    else:
        _bolts(face, size, "bolt_circle", "outer_holes")
        _bolts(face, size, "inner_bolt_circle", "inner_holes")
    return face


def _bolts(face: View, size: Sizes, circle: str, listed: str) -> None:
    """Where the catalog does not say how many holes there are, one stands for them."""
    if not (diameter := size[circle]):
        return
    face.circle("centre", diameter)
    face.across(f"{circle}_mm", "right", diameter, 0, "Ø")
    outer, part = circle == "bolt_circle", size.part
    hole = size["bolt_hole"] if outer else 0
    angles: tuple[float, ...] = ()
    if found := re.match(r"([1-9]\d?)-[ØM](\d{1,2}(?:\.\d+)?)", part.text(listed) or ""):
        count, hole = int(found[1]), float(found[2])
        angles = tuple(360 * place / count for place in range(count))
    elif outer:
        angles = _PATTERNS.get(part.text("flange_form") or "") or _PATTERNS.get(size.form, ())
    if not angles:
        face.notes.append("one_hole")
    for angle in map(math.radians, angles or (45 * _is_square(size),)):
        face.hole(hole, (diameter / 2 * math.sin(angle), diameter / 2 * math.cos(angle)))


def _trimmed(radius: float, flat: float, square: bool) -> list[Point]:
    """A circle with two flats, or with four."""
    top = flat if square else radius
    angles = (math.radians(degrees) for degrees in range(0, 360, 2))
    return [
        (max(-flat, min(flat, radius * math.cos(a))), max(-top, min(top, radius * math.sin(a))))
        for a in angles
    ]


def _side(size: Sizes, length_name: str) -> View:
    side, length, body = View("side"), size[length_name], size["outer_diameter"] / 2
    bore, over = size[_bore(size)] / 2, max(length, body) * 0.25
    if size["shaft_diameter"]:
        side.box("mate", -over, -bore, length + over, bore)
        _thread(side, -over, length + over, 2 * bore, size["lead"])
    side.box("body", 0, -body, length, body)
    if size.has("flange_diameter", "flange_thickness"):
        flange = size["flange_width" if _is_square(size) else "flange_diameter"] / 2
        thickness = size["flange_thickness"]
        side.box("body", 0, -flange, thickness, flange)
        side.measure("flange_thickness_mm", "bottom", 0, thickness, -flange)
        side.notes.append("flange_place")
    if size.has("key_width", "key_length"):
        key, half = size["key_width"] / 2, size["key_length"] / 2
        side.box("hole", length / 2 - half, -key, length / 2 + half, key)
        side.measure("key_length_mm", "bottom", length / 2 - half, length / 2 + half, -key)
        side.across("key_width_mm", "left", 2 * key, length / 2 - half)
    for y in (-bore, bore) if bore else ():
        side.line("hidden", (0, y), (length, y))
    side.line("centre", (-over * 1.2, 0), (length + over * 1.2, 0))
    side.measure(f"{length_name}_mm", "top", 0, length, body)
    if size["flange_diameter"]:
        side.across("outer_diameter_mm", "right", 2 * body, length, "Ø")
    return side


def _thread(view: View, start: float, end: float, diameter: float, lead: float) -> None:
    turns = int((end - start) / lead + 0.5) if lead else 0
    for x in (start + turn * lead for turn in range(turns if turns <= 100 else 0)):
        view.line("edge", (x + lead / 2, diameter / 2), (x, -diameter / 2))
