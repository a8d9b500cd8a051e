"""A row is the sum of its cells: what the others add to the one that names the part."""

import re
from collections.abc import Sequence
from dataclasses import replace

from motionref.interchange.resolution import Outcome, Resolution
from motionref.interchange.resolve import resolve
from motionref.interchange.resolver.remarks import has_details
from motionref.interchange.resolver.spelling import normalised
from motionref.interchange.resolver.wishes import wishes_in
from motionref.parts.holdings import Holdings
from motionref.wording import say, sentences

# A cell that starts so speaks of what the part goes with or stands in for.
_ANOTHER_PART = re.compile(
    r"^[^\d]*(?:\b(?:FOR|FITS?|REPLAC\w+|ALT\w*|INSTEAD)\b|[适適][用配]|用[于於]|替[代换換])"
)
_BLANK = Resolution("", Outcome.UNKNOWN, message=say("The row names no part."))


def resolve_row(
    holdings: Holdings, text: str, vendor: str, others: Sequence[str], *, suggest: bool = True
) -> Resolution:
    found = resolve(holdings, text, vendor or None, suggest=suggest) if text else _BLANK
    if found.status == Outcome.INVALID or not others:
        return found
    read = [(cell, resolve(holdings, cell, vendor or None, suggest=False)) for cell in others]
    conflicts: list[str] = []
    for cell, other in sorted(read, key=lambda pair: not pair[1].parts):
        if other.parts and _ANOTHER_PART.search(normalised(cell)):
            continue
        if other.parts and not found.parts:
            found = other
            conflicts.append(say("The part is read from another cell: {text!r}.", text=cell[:80]))
        elif other.parts and _says_more(other, found):
            found = other
        elif other.parts:
            conflicts.append(_conflict(found, other))
        elif found.parts and _tells_of_the_order(normalised(cell)):
            fuller = resolve(holdings, f"{found.text} {cell}", vendor or None)
            own_length = found.parts[0].number("length_mm")  # of the block, and not of its rail
            kept = _keys(fuller) & _keys(found) and fuller.order.length_mm != (own_length or 0)
            if kept or fuller.status == Outcome.INVALID:
                found = fuller
    return replace(found, text=text or found.text, message=sentences(found.message, *conflicts))


def _tells_of_the_order(cell: str) -> bool:
    return has_details(cell) or (any(wishes_in(cell)) and not _ANOTHER_PART.search(cell))


def _keys(resolution: Resolution) -> set[tuple[str, str]]:
    return {part.key for part in resolution.parts}


def _overlap(one: Resolution, other: Resolution) -> bool:
    """A rail goes with the blocks that it fits."""
    ours, theirs = (
        {(part.vendor, model) for part in held.parts for model in (part.model, *part.fits)}
        for held in (one, other)
    )
    return not ours.isdisjoint(theirs)


def _says_more(other: Resolution, found: Resolution) -> bool:
    ours, theirs = found.order.as_json().items(), other.order.as_json().items()
    if not (_keys(other) <= _keys(found) and len(other.items) == len(found.items)):
        return False
    return ours < theirs or (ours == theirs and _keys(other) < _keys(found))


def _conflict(found: Resolution, other: Resolution) -> str:
    ours, theirs = found.order.as_json(), other.order.as_json()
    if _overlap(found, other) and theirs.items() <= ours.items() and not other.items[1:]:
        return ""
    return say("Another cell reads {text!r}; check which is meant.", text=other.text[:80])
