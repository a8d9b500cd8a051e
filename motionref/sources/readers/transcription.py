"""Text in which each run of tab-separated lines is a table."""

import re
from collections.abc import Iterator
from itertools import groupby

from motionref.parts.documents import Cell, Row, Table
from motionref.sources.readers.context import tables_in_context


def read_transcription(text: str, document: str) -> tuple[Table, ...]:
    return tables_in_context(document, _pieces(text))


def _pieces(text: str) -> Iterator[str | list[Row]]:
    # Not splitlines(), which also breaks at form feeds and would shift the line numbers.
    numbered = enumerate(re.split(r"\r\n|\n|\r", text), start=1)
    for tabbed, run in groupby(numbered, lambda held: "\t" in held[1]):
        if tabbed:
            yield [Row(tuple(Cell(t.strip()) for t in line.split("\t")), at) for at, line in run]
        else:
            yield from (line for _, line in run)
