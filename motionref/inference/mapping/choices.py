"""For each attribute, the strands that the search may choose from."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from motionref.inference.mapping.candidates import KNOWN, MARGIN, ColumnCandidate
from motionref.inference.mapping.evidence import UNLABELLED, ColumnEvidence
from motionref.inference.mapping.slips import Slip, borrowing, drifting, slip_of
from motionref.inference.mapping.twins import unit_of
from motionref.inference.tables.naming import SCREW_DIGITS, size_of
from motionref.inference.tables.printed import Printed
from motionref.inference.tables.strands import Strand
from motionref.parts.attributes import ATTRIBUTES

_USUAL_LEADS = {1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 16, 20, 25, 30, 32, 40, 50}
_FIRM = 4.5  # points: a symbol, and figures that suit it
_CLEARLY = 1.15  # more than a nipple or a seal adds to a length


class ColumnChoices:
    def __init__(self, strands: Sequence[Strand], evidence: ColumnEvidence) -> None:
        self._strands, self._evidence = strands, evidence
        self.around = evidence.around
        self._found: dict[str, list[ColumnCandidate]] = {}

    def of(self, attribute: str) -> list[ColumnCandidate]:
        if attribute not in self._found:
            fitting = (strand for strand in self._strands if _has_the_form(attribute, strand))
            found = [c for strand in fitting for c in self._best(attribute, strand)]
            is_firm = any(c.is_labelled and c.points >= _FIRM for c in found)
            if is_firm and not self._evidence.is_mounting(attribute):
                found = [c for c in found if c.grounds != (KNOWN,) or c.sameness > 0.9]
            is_overall = self._evidence.kind.columns[attribute].largest
            if attribute == "lead_mm" and (named := _leads_in(self.around.names)):
                told = [c for c in found if {"its words", "the model name"} & set(c.grounds)]
                found = told or named
            self._found[attribute] = _favouring_largest(found) if is_overall else found
        return self._found[attribute]

    def all(self) -> dict[str, list[ColumnCandidate]]:
        found = {name: self.of(name) for name in self._evidence.kind.columns if self.of(name)}
        # An inch series counts its sizes in sixteenths.
        if not any(strand.is_in_inches for strand in self._strands):
            sizes = tuple(map(size_of, self.around.names))
            found["size"] = [ColumnCandidate("size", sizes, 2 * MARGIN)]
        return found

    def _best(self, attribute: str, strand: Strand) -> list[ColumnCandidate]:
        """One for each unit that the strand may be in."""
        if strand.form == "text":
            return list(self._evidence.as_text(attribute, strand))
        if strand.at >= (slip := self._slips[strand.printed]).first:
            found = list(borrowing(attribute, strand, slip, self._evidence))
        else:
            found = list(self._evidence.under(strand.heading, attribute, strand))
        found += drifting(attribute, strand, self._evidence)
        found += self._evidence.by_twins_alone(attribute, strand)
        by_unit = {c.unit: c for c in sorted(found, key=lambda candidate: candidate.points)}
        return [candidate for candidate in by_unit.values() if candidate.points >= UNLABELLED]

    @cached_property
    def _slips(self) -> dict[Printed, Slip]:
        tables = {strand.printed for strand in self._strands}
        return {each: slip_of(each, self._strands, self._evidence) for each in tables}


def _leads_in(names: Sequence[str]) -> list[ColumnCandidate]:
    """A table of nuts may leave the lead to the names: 1605 has one of 5."""
    found = [re.fullmatch(rf"\D+{SCREW_DIGITS}(?:[A-Z-].*)?", name) for name in names]
    leads = tuple(float(f["lead"]) if f and f["lead"].isdigit() else None for f in found)
    return [ColumnCandidate("lead_mm", leads, 2 * MARGIN)] if set(leads) <= _USUAL_LEADS else []


def _has_the_form(attribute: str, strand: Strand) -> bool:
    declared = ATTRIBUTES.get(attribute)
    if strand.is_fine_thread:  # a grease nipple's, unless a rail is bolted from below
        return attribute == "rail_thread"
    if declared and not declared.numeric:
        return strand.form == declared.kind
    if not strand.is_positive or (strand.pieces > 1 and unit_of(attribute) not in ("", "mm")):
        return False
    return strand.form == "figure" or (strand.form, attribute) == ("depth", "thread_depth_mm")


def _favouring_largest(found: list[ColumnCandidate]) -> list[ColumnCandidate]:
    """An overall length is larger than the other lengths of a part."""
    likely = [candidate for candidate in found if candidate.points > 0]
    if any(candidate.points >= _FIRM for candidate in likely):
        return found
    return [
        replace(c, points=c.points + MARGIN)
        if c in likely and all(c is other or c.exceeds(other, _CLEARLY) for other in likely)
        else c
        for c in found
    ]
