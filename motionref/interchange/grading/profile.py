"""What grading reads of one part: read once, however many others it is compared with."""

from motionref.interchange.grading.capacity import RatedLoads
from motionref.interchange.grading.mounting import comparable, mounting_of, required
from motionref.parts.families import FAMILIES
from motionref.parts.part import Part
from motionref.parts.values import SETTLED_BY_OTHER_MAKER, Status

BUILD = ("nut_count", "rolling_element", "split_ring", "material", "shaft_form")
# Not needed for a drop-in, but able to collide with the machine or change how it runs.
OUTLINE = (
    "form", "length_mm", "width_mm", "height_mm", "outer_diameter_mm", "rail_height_mm",
    "thread_depth_mm", "flange_diameter_mm", "flange_width_mm", "flange_thickness_mm",
    "bolt_count", "bolt_hole_mm", "key_length_mm", "stroke_mm", *BUILD,
)  # fmt: skip


class PartProfile:
    __slots__ = (
        "build", "corrected", "footprint", "key", "length_mm", "loads", "nuts", "outline", "part",
        "radial",
    )  # fmt: skip

    def __init__(self, part: Part) -> None:
        family, values = FAMILIES[part.family], part.values
        self.part, self.key = part, part.key
        self.footprint, self.loads = mounting_of(part), RatedLoads(part)
        self.outline = tuple([held.value if (held := values.get(n)) else None for n in OUTLINE])
        built = zip(BUILD, self.outline[-len(BUILD) :], strict=True)
        self.build = tuple([comparable(family, name, value) for name, value in built])
        self.length_mm, self.nuts = part.number("length_mm"), part.number("nut_count") or 1
        self.radial = part.text("rated_direction") == "radial"
        # The mounting dimensions that the catalog does not print so.
        self.corrected = tuple(
            name
            for name in required(family, self.footprint.form)
            if (held := values.get(name))
            if held.status == Status.CORRECTED or held.noted(SETTLED_BY_OTHER_MAKER)
        )
