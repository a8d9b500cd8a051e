"""Every text that people read: written once in English, and shown in any language."""

from motionref.wording.messages import (
    SEMICOLON,
    Message,
    clause,
    joined,
    listed,
    pieces_like,
    say,
    say_as,
    say_count,
    sentence,
    sentences,
    translate,
    translate_all,
    uncapitalised,
    worded,
)
from motionref.wording.translations import LANGUAGES, Language

__all__ = [
    "LANGUAGES",
    "SEMICOLON",
    "Language",
    "Message",
    "clause",
    "joined",
    "listed",
    "pieces_like",
    "say",
    "say_as",
    "say_count",
    "sentence",
    "sentences",
    "translate",
    "translate_all",
    "uncapitalised",
    "worded",
]
