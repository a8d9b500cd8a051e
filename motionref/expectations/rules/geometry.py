"""Rules on dimensions."""

from motionref.expectations.rules.relations import Rule, at_most, band, below, equal, shape
from motionref.expectations.rules.terms import A
from motionref.wording import say

_GUIDES = "profile_guide"
_RAILS = "profile_guide rail crossed_roller_guide"
_SCREWS = "ball_screw rotary_unit screw_shaft actuator"
_SHAFTS = "ball_screw rotary_unit screw_shaft"
_NUTS = "ball_screw ball_spline rotary_unit linear_bushing"
_RINGS = "crossed_roller_bearing"
_HOUSINGS = "linear_bushing support_unit shaft_support"

BLOCK_CENTRED = Rule(
    "block_centred_on_rail",
    say("A block sits centred on its rail, so its width is the rail's plus two side offsets."),
    (equal(A.width_mm, A.rail_width_mm + 2 * A.side_offset_mm, 0.006).of(_GUIDES),),
)

PARTS_NEST = Rule(
    "inside_fits_outside",
    say(
        "What lies inside a part is smaller than what surrounds it: a rail is lower than its "
        "guide, and shaft, nut body, bolt circle and flange follow each other outward."
    ),
    (
        below(A.rail_height_mm, A.height_mm).of(_GUIDES),
        below(A.rail_width_mm, A.width_mm).of(_GUIDES),
        below(A.ground_clearance_mm, A.rail_height_mm).of(_GUIDES),
        below(A.body_length_mm, A.length_mm).of(_GUIDES),
        below(A.ball_diameter_mm, A.shaft_diameter_mm).of(_SCREWS),
        below(A.root_diameter_mm, A.shaft_diameter_mm).of(_SCREWS),
        below(A.shaft_bore_mm, A.shaft_diameter_mm).of("ball_spline rotary_unit shaft"),
        below(A.shaft_diameter_mm, A.outer_diameter_mm).of(f"{_NUTS} shaft_support"),
        below(A.outer_diameter_mm, A.bolt_circle_mm).of(f"{_NUTS} support_unit"),
        below(A.outer_diameter_mm, A.flange_diameter_mm).of(f"{_NUTS} support_unit"),
        below(A.bolt_circle_mm, A.flange_diameter_mm).of(f"{_NUTS} support_unit"),
        at_most(A.flange_width_mm, A.flange_diameter_mm).of(f"{_NUTS} support_unit"),
        below(A.flange_thickness_mm, A.length_mm).of(f"{_NUTS} support_unit"),
        below(A.key_length_mm, A.length_mm).of("ball_screw ball_spline"),
        below(A.shaft_diameter_mm, A.inner_bolt_circle_mm).of("rotary_unit"),
        below(A.inner_bolt_circle_mm, A.outer_diameter_mm).of("rotary_unit"),
        below(A.spline_outer_diameter_mm, A.spline_bolt_circle_mm).of("rotary_unit"),
        below(A.spline_bolt_circle_mm, A.spline_flange_diameter_mm).of("rotary_unit"),
        below(A.bore_mm, A.outer_diameter_mm).of(f"{_RINGS} support_unit accessory"),
        below(A.bore_mm, A.pitch_diameter_mm).of(_RINGS),
        below(A.pitch_diameter_mm, A.outer_diameter_mm).of(_RINGS),
        below(A.bore_mm, A.inner_bolt_circle_mm).of(_RINGS),
        below(A.inner_bolt_circle_mm, A.bolt_circle_mm).of(_RINGS),
        below(A.bolt_circle_mm, A.outer_diameter_mm).of(_RINGS),
        below(A.width_mm, A.outer_diameter_mm).of("lock_nut"),
        below(A.center_height_mm, A.height_mm).of(_HOUSINGS, form="block housed"),
        at_most(A.bore_min_mm, A.bore_max_mm).of("coupling"),
        below(A.bore_max_mm, A.outer_diameter_mm).of("coupling"),
        below(A.stroke_mm, A.length_mm).of("crossed_roller_guide screw_shaft"),
        below(A.cage_length_mm, A.length_mm).of("crossed_roller_guide"),
        below(A.shaft_diameter_mm, A.max_length_mm).of("ball_screw screw_shaft ball_spline shaft"),
        at_most(A.thread_length_mm, A.length_mm).of("screw_shaft"),
    ),
    impossible=True,
)

HOLES_FIT = Rule(
    "holes_fit_their_face",
    say("Mounting holes lie inside their face and do not overlap."),
    (
        below(A.hole_spacing_across_mm + A.block_thread, A.width_mm).of(f"{_GUIDES} slide_table"),
        below(A.hole_spacing_across_mm, A.width_mm).of(f"{_GUIDES} {_HOUSINGS}"),
        below(A.hole_spacing_along_mm, A.length_mm).of(f"{_GUIDES} slide_table"),
        below(A.hole_spacing_along_mm, A.body_length_mm).of(_GUIDES),
        below(A.hole_spacing_along_mm, A.length_mm).of("linear_bushing", form="housed open_housed"),
        below(A.block_thread, A.hole_spacing_across_mm).of(f"{_GUIDES} linear_bushing"),
        below(A.block_thread, A.hole_spacing_along_mm).of(f"{_GUIDES} linear_bushing"),
        below(A.rail_hole_mm, A.rail_width_mm).of(_RAILS),
        below(A.rail_hole_mm, A.rail_counterbore_mm).of(_RAILS),
        below(A.rail_counterbore_mm, A.rail_pitch_mm).of(_RAILS),
        below(A.rail_counterbore_mm, A.rail_width_mm).of(f"{_GUIDES} rail"),
        below(A.rail_counterbore_depth_mm, A.rail_height_mm).of(f"{_GUIDES} rail"),
        below(A.rail_hole_spacing_across_mm, A.rail_width_mm).of(_RAILS),
        below(A.rail_end_distance_mm, A.rail_pitch_mm).of(f"{_GUIDES} rail"),
        below(A.bolt_circle_mm + A.bolt_hole_mm, A.flange_diameter_mm).of(f"{_NUTS} support_unit"),
    ),
    impossible=True,
)

LENGTH_ADDS_UP = Rule(
    "length_adds_up",
    say("A rail is as long as its hole pitches and two ends, and a cage travels half the stroke."),
    (
        equal(A.length_mm, A.rail_pitch_count * A.rail_pitch_mm + 2 * A.rail_end_distance_mm).of(
            "crossed_roller_guide"
        ),
        equal(A.length_mm, A.cage_length_mm + A.stroke_mm / 2, 0.02).of("crossed_roller_guide"),
    ),
)

SIZE_IN_NAME = Rule(
    "size_agrees_with_name",
    say("The size in a model's name is, or is close to, its shaft, bore or rail."),
    (
        band(A.shaft_diameter_mm, A.size, 0.88, 1.05, drift=None).of("ball_spline"),
        equal(A.shaft_diameter_mm, A.size).of("linear_bushing shaft shaft_support"),
        band(A.bore_mm, A.size, 0.6, 1.05, drift=None).of("support_unit"),
        equal(A.outer_diameter_mm, A.size).of("coupling"),
        band(A.rail_width_mm, A.size, 0.75, 2.9, drift=1.3).of(_GUIDES),
    ),
)

PROPORTIONS = Rule(
    "dimensions_in_proportion",
    say("The dimensions of a family keep to proportions that its function sets."),
    (
        shape(A.height_mm, A.rail_height_mm, 1.05, 2.6).of(_GUIDES),
        shape(A.height_mm, A.width_mm, 0.2, 1.0).of(_GUIDES),
        shape(A.rail_height_mm, A.rail_width_mm, 0.15, 1.3).of(_GUIDES),
        shape(A.side_offset_mm, A.rail_width_mm, 0.12, 1.5).of(_GUIDES),
        shape(A.length_mm, A.height_mm, 1.1, 6).of(_GUIDES),
        shape(A.ground_clearance_mm, A.height_mm, 0.05, 0.35).of(_GUIDES),
        shape(A.rail_counterbore_mm, A.rail_hole_mm, 1.25, 2.1).of(_RAILS),
        band(A.rail_counterbore_depth_mm, A.rail_counterbore_mm, 0.15, 1.3, drift=None).of(_RAILS),
        shape(A.body_length_mm, A.length_mm, 0.4, 0.95).of(_GUIDES),
        shape(A.hole_spacing_across_mm, A.width_mm, 0.4, 0.95).of(_GUIDES),
        shape(A.hole_spacing_along_mm, A.length_mm, 0.18, 0.75).of(_GUIDES),
        shape(A.block_thread, A.height_mm, 0.1, 0.6).of(_GUIDES),
        shape(A.rail_pitch_mm, A.rail_height_mm, 1, 9).of(f"{_GUIDES} rail"),
        shape(A.rail_hole_mm, A.rail_height_mm, 0.2, 0.95).of(f"{_GUIDES} rail"),
        shape(A.rail_hole_spacing_across_mm, A.rail_width_mm, 0.4, 0.8).of(f"{_GUIDES} rail"),
        shape(A.outer_diameter_mm, A.shaft_diameter_mm, 1.2, 4.2).of(_NUTS),
        shape(A.length_mm, A.outer_diameter_mm, 0.4, 6).of(_NUTS),
        shape(A.bolt_circle_mm, A.outer_diameter_mm, 1.05, 2.1).of(f"{_NUTS} support_unit"),
        shape(A.flange_diameter_mm, A.outer_diameter_mm, 1.15, 2.9).of(f"{_NUTS} support_unit"),
        shape(A.bolt_hole_mm, A.bolt_circle_mm, 0.04, 0.25).of(f"{_NUTS} support_unit"),
        shape(A.flange_thickness_mm, A.flange_diameter_mm, 0.04, 0.35).of(_NUTS),
        shape(A.key_width_mm, A.outer_diameter_mm, 0.05, 0.3).of("ball_screw ball_spline"),
        band(A.lead_mm, A.ball_diameter_mm, 1.1, 20, drift=None).of(_SCREWS),
        band(A.turns * A.ball_diameter_mm, A.length_mm, 0.03, 0.8, drift=None).of("ball_screw"),
        shape(A.shaft_outer_diameter_mm, A.shaft_diameter_mm, 0.88, 1.08).of(_SHAFTS),
        shape(A.root_diameter_mm, A.shaft_diameter_mm, 0.7, 0.99).of(_SHAFTS),
        shape(A.ball_circle_mm, A.shaft_diameter_mm, 0.9, 1.25).of(_SHAFTS),
        shape(A.flange_width_mm, A.outer_diameter_mm, 0.95, 2.3).of(f"{_NUTS} support_unit"),
        shape(A.inner_bolt_circle_mm, A.outer_diameter_mm, 0.4, 0.8).of("rotary_unit"),
        shape(A.spline_outer_diameter_mm, A.shaft_diameter_mm, 1.4, 3.6).of("rotary_unit"),
        shape(A.spline_bolt_circle_mm, A.spline_outer_diameter_mm, 1.05, 1.5).of("rotary_unit"),
        shape(A.hole_spacing_across_mm, A.shaft_diameter_mm, 1.2, 9).of(_HOUSINGS),
        shape(A.hole_spacing_along_mm, A.shaft_diameter_mm, 0.8, 5).of("linear_bushing"),
        shape(A.center_height_mm, A.shaft_diameter_mm, 0.8, 6).of(_HOUSINGS),
        shape(A.hole_spacing_across_mm, A.width_mm, 0.5, 0.95).of(_HOUSINGS),
        shape(A.center_height_mm, A.height_mm, 0.4, 0.8).of(_HOUSINGS, form="block housed"),
        shape(A.width_mm, A.shaft_diameter_mm, 1.8, 11).of(_HOUSINGS),
        shape(A.length_mm, A.shaft_diameter_mm, 1.2, 9).of("linear_bushing"),
        shape(A.length_mm, A.bore_mm, 0.5, 5).of("support_unit"),
        shape(A.outer_diameter_mm, A.size, 1.2, 3).of("lock_nut"),
        shape(A.width_mm, A.bore_mm, 2.5, 11).of("support_unit", form="block"),
        shape(A.height_mm, A.width_mm, 0.4, 0.95).of("support_unit", form="block"),
        shape(A.hole_spacing_along_mm, A.length_mm, 0.3, 0.85).of("support_unit"),
        shape(A.outer_diameter_mm, A.bore_mm, 1.8, 5.5).of("support_unit"),
        shape(A.width_mm, A.outer_diameter_mm - A.bore_mm, 0.12, 1.1).of(_RINGS),
        band(A.bore_mm, A.outer_diameter_mm, 0.12, 0.99, drift=None).of(_RINGS),
        shape(A.pitch_diameter_mm, A.outer_diameter_mm + A.bore_mm, 0.42, 0.58).of(_RINGS),
        shape(A.bolt_circle_mm, A.outer_diameter_mm, 0.7, 0.98).of(_RINGS),
        shape(A.inner_bolt_circle_mm, A.bolt_circle_mm, 0.25, 0.9).of(_RINGS),
        shape(A.stroke_mm, A.length_mm, 0.3, 0.97).of("crossed_roller_guide"),
        shape(A.stroke_mm, A.length_mm, 0.3, 1.1).of("slide_table"),
        shape(A.height_mm, A.width_mm, 0.25, 0.8).of("crossed_roller_guide slide_table actuator"),
        shape(A.roller_count * A.roller_pitch_mm, A.length_mm, 0.5, 1).of("crossed_roller_guide"),
    ),
)
