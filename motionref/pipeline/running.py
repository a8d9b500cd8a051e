"""Run the asset graph once."""

from collections.abc import Iterator
from typing import cast

import dagster as dg

from motionref.parts.errors import MotionrefError
from motionref.pipeline.assets import REQUEST, graph
from motionref.pipeline.plan import Plan, Request
from motionref.pipeline.releasing import Outcome
from motionref.pipeline.stages import vendors_of
from motionref.warehouse.home import Home
from motionref.warehouse.lock import exclusive


class BuildError(MotionrefError):
    """A run failed, and published nothing."""


def run(home: Home, request: Request) -> Outcome:
    with exclusive(home):
        definitions = dg.Definitions(
            graph(home, vendors_of(Plan.of(home, request))),
            resources={"io_manager": dg.mem_io_manager},
        )
        asked = {"ops": {"catalogs": {"config": {"request": REQUEST.dump_json(request).decode()}}}}
        asked |= {"loggers": {"console": {"config": {"log_level": "CRITICAL"}}}}
        with dg.DagsterInstance.ephemeral(settings={"telemetry": {"enabled": False}}) as instance:
            job = definitions.resolve_implicit_global_asset_job_def()
            result = job.execute_in_process(asked, instance=instance, raise_on_error=False)
            if not result.success:
                raise BuildError(
                    "\n".join([*dict.fromkeys(_failures(result)), "Nothing was published."])
                )
            return cast(Outcome, result.output_for_node("release"))


def _failures(result: dg.ExecuteInProcessResult) -> Iterator[str]:
    for check in result.get_asset_check_evaluations():
        if not check.passed and check.severity == dg.AssetCheckSeverity.ERROR:
            where = check.asset_key.to_user_string()
            yield f"The check {check.check_name} of {where} blocks the release:\n{check.description}"
    for event in result.get_step_failure_events():
        failure = event.step_failure_data
        if failure.user_failure_data:
            yield failure.user_failure_data.description or ""
        elif failure.error and failure.error.cls_name != "DagsterAssetCheckFailedError":
            yield f"The step {event.step_key} failed. {failure.error.to_string()}"
