"""Every vendor's grammar in one catalog, found by how a text starts."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from motionref.interchange.codes.orderable import Orderable
from motionref.interchange.codes.series import RAIL, CodeReading, NameMatch, Series
from motionref.parts.errors import InputError
from motionref.parts.holdings import Holdings, Vendor
from motionref.parts.part import Part
from motionref.wording import say

GRAMMAR_FORMAT = 1


class Grammars:
    """Get it with `holdings.derived(Grammars)`."""

    def __init__(self, holdings: Holdings) -> None:
        self._holdings = holdings
        self._parts: dict[str, list[Part]] = defaultdict(list)
        for part in holdings.parts:
            self._parts[part.model[:2].upper()].append(part)
        grammars = [
            (vendor, grammar)
            for vendor in holdings.vendors.values()
            # With a grammar of another format, the vendor's parts go by name alone.
            if (grammar := vendor.knowledge.get("grammar", {})).get("format") == GRAMMAR_FORMAT
        ]
        self.series = [
            Series(vendor, spec, grammar.get("fields", {}), partial(self._parts_of, vendor.key))
            for vendor, grammar in grammars
            for spec in grammar["series"]
        ]
        self.lacking = holdings.vendors.keys() - {vendor.key for vendor, _ in grammars}
        self._by_opening: dict[str, list[Series]] = defaultdict(list)
        for series in self.series:
            for letters in {start[:2] for start in series.openings}:
                self._by_opening[letters].append(series)
        self.bare_sizes = [bare for _, held in grammars for bare in held.get("bare_sizes", ())]
        self._offers: dict[tuple[str, str], Orderable | None] = {}

    def read(self, text: str, start: int) -> list[CodeReading]:
        """What each series makes of upper-case text from `start` on."""
        return [
            reading if reading.naming.parts else self._as_lone_rail(reading)
            for series in self._starting(text, start)
            if (reading := series.read(text, start))
        ]

    def read_flawed(self, text: str, start: int) -> list[CodeReading]:
        near = self._starting(text, start)
        return [reading for series in near for reading in series.read_flawed(text, start)]

    def orderable(self, part: Part) -> Orderable | None:
        """How the part is ordered; None when no grammar covers it."""
        key = part.vendor, part.model
        if key not in self._offers:
            self._offers[key] = next(self._offers_of(part), None)
        return self._offers[key]

    def rail(self, reading: CodeReading) -> Part | None:
        """The rail that a rail's code names, where the catalog holds it as a part."""
        if not reading.series:
            return None
        members, parts = reading.series.members, reading.naming.parts
        named = members[parts[0].model][1] if parts and parts[0].model in members else None
        values = (named or reading.written) | reading.fields
        models = (template.write(values) for template in reading.series.rail_models)
        found = (self._holdings.find(reading.vendor, model) for model in models)
        return next((part for part in found if part and part.family == "rail"), None)

    def _as_lone_rail(self, reading: CodeReading) -> CodeReading:
        """A catalog may list a rail and none of its blocks."""
        rail = self.rail(reading) if reading.supply == RAIL else None
        return replace(reading, naming=NameMatch((rail,))) if rail else reading

    def _offers_of(self, part: Part) -> Iterator[Orderable]:
        for series in self._starting(part.model.upper(), 0):
            if series.vendor.key != part.vendor:
                continue
            if part.family == "rail":
                splits = (series.split(template, part.model) for template in series.rail_models)
                yield from (Orderable(series, part, printed) for printed in splits if printed)
            elif part.model in series.members:
                yield Orderable(series, part, series.members[part.model][1])

    def _starting(self, text: str, start: int) -> list[Series]:
        near = self._by_opening.get(text[start : start + 2], ())
        return [series for series in near if text.startswith(series.openings, start)]

    def _parts_of(self, vendor: str, letters: str) -> list[Part]:
        return [part for part in self._parts.get(letters, ()) if part.vendor == vendor]


def check_grammar(vendor: Vendor, parts: Sequence[Part]) -> None:
    """Try out a user's grammar on the vendor's parts, so that no later answer fails on it."""
    grammar = vendor.knowledge["grammar"]
    try:
        if grammar.get("format") != GRAMMAR_FORMAT:
            raise ValueError(f"format must be {GRAMMAR_FORMAT}")
        grammars = Grammars(Holdings(parts, [vendor]))
        for series in grammars.series:
            if not series.members:
                raise ValueError(f"no {series.spec['family']} is named {series.spec['model']}")
            for template in (one for forms in series.forms.values() for one in forms):
                template.match("")
        for part in parts:
            if orderable := grammars.orderable(part):
                orderable.objections({})
                for name in orderable.order_fields:
                    orderable.choices(name)
        for bare in grammars.bare_sizes:
            re.compile(bare["beside"] + bare["shape"] + bare["series"])
    except (AttributeError, LookupError, TypeError, ValueError, re.error) as error:
        fault = (
            say("{key} is missing", key=str(error)) if isinstance(error, KeyError) else str(error)
        )
        raise InputError(
            say("The grammar of {vendor} cannot be used: {fault}.", vendor=vendor.key, fault=fault)
        ) from None
