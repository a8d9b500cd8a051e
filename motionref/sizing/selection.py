"""The parts that pass under one duty, each with its margin and the limit that governs."""

import math
from collections.abc import Iterable, Sequence
from typing import Annotated

from pydantic import Field

from motionref.parts.holdings import Holdings
from motionref.parts.part import Part
from motionref.sizing.fields import Labelled, Within
from motionref.sizing.inputs import MAX_ROWS, FieldError, Input, Name, Safety, Span
from motionref.sizing.labels import label
from motionref.sizing.life import (
    Endurance,
    Lives,
    Named,
    Rated,
    Rater,
)
from motionref.sizing.results import OpenFigure, Result, Said
from motionref.sizing.worksheet import RefusalError, Worksheet, find_part, ratio, reference
from motionref.wording import joined, listed, say, sentences

_Names = Annotated[tuple[Name, ...], Field(max_length=MAX_ROWS)]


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
    warnings: tuple[Said, ...]


class Unrated(Labelled):
    part: str
    reason: Said


class Selection(Result):
    considered: int
    passing: int
    candidates: tuple[Candidate, ...]
    unrated: tuple[Unrated, ...]


def offered(
    given: Requirements, holdings: Holdings, families: Sequence[str], on_request: Sequence[str]
) -> list[Part]:
    """A part that `among` names is taken even if it is discontinued."""
    vendors = {vendor.lower() for vendor in given.vendors}
    if unknown := sorted(vendors - set(holdings.vendors)):
        raise FieldError(
            "vendors",
            say("has {unknown!r}; use {names}", unknown=unknown[0], names=joined(holdings.vendors)),
        )
    named = (find_part(holdings, text, (*families, *on_request), "among") for text in given.among)
    parts: Iterable[Part] = {part.key: part for part in named}.values() or (
        part
        for family in families
        for part in holdings.family(family)
        if given.include_discontinued or not part.discontinued
    )
    return [part for part in parts if not vendors or part.vendor in vendors]


def select(given: Requirements, parts: Sequence[Part], rater: Rater, work: Worksheet) -> Selection:
    """Every part is rated; the first that pass are listed."""
    lives = _required_lives(given)
    passing, candidates, unrated = 0, list[Candidate](), []
    nearest: tuple[float, str, str] | None = None
    for part in parts:
        try:
            rated, sheet = _rate(part, rater, work)
            margin, governing = _least_margin(rated, sheet, lives, given.required_static_safety)
            reasons = sheet.doubts if margin >= 1 else []
            if margin < 1 and sheet.lowered:
                printed = _rate(part, rater, work, as_printed=True)
                if _least_margin(*printed, lives, given.required_static_safety)[0] >= 1:
                    reasons = list(sheet.warnings)
        except RefusalError as refusal:
            reasons = [refusal.problems[0][1]]
        if reasons:
            unrated.append(Unrated(part=reference(part), reason=sentences(*reasons)))
            continue
        passing += margin >= 1
        if not nearest or margin > nearest[0]:
            nearest = margin, reference(part), governing
        if margin >= 1 and len(candidates) < given.max_candidates:
            verdict = {"margin": margin, "governing": governing, "warnings": sheet.warnings}
            candidates.append(Candidate(part=reference(part), **rated.figures() | verdict))
    if given.required_static_safety is None:
        work.assume("required_static_safety", say("each maker's minimum"), say("not given"))
    if "load_factor" not in given.model_fields_set:
        work.assume("load_factor", say("by speed"), say("each maker's least for the speed"))
    if not passing:
        work.warn(say("None of the {count} parts considered passes.", count=len(parts)))
    if not passing and nearest:
        short = say("The nearest is {part}: its margin is {margin:.2f}, on: {limit}.")
        work.warn(short.fill(margin=nearest[0], part=nearest[1], limit=label(nearest[2])))
    return Selection(
        considered=len(parts), passing=passing, candidates=tuple(candidates), unrated=tuple(unrated)
    )


def _rate(
    part: Part, rater: Rater, work: Worksheet, as_printed: bool = False
) -> tuple[Rated, Worksheet]:
    sheet = Worksheet(work.holdings, selecting=True)
    sheet.as_printed = as_printed
    rated = rater(sheet.take_up(part), sheet)
    if math.isinf(rated.static_safety):
        raise FieldError("load_n", say("is nothing, so every part would pass; give the real load"))
    return rated, sheet


def _required_lives(given: Requirements) -> list[tuple[str, float]]:
    lives = [(name, getattr(given, f"required_{name}")) for name in Lives._fields]
    if not any(life for _, life in lives):
        raise FieldError("required_life_h", say("is required, or the life in another measure"))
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
            problem = say(
                "does not follow from this duty; give its speed, or {names}",
                names=listed(known, either=True),
            )
            raise FieldError(f"required_{name}", problem)
        margins.append((life / required, name))
    return min(margins)
