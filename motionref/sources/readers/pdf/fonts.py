"""Chinese fonts whose codes are Unicode already.

pdfminer turns such a code into a glyph's number and back. It drops a character that the font
lacks, such as Ø or ₁, and then reads the rest of the string one byte out of step.
"""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from pdfminer.pdffont import PDFCIDFont, PDFFont
from pdfminer.pdfinterp import PDFResourceManager

_UNICODE_ENCODING = re.compile(r"Uni\w+-(UCS2|UTF16)-")


class Fonts(PDFResourceManager):
    def get_font(self, objid: object, spec: Mapping[str, Any]) -> PDFFont:
        encoding = str(getattr(spec.get("Encoding"), "name", ""))
        if "CIDSystemInfo" in spec and _UNICODE_ENCODING.match(encoding):
            return _UnicodeFont(self, spec)
        return super().get_font(objid, spec)


class _UnicodeFont(PDFCIDFont):
    def decode(self, bytes: bytes) -> Iterable[int]:
        return map(ord, bytes.decode("utf-16-be", "replace"))

    def to_unichr(self, cid: int) -> str:
        return chr(cid)

    def char_width(self, cid: int) -> float:
        glyph = next(iter(self.cmap.decode(chr(cid).encode("utf-16-be"))), 0)
        return super().char_width(glyph)
