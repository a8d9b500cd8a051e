"""Names for tables that print none: from the title above, and the ordering code's legend."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from motionref.inference.glossary import Glossary
from motionref.parts.documents import Table
from motionref.sources.cells import plain
from motionref.sources.recipes.rows import fill

_NEAREST_LINES = 8
_LONGEST_TITLE = 90
_FARTHEST_TITLE = 4  # tables
_EDGE, _END = r"(?<![A-Za-z0-9])", r"(?![A-Za-z0-9])"
_SIZE_MARK = r"[ -]?(?:\.{2,}|…|[□○×*_]{2,}|xx|XX)[ -]?"
_WITH_MARK = re.compile(rf"{_EDGE}([A-Z]{{2,6}})({_SIZE_MARK}|-)([A-Z]{{1,4}}){_END}")
_SERIES = re.compile(rf"{_EDGE}[A-Z]{{2,6}}{_END}(?! ?\d)")
_PART = re.compile(rf"{_EDGE}[A-Z]{{2,6}}[ -]?\d{{1,5}}(?:[A-Z0-9]|[.-](?=[A-Z0-9]))*{_END}")
_NO_SERIES = re.compile(
    r"(?:ISO|DIN|JIS|GB|EN|CNC|CAD|PDF|TEL|FAX|LTD|CO|SUS|SUJ|HRC|REV)(?![A-Z])"
)


@dataclass(frozen=True, slots=True)
class Title:
    """How a recipe finds a title, and spells a model from it and a row's size."""

    under: str
    spelled: str
    series: str

    def name(self, size: str = "") -> str:
        return fill(self.spelled, {"size": size})


class Titles:
    def __init__(self, tables: Sequence[Table], glossary: Glossary, vendor: str) -> None:
        self._tables, self._glossary, self._vendor = tables, glossary, vendor.upper()
        self._position = {table.index: at for at, table in enumerate(tables)}

    def of_sizes(self, table: Table, sizes: Sequence[str]) -> Title | None:
        """`HGH..CA` or `FNS` above the sizes 15, 20 and 25."""
        for line in self._lines_above(table):
            marked = _WITH_MARK.search(line)
            series = [w for w in _SERIES.findall(_WITH_MARK.sub("", line)) if self._is_series(w)]
            if marked and not series and self._is_series(marked[1]):
                spelled = f"{marked[1]}{{size}}{marked[3]}"
                if marked[2].count("-") == 2:
                    spelled = f"{marked[1]}-{{size:0{len(marked[2]) - 2}}}-{marked[3]}"
                return Title(_pattern(line), spelled, marked[1])
            if len(set(series)) == 1 and not marked:
                spelled = self._legend(series[0], sizes) or f"{series[0]}{{size}}"
                return Title(_pattern(line), spelled, series[0])
        return None

    def of_one_part(self, table: Table) -> Title | None:
        """The only name in the nearest line that has any, as on a data sheet."""
        for line in self._lines_above(table):
            names = {name.replace(" ", "") for name in _PART.findall(line) if self._is_series(name)}
            if names:
                name = names.pop()
                series = re.split(r"-?\d", name)[0]
                return None if names else Title(_pattern(line), name, series)
        return None

    def series_near(self, table: Table) -> set[str]:
        return {word for line in self._lines_above(table) for word in _SERIES.findall(line)}

    def after(self, table: Table) -> str:
        """The pattern of the next line of text, which ends what stands under the table's title."""
        later = self._tables[self._position[table.index] + 1 :]
        above = set(self._lines_above(table))
        lines = (plain(line) for other in later for line in other.headings)
        return next((_pattern(line) for line in lines if line and line not in above), "")

    def _lines_above(self, table: Table) -> Iterator[str]:
        at = self._position[table.index]
        for earlier in reversed(self._tables[max(at - _FARTHEST_TITLE, 0) : at + 1]):
            lines = map(plain, reversed(earlier.headings[-_NEAREST_LINES:]))
            yield from (line for line in lines if len(line) <= _LONGEST_TITLE)

    def _is_series(self, word: str) -> bool:
        is_plain_word = self._glossary.words.rest(word) == "¤" or self._glossary.families.meanings(
            word
        )
        return not (is_plain_word or _NO_SERIES.match(word) or word == self._vendor)

    def _legend(self, series: str, sizes: Sequence[str]) -> str | None:
        """An example such as `KWE-030-FNS` spells the other series of its catalog too."""
        example = re.compile(
            rf"(?:^| )([A-Z]{{2,5}}-)(0?)({'|'.join(sizes)})-([A-Z]{{{len(series)}}})(?:-|$)"
        )
        for line in self._legend_lines:
            if (found := example.search(line)) and found[4] in self._titled:
                padding = f":0{len(found[3]) + 1}" if found[2] else ""
                return f"{found[1]}{{size{padding}}}-{series}"
        return None

    @cached_property
    def _legend_lines(self) -> list[str]:
        """A legend sets each character of its example in a cell of its own."""
        rows = ([c.text for c in row.cells] for table in self._tables for row in table.rows[:2])
        lines = [f"{plain(first)} {plain(''.join(rest))}" for first, *rest in filter(None, rows)]
        return lines + [plain(line) for table in self._tables for line in table.headings]

    @cached_property
    def _titled(self) -> set[str]:
        lines = (plain(line) for table in self._tables for line in table.headings)
        return {word for line in lines for word in _SERIES.findall(line)}


def _pattern(line: str) -> str:
    return "^" + re.sub(r"\\([ -])", r"\1", re.escape(line)) + "$"
