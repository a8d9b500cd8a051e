"""The order for one part, carried over to an ordering code for another."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from typing import Any

from motionref.interchange.codes.order import Choice, Code, NotOfferedError, Order, Words
from motionref.interchange.codes.ordering import choices, explain, write_code
from motionref.interchange.grading.comparison import Comparison
from motionref.interchange.grading.notices import SETS, Notice, notice
from motionref.interchange.grading.wording import class_name, clause, figure
from motionref.interchange.offers.classes import Pick, accuracy_picks, preload_picks
from motionref.parts.catalog import Catalog
from motionref.parts.part import Part

_REMEMBERED = 65_536
_LENGTHS = ("length_mm", "thread_length_mm")
_FOLLOW_FROM_LENGTH = ("sections", "joint")
_CLASSES = {"preload": preload_picks, "accuracy": accuracy_picks}

_Fields = tuple[tuple[str, Any], ...]


@dataclass(frozen=True, slots=True)
class Proposal:
    """`code` is None when no code of the candidate would do; the remarks say why."""

    code: str | None
    remarks: tuple[Notice, ...] = ()


@dataclass(frozen=True, slots=True)
class _Plan:
    """The candidate's fields but for the lengths, so that lines of any length share it."""

    fields: Mapping[str, Any]
    remarks: tuple[Notice, ...]
    possible: bool = True


def propose(catalog: Catalog, comparison: Comparison, order: Order) -> Proposal:
    asked = order.as_json()
    lengths = {name: asked.pop(name) for name in _LENGTHS if name in asked}
    plan = catalog.derived(_Planner).plan(comparison, tuple(asked.items()), tuple(lengths))
    if not plan.possible:
        return Proposal(None, plan.remarks)
    candidate = comparison.candidate
    try:
        code = write_code(catalog, candidate, Order.of({**plan.fields, **lengths}))
    except NotOfferedError as error:
        return Proposal(None, (_refusal(error),))
    return Proposal(code.text, (*plan.remarks, *_on_length(candidate, order, code)))


class _Planner:
    def __init__(self, catalog: Catalog) -> None:
        self._catalog = catalog
        self.plan = lru_cache(_REMEMBERED)(self._plan)
        self._picks = lru_cache(_REMEMBERED)(self._class_picks)

    def _plan(self, comparison: Comparison, asked: _Fields, lengths: Sequence[str]) -> _Plan:
        given = {name: value for name, value in asked if name not in _FOLLOW_FROM_LENGTH}
        # Any length that every vendor supplies would do here: it selects the code for a set.
        sample = dict.fromkeys(lengths, 200)
        try:
            fields, remarks = self._with_classes(comparison, given, sample)
        except NotOfferedError as error:
            return _Plan({}, (_refusal(error),), possible=False)
        lost = [name for name in _CLASSES if name in given and name not in fields]
        for name, value in given.items():
            if name not in _CLASSES and not self._carry(comparison, name, value, fields, remarks):
                lost.append(name)
        if "hand" in lost and given["hand"] == "left":
            why = notice("not_offered", "not listed with a left-hand thread", "未列出左旋螺纹")
            return _Plan({}, (why,), possible=False)
        code = write_code(self._catalog, comparison.candidate, Order.of(fields))
        lost += [name for name in code.dropped if name in given and name not in lost]
        remarks += self._on_losses(comparison.original, {name: given[name] for name in lost})
        remarks += self._on_code(comparison, code)
        return _Plan({n: v for n, v in fields.items() if n not in sample}, tuple(remarks))

    def _with_classes(
        self, comparison: Comparison, given: Mapping[str, Any], lengths: Mapping[str, Any]
    ) -> tuple[dict[str, Any], list[Notice]]:
        """The best preload and accuracy that the vendor lists together."""
        picks = {name: self._picks(comparison, name, given.get(name)) for name in _CLASSES}
        names = [name for name in picks if picks[name]]
        pairings = sorted(product(*(picks[name] for name in names)), key=_is_looser)
        on_request = None
        for pairing in pairings:
            fields = {**lengths, **{n: pick.code for n, pick in zip(names, pairing, strict=True)}}
            code = self._code(comparison.candidate, fields)
            found = fields, [pick.remark for pick in pairing]
            if code and not code.caution.en:
                return found
            on_request = on_request or (found if code else None)
        if on_request:
            return on_request
        write_code(self._catalog, comparison.candidate, Order.of(lengths))
        return dict(lengths), []

    def _class_picks(self, comparison: Comparison, field: str, code: str | None) -> list[Pick]:
        original, candidate = comparison.original, comparison.candidate
        asked = self._choice(original, field, code)
        if asked is None:
            return []
        picks = _CLASSES[field](self._catalog, original, asked, candidate)
        if not picks and _same_choice(asked, choices(self._catalog, candidate, field), comparison):
            same = class_name(asked.code)
            return [
                Pick(asked.code, notice(field, f"{field} {same.en} as before", f"{same.zh} 不变"))
            ]
        return picks

    def _carry(
        self,
        comparison: Comparison,
        name: str,
        value: Any,
        fields: dict[str, Any],
        remarks: list[Notice],
    ) -> bool:
        """Add the candidate's likest value of one field, if the vendor lists it with the rest."""
        asked = self._choice(comparison.original, name, value)
        offered = choices(self._catalog, comparison.candidate, name)
        like = _alike(asked, offered, comparison) if asked and name != "hand" else [None]
        for choice in like:
            code = self._code(
                comparison.candidate, {**fields, name: choice.code if choice else value}
            )
            if code and name not in code.dropped:
                fields[name] = choice.code if choice else value
                if asked and choice and choice.means != asked.means:
                    remarks.append(_on_substitute(asked, choice))
                return True
        # What every vendor supplies unasked is not missed.
        return bool(asked and asked.standard) or (name in ("blocks", "rails") and value == 1)

    def _choice(self, part: Part, field: str, code: Any) -> Choice | None:
        return next((c for c in choices(self._catalog, part, field) if c.code == code), None)

    def _code(self, part: Part, fields: Mapping[str, Any]) -> Code | None:
        try:
            return write_code(self._catalog, part, Order.of(fields))
        except NotOfferedError:
            return None

    def _on_losses(self, original: Part, lost: Mapping[str, Any]) -> Iterator[Notice]:
        described = self._described(original, lost)
        for name, value in lost.items():
            told = described.get(name, Words(f"{name} {value}", f"{name} {value}"))
            yield notice("not_carried", f"not carried over: {told.en}", f"未能沿用：{told.zh}")

    def _on_code(self, comparison: Comparison, code: Code) -> Iterator[Notice]:
        taken = code.order.as_json()
        open_fields = {n: taken[n] for n in code.assumed if n in taken and n not in _LENGTHS}
        for told in self._described(comparison.candidate, open_fields).values():
            yield notice("assumed", f"assumed: {told.en}", f"暂定：{told.zh}")
        if code.caution.en:
            yield Notice("confirm", clause(code.caution))

    def _described(self, part: Part, fields: Mapping[str, Any]) -> dict[str, Words]:
        explained = explain(self._catalog, part, Order.of(fields)) if fields else ()
        return {
            one.field: _field_words(one.label, one.text, one.meaning)
            for one in explained
            if one.field in fields
        }


def _field_words(label: Words, text: str, meaning: Words) -> Words:
    named = label.en[0].lower() + label.en[1:]
    if meaning.en.startswith(text):
        return Words(f"{named} {meaning.en}", f"{label.zh} {meaning.in_('zh')}")
    return Words(f"{named} {text} ({meaning.en})", f"{label.zh} {text}（{meaning.in_('zh')}）")


def _is_looser(pairing: Sequence[Pick]) -> bool:
    return any(pick.remark.kind == "accuracy_looser" for pick in pairing)


def _same_choice(asked: Choice, offered: Sequence[Choice], comparison: Comparison) -> list[Choice]:
    """A symbol counts only at its own vendor, and only where it is described alike."""
    if comparison.original.vendor != comparison.candidate.vendor:
        return []
    return [c for c in offered if (c.code, c.meaning) == (asked.code, asked.meaning)]


def _alike(asked: Choice, offered: Sequence[Choice], comparison: Comparison) -> list[Choice]:
    """Those that do all that was asked, with the least besides; then those that do some of it."""
    sharing = [choice for choice in offered if choice.means & asked.means]
    sharing.sort(key=lambda c: (len(asked.means - c.means), len(c.means - asked.means)))
    return _same_choice(asked, offered, comparison) + sharing


def _on_substitute(asked: Choice, taken: Choice) -> Notice:
    return notice(
        "option" if taken.means > asked.means else "option_differs",
        f"{taken.meaning.en} in place of {asked.meaning.en}",
        f"以{taken.meaning.in_('zh')}代替{asked.meaning.in_('zh')}",
    )


def _refusal(error: NotOfferedError) -> Notice:
    return Notice("not_offered", clause(Words(str(error), "厂家未列出此规格组合")))


def _on_length(candidate: Part, order: Order, code: Code) -> Iterator[Notice]:
    length = order.length_mm
    if length is None:
        if candidate.family in SETS:
            yield _NO_LENGTH
        return
    if "length_mm" in code.dropped:
        told = f"{figure(length)} mm"
        yield notice(
            "not_carried", f"state the length, {told}, beside the code", f"长度 {told} 须另行注明"
        )
    if (longest := candidate.number("rail_max_length_mm")) and length > longest:
        pieces, most = math.ceil(length / longest), figure(longest)
        yield notice(
            "joint",
            f"the rail needs a joint: {pieces} pieces, as the longest is {most} mm",
            f"导轨需拼接：共 {pieces} 段，单根最长 {most} mm",
        )
    elif longest is None and candidate.family == "profile_guide":
        yield _JOINT_UNKNOWN
    elif (longest := candidate.number("max_length_mm")) and length > longest:
        most = figure(longest)
        yield notice(
            "too_long", f"the longest shaft listed is {most} mm", f"样本所列最大轴长为 {most} mm"
        )


_NO_LENGTH = notice(
    "no_length",
    "give the rail's or shaft's length for the code of a set",
    "提供导轨或轴的长度后可给出成套订货号",
)
_JOINT_UNKNOWN = notice(
    "joint_unknown", "the longest one-piece rail is not known", "单根导轨最大长度不明"
)
