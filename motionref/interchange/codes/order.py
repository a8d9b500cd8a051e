"""What an ordering code says beyond the base model."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Self

from motionref.parts.errors import InputError
from motionref.wording import Language, say, translate

_NAMED_FIELDS = (
    "length_mm", "blocks", "preload", "accuracy", "seal", "rails", "thread_length_mm", "hand",
)  # fmt: skip
SET_WITHOUT_LENGTH = say("A set is asked for: give the rail's length.")


class NotOfferedError(InputError):
    """The vendor does not sell the part with these choices."""


@dataclass(frozen=True, slots=True)
class Order:
    """None means that the text does not say. Classes are in the vendor's own symbols."""

    length_mm: float | None = None  # of the rail or the whole shaft; None for a block or nut alone
    blocks: int | None = None  # blocks on one rail, or nuts on one shaft
    preload: str | None = None
    accuracy: str | None = None
    seal: str | None = None
    rails: int | None = None  # matched rails in one plane
    thread_length_mm: float | None = None
    hand: str | None = None  # "right" or "left"
    options: Mapping[str, Any] = field(default_factory=dict)  # the vendor's other fields
    lacks_length: bool = False  # a set is asked for, so a block alone will not do
    # How the text spelled each field, the model's own included.
    written: Mapping[str, str] = field(default_factory=dict, compare=False, repr=False)

    @classmethod
    def of(cls, fields: Mapping[str, Any], written: Mapping[str, str] | None = None) -> Self:
        options = dict(fields)
        named = {name: options.pop(name) for name in fields if name in _NAMED_FIELDS}
        return cls(**named, options=options, written=written or {})

    def as_json(self) -> dict[str, Any]:
        """Every field that is given, in one flat object."""
        named = {name: held for name in _NAMED_FIELDS if (held := getattr(self, name)) is not None}
        named.update(self.options)
        return named


@dataclass(frozen=True, slots=True, eq=False)
class Choice:
    """One value that a field can take. `means` is in words common to all vendors."""

    code: str
    meaning: str
    means: frozenset[str] = frozenset()
    standard: bool = False  # what the vendor supplies when the order does not say


@dataclass(frozen=True, slots=True)
class Explanation:
    """One field of a code, as it was written and what it says."""

    field: str
    text: str
    label: str
    meaning: str

    def as_json(self, language: Language = "en") -> dict[str, str]:
        label, meaning = translate(self.label, language), translate(self.meaning, language)
        return {"field": self.field, "text": self.text, "label": label, "meaning": meaning}


@dataclass(frozen=True, slots=True)
class Code:
    """An ordering code, and how it departs from the order that was asked for."""

    text: str
    order: Order  # what the text says
    assumed: tuple[str, ...] = ()  # fields that the code needs and the order left open
    dropped: tuple[str, ...] = ()  # fields of the order that this vendor's code has no place for
    caution: str = ""  # why the vendor should confirm it
