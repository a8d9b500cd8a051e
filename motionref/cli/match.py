"""`motionref match`: one name, and its replacements side by side."""

import shutil
import sys
import textwrap
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Annotated

import typer

from motionref.cli import enquiry
from motionref.cli.build import current_release, tell
from motionref.cli.output import (
    Format,
    FormatOption,
    print_csv,
    print_jsonl,
    print_table,
    printable,
)
from motionref.interchange.grading.wording import (
    FITS,
    SUCCESSOR,
    VERDICTS,
    full_name,
    heading,
    limit_of,
    qualified,
    share,
    tagged,
    tags,
    vendor_name,
)
from motionref.parts.holdings import Holdings
from motionref.parts.part import Part
from motionref.questions.matching import compared, matched
from motionref.questions.names import Description
from motionref.wording import Language, joined, say, translate, uncapitalised

if TYPE_CHECKING:
    from motionref.interchange.answers import Line
    from motionref.interchange.grading.comparison import Comparison
    from motionref.interchange.grading.side_by_side import ComparedValue
    from motionref.interchange.offers.replacement import Replacement

_CSV_COLUMNS = (
    "vendor", "model", "code", "fit", "capacity", "dynamic_ratio", "static_ratio", "successor",
    "discontinued", "secondary", "differences", "remarks", "note", "verdict", "limiting",
)  # fmt: skip
_LABEL_WIDTH, _COLUMN_WIDTH, _PIPED_WIDTH, _MOST_COLUMNS = 34, 16, 150, 20
_FIT, _VERDICT = say("Fit"), say("Verdict")
_STANDING, _ASKED = say("Standing"), say("asked for")
_ORDER_AS = say("Order as")
_SUMMARY = (
    say("Replacement"), _FIT, _VERDICT, say("Limiting rating"), say("Dynamic"),
    say("Static"), _ORDER_AS, _STANDING,
)  # fmt: skip
_SHORT = (say("Replacement"), _FIT, _VERDICT, say("Order as"), say("Remarks"))
_MOST_AT_FIRST = 8
_DETAILS = say("--details gives the figures side by side.")
_MORE = say("--all details every replacement.")
_NOTE = say("For the quote:")
_LEGEND = say(
    "* differs   ? missing or disputed   - does not apply   (0.87) share of the original's rating"
)


def match(
    text: Annotated[list[str], typer.Argument(help="A model or ordering code, as it was sent.")],
    vendor: Annotated[str | None, typer.Option(help="Whose part the text names.")] = None,
    sold: enquiry.SoldOption = None,
    stock: enquiry.StockOption = None,
    stock_column: enquiry.StockColumnOption = None,
    stock_encoding: enquiry.StockEncodingOption = None,
    details: Annotated[
        bool, typer.Option("--details", help="Also the figures side by side, and each difference.")
    ] = False,
    every: Annotated[
        bool, typer.Option("--all", help="Detail every replacement, not only each vendor's best.")
    ] = False,
    language: enquiry.LanguageOption = "en",
    output: FormatOption = Format.TABLE,
) -> None:
    """List what replaces a part, graded by fit and capacity, with ordering codes."""
    holdings = current_release().holdings
    scope = enquiry.scope_from(holdings, sold, stock, stock_column, stock_encoding, language)
    line = matched(holdings, " ".join(text), vendor, scope)
    if output == Format.JSONL:
        print_jsonl([line.as_json(language)])
    elif output == Format.CSV:
        print_csv((_flat(one, language) for one in line.equivalents), _CSV_COLUMNS)
    else:
        _print_line(holdings, line, language, details=details or every, every=every)
    if not (line.equivalents or line.supplied or line.itself):
        tell("\n".join(_why_none(line, language)))
        raise typer.Exit(1)


def _flat(replacement: Replacement, language: Language) -> dict[str, object]:
    record = replacement.as_json(language)
    said = {name: [one["message"] for one in record[name]] for name in ("differences", "remarks")}
    return record | said


def _why_none(line: Line, language: Language) -> Iterator[str]:
    message = translate(line.message, language) or f"No part is named {line.resolution.text!r}."
    yield message
    if nearest := [s.text for s in line.resolution.suggestions if s.text not in message]:
        yield translate(say("Nearest: {nearest}", nearest=joined(nearest)), language)


def _print_line(
    holdings: Holdings, line: Line, language: Language, *, details: bool, every: bool
) -> None:
    if line.message and (line.equivalents or line.supplied or line.itself):
        print(_wrapped(translate(line.message, language)))
    for place, (item, found) in enumerate(zip(line.resolution.items, line.by_item, strict=True)):
        print(_wrapped(" | ".join(tagged(holdings, part, language) for part in item.parts)))
        if not item.parts[1:]:
            _print_decoded(Description(holdings, item.parts[0], item.order), language)
        if itself := line.selves[place]:
            print(printable(f"{translate(_ORDER_AS, language)}: {itself.code}"))
            print(_wrapped(translate(itself.quote, language)))
        if not found:
            continue
        if not details:
            _print_short(holdings, found, language)
            continue
        shown = found if every else line.leaders(place)
        _print_summary(holdings, found, language)
        _print_tables(holdings, shown, language)
        _print_details(shown, language)
        if len(shown) < len(found):
            print(translate(_MORE, language))
    for part in line.supplied:
        offered = say("You offer {model} itself.", model=part.model)
        print(printable(f"{vendor_name(holdings, part.vendor)}: {translate(offered, language)}"))


def _print_decoded(described: Description, language: Language) -> None:
    fields = [
        qualified(
            one.text, uncapitalised(one.label) if one.meaning.startswith(one.text) else one.meaning
        )
        for one in described.explanation
        if one.text
    ]
    if fields:
        print(_wrapped(translate(joined(fields), language), "  "))


def _print_short(holdings: Holdings, found: Sequence[Replacement], language: Language) -> None:
    """Within one screen."""
    rows = [
        [
            full_name(holdings, one.comparison.candidate),
            FITS[one.comparison.fit],
            VERDICTS[one.comparison.verdict],
            one.proposal.code or "",
            joined(filter(None, [limit_of(one.comparison.ratings), *_standing(one.comparison)])),
        ]
        for one in found[:_MOST_AT_FIRST]
    ]
    header, *rows = ([translate(cell, language) for cell in row] for row in (_SHORT, *rows))
    print()
    print_table(header, rows)
    print(f"\n{translate(_NOTE, language)}\n{_wrapped(translate(found[0].note, language))}")
    more = say("--details gives all {count} replacements, and their figures.", count=len(found))
    print(translate(more if found[_MOST_AT_FIRST:] else _DETAILS, language))


def _print_summary(holdings: Holdings, found: Sequence[Replacement], language: Language) -> None:
    rows = []
    for one in found:
        graded = one.comparison
        ratios = graded.ratings.dynamic, graded.ratings.static
        rows.append(
            [
                full_name(holdings, graded.candidate),
                translate(FITS[graded.fit], language),
                translate(VERDICTS[graded.verdict], language),
                translate(limit_of(graded.ratings), language),
                *(share(r.value) + "?" * r.disputed if r else "?" for r in ratios),
                one.proposal.code or "",
                translate(joined(_standing(graded)), language),
            ]
        )
    print()
    print_table([translate(words, language) for words in _SUMMARY], rows)


def _standing(comparison: Comparison) -> list[str]:
    return [SUCCESSOR] * comparison.successor + tags(comparison.candidate)


def _print_tables(holdings: Holdings, found: Sequence[Replacement], language: Language) -> None:
    """As many tables as it takes to fit the terminal, each starting with the original."""
    count = min(max(1, (_width() - _LABEL_WIDTH) // _COLUMN_WIDTH - 1), _MOST_COLUMNS)
    by_original: dict[tuple[str, str], list[Part]] = {}
    for graded in (one.comparison for one in found):
        by_original.setdefault(graded.original.key, [graded.original]).append(graded.candidate)
    for original, *others in by_original.values():
        for start in range(0, len(others), count):
            print()
            _print_side_by_side(holdings, [original, *others[start : start + count]], language)
    print(_wrapped(translate(_LEGEND, language)))


def _print_side_by_side(holdings: Holdings, parts: Sequence[Part], language: Language) -> None:
    table = compared(holdings, [f"{part.vendor}/{part.model}" for part in parts])
    standing = [joined(said, "\n") for said in map(_standing, table.comparisons)]
    grades: list[list[str]] = [
        [_FIT, _ASKED, *(FITS[one.fit] for one in table.comparisons)],
        [_VERDICT, "", *(VERDICTS[one.verdict] for one in table.comparisons)],
        *([[_STANDING, "", *standing]] if any(words for words in standing) else []),
    ]
    rows = [[translate(words, language) for words in row] for row in grades]
    rows += [
        [
            translate(heading(row.attribute), language),
            *(_cell(entry, language) for entry in row.entries),
        ]
        for row in table.rows
        if row.group != "other"
    ]
    print_table(["", *(f"{vendor_name(holdings, p.vendor)}\n{p.model}" for p in parts)], rows)


def _cell(entry: ComparedValue, language: Language) -> str:
    mark = f" ({share(entry.ratio)})" if entry.ratio is not None else " *" if entry.differs else ""
    return translate(entry.message, language) + mark


def _print_details(found: Sequence[Replacement], language: Language) -> None:
    for one in found:
        comparison = one.comparison
        grade = joined([FITS[comparison.fit], VERDICTS[comparison.verdict]])
        print(printable(f"\n{one.name}  [{translate(grade, language)}]"))
        said = [difference.message for difference in comparison.differences]
        said += [notice.message for notice in (*comparison.notices, *one.proposal.remarks)]
        for words in said:
            print(_wrapped(translate(words, language), "  - "))
    print(f"\n{translate(_NOTE, language)}\n{printable(translate(found[0].note, language))}\n")


def _wrapped(text: str, bullet: str = "") -> str:
    if not text.replace("µ", "u").isascii():  # Chinese has no spaces to break at
        return bullet + printable(text)
    return textwrap.fill(
        printable(text),
        _width(),
        initial_indent=bullet,
        subsequent_indent=" " * len(bullet),
        break_on_hyphens=False,
        break_long_words=False,
    )


def _width() -> int:
    return shutil.get_terminal_size().columns if sys.stdout.isatty() else _PIPED_WIDTH
