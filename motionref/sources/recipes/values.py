"""From one cell to the values that it holds, in the registry's units."""

import re
from collections.abc import Iterator
from dataclasses import replace

from motionref.parts.attributes import ATTRIBUTES, Attribute
from motionref.parts.documents import Table
from motionref.parts.units import convert, tidy
from motionref.parts.values import EITHER, Scalar, Status, Value
from motionref.sources.cells import (
    is_dash,
    parse_band,
    parse_number,
    parse_pitched_thread,
    parse_thread,
    plain,
)
from motionref.sources.recipes.columns import UNUSED_PIECE, Column
from motionref.sources.recipes.grid import Slot
from motionref.sources.recipes.patience import searched, watched
from motionref.wording import say, sentences, uncapitalised

DOES_NOT_APPLY = say("Does not apply.")
_FIGURE = re.compile(r"\d+(?:\.\d+)?")
_KEYWORD = re.compile(r"[a-z]{2,}(_[a-z0-9]+)+")  # such as `round_flange`: no subscript
_SPLITS = {"x": re.compile(r"\s*[×xX]\s*"), "~": re.compile(r"\s*(?:~|\.{2,}|…|至|(?<=\d)-)\s*")}
_CIRCUITS = re.compile(r"(\d+(?:\.\d+)?) ?[×xX] ?(\d+)")  # turns of one circuit, times circuits


def cell_values(
    column: Column, slot: Slot, table: Table, decimal: str
) -> Iterator[tuple[str, Value]]:
    """The value of each of the column's attributes. Text that cannot be read is withheld."""
    if slot.displaced:
        own = dict(cell_values(column, slot.displaced, table, decimal))
        for name, value in cell_values(column, slot._replace(displaced=None), table, decimal):
            yield name, replace(value, rivals=(own[name],) if name in own else ())
        return
    slot = as_rewritten(column, slot)
    if not (text := slot.text):
        return
    source = table.source(slot.row, slot.column)
    printed, joint = _as_printed(slot, table)
    status, note = slot.status, sentences(slot.doubt, slot.note, joint, column.note)
    for name, piece in _pieces(column, text):
        if status == Status.WITHHELD:
            yield name, Value(None, status, printed, column.unit, source, note)
        elif piece is not None and is_dash(piece):
            yield (
                name,
                Value(
                    None,
                    status,
                    printed,
                    "",
                    source,
                    sentences(DOES_NOT_APPLY, slot.note if slot.overruled else ""),
                ),
            )
        elif piece and (held := parse(ATTRIBUTES[name], piece, column.unit, decimal)) is not None:
            yield name, Value(held, status, printed, column.unit, source, note)
        elif sizes := _two_sizes(ATTRIBUTES[name], piece or "", column.unit, decimal):
            both = tuple(Value(size, status, printed, column.unit, source) for size in sizes)
            asked = EITHER.fill(one=f"{sizes[0]:g}", other=f"{sizes[1]:g}")
            yield name, Value(None, Status.WITHHELD, printed, column.unit, source, asked, both)
        else:
            unreadable = say(
                "{printed!r} cannot be read as {label}.",
                printed=printed,
                label=uncapitalised(ATTRIBUTES[name].label),
            )
            yield name, Value(None, Status.WITHHELD, printed, column.unit, source, unreadable)


def _two_sizes(attribute: Attribute, text: str, unit: str, decimal: str) -> list[float]:
    """`22/24`. Figures far apart may be two dimensions, and small ones a fraction."""
    pieces = plain(text).split("/") if attribute.unit == "mm" and unit in ("", "mm") else []
    sizes = [parse_number(piece, decimal) or 0 for piece in pieces]
    return sizes if len(sizes) == 2 and 8 <= min(sizes) < max(sizes) < 1.25 * min(sizes) else []


def extra_value(slot: Slot, table: Table, decimal: str) -> Value:
    # Nothing says what the column holds: `100 150` may be two lengths, and `0 -0.01` a tolerance.
    figure = None if " " in plain(slot.text) else parse_number(slot.text, decimal)
    held = None if is_dash(slot.text) else plain(slot.text) if figure is None else tidy(figure)
    source, (printed, joint) = table.source(slot.row, slot.column), _as_printed(slot, table)
    served = None if slot.status == Status.WITHHELD else held
    return Value(
        served, slot.status, printed, "", source, slot.doubt or sentences(slot.note, joint)
    )


def parse(attribute: Attribute, text: str, unit: str = "", decimal: str = ".") -> Scalar | None:
    if attribute.kind == "thread":
        return parse_thread(text)
    if attribute.name == "thread":
        return parse_pitched_thread(text) or plain(text)
    if attribute.kind == "text":
        words = text if _KEYWORD.fullmatch(text) else plain(text)
        return words if not attribute.choices or words in attribute.choices else None
    if attribute.name == "turns" and (circuits := _CIRCUITS.fullmatch(plain(text))):
        return tidy(float(circuits[1]) * int(circuits[2]))
    is_band = attribute.name.endswith("_tolerance_um")
    figure = parse_band(text) if is_band else parse_number(text, decimal)
    if figure is None:
        return None
    return tidy(convert(figure, unit, attribute.unit) if unit else figure)


def rewritten(column: Column, text: str) -> str:
    for pattern, replacement in column.rewrite.items():
        text = watched(pattern, text).sub(replacement, plain(text))
    return text


def as_rewritten(column: Column, slot: Slot) -> Slot:
    """The slot as the column reads it. A figure that a rewrite changes is no longer as printed."""
    if column.doubt and not slot.doubt:
        slot = slot._replace(doubt=column.doubt)
    if not column.rewrite:
        return slot
    before, text = plain(slot.text), rewritten(column, slot.text)
    slot = slot._replace(text=text, printed=slot.printed or slot.text)
    supplied, is_figure = supplied_figures(before, text), bool(_FIGURE.search(before))
    if slot.overruled or not (supplied or (is_figure and is_dash(text))):
        return slot
    # Words such as "none", or a clearance in a column of preloads, mean zero: that is no misprint.
    status = Status.CORRECTED if is_figure and supplied != {"0"} else Status.DERIVED
    note = say("The recipe reads {printed!r} as {text!r}.", printed=before, text=text)
    return slot._replace(overruled=status, note=sentences(slot.note, note))


def supplied_figures(printed: str, read: str) -> set[str]:
    """Those that a rewrite put into a text. A decimal comma or a space makes no other figure."""
    spellings = (printed, printed.replace(",", "."), printed.replace(" ", ""))
    return set(_FIGURE.findall(read)).difference(*map(_FIGURE.findall, spellings))


def _as_printed(slot: Slot, table: Table) -> tuple[str, str]:
    """The text that stands in the slot's own cell, and a note if a repair added others to it."""
    cells, text = table.rows[slot.row].cells, slot.printed or slot.text
    own = cells[slot.column].text if slot.column < len(cells) else ""
    if text in own or plain(text) in plain(own):
        return text, ""
    return own, say("Read together with the cells that follow it.") if own else ""


def _pieces(column: Column, text: str) -> Iterator[tuple[str, str | None]]:
    targets = column.targets
    pieces: list[str | None]
    if is_dash(text):
        pieces = [text] * len(targets)
    elif column.pattern:
        found = searched(column.pattern, plain(text))
        pieces = list(found.groups("") or [found[0]]) if found else []
        pieces *= len(targets) if len(pieces) == 1 else 1
    elif column.joiner == "&":
        pieces = [text] * len(targets)
    else:
        pieces = list(_SPLITS[column.joiner].split(plain(text)))
        pieces *= 2 if column.joiner == "~" and len(pieces) == 1 else 1
    if len(pieces) != len(targets):
        pieces = [None] * len(targets)
    for name, piece in zip(targets, pieces, strict=True):
        if name != UNUSED_PIECE and piece != "":
            yield name, piece
