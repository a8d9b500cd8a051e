"""One spelling for the many ways in which a line can be typed."""

import re
import unicodedata

_LOOK_ALIKES = str.maketrans(
    "АВСЕНКМОРТХΑΒΕΗΚΜΝΟΡΤΧΖ‐‑‒–—―−ー×✕✖、″”“",
    'ABCEHKMOPTXABEHKMNOPTXZ--------XXX,"""',
    "\u200b\u200c\u200d\u2060\ufeff\u00ad",
)
_THOUSANDS = re.compile(r"(?<![\d.])(\d)(?:[,.]| (?=000))(\d{3})(?= ?(?:MM|毫米))")
_TIGHT_COMMA = re.compile(r",(?=\d{3})")
_SPACED_LETTERS = re.compile(r"(?<!\S)[A-Z](?: [A-Z](?!\S))+")
_SEPARATORS = re.compile(r"[-_\s]+")
_PADDING = re.compile(r"(?<=[A-Z])0+(?=\d)")


def normalised(text: str) -> str:
    """Upper case, with ASCII for whatever looks like it, and single spaces."""
    if text.isascii():
        text = text.upper()
    else:
        text = unicodedata.normalize("NFKC", text).upper().translate(_LOOK_ALIKES)
    text = " ".join(text.replace("**", "").split())
    if "," in text or "." in text or " 000" in text:
        text = _TIGHT_COMMA.sub(", ", _THOUSANDS.sub(r"\1\2", text))
    if " " in text:
        text = _SPACED_LETTERS.sub(lambda found: found[0].replace(" ", ""), text)
    return text


def name_key(name: str) -> str:
    """Of a normalised name: `LM-08UU` and `LM 8 UU` have the same key."""
    return _PADDING.sub("", _SEPARATORS.sub("", name))
