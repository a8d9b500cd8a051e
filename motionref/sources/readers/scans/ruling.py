"""The grid of a posed picture: dark rules, white rules and the edges of shading.

Each is a step in brightness that keeps its sign for longer than any letter does.
"""

from collections.abc import Iterator

import cv2
import numpy as np
from cv2.typing import MatLike

from motionref.sources.readers.layout.shapes import TOUCH, RuledLine, Rules
from motionref.sources.readers.scans.lettering import block
from motionref.sources.readers.scans.posing import SCALE, TALL

_FAINTEST = 4  # grey levels
_PLAIN = 30
_SHORTEST = 1.9 * TALL  # pixels, as are the next two
_WIDEST_BREAK = 0.75 * TALL
_HALO = 0.3 * TALL  # how far the ripples of JPEG reach around a letter
_SAME = 2.6  # points between the two edges of one rule


def find_grid(picture: MatLike, letters: MatLike) -> tuple[Rules, Rules]:
    """The horizontal and the vertical rules, in points."""
    _, labels, boxes, _ = cv2.connectedComponentsWithStats(letters)
    is_letter = boxes[:, cv2.CC_STAT_HEIGHT] > 0.45 * TALL  # not the dots of a dotted rule
    is_letter[0] = False
    solid: MatLike = (is_letter.astype(np.uint8) * 255)[np.asarray(labels, np.int32)]
    solid = cv2.morphologyEx(solid, cv2.MORPH_CLOSE, block(0.5 * TALL, 3))
    horizontal = Rules(_united(_edges(picture, solid)))
    vertical = Rules(_united(_edges(cv2.transpose(picture), cv2.transpose(solid))))
    horizontal, vertical = (
        _without_ripples(horizontal, vertical, picture, solid),
        _without_ripples(vertical, horizontal, picture.T, solid.T),
    )
    return _attached(horizontal, vertical), _attached(vertical, horizontal)


def _edges(picture: MatLike, letters: MatLike) -> Iterator[RuledLine]:
    smooth = cv2.blur(picture, (9, 1))
    above, below = np.roll(smooth, 2, axis=0), np.roll(smooth, -2, axis=0)
    steps = cv2.subtract(above, below), cv2.subtract(below, above)
    lasting = cv2.morphologyEx(cv2.max(*steps), cv2.MORPH_OPEN, block(_SHORTEST, 1))
    # A strong rule rings, and each ripple is an edge as well.
    ripple = cv2.convertScaleAbs(cv2.dilate(lasting, block(1, 1.3 * TALL)), alpha=0.3)
    faintest = _FAINTEST + 3 * float(np.median(cv2.max(*steps)[::8, ::8]))
    close, halo = cv2.dilate(letters, block(9, 5)), cv2.dilate(letters, block(11, 2 * _HALO))
    for step in steps:
        clear = (step > ripple) & (step >= faintest)
        plain = clear & (step > _PLAIN) & (close == 0)
        apart = (plain | (clear & (halo == 0))).astype(np.uint8)
        seen = cv2.morphologyEx(apart, cv2.MORPH_OPEN, block(7, 1))
        # Lettering hides a faint edge, but a plain rule that stops at lettering does end there.
        hidden = (halo > 0) & (cv2.dilate(plain.astype(np.uint8), block(3 * TALL, 3)) == 0)
        path = cv2.morphologyEx(
            cv2.max(seen, hidden.astype(np.uint8)), cv2.MORPH_CLOSE, block(_WIDEST_BREAK, 1)
        )
        path = cv2.morphologyEx(path, cv2.MORPH_OPEN, block(_SHORTEST, 1))
        yield from _runs(seen, path)


def _runs(seen: MatLike, path: MatLike) -> Iterator[RuledLine]:
    """The stretches of `path`, line by line, of which enough is `seen`."""
    for y in np.flatnonzero(cv2.bitwise_and(seen, path).any(axis=1)).tolist():
        shown = np.flatnonzero(seen[y])
        ends = np.flatnonzero(np.diff(path[y], prepend=0, append=0))
        for first, last in np.searchsorted(shown, ends).reshape(-1, 2).tolist():
            if last - first < 0.8 * _SHORTEST:
                continue
            start, end = int(shown[first]), int(shown[last - 1]) + 1
            if end - start >= _SHORTEST and last - first > 0.3 * (end - start):
                yield RuledLine((y + 0.5) / SCALE, start / SCALE, end / SCALE)


def _united(lines: Iterator[RuledLine]) -> Iterator[RuledLine]:
    """Lines of pixels that lie against each other are one rule, at their centre of weight."""
    groups: list[tuple[RuledLine, float]] = []
    shelves: dict[int, set[int]] = {}
    for line in sorted(lines, key=lambda line: -line.length):
        shelf = int(line.at // _SAME)
        near = [shelves.setdefault(at, set()) for at in (shelf, shelf - 1, shelf + 1)]
        met = [
            at
            for held in near
            for at in held
            if groups[at][1]
            and abs(groups[at][0].at - line.at) < _SAME
            and groups[at][0].overlap(line.start, line.end) > -TOUCH
        ]
        parts = [(line, line.length), *(groups[at] for at in met)]
        for at in met:
            groups[at] = groups[at][0], 0
            for held in near:
                held.discard(at)
        weight = sum(held for _, held in parts)
        place = sum(rule.at * held for rule, held in parts) / weight
        whole = RuledLine(place, min(r.start for r, _ in parts), max(r.end for r, _ in parts))
        shelves.setdefault(int(place // _SAME), set()).add(len(groups))
        groups.append((whole, weight))
    return (rule for rule, weight in groups if weight)


def _without_ripples(rules: Rules, crossing: Rules, picture: MatLike, letters: MatLike) -> Rules:
    """JPEG leaves faint edges at its blocks and beside strong rules, and letters line up too."""

    def strip(rule: RuledLine, whole: MatLike, reach: int) -> MatLike:
        at, start, end = (round(place * SCALE) for place in rule)
        return whole[max(0, at - reach) : at + reach + 1, start:end]

    strengths = {rule: np.ptp(np.median(strip(rule, picture.T, 5), axis=1)) for rule in crossing}

    def is_real(rule: RuledLine) -> bool:
        bare = strip(rule, picture, 5)[:, ~strip(rule, letters, 4).any(axis=0)]
        if bare.shape[1] < 0.25 * rule.length * SCALE:
            return False
        profile = np.median(bare, axis=1)
        near = crossing.between(rule.start - 2 * TOUCH, rule.end + 2 * TOUCH, rule.at)
        strongest = max((strengths[other] for other in near), default=0)
        if np.ptp(profile) < 0.08 * strongest and abs(profile[0] - profile[-1]) <= _FAINTEST:
            return False
        is_weak = rule.length * SCALE < 6 * TALL or np.ptp(profile) < _PLAIN
        if is_weak and lettered(rule, 1) > 0.3:
            return False
        in_line = rules.within(rule.at - 0.6, rule.at + 0.6)
        return bool(sum(o.length for o in in_line) * SCALE > 9 * TALL or np.ptp(profile) > _PLAIN)

    def lettered(rule: RuledLine, reach: int) -> float:
        along = strip(rule, letters, reach).any(axis=0)
        return float(along.mean()) if along.size else 0

    def trimmed(rule: RuledLine) -> RuledLine:
        """Not led on, past the last rule that it meets, by a letter in line with it."""
        met = [
            other.at for other in crossing.between(rule.start - TOUCH, rule.end + TOUCH, rule.at)
        ]
        for end, stub in (
            ("start", rule._replace(end=min(met, default=rule.start))),
            ("end", rule._replace(start=max(met, default=rule.end))),
        ):
            if (
                TOUCH < stub.length < min(rule.length / 2, 2.5 * TALL / SCALE)
                and lettered(stub, 6) > 0.3
            ):
                rule = (
                    rule._replace(start=stub.end)
                    if end == "start"
                    else rule._replace(end=stub.start)
                )
        return rule

    return Rules(map(trimmed, filter(is_real, rules)))


def _attached(rules: Rules, crossing: Rules) -> Rules:
    """Each ends on the rule that it nearly meets. A short one that meets none is dirt."""

    def snapped(rule: RuledLine, end: float) -> float | None:
        near = crossing.within(end - 2 * TOUCH, end + 2 * TOUCH)
        met = [o.at for o in near if o.start - 2 * TOUCH < rule.at < o.end + 2 * TOUCH]
        return min(met, key=lambda at: abs(at - end), default=None)

    kept = []
    for rule in rules:
        start, end = snapped(rule, rule.start), snapped(rule, rule.end)
        if rule.length * SCALE > 5 * TALL or (start and end):
            kept.append(RuledLine(rule.at, start or rule.start, end or rule.end))
    return Rules(kept)
