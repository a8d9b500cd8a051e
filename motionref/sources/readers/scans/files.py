"""Opening a picture file, and saying why one cannot be opened."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from motionref.parts.errors import InputError, LimitError
from motionref.wording import say

if TYPE_CHECKING:
    from PIL.Image import Image

MAX_PIXELS = 80_000_000  # an A3 sheet at 600 dpi
MAX_SIDE = 30_000
MAX_FRAMES = 500

_FORMATS = ("JPEG", "PNG", "WEBP", "TIFF", "GIF", "BMP")
_STARTS = (b"\x89PNG", b"\xff\xd8\xff", b"GIF87a", b"GIF89a", b"II*\x00", b"MM\x00*", b"II+\x00")


def is_picture(path: Path) -> bool:
    with path.open("rb") as file:
        start = file.read(16)
    webp = start[:4] == b"RIFF" and start[8:12] == b"WEBP"
    return start.startswith(_STARTS) or webp or (start[:2] == b"BM" and start[6:10] == bytes(4))


def count_frames(path: Path) -> int:
    """Only a TIFF has pages. No pixel is decoded, so a huge picture is refused at once."""
    with _opened(path) as picture:
        count: int = getattr(picture, "n_frames", 1) if picture.format == "TIFF" else 1
        if count > MAX_FRAMES:
            raise too_many_pages(path, count, MAX_FRAMES)
        for at in range(count):
            picture.seek(at)
            if picture.width * picture.height > MAX_PIXELS or max(picture.size) > MAX_SIDE:
                raise _too_large(path)
    return count


def too_many_pages(path: Path, count: int, limit: int) -> LimitError:
    return LimitError(
        say(
            "{name} has {count:,} pages, over the limit of {limit:,}. Split it.",
            name=path.name,
            count=count,
            limit=limit,
        )
    )


def frame_of(path: Path, number: int) -> Image:
    """A page as a viewer shows it: the right way up, in RGB, on white."""
    import numpy as np
    from PIL import Image, ImageOps

    with _opened(path) as picture:
        picture.seek(number - 1)
        shown = ImageOps.exif_transpose(picture)
        if shown.mode[0] in "IF":  # `convert` would clip these deep greys to white
            levels = np.asarray(shown, np.float32)
            shown = Image.fromarray((levels * (255 / (levels.max() or 1))).astype(np.uint8))
        if shown.has_transparency_data:
            paper = Image.new("RGBA", shown.size, "white")
            shown = Image.alpha_composite(paper, shown.convert("RGBA"))
        return shown.convert("RGB")


@contextmanager
def _opened(path: Path) -> Iterator[Image]:
    from PIL import Image

    try:
        with warnings.catch_warnings(action="ignore"), Image.open(path, formats=_FORMATS) as held:
            yield held
    except InputError:
        raise
    except Image.DecompressionBombError:
        raise _too_large(path) from None
    except OSError, ValueError, SyntaxError, EOFError, TypeError:
        raise InputError(
            say(
                "{name} is a damaged picture, or was cut short. Download or export it again.",
                name=path.name,
            )
        ) from None


def _too_large(path: Path) -> LimitError:
    return LimitError(
        say(
            "{name} is over the limit of {millions} million pixels, or {side:,} a side. "
            "Shrink it or split it.",
            name=path.name,
            millions=MAX_PIXELS // 1_000_000,
            side=MAX_SIDE,
        )
    )
