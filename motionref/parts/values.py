"""A value together with where it came from and how far it can be trusted."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from motionref.wording import Message, pieces_like, say

Scalar = float | str
Box = tuple[float, float, float, float]  # left, top, right, bottom in points, as the page is shown

# Notes that later steps look for, with `Value.noted`.
READINGS_DISAGREE = say("Readings disagree: {own} here, but {others}.")
REPLACES = say("Replaces {old}, printed in {place}.")
CONFIRMED = say("Confirmed as printed. {why}")
EITHER = say("The cell gives two sizes, {one} and {other}. Ask which is meant.")
COMPUTED = say("Computed as {formula}.")
SETTLED_BY_OTHER_MAKER = say("The catalog leaves this open; another maker's part settles it. {why}")


class Status(StrEnum):
    PRINTED = "printed"
    MERGED = "merged"
    DERIVED = "derived"
    CORRECTED = "corrected"
    DISPUTED = "disputed"
    WITHHELD = "withheld"


@dataclass(frozen=True, slots=True)
class Source:
    """One cell. `table`, `row` and `column` count from 0; `line` and `page` from 1."""

    document: str
    table: int | None = None
    row: int | None = None
    column: int | None = None
    line: int | None = None
    page: int | None = None
    box: Box | None = None

    @property
    def place(self) -> str:
        if self.page is not None:
            return say("{document} page {page}", document=self.document, page=self.page)
        if self.line is not None:
            return say("{document} line {line}", document=self.document, line=self.line)
        return self.document

    def __str__(self) -> str:
        return self.place

    def as_json(self) -> dict[str, Any]:
        return {name: held for name in self.__slots__ if (held := getattr(self, name)) is not None}


@dataclass(frozen=True, slots=True)
class Value:
    """`value` is in the registry's unit. It is None when withheld, or when it does not apply."""

    value: Scalar | None
    status: Status
    printed: str = ""
    printed_unit: str = ""
    source: Source | None = None
    note: str = ""
    rivals: tuple[Value, ...] = ()  # other readings of the same figure that disagree

    @property
    def trusted(self) -> bool:
        return self.status not in (Status.DISPUTED, Status.WITHHELD)

    @property
    def not_applicable(self) -> bool:
        """The catalog says that there is no such figure, as for a block with one row of holes."""
        return self.value is None and self.trusted

    def noted(self, note: Message) -> bool:
        """Whether its note is this message, with whatever arguments."""
        return isinstance(self.note, Message) and self.note.template == note.template

    @property
    def variants(self) -> tuple[Scalar | None, ...]:
        """The sizes in which a part is made under one name. Its own value is then withheld."""
        return tuple(one.value for one in self.rivals) if self.noted(EITHER) else ()

    @property
    def supersession(self) -> str:
        """The part of its note which says that it replaces an earlier document's figure."""
        return next(iter(pieces_like(self.note, REPLACES)), "")

    def provenance(self) -> dict[str, Any]:
        told = {"printed": self.printed, "printed_unit": self.printed_unit, "note": self.note}
        record: dict[str, Any] = {"status": self.status.value}
        record |= {name: text for name, text in told.items() if text}
        if self.source:
            record |= self.source.as_json()
        if self.rivals:
            record["rivals"] = [{"value": r.value, **r.provenance()} for r in self.rivals]
        return record
