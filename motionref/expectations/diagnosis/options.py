"""Faults in option tables: disputed where a rule is broken, and each reported."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from motionref.expectations.rules.options import OptionDemand
from motionref.expectations.rules.registry import READINGS
from motionref.expectations.rules.terms import label
from motionref.parts.findings import Finding, Severity
from motionref.parts.part import Option
from motionref.parts.topics import TOPICS
from motionref.parts.values import READINGS_DISAGREE, Status
from motionref.wording import say


def treat_options(
    options: Sequence[Option], unmet: Iterable[OptionDemand]
) -> tuple[tuple[Option, ...], list[Finding]]:
    treated, findings = list(options), []
    for option in options:
        for name, held in option.values.items():
            if held.status in (Status.WITHHELD, Status.CORRECTED):
                findings.append(_finding(option, name, "damaged_cell", Severity.ERROR))
            elif held.noted(READINGS_DISAGREE):
                findings.append(_finding(option, name, READINGS.name, Severity.WARNING))
    for rule, place, name, _, _, complaint in unmet:
        values = treated[place].values
        disputed = replace(values[name], status=Status.DISPUTED, note=complaint)
        treated[place] = replace(treated[place], values={**values, name: disputed})
        findings.append(_finding(treated[place], name, rule.name, Severity.WARNING))
    # A cell that many options share is one fault.
    return tuple(treated), list({(f.rule, f.source): f for f in reversed(findings)}.values())[::-1]


def _finding(option: Option, name: str, rule: str, severity: Severity) -> Finding:
    """Filed under the option's first model. `attribute` is for the values of parts."""
    held, told = option.values[name], say("In the {topic} table, the {label} of {code}: {note}")
    code = option.code or option.models[0]
    message = told.fill(
        topic=TOPICS[option.topic].label, label=label(name), code=code, note=held.note
    )
    return Finding(
        option.vendor, option.models[0], None, rule, severity, message, held.printed, held.source
    )
