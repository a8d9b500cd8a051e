"""Parts as a table: a row for each, and a column for each attribute."""

from collections.abc import Iterator, Sequence
from typing import Any

from motionref.parts.attributes import ATTRIBUTES
from motionref.parts.families import FAMILIES
from motionref.parts.part import Part
from motionref.parts.values import Status
from motionref.sheets.writing import OutputCell, OutputSheet, Toned

IDENTITY = ("vendor", "model", "family", "series")
FLAGS = ("discontinued", "secondary")
_DOUBTS = (Status.CORRECTED, Status.DISPUTED, Status.WITHHELD)
_FACTS = ("discontinued", "successors", "secondary", *(status.value for status in _DOUBTS))


def columns(parts: Sequence[Part]) -> list[str]:
    used = {name for part in parts for name in part.values}
    return [*IDENTITY, *(name for name in ATTRIBUTES if name in used), *_FACTS, "release"]


def row(part: Part, release: str) -> dict[str, Any]:
    """A flat row has no room for provenance, so it names the values that need a second look."""
    cells: dict[str, Any] = {name: value.value for name, value in part.values.items()}
    for status in _DOUBTS:
        cells[status.value] = [name for name, held in part.values.items() if held.status == status]
    cells |= {name: getattr(part, name) for name in (*IDENTITY, *FLAGS)}
    return cells | {"successors": list(part.successors), "release": release}


def sheet(name: str, parts: Sequence[Part], release: str) -> OutputSheet:
    names = columns(parts)
    return OutputSheet(name, [names, *(list(_cells(row(p, release), names)) for p in parts)])


def sheets_by_family(parts: Sequence[Part], release: str) -> list[OutputSheet]:
    grouped = {name: [part for part in parts if part.family == name] for name in FAMILIES}
    found = [sheet(name, members, release) for name, members in grouped.items() if members]
    return found or [sheet("parts", parts, release)]


def _cells(cells: dict[str, Any], names: Sequence[str]) -> Iterator[OutputCell]:
    for name in names:
        held = cells.get(name)
        if isinstance(held, list):
            yield "; ".join(held)
        else:
            yield Toned(held, "caution") if held is not None and name in cells["disputed"] else held
