"""The choices and combinations that one part is offered with."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from motionref.interchange.codes.common_fields import Spec
from motionref.interchange.codes.fields import Field, plain
from motionref.interchange.codes.order import Choice
from motionref.interchange.codes.series import RAIL, SET, SINGLE, Series
from motionref.interchange.codes.template import Template
from motionref.interchange.grading.wording import class_name
from motionref.parts.part import Part
from motionref.wording import joined, say, sentences, uncapitalised

Values = Mapping[str, Any]

_MOST_CHECKED = 256
_SUPPLIED = {
    SET: say("as a set"),
    SINGLE: say("without a rail or shaft"),
    RAIL: say("as a rail alone"),
}


@dataclass(frozen=True, slots=True)
class Objection:
    field: str
    allowed: Sequence[Any]
    message: str
    caution: bool = False  # the vendor may supply it on request


@dataclass(frozen=True, slots=True)
class _Limit:
    """A grammar's limit that applies to this part, with the conditions left to the order."""

    when: Mapping[str, Sequence[str]]
    only: Mapping[str, Sequence[str]]
    caution: bool

    def applies(self, values: Values) -> bool:
        return all(_said(values.get(name)) in allowed for name, allowed in self.when.items())


class Orderable:
    def __init__(self, series: Series, part: Part, printed: Mapping[str, str]) -> None:
        self.series = series
        self.part = part
        # The fields of the model's name. A rail's name may also hold a choice, as its mounting.
        self.printed = {n: text for n, text in printed.items() if n in series.naming_fields}
        self.chosen = {n: text for n, text in printed.items() if text and n not in self.printed}
        self._standards: dict[str, Any] = {}
        self._choices: dict[str, Sequence[Choice]] = {}
        self._checked: dict[object, Sequence[Objection]] = {}

    @cached_property
    def forms(self) -> dict[str, list[Template]]:
        forms = self.series.forms
        return {RAIL: forms[RAIL]} if self.part.family == "rail" else forms

    @cached_property
    def order_fields(self) -> list[str]:
        names = [name for forms in self.forms.values() for form in forms for name in form.slots]
        return [name for name in dict.fromkeys(names) if name not in self.series.naming_fields]

    @cached_property
    def open_fields(self) -> list[str]:
        """Those that leave it the same part. A rail that is bolted from below may be another."""
        models = self.series.rail_models if self.part.family == "rail" else ()
        return [name for name in self.order_fields if all(name not in m.slots for m in models)]

    def choices(self, name: str) -> Sequence[Choice]:
        if name not in self._choices:
            if name not in self.order_fields:
                return ()
            usual = self.standard(name) or ""
            self._choices[name] = self.series.field(name).among(self._allowed(name), usual)
        return self._choices[name]

    def standard(self, name: str) -> Any:
        """What to write when the order does not say."""
        if name not in self._standards:
            usual, allowed = self.series.field(name).standard, self._allowed(name)
            if usual and allowed and plain(usual) not in allowed:
                usual = allowed[0]
            self._standards[name] = self._tabled(name) or usual
        return self._standards[name]

    def pieces(self, length_mm: float | None) -> int:
        """How many rails must be joined to make this length."""
        longest = self.part.number("rail_max_length_mm") if length_mm else None
        return math.ceil(length_mm / longest) if length_mm and longest else 1

    def objections(self, values: Values, supply: str = "") -> list[Objection]:
        """What is not offered comes first, then what the vendor should confirm."""
        free = self._free_figures
        choices = tuple([item for item in values.items() if item[0] not in free])
        found = [*self._to_choices(choices, supply)]
        for name, field in free.items():
            if name in values and not field.can_hold(values[name]):
                found.append(self._objection(name, values[name], (), {}))
        if "length_mm" in values:
            found += self._wrong_lengths(values)
        return sorted(found, key=lambda objection: objection.caution) if found[1:] else found

    @cached_property
    def _free_figures(self) -> dict[str, Field]:
        """Lengths and counts that no limit speaks of. The other fields repeat from line to line."""
        limited = {name for limit in self._limits for name in (*limit.when, *limit.only)}
        fields = (self.series.field(name) for name in self.order_fields if name not in limited)
        return {one.name: one for one in fields if one.numeric and not (one.most or one.attribute)}

    def _to_choices(self, choices: tuple[tuple[str, Any], ...], supply: str) -> Sequence[Objection]:
        found = self._checked.get((choices, supply))
        if found is None:
            values = dict(choices)
            found = *self._unknown_choices(values), *self._broken_limits(values, supply)
            if len(self._checked) < _MOST_CHECKED:
                self._checked[choices, supply] = found
        return found

    def _unknown_choices(self, values: Values) -> Iterator[Objection]:
        for name, value in values.items():
            field = self.series.field(name)
            if not field.can_hold(value):
                yield self._objection(name, value, self._allowed(name), {})
            elif field.attribute and self._tabled(name) not in (None, value):
                yield self._objection(name, value, [self.standard(name)], {}, caution=True)
            elif field.most and float(value) > (most := self.part.number(field.most) or math.inf):
                model, limit = self.part.model, f"{most:g} {field.unit}"
                words = say(
                    "{field} {value} is over the {limit} that {model} takes.",
                    field=field.label,
                    value=value,
                    limit=limit,
                    model=model,
                )
                yield Objection(name, [plain(most)], words)

    def _tabled(self, name: str) -> str | None:
        """A field that only repeats one of the part's own figures."""
        attribute = self.series.field(name).attribute
        figure = self.part.number(attribute) if attribute else None
        return plain(figure) if figure else None

    def _broken_limits(self, values: Values, supply: str) -> Iterator[Objection]:
        for limit in self._limits:
            for name, allowed in limit.only.items():
                if name not in values or _said(values[name]) in allowed:
                    continue
                if limit.applies({**values, "supply": supply}):
                    given = {
                        other: values.get(other, supply) for other in limit.when if other != name
                    }
                    yield self._objection(name, values[name], allowed, given, limit.caution)

    def _wrong_lengths(self, values: Values) -> Iterator[Objection]:
        length = values["length_mm"]
        if values.get("thread_length_mm", 0) > length:
            words = say("The thread is longer than the shaft.")
            yield Objection("thread_length_mm", [length], words)
        if "sections" in values and values["sections"] < (pieces := self.pieces(length)):
            words = say(
                "A rail of {length:g} mm takes at least {pieces} pieces.",
                length=length,
                pieces=pieces,
            )
            yield Objection("sections", [pieces], words)
        if length > (longest := self.part.number("max_length_mm") or math.inf):
            words = say(
                "The longest shaft listed for {model} is {longest:g} mm.",
                model=self.part.model,
                longest=longest,
            )
            yield Objection("length_mm", [longest], words, caution=True)

    def _objection(
        self, name: str, value: Any, allowed: Sequence[str], given: Values, caution: bool = False
    ) -> Objection:
        label, model, vendor = self.series.field(name).label, self.part.model, self.series.vendor
        conditions = [self._condition(other, held) for other, held in given.items()]
        part = joined([model, *conditions], " ")
        # A hand is a word, where other choices are symbols.
        spelled = self.series.field(name).meaning if name == "hand" else class_name
        asked = joined([uncapitalised(label), spelled(plain(value))], " ")
        if caution:
            words: str = say(
                "Ask {vendor} whether it makes {part} in {asked}.",
                vendor=vendor.name,
                part=part,
                asked=asked,
            )
        else:
            words = say(
                "{vendor} does not offer {asked} for {part}.",
                vendor=vendor.name,
                asked=asked,
                part=part,
            )
        if allowed:
            codes = joined(map(spelled, allowed))
            words = sentences(words, say("Its catalog lists {codes}.", codes=codes))
        return Objection(name, allowed, words, caution)

    def _condition(self, name: str, value: Any) -> str:
        if name == "supply":
            return _SUPPLIED[value]
        label = self.series.field(name).label
        return say("with {label} {value}", label=uncapitalised(label), value=value)

    def _allowed(self, name: str) -> Sequence[str]:
        """The values that some order of this part may have; empty for a free figure."""
        allowed: Sequence[str] = list(self.series.field(name).choices)
        for limit in self._limits:
            if name in limit.only and not limit.when and not limit.caution:
                only = limit.only[name]
                allowed = [code for code in allowed if code in only] if allowed else only
        return allowed

    @cached_property
    def _limits(self) -> list[_Limit]:
        named = {name: plain(text) for name, text in self.printed.items()}
        facts = dict.fromkeys(self.series.naming_fields, "") | named | {"model": self.part.model}
        limits = []
        for spec in self.series.spec.get("limits", ()):
            when, unless = _lists(spec.get("when", {})), _lists(spec.get("unless", {}))
            concerns = all(facts[name] in held for name, held in when.items() if name in facts)
            if concerns and not any(facts[name] in held for name, held in unless.items()):
                left = {name: held for name, held in when.items() if name not in facts}
                limits.append(_Limit(left, _lists(spec["only"]), spec.get("caution", False)))
        return limits


def _lists(held: Spec) -> dict[str, list[str]]:
    return {name: [_said(value) for value in values] for name, values in held.items()}


def _said(value: Any) -> str:
    return value if isinstance(value, str) else f"{value:g}" if value is not None else ""
