"""Rows as one typed Parquet table, written by DuckDB."""

import json
from collections.abc import Iterable
from itertools import islice
from pathlib import Path

import duckdb

from motionref.api.exports.flat import Cells, Columns
from motionref.warehouse.schema import OFFLINE

_LONGEST_ROW = 1 << 20  # bytes; DuckDB sizes its buffers by it
_ROWS_A_GROUP = 2048  # DuckDB holds a whole group in memory


def write_parquet(columns: Columns, rows: Iterable[Cells], path: Path) -> None:
    """It needs room beside the file, for the rows as text. DuckDB holds each piece whole."""
    lines, pieces = (f"{json.dumps(row)}\n" for row in rows), list[str]()
    while (text := "".join(islice(lines, _ROWS_A_GROUP))) or not pieces:
        piece = path.with_suffix(f".{len(pieces)}.jsonl")
        piece.write_text(text, "utf-8")
        pieces.append(str(piece))
    with duckdb.connect(config={**OFFLINE, "threads": 1}) as connection:
        table = connection.read_json(
            pieces,
            columns=columns,
            format="newline_delimited",
            maximum_object_size=_LONGEST_ROW,
        )
        table.write_parquet(str(path), compression="zstd", row_group_size=_ROWS_A_GROUP)
