"""In Chromium: from an enquiry to a quote, and nothing that was typed is lost on the way."""

import re

import pytest
from playwright.sync_api import expect

from motionref.questions.quotes import sample
from motionref.sheets.reading import read_sheets

PHONE = {"viewport": {"width": 390, "height": 800}, "locale": "zh-CN"}


def downloaded(page, value):
    with page.expect_download() as started:
        page.locator(f"button[name=download][value={value}]").click()
    return str(read_sheets(started.value.path().read_bytes())[0].rows)


@pytest.mark.parametrize("options", [{}, PHONE], ids=["desktop", "phone"])
def test_an_enquiry_is_priced_changed_kept_and_downloaded(open_page, site, options):
    page = open_page(site, **options)
    page.goto("/bom")
    page.locator("[name=stock]").set_input_files(sample("stock"))
    expect(page.locator("#results summary")).to_contain_text("14")
    page.locator("[name=file]").set_input_files(sample("enquiry"))
    expect(page.locator(".total")).to_contain_text("421.36 EUR")
    page.locator("[name^=offer-]").first.select_option("tbi/TRH20VN")
    expect(page.locator(".total")).to_contain_text("407.76 EUR")
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    with page.expect_navigation(url=re.compile("lang="), wait_until="load"):
        page.locator("#language").click()
    expect(page.locator("html")).to_have_attribute("lang", "en" if options else "zh-Hans")
    expect(page.locator(".total")).to_contain_text("407.76 EUR")
    page.locator(".bill tbody th a").first.click()
    expect(page.locator(".identified")).to_be_visible()
    page.go_back()
    expect(page.locator(".total")).to_contain_text("407.76 EUR")
    assert "X axis" in downloaded(page, "xlsx")
    assert "407.76" in downloaded(page, "customer")


def test_choices_outlast_a_failure_and_alike_rows_are_settled_apart(page):
    page.goto("/bom?text=BK12%0ABK12")
    page.get_by_label("Which one is meant?").select_option("sbc/BK12")
    expect(page.get_by_text("2 resolved", exact=True)).to_be_visible()
    page.route("**/bom", lambda route: route.abort(), times=1)
    page.get_by_label("As in the first").select_option("tbi/BK-12")
    expect(page.get_by_role("alert")).to_contain_text("did not answer")
    page.locator("textarea").fill("BK12\nBK12\nHGH20CA")
    assert re.search("SBC BK12.*'TBI Motion BK-12'.*HGH20CA", downloaded(page, "csv"))
    expect(page.get_by_text("3 resolved", exact=True)).to_be_visible()


def test_a_suggestion_and_a_visit_to_the_part_keep_the_order(page):
    page.goto("/?to=HCFA")
    page.get_by_role("combobox").fill("SBI25-2-K2-1240-H")
    page.get_by_role("option", name="SBI25FL SBC").click()
    expect(page.get_by_text("HBH25C2UUC1+1240LH", exact=True)).to_be_visible()
    page.get_by_role("combobox").press("Escape")
    expect(page.get_by_role("combobox")).to_have_value("SBI25-2-K2-1240-H")
    page.get_by_text("All values and sources").click()
    page.get_by_role("link", name="Replacements").click()
    expect(page.get_by_text("HBH25C2UUC1+1240LH", exact=True)).to_be_visible()
    expect(page.get_by_label("HCFA")).to_be_checked()


def test_a_code_is_copied_where_there_is_no_clipboard(page):
    page.goto("/?q=SBI25FL-2-K2-1240-H&to=tbi")
    page.evaluate("() => { navigator.clipboard.writeText = undefined }")  # as on plain HTTP
    page.locator(".replacement", has_text="TRH25FN").get_by_text("Copy code").click()
    assert page.evaluate("navigator.clipboard.readText()") == "TRH25FN-2-1240-H-Z2"


def test_printing_waits_and_a_load_case_keeps_what_was_typed(page):
    page.goto("/calculators/select-guide")
    page.evaluate("() => { print = () => (window.printed = location.search) }")
    page.locator("[name='masses[0].mass_kg']").fill("2 000")
    page.get_by_role("button", name="Print report").click()
    expect(page.locator(".sketch")).to_contain_text("2,000 kg")
    assert "mass_kg=2+000" in page.evaluate("window.printed")
    expect(page.locator("[name='masses[0].mass_kg']")).not_to_have_class("example")
    expect(page.locator("[name=rail_spacing_mm]")).to_have_class("example")
    page.get_by_text("Start from a load case").click()
    page.get_by_role("link", name="On a wall").click()
    expect(page.locator("[name=bank_deg]")).to_have_value("-90")
    page.locator(".candidates .name").first.click()
    page.get_by_role("link", name="Check life").click()
    expect(page.locator("[name='masses[0].mass_kg']")).to_have_value("2000")


def test_a_message_stands_at_its_field_below_an_empty_row(page):
    page.goto("/calculators/axis-life")
    for _ in range(2):
        page.get_by_role("button", name="Add a row").first.click()
    page.keyboard.type("-5\n")
    expect(page.locator("[aria-invalid=true]")).to_have_value("-5")
    expect(page.locator("[aria-invalid=true] + .fault")).to_have_text("cannot be negative")


def test_what_is_typed_while_an_answer_is_on_its_way_is_no_example(page):
    page.goto("/calculators/select-guide")
    page.locator("[name='masses[0].mass_kg']").fill("321")
    page.locator("[name=required_life_km]").fill("12345")
    expect(page.locator(".sketch")).to_contain_text("321 kg")
    expect(page.locator("[name=required_life_km]")).not_to_have_class("example")


def test_the_configurators_code_follows_its_fields_and_keeps_the_search(page):
    page.goto("/parts/sbc/SBI25FL?q=SBI25FL-2-K2-1240-H&to=tbi")
    page.get_by_label("Length").fill("long")
    page.get_by_label("Preload").select_option("K2")
    expect(page.locator("[name='order.length_mm'] + .fault")).to_contain_text("must be a number")
    page.get_by_label("Length").fill("1 240")
    page.get_by_label("Blocks on one rail").fill("3")
    page.keyboard.press("Tab")
    expect(page.locator("#order code")).to_have_text("SBI25FL-3-K2-1240-N")
    page.reload()
    page.get_by_role("link", name="Replacements").click()
    expect(page.get_by_text("TRH25FN-2-1240-H-Z2", exact=True)).to_be_visible()
    expect(page.get_by_label("TBI Motion")).to_be_checked()


def test_a_load_acts_during_a_phase_chosen_from_a_menu(page):
    page.goto("/calculators/axis-life?preset=outside-forces")
    menu = page.locator("[name='forces[0].during']")
    expect(menu.locator("option")).to_have_text(
        ["Always", "Forward", "Return", "along", "down", "across"]
    )
    page.locator("[name='phases[0].name']").fill("milling")
    page.keyboard.press("Tab")
    expect(menu).to_have_attribute("aria-invalid", "true")
    menu.select_option("milling")
    expect(page.locator("#results")).to_contain_text("within its limits")


def test_a_phone_shows_every_name_of_a_charts_row(open_page, site):
    page = open_page(site, **PHONE)
    for vendors in ("", "&to=sbc&to=tbi&to=hcfa"):
        page.goto(f"/chart?shared=1{vendors}")
        edges = page.locator(".chart a").evaluate_all(
            "links => links.map(link => link.getBoundingClientRect().right)"
        )
        assert 0 < max(edges) <= 390


def test_browsing_filters_sorts_and_compares(page):
    page.goto("/")
    page.locator(".vendors").get_by_text("TBI Motion").click()
    page.locator(".tile").first.click()
    page.locator("#size-25").check()
    expect(page).to_have_url(re.compile("size=25"))
    count = page.locator("#size-25 + span small").inner_text()
    expect(page.locator(".browsed tbody tr")).to_have_count(int(count.strip("()")))
    page.get_by_label("Compare TRH25FN").check()
    page.get_by_role("link", name="Static load rating").click()
    expect(page.locator("[aria-sort=ascending]")).to_be_visible()
    ratings = page.locator(".browsed td:last-child").all_inner_texts()
    assert ratings == sorted(ratings, key=lambda text: float(re.sub(r"[^\d.]", "", text)))
    page.get_by_label("Compare TRH25VN").check()
    page.get_by_role("button", name="Compare the ticked").click()
    expect(page.locator(".compared thead th")).to_have_count(2)
    page.get_by_label("Only differences").check()
    page.get_by_role("link", name="Remove").first.click()
    expect(page.locator(".compared thead th")).to_have_count(1)
    expect(page.get_by_label("Only differences")).to_be_checked()


@pytest.mark.parametrize(
    ("address", "said"),
    [
        ("/?q=height 3cm width 4.4cm", "HGH20CA"),
        ("/?q=H1.18in W44", "HGH20CA"),
        ("/?q=H30,2 W44", "Height 30,2"),
        ("/?q=高30 宽44", "HGH20CA"),
        ("/?q=H30W44", "HGH20CA"),
        ("/?q=30x44", "Measure this next"),
        ("/?q=H30 W44 blue", "Not recognised: blue"),
        ("/?q=H30 W44 L77.5&to=tbi", "HGH20CA"),
        ("/?q=SBI25LF-2-K2-1240-H", "SBI25FL-2-K2-1240-H"),
        ("/?q=HGX20CA2R1000ZAH", "HGH20CA2R1000ZAH"),
        ("/measure?height_mm=30&width_mm=44&block_thread=M5x6", "HGH20CA"),
        ("/findings?model=TBI TRH25FN", "Findings: 5"),
        ("/calculators/select-block?load_n=900000&required_life_km=9000", "The nearest is"),
        ("/calculators/guide-life?part=TBI Motion TRH25FN&load_n=5 000", "within its limits"),
        ("/?q=SFU16", "SFNU01605-4"),
        ("/?q=HGH20CA2R1000ZAH", "For every part of another maker: "),
        ("/parts/hcfa/HRH65LS", "<dt>Rail to fit</dt>"),
        ("/calculators/guide-life", "; &gt; "),
        ("/source", "Click a figure"),
    ],
)
def test_a_page_reads_what_people_write(client, address, said):
    assert said in client.get(address).text


def test_a_chart_is_downloaded_as_it_is_shown(client):
    shown = client.get("/chart?shared=1").text.count("</tr>") - 1
    rows = read_sheets(client.get("/chart?shared=1&download=xlsx").content)[0].rows
    assert len(rows) - 2 == shown


def test_back_shows_the_menu_that_goes_with_the_results(page):
    page.goto("/measure?family=profile_guide")
    page.locator("[name=family]").select_option("ball_screw")
    expect(page.locator("[name=lead_mm]")).to_be_visible()
    page.go_back()
    expect(page.locator("[name=family]")).to_have_value("profile_guide")
