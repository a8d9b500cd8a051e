"""Lists that run down a transposed table under one label, as standard lengths do."""

import re

from motionref.sources.cells import parse_number, plain
from motionref.sources.recipes.grid import Rows, Slot
from motionref.sources.recipes.repairs import Repair


class StackedLists(Repair):
    """Makes one cell of each list. It needs `header_rows: 0`, to see the labels.

    Where the label's merged cell ends too soon, the lines under it slide left by one. That shows
    as a figure among the labels, or under a list that has already ended.
    """

    label: re.Pattern[str]

    def apply(self, body: Rows) -> Rows:
        lines = [list(line) for line in zip(*body, strict=True)]  # as printed
        labels = [plain(line[0].text) for line in lines]
        first = next((at for at, label in enumerate(labels) if self.label.search(label)), None)
        if first is None:
            return body
        end = first + 1
        while end < len(lines) and (labels[end] in ("", labels[first]) or _figure(lines[end][0])):
            end += 1
        lists = zip(*_without_labels(lines[first:end]), strict=True)
        lines[first:end] = [[lines[first][0], *map(_joined, lists)]]
        return [list(row) for row in zip(*lines, strict=True)]


def _without_labels(lines: Rows) -> Rows:
    mended, slid = [lines[0][1:]], False
    for line in lines[1:]:
        under_a_gap = (
            s.text and not above.text for s, above in zip(line[1:], mended[-1], strict=True)
        )
        slid = slid or bool(_figure(line[0])) or any(under_a_gap)
        mended.append(line[:-1] if slid else line[1:])
    return mended


def _figure(slot: Slot) -> str:
    figure = parse_number(slot.text)
    return "" if figure is None else f"{figure:g}"


def _joined(slots: tuple[Slot, ...]) -> Slot:
    texts = [_figure(slot) or slot.text for slot in slots if slot.text]
    return slots[0] if len(texts) < 2 else slots[0]._replace(text=", ".join(texts))
