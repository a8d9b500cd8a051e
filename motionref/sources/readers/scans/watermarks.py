"""A seller's name, stamped large and pale across a posed picture, taken off again."""

import cv2
import numpy as np
from cv2.typing import MatLike

from motionref.sources.readers.scans.lettering import block
from motionref.sources.readers.scans.posing import TALL

_PALEST, _DARKEST = 14, 120  # grey levels under the paper or shading
_FEWEST_LETTERS = 5


def without_watermark(picture: MatLike) -> MatLike | None:
    """Its strokes are thicker than a figure's and, unlike shading, run far along neither axis.

    None if there seems to be none. Bold labels can pass for one, so the result may be the worse.
    """
    unlettered = cv2.morphologyEx(picture, cv2.MORPH_CLOSE, block(0.45 * TALL, 0.45 * TALL))
    across, down = (
        cv2.morphologyEx(unlettered, cv2.MORPH_CLOSE, line)
        for line in (block(8 * TALL, 1), block(1, 8 * TALL))
    )
    stain = cv2.subtract(cv2.min(across, down), unlettered)
    solid = cv2.morphologyEx((stain > _PALEST).astype(np.uint8), cv2.MORPH_OPEN, block(7, 7))
    count, found, boxes, centres = cv2.connectedComponentsWithStats(solid)
    labels, (_, _, widths, heights, areas) = np.asarray(found, np.int32), boxes.T
    depths = np.bincount(labels.ravel(), stain.ravel(), count) / areas
    # Shaded cells fill their boxes, and blurred figures are lower.
    is_letter = (heights > 2.5 * TALL) & (areas < 0.72 * widths * heights) & (depths < _DARKEST)
    is_letter[0] = False
    if _in_words(np.asarray(centres)[is_letter], heights[is_letter]) < _FEWEST_LETTERS:
        return None
    covered = cv2.dilate(is_letter.astype(np.uint8)[labels], block(7, 7))
    return cv2.add(picture, stain * covered)


def _in_words(centres: MatLike, heights: MatLike) -> int:
    """How many letters have a like one close by on two sides."""
    apart = np.linalg.norm(centres[:, None] - centres, axis=2)
    is_like = abs(np.log(heights[:, None] / heights)) < 0.5
    return int(((is_like & (apart < 1.6 * heights)).sum(axis=1) > 2).sum())
