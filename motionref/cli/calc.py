"""`motionref calc`: list the calculations, describe one, or run it."""

import json
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from motionref.cli.output import (
    Format,
    FormatOption,
    print_csv,
    print_jsonl,
    print_records,
    print_table,
    printable,
)
from motionref.parts.errors import InputError, LimitError
from motionref.parts.holdings import Holdings
from motionref.questions.calculations import calculation_named, calculations, preset_input
from motionref.sheets.decoding import decode
from motionref.sizing.fields import FieldSpec
from motionref.sizing.report import sections
from motionref.wording import Language, say, translate

if TYPE_CHECKING:
    from motionref.sizing.calculation import Calculation
    from motionref.sizing.results import Result

_MAX_BYTES = 1_000_000
_FIELD_COLUMNS = ("field", "meaning", "unit", "required", "default", "choices")


def calc(
    name: Annotated[str | None, typer.Argument(help="Leave out to list them all.")] = None,
    file: Annotated[
        str | None, typer.Argument(help="JSON input, or - for stdin. Leave out to see the fields.")
    ] = None,
    example: Annotated[
        bool, typer.Option("--example", help="Print an input to start from.")
    ] = False,
    preset: Annotated[str | None, typer.Option(help="Print this load case as an input.")] = None,
    language: Annotated[Language, typer.Option(help="Of the labels.")] = "en",
    output: FormatOption = Format.TABLE,
) -> None:
    """Work out life, load, speed or torque, or select parts across vendors."""
    if (example or preset) and (file or not name):
        raise typer.BadParameter("--example and --preset take a calculation's name, and no file.")
    if name is None:
        _list(language, output)
    elif file is not None:
        _run(calculation_named(name), file, language, output)
    elif example or preset:
        indent = 2 if output == Format.TABLE else None
        print(
            json.dumps(_example(calculation_named(name), preset), ensure_ascii=False, indent=indent)
        )
    else:
        _describe(calculation_named(name), language, output)


def _list(language: Language, output: Format) -> None:
    records = calculations(language)
    if output != Format.TABLE:
        print_records(records, list(records[0]), output)
        return
    for record in records:
        print(f"{record['name']}: {record['title']}\n  {record['summary']}")
        print(f"  {json.dumps(record['example'], ensure_ascii=False)}\n")
    print("`motionref calc NAME` lists a calculation's fields; `motionref calc NAME FILE` runs it.")


def _example(chosen: Calculation, preset: str | None) -> object:
    return chosen.example if preset is None else preset_input(chosen, preset)


def _describe(chosen: Calculation, language: Language, output: Format) -> None:
    if output == Format.TABLE:
        print(f"{translate(chosen.title, language)}\n{translate(chosen.summary, language)}\n")
    print_records(_fields(chosen.fields, language), _FIELD_COLUMNS, output)
    if output == Format.TABLE:
        print(f"\nExample: {json.dumps(chosen.example, ensure_ascii=False)}")
        if chosen.presets:
            print(f"Presets: {', '.join(chosen.presets)}")


def _fields(
    fields: Sequence[FieldSpec], language: Language, path: str = ""
) -> Iterator[dict[str, Any]]:
    for field in fields:
        facts = (field.unit, field.required or None, field.default, field.choices)
        row = (path + field.name, translate(field.label, language), *facts)
        yield dict(zip(_FIELD_COLUMNS, row, strict=True))
        yield from _fields(field.fields, language, f"{path}{field.name}[].")


def _run(chosen: Calculation, file: str, language: Language, output: Format) -> None:
    given = chosen.parse(_read(file))  # before the release, which may have to be built
    _print(chosen.run(_catalog() if chosen.families else Holdings(()), given), language, output)


def _catalog() -> Holdings:
    from motionref.cli.build import current_release

    return current_release().holdings


def _print(result: Result, language: Language, output: Format) -> None:
    record = result.as_json(language)
    if output == Format.JSONL:
        print_jsonl([record])
    elif output == Format.CSV:
        rows = record.get("candidates", [record])
        print_csv(rows, [name for name in (rows[0] if rows else ["part"]) if name != "working"])
    else:
        for _, title, header, cells in sections(result, language):
            if header:
                print_table(header, cells, title)
            else:
                print(title, *(printable(f"- {text}") for (text,) in cells), sep="\n")
            print()
    if record.get("passing") == 0:
        raise typer.Exit(1)


def _read(file: str) -> object:
    where = "The input" if file == "-" else file
    try:
        with sys.stdin.buffer if file == "-" else Path(file).open("rb") as stream:
            data = stream.read(_MAX_BYTES + 1)
    except OSError as error:
        raise InputError(
            say("Cannot read {where}: {strerror}.", where=where, strerror=error.strerror)
        ) from None
    if len(data) > _MAX_BYTES:
        raise LimitError(
            say(
                "{where} is over the limit of {max_bytes:,} bytes.",
                where=where,
                max_bytes=_MAX_BYTES,
            )
        )
    text = decode(data)
    if not text.strip():
        raise InputError(
            say("{where} is empty; --example prints an input to start from.", where=where)
        )
    try:
        return json.loads(text, object_pairs_hook=_object, parse_int=float)
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise InputError(
            say("{where} is not JSON: {msg}, at {place}.", where=where, msg=error.msg, place=place)
        ) from None
    except RecursionError:
        raise LimitError(say("{where} is nested too deeply.", where=where)) from None


def _object(pairs: list[tuple[str, object]]) -> dict[str, object]:
    """Names in any letter case. JSON would silently keep the last of two that are alike."""
    fields: dict[str, object] = {}
    for name, held in pairs:
        if name.lower() in fields:
            raise InputError(say("{name!r} is given twice.", name=name[:60]))
        fields[name.lower()] = held
    return fields
