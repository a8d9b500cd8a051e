"""What became of one page."""

from collections.abc import Sequence
from dataclasses import dataclass
from importlib.util import find_spec

from motionref.parts.documents import Table


@dataclass(frozen=True)
class PageOutcome:
    number: int
    tables: Sequence[Table] = ()
    trailing: Sequence[str] = ()  # the lines of text after the last table
    only_reader: str = ""  # the library that read the page, when the other could not
    needs_ocr: bool = False
    failure: str = ""


def ocr_available() -> bool:
    return all(find_spec(name) for name in ("rapidocr", "onnxruntime"))
