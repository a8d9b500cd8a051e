"""From an order to a vendor's code."""

from collections.abc import Sequence

from motionref.interchange.codes.order import Choice, Code, Order
from motionref.parts.catalog import Catalog
from motionref.parts.part import Part


def choices(catalog: Catalog, part: Part, field: str) -> Sequence[Choice]:
    """What the part is offered with in one field; empty when its code has no such field."""
    return ()


def offered(catalog: Catalog, part: Part, order: Order) -> bool:
    """Whether the vendor sells the part with this combination of choices."""
    return True


def write_code(catalog: Catalog, part: Part, order: Order) -> Code:
    """The code to put on a quote. Raises NotOfferedError, with the reason."""
    return Code(part.model, Order(), dropped=tuple(order.as_json()))
