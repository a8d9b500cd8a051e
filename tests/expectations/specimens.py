"""Sound parts of an invented vendor, and ways to spoil them."""

from dataclasses import replace

from motionref.parts.part import Part
from motionref.parts.values import Source, Status, Value

_GUIDE_COLUMNS = """height_mm side_offset_mm rail_width_mm width_mm hole_spacing_across_mm
    hole_spacing_along_mm length_mm rail_height_mm rail_hole_mm rail_pitch_mm dynamic_load_n
    static_load_n static_roll_moment_nm static_pitch_moment_nm mass_kg rail_mass_kg_per_m"""
_GUIDES = """
15 28 9.5 15 34 26 26 61 14 4.5 60 14000 23000 170 150 0.2 1.4
20 30 12 20 44 32 36 77 17 6 60 24000 38000 370 320 0.35 2.2
25 40 12.5 23 48 35 35 84 21 7 60 33000 53000 600 490 0.6 3.1
30 45 16 28 60 40 40 97 25 9 80 46000 72000 990 770 0.95 4.5
35 55 18 34 70 50 50 112 29 9 80 62000 94000 1560 1160 1.5 6.3
45 70 20.5 45 86 60 60 139 37 14 105 98000 146000 3200 2230 3 10.5
"""
_SCREW_COLUMNS = """shaft_diameter_mm lead_mm ball_diameter_mm turns outer_diameter_mm
    bolt_circle_mm flange_diameter_mm flange_thickness_mm bolt_hole_mm length_mm dynamic_load_n
    static_load_n mass_kg"""
_SCREWS = """
1605 16 5 3.175 4 28 38 48 10 5.5 50 13500 29900 0.19
2005 20 5 3.175 4 36 47 58 10 6.6 51 15200 38000 0.33
2505 25 5 3.175 4 40 51 62 10 6.6 51 16900 48100 0.35
3205 32 5 3.175 4 50 65 80 12 9 52 18800 62200 0.6
4005 40 5 3.175 4 63 78 93 14 9 55 20700 78300 0.95
5005 50 5 3.175 4 75 93 110 16 11 58 22700 98000 1.4
"""


def cell(figure, row=900, column=0, status=Status.PRINTED, note=""):
    source = Source("acme.txt", 0, row, column, line=row + 1)
    return Value(figure, status, f"{figure:g}", "", source, note)


def _parts(family, series, columns, table, first_row, given):
    for row, line in enumerate(table.strip().splitlines(), first_row):
        size, *figures = line.split()
        cells = enumerate(zip(columns.split(), map(float, figures), strict=True))
        values = {name: cell(figure, row, column) for column, (name, figure) in cells}
        values |= {name: Value(held, Status.DERIVED) for name, held in given(size).items()}
        yield Part("acme", f"{series}{size}", family, series, values)


def guides(*series):
    """Each series repeats the same blocks, in rows of its own."""

    def given(size):
        return {"size": int(size), "form": "square", "rolling_element": "ball"}

    return [
        part
        for at, name in enumerate(series or ["AG"])
        for part in _parts("profile_guide", name, _GUIDE_COLUMNS, _GUIDES, 10 * at, given)
    ]


def screws():
    rows = _parts("ball_screw", "BS", _SCREW_COLUMNS, _SCREWS, 500, lambda _: {"form": "flanged"})
    return list(rows)


def named(parts, model):
    return next(part for part in parts if part.model == model)


def altered(parts, model, **changes):
    """A number is printed in the old cell's place; a Value takes the place of the whole cell."""

    def changed(name, to):
        if isinstance(to, Value):
            return to
        held = named(parts, model).values.get(name) or cell(to, column=len(name))
        return replace(held, value=to, printed=f"{to:g}")

    values = {name: changed(name, to) for name, to in changes.items()}
    return [part.with_values(values) if part.model == model else part for part in parts]


def touched(before, after):
    """The status of each value that validation has changed."""
    return {
        (new.model, name): value.status
        for old, new in zip(before, after, strict=True)
        for name, value in new.values.items()
        if value != old.values.get(name)
    }
