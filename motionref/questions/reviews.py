"""A catalog under review: what each column was taken for, and what would be served."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

from motionref.parts.documents import Table
from motionref.parts.findings import Finding
from motionref.parts.part import Part
from motionref.parts.values import Box

Trait = Literal["form", "rating_basis_km", "rolling_element"]
Separator = Literal["x", "/", "~"]  # between the figures of one cell
MOST_FIGURES = 5


class ReviewChoice(BaseModel):
    """One decision about a section of the recipe. An empty value takes a decision back."""

    model_config = ConfigDict(extra="forbid")

    revision: int
    section: int
    column: str | None = None  # as `ReviewedColumn.place` gives it
    attribute: str = ""
    unit: str = ""
    figure: int | None = Field(None, ge=0)  # of a cell such as 9.5x8.5x6, which one is meant
    figures: int = Field(2, ge=2, le=MOST_FIGURES)  # how many such a cell has
    between: Separator = "x"
    setting: Trait | Literal["family", "skip"] | None = None
    value: str = ""
    alike: bool = False  # also for the other sections with the same header


@dataclass(frozen=True, slots=True)
class ReviewedFigure:
    """One of the several in each cell of a column."""

    samples: tuple[str, ...]
    attribute: str


@dataclass(frozen=True, slots=True)
class ReviewedColumn:
    place: str  # the layout and the column within their section, as `0.3`
    label: str
    samples: tuple[str, ...]
    to: str
    attributes: tuple[str, ...]
    unit: str
    why: str
    doubted: bool
    figures: tuple[ReviewedFigure, ...]  # empty where a cell has one
    between: Separator

    @property
    def is_split(self) -> bool:
        return any(figure.attribute for figure in self.figures)


@dataclass(frozen=True, slots=True)
class ReviewedTable:
    table: Table
    page: int | None
    box: Box | None


@dataclass(frozen=True, slots=True)
class ReviewedSection:
    number: int
    name: str
    family: str
    defines_parts: bool
    skipped: str
    tables: Sequence[ReviewedTable]
    columns: Sequence[ReviewedColumn]
    traits: Mapping[str, str]  # `?` where it differs by model
    lacking: Sequence[str]  # what a drop-in or a comparison of ratings still needs
    models: Sequence[str]
    alike: int  # other sections with the same header

    @property
    def doubts(self) -> int:
        return 0 if self.skipped else len(self.lacking) + sum(c.doubted for c in self.columns)


@dataclass(frozen=True, slots=True)
class Review:
    sections: Sequence[ReviewedSection]  # those with doubts first
    shown: ReviewedSection | None
    parts: Sequence[Part]
    drop_ins: Mapping[
        str, Sequence[tuple[str, str]]
    ]  # of the section shown, by model: vendors and models
    findings: Sequence[Finding]
    blocked: Sequence[str]  # why it cannot be published as it is
