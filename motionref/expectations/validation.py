"""Judge one vendor's parts by every rule, and treat the values that break one."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from motionref.expectations.physics import measurements
from motionref.expectations.rules import RULES
from motionref.expectations.suite import out_of_bounds
from motionref.parts.findings import Finding, Severity
from motionref.parts.part import Part
from motionref.parts.ratings import with_common_basis


@dataclass(frozen=True, slots=True)
class RuleResult:
    rule: str
    checked: int
    broken: int
    unresolved: tuple[str, ...] = ()

    @property
    def passed(self) -> bool:
        return not self.unresolved


@dataclass(frozen=True, slots=True)
class Validation:
    parts: tuple[Part, ...]
    findings: tuple[Finding, ...]
    results: Mapping[str, RuleResult]

    @property
    def passed(self) -> bool:
        return all(result.passed for result in self.results.values())


def validate(parts: Sequence[Part], peers: Sequence[Part] = ()) -> Validation:
    taken = {rule.name: [m for m in measurements(parts) if m.rule == rule.name] for rule in RULES}
    failed = out_of_bounds(
        {name: [m.check.relation.position(m.figures) for m in held] for name, held in taken.items()}
    )
    broken = [taken[name][place] for name, places in failed.items() for place in places]
    return Validation(
        tuple(map(with_common_basis, parts)),
        tuple(
            Finding(m.part.vendor, m.part.model, None, m.rule, Severity.WARNING, m.message)
            for m in broken
        ),
        {name: RuleResult(name, len(taken[name]), len(failed[name])) for name in taken},
    )
