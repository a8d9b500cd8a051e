"""A picture of the place on a page where a value stands."""

import io
from pathlib import Path

from motionref.parts.errors import NotFoundError
from motionref.parts.values import Box

_SCALE = 2.5  # pixels to a point
_LONGEST_SIDE = 2400  # pixels
_OUTLINE = "#d9480f"
_PADDING = 2  # points


def crop_png(path: Path, page: int, box: Box, *, margin: float = 60.0) -> bytes:
    """The page around a box, which is outlined. The crop is three margins wider on each side."""
    from PIL import ImageDraw

    from motionref.sources.readers.pdf.file import opened

    with opened(path) as document:
        if not 1 <= page <= len(document):
            raise NotFoundError(f"{path.name} has no page {page}.")
        shown = document[page - 1]
        width, height = shown.get_size()
        left, top = max(0, box[0] - 3 * margin), max(0, box[1] - margin)
        right, bottom = min(width, box[2] + 3 * margin), min(height, box[3] + margin)
        if not (right - left > 1 and bottom - top > 1 and box[0] <= box[2] and box[1] <= box[3]):
            raise NotFoundError(f"The box is not on page {page} of {path.name}.")
        scale = min(_SCALE, _LONGEST_SIDE / max(right - left, bottom - top))
        bitmap = shown.render(scale, crop=(left, height - bottom, width - right, top))
        picture = bitmap.to_pil().convert("RGB")
        bitmap.close()
    outline = (
        (box[0] - left - _PADDING) * scale,
        (box[1] - top - _PADDING) * scale,
        (box[2] - left + _PADDING) * scale,
        (box[3] - top + _PADDING) * scale,
    )
    ImageDraw.Draw(picture).rectangle(outline, outline=_OUTLINE, width=3)
    saved = io.BytesIO()
    picture.save(saved, "PNG")
    return saved.getvalue()
