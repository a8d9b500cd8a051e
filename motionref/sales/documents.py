"""A quote as two workbooks: one to work in, and one to send."""

from collections.abc import Iterable, Mapping, Sequence

from motionref.interchange.bills.reading import Bill
from motionref.interchange.bills.writing import widened_sheets
from motionref.interchange.grading.wording import FITS, VERDICTS, vendor_name
from motionref.sales.figures import as_price, as_text
from motionref.sales.offers import SAME, PricedOffer
from motionref.sales.pieces import PricedPiece
from motionref.sales.quoting import QuotedRow, Totals
from motionref.sheets.writing import OutputCell, OutputSheet, Toned
from motionref.wording import Language, joined, say, sentences, translate

_OFFER, _AMOUNT, _CURRENCY = say("Offered"), say("Amount"), say("Currency")
_DELIVERY, _NOTE, _TOTAL = say("Delivery"), say("Quote note"), say("Total")
_WORKING = (
    _OFFER, say("Fit"), say("Pieces"), _AMOUNT, _CURRENCY, _DELIVERY, say("On hand"),
    say("Reasons"), say("Alternatives"), _NOTE,
)  # fmt: skip
_FOR_CUSTOMER = (
    say("Line"), say("Your part"), say("Quantity"), _OFFER, say("Unit price"), _AMOUNT, _CURRENCY,
    _DELIVERY, say("Remarks"),
)  # fmt: skip


def grade(offer: PricedOffer) -> str:
    if offer.replacement:
        return joined([FITS[offer.replacement.comparison.fit], VERDICTS[offer.verdict]])
    return say("as asked") if offer.basis == SAME else say("may be the part meant")


def summary(offer: PricedOffer) -> str:
    """In one line, for choosing among several."""
    price = offer.price
    money = price.text or say("no price")
    other = [say("another class or option")] * (not offer.supply.as_ordered)
    name = f"{vendor_name(offer.holdings, offer.part.vendor)} {offer.part.model}"
    return joined([name, grade(offer), *other, money, price.availability], " · ")


def piece_text(piece: PricedPiece) -> str:
    """`B-120: 4 × 6.50`"""
    quantity = as_text(piece.quantity) + " m" * (piece.sku.unit == "m")
    price = f" × {as_price(piece.sku.price):,f}" if piece.sku.price else ""
    return f"{piece.sku.sku or piece.sku.text}: {quantity}{price}"


def reasons(quoted: QuotedRow) -> str:
    """For the seller."""
    checks = (*quoted.price.supply.remarks, quoted.remark) if quoted.price else ()
    return sentences(quoted.unpriced, *checks)


def working_sheets(
    bill: Bill, rows: Iterable[QuotedRow], totals: Totals, language: Language
) -> list[OutputSheet]:
    """The customer's file as it came, with our columns to its right; then the totals."""
    added = [_in(language, _working_cells(one)) for one in rows]
    sheets = widened_sheets(bill, added, language, _WORKING)
    summed: list[Sequence[OutputCell]] = [(_TOTAL, _CURRENCY, "")]
    summed += [(amount, currency, totals.caveat) for currency, amount in totals.amounts.items()]
    summed += [("", "", totals.caveat)] * (not totals.amounts)
    return [*sheets, OutputSheet(translate(_TOTAL, language), [_in(language, r) for r in summed])]


def customer_sheets(
    rows: Iterable[QuotedRow], totals: Totals, language: Language
) -> list[OutputSheet]:
    """With no SKUs, stock levels or alternatives."""
    table: list[Sequence[OutputCell]] = [_FOR_CUSTOMER, *map(_customer_cells, rows)]
    summed: Mapping[str | None, OutputCell] = totals.amounts or dict.fromkeys([None])
    for currency, amount in summed.items():
        table.append(("", "", "", _TOTAL, "", amount, currency, "", totals.caveat))
    return [OutputSheet(translate(say("Quote"), language), [_in(language, row) for row in table])]


def _working_cells(quoted: QuotedRow) -> list[OutputCell]:
    price, offers = quoted.price, quoted.offers
    pieces = price.supply.pieces if price else ()
    on_hand = ("?" if one.sku.on_hand is None else as_text(one.sku.on_hand) for one in pieces)
    return [
        "\n".join(one.name for one in offers),
        joined(map(grade, offers), "\n"),
        "\n".join(map(piece_text, pieces)),
        Toned("", "caution") if quoted.amount is None else quoted.amount,
        price.currency if price else None,
        price.availability if price else None,
        "\n".join(on_hand),
        sentences(reasons(quoted), quoted.row.message),
        joined(map(summary, quoted.alternatives), "\n"),
        sentences(*(one.note for one in offers)),
    ]


def _customer_cells(quoted: QuotedRow) -> list[OutputCell]:
    entry, price, amount = quoted.row.entry, quoted.price, quoted.amount
    standing = say("Price on request.") if price else say("Not offered.")
    each = None if amount is None else amount / quoted.quantity
    return [
        entry.line,
        f"{entry.vendor} {entry.text}".strip(),
        None if "quantity" in entry.unread else quoted.quantity,
        "\n".join(one.name for one in quoted.offers),
        each and as_price(round(each, 4)),
        amount,
        price.currency if price and amount is not None else None,
        price.availability if price and amount is not None else None,
        sentences(standing if amount is None else "", *(one.note for one in quoted.offers)),
    ]


def _in(language: Language, cells: Sequence[OutputCell]) -> list[OutputCell]:
    return [translate(cell, language) if isinstance(cell, str) else cell for cell in cells]
