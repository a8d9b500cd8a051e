"""Parts that bolt down on a face: guides, rails, housings and tables."""

from motionref.api.web.drawings.sheet import View
from motionref.api.web.drawings.sizes import Sizes


def guide(size: Sizes) -> list[View]:
    if not size.has("width", "height", "rail_width", "rail_height"):
        return box(size)
    half, height, rail = size["width"] / 2, size["height"], size["rail_width"] / 2
    rail_top = size["rail_height"]
    under = size["ground_clearance"] or rail_top / 4
    end = View("end")
    _rail_section(end, size)
    gap, waist, shoulder = rail * 1.06, half, height
    if size.form == "flanged":
        waist, shoulder = rail + (half - rail) * 0.55, height - (height - under) * 0.36
    roof = min(rail_top + rail * 0.06, height)
    inside = (gap, roof), (gap, under)
    end.mirrored(
        "body", *inside, (waist, under), (waist, shoulder), (half, shoulder), (half, height)
    )
    if (bolt := size.thread() / 2) and (across := size["hole_spacing_across"] / 2):
        depth = height - shoulder or size["thread_depth"] or (height - under) / 4
        for x in (-across, across):
            end.box("hidden", x - bolt, height - depth, x + bolt, height)
    end.across("width_mm", "top", 2 * half, height)
    end.across("rail_width_mm", "bottom", 2 * rail)
    end.measure("side_offset_mm", "bottom", -rail - size["side_offset"], -rail, under)
    end.measure("height_mm", "left", 0, height, -rail)
    end.measure("rail_height_mm", "right", 0, rail_top, rail)
    return [end, _guide_plan(size)] if size["length"] else [end]


def _guide_plan(size: Sizes) -> View:
    plan, length, pitch = View("plan"), size["length"], size["rail_pitch"]
    plan.centred("mate", max(length, pitch) + size["rail_width"], size["rail_width"])
    plan.centred("body", length, size["width"])
    for x in (-size["body_length"] / 2, size["body_length"] / 2) if size["body_length"] else ():
        plan.line("edge", (x, -size["width"] / 2), (x, size["width"] / 2))
    if pitch and size["rail_hole"]:
        _rail_holes(plan, size, (-pitch / 2, pitch / 2), "hidden")
        plan.across("rail_pitch_mm", "bottom", pitch)
    _hole_pattern(plan, size)
    plan.across("length_mm", "top", length, size["width"] / 2)
    return plan


def rail(size: Sizes) -> list[View]:
    if not size.has("rail_width", "rail_height", "rail_pitch"):
        return []
    end, plan, half = View("end"), View("plan"), size["rail_width"] / 2
    _rail_section(end, size, "body")
    end.across("rail_width_mm", "bottom", 2 * half)
    end.measure("rail_height_mm", "left", 0, size["rail_height"], -half)
    pitch, first = size["rail_pitch"], size["rail_end_distance"] or size["rail_pitch"] / 3
    plan.box("body", -first, -half, pitch * 1.4, half)
    _rail_holes(plan, size, (0, pitch), "hole" if size["rail_hole"] else "hidden")
    plan.measure("rail_pitch_mm", "top", 0, pitch, 0)
    plan.measure("rail_end_distance_mm", "bottom", -size["rail_end_distance"], 0, 0)
    return [end, plan]


def housing(size: Sizes) -> list[View]:
    """A bore above a base: a housed bushing, a shaft support or a screw's support block."""
    if not size.has("width", "height", "center_height"):
        return box(size)
    name = "shaft_diameter" if size["shaft_diameter"] else "bore"
    end, half, centre = View("end"), size["width"] / 2, size["center_height"]
    end.box("body", -half, 0, half, size["height"])
    end.circle("hole", size[name], (0, centre))
    end.line("centre", (-half, centre), (half, centre))
    end.across("width_mm", "bottom", 2 * half)
    end.across(f"{name}_mm", "top", size[name], centre, "Ø")
    end.measure("height_mm", "left", 0, size["height"], -half)
    end.measure("center_height_mm", "right", 0, centre, half)
    return [end, *_plan(size)]


def box(size: Sizes) -> list[View]:
    """Only the space that the part takes."""
    if not size.has("width", "height"):
        return []
    end, half = View("end", notes=["envelope"]), size["width"] / 2
    end.box("body", -half, 0, half, size["height"])
    end.across("width_mm", "top", 2 * half, size["height"])
    end.measure("height_mm", "left", 0, size["height"], -half)
    return [end, *_plan(size)]


def flanged_support(size: Sizes) -> list[View]:
    """A shaft's end in a boss, with a bolt on each side."""
    if not size.has("width", "height", "shaft_diameter"):
        return []
    face, across = View("face", notes=["envelope"]), size["hole_spacing_across"]
    face.centred("body", size["width"], size["height"])
    face.circle("body", size["outer_diameter"])
    face.circle("hole", size["shaft_diameter"])
    for x in (-across / 2, across / 2) if across else ():
        face.hole(size["bolt_hole"], (x, 0))
    face.across("shaft_diameter_mm", "top", size["shaft_diameter"], 0, "Ø")
    face.across("hole_spacing_across_mm", "bottom", across)
    face.across("width_mm", "bottom", size["width"])
    face.across("height_mm", "left", size["height"])
    return [face]


def _plan(size: Sizes) -> list[View]:
    name = "length" if size["length"] else "thickness"
    if not size[name]:
        return []
    plan = View("plan")
    plan.centred("body", size[name], size["width"])
    _hole_pattern(plan, size)
    plan.across(f"{name}_mm", "top", size[name], size["width"] / 2)
    return [plan]


def _hole_pattern(plan: View, size: Sizes) -> None:
    across, along = size["hole_spacing_across"], size["hole_spacing_along"]
    if not (across or along):
        return
    held = [size.part.values.get(f"hole_spacing_{way}_mm") for way in ("across", "along")]
    if not all(value and (value.value or value.not_applicable) for value in held):
        plan.notes.append("one_row")
    diameter = size.thread() or size["bolt_hole"]
    for at in sorted({(i * along / 2, j * across / 2) for i in (-1, 1) for j in (-1, 1)}):
        plan.hole(diameter, at)
    plan.across("hole_spacing_along_mm", "top", along, across / 2)
    plan.across("hole_spacing_across_mm", "right", across, along / 2)


def _rail_section(view: View, size: Sizes, kind: str = "mate") -> None:
    half, top = size["rail_width"] / 2, size["rail_height"]
    neck = half - min(half, top) * 0.25
    heights = (0, 0.28, 0.42, 0.6, 0.74, 0.92, 1)
    widths = (half, half, neck, neck, half, half, half - top * 0.08)
    view.mirrored(kind, *((x, top * share) for x, share in zip(widths, heights, strict=True)))


def _rail_holes(view: View, size: Sizes, places: tuple[float, float], kind: str) -> None:
    rows = size["rail_hole_spacing_across"] / 2
    for at in sorted({(x, y) for x in places for y in (-rows, rows)}):
        view.circle(kind, size["rail_counterbore"], at)
        view.hole(size["rail_hole"] or size.thread("rail_thread"), at, kind)
