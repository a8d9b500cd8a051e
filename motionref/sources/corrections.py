"""Corrections: decisions on single values that no rule can make, each with its evidence."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Self

from pydantic import model_validator

from motionref.parts.attributes import ATTRIBUTES
from motionref.parts.findings import Finding, Severity
from motionref.parts.formulas import rederived
from motionref.parts.part import Part, model_key
from motionref.parts.values import CONFIRMED, Status, Value
from motionref.sources.recipes.schema import AttributeName, FormatVersion
from motionref.sources.recipes.values import parse
from motionref.sources.yaml_files import Said, Strict, parse_yaml
from motionref.wording import say


class Correction(Strict):
    """`value` is in the registry's unit. Without one, the value is disputed or withheld."""

    models: tuple[str, ...]
    attribute: AttributeName
    printed: str  # empty for a blank cell
    value: str | None = None
    withhold: bool = False
    confirm: bool = False  # `value` is what is printed, and stands unless it is impossible
    evidence: Said

    @model_validator(mode="after")
    def _readable(self) -> Self:
        if self.value is not None and parse(ATTRIBUTES[self.attribute], self.value) is None:
            raise ValueError(
                say(
                    "{value!r} is not a value of {attribute}",
                    value=self.value,
                    attribute=self.attribute,
                )
            )
        return self

    def applied_to(self, held: Value) -> Value:
        if self.value is not None:
            right = parse(ATTRIBUTES[self.attribute], self.value)
            if self.confirm:
                note = CONFIRMED.fill(why=self.evidence)
                return replace(held, value=right, status=Status.PRINTED, note=note, rivals=())
            return replace(held, value=right, status=Status.CORRECTED, note=self.evidence)
        if self.withhold:
            return replace(held, value=None, status=Status.WITHHELD, note=self.evidence)
        return replace(held, status=Status.DISPUTED, note=self.evidence)


class _File(Strict):
    format: FormatVersion
    corrections: tuple[Correction, ...] | None = None  # The last may have been deleted.


def parse_corrections(text: str, name: str) -> tuple[Correction, ...]:
    return parse_yaml(_File, text, name).corrections or ()


def apply_corrections(
    parts: Sequence[Part], corrections: Iterable[Correction]
) -> tuple[list[Part], list[Finding]]:
    """A correction lapses, with a finding, when the catalog no longer prints what it mends."""
    by_model = {model_key(part.model): part for part in parts}
    findings = []
    for correction in corrections:
        name = correction.attribute
        for key in map(model_key, correction.models):
            if not (part := by_model.get(key)):
                continue
            held = part.values.get(name)
            if not (held or correction.printed):
                row = next((one.source for one in part.values.values() if one.source), None)
                held = Value(None, Status.WITHHELD, source=row)
            if held and correction.printed in _printed_for(held):
                changed = part.with_values({name: correction.applied_to(held)})
                by_model[key] = rederived(changed)
                rule, severity, message = "correction", Severity.ERROR, correction.evidence
                severity = Severity.INFO if correction.confirm else severity
            else:
                now = repr(held.printed) if held else say("nothing")
                message = say(
                    "A correction of {printed!r} has lapsed: {now} is printed.",
                    printed=correction.printed,
                    now=now,
                )
                rule, severity = "lapsed_correction", Severity.WARNING
            printed, source = (held.printed, held.source) if held else ("", None)
            findings.append(
                Finding(part.vendor, part.model, name, rule, severity, message, printed, source)
            )
    return list(by_model.values()), findings


def _printed_for(held: Value) -> list[str]:
    """Of a figure that a repair moved, also what the model's own cell prints."""
    displaced = held.rivals if held.status == Status.CORRECTED else ()
    return [reading.printed for reading in (held, *displaced)]
