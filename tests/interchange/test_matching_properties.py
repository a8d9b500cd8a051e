from hypothesis import assume, given, settings
from hypothesis import strategies as st

from motionref.interchange.codes.order import NotOfferedError, Order
from motionref.interchange.codes.ordering import choices, write_code
from motionref.interchange.grading.candidates import equivalents
from motionref.interchange.grading.comparison import compare
from motionref.interchange.grading.mounting import comparable
from motionref.interchange.offers.replacement import replacements
from motionref.interchange.resolve import resolve
from motionref.parts.families import FAMILIES
from tests.interchange.made_parts import GUIDE, MISSING, WITHHELD, catalog_of, disputed, guide

ORDERED_BY_LENGTH = ("profile_guide", "ball_screw", "ball_spline", "rotary_unit")
CHOSEN = (
    "preload", "accuracy", "seal", "hand", "lubricator", "rail_mount", "finish", "process", "shaft",
)  # fmt: skip
MOUNTING = FAMILIES["profile_guide"].mounting


def graded_parts(holdings):
    return [part for part in holdings.parts if FAMILIES[part.family].mounting]


def assert_codes_read_back(holdings, part, order):
    for one in replacements(holdings, part, order):
        candidate, code = one.comparison.candidate, one.proposal.code
        if code is None:
            assert one.proposal.remarks
            continue
        read = resolve(holdings, code, candidate.vendor)
        assert read.status == "resolved", (code, read.message)
        assert candidate.key in [found.key for found in read.parts], code
        if "state_length" not in [remark.kind for remark in one.proposal.remarks]:
            assert read.order.length_mm == order.length_mm, code
        assert (read.order.hand == "left") == (order.hand == "left"), code


@settings(max_examples=250)
@given(st.data())
def test_every_generated_code_is_valid_at_its_vendor(holdings, data):
    part = data.draw(
        st.sampled_from(holdings.family(data.draw(st.sampled_from(ORDERED_BY_LENGTH))))
    )
    fields = {
        "length_mm": data.draw(st.none() | st.integers(100, 9000)),
        "blocks": data.draw(st.none() | st.integers(1, 4)),
    }
    for name in CHOSEN:
        codes = [choice.code for choice in choices(holdings, part, name)]
        fields[name] = data.draw(st.none() | st.sampled_from([*codes, None]))
    try:
        order = write_code(holdings, part, Order.of(fields)).order
    except NotOfferedError:
        assume(False)
    assert_codes_read_back(holdings, part, order)


def test_every_code_generated_for_a_bare_model_is_valid(holdings):
    for part in graded_parts(holdings)[::5]:
        assert_codes_read_back(holdings, part, Order())


def test_no_real_drop_in_rests_on_a_missing_disputed_or_unlike_dimension(holdings):
    found = [one for part in graded_parts(holdings) for one in equivalents(holdings, part)]
    drop_ins = [one for one in found if one.fit == "drop_in"]
    assert len(drop_ins) > 3000
    for one in drop_ins:
        family = FAMILIES[one.original.family]
        for name in family.mounting_of(one.original.text("form")):
            ours, theirs = one.original.values[name], one.candidate.values[name]
            assert ours.trusted, (one.original.model, name)
            assert theirs.trusted, (one.candidate.model, name)
            if len({comparable(family, name, held.value) for held in (ours, theirs)}) > 1:
                assert abs(ours.value - theirs.value) <= family.fit.within_mm[name]


spoilt = st.dictionaries(
    st.sampled_from(MOUNTING), st.sampled_from(["missing", "withheld", "disputed"]), max_size=3
).map(
    lambda faults: {
        name: {"missing": MISSING, "withheld": WITHHELD, "disputed": disputed(GUIDE[name])}[fault]
        for name, fault in faults.items()
    }
)


@given(spoilt, spoilt)
def test_any_doubt_about_a_mounting_dimension_denies_a_drop_in(ours, theirs):
    original, candidate = guide(**ours), guide("bolt/B20", **theirs)
    (found,) = equivalents(catalog_of(original, candidate), original)
    assert found.fit == ("unverified" if ours or theirs else "drop_in")
    assert set(found.check.unverified) == {*ours, *theirs}


def test_the_index_misses_no_drop_in(holdings):
    for part in graded_parts(holdings)[::40]:
        others = [other for other in holdings.family(part.family) if other is not part]
        compared = {other.key for other in others if compare(part, other).fit == "drop_in"}
        listed = {one.candidate.key for one in equivalents(holdings, part) if one.fit == "drop_in"}
        assert listed == compared
