"""What a fitter would check, on the bundled parts and on those of an added maker."""

from dataclasses import replace

import pytest

from motionref.interchange.answers import answer
from motionref.interchange.codes.grammar import check_grammar
from motionref.interchange.grading.candidates import equivalents
from motionref.interchange.grading.comparison import compare
from motionref.interchange.resolve import resolve
from motionref.interchange.scope import scope_of
from motionref.parts.errors import InputError
from tests.interchange.made_parts import MISSING, catalog_of, disputed, guide


@pytest.mark.parametrize(
    ("original", "candidate", "fit", "because"),
    [
        ("sbc/SC16UU", "tbi/LP-16", "different", "form"),
        ("sbc/FK8", "hcfa/FK08", "adapt", "thread"),
        ("sbc/FK15", "tbi/FK-15", "adapt", "journal_length_mm"),
        ("hcfa/FK20", "tbi/FK-20", "drop_in", "bearing_type"),
        ("hcfa/EF15", "sbc/AF15", "adapt", "bolt_hole_mm"),
        ("sbc/EK25", "hcfa/EK25", "unverified", "hole_spacing_along_mm"),
        ("tbi/EK-6", "sbc/EK6", "adapt", "bearing_type"),
        ("hcfa/CS4", "hcfa/HCL4", "different", "length_mm"),
        ("hcfa/CSPT8", "hcfa/CLF8", "adapt", "flange_form"),
        ("hcfa/CSPT8", "tbi/SLF008", "unverified", "flange_width_mm"),
        ("tbi/SOT008", "hcfa/HCL8", "adapt", "length_mm"),
        ("hcfa/SFY2020-3.6", "sbc/SLK2020", "drop_in", "flange_form"),
    ],
)
def test_what_decides_a_fit(holdings, original, candidate, fit, because):
    check = compare(*(holdings.part(*name.split("/")) for name in (original, candidate))).check
    assert check.fit == fit
    assert because in check.differing + check.unverified + check.unchecked


@pytest.mark.parametrize(
    ("text", "to", "said"),
    [
        ("SBM12-2-K1-300-H", "hcfa", "HMN12S2CAM+300LPM"),
        ("MGN12C2R300Z0HM", "tbi", "TM12NNS"),
        ("HGW15CC2R1000ZBH", "sbc", "-K2-"),
        ("HGH20CA2R1000ZAH", "hcfa", "UUC1+"),
        ("SFYL02020A2DGC5-600-P1", "hcfa", "Ask HCFA"),
        ("HBH20S", "sbc", "bolts may bottom out"),
        ("HCA6", "tbi", "not carried over: a hollow shaft"),
        ("SOF010", "hcfa", "HCFA HCF 10"),
    ],
)
def test_the_quote_says_it(holdings, text, to, said):
    assert said in answer(holdings, text, scope=scope_of(holdings, [to])).equivalents[0].note


@pytest.mark.parametrize(
    ("changes", "capacity", "verdict"),
    [
        ({}, "equal", "equal"),
        ({"static_roll_moment_nm": 400}, "equal", "stronger"),
        ({"static_roll_moment_nm": 200}, "equal", "weaker"),
        ({"static_roll_moment_nm": 200, "static_load_n": 40_000}, "upgrade", "mixed"),
        ({"static_load_n": disputed(3000)}, "unknown", "unknown"),
        ({"static_load_n": disputed(3000), "dynamic_load_n": 9000}, "downgrade", "weaker"),
        ({"rating_basis_km": MISSING}, "unknown", "unknown"),
        ({"rating_basis_km": MISSING, "dynamic_load_n": 25_000}, "upgrade", "stronger"),
        ({"rating_basis_km": MISSING, "dynamic_load_n": 12_000}, "downgrade", "weaker"),
    ],
)
def test_the_verdict_covers_every_undisputed_rating(changes, capacity, verdict):
    graded = compare(guide(), guide("bolt/B20", **changes))
    assert (graded.capacity, graded.verdict) == (capacity, verdict)


def test_an_unstated_basis_is_given_both_ways():
    notices = compare(guide(), guide("bolt/B20", rating_basis_km=MISSING)).notices
    assert "1.00 (equal) if it is 50 km, and 1.26 (upgrade) if 100 km" in notices[0].message


def test_no_real_part_is_called_as_strong_with_a_low_ratio(holdings):
    found = [one for part in holdings.parts[::3] for one in equivalents(holdings, part)]
    strong = [one.as_json() for one in found if one.verdict in ("stronger", "equal")]
    assert len(strong) > 300
    assert min(one["limiting"]["ratio"] for one in strong) >= 0.95


@pytest.mark.parametrize(
    ("lacking", "fit"),
    [
        (["form", "size", "width_mm", "length_mm"], "drop_in"),
        (["size", "rail_width_mm"], "unverified"),
    ],
)
def test_a_part_with_few_dimensions_is_found_both_ways(lacking, fit):
    parts = guide(), guide("bolt/B20", **dict.fromkeys(lacking, MISSING))
    holdings = catalog_of(*parts)
    assert [[one.fit for one in equivalents(holdings, part)] for part in parts] == [[fit], [fit]]


ADDED = catalog_of(guide("acme/MSX25A"), guide("acme/MSX25LA"), guide("acme/AG20"))


@pytest.mark.parametrize(
    ("text", "model", "order", "unread"),
    [
        ("MSX25A2R1000ZAH", "MSX25A", {"length_mm": 1000, "blocks": 2}, "ZAH"),
        ("MSX25LA2SS+800L", "MSX25LA", {"length_mm": 800, "blocks": 2}, "SS"),
        ("MSX25A2SSF0+R1200-20/40P", "MSX25A", {"length_mm": 1200, "blocks": 2}, "SSF0, 20/40P"),
        ("MSX25A-3-K2-1240-H", "MSX25A", {"length_mm": 1240, "blocks": 3}, "K2, H"),
        ("MSX25A-UU-2-640", "MSX25A", {"length_mm": 640, "blocks": 2}, "UU"),
        ("AG20R500", "AG20", {"length_mm": 500}, ""),
    ],
)
def test_an_added_makers_codes_are_read_by_their_shape(text, model, order, unread):
    read = resolve(ADDED, text)
    assert ([part.model for part in read.parts], read.order.as_json()) == ([model], order)
    assert read.message == (unread and f"Not understood in the code: {unread}.")


@pytest.mark.parametrize("text", ["MSX25AL2R1000", "AG205R500"])
def test_a_longer_name_is_not_taken_for_a_code(text):
    assert not resolve(ADDED, text).parts


@pytest.mark.parametrize(
    "grammar",
    [[], {"format": 1}, {"format": 1, "series": [{"family": "rail", "model": "AG{size}"}]},
     {"format": 1, "series": [{"family": "profile_guide", "model": "AG{sise}"}]}],
)  # fmt: skip
def test_a_faulty_grammar_is_refused(grammar):
    vendor = replace(ADDED.vendors["acme"], knowledge={"grammar": grammar})
    with pytest.raises(InputError, match="grammar of acme"):
        check_grammar(vendor, ADDED.parts)


def test_a_name_with_two_bodies_asks_which_is_meant(holdings):
    line = answer(holdings, "HCFA SFU1204-3")
    assert line.resolution.parts[0].values["outer_diameter_mm"].variants == (22, 24)
    assert "outside diameter 22 or 24 mm, so ask which is meant" in line.message
    assert line.equivalents[0].comparison.fit == "unverified"
    assert "22 or 24 mm" in line.equivalents[0].note


def test_a_blank_rating_is_carried_over_and_marked_so(holdings):
    rating = holdings.part("sbc", "SBRO65SL").values["static_load_n"]
    assert (rating.value, rating.status, rating.printed) == (579_000, "corrected", "")


def test_no_block_is_offered_for_a_set(holdings):
    line = answer(holdings, "HGH25CAZAC block and rail")
    assert "give the rail's length" in line.message
    assert {one.proposal.code for one in line.equivalents} == {None}
    assert answer(holdings, "HGH25CAZAC block and rail, 500 mm").equivalents[0].proposal.code
