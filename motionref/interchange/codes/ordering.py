"""From an order to a vendor's code."""

import re
from collections.abc import Sequence
from typing import Any

from motionref.interchange.codes.drafting import write
from motionref.interchange.codes.fields import plain
from motionref.interchange.codes.grammar import Grammars
from motionref.interchange.codes.order import Choice, Code, Explanation, NotOfferedError, Order
from motionref.interchange.codes.orderable import Objection, Orderable
from motionref.parts.holdings import Holdings
from motionref.parts.part import Part
from motionref.wording import say

_MOST_REPAIRS = 4
_NUMBERED = re.compile(r"([A-Z]*)(\d+)")


def choices(holdings: Holdings, part: Part, field: str) -> Sequence[Choice]:
    """What the part is offered with in one field; empty when its code has no such field."""
    orderable = holdings.derived(Grammars).orderable(part)
    return orderable.choices(field) if orderable else ()


def open_choices(holdings: Holdings, part: Part) -> list[tuple[str, Sequence[Choice]]]:
    """The label and the choices of each field in which the part leaves a choice."""
    orderable = holdings.derived(Grammars).orderable(part)
    if not orderable:
        return []
    fields = [orderable.series.field(name) for name in orderable.order_fields]
    listed = [
        (field.label, orderable.choices(field.name)) for field in fields if not field.attribute
    ]
    return [(label, held) for label, held in listed if held[1:]]


def offered(holdings: Holdings, part: Part, order: Order) -> bool:
    """Whether the vendor lists the part with this combination of choices."""
    try:
        return not write_code(holdings, part, order).caution
    except NotOfferedError:
        return False


def write_code(holdings: Holdings, part: Part, order: Order) -> Code:
    """The code to put on a quote. Raises NotOfferedError, with the reason."""
    orderable = holdings.derived(Grammars).orderable(part)
    if not orderable:
        return Code(part.model, Order(), dropped=tuple(order.as_json()))
    code, objections = write(holdings, orderable, order.as_json())
    if objections and not objections[0].caution:
        raise NotOfferedError(objections[0].message)
    return code


def nearest_code(holdings: Holdings, part: Part, order: Order) -> Code | None:
    """The order with each choice that is not offered moved to the nearest that is."""
    orderable = holdings.derived(Grammars).orderable(part)
    if not orderable:
        return write_code(holdings, part, order)
    values = order.as_json()
    for _ in range(_MOST_REPAIRS):
        code, objections = write(holdings, orderable, values)
        if not objections or objections[0].caution:
            return code
        name = objections[0].field
        values[name] = _nearest(orderable, objections[0], values.get(name))
    return None


def explain(holdings: Holdings, part: Part, order: Order) -> Sequence[Explanation]:
    """The model's name and the order, field by field."""
    orderable = holdings.derived(Grammars).orderable(part)
    if not orderable:
        return ()
    named = {name: text for name, text in orderable.printed.items() if text}
    values = {name: v for name, v in order.as_json().items() if name in orderable.order_fields}
    places = {name: place for place, name in enumerate(order.written)}
    explained = []
    for name, value in (named | values).items():
        field = orderable.series.field(name)
        text = order.written.get(name) or (plain(value) if field.numeric else str(value))
        meaning = field.meaning(value)
        if value in field.choices and text != value and name != "hand":
            meaning = say("{value}: {meaning}", value=value, meaning=meaning)
        explained.append(Explanation(name, text, field.label, meaning))
    return sorted(explained, key=lambda one: places.get(one.field, len(places)))


def _nearest(orderable: Orderable, objection: Objection, value: Any) -> Any:
    field = orderable.series.field(objection.field)
    if not objection.allowed:
        return None
    if field.numeric:
        figure = min((float(held) for held in objection.allowed), key=lambda f: abs(f - value))
        return int(figure) if figure.is_integer() else figure
    ranked = list(field.choices) or list(objection.allowed)
    if value not in ranked:
        return _nearest_to_unknown(str(value), objection.allowed, orderable.standard(field.name))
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
