"""Life against load, on logarithmic axes, where each part's life law is a straight line."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from motionref.api.web.drawings.sheet import Point, path
from motionref.sizing.life import Endurance
from motionref.sizing.worksheet import shown

WIDTH, HEIGHT = 640, 330
_LEFT, _RIGHT, _TOP, _BOTTOM = 78, 626, 12, 286
_SPREAD = 2.5  # how far the lines run on each side of the duty's load, as a factor


@dataclass(frozen=True, slots=True)
class Curve:
    part: str
    path: str
    duty: Point
    life: str


@dataclass(frozen=True, slots=True)
class Plot:
    unit: str
    curves: list[Curve]
    load_ticks: list[tuple[float, str]]
    life_ticks: list[tuple[float, str]]
    required: float | None  # the height of the required life's line
    frame: tuple[int, int, int, int] = (_LEFT, _TOP, _RIGHT, _BOTTOM)
    size: tuple[int, int] = (WIDTH, HEIGHT)


def life_plot(rated: Sequence[tuple[str, Endurance]], required: float | None) -> Plot | None:
    """Of the parts whose lives are finite and in the first one's unit."""
    kept = [
        (part, one)
        for part, one in rated
        if one.law.unit == rated[0][1].law.unit
        and one.mean_load_n > 1e-3
        and 0 < one.law.life(one.mean_load_n) < math.inf
    ]
    if not kept:
        return None
    means = [one.mean_load_n for _, one in kept]
    loads = min(means) / _SPREAD, max(means) * _SPREAD
    reached = [one.law.life(load) for _, one in kept for load in loads]
    reached += [required] if required else []
    lives = min(reached), max(reached)

    def place(load: float, life: float) -> Point:
        return _between(load, loads, _LEFT, _RIGHT), _between(life, lives, _BOTTOM, _TOP)

    curves = [
        Curve(
            part,
            path(*(place(load, one.law.life(load)) for load in loads)),
            place(one.mean_load_n, one.law.life(one.mean_load_n)),
            shown(one.law.life(one.mean_load_n)),
        )
        for part, one in kept
    ]
    return Plot(
        kept[0][1].law.unit,
        curves,
        [(place(load, lives[0])[0], shown(load)) for load in _ticks(*loads)],
        [(place(loads[0], life)[1], _short(life)) for life in _ticks(*lives)],
        place(loads[0], required)[1] if required else None,
    )


def _between(value: float, ends: tuple[float, float], start: float, end: float) -> float:
    return round(start + (end - start) * math.log(value / ends[0]) / math.log(ends[1] / ends[0]), 1)


def _ticks(low: float, high: float) -> Iterator[float]:
    decades = math.log10(high / low)
    steps = (1, 2, 3, 5, 7) if decades < 1.2 else (1, 2, 5) if decades < 3 else (1,)
    first, last = math.floor(math.log10(low)), math.ceil(math.log10(high))
    for power in range(first, last + 1, 1 + int(decades / 9)):
        yield from (tick for step in steps if low <= (tick := step * 10.0**power) <= high)


def _short(figure: float) -> str:
    return shown(figure) if figure < 1e8 else f"{figure:.0e}".replace("e+0", "e").replace("+", "")
