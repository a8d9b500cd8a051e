"""A posed picture's lettering, parted from its rules and shading, and made dark on white."""

from dataclasses import dataclass

import cv2
import numpy as np
from cv2.typing import MatLike

from motionref.sources.readers.scans.posing import TALL

_FAINTEST_INK = 36  # grey levels from the paper or shading around it
_WIDEST_STROKE = 15  # pixels, as are the next two
_THICKEST_RULE = 13
_SHORTEST_RULE = round(2.3 * TALL)


@dataclass(frozen=True)
class Lettering:
    picture: MatLike
    ink: MatLike  # how far each pixel is from its background, lighter or darker
    mask: MatLike


def block(across: float, down: float) -> MatLike:
    return np.ones((round(down) | 1, round(across) | 1), np.uint8)


def lettering_of(picture: MatLike) -> Lettering:
    stroke = block(_WIDEST_STROKE, _WIDEST_STROKE)
    dark, light = (
        _without_rules(cv2.morphologyEx(picture, kind, stroke))
        for kind in (cv2.MORPH_BLACKHAT, cv2.MORPH_TOPHAT)
    )
    ink = np.where(_is_reversed(picture, dark, light), light, dark)
    peaks = cv2.dilate(ink, block(0.6 * TALL, 0.6 * TALL))
    mask = cv2.compare(
        ink, cv2.max(cv2.convertScaleAbs(peaks, alpha=0.42), _floor(ink)), cv2.CMP_GT
    )
    return Lettering(picture, ink, mask)


def _floor(like: MatLike) -> MatLike:
    return np.full(like.shape, _FAINTEST_INK, np.uint8)


def _without_rules(thin: MatLike) -> MatLike:
    """A rule is long, narrow and even. A blurred word is long too, but neither of the others."""
    rules = np.zeros_like(thin)
    for along, across in (
        (block(_SHORTEST_RULE, 1), block(1, _THICKEST_RULE)),
        (block(1, _SHORTEST_RULE), block(_THICKEST_RULE, 1)),
    ):
        least = cv2.morphologyEx(thin, cv2.MORPH_OPEN, along)
        narrow = cv2.morphologyEx(least, cv2.MORPH_TOPHAT, across)
        most = cv2.erode(cv2.dilate(thin, block(*(n / 3 for n in along.shape[::-1]))), along)
        even = cv2.compare(narrow, cv2.convertScaleAbs(most, alpha=0.55, beta=6), cv2.CMP_GT)
        near = cv2.dilate(cv2.dilate(even, along), block(5, 5))
        rules = cv2.max(rules, cv2.bitwise_and(least, near))
    return cv2.subtract(thin, cv2.convertScaleAbs(cv2.dilate(rules, block(3, 3)), alpha=1.15))


def _is_reversed(picture: MatLike, dark: MatLike, light: MatLike) -> MatLike:
    """Where lettering is lighter than its background. The gaps in dark lettering are not."""

    def quarter(whole: MatLike) -> MatLike:
        return cv2.resize(whole, None, fx=0.25, fy=0.25, interpolation=cv2.INTER_AREA)

    size = picture.shape[::-1]
    half = cv2.resize(picture, None, fx=0.5, fy=0.5, interpolation=cv2.INTER_NEAREST)
    paper = cv2.resize(cv2.medianBlur(half, TALL + 3), size, interpolation=cv2.INTER_NEAREST)
    lighter, darker = (
        cv2.blur(np.square(quarter(cv2.min(thin, beyond)), dtype=np.float32), (13, 5))
        for thin, beyond in (
            (light, cv2.subtract(picture, paper)),
            (dark, cv2.subtract(paper, picture)),
        )
    )
    reversed_: MatLike = (lighter > 1.5 * darker + 4) & (quarter(paper) < 205)
    return cv2.resize(reversed_.astype(np.uint8), size, interpolation=cv2.INTER_NEAREST)
