"""The family of a run of tables, and the columns that are certain enough to map."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from motionref.inference.evidence import Reading, Setting, readings
from motionref.inference.glossary import Glossary, Kind
from motionref.inference.naming import size_of
from motionref.inference.proportions import rules_for, tests_for
from motionref.inference.solving import MARGIN, Assignment, Solver, same_figures
from motionref.inference.statements import Subject
from motionref.inference.strands import Strand, strands_of
from motionref.inference.tables import Printed
from motionref.parts.attributes import ATTRIBUTES
from motionref.parts.families import FAMILIES

_LOADS = ("dynamic_load_n", "static_load_n")
_ROWS_WEIGHED = 24
_TITLE, _TRADE_NAME, _MENTION = 5.0, 6.0, 1.0  # points for a family


@dataclass(frozen=True, slots=True)
class Mapped:
    kind: Kind
    readings: dict[str, Reading]
    doubts: dict[Strand, str] = field(default_factory=dict)  # why a strand was left out


def map_run(run: Sequence[Printed], subject: Subject, glossary: Glossary) -> Mapped | str:
    """What the tables hold, or why that cannot be said."""
    rows = weighed_rows(run[0])
    strands = strands_of(run, rows)
    setting = Setting.of([run[0].full_names[row] for row in rows], strands)
    ranked = []
    for kind in glossary.kinds:
        if setting.meanings & set(kind.without) or not _meets_needs(
            kind, options := options_for(kind, strands, setting)
        ):
            continue
        solver = Solver(options, tests_for(kind))
        standing = _standing(kind, subject, setting)
        # Where neither the text nor the names say so, only its ratings can show what it is.
        is_shown = standing or not kind.titled or solver.best.readings.keys() >= set(_LOADS)
        if is_shown and _meets_needs(kind, solver.best.readings):
            ranked.append((solver.best.points + standing, kind, solver))
    if not ranked:
        return "has too few of any family's dimensions"
    (points, kind, solver), *others = sorted(ranked, key=lambda entry: -entry[0])
    for rival_points, rival, _ in others:
        if rival.family != kind.family and rival_points > points - MARGIN:
            return f"may be of the family {kind.family} or {rival.family}"
    mapped = settle(kind, solver)
    if len(mapped.readings.keys() - {"size"}) < min(map(len, kind.needs)):
        return f"looks like the family {kind.family}, but too few columns are certain"
    return mapped


def weighed_rows(printed: Printed) -> list[int]:
    named = [row for row, name in enumerate(printed.names) if name]
    return named[:: -(-len(named) // _ROWS_WEIGHED)]


def options_for(
    kind: Kind, strands: Sequence[Strand], setting: Setting
) -> dict[str, list[Reading]]:
    options = {
        name: [reading for strand in strands for reading in readings(name, clue, strand, setting)]
        for name, clue in kind.columns.items()
    }
    return {name: found for name, found in options.items() if found} | {
        "size": [Reading("size", tuple(map(size_of, setting.names)), 2 * MARGIN)]
    }


def settle(kind: Kind, solver: Solver) -> Mapped:
    """Keep the choices of the best assignment that no other assignment comes near."""
    sure, doubts = {}, {}
    for name, reading in solver.best.readings.items():
        if name not in FAMILIES[kind.family].attributes:
            continue
        second = solver.without(reading) if reading.strand else None
        if not second or solver.best.points - second.points >= MARGIN:
            sure[name] = reading
        elif reading.strand:
            doubts[reading.strand] = _doubt(reading, second)
    if stray := _stray_rating(solver):
        for name, reading in list(sure.items()):
            if reading.strand and ATTRIBUTES[name].unit not in ("", "mm"):
                doubts[reading.strand] = (
                    f"may be {name}, but {stray.label} beside it makes no sense"
                )
                del sure[name]
    while unchecked := [
        name
        for name, reading in sure.items()
        if reading.strand
        and "its words" not in reading.grounds
        and not sure.keys() >= set(kind.columns[name].requires)
    ]:
        for name in unchecked:
            if strand := sure.pop(name).strand:
                doubts[strand] = f"may be {name}, but the columns that would check it are unknown"
    # The digits in a name are its size only where a rule ties them to a dimension.
    if not any("size" in t.inputs and sure.keys() >= set(t.inputs) for t in rules_for(kind)):
        sure.pop("size", None)
    return Mapped(kind, sure, doubts)


def _stray_rating(solver: Solver) -> Strand | None:
    """A column headed as a load rating that fits nothing: the header may be out of line."""
    taken = [reading for reading in solver.best.readings.values() if reading.strand]
    for name in _LOADS:
        for option in solver.options_of(name):
            if option.points >= 2 * MARGIN and not any(
                other.strand is option.strand or same_figures(other, option) for other in taken
            ):
                return option.strand
    return None


def _doubt(reading: Reading, second: Assignment) -> str:
    name, rival = reading.attribute, second.readings.get(reading.attribute)
    if rival and rival.strand is reading.strand:
        return f"is {name}, but may be in {reading.unit} or {rival.unit}"
    if rival and rival.strand:
        return f"may be {name}, but so may {rival.strand.label}"
    for other in second.readings.values():
        if other.strand is reading.strand and other.attribute in ATTRIBUTES:
            return f"may be {name} or {other.attribute}"
    return f"may be {name}, but too little confirms it"


def _standing(kind: Kind, subject: Subject, setting: Setting) -> float:
    """Points from the text and the names."""
    named = bool(kind.names and all(map(kind.names.match, setting.names)))
    points = _TRADE_NAME * named + _TITLE * (kind.family in subject.near)
    return points + _MENTION * (kind.family in subject.anywhere)


def _meets_needs(kind: Kind, found: Mapping[str, object]) -> bool:
    return any(found.keys() >= set(needed) for needed in kind.needs)
