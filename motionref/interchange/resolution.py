"""What a line of text turned out to name."""

from collections.abc import Collection, Mapping
from dataclasses import asdict, dataclass, field, replace
from enum import StrEnum
from typing import Any

from motionref.interchange.codes.order import Order
from motionref.parts.errors import InputError
from motionref.parts.part import Part
from motionref.wording import Language, say, translate


class Outcome(StrEnum):
    RESOLVED = "resolved"
    AMBIGUOUS = "ambiguous"
    INVALID = "invalid"
    UNKNOWN = "unknown"


@dataclass(frozen=True, slots=True)
class Suggestion:
    """A near miss, or the nearest code that is offered. `text` resolves to `part`."""

    text: str
    part: Part

    def as_json(self) -> dict[str, str]:
        return {"text": self.text, "vendor": self.part.vendor, "model": self.part.model}


@dataclass(frozen=True, slots=True)
class Recognised:
    """What a name that is not held tells by itself."""

    maker: str
    series: str
    family: str
    size: int | None


@dataclass(frozen=True, slots=True)
class Item:
    """One thing that a line names, with every part that it could be."""

    parts: tuple[Part, ...]
    order: Order = field(default_factory=Order)
    by_market: bool = False  # the text gave the market's name, so the part is itself a substitute
    count: int | None = None  # as the text counts this one
    rail_alone: bool = False  # the text names the rail that these blocks run on


@dataclass(frozen=True, slots=True)
class Resolution:
    text: str
    status: Outcome
    items: tuple[Item, ...] = ()  # two for `BK12/BF12`; none when invalid or unknown
    quantity: int | None = None
    suggestions: tuple[Suggestion, ...] = ()
    message: str = ""
    # When ambiguous: attribute -> its value for each of `parts`, where they are not all alike.
    differences: Mapping[str, tuple[Any, ...]] = field(default_factory=dict)
    recognised: Recognised | None = None  # only when unknown

    @property
    def parts(self) -> tuple[Part, ...]:
        return tuple([part for item in self.items for part in item.parts])

    @property
    def order(self) -> Order:
        """Of the item with a length, as the screw is in a kit, or else of the first."""
        for item in self.items:
            if item.order.length_mm:
                return item.order
        return self.items[0].order if self.items else Order()

    def settled(self, chosen: Part) -> Resolution:
        """An ambiguous name, once the user has said which of its parts is meant."""
        if chosen.key not in {part.key for part in self.parts}:
            raise InputError(
                say(
                    "{text!r} does not name {vendor}/{model}.",
                    text=self.text,
                    vendor=chosen.vendor,
                    model=chosen.model,
                )
            )
        items = tuple(
            replace(item, parts=(chosen,)) if chosen.key in {p.key for p in item.parts} else item
            for item in self.items
        )
        if any(item.parts[1:] for item in items):
            return replace(self, items=items, differences={})
        return replace(self, status=Outcome.RESOLVED, items=items, message="", differences={})

    def picking(self, picks: Collection[str]) -> Resolution:
        """Settled for each `vendor/model` that answers an open question. Others are passed over."""
        found = self
        for item in self.items:
            picked = (p for p in item.parts if item.parts[1:] and f"{p.vendor}/{p.model}" in picks)
            if part := next(picked, None):
                found = found.settled(part)
        return found

    def as_json(self, language: Language = "en") -> dict[str, Any]:
        """The resolver's share of a Line."""
        return {
            "text": self.text,
            "status": self.status.value,
            "parts": [{"vendor": part.vendor, "model": part.model} for part in self.parts],
            "order": self.order.as_json(),
            "quantity": self.quantity,
            "suggestions": [suggestion.as_json() for suggestion in self.suggestions],
            "message": translate(self.message, language),
            "differences": {name: list(held) for name, held in self.differences.items()},
            "recognised": self.recognised and asdict(self.recognised),
        }
