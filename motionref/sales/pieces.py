"""The rows of a stock list that make up one part as ordered: itself, or blocks and a rail."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from motionref.interchange.offers.choosing import choice_of
from motionref.interchange.offers.variants import changes_mounting
from motionref.parts.holdings import Holdings
from motionref.parts.part import Part
from motionref.sales.figures import as_price, as_text, rounded
from motionref.sales.reading import CARRIED
from motionref.sales.stock import Sku, StockList, shelf_of
from motionref.wording import say

Fields = Mapping[str, Any]
_Size = tuple[float | None, int]  # its length, and its count of blocks

_LOOSE = (None, 1)
_OF_A_RAIL = ("rail_mount", "holes")
MOUNTING = (*_OF_A_RAIL, "hand")
_RIGHT_HAND = ("hand", "right")
_CARRIERS = ("rail", "screw_shaft")
_SOLD_BY_LENGTH = (*_CARRIERS, "shaft")
_COUNTS = ("length_mm", "blocks", "rails", "sections", "joint")
_OF_A_CARRIER = ("accuracy", "hand", "holes")
_FROM_BELOW = "bolted from below"


@dataclass(frozen=True, slots=True)
class PricedPiece:
    """So much of one SKU."""

    sku: Sku
    quantity: Decimal
    in_stock: bool | None

    @property
    def amount(self) -> Decimal | None:
        return self.sku.price and rounded(self.sku.price * self.quantity)

    def as_json(self) -> dict[str, Any]:
        price, amount = self.sku.price, self.amount
        return {
            "sku": self.sku.sku,
            "text": self.sku.text,
            "quantity": as_text(self.quantity),
            "unit": self.sku.unit,
            "unit_price": None if price is None else f"{as_price(price):f}",
            "amount": None if amount is None else str(amount),
        }


@dataclass(frozen=True, slots=True)
class Supply:
    pieces: tuple[PricedPiece, ...]
    lacking: str = ""  # the piece that the list does not have
    remarks: tuple[str, ...] = ()  # for the seller to check
    as_ordered: bool = True  # false when only another class or option is listed

    def __add__(self, other: Supply) -> Supply:
        return Supply(
            self.pieces + other.pieces,
            self.lacking or other.lacking,
            tuple(dict.fromkeys(self.remarks + other.remarks)),
            self.as_ordered and other.as_ordered,
        )


@dataclass(frozen=True, slots=True)
class _Source:
    """A SKU that would do, and how well."""

    sku: Sku
    differs: bool
    unsaid: bool  # of a class that was asked for


class Shelves:
    """A stock list, less what the rows before have taken from it."""

    def __init__(self, holdings: Holdings, stock: StockList) -> None:
        self._holdings, self.stock = holdings, stock
        self._taken = defaultdict[Sku, Decimal](Decimal)
        self._sized: dict[object, dict[_Size, list[Sku]]] = {}
        self._carrying: dict[object, dict[_Size, list[_Source]]] = {}

    def take(self, pieces: Sequence[PricedPiece]) -> None:
        for piece in pieces:
            self._taken[piece.sku] += piece.quantity

    def supply(self, part: Part, fields: Fields, count: int) -> Supply | None:
        """`count` of a part, with the fields of its order. None if the list has none of it."""
        length, blocks = fields.get("length_mm"), fields.get("blocks") or 1
        sized = self._by_size(part)
        if part.family in _SOLD_BY_LENGTH:
            every = {size: self._own(part, fields, size) for size in sized}
            return self._cut(every, length, count) if every else None
        whole = self._counted(self._own(part, fields, (length, blocks if length else 1)), count)
        if part.family not in CARRIED or not (length or blocks > 1):
            return whole
        if not (made := self._counted(self._own(part, fields, _LOOSE), count * blocks)):
            return whole
        made += self.carrier(part, fields, count) if length else Supply(())
        return min(whole, made, key=preference) if whole else made

    def states_options(self, part: Part, fields: Fields) -> bool:
        """Whether a SKU that could serve names a class, or a rail or hand that is not usual."""
        length, sized = fields.get("length_mm"), self._by_size(part)
        whole = length, (fields.get("blocks") or 1) if length else 1
        skus = [*sized.get(_LOOSE, ()), *sized.get(whole, ())]
        skus += [one.sku for some in self._carriers(part, {}).values() for one in some]
        stated = (pair for sku in skus for pair in sku.order.items() if pair[0] not in _COUNTS)
        return part.family in _SOLD_BY_LENGTH or any(pair != _RIGHT_HAND for pair in stated)

    def mounts_as_usual(self, part: Part, fields: Fields) -> bool:
        return not any(self._unusual(part, name, fields) for name in MOUNTING if name in fields)

    def carrier(self, part: Part, fields: Fields, count: int) -> Supply:
        """The rail or shaft that a block or nut runs on."""
        if listed := self._carriers(part, fields):
            return self._cut(listed, fields.get("length_mm"), count)
        return Supply((), say("The list has no rail or shaft for {model}.", model=part.model))

    def _cut(
        self, listed: Mapping[_Size, list[_Source]], length: float | None, count: int
    ) -> Supply:
        """By the metre, in that length, or else from the shortest bar that is long enough."""
        every = [source for sources in listed.values() for source in sources]
        if not length:
            plain = [one for one in listed.get(_LOOSE, ()) if one.sku.unit == "each"]
            return self._counted(plain, count) or Supply((), say("Give the length."))
        metres = Decimal(str(length)) * count / 1000
        ways = [
            self._drawn([one for one in every if one.sku.unit == "m"], metres),
            self._counted(listed.get((length, 1), ()), count),
        ]
        if found := [way for way in ways if way]:
            return min(found, key=preference)
        if not (bars := [bar for bar, _ in listed if bar and bar > length]):
            return Supply((), say("The list has no length of {length:g} mm.", length=length))
        bar = min(bars)
        sources = [one for (held, _), some in listed.items() if held == bar for one in some]
        cut = say("Whole bars of {length:g} mm are priced.", length=bar)
        whole_bars = self._counted(sources, math.ceil(count / (bar // length)))
        return (whole_bars or Supply(())) + Supply((), remarks=(cut,))

    def _counted(self, sources: Sequence[_Source], count: int) -> Supply | None:
        return self._drawn([one for one in sources if one.sku.unit == "each"], Decimal(count))

    def _drawn(self, sources: Sequence[_Source], quantity: Decimal) -> Supply | None:
        """From the cheapest SKU that has enough, or from several, or else to be ordered."""
        if not sources:
            return None
        alike = [one for one in sources if not one.differs] or sources[:1]
        left = {one.sku: self._left(one.sku) for one in alike}
        ranked = sorted(alike, key=lambda one: (not one.sku.price, one.unsaid, one.sku.price or 0))
        enough = [one for one in ranked if (left[one.sku] or 0) >= quantity]
        same = [one for one in ranked if one.sku.currency == ranked[0].sku.currency]
        if not enough and sum(left[one.sku] or 0 for one in same) >= quantity:
            used, pieces, wanted = [], [], quantity
            for one in same:
                if share := min(left[one.sku] or Decimal(0), wanted):
                    used.append(one)
                    pieces.append(PricedPiece(one.sku, share, True))
                    wanted -= share
        else:
            used = (enough or ranked)[:1]
            known = left[used[0].sku] is not None
            pieces = [PricedPiece(used[0].sku, quantity, bool(enough) if known else None)]
        return Supply(
            tuple(pieces), "", tuple(filter(None, map(_doubt, used))), not used[0].differs
        )

    def _left(self, sku: Sku) -> Decimal | None:
        return None if sku.on_hand is None else max(sku.on_hand - self._taken[sku], Decimal(0))

    def _by_size(self, part: Part) -> dict[_Size, list[Sku]]:
        if part.key not in self._sized:
            sized = self._sized[part.key] = {}
            for sku in self.stock.on(shelf_of(part)):
                sized.setdefault(_size_of(sku), []).append(sku)
        return self._sized[part.key]

    def _own(self, part: Part, fields: Fields, size: _Size) -> list[_Source]:
        """A block or nut alone has nothing of what is asked of its rail."""
        if size == _LOOSE and part.family in CARRIED:
            fields = {name: held for name, held in fields.items() if name not in _OF_A_RAIL}
        listed = self._by_size(part).get(size, ())
        return [self._graded(part, sku, sku.order, fields) for sku in listed]

    def _carriers(self, part: Part, fields: Fields) -> dict[_Size, list[_Source]]:
        asked = {name: fields[name] for name in _OF_A_CARRIER if name in fields}
        key = part.key, fields.get("rail_mount"), *asked.items()
        if key not in self._carrying:
            sized = self._carrying[key] = {}
            rails = [one for one in self._holdings.fitting(part) if one.family in _CARRIERS]
            listed = [(part, sku) for sku in self.stock.on(shelf_of(part, its_rail=True))]
            listed += [(rail, sku) for rail in rails for sku in self.stock.on(shelf_of(rail))]
            for rail, sku in listed:
                if self._from_below(rail, sku.order) == self._from_below(part, fields):
                    stated = {name: sku.order[name] for name in _OF_A_CARRIER if name in sku.order}
                    source = self._graded(part, sku, stated, asked)
                    sized.setdefault(_size_of(sku), []).append(source)
        return self._carrying[key]

    def _from_below(self, part: Part, fields: Fields) -> bool:
        return part.text("form") == _FROM_BELOW or self._unusual(part, "rail_mount", fields)

    def _unusual(self, part: Part, name: str, fields: Fields) -> bool:
        """Whether it would not mount as the standard part does."""
        if name == "hand":
            return fields.get(name) == "left"
        if name not in fields or name not in MOUNTING:
            return False
        choice = choice_of(self._holdings, part, name, fields[name])
        return bool(choice and changes_mounting(name, choice))

    def _graded(self, part: Part, sku: Sku, stated: Fields, asked: Fields) -> _Source:
        names = [name for name in {*stated, *asked} if name not in _COUNTS]
        differs = any(
            stated[name] != asked[name]
            if name in stated and name in asked
            else self._unusual(part, name, {**stated, **asked})
            for name in names
        )
        unsaid = (name for name in names if name not in stated)
        return _Source(sku, differs, any(name not in MOUNTING for name in unsaid))


def preference(supply: Supply) -> tuple[Any, ...]:
    """The least is the best: as ordered and whole, then on hand, then priced, then cheap."""
    amounts = [piece.amount for piece in supply.pieces]
    return (
        not supply.as_ordered,
        bool(supply.lacking),
        {True: 0, None: 1, False: 2}[in_stock(supply)],
        None in amounts,
        sorted({piece.sku.currency or "" for piece in supply.pieces}),  # never compared across
        sum(filter(None, amounts)),
    )


def in_stock(supply: Supply) -> bool | None:
    states = {piece.in_stock for piece in supply.pieces}
    return False if supply.lacking or False in states else None if None in states else True


def _size_of(sku: Sku) -> _Size:
    return sku.order.get("length_mm"), sku.order.get("blocks") or 1


def _doubt(source: _Source) -> str:
    if source.differs:
        return say("{text} is of another class or option than was asked.", text=source.sku.text)
    if source.unsaid:
        return say("The list does not give the classes or options asked: check them.")
    return ""
