"""Finding the stretches of a line that name a part, and what each can mean."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Any

from motionref.interchange.codes.grammar import Grammars
from motionref.interchange.codes.series import RAIL, Reading
from motionref.interchange.resolver.names import Names
from motionref.interchange.resolver.remarks import BLANK, is_about_something_else
from motionref.parts.part import Part

_WORD_START = re.compile(r"(?<![A-Z0-9])[A-Z0-9]|^[^ ]")
_TWINS = re.compile(
    r"(?<![A-Z0-9])([A-Z]{2})(?:[- ]?(\d\d?)| ?[/+&-]? ?)([A-Z]{2})[- ]?(\d\d?)(?!\d)"
)
_STRAY_FIGURE = re.compile(r" [\d.]+$")
_TERSE_NAME = re.compile(r"[A-Z]{0,2}[- ]?[\d.]+(?:[-X ][-\dLM= ]*)?")
_MOST_MENTIONS = 20


@dataclass(slots=True, eq=False)
class Mention:
    """A name or code in the line. Its readings name no part when it is well formed but unlisted."""

    start: int
    end: int
    readings: list[Reading]
    parts: list[Part]
    said: dict[str, Any] = field(default_factory=dict)  # fields from outside the code itself
    count: int = 0

    @property
    def is_rail(self) -> bool:
        return self.readings[0].supply == RAIL or self.parts[0].family == "rail"

    @property
    def length(self) -> float | None:
        length: float | None = self.said.get("length_mm") or self.readings[0].fields.get(
            "length_mm"
        )
        return length


class Scanner:
    def __init__(self, grammars: Grammars, names: Names, vendors: Collection[str]) -> None:
        """`vendors` are those that the line or its row speaks of."""
        self._grammars = grammars
        self._names = names
        self._vendors = vendors

    def spelled_out(self, text: str) -> str:
        """With `BK/BF12`, `BKBF12` and `BK12BF12` as two names, and brands apart from models."""
        if self._vendors:
            text = self._names.brand.sub(self._brand_apart, text)
        return _TWINS.sub(self._twins, text)

    def mentions(self, text: str) -> list[Mention]:
        found: list[Mention] = []
        position = 0
        while len(found) < _MOST_MENTIONS and (word := _WORD_START.search(text, position)):
            start = word.start()
            readings = self._readings(text, start)
            position = start + 1
            if readings and not self._out_of_place(text, start, readings[0]):
                parts = {id(part): part for one in readings for part in one.naming.parts}
                position = readings[0].end
                found.append(Mention(start, position, readings, list(parts.values())))
        return found

    def _readings(self, text: str, start: int) -> list[Reading]:
        coded = self._grammars.read(text, start)
        named = self._names.read(text, start)
        if not (coded or named):
            return []
        readings = self._best(_with_names(coded, named) if named else coded)
        if not readings[0].naming.parts:
            # The 1 of `SFU1605 1` is no count of turns.
            stray = _STRAY_FIGURE.search(text, start, readings[0].end)
            shorter = self._readings(text[: stray.start()], start) if stray else []
            if shorter and shorter[0].naming.parts:
                return shorter
        return readings

    def _best(self, readings: list[Reading]) -> list[Reading]:
        """The longest readings; of those, the ones that the brand and the spelling point to."""
        if len(readings) == 1:
            return readings
        hinted = _longest([one for one in readings if one.vendor in self._vendors])
        longest = _longest(readings)
        held = [one for one in longest if one.naming.parts]
        if hinted and (hinted[0].end == longest[0].end or not held):
            theirs = [one for one in hinted if one.naming.parts]
            loose = all(one.naming.partial for one in theirs or hinted)
            if theirs and not (loose and theirs[0].naming.market):
                return _own(theirs)
            if not loose:
                return hinted
            return theirs + _own([one for one in held if one not in theirs]) or hinted
        return _own([one for one in held if one.naming.padded] or held) or longest

    def _out_of_place(self, text: str, start: int, reading: Reading) -> bool:
        """`LM35` and `HC-05` are ours only where the rest of the line does not say otherwise."""
        if reading.vendor in self._vendors or (reading.series and not reading.series.terse):
            return False
        if not _TERSE_NAME.fullmatch(text, start, reading.end):
            return False
        rest = f"{text[:start]} {text[reading.end :]}".replace(BLANK, "").strip()
        return (
            bool(rest)
            if text[start].isdigit() and reading.end - start < 4
            else is_about_something_else(rest)
        )

    def _brand_apart(self, found: re.Match[str]) -> str:
        following = found.string[found.end() : found.end() + 2]
        return found[0] + " " if following.isalpha() else found[0]

    def _twins(self, found: re.Match[str]) -> str:
        first, second = found[1] + (found[2] or found[4]), found[3] + found[4]
        families = [{part.family for part in self._names.named(name)} for name in (first, second)]
        twins = families[0] & families[1] and not self._names.named(found[0])
        return f"{first}/{second}" if twins else found[0]


def _with_names(coded: list[Reading], named: list[Reading]) -> list[Reading]:
    """A grammar says more than a bare name does, but an exact name beats a partial one."""
    for name in named:
        rivals = [one for one in coded if one.vendor == name.vendor and one.end == name.end]
        part = name.naming.parts[0]
        if not any(
            one.supply == RAIL if part.family == "rail" else _names_alone(one, part)
            for one in rivals
        ):
            coded = [one for one in coded if not (one in rivals and one.series)] + [name]
    return coded


def _names_alone(reading: Reading, part: Part) -> bool:
    return len(reading.naming.parts) == 1 and reading.naming.parts[0] is part


def _longest(readings: list[Reading]) -> list[Reading]:
    end = max((one.end for one in readings), default=0)
    return [one for one in readings if one.end == end]


def _own(readings: list[Reading]) -> list[Reading]:
    """A vendor's own full name for a part rules out those that the market calls by it."""
    own = [one for one in readings if not one.naming.market]
    if any(not one.naming.partial for one in own):
        return own
    return own + [one for one in readings if one.naming.market]
