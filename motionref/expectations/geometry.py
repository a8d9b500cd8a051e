"""Rules on dimensions."""

from motionref.expectations.relations import Rule, below, equal
from motionref.expectations.terms import A

RULES = (
    Rule(
        "block_centred_on_rail",
        "A block sits centred on its rail, so its width is the rail's plus two side offsets.",
        (equal(A.width_mm, A.rail_width_mm + 2 * A.side_offset_mm).of("profile_guide"),),
    ),
    Rule(
        "block_above_rail",
        "The height of a guide includes its rail.",
        (below(A.rail_height_mm, A.height_mm).of("profile_guide"),),
        impossible=True,
    ),
)
