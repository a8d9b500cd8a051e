"""What a column's label says of an attribute, in points: its words, its symbol and its unit."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from motionref.inference.glossary import Clue
from motionref.inference.tables.headings import Heading
from motionref.inference.tables.strands import Strand
from motionref.parts.units import QUANTITIES

_SAYS, _SYMBOL, _ALSO, _STEM, _HINT, _CONTRARY = 4.0, 3.0, 2.0, 1.0, 1.0, -4.0

# What a column with no unit may be in. Physics cannot tell kgf from daN.
_POSSIBLE_UNITS = {
    "N": ("N", "kN", "kgf", "daN"),
    "N·m": ("N·m", "kN·m", "kgf·m", "daN·m", "N·mm", "kgf·mm", "N·cm"),
    "kg": ("kg", "g"),
    "kg/m": ("kg/m", "g/m"),
    "N/µm": ("N/µm", "kgf/µm"),
}
_LOOSE_UNITS = {("kg", "N"): "kgf", ("kg", "kg/m"): "kg/m", ("lb", "N"): "lbf"}
_NO_LENGTHS = frozenset({"load", "moment", "torque", "mass", "stiffness", "speed", "inertia"})
_RATED_IN = {"load": QUANTITIES["force"], "moment": QUANTITIES["moment"]}
_NEUTRAL = frozenset({"dimension", "size", "model", "linear"})


@dataclass(frozen=True, slots=True)
class Surroundings:
    """What a table as a whole has."""

    names: Sequence[str]
    symbols: frozenset[str]
    meanings: frozenset[str]
    has_one_case: bool  # so that case tells nothing
    bases: tuple[int, ...]  # in km, of the dynamic ratings; the first is the one to be served

    @classmethod
    def of(cls, names: Sequence[str], strands: Sequence[Strand], basis: int = 50) -> Surroundings:
        headings = [strand.heading for strand in strands]
        symbols = [_normal(s) for h in headings for s in re.split("[×/]", h.symbol) if s]
        own = [h for h in headings if not h.meanings & {"other", "inertia"}]
        by_unit = {word for h in own for word, units in _RATED_IN.items() if h.unit in units}
        return cls(
            names,
            frozenset(map(str.upper, symbols)),
            frozenset(by_unit).union(*(h.meanings for h in own)),
            all(symbol[0].islower() for symbol in symbols),
            tuple(sorted({km for h in headings if (km := h.basis)}, key=basis.__ne__)),
        )

    def rating_under(self, heading: Heading) -> str:
        is_second = heading.basis in self.bases[1:]
        return f"dynamic_load_{heading.basis}km_n" if is_second else "dynamic_load_n"


def rules_out(heading: Heading, clue: Clue, unit: str, around: Surroundings) -> bool:
    return bool(
        heading.meanings & {"other", "accessory"}
        or (unit == "mm" and heading.unit != "mm" and heading.meanings & _NO_LENGTHS)
        or (clue.beside and not set(clue.beside) & (around.symbols | around.meanings))
    )


def label_points(
    clue: Clue, strand: Strand, heading: Heading, around: Surroundings
) -> dict[str, float]:
    grounds = {}
    said = [set(words) for words in clue.says if heading.meanings.issuperset(words)]
    if said:
        is_own = any(words & heading.own for words in said)
        grounds["its words"] = _ALSO if heading.strange else _SAYS if is_own else _SYMBOL
    symbols = strand.symbol_in(heading).split("/")
    if points := max(_symbol_points(clue, symbol, around) for symbol in symbols):
        grounds["its symbol"] = points
    if clue.pieces == strand.pieces:
        grounds["its form"] = _STEM
    return grounds


def _symbol_points(clue: Clue, printed: str, around: Surroundings) -> float:
    symbol = _normal(printed)
    stem = re.sub(r"(?<=.)\d+$|(?<=^.)[SsZz]$", "", symbol)  # OCR takes a small 5 or 2 for a letter
    best = (
        _STEM if stem in clue.stems or (around.has_one_case and stem.upper() in clue.stems) else 0
    )
    for entries, points in ((clue.symbols, _SYMBOL), (clue.also, _ALSO)):
        for wanted, sign, other in _by_symbol(entries).get(symbol.upper(), ()):
            if not sign or (other.upper() in around.symbols) == (sign == "+"):
                # Case tells d from D and h from H; in a subscript it is the typesetter's choice.
                is_alike = wanted[0] == symbol[0] or around.has_one_case
                best = max(best, points if is_alike else points - _ALSO)
    return best


@lru_cache(maxsize=1 << 10)
def _by_symbol(entries: tuple[str, ...]) -> dict[str, list[list[str]]]:
    found = defaultdict(list)
    for parts in (re.split(r"([+-]|$)", entry, maxsplit=1) for entry in entries if entry):
        found[_normal(parts[0]).upper()].append(parts)
    return found


@lru_cache(maxsize=1 << 12)
def _normal(symbol: str) -> str:
    """A subscript zero is as often set as the letter."""
    return symbol[:1] + re.sub("[oO]", "0", symbol[1:])


def context_points(clue: Clue, heading: Heading) -> float:
    expected = {*clue.hints, *clue.fits, *(word for words in clue.says for word in words)}
    contrary = (heading.own - expected - _NEUTRAL) | (heading.above & set(clue.never))
    hinted = bool(heading.meanings & set(clue.hints))
    return _HINT * hinted + _CONTRARY * len(contrary)


def possible_units(strand: Strand, heading: Heading, target: str) -> tuple[str, ...]:
    printed, meanings = heading.unit, heading.meanings
    if target == "kg/m" and "/" not in printed and not meanings & {"rail", "shaft"}:
        return ()
    if not printed:
        if target == "mm":
            return ("inch" if strand.is_in_inches else "mm",)
        is_bare = len(strand.symbol_in(heading)) < 2
        is_rating = meanings & (_NO_LENGTHS | {"dynamic", "static"})
        if target and not is_rating and ("dimension" in meanings or is_bare):
            return ()
        return any_units(target)
    printed = _LOOSE_UNITS.get((printed, target), printed)
    alike = any(printed in sizes and target in sizes for sizes in QUANTITIES.values())
    return (printed,) if alike and printed != "µm" else ()


def any_units(target: str) -> tuple[str, ...]:
    return _POSSIBLE_UNITS.get(target, (target,))
