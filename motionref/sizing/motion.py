"""A move out and back, cut into phases of constant acceleration."""

import math
from typing import Annotated, Literal, NamedTuple

from motionref.sizing.fields import Within
from motionref.sizing.inputs import Acceleration, Duration, FieldError, Input, Length, Speed
from motionref.sizing.worksheet import Worksheet, shown
from motionref.wording import say

Direction = Literal["forward", "return"]
RampTime = Annotated[float, Within(1e-4, 1e4)]


class Phase(NamedTuple):
    name: str
    direction: Direction
    distance_mm: float
    acceleration_m_per_s2: float = 0  # along +x, whichever way the table moves
    time_s: float = 0

    @property
    def sign(self) -> int:
        return 1 if self.direction == "forward" else -1


class Profile(NamedTuple):
    phases: tuple[Phase, ...]
    top_speed_mm_per_s: float
    cycle_time_s: float  # with both dwells


class Move(Input):
    """A trapezoidal move. Braking mirrors the start unless it is given."""

    stroke_mm: Length | None = None
    speed_mm_per_s: Speed | None = None
    acceleration_m_per_s2: Acceleration | None = None
    acceleration_time_s: RampTime | None = None
    deceleration_m_per_s2: Acceleration | None = None
    deceleration_time_s: RampTime | None = None
    dwell_s: Duration = 0

    @property
    def moves(self) -> bool:
        ramps = (self.acceleration_m_per_s2, self.acceleration_time_s)
        brakes = (self.deceleration_m_per_s2, self.deceleration_time_s)
        return any((self.speed_mm_per_s, *ramps, *brakes))


def with_assumed_move[MoveT: Move](move: MoveT, mean_speed: float | None, work: Worksheet) -> MoveT:
    """A stroke and a rate imply acceleration. The usual move spends a third of its time on each
    of starting, running and braking."""
    if move.moves or not (move.stroke_mm and mean_speed):
        return move
    time = move.stroke_mm / mean_speed - move.dwell_s
    if time <= 0:
        raise FieldError("dwell_s", say("leaves no time to move"))
    assumed = {"speed_mm_per_s": 1.5 * move.stroke_mm / time, "acceleration_time_s": time / 3}
    for name, figure in assumed.items():
        work.assume(name, figure, say("a move that makes the cycle time"))
    told = say(
        "No speed is given, so a move is assumed that makes the cycle time: {speed} mm/s, "
        "reached in {ramp} s. A faster one loads the parts more."
    )
    work.warn(told.fill(speed=shown(assumed["speed_mm_per_s"]), ramp=shown(time / 3)))
    return move.model_copy(update=assumed)


def profile(move: Move, work: Worksheet, path: str = "") -> Profile:
    """Six phases; two if there is no ramp, and four if the stroke is too short for the speed."""
    stroke, speed = move.stroke_mm, move.speed_mm_per_s
    if stroke is None or speed is None:
        missing = "stroke_mm" if stroke is None else "speed_mm_per_s"
        raise FieldError(path + missing, say("is required to work out the move"))
    start = _ramp(speed, move.acceleration_m_per_s2, move.acceleration_time_s, path + "ac")
    stop = _ramp(speed, move.deceleration_m_per_s2, move.deceleration_time_s, path + "de")
    start, stop = start or stop, stop or start
    if start and stop:
        reachable = math.sqrt(2e3 * stroke * start * stop / (start + stop))
        if reachable < speed * (1 - 1e-9):
            work.warn(
                say(
                    "The stroke is too short for the speed, which peaks at {reachable} mm/s.",
                    reachable=shown(reachable),
                )
            )
        speed = min(speed, reachable)
        up, down = speed**2 / (2e3 * start), speed**2 / (2e3 * stop)
        legs = [
            ("accelerating", up, start, 2 * up / speed),
            ("steady", stroke - up - down, 0.0, (stroke - up - down) / speed),
            ("braking", down, -stop, 2 * down / speed),
        ]
    else:
        work.warn(say("No acceleration is given, so inertia is left out."))
        legs = [("steady", stroke, 0.0, stroke / speed)]
    ways: tuple[tuple[Direction, int], ...] = (("forward", 1), ("return", -1))
    phases = tuple(
        Phase(f"{way}_{name}", way, distance, sign * acceleration, time)
        for way, sign in ways
        for name, distance, acceleration, time in legs
        if acceleration or distance > stroke * 1e-9
    )
    cycle = sum(phase.time_s for phase in phases) + 2 * move.dwell_s
    return Profile(
        phases, speed, work.step("cycle_time_s", say("Σ phase times + 2 · dwell"), cycle)
    )


def _ramp(speed: float, rate: float | None, time: float | None, stem: str) -> float | None:
    if rate and time:
        other = f"{stem}celeration_m_per_s2"
        raise FieldError(
            f"{stem}celeration_time_s", say("give it or {other}, not both", other=other)
        )
    return speed / 1e3 / time if time else rate
