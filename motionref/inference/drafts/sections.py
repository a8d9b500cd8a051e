"""From a table and its mapped columns to a section of the recipe."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from motionref.inference.drafts.merging import merged_columns
from motionref.inference.drafts.writing import ColumnDraft, LayoutDraft, SectionDraft, YamlValue
from motionref.inference.glossary import Kind
from motionref.inference.mapping.candidates import ColumnCandidate
from motionref.inference.mapping.settling import Mapped
from motionref.inference.tables.naming import SIZE, escaped, model_pattern, series_of
from motionref.inference.tables.printed import Printed
from motionref.parts.attributes import ATTRIBUTES
from motionref.parts.families import FAMILIES
from motionref.sources.recipes.columns import UNUSED_PIECE
from motionref.sources.recipes.grid import row_text
from motionref.wording import say

UNMATCHED = say("matches no attribute")
_LONGEST_LABEL = 200
_PITCH, _LENGTHWISE = "static_pitch_moment_nm", ("ML0", "MLo", "M0L")
_OF_ONE_MODEL = ("circuits", "mass_kg", "dynamic_load_n", "static_load_n", "stiffness_n_per_um")
_THREAD_AND_DEPTH = r"(M ?[\d.]+)(?:.*[×xX] ?([\d.]+)$)?"


@dataclass(slots=True)
class Plan:
    """How one table will be read, and any others that are laid out alike."""

    printed: Printed
    mapped: Mapped
    stated: Mapping[str, str] = field(default_factory=dict)
    note: str = ""
    # The field, or the selector, by which its rows find their parts, if it makes none itself.
    adds_to: str | Mapping[str, str] = ""
    variant: ColumnCandidate | None = None  # the figure that tells rows of one name apart
    alike: list[Printed] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)  # models
    traits: dict[str, dict[str, str]] = field(default_factory=dict)  # each model's form and such
    until: str = ""  # of a table that is named by its title, the next title
    narrowed: int = 0  # 1: to the models printed; 2: to this very header too

    @property
    def tables(self) -> list[Printed]:
        return [self.printed, *self.alike]


class UnmappedColumn(NamedTuple):
    place: str
    label: str
    why: str

    @property
    def line(self) -> str:
        return say("{place}: {label} {why}", **self._asdict())


def draft_of(plan: Plan) -> SectionDraft:
    printed, kind, readings = plan.printed, plan.mapped.kind, plan.mapped.readings
    naming = printed.naming
    assert naming
    names = list(dict.fromkeys(n for p in plan.tables if p.naming for n in p.naming.names))
    settings = _identity(plan, names)
    stated = dict(plan.stated)
    for reading in readings.values():
        if reading is plan.variant or (
            reading.strand and reading.strand.is_at(printed, naming.variant_at)
        ):
            stated[reading.attribute] = "{variant}"
    closing: dict[str, YamlValue] = {"set": stated, "note": plan.note}
    if any(reading.strand and reading.strand.is_shared_out for reading in readings.values()):
        closing["one_of_several"] = [name for name in _OF_ONE_MODEL if name in readings]
    if plan.adds_to:
        wanted = str(settings.pop("spelled", "{model}"))
        settings = {
            "for": {plan.adds_to: wanted} if isinstance(plan.adds_to, str) else plan.adds_to
        } | settings
        settings.pop("series", None)
    else:
        settings = {"family": kind.family} | settings
        closing["inferred"] = {name: _by_model(plan, name) for name in plan.traits}
        closing["derive"] = {a: f for a, f in kind.derive.items() if a not in readings}
    series = [printed.title.series] if printed.title else map(series_of, names)
    return SectionDraft(
        ", ".join(dict.fromkeys(filter(None, series))) or "Parts",
        [table.place for table in plan.tables],
        settings,
        [_layout(plan, piece) for piece in printed.pieces],
        closing,
        _advice(plan),
    )


def _identity(plan: Plan, names: list[str]) -> dict[str, YamlValue]:
    """The keys by which a section knows its rows, and spells their models."""
    naming = plan.printed.naming
    assert naming
    if title := naming.title:
        model = "" if naming.at is None else f"(?P<size>{SIZE})"
        keys = {"under": title.under, "until": plan.until, "model": model}
        return {**keys, "spelled": title.spelled, "series": title.series}
    is_screw = "{diameter}" in plan.stated.values()
    pattern = model_pattern(names, plan.narrowed > 0, plan.left_out, is_screw)
    if not plan.variant and naming.variant_at is None:
        return {"model": pattern, "names": naming.mending}
    spelled = "{model}-{variant}" if plan.variant else "{model}{variant}"
    return {"model": f"(?P<stem>{pattern})", "spelled": spelled, "names": naming.mending}


def _by_model(plan: Plan, attribute: str) -> YamlValue:
    """One value if every model has it, so that next year's models have it too."""
    values = plan.traits[attribute]
    models = [name for printed in plan.tables for name in printed.full_names if name]
    if len(set(values.values())) == 1 and values.keys() >= set(models):
        return values[models[0]]
    ending = "-" if plan.variant else "$"
    return {
        f"^(?:{'|'.join(escaped(m) for m in values if values[m] == value)}){ending}": value
        for value in dict.fromkeys(values.values())
    }


def unmapped_columns(plan: Plan) -> Iterator[UnmappedColumn]:
    for piece in plan.printed.pieces:
        for entry in _layout(plan, piece).entries:
            if not entry.to and entry.comment:
                yield UnmappedColumn(piece.place, entry.label, entry.comment)


def blank_draft(printed: Printed) -> SectionDraft:
    """For a table that was not understood, a section that a person can fill in."""
    unknown = Kind(family="profile_guide", columns={}, needs=())
    draft = draft_of(Plan(printed, Mapped(unknown, {})))
    draft.settings["family"] = "FAMILY"
    for piece in draft.pieces:
        piece.entries = [replace(entry, comment="") for entry in piece.entries]
    return draft


def _advice(plan: Plan) -> str:
    family = FAMILIES[plan.mapped.kind.family]
    known = plan.stated.keys() | plan.traits.keys() | plan.mapped.readings.keys()
    wanted = {"rating_basis_km": "50 or 100", "rolling_element": "ball or roller"}
    missing = [
        f"{a} ({how})" for a, how in wanted.items() if a in family.attributes and a not in known
    ]
    if plan.adds_to or not missing or "dynamic_load_n" not in known:
        return ""
    return f"Dynamic ratings cannot be compared until `set` gives {' and '.join(missing)}."


def _layout(plan: Plan, printed: Printed) -> LayoutDraft:
    settings: dict[str, YamlValue] = {"transposed": printed.transposed}
    settings["header_rows"] = printed.header_rows or 0
    settings["repairs"] = ["realigned_rows"] * printed.is_realigned
    settings["merged"] = merged_columns(
        plan.printed, printed, plan.mapped, "{diameter}" in plan.stated.values()
    )
    labelled = sum(bool(heading.label) for heading in printed.headings.values())
    is_vague = labelled < 0.8 * len(printed.headings) or plan.printed.title
    if not printed.grid.header:
        settings["header"] = r"\A\Z"
    elif plan.narrowed > 1 or is_vague:
        header = re.escape(row_text(printed.grid.header[-1])).replace("\\ ", " ")
        settings["header"] = f"(?m)^{header}$"
    return LayoutDraft([_column(plan, printed, at) for at in printed.headings], settings)


def _column(plan: Plan, printed: Printed, at: int) -> ColumnDraft:
    label = printed.headings[at].label[:_LONGEST_LABEL] or f"column {at + 1}"
    if printed.naming and at in (printed.naming.at, printed.naming.variant_at):
        return ColumnDraft(label, "model" if at == printed.naming.at else "$variant")
    if printed.naming and at in printed.naming.others:
        return ColumnDraft(label)
    found = [r for r in plan.mapped.readings.values() if r.strand and r.strand.is_at(printed, at)]
    if plan.variant in found:
        return ColumnDraft(label, "$variant", comment="added to the name, which several rows share")
    if not found:
        doubts = (why for strand, why in plan.mapped.doubts.items() if strand.is_at(printed, at))
        return ColumnDraft(label, comment=next(doubts, UNMATCHED))
    found = [r for r in found if r.strand and r.strand.form == "text"] or found
    strands = [reading.strand for reading in found if reading.strand]
    by_piece = {s.piece: reading.attribute for s, reading in zip(strands, found, strict=True)}
    pieces = max(strand.pieces for strand in strands)
    to = " x ".join(by_piece.get(piece, UNUSED_PIECE) for piece in range(pieces))
    if pieces == 1:
        given = [n for r in found for n in plan.mapped.kind.columns[r.attribute].gives]
        # One longitudinal moment stands for pitch and yaw.
        given += ["static_yaw_moment_nm"] * (
            to == _PITCH and strands[0].heading.symbol[:3] in _LENGTHWISE
        )
        names = [
            *(r.attribute for r in found),
            *(n for n in given if n not in plan.mapped.readings),
        ]
        to = " & ".join(names)
    grounds = dict.fromkeys(ground for reading in found for ground in reading.grounds)
    comment = f"by {' and '.join(grounds) or 'the geometry'}"
    unit = found[0].unit
    unit = "" if unit == ATTRIBUTES[found[0].attribute].unit else unit
    more: dict[str, YamlValue] = {"rewrite": strands[0].rewrite} if strands[0].rewrite else {}
    if cells := plan.mapped.kind.columns[found[0].attribute].cells:
        more["pattern"] = f"^(?:{cells.pattern})$"
    elif pieces == 2 and any(strand.form == "thread" for strand in strands):
        more["pattern"] = _THREAD_AND_DEPTH
    return ColumnDraft(label, to, unit, more, comment)
