import pytest
from hypothesis import given
from hypothesis import strategies as st

from motionref.sources.cells import (
    decimal_mark,
    parse_band,
    parse_number,
    parse_pitched_thread,
    parse_thread,
    plain,
)


@pytest.mark.parametrize(
    ("text", "figure"),
    [
        ("11,500", 11500),
        ("3 836", 3836),
        ("2×10³", 2000),
        (r"$3.5 \times 10^{-5}$", 3.5e-5),
        ("40 ^{-0.009/-0.025}", 40),
        ("Φ12h7", 12),
        ("25<sup>*1</sup>", 25),
        ("★ 36", 36),
        ("１２.５", 12.5),
        ("22/24", None),
        ("1,5", None),
        ("M6", None),
        ("", None),
    ],
)
def test_a_cell_gives_its_one_figure_or_none(text, figure):
    assert parse_number(text) == figure


@given(st.integers(0, 10**8), st.sampled_from([",", " "]))
def test_thousands_separators_do_not_matter(figure, separator):
    assert parse_number(f"{figure:,}".replace(",", separator)) == figure


@given(st.decimals(0, 999, places=2))
def test_a_decimal_comma_reads_like_a_point(figure):
    text = str(figure).replace(".", ",")
    assert parse_number(text, decimal_mark([text])) == float(figure)


@given(st.text(max_size=200))
def test_no_text_breaks_a_parser(text):
    for parser in (parse_number, parse_thread, parse_pitched_thread, parse_band):
        assert isinstance(parser(text), float | str | None)


def test_look_alikes_subscripts_and_stacked_figures_become_plain():
    assert [plain(t) for t in ("М6", "A ₁", "^{0.31} / _{1.9}")] == ["M6", "A1", "0.31 1.9"]


def test_threads_are_spelled_one_way():
    assert {parse_thread(t) for t in ("4-M6×12", "М6", "m6 x 1P")} == {"M6"}
    assert {parse_pitched_thread(t) for t in ("M12×1.0", "M12 x 1P")} == {"M12×1"}


def test_a_tolerance_is_the_width_of_its_band():
    assert [parse_band(t) for t in ("± 0.02", "0 -0.04", "^{0}_{-0.04}")] == [0.04] * 3
