"""The asset graph: a branch for each vendor, between the list of catalogs and the release."""

import logging
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

import dagster as dg
from pydantic import TypeAdapter

from motionref.expectations.rules import RULES
from motionref.expectations.validation import validate
from motionref.parts.errors import InputError, MotionrefError
from motionref.pipeline import releasing, stages
from motionref.pipeline.extractions import tables_of
from motionref.pipeline.plan import Plan, Request
from motionref.warehouse.home import Home

REQUEST = TypeAdapter(Request)

_log = logging.getLogger(__name__)
Events = Iterator[dg.Output[Any] | dg.AssetCheckResult]


class Asked(dg.Config):
    request: str = "{}"


@contextmanager
def explained() -> Iterator[None]:
    """A failure that the user can act on is reported by its message, and is not retried."""
    try:
        yield
    except MotionrefError as error:
        raise dg.Failure(str(error), allow_retries=False) from error


def graph(home: Home, vendors: Sequence[str]) -> list[dg.AssetsDefinition]:
    def from_each(stage: str) -> dict[str, dg.AssetIn]:
        return {f"of_{_name(key)}": dg.AssetIn([_name(key), stage]) for key in vendors}

    @dg.asset(group_name="sources")
    def catalogs(config: Asked) -> Any:
        """The catalogs in use, and the documents offered as new ones."""
        with explained():
            return Plan.of(home, REQUEST.validate_json(config.request))

    @dg.asset(group_name="sources")
    def extraction(catalogs: Plan) -> Any:
        """The stored tables of each added document."""
        faults = {}
        for offer in catalogs.request.offers:
            try:
                tables_of(home, offer)
            except InputError as error:
                faults[offer.extraction] = str(error)
        return faults

    @dg.asset(group_name="warehouse", ins=from_each("parts"))
    def peers(**branches: stages.Branch) -> Any:
        """Every vendor's parts, for the rules that compare vendors."""
        return tuple(part for branch in branches.values() for part in branch.contents.parts)

    @dg.asset(group_name="warehouse", ins=from_each("validation"), kinds={"duckdb"})
    def release(catalogs: Plan, **branches: stages.Branch) -> dg.Output[Any]:
        """A new DuckDB file, and the pointer switched to it."""
        ordered = sorted(branches.values(), key=lambda branch: branch.contents.vendor.key)
        with explained():
            outcome = releasing.release(home, catalogs, ordered)
        told = outcome.release.as_json() if outcome.release else {}
        return dg.Output(outcome, metadata=told | {"new": outcome.new})

    branches = [asset for key in vendors for asset in (*_reading(home, key), *_judging(key))]
    return [catalogs, extraction, *branches, peers, release]


def _name(key: str) -> str:
    return key.replace("-", "__")


def _of(key: str, **inputs: str) -> dict[str, Any]:
    """What places an asset in a vendor's branch."""
    ins = {name: dg.AssetIn([_name(key), stage]) for name, stage in inputs.items()}
    return {"key_prefix": _name(key), "group_name": _name(key), "ins": ins}


def _reading(home: Home, key: str) -> list[dg.AssetsDefinition]:
    admitted = dg.AssetCheckSpec(
        "editions_admitted",
        asset=[_name(key), "readings"],
        description="No new edition is refused or held back. If one is, the last good one is used.",
    )

    @dg.asset(**_of(key))
    def tables(catalogs: Plan, extraction: Any) -> dg.Output[stages.Tables]:
        """The tables of the vendor's documents."""
        with explained():
            loaded = stages.load_tables(home, catalogs, key, extraction)
        counts = {e.document: len(found.tables) for e, found in (*loaded.served, *loaded.offered)}
        return dg.Output(loaded, metadata={"tables": sum(counts.values()), "by document": counts})

    @dg.asset(**_of(key, loaded="tables"), check_specs=[admitted])
    def readings(loaded: stages.Tables) -> Events:
        """What the recipes read, from the edition of each catalog that is to be served."""
        with explained():
            chosen = stages.choose_editions(key, loaded)
        rows = sum(len(read.readings.records) for read in chosen.editions)
        yield dg.Output(chosen, metadata={"rows": rows})
        faults = [verdict.fault for verdict in chosen.verdicts if verdict.fault]
        yield _result(admitted.name, faults, dg.AssetCheckSeverity.WARN)

    return [tables, readings]


def _judging(key: str) -> list[dg.AssetsDefinition]:
    complete = dg.AssetCheckSpec(
        "catalogs_complete",
        asset=[_name(key), "parts"],
        description="No catalog has lost a series, or fallen well under its expected counts.",
        blocking=True,
    )
    rules = [
        dg.AssetCheckSpec(
            rule.name, asset=[_name(key), "validation"], description=rule.reason, blocking=True
        )
        for rule in RULES
    ]

    @dg.asset(**_of(key, chosen="readings"), check_specs=[complete])
    def parts(catalogs: Plan, chosen: stages.Chosen) -> Events:
        """The readings joined into parts and options, with the corrections applied."""
        with explained():
            branch = stages.assemble_parts(catalogs, chosen)
        families = Counter(part.family for part in branch.contents.parts)
        _log.info("%s: read %d parts", key, families.total())
        yield dg.Output(branch, metadata={"parts": families.total(), **families})
        yield _result(complete.name, list(stages.incompleteness(chosen)))

    @dg.asset(**_of(key, branch="parts"), check_specs=rules, kinds={"greatexpectations"})
    def validation(branch: stages.Branch, peers: Any) -> Events:
        """The parts once each value that breaks a rule is corrected, disputed or withheld."""
        with explained():
            judged = validate(branch.contents.parts, peers)
        findings = (*branch.contents.findings, *judged.findings)
        contents = replace(branch.contents, parts=judged.parts, findings=findings)
        _log.info("%s: checked, %d findings", key, len(findings))
        yield dg.Output(replace(branch, contents=contents), metadata={"findings": len(findings)})
        for name, result in judged.results.items():
            yield _result(name, result.unresolved, checked=result.checked, broken=result.broken)

    return [parts, validation]


def _result(
    check: str,
    offences: Sequence[str],
    severity: dg.AssetCheckSeverity = dg.AssetCheckSeverity.ERROR,
    **counts: int,
) -> dg.AssetCheckResult:
    return dg.AssetCheckResult(
        check_name=check,
        passed=not offences,
        severity=severity,
        description="\n".join(offences[:20]) or None,
        metadata=counts,
    )
