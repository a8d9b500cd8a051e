"""A reviewer's choices and confirmations, as they reach the recipe, the file and the rules."""

from dataclasses import replace

import pytest

from motionref.expectations.validation import validate
from motionref.parts.errors import InputError
from motionref.pipeline.editing.choices import with_choice
from motionref.questions import corrections
from motionref.questions.reviews import ReviewChoice
from motionref.sources import bundle
from motionref.sources.assembly import assemble
from motionref.sources.corrections import apply_corrections, parse_corrections
from motionref.sources.readers.document import read_document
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
