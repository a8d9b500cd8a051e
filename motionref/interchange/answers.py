"""From one line of an enquiry to its parts and their replacements."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from motionref.interchange.codes.ordering import nearest_code
from motionref.interchange.grading.candidates import common_drop_ins, equivalents
from motionref.interchange.grading.comparison import Comparison
from motionref.interchange.grading.notices import doubts_about
from motionref.interchange.grading.wording import full_name, vendor_name
from motionref.interchange.offers.replacement import Replacement, offered_as
from motionref.interchange.remembering import remembered
from motionref.interchange.resolution import Item, Resolution
from motionref.interchange.resolve import resolve
from motionref.interchange.scope import EVERYTHING, Scope
from motionref.parts.families import FAMILIES
from motionref.parts.holdings import Holdings
from motionref.parts.part import Part
from motionref.wording import Language, listed, say, sentence, sentences, translate, uncapitalised

_MOST_READINGS = 24  # a name that could mean more parts has no drop-in common to all


@dataclass(frozen=True, slots=True)
class Itself:
    """The part that a text names, or was read as, offered as it is."""

    part: Part
    code: str
    quote: str

    def as_json(self, language: Language = "en") -> dict[str, str]:
        named = {"vendor": self.part.vendor, "model": self.part.model}
        return named | {"code": self.code, "quote": translate(self.quote, language)}


@dataclass(frozen=True)
class Line:
    holdings: Holdings = field(repr=False)
    resolution: Resolution
    by_item: tuple[tuple[Replacement, ...], ...]  # for each of the resolution's items
    scope: Scope
    message: str

    @cached_property
    def selves(self) -> tuple[Itself | None, ...]:
        """For each item too. Their codes are written at first use."""
        text, items = self.resolution.text, self.resolution.items
        return tuple(_itself(self.holdings, text, item, self.scope) for item in items)

    @property
    def equivalents(self) -> tuple[Replacement, ...]:
        return tuple(one for found in self.by_item for one in found)

    @property
    def itself(self) -> Itself | None:
        return next(filter(None, self.selves), None)

    def leaders(self, item: int) -> list[Replacement]:
        """The best of each vendor for one of the items, in order."""
        best: dict[str, Replacement] = {}
        for one in self.by_item[item]:
            best.setdefault(one.comparison.candidate.vendor, one)
        return list(best.values())

    @property
    def supplied(self) -> tuple[Part, ...]:
        """The parts named that are offered as they are: within a scope, or for a market's name."""
        return tuple(
            part
            for item in self.resolution.items
            for part in item.parts
            if (item.by_market or self.scope != EVERYTHING) and part in self.scope
            if not part.discontinued
        )

    def heading_as_json(self, language: Language = "en") -> dict[str, Any]:
        """All but the equivalents."""
        parts = self.resolution.parts
        return self.resolution.as_json(language) | {
            "message": translate(self.message, language),
            "successors": [
                {"vendor": p.vendor, "model": model, "replaces": p.model}
                for p in parts
                for model in p.successors
            ],
            "supplied": [{"vendor": p.vendor, "model": p.model} for p in self.supplied],
            "itself": self.itself and self.itself.as_json(language),
        }

    def as_json(self, language: Language = "en") -> dict[str, Any]:
        found = [one.as_json(language) for one in self.equivalents]
        return self.heading_as_json(language) | {"equivalents": found}


def answer(
    holdings: Holdings, text: str, vendor: str | None = None, scope: Scope = EVERYTHING
) -> Line:
    """`vendor` is a hint at whose part the text names; `scope` limits the replacements."""
    return line_of(holdings, resolve(holdings, text, vendor), scope)


def line_of(
    holdings: Holdings, resolution: Resolution, scope: Scope = EVERYTHING, *, keep: bool = True
) -> Line:
    """Without `keep`, the grades of a single part are not held for the next line that names it."""
    by_item, remarks = [], []
    for item in resolution.items:
        found = _comparisons(holdings, item, scope, keep)
        by_item.append(offered_as(holdings, found, item.order))
        remarks += _remarks(holdings, item, found, scope)
    words = sentences(resolution.message, *dict.fromkeys(remarks))
    return Line(holdings, resolution, tuple(by_item), scope, words)


def _itself(holdings: Holdings, text: str, item: Item, scope: Scope) -> Itself | None:
    part = item.parts[0]
    if item.parts[1:] or part.discontinued or part not in scope:
        return None
    code = own_code(holdings, item)
    quote = _FOR_A_NAME if item.by_market else _AS_ASKED
    offer = f"{vendor_name(holdings, part.vendor)} {code}"
    return Itself(part, code, quote.fill(offer=offer, asked=" ".join(text.split())))


def own_code(holdings: Holdings, item: Item) -> str:
    """The full code of a part that is offered as it was asked for."""
    part = item.parts[0]
    is_ordered = item.order.as_json() and not item.order.lacks_length
    code = nearest_code(holdings, part, item.order) if is_ordered else None
    if code and "length_mm" in code.dropped:
        return f"{code.text}, {item.order.length_mm:g} mm"
    return code.text if code else part.model


def _comparisons(holdings: Holdings, item: Item, scope: Scope, keep: bool) -> Sequence[Comparison]:
    if len(item.parts) == 1:
        return equivalents(holdings, item.parts[0], scope, keep=keep)
    return common_drop_ins(holdings, item.parts, scope) if len(item.parts) <= _MOST_READINGS else ()


def _remarks(
    holdings: Holdings, item: Item, found: Sequence[Comparison], scope: Scope
) -> list[str]:
    if len(item.parts) != 1:
        return [_COMMON] if found else []
    part = item.parts[0]
    name, family = full_name(holdings, part), FAMILIES[part.family]
    remarks = [*_on_variants(holdings, part.vendor, part.model)]
    if part.successors:
        models = listed(part.successors, either=True)
        remarks.append(
            say("The maker names {models} to succeed {model}.", models=models, model=part.model)
        )
    if found or (scope != EVERYTHING and part in scope):
        return remarks
    if not family.mounting:
        why = say(
            "Replacements are not graded for this family ({family}).",
            family=uncapitalised(family.label),
        )
    elif scope != EVERYTHING:
        why = say("Nothing among the chosen vendors or stock replaces {name}.", name=name)
    else:
        why = say("No other part has the size of {name}.", name=name)
    return [*remarks, why]


@remembered
def _on_variants(holdings: Holdings, vendor: str, model: str) -> Sequence[str]:
    part = holdings.part(vendor, model)
    varying = [name for name in part.values if part.values[name].variants]
    return [sentence(doubt) for doubt in doubts_about(part, varying)]


_AS_ASKED = say("{offer} is the part that you asked for as “{asked}”.")
_FOR_A_NAME = say("{offer} is offered for your “{asked}”.")
_COMMON = say("The replacements listed fit whichever is meant.")
