"""The shapes as REST sends them: each with the release that it came from."""

from typing import Generic, TypeVar

from motionref.api import shapes

T = TypeVar("T")


class Answer(shapes.Shape):
    release: str
    """The id of the release that the whole answer comes from."""


class Items(Answer, Generic[T]):
    items: list[T]


class Page(Items[T], Generic[T]):
    total: int
    next_cursor: str | None
    """Send it as `cursor`, with the same filters, for the next page. Null on the last."""


class PartAnswer(shapes.Part, Answer):
    pass


class EquivalentsAnswer(shapes.Named, Answer):
    message: str
    equivalents: list[shapes.Equivalent]


class LineAnswer(shapes.ExplainedLine, Answer):
    pass


class ComparisonAnswer(shapes.Comparison, Answer):
    pass


class ChartAnswer(shapes.Chart, Answer):
    pass


class BillAnswer(Answer):
    remarks: list[str]
    """What was not read, and why."""
    lines: list[shapes.BillLine]


class ChangesAnswer(Page[shapes.GradedChange]):
    old: str
    new: str
