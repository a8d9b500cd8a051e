"""rapidocr's recogniser, run on the models that come with it."""

from collections.abc import Sequence
from functools import cache
from typing import Any

import cv2
import onnxruntime
from cv2.typing import MatLike
from rapidocr import RapidOCR

_SETTINGS = {
    "Global.log_level": "critical",
    "EngineConfig.onnxruntime.intra_op_num_threads": 1,  # each core has a page of its own
    "Rec.rec_img_shape": [3, 48, 64],  # the least width; by default it pads to a line's
}


def recognise(pictures: Sequence[MatLike]) -> list[tuple[str, float]]:
    """The text of each one-line picture, and how sure the recogniser is of it, from 0 to 1."""
    if not pictures:
        return []
    read = _engine().recognize_txt([cv2.cvtColor(p, cv2.COLOR_GRAY2BGR) for p in pictures])
    return [(text.strip(), float(s)) for text, s in zip(read.txts, read.scores, strict=True)]


@cache
def _engine() -> Any:
    onnxruntime.disable_telemetry_events()
    return RapidOCR(params=_SETTINGS)
