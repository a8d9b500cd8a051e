"""Finding the stretches of a line that name a part, and what each can mean."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from motionref.interchange.codes.grammar import Grammars
from motionref.interchange.codes.series import RAIL, CodeReading, NameMatch
from motionref.interchange.resolver.names import Names
from motionref.interchange.resolver.readings import best, with_names
from motionref.interchange.resolver.remarks import (
    BLANK,
    has_other_words,
    names_an_accessory,
    speaks_of_motion,
    speaks_of_other_goods,
)
from motionref.parts.part import Part

if TYPE_CHECKING:
    from motionref.interchange.resolver.crosses import Crosses

_WORD_START = re.compile(r"(?<![A-Z0-9])[A-Z0-9]|^[^ ]")
_RUNS_ON = re.compile(r"(?: ?[-+] ?)?[A-Z\d]")
_STRAY_FIGURE = re.compile(r" [\d.]+$")
_SHORT_NAME = re.compile(
    r"(?P<letters>[A-Z]{0,2})(?P<gap>[- ]?)(?P<size>[\d.]+)(?:[-X ][-\dLM= ]*)?"
)
_MOST_MENTIONS = 20


@dataclass(slots=True, eq=False)
class Mention:
    """A name or code in the line. It has no parts when it is well formed but unlisted."""

    start: int
    end: int
    readings: list[CodeReading]
    parts: list[Part]
    said: dict[str, Any] = field(default_factory=dict)  # fields from outside the code itself
    lacks_length: bool = False
    count: int = 0

    @property
    def is_rail(self) -> bool:
        return self.readings[0].supply == RAIL or self.parts[0].family == "rail"

    @property
    def fields(self) -> dict[str, Any]:
        return self.readings[0].fields | self.said

    @property
    def length(self) -> float | None:
        return self.fields.get("length_mm")


class Scanner:
    def __init__(
        self,
        grammars: Grammars,
        names: Names,
        vendors: Collection[str],
        crosses: Crosses | None = None,
    ) -> None:
        """`vendors` are those that the line or its row speaks of."""
        self._grammars = grammars
        self._names = names
        self._vendors = vendors
        self._crosses = crosses

    def mentions(self, text: str) -> list[Mention]:
        found: list[Mention] = []
        position = 0
        while len(found) < _MOST_MENTIONS and (word := _WORD_START.search(text, position)):
            start = word.start()
            readings = self._readings(text, start)
            listed = self._crosses.read(text, start, readings) if self._crosses else []
            readings, position = listed or readings, start + 1
            if listed or (readings and self._belongs(text, start, readings[0])):
                parts = {id(part): part for one in readings for part in one.naming.parts}
                position = readings[0].end
                found.append(Mention(start, position, readings, list(parts.values())))
        return found

    def _readings(self, text: str, start: int, *, retry: bool = True) -> list[CodeReading]:
        coded = self._grammars.read(text, start)
        named = self._names.read(text, start)
        readings = with_names(coded, named, self._vendors)
        end = max((one.end for one in readings), default=start)
        if self._grammars.lacking and (not readings or _RUNS_ON.match(text, end) or self._vendors):
            readings += self._usual_codes(text, start, end)
            end = max((one.end for one in readings), default=start)
        if _RUNS_ON.match(text, end):
            flawed = self._grammars.read_flawed(text, start)
            readings += [one for one in flawed if one.end > end and one.naming.parts]
        if not readings:
            return []
        readings = best(self._without_generic(readings), self._vendors)
        if retry and not readings[0].naming.parts and not _has_required_field(readings[0]):
            # The 1 of `SFU1605 1` is no count of turns.
            stray = _STRAY_FIGURE.search(text, start, readings[0].end)
            shorter = self._readings(text[: stray.start()], start, retry=False) if stray else []
            if shorter and shorter[0].naming.parts:
                return shorter
        return readings

    def _without_generic(self, readings: list[CodeReading]) -> list[CodeReading]:
        """`LM8UU` is THK's only where THK is named, or where no other maker's part answers."""
        if not readings[1:]:
            return readings
        generic = [r for r in readings if r.vendor not in self._vendors and self._is_generic(r)]
        others = [one for one in readings if one not in generic]
        reach = max((one.end for one in others if one.naming.parts), default=0)
        further = [one for one in generic if one.end > reach and one.naming.parts]
        return others + further or generic

    def _is_generic(self, reading: CodeReading) -> bool:
        if reading.series:
            return reading.series.generic
        orderable = self._grammars.orderable(reading.naming.parts[0])
        return bool(orderable and orderable.series.generic)

    def _usual_codes(self, text: str, start: int, reached: int) -> list[CodeReading]:
        """Of the longest name that no grammar covers, where its code goes past `reached`."""
        from motionref.interchange.resolver.usual_codes import usual_code

        codes = [
            (end, part, code)
            for end, part in self._names.starting(text, start)
            if part.vendor in self._grammars.lacking
            if (code := usual_code(text, end, part.family))
            if code.end > reached or (code.end == reached and part.vendor in self._vendors)
        ]
        return [
            CodeReading(
                part.vendor, code.end, NameMatch((part,)), fields=code.fields, unread=code.unread
            )
            for end, part, code in codes
            if end == codes[-1][0]
        ]

    def _belongs(self, text: str, start: int, reading: CodeReading) -> bool:
        """Other trades use short names too: `LM35` is a sensor and `HC-05` a radio."""
        parts = reading.naming.parts
        if parts and reading.end - start < len(text) and names_an_accessory(text, parts[0].family):
            return False
        if parts and not reading.fields and speaks_of_other_goods(text, parts[0].family):
            return False
        short = _SHORT_NAME.fullmatch(text, start, reading.end)
        if not short or (reading.series and not reading.series.terse and short["gap"] != " "):
            return True
        rest = f"{text[:start]} {text[reading.end :]}".replace(BLANK, " ")
        if len(short[0]) < 4 and not short["letters"][1:]:  # as likely a class or a count
            return not self._names.brand.sub("", rest).strip()
        if reading.vendor in self._vendors or speaks_of_motion(rest):
            return True
        padded = short["size"][0] == "0" and not any(
            short["size"] in part.model for part in reading.naming.parts
        )
        unusual = padded or reading.naming.market
        return not (has_other_words(rest) or (unusual and reading.series and reading.series.terse))


def _has_required_field(reading: CodeReading) -> bool:
    """Without it, the code would be another part's."""
    series = reading.series
    return bool(series and any(series.field(name).required for name in reading.fields))
