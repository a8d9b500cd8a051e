"""One page as a PDF of its own, cropped as it is shown and turned so that its figures are upright.

Every library then sees the same coordinates, none of them holds on to the rest of the file,
and none is given a file name that it might take for a URL.
"""

import io
import math
from collections import Counter
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
import pypdfium2 as pdfium
import pypdfium2.raw as raw
from cv2.typing import MatLike

from motionref.parts.values import Box
from motionref.sources.readers.layout.phrases import turned

_MOST_PIXELS = 24_000_000
_SAMPLED_DIGITS = 300


class Leaf:
    def __init__(self, document: pdfium.PdfDocument, number: int, turns: int) -> None:
        self._document = pdfium.PdfDocument.new()
        self._document.import_pages(document, [number - 1])
        page = self._document[0]
        self._turns = turns
        page.set_mediabox(*page.get_bbox())
        page.set_rotation((page.get_rotation() + 90 * turns) % 360)
        page.close()
        self._page = self._document[0]
        self.width, self.height = self._page.get_size()

    def close(self) -> None:
        self._document.close()

    def as_pdf(self) -> bytes:
        saved = io.BytesIO()
        self._document.save(saved)
        return saved.getvalue()

    def scale_for(self, wanted: float) -> float:
        """Pixels to a point: as wanted, or fewer on a page the size of a poster."""
        return min(wanted, math.sqrt(_MOST_PIXELS / (self.width * self.height)))

    def picture(self, scale: float, *, text: bool = True) -> MatLike:
        hidden = [] if text else list(page_objects(self._page, raw.FPDF_PAGEOBJ_TEXT))
        for item in hidden:
            raw.FPDFPageObj_SetIsActive(item, False)
        bitmap = self._page.render(scale, grayscale=True, draw_annots=False)
        for item in hidden:
            raw.FPDFPageObj_SetIsActive(item, True)
        return np.array(bitmap.to_numpy())

    def as_shown(self, box: Box) -> Box:
        """A box on the leaf, as it lies on the page that a viewer shows."""
        corner = turned((0, 0, self.width, self.height), -self._turns)
        left, top, right, bottom = turned(box, -self._turns)
        x, y = corner[:2]
        return round(left - x, 1), round(top - y, 1), round(right - x, 1), round(bottom - y, 1)


def turns_to_upright(page: pdfium.PdfPage, text: pdfium.PdfTextPage) -> int:
    """The clockwise quarter turns that make most of a page's digits upright."""

    def flipped(at: int) -> int:
        """A font of negative size is drawn upside down."""
        return 2 if raw.FPDFText_GetFontSize(text, at) < 0 else 0

    count = text.count_chars()
    sample = range(0, count, max(1, count // (4 * _SAMPLED_DIGITS)))
    angles = Counter(
        (round(raw.FPDFText_GetCharAngle(text, at) / (math.pi / 2)) + flipped(at)) % 4
        for at in sample
        if ord("0") <= raw.FPDFText_GetUnicode(text, at) <= ord("9")
    )
    return int(-angles.most_common(1)[0][0] - page.get_rotation() // 90) % 4 if angles else 0


def page_objects(page: pdfium.PdfPage, kind: int) -> Iterator[Any]:
    """As `page.get_objects`, without the cost of wrapping each stroke of a drawing."""

    def walk(parent: Any, count: Callable[..., int], child: Callable[..., Any]) -> Iterator[Any]:
        for at in range(count(parent)):
            item = child(parent, at)
            found = raw.FPDFPageObj_GetType(item)
            if found == kind:
                yield item
            elif found == raw.FPDF_PAGEOBJ_FORM:
                yield from walk(item, raw.FPDFFormObj_CountObjects, raw.FPDFFormObj_GetObject)

    return walk(page.raw, raw.FPDFPage_CountObjects, raw.FPDFPage_GetObject)
