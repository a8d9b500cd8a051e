"""A part that has lost its label, found by its measurements."""

import re
import unicodedata
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from starlette.responses import Response

from motionref.api.web.visit import PageOfRows, Visit
from motionref.interchange.grading.capacity import DYNAMIC, STATIC
from motionref.parts.attributes import ATTRIBUTES
from motionref.parts.errors import InputError, NotFoundError
from motionref.parts.families import FAMILIES
from motionref.questions.matching import offering
from motionref.questions.parts import measured
from motionref.wording import LANGUAGES, translate

if TYPE_CHECKING:
    from motionref.interchange.search import Hit

# What calipers can measure, with the short names that the search box also takes.
_MEASURED = {
    "height_mm": ("h", "高"),
    "width_mm": ("w", "宽"),
    "length_mm": ("l", "长"),
    "hole_spacing_across_mm": (),
    "hole_spacing_along_mm": (),
    "block_thread": ("thread", "螺纹"),
    "rail_width_mm": ("rail", "轨宽"),
    "rail_pitch_mm": ("pitch",),
    "shaft_diameter_mm": ("shaft",),
    "lead_mm": (),
    "bore_mm": (),
    "outer_diameter_mm": ("od",),
    "bolt_circle_mm": ("pcd",),
    "center_height_mm": (),
}
_NAMES = {
    word.lower(): name
    for name, short in _MEASURED.items()
    for word in (*(translate(ATTRIBUTES[name].label, one) for one in LANGUAGES), *short)
}
_NUMBER = r"\d{1,5}(?:[.,]\d{1,3})?"
_STATED = re.compile(
    rf"(?<![a-z])({'|'.join(sorted(_NAMES, key=len, reverse=True))}) ?[=:]? ?"
    rf"(m{_NUMBER}(?:[x×*]{_NUMBER})?|{_NUMBER}(?:±{_NUMBER})?(?: ?(?:[mc]m|inch|in)(?![a-z]))?)"
    r"(?![\d.,]?\d)(?=[hwl]\d|[^a-z]|$)"
)
_PAIR = rf"({_NUMBER}) ?[x×*] ?({_NUMBER})(?: ?mm)?"
_HOLES = re.compile(rf"(?:holes|孔距) ?[=:]? ?{_PAIR}")
_DEPTH = re.compile(r"(m\d+)[x×*](?:[3-9]|\d\d)(?:\.\d)?", re.IGNORECASE)  # no pitch is so coarse
_MOST_TELLING = 4


@dataclass(frozen=True, slots=True)
class Found:
    page: PageOfRows[Hit] | None
    problem: str = ""
    telling: Sequence[str] = ()  # attributes that tell the hits apart, the best first
    basis_km: int = 100


def show(visit: Visit) -> Response:
    family = FAMILIES.get(visit.text("family").lower())
    names = [n for n in (*_MEASURED, DYNAMIC, STATIC) if not family or n in family.attributes]
    asked = {name: visit.text(name) for name in names if visit.text(name)}
    found = find(visit, asked) if asked else None
    status = 422 if found and found.problem else 200
    return visit.render("measure", status, names=names, found=found, minimums=(DYNAMIC, STATIC))


def find(visit: Visit, asked: Mapping[str, str], *, limited: bool = True) -> Found:
    """Not `limited` where the vendors ticked are those to offer, not those to look among."""
    try:
        hits = measured(
            visit.holdings,
            [f"{name}={_as_bound(name, text)}" for name, text in asked.items()],
            visit.text("family") or None,
            offering(visit.holdings, visit.texts("to") if limited else ()),
            basis_km=visit.whole("basis") or 100,
        )
    except (InputError, NotFoundError) as error:
        return Found(None, error.message)
    return Found(visit.page_of(hits, 50), "", _telling(hits, asked), visit.whole("basis") or 100)


def measurements_in(text: str) -> tuple[dict[str, str], str]:
    """From `H30 W44 holes 32x36`, `30x44` or `轴径16 导程5`; and the words left unread."""
    typed = unicodedata.normalize("NFKC", text[:300]).lower().strip()
    if outline := re.fullmatch(_PAIR, typed):
        return {"height_mm": outline[1], "width_mm": outline[2]}, ""
    asked = {}
    if holes := _HOLES.search(typed):
        asked = {"hole_spacing_across_mm": holes[1], "hole_spacing_along_mm": holes[2]}
    typed = _HOLES.sub(" ", typed)
    stated = {_NAMES[word]: re.sub("^m", "M", figure) for word, figure in _STATED.findall(typed)}
    return stated | asked, " ".join(re.findall(r"[^\s,;，；]+", _STATED.sub(" ", typed)))


def _telling(hits: Sequence[Hit], asked: Mapping[str, str]) -> list[str]:
    """By how few parts would be left, at worst, once it is measured."""
    left = {}
    for name in (one for one in _MEASURED if one not in asked):
        known = Counter(hit.part.values[name].value for hit in hits if name in hit.part.values)
        if len(known) > 1:
            left[name] = max(known.values()) + len(hits) - known.total()
    return sorted(left, key=left.__getitem__)[:_MOST_TELLING]


def _as_bound(name: str, text: str) -> str:
    """A bare rating is the least that will do. `M5x6` is an M5 hole, 6 deep."""
    if name == "block_thread" and (deep := _DEPTH.fullmatch(text.replace(" ", ""))):
        return deep[1]
    bare = name in (DYNAMIC, STATIC) and not re.search(r"[<>≤≥~±-]|\.\.", text)
    return f">={text}" if bare else text
