"""A recipe worked out from a document's own tables."""

from dataclasses import dataclass

from motionref.parts.documents import Extraction
from motionref.parts.errors import InputError


@dataclass(frozen=True, slots=True)
class Inferred:
    recipe_text: str
    unmapped: tuple[str, ...]  # one line for each column left unmapped, with the reason


def infer_recipe(extraction: Extraction) -> Inferred:
    raise InputError(f"No recipe recognises {extraction.document.name}. Give one with --recipe.")
