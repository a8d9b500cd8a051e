"""What known parts say of a column. Mounting dimensions are standard across makers.

A row's twins are the known parts that share most of its dimensions, each in the column where
the other rows share it too. A column that holds its twins' heights is then the height.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from math import log
from statistics import fmean
from typing import Self

import numpy as np
from numpy.typing import NDArray

from motionref.inference.mapping.known_parts import KnownFamily, Matrix
from motionref.inference.tables.strands import Figures, Strand
from motionref.parts.attributes import ATTRIBUTES

_FEWEST_SHARED = 3  # dimensions
_CLOSE = 5
_MANY_SHARED = 6  # so many that even one row is no accident
_MOST_TWINS = 12
_SAME = 0.004  # under the 2 % between kgf and daN
# How far a figure may lie from its twins' and still be of their sort, by its unit.
_NEAR = {"mm": 1.2, "": 1.3, "kg": 1.7, "kg/m": 1.3, "N·m": 2.3}
_NEAR_OTHERWISE, _FAR = 1.8, 1.7
# A part may be the double-length form of its twins.
OF_LONG_PARTS, _FAR_IF_LONG = ("length_mm", "hole_spacing_along_mm"), 2.3

Flags = NDArray[np.bool_]


@dataclass(frozen=True, slots=True)
class Resemblance:
    """Of a column's figures to one attribute of the rows' twins."""

    same: float = 0  # from 0 to 1: how little of it can be chance
    share: float = 0  # of the rows in which they are the same
    differs: bool = False  # in nearly every row, though the twins share much else
    is_near: bool = False
    is_far: bool = False


class Twins:
    @classmethod
    def by_strand(cls, known: KnownFamily, strands: Sequence[Strand], sizes: Figures) -> Self:
        measured = [
            (s.form, s.millimetres) for s in strands if s.form != "text" and not s.is_fine_thread
        ]
        return cls(known, [*measured, ("size", sizes)], _form_of)

    @classmethod
    def by_attribute(cls, known: KnownFamily, figures: Mapping[str, Figures]) -> Self:
        return cls(known, list(figures.items()), str)

    def __init__(
        self,
        known: KnownFamily,
        columns: Sequence[tuple[str, Figures]],
        sort_of: Callable[[str], str],
    ) -> None:
        """An attribute may be in any column of its sort."""
        dimensions = [name for name in known.columns if _is_dimension(name)]
        held = known.figures[:, [known.columns[name] for name in dimensions]]
        printed = np.array([figures for _, figures in columns], float).T
        allowed = np.array([[sort_of(n) == sort for sort, _ in columns] for n in dimensions], bool)
        shared, scores = _compared(held, printed, allowed)
        best = np.argsort(-scores, axis=1, kind="stable")[:, :_MOST_TWINS]
        scores, shared = (np.take_along_axis(each, best, 1) for each in (scores, shared))
        is_twin = (shared >= _FEWEST_SHARED) & (scores >= scores[:, :1] - 1)
        # Where other rows have true twins, a size that has none only finds lookalikes.
        is_twin &= shared > 0.6 * np.percentile(shared[:, :1], 75) if shared.size else False
        self._known = known
        self._twins = [parts[chosen] for parts, chosen in zip(best, is_twin, strict=True)]
        self._shared: list[float] = (shared * is_twin).max(axis=1, initial=0).tolist()
        self._offers: dict[str, list[set[float]]] = {}
        self._resemblances: dict[tuple[str, Figures], Resemblance] = {}

    @property
    def closeness(self) -> float:
        """How many dimensions a row shares with its twins, on average."""
        return fmean(self._shared)

    def have(self, attribute: str) -> bool:
        return any(self._offered(attribute))

    def share_a_figure(self, attribute: str, figures: Figures) -> bool:
        """A quick test, without which there is no sameness."""
        for ours, theirs in zip(figures, self._offered(attribute), strict=True):
            if theirs and ours and ours > 0 and min(abs(log(ours) - t) for t in theirs) < _SAME:
                return True
        return False

    def resemblance(self, attribute: str, figures: Figures) -> Resemblance:
        if (attribute, figures) not in self._resemblances:
            self._resemblances[attribute, figures] = self._resemblance(attribute, figures)
        return self._resemblances[attribute, figures]

    def _offered(self, attribute: str) -> list[set[float]]:
        """For each row, the logarithms of its twins' figures."""
        if attribute not in self._offers:
            at = self._known.columns.get(attribute)
            self._offers[attribute] = [
                set() if at is None else {log(f) for f in self._known.figures[twins, at] if f > 0}
                for twins in self._twins
            ]
        return self._offers[attribute]

    def _resemblance(self, attribute: str, figures: Figures) -> Resemblance:
        every = zip(figures, self._offered(attribute), self._shared, strict=True)
        filled = [(ours, theirs, shared) for ours, theirs, shared in every if ours and ours > 0]
        rows = [row for row in filled if row[1]]
        if len(rows) < max(0.25 * len(filled), 1):
            return Resemblance()
        apart = [min(abs(log(ours) - other) for other in theirs) for ours, theirs, _ in rows]
        same = [row for row, gap in zip(rows, apart, strict=True) if gap < _SAME]
        share, reach = len(same) / len(rows), log(_NEAR.get(unit_of(attribute), _NEAR_OTHERWISE))
        far = max(1.7 * reach, log(_FAR_IF_LONG if attribute in OF_LONG_PARTS else _FAR))
        return Resemblance(
            _proof(same, share),
            share,
            share < 0.2 and len(rows) > 2 and fmean(row[2] for row in rows) >= _CLOSE,
            sum(gap < reach for gap in apart) >= 0.75 * len(rows),
            sum(gap > far for gap in apart) > 0.6 * len(rows),
        )


def _proof(same: Sequence[tuple[float, set[float], float]], share: float) -> float:
    """A figure proves less where the twins offer several, or it is a small whole number."""
    worth = {
        ours: len(theirs) ** -0.5 * (0.7 if ours <= 12 and ours % 1 == 0 else 1)
        for ours, theirs, _ in same
    }
    distinct = float(sum(worth.values()))
    if share < (0.4 if distinct >= 3 else 0.6):
        return 0
    is_close = fmean(shared for _, _, shared in same) >= _MANY_SHARED
    return min((distinct + 1.5 * is_close) / 6, 1) * (0.2 + 0.8 * share**2)


@cache
def unit_of(attribute: str) -> str:
    """A column that only helps to explain others is a length."""
    return ATTRIBUTES[attribute].unit if attribute in ATTRIBUTES else "mm"


def _is_dimension(name: str) -> bool:
    return name == "size" or unit_of(name) == "mm" or ATTRIBUTES[name].kind == "thread"


def _form_of(name: str) -> str:
    return "size" if name == "size" else "thread" if ATTRIBUTES[name].kind == "thread" else "figure"


def _compared(held: Matrix, printed: Matrix, allowed: Flags) -> tuple[Matrix, Matrix]:
    """For each row and known part: the dimensions that they share, and that less those apart."""
    # Equal figures are found by rank, so that the four-way table is of bytes alone.
    held, printed = np.round(held, 2), np.round(printed, 2)
    distinct = np.unique(printed)
    ours = np.where(np.isnan(printed), -2, np.searchsorted(distinct, printed)).astype(np.int16)
    ranks = np.searchsorted(distinct, held).clip(max=len(distinct) - 1)
    theirs = np.where(distinct[ranks] == held, ranks, len(distinct)).astype(np.int16)
    theirs[np.isnan(held)] = -1
    is_in_row = np.zeros((len(ours), len(distinct) + 3), np.int8)
    is_in_row[np.arange(len(ours))[:, None], ours] = 1
    shared = scores = is_in_row[:, theirs].sum(axis=2).astype(float)
    for _ in range(2 if held.size else 0):
        best = np.argsort(-scores, axis=1, kind="stable")[:, : 2 * _MOST_TWINS]
        is_close = np.take_along_axis(scores, best, 1) >= scores.max(axis=1, keepdims=True) - 1
        equal = (theirs[best][..., None] == ours[:, None, None, :]) & is_close[..., None, None]
        attributes, columns = _paired(equal.any(axis=1) & allowed, ours)
        mine, known = ours[:, None, columns], theirs[None, :, attributes]
        shared = (mine == known).sum(axis=2).astype(float)
        scores = shared - 0.4 * ((mine != known) & (mine >= 0) & (known >= 0)).sum(axis=2)
    return shared, scores


def _paired(equal: Flags, ours: NDArray[np.int16]) -> tuple[list[int], list[int]]:
    """Each attribute with the column that most often holds it. A repeated figure counts less."""
    repeats = (ours[:, None, :] == ours[None, :, :]).sum(axis=1)
    votes = (equal / np.sqrt(repeats)[:, None, :]).sum(axis=0)
    votes[equal.sum(axis=0) < 0.3 * (ours >= 0).sum(axis=0)] = 0
    attributes, columns = [], []
    while votes.any():
        attribute, column = np.unravel_index(votes.argmax(), votes.shape)
        attributes.append(int(attribute))
        columns.append(int(column))
        votes[attribute, :] = votes[:, column] = 0
    return attributes, columns
