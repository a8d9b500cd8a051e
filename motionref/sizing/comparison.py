"""A family's duty, declared once, and the two calculations made of it: life and selection."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Annotated, Any

from pydantic import Field, create_model

from motionref.parts.catalog import Catalog
from motionref.parts.part import Part
from motionref.sizing.calculation import Calculation, Preset
from motionref.sizing.fields import Labelled, Within
from motionref.sizing.inputs import MAX_ROWS, FieldError, Input, Name, OfPart, Safety, Span
from motionref.sizing.labels import Text
from motionref.sizing.life import (
    Conditions,
    Endurance,
    Life,
    Lives,
    Named,
    Rated,
    Rater,
    Replacement,
)
from motionref.sizing.results import OpenFigure, Result
from motionref.sizing.worksheet import RefusalError, Worksheet, find_part, ratio, reference

_Names = Annotated[tuple[Name, ...], Field(max_length=MAX_ROWS)]
_SELECTION_SUMMARY = Text(
    "The parts of all vendors that reach a required life and static safety, smallest first.",
    "在所有厂商中列出满足要求寿命和静安全系数的型号，由小到大排序。",
)


class Replaced(Input):
    replacement: Name | None = None


class Requirements(Input):
    required_life_km: Span | None = None
    required_life_million_rev: Span | None = None
    required_life_million_cycles: Span | None = None
    required_life_h: Span | None = None
    required_life_years: Span | None = None
    required_static_safety: Safety | None = None  # each maker's own minimum if left out
    vendors: _Names = ()
    among: _Names = ()
    include_discontinued: bool = False
    max_candidates: Annotated[int, Within(1, 5000)] = 20


class Candidate(Endurance, Named):
    margin: OpenFigure
    governing: str
    warnings: tuple[str, ...]


class Unrated(Labelled):
    part: str
    reason: str


class Selection(Result):
    considered: int
    passing: int
    candidates: tuple[Candidate, ...]
    unrated: tuple[Unrated, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class Duty:
    group: str
    families: tuple[str, ...]
    input: type[Conditions]
    prepare: Callable[[Any, Worksheet], Rater]
    example: Mapping[str, Any]
    size: tuple[str, ...]  # the attributes that say which part is smaller
    narrowing: type[Input] = Input  # attributes that a selection may fix
    on_request: tuple[str, ...] = ()  # families that are rated when named, but never offered
    result: type[Life] = Life
    presets: Mapping[str, Preset] = field(default_factory=dict)

    def life(self, name: str, title: Text, summary: Text, part: str) -> Calculation:
        return self._calculation(
            name,
            title,
            summary,
            (Replaced, self.input, OfPart),
            self.result,
            self._life,
            {"part": part},
        )

    def selection(self, name: str, title: Text, **required: float) -> Calculation:
        narrowing = () if self.narrowing is Input else (self.narrowing,)
        bases = (*narrowing, Requirements, self.input)
        return self._calculation(
            name, title, _SELECTION_SUMMARY, bases, Selection, self._select, required
        )

    def _calculation(
        self,
        name: str,
        title: Text,
        summary: Text,
        bases: tuple[type[Input], ...],
        result: type[Result],
        compute: Callable[[Any, Worksheet], Result],
        own: Mapping[str, Any],
    ) -> Calculation:
        return Calculation(
            name=name,
            group="selection" if result is Selection else self.group,
            title=title,
            summary=summary,
            families=(*self.families, *self.on_request),
            input=create_model(f"{name.title().replace('-', '')}Input", __base__=bases),
            result=result,
            compute=compute,
            example={**own, **self.example},
            presets={key: Preset(p.title, {**own, **p.input}) for key, p in self.presets.items()},
        )

    def _life(self, given: Any, work: Worksheet) -> Life:
        rater = self.prepare(given, work)
        rated, replacement = rater(work.named, work), None
        if given.replacement:
            other = Worksheet(work.catalog, "replacement")
            other.part(given.replacement, (*self.families, *self.on_request))
            _refuse_foreign_codes(given, (work.named, other.named))
            replacement = _replacement(work.named, rated, rater(other.named, other), other)
        return self.result(**rated.figures(), **rated.detail(), replacement=replacement)

    def _select(self, given: Any, work: Worksheet) -> Selection:
        lives = _required_lives(given)
        rater, parts = self.prepare(given, work), self._offered(given, work.catalog)
        _refuse_foreign_codes(given, parts)
        passing, candidates, unrated = 0, list[Candidate](), []
        for part in parts:
            sheet = Worksheet(work.catalog)
            try:
                rated = rater(sheet.take_up(part), sheet)
            except FieldError as error:
                if not isinstance(error, RefusalError) and error.field not in given.makers_codes:
                    raise
                unrated.append(Unrated(part=reference(part), reason=error.problems[0][1]))
                continue
            margin, governing = _least_margin(rated, sheet, lives, given.required_static_safety)
            passing += margin >= 1
            if margin >= 1 and len(candidates) < given.max_candidates:
                verdict = {"margin": margin, "governing": governing, "warnings": sheet.warnings}
                candidates.append(Candidate(part=reference(part), **rated.figures(), **verdict))
        if given.required_static_safety is None:
            work.assume("required_static_safety", "each maker's minimum", "not given")
        if not passing:
            work.warn(f"None of the {len(parts)} parts passes.")
        return Selection(
            considered=len(parts),
            passing=passing,
            candidates=tuple(candidates),
            unrated=tuple(unrated),
        )

    def _offered(self, given: Any, catalog: Catalog) -> Sequence[Part]:
        """Smallest first. A part that `among` names is taken even if it is discontinued."""
        vendors = {vendor.lower() for vendor in given.vendors}
        if unknown := sorted(vendors - set(catalog.vendors)):
            raise FieldError("vendors", f"has {unknown[0]!r}; use {', '.join(catalog.vendors)}")
        families = (*self.families, *self.on_request)
        named = [find_part(catalog, text, families, "among") for text in given.among]
        parts: Iterable[Part] = {part.key: part for part in named}.values() or (
            part
            for family in self.families
            for part in catalog.family(family)
            if given.include_discontinued or not part.discontinued
        )
        if vendors:
            parts = [part for part in parts if part.vendor in vendors]
        for name in self.narrowing.model_fields:
            if (wanted := getattr(given, name)) is not None:
                parts = [
                    p for p in parts if math.isclose(p.number(name) or 0, wanted, rel_tol=1e-4)
                ]
        return sorted(parts, key=lambda part: [part.number(name) or math.inf for name in self.size])


def _refuse_foreign_codes(given: Conditions, parts: Sequence[Part]) -> None:
    for name in given.makers_codes:
        if getattr(given, name) and len({part.vendor for part in parts}) > 1:
            advice = "give preload_share" if name == "preload" else "leave it out"
            raise FieldError(name, f"means another thing at each maker; to compare them, {advice}")


def _replacement(old_part: Part, old: Rated, new: Rated, work: Worksheet) -> Replacement:
    if old_part.number("lead_mm") != work.named.number("lead_mm"):
        work.warn("The leads differ, so one turn does not move the two parts equally far.")
    # Hours come last and are preferred: they stay comparable when the leads differ.
    *_, (before, after) = (
        pair for pair in zip(old.lives, new.lives, strict=True) if None not in pair
    )
    return Replacement(
        part=reference(work.named),
        **new.figures(),
        life_ratio=after / before if before and after and math.isfinite(before) else None,
        passed=all(limit.margin >= 1 for limit in work.limits),
        warnings=tuple(work.warnings),
    )


def _required_lives(given: Requirements) -> list[tuple[str, float]]:
    lives = [(name, getattr(given, f"required_{name}")) for name in Lives._fields]
    if not any(life for _, life in lives):
        raise FieldError("required_life_h", "is required, or the life in another measure")
    return [(name, life) for name, life in lives if life]


def _least_margin(
    rated: Rated, work: Worksheet, lives: Sequence[tuple[str, float]], safety: float | None
) -> tuple[float, str]:
    """The margin of the limit that governs, and that limit's name."""
    least_safety = safety or rated.recommended_static_safety
    margins = [(ratio(rated.static_safety, least_safety), "static_safety")]
    margins += [
        (limit.margin, limit.name) for limit in work.limits if limit.name != "static_safety"
    ]
    for name, required in lives:
        life = getattr(rated.lives, name)
        if life is None:
            known = [
                f"required_{n}" for n, held in rated.lives._asdict().items() if held is not None
            ]
            problem = f"does not follow from this duty; give its speed, or {' or '.join(known)}"
            raise FieldError(f"required_{name}", problem)
        margins.append((life / required, name))
    return min(margins)
