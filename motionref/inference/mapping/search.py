"""The best assignment of strands to attributes, and how far each choice is ahead of the next."""

import heapq
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from operator import itemgetter

from motionref.inference.mapping.candidates import ColumnCandidate
from motionref.inference.mapping.proportions import Test

_BEAM = 48
_HOPELESS = 12  # points behind the best partial assignment
_BORNE_OUT = 0.5  # sameness to the twins

_State = tuple[float, tuple[ColumnCandidate | None, ...]]


@dataclass(frozen=True, slots=True)
class Assignment:
    points: float
    readings: dict[str, ColumnCandidate]


class Solver:
    """A beam search, attribute by attribute. Each test is applied when its last input is."""

    def __init__(
        self, options: Mapping[str, Sequence[ColumnCandidate]], tests: Sequence[Test]
    ) -> None:
        # The surest attributes go first, so that they prune the options of the vaguest.
        self._order = sorted(
            (name for name in options if options[name]),
            key=lambda name: -max(reading.points for reading in options[name]),
        )
        self._options = [options[name] for name in self._order]
        self._tests: list[list[tuple[Test, list[int]]]] = [[] for _ in self._order]
        for test in tests:
            if set(test.inputs) <= set(self._order):
                places = [self._order.index(name) for name in test.inputs]
                self._tests[max(places)].append((test, places))
        self._known: dict[tuple[object, ...], float] = {}
        self._beams: list[list[_State]] = [[(0, ())]]
        for step, choices in enumerate(self._options):
            self._beams.append(self._advance(self._beams[-1], step, choices))
        self.best = self._assignment(self._beams[-1])

    def options_of(self, attribute: str) -> Sequence[ColumnCandidate]:
        return self._options[self._order.index(attribute)] if attribute in self._order else ()

    def without(self, reading: ColumnCandidate) -> Assignment:
        """The best assignment that gives this attribute other figures, or none."""
        start = self._order.index(reading.attribute)
        others = [other for other in self._options[start] if not same_figures(other, reading)]
        beam = self._advance(self._beams[start], start, others)
        for step in range(start + 1, len(self._order)):
            beam = self._advance(beam, step, self._options[step])
        return self._assignment(beam)

    def _advance(
        self, beam: list[_State], step: int, choices: Sequence[ColumnCandidate]
    ) -> list[_State]:
        grown: list[_State] = []
        for points, taken in beam:
            used = {reading.strand for reading in taken if reading}
            for choice in choices:
                if choice.borrowed_from is not None and any(map(choice.crosses, taken)):
                    continue
                if choice.strand is None or choice.strand not in used:
                    state = (*taken, choice)
                    grown.append((points + choice.points + self._tested(step, state), state))
            grown.append((points, (*taken, None)))
        best = heapq.nlargest(_BEAM, grown, key=itemgetter(0))
        return [state for state in best if state[0] > best[0][0] - _HOPELESS]

    def _tested(self, step: int, state: tuple[ColumnCandidate | None, ...]) -> float:
        total = 0.0
        for test, places in self._tests[step]:
            inputs = [reading for at in places if (reading := state[at])]
            if len(inputs) == len(places):
                key = (test, *inputs)
                if key not in self._known:
                    self._known[key] = _points(test, inputs)
                total += self._known[key]
                if total == -math.inf:
                    break
        return total

    @staticmethod
    def _assignment(beam: list[_State]) -> Assignment:
        points, taken = beam[0]
        return Assignment(points, {reading.attribute: reading for reading in taken if reading})


def _points(test: Test, inputs: Sequence[ColumnCandidate]) -> float:
    """What is merely unusual does not count against columns that known parts all bear out."""
    points = test.points([reading.figures for reading in inputs])
    is_borne_out = all(reading.sameness >= _BORNE_OUT for reading in inputs if reading.strand)
    return max(points, 0) if is_borne_out and points > -math.inf else points


def same_figures(one: ColumnCandidate, other: ColumnCandidate) -> bool:
    """Equal columns are no rivals, nor is one rating printed in two units."""
    twice = one.strand is not other.strand and one.unit != other.unit
    return all(
        a == b or (twice and a and b and math.isclose(a, b, rel_tol=0.03))
        for a, b in zip(one.figures, other.figures, strict=True)
    )
