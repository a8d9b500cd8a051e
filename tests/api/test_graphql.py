import graphql
import pytest

PART = 'part(vendor: "sbc", model: "SBI25FL")'
WIDE = "parts(limit: $limit) { items { equivalents { part { equivalents { model } } } } }"
DOUBLING = " ".join(f"fragment f{n} on Query {{ ...f{n + 1} ...f{n + 1} }}" for n in range(40))


def test_the_schema_can_be_introspected(graph):
    schema = graphql.build_client_schema(graph(graphql.get_introspection_query()))
    height = schema.type_map["ProfileGuideAttributes"].fields["heightMm"]
    assert (str(height.type), height.description) == (
        "Float",
        "Height, in mm. A mounting dimension.",
    )
    assert "leadMm" not in schema.type_map["ProfileGuideAttributes"].fields


def test_a_doubtful_figure_says_so(graph, holdings):
    part, name = next(
        (part, name)
        for part in holdings.family("profile_guide")
        for name, held in part.values.items()
        if held.status == "disputed"
    )
    selected = f'disputed values(names: ["{name}"]) {{ status }}'
    found = graph(f'{{ part(vendor: "{part.vendor}", model: "{part.model}") {{ {selected} }} }}')
    assert name in found["part"]["disputed"]
    assert found["part"]["values"] == [{"status": "disputed"}]


def test_the_largest_batch_and_page_are_within_the_limits(graph):
    query = """query($lines: [LineInput!]!) { parts(limit: 1000) { items { vendor model } }
        match(lines: $lines) { status equivalents { vendor model code fit capacity } } }"""
    found = graph(query, lines=[{"part": "no such part"}] * 1000)
    assert len(found["match"]) == len(found["parts"]["items"]) == 1000


@pytest.mark.parametrize(
    ("query", "told"),
    [
        (f"{{ {PART} {{ {'equivalents { part {' * 5} model {'} }' * 5} }} }}", "depth is 12"),
        (f"{{ {' '.join(f'a{n}: release' for n in range(51))} }}", "aliases is 51"),
        (f"query($limit: Int!) {{ {WIDE} }}", "cost"),
        (f"query A($limit: Int!) {{ {WIDE} }} query B {{ release }}", "cost"),
        (f"{{ ...f0 }} {DOUBLING} fragment f40 on Query {{ release }}", "fragment reuse"),
        (f"{{ {'release ' * 101} }}", "100 times"),
        (f"{{ {'release ' * 10_001} }}", "tokens"),
        ("{ a " * 2000 + "}" * 2000, "too deeply"),
        ("{ ...f } fragment f on Query { ...f }", "within itself"),
    ],
    ids=range(9),
)
def test_a_query_past_a_limit_does_not_run(api, query, told):
    answer = api.post("/graphql", json={"query": query, "variables": {"limit": 1000}}).json()
    assert answer["data"] is None
    assert told in answer["errors"][0]["message"]


def test_one_fault_leaves_the_other_fields(api):
    query = """{ release part(vendor: "sbc", model: "SBI25F") { model }
        calculate { guideLife(input: {part: "sbc/SBI25FL", loadN: "-3 kgf"}) { lifeKm } } }"""
    answer = api.get("/graphql", params={"query": query}).json()
    assert answer["data"]["release"] == answer["extensions"]["release"]
    unknown, negative = (error["extensions"] for error in answer["errors"])
    assert "SBI25FL" in [one["model"] for one in unknown["suggestions"]]
    assert negative["errors"] == [{"field": "load_n", "detail": "cannot be negative"}]


@pytest.mark.parametrize(
    "body",
    [[], {}, {"query": "mutation { a }"}, {"query": "{ release }", "operationName": "Other"}],
)
def test_what_is_not_a_query_is_a_bad_request(api, body):
    assert api.post("/graphql", json=body).json()["status"] == 400
