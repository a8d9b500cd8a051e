"""`motionref lookup`: what a name means, and where each of the part's figures comes from."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Annotated

import typer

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
    VALUE_STATUSES,
    captioned,
    class_name,
    heading,
    marked,
    shown,
    tagged,
)
from motionref.interchange.resolution import Resolution
from motionref.parts.families import FAMILIES
from motionref.parts.holdings import Holdings
from motionref.parts.part import Part
from motionref.parts.values import Status, Value
from motionref.questions.names import Description, look_up
from motionref.questions.products import product
from motionref.wording import SEMICOLON, Language, joined, say, say_as, translate

if TYPE_CHECKING:
    from motionref.interchange.codes.order import Order

_CSV_COLUMNS = (
    "vendor", "model", "secondary", "attribute", "value", "status", "printed", "printed_unit",
    "document", "line", "page", "note",
)  # fmt: skip
_MAIN_FIGURES = ("form", "width_mm", "length_mm", "dynamic_load_n", "static_load_n", "mass_kg")
_MOST_COLUMNS, _MOST_LISTED = 6, 16

_CODE_HEADER = say("Code"), say("Field"), say("Meaning")
_VALUE_HEADER = (
    say("Attribute"), say("Value"), say_as("lookup", "Status"),
    say("As printed"), say("Source"),
)  # fmt: skip

_DOUBTED = (Status.CORRECTED, Status.DISPUTED, Status.WITHHELD)
_LEGEND = say(
    "* differs   ? missing or disputed. Give the full model or --vendor to see the sources."
)


def lookup(
    text: Annotated[list[str], typer.Argument(help="A model or ordering code, as it was sent.")],
    vendor: Annotated[str | None, typer.Option(help="Whose part the text names.")] = None,
    language: Annotated[Language, typer.Option(help="Of labels and messages.")] = "en",
    output: FormatOption = Format.TABLE,
) -> None:
    """Show a part: its code explained, and each figure with its status and source."""
    holdings = current_release().holdings
    resolution = look_up(holdings, " ".join(text), vendor)
    if not resolution.parts:
        tell("\n".join(_why_none(resolution, language)))
        raise typer.Exit(1)
    if resolution.message:
        tell(translate(resolution.message, language))
    if output == Format.JSONL:
        print_jsonl(_records(holdings, resolution, language))
    elif output == Format.CSV:
        print_csv((row for part in resolution.parts for row in _value_rows(part)), _CSV_COLUMNS)
    else:
        for item in resolution.items:
            if item.parts[1:]:
                _print_candidates(holdings, item.parts, language)
            else:
                _print_part(holdings, item.parts[0], item.order, language)


def _why_none(resolution: Resolution, language: Language) -> Iterator[str]:
    yield translate(resolution.message, language)
    if nearest := dict.fromkeys(suggestion.text for suggestion in resolution.suggestions):
        yield translate(say("Nearest: {nearest}", nearest=joined(nearest)), language)


def _records(
    holdings: Holdings, resolution: Resolution, language: Language
) -> Iterator[dict[str, object]]:
    for item in resolution.items:
        for part in item.parts:
            fields = Description(holdings, part, item.order).explanation
            explained = [one.as_json(language) for one in fields]
            yield product(holdings, part, language) | {
                "order": item.order.as_json(),
                "explanation": explained,
            }


def _value_rows(part: Part) -> Iterator[dict[str, object]]:
    for name, value in _values(part):
        identity = {"vendor": part.vendor, "model": part.model, "secondary": part.secondary}
        yield identity | {"attribute": name, "value": value.value} | value.provenance()


def _values(part: Part) -> list[tuple[str, Value]]:
    """The mounting dimensions, then what a quote needs, then the rest in the family's order."""
    family = FAMILIES[part.family]
    mounting = filter(family.is_mounting, family.attributes)
    names = dict.fromkeys([*mounting, *_MAIN_FIGURES, *family.attributes, *part.values])
    return [(name, part.values[name]) for name in names if name in part.values]


def _print_part(holdings: Holdings, part: Part, order: Order, language: Language) -> None:
    family = translate(FAMILIES[part.family].label, language)
    print(
        printable(translate(captioned(tagged(holdings, part, language), family), language)),
        end="\n\n",
    )
    described = Description(holdings, part, order)
    if explained := described.explanation:
        rows = [
            (e.text, translate(e.label, language), translate(e.meaning, language))
            for e in explained
        ]
        print_table([translate(words, language) for words in _CODE_HEADER], rows)
        print()
    values = _values(part)
    print_table(
        [translate(words, language) for words in _VALUE_HEADER],
        (_value_row(name, value, language) for name, value in values),
    )
    for block in (_notes(values, language), _related(part, described, language)):
        if lines := list(block):
            print("", *map(printable, lines), sep="\n")
    print()


def _value_row(name: str, value: Value, language: Language) -> list[str]:
    return [
        translate(heading(name), language),
        translate(
            marked(value) if value.status == Status.WITHHELD else shown(value.value), language
        ),
        translate(VALUE_STATUSES[value.status], language),
        f"{value.printed} {value.printed_unit}".strip(),
        translate(value.source.place, language) if value.source else "",
    ]


def _notes(values: Sequence[tuple[str, Value]], language: Language) -> Iterator[str]:
    """Why a figure is not as printed. Doubts come first; one reason has one line."""
    by_note: dict[str, list[str]] = defaultdict(list)
    for name, value in sorted(values, key=lambda held: held[1].status not in _DOUBTED):
        if value.note and value.status != Status.MERGED:
            by_note[value.note].append(heading(name))
    for note, headings in by_note.items():
        yield translate(captioned(joined(headings, SEMICOLON), note), language)


def _related(part: Part, described: Description, language: Language) -> Iterator[str]:
    lists: list[tuple[str, list[str]]] = [(say("Successors"), list(part.successors))]
    lists += [
        (label, [translate(class_name(choice.code), language) for choice in choices])
        for label, choices in described.choices
    ]
    for name, others in described.fitting.items():
        family, models = FAMILIES[name], [other.model for other in others]
        lists.append((say("{family} to fit", family=family.label), models))
    lists.append((say("Fits"), list(part.fits)))
    for label, names in lists:
        if names:
            more = f" … ({len(names)})" if len(names) > _MOST_LISTED else ""
            yield translate(captioned(label, joined(names[:_MOST_LISTED])), language) + more


def _print_candidates(holdings: Holdings, parts: Sequence[Part], language: Language) -> None:
    for start in range(0, len(parts), _MOST_COLUMNS):
        columns = parts[start : start + _MOST_COLUMNS]
        rows = []
        for name in dict.fromkeys(name for part in columns for name, _ in _values(part)):
            held = [part.values.get(name) for part in columns]
            differs = len({value.value for value in held if value and value.trusted}) > 1
            label = translate(heading(name), language) + " *" * differs
            rows.append([label, *(_cell(value, language) for value in held)])
        print_table(["", *(tagged(holdings, part, language) for part in columns)], rows)
        print()
    print(translate(_LEGEND, language), end="\n\n")


def _cell(value: Value | None, language: Language) -> str:
    if not value or value.status == Status.WITHHELD:
        return translate(marked(value), language)
    return translate(shown(value.value), language) + " ?" * (not value.trusted)
