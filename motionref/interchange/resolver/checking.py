"""Whether the vendor offers what a mention asks for and, if not, what comes nearest."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from motionref.interchange.codes.fields import plain
from motionref.interchange.codes.grammar import Grammars
from motionref.interchange.codes.order import Order
from motionref.interchange.codes.orderable import Objection
from motionref.interchange.codes.ordering import nearest_code
from motionref.interchange.codes.series import RAIL, CodeReading, NameMatch, Series
from motionref.interchange.grading.wording import class_name, full_name
from motionref.interchange.resolution import Item, Suggestion
from motionref.interchange.resolver.mentions import Mention
from motionref.parts.holdings import Holdings
from motionref.parts.part import Part
from motionref.wording import joined, say, sentences

_MOST_NEIGHBOURS = 3


@dataclass(frozen=True, slots=True)
class CodeCheck:
    item: Item | None  # None when the vendor does not offer it
    message: str
    suggestions: Sequence[Suggestion] = ()


def check_code(holdings: Holdings, mention: Mention) -> CodeCheck:
    """Of the parts that the mention can mean, keep those offered with its choices."""
    grammars = holdings.derived(Grammars)
    offered: dict[int, Part] = {}
    outcomes: list[tuple[Part, Order, CodeReading, Sequence[Objection]]] = []
    for reading, part in _candidates(grammars, mention):
        fields = reading.fields | mention.said if mention.said else reading.fields
        objections = _objections(grammars, part, fields, reading.supply, bool(mention.said))
        refused = objections and not objections[0].caution
        if not refused:
            offered[id(part)] = part
        if not outcomes or (not refused and len(offered) == 1):
            outcomes.append((part, Order.of(fields, reading.written), reading, objections))
    part, order, reading, objections = outcomes[-1]
    words = objections[0].message if objections else ""
    if not offered:
        return CodeCheck(None, words, list(_codes(holdings, [part], order)))
    order = replace(order, lacks_length=True) if mention.lacks_length else order
    by_market = reading.naming.market and len(offered) == 1
    if reading.naming.note:
        words = sentences(words, *(one.naming.note for one in mention.readings))
    elif by_market:
        name = full_name(holdings, part)
        words = sentences(words, say("Read as the market's name for {name}.", name=name))
    if reading.unread:
        unread = say("Not understood in the code: {pieces}.", pieces=joined(reading.unread))
        words = sentences(words, unread)
    return CodeCheck(Item(tuple(offered.values()), order, by_market), words)


def unlisted(holdings: Holdings, reading: CodeReading, text: str) -> CodeCheck:
    """For a name that is well formed, but of no part in the vendor's tables."""
    vendor = holdings.vendors[reading.vendor]
    if not reading.series:
        return CodeCheck(None, "")
    words: str = say("{vendor}'s dimension tables list no {text}.", vendor=vendor.name, text=text)
    if reading.series.excerpt:
        words = say(
            "{text} is not among the {vendor} parts held here.", text=text, vendor=vendor.name
        )
    words = sentences(words, _what_is_listed(reading.series, reading))
    nearest = _neighbours(reading.series, reading)
    if reading.supply == RAIL:
        grammars = holdings.derived(Grammars)
        rails = [grammars.rail(replace(reading, naming=NameMatch((part,)))) for part in nearest]
        nearest = list({rail.key: rail for rail in rails if rail}.values()) or nearest
    return CodeCheck(None, words, list(_codes(holdings, nearest, Order.of(reading.fields))))


def _candidates(grammars: Grammars, mention: Mention) -> Iterator[tuple[CodeReading, Part]]:
    wanted = {id(part) for part in mention.parts}
    for reading in mention.readings:
        if (
            reading.supply == RAIL
            and "blocks" not in mention.said
            and (rail := grammars.rail(reading))
        ):
            yield reading, rail
        else:
            yield from ((reading, part) for part in reading.naming.parts if id(part) in wanted)


def _objections(
    grammars: Grammars, part: Part, fields: dict[str, object], supply: str, loose: bool
) -> Sequence[Objection]:
    orderable = grammars.orderable(part) if fields else None
    if not orderable:
        return ()
    if loose:  # what stands outside the code may be of a rail, or have no place in it
        fields = {name: held for name, held in fields.items() if name in orderable.order_fields}
        supply = "" if "length_mm" in fields else supply
    return orderable.objections(fields, supply)


def _codes(holdings: Holdings, parts: Sequence[Part], order: Order) -> Iterator[Suggestion]:
    for part in parts:
        code = nearest_code(holdings, part, order) if order.as_json() else None
        yield Suggestion(code.text if code else part.model, part)


def _neighbours(series: Series, reading: CodeReading) -> list[Part]:
    """The parts whose names differ least. Of two sizes as near, the larger comes first."""
    asked = reading.naming.values

    def distance(held: tuple[Part, dict[str, str]]) -> tuple[int, float]:
        unlike = [name for name, allowed in asked.items() if held[1][name] not in allowed]
        gaps = sum(_gap(asked[name][0], held[1][name]) for name in unlike)
        return len(unlike), gaps + 0.1 * ("series" in unlike)

    return [part for part, _ in sorted(series.facts, key=distance)[:_MOST_NEIGHBOURS]]


def _gap(asked: str, held: str) -> float:
    if not (asked.replace(".", "").isdecimal() and held.replace(".", "").isdecimal()):
        # FLL is nearer to FL than to FV or SL.
        shared = sum(asked.startswith(held[: end + 1]) for end in range(len(held)))
        return 0.1 / shared if shared else 0.6
    return abs(float(held) - float(asked) - 0.01) / max(float(held), float(asked), 1)


def _what_is_listed(series: Series, reading: CodeReading) -> str:
    """The values of the first figure that, changed alone, would name a part."""
    asked = reading.naming.values
    for name in sorted(asked, key=lambda name: bool(series.field(name).choices)):
        others = [(other, allowed) for other, allowed in asked.items() if other != name]
        listed = [f[name] for _, f in series.facts if all(f[o] in held for o, held in others)]
        if name != "series" and any(listed):
            label = series.field(name).label
            values = joined(map(class_name, dict.fromkeys(map(plain, listed))))
            return say("{label} can be {values}.", label=label, values=values)
    return ""
