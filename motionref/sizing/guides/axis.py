"""A whole axis: the load on each block in each phase, and the life of the one that fails first."""

from collections.abc import Sequence
from functools import cache
from typing import Any

from motionref.parts.part import Part
from motionref.sizing.calculation import Calculation
from motionref.sizing.comparison import Duty
from motionref.sizing.fields import Labelled
from motionref.sizing.guides.block import (
    LIFT_OFF,
    Block,
    Bolted,
    Preloaded,
    Weighting,
    greatest_of,
    judge_bolts,
    judge_direction,
    loaded_axes,
    read_block,
    read_preload,
    with_preload,
)
from motionref.sizing.guides.cases import LOAD_CASES
from motionref.sizing.guides.life import GUIDE_SIZE, GuideNarrowing
from motionref.sizing.guides.table import Loading, State, Table, load_table
from motionref.sizing.inputs import FieldError
from motionref.sizing.life import Life, Rated, contact_factor, mean_formula, mean_load
from motionref.sizing.motion import with_assumed_move
from motionref.sizing.results import Figure, OpenFigure, Result
from motionref.sizing.travel import Pace, Travel, judge_stroke, pace_of, rate_travel
from motionref.sizing.worksheet import Worksheet, ratio, shown
from motionref.wording import say


class AxisDuty(Bolted, Preloaded, Travel, Table):
    pass


class BlockPlace(Labelled):
    block: int
    x_mm: Figure
    y_mm: Figure


class BlockLife(BlockPlace):
    mean_load_n: Figure
    peak_load_n: Figure
    life_km: OpenFigure
    static_safety: OpenFigure


class PhaseLoad(Labelled):
    phase: str
    shift_mm: Figure
    block: int
    radial_n: Figure
    side_n: Figure
    roll_nm: Figure
    pitch_nm: Figure
    yaw_nm: Figure
    equivalent_load_n: OpenFigure = None


class TableLoads(Result):
    blocks: tuple[BlockPlace, ...]
    loads: tuple[PhaseLoad, ...]
    peak_drive_force_n: Figure


class AxisLife(Life):
    governing_block: int
    peak_drive_force_n: Figure
    blocks: tuple[BlockLife, ...]
    loads: tuple[PhaseLoad, ...]


class _Axis:
    """All that a duty comes to before a part is chosen."""

    def __init__(self, duty: AxisDuty, work: Worksheet) -> None:
        pace = pace_of(duty)
        if duty.masses and not duty.phases:
            duty = with_assumed_move(duty, pace.mean_speed_mm_per_s, work)
        self.duty, self.loading = duty, load_table(duty, work)
        loads = [load for state in self.loading.states for load in state.loads]
        if all(abs(figure) < 1e-9 for load in loads for figure in load):
            problem = say("put no load on the blocks; give y_mm or z_mm, the offset from the drive")
            raise FieldError("masses" if duty.masses else "forces", problem)
        self.greatest = greatest_of(loads)
        self.axes = loaded_axes(state.loads[0] for state in self.loading.states)
        self.touching = duty.blocks_per_rail if duty.touching else 1
        self.pace = _pace(duty, self.loading)
        # Most blocks weigh their loads alike, so a selection works each weighting out once.
        self._loads = cache(self._means_and_peaks)

    def __call__(self, part: Part, work: Worksheet) -> Rated:
        duty, contact = self.duty, contact_factor(self.touching)
        block = read_block(work, part, self.axes, self.touching)
        preload = read_preload(work, part, duty, block.rating.dynamic_n)
        judge_direction(work, self.greatest)
        judge_bolts(work, duty, self.greatest, block.rating)
        means, peaks = self._loads(block.dynamic, block.static, block.rating.exponent, preload)
        mean, peak = max(means), max(peaks)
        work.step("peak_load_n", block.static.formula, peak)
        work.step("mean_load_n", mean_formula(block.rating.exponent), mean)
        rated = rate_travel(
            work, duty, self.pace, block.rating, mean_n=mean, peak_n=peak, contact=contact
        )
        self._judge(work, part, rated, preload)

        def detail() -> dict[str, Any]:
            blocks = tuple(
                BlockLife(
                    **dict(place),
                    mean_load_n=own_mean,
                    peak_load_n=own_peak,
                    life_km=rated.law.life(own_mean),
                    static_safety=ratio(duty.derating(contact) * block.rating.static_n, own_peak),
                )
                for place, own_mean, own_peak in zip(
                    _places(self.loading), means, peaks, strict=True
                )
            )
            return {
                "governing_block": means.index(mean) + 1,
                "peak_drive_force_n": _drive_force(self.loading),
                "blocks": blocks,
                "loads": _rows(self.loading.states, block),
            }

        return rated._replace(detail=detail)

    def _means_and_peaks(
        self, dynamic: Weighting, static: Weighting, exponent: float, preload: float
    ) -> tuple[list[float], list[float]]:
        states, means, peaks = self.loading.states, [], []
        distances = [state.distance_mm for state in states]
        for loads in zip(*(state.loads for state in states), strict=True):
            effective = [with_preload(dynamic.equivalent(load), preload) for load in loads]
            means.append(mean_load(effective, distances, exponent))
            peaks.append(with_preload(max(map(static.equivalent, loads)), preload))
        return means, peaks

    def _judge(self, work: Worksheet, part: Part, rated: Rated, preload: float) -> None:
        """Whether the blocks have room, whether their balls may slip, and what hangs overhead."""
        duty = self.duty
        judge_stroke(work, part, self.pace)
        spacings = (
            ("block_spacing_mm", duty.blocks_per_rail > 1 and duty.block_spacing_mm, "length_mm"),
            ("rail_spacing_mm", duty.rails > 1 and duty.rail_spacing_mm, "width_mm"),
        )
        for name, spacing, attribute in spacings:
            if spacing and (size := part.number(attribute)) and spacing < size:
                work.at_least(name, spacing, size)
            elif spacing and not size:
                work.at_most_if_known(name, spacing, None)
        acceleration = self.pace.acceleration_m_per_s2
        lifted = acceleration and rated.peak_load_n > LIFT_OFF * preload
        if lifted and (limit := work.convention("lifted_acceleration_m_per_s2")):
            work.at_most("lifted_acceleration_m_per_s2", acceleration, limit)
        hanging = abs(duty.bank_deg) > 90 and abs(duty.incline_deg) < 90
        if hanging and (limit := work.convention("overhead_static_safety")):
            work.at_least("overhead_static_safety", rated.static_safety, limit)


def _block_loads(table: Table, work: Worksheet) -> TableLoads:
    loading = load_table(table, work)
    return TableLoads(
        peak_drive_force_n=_drive_force(loading),
        blocks=_places(loading),
        loads=_rows(loading.states, None),
    )


def _places(loading: Loading) -> tuple[BlockPlace, ...]:
    places = enumerate(loading.positions, 1)
    return tuple(BlockPlace(block=number, x_mm=x, y_mm=y) for number, (x, y) in places)


def _pace(duty: AxisDuty, loading: Loading) -> Pace:
    acceleration = max(abs(state.phase.acceleration_m_per_s2) for state in loading.states)
    pace, move = pace_of(duty)._replace(acceleration_m_per_s2=acceleration), loading.profile
    if move is None:
        return pace
    unpaused = sum(phase.distance_mm for phase in move.phases) / move.cycle_time_s
    if (pace.mean_speed_mm_per_s or 0) > unpaused * 1.001:
        field = "cycles_per_min" if duty.cycles_per_min else "mean_speed_mm_per_s"
        raise FieldError(
            field,
            say(
                "is too high for a cycle that takes {cycle_time_s} s",
                cycle_time_s=shown(move.cycle_time_s),
            ),
        )
    return pace._replace(
        mean_speed_mm_per_s=pace.mean_speed_mm_per_s or unpaused,
        top_speed_mm_per_s=move.top_speed_mm_per_s,
    )


def _drive_force(loading: Loading) -> float:
    return max(abs(state.drive_force_n) for state in loading.states)


def _rows(states: Sequence[State], block: Block | None) -> tuple[PhaseLoad, ...]:
    return tuple(
        PhaseLoad(
            phase=state.phase.name,
            shift_mm=state.shift_mm,
            block=number,
            **load._asdict(),
            equivalent_load_n=block.dynamic.equivalent(load) if block else None,
        )
        for state in states
        for number, load in enumerate(state.loads, 1)
    )


_EXAMPLE = {
    "block_spacing_mm": 600,
    "rail_spacing_mm": 400,
    "masses": [
        {"mass_kg": 600, "x_mm": 100, "y_mm": 50, "z_mm": 400},
        {"mass_kg": 380, "z_mm": 200},
    ],
    "stroke_mm": 1450,
    "speed_mm_per_s": "30 m/min",
    "acceleration_time_s": 0.05,
    "deceleration_time_s": 0.15,
}
_DUTY = Duty(
    group="guides",
    families=("profile_guide",),
    input=AxisDuty,
    result=AxisLife,
    prepare=_Axis,
    example=_EXAMPLE | {"load_factor": 1.5},
    size=GUIDE_SIZE,
    narrowing=GuideNarrowing,
    presets=LOAD_CASES,
)
BLOCK_LOADS = Calculation(
    name="block-loads",
    group="guides",
    title=say("Load on each block"),
    summary=say("What masses, forces, tilt and motion put on each block of a rigid table."),
    families=(),
    input=Table,
    result=TableLoads,
    compute=_block_loads,
    example=_EXAMPLE,
    presets=LOAD_CASES,
)
AXIS_LIFE = _DUTY.life(
    "axis-life",
    say("Life of a guided axis"),
    say("Load, life and static safety of every block under a moving table."),
    "tbi/TRH30FE",
)
SELECT_GUIDE = _DUTY.selection(
    "select-guide", say("Select a guide for an axis"), required_life_km=20_000
)
