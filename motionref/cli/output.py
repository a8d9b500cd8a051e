"""The three output formats that every command offers."""

import csv
import json
import re
import sys
from collections.abc import Iterable, Mapping, Sequence
from enum import StrEnum
from typing import Annotated, Any

import typer

from motionref.sheets.cells import inert

Record = Mapping[str, Any]

_CONTROL_CHARACTERS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


class Format(StrEnum):
    TABLE = "table"
    JSONL = "jsonl"
    CSV = "csv"


FormatOption = Annotated[
    Format, typer.Option("--format", help="A table for people, or jsonl or csv for programs.")
]


def print_jsonl(records: Iterable[Record]) -> None:
    for record in records:
        sys.stdout.write(json.dumps(record, ensure_ascii=False, allow_nan=False) + "\n")


def print_csv(records: Iterable[Record], columns: Sequence[str]) -> None:
    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerow(inert(column) for column in columns)
    writer.writerows([inert(_flat(record.get(name))) for name in columns] for record in records)


def print_table(header: Sequence[str], rows: Iterable[Sequence[object]], title: str = "") -> None:
    """Columns line up for Chinese text too. No cell is read as markup or a terminal escape."""
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for name in header:
        table.add_column(Text(printable(name)), overflow="fold")
    for row in rows:
        table.add_row(*(Text(printable(str(_flat(cell)))) for cell in row))
    if title:
        print(printable(title))
    Console(width=None if sys.stdout.isatty() else 160).print(table)


def print_records(records: Iterable[Record], columns: Sequence[str], output: Format) -> None:
    """Whole records as JSON Lines, or the named columns of each as CSV or a table."""
    if output == Format.JSONL:
        print_jsonl(records)
    elif output == Format.CSV:
        print_csv(records, columns)
    else:
        print_table(columns, ([record.get(name) for name in columns] for record in records))


def printable(text: str) -> str:
    return _CONTROL_CHARACTERS.sub("\N{REPLACEMENT CHARACTER}", text)


def _flat(held: object) -> object:
    if isinstance(held, list | tuple):
        return "; ".join(str(_flat(item)) for item in held)
    if isinstance(held, Mapping):
        return json.dumps(held, ensure_ascii=False)
    return "" if held is None else held
