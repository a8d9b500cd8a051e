"""Choosing the form of a code, filling its open fields, and writing it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

from motionref.interchange.codes.fields import plain
from motionref.interchange.codes.order import Code, Order
from motionref.interchange.codes.orderable import Objection, Orderable, Values
from motionref.interchange.codes.series import RAIL, SET, SINGLE
from motionref.interchange.codes.template import Template
from motionref.interchange.remembering import remembered
from motionref.parts.holdings import Holdings

_LENGTHS = ("length_mm", "thread_length_mm")
_OPEN = 1  # stands in for a length


@dataclass(frozen=True, slots=True)
class _CodeDraft:
    """All of a code but its lengths, in which most lines of a bill differ."""

    supply: str
    layout: str  # the text, with the name of each length in braces
    values: Values  # every field that the code has a place for
    said: Values  # those that it spells out
    lengths: Sequence[str]
    assumed: tuple[str, ...]
    dropped: tuple[str, ...]


def write(holdings: Holdings, orderable: Orderable, asked: Values) -> tuple[Code, list[Objection]]:
    """The code, and what the vendor has against it."""
    given = tuple([(n, _OPEN if n in _LENGTHS else v) for n, v in asked.items() if v is not None])
    draft = _draft(holdings, orderable, given, orderable.pieces(asked.get("length_mm")))
    lengths = {name: asked.get(name, asked.get("length_mm")) for name in draft.lengths}
    objections = orderable.objections({**draft.values, **lengths}, draft.supply)
    text = draft.layout
    for name, length in lengths.items():
        text = text.replace(f"{{{name}}}", plain(length).zfill(orderable.series.field(name).digits))
    code = Code(
        text,
        Order.of({**draft.said, **lengths}),
        draft.assumed,
        draft.dropped,
        objections[0].message if objections else "",
    )
    return code, objections


@remembered
def _draft(
    _: Holdings, orderable: Orderable, asked: tuple[tuple[str, Any], ...], pieces: int
) -> _CodeDraft:
    given = orderable.chosen | dict(asked)
    supply, forms = _forms(orderable, given)
    if supply == RAIL and "length_mm" in forms[0].slots.keys() - given.keys():
        dropped = tuple(name for name, value in asked if value != orderable.chosen.get(name))
        return _CodeDraft(supply, orderable.part.model, {}, {}, (), (), dropped)
    places = {name for form in forms for name in form.slots}.intersection(orderable.order_fields)
    if len(forms) > 1:
        places.add("blocks")
    needed = [name for form in forms for name in form.needed]
    lengths = [name for name in _LENGTHS if name in places and name in given]
    if lengths == ["length_mm"] and "thread_length_mm" in needed:
        lengths.append("thread_length_mm")
    values = {name: held for name, held in given.items() if name in places and name not in lengths}
    values = _joints(orderable, pieces, places) | values
    needed = [name for name in dict.fromkeys(needed) if name not in values and name not in given]
    values = _completed(orderable, values, needed, supply)
    said = {
        name: value
        for name, value in values.items()
        if value not in (None, "", orderable.series.field(name).unwritten)
    }
    said |= _fillers(orderable, said, places)
    written = said | {name: f"{{{name}}}" for name in lengths} | orderable.printed
    count = f"{said['blocks']} x " if len(forms) > 1 and "blocks" in said else ""
    return _CodeDraft(
        supply,
        count + " + ".join(form.write(written) for form in forms),
        values,
        said,
        lengths,
        tuple(name for name in (*said, *lengths) if name in needed),
        tuple(name for name in given if name not in places),
    )


def _forms(orderable: Orderable, given: Values) -> tuple[str, list[Template]]:
    """The form that holds most of the order. Some vendors sell a set as a block and a rail."""

    def best(supply: str) -> Template:
        forms = orderable.forms[supply]
        if not forms[1:]:
            return forms[0]
        return max(forms, key=lambda form: len(form.slots.keys() & given.keys()))

    if list(orderable.forms) == [RAIL]:
        return RAIL, [best(RAIL)]
    if "length_mm" in given and SET not in orderable.forms and RAIL in orderable.forms:
        return SET, [best(SINGLE), best(RAIL)]
    supply = (
        SET
        if SET in orderable.forms and ("length_mm" in given or SINGLE not in orderable.forms)
        else SINGLE
    )
    return supply, [best(supply)]


def _joints(orderable: Orderable, pieces: int, places: set[str]) -> dict[str, Any]:
    """What follows from the length alone."""
    if "sections" in places:
        return {"sections": pieces}
    if "joint" in places and pieces > 1:
        return {"joint": orderable.choices("joint")[-1].code}
    return {}


def _fillers(orderable: Orderable, said: Values, places: set[str]) -> dict[str, Any]:
    """Of two fields that are spelled alike, neither can be written without the other."""
    pairs = (orderable.series.field(name).filler for name in said)
    return {pair[0]: pair[1] for pair in pairs if pair and pair[0] in places - said.keys()}


def _completed(
    orderable: Orderable, values: Values, needed: Sequence[str], supply: str
) -> dict[str, Any]:
    """With the vendor's standard for each open field or, if that clashes, the next choice."""
    standards = {name: orderable.standard(name) for name in needed if orderable.standard(name)}
    usual = {**values, **standards}
    objections = orderable.objections(usual, supply)
    if not objections:
        return usual
    best = usual, objections
    for attempt in _variations(orderable, standards):
        found = orderable.objections({**usual, **attempt}, supply)
        if _weight(found) < _weight(best[1]):
            best = {**usual, **attempt}, found
        if not found:
            break
    return best[0]


def _variations(orderable: Orderable, standards: Values) -> Iterator[Values]:
    names = [name for name in ("process", "preload", "accuracy") if name in standards]
    options = [orderable.choices(name) for name in names]
    nearest_first = sorted(product(*options), key=lambda held: sum(not c.standard for c in held))
    for chosen in nearest_first[1:]:
        yield {name: choice.code for name, choice in zip(names, chosen, strict=True)}


def _weight(objections: Sequence[Objection]) -> tuple[int, int]:
    return sum(not objection.caution for objection in objections), len(objections)
