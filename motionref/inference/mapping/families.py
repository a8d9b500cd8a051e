"""The family of a run of tables, and the columns that are certain enough to map."""

from collections.abc import Callable, Mapping, Sequence

from motionref.inference.glossary import FOREIGN, Kind
from motionref.inference.mapping.candidates import KNOWN, MARGIN, ColumnCandidate
from motionref.inference.mapping.choices import ColumnChoices
from motionref.inference.mapping.evidence import ColumnEvidence
from motionref.inference.mapping.known_parts import KnownParts
from motionref.inference.mapping.labels import Surroundings
from motionref.inference.mapping.proportions import tests_for
from motionref.inference.mapping.search import Solver
from motionref.inference.mapping.settling import LOADS, Mapped, settle
from motionref.inference.mapping.twins import Twins, unit_of
from motionref.inference.tables.naming import size_of
from motionref.inference.tables.printed import Printed
from motionref.inference.tables.statements import Subject
from motionref.inference.tables.strands import strands_of
from motionref.wording import say

_ROWS_WEIGHED = 24
_TITLE, _TRADE_NAME, _MENTION = 5.0, 6.0, 1.0  # points for a family
_FEWEST_COLUMNS = 3
_SIGNATURE = 1.7  # the sameness of all columns together: three columns of four sizes each


def map_run(
    run: Sequence[Printed], subject: Subject, kinds: Sequence[Kind], known: KnownParts
) -> Mapped | str:
    """What the tables hold, or why that cannot be said."""
    if (
        run[0].naming
        and (at := run[0].naming.at) is not None
        and "accessory" in run[0].headings[at].meanings
    ):
        return say("is headed as one of accessories")
    rows = weighed_rows(run[0])
    strands = strands_of(run, rows)
    around = Surroundings.of([run[0].full_names[row] for row in rows], strands, subject.basis)
    sizes = tuple(map(size_of, around.names))
    kinds = [kind for kind in kinds if not around.meanings & set(kind.without)]
    kinds = [kind for kind in kinds if _is_named(kind, around) or not kind.only_named]
    twins = {f: Twins.by_strand(known.of(f), strands, sizes) for f in {k.family for k in kinds}}
    closest = max((each.closeness for each in twins.values()), default=0)
    ranked: list[tuple[float, Kind, Solver]] = []
    # Most kinds are spared the search: first those that the title or the twins point to.
    for is_likely in (True, False):
        for kind in () if ranked else kinds:
            standing, closeness = _standing(kind, subject, around), twins[kind.family].closeness
            if is_likely == (standing >= _TITLE or closeness > max(0.7 * closest, 2)):
                candidates = ColumnChoices(
                    strands, ColumnEvidence(kind, around, twins[kind.family])
                )
                ranked += _tried(kind, candidates, standing, subject)
    if not ranked:
        if FOREIGN in subject.near:
            return say("is titled as something other than a linear-motion part")
        return say("has too few of any family's dimensions")
    if any(_is_named(kind, around) for _, kind, _ in ranked):
        ranked = [
            r for r in ranked if _is_named(r[1], around) or _has_signature(r[2].best.readings)
        ]
    (points, kind, solver), *others = sorted(ranked, key=lambda entry: -entry[0])
    for rival_points, rival, _ in others:
        if rival.family != kind.family and rival_points > points - MARGIN:
            return say("may be of the family {one} or {other}", one=kind.family, other=rival.family)
    mapped = settle(kind, solver, strands)
    certain = mapped.readings.keys() - {"size"}
    if len(certain) < min(_FEWEST_COLUMNS, *map(len, kind.needs)) or all(
        len(set(needed) - certain) > 1 for needed in kind.needs
    ):
        doubt = say("looks like the family {family}, but too few columns are certain")
        return doubt.fill(family=kind.family)
    return mapped


def _tried(
    kind: Kind, candidates: ColumnChoices, standing: float, subject: Subject
) -> list[tuple[float, Kind, Solver]]:
    if not _has_most(kind, candidates.of):
        return []
    solver = Solver(candidates.all(), tests_for(kind))
    if not _is_whole(kind, solver, standing):
        # Ratings under a header that is out of line can crowd out a dimension.
        dimensions = {n: c for n, c in candidates.all().items() if unit_of(n) in ("", "mm")}
        alone = Solver(dimensions, tests_for(kind))
        solver = alone if _is_whole(kind, alone, standing) else solver
    found, is_whole = solver.best.readings, _is_whole(kind, solver, standing)
    points = solver.best.points + standing - MARGIN * (not is_whole)
    is_shown = _is_shown(
        kind, found, is_whole, standing, subject, _is_named(kind, candidates.around)
    )
    return [(points, kind, solver)] if is_shown else []


def _is_whole(kind: Kind, solver: Solver, standing: float) -> bool:
    """Twins that bear out one or two columns alone may be an accident."""
    found = solver.best.readings
    is_sure = _has_signature(found) or standing >= _TRADE_NAME
    sure = {name for name, c in found.items() if is_sure or c.grounds != (KNOWN,)}
    return any(sure >= set(needed) for needed in kind.needs)


def weighed_rows(printed: Printed) -> list[int]:
    named = [row for row, name in enumerate(printed.names) if name]
    return named[:: -(-len(named) // _ROWS_WEIGHED)]


def _is_named(kind: Kind, around: Surroundings) -> bool:
    return bool(kind.names and all(kind.names.match(name.upper()) for name in around.names))


def _standing(kind: Kind, subject: Subject, around: Surroundings) -> float:
    """Points from the text and the names."""
    points = _TRADE_NAME * _is_named(kind, around) + _TITLE * (kind.family in subject.near)
    return points + _MENTION * (kind.family in subject.anywhere)


def _has_most(kind: Kind, has: Callable[[str], object]) -> bool:
    lacking = ([name for name in needed if not has(name)] for needed in kind.needs)
    return any(len(names) <= 1 and set(names) <= set(kind.spare) for names in lacking)


def _has_signature(found: Mapping[str, ColumnCandidate]) -> bool:
    return sum(c.sameness for name, c in found.items() if name.endswith("_mm")) >= _SIGNATURE


def _is_shown(
    kind: Kind,
    found: Mapping[str, ColumnCandidate],
    is_whole: bool,
    standing: float,
    subject: Subject,
    is_named: bool,
) -> bool:
    """Figures alike are not enough: a locking bushing too has two diameters and a length."""
    is_known = is_named or any(c.sameness for c in found.values())
    if kind.rolls_if and not (is_known or set(kind.rolls_if) & (found.keys() | subject.titled)):
        return False
    if not is_whole:
        firm = sum(c.points >= 2 * MARGIN for name, c in found.items() if name.endswith("_mm"))
        is_told = _has_signature(found) or standing >= _TITLE
        return _has_most(kind, found.get) and firm >= _FEWEST_COLUMNS and is_told
    if _has_signature(found) or FOREIGN in subject.near:
        return _has_signature(found) or standing >= _TRADE_NAME + _TITLE
    is_titled = standing >= _TITLE or subject.anywhere == {kind.family}
    return is_titled or not kind.titled or _shows_itself(kind, found)


def _shows_itself(kind: Kind, found: Mapping[str, ColumnCandidate]) -> bool:
    """With no title to go by: a lead that words or names confirm, or a rated size of shaft."""
    if kind.shown_by:
        return any(found.keys() >= set(names) for names in kind.shown_by)
    if "lead_mm" in found:
        grounds = set(found["lead_mm"].grounds)
        return "its words" in grounds or grounds >= {"the model name", "its symbol"}
    return "lead_mm" not in kind.columns and found.keys() >= {"size", "shaft_diameter_mm", *LOADS}
