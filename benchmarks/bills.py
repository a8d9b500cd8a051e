"""`motionref bom` on 5,000 and 50,000 different lines, against a single `lookup`."""

import csv
import random
from collections.abc import Iterator
from functools import partial
from itertools import islice
from pathlib import Path

from benchmarks.frame import MOTIONREF, Figure, built_home, in_turns, report, run
from motionref.interchange.codes.order import NotOfferedError, Order
from motionref.interchange.codes.ordering import choices, write_code
from motionref.parts.holdings import Holdings
from motionref.warehouse.home import Home

FEW, MANY = 5_000, 50_000


def different_lines(holdings: Holdings) -> Iterator[str]:
    """Full codes of guides and screws with random choices; one in ten is a part we do not hold."""
    chance = random.Random(1)
    parts = [*holdings.family("profile_guide"), *holdings.family("ball_screw")]
    seen = set()
    while True:
        part = chance.choice(parts)
        fields: dict[str, object] = {"length_mm": chance.randrange(200, 3000, 10)}
        if part.family == "profile_guide":
            fields["blocks"] = chance.choice([1, 2, 2, 4])
        for name in ("preload", "accuracy"):
            if offered := choices(holdings, part, name):
                fields[name] = chance.choice(offered).code
        try:
            text = write_code(holdings, part, Order.of(fields)).text
        except NotOfferedError:
            continue
        if chance.random() < 0.1:
            text = f"Socket screw M{chance.randint(3, 16)} lot {chance.randrange(10**6)}"
        if text not in seen:
            seen.add(text)
            yield text


def write_bill(path: Path, lines: list[str]) -> Path:
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([line] for line in ["part", *lines])
    return path


def main() -> None:
    with built_home() as home:
        lines = list(islice(different_lines(Home(home).current().load().holdings), MANY))
        bills = [write_bill(home / f"{count}.csv", lines[:count]) for count in (FEW, MANY)]
        command = partial(run, *MOTIONREF, home=home)
        lookup, few, many, workbook = in_turns(
            partial(command, "lookup", "SBI25FL"),
            *(partial(command, "bom", bill, "--format", "jsonl") for bill in bills),
            partial(command, "bom", bills[1], "--output", home / "answer.xlsx"),
        )
    report(
        "Bills of materials",
        [
            Figure("One lookup", lookup.seconds, "s"),
            Figure("50,000 lines as JSON Lines", many.seconds, "s"),
            Figure("  against 5,000", many.seconds / few.seconds, "×", at_most=12),
            Figure("  against one lookup", many.seconds / lookup.seconds, "×", at_most=40),
            Figure("  in processor time", many.processor / lookup.processor, "×"),
            Figure("  peak memory", many.megabytes, "MB"),
            Figure("50,000 lines as XLSX", workbook.seconds, "s"),
            Figure("  against one lookup", workbook.seconds / lookup.seconds, "×", at_most=25),
            Figure("  in processor time", workbook.processor / lookup.processor, "×"),
            Figure("  peak memory", workbook.megabytes, "MB"),
        ],
    )


if __name__ == "__main__":
    main()
