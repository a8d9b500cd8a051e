"""Rules on load, moment and torque ratings."""

from motionref.expectations.relations import Rule, band, equal
from motionref.expectations.terms import A
from motionref.parts.ratings import rebase

_GUIDES = "profile_guide"
_C, _C0 = A.dynamic_load_n, A.static_load_n

STATIC_TO_DYNAMIC = Rule(
    "static_to_dynamic_rating",
    "Both ratings come from the same contacts, so C0/C lies in a band that the family and the "
    "rolling element set.",
    (
        band(_C0, _C, 1.05, 3).of(_GUIDES, rolling_element="ball"),
        band(_C0, _C, 1.6, 3.2).of(_GUIDES, rolling_element="roller"),
        band(_C0, _C, 1.05, 7.5).of("ball_screw"),
        band(_C0, _C, 1, 2.6).of("ball_spline linear_bushing"),
        band(_C0, _C, 1, 4.5).of("rotary_unit actuator"),
        band(_C0, _C, 0.3, 4).of("support_unit"),
        band(_C0, _C, 0.6, 4).of("crossed_roller_bearing"),
        band(_C0, _C, 0.7, 4).of("crossed_roller_guide slide_table arc_guide"),
        band(A.roller_static_load_n, A.roller_dynamic_load_n, 0.7, 2).of("crossed_roller_guide"),
        band(A.screw_static_load_n, A.screw_dynamic_load_n, 1.05, 4).of("actuator"),
        band(A.spline_static_load_n, A.spline_dynamic_load_n, 1, 2.6).of("rotary_unit"),
        band(A.bearing_static_load_n, A.bearing_dynamic_load_n, 0.5, 3).of("rotary_unit actuator"),
        band(A.static_torque_nm, A.dynamic_torque_nm, 1, 2.8).of("ball_spline rotary_unit"),
        band(A.allowable_load_n, _C0, 0.2, 0.6).of("arc_guide"),
        band(A.max_torque_nm, A.rated_torque_nm, 1, 4).of("coupling"),
    ),
)

RATING_BASIS = Rule(
    "rating_bases_agree",
    "The 50 km and the 100 km rating differ by the life exponent: 1.26 for balls, 1.23 for rollers.",
    tuple(
        equal(A.dynamic_load_50km_n, rebase(1, 100, 50, element) * rating, 0.02).of(
            _GUIDES, rolling_element=element
        )
        for element in ("ball", "roller")
        for rating in [A.dynamic_load_100km_n]
    ),
)

MOMENTS_FOLLOW_LOADS = Rule(
    "moments_follow_loads",
    "A static and a dynamic moment act on one lever arm, so their ratio is C0/C.",
    (
        equal(A.static_roll_moment_nm / A.dynamic_roll_moment_nm, _C0 / _C, 0.15).of(_GUIDES),
        equal(A.static_pitch_moment_nm / A.dynamic_pitch_moment_nm, _C0 / _C, 0.15).of(_GUIDES),
    ),
)

# A moment in N·m over a load in N is an arm in metres.
_ARM = 1000

LEVER_ARM = Rule(
    "lever_arm_fits",
    "A moment rating over C0 is a lever arm, which lies inside the part; a wrong unit puts it "
    "outside.",
    (
        band(_ARM * A.static_roll_moment_nm / _C0, A.rail_width_mm, 0.2, 0.9).of(_GUIDES),
        band(_ARM * A.static_pitch_moment_nm / _C0, A.length_mm, 0.04, 0.25).of(_GUIDES),
        band(_ARM * A.static_yaw_moment_nm / _C0, A.length_mm, 0.04, 0.25).of(_GUIDES),
        band(A.static_yaw_moment_nm, A.static_pitch_moment_nm, 0.7, 1.4).of(
            f"{_GUIDES} slide_table actuator"
        ),
        band(_ARM * A.dynamic_roll_moment_nm / _C, A.rail_width_mm, 0.2, 0.9).of(_GUIDES),
        band(_ARM * A.dynamic_pitch_moment_nm / _C, A.length_mm, 0.04, 0.25).of(_GUIDES),
        band(A.paired_pitch_moment_nm, A.static_pitch_moment_nm, 3, 12).of(
            f"{_GUIDES} ball_spline rotary_unit actuator"
        ),
        band(A.paired_yaw_moment_nm, A.static_yaw_moment_nm, 3, 12).of(f"{_GUIDES} actuator"),
        band(_ARM * A.static_torque_nm / _C0, A.shaft_diameter_mm, 0.1, 1.2).of("ball_spline"),
        band(_ARM * A.dynamic_torque_nm / _C, A.shaft_diameter_mm, 0.1, 1.2).of("ball_spline"),
        band(_ARM * A.static_pitch_moment_nm / _C0, A.length_mm, 0.04, 0.25).of(
            "ball_spline slide_table"
        ),
        band(_ARM * A.static_roll_moment_nm / _C0, A.width_mm, 0.1, 0.6).of("slide_table actuator"),
    ),
)

_TRACK = A.shaft_diameter_mm * A.ball_diameter_mm * A.turns
_SECTION = (A.outer_diameter_mm + A.bore_mm) * A.width_mm

CONTACT_AREA = Rule(
    "rating_suits_raceway",
    "A rating is carried by the raceways, so it is a bounded number of newtons for each square "
    "millimetre of them; kgf taken for N falls outside.",
    (
        band(_C0, A.length_mm * A.height_mm, 3, 40).of(_GUIDES),
        band(_C, A.length_mm * A.height_mm, 2, 20).of(_GUIDES),
        band(_C0, _TRACK, 60, 260).of("ball_screw rotary_unit"),
        band(_C, _TRACK, 20, 160).of("ball_screw rotary_unit"),
        band(_C0, A.shaft_diameter_mm * A.length_mm, 4, 30).of("ball_spline"),
        band(_C, A.shaft_diameter_mm * A.length_mm, 3, 20).of("ball_spline"),
        band(_C0, A.shaft_diameter_mm * A.length_mm, 0.7, 4).of("linear_bushing"),
        band(_C, A.shaft_diameter_mm * A.length_mm, 0.4, 3).of("linear_bushing"),
        band(_C0, A.bore_mm**2, 4, 200).of("support_unit"),
        band(_C, A.bore_mm**2, 6, 200).of("support_unit"),
        band(_C0, _SECTION, 3, 25).of("crossed_roller_bearing"),
        band(_C, _SECTION, 2, 20).of("crossed_roller_bearing"),
        band(_C0, A.length_mm * A.height_mm, 1, 25).of(
            "slide_table crossed_roller_guide arc_guide"
        ),
        band(_C, A.length_mm * A.height_mm, 1, 25).of("slide_table crossed_roller_guide arc_guide"),
        band(A.roller_static_load_n, A.height_mm**2, 2, 25).of("crossed_roller_guide"),
        band(_C0, A.width_mm * A.height_mm, 3, 40).of("actuator"),
        band(A.bearing_static_load_n, A.outer_diameter_mm**2, 1, 10).of("rotary_unit"),
        band(A.spline_static_load_n, A.shaft_diameter_mm**2, 10, 80).of("rotary_unit"),
        band(A.rated_torque_nm, A.outer_diameter_mm**3, 5e-5, 2e-3).of("coupling"),
    ),
)
