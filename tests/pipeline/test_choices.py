"""A reviewer's choices and confirmations, as they reach the recipe, the file and the rules."""

from dataclasses import replace

import pytest

from motionref.expectations.validation import validate
from motionref.parts.errors import InputError
from motionref.pipeline.editing.choices import with_choice
from motionref.pipeline.editing.splitting import figures_of
from motionref.questions import corrections
from motionref.questions.reviews import ReviewChoice
from motionref.sources import bundle
from motionref.sources.assembly import assemble
from motionref.sources.corrections import apply_corrections, parse_corrections
from motionref.sources.readers.document import read_document
from motionref.sources.recipes.columns import Column
from motionref.sources.recipes.reading import read_tables
from motionref.sources.recipes.schema import parse_recipe
from motionref.warehouse.home import Home
from tests.pipeline import acme


@pytest.fixture
def read(tmp_path):
    def run(recipe=acme.RECIPE, text=None):
        (tmp_path / "a.csv").write_text(text or acme.catalog())
        readings = read_tables(parse_recipe(recipe, ""), read_document(tmp_path / "a.csv", "acme"))
        return assemble(replace(bundle.load_vendor("tbi"), key="acme"), [readings])

    return run


def choose(recipe=acme.RECIPE, **choice):
    return with_choice(recipe, ReviewChoice(**{"revision": 0, "section": 0} | choice))[0]


def test_each_kind_of_choice(read):
    moved = read(choose(column="0.2", attribute="height_mm", unit="cm")).parts[0]
    assert (moved.number("height_mm"), moved.extra["H"].value) == (95, 28)
    rebased = read(choose(setting="rating_basis_km", value="100")).parts[0]
    assert rebased.number("dynamic_load_100km_n") == 14000
    assert read(choose(setting="family", value="rail")).parts[0].family == "rail"
    skipped = read(choose(setting="skip", value="1"))
    assert (skipped.parts, skipped.coverage[0].reason) == ((), "Skipped in review.")
    for wrong in ({"column": "0.0"}, {"column": "0.1", "attribute": "height_mm", "unit": "kN"}):
        with pytest.raises(InputError):
            choose(**wrong)


@pytest.mark.parametrize("between", ["×", " x ", "*", "/"])
def test_each_figure_of_a_cell_is_mapped(read, between):
    head, *rows = acme.catalog().splitlines()
    cells = [between.join(("9.5", "8.5", "6.2")), "9.5", *[between.join("975")] * 10]
    text = "\n".join([f"{head},Dhd", *map(",".join, zip(rows, cells, strict=True))])
    recipe = acme.RECIPE.replace("    set:", "      - Dhd\n    set:")
    figures, way = figures_of(Column(label="Dhd"), cells, 3)
    assert [one.samples for one in figures] == [("9.5", "9"), ("8.5", "7"), ("6.2", "5")]
    cell = {"column": "0.13", "figures": 3, "between": way}
    recipe = choose(recipe, **cell, figure=2, attribute="rail_hole_mm")
    recipe = choose(recipe, **cell, figure=0, attribute="rail_counterbore_mm")
    whole, short = read(recipe, text).parts[:2]
    assert (whole.number("rail_counterbore_mm"), whole.number("rail_hole_mm")) == (9.5, 6.2)
    assert short.values["rail_hole_mm"].status == "withheld"

    back = read(choose(recipe, column="0.9", attribute="rail_hole_mm"), text).parts[0]
    assert (back.number("rail_counterbore_mm"), back.number("rail_hole_mm")) == (9.5, 4.5)
    assert back.values["rail_hole_mm"].status == "printed"
    for wrong in ({"figure": 1, "attribute": "mass_kg"}, {"figure": 3, "attribute": "width_mm"}):
        with pytest.raises(InputError):
            choose(recipe, **cell, **wrong)


def test_a_thread_and_its_depth_are_mapped_apart(read):
    recipe = choose(column="0.7", figure=1, attribute="thread_depth_mm")
    recipe = choose(recipe, column="0.7", figure=0, attribute="block_thread")
    parts = read(recipe, acme.catalog().replace("M4", "M4x7")).parts
    assert [(p.text("block_thread"), p.number("thread_depth_mm")) for p in parts[1:3]] == [
        ("M4", 7),
        ("M5", None),
    ]


def test_a_choice_reaches_like_tables_only_when_asked():
    head, section = acme.RECIPE.split("tables:\n")
    twice = f"{head}tables:\n{section}{section.replace('Guides', 'More')}"
    for alike, changed in [(False, ["0.0.1"]), (True, ["0.0.1", "1.0.1"])]:
        choice = ReviewChoice(revision=0, section=0, column="0.1", alike=alike)
        assert with_choice(twice, choice)[1] == changed


@pytest.mark.parametrize("vendor", ["sbc", "tbi", "hcfa", "rexroth", "sft"])
def test_a_bundled_recipe_is_the_same_but_for_the_choice(vendor):
    text = bundle.recipe_text(vendor)
    chosen = parse_recipe(choose(text, setting="skip", value=""), vendor)
    assert chosen.model_dump() == bundle.bundled_recipe(vendor).model_dump()


@pytest.mark.parametrize(("printed", "stands"), [(49, True), (0, False)])
def test_a_confirmed_figure_stands_unless_it_is_impossible(read, home, printed, stands):
    parts, name = read(text=acme.catalog(ratings={"AG25S": printed})).parts, "dynamic_load_n"
    doubted = validate(parts).parts[4]
    assert not doubted.values[name].trusted
    file, mine = home / "corrections" / "ACME.yaml", "# Ours\nformat: 1\ncorrections:\n"
    file.parent.mkdir(parents=True)
    file.write_text(mine)
    corrections.correct(Home(home), doubted, name, None, "Asked: the maker", None)
    assert file.read_text().startswith(mine)
    corrected, _ = apply_corrections(parts, parse_corrections(file.read_text(), ""))
    assert validate(corrected).parts[4].values[name].trusted == stands


@pytest.mark.parametrize("typed", ["33500", "33 500", "33,500 N", "33.5kN"])
def test_a_correction_may_bring_its_unit(read, home, typed):
    home.mkdir()
    made = corrections.correct(Home(home), read().parts[4], "dynamic_load_n", typed, "Asked.", None)
    assert made.value == "33500"
