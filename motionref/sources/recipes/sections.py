"""One section of a recipe, read from one table and the tables that continue it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from motionref.parts.attributes import ATTRIBUTES
from motionref.parts.values import Source, Status, Value
from motionref.sources.cells import shared_out
from motionref.sources.recipes.alignment import Alignment
from motionref.sources.recipes.columns import Column
from motionref.sources.recipes.grid import Grid, Slot
from motionref.sources.recipes.merging import column_slots
from motionref.sources.recipes.patience import searched
from motionref.sources.recipes.records import Record
from motionref.sources.recipes.rows import Fields, Identity, fill
from motionref.sources.recipes.schema import Section, TableLayout
from motionref.sources.recipes.values import (
    DOES_NOT_APPLY,
    as_rewritten,
    cell_values,
    extra_value,
    parse,
)
from motionref.sources.reconciling import reconcile
from motionref.wording import say, sentences

_OwnFields = tuple[tuple[str, str], ...]


@dataclass(frozen=True, slots=True)
class FittedTable:
    """A printed table, with the layout that fits it."""

    layout: TableLayout
    grid: Grid
    alignment: Alignment


def read_section(
    section: Section,
    pieces: Sequence[FittedTable],
    identities: list[list[Identity]],
    decimal: str | None,
) -> Iterator[Record]:
    columns = [
        (piece, column, column_slots(piece.layout, column, at, piece.grid.body, identities))
        for piece in pieces
        for column, at in piece.alignment
        if not column.field and (not section.only or column.is_named(section.only))
    ]
    for row, about in enumerate(identities):
        for variant, identity in enumerate(about):
            source = pieces[0].grid.table.source(identity.slot.row, identity.slot.column)
            records: dict[_OwnFields, Record] = {(): Record(section, identity.fields, source)}
            for piece, column, slots in columns:
                if not column.holds_for(identity.fields.get("model", "")):
                    continue
                for slot in slots[row]:
                    own = tuple(column.own_fields.items())
                    if own not in records:
                        records[own] = Record(section, identity.fields | column.own_fields, source)
                    slot = _share(section, column, slot, variant, len(about))
                    _add(records[own], column, slot, piece.grid, decimal or piece.grid.decimal)
            for record in _with_common_columns(records, any(c.own_fields for _, c, _ in columns)):
                record.values += _stated(section, record.fields, source)
                record.values = _noted(record.values, identity.note)
                yield _doubted(record, identity.slot.doubt) if section.family else record


def _with_common_columns(records: dict[_OwnFields, Record], parted: bool) -> list[Record]:
    """Columns with a code or fields make records of their own, which share the other columns."""
    common = records.pop(())
    for record in records.values():
        record.values += common.values
        record.extra |= common.extra
    return list(records.values()) if parted else [common]


def stated_record(section: Section, document: str) -> Record:
    """A section with no columns states what the catalog says in words rather than a table."""
    source = Source(document)
    return Record(section, {}, source, list(_stated(section, {}, source)))


def _add(record: Record, column: Column, slot: Slot, grid: Grid, decimal: str) -> None:
    if column.attributes:
        record.values += cell_values(column, slot, grid.table, decimal)
    elif not column.to and (slot := as_rewritten(column, slot)).text:
        value = extra_value(slot, grid.table, decimal)
        held = record.extra.setdefault(column.label, value)
        if slot.merged and held is not value:
            record.extra[column.label] = reconcile([held, value])


def _share(section: Section, column: Column, slot: Slot, variant: int, variants: int) -> Slot:
    """In a row of several models, `44/51` gives each its own figure."""
    if variants == 1 or not section.one_of_several:
        return slot
    shares = shared_out(slot.text, variants)
    if shares and column.attributes and ATTRIBUTES[column.attributes[0]].numeric:
        return slot._replace(text=shares[variant], printed=slot.text)
    if column.is_named(section.one_of_several) and variant < variants - 1:
        return slot._replace(
            doubt=say("One figure is printed for several models, and fits the last.")
        )
    return slot


def _stated(section: Section, fields: Fields, source: Source) -> Iterator[tuple[str, Value]]:
    model = fill(section.spelled, fields)
    for name, given in (section.inferred | section.set).items():
        choices = (
            [given]
            if isinstance(given, str)
            else [v for p, v in given.items() if searched(p, model)]
        )
        if not choices or not (text := fill(choices[0], fields)):
            continue
        from_name = "{" in choices[0] or not isinstance(given, str)
        note = say("From the model name.") if from_name and section.family else section.note
        if name not in section.set:
            note = say("Not printed. Inferred from the title, the name and the dimensions.")
        if text == "-":
            yield name, Value(None, Status.DERIVED, source=source, note=DOES_NOT_APPLY)
        elif (held := parse(ATTRIBUTES[name], text)) is not None:
            yield (
                name,
                Value(
                    held, Status.DERIVED, source=source, note=note or say("Stated for the series.")
                ),
            )


def _noted(values: list[tuple[str, Value]], note: str) -> list[tuple[str, Value]]:
    return [(n, replace(v, note=sentences(v.note, note))) for n, v in values] if note else values


def _doubted(record: Record, doubt: str) -> Record:
    """Figures that may be filed under a misread name are no surer than the name."""
    if doubt:
        record.values = [
            (name, replace(v, status=Status.DISPUTED, note=doubt) if v.trusted else v)
            for name, v in record.values
        ]
    return record
