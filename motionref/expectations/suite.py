"""Great Expectations as the judge of every measure."""

import os
from collections.abc import Mapping, Sequence
from functools import cache
from threading import Lock

# Read when the library is imported.
os.environ["GX_ANALYTICS_ENABLED"] = "false"

import great_expectations as gx
import pandas as pd
from great_expectations.core.batch_definition import BatchDefinition
from great_expectations.data_context import EphemeralDataContext
from great_expectations.data_context.types.base import (
    DataContextConfig,
    InMemoryStoreBackendDefaults,
    ProgressBarsConfig,
)
from great_expectations.expectations import ExpectColumnValuesToBeBetween

from motionref.parts.errors import MotionrefError

_ONE_AT_A_TIME = Lock()  # a context holds one active batch


def quiet_context() -> EphemeralDataContext:
    """A context that keeps nothing on disk, sends nothing and prints nothing."""
    config = DataContextConfig(
        store_backend_defaults=InMemoryStoreBackendDefaults(init_temp_docs_sites=False),
        progress_bars=ProgressBarsConfig(globally=False),
        analytics_enabled=False,
    )
    return gx.get_context(project_config=config, mode="ephemeral")


def within_bounds(column: str, description: str | None = None) -> ExpectColumnValuesToBeBetween:
    """A measure is scaled so that its lower bound is 0 and its upper bound 1."""
    return ExpectColumnValuesToBeBetween(
        column=column, min_value=0, max_value=1, description=description
    )


def out_of_bounds(measures: Mapping[str, Sequence[float]]) -> dict[str, list[int]]:
    """Run one expectation for each column of measures, and give the places that fail it."""
    columns = {name: pd.Series(held, dtype=float) for name, held in measures.items() if held}
    failed: dict[str, list[int]] = {name: [] for name in measures}
    if not columns:
        return failed
    with _ONE_AT_A_TIME:
        batch = _batch_definition().get_batch({"dataframe": pd.DataFrame(columns)})
        suite = gx.ExpectationSuite("rules", [within_bounds(name) for name in columns])
        outcomes = batch.validate(suite, result_format="COMPLETE").results
    judged = {
        o.expectation_config.kwargs["column"]: o.result for o in outcomes if o.expectation_config
    }
    for name, column in columns.items():
        result = judged.get(name, {})
        # An expectation passes over an empty cell, and one that raised has no counts.
        if result.get("element_count", 0) - result.get("missing_count", 0) != len(column):
            raise MotionrefError(f"Great Expectations did not judge every measure of {name}.")
        failed[name] = list(result["unexpected_index_list"])
    return failed


@cache
def _batch_definition() -> BatchDefinition:
    asset = quiet_context().data_sources.add_pandas("parts").add_dataframe_asset("measures")
    return asset.add_batch_definition_whole_dataframe("all")
