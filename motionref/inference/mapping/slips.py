"""A header that is out of line still says what its table holds, and in which units."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from motionref.inference.mapping.candidates import GUESSED, SLIPPED, ColumnCandidate
from motionref.inference.mapping.evidence import AGAINST_ITS_LABEL, ColumnEvidence
from motionref.inference.mapping.labels import context_points
from motionref.inference.mapping.twins import Resemblance
from motionref.inference.tables.printed import Printed
from motionref.inference.tables.strands import Strand

_FARTHEST = 4  # columns
_DRIFTED = -1.0  # points
_TELLING = ("dynamic_load_n", "static_load_n", "mass_kg", "static_roll_moment_nm")


class Slip(NamedTuple):
    first: float  # the column from which the header is out of line
    by: int = 0  # columns, if the ratings agree on how far their figures stand from their headings


def slip_of(printed: Printed, strands: Sequence[Strand], evidence: ColumnEvidence) -> Slip:
    """A header is out of line where a rating's heading suits a column beside its own."""
    own = [s for s in strands if s.printed is printed and (s.form, s.pieces) == ("figure", 1)]
    rated = [at for at, heading in printed.all_headings.items() if heading.unit not in ("", "mm")]
    first, drifts = printed.slip, Counter[int]()
    for attribute in filter(evidence.twins.have, evidence.kind.columns.keys() & set(_TELLING)):
        for at in rated:
            suited = dict(_suited(attribute, at, own, evidence))
            near = [place for place, like in suited.items() if like.is_near]
            drifts.update(place - at for place in near)
            # Masses differ so much between designs that one alone proves nothing.
            is_astray = at not in suited or (suited[at].is_far and attribute != "mass_kg")
            if near and is_astray:
                first = min(first, *near, *(other for other in rated if other >= at - _FARTHEST))
    (by, most), (_, second) = [*drifts.most_common(2), (0, 0), (0, 0)][:2]
    return Slip(first, by if most > max(second, 1) else 0)


def borrowing(
    attribute: str, strand: Strand, slip: Slip, evidence: ColumnEvidence
) -> Iterator[ColumnCandidate]:
    """Under each heading nearby, where the twins bear it out or other ratings are as far off."""
    for at, heading in strand.printed.all_headings.items():
        is_nearby = abs(at - strand.at) <= _FARTHEST
        is_in_step = strand.at - at == slip.by != 0 and heading.unit not in ("", "mm")
        for found in evidence.under(heading, attribute, strand) if is_nearby else ():
            is_near = evidence.twins.resemblance(attribute, found.figures).is_near
            if found.is_labelled and (is_near or is_in_step or strand.form == "thread"):
                points = found.points + (0 if is_in_step else AGAINST_ITS_LABEL)
                grounds = (*found.grounds, SLIPPED)
                yield replace(found, points=points, grounds=grounds, borrowed_from=at)


def drifting(attribute: str, strand: Strand, evidence: ColumnEvidence) -> Iterator[ColumnCandidate]:
    """By its own symbol, with the words and the unit that stand over a column nearby."""
    if strand.heading.drifted and evidence.has_symbol(attribute, strand):
        for heading in strand.heading.drifted:
            for found in evidence.under(heading, attribute, strand):
                if GUESSED not in found.grounds:
                    yield replace(found, points=found.points + _DRIFTED)


def _suited(
    attribute: str, at: int, strands: Sequence[Strand], evidence: ColumnEvidence
) -> Iterator[tuple[int, Resemblance]]:
    for strand in (strand for strand in strands if abs(strand.at - at) <= _FARTHEST):
        heading = strand.printed.all_headings[at]
        for found in evidence.under(heading, attribute, strand):
            if found.is_labelled and context_points(evidence.kind.columns[attribute], heading) >= 0:
                yield strand.at, evidence.twins.resemblance(attribute, found.figures)
