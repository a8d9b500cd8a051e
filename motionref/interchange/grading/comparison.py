"""One part graded as the replacement for another."""

from functools import cached_property
from typing import Any

from motionref.interchange.grading.capacity import (
    Capacity,
    Ratings,
    Ratio,
    compare_ratings,
)
from motionref.interchange.grading.differences import Difference, differences
from motionref.interchange.grading.mounting import FitCheck, judge
from motionref.interchange.grading.notices import Notice, is_successor, notices
from motionref.interchange.grading.profile import PartProfile
from motionref.parts.part import Part
from motionref.wording import Language

_UNRATED = Ratings(None, None, ())


class Comparison:
    """The words are made at first use: most candidates are ranked and never shown."""

    def __init__(
        self,
        ours: PartProfile,
        theirs: PartProfile,
        check: FitCheck,
        caveats: tuple[Notice, ...] = (),
    ) -> None:
        """`caveats` come from the order, not from the parts."""
        self.ours, self.theirs, self.check, self.caveats = ours, theirs, check, caveats
        self.original, self.candidate, self.fit = ours.part, theirs.part, check.fit
        alike = ours.part.family == theirs.part.family
        self.ratings = compare_ratings(ours.loads, theirs.loads) if alike else _UNRATED
        self.verdict = self.ratings.verdict
        self.successor = is_successor(ours.part, theirs.part)

    @property
    def capacity(self) -> Capacity:
        return self.ratings.capacity

    @cached_property
    def differences(self) -> tuple[Difference, ...]:
        return differences(self.ours, self.theirs, self.check)

    @cached_property
    def notices(self) -> tuple[Notice, ...]:
        return (*self.caveats, *notices(self.ours, self.theirs, self.check, self.ratings))

    def as_json(self, language: Language = "en") -> dict[str, Any]:
        lowest = self.ratings.limiting
        return {
            "vendor": self.candidate.vendor,
            "model": self.candidate.model,
            "replaces": {"vendor": self.original.vendor, "model": self.original.model},
            "fit": self.fit.value,
            "verdict": self.verdict.value,
            "limiting": lowest and {"attribute": lowest.attribute, "ratio": rounded(lowest)},
            "capacity": self.capacity.value,
            "dynamic_ratio": rounded(self.ratings.dynamic),
            "static_ratio": rounded(self.ratings.static),
            "other_ratios": {ratio.attribute: rounded(ratio) for ratio in self.ratings.others},
            "successor": self.successor,
            "discontinued": self.candidate.discontinued,
            "secondary": self.candidate.secondary,
            "differences": [difference.as_json(language) for difference in self.differences],
            "unverified": list(self.check.unverified),
            "notices": [notice.as_json(language) for notice in self.notices],
        }


def compare(original: Part, candidate: Part) -> Comparison:
    ours, theirs = PartProfile(original), PartProfile(candidate)
    return Comparison(ours, theirs, judge(ours.footprint, theirs.footprint))


def rounded(ratio: Ratio | None) -> float | None:
    return round(ratio.value, 3) if ratio else None
