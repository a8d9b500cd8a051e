"""Text and lines on a page, in points from its top left corner."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from motionref.parts.values import Box
from motionref.sources.readers.texts import join_text
from motionref.wording import say

TOUCH = 2.0  # lines nearer than this meet, or are the same line
_OVERPRINTED = say("One piece of text is printed over another.")


@dataclass(frozen=True, slots=True, eq=False)
class Phrase:
    """Text that belongs together: at most one cell's worth."""

    text: str
    left: float
    top: float
    right: float
    bottom: float
    size: float
    doubt: str = ""
    words: tuple[Phrase, ...] = ()

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def box(self) -> Box:
        return self.left, self.top, self.right, self.bottom

    def within(self, box: Box) -> bool:
        return box[0] <= self.x <= box[2] and box[1] <= self.y <= box[3]

    def shares_width(self, other: Phrase) -> bool:
        return self.left < other.right and other.left < self.right


class RuledLine(NamedTuple):
    """A drawn line, or the edge of a shaded area."""

    at: float
    start: float
    end: float

    @property
    def length(self) -> float:
        return self.end - self.start

    def covers(self, place: float) -> bool:
        return self.start <= place <= self.end

    def overlap(self, start: float, end: float) -> float:
        return min(self.end, end) - max(self.start, start)


class Rules:
    """The rules that run in one direction."""

    def __init__(self, rules: Iterable[RuledLine]) -> None:
        self._rules = sorted(rules)
        self._places = [rule.at for rule in self._rules]

    def __iter__(self) -> Iterator[RuledLine]:
        return iter(self._rules)

    def within(self, low: float, high: float) -> list[RuledLine]:
        return self._rules[bisect_left(self._places, low) : bisect_right(self._places, high)]

    def between(self, low: float, high: float, across: float) -> list[RuledLine]:
        """Those that one meets on the way from `low` to `high`, at the place `across`."""
        return [rule for rule in self.within(low, high) if rule.covers(across)]

    def around(self, place: float, across: float, low: float, high: float) -> tuple[float, float]:
        """The nearest rule on each side of a place, or else the limits."""
        before, after = self.between(low, place, across), self.between(place, high, across)
        return before[-1].at if before else low, after[0].at if after else high


@dataclass(frozen=True)
class Layout:
    phrases: Sequence[Phrase]
    horizontal: Rules
    vertical: Rules

    def inside(self, box: Box) -> list[Phrase]:
        return [phrase for phrase in self.phrases if phrase.within(box)]

    def room(self, phrase: Phrase, limits: Box) -> Box:
        """The rectangle that the nearest rules make around a phrase."""
        left, right = self.vertical.around(phrase.x, phrase.y, limits[0], limits[2])
        # A stripe's edge that strikes through text is no wall of its cell.
        top, _ = self.horizontal.around(
            phrase.y - 0.2 * phrase.size, phrase.x, limits[1], limits[3]
        )
        _, bottom = self.horizontal.around(
            phrase.y + 0.2 * phrase.size, phrase.x, limits[1], limits[3]
        )
        return left, top, right, bottom


def bounds(boxes: Iterable[Box]) -> Box:
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    return min(lefts), min(tops), max(rights), max(bottoms)


def usual_size(phrases: Iterable[Phrase]) -> float:
    return median(phrase.size for phrase in phrases)


def lines_of(phrases: Iterable[Phrase]) -> list[list[Phrase]]:
    """Phrases that stand level with each other, in reading order."""
    lines: list[list[Phrase]] = []
    for phrase in sorted(phrases, key=lambda phrase: phrase.y):
        if lines and phrase.y - lines[-1][0].y < 0.35 * min(phrase.size, lines[-1][0].size):
            lines[-1].append(phrase)
        else:
            lines.append([phrase])
    return [sorted(line, key=lambda phrase: phrase.left) for line in lines]


def joined(phrases: Sequence[Phrase]) -> Phrase:
    if len(phrases) == 1:
        return phrases[0]
    lines = lines_of(phrases)
    text = join_text((join_text((phrase.text for phrase in line), " ") for line in lines), "\n")
    overprinted = any(b.left < a.right - a.size / 3 for line in lines for a, b in pairwise(line))
    doubt = next((p.doubt for p in phrases if p.doubt), _OVERPRINTED if overprinted else "")
    return Phrase(text, *bounds(p.box for p in phrases), max(p.size for p in phrases), doubt)


def distinct(places: Iterable[float], apart: float = TOUCH) -> list[float]:
    """In order, with those that nearly coincide counted once."""
    kept: list[float] = []
    for place in sorted(places):
        if not kept or place - kept[-1] > apart:
            kept.append(place)
    return kept
