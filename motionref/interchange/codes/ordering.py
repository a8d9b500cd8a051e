"""From an order to a vendor's code."""

import re
from collections.abc import Iterator, Sequence
from itertools import product
from typing import Any

from motionref.interchange.codes.fields import plain
from motionref.interchange.codes.grammar import Grammars
from motionref.interchange.codes.offer import Objection, Offer, Values
from motionref.interchange.codes.order import (
    Choice,
    Code,
    Explanation,
    NotOfferedError,
    Order,
    Words,
)
from motionref.interchange.codes.series import RAIL, SET, SINGLE
from motionref.interchange.codes.template import Template
from motionref.parts.catalog import Catalog
from motionref.parts.part import Part

_MOST_REPAIRS = 4
_NUMBERED = re.compile(r"([A-Z]*)(\d+)")


def choices(catalog: Catalog, part: Part, field: str) -> Sequence[Choice]:
    """What the part is offered with in one field; empty when its code has no such field."""
    offer = catalog.derived(Grammars).offer(part)
    return offer.choices(field) if offer else ()


def open_choices(catalog: Catalog, part: Part) -> list[tuple[Words, Sequence[Choice]]]:
    """The label and the choices of each field in which the part leaves a choice."""
    offer = catalog.derived(Grammars).offer(part)
    if not offer:
        return []
    fields = [offer.series.field(name) for name in offer.order_fields]
    listed = [(field.label, offer.choices(field.name)) for field in fields if not field.attribute]
    return [(label, held) for label, held in listed if held[1:]]


def offered(catalog: Catalog, part: Part, order: Order) -> bool:
    """Whether the vendor lists the part with this combination of choices."""
    try:
        return not write_code(catalog, part, order).caution.en
    except NotOfferedError:
        return False


def write_code(catalog: Catalog, part: Part, order: Order) -> Code:
    """The code to put on a quote. Raises NotOfferedError, with the reason."""
    offer = catalog.derived(Grammars).offer(part)
    if not offer:
        return Code(part.model, Order(), dropped=tuple(order.as_json()))
    code, objections = _write(offer, order.as_json())
    if objections and not objections[0].caution:
        raise NotOfferedError(objections[0].words.en)
    return code


def nearest_code(catalog: Catalog, part: Part, order: Order) -> Code | None:
    """The order with each choice that is not offered moved to the nearest that is."""
    offer = catalog.derived(Grammars).offer(part)
    if not offer:
        return write_code(catalog, part, order)
    values = order.as_json()
    for _ in range(_MOST_REPAIRS):
        code, objections = _write(offer, values)
        if not objections or objections[0].caution:
            return code
        name = objections[0].field
        values[name] = _nearest(offer, objections[0], values.get(name))
    return None


def explain(catalog: Catalog, part: Part, order: Order) -> Sequence[Explanation]:
    """The model's name and the order, field by field."""
    offer = catalog.derived(Grammars).offer(part)
    if not offer:
        return ()
    named = {name: text for name, text in offer.printed.items() if text}
    values = {name: v for name, v in order.as_json().items() if name in offer.order_fields}
    places = {name: place for place, name in enumerate(order.written)}
    explained = []
    for name, value in (named | values).items():
        field = offer.series.field(name)
        text = order.written.get(name) or (plain(value) if field.numeric else str(value))
        meaning = field.meaning(value)
        if value in field.choices and text != value and name != "hand":
            meaning = Words(f"{value}: {meaning.en}", f"{value}：{meaning.zh}")
        explained.append(Explanation(name, text, field.label, meaning))
    return sorted(explained, key=lambda one: places.get(one.field, len(places)))


def _write(offer: Offer, asked: Values) -> tuple[Code, list[Objection]]:
    given = offer.chosen | {name: value for name, value in asked.items() if value is not None}
    supply, forms = _forms(offer, given)
    if supply == RAIL and "length_mm" in forms[0].slots.keys() - given.keys():
        dropped = tuple(name for name in asked if asked[name] != offer.chosen.get(name))
        return Code(offer.part.model, Order(), dropped=dropped), []
    places = {name for form in forms for name in form.slots}.intersection(offer.order_fields)
    if len(forms) > 1:
        places.add("blocks")
    values = {name: value for name, value in given.items() if name in places}
    values = _joints(offer, values, places) | values
    needed = [name for form in forms for name in form.needed if name not in values]
    values, objections = _completed(offer, values, list(dict.fromkeys(needed)), supply)
    said = {
        name: value
        for name, value in values.items()
        if value not in (None, "", offer.series.field(name).unwritten)
    }
    said |= _fillers(offer, said, places)
    texts = [form.write({**said, **offer.printed}) for form in forms]
    count = f"{said['blocks']} x " if len(forms) > 1 and "blocks" in said else ""
    code = Code(
        count + " + ".join(texts),
        Order.of(said),
        tuple(name for name in said if name in needed),
        tuple(name for name in given if name not in places),
        objections[0].words if objections else Words(),
    )
    return code, objections


def _forms(offer: Offer, given: Values) -> tuple[str, list[Template]]:
    """The form that holds most of the order. Some vendors sell a set as a block and a rail."""

    def best(supply: str) -> Template:
        return max(offer.forms[supply], key=lambda form: len(form.slots.keys() & given.keys()))

    if list(offer.forms) == [RAIL]:
        return RAIL, [best(RAIL)]
    if "length_mm" in given and SET not in offer.forms and RAIL in offer.forms:
        return SET, [best(SINGLE), best(RAIL)]
    supply = (
        SET
        if SET in offer.forms and ("length_mm" in given or SINGLE not in offer.forms)
        else SINGLE
    )
    return supply, [best(supply)]


def _joints(offer: Offer, values: Values, places: set[str]) -> dict[str, Any]:
    """What follows from the length alone."""
    if "sections" in places:
        return {"sections": offer.pieces(values.get("length_mm"))}
    if "joint" in places and offer.pieces(values.get("length_mm")) > 1:
        return {"joint": offer.choices("joint")[-1].code}
    return {}


def _fillers(offer: Offer, said: Values, places: set[str]) -> dict[str, Any]:
    """Of two fields that are spelled alike, neither can be written without the other."""
    pairs = (offer.series.field(name).filler for name in said)
    return {pair[0]: pair[1] for pair in pairs if pair and pair[0] in places - said.keys()}


def _completed(
    offer: Offer, values: Values, needed: Sequence[str], supply: str
) -> tuple[Values, list[Objection]]:
    """With the vendor's standard for each open field or, if that clashes, the next choice."""
    standards = {name: offer.standard(name) for name in needed if offer.standard(name)}
    if "thread_length_mm" in needed and "length_mm" in values:
        standards["thread_length_mm"] = values["length_mm"]
    usual = {**values, **standards}
    objections = offer.objections(usual, supply)
    if not objections:
        return usual, objections
    best = usual, objections
    for attempt in _variations(offer, standards):
        found = offer.objections({**usual, **attempt}, supply)
        if _weight(found) < _weight(best[1]):
            best = {**usual, **attempt}, found
        if not found:
            break
    return best


def _variations(offer: Offer, standards: Values) -> Iterator[Values]:
    names = [name for name in ("process", "preload", "accuracy") if name in standards]
    options = [offer.choices(name) for name in names]
    nearest_first = sorted(product(*options), key=lambda held: sum(not c.standard for c in held))
    for chosen in nearest_first[1:]:
        yield {name: choice.code for name, choice in zip(names, chosen, strict=True)}


def _weight(objections: Sequence[Objection]) -> tuple[int, int]:
    return sum(not objection.caution for objection in objections), len(objections)


def _nearest(offer: Offer, objection: Objection, value: Any) -> Any:
    field = offer.series.field(objection.field)
    if not objection.allowed:
        return None
    if field.numeric:
        figure = min((float(held) for held in objection.allowed), key=lambda f: abs(f - value))
        return int(figure) if figure.is_integer() else figure
    ranked = list(field.choices) or list(objection.allowed)
    if value not in ranked:
        return _nearest_to_unknown(str(value), objection.allowed, offer.standard(field.name))
    return min(objection.allowed, key=lambda code: abs(ranked.index(code) - ranked.index(value)))


def _nearest_to_unknown(value: str, allowed: Sequence[str], standard: str | None) -> str:
    """K0 lies next to K1 and SP past P. For another maker's symbol, take the standard."""
    if asked := _NUMBERED.fullmatch(value):
        gaps = {
            found[0]: abs(int(found[2]) - int(asked[2]))
            for code in allowed
            if (found := _NUMBERED.fullmatch(code)) and found[1].startswith(asked[1])
        }
        if gaps:
            return min(gaps, key=gaps.__getitem__)
    finer = [code for code in allowed if code and value.endswith(code)]
    return finer[-1] if finer else standard if standard and standard in allowed else allowed[0]
