"""Rolling fatigue life and static safety, as every family reckons them (ISO 14728, ISO 281)."""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Annotated, Any, ClassVar, Literal, NamedTuple

from motionref.parts.part import Part
from motionref.sizing.conventions import in_bands
from motionref.sizing.fields import Labelled, Within
from motionref.sizing.inputs import Input, Reduction
from motionref.sizing.results import Figure, OpenFigure, Result
from motionref.sizing.worksheet import Worksheet, ratio, shown

Application = Literal["general", "general_shock", "machine_tool", "machine_tool_shock"]
Unit = Literal["km", "million rev", "million cycles"]

_RELIABILITY_FACTORS = ((90, 1.0), (95, 0.64), (96, 0.55), (97, 0.47), (98, 0.37), (99, 0.25))
_CONTACT_FACTORS = {1: 1.0, 2: 0.81, 3: 0.72, 4: 0.66, 5: 0.61}
_SOFTENING_C = 100  # above it, bearing steel loses hardness


class Calendar(Input):
    hours_per_day: Annotated[float, Within(0.001, 24)] = 24
    days_per_year: Annotated[float, Within(0.001, 366)] = 365

    @property
    def hours_per_year(self) -> float:
        return self.hours_per_day * self.days_per_year


class Conditions(Calendar):
    # Fields that hold one maker's symbol, which means something else at another.
    makers_codes: ClassVar[tuple[str, ...]] = ()

    load_factor: Annotated[float, Within(1, 10)] = 1
    hardness_factor: Reduction = 1
    temperature_factor: Reduction = 1
    temperature_c: Annotated[float, Within(-100, 400)] | None = None
    reliability_percent: Annotated[float, Within(90, 99)] = 90
    application: Application = "general"

    def derating(self, contact: float = 1) -> float:
        """fH · fT · fC, which lower the dynamic and the static rating alike."""
        return self.hardness_factor * self.temperature_factor * contact


class Lives(NamedTuple):
    """One life in each measure that the duty allows."""

    life_km: float | None = None
    life_million_rev: float | None = None
    life_million_cycles: float | None = None
    life_h: float | None = None
    life_years: float | None = None


class Nominal(NamedTuple):
    """A part's ratings as the catalog has them: under `dynamic_n` it lasts `basis` units."""

    dynamic_n: float
    static_n: float
    exponent: float
    basis: float
    unit: Unit


class LifeLaw(Labelled):
    """Life against mean load, with every factor taken in: basis · (rating / load) ^ exponent."""

    rating_n: float
    exponent: float
    basis: float
    unit: Unit

    def life(self, load_n: float) -> float:
        return self.basis * math.pow(ratio(self.rating_n, load_n), self.exponent)

    def curve(self, around_n: float, points: int = 25) -> list[tuple[float, float]]:
        """(load, life) from a quarter of a load to four times it, evenly on a log scale."""
        middle = around_n if around_n > 1e-3 else self.rating_n / 10
        loads = (middle / 4 * 16 ** (point / (points - 1)) for point in range(points))
        return [(load, self.life(load)) for load in loads]


class Rated(NamedTuple):
    """One part under one duty. `detail` makes the result's other fields, if they are wanted."""

    law: LifeLaw
    lives: Lives
    static_safety: float
    recommended_static_safety: float
    mean_load_n: float
    peak_load_n: float
    detail: Callable[[], dict[str, Any]] = dict

    def figures(self) -> dict[str, Any]:
        """The fields of an `Endurance`."""
        figures = self._asdict() | self.lives._asdict()
        del figures["lives"], figures["detail"]
        return figures | {"unlimited_life": math.isinf(self.law.life(self.mean_load_n))}


# A duty, worked out as far as it can be before the part is known.
Rater = Callable[[Part, Worksheet], Rated]


class Endurance(Labelled):
    life_km: OpenFigure
    life_million_rev: OpenFigure
    life_million_cycles: OpenFigure
    life_h: OpenFigure
    life_years: OpenFigure
    unlimited_life: bool
    static_safety: OpenFigure
    recommended_static_safety: Figure
    mean_load_n: Figure
    peak_load_n: Figure
    law: LifeLaw


class Named(Labelled):
    part: str


class Replacement(Endurance, Named):
    """Another part under the same duty."""

    life_ratio: OpenFigure
    passed: bool
    warnings: tuple[str, ...]


class Life(Endurance, Result):
    replacement: Replacement | None = None


def mean_load(loads: Iterable[float], weights: Sequence[float], exponent: float) -> float:
    """The steady load that does the same damage; weights are distances or revolutions."""
    damage = sum(weight * load**exponent for load, weight in zip(loads, weights, strict=True))
    return math.pow(damage / sum(weights), 1 / exponent)


@lru_cache(maxsize=64)
def reliability_factor(percent: float) -> float:
    """a1 of ISO 281. A straight line between its entries errs on the safe side."""
    (low, above), (high, below) = next(
        pair for pair in pairwise(_RELIABILITY_FACTORS) if percent <= pair[1][0]
    )
    return above + (below - above) * (percent - low) / (high - low)


def contact_factor(touching: int) -> float:
    return _CONTACT_FACTORS.get(touching, 0.6)


def _power(exponent: float) -> str:
    return "3" if exponent == 3 else "(10/3)"


def mean_formula(exponent: float) -> str:
    return f"Pm = (Σ P^{_power(exponent)} · s / Σ s)^(1/{_power(exponent)})"


def rate(
    work: Worksheet,
    conditions: Conditions,
    nominal: Nominal,
    lives_of: Callable[[float], Lives],
    *,
    mean_n: float,
    peak_n: float,
    contact: float = 1,
) -> Rated:
    """Life and static safety. `lives_of` turns a life in the nominal unit into every measure."""
    law = life_law(work, conditions, nominal, contact)
    name, formula = _life_step(nominal.exponent, nominal.basis, nominal.unit)
    lives = lives_of(work.step(name, formula, law.life(mean_n)))
    if lives.life_h is not None and lives.life_years is not None:
        work.step("life_h", "Lh = L / mean speed", lives.life_h)
        work.step("life_years", "Lh / (hours a day · days a year)", lives.life_years)
    safety = ratio(conditions.derating(contact) * nominal.static_n, peak_n)
    work.step("static_safety", "S0 = fH · fT · fC · C0 / Pmax", safety)
    least = _judge_static(work, conditions, safety)
    _judge_temperature(work, conditions)
    return Rated(law, lives, safety, least, mean_n, peak_n)


def life_law(work: Worksheet, conditions: Conditions, nominal: Nominal, contact: float) -> LifeLaw:
    """The catalog's law with the factors and the reliability applied."""
    factor = conditions.derating(contact) / conditions.load_factor
    survival = reliability_factor(conditions.reliability_percent)
    work.step("contact_factor", "fC, by the number that touch", contact)
    work.step("rating_factor", "f = fH · fT · fC / fW", factor)
    work.step("reliability_factor", "a1, by the reliability", survival)
    return LifeLaw(
        rating_n=nominal.dynamic_n * factor,
        exponent=nominal.exponent,
        basis=nominal.basis * survival,
        unit=nominal.unit,
    )


@lru_cache(maxsize=64)
def _life_step(exponent: float, basis: float, unit: Unit) -> tuple[str, str]:
    formula = f"L = a1 · (f · C / Pm)^{_power(exponent)} · {basis:g} {unit}"
    return f"life_{unit.replace(' ', '_')}", formula


def _judge_static(work: Worksheet, conditions: Conditions, safety: float) -> float:
    """Hold the static safety against the maker's minimum, which is returned."""
    least, ample = work.convention("static_safety_range", conditions.application)
    work.at_least("static_safety", safety, least)
    if least <= safety < ample:
        work.warn(
            f"Static safety is {shown(safety)}; the maker asks for {least:g} to {ample:g} "
            "in this application."
        )
    return float(least)


def judge_load(work: Worksheet, mean_n: float, rating_n: float, basis: str = "") -> None:
    if mean_n > rating_n / 2:
        work.warn(
            f"The mean load, {shown(mean_n)} N, is above half of the dynamic rating{basis}, "
            f"{shown(rating_n)} N. The life formula does not hold there."
        )


def _judge_temperature(work: Worksheet, conditions: Conditions) -> None:
    temperature = conditions.temperature_c
    if temperature is None:
        return
    lowest = work.convention("min_temperature_c")
    highest = work.convention("max_temperature_c")
    if temperature > highest:
        work.warn(f"{temperature:g} °C is above the standard part's limit of {highest:g} °C.")
    if lowest is not None and temperature < lowest:
        work.warn(f"{temperature:g} °C is below the standard part's limit of {lowest:g} °C.")
    if temperature > _SOFTENING_C and conditions.temperature_factor == 1:
        work.warn(
            f"Above {_SOFTENING_C} °C the ratings fall. Give temperature_factor from the maker's "
            "chart; without it this life is too long."
        )


def judge_load_factor(work: Worksheet, conditions: Conditions, speed: float) -> None:
    least = in_bands(work.convention("least_load_factor"), speed)
    if least and conditions.load_factor < least:
        work.warn(f"At {shown(speed)} mm/s the load_factor should be at least {least:g}.")
