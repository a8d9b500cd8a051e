"""The base of every result: its checks, its warnings and its working."""

import math
from typing import Annotated, Any

from pydantic import AfterValidator, PlainSerializer, SerializationInfo, SkipValidation

from motionref.sizing.fields import Labelled
from motionref.wording import Language, translate


def _rounded(figure: float) -> float:
    return float(f"{figure:.7g}") + 0.0  # adding zero turns -0.0 into 0.0


def _finite(figure: float | None) -> float | None:
    return None if figure is None or math.isinf(figure) else _rounded(figure)


def _translated(text: str, info: SerializationInfo) -> str:
    return translate(text, (info.context or {}).get("language", "en"))


def _shown(held: float | str, info: SerializationInfo) -> float | str:
    return _translated(held, info) if isinstance(held, str) else _rounded(held)


# Validation would make plain text of a message.
Said = Annotated[str, SkipValidation, PlainSerializer(_translated, str)]
Figure = Annotated[float, AfterValidator(_rounded)]
# None where the figure is unlimited, for JSON has no infinity, or where it was not asked for.
OpenFigure = Annotated[float | None, AfterValidator(_finite)]


class Entry(Labelled):
    """A figure that went in: given, read from a catalog, or a default."""

    name: str
    value: Annotated[Figure | str, SkipValidation, PlainSerializer(_shown, float | str)]
    unit: str
    source: Said


class Step(Labelled):
    name: str
    formula: Said
    value: OpenFigure
    unit: str


class Working(Labelled):
    inputs: tuple[Entry, ...] = ()
    defaults: tuple[Entry, ...] = ()
    steps: tuple[Step, ...] = ()


class Check(Labelled):
    """A figure against its limit. The margin is their ratio, and passes from 1 up."""

    name: str
    value: OpenFigure
    limit: Figure
    unit: str
    margin: OpenFigure
    passed: bool


class Result(Labelled):
    calculation: str = ""
    part: str | None = None
    checks: tuple[Check, ...] = ()
    warnings: tuple[Said, ...] = ()
    working: Working | None = None

    def as_json(self, language: Language = "en") -> dict[str, Any]:
        """The figures first, then how they came about."""
        record = self.model_dump(mode="json", context={"language": language})
        last = {name: record.pop(name) for name in ("checks", "warnings", "working")}
        return record | last
