"""A calculation's input as the flat fields of a form, and back.

A field of a list's row is named as errors name it: `masses[0].mass_kg`.
"""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from itertools import zip_longest
from typing import Any

from motionref.parts.errors import MotionrefError
from motionref.parts.holdings import Holdings
from motionref.questions.matching import offering
from motionref.questions.parts import part_named
from motionref.sizing.fields import FieldSpec
from motionref.sizing.labels import known_labels, label, unit_of
from motionref.sizing.worksheet import reference
from motionref.wording import LANGUAGES, Language, translate

_KEY = re.compile(r"\b([a-z][a-z0-9_]*)(?:\[(\d{1,4})\](\.)?)?", re.ASCII)
_WAYS = ("forward", "return")
_DIRECTIONS = {
    translate(label(name), language).casefold(): name for name in _WAYS for language in LANGUAGES
}
_ROW_FIELD = re.compile(r"(\w+)\[([0-9]{1,4})\]\.(\w+)")


def read_form(specs: Sequence[FieldSpec], fields: Mapping[str, str]) -> dict[str, Any]:
    """Empty fields and empty rows are left out. Figures stay text, which may carry a unit."""
    given = {name: text.strip() for name, text in fields.items() if text.strip()}
    rows: dict[str, dict[int, dict[str, str]]] = {}
    for name, text in given.items():
        if found := _ROW_FIELD.fullmatch(name):
            rows.setdefault(found[1], {}).setdefault(int(found[2]), {})[found[3]] = text
    data: dict[str, Any] = {}
    for spec in specs:
        if spec.kind == "list":
            if listed := rows.get(spec.name):
                data[spec.name] = [listed[place] for place in sorted(listed)]
        elif text := given.get(spec.name, ""):
            data[spec.name] = _names(text) if spec.kind == "texts" else text
    return data


def as_typed(held: object) -> str:
    if isinstance(held, bool):
        return str(held).lower()
    if isinstance(held, list | tuple):
        return ", ".join(held)
    return "" if held is None else f"{held:.10g}" if isinstance(held, float) else str(held)


def as_fields(data: Mapping[str, Any]) -> dict[str, str]:
    fields: dict[str, str] = {}
    for name, held in data.items():
        if _is_rows(held):
            rows = enumerate(held)
            fields |= {f"{name}[{at}].{n}": as_typed(v) for at, row in rows for n, v in row.items()}
        else:
            fields[name] = as_typed(held)
    return fields


def laid_over(example: Mapping[str, Any], typed: Mapping[str, Any]) -> dict[str, Any]:
    """Row by row too, so that a typed mass keeps the place that a load case gives it."""
    data = {**example, **typed}
    for name, held in typed.items():
        if _is_rows(held):
            pairs = zip_longest(example.get(name, ()), held, fillvalue=dict[str, Any]())
            data[name] = [{**theirs, **ours} for theirs, ours in pairs]
    return data


def as_meant(
    holdings: Holdings, specs: Sequence[FieldSpec], data: Mapping[str, Any]
) -> dict[str, Any]:
    """Names and figures as the pages write them, in the form that a calculation takes."""
    meant = dict(data)
    for spec in (one for one in specs if one.name in data):
        held = data[spec.name]
        with suppress(MotionrefError):  # the calculation says what is wrong, and where
            if spec.kind == "list":
                meant[spec.name] = [as_meant(holdings, spec.fields, row) for row in held]
            elif spec.kind == "part":
                meant[spec.name] = reference(part_named(holdings, held))
            elif spec.name == "among":
                meant[spec.name] = [reference(part_named(holdings, name)) for name in held]
            elif spec.name == "vendors":
                meant[spec.name] = sorted(offering(holdings, held).vendors or ())
            elif spec.name == "during":
                meant[spec.name] = _DIRECTIONS.get(held.casefold(), held)
            elif spec.kind == "number":
                meant[spec.name] = ungrouped(held)
    return meant


def ungrouped(text: str) -> str:
    """`5 000` as `5000`."""
    return re.sub(r"(?<=\d)\s(?=\d{3}(?!\d))", "", text)


def timings(data: Mapping[str, Any], typed: str) -> dict[str, bool]:
    """When a load may act, and whether that is a phase of the visitor's own."""
    own = [row.get("name") or str(at) for at, row in enumerate(data.get("phases", ()), 1)]
    usual = [
        name for name in known_labels() if name.partition("_")[0] in _WAYS and not unit_of(name)
    ]
    offered = dict.fromkeys(_WAYS if own else usual, False)
    return offered | {name: True for name in (*own, typed) if name and name not in offered}


def in_words(text: str, language: Language) -> str:
    """With each field's key, and each `masses[0]`, as the form labels it."""

    def labelled(found: re.Match[str]) -> str:
        if found[1] not in known_labels() or not (found[2] or "_" in found[1]):
            return found[0]
        words = translate(label(found[1]), language)
        return f"{words} {int(found[2]) + 1}{':' * bool(found[3])} " if found[2] else words

    return _KEY.sub(labelled, translate(text, language)).replace("  ", " ").strip()


def _is_rows(held: object) -> bool:
    return isinstance(held, list | tuple) and bool(held) and isinstance(held[0], Mapping)


def _names(text: str) -> list[str]:
    return [name.strip() for name in re.split("[,，;、]", text) if name.strip()]
