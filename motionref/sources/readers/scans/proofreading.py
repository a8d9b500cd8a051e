"""Slips that OCR is sure of, and that only the rest of a column gives away."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from motionref.parts.documents import Cell, Table
from motionref.sources.readers.texts import PLAIN_FIGURE
from motionref.wording import say

_UNLIKE = say("Unconfirmed: OCR read {text!r}, which is unlike the rest of its column.")
_LOOK_ALIKES = ("8B", "0O", "0D", "5S", "1I", "2Z", "6G")
_DIAMETER = re.compile(r"[0Ø][1-9][\d.,]*")
_DECIMAL = re.compile(r"\d+\.\d+")


def proofread(table: Table) -> Table:
    columns = [_proofread(cells) for cells in zip(*(row.cells for row in table.rows), strict=True)]
    rows = zip(table.rows, zip(*columns, strict=True), strict=True)
    return replace(table, rows=tuple(replace(row, cells=cells) for row, cells in rows))


def _proofread(column: Sequence[Cell]) -> list[Cell]:
    cells = list(column)
    places = [at for at, cell in enumerate(cells) if re.search(r"\d", cell.text)]
    texts = [cells[at].text for at in places]
    diameters = sum(_DIAMETER.fullmatch(text) is not None for text in texts)
    signed = diameters > max(2, 0.7 * len(texts)) and not any(t[:2] in ("0.", "0,") for t in texts)
    for at, (place, text) in enumerate(zip(places, texts, strict=True)):
        above, below = texts[:at], texts[at + 1 :]
        if signed and _DIAMETER.fullmatch(text):  # Ø is often taken for 0
            cells[place] = replace(cells[place], text=f"Ø{text[1:]}")
        elif not cells[place].doubt and (
            _lacks_its_point(text, [*above[-1:], *below[:1], *above[-2:-1], *below[1:2]])
            or _has_a_speck(text, above + below)
            or _is_misspelt(text, above + below)
            or _ends_in_a_rule(text, above + below)
        ):
            cells[place] = replace(cells[place], doubt=_UNLIKE.fill(text=text))
    return cells


def _lacks_its_point(text: str, neighbours: list[str]) -> bool:
    """92 between 6.7 and 13.2, or 042 anywhere."""
    if not text.isdecimal() or len(text) < 2:
        return False
    decimals = [float(other) for other in neighbours if _DECIMAL.fullmatch(other)][:2]
    if text[0] == "0":
        return bool(decimals)
    return len(decimals) > 1 and int(text) > 4 * max(decimals)


def _has_a_speck(text: str, others: list[str]) -> bool:
    """-8 or 2. among plain figures."""
    specked = re.fullmatch(r"-[\d.,]+|\d+[.,]", text) is not None
    return specked and sum(map(bool, map(PLAIN_FIGURE.fullmatch, others))) > 0.7 * len(others)


def _is_misspelt(text: str, others: list[str]) -> bool:
    """NH658N among NH45BN and NH55BN."""
    if not re.match("[A-Z].{3}", text):
        return False
    shapes = Counter(_shape(other) for other in others if len(other) == len(text))
    return any(shapes[_shape(other)] > 1 + shapes[_shape(text)] for other in _respelt(text))


def _ends_in_a_rule(text: str, others: list[str]) -> bool:
    """RB30101 among RB2508 and RB4010: the cell's wall was read as a 1."""
    names = [other for other in others if re.match("[A-Z]{2}", other)]
    if not re.fullmatch(r"[A-Z]{2}.{3,}[1Il|]", text) or len(names) < 3:
        return False
    is_longer = sum(len(name) < len(text) for name in names) > len(names) / 2
    return is_longer and sum(name[-1] == text[-1] for name in names) < len(names) / 4


def _shape(name: str) -> str:
    return re.sub(r"\d+", "9", name.replace(" ", ""))


def _respelt(name: str) -> Iterator[str]:
    """A last letter stays, since a suffix such as S or G makes another model."""
    for at, character in enumerate(name):
        for pair in _LOOK_ALIKES:
            if character in pair and (character.isdigit() or at < len(name) - 1):
                yield name[:at] + pair.replace(character, "") + name[at + 1 :]
