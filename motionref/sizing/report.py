"""A result as titled tables of text, in English or Chinese, for the terminal and the web."""

import json
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from motionref.sizing.labels import known_labels, label, unit_of
from motionref.sizing.results import Result
from motionref.sizing.worksheet import shown
from motionref.wording import Language, say, translate

Record = Mapping[str, Any]

_OWN_SECTIONS = ("calculation", "law", "unlimited_life", "replacement", "warnings", "working")
# Too wide, or too much alike, for a table of candidates.
_LEFT_OUT = ("law", "unlimited_life", "warnings", "peak_load_n", "recommended_static_safety")
_WORDS = ("name", "governing", "phase", "component", "value")  # columns that may hold names
_WORDED_UNITS = {str(u): u for u in (say("million rev"), say("million cycles"), say("years"))}


class ReportTable(NamedTuple):
    name: str
    title: str
    header: tuple[str, ...]
    rows: list[tuple[str, ...]]


def sections(result: Result, language: Language = "en") -> list[ReportTable]:
    record = result.as_json(language)
    tables = {n: held for n, held in record.items() if isinstance(held, list) and n != "warnings"}
    found = [_figures(record, language)]
    found += [_table(name, rows, language) for name, rows in tables.items() if rows]
    if warnings := list(_warnings(record)):
        found.append(
            ReportTable(
                "warnings", _label("warnings", language), (), [(text,) for text in warnings]
            )
        )
    working = record["working"] or {}
    return found + [_table(name, rows, language) for name, rows in working.items() if rows]


def _label(name: str, language: Language) -> str:
    return translate(label(name), language)


def _figures(record: Record, language: Language) -> ReportTable:
    """The single figures, with those of the replacement beside them."""
    parts = [record, *filter(None, [record.get("replacement")])]
    names = dict.fromkeys(
        name
        for part in parts
        for name, held in part.items()
        if name not in _OWN_SECTIONS and not isinstance(held, list) and _cell(part, name, language)
    )
    rows = [
        (
            _label(name, language),
            *(_cell(part, name, language) for part in parts),
            _unit(unit_of(name), language),
        )
        for name in names
    ]
    columns = ("name", "value", "replacement")[: len(parts) + 1]
    header = tuple(_label(name, language) for name in (*columns, "unit"))
    return ReportTable("result", _label("result", language), header, rows)


def _table(title: str, rows: Sequence[Record], language: Language) -> ReportTable:
    names = [
        name
        for name in rows[0]
        if name not in _LEFT_OUT and any(_cell(row, name, language) for row in rows)
    ]
    header = tuple(
        _label(name, language) + (f" ({_unit(unit_of(name), language)})" if unit_of(name) else "")
        for name in names
    )
    cells = [tuple(_cell(row, name, language) for name in names) for row in rows]
    return ReportTable(title, _label(title, language), header, cells)


def _warnings(record: Record) -> Iterator[str]:
    yield from record["warnings"]
    parts_of: dict[str, list[str]] = {}
    for other in (*filter(None, [record.get("replacement")]), *record.get("candidates", ())):
        for warning in other["warnings"]:
            parts_of.setdefault(warning, []).append(other["part"])
    yield from (f"{', '.join(parts)}: {warning}" for warning, parts in parts_of.items())


def _cell(record: Record, name: str, language: Language) -> str:
    held = record.get(name)
    if held is None:
        return _label("unlimited", language) if _unlimited(record, name) else ""
    if isinstance(held, bool):
        return _label("yes" if held else "no", language)
    if isinstance(held, int | float):
        return shown(held)
    if name == "unit":
        return _unit(held, language)
    if name == "value" and held in ("true", "false"):
        return _label("yes" if held == "true" else "no", language)
    if name == "value" and held.startswith("[["):
        return _bands(json.loads(held))
    *path, last = held.split(".")
    if name not in _WORDS or last not in known_labels():
        return str(held)
    return " ".join(_label(step, language) for step in (*path, last))


def _unit(unit: str, language: Language) -> str:
    return translate(_WORDED_UNITS.get(unit, unit), language)


def _bands(bands: Sequence[Sequence[object]]) -> str:
    """A maker's table: each value holds up to its bound, and one with no bound above the last."""
    lows = [0, *(top for top, _ in bands)]
    return "; ".join(
        f"> {low}: {value}" if top is None else f"≤ {top}: {value}"
        for low, (top, value) in zip(lows, bands, strict=False)
    )


def _unlimited(record: Record, name: str) -> bool:
    """None stands both for a figure without limit and for one that was not asked for."""
    if name not in record:
        return False
    if "law" in record and name.startswith("life_"):
        return (
            record["unlimited_life"] and name == f"life_{record['law']['unit'].replace(' ', '_')}"
        )
    return name in ("value", "margin", "static_safety") or (
        name == "life_km" and "static_safety" in record
    )
