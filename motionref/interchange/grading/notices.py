"""What must be said with a grade: doubts, weak ratings, and what else has to be replaced."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from motionref.interchange.grading.capacity import BASES_KM, DYNAMIC, LOW, STATIC, Ratings
from motionref.interchange.grading.mounting import FitCheck
from motionref.interchange.grading.profile import PartProfile
from motionref.interchange.grading.wording import (
    CAPACITIES,
    SETS,
    captioned,
    label,
    marked,
    qualified,
    share,
)
from motionref.parts.families import FAMILIES
from motionref.parts.part import Part
from motionref.parts.values import Status
from motionref.wording import Language, clause, listed, say, say_count, translate


@dataclass(frozen=True, slots=True)
class Notice:
    kind: str  # for programs, which must not go by the wording
    message: str

    def as_json(self, language: Language = "en") -> dict[str, str]:
        return {"kind": self.kind, "message": translate(self.message, language)}


_TOGETHER = say("replace {pair} together")
_UNLESS = say("replace {pair} together, unless the maker confirms that the series mix")
_OF_TWO_VENDORS = {name: Notice("set", _TOGETHER.fill(pair=pair)) for name, pair in SETS.items()}
_OF_TWO_SERIES = {name: Notice("set", _UNLESS.fill(pair=pair)) for name, pair in SETS.items()}


def is_successor(original: Part, candidate: Part) -> bool:
    return original.vendor == candidate.vendor and candidate.model in original.successors


def notices(
    ours: PartProfile, theirs: PartProfile, check: FitCheck, ratings: Ratings
) -> list[Notice]:
    original, candidate = ours.part, theirs.part
    if ours.key[1] == theirs.key[1]:  # several vendors have a BK12
        original, candidate = (
            replace(part, model=f"{part.vendor}/{part.model}") for part in (original, candidate)
        )
    found = list(_on_standing(original, candidate))
    if original.family == candidate.family:
        if check.unverified or check.unchecked:
            found += _on_mounting(original, candidate, check)
        if ours.radial or theirs.radial or ours.footprint.marks != theirs.footprint.marks:
            found += _on_kind(original, candidate)
        found += [_on_correction(original, name) for name in ours.corrected]
        found += [_on_correction(candidate, name) for name in theirs.corrected]
        found += _on_ratings(original, candidate, ratings)
        found += _on_sets(original, candidate)
    return found


def _on_standing(original: Part, candidate: Part) -> Iterator[Notice]:
    if is_successor(original, candidate):
        yield Notice("successor", say("the maker names it as the successor"))
    if candidate.discontinued:
        yield Notice("discontinued", say("{model} is discontinued", model=candidate.model))
    if copied := [part.model for part in (original, candidate) if part.secondary]:
        models = listed(copied)
        yield Notice(
            "secondary_source",
            say("figures for {models} are from a secondary source", models=models),
        )


def _on_mounting(original: Part, candidate: Part, check: FitCheck) -> Iterator[Notice]:
    for kind, names in (("unverified", check.unverified), ("unchecked", check.unchecked)):
        for part in (original, candidate):
            yield from (Notice(kind, doubt) for doubt in doubts_about(part, names))


def _on_kind(original: Part, candidate: Part) -> Iterator[Notice]:
    for name in FAMILIES[original.family].fit.marks_a_kind:
        if len(only := [part for part in (original, candidate) if part.number(name)]) == 1:
            said = say("only {model} has a limited {what}", model=only[0].model, what=label(name))
            yield Notice("kind", said)
    for part in (original, candidate):
        if part.text("rated_direction") == "radial":
            said = say("{model} is a radial type, rated lower when pulled off or pushed sideways")
            yield Notice("kind", said.fill(model=part.model))


def _on_correction(part: Part, name: str) -> Notice:
    """A fit that rests on a figure which the catalog does not print so."""
    held = part.values[name]
    if held.status == Status.CORRECTED:
        said = say("the {what} of {model} is corrected", what=label(name), model=part.model)
        return Notice("corrected", captioned(said, clause(held.note)) if held.note else said)
    said = say("the {what} of {model} is settled by another maker's figure")
    return Notice("corrected", said.fill(what=label(name), model=part.model))


def doubts_about(part: Part, attributes: Sequence[str]) -> Iterator[str]:
    """Which of the part's figures are missing, and which are disputed."""
    doubted = {n: held for n in attributes if not ((held := part.values.get(n)) and held.trusted)}
    for name in [name for name, held in doubted.items() if held and held.variants]:
        told = say("{model} is made with {what} {sizes} mm, so ask which is meant")
        yield told.fill(model=part.model, what=label(name), sizes=marked(doubted.pop(name)))
    disputed = [name for name, held in doubted.items() if held and held.value is not None]
    if missing := [name for name in doubted if name not in disputed]:
        named = listed(map(label, missing), either=True)
        yield say("no {named} is known for {model}", named=named, model=part.model)
    if disputed:
        yield say_count(
            "the {named} of {model} is disputed",
            "the {named} of {model} are disputed",
            len(disputed),
            named=listed(map(label, disputed)),
            model=part.model,
        )


def _on_ratings(original: Part, candidate: Part, ratings: Ratings) -> Iterator[Notice]:
    graded = {DYNAMIC: ratings.dynamic, STATIC: ratings.static}
    if low := [(name, r.value) for name, r in graded.items() if r and r.value < LOW]:
        yield _on_low("low_rating", low)
    if low := [(r.attribute, r.value) for r in ratings.others if r.value < LOW]:
        yield _on_low("low_other_rating", low)
    if disputed := [ratio.attribute for ratio in ratings.known if ratio.disputed]:
        for part in (original, candidate):
            yield from (Notice("disputed_rating", doubt) for doubt in doubts_about(part, disputed))
    for attribute, ratio in graded.items():
        if ratio is None:
            yield from _on_missing_rating(original, candidate, attribute, ratings)


def _on_low(kind: str, ratios: Sequence[tuple[str, float]]) -> Notice:
    told = listed([_only(name, share(value)) for name, value in ratios])
    return Notice(kind, say("{told} of the original's", told=told))


@lru_cache(2048)
def _only(attribute: str, figure: str) -> str:
    return say("{n} only {f}", n=label(attribute), f=figure)


def _on_missing_rating(
    original: Part, candidate: Part, attribute: str, ratings: Ratings
) -> Iterator[Notice]:
    unrated = [part for part in (original, candidate) if not part.number(attribute)]
    if len(unrated) == 1:
        yield from (Notice("missing_rating", d) for d in doubts_about(unrated[0], [attribute]))
    elif not unrated:
        parts = [part for part in (original, candidate) if not part.number("rating_basis_km")]
        models = listed(part.model for part in parts or (original, candidate))
        yield Notice("unknown_basis", _on_bases(models, ratings))


def _on_bases(models: str, ratings: Ratings) -> str:
    outcomes = [
        qualified(share(ratio.value), CAPACITIES[graded.capacity])
        for ratio, graded in zip(ratings.by_basis, ratings.each_basis, strict=True)
    ]
    if len(outcomes) == len(BASES_KM):
        return say(
            "the basis of {models} is not stated: the dynamic ratio is {at_50} if it is 50 km, "
            "and {at_100} if 100 km",
            models=models,
            at_50=outcomes[0],
            at_100=outcomes[1],
        )
    return say(
        "the basis (50 or 100 km) of {models} is not stated: the dynamic ratio is {ratios}",
        models=models,
        ratios=listed(sorted(set(outcomes)), either=True),
    )


def _on_sets(original: Part, candidate: Part) -> Iterator[Notice]:
    if original.family in SETS:
        if original.vendor != candidate.vendor:
            yield _OF_TWO_VENDORS[original.family]
        elif original.series != candidate.series:
            yield _OF_TWO_SERIES[original.family]
