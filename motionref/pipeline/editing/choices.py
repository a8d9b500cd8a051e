"""A reviewer's choices, made in the recipe itself."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

import yaml

from motionref.parts.attributes import ATTRIBUTES
from motionref.parts.errors import InputError
from motionref.parts.families import FAMILIES
from motionref.parts.units import unit_named, units_like
from motionref.pipeline.editing.splitting import with_figure, without
from motionref.questions.reviews import ReviewChoice
from motionref.sources.recipes.columns import Column
from motionref.sources.recipes.schema import Section, parse_recipe
from motionref.sources.yaml_files import load_yaml
from motionref.wording import say

SKIPPED = say("Skipped in review.")
_STATEMENTS = ("set", "inferred", "derive")
_Entry = dict[str, Any]


def header_of(section: Section) -> list[list[str]]:
    return [[column.label for column in layout.columns] for layout in section.layouts]


def with_choice(text: str, choice: ReviewChoice) -> tuple[str, list[str]]:
    """The new recipe, and the places of the columns that changed, as `section.layout.column`."""
    sections, recipe = parse_recipe(text, "recipe").tables, _unshared(load_yaml(text, "recipe"))
    if not 0 <= choice.section < len(sections):
        raise InputError(say("The recipe has no such table or column."))
    header, changed = header_of(sections[choice.section]), []
    for number, (section, entry) in enumerate(zip(sections, recipe["tables"], strict=True)):
        if number == choice.section or (choice.alike and header_of(section) == header):
            changed += [f"{number}.{place}" for place in _decide(section, entry, choice)]
    text = yaml.safe_dump(
        recipe, allow_unicode=True, sort_keys=False, default_flow_style=None, width=100
    )
    parse_recipe(text, say("The recipe"))
    return text, changed


def _decide(section: Section, entry: _Entry, choice: ReviewChoice) -> Iterator[str]:
    columns = {
        f"{piece}.{at}": column
        for piece, layout in enumerate(section.layouts)
        for at, column in enumerate(layout.columns)
    }
    chosen: Mapping[str, Column] = {}
    if choice.column is not None:
        chosen = _mapped(columns, choice)
        _unstate(entry, {choice.attribute})
    elif choice.setting == "family":
        chosen = _of_family(columns, entry, choice.value)
    elif choice.setting == "skip":
        entry["skip"] = str(SKIPPED) if choice.value else ""
    elif choice.setting:
        _unstate(entry, {choice.setting})
        entry["set"] = entry.get("set", {}) | (
            {choice.setting: choice.value} if choice.value else {}
        )
    layouts = zip(section.layouts, [entry, *entry.get("continued_by", ())], strict=True)
    for piece, (layout, written) in enumerate(layouts if chosen else ()):
        now = [chosen.get(f"{piece}.{at}", column) for at, column in enumerate(layout.columns)]
        written["columns"] = [*map(_written, now)]
        _keep_merged(written, layout.columns, now)
    yield from chosen


def _mapped(columns: Mapping[str, Column], choice: ReviewChoice) -> dict[str, Column]:
    """An attribute moves to the chosen column from any other that had it."""
    column, name = columns.get(choice.column or ""), choice.attribute
    if not column or column.field or (name and name not in ATTRIBUTES):
        raise InputError(say("The recipe has no such table or column."))
    chosen = {at: without(c, name) for at, c in columns.items() if name in c.attributes}
    if choice.figure is not None:
        entry = with_figure(column, choice)
    elif name in column.attributes:
        entry = column.model_dump(exclude_defaults=True)
    else:
        entry = {"to": name}
    mapped = Column(**entry | {"label": column.label, "unit": ""})
    unit = _unit_of(mapped, choice.unit, entry.get("unit", ""))
    return chosen | {choice.column or "": mapped.model_copy(update={"unit": unit})}


def _unit_of(column: Column, chosen: str, before: str) -> str:
    """One for all the figures of its cells. Unless it is chosen, the header may say."""
    kinds = [units_like(ATTRIBUTES[n].unit) for n in column.attributes if ATTRIBUTES[n].unit]
    if any(set(units) != set(kinds[0]) for units in kinds):
        raise InputError(say("The figures of one cell must be of one kind, such as lengths."))
    units = kinds[0] if kinds else []
    if chosen and chosen not in units:
        raise InputError(say("{unit} is no unit for this column.", unit=chosen[:20]))
    printed = (unit_named(word) for word in re.split(r"[\s()\[\]]+", column.label)[1:])
    return next((unit for unit in (chosen, before, *printed) if unit and unit in units), "")


def _of_family(columns: Mapping[str, Column], entry: _Entry, name: str) -> dict[str, Column]:
    if name not in FAMILIES or "family" not in entry:
        raise InputError(say("The recipe has no such table or column."))
    held = set(FAMILIES[name].attributes)
    if name != entry["family"]:
        _unstate(entry, {"form", *ATTRIBUTES.keys() - held})
        entry.pop("derive", None)
    entry |= {"family": name, "skip": ""}
    return {at: Column(label=c.label) for at, c in columns.items() if set(c.attributes) - held}


def _unstate(entry: _Entry, names: set[str]) -> None:
    for key in (key for key in _STATEMENTS if key in entry):
        entry[key] = {name: given for name, given in entry[key].items() if name not in names}


def _keep_merged(written: _Entry, before: tuple[Column, ...], now: list[Column]) -> None:
    """Merged cells may be named by an attribute that their column no longer has."""
    labels = {
        a: old.label
        for old, new in zip(before, now, strict=True)
        if old is not new
        for a in old.attributes
    }
    for merged in written.get("merged", ()):
        for key in merged.keys() & {"columns", "but"}:
            merged[key] = [labels.get(name, name) for name in merged[key]]


def _written(column: Column) -> object:
    told = column.model_dump(mode="json", exclude_defaults=True)
    if told == {"label": "", "to": "model"}:
        return "model"
    if told.keys() - {"label", "to", "unit"} or column.label in ("label", "model"):
        return told
    target = f"{column.to} in {column.unit}" if column.unit else column.to
    return {column.label: target} if target else column.label


def _unshared(held: Any) -> Any:
    """YAML's aliases share one object, and a change must reach only the section that is meant."""
    if isinstance(held, dict):
        return {key: _unshared(inner) for key, inner in held.items()}
    return [*map(_unshared, held)] if isinstance(held, list) else held
