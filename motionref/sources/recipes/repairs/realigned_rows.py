"""Rows that slid among lost merged cells, put back by their likeness to the rows around them."""

import math
import re
from collections import Counter, defaultdict, deque
from collections.abc import Mapping, Sequence

from motionref.sources.cells import is_dash, parse_number, plain
from motionref.sources.recipes.grid import OUT_OF_LINE, Rows, Slot, reach
from motionref.sources.recipes.repairs import Repair

# Costs are logarithms of a ratio: a figure twice that of its neighbours costs 0.7.
_UNLIKE, _UNGUIDED, _JUMP, _MOVE, _PINNED = 3.0, 1.5, 0.3, 0.03, 1e6
_WORTH_MOVING, _AT_HOME, _CLEAR = 1.0, 0.3, 0.8
_NEARLY_ALL = 0.85
_STEP = 1.5  # by which a figure may well grow from one row to the next
_WIDEST, _FARTHEST = 80, 14  # columns; rows

type _Costs = list[list[float]]  # for each cell of a row, in each column


class RealignedRows(Repair):
    """Keeps the order of a row's cells. One that fits two columns about as well is disputed."""

    def apply(self, body: Rows) -> Rows:
        if not body or len(body[0]) > _WIDEST:
            return body
        settled = {at: body[at] for at, is_sound in enumerate(_sound(body)) if is_sound}
        # Rows that are filled in the same places have slid alike, and are judged together.
        alike: dict[tuple[int, ...], list[int]] = defaultdict(list)
        for at in (at for at in range(len(body)) if at not in settled):
            alike[_places(body[at])].append(at)
        waiting = deque(beside for at in settled for beside in (at - 1, at + 1))
        while waiting:
            if (at := waiting.popleft()) in settled or not 0 <= at < len(body):
                continue
            rows = alike[places := _places(body[at])]
            guided = [row for row in rows if row - 1 in settled or row + 1 in settled]
            moves = _moves([_costs(body[row], row, settled) for row in guided], places)
            settled |= {row: _moved(body[row], moves) if moves else body[row] for row in rows}
            waiting += (beside for row in rows for beside in (row - 1, row + 1))
        return [settled.get(at, row) for at, row in enumerate(body)]


def _places(row: list[Slot]) -> tuple[int, ...]:
    return tuple(at for at, slot in enumerate(row) if slot.text)


def _sound(body: Rows) -> list[bool]:
    """The rows that end where the fullest do, and leave no gap that those have not."""
    filled = [set(_places(row)) for row in body]
    most = max(map(len, filled))
    fullest = [row for row, held in zip(body, filled, strict=True) if len(held) >= most - 1]
    counts = Counter(map(reach, fullest))
    end = max((end for end in counts if 4 * counts[end] >= len(fullest)), default=0)
    usual = {at for row in fullest if reach(row) == end for at in _places(row)}
    return [
        reach(row) == end and held <= usual and 2 * len(held) > most
        for row, held in zip(body, filled, strict=True)
    ]


def _guides(settled: Mapping[int, list[Slot]], row: int, step: int, width: int) -> list[str]:
    """For each column, the nearest text above or below a row."""
    rows = [settled[at] for at in range(row, row + step * _FARTHEST, step) if at in settled]
    return [next((plain(r[at].text) for r in rows if r[at].text), "") for at in range(width)]


def _costs(row: list[Slot], at: int, settled: Mapping[int, list[Slot]]) -> _Costs:
    above, below = (_guides(settled, at, step, len(row)) for step in (-1, 1))
    costs = [
        [
            _unlikeness(plain(row[place].text), *guides) + _MOVE * (column != place)
            for column, guides in enumerate(zip(above, below, strict=True))
        ]
        for place in _places(row)
    ]
    if re.match(r"[A-Z]{2}", plain(row[0].text)):  # a name stays where it is
        costs[0] = [0, *[_PINNED] * (len(row) - 1)]
    return costs


def _moves(of_rows: Sequence[_Costs], places: Sequence[int]) -> dict[int, list[int]]:
    """For each cell, its column, or the two that it may be of. None, unless nearly all is clear."""
    costs = [[*map(math.fsum, zip(*cell, strict=True))] for cell in zip(*of_rows, strict=True)]
    totals = _totals(costs, places, _JUMP * len(of_rows))
    least = min(totals[0]) if totals else 0
    as_printed = sum(cost[place] for cost, place in zip(costs, places, strict=True))
    if as_printed - least < _WORTH_MOVING or least > _AT_HOME * len(places) * len(of_rows):
        return {}
    ranked = [sorted(range(len(total)), key=total.__getitem__)[:2] for total in totals]
    shifts = Counter(best - place for (best, _), place in zip(ranked, places, strict=True))
    moves = {}
    for place, (best, second), total, own in zip(places, ranked, totals, of_rows[0], strict=True):
        # Cells slide together. One alone moves only out of a column where nothing else stands.
        may_move = best == place or shifts[best - place] > 2 or own[place] == _UNGUIDED
        is_clear = may_move and total[second] - total[best] >= _CLEAR
        moves[place] = [best] if is_clear else [best, second]
    clear = sum(len(columns) == 1 for columns in moves.values())
    return moves if clear >= _NEARLY_ALL * len(places) else {}


def _moved(row: list[Slot], moves: Mapping[int, list[int]]) -> list[Slot]:
    moved = [Slot("", slot.row, at) for at, slot in enumerate(row)]
    for place, columns in sorted(moves.items(), key=lambda move: -len(move[1])):
        for to in columns:
            if len(columns) > 1:
                moved[to] = row[place]._replace(doubt=OUT_OF_LINE)
            else:
                moved[to] = row[place] if to == place else row[place]._replace(note=OUT_OF_LINE)
    return moved


def _unlikeness(text: str, above: str, below: str) -> float:
    if text in (above, below):
        return 0
    told = [guide for guide in (above, below) if guide and not is_dash(guide)]
    if not told or is_dash(text):
        return _UNGUIDED
    figure, low, high = map(_figure, (text, above, below))
    if not (figure and (nearest := low or high)):
        return _JUMP if _shape(text) in map(_shape, told) else _UNLIKE
    # Tables grow downwards, so a figure is at home between those above and below it.
    ends = (low or nearest / _STEP, high or nearest, (low or 0) * _STEP or nearest)
    low, high = min(ends), max(ends)
    return min(0.1 + max(math.log(low / figure) * 1.5, math.log(figure / high), 0), _UNLIKE)


def _figure(text: str) -> float | None:
    """Of `44/51`, the first."""
    figure = parse_number(text.partition("/")[0])
    return figure if figure and figure > 0 else None


def _shape(text: str) -> str:
    return re.sub(r"[\d./]+", "0", text.upper().replace("X", "×"))


def _totals(costs: _Costs, places: Sequence[int], jump: float) -> _Costs:
    """For each cell and column, the least cost of the whole row with that cell in that column."""
    leading = _sweep(costs, places, jump)
    trailing = _sweep(
        [cost[::-1] for cost in costs[::-1]], [-place for place in places[::-1]], jump
    )
    return [
        [one + other - own for one, other, own in zip(before, after[::-1], cost, strict=True)]
        for before, after, cost in zip(leading, trailing[::-1], costs, strict=True)
    ]


def _sweep(costs: _Costs, places: Sequence[int], jump: float) -> _Costs:
    """The least cost of the cells up to each. Cells that keep their distance move for nothing."""
    swept = costs[:1]
    for cost, place, earlier in zip(costs[1:], places[1:], places, strict=False):
        before, gap, cheapest, row = swept[-1], place - earlier, math.inf, []
        for at, own in enumerate(cost):
            row.append(own + min(cheapest + jump, before[at - gap] if at >= gap else math.inf))
            cheapest = min(cheapest, before[at])
        swept.append(row)
    return swept
