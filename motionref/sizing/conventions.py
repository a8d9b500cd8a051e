"""Makers' conventions: the schema of a vendor's sizing.yaml, and what stands in for silence."""

import re
from collections.abc import Mapping, Sequence
from typing import Any, Literal, NamedTuple

from pydantic import BaseModel, ConfigDict, ValidationError, field_validator

from motionref.parts.errors import MotionrefError
from motionref.parts.families import FAMILIES
from motionref.parts.holdings import Holdings, Vendor
from motionref.parts.part import Part
from motionref.parts.values import Source
from motionref.wording import say

Application = Literal["general", "general_shock", "machine_tool", "machine_tool_shock"]
Lubricant = Literal["grease", "oil"]
BoltClass = Literal["8.8", "10.9", "12.9"]
Bands = Sequence[tuple[float | None, float]]  # (upper bound, value); the last bound may be open


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class _Defaults(_Strict):
    """Every convention that a maker may state."""

    # The range that the maker gives for the least static safety.
    static_safety_range: Mapping[Application, tuple[float, float]] = {
        "general": (2, 2),
        "general_shock": (3, 3),
        "machine_tool": (2, 2),
        "machine_tool_shock": (3, 3),
    }
    overhead_static_safety: float | None = None
    least_load_factor: Bands = ((250, 1.0), (1000, 1.2), (2000, 1.5), (None, 2.0))  # by mm/s
    lesser_load_weight: float = 1  # of the smaller of the radial and side loads
    least_load_ratio: float | None = None  # C / P
    max_speed_mm_per_s: float | None = None
    max_acceleration_m_per_s2: float | None = None
    lifted_acceleration_m_per_s2: float | None = None  # once the load has cancelled the preload
    min_temperature_c: float | None = None
    max_temperature_c: float = 80
    friction_coefficient: float = 0.003
    bolt_pull_n: Mapping[BoltClass, Bands] | None = None  # by size, as are the next two
    bolt_roll_moment_nm: Mapping[BoltClass, Bands] | None = None
    bolt_side_load_n: Mapping[BoltClass, Bands] | None = None  # without a stop strip
    dn_limit: float = 50_000
    ground_dn_limit: float | None = None
    preload_shares: Mapping[str, float] | None = None  # of C, by class, where no table gives them
    contact_angle_deg: float | None = None
    ball_circle_mm: float | None = None  # of a spline, where only a worked example gives it
    # By accuracy class, the printed column of its lower speed limit.
    class_speed_columns: Mapping[str, str] | None = None
    lengthwise_level_factor: float | None = None
    level_includes_tolerance: bool | None = None  # the blocks' own tolerance uses up the allowance
    refill_interval_km: float | None = None
    first_fill_doses: Mapping[Lubricant, int] | None = None
    refill_doses: Mapping[Lubricant, int] | None = None
    least_dose_cm3: Mapping[Lubricant, Bands] | None = None  # by size
    oil_cm3_per_h: Bands | None = None  # by size


class _Stated(_Strict):
    value: Any
    line: int | None = None


class _Statement(_Strict):
    families: tuple[str, ...]
    models: re.Pattern[str] = re.compile("")
    values: Mapping[str, _Stated]

    @field_validator("families")
    @classmethod
    def _known_families(cls, names: tuple[str, ...]) -> tuple[str, ...]:
        if unknown := set(names) - set(FAMILIES):
            raise ValueError(say("unknown family {name!r}", name=min(unknown)))
        return names

    @field_validator("values")
    @classmethod
    def _known_conventions(cls, values: Mapping[str, _Stated]) -> Mapping[str, _Stated]:
        _Defaults.model_validate({name: stated.value for name, stated in values.items()})
        return values


class SizingFile(_Strict):
    format: Literal[1]
    document: str
    rules: tuple[_Statement, ...]

    @classmethod
    def of(cls, vendor: Vendor) -> SizingFile | None:
        try:
            stored = vendor.knowledge.get("sizing")
            return cls.model_validate(stored) if stored else None
        except ValidationError as error:
            fault = error.errors()[0]
            place = ".".join(map(str, fault["loc"]))
            told = say("{vendor}/sizing.yaml cannot be used: {place}: {fault}")
            raise MotionrefError(
                told.fill(vendor=vendor.key, place=place, fault=fault["msg"])
            ) from error


class Convention(NamedTuple):
    value: Any
    source: str | None  # None for a default


Conventions = Mapping[str, Convention]

_DEFAULTS = {name: Convention(held.default, None) for name, held in _Defaults.model_fields.items()}


class _Known:
    def __init__(self, _: Holdings) -> None:
        self.files: dict[str, SizingFile | None] = {}
        self.by_part: dict[tuple[str, str], Conventions] = {}


def conventions(holdings: Holdings, part: Part) -> Conventions:
    """A later rule of the part's vendor overrides an earlier one."""
    known, key = holdings.derived(_Known), (part.vendor, part.model)
    if part.vendor not in known.files:
        vendor = holdings.vendors.get(part.vendor)
        known.files[part.vendor] = SizingFile.of(vendor) if vendor else None
    if not (sizing := known.files[part.vendor]):
        return _DEFAULTS
    if key not in known.by_part:
        known.by_part[key] = _DEFAULTS | {
            name: Convention(stated.value, Source(sizing.document, line=stated.line).place)
            for rule in sizing.rules
            if part.family in rule.families and rule.models.match(part.model)
            for name, stated in rule.values.items()
        }
    return known.by_part[key]


def in_bands(bands: Sequence[Sequence[Any]], figure: float) -> Any:
    """The value of the first band that reaches the figure, or None."""
    return next((value for top, value in bands if top is None or figure <= top), None)
