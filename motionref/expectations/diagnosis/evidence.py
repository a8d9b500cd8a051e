"""What is known of a vendor's parts while they are being judged."""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from motionref.expectations.rules.physics import as_figure, own_checks
from motionref.expectations.rules.relations import Likeness, Relation
from motionref.expectations.rules.terms import Figures
from motionref.parts.formulas import formula_of
from motionref.parts.part import Part
from motionref.parts.values import Status, Value

UNCONFIRMED = "Unconfirmed:"  # how a reader's note marks text from OCR

_VAST = 1e12
_NEIGHBOURS = 8
_SIZES = ("size", "shaft_diameter_mm", "bore_mm", "outer_diameter_mm", "rail_width_mm", "width_mm")


def unconfirmed(value: Value) -> bool:
    return value.status == Status.DISPUTED and value.note.startswith(UNCONFIRMED)


def is_a_measure(number: float) -> bool:
    """Positive, and not the run of digits that a misread cell can give."""
    return 1 / _VAST < number < _VAST


def standing_figures(part: Part) -> dict[str, float]:
    """The figures that nothing has yet been found against, each from a source of its own."""
    return {
        name: number
        for name, value in part.values.items()
        if (value.trusted or unconfirmed(value))
        and not formula_of(value)
        and (number := as_figure(name, value.value)) is not None
        and is_a_measure(number)
    }


@dataclass(slots=True, eq=False)
class Case:
    """One part under judgement, or a witness. A figure that is found wrong leaves `figures`."""

    part: Part
    figures: Figures = field(init=False)
    ratios: Mapping[Relation, float] = field(default_factory=dict)
    neighbours: Sequence[Case] = ()  # the nearest sizes of its series

    def __post_init__(self) -> None:
        self.figures = standing_figures(self.part)

    def revise(self, changes: Mapping[str, Value]) -> None:
        self.part = self.part.with_values(changes)
        self.figures = standing_figures(self.part)
        self.take_ratios()

    def cell_of(self, name: str) -> Hashable:
        """Equal for figures that were read from one cell."""
        source = self.part.values[name].source
        return (self.part.vendor, source) if source else (self, name)

    def same_cell(self, name: str) -> list[str]:
        """The attributes that one printed figure stands for, such as pitch and yaw moment."""
        held = self.part.values[name]
        if not (held.source and held.printed):
            return [name]
        return [other for other in self.figures if self.part.values[other] == held]

    def take_ratios(self) -> None:
        """Work out the proportions that its neighbours are held to."""
        steady = (c.relation for c in own_checks(self.part, self.figures) if c.relation.drift)
        ratios = ((relation, relation.ratio(self.figures)) for relation in steady)
        self.ratios = {relation: ratio for relation, ratio in ratios if math.isfinite(ratio)}


def open_cases(parts: Iterable[Part]) -> list[Case]:
    cases = [Case(part) for part in parts]
    series = defaultdict(list)
    for case in cases:
        case.take_ratios()
        series[case.part.family, case.part.series, case.part.text("form")].append(case)
    for members in series.values():
        members.sort(key=_size_order)
        for place, case in enumerate(members):
            case.neighbours = [members[other] for other in _around(place, len(members))]
    return cases


def _around(place: int, count: int) -> list[int]:
    """The places next to one, nearest first."""
    near = range(max(0, place - _NEIGHBOURS), min(count, place + _NEIGHBOURS + 1))
    return sorted(near, key=lambda other: abs(other - place))[1 : _NEIGHBOURS + 1]


def _size_order(case: Case) -> tuple[float, ...]:
    part = case.part
    size = next(filter(None, map(part.number, _SIZES)), 0)
    return size, part.number("lead_mm") or 0, part.number("length_mm") or 0


class LikeParts:
    """Cases, found by what they have in common."""

    def __init__(self, likenesses: Iterable[Likeness], cases: Iterable[Case]) -> None:
        self._likenesses: dict[str, list[Likeness]] = defaultdict(list)
        self._groups: dict[tuple[object, ...], dict[Case, None]] = defaultdict(dict)
        for likeness in likenesses:
            for family in likeness.families:
                self._likenesses[family].append(likeness)
        for case in cases:
            self.add(case)

    def add(self, case: Case) -> None:
        for _, key in self._keys(case.part, case.figures):
            self._groups[key][case] = None

    def remove(self, case: Case) -> None:
        for _, key in self._keys(case.part, case.figures):
            del self._groups[key][case]

    def of(self, part: Part, figures: Figures) -> Iterable[tuple[Likeness, Iterable[Case]]]:
        """The cases that the part would be like, if it had these figures."""
        for likeness, key in self._keys(part, figures):
            if key in self._groups:
                yield likeness, self._groups[key]

    def _keys(self, part: Part, figures: Figures) -> Iterable[tuple[Likeness, tuple[object, ...]]]:
        for likeness in self._likenesses.get(part.family, ()):
            key = [
                part.series if name == "series" else figures.get(name) or part.text(name)
                for name in likeness.key
            ]
            if all(key):
                yield likeness, (likeness, *key)
