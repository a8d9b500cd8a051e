"""The tables of a page that is only a picture: first its grid, then each cell."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import partial
from itertools import chain
from pathlib import Path
from statistics import median

import numpy as np
from cv2.typing import MatLike

from motionref.parts.documents import Cell, Table
from motionref.parts.machine import cores
from motionref.sources.readers.layout.shapes import Layout, Phrase
from motionref.sources.readers.layout.tables import find_tables
from motionref.sources.readers.pages.outcome import PageOutcome
from motionref.sources.readers.scans.blots import Blot, find_blots
from motionref.sources.readers.scans.files import frame_of
from motionref.sources.readers.scans.lettering import Lettering, lettering_of
from motionref.sources.readers.scans.posing import CAPITAL, SCALE, TALL, posed
from motionref.sources.readers.scans.proofreading import proofread
from motionref.sources.readers.scans.recognition import Rectangle, detect_lines
from motionref.sources.readers.scans.ruling import find_grid
from motionref.sources.readers.scans.spelling import spell
from motionref.sources.readers.scans.watermarks import without_watermark
from motionref.sources.readers.scans.words import (
    RecognisedLine,
    read_line,
    reconciled,
    without_ghosts,
)
from motionref.sources.readers.tables import with_cells
from motionref.sources.readers.texts import PLAIN_FIGURE, is_figure

_DETECTED_HEIGHT = 11  # pixels of a digit, for the detector
_MOST_THREADS = 4


def read_frame(path: Path, number: int) -> PageOutcome:
    """A page of a picture file. Its boxes are in pixels."""
    return PageOutcome(
        number, *read_scan(np.asarray(frame_of(path, number).convert("L")), 1, number)
    )


def read_scan(picture: MatLike, scale: float, page: int) -> tuple[list[Table], list[str]]:
    """As `find_tables`, from a grey picture with `scale` pixels to a point."""
    pose = posed(picture)
    if pose is None:
        return [], []
    pictures = (pose.picture, without_watermark(pose.picture))
    readings = (find_tables(layout_of(each), page) for each in pictures if each is not None)
    tables, trailing = max(readings, key=lambda reading: sum(map(_soundness, reading[0])))

    def as_scanned(cell: Cell) -> Cell:
        if not cell.box:
            return cell
        left, top, right, bottom = (round(side / scale, 1) for side in pose.in_original(cell.box))
        return replace(cell, box=(left, top, right, bottom))

    return [with_cells(proofread(t), as_scanned) for t in tables if _is_legible(t)], trailing


def layout_of(picture: MatLike) -> Layout:
    lettering = lettering_of(picture)
    horizontal, vertical = find_grid(picture, lettering.mask)
    blots = find_blots(lettering, horizontal, vertical)
    short = [b.height for b in blots if 0.7 * TALL < b.height < 1.6 * TALL and b.width < 4 * TALL]
    tall = median(short or [TALL])
    found = list(detect_lines(picture, _DETECTED_HEIGHT / TALL))
    with ThreadPoolExecutor(min(cores(), _MOST_THREADS)) as threads:
        read = threads.map(partial(read_line, picture, blots, horizontal, vertical), found)
        lines = [line for line in read if line]
        words = [line for line in lines if line.is_words]
        blots = [blot for blot in blots if _is_left_to_spell(blot, words, found, tall)]
        spelled = list(chain(*threads.map(partial(_phrases, lettering, tall), blots)))
    worded = [line.phrase for line in words]
    phrases = reconciled(spelled, [line for line in lines if not line.is_words])
    return Layout([*worded, *phrases], *without_ghosts(horizontal, vertical, worded))


def _is_left_to_spell(
    blot: Blot, words: list[RecognisedLine], found: list[Rectangle], tall: float
) -> bool:
    """The detector misses lone digits and dashes. Whatever else it misses is part of a drawing."""
    x, y = blot.middle
    if any(line.holds(x / SCALE, y / SCALE) for line in words):
        return False
    return blot.height < 1.4 * tall or any(map(blot.is_in, found))


def _phrases(lettering: Lettering, tall: float, blot: Blot) -> list[Phrase]:
    """One, or two figures that stand so close above each other as to touch."""

    def read(blots: list[Blot]) -> list[Phrase]:
        spelled = ((part, *spell(part, lettering, tall)) for part in blots)
        return [_phrase(part, text, doubt, tall) for part, text, doubt in spelled if text]

    halves = read(blot.halves()) if blot.height < 2.6 * tall else []
    stacked = sum(PLAIN_FIGURE.fullmatch(half.text) is not None for half in halves) == 2
    return halves if stacked and blot.width > tall else read([blot])


def _phrase(blot: Blot, text: str, doubt: str, tall: float) -> Phrase:
    height = blot.height if blot.height > 1.6 * tall and len(text) > 2 else tall
    middle, size = (blot.top + blot.bottom) / 2 / SCALE, height / SCALE / CAPITAL
    left, right = blot.left / SCALE, blot.right / SCALE
    return Phrase(text, left, middle - 0.4 * size, right, middle + 0.4 * size, size, doubt)


def _soundness(table: Table) -> float:
    """Its sure figures, less the holes that false rules and columns leave among them."""
    cells = [cell for row in table.rows for cell in row.cells if not cell.origin]
    sure = sum(is_figure(cell.text) and not cell.doubt for cell in cells)
    return max(sure - 0.2 * sum(not cell.text for cell in cells), 0)


def _is_legible(table: Table) -> bool:
    """OCR makes ones and dashes of a drawing's lines, and they may happen to form a grid."""
    cells = [cell for row in table.rows for cell in row.cells if cell.text]
    figures = [c for c in cells if is_figure(c.text) and c.text.strip("-/1") and not c.doubt]
    return len(figures) >= max(2, 0.2 * len(cells))
