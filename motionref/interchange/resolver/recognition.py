"""What a name that is not held tells by itself: whose series it is, and of what kind and size."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from importlib.resources import files
from typing import Any

from motionref.interchange.resolution import Recognised
from motionref.interchange.resolver.spelling import normalised

_STARTS = r"(?<![A-Z])(?<![A-Z\d]\d)"  # a count may stand before the name, as in 2SRS12GM
_SIZE = r"[ -]?0?(?P<size>\d\d?)(?!\d)"
# Rails and blocks go by the same words, and so are one family here.
_FAMILY_WORDS = {
    "crossed_roller_bearing": r"CROSS(?:ED)?[- ]ROLLER (?:RING|BEARING)|交叉[滚滾][子柱][轴軸]承",
    "ball_screw": r"BALL ?(?:SCREW|NUT)|[丝絲][杆桿杠槓]",
    "linear_bushing": r"BUSH|直[线線][轴軸]承",
    "profile_guide": r"RUNNER|CARRIAGE|(?:GUIDE|RAIL) BLOCK|LINEAR GUIDE|GUIDEWAY|[导導线線][轨軌]",
}
_NAME = re.compile(r"(?<![A-Z\d])([A-Z]{2,6})[ -]?\d")


@dataclass(frozen=True, slots=True)
class Recognition:
    told: Recognised
    traits: Mapping[str, Any] = field(default_factory=dict)  # what else the name says of the part


def recognise(line: str, hint: str = "") -> Recognition | None:
    """Of normalised text. A maker that it names comes first, and `hint` stands in for one."""
    named = makers_in(line) or makers_in(hint)
    if not (named or _any_series().search(line)):
        return None
    makers = sorted(_table()["makers"], key=lambda maker: maker["names"][0] not in named)
    for maker in makers:
        branded = maker["names"][0] in named
        if named and not branded:
            break  # beside another maker's name, a series may well be that maker's own
        if found := next(_by_series(maker, line, branded=branded), None):
            return found
    family = family_in(line)
    if named and family and (name := _NAME.search(_brands()[0].sub(" ", line))):
        return Recognition(Recognised(named[0], name[1], family, None))
    return None


def makers_in(line: str) -> list[str]:
    pattern, makers = _brands()
    return [makers[name] for name in pattern.findall(line)]


def family_in(line: str) -> str | None:
    return next((name for name, words in _FAMILY_WORDS.items() if re.search(words, line)), None)


def _by_series(maker: Mapping[str, Any], line: str, *, branded: bool) -> Iterator[Recognition]:
    for kind, pattern, *needs_brand in maker["series"]:
        found = _compiled(pattern).search(line) if branded or not needs_brand else None
        if found:
            figures = {name: text for name, text in found.groupdict().items() if text}
            series, size = figures.pop("series"), figures.pop("size", None)
            if digit := figures.pop("digit", None):
                size = maker["digits"][digit]
            traits = _table()["kinds"][kind] | {name: float(n) for name, n in figures.items()}
            family = traits.pop("family")
            yield Recognition(
                Recognised(maker["names"][0], series, family, int(size) if size else None), traits
            )


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(_STARTS + _spelled_out(pattern))


@cache
def _any_series() -> re.Pattern[str]:
    """Of those that need no brand. Most unknown lines hold none, and are spared the search."""
    series = (row[1] for maker in _table()["makers"] for row in maker["series"] if not row[2:])
    unnamed = (re.sub(r"\?P<\w+>", "?:", _spelled_out(pattern)) for pattern in series)
    return re.compile(f"{_STARTS}(?:{'|'.join(unnamed)})")


def _spelled_out(pattern: str) -> str:
    return re.sub(r"(?<!\?P)(?<!\?)<([^<>]+)>", r"(?P<series>\1)", pattern).replace("#", _SIZE)


@cache
def _brands() -> tuple[re.Pattern[str], dict[str, str]]:
    makers = {normalised(n): one["names"][0] for one in _table()["makers"] for n in one["names"]}
    names = "|".join(map(re.escape, sorted(makers, key=len, reverse=True)))
    return re.compile(rf"(?:(?<![A-Z\d])|(?![A-Z]))({names})(?:(?![A-Z\d])|(?<![A-Z]))"), makers


@cache
def _table() -> dict[str, Any]:
    import yaml

    text = (files("motionref") / "sources/vendors/series.yaml").read_text("utf-8")
    table: dict[str, Any] = yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    return table
