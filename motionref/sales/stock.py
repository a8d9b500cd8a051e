"""A stock list, and its file in the home."""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property, lru_cache
from operator import attrgetter
from pathlib import Path
from typing import Any, Literal, Self

from motionref.parts.part import Part, model_key
from motionref.warehouse.errors import HomeError
from motionref.warehouse.files import copy_of, read_record, surviving, write_whole, writing_in
from motionref.warehouse.home import Home
from motionref.wording import say

FORMAT = 1
Unit = Literal["each", "m"]
UNIDENTIFIED = ""
_RAIL_OF = "rail of "

# The stored fields of a Sku. Rows stay as stored until a quote asks for their part.
_FIELDS = (
    "line", "sku", "text", "vendor", "order", "unit", "price", "currency", "on_hand",
    "lead_time_days",
)  # fmt: skip
_stored_fields = attrgetter(*_FIELDS)
_Row = Sequence[Any]


@dataclass(slots=True, eq=False)
class Sku:
    """One row of a stock list. None is what the list does not say."""

    line: int
    sku: str | None
    text: str
    vendor: str
    order: Mapping[str, Any]  # what its code says beyond the model
    unit: Unit
    price: Decimal | None
    currency: str | None
    on_hand: Decimal | None
    lead_time_days: int | None

    @classmethod
    def stored(cls, row: _Row) -> Self:
        line, sku, text, vendor, order, unit, price, currency, on_hand, days = row
        price, on_hand = price and Decimal(price), on_hand and Decimal(on_hand)
        return cls(line, sku, text, vendor, order, unit, price, currency, on_hand, days)

    def as_row(self) -> _Row:
        return [f"{one:f}" if type(one) is Decimal else one for one in _stored_fields(self)]

    def as_json(self) -> dict[str, Any]:
        return dict(zip(_FIELDS, self.as_row(), strict=True))


def shelf_of(part: Part, *, its_rail: bool = False) -> str:
    """Where a part's rows are kept. Some makers' rails have no name but that of their blocks."""
    return f"{_RAIL_OF * its_rail}{part.vendor}/{part.model}"


@dataclass(frozen=True, eq=False)
class StockList:
    name: str
    rows: Sequence[_Row]
    shelves: Mapping[str, Sequence[int]]  # places in `rows`
    _made: dict[int, Sku] = field(default_factory=dict, repr=False)

    @classmethod
    def of(cls, name: str, shelved: Iterable[tuple[Sku, Sequence[str]]]) -> Self:
        rows, shelves = list[_Row](), dict[str, list[int]]()
        for sku, names in shelved:
            for shelf in names or [UNIDENTIFIED]:
                shelves.setdefault(shelf, []).append(len(rows))
            rows.append(sku.as_row())
        return cls(name, rows, shelves)

    def on(self, shelf: str) -> list[Sku]:
        return [self._sku(place) for place in self.shelves.get(shelf, ())]

    def has_on_hand(self, part: Part) -> bool:
        """A list that gives no quantities has all that it names."""
        return any(sku.on_hand != 0 for sku in self.on(shelf_of(part)))

    def unidentified(self, text: str) -> Sku | None:
        """A row of this name that is no part we know."""
        place = self._unidentified.get(model_key(text))
        return None if place is None else self._sku(place)

    def records(self) -> Iterator[dict[str, Any]]:
        shelved = {place: shelf for shelf, places in self.shelves.items() for place in places}
        for place, row in enumerate(self.rows):
            yield dict(zip(_FIELDS, row, strict=True)) | {"identified": shelved[place] or None}

    @cached_property
    def _unidentified(self) -> dict[str, int]:
        text = _FIELDS.index("text")
        return {model_key(self.rows[at][text]): at for at in self.shelves.get(UNIDENTIFIED, ())}

    def _sku(self, place: int) -> Sku:
        return self._made.get(place) or self._made.setdefault(place, Sku.stored(self.rows[place]))


def keep(home: Home, stock: StockList) -> None:
    record = {"format": FORMAT, "name": stock.name, "rows": stock.rows, "shelves": stock.shelves}
    text = json.dumps(record, separators=(",", ":")) + "\n"
    for path in (_file(home), copy_of(_file(home))):
        write_whole(path, text.encode())


def clear(home: Home) -> None:
    with writing_in(home.path):
        for path in (copy_of(_file(home)), _file(home)):
            path.unlink(missing_ok=True)


def kept(home: Home) -> StockList | None:
    """A running server sees a new list at its next request."""
    try:
        status = (path := surviving(_file(home))).stat()
    except FileNotFoundError, NotADirectoryError:
        return None
    return _read(path, (status.st_ino, status.st_mtime_ns, status.st_size))


def _file(home: Home) -> Path:
    return home.path / "stock.json"


@lru_cache(1)
def _read(path: Path, _version: object) -> StockList | None:
    record = read_record(path, FORMAT)
    try:
        return None if record is None else StockList(**record)
    except TypeError as error:
        damaged = say("{path} is damaged. Restore it from a backup, or delete it.", path=path)
        raise HomeError(damaged) from error
