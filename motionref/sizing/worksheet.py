"""Reads a calculation's figures from the catalog, and keeps the record of what it did."""

import json
import math
from collections.abc import Sequence
from difflib import get_close_matches
from typing import Any, NamedTuple

from motionref.parts.families import FAMILIES
from motionref.parts.holdings import Holdings
from motionref.parts.part import Option, Part, model_key
from motionref.parts.values import Status, Value
from motionref.sizing.conventions import Conventions, conventions, in_bands
from motionref.sizing.doubts import lowest_plausible
from motionref.sizing.inputs import FieldError
from motionref.sizing.labels import label, unit_of
from motionref.sizing.results import Check, Entry, Step, Working
from motionref.wording import (
    SEMICOLON,
    Message,
    clause,
    joined,
    listed,
    say,
    sentences,
    uncapitalised,
)

Noted = tuple[object, Value | str]  # a figure, and where it is from

UNDER = say("{name}: {value} is under the limit of {bound}.")
_OVER = say("{name}: {value} is over the limit of {bound}.")


class RefusalError(FieldError):
    """The catalog lacks a figure that the calculation cannot do without."""


class Limit(NamedTuple):
    name: str
    value: float
    limit: float
    margin: float


def reference(part: Part) -> str:
    return f"{part.vendor}/{part.model}"


def ratio(capacity: float, demand: float) -> float:
    """Unlimited when nothing is demanded, or no more than rounding leaves."""
    return capacity / demand if demand > 1e-9 else math.inf


def shown(figure: float, name: str = "") -> str:
    """A figure for a sentence, with the unit in `name`."""
    digits = f"{figure:,.0f}" if abs(figure) >= 1000 else f"{figure:.4g}"
    return f"{digits} {unit_of(name)}".rstrip()


class Worksheet:
    """Keeps plain tuples, since selection fills one for each part and shows none."""

    def __init__(self, holdings: Holdings, field: str = "part", *, selecting: bool = False) -> None:
        self.holdings = holdings
        self.field = field  # the input that names the part, for messages
        self.subject: Part | None = None
        self.limits: list[Limit] = []
        self.selecting = selecting
        self.as_printed = False  # take a disputed rating at its word, not at its lowest
        self.lowered = False  # a disputed rating was taken at its lowest
        self.doubts: list[str] = []  # why no selection may rest on this result
        self._warnings: list[str] = []
        self._unchecked: dict[str, None] = {}
        self._inputs: dict[str, Noted] = {}
        self._defaults: dict[str, Noted] = {}
        self._conventions: Conventions = {}
        self._path = ""
        self._unused: set[str] = set()
        self._steps: list[tuple[str, str, float]] = []

    # Reading

    def part(self, text: str, families: Sequence[str]) -> Part:
        return self.take_up(find_part(self.holdings, text, families, self.field))

    @property
    def named(self) -> Part:
        """The part that the input names."""
        if self.subject is None:
            raise FieldError(self.field, say("is required"))
        return self.subject

    def take_up(self, part: Part) -> Part:
        self.subject, self._conventions = part, conventions(self.holdings, part)
        if part.secondary:
            self.warn(
                say("The figures of {part} come from a secondary source.", part=reference(part))
            )
        if part.discontinued:
            self.warn(say("{part} is discontinued.", part=reference(part)))
        return part

    def figure(self, holder: Part | Option, attribute: str) -> float:
        """A figure that the calculation needs: without it, a refusal that names it."""
        figure = self.optional(holder, attribute)
        if not figure:
            raise self.refusal(holder, attribute)
        return figure

    def optional(self, holder: Part | Option, attribute: str) -> float | None:
        figure = holder.number(attribute)
        if figure is not None:
            held = holder.values[attribute]
            self._inputs[attribute] = (figure, held)
            if held.status == Status.DISPUTED and not self.as_printed:
                return self._despite_dispute(holder, attribute, figure)
        return figure

    def _despite_dispute(self, holder: Part | Option, attribute: str, figure: float) -> float:
        told = say(
            "{attribute} ({figure}) is disputed.",
            attribute=attribute,
            figure=shown(figure, attribute),
        )
        told_in_full = sentences(told, holder.values[attribute].note)
        lowest = lowest_plausible(self.holdings, holder, attribute)
        if lowest is None:
            self.doubt(told_in_full)
            return figure
        taken = say(
            "The lowest plausible reading, {figure}, is taken.", figure=shown(lowest, attribute)
        )
        self.warn(sentences(told_in_full, taken))
        if lowest < figure:
            self.lowered = True
            self._inputs[attribute] = (lowest, say("the lowest plausible reading"))
        return lowest

    def refusal(self, holder: Part | Option, attribute: str, remedy: str = "") -> RefusalError:
        held = holder.values.get(attribute)
        why = say("is not in its catalog")
        if held and held.status == Status.WITHHELD:
            why = clause(
                sentences(
                    say("is withheld (printed {printed!r}).", printed=held.printed), held.note
                )
            )
        whose = reference(self.subject) if self.subject else say("the part")
        what = say(
            "{attribute} ({label}) of {whose} {why}",
            attribute=attribute,
            label=uncapitalised(label(attribute)),
            whose=whose,
            why=why,
        )
        return RefusalError(self.field, joined(filter(None, (what, remedy)), SEMICOLON))

    def options(self, part: Part, topic: str, code: str, field: str) -> Sequence[Option]:
        """A topic's entries under one code, or a message that lists the codes on offer."""
        offered = self.holdings.options(part, topic)
        table = Message(topic.replace("_", " "), topic, "topic", {})
        if not offered:
            raise RefusalError(
                self.field,
                say(
                    "the catalog has no {table} table for {part}", table=table, part=reference(part)
                ),
            )
        chosen = [option for option in offered if option.code.casefold() == code.casefold()]
        if not chosen:
            codes = ", ".join(dict.fromkeys(option.code for option in offered))
            raise RefusalError(
                field,
                say(
                    "the {table} table of {part} has {codes}, not {code!r}",
                    table=table,
                    part=reference(part),
                    codes=codes,
                    code=code,
                ),
            )
        return chosen

    def listed(self, options: Sequence[Part | Option], attribute: str) -> float | None:
        """An attribute from whichever of the entries has it."""
        found = next((each for each in options if each.number(attribute) is not None), None)
        return self.optional(found, attribute) if found else None

    def convention(self, name: str, key: str | None = None) -> Any:
        """The convention of the part's maker, or the default; of a table by `key`, that entry."""
        value, source = self._conventions[name]
        if key is not None and value is not None:
            value = value.get(key)
        if source and value is not None:
            self._inputs[name] = (value, source)
        elif value is not None:
            self._defaults[name] = (value, say("the maker states none"))
        return value

    def by_size(self, name: str, key: str | None = None) -> float | None:
        """A convention that comes in bands of the part's size."""
        bands, size = self.convention(name, key), self.named.number("size")
        figure: float | None = in_bands(bands, size) if bands and size else None
        return figure

    # Recording

    def given(self, name: str, value: object) -> None:
        if name in self._inputs and self._inputs[name][0] != value:
            self._inputs[f"catalog.{name}"] = self._inputs.pop(name)  # a limit of the same name
        self._inputs.setdefault(name, (value, say("given")))

    def assume(self, name: str, value: object, why: str) -> None:
        self._defaults.setdefault(name, (value, why))

    def unused(self, *names: str) -> None:
        """Inputs whose defaults play no part in this result, and are not to be listed."""
        self._unused.update(names)

    def estimate(self, name: str, formula: str, value: float) -> float:
        """Stand in for a figure that the catalog does not print, and say so."""
        self.warn(
            say(
                "{name} is not printed; it is estimated as {formula} = {value}.",
                name=name,
                formula=formula,
                value=shown(value, name),
            )
        )
        self.assume(name, value, say("estimated as {formula}", formula=formula))
        return value

    def heading(self, component: str) -> None:
        """The steps that follow are those of one component."""
        self._path = f"{component}."

    def step(self, name: str, formula: str, value: float) -> float:
        self._steps.append((self._path + name, formula, value))
        return value

    def warn(self, message: str) -> None:
        if message not in self._warnings:
            self._warnings.append(message)

    def doubt(self, message: str) -> None:
        self.warn(message)
        self.doubts.append(message)

    def at_most_if_known(self, name: str, value: float, limit: float | None) -> None:
        if limit is None:
            self._unchecked[name] = None
        else:
            self.at_most(name, value, limit)

    def at_least(self, name: str, value: float, limit: float) -> None:
        self.check(
            Limit(name, value, limit, ratio(value, limit)),
            UNDER,
        )

    def at_most(self, name: str, value: float, limit: float) -> None:
        self.check(
            Limit(name, value, limit, ratio(limit, value)),
            _OVER,
        )

    def check(self, limit: Limit, breach: Message) -> None:
        self.limits.append(limit)
        if limit.margin < 1:
            value, bound = shown(limit.value, limit.name), shown(limit.limit, limit.name)
            self.warn(breach.fill(name=label(limit.name), value=value, bound=bound))

    # Showing

    @property
    def warnings(self) -> tuple[str, ...]:
        if not self._unchecked:
            return tuple(self._warnings)
        names = joined(uncapitalised(label(name)) for name in self._unchecked)
        return (
            *self._warnings,
            say("Not checked, since no limit is printed: {names}.", names=names),
        )

    def trace(self) -> object:
        """Equal for two runs that did the same."""
        return self.limits, self._steps, self.warnings

    def checks(self) -> tuple[Check, ...]:
        return tuple(
            Check(**limit._asdict(), unit=unit_of(limit.name), passed=limit.margin >= 1)
            for limit in self.limits
        )

    def working(self) -> Working:
        steps = tuple(
            Step(name=name, formula=formula, value=value, unit=unit_of(name))
            for name, formula, value in self._steps
        )
        hidden = self._unused.union(self._inputs)
        defaults = {name: noted for name, noted in self._defaults.items() if name not in hidden}
        return Working(inputs=_entries(self._inputs), defaults=_entries(defaults), steps=steps)


def _entries(noted: dict[str, Noted]) -> tuple[Entry, ...]:
    return tuple(
        Entry(name=name, value=_plain(value), unit=unit_of(name), source=_origin(source))
        for name, (value, source) in noted.items()
    )


def _plain(value: object) -> float | str:
    if isinstance(value, str | int | float) and not isinstance(value, bool):
        return value
    return json.dumps(value, ensure_ascii=False)


def _origin(source: Value | str) -> str:
    if isinstance(source, str):
        return source
    status = say(source.status.value)  # each is a message of the pages
    return joined([source.source.place, status]) if source.source else status


def find_part(holdings: Holdings, text: str, families: Sequence[str], field: str) -> Part:
    part = _find(holdings, text, field)
    if part.family not in families:
        wanted = listed((uncapitalised(FAMILIES[name].label) for name in families), either=True)
        found = uncapitalised(FAMILIES[part.family].label)
        raise FieldError(
            field,
            say(
                "{part} is of the family {found}, not {wanted}",
                part=reference(part),
                found=found,
                wanted=wanted,
            ),
        )
    return part


def _find(holdings: Holdings, text: str, field: str) -> Part:
    """`vendor/model`, or a bare model that only one vendor has."""
    vendor, slash, model = text.partition("/")
    if slash and (part := holdings.find(vendor.strip(), model)):
        return part
    vendors = dict.fromkeys(part.vendor for part in holdings.parts)
    found = [part for key in vendors if (part := holdings.find(key, text))]
    if len(found) == 1:
        return found[0]
    if found:
        raise FieldError(
            field,
            say(
                "{text!r} could be {names}",
                text=text,
                names=listed(map(reference, found), either=True),
            ),
        )
    keys = {part.key[1]: part for part in holdings.parts}
    close = [reference(keys[key]) for key in get_close_matches(model_key(model or text), keys)]
    hint = (
        say("did you mean {names}?", names=listed(close, either=True))
        if close
        else say("write it as vendor/model")
    )
    raise FieldError(field, say("there is no part {text!r}; {hint}", text=text, hint=hint))
