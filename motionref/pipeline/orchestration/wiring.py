"""What all the assets have in common."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

import dagster as dg

from motionref.parts.errors import MotionrefError
from motionref.pipeline.steps.releasing import blocked
from motionref.pipeline.steps.store import Stored
from motionref.wording import joined, say
from motionref.wording.storing import dump_wording, reworded

Events = Iterator[dg.Output[Any] | dg.AssetCheckResult]

_OFFENCES_SHOWN = 20
_WORDING = "wording"


@contextmanager
def explained() -> Iterator[None]:
    """A failure that the user can act on is reported by its message, with no traceback."""
    try:
        yield
    except MotionrefError as error:
        raise dg.Failure(str(error), _worded(error.message), allow_retries=False) from error


def _worded(text: str) -> dict[str, dg.JsonMetadataValue]:
    """An event's description is plain text, so its wording goes beside it."""
    return {_WORDING: dg.JsonMetadataValue(dump_wording([text]))}


def _reworded(description: str | None, metadata: Mapping[str, Any]) -> str:
    return reworded(description or "", metadata[_WORDING].data if _WORDING in metadata else {})


def check_result(
    name: str, offences: Sequence[str], *, blocking: bool, **counts: int
) -> dg.AssetCheckResult:
    told = joined(offences[:_OFFENCES_SHOWN], "\n")
    return dg.AssetCheckResult(
        check_name=name,
        passed=not offences,
        severity=dg.AssetCheckSeverity.ERROR if blocking else dg.AssetCheckSeverity.WARN,
        description=str(told) or None,
        metadata={**counts, **(_worded(told) if told and blocking else {})},
    )


def reported(stored: Stored[Any], checks: Iterable[str] = ()) -> Events:
    """The same events whether the output was made just now or found stored."""
    facts = {**stored.summary.facts, "address": stored.address, "reused": not stored.fresh}
    counts = facts.pop("rules", {})
    yield dg.Output(stored, metadata=facts)
    for name in checks:
        yield check_result(name, stored.summary.faults[name], blocking=True, **counts.get(name, {}))


def why_failed(events: Sequence[dg.DagsterEvent]) -> str:
    return joined([*dict.fromkeys(_reasons(events)), say("What is served has not changed.")], "\n")


def _reasons(events: Sequence[dg.DagsterEvent]) -> Iterator[str]:
    for event in events:
        if event.event_type == dg.DagsterEventType.ASSET_CHECK_EVALUATION:
            check = event.asset_check_evaluation_data
            if not check.passed and check.severity == dg.AssetCheckSeverity.ERROR:
                asset = check.asset_key.to_user_string()
                yield blocked(check.check_name, asset, _reworded(check.description, check.metadata))
        elif event.is_step_failure:
            told, error = event.step_failure_data.user_failure_data, event.step_failure_data.error
            if told:
                yield _reworded(told.description, told.metadata)
            elif error and error.cls_name == "DagsterExecutionInterruptedError":
                yield say("The build was interrupted.")
            elif error and error.cls_name != "DagsterAssetCheckFailedError":
                trace = (error.cause or error).to_string()
                yield say("The step {step} failed. {trace}", step=event.step_key, trace=trace)
    if not any(event.is_step_failure for event in events):
        for event in (event for event in events if event.is_job_failure):
            error = event.job_failure_data.error
            yield f"{event.message} {error.to_string() if error else ''}".strip()
