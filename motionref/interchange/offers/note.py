"""The one sentence that goes on a quote beside a substitute."""

from collections.abc import Iterator, Sequence
from weakref import WeakKeyDictionary

from motionref.interchange.grading.capacity import Ratings, Verdict
from motionref.interchange.grading.comparison import Comparison
from motionref.interchange.grading.mounting import Fit
from motionref.interchange.grading.notices import Notice
from motionref.interchange.grading.wording import full_name
from motionref.parts.holdings import Holdings
from motionref.wording import SEMICOLON, joined, say

_FITS = {
    Fit.DROP_IN: say("is a drop-in replacement for {original}"),
    Fit.UNVERIFIED: say("may replace {original} once its fit is confirmed"),
    Fit.ADAPT: say("replaces {original} only with changes to the machine"),
    Fit.DIFFERENT: say("is of another size or kind than {original}"),
    Fit.UNGRADED: say("has not been checked for fit in place of {original}"),
}
_VERDICTS = {
    Verdict.STRONGER: say("with higher load ratings"),
    Verdict.EQUAL: say("with like load ratings"),
    Verdict.UNKNOWN: say("with load ratings still to be confirmed"),
    Verdict.MIXED: say("with some ratings higher and some lower"),
    Verdict.WEAKER: say("with a lower load rating"),
}
# What the customer need not read: it went as asked, or it is the seller's to settle.
_UNSAID = {
    "preload",
    "accuracy",
    "option",
    "assumed",
    "no_length",
    "joint_unknown",
    "low_rating",
    "corrected",
}
_BY_NAME = say("classes are matched by description only")
_FINDINGS = WeakKeyDictionary[Comparison, str]()


def findings_clause(holdings: Holdings, comparison: Comparison) -> str:
    """All of the note that does not depend on the order."""
    if comparison not in _FINDINGS:
        _FINDINGS[comparison] = _findings(holdings, comparison)
    return _FINDINGS[comparison]


def _findings(holdings: Holdings, comparison: Comparison) -> str:
    opening = say(
        "{fit}, {verdict}{ratios}",
        fit=_FITS[comparison.fit].fill(original=full_name(holdings, comparison.original)),
        verdict=_VERDICTS[comparison.verdict],
        ratios=_ratios(comparison.ratings),
    )
    return joined([opening, *_cautions(comparison)], SEMICOLON)


def quote_note(name: str, findings: str, remarks: Sequence[Notice]) -> str:
    kept = (r for r in remarks if r.kind not in _UNSAID)
    said = list(dict.fromkeys(_BY_NAME if r.kind == "by_name" else r.message for r in kept))
    body = joined([findings, *said], SEMICOLON) if said else findings
    return say("{name} {body}.", name=name, body=body)


def _ratios(ratings: Ratings) -> str:
    graded = {
        say("dynamic"): ratings.dynamic,
        say("static"): ratings.static,
    }
    told = joined(
        joined([name, f"{ratio.value:.0%}" + "?" * ratio.disputed], " ")
        for name, ratio in graded.items()
        if ratio
    )
    return say(" ({told} of the original's)", told=told) if told else told


def _cautions(comparison: Comparison) -> Iterator[str]:
    yield from (one.message for one in comparison.differences if one.mounting or not one.harmless)
    yield from (notice.message for notice in comparison.notices if notice.kind not in _UNSAID)
