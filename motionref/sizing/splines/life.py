"""Life of a spline nut under radial load, torque and moment."""

import math
from typing import Annotated

from pydantic import Field

from motionref.parts.part import Part
from motionref.sizing.beams import judge_length
from motionref.sizing.comparison import Duty
from motionref.sizing.guides.life import Touching
from motionref.sizing.inputs import MAX_ROWS, Input, Length, Moment
from motionref.sizing.life import Conditions, Rated, Rater
from motionref.sizing.moments import moment_factors
from motionref.sizing.splines.shaft import (
    Section,
    judge_strength,
    judge_twist,
    refuse_plain_screw,
    section_rows,
)
from motionref.sizing.travel import (
    LoadStep,
    Rating,
    Travel,
    VaryingLoad,
    judge_stroke,
    mean_of,
    pace_of,
    rate_travel,
    read_rating,
)
from motionref.sizing.worksheet import Worksheet
from motionref.wording import say


class _Twisted(Input):
    torque_nm: Moment = 0
    moment_nm: Moment = 0


class SplineStep(_Twisted, LoadStep):
    pass


class _SplineLoad(_Twisted, VaryingLoad):
    steps: Annotated[tuple[SplineStep, ...], Field(max_length=MAX_ROWS)] = ()


class SplineDuty(Conditions, Touching, Travel, _SplineLoad):
    """Loads are one nut's share. The shaft carries the nuts' own, unless others are given."""

    shaft_moment_nm: Moment = 0
    shaft_torque_nm: Moment = 0
    section: Section = "solid"


class ShaftNarrowing(Input):
    shaft_diameter_mm: Length | None = None


def _prepare(duty: SplineDuty, _: Worksheet) -> Rater:
    steps, pace = duty.loads(SplineStep), pace_of(duty)
    tilted, twisted = any(step.moment_nm for step in steps), any(step.torque_nm for step in steps)
    pressed = tilted or any(step.load_n for step in steps)
    shaft_moment, shaft_torque = (
        getattr(duty, f"shaft_{name}")
        if f"shaft_{name}" in duty.model_fields_set
        else duty.touching_count * max(getattr(step, name) for step in steps)
        for name in ("moment_nm", "torque_nm")
    )

    def rate(part: Part, work: Worksheet) -> Rated:
        refuse_plain_screw(work, part)
        rating = read_rating(work, part, "spline_" if part.text("form") == "screw_spline" else "")
        tilts = moment_factors(work, part, rating, (False, tilted, False), duty.touching_count)
        twists = _torque_factors(work, part, rating, pressed) if twisted else (0, 0)
        loads, peaks = (
            [step.load_n + tilt.pitch * step.moment_nm + twist * step.torque_nm for step in steps]
            for tilt, twist in zip(tilts, twists, strict=True)
        )
        work.step("equivalent_load_n", say("P = Pr + K · M + KT · T, at its greatest"), max(loads))
        mean = mean_of(work, duty, loads, rating.exponent)
        if "bearing_dynamic_load_n" in part.values:
            work.warn(say("This is the life of the spline; its support bearing is not checked."))
        if duty.stroke_mm and part.number("stroke_mm"):  # its balls do not return
            work.at_most("stroke_mm", duty.stroke_mm, work.figure(part, "stroke_mm"))
        else:
            judge_stroke(work, part, pace)
        if shaft_moment or shaft_torque:
            judge_strength(work, part, duty.section, shaft_moment, shaft_torque)
        if shaft_torque:
            judge_twist(work, part, duty.section, shaft_torque)
        if duty.stroke_mm:
            judge_length(work, part, duty.stroke_mm + (part.number("length_mm") or 0))
        return rate_travel(
            work, duty, pace, rating, mean_n=mean, peak_n=max(peaks), contact=duty.contact
        )

    return rate


def _torque_factors(
    work: Worksheet, part: Part, rating: Rating, pressed: bool
) -> tuple[float, float]:
    """Newtons for each N·m, for life and for static safety.

    Torque alone is held against the torque ratings. Beside a radial load, the maker's formula
    from the nut's geometry applies where it is the more severe.
    """
    dynamic = rating.dynamic_n / work.figure(part, "dynamic_torque_nm")
    static = rating.static_n / work.figure(part, "static_torque_nm")
    formula = "KT = C / CT"
    if pressed and (angle := work.convention("contact_angle_deg")):
        rows = work.figure(part, "ball_rows")
        geometric = 4e3 / (rows * _ball_circle(work, part) * math.cos(math.radians(angle)))
        if geometric > dynamic:
            dynamic, formula = geometric, say("KT = 4 / (rows · ball circle · cos α)")
    work.step("torque_factor_per_mm", formula, dynamic / 1e3)
    return dynamic, static


def _ball_circle(work: Worksheet, part: Part) -> float:
    name = "ball_circle_mm"
    known = work.listed(section_rows(work, part, "solid"), name) or work.convention(name)
    return known or work.estimate(
        name, say("shaft diameter"), work.figure(part, "shaft_diameter_mm")
    )


_DUTY = Duty(
    group="splines",
    families=("ball_spline",),
    on_request=("rotary_unit",),
    input=SplineDuty,
    prepare=_prepare,
    example={
        "load_n": 882.9,
        "min_load_n": 441.45,
        "variation": "linear",
        "torque_nm": 4.4145,
        "load_factor": 1.5,
        "shaft_moment_nm": 117.72,
        "shaft_torque_nm": 8.829,
    },
    size=("shaft_diameter_mm", "outer_diameter_mm", "length_mm"),
    narrowing=ShaftNarrowing,
)
SPLINE_LIFE = _DUTY.life(
    "spline-life",
    say("Life of a spline nut"),
    say("Life and static safety from one nut's radial load, torque and moment."),
    "tbi/SLF025",
)
SELECT_SPLINE = _DUTY.selection(
    "select-spline", say("Select a ball spline"), required_life_km=10_000
)
