"""All the parts of one release, indexed for answering."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, cast

from motionref.parts.desk import NO_DESK, Desk
from motionref.parts.errors import NotFoundError
from motionref.parts.part import Option, Part, model_key
from motionref.wording import say


@dataclass(frozen=True, slots=True)
class Vendor:
    key: str
    name: str
    aliases: tuple[str, ...] = ()  # brand names as customers write them
    secondary: bool = False
    # The vendor folder's other YAML files, by stem: `grammar`, `sizing`.
    knowledge: Mapping[str, Any] = field(default_factory=dict)


class Holdings:
    """Never changes once made. `options` is read at its first use, so it may be lazy."""

    def __init__(
        self,
        parts: Iterable[Part],
        vendors: Iterable[Vendor] = (),
        options: Iterable[Option] = (),
        release: str = "",
        desk: Callable[[], Desk] = lambda: NO_DESK,
    ) -> None:
        self.release = release
        self.desk = desk  # asked each time, since it changes without a release
        self.parts: Sequence[Part] = tuple(parts)
        self.vendors: Mapping[str, Vendor] = {vendor.key: vendor for vendor in vendors}
        self._options = options
        self._by_key = {part.key: part for part in self.parts}
        self._derived: dict[object, object] = {}

    def find(self, vendor: str, model: str) -> Part | None:
        return self._by_key.get((vendor.lower(), model_key(model)))

    def part(self, vendor: str, model: str) -> Part:
        if found := self.find(vendor, model):
            return found
        raise NotFoundError(say("There is no part {vendor}/{model}.", vendor=vendor, model=model))

    def family(self, name: str) -> Sequence[Part]:
        return self._by_family.get(name, ())

    def options(self, part: Part, topic: str | None = None) -> Sequence[Option]:
        options = self._options_by_part.get((part.vendor, part.model), ())
        return [option for option in options if topic in (None, option.topic)]

    def fitting(self, part: Part) -> Sequence[Part]:
        """The rails, shafts and accessories that suit a part."""
        return self._fitting.get((part.vendor, part.model), ())

    def derived[T](self, make: Callable[[Holdings], T]) -> T:
        """An index made from these parts once, and dropped with them."""
        if make not in self._derived:
            self._derived[make] = make(self)
        return cast(T, self._derived[make])

    @cached_property
    def _by_family(self) -> dict[str, list[Part]]:
        grouped = defaultdict(list)
        for part in self.parts:
            grouped[part.family].append(part)
        return grouped

    @cached_property
    def _options_by_part(self) -> dict[tuple[str, str], list[Option]]:
        grouped = defaultdict(list)
        for option in self._options:
            for model in option.models:
                grouped[option.vendor, model].append(option)
        return grouped

    @cached_property
    def _fitting(self) -> dict[tuple[str, str], list[Part]]:
        grouped = defaultdict(list)
        for part in self.parts:
            for model in part.fits:
                grouped[part.vendor, model].append(part)
        return grouped
