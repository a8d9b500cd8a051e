"""Choices in an order that change how the part mounts, and so its replacements' fit.

The catalogs' dimensions are those of the standard part: a right-hand screw, a rail with its
usual holes bolted from above.
"""

from collections.abc import Sequence
from dataclasses import replace

from motionref.interchange.codes.order import Choice, Order
from motionref.interchange.grading.comparison import Comparison
from motionref.interchange.grading.mounting import Fit
from motionref.interchange.grading.notices import Notice
from motionref.interchange.offers.choosing import choice_of, like_choices
from motionref.interchange.offers.traits import can_have, traits_of
from motionref.interchange.remembering import remembered
from motionref.parts.holdings import Holdings
from motionref.wording import say

_MOUNTING_FIELDS = ("hand", "rail_mount", "holes")
_USUAL = {"top"}
_FITS = list(Fit)


def as_ordered(
    holdings: Holdings, comparisons: Sequence[Comparison], order: Order
) -> Sequence[Comparison]:
    """Regraded, and reordered, where the order is for a part that mounts in another way."""
    fields = order.as_json()
    asked = tuple((name, fields[name]) for name in _MOUNTING_FIELDS if name in fields)
    ranked = _regraded(holdings, tuple(comparisons), asked) if asked else comparisons
    if not (ranked and (traits := traits_of(holdings, ranked[0].original, order))):
        return ranked
    return sorted(
        ranked,
        key=lambda one: (_FITS.index(one.fit), not can_have(holdings, one.candidate, traits)),
    )


def changes_mounting(field: str, asked: Choice) -> bool:
    return field in _MOUNTING_FIELDS and not asked.standard and asked.means != _USUAL


@remembered
def _regraded(
    holdings: Holdings, comparisons: Sequence[Comparison], asked: Sequence[tuple[str, str]]
) -> Sequence[Comparison]:
    regraded = []
    for one in comparisons:
        for field, code in asked:
            choice = choice_of(holdings, one.original, field, code)
            if choice and changes_mounting(field, choice):
                one = _with_variant(holdings, one, field, choice)
        regraded.append(one)
    return sorted(regraded, key=lambda one: _FITS.index(one.fit))


def _with_variant(holdings: Holdings, one: Comparison, field: str, asked: Choice) -> Comparison:
    what, model = asked.meaning, one.candidate.model
    if not like_choices(holdings, one, field, asked):
        said = say("{model} is not listed as ordered ({what})", model=model, what=what)
        return _at_best(one, Fit.ADAPT, Notice("variant_missing", said))
    if field == "hand":
        return one
    doubt = Notice(
        "variant_unverified",
        say("the rail's holes as ordered ({what}) have not been compared", what=what),
    )
    return _at_best(one, Fit.UNVERIFIED, doubt)


def _at_best(one: Comparison, fit: Fit, why: Notice) -> Comparison:
    check = replace(one.check, fit=max(one.fit, fit, key=_FITS.index))
    return Comparison(one.ours, one.theirs, check, (*one.caveats, why))
