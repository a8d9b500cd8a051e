"""Lettering gathered into phrases before it is read.

OCR's own detector runs the cells of a close-set table together and misses lone digits.
"""

from collections import Counter
from dataclasses import dataclass
from itertools import pairwise

import cv2
import numpy as np
from cv2.typing import MatLike

from motionref.sources.readers.layout.shapes import Rules
from motionref.sources.readers.scans.pictures import Scan

CAPITAL = 0.72  # the height of a digit, in ems


@dataclass(frozen=True)
class Blot:
    """One phrase's ink, in pixels."""

    left: int
    top: int
    width: int
    height: int

    def doubled(self) -> "Blot":
        """Its place, with a margin, in a picture of twice the size."""
        left, top = max(0, 2 * self.left - 4), max(0, 2 * self.top - 4)
        return Blot(left, top, 2 * self.width + 8, 2 * self.height + 8)

    def cut(self, picture: MatLike) -> MatLike:
        return picture[self.top : self.top + self.height, self.left : self.left + self.width]


def find_blots(letters: MatLike, vertical: Rules, scale: float) -> tuple[list[Blot], float]:
    """The phrases, and the usual height of a digit."""
    heights = [mark.height for mark in marks(letters) if 3 * scale < mark.height < 12 * scale]
    if not heights:
        return [], 0
    tall = float(np.percentile(heights, 60))
    reach = np.ones((round(0.15 * tall) | 1, round(0.8 * tall) | 1), np.uint8)
    smeared = cv2.dilate(letters, reach)
    for rule in vertical:
        x, span = round(rule.at * scale), slice(round(rule.start * scale), round(rule.end * scale))
        smeared[span, x : x + 1] = letters[span, x : x + 1]
    _, labels, boxes, _ = cv2.connectedComponentsWithStats(smeared)
    blots = []
    for label, (left, top, width, height, _) in enumerate(boxes[1:].tolist(), start=1):
        around = Blot(left, top, width, height)
        x, y, w, h = cv2.boundingRect(around.cut(letters) * (around.cut(labels) == label))
        if max(w, h) > 0.25 * tall and h < 4 * tall:
            blots.append(Blot(left + x, top + y, w, h))
    return blots, tall


def words_in_rows(blots: list[Blot], tall: float) -> list[Blot]:
    """Those shaped like a word that stand level with two more, as the cells of a table do."""
    words = [b for b in blots if 0.7 * tall < b.height < min(1.6 * tall, b.width / 1.4)]
    level = Counter(word.top // (2 * tall) for word in words)
    return [w for w in words if level[w.top // (2 * tall)] > 2 and w.width < 12 * w.height]


def marks(letters: MatLike) -> list[Blot]:
    _, _, boxes, _ = cv2.connectedComponentsWithStats(letters)
    return [Blot(*box[:4]) for box in boxes[1:].tolist()]


def count_points(letters: MatLike, blot: Blot) -> int:
    """Decimal points and commas, which OCR drops more readily than anything else."""
    return sum(
        mark.top > 0.55 * blot.height and 1 < mark.width < 0.35 * blot.height
        for mark in marks(blot.cut(letters))
    )


def levelled(scan: Scan, blot: Blot) -> MatLike:
    """A phrase's picture with subscripts made full size, since OCR would pass over them."""
    picture = blot.cut(scan.contrast)
    found = sorted(marks(blot.cut(scan.letters)), key=lambda mark: mark.left)
    for base, mark in reversed(list(pairwise(found))):
        drop = mark.top + mark.height - base.top - base.height
        small = 0.42 * base.height < mark.height < 0.8 * base.height
        if small and drop > 0.12 * base.height and base.height > 0.55 * blot.height:
            width = round(mark.width * base.height / mark.height)
            raised = np.full((blot.height, width + 2), 255, np.uint8)
            raised[base.top : base.top + base.height, 1:-1] = cv2.resize(
                mark.cut(picture), (width, base.height)
            )
            picture = np.hstack(
                [picture[:, : mark.left], raised, picture[:, mark.left + mark.width :]]
            )
    return picture
