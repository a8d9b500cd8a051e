"""Great Expectations as the judge of every measure."""

import os
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from threading import Lock
from typing import Any

# Read when the library is imported.
os.environ["GX_ANALYTICS_ENABLED"] = "false"

import great_expectations as gx
import pandas as pd
from great_expectations.core.batch_definition import BatchDefinition
from great_expectations.core.run_identifier import RunIdentifier
from great_expectations.data_context.data_context.ephemeral_data_context import EphemeralDataContext
from great_expectations.data_context.types.base import (
    DataContextConfig,
    InMemoryStoreBackendDefaults,
    ProgressBarsConfig,
)
from great_expectations.expectations.core.expect_column_pair_values_a_to_be_greater_than_b import (
    ExpectColumnPairValuesAToBeGreaterThanB,
)
from great_expectations.expectations.core.expect_column_values_to_be_in_set import (
    ExpectColumnValuesToBeInSet,
)
from great_expectations.expectations.expectation import Expectation

from motionref.expectations.suites.measures import AttributeUse, Failures, Measure, registered
from motionref.parts.errors import MotionrefError
from motionref.wording import say

_ONE_AT_A_TIME = Lock()  # a context holds one active batch


def quiet_context() -> EphemeralDataContext:
    """A context that keeps nothing on disk, sends nothing and prints nothing."""
    config = DataContextConfig(
        store_backend_defaults=InMemoryStoreBackendDefaults(init_temp_docs_sites=False),
        progress_bars=ProgressBarsConfig(globally=False),
        analytics_enabled=False,
    )
    return gx.get_context(project_config=config, mode="ephemeral")


def _bounds(reason: str = "") -> list[Expectation]:
    """The cost goes by the number of expectations, so the bounds are columns."""
    return [
        ExpectColumnPairValuesAToBeGreaterThanB(
            column_A=larger,
            column_B=smaller,
            or_equal=True,
            ignore_row_if="neither",
            description=f"{reason} Each value must be {words}.",
        )
        for larger, smaller, words in (
            ("value", "low", "at least its lower bound"),
            ("high", "value", "at most its upper bound"),
        )
    ]


def _schema(fields: Sequence[AttributeUse], reason: str = "") -> list[Expectation]:
    return [
        ExpectColumnValuesToBeInSet(
            column=column, value_set=allowed, description=f"{reason} Each {column} must be listed."
        )
        for column, allowed in registered(fields).items()
    ]


def _frame(rows: Sequence[Measure] | Sequence[AttributeUse]) -> pd.DataFrame:
    return pd.DataFrame(rows, columns=list(rows[0]._fields))


def judge(measures: Sequence[Measure], fields: Sequence[AttributeUse]) -> Failures:
    """A build judges all the rules of a vendor in one table."""
    return Failures(_failing(measures, _bounds()), _failing(fields, _schema(fields)))


def _failing(
    rows: Sequence[Measure] | Sequence[AttributeUse], expected: list[Expectation]
) -> list[int]:
    if not rows:
        return []
    with _ONE_AT_A_TIME:
        batch = _batch_definition().get_batch({"dataframe": _frame(rows)})
        outcome = batch.validate(gx.ExpectationSuite("rules", expected), result_format="COMPLETE")
    results = [each.result for each in outcome.results]
    # An expectation passes over an empty cell, and one that raised has no counts.
    if any(r.get("element_count", 0) - r.get("missing_count", 0) != len(rows) for r in results):
        raise MotionrefError(say("Great Expectations did not judge every row."))
    return sorted({at for result in results for at in result["unexpected_index_list"]})


def publish(
    tables: Mapping[str, Sequence[Measure] | Sequence[AttributeUse]],
    reasons: Mapping[str, str],
    site: Path,
) -> None:
    """Run the same expectations on each rule's own table, and write the results as Data Docs."""
    with _ONE_AT_A_TIME:
        context = quiet_context()
        backend = {"class_name": "TupleFilesystemStoreBackend", "base_directory": str(site)}
        context.add_data_docs_site(
            "motionref",
            {
                "class_name": "SiteBuilder",
                "store_backend": backend,
                "site_index_builder": {"class_name": "DefaultSiteIndexBuilder"},
            },
        )
        for name, rows in tables.items():
            fields = [row for row in rows if isinstance(row, AttributeUse)]
            expected = _schema(fields, reasons[name]) if fields else _bounds(reasons[name])
            suite = context.suites.add(gx.ExpectationSuite(name, expected))
            run = gx.ValidationDefinition(name=name, data=_batches(context, name), suite=suite)
            context.validation_definitions.add(run).run(
                batch_parameters={"dataframe": _frame(rows)},
                run_id=RunIdentifier(name),
                result_format="BASIC",
            )
        context.build_data_docs()


@cache
def _batch_definition() -> BatchDefinition[Any]:
    return _batches(quiet_context(), "measures")


def _batches(context: EphemeralDataContext, name: str) -> BatchDefinition[Any]:
    asset = context.data_sources.add_pandas(name).add_dataframe_asset(name)
    return asset.add_batch_definition_whole_dataframe("all")
