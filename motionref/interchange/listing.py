"""What a shop needs to list a part: a title, and the other names that it goes by."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import product

from motionref.interchange.codes.drafting import write
from motionref.interchange.codes.grammar import Grammars
from motionref.interchange.codes.orderable import Orderable
from motionref.interchange.grading.wording import figure, full_name
from motionref.interchange.resolver.spelling import name_key
from motionref.parts.families import FAMILIES
from motionref.parts.holdings import Holdings
from motionref.parts.part import Part
from motionref.wording import say, uncapitalised

_MAIN_DIMENSIONS = {
    "ball_screw": ("shaft_diameter_mm", "lead_mm"),
    "screw_shaft": ("shaft_diameter_mm", "lead_mm"),
    "crossed_roller_bearing": ("bore_mm", "outer_diameter_mm", "width_mm"),
}
_DIAMETERS = ("shaft_diameter_mm", "bore_mm")
_PADDED = re.compile(r"^([A-Z]+)-?0?(?=[1-9])")  # the market writes LF-08UU as LMF8UU


def title(holdings: Holdings, part: Part) -> str:
    """It has no room for a doubt, and so holds no doubtful figure."""

    def sure(*names: str) -> list[str]:
        held = {name: part.number(name) for name in names}
        return [figure(n) for name, n in held.items() if n and part.values[name].trusted]

    kind = uncapitalised(FAMILIES[part.family].label)
    named = say("{name} {kind}", name=full_name(holdings, part), kind=kind)
    if (main := _MAIN_DIMENSIONS.get(part.family)) and len(found := sure(*main)) == len(main):
        return say("{part}, {dimensions} mm", part=named, dimensions=" × ".join(found))
    if found := sure(*_DIAMETERS):
        return say("{part}, {dimensions} mm", part=named, dimensions="Ø" + found[0])
    if part.family in ("profile_guide", "rail") and (found := sure("size")):
        return say("{part}, size {size}", part=named, size=found[0])
    return named


def aliases(holdings: Holdings, part: Part) -> Sequence[str]:
    """Market names and material numbers. With the part's vendor, each resolves to it."""
    return holdings.derived(Aliases).of(part)


class Aliases:
    def __init__(self, holdings: Holdings) -> None:
        self._holdings = holdings
        self._openings: dict[str, tuple[str, ...]] = defaultdict(tuple)
        for series in holdings.derived(Grammars).series:
            if "numbered" in series.spec or "market" in series.spec.get("fields", {}).get(
                "series", ()
            ):
                self._openings[series.vendor.key] += series.openings
        self._found: dict[tuple[str, str], tuple[str, ...]] = {}
        self._keys: list[tuple[str, Part]] | None = None

    def of(self, part: Part) -> Sequence[str]:
        grammars, name = self._holdings.derived(Grammars), (part.vendor, part.model)
        if not part.model.upper().startswith(self._openings[part.vendor]):
            return ()
        if name not in self._found:
            orderable = grammars.orderable(self._holdings.part(*name))
            found = (*self._market_names(orderable), *self._numbers(orderable)) if orderable else ()
            self._found[name] = tuple(dict.fromkeys(found))
        return self._found[name]

    def beginning(self, text: str) -> Iterator[Part]:
        """The parts with an alias that starts like this normalised text, shortest first."""
        if self._keys is None:
            keys = [(name_key(one), part) for part in self._holdings.parts for one in self.of(part)]
            self._keys = sorted(keys, key=lambda held: len(held[0]))
        typed = name_key(text)
        return (part for key, part in self._keys if typed and key.startswith(typed))

    def _market_names(self, orderable: Orderable) -> Iterator[str]:
        own, part = orderable.printed.get("series"), orderable.part
        market = orderable.series.field("series").market if own else {}
        for text in (text for text, meant in market.items() if own in meant):
            name = _PADDED.sub(r"\1", text + part.model.removeprefix(own or ""))
            read = orderable.series.read(name, 0)
            if read and read.end == len(name) and any(one is part for one in read.naming.parts):
                yield name

    def _numbers(self, orderable: Orderable) -> Iterator[str]:
        """Those that a catalog lists, or else one for each combination that the maker offers."""
        numbered = orderable.series.spec.get("numbered")
        if numbered is None:
            return
        yield from (option.code for option in self._holdings.options(orderable.part, "article"))
        slots = {name for form in next(iter(orderable.forms.values())) for name in form.slots}
        fields = [name for name in numbered if name in slots]
        for chosen in product(*map(orderable.choices, fields)) if fields else ():
            asked = {name: choice.code for name, choice in zip(fields, chosen, strict=True)}
            code, objections = write(self._holdings, orderable, asked)
            if not (objections or code.dropped):
                yield code.text
