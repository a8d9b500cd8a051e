"""An export in each format, made piece by piece so that its size does not weigh on memory."""

import json
from codecs import BOM_UTF8
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Literal

from motionref.api.exports import flat
from motionref.parts.errors import InputError
from motionref.parts.families import FAMILIES
from motionref.parts.part import Part
from motionref.questions.paging import Json
from motionref.questions.products import product
from motionref.sheets import writing
from motionref.warehouse.release import Release
from motionref.wording import Language

FileFormat = Literal["jsonl", "csv", "xlsx", "parquet", "xml", "bmecat"]

MEDIA_TYPES: dict[FileFormat, str] = {
    "jsonl": "application/x-ndjson",
    "csv": writing.MEDIA_TYPES["csv"],
    "xlsx": writing.MEDIA_TYPES["xlsx"],
    "parquet": "application/vnd.apache.parquet",
    "xml": "application/xml",
    "bmecat": "application/xml",
}
_ENDINGS: tuple[FileFormat, ...] = ("jsonl", "csv", "xlsx", "parquet", "xml")
_ROWS_A_CHUNK, _BYTES_A_CHUNK = 64, 1 << 18


def format_of(path: Path) -> FileFormat:
    for ending in _ENDINGS:
        if path.suffix.lower() == f".{ending}":
            return ending
    told = f"end its name in .{', .'.join(_ENDINGS)} (BMEcat)"
    raise InputError(f"Cannot tell how to write {path}: {told}.")


@dataclass(frozen=True, slots=True)
class Export:
    """With `replacements`, a table has the parts' graded pairs. BMEcat always has both."""

    release: Release
    parts: Sequence[Part]
    language: Language = "en"
    replacements: bool = False

    def columns(self) -> flat.Columns:
        if self.replacements:
            return flat.PAIR_COLUMNS
        return flat.part_columns(self.release, self.parts)

    def rows(self) -> Iterator[flat.Cells]:
        if self.replacements:
            return flat.pair_rows(self.release, self.parts)
        return flat.part_rows(self.release, self.parts, self.language)

    def records(self) -> Iterator[Json]:
        if self.replacements:
            return self.rows()
        holdings = self.release.holdings
        return (product(holdings, part, self.language) for part in self.release.whole(self.parts))

    def save(self, path: Path) -> None:
        writing.save_bytes(self.chunks(format_of(path)), path)

    def chunks(self, file_format: FileFormat) -> Iterator[bytes]:
        match file_format:
            case "jsonl":
                lines = (f"{json.dumps(one, ensure_ascii=False)}\n" for one in self.records())
                return ("".join(batch).encode(errors="replace") for batch in _batches(lines))
            case "csv":
                return self._csv()
            case "xlsx":
                return iter([writing.write_xlsx(self._sheets())])
            case "parquet":
                return self._parquet()
        from motionref.api.exports.bmecat import bmecat

        return bmecat(self.release, self.parts, self.language)

    def _csv(self) -> Iterator[bytes]:
        names = self.columns()
        yield writing.write_csv([list(names)])
        for batch in _batches(flat.in_sheet(row, names) for row in self.rows()):
            yield writing.write_csv(batch).removeprefix(BOM_UTF8)

    def _parquet(self) -> Iterator[bytes]:
        from motionref.api.exports.parquet import write_parquet

        with TemporaryDirectory() as folder:
            write_parquet(self.columns(), self.rows(), path := Path(folder, "export.parquet"))
            with path.open("rb") as file:
                yield from iter(lambda: file.read(_BYTES_A_CHUNK), b"")

    def _sheets(self) -> list[writing.OutputSheet]:
        """One for each family."""
        grouped = {name: [p for p in self.parts if p.family == name] for name in FAMILIES}
        sheets = [replace(self, parts=held).sheet(name) for name, held in grouped.items() if held]
        return sheets or [self.sheet("parts")]

    def sheet(self, name: str) -> writing.OutputSheet:
        names = self.columns()
        body = (flat.in_sheet(row, names) for row in self.rows())
        return writing.OutputSheet(name, chain([list(names)], body))


def _batches[T](items: Iterable[T]) -> Iterator[list[T]]:
    rest = iter(items)
    return iter(lambda: list(islice(rest, _ROWS_A_CHUNK)), [])
