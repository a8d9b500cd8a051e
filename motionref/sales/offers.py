"""One part, or one kit, as it could be sold: its pieces, price and availability."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from motionref.interchange.answers import own_code
from motionref.interchange.grading.capacity import Verdict
from motionref.interchange.grading.mounting import Fit
from motionref.interchange.grading.wording import vendor_name
from motionref.interchange.offers.replacement import Replacement
from motionref.interchange.resolution import Item
from motionref.parts.holdings import Holdings
from motionref.parts.part import Part
from motionref.sales.figures import as_money
from motionref.sales.pieces import Supply, in_stock
from motionref.wording import Language, joined, say, sentences, translate

SAME, READING = "same", "reading"
_WORST_LAST = (Verdict.STRONGER, Verdict.EQUAL, Verdict.UNKNOWN, Verdict.MIXED, Verdict.WEAKER)
_BEST_FIRST = (SAME, Fit.DROP_IN, READING, Fit.UNVERIFIED)


@dataclass(frozen=True, slots=True)
class PricedOffer:
    """For one item of a row. With no `replacement`, it is a part that the text names."""

    holdings: Holdings
    item: Item
    part: Part
    replacement: Replacement | None
    supply: Supply

    @property
    def reference(self) -> str:
        return f"{self.part.vendor}/{self.part.model}"

    @property
    def basis(self) -> str:
        if self.replacement:
            return self.replacement.comparison.fit.value
        return READING if self.item.parts[1:] and not self.item.rail_alone else SAME

    @property
    def verdict(self) -> Verdict:
        if self.replacement:
            return self.replacement.comparison.verdict
        return Verdict.EQUAL if self.basis == SAME else Verdict.UNKNOWN

    @property
    def is_safe(self) -> bool:
        """Whether it may be priced unasked."""
        strong = self.verdict not in (Verdict.MIXED, Verdict.WEAKER)
        return self.basis in (SAME, Fit.DROP_IN) and strong and self.supply.as_ordered

    @property
    def code(self) -> str:
        if self.item.rail_alone or not self.supply.as_ordered:
            return " + ".join(piece.sku.text for piece in self.supply.pieces) or self.part.model
        if self.replacement:
            return self.replacement.proposal.code or self.part.model
        return own_code(self.holdings, Item((self.part,), self.item.order))

    @property
    def name(self) -> str:
        return f"{vendor_name(self.holdings, self.part.vendor)} {self.code}"

    @property
    def note(self) -> str:
        """What the customer must be told."""
        said = [self.replacement.note] if self.replacement else []
        if not self.replacement and self.item.by_market:
            said.append(say("{name} is this maker's part for the name asked.", name=self.name))
        if self.basis == READING:
            said.append(say("The name fits several parts; please confirm {name}.", name=self.name))
        if not self.supply.as_ordered:
            said.append(say("Supplied as {code}, in another class or option.", code=self.code))
        if rails := self.item.order.rails:
            said += [say("Priced by the rail, in matched sets of {rails}.", rails=rails)] * (
                rails > 1
            )
        return sentences(*said)

    @property
    def price(self) -> Price:
        return Price(self.supply)


@dataclass(frozen=True, slots=True)
class Price:
    """Of all the pieces of a supply. There is no amount unless each has one, in one currency."""

    supply: Supply

    @property
    def currency(self) -> str | None:
        named = self._currencies
        return None if named[1:] else next(iter(named), None)

    @property
    def amount(self) -> Decimal | None:
        amounts = filter(None, (piece.amount for piece in self.supply.pieces))
        return None if self.unpriced else sum(amounts, Decimal("0.00"))

    @property
    def text(self) -> str:
        return "" if self.amount is None else as_money(self.amount, self.currency)

    @property
    def unpriced(self) -> str:
        pieces = self.supply.pieces
        if bare := [one.sku.sku or one.sku.text for one in pieces if one.sku.price is None]:
            no_price = say("The list has no price for {skus}.", skus=joined(bare))
            return sentences(self.supply.lacking, no_price)
        if self._currencies[1:]:
            return sentences(self.supply.lacking, say("Its pieces are in different currencies."))
        return self.supply.lacking

    @property
    def in_stock(self) -> bool | None:
        return in_stock(self.supply)

    @property
    def lead_time_days(self) -> int | None:
        days = [0 if one.in_stock else one.sku.lead_time_days for one in self.supply.pieces]
        return None if self.supply.lacking or None in days else max(filter(None, days), default=0)

    @property
    def availability(self) -> str:
        if self.in_stock:
            return say("in stock")
        if self.lead_time_days:
            return say("in {days} days", days=self.lead_time_days)
        return say("to be confirmed") if self.in_stock is None else say("not in stock")

    @property
    def _currencies(self) -> list[str | None]:
        return list({one.sku.currency: None for one in self.supply.pieces if one.sku.price})


def price_of(offers: Sequence[PricedOffer]) -> Price:
    return Price(sum((one.supply for one in offers[1:]), offers[0].supply))


def as_json(offers: Sequence[PricedOffer], language: Language, *, worded: bool) -> dict[str, Any]:
    """A kit is one offer, named for its first part and graded by its worst."""
    price, first = price_of(offers), offers[0]
    amount = price.amount
    return {
        "vendor": first.part.vendor,
        "model": first.part.model,
        "basis": max((one.basis for one in offers), key=_BEST_FIRST.index),
        "verdict": max((one.verdict for one in offers), key=_WORST_LAST.index).value,
        "amount": None if amount is None else str(amount),
        "currency": price.currency,
        "in_stock": price.in_stock,
        "lead_time_days": price.lead_time_days,
        "items": [piece.as_json() for piece in price.supply.pieces],
        "remarks": [translate(remark, language) for remark in price.supply.remarks],
        "code": " + ".join(one.code for one in offers) if worded else None,
        "note": translate(sentences(*(one.note for one in offers)), language) if worded else None,
    }
