"""The tables of a page that is only a picture. Each figure is read twice."""

import re
from dataclasses import replace
from statistics import mean

import cv2
import numpy as np
from cv2.typing import MatLike

from motionref.parts.documents import Cell, Table
from motionref.sources.readers.layout.phrases import turned
from motionref.sources.readers.layout.rules import find_rules
from motionref.sources.readers.layout.shapes import Layout, Phrase, Rule, Rules
from motionref.sources.readers.layout.tables import find_tables
from motionref.sources.readers.scans.blots import (
    CAPITAL,
    Blot,
    count_points,
    find_blots,
    levelled,
    words_in_rows,
)
from motionref.sources.readers.scans.pictures import Scan, moved, separated, straightened
from motionref.sources.readers.scans.recognition import recognise
from motionref.sources.readers.tables import with_cells
from motionref.sources.readers.wording import is_figure

SCALE = 4.0  # pixels to a point
_SURE = 0.9
_SAMPLE = 12
_FEWEST_WORDS = 6
_BRACKETS = str.maketrans("[{]}", "(())")
_SAME = str.maketrans("×XΦφϕø∅，", "xxØØØØØ,", " ")


def read_scan(picture: MatLike, scale: float, page: int) -> tuple[list[Table], list[str]]:
    """As `find_tables`, from a grey picture with `scale` pixels to a point."""
    turns = _turns_to_upright(picture, scale)
    if turns is None:
        return [], []
    level, back = straightened(np.ascontiguousarray(np.rot90(picture, -turns)))
    scan = separated(level, scale)
    half = cv2.resize(scan.backdrop, None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA)
    horizontal, vertical = find_rules(half, scale / 2, scanned=True)
    phrases = _phrases(scan, vertical, scale)
    horizontal = Rules(rule for rule in horizontal if not _is_ghost(rule, phrases))
    tables, trailing = find_tables(Layout(phrases, horizontal, vertical), page)
    x, y, _, _ = turned((0, 0, level.shape[1] / scale, level.shape[0] / scale), -turns)

    def as_scanned(cell: Cell) -> Cell:
        if not cell.box:
            return cell
        left, top, right, bottom = turned(moved(cell.box, back, scale), -turns)
        return replace(cell, box=(left - x, top - y, right - x, bottom - y))

    return [with_cells(table, as_scanned) for table in tables if _is_legible(table)], trailing


def _is_ghost(rule: Rule, phrases: list[Phrase]) -> bool:
    """Heavy lettering leaves a smear where it is lifted off the page, and that has edges too."""
    return any(
        p.top < rule.at < p.bottom and p.left - p.size < rule.start and rule.end < p.right + p.size
        for p in phrases
    )


def _is_legible(table: Table) -> bool:
    """OCR makes ones and dashes of a drawing's lines, and they may happen to form a grid."""
    cells = [cell for row in table.rows for cell in row.cells if cell.text]
    figures = [c for c in cells if is_figure(c.text) and c.text.strip("-1") and not c.doubt]
    return len(figures) >= max(2, 0.2 * len(cells))


def _turns_to_upright(picture: MatLike, scale: float) -> int | None:
    """The first way up in which most of a sample of words can be read, else the best.

    None for a photograph or a drawing, which has too few words to hold a table.
    """
    scores = []
    small = cv2.resize(picture, None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA)
    letters = separated(small, scale / 2).letters
    for turns in range(4):
        blots, tall = find_blots(np.rot90(letters, -turns).copy(), Rules(()), scale / 2)
        words = words_in_rows(blots, tall)
        sample = words[:: max(1, len(words) // _SAMPLE)] if len(words) >= _FEWEST_WORDS else []
        sharp = np.rot90(picture, -turns)
        read = recognise([word.doubled().cut(sharp).copy() for word in sample])
        scores.append(mean(sure > _SURE and len(text) > 1 for text, sure in read) if read else 0)
        if scores[-1] > 0.7:
            break
    return scores.index(max(scores)) if max(scores) > 0.3 else None


def _phrases(scan: Scan, vertical: Rules, scale: float) -> list[Phrase]:
    blots, tall = find_blots(scan.letters, vertical, scale)
    dashes = [b for b in blots if b.height < 0.35 * tall and b.height < b.width < 2 * tall]
    words = [blot for blot in blots if blot.height > 0.5 * tall]
    first = dict(
        zip(words, recognise([_framed(levelled(scan, b), 0.25) for b in words]), strict=True)
    )
    first = {blot: read for blot, read in first.items() if _is_text(*read)}
    figures = [blot for blot, (text, _) in first.items() if re.search(r"\d", text)]
    second = dict(zip(figures, recognise([_other_view(scan, b) for b in figures]), strict=True))

    def phrase(blot: Blot, text: str, doubt: str = "") -> Phrase:
        height = blot.height if blot.height > 1.6 * tall else tall
        middle, size = (blot.top + blot.height / 2) / scale, height / scale / CAPITAL
        left, right = blot.left / scale, (blot.left + blot.width) / scale
        # The recogniser takes Ø for 0, which no decimal starts with.
        text = re.sub(r"^0(?=\d+[.,]\d)", "Ø", text).translate(_BRACKETS)
        text = re.sub(r"^([A-Z])[Il]$", r"\g<1>1", text)  # a subscript 1 has no serifs
        text = re.sub(r"^C[Oo](?=a?\b)", "C0", text)
        return Phrase(text, left, middle - 0.43 * size, right, middle + 0.43 * size, size, doubt)

    return [phrase(blot, "-") for blot in dashes] + [
        phrase(
            blot,
            read[0],
            _doubt(read, second[blot], count_points(scan.letters, blot)) if blot in second else "",
        )
        for blot, read in first.items()
    ]


def _is_text(text: str, sureness: float) -> bool:
    """A doubtful figure is kept, and marked. A doubtful word is more likely part of a drawing."""
    return bool(text) and sureness > (0.3 if re.search(r"\d", text) else 0.65)


def _framed(lettering: MatLike, margin: float) -> MatLike:
    border = max(2, round(margin * lettering.shape[0]))
    full = cv2.normalize(lettering, lettering.copy(), 0, 255, cv2.NORM_MINMAX)
    return cv2.copyMakeBorder(
        full, border, border, 2 * border, 2 * border, cv2.BORDER_CONSTANT, value=[255]
    )


def _other_view(scan: Scan, blot: Blot) -> MatLike:
    """The same ink with other weight, size and proportions, so that a slip seldom repeats."""
    _, solid = cv2.threshold(levelled(scan, blot), 0, 255, cv2.THRESH_OTSU)
    heavy = cv2.GaussianBlur(solid, (3, 3), 0)
    return _framed(cv2.resize(heavy, None, fx=1.3, fy=1), 0.4)


def _doubt(first: tuple[str, float], second: tuple[str, float], points: int) -> str:
    text, other = first[0], second[0]
    if text.translate(_SAME) != other.translate(_SAME):
        return f"Unconfirmed: OCR read {text!r}, and a second time {other!r}."
    if min(first[1], second[1]) < _SURE:
        return f"Unconfirmed: OCR was unsure of {text!r}."
    if re.fullmatch(r"[\d., ]+", text) and points > text.count(".") + text.count(","):
        return f"Unconfirmed: OCR read {text!r}, but the page seems to have a further point."
    return ""
