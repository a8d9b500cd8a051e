"""Loading a stock list of 100,000 SKUs, and a quote of 5,000 rows against `bom`."""

import csv
import random
from functools import partial
from itertools import chain, islice
from pathlib import Path

from benchmarks.bills import different_lines, write_bill
from benchmarks.frame import MOTIONREF, Figure, built_home, in_turns, report, run
from motionref.parts.holdings import Holdings
from motionref.warehouse.home import Home

SKUS, ROWS = 100_000, 5_000


def write_list(path: Path, holdings: Holdings) -> Path:
    """Every part that is held, and then full codes that all differ."""
    chance = random.Random(2)
    by_metre = ("rail", "screw_shaft", "shaft")
    parts = ((p.vendor, p.model, "m" if p.family in by_metre else "each") for p in holdings.parts)
    codes = (("", text, "each") for text in islice(different_lines(holdings), ROWS // 2, None))
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["sku", "vendor", "part", "unit", "price", "currency", "on_hand"])
        for number, named in enumerate(islice(chain(parts, codes), SKUS)):
            price = f"{chance.uniform(1, 400):.2f}"
            writer.writerow([f"A{number:06}", *named, price, "EUR", chance.randrange(50)])
    return path


def main() -> None:
    with built_home() as home:
        holdings = Home(home).current().load().holdings
        listed = write_list(home / "stock.csv", holdings)
        bill = write_bill(home / "bill.csv", list(islice(different_lines(holdings), ROWS)))
        command = partial(run, *MOTIONREF, home=home)
        lookup, load, bom, quote = in_turns(
            partial(command, "lookup", "SBI25FL"),
            partial(command, "stock", "load", listed),
            *(partial(command, name, bill, "--format", "jsonl") for name in ("bom", "quote")),
        )
    report(
        "Stock and quotes",
        [
            Figure("Loading 100,000 SKUs", load.seconds, "s"),
            Figure("  against one lookup", load.seconds / lookup.seconds, "×", at_most=40),
            Figure("  in processor time", load.processor / lookup.processor, "×"),
            Figure("A quote of 5,000 rows", quote.seconds, "s"),
            Figure("  against `bom`", quote.seconds / bom.seconds, "×", at_most=1.5),
            Figure("  in processor time", quote.processor / bom.processor, "×"),
        ],
    )


if __name__ == "__main__":
    main()
