"""More parts than are bundled, for the benchmarks of growth."""

from dataclasses import replace

from motionref.parts.part import Part


def resized(part: Part, vendor: str, copy: int) -> Part:
    """Another vendor's part, in a size that no other copy has. Copy 0 keeps its own."""
    lengths = {
        name: replace(held, value=round(figure * (1 + copy / 7.3), 2))
        for name, held in part.values.items()
        if copy and (name.endswith("_mm") or name == "size") and (figure := part.number(name))
    }
    return replace(part.with_values(lengths), vendor=vendor)
