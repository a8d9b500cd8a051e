"""The fields of one part's order, as the nearest that another part is offered with."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import product
from typing import Any

from motionref.interchange.codes.order import Choice, Code, NotOfferedError, Order, Words
from motionref.interchange.codes.ordering import choices, write_code
from motionref.interchange.grading.comparison import Comparison
from motionref.interchange.grading.notices import Notice, notice
from motionref.interchange.grading.wording import clause, joined
from motionref.interchange.offers.choosing import (
    choice_of,
    code_if_offered,
    described,
    like_choices,
)
from motionref.interchange.offers.classes import CLASSES, Pick, class_picks
from motionref.interchange.offers.variants import changes_mounting
from motionref.parts.catalog import Catalog

_REMEMBERED = 65_536
_SAMPLE_LENGTH_MM = 100  # any length would do: it selects the code for a set
_LENGTHENING = {"double", "scraper", "lubricator"}
_LONGER = notice(
    "option_length",
    "extra seals and lubricators lengthen a block, and lengths are compared without them",
    "附加密封和润滑装置会增加滑块长度，所比较的长度不含这些部件",
)


@dataclass(slots=True)
class Plan:
    """All of the candidate's order but its lengths, so that lines of any length share it."""

    fields: dict[str, Any] = field(default_factory=dict)
    remarks: list[Notice] = field(default_factory=list)
    possible: bool = True


def refusal(error: NotOfferedError) -> Notice:
    return Notice("not_offered", clause(Words(str(error), "厂家未列出此规格组合")))


class Planner:
    """Get it with `catalog.derived(Planner)`."""

    def __init__(self, catalog: Catalog) -> None:
        self._catalog = catalog
        self.plan = lru_cache(_REMEMBERED)(self._plan)
        self._picks = lru_cache(_REMEMBERED)(lambda *asked: class_picks(catalog, *asked))

    def _plan(
        self, comparison: Comparison, asked: Sequence[tuple[str, Any]], lengths: Sequence[str]
    ) -> Plan:
        given = dict(asked)
        fields, picks = self._classes(comparison, given, dict.fromkeys(lengths, _SAMPLE_LENGTH_MM))
        plan, lost = Plan(fields), [name for name in CLASSES if name in given and name not in picks]
        for name, value in given.items():
            choice = choice_of(self._catalog, comparison.original, name, value)
            if name in CLASSES or self._carry(comparison, plan, name, choice, value):
                continue
            if choice and changes_mounting(name, choice):
                return Plan(remarks=[*self._on_losses(comparison, {name: value})], possible=False)
            if self._is_missed(comparison, name, choice, value):
                lost.append(name)
        try:
            code = write_code(self._catalog, comparison.candidate, Order.of(fields))
        except NotOfferedError as error:
            return Plan(remarks=[refusal(error)], possible=False)
        lost += [name for name in picks if name in code.dropped]
        remarks = [pick.remark for n, pick in picks.items() if pick.remark and n not in lost]
        remarks += dict.fromkeys(plan.remarks)
        remarks += self._on_losses(comparison, {name: given[name] for name in lost})
        remarks += self._on_code(comparison, code)
        return Plan({n: value for n, value in fields.items() if n not in lengths}, remarks)

    def _classes(
        self, comparison: Comparison, given: Mapping[str, Any], lengths: dict[str, Any]
    ) -> tuple[dict[str, Any], dict[str, Pick]]:
        """The nearest preload that the vendor lists with an accuracy at least as tight."""
        ranked = {n: self._picks(comparison, n, given[n]) for n in CLASSES if n in given}
        names = [name for name in ranked if ranked[name]]
        on_request = None
        for pairing in sorted(product(*map(ranked.__getitem__, names)), key=_is_looser):
            picks = dict(zip(names, pairing, strict=True))
            fields = lengths | {name: pick.code for name, pick in picks.items()}
            if code := code_if_offered(self._catalog, comparison.candidate, fields):
                if not code.caution.en:
                    return fields, picks
                on_request = on_request or (fields, picks)
        return on_request or (lengths, {})

    def _carry(
        self, comparison: Comparison, plan: Plan, name: str, asked: Choice | None, value: Any
    ) -> bool:
        """Add the likest value of one field that the vendor lists together with the rest."""
        if asked is None:
            return self._add(comparison, plan, name, value)
        for choice in like_choices(self._catalog, comparison, name, asked):
            if self._add(comparison, plan, name, choice.code):
                plan.remarks += _on_substitute(asked, choice)
                return True
        return False

    def _add(self, comparison: Comparison, plan: Plan, name: str, value: Any) -> bool:
        code = code_if_offered(self._catalog, comparison.candidate, plan.fields | {name: value})
        if code is None or name in code.dropped:
            return False
        plan.fields[name] = value
        return True

    def _is_missed(
        self, comparison: Comparison, name: str, asked: Choice | None, value: Any
    ) -> bool:
        """Not so a vendor's standard, where the other vendor makes no choice of it."""
        if asked is None:
            return value != 1 or name not in ("blocks", "rails")
        contradicted = asked.means and choices(self._catalog, comparison.candidate, name)
        return not asked.standard or bool(contradicted)

    def _on_losses(self, comparison: Comparison, lost: dict[str, Any]) -> Iterator[Notice]:
        if lost:
            told = joined(described(self._catalog, comparison.original, lost))
            yield notice("not_carried", f"not carried over: {told.en}", f"未能沿用：{told.zh}")

    def _on_code(self, comparison: Comparison, code: Code) -> Iterator[Notice]:
        taken = code.order.as_json()
        if assumed := {n: taken[n] for n in code.assumed if not n.endswith("length_mm")}:
            told = joined(described(self._catalog, comparison.candidate, assumed))
            yield notice("assumed", f"assumed: {told.en}", f"暂定：{told.zh}")
        if code.caution.en:
            yield Notice("confirm", clause(code.caution))


def _is_looser(pairing: Sequence[Pick]) -> bool:
    return any(pick.remark and pick.remark.kind == "accuracy_looser" for pick in pairing)


def _on_substitute(asked: Choice, taken: Choice) -> Iterator[Notice]:
    if taken.means != asked.means:
        yield notice(
            "option" if taken.means > asked.means else "option_differs",
            f"{taken.meaning.en} in place of {asked.meaning.en}",
            f"以{taken.meaning.zh}代替{asked.meaning.zh}",
        )
    if taken.means & _LENGTHENING:
        yield _LONGER
