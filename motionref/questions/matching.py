"""Names resolved, replacements graded, and parts side by side."""

from collections.abc import Collection, Iterator, Sequence

from motionref.interchange.answers import Line, line_of
from motionref.interchange.chart import Chart, chart
from motionref.interchange.codes.ordering import explain
from motionref.interchange.grading import candidates
from motionref.interchange.grading.comparison import Comparison, compare
from motionref.interchange.grading.side_by_side import MAX_PARTS, SideBySide, side_by_side
from motionref.interchange.offers.note import findings_clause
from motionref.interchange.resolution import Item, Outcome, Resolution
from motionref.interchange.scope import EVERYTHING, Scope, scope_of
from motionref.parts.errors import FieldError
from motionref.parts.holdings import Holdings
from motionref.parts.part import Part
from motionref.questions.names import look_up
from motionref.questions.paging import Json
from motionref.questions.parts import family_key, part_named
from motionref.wording import Language, say, translate


def offering(holdings: Holdings, to: Sequence[str], stock: Sequence[str] | None = None) -> Scope:
    """Replacements come only from the vendors in `to`, and the parts in `stock`."""
    stocked = None if stock is None else [part_named(holdings, name) for name in set(stock)]
    return scope_of(holdings, to, stocked)


def matched(
    holdings: Holdings, text: str, vendor: str | None, scope: Scope, picks: Collection[str] = ()
) -> Line:
    """What a text names, and what replaces it."""
    return line_of(holdings, look_up(holdings, text, vendor, picks), scope)


def resolved(
    holdings: Holdings, text: str, vendor: str | None, scope: Scope, language: Language
) -> Json:
    """The Line that `motionref match` prints, and the code explained as by `lookup`."""
    line = matched(holdings, text, vendor, scope)
    return line.as_json(language) | {"explanation": _explanation(holdings, line, language)}


def _explanation(holdings: Holdings, line: Line, language: Language) -> list[Json]:
    return [
        {"vendor": part.vendor, "model": part.model, **field.as_json(language)}
        for item in line.resolution.items
        for part in item.parts
        for field in explain(holdings, part, item.order)
    ]


def replacing(
    holdings: Holdings, part: Part, scope: Scope = EVERYTHING, *, keep: bool = True
) -> Line:
    named = Resolution(part.model, Outcome.RESOLVED, (Item((part,)),))
    return line_of(holdings, named, scope, keep=keep)


def related(holdings: Holdings, part: Part) -> Iterator[tuple[bool, Comparison, str]]:
    """The maker's successors (true), then the drop-ins, each with all that must be said of it."""
    successors = filter(None, (holdings.find(part.vendor, model) for model in part.successors))
    graded = [(True, compare(part, successor)) for successor in successors]
    graded += [(False, one) for one in candidates.drop_ins(holdings, part)]
    return ((succeeds, one, findings_clause(holdings, one)) for succeeds, one in graded)


def graded_pairs(holdings: Holdings, part: Part) -> Iterator[Json]:
    """What `equivalents` lists, a flat row each."""
    for one in candidates.equivalents(holdings, part, keep=False):
        grade = one.as_json("en")
        limiting = grade["limiting"] or {}
        yield grade | {
            "vendor": part.vendor,
            "model": part.model,
            "to_vendor": one.candidate.vendor,
            "to_model": one.candidate.model,
            "limiting": limiting.get("attribute"),
            "limiting_ratio": limiting.get("ratio"),
        }


def equivalents(
    holdings: Holdings, part: Part, scope: Scope, language: Language, *, keep: bool = True
) -> Json:
    line = replacing(holdings, part, scope, keep=keep)
    return {
        "vendor": part.vendor,
        "model": part.model,
        "message": translate(line.message, language),
        "equivalents": [one.as_json(language) for one in line.equivalents],
    }


def compared(holdings: Holdings, names: Sequence[str]) -> SideBySide:
    """Each as `vendor/model`, or by a name that means one part. The original comes first."""
    if not 1 <= len(names) <= MAX_PARTS:
        raise FieldError("part", say("name from 1 to {max_parts} parts", max_parts=MAX_PARTS))
    return side_by_side([part_named(holdings, name) for name in names])


def charted(holdings: Holdings, vendors: Sequence[str], families: Sequence[str]) -> Chart:
    return chart(holdings, vendors, [family_key(name) for name in families])
