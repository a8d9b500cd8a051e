"""A bill of materials as it came, with our columns added to its right."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice

from motionref.interchange.answers import Line
from motionref.interchange.bills.answering import AnsweredRow
from motionref.interchange.bills.layout import BillLayout
from motionref.interchange.bills.reading import Bill
from motionref.interchange.grading.capacity import Verdict
from motionref.interchange.grading.comparison import Comparison, rounded
from motionref.interchange.grading.mounting import Fit
from motionref.interchange.grading.wording import (
    BILL_COLUMNS,
    CAPACITIES,
    FITS,
    OUTCOMES,
    VERDICTS,
    limit_of,
    tagged,
    vendor_name,
)
from motionref.interchange.offers.replacement import Replacement
from motionref.interchange.remembering import remembered
from motionref.interchange.resolution import Outcome
from motionref.parts.holdings import Holdings
from motionref.sheets.sheet import Sheet
from motionref.sheets.writing import OutputCell, OutputSheet, Tone, Toned
from motionref.wording import Language, joined, say, sentences, translate

_AS_ASKED = say("as asked")
_TONES: dict[object, Tone] = {
    Outcome.RESOLVED: "good", Outcome.AMBIGUOUS: "caution", Outcome.INVALID: "bad",
    Fit.DROP_IN: "good", Fit.UNVERIFIED: "caution", Fit.ADAPT: "caution", Fit.DIFFERENT: "bad",
    Verdict.STRONGER: "good", Verdict.EQUAL: "good", Verdict.MIXED: "caution",
    Verdict.WEAKER: "bad",
}  # fmt: skip
_MOST_LISTED = 8
_HEADER = tuple(BILL_COLUMNS.values())
_FIRST_FOR_PEOPLE = ("status", "identified", "offer", "fit", "verdict", "limiting")
_ORDER = [list(BILL_COLUMNS).index(n) for n in dict.fromkeys([*_FIRST_FOR_PEOPLE, *BILL_COLUMNS])]

Cells = dict[str, OutputCell]


def answered_sheets(
    holdings: Holdings, bill: Bill, rows: Iterable[AnsweredRow], language: Language = "en"
) -> list[OutputSheet]:
    added = [[*added_cells(holdings, row, language).values()] for row in rows]
    return widened_sheets(bill, added, language)


def widened_sheets(
    bill: Bill,
    cells: Iterable[list[OutputCell]],
    language: Language,
    header: Sequence[str] = _HEADER,
) -> list[OutputSheet]:
    """`cells` has ours for each entry. They are taken only as the rows are written."""
    labels: list[OutputCell] = [Toned(translate(words, language), "added") for words in header]
    places = {(entry.sheet, entry.line): place for place, entry in enumerate(bill.entries)}
    coming, taken = iter(cells), list[list[OutputCell]]()

    def added(sheet: str, line: int) -> list[OutputCell] | None:
        if (place := places.get((sheet, line))) is None:
            return None
        taken.extend(islice(coming, max(0, place + 1 - len(taken))))
        return taken[place]

    return [
        _widened(sheet, layout, added, labels, _ORDER if header == _HEADER else ())
        if layout
        else OutputSheet(sheet.name, sheet.cells, header=None)
        for sheet, layout in bill.sheets
    ]


def added_cells(holdings: Holdings, row: AnsweredRow, language: Language = "en") -> Cells:
    """By the keys of BILL_COLUMNS. A row that names two parts has two lines of text in a cell."""
    resolution = row.line.resolution
    offers = list(_offers(holdings, row.line, language))
    message = translate(row.message, language)
    if missed := [s.text for s in resolution.suggestions if s.text not in message]:
        nearest = say("Nearest: {missed}.", missed=joined(missed))
        message = translate(sentences(row.message, nearest), language)
    cells: Cells = dict.fromkeys(BILL_COLUMNS, "")
    if len(offers) == 1:
        cells |= offers[0]
    elif offers:
        cells = {name: _stacked([offer.get(name, "") for offer in offers]) for name in cells}
    cells["status"] = _toned(resolution.status, OUTCOMES[resolution.status], language)
    cells["identified"] = _listed([tagged(holdings, part, language) for part in resolution.parts])
    cells["message"] = message
    return cells


def plain(cell: OutputCell) -> str:
    value = cell.value if isinstance(cell, Toned) else cell
    return "" if value is None else str(value)


def _offers(holdings: Holdings, line: Line, language: Language) -> Iterator[Cells]:
    """For each thing named: the part itself if the user supplies it, or else its best stand-in."""
    supplied = {part.key for part in line.supplied}
    # Writing a part's own code is costly, and most rows offer another in its place.
    selves = line.selves if supplied or not all(line.by_item) else [None] * len(line.by_item)
    for itself, found in zip(selves, line.by_item, strict=True):
        if itself and (itself.part.key in supplied or not found):
            yield {
                "offer": f"{vendor_name(holdings, itself.part.vendor)} {itself.code}",
                "note": translate(itself.quote, language),
                "fit": _toned(Fit.DROP_IN, _AS_ASKED, language),
                "others": _others(holdings, found, language),
            }
        elif found:
            best = found[0].comparison
            yield {
                "offer": found[0].name,
                "fit": _toned(best.fit, FITS[best.fit], language),
                "verdict": _toned(best.verdict, VERDICTS[best.verdict], language),
                "limiting": translate(limit_of(best.ratings), language),
                "capacity": translate(CAPACITIES[best.capacity], language),
                "dynamic_ratio": rounded(best.ratings.dynamic),
                "note": translate(found[0].note, language),
                "others": _others(holdings, found[1:], language),
            }
        else:
            yield {}


def _others(holdings: Holdings, found: Sequence[Replacement], language: Language) -> str:
    drop_ins = [one.comparison for one in found if one.comparison.fit == Fit.DROP_IN]
    return _graded_names(holdings, language, *drop_ins)


@remembered
def _graded_names(holdings: Holdings, language: Language, *found: Comparison) -> str:
    return _listed([tagged(holdings, o.candidate, language, VERDICTS[o.verdict]) for o in found])


def _listed(names: Sequence[str]) -> str:
    more = f"; +{len(names) - _MOST_LISTED}" if names[_MOST_LISTED:] else ""
    return "; ".join(names[:_MOST_LISTED]) + more


def _toned(grade: object, words: str, language: Language) -> OutputCell:
    # "unknown" is both an outcome and a capacity, and has no colour as either.
    tone = _TONES.get(grade)
    return Toned(translate(words, language), tone) if tone else translate(words, language)


def _stacked(cells: Sequence[OutputCell]) -> OutputCell:
    texts = [plain(cell) for cell in cells]
    return "\n".join(text or "-" for text in texts) if any(texts) else ""


def _widened(
    sheet: Sheet,
    layout: BillLayout,
    added: Callable[[str, int], list[OutputCell] | None],
    labels: list[OutputCell],
    order: Sequence[int],
) -> OutputSheet:
    width = max(map(len, sheet.cells), default=0)

    def rows() -> Iterator[Sequence[OutputCell]]:
        if layout.header is None:
            yield [*[""] * width, *labels]
        for place, cells in enumerate(sheet.cells):
            ours = labels if place == layout.header else added(sheet.name, place + 1)
            yield [*cells, *[""] * (width - len(cells)), *ours] if ours else cells

    columns = [*range(width), *(width + at for at in order)] if order else ()
    return OutputSheet(sheet.name or "BOM", rows(), layout.header or 0, columns)
