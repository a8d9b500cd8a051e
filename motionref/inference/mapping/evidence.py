"""The points that labels, figures and twins together give a strand under one heading."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from motionref.inference.glossary import Kind
from motionref.inference.mapping import labels
from motionref.inference.mapping.candidates import GUESSED, KNOWN, MARGIN, ColumnCandidate
from motionref.inference.mapping.figures import MOSTLY, are_in_names, figure_points, mostly
from motionref.inference.mapping.labels import Surroundings
from motionref.inference.mapping.twins import OF_LONG_PARTS, Resemblance, Twins, unit_of
from motionref.inference.tables.headings import Heading
from motionref.inference.tables.naming import size_of
from motionref.inference.tables.strands import Figures, Strand
from motionref.parts.attributes import ATTRIBUTES
from motionref.parts.families import FAMILIES
from motionref.parts.units import factor

UNLABELLED, AGAINST_ITS_LABEL = -1.0, -1.5
_SAME, _NEAR, _DIFFERS, _FAR = 8.0, 1.5, -3.0, -4.0  # as its twins' figures
_NAMED, _UNIT, _HELPER = 3.0, 1.0, 0.0
_BEYOND_DOUBT = 0.55  # a resemblance that outweighs any label


@dataclass(frozen=True, slots=True)
class ColumnEvidence:
    """For one kind of part, in one run of tables."""

    kind: Kind
    around: Surroundings
    twins: Twins

    def under(self, heading: Heading, attribute: str, strand: Strand) -> Iterator[ColumnCandidate]:
        """One for each unit that the strand may be in."""
        clue, target = self.kind.columns[attribute], unit_of(attribute)
        if heading.multiplied or labels.rules_out(heading, clue, target, self.around):
            return
        if attribute.startswith("dynamic_load") and attribute != self.around.rating_under(heading):
            return
        said = labels.label_points(clue, strand, heading, self.around)
        if clue.named and are_in_names(clue.named, strand.figures, self.around.names):
            said["the model name"] = _NAMED
        if not (said or clue.any or self.twins.have(attribute)):
            return
        context = labels.context_points(clue, heading)
        units = ("",) if strand.form == "thread" else labels.possible_units(strand, heading, target)
        # A bare C is as often a length, so it is a rating only with the figures of one.
        is_bare = target == "N" and said and not (units or heading.unit or heading.meanings)
        units = labels.any_units(target) if is_bare else units
        # Known blocks come in so many lengths that any L1 or L4 equals a few of them.
        is_said = sum(said.values()) > (_UNIT if clue.largest else 0)
        for unit in units:
            figures = _converted(strand, unit, target)
            like = self.twins.resemblance(attribute, figures)
            if attribute == "mass_kg" and heading.unit and "its words" in said:
                like = replace(like, is_far=False)  # a body of plastic weighs a fraction of steel
            same = like.same if is_said or self._twins_may_name(attribute, like) else 0
            is_measured = like.is_near and heading.unit and target != "mm" and clue.says
            grounds = said or ({"its unit": _UNIT} if is_measured else {})
            is_possible = grounds or same or clue.any or (clue.largest and like.is_near)
            if not is_possible or (is_bare and not (same and like.is_near)):
                continue
            points = (sum(grounds.values()) or UNLABELLED) + context
            points += self._twins_points(attribute, like, same, points > _UNIT)
            points += 0 if unit == "inch" else figure_points(clue, figures)
            if attribute not in ATTRIBUTES:  # it earns its points by what it explains
                points = min(points, _HELPER)
            names = (*grounds, *[KNOWN] * bool(same), *[GUESSED] * (len(units) > 1))
            yield ColumnCandidate(attribute, figures, points, strand, unit, names, same)

    def by_twins_alone(self, attribute: str, strand: Strand) -> Iterator[ColumnCandidate]:
        target = unit_of(attribute)
        if strand.heading.multiplied or not self.twins.have(attribute):
            return
        for unit in ("",) if strand.form == "thread" else labels.any_units(target):
            figures = _converted(strand, unit, target)
            if not self.twins.share_a_figure(attribute, figures):
                continue
            like = self.twins.resemblance(attribute, figures)
            if like.same >= _BEYOND_DOUBT and self._twins_may_name(attribute, like):
                points = _SAME * like.same + UNLABELLED + AGAINST_ITS_LABEL
                yield ColumnCandidate(attribute, figures, points, strand, unit, (KNOWN,), like.same)

    def as_text(self, attribute: str, strand: Strand) -> Iterator[ColumnCandidate]:
        clue = self.kind.columns[attribute]
        fitting = sum(bool(clue.cells and clue.cells.fullmatch(text)) for text in strand.texts)
        if fitting < MOSTLY * max(len(strand.texts), 1):
            return
        sizes = set(map(size_of, self.around.names))
        if clue.named and not mostly(tuple(map(size_of, strand.texts)), sizes.__contains__):
            return
        grounds = labels.label_points(clue, strand, strand.heading, self.around)
        grounds["its form"] = 2 * MARGIN if clue.any else 0
        points = sum(grounds.values()) + labels.context_points(clue, strand.heading)
        # Rivals are told apart by their figures, so the column's place stands in for them.
        place = (strand.at + 0.5,) * len(strand.figures)
        yield ColumnCandidate(attribute, place, points, strand, "", tuple(grounds))

    def has_symbol(self, attribute: str, strand: Strand) -> bool:
        said = labels.label_points(
            self.kind.columns[attribute], strand, strand.heading, self.around
        )
        return said.get("its symbol", 0) > _UNIT

    def is_mounting(self, attribute: str) -> bool:
        return FAMILIES[self.kind.family].is_mounting(attribute)

    def _twins_points(
        self, attribute: str, like: Resemblance, same: float, is_hinted: bool
    ) -> float:
        # Being near proves little by itself: small dimensions are all near each other.
        tells = (
            same or is_hinted or unit_of(attribute) != "mm" or self.kind.columns[attribute].largest
        )
        is_standard = self.is_mounting(attribute) and attribute not in OF_LONG_PARTS
        for_it = _SAME * same + _NEAR * bool(like.is_near and tells)
        return for_it + _FAR * like.is_far + _DIFFERS * (like.differs and is_standard)

    def _twins_may_name(self, attribute: str, like: Resemblance) -> bool:
        """What makers do not standardise agrees by chance more easily than by design."""
        if self.is_mounting(attribute) or self.kind.columns[attribute].any:
            return like.share >= 0.7
        return like.share >= 0.8 and like.same >= _BEYOND_DOUBT


def _converted(strand: Strand, unit: str, target: str) -> Figures:
    return strand.times(factor(unit, target) if unit else 1)
