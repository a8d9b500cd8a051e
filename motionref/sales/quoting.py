"""Each row of an enquiry answered from the shelves, in order."""

import json
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from motionref.interchange.bills.answering import AnsweredRow
from motionref.interchange.codes.order import SET_WITHOUT_LENGTH
from motionref.interchange.grading.capacity import Verdict
from motionref.interchange.grading.mounting import Fit
from motionref.interchange.offers.replacement import Replacement
from motionref.interchange.resolution import Item
from motionref.interchange.scope import Scope
from motionref.parts.holdings import Holdings
from motionref.sales import offers
from motionref.sales.figures import as_money
from motionref.sales.offers import SAME, Price, PricedOffer, price_of
from motionref.sales.pieces import MOUNTING, Fields, Shelves, preference
from motionref.sales.stock import StockList, shelf_of
from motionref.wording import Language, say, sentences, translate

NOTHING = "none"  # the choice that leaves an item off the quote
_SIZES = ("length_mm", "blocks")


@dataclass(frozen=True, slots=True)
class ItemOffers:
    """All that could be offered for one item of a row, best first."""

    offers: Sequence[PricedOffer]
    usual: PricedOffer | None  # what is offered unasked
    chosen: PricedOffer | None


@dataclass(frozen=True, slots=True)
class QuotedRow:
    row: AnsweredRow
    quantity: int
    slots: Sequence[ItemOffers]
    lacking: str  # why some item has no offer
    remark: str = ""

    @property
    def offers(self) -> list[PricedOffer]:
        return [slot.chosen for slot in self.slots if slot.chosen]

    @property
    def alternatives(self) -> list[PricedOffer]:
        return [one for slot in self.slots for one in slot.offers if one is not slot.chosen]

    @property
    def price(self) -> Price | None:
        return price_of(self.offers) if self.offers else None

    @property
    def unpriced(self) -> str:
        return sentences(self.lacking, price.unpriced if (price := self.price) else "")

    @property
    def amount(self) -> Decimal | None:
        """A kit that lacks a part has none."""
        return price.amount if (price := self.price) and not self.lacking else None

    def quote_as_json(self, language: Language, *, all_codes: bool = False) -> dict[str, Any]:
        """The keys that a quote adds to a Line."""
        offer = offers.as_json(self.offers, language, worded=True) if self.offers else None
        if offer:
            offer["remarks"] += [translate(self.remark, language)] * bool(self.remark)
            offer["amount"] = None if self.lacking else offer["amount"]
        return {
            "offer": offer,
            "alternatives": [
                offers.as_json([one], language, worded=all_codes) for one in self.alternatives
            ],
            "unpriced": translate(self.unpriced, language) or None,
        }


@dataclass(slots=True)
class Totals:
    """Each currency has its own."""

    amounts: dict[str | None, Decimal] = field(default_factory=dict)
    rows: int = 0
    unpriced: int = 0

    def add(self, quoted: QuotedRow) -> None:
        if not quoted.quantity:
            return
        self.rows += 1
        if (amount := quoted.amount) is None or not (price := quoted.price):
            self.unpriced += 1
        else:
            self.amounts[price.currency] = self.amounts.get(price.currency, 0) + amount

    @property
    def text(self) -> str:
        return " + ".join(as_money(amount, currency) for currency, amount in self.amounts.items())

    @property
    def caveat(self) -> str:
        partial = say("Partial: no price on {unpriced:,} of {rows:,} rows.")
        return partial.fill(unpriced=self.unpriced, rows=self.rows) if self.unpriced else ""

    def as_json(self) -> dict[str, Any]:
        totals = [{"amount": str(amount), "currency": c} for c, amount in self.amounts.items()]
        return {"totals": totals, "partial": bool(self.unpriced), "unpriced_rows": self.unpriced}


class Quoter:
    """For one enquiry: what a row is offered is no longer on hand for the next."""

    def __init__(self, holdings: Holdings, stock: StockList, totals: Totals) -> None:
        self._holdings, self._shelves = holdings, Shelves(holdings, stock)
        self._carried: dict[object, Fields] = {}
        self._totals = totals

    def quote(self, row: AnsweredRow, choices: Sequence[str] = ()) -> QuotedRow:
        """`choices` has, for each item, `vendor/model`, NOTHING, or "" for the usual offer."""
        quoted = self._quoted(row, choices)
        self._totals.add(quoted)
        return quoted

    def _quoted(self, row: AnsweredRow, choices: Sequence[str]) -> QuotedRow:
        resolution, listed = row.line.resolution, row.entry.quantity
        quantity = listed if listed is not None else resolution.quantity or 1
        if refusal := self._refusal(row, quantity):
            return QuotedRow(row, quantity, (), refusal)
        counts = [item.count or 1 for item in resolution.items]
        apart = len({item.count for item in resolution.items if item.count}) > 1
        slots, lacking = [], []
        for place, item in enumerate(resolution.items):
            count = counts[place] * (listed or 1) if apart else quantity
            found = self._offers(item, row.line.by_item[place], row.line.scope, count)
            wish = choices[place] if choices[place:] else ""
            usual = next((one for one in found if one.is_safe and _has_a_code(one)), None)
            chosen = next((o for o in found if o.reference == wish and _has_a_code(o)), usual)
            slots.append(ItemOffers(found, usual, None if wish == NOTHING else chosen))
            if taken := slots[-1].chosen:
                self._shelves.take(taken.supply.pieces)
            else:
                lacking.append(_why_none(item, found, wish))
        assumed = listed is None and resolution.quantity is None
        remark = say("No quantity is given, so one is priced.") if assumed else ""
        quantity = (listed or 1) if apart else quantity
        return QuotedRow(row, quantity, slots, sentences(*dict.fromkeys(lacking)), remark)

    def _refusal(self, row: AnsweredRow, quantity: int) -> str:
        if not row.line.resolution.items:
            if sku := self._shelves.stock.unidentified(row.entry.text):
                unknown = say("The part is not identified; line {line} of the list has its name.")
                return unknown.fill(line=sku.line)
            return say("The part is not identified.")
        if any(item.order.lacks_length for item in row.line.resolution.items):
            return SET_WITHOUT_LENGTH
        if row.entry.unread:
            return row.entry.remark
        return "" if quantity else say("The quantity is 0.")

    def _offers(
        self, item: Item, found: Iterable[Replacement], scope: Scope, count: int
    ) -> list[PricedOffer]:
        shelves, asked, made = self._shelves, item.order.as_json(), {}
        if item.rail_alone:
            supply = shelves.carrier(item.parts[0], asked, count)
            sold = supply.pieces and item.parts[0] in scope
            return [PricedOffer(self._holdings, item, item.parts[0], None, supply)] if sold else []
        for one in found:
            part = one.comparison.candidate
            stocked = shelf_of(part) in shelves.stock.shelves
            if stocked and one.comparison.fit in (Fit.DROP_IN, Fit.UNVERIFIED):
                fields = self._fields(one, asked)
                if fields is not None and (held := shelves.supply(part, fields, count)):
                    made[part.key] = PricedOffer(self._holdings, item, part, one, held)
        for part in item.parts:
            is_open = part.key not in made and part in scope
            if is_open and (held := shelves.supply(part, asked, count)):
                made[part.key] = PricedOffer(self._holdings, item, part, None, held)
        return sorted(made.values(), key=_rank)

    def _fields(self, replacement: Replacement, asked: Fields) -> Fields | None:
        """The order in the candidate's own symbols, which are the same at any length."""
        sizes = {name: asked[name] for name in _SIZES if name in asked}
        options = [pair for pair in asked.items() if pair[0] not in _SIZES]
        if not options:
            return sizes
        graded, shelves = replacement.comparison, self._shelves
        usual = shelves.mounts_as_usual(graded.original, asked)
        if usual and not shelves.states_options(graded.candidate, asked):
            # With nothing to compare them with, the classes need not be carried over.
            return {name: held for name, held in asked.items() if name not in MOUNTING}
        key = replacement.comparison, "length_mm" in sizes, *options
        if key not in self._carried:
            if not (code := replacement.proposal.written):
                return None
            written = code.order.as_json().items()
            self._carried[key] = {n: v for n, v in written if n not in (*code.assumed, *_SIZES)}
        return {**self._carried[key], **sizes}


def json_lines(
    lines: Iterable[str], quoted: Iterable[QuotedRow], language: Language, *, all_codes: bool
) -> Iterator[str]:
    """A bill's lines of JSON, each with the keys of its quote."""
    for line, row in zip(lines, quoted, strict=True):
        added = json.dumps(row.quote_as_json(language, all_codes=all_codes), ensure_ascii=False)
        yield f"{line.rstrip()[:-1]}, {added[1:]}\n"


def _has_a_code(offer: PricedOffer) -> bool:
    return not offer.replacement or offer.replacement.proposal.code is not None


def _rank(offer: PricedOffer) -> tuple[Any, ...]:
    other_class, lacking, stock, unpriced, *cost = preference(offer.supply)
    doubted = offer.verdict == Verdict.UNKNOWN
    is_other = offer.basis != SAME
    return not offer.is_safe, other_class, lacking, is_other, stock, unpriced, doubted, *cost


def _why_none(item: Item, found: Sequence[PricedOffer], wish: str) -> str:
    if wish == NOTHING:
        return say("It was left off the quote.")
    if item.parts[1:] and not item.rail_alone:
        return say("The name fits several parts: say which is meant.")
    if found:
        return say("The list has only alternatives, which need your choice.")
    return say("The list has neither the part nor a drop-in for it.")
