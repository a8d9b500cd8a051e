"""One series of a grammar: which parts its codes name, and what else they say."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from motionref.interchange.codes.common_fields import Spec
from motionref.interchange.codes.fields import Field, plain
from motionref.interchange.codes.template import CodeSlot, Template, openings, slot_names
from motionref.parts.holdings import Vendor
from motionref.parts.part import Part

SET, SINGLE, RAIL = "set", "single", "rail"
_MOST_NAMINGS = 2000
_IN_A_CODE = re.compile(r"\d[A-Z]*$")  # and not in a word beside it, as the P of `- PIN`


@dataclass(slots=True)
class NameMatch:
    """The parts that one spelling of a model's name can mean."""

    parts: tuple[Part, ...]
    values: Mapping[str, Sequence[str]] = field(default_factory=dict)
    partial: bool = False  # some of the name is left out
    market: bool = False  # the market's name for the part, not its vendor's
    padded: bool = False  # with the very zeros that this vendor pads its names with
    note: str = ""  # what the match rests on, where that is not the catalogs


@dataclass(slots=True, eq=False)
class CodeReading:
    """One way to read a stretch of text. A name without a grammar has no series."""

    vendor: str
    end: int
    naming: NameMatch
    series: Series | None = None
    fields: dict[str, Any] = field(default_factory=dict)
    written: dict[str, str] = field(default_factory=dict)
    supply: str = ""  # set, single or rail, where the text shows which
    unread: tuple[str, ...] = ()  # pieces of a code that only its maker's grammar could explain


class Series:
    """Cheap to make: nothing is compiled until a text starts like one of its codes."""

    def __init__(
        self, vendor: Vendor, spec: Spec, shared: Spec, parts: Callable[[str], Sequence[Part]]
    ) -> None:
        self.vendor = vendor
        self.spec = spec
        self.terse: bool = spec.get("terse", False)
        self.generic: bool = spec.get("generic", False)
        # Neither a secondary source nor an excerpt lists all that its maker offers.
        self.excerpt: bool = vendor.secondary or spec.get("excerpt", False)
        self._shared = shared
        self._parts_starting = parts
        self._fields: dict[str, Field] = {}
        self._namings: dict[object, NameMatch] = {}

    def field(self, name: str) -> Field:
        if name not in self._fields:
            own = {**self._shared.get(name, {}), **self.spec.get("fields", {}).get(name, {})}
            self._fields[name] = Field(name, own)
        return self._fields[name]

    @cached_property
    def openings(self) -> tuple[str, ...]:
        """What the series' names and codes can start with."""
        texts = [self.spec["model"], *(text for held in self._layouts.values() for text in held)]
        return tuple({start for text in texts for start in openings(text, self.field)})

    @cached_property
    def forms(self) -> dict[str, list[Template]]:
        """By supply. The first of each is the one to write."""
        return {supply: [*map(self._template, texts)] for supply, texts in self._layouts.items()}

    @cached_property
    def naming_fields(self) -> list[str]:
        return slot_names(self.spec["model"])

    @cached_property
    def model(self) -> Template:
        return self._template(self.spec["model"])

    @cached_property
    def rail_models(self) -> list[Template]:
        return [self._template(text) for text in self.spec.get("rail_models", ())]

    @cached_property
    def members(self) -> dict[str, tuple[Part, dict[str, str]]]:
        """By model: each part of the series, and the fields of its name as printed."""
        members = {}
        starts = openings(self.spec["model"], self.field)
        for letters in sorted({start[:2] for start in starts}):
            for part in self._parts_starting(letters):
                if part.family != self.spec["family"] or not part.model.startswith(starts):
                    continue
                if printed := self.split(self.model, part.model):
                    members[part.model] = part, printed
        return members

    def split(self, template: Template, model: str) -> dict[str, str]:
        found = template.match(model.upper())
        return found.groupdict("") if found and found.end() == len(model) else {}

    def read(self, text: str, start: int) -> CodeReading | None:
        """The longest reading by any of the series' forms; of equals, the most complete."""
        best, best_rank = None, (0, False)
        for starts, supply, template in self._readable:
            found = template.match(text, start) if text.startswith(starts, start) else None
            if found and (found.end(), True) > best_rank:
                found = _without_stray_count(template, found)
                complete = template.ends_in_word or all(map(found.group, template.needed))
                rank = found.end(), complete
                if rank > best_rank:
                    best, best_rank = (supply, template, found), rank
                if rank == (len(text), True):
                    break
        return self._reading(*best, complete=best_rank[1]) if best else None

    def read_flawed(self, text: str, start: int) -> Iterator[CodeReading]:
        """What `read` stops short of: a code with one wrong field, or with an unknown ending."""
        for starts, supply, template in self._readable:
            if not text.startswith(starts, start):
                continue
            found = None if self.excerpt else template.match_with_one_wrong(text, start)
            if found and not _is_out_of_place(template, found):
                yield self._reading(supply, template, found, complete=True)
            found = template.match_up_to_ending(text, start)
            if found and _IN_A_CODE.search(text, start, found.end()):
                reading = self._reading(supply, template, found, complete=False)
                if len(reading.fields) > 1 and not reading.naming.partial:
                    yield reading

    @cached_property
    def _readable(self) -> list[tuple[tuple[str, ...], str, Template]]:
        return [
            (openings(text, self.field), supply, template)
            for supply, texts in self._layouts.items()
            for text, template in zip(texts, self.forms[supply], strict=True)
        ]

    def _reading(
        self, supply: str, template: Template, found: re.Match[str], *, complete: bool
    ) -> CodeReading:
        written = {name: text for name, text in found.groupdict().items() if text}
        slots, naming_fields = template.slots, self.naming_fields
        fields = {
            n: _value(slots[n], text) for n, text in written.items() if n not in naming_fields
        }
        key = template, *map(written.get, naming_fields)
        naming = self._namings.get(key) or self._naming(template, written)
        if naming.parts or len(self._namings) < _MOST_NAMINGS:  # stray text must not fill memory
            self._namings[key] = naming
        supply = supply if complete or supply == RAIL else ""
        return CodeReading(self.vendor.key, found.end(), naming, self, fields, written, supply)

    def _naming(self, template: Template, written: Mapping[str, str]) -> NameMatch:
        own: dict[str, Sequence[str]] = {}
        market: dict[str, Sequence[str]] = {}
        names = [name for name in self.naming_fields if not self.field(name).implied]
        for name in names:
            if text := written.get(name):
                own[name] = template.slots[name].meanings.get(text) or [plain(text)]
                if text in self.field(name).market:
                    market[name] = self.field(name).market[text]
            elif name in template.slots and "" in self.field(name).choices:
                own[name] = [""]
        parts = tuple(self._having(own))
        by_market = bool(market and not parts)
        if by_market:
            parts = tuple(self._having(own | market))
        padded = any(
            len(text) > 2 and text[0] == "0" and self.members[part.model][1].get(name) == text
            for name, text in written.items()
            for part in parts[:1]
        )
        return NameMatch(parts, own | market, len(own) < len(names), by_market, padded)

    def _having(self, values: Mapping[str, Sequence[str]]) -> Iterator[Part]:
        for part, facts in self.facts:
            if all(facts[name] in allowed for name, allowed in values.items()):
                yield part

    @cached_property
    def facts(self) -> list[tuple[Part, dict[str, str]]]:
        """Each part, with the fields of its name as they are compared."""
        return [
            (part, {name: plain(text) for name, text in printed.items()})
            for part, printed in self.members.values()
        ]

    @cached_property
    def _layouts(self) -> dict[str, list[str]]:
        codes = self.spec.get("codes") or {SINGLE: self.spec["model"]}
        return {
            supply: [held] if isinstance(held := codes[supply], str) else held
            for supply in (SET, SINGLE, RAIL)
            if supply in codes
        }

    def _template(self, text: str) -> Template:
        return Template(text, self.field, self.naming_fields)


def _value(slot: CodeSlot, text: str) -> Any:
    value = slot.meanings[text][0] if text in slot.meanings else text
    if slot.field.numeric:
        return float(value) if "." in value else int(value)
    return value


def _is_out_of_place(template: Template, found: re.Match[str]) -> bool:
    """Whether what seems a wrong value is a right one of a field that the code has left out."""
    written = found.groupdict()
    odd = {text for name, text in written.items() if text not in template.slots[name].meanings}
    return any(
        odd & slot.meanings.keys() for name, slot in template.slots.items() if not written[name]
    )


def _without_stray_count(template: Template, found: re.Match[str]) -> re.Match[str]:
    """The 2 of `HGH20CA 2` may be anything: it is a count only as part of a longer code."""
    if found.lastgroup in ("blocks", "rails") and found[found.lastgroup].isdigit():
        text, start = found.string, found.start(found.lastgroup)
        if text[start - 1] == " " and text[start - 2].isalnum():
            return template.match(text, found.start(), start - 1) or found
    return found
