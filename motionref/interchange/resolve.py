"""From a name as people type it to the parts that it means."""

from motionref.interchange.resolution import Item, Outcome, Resolution
from motionref.parts.catalog import Catalog


def resolve(catalog: Catalog, text: str, vendor: str | None = None) -> Resolution:
    """Never raises. `vendor` is a hint: a key or a brand name."""
    found = [part for key in catalog.vendors if (part := catalog.find(key, text))]
    parts = tuple([part for part in found if part.vendor == vendor] or found)
    if not parts:
        return Resolution(text, Outcome.UNKNOWN)
    return Resolution(text, Outcome.AMBIGUOUS if parts[1:] else Outcome.RESOLVED, (Item(parts),))
