"""Which column names the models, and the patterns by which a recipe reads their names."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from motionref.inference.tables.headings import Heading
from motionref.inference.tables.titles import Title
from motionref.sources.cells import is_dash, parse_number, parse_thread, plain
from motionref.sources.recipes.grid import Grid
from motionref.sources.recipes.rows import SEVERAL_NAMES

_TAIL = r"[A-Za-z0-9.×+-]*"
_NAME = re.compile(rf"(?P<series>[A-Z][A-Za-z-]{{0,9}}?|[a-z]{{2,6}})-?(?P<size>\d+){_TAIL}")
_NUMBERED_NAME = re.compile(rf"(?P<series>)(?P<size>\d+)(?=.*[A-Z-]){_TAIL}")
# The trade names a screw by its nominal diameter and its lead: 1605, 01605 or 16-5.
SCREW_DIGITS = r"0?(?P<diameter>[1-9]\d?|1[02][05])(?P<lead>\d\d|(?<!\d{3})[-x×]\d+)(?!\d)"
SIZE = r"[1-9]\d{0,3}"
_LONGEST_NAME = 32
_MARKS = {r"\(\d\)|(?<!\()\b\d\)$": "", r"[^\x00-\x7f×]+": ""}  # footnotes, and words beside names
# Two models in one name: `RU124(G)`, `SFU1605-3/4` and `HGW20CA/CC`.
_SHORTHANDS = {
    r"([A-Z]+\d+[A-Z]*)\((-?[A-Z]{1,3})\)([A-Z]*)(?![^|])": r"\1\3|\1\2\3",
    r"([A-Z]+\d+-)([\d.]+)/([\d.]+)(?![^|])": r"\1\2|\1\3",
    r"([A-Z]+\d+)([A-Z]+)/([A-Z]+)(?![^|])": r"\1\2|\1\3",
}
_LATER_SERIES = re.compile(r"(?<=\w )[A-Z]{2,}(?=-?\d)")
_LOOK_ALIKES = {"0": "O", "1": "I"}
_LEAST_SHARE, _MANY_NAMES = 0.6, 8

type Titled = Callable[[], set[str]]  # the series that the titles above a table name


@dataclass(frozen=True, slots=True)
class Naming:
    at: int | None  # a data sheet has no column of names
    rows: tuple[tuple[str, ...], ...]  # the names in each row of the body
    mending: Mapping[str, str] = field(default_factory=dict)
    variant_at: int | None = None  # a second column that completes the name
    others: tuple[int, ...] = ()  # the table's other columns of names
    title: Title | None = None  # makes a name of each size

    @property
    def columns(self) -> tuple[int | None, ...]:
        return (self.at, *self.others)

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(name for row in self.rows for name in row))


def model_pattern(names: Sequence[str], exact: bool, but: Sequence[str], is_screw: bool) -> str:
    """Any model of the same series or, if `exact`, only those named."""
    only = f"(?=(?:{'|'.join(map(escaped, names))})$)" if exact else ""
    only += f"(?!(?:{'|'.join(map(escaped, but))})$)" if but else ""
    diameter = f"(?:(?={SCREW_DIGITS})|)" if is_screw else ""
    series = "|".join(sorted({escaped(series_of(name)) for name in names}))
    if not all(re.search(r"\d", name) for name in names):
        return rf"{only}(?P<series>{series})"
    return rf"{only}(?P<series>{series})-?{diameter}(?P<size>\d+){_TAIL}"


def series_of(name: str) -> str:
    return re.split(r"-?\d", name)[0]


def size_of(name: str) -> float | None:
    digits = re.search(r"\d+", name)
    return float(digits[0]) or None if digits else None


def is_name(text: str) -> bool:
    return bool(_names_in(_mended(text, _MARKS), _NAME))


def find_namings(grid: Grid, headings: Mapping[int, Heading], titled: Titled) -> list[Naming]:
    """Each column that is headed as the model's, or else those that lead the table."""
    headed = [at for at, heading in headings.items() if _heads_models(heading)]
    found: dict[int, Naming] = {}
    for at in headings:
        is_foreign = headings[at].meanings & {"bearing", "other", "bolt"}
        follows = at - 1 in found and (not is_foreign or _extends(grid, at))
        may_name = at in headed or follows or (not found and at in grid.live_columns[:2])
        if may_name and (naming := _naming(grid, at, at in headed and not found, titled)):
            found[at] = _completed(naming, grid, headed)
    if len(found) > 1:
        leading = next(iter(found.values()))
        found = {at: n for at, n in found.items() if at in headed or _same_sizes(n, leading)}
    namings = [replace(n, others=tuple(found)) for n in _without_rails(found, headings)]
    return namings or list(filter(None, [_series_and_number(grid, headed)]))


def _extends(grid: Grid, at: int) -> bool:
    """LM12UU beside LM12 is a model, though it stands under `Seal type`."""
    pairs = [[_mended(row[c].text, {}) for c in (at - 1, at)] for row in grid.body]
    return sum(bool(name and longer.startswith(name)) for name, longer in pairs) > len(pairs) / 2


def size_column(grid: Grid, headings: Mapping[int, Heading]) -> tuple[int, list[str]] | None:
    """A leading column of sizes, in a table that has no names."""
    for at in grid.live_columns[:1]:
        sizes = [plain(row[at].text) for row in grid.body]
        sizes = [size if re.fullmatch(SIZE, size) else "" for size in sizes]
        if _heads_models(headings[at]) and sum(map(bool, sizes)) >= max(0.8 * len(sizes), 1):
            return at, sizes
    return None


def _naming(grid: Grid, at: int, is_headed: bool, titled: Titled) -> Naming | None:
    texts = [row[at].text for row in grid.body]
    mending = _mending(texts)
    mending |= _misread_letters([_mended(text, mending) for text in texts], titled)
    filled = sum(bool(text) and not is_dash(text) for text in texts)
    for shape in (_NAME, _NUMBERED_NAME) if is_headed else (_NAME,):
        rows = tuple(_names_in(_mended(text, mending), shape) for text in texts)
        named = sum(map(bool, rows))
        if named >= _LEAST_SHARE * max(filled, 1) or (is_headed and named >= _MANY_NAMES):
            return Naming(at, rows, mending)
    return None


def _misread_letters(names: Sequence[str], titled: Titled) -> dict[str, str]:
    """Under the title SFI, a column in which every SF goes on with a 1 is one of SFI."""
    mending = {}
    for series in dict.fromkeys(found[0] for n in names if (found := re.match("[A-Z]+", n))):
        rests = [name.removeprefix(series) for name in names if series_of(name) == series]
        for digit, letter in _LOOK_ALIKES.items():
            is_throughout = rests and all(re.match(rf"{digit}[1-9]\d", rest) for rest in rests)
            if is_throughout and titled() & {series, series + letter} == {series + letter}:
                mending[f"^{series}{digit}"] = series + letter
    return mending


def _same_sizes(one: Naming, other: Naming) -> bool:
    pairs = [(a[0], b[0]) for a, b in zip(one.rows, other.rows, strict=True) if a and b]
    return sum(size_of(a) == size_of(b) for a, b in pairs) >= 0.8 * len(pairs)


def _without_rails(found: Mapping[int, Naming], headings: Mapping[int, Heading]) -> list[Naming]:
    """Where a row names both rail and block, it describes the block."""
    blocks, is_rail = [], False
    for at, naming in found.items():
        meanings = headings[at].meanings
        is_rail = "block" not in meanings and (is_rail or bool(meanings & {"rail", "shaft"}))
        blocks += [] if is_rail else [naming]
    return blocks or list(found.values())[-1:]


def _heads_models(heading: Heading) -> bool:
    return bool(heading.meanings & {"model", "size"}) and not heading.own & {"bearing", "other"}


def _mending(texts: Sequence[str]) -> dict[str, str]:
    squeezed = [_mended(text, {}) for text in texts]
    mending = {p: new for p, new in _MARKS.items() if any(re.search(p, text) for text in squeezed)}
    cleaned = [_mended(text, mending) for text in texts]
    series = {found["series"] for text in cleaned if (found := _NAME.match(text))}
    series.update(later for text in texts for later in _LATER_SERIES.findall(plain(text)))
    repeated = "|".join(escaped(name) for name in sorted(series) if len(name) > 1)
    partings = [r"[/,;](?=[A-Z]{2,}-?\d)"]
    partings += [rf"(?<=[A-Z\d][A-Z\d)])(?=(?:{repeated})-?\d)"] if repeated else []
    for parting in partings:
        pieces = [re.split(parting, _mended(text, mending)) for text in texts]
        several = [names for names in pieces if len(names) > 1]
        if several and all(re.search(r"\d", name) for names in several for name in names):
            mending[parting] = SEVERAL_NAMES
    parted = [_mended(text, mending) for text in texts]
    return mending | {
        p: new for p, new in _SHORTHANDS.items() if any(re.search(p, t) for t in parted)
    }


def _mended(text: str, mending: Mapping[str, str]) -> str:
    text = plain(text).replace(" ", "")
    for pattern, replacement in mending.items():
        text = re.sub(pattern, replacement, text)
    return text


def _names_in(text: str, shape: re.Pattern[str]) -> tuple[str, ...]:
    return tuple(
        name
        for name in text.split(SEVERAL_NAMES)
        if len(name) <= _LONGEST_NAME
        and shape.fullmatch(name)
        and parse_thread(name) is None
        and parse_number(name) is None
    )


def _completed(naming: Naming, grid: Grid, headed: Sequence[int]) -> Naming:
    """`HG20` beside `CA`, both under the model's heading, is HG20CA."""
    assert naming.at is not None
    after = naming.at + 1
    if after not in headed or not _repeats(naming):
        return naming
    is_ending = all(re.fullmatch(r"-?[A-Z]{1,4}", plain(row[after].text)) for row in grid.body)
    return replace(naming, variant_at=after) if is_ending else naming


def _repeats(naming: Naming) -> bool:
    return len(naming.names) < sum(map(len, naming.rows))


def _series_and_number(grid: Grid, headed: Sequence[int]) -> Naming | None:
    """`LMU` beside `8`, both under the model's heading, is LMU8."""
    for at in (at for at in headed if at + 1 in headed):
        series = [plain(row[at].text) for row in grid.body]
        numbers = [plain(row[at + 1].text) for row in grid.body]
        if all(re.fullmatch("[A-Z]{2,8}", text) for text in series) and all(
            re.fullmatch(r"\d+[A-Z]*", text) for text in numbers
        ):
            return Naming(at, tuple((text,) for text in series), {}, at + 1)
    return None


def escaped(text: str) -> str:
    return re.escape(text).replace(r"\-", "-")
