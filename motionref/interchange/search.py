"""Finding a part that has lost its label, by what can be measured and what it must carry."""

import math
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from motionref.interchange.grading.capacity import (
    BASES_KM,
    COMMON_BASIS,
    DYNAMIC,
    rated_by_distance,
)
from motionref.interchange.grading.mounting import comparable
from motionref.interchange.grading.notices import Notice, doubts_about
from motionref.interchange.scope import EVERYTHING, Scope
from motionref.parts.attributes import ATTRIBUTES
from motionref.parts.errors import InputError, NotFoundError
from motionref.parts.families import FAMILIES, Family
from motionref.parts.holdings import Holdings
from motionref.parts.part import Part
from motionref.parts.ratings import rebase
from motionref.parts.units import convert, tidy
from motionref.parts.values import Scalar
from motionref.wording import Language, say, uncapitalised

_FIGURE = r"(\d{1,9}(?:[.,]\d{1,9})?|\.\d{1,9}) ?([^\d\s.±~+<>=-][^\s.±~+]*)?"
_NEAR = re.compile(rf"{_FIGURE}(?: ?(?:±|\+/?-) ?{_FIGURE})?")
_BETWEEN = re.compile(rf"{_FIGURE} ?(?:\.\.|~|-) ?{_FIGURE}")
_BOUND = re.compile(rf"(>=?|<=?|≥|≤) ?{_FIGURE}")


@dataclass(frozen=True, slots=True)
class Criterion:
    """A range in the attribute's unit, ends included; or a text, such as a thread."""

    attribute: str
    low: float = -math.inf
    high: float = math.inf
    text: str | None = None

    @property
    def measured(self) -> bool:
        return self.text is not None or math.isfinite(self.high - self.low)

    def miss(self, family: Family, value: Scalar | None) -> float | None:
        """How far off the middle, as a share of the tolerance. None when outside it."""
        if self.text is not None:
            wanted, held = (comparable(family, self.attribute, v) for v in (self.text, value))
            return 0 if wanted == held else None
        if not isinstance(value, int | float) or not self.low - 1e-9 <= value <= self.high + 1e-9:
            return None
        if not self.measured or self.high == self.low:
            return 0
        return abs(2 * value - self.low - self.high) / (self.high - self.low)


@dataclass(frozen=True, slots=True)
class Hit:
    part: Part
    figures: dict[str, Scalar | None]  # of the attributes searched by; None where not known
    doubts: tuple[Notice, ...]
    distance: float

    def as_json(self, language: Language = "en") -> dict[str, Any]:
        return {
            "vendor": self.part.vendor,
            "model": self.part.model,
            "family": self.part.family,
            "discontinued": self.part.discontinued,
            "secondary": self.part.secondary,
            "figures": self.figures,
            "doubts": [doubt.as_json(language) for doubt in self.doubts],
        }


def criterion(attribute: str, text: str, tolerance_mm: float = 0.5) -> Criterion:
    """From `30`, `30±0.2`, `29..31`, `>=20kN` or `M6`. A bare length gets the tolerance."""
    if attribute not in ATTRIBUTES:
        raise NotFoundError(
            say(
                "There is no attribute {attribute!r}. Try one such as height_mm.",
                attribute=attribute,
            )
        )
    declared = ATTRIBUTES[attribute]
    text = " ".join(unicodedata.normalize("NFKC", text).split())
    if not declared.numeric:
        return Criterion(attribute, text=text)

    def amount(digits: str, unit: str | None) -> float:
        if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
            raise InputError(
                say("Is the comma in {digits} a decimal mark? Write it without one.", digits=digits)
            )
        number = float(digits.replace(",", "."))
        return convert(number, unit, declared.unit) if unit else number

    if found := _BOUND.fullmatch(text):
        bound = amount(found[2], found[3])
        return (
            Criterion(attribute, low=bound)
            if found[1][0] in ">≥"
            else Criterion(attribute, high=bound)
        )
    if found := _BETWEEN.fullmatch(text):
        ends = amount(found[1], found[2] or found[4]), amount(found[3], found[4] or found[2])
        return Criterion(attribute, min(ends), max(ends))
    if found := _NEAR.fullmatch(text):
        middle = amount(found[1], found[2] or found[4])
        usual = tolerance_mm if declared.unit == "mm" else 0
        slack = amount(found[3], found[4] or found[2]) if found[3] else usual
        return Criterion(attribute, middle - slack, middle + slack)
    raise InputError(
        say(
            "Cannot read {text!r} as the {label}. Write it like 30, 30+-0.2, 29..31 or >=30.",
            text=text[:40],
            label=uncapitalised(declared.label),
        )
    )


def search(
    holdings: Holdings,
    criteria: Sequence[Criterion],
    *,
    family: str | None = None,
    scope: Scope = EVERYTHING,
    basis_km: float = 100,
) -> list[Hit]:
    """Sure hits first, nearest first; of those, the least oversized.

    Dynamic ratings that are given for a distance are taken at `basis_km`.
    """
    if not criteria:
        raise InputError(say("Give at least one measurement or rating to search by."))
    if basis_km not in BASES_KM:
        raise InputError(say("The rating basis is 50 or 100 km."))
    parts = (p for one in _families(criteria, family) for p in holdings.family(one) if p in scope)
    hits = [hit for part in parts if (hit := _hit(part, criteria, basis_km))]
    return sorted(hits, key=lambda hit: _rank(hit, criteria))


def _families(criteria: Sequence[Criterion], name: str | None) -> list[str]:
    wanted = {one.attribute for one in criteria}
    having = [one.name for one in FAMILIES.values() if wanted.issubset(one.attributes)]
    if name is None and not having:
        raise InputError(say("No family has all of {choices}.", choices=", ".join(sorted(wanted))))
    if name is None:
        return having
    if lacking := wanted.difference(FAMILIES[name].attributes):
        raise InputError(
            say("A {name} has no {choices}.", name=name, choices=", ".join(sorted(lacking)))
        )
    return [name]


def _hit(part: Part, criteria: Sequence[Criterion], basis_km: float) -> Hit | None:
    """A measurement that the catalog lacks leaves the part in, if most of the others agree."""
    figures: dict[str, Scalar | None] = {}
    doubts, distance, gaps = [], 0.0, 0
    for one in criteria:
        held = part.values.get(one.attribute)
        if held is None or (held.value is None and not (held.trusted or held.variants)):
            if not one.measured:
                return None
            figures[one.attribute], gaps = None, gaps + 1
        else:
            readings = [held.value, *(() if held.trusted else (r.value for r in held.rivals))]
            if one.attribute == DYNAMIC and rated_by_distance(part):
                readings = [_at_basis(part, basis_km)]
                doubts += _on_basis(part, basis_km)
            misses = [m for r in readings if (m := one.miss(FAMILIES[part.family], r)) is not None]
            if not misses:
                return None
            figures[one.attribute], distance = readings[0], distance + min(misses)
    if gaps > 1 or (gaps and sum(one.measured for one in criteria) < 3):
        return None
    doubts += [Notice("unverified", doubt) for doubt in doubts_about(part, list(figures))]
    return Hit(part, figures, tuple(doubts), round(distance, 6))


def _at_basis(part: Part, basis_km: float) -> float | None:
    common = part.number(COMMON_BASIS)
    if common is None or part.number("rating_basis_km") == basis_km:
        return part.number(DYNAMIC)
    return tidy(round(rebase(common, 100, basis_km, part.text("rolling_element") or "ball")))


def _on_basis(part: Part, basis_km: float) -> list[Notice]:
    if part.number(COMMON_BASIS):
        return []
    return [
        Notice(
            "unknown_basis",
            say(
                "the dynamic rating is as printed, and may not be for {basis_km:g} km",
                basis_km=basis_km,
            ),
        )
    ]


def _rank(hit: Hit, criteria: Sequence[Criterion]) -> tuple[object, ...]:
    minimums = ((hit.figures[one.attribute], one.low) for one in criteria if not one.measured)
    excess = sum(f / low for f, low in minimums if low > 0 and isinstance(f, int | float))
    return bool(hit.doubts), hit.distance, hit.part.discontinued, excess, hit.part.key
