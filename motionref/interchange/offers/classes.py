"""Which of a candidate's preload and accuracy classes stand for the original's.

Symbols mean nothing across vendors: `C0` is no preload at one and the heaviest at another.
Classes are compared by their figures or, where a catalog gives none, by what the makers call them.
"""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from statistics import fmean

from motionref.interchange.codes.order import Choice
from motionref.interchange.codes.ordering import choices
from motionref.interchange.grading.capacity import COMMON_BASIS, DYNAMIC
from motionref.interchange.grading.comparison import Comparison
from motionref.interchange.grading.notices import Notice
from motionref.interchange.grading.wording import class_name, figure, label, qualified
from motionref.interchange.offers.choosing import Pick, choice_of, same_choices
from motionref.interchange.remembering import remembered
from motionref.parts.holdings import Holdings
from motionref.parts.part import Option, Part
from motionref.wording import say

CLASSES = ("preload", "accuracy")

# The words of `Choice.means`, from least to most.
_PRELOADS = ("clearance", "none", "light", "medium", "heavy")
_ACCURACIES = (
    "c10", "c7", "c5", "c3", "c2", "c1", "c0", "normal", "high", "precision", "super", "ultra",
)  # fmt: skip
_TOLERANCES = (
    "height_tolerance_um", "width_tolerance_um", "height_variation_um", "width_variation_um",
    "variation_300_um", "travel_error_um", "runout_um",
)  # fmt: skip
_CHANGES = ("preload_differs", "accuracy_looser")
_REFERENCE_LENGTH_MM = 500  # at which tolerances that grow with length are compared
_WORDED = 4096  # pairs of classes, which recur throughout two series
_NOTABLE_SHARE = 0.02  # of C: about the step from one preload class to the next


def class_picks(holdings: Holdings, comparison: Comparison, field: str, code: str) -> list[Pick]:
    """The candidate's classes in one of CLASSES, the fittest for the original's `code` first."""
    original, candidate = comparison.original, comparison.candidate
    asked = choice_of(holdings, original, field, code)
    if asked is None:
        return []
    ranking = _preload_picks if field == "preload" else _accuracy_picks
    picks = ranking(holdings, original, asked, candidate)
    changed = any(pick.code == code and pick.remarks[0].kind in _CHANGES for pick in picks)
    if not changed and same_choices(comparison, asked, choices(holdings, candidate, field)):
        return [Pick(code), *(pick for pick in picks if pick.code != code)]
    return picks


def _preload_picks(
    holdings: Holdings, original: Part, asked: Choice, candidate: Part
) -> list[Pick]:
    """The nearest first. Of two as near, the one named more alike; then the lighter."""
    offered = choices(holdings, candidate, "preload")
    ours, theirs = (
        _shares(holdings, original.vendor, original.model).get(asked.code),
        _shares(holdings, candidate.vendor, candidate.model),
    )
    if ours is None or not any(choice.code in theirs for choice in offered):
        return _by_name("preload", _PRELOADS, asked, offered)
    steps = _steps(_PRELOADS, asked, offered)
    ranks = {
        c.code: (round(abs(theirs[c.code] - ours), 4), abs(steps.get(c, 0)), theirs[c.code])
        for c in offered
        if c.code in theirs
    }
    rating = "C100" if candidate.number(COMMON_BASIS) else "C"
    return [
        Pick(code, (_on_preload(asked.code, ours, code, theirs[code], rating),))
        for code in sorted(ranks, key=ranks.__getitem__)
    ]


def _accuracy_picks(
    holdings: Holdings, original: Part, asked: Choice, candidate: Part
) -> list[Pick]:
    """Those at least as tight, loosest first; then the others, tightest first."""
    offered = choices(holdings, candidate, "accuracy")
    ours, tolerances = (
        _tolerances(holdings, original.vendor, original.model).get(asked.code),
        _tolerances(holdings, candidate.vendor, candidate.model),
    )
    ratios = {
        choice.code: {name: theirs[name] / ours[name] for name in ours if name in theirs}
        for choice in offered
        if ours and (theirs := tolerances.get(choice.code)) and not theirs.keys().isdisjoint(ours)
    }
    if not (ours and ratios):
        return _by_name("accuracy", _ACCURACIES, asked, offered)

    def rank(code: str) -> tuple[bool, float]:
        looser, mean = max(ratios[code].values()) > 1, fmean(ratios[code].values())
        return looser, mean if looser else -mean

    picks = []
    for code in sorted(ratios, key=rank):
        name = max(ratios[code], key=ratios[code].__getitem__)
        remark = _on_accuracy(name, asked.code, ours[name], code, tolerances[code][name])
        picks.append(Pick(code, (remark,)))
    return picks


@remembered
def _shares(holdings: Holdings, vendor: str, model: str) -> dict[str, float]:
    """Each class's preload as a share of C, at 100 km where the part is rated by distance."""
    part = holdings.part(vendor, model)
    printed = part.number(DYNAMIC)
    common = part.number(COMMON_BASIS) or printed
    shares = {}
    for option in holdings.options(part, "preload"):
        told = _figures(option, ("preload_share_min", "preload_share_max"))
        force = _figures(option, ("preload_force_n",))
        play = _figures(option, ("clearance_min_um", "clearance_max_um"))
        if told:
            shares[option.code] = fmean(told.values()) * (
                printed / common if printed and common else 1
            )
        elif force and common:
            shares[option.code] = force["preload_force_n"] / common
        elif play and min(play.values()) >= 0:
            shares.setdefault(option.code, 0)
    return shares


@remembered
def _tolerances(holdings: Holdings, vendor: str, model: str) -> dict[str, dict[str, float]]:
    found: dict[str, dict[str, float]] = {}
    for option in holdings.options(holdings.part(vendor, model)):
        if option.topic in ("accuracy", "lead_accuracy") and _covers_reference_length(option):
            figures = _figures(option, _TOLERANCES)
            found.setdefault(option.code, {}).update((n, f) for n, f in figures.items() if f > 0)
    return found


def _covers_reference_length(option: Option) -> bool:
    over, up_to = option.number("length_over_mm") or 0, option.number("length_up_to_mm")
    return over < _REFERENCE_LENGTH_MM <= (up_to or _REFERENCE_LENGTH_MM)


def _figures(option: Option, names: Sequence[str]) -> Mapping[str, float]:
    known = ((name, option.number(name)) for name in names)
    return {name: f for name, f in known if f is not None and option.values[name].trusted}


@lru_cache(_WORDED)
def _on_preload(old: str, ours: float, new: str, theirs: float, rating: str) -> Notice:
    notable = abs(theirs - ours) > _NOTABLE_SHARE
    was, now = class_name(old), class_name(new)
    before, after = (f"{100 * share:.1f} %" for share in (ours, theirs))
    return Notice(
        "preload_differs" if notable else "preload",
        say(
            "preload {now} ({after} of {rating}) is the nearest to {was} ({before})",
            now=now,
            after=after,
            rating=rating,
            was=was,
            before=before,
        ),
    )


@lru_cache(_WORDED)
def _on_accuracy(attribute: str, old: str, ours: float, new: str, theirs: float) -> Notice:
    figures = say(
        "{attribute} {theirs} µm against {ours}",
        attribute=label(attribute),
        theirs=figure(theirs),
        ours=figure(ours),
    )
    was, now = qualified(class_name(old), figures), class_name(new)
    if theirs > ours:
        return Notice(
            "accuracy_looser", say("accuracy {now} is looser than {was}", now=now, was=was)
        )
    return Notice("accuracy", say("accuracy {now} is at least as tight as {was}", now=now, was=was))


@lru_cache(_WORDED)
def _steps(scale: Sequence[str], asked: Choice, offered: Sequence[Choice]) -> dict[Choice, float]:
    """How many classes above the one asked for each is, going by their descriptions."""
    places = {
        choice: fmean(scale.index(word) for word in words)
        for choice in (asked, *offered)
        if (words := choice.means.intersection(scale))
    }
    return {c: places[c] - places[asked] for c in offered if c in places and asked in places}


@lru_cache(_WORDED)
def _by_name(
    field: str, scale: Sequence[str], asked: Choice, offered: Sequence[Choice]
) -> list[Pick]:
    steps = _steps(scale, asked, offered)

    def rank(choice: Choice) -> tuple[bool, float, float]:
        return field == "accuracy" and steps[choice] < 0, abs(steps[choice]), steps[choice]

    return [Pick(c.code, (_on_name(field, asked, c, steps[c]),)) for c in sorted(steps, key=rank)]


def _on_name(field: str, asked: Choice, taken: Choice, step: float) -> Notice:
    was, now = class_name(asked.code), class_name(taken.code)
    if field == "accuracy" and step < 0:
        return Notice(
            "accuracy_looser", say("accuracy {now} is a lower class than {was}", now=now, was=was)
        )
    named = say("accuracy") if field == "accuracy" else say("preload")
    was, now = qualified(was, asked.meaning), qualified(now, taken.meaning)
    return Notice(
        "preload_differs" if field == "preload" and abs(step) >= 1 else "by_name",
        say(
            "{named} {now} for {was} is matched by description, not by figures",
            named=named,
            now=now,
            was=was,
        ),
    )
