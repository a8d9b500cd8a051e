"""A calculation's input as the flat fields of a form, and back.

A field of a list's row is named as errors name it: `masses[0].mass_kg`.
"""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from motionref.sizing.fields import FieldSpec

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


def _names(text: str) -> list[str]:
    return [name.strip() for name in re.split("[,，;、]", text) if name.strip()]
