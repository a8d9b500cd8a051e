"""What was inferred, as a commented recipe for a person to edit."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from motionref.inference.evidence import Reading
from motionref.inference.mapping import Mapped
from motionref.inference.tables import Printed
from motionref.parts.attributes import ATTRIBUTES
from motionref.sources.recipes.columns import UNUSED_PIECE
from motionref.sources.recipes.grid import row_text
from motionref.sources.recipes.schema import FORMAT

_PREAMBLE = """\
# A recipe that motionref inferred. Check it against the catalog, edit it, and pass it back with
#   motionref ingest FILE --vendor KEY --recipe THIS_FILE
# Columns stand in their printed order. One with no attribute is kept as printed, under `extra`;
# to map it, write `LABEL: attribute in unit`. The format is in docs/recipes.md."""
_BARE = re.compile(r"[^\W\d][\w ×/.()·&-]*(?<! )")
_YAML_WORDS = {"y", "n", "yes", "no", "on", "off", "true", "false", "null"}


@dataclass(slots=True)
class Draft:
    """One section of the recipe."""

    printed: Printed
    mapped: Mapped
    name: str
    stated: Mapping[str, str] = field(default_factory=dict)
    note: str = ""
    adds_to: Mapping[str, str] = field(default_factory=dict)  # a selector, if it makes no parts
    pinned: bool = False  # it would otherwise read other tables too


def recipe_text(drafts: Sequence[Draft], unread: Sequence[str]) -> str:
    lines = [_PREAMBLE, f"format: {FORMAT}", "tables:" if drafts else "tables: []"]
    for draft in drafts:
        lines += [f"  {line}" for line in _section(draft)] + [""]
    return "\n".join([*lines, *(_comment(line) for line in unread)]).rstrip() + "\n"


def unmapped_columns(draft: Draft) -> Iterator[str]:
    for piece in draft.printed.pieces:
        for at in piece.headings:
            if not _field(piece, at) and not _readings(draft, piece, at):
                yield f"{piece.place}: {_label(piece, at)} {_why_not(draft, piece, at)}"


def _section(draft: Draft) -> Iterator[str]:
    printed, naming = draft.printed, draft.printed.naming
    assert naming
    yield f"- name: {_quoted(draft.name)}  {_comment(printed.place)}"
    if draft.adds_to:
        yield f"  for: {_flow(draft.adds_to)}"
    else:
        yield f"  family: {draft.mapped.kind.family}"
    yield f"  model: {_quoted(naming.pattern(draft.pinned))}"
    if naming.mending:
        yield f"  names: {_flow(naming.mending)}"
    if naming.variant_at is not None:
        yield f"  spelled: {_quoted('{model}' + naming.joiner + '{variant}')}"
    yield from (f"  {line}" for line in _layout(draft, printed))
    if printed.halves:
        yield "  continued_by:"
    for half in printed.halves:
        first, *rest = _layout(draft, half)
        yield from (f"    - {first}", *(f"      {line}" for line in rest))
    if draft.stated:
        yield f"  set: {_flow(draft.stated)}"
    if draft.note:
        yield f"  note: {_quoted(draft.note)}"


def _layout(draft: Draft, printed: Printed) -> Iterator[str]:
    if printed.transposed:
        yield "transposed: true"
    if printed.header_rows is not None:
        yield f"header_rows: {printed.header_rows}"
    if draft.pinned and printed.grid.header:
        header = re.escape(row_text(printed.grid.header[-1])).replace("\\ ", " ")
        yield f"header: {_quoted(f'(?m)^{header}$')}"
    yield "columns:"
    for at in printed.headings:
        entry, comment = _column(draft, printed, at)
        yield f"  - {entry:<44} {_comment(comment)}" if comment else f"  - {entry}"


def _column(draft: Draft, printed: Printed, at: int) -> tuple[str, str]:
    label = _label(printed, at)
    if role := _field(printed, at):
        return ("model" if role == "model" else _entry(label, role), "")
    found = _readings(draft, printed, at)
    if not found:
        bare = _flow({"label": label}) if label == "model" else _quoted(label)
        return bare, _why_not(draft, printed, at)
    strand, unit = found[0].strand, found[0].unit
    assert strand
    by_piece = {r.strand.piece: r.attribute for r in found if r.strand}
    to = " x ".join(by_piece.get(piece, UNUSED_PIECE) for piece in range(strand.pieces))
    if strand.pieces == 1:
        to = " & ".join(reading.attribute for reading in found)
    unit = "" if unit == ATTRIBUTES[found[0].attribute].unit else unit
    grounds = dict.fromkeys(ground for reading in found for ground in reading.grounds)
    comment = f"by {' and '.join(grounds) or 'the geometry'}"
    if found[0].unit not in ("", "mm", strand.heading.unit):
        comment += f"; only {found[0].unit} is plausible"
    if not strand.rewrite:
        return _entry(label, f"{to} in {unit}" if unit else to), comment
    keys = _flow({"label": label, "to": to} | ({"unit": unit} if unit else {}))
    return f"{keys[:-1]}, rewrite: {_flow(strand.rewrite)}}}", comment


def _entry(label: str, target: str) -> str:
    if label == "label":
        return _flow({"label": label, "to": target})
    return f"{_quoted(label)}: {_quoted(target)}"


def _field(printed: Printed, at: int) -> str:
    naming = printed.naming
    return {naming.at: "model", naming.variant_at: "$variant"}.get(at, "") if naming else ""


def _readings(draft: Draft, printed: Printed, at: int) -> list[Reading]:
    held = draft.mapped.readings.values()
    return [r for r in held if r.strand and (r.strand.printed, r.strand.at) == (printed, at)]


def _why_not(draft: Draft, printed: Printed, at: int) -> str:
    doubts = draft.mapped.doubts.items()
    mine = (why for strand, why in doubts if (strand.printed, strand.at) == (printed, at))
    return next(mine, "matches no attribute")


def _label(printed: Printed, at: int) -> str:
    return printed.headings[at].label[:200] or f"column {at + 1}"


def _flow(pairs: Mapping[str, str]) -> str:
    return "{" + ", ".join(f"{_quoted(k)}: {_quoted(v)}" for k, v in pairs.items()) + "}"


def _quoted(text: str) -> str:
    if _BARE.fullmatch(text) and text.lower() not in _YAML_WORDS:
        return text
    if text.isprintable():
        return "'" + text.replace("'", "''") + "'"
    return '"' + "".join(map(_escaped, text)) + '"'


def _escaped(character: str) -> str:
    if character.isprintable():
        return json.dumps(character, ensure_ascii=False)[1:-1]
    return f"\\U{ord(character):08x}"


def _comment(text: str) -> str:
    return "# " + "".join(c if c.isprintable() else " " for c in text)
