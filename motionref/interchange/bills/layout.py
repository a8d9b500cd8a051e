"""Finding a sheet's header row, and the column that names the parts."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import islice

from motionref.interchange.bills.columns import Rows, cell_at, quantity_column
from motionref.interchange.bills.headers import Role, fold, role_of
from motionref.interchange.resolution import Outcome
from motionref.interchange.resolve import resolve
from motionref.parts.errors import InputError
from motionref.parts.holdings import Holdings
from motionref.parts.part import model_key
from motionref.wording import say, sentences

_TOP_ROWS = 40  # filled rows among which the header is looked for
_SAMPLED_CELLS = 3000
_SAMPLED_ROWS = 150
_NAME_LIKE = re.compile(r"\d.*[^\W\d]|[^\W\d].*\d", re.DOTALL)  # a digit and a letter
RULE = re.compile(r"[-:=\s]*--[-:=\s]*")  # under a Markdown table's header
_LONGEST_NAME = 500
_LISTED_COLUMNS, _MOST_DETAILS, _MOST_TABLES = 30, 4, 100
_DIGIT = re.compile(r"\d")


class ColumnError(InputError):
    """The user has to say which column is meant. `columns` are those to choose from."""

    def __init__(self, why: str, columns: Sequence[str] = (), option: str = "--column") -> None:
        self.why, self.columns = why, tuple(columns)
        listed = ", ".join(name[:40] for name in columns[:_LISTED_COLUMNS])
        advice = say("Name it with {option}: {columns}.", option=option, columns=listed)
        super().__init__(sentences(why, advice if columns else ""))


@dataclass(frozen=True, slots=True)
class BillLayout:
    """Of one table. Rows and columns count from 0."""

    header: int | None
    part: int
    vendor: int | None = None
    quantity: int | None = None
    length: int | None = None
    details: tuple[int, ...] = ()  # the other columns that may tell of the part
    rows: slice = field(default_factory=lambda: slice(0, None))  # below the header
    remark: str = ""  # holds for each row
    unit: int | None = None  # of the quantity


def find_layouts(
    holdings: Holdings,
    rows: Rows,
    column: str | None = None,
    vendor_column: str | None = None,
    *,
    by_headers: bool = False,
) -> list[BillLayout]:
    """One for each table of a sheet; none when nothing shows a column of parts.

    What cells hold counts for more than a header. `by_headers` accepts a sheet with no known part.
    """
    first = header_row(holdings, rows, column)
    headers = [first, *_later_headers(rows, first)]
    tables = [
        _Table(rows, header, stop)
        for header, stop in zip(headers, [*headers[1:], len(rows)], strict=True)
    ]
    parts = [
        _named(column, one.labels, len(one.roles)) if column else _likeliest(holdings, one)
        for one in tables
    ]
    known = next((at for at in parts if at is not None), None)
    if known is None and (column or not by_headers):
        return []
    parts = [
        _wordiest(one, known) if at is None else at for at, one in zip(parts, tables, strict=True)
    ]
    layouts = [
        one.layout(at, vendor_column)
        for at, one in zip(parts, tables, strict=True)
        if at is not None
    ]
    if vendor_column and layouts and all(one.vendor is None for one in layouts):
        raise InputError(
            say("There is no column {vendor_column!r} for the vendor.", vendor_column=vendor_column)
        )
    return layouts


class _Table:
    def __init__(self, rows: Rows, header: int | None, stop: int | None) -> None:
        self.header, self.rows = header, slice(0 if header is None else header + 1, stop)
        self.labels = [] if header is None else rows[header]
        self.body = [row for row in rows[self.rows] if any(row) and not is_rule(row)]
        self.names = column_names([self.labels, *self.body], 0)
        self.roles = [role_of(cell_at(self.labels, at)) for at in range(len(self.names))]

    def layout(self, part: int, vendor_column: str | None) -> BillLayout:
        roles = [Role.OTHER if at == part else role for at, role in enumerate(self.roles)]
        first = {role: at for at, role in reversed(list(enumerate(roles)))}
        vendor = first.get(Role.VENDOR)
        if vendor_column:
            vendor = _named(vendor_column, self.labels, len(roles))
        quantity, remark = quantity_column(self.labels, roles, self.body)
        telling = (Role.DESCRIPTION, Role.NOTE) if self.labels else (Role.NONE,)
        details = [at for at, role in enumerate(roles) if role in telling]
        if self.roles[part] != Role.PART:
            details += [at for at, role in enumerate(roles) if role == Role.PART]
        return BillLayout(
            self.header,
            part,
            vendor,
            None if quantity == part else quantity,
            first.get(Role.LENGTH),
            tuple(at for at in details if at not in (vendor, quantity))[:_MOST_DETAILS],
            self.rows,
            remark,
            first.get(Role.UNIT),
        )


def is_rule(row: Sequence[str]) -> bool:
    return bool(RULE.fullmatch("".join(row)))


def _later_headers(rows: Rows, first: int | None) -> list[int]:
    """Where other tables start: above a rule, or at a row of labels that are not the last ones."""
    found: list[int] = []
    labels = [] if first is None else rows[first]
    for place in range(1 if first is None else first + 1, len(rows)):
        row = rows[place]
        ruled = place + 1 < len(rows) and sum(map(bool, row)) > 1 and is_rule(rows[place + 1])
        if row != labels and (ruled or _is_labels(row)) and len(found) < _MOST_TABLES:
            found.append(place)
            labels = row
    return found


def _is_labels(row: Sequence[str]) -> bool:
    if _DIGIT.search("".join(row)):
        return False
    roles = {role_of(cell) for cell in row}
    return Role.QUANTITY in roles and max(roles) >= Role.DESCRIPTION


def _wordiest(table: _Table, otherwise: int | None) -> int | None:
    """Where no part is recognised, a list of one column, or of descriptions, is still a list."""
    filled = {at for row in table.body for at, cell in enumerate(row) if cell}
    described = [at for at, role in enumerate(table.roles) if role >= Role.DESCRIPTION]
    if len(filled) == 1:
        return filled.pop()

    def likeness(at: int) -> tuple[int, int]:
        cells = [cell_at(row, at) for row in table.body[:_SAMPLED_ROWS]]
        named = sum(bool(_NAME_LIKE.search(cell)) and cell[0].isalpha() for cell in cells)
        return named, sum(character.isalpha() for cell in cells for character in cell)

    return max(described, key=likeness, default=otherwise)


def header_row(holdings: Holdings, rows: Rows, column: str | None = None) -> int | None:
    """Of the rows above the first part, the one that reads most like a header."""
    best, best_score = None, (0, 0, 0)
    for place, row in islice(((i, row) for i, row in enumerate(rows) if any(row)), _TOP_ROWS):
        cells = [cell for cell in row[:_SAMPLED_ROWS] if cell]
        roles = [role_of(cell) for cell in cells]
        known = sum(role != Role.NONE for role in roles)
        labelled = known > 1 and not any(map(str.isdecimal, cells))
        if not labelled and any(_parts_named(holdings, cell) for cell in cells):
            break
        if len(cells) > 1 and place + 1 < len(rows) and is_rule(rows[place + 1]):
            return place
        asked_for = bool(column and len(column) > 1 and fold(column) in map(fold, cells))
        wordy = not any(character.isdigit() for cell in cells for character in cell)
        # A header in words that we do not know has no figures, and stands above all figures.
        plausible = known > 1 or (
            wordy and (known or (len(cells) > 1 and _only_titles(rows, place)))
        )
        score = asked_for, known, len(cells)
        if (asked_for or plausible) and score > best_score:
            best, best_score = place, score
    return best


def column_names(rows: Rows, header: int | None) -> list[str]:
    labels = [] if header is None else rows[header]
    width = max(map(len, rows), default=0)
    return [(labels[at] if at < len(labels) else "") or _letters(at) for at in range(width)]


def _only_titles(rows: Rows, place: int) -> bool:
    filled = sum(map(bool, rows[place]))
    return all(sum(map(bool, row)) < filled for row in rows[:place])


def _named(name: str, labels: Sequence[str], width: int) -> int | None:
    """By its header, or else by its letter or number as a spreadsheet shows it."""
    wanted = fold(name)
    for names in (map(fold, labels), map(fold, map(_letters, range(width))), range(1, width + 1)):
        for at, held in enumerate(names):
            if wanted and str(held) == wanted:
                return at
    return None


def _letters(column: int) -> str:
    rest, last = divmod(column, 26)
    return (_letters(rest - 1) if rest else "") + chr(ord("A") + last)


def _likeliest(holdings: Holdings, table: _Table) -> int | None:
    body, roles, names = table.body, table.roles, table.names
    if list(roles) == [Role.PART]:
        return 0
    sample = _sample(body, len(roles))
    found = [
        [_parts_named(holdings, row[at]) if at < len(row) else frozenset() for row in sample]
        for at in range(len(roles))
    ]
    counts = [sum(map(bool, column)) for column in found]
    if not any(counts):
        likeliest = max(roles, default=Role.NONE)
        return roles.index(likeliest) if likeliest == Role.PART else None
    rivals = [at for at, count in enumerate(counts) if 2 * count >= max(counts)]
    standing = {at: max(roles[at], Role.VENDOR) for at in rivals}
    rivals = [at for at in rivals if standing[at] == max(standing.values())]
    best = max(rivals, key=counts.__getitem__)
    if clashing := [at for at in rivals if _disagree(found[best], found[at])]:
        columns = [names[at] for at in sorted([best, *clashing])]
        raise ColumnError(say("Several columns name parts. Which is to be replaced?"), columns)
    return best


def _sample(body: Rows, width: int) -> Rows:
    """Spread over the sheet: the linear parts may all come after the fasteners."""
    wanted = max(1, min(_SAMPLED_ROWS, _SAMPLED_CELLS // max(width, 1)))
    return body[:: max(1, -(-len(body) // wanted))]


def _parts_named(holdings: Holdings, cell: str) -> frozenset[tuple[str, str]]:
    if len(cell) > _LONGEST_NAME or not _NAME_LIKE.search(cell):
        return frozenset()
    resolution = resolve(holdings, cell, suggest=False)
    if resolution.status == Outcome.INVALID:
        return frozenset(suggestion.part.key for suggestion in resolution.suggestions)
    fitted = ((part.vendor, model_key(name)) for part in resolution.parts for name in part.fits)
    return frozenset([*(part.key for part in resolution.parts), *fitted])


def _disagree(
    ours: Sequence[frozenset[tuple[str, str]]], theirs: Sequence[frozenset[tuple[str, str]]]
) -> bool:
    """In most of the rows where both name a part. A stray conflict is that row's to report."""
    apart = [a.isdisjoint(b) for a, b in zip(ours, theirs, strict=True) if a and b]
    return 2 * sum(apart) > len(apart)
