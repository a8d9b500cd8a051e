"""The document is complete, and no request gets a 5xx or an answer that it does not describe."""

import pytest
import schemathesis
from hypothesis import HealthCheck, settings
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import (
    content_type_conformance,
    response_headers_conformance,
    response_schema_conformance,
    status_code_conformance,
)

from motionref.api import shapes
from motionref.api.rest import envelopes

CHECKS = [
    not_a_server_error,
    status_code_conformance,
    content_type_conformance,
    response_headers_conformance,
    response_schema_conformance,
]


@pytest.fixture(scope="module")
def document(api):
    return api.get("/openapi.json").json()


@pytest.fixture(scope="module")
def described(document):
    schema = schemathesis.openapi.from_dict(document)
    schema.config.phases.coverage.enabled = False
    return schema


@schemathesis.pytest.from_fixture("described").parametrize()
@settings(max_examples=6, suppress_health_check=list(HealthCheck))
def test_answers_keep_to_the_document(case, api):
    sent = case.as_transport_kwargs(base_url="http://localhost")
    sent["content" if isinstance(sent.get("data"), str | bytes) else "data"] = sent.pop(
        "data", None
    )
    sent.pop("cookies", None)
    case.validate_response(api.request(**sent), checks=CHECKS)


def test_everything_is_described_and_has_an_example(document):
    for path, operations in document["paths"].items():
        for operation in operations.values():
            assert operation["description"], path
            for parameter in operation.get("parameters", ()):
                assert parameter["description"], path
                assert parameter.get("examples") or not parameter["required"], path
            if body := operation.get("requestBody"):
                assert body["content"]["application/json"]["examples"], path
    assert document["components"]["schemas"]["Equivalent"]["properties"]["fit"]["examples"]


@pytest.mark.parametrize(
    ("path", "shape"),
    [
        ("parts?limit=1000", envelopes.Page[shapes.Part]),
        ("parts/sbc/SBS15SL/equivalents", envelopes.EquivalentsAnswer),
        ("resolve?q=BK12/BF12&to=tbi", envelopes.LineAnswer),
        ("resolve?q=SBI25FL-2-K2-1240-H", envelopes.LineAnswer),
        ("search?where=height_mm=36", envelopes.Page[shapes.Hit]),
        ("compare?part=SBI25FL&part=tbi/BK12", envelopes.ComparisonAnswer),
        ("chart?family=support_unit", envelopes.ChartAnswer),
        ("findings?limit=1000", envelopes.Page[shapes.Finding]),
        ("releases", envelopes.Items[shapes.Release]),
        ("history/sbc/SBI25FL?attribute=mass_kg", envelopes.Items[shapes.DatedChange]),
    ],
)
def test_no_field_is_sent_that_the_shapes_lack(api, path, shape):
    shape.model_validate_json(api.get(f"/v1/{path}").content, strict=True, extra="forbid")
