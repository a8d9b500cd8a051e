"""One spelling for the many ways in which a line can be typed."""

import re
import unicodedata

_LOOK_ALIKES = str.maketrans(
    "АВСЕНКМОРТХΑΒΕΗΚΜΝΟΡΤΧΖ‐‑‒–—―−ー×✕✖、″”“",
    'ABCEHKMOPTXABEHKMNOPTXZ--------XXX,"""',
    "\u200b\u200c\u200d\u2060\ufeff\u00ad",
)
_THOUSANDS = re.compile(r"(?<![\d.])(\d)(?:[,.]| (?=000))(\d{3})(?= ?(?:MM|毫米))")
_LABELLED_THOUSANDS = re.compile(r"(?<=[=: L长長度])(\d),(\d{3})(?![\d,])")
_DOTTED_NUMBER = re.compile(r"(?<![A-Z\d])([A-Z]\d{3}[A-Z\d])[. ]?(\d{3})\.(\d\d)(?!\d)")
_FIGURES = {**{numeral: at for at, numeral in enumerate("一二三四五六七八九", 1)}, "两": 2, "兩": 2}
_NUMERAL = f"[{''.join(_FIGURES)}]"
_COUNTED = re.compile(
    rf"(?=十|{_NUMERAL})(?:({_NUMERAL})?(十))?({_NUMERAL})?(?=[个個只条條根套支件米])"
)
_METRES_AND_TENTHS = re.compile(rf"(\d)米(\d|{_NUMERAL}|半)(?![\d个個只条條根套支件])")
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
        text = _METRES_AND_TENTHS.sub(_in_metres, _COUNTED.sub(_in_figures, text))
    text = " ".join(text.replace("**", "").split())
    if "," in text or "." in text or " 000" in text:
        text = _LABELLED_THOUSANDS.sub(r"\1\2", _THOUSANDS.sub(r"\1\2", text))
        text = _DOTTED_NUMBER.sub(r"\1 \2 \3", _TIGHT_COMMA.sub(", ", text))
    if " " in text:
        text = _SPACED_LETTERS.sub(lambda found: found[0].replace(" ", ""), text)
    return text


def name_key(name: str) -> str:
    """Of a normalised name: `LM-08UU` and `LM 8 UU` have the same key."""
    return _PADDING.sub("", _SEPARATORS.sub("", name))


def _in_figures(found: re.Match[str]) -> str:
    tens, ten, units = found.groups("")
    return f" {_FIGURES.get(tens, 1) * 10 * bool(ten) + _FIGURES.get(units, 0)}"


def _in_metres(found: re.Match[str]) -> str:
    """`1米5` and `一米半` are 1.5 m."""
    tenths = 5 if found[2] == "半" else _FIGURES.get(found[2], found[2])
    return f"{found[1]}.{tenths}米"
