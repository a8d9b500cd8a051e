"""What the header says of each column: the meanings of its words, its symbol and its unit."""

import re
from dataclasses import dataclass, replace

from motionref.inference.glossary import Vocabulary
from motionref.inference.tables.header_rows import drifted_headers, has_spans, mended_header
from motionref.parts.units import unit_named
from motionref.sources.cells import plain
from motionref.sources.recipes.grid import Grid, Slot

_UNIT = re.compile(
    r"(?<![A-Za-zА-я])(?:"
    r"(?:kgf?|k?N|daN)\s*/\s*[µμu]m|(?:kg|g)\s*/\s*(?:100\s*mm|m)"
    r"|(?:kgf?|k?N|daN)\s*[-·•⋅∙・.×*x]?\s*[cm]?m|r\s*/\s*min|1\s*/\s*min|min-1"
    r"|kgf|kN|(?<=\()k N|daN|lbf|lbs?|kg|mm|[µμ]m|inch|rpm"
    r")(?![A-Za-zА-я0-9])",
    re.IGNORECASE,
)
_ONE_LETTER_UNIT = re.compile(r"[(\[]\s*(N|n|g|G|gr|in)\.?\s*[)\]]|(?<![\w×])(N|g)$")
_UNIT_WORDS = {
    r"\bкгс\b": "kgf", r"\bкг\b": "kg", r"\bк[НH]\b": "kN", r"\bмм\b": "mm", r"(?<=/)м\b": "m",
    r"\bН[·.∙ ]?м\b": "Nm", r"(?<=, )Н$": "(N)", r"\bг\b": "(g)", "千牛": " kN ",
    "公斤|千克": " kg ", "毫米": " mm ", "牛顿?[·.]?米": " Nm ", "牛顿?": "(N)",
    "(?<=[(（])克": "g", "(?<=/)米": "m",
}  # fmt: skip
_SYMBOL = r"[A-Za-z][A-Za-z0-9]{0,4}"
_SYMBOLS = re.compile(rf"(?<![\w.]){_SYMBOL}(?:[×/]{_SYMBOL})*(?![\w])")
_BESIDE_CHINESE = re.compile(
    r"(?<=[A-Za-z0-9])(?=[\u3040-\ud7af])|(?<=[\u3040-\ud7af])(?=[A-Za-z(])"
)
_FIT = re.compile(r"[ghHj]s?(?:[5-9]|1[0-3])")  # a class of tolerance, such as h7
_POWER = r"10(?:0*|\^\{?-?\d\}?|⁻?[²³])"
_MULTIPLIED = re.compile(
    rf"(?<![\w.]){_POWER} ?\(?(k?N|kgf?)\b|×{_POWER} ?(k?N|kgf?)\b"
    rf"|(N|kgf?|m)\)? ?[×xX*] ?{_POWER}\b"
)
_DEFINED = rf"(?<![A-Za-z0-9])({_SYMBOL}) ?[:=] ?"
_LEGEND = re.compile(rf"{_DEFINED}((?:(?!{_SYMBOL} ?[:=])[^:=;,]){{2,60}})")
_CALLOUT = re.compile(r"(?<![A-Za-z0-9])([A-Z]\d?) ?\(([^()]{6,40})\)")  # on a drawing
_LEGEND_LINES = 8
_PER_100_MM = "/100mm"
_MASS_UNITS = ("kg", "g", "kg/m")
_WEIGHED = frozenset({"load", "dynamic", "static", "mass"})


@dataclass(frozen=True, slots=True)
class Heading:
    label: str  # the lowest cell that tells this column from its neighbours
    own: frozenset[str]  # meanings in the cells that are the column's alone
    above: frozenset[str]  # and in those that it shares
    symbol: str
    unit: str
    strange: bool  # its own cells hold words that the glossary lacks
    multiplied: bool  # such as ×10 N, which a recipe cannot state
    level: int  # the header row of its label
    capitals: frozenset[str]  # words that may be the series to which it applies
    drifted: tuple[Heading, ...] = ()  # its symbol, under the upper labels of the columns nearby

    @property
    def meanings(self) -> frozenset[str]:
        return self.own | self.above

    @property
    def basis(self) -> int | None:
        """The distance in km for which it says that a dynamic rating holds."""
        said = [
            km
            for word, km in (("fifty", 50), ("hundred", 100))
            if word in self.meanings or self.symbol.rstrip("B") == f"C{km}"
        ]
        return said[0] if len(said) == 1 else None

    def in_unit(self, unit: str) -> Heading:
        """With the unit that the cells give."""
        is_mass = unit in _MASS_UNITS and not self.meanings & _WEIGHED
        return replace(self, unit=unit, own=self.own | ({"mass"} if is_mass else set()))


def unit_after_figure(text: str) -> tuple[str, str] | None:
    """In `14.7 KN`, the unit as it is spelled and as it is named."""
    found = re.fullmatch(r"[ØøΦφ]?[\d.,× x]*\d ?([A-Za-z][A-Za-z·./µμ -]{0,7})", text)
    return (found[1], unit) if found and (unit := unit_named(_spelled(found[1]))) else None


def read_headings(grid: Grid, words: Vocabulary) -> dict[int, Heading]:
    """Of every column, with figures or without."""
    header = mended_header(grid, words)
    lines = (*grid.table.headings[-_LEGEND_LINES:], *grid.table.notes)
    legend = dict(found for line in lines for found in _LEGEND.findall(plain(line)))
    width = max(map(len, grid.header + grid.body), default=0)
    legend |= {s: said for line in grid.table.headings for s, said in _CALLOUT.findall(plain(line))}
    headings = {at: _heading(header, at, words) for at in range(width)}
    symbols = {heading.symbol for heading in headings.values()}
    headings = {at: _with_its_index(heading, symbols) for at, heading in headings.items()}
    headings = {at: _explained(h, legend.get(h.symbol, ""), words) for at, h in headings.items()}
    if has_spans(grid) or grid.table.rows[0].page or not header:
        return headings
    drifted = list(drifted_headers(header))
    return {
        at: replace(heading, drifted=tuple({_heading(h, at, words): 0 for h in drifted}))
        if heading.symbol and header[-1][at].text
        else heading
        for at, heading in headings.items()
    }


def _with_its_index(heading: Heading, symbols: set[str]) -> Heading:
    """OCR takes a small 1 for a comma. Beside L2, and with no L1, `L,` is L1."""
    letter = heading.symbol
    is_first = f"{letter}2" in symbols and f"{letter}1" not in symbols
    return (
        replace(heading, symbol=f"{letter}1")
        if is_first and f"{letter}," in heading.label
        else heading
    )


def _explained(heading: Heading, legend: str, words: Vocabulary) -> Heading:
    """With what a line beside the table says of its symbol, as in `Ca: dynamic load (kgf)`."""
    if heading.own or not legend:
        return heading
    unit = heading.unit or _unit_in(legend.strip(), may_be_bare=False)[0]
    return replace(heading, above=heading.above | words.meanings(legend) - {"filler"}, unit=unit)


def _heading(header: list[list[Slot]], at: int, words: Vocabulary) -> Heading:
    shared: dict[str, bool] = {}
    for row in header:
        if (slot := row[at]).text:
            places = [(other.row, other.column) for other in row[max(at - 1, 0) : at + 2]]
            shared[slot.text] = places.count((slot.row, slot.column)) > 1
    own = [text for text, is_shared in shared.items() if not is_shared]
    meanings = {text: words.meanings(text) - {"filler"} for text in shared}
    if len(own) > 1 and not own[-1].isascii():  # a word may run down the rows of a narrow column
        meanings[own[-1]] |= words.meanings("".join(own)) - {"filler"}
    weighed = any(found & _WEIGHED for found in meanings.values())
    symbol, unit, label = "", "", ""
    for text in shared:
        found_unit, rest = _unit_in(text, weighed or bool(symbol))
        found_symbol = _symbol_in(rest, words, bool(symbol))
        if found_unit == _PER_100_MM:
            found_unit = unit + _PER_100_MM if unit in ("g", "kg") else _PER_100_MM
        symbol, unit = found_symbol or symbol, found_unit or unit
        label = text if rest.strip(" ()[]-") or not label else label
    if unit in _MASS_UNITS and not weighed and not symbol.startswith("C"):
        meanings[label] |= {"mass"}
    return Heading(
        _shown(label),
        frozenset().union(*(meanings[text] for text in own)),
        frozenset().union(*(meanings[text] for text in shared if text not in own)),
        symbol,
        unit,
        any(_has_strange_words(text, words) for text in own),
        any(_MULTIPLIED.search(text) for text in shared),
        max((level for level, row in enumerate(header) if row[at].text == label), default=0),
        frozenset(re.findall(r"[A-Z]{2,}", " ".join([*own, label]))),
    )


def _shown(label: str) -> str:
    """`plain` makes Cyrillic look-alikes Latin, which would leave Russian words in two scripts."""
    return re.sub(r"\^\{.*?\}|[_{}]", "", label) if re.search("[А-я]", label) else plain(label)


def _unit_in(text: str, may_be_bare: bool) -> tuple[str, str]:
    """The first unit in a cell, and the cell without its units. A bare N may be a symbol."""
    for pattern, latin in _UNIT_WORDS.items():
        text = re.sub(pattern, latin, text)
    text = re.sub(r"\([НH]\)", "(N)", text) if re.search("[А-я]", text) else text
    text = _BESIDE_CHINESE.sub(" ", plain(text)).strip()
    units = [(found.start(), found[0]) for found in _UNIT.finditer(text)]
    rest = _UNIT.sub(lambda found: " " * len(found[0]), text)
    short = _ONE_LETTER_UNIT.search(rest)
    is_bracketed = short and short[1] and short[1] not in ("G", "n")
    if short and (is_bracketed or may_be_bare or re.fullmatch(r"C\w{0,3} N", rest)):
        units.append((short.start(), (short[1] or short[2]).removesuffix("r")))
        rest = rest[: short.start()] + rest[short.end() :]
    if re.search(r"(?i)100 ?mm", text) and units and min(units)[1].lower() == "mm":
        return _PER_100_MM, rest
    return (_spelled(min(units)[1]) if units else ""), rest


def _spelled(unit: str) -> str:
    unit = re.sub(r"(?i)^kg(?=\s*/\s*[µμu]m|\s*[-·•⋅∙・.×*x]?\s*[cm]?m$)", "kgf", unit)
    return unit_named(re.sub(r"[・x]|(?<=lb)s", "", unit)) or unit


def _symbol_in(text: str, words: Vocabulary, has_one: bool) -> str:
    text = re.sub(r"[ØøΦφϕ∅⌀]", " ", text.replace("ℓ", "l").replace("т", "T"))
    text = re.sub(r"\s*[×*]\s*|\s+[xX]\s+|(?<=[A-Za-z0-9])(?<!ma)x\s*(?=[A-Za-z])", "×", text)
    text = re.sub(r"^([MSQ])X(?=[lLI]$)", r"\1×", text.strip())
    text = re.sub(r"(?<=\w) (?=(max|min|dyn|stat)\b)", "", text) if len(text) < 10 else text
    found = [
        symbol
        for symbol in _SYMBOLS.findall(text)
        if not (len(symbol) > 1 and words.rest(symbol) == "¤")
        and not re.fullmatch(r"[A-Za-z][a-z]{3,}(?<!max)(?<!min)(?<!dyn)(?<!stat)", symbol)
    ]
    if not found or (has_one and _FIT.fullmatch(found[0])):
        return ""
    return re.sub(rf"(?<=^[Dd]){_FIT.pattern}$|(?<=^[Dd]\d){_FIT.pattern}$", "", found[0])


def _has_strange_words(text: str, words: Vocabulary) -> bool:
    rest = words.rest(_unit_in(text, True)[1])
    rest = re.sub(r"[^\W\u4e00-\u9fff]*¤[^\W\u4e00-\u9fff]*", " ", rest)
    return bool(re.search(r"[^\W\d]{5}|[\u4e00-\u9fff]{2}", rest))
