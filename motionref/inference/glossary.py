"""The words and symbols of catalog headers: the bundled data, and what a user adds to it."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Annotated, Any

from opencc import OpenCC
from pydantic import BeforeValidator, Field

from motionref.parts.attributes import ATTRIBUTES
from motionref.parts.errors import InputError
from motionref.parts.families import FAMILIES
from motionref.sheets.decoding import decode
from motionref.sources.cells import plain
from motionref.sources.recipes.schema import AttributeName, FamilyName, FormatVersion
from motionref.sources.yaml_files import Strict, hint, parse_yaml
from motionref.wording import say

FILE_NAME = "glossary.yaml"
FOREIGN = "foreign"  # stands among the families for parts that are of none
_HERE = Path(__file__).parent
_IDEOGRAPH = re.compile(r"[\u3040-\u30ff\u4e00-\u9fff\uac00-\ud7af]")
_JUSTIFYING = re.compile(rf"(?<={_IDEOGRAPH.pattern}) (?={_IDEOGRAPH.pattern})")
_LETTER = r"[a-zß-ÿа-яё]"
_SHORTEST_STEM = 5

Words = Annotated[tuple[str, ...], BeforeValidator(lambda given: str(given).split())]


class Clue(Strict):
    """What speaks for a column being one attribute."""

    says: tuple[Words, ...] = ()  # meanings that together name it
    hints: Words = ()  # meanings that make it likelier
    fits: Words = ()  # meanings that may stand in its label
    never: Words = ()
    symbols: Words = ()  # `MY+MP` holds only in a table that has MP, and `L1-L` in one without L
    also: Words = ()  # symbols that as often mean something else
    stems: Words = ()  # letters that it takes with any number after them
    any: bool = False  # geometry alone can find it
    pieces: int = 0  # it is often one of this many figures in a cell
    named: str = ""  # its figure is at the `start` or the `end` of the digits in the name
    among: Words = ()
    step: float = 0
    range: tuple[float, float] | None = None
    beside: Words = ()  # only in a table that has one of these meanings or symbols
    requires: Words = ()  # attributes without which nothing checks it
    largest: bool = False  # of the figures of its sort, as an overall length is
    cells: re.Pattern[str] | None = None  # of a text: what its cells look like
    gives: Words = ()  # further attributes that its cells hold


class TraitClue(Strict):
    """What tells the values of an attribute that no column prints."""

    names: dict[str, re.Pattern[str]] = Field(default_factory=dict)
    told_by: Words = ()  # the figures in which known parts of each value differ
    titles: dict[str, Words] = Field(default_factory=dict)  # meanings
    columns: dict[str, Words] = Field(default_factory=dict)  # meanings in the header
    otherwise: str | None = None


class Kind(Strict):
    """One shape of part within a family."""

    family: FamilyName
    columns: dict[str, Clue]
    needs: tuple[Words, ...]  # a table is of this kind only if it has one of these sets
    set: dict[AttributeName, str] = Field(default_factory=dict)
    traits: dict[AttributeName, TraitClue] = Field(default_factory=dict)
    spare: Words = ()  # of the needs, those of which one may be missing, given a title or twins
    by_form: Words = ()  # columns that a table of several forms prints for one of them
    assume: dict[AttributeName, str] = Field(default_factory=dict)  # to pick rules; not stated
    derive: dict[AttributeName, str] = Field(default_factory=dict)  # where it is not printed
    sized_by: str = ""  # the attribute that the digits in a name give, where no column does
    ordered_by: str = ""  # the attribute that is added to a name which several rows share
    titled: bool = False  # its figures look like others', so the text or the names must say so
    shown_by: tuple[Words, ...] = ()  # or else one of these sets of columns
    # A title may mean the part that slides, or one driven by air. Unless its name or known parts
    # show that it rolls, one of these attributes or of these meanings in the title must.
    rolls_if: Words = ()
    names: re.Pattern[str] | None = None  # designations that the whole trade uses
    only_named: bool = False  # its columns also stand in tables of other forms
    without: Words = ()  # meanings that its tables never have


class _Kinds(Strict):
    format: FormatVersion
    anchors: Any = None
    common: dict[AttributeName, Clue]
    kinds: tuple[Kind, ...]


class _Entries(Strict):
    format: FormatVersion
    words: dict[str, tuple[str, ...]] = Field(default_factory=dict)
    families: dict[FamilyName, tuple[str, ...]] = Field(default_factory=dict)
    foreign: tuple[str, ...] = ()
    symbols: dict[FamilyName, dict[AttributeName, tuple[str, ...]]] = Field(default_factory=dict)


class Vocabulary:
    """Finds the meanings of the words in a text."""

    def __init__(self, *sources: Mapping[str, Iterable[str]]) -> None:
        self._meanings: dict[str, set[str]] = defaultdict(set)
        for meaning, words in (entry for source in sources for entry in source.items()):
            for word in filter(None, map(folded, words)):
                self._meanings[word].add(meaning)
        # Sorted under their first letters, a thousand words cost little more than ten.
        rests = defaultdict(list)
        for word in sorted(self._meanings, key=len, reverse=True):
            rests[re.escape(word[0])].append(_rest_pattern(word))
        self._pattern = re.compile("|".join(f"{a}(?:{'|'.join(z)})" for a, z in rests.items()))

    def meanings(self, text: str) -> frozenset[str]:
        found = self._pattern.findall(folded(text))
        return frozenset(meaning for word in found for meaning in self._meanings[word])

    def rest(self, text: str) -> str:
        """The text with a mark in place of each known word."""
        return self._pattern.sub("¤", folded(text))


@dataclass(frozen=True, slots=True)
class Glossary:
    words: Vocabulary
    families: Vocabulary
    kinds: tuple[Kind, ...]


def load_glossary(additions: Path | None = None) -> Glossary:
    if additions is None or not additions.exists():
        return _glossary("format: 1", "")
    try:
        return _glossary(decode(additions.read_bytes()), str(additions))
    except OSError as error:
        raise InputError(
            say("Cannot read {path}: {reason}.", path=additions, reason=error.strerror)
        ) from error


@lru_cache(maxsize=4)
def _glossary(added_text: str, name: str) -> Glossary:
    ours = parse_yaml(_Entries, (_HERE / FILE_NAME).read_text("utf-8"), FILE_NAME)
    added = parse_yaml(_Entries, added_text, name)
    for meaning in added.words.keys() - ours.words.keys():
        raise InputError(
            say(
                "{file}: unknown meaning {meaning!r}{hint}",
                file=name,
                meaning=meaning,
                hint=hint(meaning, ours.words),
            )
        )
    declared = parse_yaml(_Kinds, (_HERE / "kinds.yaml").read_text("utf-8"), "kinds.yaml")
    return Glossary(
        Vocabulary(ours.words, added.words),
        Vocabulary(ours.families, added.families, {FOREIGN: ours.foreign + added.foreign}),
        tuple(_completed(kind, declared, added) for kind in declared.kinds),
    )


def _completed(kind: Kind, declared: _Kinds, added: _Entries) -> Kind:
    attributes = FAMILIES[kind.family].attributes
    columns = kind.columns | {
        name: clue
        for name, clue in declared.common.items()
        if name in attributes and name not in kind.columns
    }
    # What no kind of the family has a clue for, known parts may still name.
    claimed = {n for other in declared.kinds if other.family == kind.family for n in other.columns}
    measured = (n for n in attributes if ATTRIBUTES[n].unit or ATTRIBUTES[n].kind == "thread")
    columns |= {name: Clue() for name in measured if name not in claimed | columns.keys()}
    for name, symbols in added.symbols.get(kind.family, {}).items():
        clue = columns.get(name, Clue())
        columns[name] = clue.model_copy(update={"symbols": clue.symbols + symbols})
    return kind.model_copy(update={"columns": columns})


@lru_cache(maxsize=1 << 14)
def folded(text: str) -> str:
    """In lower case and Simplified Chinese, without the spaces within East Asian labels."""
    text = plain(text.lower())
    if _IDEOGRAPH.search(text):
        text = _JUSTIFYING.sub("", _simplifier().convert(text))
    return text


@cache
def _simplifier() -> OpenCC:
    return OpenCC("t2s")


def _rest_pattern(word: str) -> str:
    """What follows a word's first letter. A short word must stand by itself."""
    if _IDEOGRAPH.search(word) or (len(word) >= _SHORTEST_STEM and not word[0].isdigit()):
        return re.escape(word[1:])
    return rf"(?<!{_LETTER}.)(?<!\d.){re.escape(word[1:])}(?!{_LETTER})"
