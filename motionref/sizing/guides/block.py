"""A block's ratings, and the one load that its forces, moments and preload amount to."""

from collections.abc import Iterable
from typing import Annotated, NamedTuple

from motionref.parts.part import Part
from motionref.sizing.fields import Within
from motionref.sizing.guides.table import BlockLoad
from motionref.sizing.inputs import FieldError, Name
from motionref.sizing.life import Conditions
from motionref.sizing.moments import MomentFactors, moment_factors
from motionref.sizing.travel import Rating, read_rating
from motionref.sizing.worksheet import RefusalError, Worksheet, reference

LIFT_OFF = 2.8  # the load, in preloads, at which the far row of balls comes free


class Preloaded(Conditions):
    makers_codes = ("preload",)

    preload: Name | None = None
    preload_share: Annotated[float, Within(0, 0.3)] = 0


class Weighting(NamedTuple):
    """How a block adds up its loads."""

    lesser_weight: float
    factors: MomentFactors

    def equivalent(self, load: BlockLoad) -> float:
        radial, side, roll, pitch, yaw = map(abs, load)
        weight, (per_roll, per_pitch, per_yaw) = self
        forces = radial + weight * side if radial > side else side + weight * radial
        return forces + per_roll * roll + per_pitch * pitch + per_yaw * yaw

    @property
    def formula(self) -> str:
        weight = self.lesser_weight
        forces = "|R| + |S|" if weight == 1 else f"max(|R|, |S|) + {weight:g} · min(|R|, |S|)"
        return f"P = {forces}{' + Σ K · |M|' if any(self.factors) else ''}"


class Block(NamedTuple):
    rating: Rating
    dynamic: Weighting
    static: Weighting


def loaded_axes(loads: Iterable[BlockLoad]) -> tuple[bool, ...]:
    """Whether any of the loads has a roll, a pitch and a yaw moment."""
    moments = zip(*(load[2:] for load in loads), strict=True)
    return tuple(any(abs(moment) > 1e-9 for moment in axis) for axis in moments)


def read_block(
    work: Worksheet, part: Part, axes: tuple[bool, ...], touching: int, rating: Rating | None = None
) -> Block:
    rating = rating or read_rating(work, part)
    weight = work.convention("lesser_load_weight")
    dynamic, static = moment_factors(work, part, rating, axes, touching)
    return Block(rating, Weighting(weight, dynamic), Weighting(weight, static))


def read_preload(work: Worksheet, part: Part, duty: Preloaded, rating: Rating) -> float:
    force = _preload_force(work, part, duty, rating)
    if force:
        formula = "2.8 · Fpr; under it, P becomes (P / (2.8 · Fpr) + 1)^1.5 · Fpr"
        work.step("lift_off_load_n", formula, LIFT_OFF * force)
    return force


def _preload_force(work: Worksheet, part: Part, duty: Preloaded, rating: Rating) -> float:
    if duty.preload is None:
        if not duty.preload_share:
            work.assume("preload_force_n", 0, "no preload is given")
            return 0
        return work.step(
            "preload_force_n", "Fpr = share · C", duty.preload_share * rating.dynamic_n
        )
    if duty.preload_share:
        raise FieldError("preload_share", "give it or preload, not both")
    options = work.options(part, "preload", duty.preload, "preload")
    if (force := work.listed(options, "preload_force_n")) is not None:
        return force
    if (share := work.listed(options, "preload_share_max")) is not None:
        return work.step("preload_force_n", "Fpr = greatest share · C", share * rating.dynamic_n)
    least_clearance = work.listed(options, "clearance_min_um")
    if least_clearance is not None and least_clearance >= 0:
        return 0
    raise RefusalError(
        "preload",
        f"the catalog gives no force for {duty.preload} of {reference(part)}; give preload_share",
    )


def with_preload(load_n: float, preload_n: float) -> float:
    """The load on the nearer row of balls, by Hertz's contact law."""
    if not preload_n:
        return load_n
    # 2.8 rounds 2^1.5 down; the floor keeps a little more load from giving a little more life.
    share = min(load_n / (LIFT_OFF * preload_n), 1)
    return max(load_n, preload_n * float((share + 1) ** 1.5))
