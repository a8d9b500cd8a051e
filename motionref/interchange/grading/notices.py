"""What must be said with a grade: doubts, weak ratings, and what else has to be replaced."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from motionref.interchange.codes.order import Words
from motionref.interchange.grading.capacity import DYNAMIC, STATIC, Ratings
from motionref.interchange.grading.mounting import Verdict
from motionref.interchange.grading.wording import label, listed, share
from motionref.parts.attributes import Language
from motionref.parts.part import Part

SETS = {
    "profile_guide": Words("rail and block", "导轨和滑块"),
    "ball_screw": Words("shaft and nut", "丝杠轴和螺母"),
    "ball_spline": Words("shaft and nut", "花键轴和花键套"),
    "rotary_unit": Words("shaft and nut", "轴和螺母"),
}


@dataclass(frozen=True, slots=True)
class Notice:
    kind: str  # for programs; docs/interchange.md lists them
    words: Words

    def as_json(self, language: Language = "en") -> dict[str, str]:
        return {"kind": self.kind, "message": self.words.in_(language)}


def notice(kind: str, en: str, zh: str) -> Notice:
    return Notice(kind, Words(en, zh))


def is_successor(original: Part, candidate: Part) -> bool:
    return original.vendor == candidate.vendor and candidate.model in original.successors


def notices(original: Part, candidate: Part, verdict: Verdict, ratings: Ratings) -> list[Notice]:
    if original.key[1] == candidate.key[1]:  # several vendors have a BK12
        original, candidate = (
            replace(part, model=f"{part.vendor}/{part.model}") for part in (original, candidate)
        )
    found = list(_on_standing(original, candidate))
    if original.family == candidate.family:
        found += _on_mounting(original, candidate, verdict)
        found += _on_ratings(original, candidate, ratings)
        found += _on_sets(original, candidate)
    return found


def _on_standing(original: Part, candidate: Part) -> Iterator[Notice]:
    if is_successor(original, candidate):
        yield notice("successor", "the maker names it as the successor", "原厂指定的后继型号")
    if candidate.discontinued:
        yield notice(
            "discontinued", f"{candidate.model} is discontinued", f"{candidate.model} 已停产"
        )
    if copied := [Words(part.model) for part in (original, candidate) if part.secondary]:
        models = listed(copied)
        yield notice(
            "secondary_source",
            f"figures for {models.en} are from a secondary source",
            f"{models.zh} 的数据来自二手资料",
        )


def _on_mounting(original: Part, candidate: Part, verdict: Verdict) -> Iterator[Notice]:
    for kind, names in (("unverified", verdict.unverified), ("unchecked", verdict.unchecked)):
        for part in (original, candidate):
            yield from (Notice(kind, doubt) for doubt in doubts_about(part, names))


def doubts_about(part: Part, attributes: Sequence[str]) -> Iterator[Words]:
    """Which of the part's figures are missing, and which are disputed."""
    doubted = {n: held for n in attributes if not ((held := part.values.get(n)) and held.trusted)}
    disputed = [name for name, held in doubted.items() if held and held.value is not None]
    if missing := [name for name in doubted if name not in disputed]:
        named = listed(map(label, missing), "or")
        yield Words(f"no {named.en} is known for {part.model}", f"{part.model} 缺少{named.zh}数据")
    if disputed:
        named, verb = listed(map(label, disputed)), "are" if disputed[1:] else "is"
        yield Words(
            f"the {named.en} of {part.model} {verb} disputed", f"{part.model} 的{named.zh}存疑"
        )


def _on_ratings(original: Part, candidate: Part, ratings: Ratings) -> Iterator[Notice]:
    graded = {DYNAMIC: ratings.dynamic, STATIC: ratings.static}
    others = {ratio.attribute: ratio for ratio in ratings.others}
    for kind, ratios in (("low_rating", graded), ("low_other_rating", others)):
        if low := [(label(n), share(r.value)) for n, r in ratios.items() if r and r.low]:
            told = listed(Words(f"{n.en} only {f}", f"{n.zh}仅为原件的 {f}") for n, f in low)
            yield notice(kind, f"{told.en} of the original's", told.zh)
    for part in (original, candidate):
        for doubt in doubts_about(part, [ratio.attribute for ratio in ratings.known]):
            yield Notice("disputed_rating", doubt)
    for attribute, ratio in graded.items():
        if ratio is None:
            yield from _on_missing_rating(original, candidate, attribute)


def _on_missing_rating(original: Part, candidate: Part, attribute: str) -> Iterator[Notice]:
    unrated = [part for part in (original, candidate) if not part.number(attribute)]
    if len(unrated) == 1:
        yield from (Notice("missing_rating", d) for d in doubts_about(unrated[0], [attribute]))
    elif not unrated:
        parts = [part for part in (original, candidate) if not part.number("rating_basis_km")]
        models = listed(Words(part.model) for part in parts or (original, candidate))
        yield notice(
            "unknown_basis",
            f"dynamic ratings not compared: the basis (50 or 100 km) of {models.en} is not stated",
            f"未比较动载荷：{models.zh} 的额定行程基准（50 或 100 km）不明",
        )


def _on_sets(original: Part, candidate: Part) -> Iterator[Notice]:
    pair = SETS.get(original.family)
    if pair and original.vendor != candidate.vendor:
        yield notice("set", f"replace {pair.en} together", f"{pair.zh}须成套更换")
    elif pair and original.series != candidate.series:
        yield notice(
            "set",
            f"replace {pair.en} together, unless the maker confirms that the series mix",
            f"{pair.zh}须成套更换，除非原厂确认两系列可混用",
        )
