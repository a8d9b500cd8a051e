"""Lettering gathered into phrases before it is read, each within one cell of the grid.

OCR's own detector runs the cells of a close-set table together and misses lone digits.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from statistics import median

import cv2
import numpy as np
from cv2.typing import MatLike

from motionref.sources.readers.layout.shapes import Rules
from motionref.sources.readers.scans.lettering import Lettering, block
from motionref.sources.readers.scans.posing import SCALE, TALL
from motionref.sources.readers.scans.recognition import Rectangle

_WORD_GAP = 0.85  # of a line's height


@dataclass(frozen=True, eq=False)
class Blot:
    """One phrase's ink, in pixels."""

    left: int
    top: int
    mask: MatLike

    @property
    def width(self) -> int:
        return int(self.mask.shape[1])

    @property
    def height(self) -> int:
        return int(self.mask.shape[0])

    @property
    def right(self) -> int:
        return self.left + self.width

    @property
    def bottom(self) -> int:
        return self.top + self.height

    @property
    def middle(self) -> tuple[float, float]:
        return self.left + self.width / 2, self.top + self.height / 2

    def is_in(self, rectangle: Rectangle) -> bool:
        (x, y), (left, top, width, height) = self.middle, rectangle
        return left < x < left + width and top < y < top + height

    def part(self, rows: slice = slice(0, None), columns: slice = slice(0, None)) -> list[Blot]:
        """Trimmed to its ink. Nothing if it has none."""
        mask = np.ascontiguousarray(self.mask[rows, columns])
        x, y, width, height = cv2.boundingRect(mask) if mask.size else (0, 0, 0, 0)
        left, top = self.left + columns.start + x, self.top + rows.start + y
        return [Blot(left, top, mask[y : y + height, x : x + width])] if width else []

    def halves(self) -> list[Blot]:
        """Above and below its row of least ink. Nothing if it is too low for two lines."""
        least = round(0.7 * TALL)
        if self.height <= 2.3 * least:
            return []
        cut = least + int(np.count_nonzero(self.mask, axis=1)[least:-least].argmin())
        return [*self.part(slice(0, cut)), *self.part(slice(cut, None))]

    def marks(self) -> list[Blot]:
        """Its separate pieces from left to right, placed within it."""
        return sorted(_pieces(self.mask, self.mask), key=lambda mark: mark.left)


def find_blots(lettering: Lettering, horizontal: Rules, vertical: Rules) -> list[Blot]:
    letters = _off_the_rules(lettering.mask, horizontal, vertical)
    smeared = cv2.dilate(letters, block(_WORD_GAP * TALL, 3))
    blots = [
        line
        for blot in _pieces(smeared, letters)
        for cell in _between_rules(blot, vertical)
        for line in _lines(cell)
        if max(line.width, line.height) > 0.3 * TALL and line.height < 5 * TALL
    ]
    return _without_faint(blots, lettering.ink)


def _without_faint(blots: list[Blot], ink: MatLike) -> list[Blot]:
    """Small marks far fainter than the lettering are the ripples that JPEG leaves."""
    peaks = [int(ink[b.top : b.bottom, b.left : b.right][b.mask > 0].max()) for b in blots]
    usual = median(peaks or [0])
    return [
        blot
        for blot, peak in zip(blots, peaks, strict=True)
        if peak > 0.4 * usual or min(blot.width, blot.height) > 0.6 * TALL
    ]


def _pieces(outline: MatLike, letters: MatLike) -> Iterator[Blot]:
    _, labels, boxes, _ = cv2.connectedComponentsWithStats(np.ascontiguousarray(outline))
    for label, (x, y, width, height, _) in enumerate(boxes[1:].tolist(), start=1):
        place = slice(y, y + height), slice(x, x + width)
        yield from Blot(x, y, letters[place] * (labels[place] == label)).part()


def _off_the_rules(letters: MatLike, horizontal: Rules, vertical: Rules) -> MatLike:
    """Without what is left of the rules: dots, crossings and ragged edges."""
    count, found, boxes, _ = cv2.connectedComponentsWithStats(letters)
    labels, (_, _, widths, heights, areas) = np.asarray(found, np.int32), boxes.T

    def lie_along(reach: int, *ruling: Rules) -> MatLike:
        ruled = np.zeros_like(letters)
        for rules, canvas in zip(ruling, (ruled, ruled.T), strict=False):
            for rule in rules:
                at, start, end = (round(place * SCALE) for place in rule)
                canvas[max(0, at - reach) : at + reach, max(0, start - 4) : end + 4] = 1
        return np.asarray(np.bincount(labels[ruled > 0], minlength=count) >= 0.8 * areas)

    slivers = (heights < 0.4 * TALL) & (widths > 1.6 * heights) & lie_along(11, horizontal)
    kept = ~(lie_along(4, horizontal, vertical) | slivers) & (areas > 4)
    kept[0] = False
    return np.asarray((kept.astype(np.uint8) * 255)[labels])


def _between_rules(blot: Blot, vertical: Rules) -> Iterator[Blot]:
    """Cut at each rule, in the nearest gap between letters."""
    middle = (blot.top + blot.bottom) / 2 / SCALE
    weights = np.count_nonzero(blot.mask, axis=0)
    start = 0
    for rule in vertical.between((blot.left + 4) / SCALE, (blot.right - 4) / SCALE, middle):
        at = rule.at * SCALE - blot.left
        near = range(max(start, round(at) - 6), min(blot.width, round(at) + 7))
        cut = min(near, key=lambda x: weights[x] + 0.3 * abs(x - at), default=start)
        yield from blot.part(columns=slice(start, cut))
        start = cut
    yield from blot.part(columns=slice(start, None))


def _lines(blot: Blot) -> Iterator[Blot]:
    """Lines that are set so close as to touch, parted where they have little ink."""
    halves = blot.halves()
    weights = np.count_nonzero(blot.mask, axis=1)
    cut = halves[0].bottom - blot.top if halves else 0
    if not cut or weights[cut] >= 0.3 * min(np.median(weights[:cut]), np.median(weights[cut:])):
        yield blot
        return
    for half in halves:
        for piece in _pieces(cv2.dilate(half.mask, block(_WORD_GAP * TALL, 7)), half.mask):
            yield from _lines(Blot(half.left + piece.left, half.top + piece.top, piece.mask))
