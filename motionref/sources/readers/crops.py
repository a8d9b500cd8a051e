"""A picture of the place on a page where a value stands."""

import io
from pathlib import Path
from typing import TYPE_CHECKING

from motionref.parts.errors import NotFoundError
from motionref.parts.values import Box
from motionref.sources.readers.document import check_document
from motionref.sources.readers.scans.files import frame_of, is_picture
from motionref.wording import say

if TYPE_CHECKING:
    from PIL.Image import Image

_SCALE = 2.5  # pixels to a point
_LONGEST_SIDE = 2400  # pixels
_OUTLINE = "#d9480f"
_PADDING = 2  # points
_PAGE_WIDTH = 600  # points that a picture file is taken to be wide


def crop_png(path: Path, page: int, box: Box, *, margin: float = 60.0) -> bytes:
    """The page around a box, which is outlined. The crop is three margins wider on each side."""
    from PIL import ImageDraw

    if not 1 <= page <= (check_document(path) or 0):
        raise NotFoundError(say("{name} has no page {page}.", name=path.name, page=page))
    picture, shown = (_of_picture if is_picture(path) else _of_pdf)(path, page, box, margin)
    scale, padding = picture.width / (shown[2] - shown[0]), _PADDING * _SCALE
    outline = (
        (box[0] - shown[0]) * scale - padding,
        (box[1] - shown[1]) * scale - padding,
        (box[2] - shown[0]) * scale + padding,
        (box[3] - shown[1]) * scale + padding,
    )
    ImageDraw.Draw(picture).rectangle(outline, outline=_OUTLINE, width=3)
    saved = io.BytesIO()
    picture.save(saved, "PNG")
    return saved.getvalue()


def _of_pdf(path: Path, page: int, box: Box, margin: float) -> tuple[Image, Box]:
    from motionref.sources.readers.pdf.file import opened

    with opened(path) as document:
        shown = document[page - 1]
        width, height = shown.get_size()
        left, top, right, bottom = area = _around(box, margin, width, height)
        scale = min(_SCALE, _LONGEST_SIDE / max(right - left, bottom - top))
        bitmap = shown.render(scale, crop=(left, height - bottom, width - right, top))
        picture = bitmap.to_pil().convert("RGB")
        bitmap.close()
    return picture, area


def _of_picture(path: Path, page: int, box: Box, margin: float) -> tuple[Image, Box]:
    whole = frame_of(path, page)
    point = whole.width / _PAGE_WIDTH
    left, top, right, bottom = area = _around(box, margin * point, *whole.size)
    scale = min(_SCALE / point, _LONGEST_SIDE / max(right - left, bottom - top))
    size = max(1, round((right - left) * scale)), max(1, round((bottom - top) * scale))
    return whole.resize(size, box=area), area


def _around(box: Box, margin: float, width: float, height: float) -> Box:
    left, top = max(0, box[0] - 3 * margin), max(0, box[1] - margin)
    right, bottom = min(width, box[2] + 3 * margin), min(height, box[3] + margin)
    if not (right - left > 1 and bottom - top > 1 and box[0] <= box[2] and box[1] <= box[3]):
        raise NotFoundError(say("The box is not on the page."))
    return left, top, right, bottom
