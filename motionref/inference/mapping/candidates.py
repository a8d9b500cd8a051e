"""A strand taken as an attribute, with its points and the grounds for them."""

from dataclasses import dataclass

from motionref.inference.mapping.figures import MOSTLY
from motionref.inference.tables.strands import Figures, Strand

MARGIN = 1.5  # the points by which a choice must beat every assignment that differs from it
KNOWN, SLIPPED = "known parts", "a header that is out of line"
GUESSED = "the only plausible unit"


@dataclass(frozen=True, eq=False)
class ColumnCandidate:
    """With no strand, the figures are known from elsewhere."""

    attribute: str
    figures: Figures  # in the registry's unit
    points: float
    strand: Strand | None = None
    unit: str = ""
    grounds: tuple[str, ...] = ()
    sameness: float = 0  # to the twins' figures
    borrowed_from: int | None = None  # the column whose heading it has taken

    @property
    def is_labelled(self) -> bool:
        return "its words" in self.grounds or "its symbol" in self.grounds

    def exceeds(self, other: ColumnCandidate, by: float = 1) -> bool:
        """In most of the rows in which the other has a figure."""
        pairs = [(a or 0, b) for a, b in zip(self.figures, other.figures, strict=True) if b]
        return sum(a > by * b for a, b in pairs) >= MOSTLY * len(pairs)

    def crosses(self, other: ColumnCandidate | None) -> bool:
        """Headings of one row that are out of line still keep their order."""
        if not (other and other.strand and self.strand):
            return False
        if self.borrowed_from is None or other.borrowed_from is None:
            return False
        columns, printed = self.strand.at - other.strand.at, self.strand.printed
        if columns == 0 or other.strand.printed is not printed:
            return False
        one, another = (
            printed.all_headings[at] for at in (self.borrowed_from, other.borrowed_from)
        )
        return (
            one.level == another.level and columns * (self.borrowed_from - other.borrowed_from) <= 0
        )
