"""What a document's own words say about its tables: family, rolling element and rating basis."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from motionref.inference.glossary import FOREIGN, Glossary, folded
from motionref.parts.documents import Extraction

_LONGEST_TITLE, _TITLE_LINES = 80, 6
_MOST_SUBJECTS = 3
_ELEMENTS = frozenset({"ball", "roller"})
_DISTANCE = re.compile(r"(?<![\d.,])(50|100)(?: ?(?:km|кm|км|公里|千米)|[ ,.]?000 ?(?:m\b|met|米))")
_OTHER_BASES = re.compile(r"1[.,]2[36]\b|0[.,]79\b")  # a conversion, so two bases are in play


@dataclass(frozen=True, slots=True)
class Subject:
    """The families that the text names: near a table, and anywhere in the document."""

    near: frozenset[str]
    anywhere: frozenset[str]
    titled: frozenset[str]  # the meanings of the words in its title
    basis: int = 50  # of the rating to serve, from a table that prints both


class Statements:
    def __init__(self, extraction: Extraction, glossary: Glossary) -> None:
        self._words = glossary.words
        self._near: dict[int, frozenset[str]] = {}
        self._lines: dict[str, frozenset[str]] = {}  # each with the families of its passage
        self._titled: dict[int, frozenset[str]] = {}
        last = frozenset[str]()
        for table in extraction.tables:
            header = [cell.text for row in table.rows[:2] for cell in row.cells]
            titles = [line for line in table.headings if len(line) <= _LONGEST_TITLE]
            near = " ".join(titles[-_TITLE_LINES:])
            named = glossary.families.meanings(" ".join([*table.headings, *header])) - {FOREIGN}
            if len(named) > _MOST_SUBJECTS:  # a list of contents, or the tabs down a page's edge
                named = next(filter(None, map(glossary.families.meanings, titles[::-1])), named)
                near = ""
            last = named | glossary.families.meanings(near) or last
            self._near[table.index], self._titled[table.index] = last, self._words.meanings(near)
            self._lines |= dict.fromkeys((*table.headings, *table.notes), last)
        title = f"{extraction.document.title} {re.sub('[-_]', ' ', extraction.document.name)}"
        last_notes = [note for table in extraction.tables[-1:] for note in table.notes]
        named = glossary.families.meanings(" ".join([title, *last_notes]))
        self._anywhere = named.union(*self._near.values())
        if FOREIGN in glossary.families.meanings(title):
            self._near = {at: near | {FOREIGN} for at, near in self._near.items()}
        self._elements = {line: self._words.meanings(line) & _ELEMENTS for line in self._lines}
        self._distances = {
            line: found
            for line in self._lines
            if (found := set(_DISTANCE.findall(folded(line))))
            and "other" not in self._words.meanings(line)  # an interval between greasings
        }

    def subject(self, table: int) -> Subject:
        return Subject(self._near[table], self._anywhere, self._titled[table])

    def rolling_element(self, series: Iterable[str]) -> str | None:
        """The only one that the document speaks of, or the only one in the series' own lines."""
        named = re.compile(rf"(?<![A-Z])(?:{'|'.join(map(re.escape, series))})(?![A-Z])")
        for lines in (self._lines, filter(named.search, self._lines)):
            if len(found := frozenset().union(*map(self._elements.__getitem__, lines))) == 1:
                return next(iter(found))
        return None

    def rating_basis(self, family: str) -> str | None:
        """Stated in a line on this family's dynamic rating, where no line names another."""
        distances = set().union(*self._distances.values())
        if len(distances) != 1 or any(_OTHER_BASES.search(line) for line in self._distances):
            return None
        for line in self._distances:
            meanings = self._words.meanings(line)
            is_ours = self._lines[line] <= {family, FOREIGN}
            if is_ours and "load" in meanings and meanings & {"dynamic", "rated"}:
                return str(next(iter(distances)))
        return None
