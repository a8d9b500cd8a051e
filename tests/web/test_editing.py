"""Adding, reviewing and correcting: the routes over HTTP, and the pages in Chromium."""

import shutil
import socket
import time

import httpx2
import pytest
from fastapi.testclient import TestClient
from playwright.sync_api import expect

from motionref.api.access import Access
from motionref.api.app import create_app
from motionref.parts.errors import InputError
from motionref.pipeline.intake.editions import read_edition
from motionref.pipeline.steps.vendor_parts import vendor_of
from motionref.sources.readers.document import read_document
from motionref.warehouse.home import Home
from motionref.warehouse.jobs import Jobs
from motionref.warehouse.library import Edition
from tests.api.conftest import publish
from tests.pipeline import acme
from tests.web.conftest import serving

EDITING = Access(edit=True)
READ, WRITE = "r" * 16, "w" * 16
SLOW = {"timeout": 240_000}
LISTED = """model,family,size,height_mm,width_mm,dynamic_load_n,static_load_n,<b>x</b>
AG15,profile_guide,15,28,34,14000,23000,<i>1</i>
AG20,profile_guide,20,30,44,24000,38000,2
AG25,profile_guide,25,40,48,93000,53000,3
AG30,profile_guide,30,45,60,46000,72000,4
"""


@pytest.fixture
def home(tmp_path):
    acme.write_settings(tmp_path / "home")
    return tmp_path / "home"


def ended(client, answer):
    assert answer.status_code == 202, answer.text
    while (job := client.get(answer.json()["job"]).json())["state"] in ("reading", "publishing"):
        time.sleep(0.2)
    return job


def upload(client, data, name="guides.csv", **fields):
    return client.post(
        "/v1/catalogs", files={"file": (name, data)}, data={"vendor": "Acme"} | fields
    )


@pytest.mark.parametrize(
    ("access", "headers", "status"),
    [
        (Access(), {}, 405),
        (EDITING, {}, 422),
        (EDITING, {"Origin": "http://localhost"}, 422),
        (EDITING, {"Origin": "http://localhost:81"}, 403),
        (EDITING, {"Sec-Fetch-Site": "same-site"}, 403),
        (EDITING, {"Host": "shop.example"}, 421),
        (EDITING, {"X-Forwarded-For": "192.0.2.1"}, 403),
        (EDITING, {"Content-Length": "300000000"}, 413),
        (Access((READ,)).editable("::", [WRITE]), {"X-API-Key": READ}, 401),
        (Access((READ,)).editable("::", [WRITE]), {"X-API-Key": WRITE}, 422),
    ],
)
def test_who_may_edit(home, access, headers, status):
    with TestClient(create_app(Home(home), access), base_url="http://localhost") as client:
        assert client.post("/v1/catalogs", headers=headers).status_code == status
    assert not (home / "jobs").exists()


def test_the_routes_are_documented(home):
    with TestClient(create_app(Home(home), EDITING), base_url="http://localhost") as client:
        paths = client.get("/openapi.json").json()["paths"]
    assert "202" in paths["/v1/catalogs"]["post"]["responses"]


def test_editing_off_loopback_needs_a_key_of_its_own():
    for access, keys in [(Access(), []), (Access((READ,)), [READ])]:
        with pytest.raises(InputError, match="key"):
            access.editable("::", keys)


def test_a_job_whose_process_died_keeps_its_choices(home):
    jobs, edition = Jobs(Home(home)), Edition("acme", "a.csv", "0", "", recipe="chosen")
    job = jobs.save(jobs.new("publishing", edition=edition))
    with jobs.process_lock(job.id):
        assert jobs.read(job.id).state == "publishing"
    assert (jobs.read(job.id).state, jobs.read(job.id).edition) == ("review", edition)


def test_an_upload_that_is_cut_short_leaves_nothing(home, caplog):
    head = (
        "POST /v1/catalogs HTTP/1.1\r\nHost: localhost\r\nContent-Length: 200000000\r\n"
        "Content-Type: multipart/form-data; boundary=b\r\n\r\n--b\r\n"
        'Content-Disposition: form-data; name="file"; filename="a.pdf"\r\n\r\n%PDF-'
    )
    with serving(home, EDITING) as site, httpx2.Client(base_url=site) as client:
        for _ in range(6):  # more than may be on their way at once
            with socket.create_connection(("127.0.0.1", client.base_url.port)) as line:
                line.sendall(head.encode())
                line.shutdown(socket.SHUT_WR)
                assert line.recv(100) == b""
        assert upload(client, b"a", vendor="").json()["errors"][0]["field"] == "vendor"
    assert not (home / "jobs").exists()
    assert not caplog.records


def test_the_changes_page_says_what_a_rollback_undid(home):
    first, second = (publish(Home(home), mass, ["AB1"]) for mass in (1, 2))
    Home(home).point_to(first)
    with TestClient(create_app(Home(home)), base_url="http://localhost") as client:
        assert f"From {second} to {first}" in client.get("/changes").text


@pytest.mark.slow
def test_a_misprint_is_corrected_and_lapses_with_the_next_edition(home, open_page):
    with serving(home, EDITING) as site, httpx2.Client(base_url=site, timeout=120) as client:
        assert "empty" in ended(client, upload(client, b""))["message"]
        name = "../<img src=x>.csv"
        assert ended(client, upload(client, LISTED, name, publish="true"))["state"] == "published"

        def rating():
            return client.get("/v1/parts/acme/AG25").json()["attributes"]["dynamic_load_n"]

        page = open_page(site)
        page.goto("/parts/acme/AG25")
        page.locator("a.value[href*='=dynamic_load_n']").first.click()
        page.get_by_text("Correct or confirm").evaluate("summary => summary.parentNode.open = true")
        expect(page.locator("dialog td", has_text="<i>1</i>")).to_be_visible()
        page.get_by_label("The right value").fill("less")
        page.get_by_label("How do you know?").fill("The maker's <b>errata</b>: #4")
        page.get_by_role("button", name="Save the correction").click()
        expect(page.get_by_role("alert")).to_contain_text("The right value N: it cannot be read")
        page.get_by_label("The right value").fill("33000")
        page.get_by_role("button", name="Save the correction").click()
        expect(page.get_by_text("was published")).to_be_visible(**SLOW)
        assert rating() == 33000
        again = {"part": "acme/AG25", "attribute": "dynamic_load_n", "value": 1, "reason": "Mine."}
        assert client.post("/v1/corrections", json=again).status_code == 409

        reprinted = LISTED.replace("93000", "34000")
        job = ended(client, upload(client, reprinted, publish="true"))
        assert rating() == 34000
        page.goto("/edit/corrections")
        expect(page.get_by_role("row").last).to_contain_text("<b>errata</b>: #4 lapsed")
        ended(client, client.post(f"/v1/jobs/{job['id']}/rollback"))
        assert rating() == 33000
        page.get_by_role("button", name="Undo").click()
        expect(page.get_by_text("was published")).to_be_visible(**SLOW)
        assert rating() == 93000


@pytest.mark.slow
def test_a_pdf_goes_from_the_drop_to_a_drop_in(shared, built_home, tmp_path, open_page):
    pdf = shared / "corpus" / "thk-sk-en.pdf"
    with serving(shutil.copytree(built_home, tmp_path / "built"), EDITING) as site:
        page = open_page(site)
        page.goto("/edit")
        page.get_by_label("PDF, picture").set_input_files(pdf)
        page.get_by_label("Its maker").fill("Acme")
        page.get_by_role("button", name="Read it").click()
        expect(page.locator("img.page").first).to_be_visible(**SLOW)
        job = page.url.replace("/edit/", "/v1/")

        column = page.locator("tr[data-attribute=center_height_mm] [name=attribute]")
        column = page.locator(f"[id='{column.get_attribute('id')}']")
        column.select_option("")
        expect(page.get_by_text("Still needed")).to_contain_text("height")
        expect(page.locator("#parts a.name")).to_have_count(0)
        stale = {"revision": 0, "section": 0, "setting": "skip", "value": "1"}
        assert page.request.post(f"{job}/choices", data=stale).status == 409

        page.get_by_role("link", name="中文").click()
        page.wait_for_url("**lang=zh*")
        column.select_option("center_height_mm")
        expect(page.locator("#parts a.name").first).to_be_visible()
        page.get_by_role("link", name="查看变更并发布").click(**SLOW)
        page.get_by_role("button", name="发布").click()
        expect(page.get_by_text("已发布版本")).to_be_visible(**SLOW)
        page.goto("/?q=acme SK20")
        expect(page.locator(".badge.fit-drop_in").first).to_be_visible()

        edition = Edition("acme", pdf.name, "", "", recipe=page.request.get(f"{job}/recipe").text())
        again = read_edition(vendor_of("acme"), edition, read_document(pdf, "acme")).assembly.parts
        served = Home(tmp_path / "built").current().holdings
        for part in again:
            height = served.part("acme", part.model).number("center_height_mm")
            assert height == part.number("center_height_mm") is not None
        assert len(again) == sum(part.vendor == "acme" for part in served.parts)


def test_lists_are_loaded_and_a_dead_end_is_saved(built_home, tmp_path, open_page):
    with serving(shutil.copytree(built_home, tmp_path / "built"), EDITING) as site:
        page = open_page(site)
        page.goto("/edit")
        for label, text, report in [
            ("Stock list", "part,sku,price,currency\nSBI25FL,A1,5,EUR\n", "1 of 1 rows"),
            ("Your cross-references", "part,equivalent\nQQQ-77,SBI20FL\n", "kept: 1"),
        ]:
            file = {"name": "list.csv", "mimeType": "text/csv", "buffer": text.encode()}
            page.get_by_label(label).set_input_files(file)
            page.locator("form", has_text=label).get_by_role("button", name="Replace").click()
            expect(page.get_by_role("alert")).to_contain_text(report)
        page.goto("/?q=ZZQ-991")
        page.get_by_text("Know what replaces it?").click()
        page.get_by_label("The part that replaces it").fill("SBI25FL")
        page.get_by_role("button", name="Save the cross-reference").click()
        expect(page.locator("#results")).to_contain_text("SBI25FL")
        assert len(Home(tmp_path / "built").desk.read().crosses) == 2


@pytest.mark.slow
def test_a_cell_of_three_figures_is_mapped_on_the_page(home, open_page):
    publish(Home(home))
    head, *rows = LISTED.splitlines()
    text = "\n".join([f"{head},holes", *(f"{row},9.5x8x6" for row in rows)])
    with serving(home, EDITING) as site, httpx2.Client(base_url=site, timeout=120) as client:
        page = open_page(site)
        page.goto(f"/edit/jobs/{ended(client, upload(client, text))['id']}")
        page.get_by_label("holes, figure 3").select_option("rail_hole_mm")
        expect(page.locator("#parts thead")).to_contain_text("Rail hole")
        page.get_by_label("holes, figure 1").select_option("rail_counterbore_mm")
        expect(page.locator("#parts thead")).to_contain_text("Rail counterbore")
        cells = page.locator("#parts tbody tr").first.locator(".value")
        assert cells.all_inner_texts()[-2:] == ["9.5", "6"]


@pytest.mark.slow
def test_a_held_edition_is_reviewed_and_its_choices_read_the_next(home):
    with serving(home, EDITING) as site, httpx2.Client(base_url=site, timeout=120) as client:
        ended(client, upload(client, LISTED, "list-2026.csv", publish="true"))
        older = LISTED.replace("93000", "33000")
        assert ended(client, upload(client, older, "list-2019.csv", publish="true"))["message"]
        job = client.post("/v1/catalogs/held", json={"name": "acme"}).json()["job"]
        page = job.replace("/v1/", "/edit/")
        assert "older than list-2026.csv" in client.get(page).text
        choice = {"revision": 0, "section": 0, "setting": "rating_basis_km", "value": "100"}
        assert client.post(f"{job}/choices", json=choice).json()["revision"] == 1
        assert "33,000" in client.get(page, params={"step": "publish"}).text
        assert ended(client, client.post(f"{job}/publish", json={}))["state"] == "published"
        ended(client, upload(client, older.replace("14000", "15000"), "list-2026.csv", publish="1"))
        figures = client.get("/v1/parts/acme/AG15").json()["attributes"]
        assert figures["dynamic_load_100km_n"] == 15000
