import io
import re
from unittest.mock import Mock
from urllib.parse import quote

import openpyxl
import pytest

from motionref.api import ready_answers
from motionref.warehouse.home import Home
from motionref.warehouse.publishing import write_release
from motionref.warehouse.rows import VendorContents
from tests.api.conftest import ODD_MODELS


def test_a_part_names_its_release_and_its_sources(api, holdings):
    answer = api.get("/v1/parts/TBI/trh-25 fn")
    part = answer.json()
    assert part["release"] == answer.headers["motionref-release"] == holdings.release
    assert part["attributes"]["height_mm"] == 36
    assert part["provenance"]["height_mm"]["printed"] == "20"


def test_any_model_name_works_in_a_url(serve):
    client = serve()
    for model in ODD_MODELS:
        for safe in ("", "/"):
            path = f"acme/{quote(model, safe=safe)}"
            assert client.get(f"/v1/parts/{path}").json()["model"] == model
            assert client.get(f"/v1/parts/{path}/equivalents").json()["model"] == model
            assert client.get(f"/v1/history/{path}").json()["items"][0]["model"] == model


def test_cursors_visit_each_filtered_part_once(api, holdings):
    asked = {"vendor": "sbc,tbi", "family": "profile_guide", "limit": 7}
    asked["where"] = ["height_mm=30..36", "static_load_n>=30kN"]
    seen, more = [], {}
    while more is not None:
        page = api.get("/v1/parts", params=asked | more).json()
        seen += [(part["vendor"], part["model"]) for part in page["items"]]
        more = page["next_cursor"] and {"cursor": page["next_cursor"]}
    expected = [
        (part.vendor, part.model)
        for part in holdings.family("profile_guide")
        if part.vendor in ("sbc", "tbi")
        and 30 <= (part.number("height_mm") or 0) <= 36
        and (part.number("static_load_n") or 0) >= 30_000
    ]
    assert seen == expected
    assert page["total"] == len(seen) > 14


def test_an_answer_already_held_is_not_sent_again(api):
    first = api.get("/v1/parts/sbc/SBI25FL")
    tag = first.headers["etag"]
    again = api.get("/v1/parts/sbc/SBI25FL", headers={"If-None-Match": f'"other", W/{tag}'})
    assert (again.status_code, again.content, again.headers["etag"]) == (304, b"", tag)
    assert api.get("/v1/parts/sbc/SBI25FLL", headers={"If-None-Match": tag}).status_code == 200
    assert api.head("/v1/parts/sbc/SBI25FL").headers["etag"] == tag


def test_languages_do_not_share_a_stored_answer(api):
    path = "/v1/parts/sbc/SBI25FL/equivalents?to=tbi"
    english, chinese = (api.get(path + end).json()["equivalents"] for end in ("", "&language=zh"))
    assert {one["vendor"] for one in english} == {"tbi"}
    assert "drop-in" in english[0]["note"]
    assert "可直接替换" in chinese[0]["note"]


@pytest.mark.parametrize(
    ("request_line", "status", "told"),
    [
        ("GET /v1/parts/sbc/SBI25F", 404, "sbc/SBI25FL"),
        ("GET /v1/parts?vendor=nobody", 404, "rexroth"),
        ("GET /v1/parts?family=gears", 404, "profile_guide"),
        ("GET /v1/parts?familly=ball_screw", 422, "familly: is not a parameter"),
        ("GET /v1/parts?limit=0", 422, "limit"),
        ("GET /v1/parts?cursor=%FF", 422, "cursor"),
        ("GET /v1/parts?where=tall", 422, "where"),
        ("GET /v1/parts?where=height_mm=3kg", 422, "kg"),
        ("GET /v1/resolve", 422, "q"),
        ("GET /v1/compare?part=BK12", 422, "sbc/BK12"),
        ("GET /v1/findings?rule=nope", 404, "lever_arm"),
        ("GET /v1/changes?old=99", 404, "99"),
        ("GET /v1/nothing", 404, "/docs"),
        ("DELETE /v1/parts/sbc/SBI25FL", 405, "DELETE"),
        ("POST /v1/calculations/guide-lif {}", 404, "guide-life"),
        ("POST /v1/calculations/guide-life {", 400, "JSON"),
        ('POST /v1/calculations/guide-life {"part":"sbc/SBI25FL","load_n":NaN}', 400, "JSON"),
        ('POST /v1/calculations/guide-life {"part":"sbc/SBI25FL","load_n":-1}', 422, "load_n"),
        ('POST /v1/bom {"lines":[{"prat":"x"}]}', 422, "lines[0].prat"),
        ('POST /v1/bom {"lines":[{"part":"BK12","meant":"sbc/SBI25FL"}]}', 422, "lines[0].meant"),
        ("POST /v1/bom %PDF-1.7", 422, "PDF"),
        ("POST /v1/bom", 422, "no rows"),
    ],
)
def test_every_error_is_a_problem_that_names_its_cause(api, request_line, status, told):
    method, path, *body = request_line.split()
    answer = api.request(method, path, content="".join(body))
    assert answer.headers["content-type"] == "application/problem+json"
    assert answer.status_code == answer.json()["status"] == status
    assert told in answer.json()["detail"]


def test_a_bill_as_json_keeps_its_order_and_settles_a_row(api):
    lines = ["nonsense", "BK12", {"part": "BK12", "meant": "sbc/BK12", "quantity": 4}, ""] * 60
    answered = api.post("/v1/bom", json={"lines": lines}).json()["lines"]
    assert [line["line"] for line in answered] == list(range(1, 241))
    statuses = [line["status"] for line in answered[-4:]]
    assert statuses == ["unknown", "ambiguous", "resolved", "unknown"]
    assert (answered[2]["parts"], answered[2]["quantity"]) == (
        [{"vendor": "sbc", "model": "BK12"}],
        4,
    )


def test_an_upload_comes_back_as_a_workbook(api):
    bill = "询价单\n型号;备注\nSBI25FL;=1+1\n".encode("gbk")
    files = {"file": ("询价.csv", bill), "stock": ("stock.txt", b"TRH25FN\n")}
    answer = api.post("/v1/bom", files=files)
    assert quote("询价-answered.xlsx") in answer.headers["content-disposition"]
    row = list(openpyxl.load_workbook(io.BytesIO(answer.content)).active.rows)[-1]
    assert (row[1].value, row[1].data_type) == ("=1+1", "s")
    assert any("TRH25FN" in str(cell.value) for cell in row)


def test_the_explorers_load_nothing_from_elsewhere(api):
    for path in ("/docs", "/graphql"):
        assets = re.findall(r'(?:src|href)="(?!data:)([^"]+)"', api.get(path).text)
        assert len(assets) >= 3
        for asset in assets:
            assert asset.startswith("docs/")
            assert api.get(f"/{asset}").status_code == 200


def test_readied_equivalents_are_those_graded_on_request(serve, tmp_path, holdings, monkeypatch):
    home, nuts = Home(tmp_path), holdings.family("lock_nut")
    contents = (
        VendorContents(vendor, [part for part in nuts if part.vendor == key])
        for key, vendor in holdings.vendors.items()
    )
    home.point_to(write_release(home, contents).id)
    paths = [
        f"/v1/parts/{part.vendor}/{part.model}/equivalents{query}"
        for part in nuts[::9]
        for query in ("", "?language=zh", "?to=tbi")
    ]
    on_request, ahead = serve(home), serve(home)
    assert len(list(ready_answers.preparing(ahead.app.state.follower.release))) == len(nuts)
    expected = [on_request.get(path).json() for path in paths]
    assert any(answer["equivalents"] for answer in expected)
    graded = Mock(wraps=ready_answers.equivalents)
    monkeypatch.setattr(ready_answers, "equivalents", graded)
    assert [ahead.get(path).json() for path in paths] == expected
    assert graded.call_count == len(paths) * 2 // 3
