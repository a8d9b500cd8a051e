"""One name printed for two rows."""

import re

from motionref.sources.cells import plain
from motionref.sources.recipes.grid import Rows, Slot
from motionref.sources.recipes.repairs import Repair


class RepeatedNames(Repair):
    """Rewrites a name in the first column when a later row has it too."""

    first: dict[re.Pattern[str], str]

    def apply(self, body: Rows) -> Rows:
        last_row = {plain(row[0].text): at for at, row in enumerate(body)}
        return [
            [self._renamed(row[0]), *row[1:]] if at < last_row[plain(row[0].text)] else row
            for at, row in enumerate(body)
        ]

    def _renamed(self, name: Slot) -> Slot:
        text = plain(name.text)
        for pattern, replacement in self.first.items():
            text = pattern.sub(replacement, text)
        return name._replace(text=text, printed=name.text)
