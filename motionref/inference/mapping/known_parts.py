"""The parts that are already known, as evidence for what a column or a name means.

The bundled ones ship as a snapshot, so that no build is needed first. `make known-parts`
writes it anew from the current release. The user's own come from the last release.
"""

import json
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from motionref.parts.attributes import ATTRIBUTES
from motionref.parts.values import Scalar
from motionref.warehouse.errors import NoReleaseError, UnusableReleaseError
from motionref.warehouse.home import Home
from motionref.warehouse.release import Release

SNAPSHOT = Path(__file__).with_name("known_parts.jsonl")
_MOST_OF_THE_USERS = 5000  # parts of one family: more would add time, and no new sizes
_NO_MEASURES = ("rating_basis_km", "dynamic_load_100km_n", "dynamic_load_50km_n")
_TRAITS = ("form", "rolling_element", "support_end")
_TRUSTED_VALUES = """
    SELECT parts.vendor, family, list(attribute), list(number), list(text)
    FROM part_values JOIN parts USING (part_id)
    WHERE status NOT IN ('disputed', 'withheld') AND NOT extra
        AND NOT list_contains(?, parts.vendor)
    GROUP BY part_id, parts.vendor, family ORDER BY parts.vendor, family, part_id
"""

Matrix = NDArray[np.float64]  # NaN stands for no figure


class KnownPart(NamedTuple):
    vendor: str
    family: str
    values: Mapping[str, Scalar]


class KnownFamily:
    """One row for each part, and one column for each measured attribute."""

    def __init__(self, parts: Sequence[KnownPart]) -> None:
        self.traits = [{n: p.values[n] for n in _TRAITS if n in p.values} for p in parts]
        names = dict.fromkeys(name for part in parts for name in part.values)
        self.columns = {name: at for at, name in enumerate(n for n in names if n not in _TRAITS)}
        self.figures: Matrix = np.array(
            [[part.values.get(name, np.nan) for name in self.columns] for part in parts], float
        ).reshape(len(parts), len(self.columns))


class KnownParts:
    def __init__(self, parts: Iterable[KnownPart]) -> None:
        self._parts = _grouped(parts, lambda part: part.family)
        self._families: dict[str, KnownFamily] = {}

    def of(self, family: str) -> KnownFamily:
        if family not in self._families:
            self._families[family] = KnownFamily(self._parts.get(family, []))
        return self._families[family]


def bundled_parts(without: str = "") -> KnownParts:
    return KnownParts(part for part in _snapshot() if part.vendor != without)


def known_parts(home: Home, vendor: str) -> KnownParts:
    """Without what the user added of this vendor, which would only confirm a misreading."""
    parts = list(_snapshot())
    with suppress(NoReleaseError, UnusableReleaseError):
        bundled = set(map(_identity, parts))
        released = _distinct(_released(home.current(), {vendor}))
        parts += _at_most(part for part in released if _identity(part) not in bundled)
    return KnownParts(parts)


def _released(release: Release, but: Collection[str]) -> Iterator[KnownPart]:
    for vendor, family, names, numbers, texts in release.query(_TRUSTED_VALUES, [["", *but]]):
        values: dict[str, Scalar] = {}
        for name, number, text in sorted(zip(names, numbers, texts, strict=True)):
            if name in _TRAITS and text:
                values[name] = text
            elif name in ATTRIBUTES and ATTRIBUTES[name].kind == "thread" and text:
                values[name] = float(text.removeprefix("M"))
            elif name in ATTRIBUTES and number and name not in _NO_MEASURES:
                values[name] = int(number) if number.is_integer() else number
        yield KnownPart(vendor, family, values)


def _distinct(parts: Iterable[KnownPart]) -> Iterable[KnownPart]:
    return {_identity(part): part for part in parts}.values()


def _identity(part: KnownPart) -> tuple[object, ...]:
    return part.vendor, part.family, *part.values.items()


def _at_most(parts: Iterable[KnownPart]) -> Iterator[KnownPart]:
    for group in _grouped(parts, lambda part: part.family).values():
        yield from group[:: -(-len(group) // _MOST_OF_THE_USERS)]


@cache
def _snapshot() -> list[KnownPart]:
    """A line that names vendor, family and attributes is followed by a line for each part."""
    parts = []
    for line in map(json.loads, SNAPSHOT.read_text("utf-8").splitlines()):
        if isinstance(line, dict):
            head = line
        else:
            held = zip(head["attributes"], line, strict=True)
            parts.append(KnownPart(head["vendor"], head["family"], {n: v for n, v in held if v}))
    return parts


def snapshot_text(parts: Iterable[KnownPart]) -> str:
    lines: list[object] = []
    for group in _grouped(_distinct(parts), lambda part: f"{part.vendor} {part.family}").values():
        names = sorted({name for part in group for name in part.values})
        lines.append({"vendor": group[0].vendor, "family": group[0].family, "attributes": names})
        lines += [[part.values.get(name, 0) for name in names] for part in group]
    return "".join(json.dumps(line, separators=(",", ":")) + "\n" for line in lines)


def _grouped(
    parts: Iterable[KnownPart], key: Callable[[KnownPart], str]
) -> dict[str, list[KnownPart]]:
    groups = defaultdict(list)
    for part in parts:
        groups[key(part)].append(part)
    return groups


if __name__ == "__main__":
    SNAPSHOT.write_text(snapshot_text(_released(Home().current(), ())), "utf-8")
