"""Single characters gathered into phrases, whatever order the file draws them in."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, pairwise
from math import inf
from typing import NamedTuple

from motionref.parts.values import Box
from motionref.sources.readers.layout.shapes import TOUCH, Phrase, Rules, joined
from motionref.wording import say

UNREADABLE = "\ufffd"
ASCENT, DESCENT = 0.78, 0.08  # a phrase's box about its baseline, in ems, as are the next three
_WORD_GAP = 0.16
_CELL_GAP = 0.55
_LEVEL = 0.12
_SHELF = 5.0  # points; runs are kept on shelves by baseline, so that few need looking at
_NUMBER = re.compile(r"\d+([.,]\d+)?")
_THOUSANDS = re.compile(r"\d{1,3} \d{3}([.,]\d+)?")


class Glyph(NamedTuple):
    """A character, placed as if the page were turned so that it stands upright."""

    left: float
    right: float
    baseline: float
    size: float
    text: str
    turns: int = 0  # quarter turns, anticlockwise
    stroke: int = 0  # shared by characters that are drawn one after another, with no jump
    followed: bool = False  # by more of the same word


def in_strokes(drawn: Iterable[Glyph]) -> list[Glyph]:
    """Only the order of drawing can part overflowing text from the text that it runs into."""
    glyphs: list[Glyph] = []
    stroke = 0
    for glyph, after in pairwise(chain(drawn, [Glyph(inf, inf, inf, 0, "")])):
        jump = max(abs(after.left - glyph.right), abs(after.baseline - glyph.baseline))
        jumps = jump > _LEVEL * after.size
        glyphs.append(Glyph(*glyph[:6], stroke, not jumps and not after.text.isspace()))
        stroke += jumps
    return glyphs


def turned(box: Box, turns: int) -> Box:
    """A box after the page is turned clockwise about its top left corner."""
    for _ in range(turns % 4):
        box = (-box[3], box[0], -box[1], box[2])
    return box


def find_phrases(glyphs: Sequence[Glyph], vertical: Rules) -> list[Phrase]:
    upright = _sweep((glyph for glyph in glyphs if not glyph.turns), vertical)
    phrases = [_confined(phrase, vertical) for phrase in upright]
    for turns in (1, 2, 3):
        for phrase in _sweep((glyph for glyph in glyphs if glyph.turns == turns), Rules(())):
            phrases.append(Phrase(phrase.text, *turned(phrase.box, -turns), phrase.size))
    return phrases


def phrase_of(words: Sequence[Phrase]) -> Phrase:
    return replace(joined(words), words=tuple(words)) if len(words) > 1 else words[0]


def _confined(phrase: Phrase, vertical: Rules) -> Phrase:
    """Text that overflows a ruled cell belongs where it is centred, or else where it starts."""
    if not vertical.between(phrase.left + TOUCH, phrase.right - TOUCH, phrase.y):
        return phrase
    left, right = vertical.around(phrase.x, phrase.y, -inf, inf)
    if not abs(left + right - 2 * phrase.x) < TOUCH:
        left, right = vertical.around(phrase.left + 1, phrase.y, -inf, inf)
        if phrase.left - left > 1.5 * phrase.size:
            return phrase
    return replace(phrase, left=max(phrase.left, left), right=min(phrase.right, right), words=())


def _sweep(glyphs: Iterable[Glyph], vertical: Rules) -> Iterator[Phrase]:
    runs: list[_Run] = []
    shelves: dict[int, list[_Run]] = defaultdict(list)
    for glyph in sorted(glyphs, key=lambda glyph: glyph.left):
        shelf = int(glyph.baseline // _SHELF)
        shelves[shelf] = [run for run in shelves[shelf] if glyph.left - run.right < run.size]
        near = shelves[shelf - 1] + shelves[shelf] + shelves[shelf + 1]
        if len(near) > 1:
            near.sort(key=lambda run: (not run.leads_to(glyph), abs(run.baseline - glyph.baseline)))
        if not any(run.take(glyph, vertical) for run in near) and not glyph.text.isspace():
            runs.append(_Run(glyph))
            shelves[shelf].append(runs[-1])
    for run in runs:
        yield from _parted_figures(run.finish())


def _parted_figures(words: list[Phrase]) -> Iterator[Phrase]:
    """Two numbers with a mere space between them are two cells, unless they read as 1 670."""
    start = 0
    for at in range(1, len(words)):
        first, second = words[at - 1].text, words[at].text
        numbers = _NUMBER.fullmatch(first) and _NUMBER.fullmatch(second)
        if numbers and not _THOUSANDS.fullmatch(f"{first} {second}"):
            yield phrase_of(words[start:at])
            start = at
    yield phrase_of(words[start:])


class _Run:
    """A phrase that grows from left to right."""

    def __init__(self, first: Glyph) -> None:
        self.baseline, self.size, self.right = first.baseline, first.size, first.right
        self._left, self._text = first.left, first.text
        self._recent = [first]
        self._space = 0.0
        self._raised = self._lowered = ""
        self._words: list[Phrase] = []

    def take(self, glyph: Glyph, vertical: Rules) -> bool:
        gap, drop = glyph.left - self.right, glyph.baseline - self.baseline
        size = max(self.size, glyph.size)
        small = glyph.size < 0.86 * self.size
        script = small and _LEVEL * self.size / 2 < abs(drop) < 0.62 * self.size
        # Only the second limit of a tolerance starts well back from the end of a phrase.
        if script and gap < -_LEVEL * size and not (self._raised or self._lowered):
            script = False
        if gap > max(_CELL_GAP * size, self._space + _LEVEL * size):
            return False
        if self._is_footnote_mark(glyph):
            self._text, self.baseline, self.size = f"^{{{self._text}}}", glyph.baseline, glyph.size
        elif not script and abs(drop) > 2 * _LEVEL * min(self.size, glyph.size):
            return False
        if glyph.text.isspace():
            self._space = min(glyph.right - glyph.left, 0.7 * size) if gap > -_LEVEL * size else 0
            return True
        if self._repeats(glyph):
            return True
        if self._is_walled_off(glyph, vertical) or (not script and self._collides(glyph)):
            return False
        if not script:
            self._write(glyph, gap > _WORD_GAP * size or (self._space > 0 and gap > 0.08 * size))
        elif drop < 0:
            self._raised += glyph.text
        else:
            self._lowered += glyph.text
        self._recent = [*self._recent[-2:], glyph]
        self.right, self._space = max(self.right, glyph.right), 0.0
        return True

    def finish(self) -> list[Phrase]:
        self._end_scripts()
        top, bottom = self.baseline - ASCENT * self.size, self.baseline + DESCENT * self.size
        doubt = (
            say("The font does not say what a character is.") if UNREADABLE in self._text else ""
        )
        self._words.append(
            Phrase(self._text, self._left, top, self.right, bottom, self.size, doubt)
        )
        return self._words

    def leads_to(self, glyph: Glyph) -> bool:
        return glyph.stroke == self._recent[-1].stroke

    def _is_walled_off(self, glyph: Glyph, vertical: Rules) -> bool:
        if self.leads_to(glyph) and glyph.left - self.right < 0.08 * self.size:
            return False
        start = self.right if self.leads_to(glyph) else (self._left + self.right) / 2
        return bool(vertical.between(start - 0.5, glyph.left + 0.5, self.baseline - self.size / 3))

    def _collides(self, glyph: Glyph) -> bool:
        """Other text, printed over this. An accent, or a stroke through a letter, is not."""
        overlaps = self._recent[-1].followed or glyph.left < self.right - 0.3 * self.size
        plain = glyph.text.isalnum() and not (self._raised or self._lowered)
        return overlaps and plain and not self.leads_to(glyph)

    def _is_footnote_mark(self, following: Glyph) -> bool:
        raised = _LEVEL * following.size < following.baseline - self.baseline < following.size / 2
        touching = -0.1 < following.left - self.right < _WORD_GAP * following.size
        mark = (touching and len(self._text) <= 3) or following.text == "/"  # or a fraction's top
        first = not self._words and not following.text.isspace()
        return raised and mark and first and self.size < 0.86 * following.size

    def _repeats(self, glyph: Glyph) -> bool:
        """Bold is often faked by drawing a character again, a hair to the side."""
        return any(
            other.text == glyph.text
            and glyph.left - other.left < 0.4 * (glyph.right - glyph.left)
            and abs(glyph.baseline - other.baseline) < 0.2 * glyph.size
            for other in self._recent
        )

    def _write(self, glyph: Glyph, new_word: bool) -> None:
        if new_word:
            self.finish()
            self._left, self._text = glyph.left, ""
        self._end_scripts()
        self._text += glyph.text
        self.size = max(self.size, glyph.size)

    def _end_scripts(self) -> None:
        if self._raised:
            self._text += f"^{{{self._raised}}}"
        if self._lowered:
            self._text += f"_{{{self._lowered}}}"
        self._raised = self._lowered = ""
