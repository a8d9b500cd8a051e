"""Sketches of what a calculation was told: a table on its rails, or a shaft between supports."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from motionref.api.web.drawings.sheet import Point, arrowhead, path
from motionref.sizing.guides.axis import BlockPlace
from motionref.sizing.guides.table import Table, Vector
from motionref.sizing.worksheet import shown

_WIDTH, _HEIGHT, _MARGIN = 640, 340, 44
_MOST_LOADS = 8


@dataclass(slots=True)
class Sketch:
    """In pixels."""

    width: int = _WIDTH
    height: int = _HEIGHT
    strokes: list[tuple[str, str]] = field(default_factory=list)  # kind, path
    dots: list[Point] = field(default_factory=list)
    labels: list[tuple[str, Point, str]] = field(default_factory=list)  # kind, place, text

    def draw(self, kind: str, *points: Point) -> None:
        self.strokes.append((kind, path(*points) + "Z" * (len(points) > 2)))

    def box(self, kind: str, left: float, top: float, right: float, bottom: float) -> None:
        self.draw(kind, (left, top), (right, top), (right, bottom), (left, bottom))

    def arrow(self, kind: str, tail: Point, tip: Point) -> None:
        self.strokes.append((kind, path(tail, tip) + arrowhead(tail, tip, 9) + "Z"))

    def label(self, kind: str, at: Point, text: str, right: float = 0, down: float = 0) -> None:
        x, y = at[0] + right, at[1] + down
        while kind == "load" and any(
            abs(x - a) < 52 and abs(y - b) < 14 for _, (a, b), _ in self.labels
        ):
            y -= 8
        self.labels.append((kind, (round(x, 1), round(y, 1)), text))


def table_sketch(table: Table, blocks: Sequence[BlockPlace], governing: int | None) -> Sketch:
    """Seen from above and aside, tilted as it is mounted, so that gravity points down the page."""
    xs, ys = sorted({b.x_mm for b in blocks}), sorted({b.y_mm for b in blocks})
    loads = [*table.masses[:_MOST_LOADS], *table.forces[:_MOST_LOADS]]
    places: list[Vector] = [(one.x_mm, one.y_mm, one.z_mm) for one in loads]
    unit = (max(xs[-1], ys[-1]) or max(abs(c) for at in places for c in at) or 100) / 7
    long, wide = xs[-1] + 1.9 * unit, ys[-1] + 1.4 * unit
    rails = [_face(0, y, long + 4 * unit, unit * 0.3) for y in ys]
    view = _Projection(table, [corner for face in rails for corner in face] + places)
    sketch = Sketch()
    for face in rails:
        sketch.draw("mate", *map(view, face))
    sketch.draw("table", *map(view, _face(0, 0, long, wide)))
    at_place: dict[Vector, list[int]] = {}
    for block in blocks:
        at_place.setdefault((block.x_mm, block.y_mm, 0), []).append(block.block)
    for at, numbers in at_place.items():
        kind = "governing" if governing in numbers else "body"
        sketch.draw(kind, *map(view, _face(at[0], at[1], 1.4 * unit, unit)))
        sketch.label("number", view(at), ",".join(map(str, numbers)), down=4)
    _spacings(sketch, view, xs, ys, unit)
    for name, way in (("x", (1, 0, 0)), ("y", (0, 1, 0)), ("z", (0, 0, 1))):
        origin = (50, _HEIGHT - 50)
        sketch.arrow("axis", origin, view.towards(origin, way, 32))
        sketch.label("note", view.towards(origin, way, 42), name, down=4)
    for at in places:
        sketch.draw("hidden", view((at[0], at[1], 0)), view(at))
    _loads(sketch, view, table)
    return sketch


def _spacings(
    sketch: Sketch, view: _Projection, xs: list[float], ys: list[float], unit: float
) -> None:
    pairs: list[tuple[Vector, Vector]] = []
    if xs[1:]:
        pairs.append(((xs[0], ys[0] - 3 * unit, 0), (xs[1], ys[0] - 3 * unit, 0)))
    if ys[1:]:
        pairs.append(((xs[-1] + 7 * unit, ys[0], 0), (xs[-1] + 7 * unit, ys[1], 0)))
    for start, end in pairs:
        a, b = view(start), view(end)
        sketch.arrow("axis", a, b)
        sketch.arrow("axis", b, a)
        middle = (a[0] + b[0]) / 2, (a[1] + b[1]) / 2
        sketch.label("note", middle, f"{shown(math.dist(start, end))} mm", down=4)


def _loads(sketch: Sketch, view: _Projection, table: Table) -> None:
    for mass in table.masses[:_MOST_LOADS]:
        x, y = view((mass.x_mm, mass.y_mm, mass.z_mm))
        sketch.dots.append((round(x, 1), round(y, 1)))
        sketch.arrow("load", (x, y), (x, y + 34))
        sketch.label("load", (x, y), f"{shown(mass.mass_kg)} kg", 36, 4)
    for force in table.forces[:_MOST_LOADS]:
        way = (force.force_x_n, force.force_y_n, force.force_z_n)
        if size := math.hypot(*way):
            tip = view((force.x_mm, force.y_mm, force.z_mm))
            sketch.arrow("load", view.towards(tip, way, -48), tip)
            sketch.label("load", view.towards(tip, way, -58), f"{shown(size)} N")


def _face(x: float, y: float, half_length: float, half_width: float) -> list[Vector]:
    corners = ((-1, -1), (1, -1), (1, 1), (-1, 1))
    return [(x + i * half_length, y + j * half_width, 0) for i, j in corners]


class _Projection:
    """From the table's coordinates to the page, scaled so that the given points fill it."""

    def __init__(self, table: Table, points: Sequence[Vector]) -> None:
        self._bank, self._incline = math.radians(table.bank_deg), math.radians(table.incline_deg)
        xs, ys = zip(*map(self._flat, points), strict=True)
        self._middle = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2
        self._scale = min(
            (_WIDTH - 4 * _MARGIN) / max(max(xs) - min(xs), 1e-9),
            (_HEIGHT - 2 * _MARGIN) / max(max(ys) - min(ys), 1e-9),
        )

    def __call__(self, point: Vector) -> Point:
        x, y = self._flat(point)
        return (
            _WIDTH / 2 + (x - self._middle[0]) * self._scale,
            _HEIGHT / 2 + (y - self._middle[1]) * self._scale,
        )

    def towards(self, start: Point, way: Vector, pixels: float) -> Point:
        x, y = self._flat(way)
        length = math.hypot(x, y) or 1
        return start[0] + pixels * x / length, start[1] + pixels * y / length

    def _flat(self, point: Vector) -> Point:
        x, y, z = point
        y, z = _turned(y, z, self._bank)
        x, z = _turned(x, z, self._incline)
        return 0.9 * x + 0.62 * y, 0.22 * x - 0.48 * y - 0.9 * z


def _turned(a: float, b: float, angle: float) -> Point:
    return a * math.cos(angle) - b * math.sin(angle), a * math.sin(angle) + b * math.cos(angle)


def shaft_sketch(fixing: str, span_mm: float, *, threaded: bool) -> Sketch:
    """`fixing` names the two ends, as `fixed_supported`."""
    sketch, left, right, axis = Sketch(height=170), 90, 550, 70
    sketch.box("mate", left - 24, axis - 9, right + 24 * (not fixing.endswith("free")), axis + 9)
    for x in range(left + 20, right - 20, 10) if threaded else ():
        sketch.draw("edge", (x + 5, axis - 9), (x, axis + 9))
    sketch.box("body", 285, axis - 20, 355, axis + 20)
    sketch.box("body", 275, axis - 32, 287, axis + 32)
    for x, end in zip((left, right), fixing.split("_"), strict=True):
        for corners in _support(end, x, axis):
            sketch.draw("table", *corners)
        sketch.draw("hidden", (x, axis + 12), (x, 146))
    sketch.arrow("axis", (left, 140), (right, 140))
    sketch.arrow("axis", (right, 140), (left, 140))
    sketch.label("note", (320, 134), f"{shown(span_mm)} mm")
    sketch.arrow("load", *(((430, 40), (362, 40)) if threaded else ((320, 4), (320, 48))))
    return sketch


def _support(end: str, x: float, axis: float) -> Iterator[list[Point]]:
    for side in (-1, 1):
        near, far = axis + side * 9, axis + side * 36
        if end == "fixed":
            yield [(x - 18, near), (x + 18, near), (x + 18, far), (x - 18, far)]
        elif end == "supported":
            yield [(x, near), (x + 14, far), (x - 14, far)]
