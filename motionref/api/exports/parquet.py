"""Parts as one typed Parquet table, written by DuckDB."""

import json
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb

from motionref.api.exports import flat
from motionref.parts.attributes import ATTRIBUTES
from motionref.parts.part import Part
from motionref.warehouse.schema import OFFLINE


def parquet(parts: Sequence[Part], release: str) -> bytes:
    kinds = {name: _kind(name) for name in flat.columns(parts)}
    with TemporaryDirectory() as folder, duckdb.connect(config={**OFFLINE}) as connection:
        rows, written = Path(folder, "rows.jsonl"), Path(folder, "parts.parquet")
        with rows.open("w", encoding="utf-8") as file:
            file.writelines(f"{json.dumps(flat.row(part, release))}\n" for part in parts)
        table = connection.read_json(str(rows), columns=kinds, format="newline_delimited")
        table.write_parquet(str(written), compression="zstd")
        return written.read_bytes()


def _kind(column: str) -> str:
    if column in ATTRIBUTES:
        return "DOUBLE" if ATTRIBUTES[column].numeric else "VARCHAR"
    if column in flat.FLAGS:
        return "BOOLEAN"
    return "VARCHAR" if column in (*flat.IDENTITY, "release") else "VARCHAR[]"
