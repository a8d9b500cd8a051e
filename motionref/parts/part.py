"""A base model with its values, and the options that can be ordered with it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Self

from motionref.parts.values import Status, Value

_SEPARATORS = re.compile(r"[\s-]")


def model_key(model: str) -> str:
    """What identifies a model within its vendor: case, spaces and hyphens do not matter."""
    return _SEPARATORS.sub("", model).upper()


class _HasValues:
    __slots__ = ()
    values: Mapping[str, Value]

    def number(self, attribute: str) -> float | None:
        """The served figure, disputed or not; None when missing, withheld or not applicable."""
        held = self.values.get(attribute)
        return None if held is None or isinstance(held.value, str) else held.value

    def text(self, attribute: str) -> str | None:
        held = self.values.get(attribute)
        return held.value if held and isinstance(held.value, str) else None

    def _values_as_json(self) -> dict[str, Any]:
        held = self.values.items()
        return {
            "attributes": {name: v.value for name, v in held if v.status != Status.WITHHELD},
            "provenance": {name: v.provenance() for name, v in held},
        }


@dataclass(frozen=True, slots=True)
class Part(_HasValues):
    vendor: str
    model: str
    family: str
    series: str
    values: Mapping[str, Value] = field(default_factory=dict)
    extra: Mapping[str, Value] = field(default_factory=dict)  # by printed symbol, unconverted
    discontinued: bool = False
    successors: tuple[str, ...] = ()
    fits: tuple[str, ...] = ()  # of a rail, shaft or accessory: the vendor's models that it suits
    secondary: bool = False  # copied from a secondary source, not read from the maker's catalog

    @property
    def key(self) -> tuple[str, str]:
        return self.vendor, model_key(self.model)

    def with_values(self, changes: Mapping[str, Value]) -> Self:
        return replace(self, values={**self.values, **changes})

    def as_json(self) -> dict[str, Any]:
        return {
            "vendor": self.vendor,
            "model": self.model,
            "family": self.family,
            "series": self.series,
            "discontinued": self.discontinued,
            "successors": list(self.successors),
            "fits": list(self.fits),
            "secondary": self.secondary,
            **self._values_as_json(),
            "extra": {name: {"value": v.value, **v.provenance()} for name, v in self.extra.items()},
        }


@dataclass(frozen=True, slots=True)
class Option(_HasValues):
    """One entry of an option table, such as preload class K2 of the models listed."""

    vendor: str
    topic: str
    code: str
    models: tuple[str, ...]
    values: Mapping[str, Value]
    extra: Mapping[str, Value] = field(default_factory=dict)

    def as_json(self) -> dict[str, Any]:
        return {"topic": self.topic, "code": self.code, **self._values_as_json()}
