from collections import Counter

import pytest

from benchmarks.inference import RIGHT, WRONG, verdicts

LEAST_SHARES = {"sbc": 0.8, "tbi": 0.7, "rexroth": 0.65, "hcfa": 0.75, "sft": 0.8}


@pytest.mark.slow
@pytest.mark.parametrize("vendor", LEAST_SHARES)
def test_a_catalog_without_its_recipe_gives_most_values_and_no_wrong_one(vendor, shared):
    found = list(verdicts(vendor))
    assert [(part.model, name) for verdict, part, name, _ in found if verdict == WRONG] == []
    counts = Counter(verdict for verdict, *_ in found)
    assert counts[RIGHT] >= LEAST_SHARES[vendor] * counts.total()
