"""What no column prints: a part's form, its end of the screw, and what rolls in it.

The name speaks first. Then come the title and, where dimensions can tell, the nearest known parts.
"""

from collections import Counter
from collections.abc import Mapping

import numpy as np

from motionref.inference.glossary import TraitClue
from motionref.inference.mapping.known_parts import KnownFamily
from motionref.inference.mapping.settling import Mapped
from motionref.inference.tables.naming import series_of
from motionref.inference.tables.printed import Printed
from motionref.inference.tables.strands import Figures, strands_of
from motionref.parts.attributes import ATTRIBUTES
from motionref.parts.units import factor

_NEIGHBOURS = 6
_FEWEST_SHARED = 3
_FARTHEST = 0.12  # the typical ratio between two parts' figures, less one


def traits_of(
    run: list[Printed], mapped: Mapped, titled: frozenset[str], known: KnownFamily
) -> dict[str, dict[str, str]]:
    """For each attribute, the value of each model that has one."""
    names = run[0].full_names
    rows = [row for row, name in enumerate(names) if name]
    figures = _figures(run, rows, mapped)
    headed = {m for piece in run[0].pieces for h in piece.headings.values() for m in h.meanings}
    found: dict[str, dict[str, str]] = {}
    for attribute, trait in mapped.kind.traits.items():
        nearest = [
            _of_neighbours(
                attribute, {n: figures[n][at] for n in figures if n in trait.told_by}, known
            )
            for at in range(len(rows))
        ]
        # A table that is of one form as far as can be told is of that form throughout.
        votes = Counter(filter(None, nearest))
        usual = next(
            (v for v, n in votes.items() if n >= max(0.85 * votes.total(), len(rows) / 2)), None
        )
        for row, own in zip(rows, nearest, strict=True):
            is_odd = usual and own not in (None, usual)
            for model in _models(run[0], row):
                # Beside LU-08UU in one cell, LP-08 may be its empty housing.
                is_alike = series_of(model) == series_of(names[row]) or attribute != "form"
                told_value = (
                    (own or usual or _by_words(trait, titled, headed))
                    if is_alike and not is_odd
                    else None
                )
                if value := _by_name(trait, model) or told_value:
                    found.setdefault(attribute, {})[model] = value
    return found


def _models(printed: Printed, row: int) -> tuple[str, ...]:
    models = printed.models_in(row)
    return models if printed.full_names[row] in models else (printed.full_names[row],)


def _by_name(trait: TraitClue, model: str) -> str | None:
    return next(
        (value for value, shape in trait.names.items() if shape.search(model.upper())), None
    )


def _by_words(trait: TraitClue, titled: frozenset[str], headed: set[str]) -> str | None:
    said = [value for value, words in trait.titles.items() if titled >= set(words)]
    said = said or [value for value, words in trait.columns.items() if headed >= set(words)]
    return None if len(said) > 1 else said[0] if said else trait.otherwise


def _figures(run: list[Printed], rows: list[int], mapped: Mapped) -> dict[str, Figures]:
    """In every row, not only those that were weighed."""
    strands = {(s.printed, s.at, s.piece, s.form): s for s in strands_of(run, rows)}
    found = {}
    for name, reading in mapped.readings.items():
        old = reading.strand
        if old and (strand := strands.get((old.printed, old.at, old.piece, old.form))):
            scale = factor(reading.unit, ATTRIBUTES[name].unit) if reading.unit else 1
            found[name] = strand.times(scale)
    return found


def _of_neighbours(
    attribute: str, figures: Mapping[str, float | None], known: KnownFamily
) -> str | None:
    held = {name: f for name, f in figures.items() if f and f > 0 and name in known.columns}
    if len(held) < _FEWEST_SHARED:
        return None
    theirs = known.figures[:, [known.columns[name] for name in held]]
    apart = np.sqrt((np.log(theirs / np.array([*held.values()])) ** 2).mean(axis=1))
    nearest = [at for at in np.argsort(apart) if attribute in known.traits[at]][:_NEIGHBOURS]
    # Beside a twin, a part that is merely near has no say.
    reach = min(_FARTHEST, 0.03 + 2 * apart[nearest[0]]) if nearest else 0
    values = {str(known.traits[at][attribute]) for at in nearest if apart[at] <= reach}
    return values.pop() if len(values) == 1 else None
