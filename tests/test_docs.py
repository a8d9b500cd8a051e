"""The README and the manual, against the product."""

import re
import shlex
from pathlib import Path

import pytest

from motionref.cli import COMMANDS
from motionref.sizing.registry import CALCULATIONS

ROOT = Path(__file__).resolve().parents[1]
README = (ROOT / "README.md").read_text(encoding="utf-8")
PAGES = sorted((ROOT / "docs").glob("*.md"))


def test_the_readme_shows_real_output(motionref):
    command, shown = re.search(r"\$ motionref (.*?)\n(.*?)\n\.\.\.\n", README, re.DOTALL).groups()
    printed = [line.rstrip() for line in motionref(*shlex.split(command)).stdout.splitlines()]
    assert printed[: len(shown.splitlines())] == shown.splitlines()


def test_every_command_page_and_calculation_is_named():
    calculations = (ROOT / "docs" / "calculations.md").read_text(encoding="utf-8")
    assert [name for name in COMMANDS if not re.search(f"`{name}[` ]", README)] == []
    assert [page.name for page in PAGES if f"(docs/{page.name})" not in README] == []
    assert [name for name in CALCULATIONS if f"`{name}`" not in calculations] == []


@pytest.mark.parametrize("page", [ROOT / "README.md", *PAGES], ids=lambda page: page.name)
def test_links_lead_to_files(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
