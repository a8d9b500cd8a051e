"""The shapes as REST sends them: each with the release that it came from."""

from pydantic import Field

from motionref.api import release_shapes, shapes


class Answer(shapes.Shape):
    release: str
    """The id of the release that the whole answer comes from."""


class Items[T](Answer):
    items: list[T]


class Page[T](Items[T]):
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


class ChangesAnswer(Page[release_shapes.GradedChange]):
    old: str
    new: str


class Fault(shapes.Shape):
    field: str
    detail: str


class Problem(shapes.Shape):
    """An error, as RFC 9457 has it."""

    type: str
    title: str
    status: int
    detail: str
    errors: list[Fault] = Field(default_factory=list)
    suggestions: list[shapes.Suggestion] = Field(default_factory=list)
