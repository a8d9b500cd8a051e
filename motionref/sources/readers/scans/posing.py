"""A picture made upright, straight and of the size at which its digits are `TALL` pixels high.

Every later step can then measure in pixels, whatever the picture's resolution.
"""

import math
from collections import Counter
from dataclasses import dataclass
from statistics import mean

import cv2
import numpy as np
from cv2.typing import MatLike

from motionref.parts.values import Box
from motionref.sources.readers.layout.phrases import turned
from motionref.sources.readers.scans.recognition import Rectangle, recognise

TALL = 20
CAPITAL = 0.72  # the height of a digit, in ems
SCALE = 4.0  # pixels of a posed picture to one of the points in which layout is measured

_STEEPEST = 6.0  # degrees
_GLANCED_PIXELS = 5_000_000
_MOST_PIXELS = 40_000_000
_SAMPLE = 12
_FEWEST_WORDS, _MOST_WORDS = 4, 1500
_FEWEST_CELLS = 12


@dataclass(frozen=True)
class Pose:
    picture: MatLike
    back: MatLike  # the transform to the original, once that is turned upright
    turns: int
    corner: tuple[float, float]

    def in_original(self, box: Box) -> Box:
        """A box in points of the posed picture, in pixels of the original."""
        corners = np.array([[(x, y) for x in box[::2] for y in box[1::2]]]) * SCALE
        points = cv2.transform(corners, self.back)[0]
        (left, top), (right, bottom) = points.min(axis=0).tolist(), points.max(axis=0).tolist()
        left, top, right, bottom = turned((left, top, right, bottom), -self.turns)
        x, y = self.corner
        return left - x, top - y, right - x, bottom - y


def posed(picture: MatLike) -> Pose | None:
    """None for a photograph or a drawing, which has too few words to hold a table."""
    shrink = min(1.0, math.sqrt(_GLANCED_PIXELS / picture.size))
    small = _resized(picture, shrink)
    if min(small.shape) < TALL or not (found := _upright(small)):
        return None
    turns, tall = found
    small = np.ascontiguousarray(np.rot90(small, -turns))
    zoom = min(TALL * shrink / tall, math.sqrt(_MOST_PIXELS / picture.size))
    upright = np.ascontiguousarray(np.rot90(picture, -turns))
    height, width = upright.shape
    # A page that is photographed or fed askew leans by another angle than its lines rise.
    forth = zoom * np.array([[1, -_slope(cv2.transpose(small))], [-_slope(small), 1]])
    corners = forth @ np.array([[0, width, 0, width], [0, 0, height, height]])
    transform = np.column_stack([forth, TALL - corners.min(axis=1)])
    if zoom < 0.7:
        upright = cv2.GaussianBlur(upright, (0, 0), 0.35 / zoom)
    size = (np.ptp(corners, axis=1) + 2 * TALL).astype(int).tolist()
    level = cv2.warpAffine(
        upright, transform, size, flags=cv2.INTER_CUBIC, borderMode=cv2.BORDER_REPLICATE
    )
    x, y, _, _ = turned((0, 0, width, height), -turns)
    return Pose(level, cv2.invertAffineTransform(transform), turns, (x, y))


def _resized(picture: MatLike, factor: float) -> MatLike:
    size = [max(1, round(side * factor)) for side in picture.shape[::-1]]
    return cv2.resize(picture, size, interpolation=cv2.INTER_AREA)


def _slope(picture: MatLike) -> float:
    """That of the lines which run across the picture."""
    small = _resized(picture, min(1.0, 1400 / max(picture.shape)))
    rows, columns = np.nonzero(cv2.absdiff(small[1:], small[:-1]) > 8)
    step = max(1, len(rows) // 100_000)
    rows, columns = rows[::step], columns[::step]

    def sharpness(degrees: float) -> float:
        levels = rows - columns * math.tan(math.radians(degrees)) + small.shape[1]
        return float(np.square(np.bincount(np.rint(levels).astype(int))).sum())

    rough = max(sorted(np.arange(-_STEEPEST, _STEEPEST, 0.2), key=abs), key=sharpness)
    angle = max((rough + by for by in sorted(np.arange(-0.2, 0.2, 0.02), key=abs)), key=sharpness)
    return math.tan(math.radians(angle))


def may_hold_a_table(picture: MatLike) -> bool:
    """Whether short words stand in rows and columns, either way up. It costs no OCR."""
    ink = _ink(picture)
    for letters in (ink, cv2.transpose(ink)):
        if tall := _usual_height(letters):
            found = [r for r in _runs(letters, tall) if abs(r[3] / tall - 1.05) < 0.3]
            x, y, width, _ = np.array(found[:_MOST_WORDS], np.float32).reshape(-1, 4).T
            level = abs(y - y[:, None]) < 0.25 * tall
            near = ~level & (abs(y - y[:, None]) < 5 * tall)
            edges = (x, x + width / 2, x + width)
            stacked = near & np.any([abs(at - at[:, None]) < 0.3 * tall for at in edges], axis=0)
            # A corner of a rectangle of words: its neighbour in the row has one under it too.
            across = (level & ~np.eye(len(x), dtype=bool)).astype(np.float32)
            corners = (across @ stacked) * (stacked @ across)
            if np.count_nonzero(np.count_nonzero(corners, axis=1) > 1) >= _FEWEST_CELLS:
                return True
    return False


def _ink(picture: MatLike) -> MatLike:
    """Roughly, and less the long lines."""
    paper = cv2.medianBlur(_resized(picture, 0.25), max(picture.shape) // 480 * 2 + 5)
    contrast = cv2.absdiff(picture, cv2.resize(paper, picture.shape[::-1]))
    peaks = cv2.convertScaleAbs(cv2.dilate(contrast, np.ones((5, 5), np.uint8)), alpha=0.45)
    ink: MatLike = ((contrast > 35) & (contrast > peaks)).astype(np.uint8)
    long = max(picture.shape) // 25 + 10
    for shape in ((1, long), (long, 1)):
        ink = cv2.subtract(ink, cv2.morphologyEx(ink, cv2.MORPH_OPEN, np.ones(shape, np.uint8)))
    return ink


def _upright(picture: MatLike) -> tuple[int, float] | None:
    """The quarter turns after which a sample of words reads best, and the height of digits."""
    ink = _ink(picture)
    tried = []
    for turns in (0, 1, 3, 2):
        letters = np.ascontiguousarray(np.rot90(ink, -turns))
        tall = _usual_height(letters)
        words = _words(letters, tall) if tall else []
        if len(words) < _FEWEST_WORDS:
            continue
        shown, margin = np.rot90(picture, -turns), round(0.25 * tall)
        guesses = [
            recognise(
                shown[max(0, y - margin) : y + h + margin, max(0, x - margin) : x + w + margin]
            )
            for x, y, w, h in words[:: max(1, len(words) // _SAMPLE)]
        ]
        score = mean(guess.mean_sureness > 0.9 and len(guess.text) > 1 for guess in guesses)
        tried.append((score + 0.15 * (not turns), turns, tall))
        if score > 0.75:
            break
    score, turns, tall = max(tried, default=(0, 0, 0))
    return (turns, tall) if score > 0.3 else None


def _rectangles(mask: MatLike) -> list[Rectangle]:
    boxes = cv2.connectedComponentsWithStats(mask)[2][1:].tolist()
    return [(x, y, w, h) for x, y, w, h, area in boxes if area > 0.2 * w * h]


def _usual_height(letters: MatLike) -> float:
    """Of the marks that stand level with others of their height, as the figures of a row do."""
    marks = [(y, h) for _, y, w, h in _rectangles(letters) if 4 < h < 120 and h < 3 * w < 15 * h]
    level = Counter((y // h, h) for y, h in marks)
    heights = np.array([h for y, h in marks if level[y // h, h] > 1])
    if len(heights) < 2 * _FEWEST_WORDS:
        return 0

    def like(height: int) -> MatLike:
        return np.asarray(heights[abs(heights - height) <= max(1, 0.12 * height)])

    return float(max(map(like, np.unique(heights).tolist()), key=lambda held: held.sum()).mean())


def _runs(letters: MatLike, tall: float) -> list[Rectangle]:
    gap = np.ones((1, int(0.6 * tall) | 1), np.uint8)
    return _rectangles(cv2.morphologyEx(letters, cv2.MORPH_CLOSE, gap))


def _words(letters: MatLike, tall: float) -> list[Rectangle]:
    words = [r for r in _runs(letters, tall) if 0.8 * tall < r[3] < min(1.9 * tall, r[2] / 1.2)]
    level = Counter(word[1] // (2 * tall) for word in words)
    return [word for word in words if level[word[1] // (2 * tall)] > 1 and word[2] < 12 * word[3]]
