"""The order for one part, carried over to an ordering code for another."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from motionref.interchange.codes.order import Code, NotOfferedError, Order
from motionref.interchange.codes.ordering import write_code
from motionref.interchange.grading.comparison import Comparison
from motionref.interchange.grading.notices import Notice
from motionref.interchange.grading.profile import PartProfile
from motionref.interchange.grading.wording import SETS, figure
from motionref.interchange.offers.carrying import Wish, carry, wish_for
from motionref.interchange.offers.choosing import described
from motionref.interchange.offers.traits import fields_of, on_lost_traits, trait_picks, traits_of
from motionref.interchange.remembering import remembered
from motionref.parts.holdings import Holdings
from motionref.parts.part import Part
from motionref.wording import clause, say

_LENGTHS = {
    "length_mm": say("length"),
    "thread_length_mm": say("threaded length"),
}
_NO_LENGTH = Notice("no_length", say("give the rail's or shaft's length for the code of a set"))
_JOINT_UNKNOWN = Notice("joint_unknown", say("the longest one-piece rail is not known"))


@dataclass(frozen=True, slots=True)
class Proposal:
    """`code` is None when no code of the candidate would do; the remarks say why."""

    code: str | None
    remarks: tuple[Notice, ...] = ()
    written: Code | None = None  # what the code says, field by field


def propose(holdings: Holdings, comparison: Comparison, order: Order) -> Proposal:
    if order.lacks_length:
        return Proposal(None, (_NO_LENGTH,))
    candidate, asked = comparison.candidate, order.as_json()
    traits = traits_of(holdings, comparison.original, order)
    if not (asked or traits):
        return _as_standard(holdings, comparison.theirs)
    lengths = {name: asked.pop(name) for name in _LENGTHS if name in asked}
    # Joints follow from the length, wherever the candidate's longest rail is known.
    asked.pop("sections", None)
    if "joint" in asked and candidate.number("rail_max_length_mm"):
        del asked["joint"]
    wishes = {name: wish_for(holdings, comparison, name, value) for name, value in asked.items()}
    for name, pick in trait_picks(holdings, comparison, traits).items():
        wishes.setdefault(name, Wish([pick], missed=False))
    try:
        code, picks = carry(holdings, comparison, wishes, lengths)
    except NotOfferedError as error:
        return _refused(error)
    kept = {name: pick for name, pick in picks.items() if name not in code.dropped}
    lost = {name: asked[name] for name, wish in wishes.items() if wish.missed and name not in kept}
    lost = {name: held for name, held in lost.items() if name not in fields_of(traits)}
    losses = (
        *_on_losses(holdings, comparison.original, lost),
        *on_lost_traits(holdings, comparison, traits, code.order),
    )
    if any(wishes[name].essential for name in lost):
        return Proposal(None, losses)
    remarks = (
        *dict.fromkeys(remark for pick in kept.values() for remark in pick.remarks),
        *losses,
        *_on_code(holdings, candidate, code),
        *_on_lengths(candidate, lengths, code),
    )
    return Proposal(code.text, remarks, code)


@remembered
def _as_standard(holdings: Holdings, candidate: PartProfile) -> Proposal:
    """With nothing to carry over, it is the same whichever part it replaces."""
    part = candidate.part
    try:
        code = write_code(holdings, part, Order())
    except NotOfferedError as error:
        return _refused(error)
    remarks = *_on_code(holdings, part, code), *_on_lengths(part, {}, code)
    return Proposal(code.text, remarks, code)


def _refused(error: NotOfferedError) -> Proposal:
    return Proposal(None, (Notice("not_offered", clause(error.message)),))


def _on_losses(holdings: Holdings, original: Part, lost: dict[str, object]) -> Iterator[Notice]:
    if lost:
        told = described(holdings, original.key, *lost.items())
        yield Notice("not_carried", say("not carried over: {told}", told=told))


def _on_code(holdings: Holdings, candidate: Part, code: Code) -> Iterator[Notice]:
    if assumed := [name for name in code.assumed if name not in _LENGTHS]:
        taken = code.order.as_json()
        told = described(holdings, candidate.key, *((name, taken[name]) for name in assumed))
        yield Notice("assumed", say("assumed: {told}", told=told))
    if code.caution:
        yield Notice("confirm", clause(code.caution))


def _on_lengths(candidate: Part, lengths: dict[str, float], code: Code) -> Iterator[Notice]:
    for name, length in lengths.items():
        if name in code.dropped:
            what, told = _LENGTHS[name], f"{figure(length)} mm"
            yield Notice(
                "state_length",
                say("the {what}, {told}, goes beside the code", what=what, told=told),
            )
    if "length_mm" in lengths:
        yield from _on_longest(candidate, lengths["length_mm"])
    elif candidate.family in SETS:
        yield _NO_LENGTH


def _on_longest(candidate: Part, length: float) -> Iterator[Notice]:
    rail, shaft = candidate.number("rail_max_length_mm"), candidate.number("max_length_mm")
    if rail and length > rail:
        pieces = math.ceil(length / rail)
        yield Notice(
            "joint",
            say(
                "the rail needs a joint: {pieces} pieces, as the longest is {rail} mm",
                pieces=pieces,
                rail=figure(rail),
            ),
        )
    elif not rail and candidate.family == "profile_guide":
        yield _JOINT_UNKNOWN
    elif shaft and length > shaft:
        most = f"{figure(shaft)} mm"
        yield Notice("too_long", say("the longest shaft listed is {most}", most=most))
