"""A draft of a recipe, and its text as commented YAML for a person to edit."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from motionref.sources.recipes.schema import FORMAT

_PREAMBLE = """\
# A recipe that motionref inferred. Check it against the catalog, edit it, and pass it back with
#   motionref ingest FILE --vendor KEY --recipe THIS_FILE
# Columns stand in their printed order. One with no attribute is kept as printed, under `extra`;
# to map it, write `LABEL: attribute in unit`. The format is in docs/recipes.md."""
BLANK = "# Not read. To read it, delete each line's #, and give its family and attributes."
_BARE = re.compile(r"[^\W\d][\w ×/.()·&-]*(?<! )")
_YAML_WORDS = {"y", "n", "yes", "no", "on", "off", "true", "false", "null"}
_COMMENT_COLUMN = 44

type YamlValue = str | int | bool | Sequence["YamlValue"] | Mapping[str, "YamlValue"]


@dataclass(frozen=True, slots=True)
class ColumnDraft:
    """One column. Entries that differ only in their comment are equal."""

    label: str
    to: str = ""
    unit: str = ""
    more: Mapping[str, YamlValue] = field(default_factory=dict)
    comment: str = field(default="", compare=False)


@dataclass(slots=True)
class LayoutDraft:
    entries: list[ColumnDraft]
    settings: dict[str, YamlValue] = field(default_factory=dict)


@dataclass(slots=True)
class SectionDraft:
    """One section of the recipe."""

    name: str
    places: list[str]
    settings: dict[str, YamlValue]  # that stand above the columns
    pieces: list[LayoutDraft]
    closing: dict[str, YamlValue] = field(default_factory=dict)  # and below them
    advice: str = ""


def recipe_text(drafts: Sequence[SectionDraft], blanks: Sequence[SectionDraft] = ()) -> str:
    """`blanks` are written as comments, to be filled in."""
    lines = [_PREAMBLE, f"format: {FORMAT}", "tables:"]
    for draft in drafts:
        lines += [*(f"  {line}" for line in _section(draft)), ""]
    for draft in blanks:
        lines += [BLANK, *(f"#  {line}" for line in _section(draft)), ""]
    return "\n".join(lines).rstrip() + "\n"


def named_apart(drafts: list[SectionDraft]) -> list[SectionDraft]:
    seen: Counter[str] = Counter()
    for draft in drafts:
        seen[draft.name] += 1
        draft.name += f" ({seen[draft.name]})" if seen[draft.name] > 1 else ""
    return drafts


def _section(draft: SectionDraft) -> Iterator[str]:
    first, *halves = draft.pieces
    yield f"- name: {_yaml(draft.name)}  {_comment('; '.join(dict.fromkeys(draft.places)))}"
    lines = [*_settings(draft.settings), *_piece(first), *(["continued_by:"] if halves else [])]
    for half in halves:
        lines += [f"  {' ' if at else '-'} {line}" for at, line in enumerate(_piece(half))]
    lines += [*_settings(draft.closing), *([_comment(draft.advice)] if draft.advice else [])]
    yield from (f"  {line}" for line in lines)


def _settings(settings: Mapping[str, YamlValue]) -> list[str]:
    return [f"{key}: {_yaml(setting)}" for key, setting in settings.items() if setting]


def _piece(piece: LayoutDraft) -> Iterator[str]:
    yield from _settings(piece.settings)
    yield "columns:"
    for entry in piece.entries:
        comment = f"  {_comment(entry.comment)}" if entry.comment else ""
        yield f"  - {_entry(entry):<{_COMMENT_COLUMN}}{comment}".rstrip()


def _entry(entry: ColumnDraft) -> str:
    if entry.to == "model":
        return "model"
    if entry.more or entry.label in ("label", "model"):
        keys: dict[str, YamlValue] = {"label": entry.label, "to": entry.to, "unit": entry.unit}
        return "{" + ", ".join(_settings({**keys, **entry.more})) + "}"
    target = f"{entry.to} in {entry.unit}" if entry.unit else entry.to
    return f"{_yaml(entry.label)}: {_yaml(target)}" if target else _yaml(entry.label)


def _yaml(setting: YamlValue) -> str:
    if isinstance(setting, Mapping):
        return "{" + ", ".join(f"{_yaml(k)}: {_yaml(v)}" for k, v in setting.items()) + "}"
    if isinstance(setting, list):
        return f"[{', '.join(map(_yaml, setting))}]"
    if not isinstance(setting, str):
        return str(setting).lower()
    if _BARE.fullmatch(setting) and setting.lower() not in _YAML_WORDS:
        return setting
    if setting.isprintable():
        return "'" + setting.replace("'", "''") + "'"
    escaped = (c if c.isprintable() and c not in '"\\' else f"\\U{ord(c):08x}" for c in setting)
    return f'"{"".join(escaped)}"'


def _comment(text: str) -> str:
    return "# " + "".join(c if c.isprintable() else " " for c in text)
