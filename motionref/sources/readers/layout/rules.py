"""The lines that a reader sees, found in a picture of the page without its text.

A PDF's drawing commands are a poor guide: they include rectangles that are invisible, clipped
or painted over, and a rule may be only the gap between two shaded cells.
"""

import cv2
import numpy as np
from cv2.typing import MatLike

from motionref.sources.readers.layout.shapes import Rule, Rules

_FAINTEST = 5  # grey levels
_SHORTEST = 5.0  # points, as are the next two
_WIDEST_BREAK = 2.5
_THICKEST = 4.5


def find_rules(picture: MatLike, scale: float) -> tuple[Rules, Rules]:
    """The horizontal and the vertical rules of a grey picture with `scale` pixels to a point."""
    return _horizontal(picture, scale), _horizontal(cv2.transpose(picture), scale)


def _horizontal(picture: MatLike, scale: float) -> Rules:
    def along(points: float) -> MatLike:
        return np.ones((1, round(points * scale) | 1), np.uint8)

    steps = cv2.absdiff(picture[2:], picture[:-2])
    _, edges = cv2.threshold(steps, _FAINTEST, 255, cv2.THRESH_BINARY)
    edges = cv2.morphologyEx(edges, cv2.MORPH_CLOSE, along(_WIDEST_BREAK))
    edges = cv2.morphologyEx(edges, cv2.MORPH_OPEN, along(_SHORTEST))
    # Both edges of a drawn line become one rule.
    edges = cv2.morphologyEx(edges, cv2.MORPH_CLOSE, np.ones((3, 1), np.uint8))
    outlines, _ = cv2.findContours(edges, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)
    return Rules(
        Rule((top + 1 + height / 2) / scale, left / scale, (left + width) / scale)
        for left, top, width, height in map(cv2.boundingRect, outlines)
        if height <= _THICKEST * scale
    )
