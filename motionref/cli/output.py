"""The three output formats that every command offers."""

import csv
import json
import re
import shutil
import sys
from collections.abc import Iterable, Mapping, Sequence
from enum import StrEnum
from typing import Annotated, Any

import typer

from motionref.sheets.cells import inert

Record = Mapping[str, Any]

_CONTROL_CHARACTERS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_GAP, _PIPED_WIDTH = "   ", 160
_NARROW = re.compile("[ -~¡-¬®-ÿ]*")  # one column each, and no line break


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
    lines = [[printable(str(_flat(cell))) for cell in row] for row in (header, *rows)]
    if title:
        print(printable(title))
    room = shutil.get_terminal_size().columns if sys.stdout.isatty() else _PIPED_WIDTH
    widths = [max(map(len, column)) for column in zip(*lines, strict=False)]
    across = sum(widths) + len(_GAP) * (len(widths) - 1)
    is_plain = all(len(row) == len(header) and _NARROW.fullmatch("".join(row)) for row in lines)
    if across > room or not is_plain:
        _print_wrapped(lines, room)
        return
    # Importing Rich would take a quarter of a lookup's time.
    top, *body = (_GAP.join(map(str.ljust, row, widths, strict=False)) for row in lines)
    print(f"\x1b[1m{top}\x1b[0m" if sys.stdout.isatty() else top, "─" * across, *body, sep="\n")


def _print_wrapped(lines: Sequence[Sequence[str]], room: int) -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for name in lines[0]:
        table.add_column(Text(name), overflow="fold")
    for row in lines[1:]:
        table.add_row(*map(Text, row))
    Console(width=room).print(table)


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
