"""Signs that their font does not name, such as a dash or ×, told by how they look."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from cv2.typing import MatLike

from motionref.sources.readers.layout.phrases import UNREADABLE
from motionref.sources.readers.layout.shapes import Phrase

_LONGEST = 24  # characters; prose does without its signs


def with_signs_named(phrases: Sequence[Phrase], ink: MatLike, scale: float) -> list[Phrase]:
    """A mark that OCR makes nothing of is tried only twice, though it fill a whole table."""
    failures = Counter[tuple[str, float, float]]()
    named = []
    for phrase in phrases:
        look = phrase.text, round(phrase.width, 1), round(phrase.size, 1)
        named.append(_named(phrase, ink, scale) if failures[look] < 2 else phrase)
        failures[look] = failures[look] + 1 if named[-1] is phrase else -len(phrases)
    return named


def _named(phrase: Phrase, ink: MatLike, scale: float) -> Phrase:
    """OCR must read the rest of the phrase as the font does. It never supplies a digit."""
    if UNREADABLE not in phrase.text or len(phrase.text) > _LONGEST:
        return phrase
    from motionref.sources.readers.scans.spelling import spell_within

    left, top, right, bottom = (max(0, round(side * scale)) for side in phrase.box)
    margin = round(0.15 * phrase.size * scale)
    own = ink[max(0, top - margin) : bottom + margin, left : right + 1]
    seen = spell_within(own, 0.72 * phrase.size * scale).replace(" ", "")
    known = re.sub(r"[_^]\{|[} ]", "", phrase.text).split(UNREADABLE)
    found = re.fullmatch(r"([^\d.,])".join(map(re.escape, known)), seen, re.IGNORECASE)
    if not found:
        return phrase
    signs = iter(found.groups())
    return replace(
        phrase, text=re.sub(UNREADABLE, lambda _: next(signs), phrase.text), doubt="", words=()
    )
