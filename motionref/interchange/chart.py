"""The interchange chart: in each row, parts that are all drop-ins for one another."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from motionref.interchange.grading.capacity import (
    COMMON_BASIS,
    DYNAMIC,
    STATIC,
    Verdict,
    rated_by_distance,
)
from motionref.interchange.grading.comparison import compare
from motionref.interchange.grading.mounting import (
    Fit,
    Footprint,
    judge,
    mounting_of,
    required,
    size_attributes,
)
from motionref.interchange.grading.side_by_side import ComparedValue
from motionref.interchange.grading.wording import (
    DISCONTINUED,
    SECONDARY,
    SETS,
    VERDICTS,
    heading,
    qualified,
    vendor_name,
)
from motionref.interchange.scope import vendor_keys
from motionref.parts.errors import NotFoundError
from motionref.parts.families import FAMILIES, Family
from motionref.parts.holdings import Holdings
from motionref.parts.part import Part
from motionref.sheets.writing import OutputCell, OutputSheet, Toned
from motionref.wording import Language, joined, say, sentences, translate

_REFERENCE = say("reference")
_UNVERIFIED = say("unverified: a mounting dimension is missing or disputed")


@dataclass(frozen=True, slots=True)
class ChartRow:
    parts: tuple[Part, ...]
    verified: bool  # if not, the row holds one part, whose mounting is in doubt

    def dimension(self, attribute: str) -> ComparedValue:
        """One that is compared only where known is shown only if every part has it."""
        held = [part.values.get(attribute) for part in self.parts]
        return ComparedValue(held[0] if all(held) else None, differs=False)

    def shown(self, attributes: Sequence[str]) -> list[str]:
        """Without those that the row's form lacks, for which a gap is no doubt."""
        first = self.parts[0]
        needed = required(FAMILIES[first.family], first.text("form"))
        return [name for name in attributes if name in needed or self.dimension(name).held]

    def of(self, vendor: str) -> list[Part]:
        return [part for part in self.parts if part.vendor == vendor]

    def verdict(self, part: Part) -> Verdict | None:
        """Against the row's first part, which has none itself."""
        first = self.parts[0]
        return None if part is first else compare(first, part).verdict

    def models(self, vendor: str) -> str:
        return joined(map(self._model, self.of(vendor)), "\n")

    def _model(self, part: Part) -> str:
        verdict = self.verdict(part)
        said = [VERDICTS[verdict]] if verdict else [_REFERENCE] if self.parts[1:] else []
        return qualified(part.model, *said, *[DISCONTINUED] * part.discontinued)


@dataclass(frozen=True, slots=True)
class ChartTable:
    family: str
    attributes: tuple[str, ...]  # the mounting dimensions
    ratings: tuple[str, ...]
    vendors: tuple[str, ...]  # those with a part in the family
    rows: tuple[ChartRow, ...]

    def as_json(self, language: Language = "en") -> dict[str, Any]:
        return {
            "family": self.family,
            "label": translate(FAMILIES[self.family].label, language),
            "attributes": list(self.attributes),
            "vendors": list(self.vendors),
            "rows": [self._row_as_json(row) for row in self.rows],
        }

    def _row_as_json(self, row: ChartRow) -> dict[str, Any]:
        held = {name: row.dimension(name).held for name in self.attributes}
        return {
            "verified": row.verified,
            "dimensions": {name: value.value for name, value in held.items() if value},
            "parts": [
                {
                    "vendor": part.vendor,
                    "model": part.model,
                    "discontinued": part.discontinued,
                    "secondary": part.secondary,
                    "verdict": row.verdict(part),
                    **{name: part.number(name) for name in self.ratings},
                    "disputed": [n for n in self.ratings if _entry(part, n).disputed],
                }
                for part in row.parts
            ],
        }


@dataclass(frozen=True, slots=True)
class Chart:
    vendors: dict[str, str]  # by key: the name to head a column with
    tables: tuple[ChartTable, ...]

    def as_json(self, language: Language = "en") -> dict[str, Any]:
        return {
            "vendors": {key: translate(name, language) for key, name in self.vendors.items()},
            "tables": [table.as_json(language) for table in self.tables],
        }

    def sheets(self, language: Language = "en") -> list[OutputSheet]:
        return [self._sheet(table, language) for table in self.tables]

    def _sheet(self, table: ChartTable, language: Language) -> OutputSheet:
        header: list[OutputCell] = [translate(heading(name), language) for name in table.attributes]
        for key in table.vendors:
            header.append(Toned(translate(self.vendors[key], language), "added"))
            header += [translate(heading(name), language) for name in table.ratings]
        header.append(translate(say("Remarks"), language))
        rows = [list(_cells(table, row, language)) for row in table.rows]
        title = [translate(_legend(table.family), language)]
        return OutputSheet(
            translate(FAMILIES[table.family].label, language), [title, header, *rows], header=1
        )


def chart(holdings: Holdings, vendors: Iterable[str] = (), families: Iterable[str] = ()) -> Chart:
    """By default of every vendor, and of every family that has mounting dimensions."""
    keys = vendor_keys(holdings, vendors) or list(holdings.vendors)
    graded = [name for name, family in FAMILIES.items() if family.mounting]
    names = list(dict.fromkeys(families)) or graded
    if unknown := [name for name in names if name not in graded]:
        raise NotFoundError(
            say(
                "There is no chart of {unknown!r}. Choose from {choices}.",
                unknown=unknown[0],
                choices=", ".join(graded),
            )
        )
    held = {name: [p for p in holdings.family(name) if p.vendor in keys] for name in names}
    tables = tuple(_table(FAMILIES[name], parts, keys) for name, parts in held.items() if parts)
    if not tables:
        raise NotFoundError(say("Those vendors have no parts in those families."))
    return Chart({key: _vendor_heading(holdings, key) for key in keys}, tables)


def _vendor_heading(holdings: Holdings, key: str) -> str:
    name = vendor_name(holdings, key)
    return qualified(name, SECONDARY) if holdings.vendors[key].secondary else name


def _table(family: Family, parts: Sequence[Part], vendors: Sequence[str]) -> ChartTable:
    forms = dict.fromkeys(part.text("form") for part in parts)
    names = [*size_attributes(parts[0]), *(n for form in forms for n in required(family, form))]
    names += [n for n in family.mounting_where_known if any(n in part.values for part in parts)]
    attributes = tuple(dict.fromkeys(names))
    rebased = any(rated_by_distance(part) and part.number(COMMON_BASIS) for part in parts)
    ratings = COMMON_BASIS if rebased else DYNAMIC, STATIC
    present = {part.vendor for part in parts}
    return ChartTable(
        family.name,
        attributes,
        tuple(name for name in ratings if any(part.number(name) for part in parts)),
        tuple(key for key in vendors if key in present),
        tuple(sorted(_rows(family, parts), key=lambda row: _order(row, attributes))),
    )


def _rows(family: Family, parts: Sequence[Part]) -> Iterator[ChartRow]:
    by_mounting: dict[Footprint, list[Part]] = defaultdict(list)
    for part in parts:
        mounting = mounting_of(part)
        if any(name != "form" for name, _ in mounting.dimensions):  # not known by name alone
            by_mounting[mounting].append(part)
    # Mountings that agree in all that is required may still differ in what is known for only some.
    alike: dict[Hashable, list[list[Footprint]]] = defaultdict(list)
    for mounting, held in by_mounting.items():
        if judge(mounting, mounting).fit != Fit.DROP_IN:
            yield from (ChartRow((part,), verified=False) for part in held)
            continue
        needed = required(family, mounting.form)
        groups = alike[frozenset(pair for pair in mounting.dimensions if pair[0] in needed)]
        fitting = (g for g in groups if all(judge(mounting, m).fit == Fit.DROP_IN for m in g))
        if group := next(fitting, None):
            group.append(mounting)
        else:
            groups.append([mounting])
    for groups in alike.values():
        for group in groups:
            members = (part for mounting in group for part in by_mounting[mounting])
            yield ChartRow(tuple(sorted(members, key=lambda p: (p.discontinued, p.key))), True)


def _order(row: ChartRow, attributes: Sequence[str]) -> list[tuple[float, str]]:
    first = row.parts[0]
    return [(first.number(name) or 0, first.text(name) or "") for name in attributes]


def _entry(part: Part, attribute: str) -> ComparedValue:
    return ComparedValue(part.values.get(attribute), differs=False)


def _cells(table: ChartTable, row: ChartRow, language: Language) -> Iterator[OutputCell]:
    shown = row.shown(table.attributes)
    for name in table.attributes:
        yield _cell([row.dimension(name)], language) if name in shown else ""
    for vendor in table.vendors:
        parts = row.of(vendor)
        yield translate(row.models(vendor), language)
        yield from (_cell([_entry(p, name) for p in parts], language) for name in table.ratings)
    yield "" if row.verified else Toned(translate(_UNVERIFIED, language), "caution")


def _cell(entries: Sequence[ComparedValue], language: Language) -> OutputCell:
    """A lone, sure figure stays a number, so that the sheet can be sorted and filtered by it."""
    held = entries[0].held if len(entries) == 1 else None
    if held and held.trusted and isinstance(held.value, int | float):
        return round(held.value) if held.value >= 1000 else held.value
    return translate(joined((entry.message for entry in entries), "\n"), language)


def _legend(family: str) -> str:
    legend = say(
        "The parts in one row bolt on in place of one another; check length and ratings. "
        "? marks a missing or disputed figure."
    )
    pair = SETS.get(family)
    verdicts = say("Ratings are judged against the row's reference part.")
    return sentences(legend, verdicts, say("Replace {pair} together.", pair=pair) if pair else "")
