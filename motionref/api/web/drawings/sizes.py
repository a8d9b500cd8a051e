"""A part's figures as a drawing needs them."""

import re

from motionref.parts.part import Part


class Sizes:
    """`sizes["width"]` is the width in mm, or 0 when the part has none to draw."""

    def __init__(self, part: Part) -> None:
        self.part, self.form = part, part.text("form") or ""

    def __getitem__(self, name: str) -> float:
        return max(self.part.number(f"{name}_mm") or 0, 0)

    def has(self, *names: str) -> bool:
        return all(self[name] for name in names)

    def thread(self, attribute: str = "block_thread") -> float:
        found = re.search(r"M(\d{1,3}(?:\.\d+)?)", self.part.text(attribute) or "")
        return float(found[1]) if found else 0
