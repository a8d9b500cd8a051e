"""Judge one vendor's parts by every rule, and treat the values that break one."""

import heapq
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from motionref.expectations import blame, readings
from motionref.expectations.comparisons import Evidence
from motionref.expectations.evidence import Case, standing_figures
from motionref.expectations.physics import own_checks
from motionref.expectations.rules import POSITIVE, READINGS, RULES
from motionref.expectations.suite import out_of_bounds
from motionref.expectations.terms import label, quantity, sentence
from motionref.expectations.verdicts import Verdict, withheld
from motionref.parts.attributes import ATTRIBUTES
from motionref.parts.findings import Finding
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
    findings = []
    sound = []
    for part in parts:
        verdicts = list(_not_positive(part))
        findings += [f for v in verdicts for f in v.findings]
        sound.append(part.with_values({v.attribute: v.value for v in verdicts}))
    evidence = Evidence(sound, peers)

    def carry_out(case: Case, verdicts: Iterable[Verdict]) -> None:
        if verdicts := list(verdicts):
            evidence.revise(case, {v.attribute: v.value for v in verdicts})
            findings.extend(f for v in verdicts for f in v.findings)

    for _ in range(2):
        for case in evidence.cases:
            if readings.contested(case.part):
                carry_out(case, readings.settle(evidence, case))
    for case in evidence.cases:
        carry_out(case, readings.unsettled(case.part))
    positions, subjects = defaultdict(list), defaultdict(list)
    for case in evidence.cases:
        for check in evidence.checks(case, case.figures):
            positions[check.rule.name].append(check.position(case.figures))
            subjects[check.rule.name].append(case)
    failed = out_of_bounds(positions)
    accused = list(dict.fromkeys(subjects[n][p] for n, places in failed.items() for p in places))
    for case in accused:
        carry_out(case, blame.swapped(evidence, case))
    queue = [(-blame.accuse(evidence, c)[0], i) for i, c in enumerate(accused)]
    heapq.heapify(queue)
    while queue:
        _, i = heapq.heappop(queue)
        suspicion, verdicts = blame.accuse(evidence, accused[i])
        if verdicts:
            carry_out(accused[i], verdicts)
            heapq.heappush(queue, (-suspicion, i))
    for case in evidence.cases:
        carry_out(case, readings.confirm(evidence, case))
    return Validation(
        tuple(with_common_basis(case.part) for case in evidence.cases),
        tuple(findings),
        {
            r.name: RuleResult(r.name, len(positions[r.name]), len(failed.get(r.name, ())))
            for r in RULES
        },
    )


def _not_positive(part: Part) -> Iterator[Verdict]:
    for name in part.values:
        number = part.number(name)
        if number is not None and number <= 0 and not ATTRIBUTES[name].signed:
            why = sentence(f"{label(name)} cannot be {quantity(name, number)}")
            yield withheld(part, name, POSITIVE, why)
