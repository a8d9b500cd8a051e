"""Text that stays text when a spreadsheet program opens it."""

import re

_FORMULA_START = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]")
_HARMLESS = re.compile(r"[+-]?(\d+([.,]\d+)?)?")


def inert(cell: object) -> object:
    """A CSV cell that would be run as a formula, with an apostrophe put before it."""
    if isinstance(cell, str) and _FORMULA_START.match(cell) and not _HARMLESS.fullmatch(cell):
        return f"'{cell}"
    return cell
