"""The search box: what a text names, and what replaces it."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from starlette.responses import JSONResponse, Response

from motionref.api.web.drawings.parts import drawing_of
from motionref.api.web.views import measure
from motionref.api.web.views.compare import MAX_COMPARED
from motionref.api.web.visit import HEADERS, Visit
from motionref.interchange.grading.capacity import COMMON_BASIS, DYNAMIC, STATIC
from motionref.interchange.grading.mounting import required
from motionref.interchange.grading.wording import tags
from motionref.interchange.resolution import Outcome, Resolution
from motionref.parts.families import FAMILIES
from motionref.parts.holdings import Holdings
from motionref.parts.part import Part
from motionref.questions.calculations import life_calculation
from motionref.questions.matching import matched, offering
from motionref.questions.names import MOST_COMPLETIONS, Description, completions, look_up
from motionref.sizing.worksheet import reference
from motionref.wording import joined, say, translate

if TYPE_CHECKING:
    from motionref.interchange.offers.replacement import Replacement

_EXAMPLES = ("SBI25FL-2-K2-1240-H", "HGH20CA", "R205A 713 20", "SFU1605-500", "BK12/BF12")
_MOST_SUGGESTED, _MOST_NEAREST = 8, 18
# Notices that say that all went as asked, or what the bars show, fold away with the quote note.
_ROUTINE = ("by_name", "preload", "accuracy", "option", "no_length", "joint_unknown", "low_rating")
_BY_NAME = say("classes are matched by description only")
_NEUTRAL = (
    "set",
    "assumed",
    "successor",
    "secondary_source",
    "state_length",
    "unchecked",
    "corrected",
)


@dataclass(frozen=True, slots=True)
class _Overview:
    parts: Counter[str]
    examples: list[str]


def show(visit: Visit) -> Response:
    holdings, text = visit.holdings, visit.text("q")
    scope = offering(holdings, visit.texts("to"))
    if not text:
        return visit.render("search", line=None, overview=holdings.derived(_overview))
    line = matched(holdings, text, None, scope, visit.texts("pick"))
    resolution = line.resolution
    items = look_up(holdings, text).items if visit.texts("pick") else ()
    open_parts = (part for item in items if item.parts[1:] for part in item.parts)
    picked = [part for part in open_parts if reference(part) in visit.texts("pick")]
    asked, unread = ({}, "") if resolution.parts else measure.measurements_in(text)
    if re.search(r"[a-z]{2}\d", unread):  # a name that is not held, and perhaps its rail's length
        asked = {}
    return visit.render(
        "search",
        line=line,
        picked=picked,
        asked=asked,
        unread=unread,
        found=measure.find(visit, asked, limited=False) if asked else None,
        nearest=_nearest(holdings, resolution),
        most_compared=MAX_COMPARED,
        points_of=_points,
        measures_of=_measures,
        shared_by=_shared,
        describe=Description,
        drawing_of=drawing_of,
        key_attributes=key_attributes,
        life_calculation=life_calculation,
    )


def suggest(visit: Visit) -> Response:
    holdings, text = visit.holdings, visit.text("q")
    families = visit.text("families").split()
    found = completions(holdings, text, MOST_COMPLETIONS if families else _MOST_SUGGESTED)
    found = [part for part in found if not families or part.family in families][:_MOST_SUGGESTED]
    typed = look_up(holdings, text)
    return JSONResponse([_suggestion(visit, part, typed) for part in found], headers=HEADERS)


def key_attributes(part: Part) -> list[str]:
    """What decides fit, then length and ratings."""
    family = FAMILIES[part.family]
    dynamic = COMMON_BASIS if part.number(COMMON_BASIS) else DYNAMIC
    mounting = list(required(family, part.text("form")))
    others = [*(() if mounting else family.attributes[:6]), "length_mm", dynamic, STATIC]
    return list(dict.fromkeys(mounting + [name for name in others if name in part.values]))


def _points(replacement: Replacement) -> dict[str, list[str]]:
    """What is said of a replacement: `warn`, `plain` or `routine`."""
    graded = replacement.comparison
    points: dict[str, list[str]] = {"warn": [], "plain": [], "routine": []}
    for difference in graded.differences:
        matters = difference.mounting or not difference.harmless
        points["warn" if matters else "plain"].append(difference.message)
    for one in (*graded.notices, *replacement.proposal.remarks):
        weight = "routine" if one.kind in _ROUTINE else "plain" if one.kind in _NEUTRAL else "warn"
        points[weight].append(one.message)
        if one.kind == "by_name" and _BY_NAME not in points["plain"]:
            points["plain"].append(_BY_NAME)
    return points


def _measures(resolution: Resolution) -> dict[str, str]:
    """What an unheld name tells. A guide's rail is up to a tenth narrower than its size."""
    known = resolution.recognised
    if known and known.size and known.family == "profile_guide":
        return {"family": known.family, "rail_width_mm": f"{known.size * 0.9:g}..{known.size}"}
    return {"family": known.family} if known else {}


def _shared(offered: Sequence[Replacement]) -> list[str]:
    """What is true of all the other makers' parts is said once."""
    graded = ((one, one.comparison) for one in offered)
    said = [_points(one)["plain"] for one, c in graded if c.candidate.vendor != c.original.vendor]
    return [words for words in said[0] if all(words in own for own in said)] if said[1:] else []


def _nearest(holdings: Holdings, resolution: Resolution) -> list[tuple[str, Part]]:
    """Texts to search for instead. Half a name brings the models that begin with it."""
    found, text = [(one.text, one.part) for one in resolution.suggestions], resolution.text
    if resolution.status == Outcome.UNKNOWN and not resolution.recognised:
        parts = completions(holdings, text, _MOST_NEAREST)
        families = {part.family for part in parts}
        parts += [part for _, part in found if part.family in families]
        heads = (look_up(holdings, text[:end]) for end in range(min(len(text), 12) - 1, 5, -1))
        nearer = ([*one.parts, *(near.part for near in one.suggestions)] for one in heads)
        parts = parts or next(filter(None, nearer), [])[:_MOST_SUGGESTED]
        found = [(_retyped(holdings, text, part) or part.model, part) for part in parts]
    return list({(text, part.key): (text, part) for text, part in found}.values())


def _retyped(holdings: Holdings, text: str, part: Part) -> str:
    """The text with this model in place of the one it starts with, if the rest is an order."""
    size = len(part.model)
    for end in sorted(range(max(size - 3, 1), size + 4), key=lambda end: abs(end - size)):
        tried = look_up(holdings, part.model + text[end:])
        is_whole = tried.order.as_json() and (tried.parts[1:] or not tried.message)
        if text[end:] and is_whole and part.key in {one.key for one in tried.parts}:
            return tried.text
    return ""


def _suggestion(visit: Visit, part: Part, typed: Resolution) -> dict[str, object]:
    """Taking one never drops the order that was typed with the name."""
    holdings, vendor = visit.holdings, visit.vendor(part.vendor)
    named = part.key in {one.key for one in typed.parts}
    if named:
        ordered = typed.text if typed.order.as_json() or typed.items[1:] else ""
    else:
        ordered = _retyped(holdings, typed.text, part)
    alone = [one.key for one in look_up(holdings, part.model).parts] == [part.key]
    about = [vendor, translate(FAMILIES[part.family].label, visit.language)]
    about += filter(None, [translate(joined(tags(part)), visit.language)])
    return {
        "model": part.model,
        "text": ordered or (part.model if alone else f"{vendor} {part.model}"),
        "picks": bool(ordered),
        "reference": reference(part),
        "about": " · ".join(about),
        "named": named,
    }


def _overview(holdings: Holdings) -> _Overview:
    examples = [text for text in _EXAMPLES if look_up(holdings, text).parts]
    return _Overview(
        Counter(part.vendor for part in holdings.parts),
        examples or [part.model for part in holdings.parts[:3]],
    )
