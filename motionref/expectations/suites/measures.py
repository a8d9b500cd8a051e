"""The long table that is judged: a row for each demand that a rule makes of a model."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from motionref.parts.attributes import ATTRIBUTES
from motionref.parts.families import FAMILIES
from motionref.parts.part import Option, Part
from motionref.parts.topics import TOPICS


class Measure(NamedTuple):
    rule: str
    model: str
    what: str  # a figure, or the ratio of two
    value: float
    low: float
    high: float


class AttributeUse(NamedTuple):
    """One way in which an attribute is used, with the first model that uses it so."""

    model: str
    attribute: str  # after its family or topic: `rail.rail_width_mm`
    content: str  # `rail_width_mm: number`, or `rolling_element: ball`


class Failures(NamedTuple):
    """The places of the rows that fail."""

    measures: list[int]
    fields: list[int]


Judge = Callable[[Sequence[Measure], Sequence[AttributeUse]], Failures]


def fields_of(holders: Iterable[Part | Option]) -> list[AttributeUse]:
    first: dict[tuple[str, str, str], str] = {}
    for holder in holders:
        kind, model = (
            (holder.family, holder.model)
            if isinstance(holder, Part)
            else (holder.topic, holder.code)
        )
        for name, held in holder.values.items():
            if isinstance(held.value, str):
                chosen = name in ATTRIBUTES and ATTRIBUTES[name].choices
                first.setdefault((kind, name, held.value if chosen else "text"), model)
            elif held.value is not None:
                first.setdefault((kind, name, "number"), model)
    return [
        AttributeUse(m, f"{kind}.{name}", f"{name}: {held}")
        for (kind, name, held), m in first.items()
    ]


def registered(fields: Sequence[AttributeUse]) -> dict[str, list[str]]:
    """What the registry allows in each column, for the families and topics that are in use."""
    used = {one.attribute.partition(".")[0] for one in fields}
    holders = {kind: one.attributes for kind, one in (FAMILIES | TOPICS).items() if kind in used}
    held = {name for names in holders.values() for name in names}
    return {
        "attribute": [f"{kind}.{name}" for kind, names in holders.items() for name in names],
        "content": [
            f"{name}: {content}"
            for name, each in ATTRIBUTES.items()
            if name in held
            for content in each.choices or ["number" if each.numeric else "text"]
        ],
    }


def plain_judge(measures: Sequence[Measure], fields: Sequence[AttributeUse]) -> Failures:
    """What the suites find, for a preview that cannot wait for the framework to load."""
    attributes, contents = map(set, registered(fields).values())
    return Failures(
        [at for at, row in enumerate(measures) if not row.low <= row.value <= row.high],
        [
            at
            for at, f in enumerate(fields)
            if f.attribute not in attributes or f.content not in contents
        ],
    )
