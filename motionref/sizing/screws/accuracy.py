"""What keeps a screw from its position: give under load, lead error and heat."""

import math
from typing import Annotated

from motionref.parts.part import Option, Part
from motionref.parts.units import GRAVITY
from motionref.sizing.beams import YOUNGS_MODULUS_MPA, Fixing, judge_length
from motionref.sizing.calculation import Calculation
from motionref.sizing.fields import Within
from motionref.sizing.inputs import FieldError, Force, Length, Name, OfPart, Reduction, Stiffness
from motionref.sizing.results import Figure, Result
from motionref.sizing.screws.shaft import SCREWS, Drawn, ball_circle, root_diameter
from motionref.sizing.worksheet import RefusalError, Worksheet, reference
from motionref.wording import say

_EXPANSION_PER_K = 11.7e-6
_CONTACT_SINE = math.sin(math.radians(45))
_HERTZ_CONSTANT = 5.7e-4  # for kgf and mm


class _Loaded(OfPart):
    load_n: Annotated[float, Within(0.001, 1e8)]
    span_mm: Length  # between the bearings; with one fixed end, from it to the nut
    fixing: Fixing = "fixed_supported"
    preload_force_n: Force = 0
    build_factor: Reduction = 0.7
    bearing_stiffness_n_per_um: Stiffness | None = None  # of each fixed end
    housing_stiffness_n_per_um: Stiffness | None = None


class LoadedScrew(Drawn, _Loaded):
    pass


class ScrewStiffness(Result):
    stiffness_n_per_um: Figure
    deflection_um: Figure
    shaft_stiffness_n_per_um: Figure
    nut_stiffness_n_per_um: Figure
    bearing_stiffness_n_per_um: Figure | None
    catalog_stiffness_n_per_um: Figure | None
    root_diameter_mm: Figure
    root_diameter_estimated: bool


def _stiffness(given: LoadedScrew, work: Worksheet) -> ScrewStiffness:
    part, ends = work.named, 2 if given.fixing == "fixed_fixed" else 1
    root, estimated = root_diameter(work, part, given)
    shaft = ends**2 * math.pi * root**2 / 4 * YOUNGS_MODULUS_MPA / given.span_mm / 1e3
    work.step("shaft_stiffness_n_per_um", f"Ks = {'4 · ' if ends == 2 else ''}A · E / L", shaft)
    printed = work.optional(part, "stiffness_n_per_um")
    nut = _scaled(given, work, part, printed) if printed else _nut_stiffness(given, work, part)
    if rating := work.optional(part, "static_load_n"):
        work.at_most("static_load_n", given.load_n, rating)
    judge_length(work, part, given.span_mm)
    bearings = given.bearing_stiffness_n_per_um and ends * given.bearing_stiffness_n_per_um
    if not bearings:
        work.warn(say("The bearings are taken as rigid; give bearing_stiffness_n_per_um."))
    springs = (shaft, nut, bearings, given.housing_stiffness_n_per_um)
    total = 1 / sum(1 / spring for spring in springs if spring)
    return ScrewStiffness(
        stiffness_n_per_um=work.step(
            "stiffness_n_per_um", "1/K = 1/Ks + 1/Kn + 1/Kb + 1/Kh", total
        ),
        deflection_um=work.step("deflection_um", "δ = P / K", given.load_n / total),
        shaft_stiffness_n_per_um=shaft,
        nut_stiffness_n_per_um=nut,
        bearing_stiffness_n_per_um=bearings,
        catalog_stiffness_n_per_um=printed,
        root_diameter_mm=root,
        root_diameter_estimated=estimated,
    )


def _scaled(given: LoadedScrew, work: Worksheet, part: Part, printed: float) -> float:
    """Catalogs print the balls' stiffness at 0.3 Ca, or at a preload of 0.1 Ca. The nut's body
    gives too, which the 0.8 allows for."""
    load = max(given.load_n, 3 * given.preload_force_n)
    scale = math.cbrt(load / (0.3 * work.figure(part, "dynamic_load_n")))
    formula = "Kn = 0.8 · K · (max(P, 3 · Fpr) / (0.3 · Ca))^(1/3)"
    work.unused("build_factor")
    return work.step("nut_stiffness_n_per_um", formula, 0.8 * printed * scale)


def _nut_stiffness(given: LoadedScrew, work: Worksheet, part: Part) -> float:
    """Hertz's law. A preloaded nut gives half as much as a plain one at three times the preload."""
    ball, turns = work.figure(part, "ball_diameter_mm"), work.figure(part, "turns")
    balls = work.step(
        "ball_count",
        say("n = π · ball circle · turns / ball"),
        math.pi * ball_circle(work, part, given) * turns / ball,
    )

    def give_um(load_n: float) -> float:
        each = work.step("ball_load_n", "Q = P / (n · sin 45°)", load_n / (balls * _CONTACT_SINE))
        give = _HERTZ_CONSTANT / _CONTACT_SINE * math.cbrt((each / GRAVITY) ** 2 / ball)
        return work.step(
            "nut_deflection_um",
            "δ = k / sin 45° · (Q² / ball)^(1/3) / ζ",
            1e3 * give / given.build_factor,
        )

    lifting, name = 3 * given.preload_force_n, "nut_stiffness_n_per_um"
    if given.load_n <= lifting:
        return work.step(name, "Kn = 6 · Fpr / δ(3 · Fpr)", 2 * lifting / give_um(lifting))
    if lifting:
        work.warn(say("The load is over three times the preload, so the nut acts as one without."))
    return work.step(name, "Kn = P / δ", given.load_n / give_um(given.load_n))


class Positioning(OfPart):
    travel_mm: Length
    grade: Name | None = None
    temperature_rise_c: Annotated[float, Within(0, 200)] = 0


class PositionError(Result):
    travel_error_um: Figure | None
    travel_variation_um: Figure | None
    variation_300_um: Figure | None
    variation_turn_um: Figure | None
    thermal_growth_um: Figure


def _position_error(given: Positioning, work: Worksheet) -> PositionError:
    if given.grade is None and not given.temperature_rise_c:
        raise FieldError("grade", say("is required, or else temperature_rise_c"))
    listed = work.options(work.named, "lead_accuracy", given.grade, "grade") if given.grade else ()
    rows = [option for option in listed if _covers(option, given.travel_mm)]
    error, in_300 = work.listed(rows, "travel_error_um"), work.listed(rows, "variation_300_um")
    if listed and error is None:
        # Transport grades such as C7 have no bands of length, only an error for each 300 mm.
        if in_300 is None or any(option.number("travel_error_um") for option in listed):
            what = say(
                "travel_error_um in {grade} for {travel:g} mm",
                grade=given.grade,
                travel=given.travel_mm,
            )
            raise RefusalError(
                "travel_mm",
                say("the catalog of {part} has no {what}", part=reference(work.named), what=what),
            )
        scaled = in_300 * max(given.travel_mm / 300, 1)
        error = work.step("travel_error_um", say("error in 300 mm · travel / 300 mm"), scaled)
    growth = _EXPANSION_PER_K * given.temperature_rise_c * given.travel_mm * 1e3
    return PositionError(
        travel_error_um=error,
        travel_variation_um=work.listed(rows, "travel_variation_um"),
        variation_300_um=in_300,
        variation_turn_um=work.listed(rows, "variation_turn_um"),
        thermal_growth_um=work.step("thermal_growth_um", "ΔL = 11.7e-6 / K · ΔT · L", growth),
    )


def _covers(option: Option, length_mm: float) -> bool:
    over, up_to = option.number("length_over_mm"), option.number("length_up_to_mm")
    return (over or 0) < length_mm <= (up_to or math.inf)


SCREW_STIFFNESS = Calculation(
    name="screw-stiffness",
    group="screws",
    title=say("Axial stiffness"),
    summary=say("Stiffness of shaft, nut, bearings and housing, and how far they give together."),
    families=("ball_screw", "rotary_unit"),
    input=LoadedScrew,
    result=ScrewStiffness,
    compute=_stiffness,
    example={
        "part": "tbi/SFNI02510-4",
        "load_n": "370 kgf",
        "span_mm": 1200,
        "fixing": "fixed_fixed",
        "bearing_stiffness_n_per_um": "51 kgf/µm",
    },
)
SCREW_ACCURACY = Calculation(
    name="screw-accuracy",
    group="screws",
    title=say("Lead error and thermal growth"),
    summary=say("What a grade permits over a travel, and how much the shaft grows as it warms."),
    families=SCREWS,
    input=Positioning,
    result=PositionError,
    compute=_position_error,
    example={"part": "tbi/SFNI02510-4", "travel_mm": 700, "grade": "C5", "temperature_rise_c": 2},
)
