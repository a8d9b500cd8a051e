"""Spelling out the names that people run together or cut short."""

import re

from motionref.interchange.codes.grammar import Grammars
from motionref.interchange.resolver.names import Names

_START, _END = r"(?<![A-Z\d])", r"(?![A-Z\d])"
_TWO_SERIES = re.compile(
    rf"{_START}([A-Z]{{2}})(?:[- ]?(\d\d?)| ?[/+&-]? ?)([A-Z]{{2}})[- ]?(\d\d?){_END}"
)
_TWO_ENDINGS = re.compile(rf"{_START}([A-Z]{{2,5}}\d+-?)([A-Z]{{1,3}}|\d)/([A-Z]{{1,3}}|\d){_END}")


def spelled_out(names: Names, text: str) -> str:
    """With `BK/BF12`, `BK12BF12` and `MGN12C/H` each as two names."""

    def both(whole: str, first: str, second: str) -> str:
        families = [{part.family for part in names.named(name)} for name in (first, second)]
        return f"{first}/{second}" if families[0] & families[1] else whole

    text = _TWO_SERIES.sub(lambda m: both(m[0], m[1] + (m[2] or m[4]), m[3] + m[4]), text)
    if "/" in text:
        text = _TWO_ENDINGS.sub(lambda m: both(m[0], m[1] + m[2], m[1] + m[3]), text)
    return text


def brands_apart(names: Names, text: str) -> str:
    """`HIWINHGH20CA` as two words."""
    return names.brand.sub(lambda m: m[0] + " " * text[m.end() : m.end() + 2].isalpha(), text)


def with_series(grammars: Grammars, text: str) -> str:
    """`1605 ball screw` with the series that the market takes for granted."""
    for bare in grammars.bare_sizes:
        if re.search(bare["beside"], text):
            text = re.sub(rf"{_START}(?={bare['shape']})", bare["series"], text, count=1)
    return text
