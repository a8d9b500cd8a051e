"""CSV, TSV and pasted text as rows."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice

from motionref.sheets.sheet import check_extent

_DELIMITERS = "\t;|,，"  # for a tie: a comma is the likeliest to be part of the text
_SAMPLE_LINES = 200
_WIDEST_PADDING = 256  # columns; empty cells that end a longer row are dropped
_DECLARATION = re.compile(r'"?sep=([^\w" \r\n])"?[,;\t]*(?:\r\n?|\n)', re.IGNORECASE)
_GAP = re.compile(r"[ \u3000]{2,}")


def read_delimited(text: str, *, named_csv: bool = False) -> tuple[list[list[str]], str]:
    """One row for each that a spreadsheet program would show, and the delimiter."""
    declared = _DECLARATION.match(text)
    text = text[declared.end() if declared else 0 :].replace("\r\r\n", "\n")
    lines = _lines(text)
    sample = list(islice((line for line in lines if line.strip()), _SAMPLE_LINES))
    delimiter = declared[1] if declared else _delimiter(sample, named_csv)
    if delimiter is None and _is_aligned(sample):
        return [_GAP.split(line.strip()) for line in lines], ""
    check_extent(0, text.count(delimiter or "\t"))
    rows = []
    for row in _records(lines, delimiter or "\t"):
        if len(row) > _WIDEST_PADDING:
            del row[max((at + 1 for at, cell in enumerate(row) if cell), default=0) :]
        rows.append(row)
        check_extent(len(rows), 0)
    return rows, delimiter or ""


def _lines(text: str) -> list[str]:
    """Without the empty rows that Excel leaves after a table, which can number a million."""
    filled = len(text.rstrip(_DELIMITERS + " \r\n"))
    if not filled:
        return []
    last_break = re.compile(r"[\r\n]|\Z").search(text, filled)
    text = text[: last_break.start()] if last_break else text
    # A quoted cell may hold line breaks, so a row can take several lines.
    check_extent(max(text.count("\n"), text.count("\r")) // (10 if '"' in text else 1), 0)
    return io.StringIO(text, newline="").readlines()


def _delimiter(sample: Sequence[str], named_csv: bool) -> str | None:
    def evidence(delimiter: str) -> tuple[int, int, int]:
        rows = [row for row in _records(sample, delimiter) if len(row) > 1]
        # Once for each of its lines, since a quoted cell may hold several.
        widths = [len(row) for row in rows for _ in "".join(row).split("\n")]
        width, agreeing = Counter(widths).most_common(1)[0] if widths else (0, 0)
        return len(widths), agreeing, min(width, 3)

    best = max(_DELIMITERS, key=evidence)
    split = evidence(best)[0]
    # In a pasted list, a few lines with a comma are prose: `R2055 703 31, 1676 mm`.
    needed = 1 if best == "\t" or (named_csv and best in ",;") else max(1, len(sample) / 2)
    return best if split >= needed else None


def _is_aligned(sample: Sequence[str]) -> bool:
    """Columns lined up with spaces, as in an email."""
    widths = Counter(len(_GAP.split(line.strip())) for line in sample)
    return len(sample) > 1 and widths[1] <= len(sample) / 4


def _records(lines: Sequence[str], delimiter: str) -> Iterator[list[str]]:
    """A quotation mark that is never closed spoils only its own line."""
    start = 0
    while start < len(lines):
        rest = (lines[index] for index in range(start, len(lines)))
        reader = csv.reader(rest, delimiter=delimiter, strict=True, skipinitialspace=True)
        taken = 0
        try:
            for row in reader:
                taken = reader.line_num
                yield row
            return
        except csv.Error:
            yield _lone_line(lines[start + taken].rstrip("\r\n"), delimiter)
            start += taken + 1


def _lone_line(line: str, delimiter: str) -> list[str]:
    if line.count('"') % 2 or len(line) > csv.field_size_limit():
        return line.split(delimiter)
    return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
