"""Opening a PDF, and saying why one cannot be opened."""

import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from motionref.parts.errors import InputError, LimitError

MAX_PAGES = 3000

_PDFIUM = threading.RLock()  # the library must not be entered by two threads at once


@contextmanager
def opened(path: Path) -> Iterator[pdfium.PdfDocument]:
    with _PDFIUM:
        try:
            document = pdfium.PdfDocument(path)
        except OSError:
            raise InputError(f"Cannot read {path.name}: the file is missing.") from None
        except pdfium.PdfiumError as error:
            raise InputError(f"{path.name} {_fault(error)}") from None
        with closing(document):
            yield document


def count_pages(path: Path) -> int:
    with opened(path) as document:
        count = len(document)
    if count > MAX_PAGES:
        raise LimitError(
            f"{path.name} has {count:,} pages, over the limit of {MAX_PAGES:,}. Split it."
        )
    return count


def title_of(path: Path) -> str:
    """The title in the file's properties, unless that is only the name of a layout file."""
    with opened(path) as document:
        try:
            title = " ".join(document.get_metadata_value("Title").split())
        except UnicodeError:
            return ""
    made_up = (
        title.lower().startswith(("untitled", "microsoft", "(anonymous)", "(unspecified)"))
        or Path(title).suffix[1:].isalpha()
    )
    return "" if made_up or not title.isprintable() else title[:200]


def _fault(error: pdfium.PdfiumError) -> str:
    if error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
        return "is protected by a password. Open it and save a copy without one."
    if error.err_code == raw.FPDF_ERR_SUCCESS:
        return "is a PDF with no pages."
    return "is a damaged PDF, or was cut short. Download or export it again."
