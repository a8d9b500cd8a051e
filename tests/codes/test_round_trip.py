"""Every order that a vendor offers is written as a code that reads back the same."""

import random

import pytest

from motionref.interchange.codes.grammar import Grammars
from motionref.interchange.codes.order import NotOfferedError, Order
from motionref.interchange.codes.ordering import explain, nearest_code, write_code
from motionref.interchange.resolve import resolve
from motionref.wording import translate

VENDORS = ["hcfa", "hiwin", "iko", "nsk", "rexroth", "sbc", "sft", "tbi", "thk"]
ORDERS_A_PART = 6
FIGURES = {
    "length_mm": [40, 95, 150, 300, 1000, 1240, 1676.5, 5116],
    "blocks": [1, 2, 3, 4, 12],
    "rails": [1, 2, 3, 4],
    "ends": ["20/20", "12.5/30"],
}


def random_order(orderable, chance):
    fields = {}
    for name in orderable.order_fields:
        field = orderable.series.field(name)
        held = FIGURES.get(name) or [choice.code for choice in orderable.choices(name)]
        if held and not field.attribute and chance.random() < (0.8 if name == "length_mm" else 0.4):
            fields[name] = chance.choice(held)
    return Order.of(fields)


def orders(holdings, vendor):
    chance = random.Random(vendor)
    for part in holdings.parts:
        orderable = holdings.derived(Grammars).orderable(part) if part.vendor == vendor else None
        for _ in range(ORDERS_A_PART if orderable and orderable.order_fields else 0):
            yield part, random_order(orderable, chance)


def reads_back(holdings, part, code):
    read = resolve(holdings, code.text, part.vendor)
    # The same rail bolted from below is another part.
    same = read.parts == (part,) or (part.family == "rail" and read.status == "resolved")
    in_name = holdings.derived(Grammars).orderable(part).chosen
    return same and in_name | read.order.as_json() == in_name | code.order.as_json()


@pytest.mark.parametrize("vendor", VENDORS)
def test_a_written_code_reads_back_as_the_same_order(holdings, vendor):
    codes = [
        (part, nearest_code(holdings, part, order)) for part, order in orders(holdings, vendor)
    ]
    assert len(codes) > 100
    assert [part.model for part, code in codes if not code] == []
    assert [code.text for part, code in codes if not reads_back(holdings, part, code)] == []


@pytest.mark.parametrize("vendor", VENDORS)
def test_a_code_keeps_each_choice_or_says_that_it_was_dropped(holdings, vendor):
    for part, order in orders(holdings, vendor):
        try:
            code = write_code(holdings, part, order)
        except NotOfferedError:
            continue
        said = holdings.derived(Grammars).orderable(part).chosen | code.order.as_json()
        lost = [
            name
            for name, value in order.as_json().items()
            if value not in ("", 1) and said.get(name) != value and name not in code.dropped
        ]
        assert not lost, (code.text, order)


def is_generic(holdings, part):
    orderable = holdings.derived(Grammars).orderable(part)
    return orderable and orderable.series.generic


def test_every_model_resolves_to_itself(holdings):
    assert [
        p.model for p in holdings.parts if resolve(holdings, p.model, p.vendor).parts != (p,)
    ] == []
    others = [p for p in holdings.parts if not is_generic(holdings, p)]
    assert [p.model for p in others if p not in resolve(holdings, p.model).parts] == []


def test_every_series_is_explained_in_both_languages(holdings):
    unexplained = []
    for part in holdings.parts:
        if part.family not in ("accessory", "rail", "screw_shaft"):
            explained = explain(holdings, part, Order())
            if not explained and part.vendor not in holdings.derived(Grammars).lacking:
                unexplained.append(part.model)
            for one in explained:
                assert all(
                    [
                        one.label,
                        translate(one.label, "zh"),
                        one.meaning,
                        translate(one.meaning, "zh"),
                    ]
                )
    assert unexplained == []


@pytest.mark.parametrize("vendor", ["hcfa", "sbc", "tbi", "thk"])
def test_no_piece_of_a_code_can_be_deleted_unnoticed(holdings, vendor):
    def answer(text):
        read = resolve(holdings, text, vendor)
        return read.status, read.parts, read.order, read.message

    checked = 0
    for part, order in list(orders(holdings, vendor))[::25]:
        if code := nearest_code(holdings, part, order):
            pieces = code.text.split("-")
            # A piece of the model's name may be one that only this model can have.
            for at in (at for at in range(1, len(pieces)) if pieces[at][0] not in part.model):
                checked += 1
                assert answer("-".join(pieces[:at] + pieces[at + 1 :])) != answer(code.text), code
    assert checked
