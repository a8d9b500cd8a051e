"""Run the asset graph once: in this process, or on the cluster that the settings name."""

import logging
from collections.abc import Sequence
from typing import cast

import dagster as dg

from motionref.parts.errors import MotionrefError
from motionref.pipeline.orchestration.assets import BY_COMMAND, run_config
from motionref.pipeline.orchestration.instance import open_instance
from motionref.pipeline.orchestration.job import definitions_of, portable_job
from motionref.pipeline.orchestration.wiring import why_failed
from motionref.pipeline.settings import Settings
from motionref.pipeline.steps.plan import BuildPlan, Request
from motionref.pipeline.steps.releasing import Built
from motionref.pipeline.steps.stages import Stages
from motionref.pipeline.steps.store import Store
from motionref.pipeline.steps.webhook import notify
from motionref.warehouse.home import Home
from motionref.warehouse.retention import working_in

_NO_TELEMETRY = {"telemetry": {"enabled": False}}
_log = logging.getLogger(__name__)


class BuildError(MotionrefError):
    """A run failed, and published nothing."""


def run(home: Home, request: Request, begun: Sequence[str] = ()) -> Built:
    """The vendors in `begun` get their branch even if another process has finished them by now."""
    settings = Settings.read(home)
    config = run_config(request) | {"loggers": {"console": {"config": {"log_level": "CRITICAL"}}}}
    try:
        with working_in(home):
            vendors = sorted({*begun, *_with_work(home, BuildPlan.of(home, request))})
            if settings.cluster and not request.dry_run:
                return _on_cluster(home, vendors, config)
            job = definitions_of(home, vendors, request.dry_run).resolve_job_def("refresh")
            with dg.DagsterInstance.ephemeral(settings=_NO_TELEMETRY) as instance:
                return _outcome(job.execute_in_process(config, instance, raise_on_error=False))
    except MotionrefError as error:
        if not request.dry_run:
            notify(settings, "failure", str(error))
        raise


def _with_work(home: Home, plan: BuildPlan) -> set[str]:
    """Only these get a branch in the run, since even a branch with nothing to do takes time."""
    offered = {offer.vendor for offer in plan.request.offers}
    stale = () if plan.request.dry_run else Stages(Store(home), plan).unchecked()
    return offered.union(stale)


def _on_cluster(home: Home, vendors: list[str], config: dict[str, object]) -> Built:
    job = portable_job(home, vendors)
    _log.info("The cluster runs the steps. They wait until a `motionref worker` takes them.")
    with (
        open_instance(home) as instance,
        dg.execute_job(job, instance, run_config=config, tags={BY_COMMAND: "true"}) as result,
    ):
        return _outcome(result)


def _outcome(result: dg.ExecuteInProcessResult | dg.JobExecutionResult) -> Built:
    if not result.success:
        raise BuildError(why_failed(result.all_events))
    return cast(Built, result.output_for_node("release"))
