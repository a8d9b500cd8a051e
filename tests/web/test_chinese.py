"""In Chinese, nothing that the product says is left in English."""

import re

import pytest
from lxml import html

from motionref.api.web import labels
from motionref.questions.releases import rule_reasons
from motionref.sizing.registry import CALCULATIONS
from motionref.warehouse.home import Home
from motionref.wording import translate

# Names, keys and files stay as they are, and so do the symbols of a formula.
KEPT = re.compile(r"Bosch Rexroth|TBI Motion|Rexroth|motionref|Excel|English|[\w-]*[_/.][\w./-]+")
WORD = re.compile(r"(?<![A-Za-z0-9])[A-Za-z][a-z]{3,}(?![A-Za-z0-9])")
CHINESE = re.compile("[一-鿿]")


def english_in(texts):
    return {text.strip() for text in texts if WORD.search(KEPT.sub("", text)) and "=" not in text}


def test_findings_and_notes(built_home):
    release = Home(built_home).current()
    values = (v for part in release.whole(release.holdings.parts) for v in part.values.values())
    said = {f.message for f in release.findings()} | {value.note for value in values}
    assert not english_in(translate(text, "zh") for text in said)
    assert labels.RULES.keys() == rule_reasons().keys()


@pytest.mark.parametrize(
    "address",
    [
        *("/findings?", "/parts/hcfa/HRH65LS?", "/parts/hcfa/C16?", "/parts/tbi/TRH25F?"),
        *("/source?", "/changes?new=99&", "/?q=HGH20CA2R1000ZAH&"),
    ],
)
def test_a_page(client, address):
    page = html.fromstring(client.get(f"{address}lang=zh").text)
    assert not english_in(page.xpath("//main//text() | //main//@title")) - {"Tmax"}


@pytest.mark.parametrize("name", ["guide-life", "screw-life", "actuator-life", "select-bearing"])
def test_a_report(client, name):
    page = html.fromstring(client.get(f"/calculators/{name}?lang=zh").text)
    assert not english_in(page.xpath("//*[@id='results']//text()"))


def test_notes_and_warnings_for_programs(client):
    part = client.get("/v1/parts/tbi/TRH25FN?language=zh").json()
    assert CHINESE.search(part["provenance"]["height_mm"]["note"])
    given = CALCULATIONS["screw-limits"].example
    result = client.post("/v1/calculations/screw-limits?language=zh", json=given).json()
    assert CHINESE.search(result["warnings"][0])


@pytest.mark.parametrize(
    ("address", "headers", "status"),
    [
        ("/v1/parts?language=zh&limit=0", {}, 422),
        ("/v1/parts?language=zh&colour=red", {}, 422),
        ("/v1/parts?language=zh&release=99", {}, 404),
        ("/v1/nowhere?language=zh", {}, 404),
        ("/v1/parts?language=zh", {"Host": "shop.example"}, 421),
        ("/", {"Host": "shop.example", "Accept-Language": "zh-CN,en;q=0.5"}, 421),
    ],
)
def test_a_refusal(client, address, headers, status):
    told = client.get(address, headers=headers).json()
    assert told["status"] == status
    assert all(CHINESE.search(one["detail"]) for one in (told, *told.get("errors", ())))


@pytest.mark.parametrize(
    ("query", "status"),
    [
        (f'{{ resolve(text: "x", language: zh) {{ text }} {"release " * 101} }}', 413),
        ('query($l: Language!) { search(where: ["?"], language: $l) { total } }', 422),
    ],
    ids=["limit", "field"],
)
def test_a_graphql_error_is_in_the_language_asked_for(client, query, status):
    [error] = client.post("/graphql", json={"query": query, "variables": {"l": "zh"}}).json()[
        "errors"
    ]
    assert CHINESE.search(error["message"])
    assert error["extensions"]["status"] == status
