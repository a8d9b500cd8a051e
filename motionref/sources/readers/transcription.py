"""Text in which each run of tab-separated lines is a table."""

import re
from itertools import groupby

from motionref.parts.documents import Cell, Row, Table
from motionref.sources.readers.context import table_in_context


def read_transcription(text: str, document: str) -> tuple[Table, ...]:
    # Not splitlines(), which also breaks at form feeds and would shift the line numbers.
    numbered = enumerate(re.split(r"\r\n|\n|\r", text), start=1)
    runs = [(tabbed, list(run)) for tabbed, run in groupby(numbered, lambda held: "\t" in held[1])]

    def text_at(position: int) -> list[str]:
        return [line for _, line in runs[position][1]] if 0 <= position < len(runs) else []

    tables: list[Table] = []
    for position, (tabbed, run) in enumerate(runs):
        if tabbed:
            rows = [Row(tuple(Cell(t.strip()) for t in line.split("\t")), at) for at, line in run]
            before, after = text_at(position - 1), text_at(position + 1)
            tables.append(table_in_context(document, len(tables), rows, before, after))
    return tuple(tables)
