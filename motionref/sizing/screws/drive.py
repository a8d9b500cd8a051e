"""What a screw asks of its motor: torque, inertia, speed and resolution."""

import math
from typing import Annotated

from motionref.sizing.beams import DENSITY_KG_PER_MM3, judge_length
from motionref.sizing.calculation import Calculation
from motionref.sizing.fields import Labelled, Within
from motionref.sizing.inputs import (
    FieldError,
    Force,
    Inertia,
    Input,
    Length,
    Moment,
    OfPart,
    Reduction,
    Rotation,
)
from motionref.sizing.results import Figure, OpenFigure, Result
from motionref.sizing.screws.loads import Cycle, ScrewLoad, Stage, cycle_of
from motionref.sizing.screws.preload import preload_torque
from motionref.sizing.screws.shaft import NOT_DRAWN, Supported, judge_shaft
from motionref.sizing.worksheet import Worksheet, ratio
from motionref.wording import say


class _Train(Input):
    shaft_length_mm: Length | None = None
    efficiency: Reduction = 0.9
    reverse_efficiency: Reduction = 0.9
    preload_force_n: Force = 0
    other_torque_nm: Moment = 0  # of bearings and seals, at the screw
    gear_ratio: Annotated[float, Within(0.01, 1000)] = 1  # motor turns to one of the screw
    screw_side_inertia_kgm2: Inertia = 0
    motor_side_inertia_kgm2: Inertia = 0
    motor_inertia_kgm2: Inertia = 0
    inertia_ratio_limit: Annotated[float, Within(0.1, 1000)] | None = None
    least_feed_mm: Annotated[float, Within(1e-6, 1e3)] | None = None
    rated_torque_nm: Moment | None = None
    max_torque_nm: Moment | None = None
    max_speed_rpm: Rotation | None = None


class Drive(_Train, ScrewLoad, OfPart):
    pass


class DrivePhase(Labelled):
    phase: str
    time_share: Figure
    load_n: Figure
    torque_nm: Figure


class DriveNeeds(Result):
    peak_torque_nm: Figure
    rms_torque_nm: Figure
    motor_speed_rpm: Figure | None
    load_inertia_kgm2: Figure
    inertia_ratio: OpenFigure
    least_motor_inertia_kgm2: Figure | None
    pulses_per_turn: Figure | None
    step_angle_deg: Figure | None
    pulse_rate_hz: Figure | None
    phases: tuple[DrivePhase, ...]


def _drive(given: Drive, work: Worksheet) -> DriveNeeds:
    cycle, lead = cycle_of(given, work), work.figure(work.named, "lead_mm")
    feed = lead / given.gear_ratio  # mm for one turn of the motor
    radius = feed / (2e3 * math.pi)  # m of travel for one radian of the motor
    turning = _turning_inertia(given, work, cycle)
    inertia = turning + (given.mass_kg or 0) * radius**2
    work.step("load_inertia_kgm2", "J = m · (lead / 2π i)² + (Js + JA) / i² + JB", inertia)
    drag = given.other_torque_nm
    if given.preload_force_n:
        drag += preload_torque(work, work.named, NOT_DRAWN, given.preload_force_n)

    def torque(stage: Stage) -> float:
        # The stage's load holds the table's inertia already, so only what turns is added.
        sign = stage.sign if stage.speed_rpm(lead) or not cycle.timed else 0
        driving = stage.load_n * sign > 0
        losses = 1 / given.efficiency if driving else given.reverse_efficiency
        spin_up = (turning + given.motor_inertia_kgm2) * stage.acceleration_m_per_s2 / radius
        return stage.load_n * radius * losses + sign * drag / given.gear_ratio + spin_up

    phases = tuple(
        DrivePhase(phase=s.name, time_share=s.time_share, load_n=s.load_n, torque_nm=torque(s))
        for s in cycle.stages
    )
    formula = say(
        "T = F · lead / (2π · η · i) ± (Tp + Tf) / i + J · α; F · η′ where the load drives"
    )
    peak = work.step("peak_torque_nm", formula, max(abs(phase.torque_nm) for phase in phases))
    rms = math.sqrt(sum(phase.torque_nm**2 * phase.time_share for phase in phases))
    work.step("rms_torque_nm", say("√(Σ T² · t / Σ t), pauses included"), rms)
    speed = work.step("motor_speed_rpm", "N = v / lead · i", cycle.top_rpm(lead) * given.gear_ratio)
    load_ratio = ratio(inertia * 1e9, given.motor_inertia_kgm2 * 1e9)
    for name, value, limit in (
        ("peak_torque_nm", peak, given.max_torque_nm),
        ("rms_torque_nm", rms, given.rated_torque_nm),
        ("motor_speed_rpm", speed, given.max_speed_rpm),
        (
            "inertia_ratio",
            load_ratio,
            given.inertia_ratio_limit if given.motor_inertia_kgm2 else None,
        ),
    ):
        if limit is not None:
            work.at_most(name, value, limit)
    if work.named.family == "ball_screw":
        _judge_screw(given, work, cycle, lead)
    pulses = given.least_feed_mm and work.step(
        "pulses_per_turn", say("lead / (i · least feed)"), feed / given.least_feed_mm
    )
    return DriveNeeds(
        peak_torque_nm=peak,
        rms_torque_nm=rms,
        motor_speed_rpm=speed if cycle.timed else None,
        load_inertia_kgm2=inertia,
        inertia_ratio=load_ratio,
        least_motor_inertia_kgm2=given.inertia_ratio_limit and inertia / given.inertia_ratio_limit,
        pulses_per_turn=pulses,
        step_angle_deg=pulses and 360 / pulses,
        pulse_rate_hz=pulses * speed / 60 if pulses and cycle.timed else None,
        phases=phases,
    )


def _judge_screw(given: Drive, work: Worksheet, cycle: Cycle, lead: float) -> None:
    part, length = work.named, given.shaft_length_mm
    if length and given.stroke_mm and length < given.stroke_mm:
        raise FieldError("shaft_length_mm", say("cannot be shorter than stroke_mm"))
    load = max(abs(stage.load_n) for stage in cycle.stages)
    work.at_most_if_known("static_load_n", load, work.optional(part, "static_load_n"))
    judge_shaft(work, part, Supported(), load, cycle.top_rpm(lead) if cycle.timed else None)
    if length:
        judge_length(work, part, length)
    work.warn(say("Buckling and critical speed are not checked; screw-limits does that."))


def _turning_inertia(given: Drive, work: Worksheet, cycle: Cycle) -> float:
    """Of the shaft and the gears, at the motor."""
    shaft = 0.0
    accelerates = any(stage.acceleration_m_per_s2 for stage in cycle.stages)
    if given.shaft_length_mm:
        diameter = work.figure(work.named, "shaft_diameter_mm")
        shaft = math.pi * DENSITY_KG_PER_MM3 * given.shaft_length_mm * diameter**4 / 32e6
        work.step("shaft_inertia_kgm2", "Js = π · ρ · L · d⁴ / 32", shaft)
    elif accelerates:
        raise FieldError("shaft_length_mm", say("is required, for the inertia of the shaft"))
    if accelerates and not given.motor_inertia_kgm2:
        work.warn(
            say("The torque that speeds up the rotor itself is left out; give motor_inertia_kgm2.")
        )
    at_screw = shaft + given.screw_side_inertia_kgm2
    return at_screw / given.gear_ratio**2 + given.motor_side_inertia_kgm2


SCREW_DRIVE = Calculation(
    name="screw-drive",
    group="screws",
    title=say("Drive torque and motor"),
    summary=say("Torque in each phase, RMS torque, inertia, motor speed and resolution."),
    families=("ball_screw", "actuator"),
    input=Drive,
    result=DriveNeeds,
    compute=_drive,
    example={
        "part": "tbi/SFNI02510-4",
        "mass_kg": 300,
        "stroke_mm": 700,
        "speed_mm_per_s": 400,
        "acceleration_time_s": 0.1,
        "dwell_s": 0.5,
        "shaft_length_mm": 1200,
        "motor_inertia_kgm2": "3 kg·cm²",
        "least_feed_mm": 0.01,
    },
)
