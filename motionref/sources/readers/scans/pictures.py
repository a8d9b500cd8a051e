"""A scanned page made straight, and parted into its lettering and everything else."""

from dataclasses import dataclass

import cv2
import numpy as np
from cv2.typing import MatLike

from motionref.parts.values import Box

_STEEPEST = 5.0  # degrees
_FAINTEST_INK = 48  # grey levels from the paper or shading around it
_PAPER = 15  # points: wide enough that no letter fills half of it


@dataclass(frozen=True)
class Scan:
    contrast: MatLike  # the lettering, dark on white whatever its colours
    letters: MatLike  # a mask
    backdrop: MatLike  # the page without its lettering


def straightened(picture: MatLike) -> tuple[MatLike, MatLike]:
    """The picture with its lines level, and the transform that leads back to the original."""
    height, width = picture.shape
    small = cv2.resize(
        picture, None, fx=1000 / width, fy=1000 / width, interpolation=cv2.INTER_AREA
    )
    rows, columns = np.nonzero(cv2.absdiff(small[1:], small[:-1]) > 12)

    def sharpness(degrees: float) -> float:
        levels = rows - columns * np.tan(np.radians(degrees)) + small.shape[1]
        return float(np.square(np.bincount(np.rint(levels).astype(int))).sum())

    rough = max(sorted(np.arange(-_STEEPEST, _STEEPEST, 0.2), key=abs), key=sharpness)
    angle = max(
        (rough + step for step in sorted(np.arange(-0.2, 0.2, 0.02), key=abs)), key=sharpness
    )
    turn = cv2.getRotationMatrix2D((width / 2, height / 2), float(angle), 1)
    level = cv2.warpAffine(picture, turn, (width, height), borderMode=cv2.BORDER_REPLICATE)
    return level, cv2.invertAffineTransform(turn)


def moved(box: Box, transform: MatLike, scale: float) -> Box:
    corners = np.array([[(x, y) for x in box[::2] for y in box[1::2]]]) * scale
    points = cv2.transform(corners, transform)[0] / scale
    (left, top), (right, bottom) = points.min(axis=0), points.max(axis=0)
    return float(left), float(top), float(right), float(bottom)


def separated(picture: MatLike, scale: float) -> Scan:
    def kernel(across: float, down: float) -> MatLike:
        return np.ones((round(down * scale) | 1, round(across * scale) | 1), np.uint8)

    def strokes(mask: MatLike, length: float) -> MatLike:
        shapes = kernel(length, 0), kernel(0, length)
        return cv2.bitwise_or(*(cv2.morphologyEx(mask, cv2.MORPH_OPEN, k) for k in shapes))

    paper = cv2.medianBlur(picture, round(_PAPER * scale) | 1)
    contrast = cv2.absdiff(picture, paper)
    _, ink = cv2.threshold(contrast, _FAINTEST_INK, 255, cv2.THRESH_BINARY)
    # A short stroke is a rule, not a 1 or a dash, when it hangs on a long one.
    count, labels = cv2.connectedComponents(ink)
    blots = np.asarray(labels, np.int32)
    is_ruling = np.zeros(count, np.uint8)
    is_ruling[blots[strokes(ink, 22) > 0]] = 255
    rules = cv2.dilate(strokes(is_ruling[blots], 7), kernel(0.7, 0.7))
    letters = cv2.subtract(ink, rules)
    lettered = cv2.subtract(cv2.dilate(letters, kernel(1.2, 1.2)), rules) > 0
    return Scan(255 - contrast * lettered, letters, np.where(lettered, paper, picture))
