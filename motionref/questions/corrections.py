"""The user's own corrections: listed, added and undone in the files that the terminal uses."""

import hashlib
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

import yaml
from filelock import FileLock

from motionref.parts.attributes import ATTRIBUTES
from motionref.parts.errors import ConflictError, FieldError, InputError, NotFoundError
from motionref.parts.part import Part, model_key
from motionref.parts.units import factor, tidy, unit_named, units_like
from motionref.parts.values import Status, Value
from motionref.questions.paging import Json
from motionref.sheets.decoding import decode
from motionref.sources.corrections import Correction, parse_corrections
from motionref.sources.recipes.values import parse
from motionref.warehouse.files import write_whole
from motionref.warehouse.home import Home
from motionref.warehouse.release import Release
from motionref.wording import say

_LONGEST_REASON = 500
_CHANGED = say("Someone else has changed this meanwhile. Look again.")


@dataclass(frozen=True, slots=True)
class Listed:
    vendor: str
    correction: Correction
    state: Literal["applied", "lapsed", "waiting"]

    @property
    def id(self) -> str:
        return _digest([self.correction])

    def as_json(self) -> Json:
        told = self.correction.model_dump(mode="json")
        return {"id": self.id, "vendor": self.vendor, "state": self.state, **told}


def corrections(home: Home, release: Release) -> Iterator[Listed]:
    for vendor in sorted({path.stem.lower() for path in home.corrections_folder.glob("*.yaml")}):
        applied = {
            (model_key(found.model or ""), found.attribute, found.message)
            for found in release.findings(vendor)
            if found.rule == "correction"
        }
        text, held = _read(_file(home, vendor))
        built = release.manifest.inputs.get("corrections") or {}
        is_built = built.get(vendor) == hashlib.sha256(text.encode()).hexdigest()
        for one in held:
            used = any((model_key(m), one.attribute, one.evidence) in applied for m in one.models)
            yield Listed(vendor, one, "applied" if used else "lapsed" if is_built else "waiting")


def revision_of(home: Home, part: Part, attribute: str) -> str:
    """Changes when the figure is printed otherwise, or when someone corrects it."""
    held = _read(_file(home, part.vendor))[1]
    printed = part.values[attribute].printed
    return _digest([one for one in held if _is_about(one, part, attribute)], printed)


def correct(
    home: Home, part: Part, attribute: str, value: str | None, reason: str, revision: str | None
) -> Correction:
    """With no value, the figure is confirmed as printed. It replaces an earlier correction."""
    if not ((held := part.values.get(attribute)) and held.printed):
        raise NotFoundError(say("Only a figure that the catalog prints can be corrected."))
    if not 0 < len(reason) <= _LONGEST_REASON:
        raise FieldError(
            "reason", say("give one, in up to {most} characters", most=_LONGEST_REASON)
        )
    right = _as_printed(attribute, held) if value is None else _as_typed(attribute, value)
    if right is None:
        raise FieldError("value", say("it cannot be read as this kind of figure"))
    new = Correction(
        models=(part.model,),
        attribute=attribute,
        printed=held.printed,
        value=right if isinstance(right, str) else f"{right:.10g}",
        confirm=value is None,
        evidence=reason,
    )
    with _lock(home):
        path = _file(home, part.vendor)
        text, before = _read(path)
        earlier = [one for one in before if _is_about(one, part, attribute)]
        if revision != _digest(earlier, held.printed) and (revision or earlier):
            raise ConflictError(_CHANGED)
        kept = [one for one in before if one not in earlier or one.models[1:]]
        _write(home, path, text, before, [*kept, new])
    return new


def undo(home: Home, vendor: str, name: str) -> Correction:
    with _lock(home):
        text, before = _read(path := _file(home, vendor))
        if not (found := [one for one in before if _digest([one]) == name]):
            raise ConflictError(_CHANGED)
        _write(home, path, text, before, [one for one in before if one not in found])
    return found[0]


def _as_typed(attribute: str, text: str) -> float | str | None:
    """In the attribute's unit, unless it ends in another, as the catalog's figure may."""
    declared, found = ATTRIBUTES[attribute], re.fullmatch(r"(.*\d) ?(\D+)", text)
    if found and (unit := unit_named(found[2])) and unit in units_like(declared.unit):
        return parse(declared, found[1], unit)
    return parse(declared, text)


def _as_printed(attribute: str, held: Value) -> float | str | None:
    if held.status not in (Status.CORRECTED, Status.WITHHELD):
        return held.value
    declared = ATTRIBUTES[attribute]
    figure = parse(declared, held.printed)
    if isinstance(figure, int | float) and held.printed_unit:
        return tidy(figure * factor(held.printed_unit, declared.unit))
    return figure


def _is_about(correction: Correction, part: Part, attribute: str) -> bool:
    return correction.attribute == attribute and part.key[1] in map(model_key, correction.models)


def _digest(held: Sequence[Correction], more: str = "") -> str:
    text = more + "".join(one.model_dump_json() for one in held)
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def _lock(home: Home) -> FileLock:
    return FileLock(home.path / "corrections.lock")


def _file(home: Home, vendor: str) -> Path:
    files = (path for path in home.corrections_folder.glob("*.yaml") if path.stem.lower() == vendor)
    return max(files, default=home.corrections_folder / f"{Path(vendor).name}.yaml")


def _read(path: Path) -> tuple[str, Sequence[Correction]]:
    if not path.is_file():
        return "format: 1\ncorrections:\n", ()
    text = decode(path.read_bytes())
    return text, parse_corrections(text, f"corrections/{path.name}")


def _write(
    home: Home, path: Path, text: str, before: Sequence[Correction], after: Sequence[Correction]
) -> None:
    """The user's comments and layout stay wherever the file can be changed line by line."""
    lines, indent = text.rstrip("\n").split("\n"), 2
    root = yaml.compose(text, yaml.SafeLoader)
    listed = next((v for k, v in (root.value if root else ()) if k.value == "corrections"), None)
    if isinstance(listed, yaml.SequenceNode):
        indent = listed.start_mark.column
        for node, one in reversed(list(zip(listed.value, before, strict=True))):
            if one not in after:
                del lines[node.start_mark.line : node.end_mark.line + bool(node.flow_style)]
    lines += [f"{' ' * indent}- {_entry(one)}" for one in after if one not in before]
    edited = "\n".join(lines) + "\n"
    whole = "format: 1\n" + "corrections:\n" * bool(after)
    whole += "".join(f"  - {_entry(one)}\n" for one in after)
    with suppress(InputError):
        whole = edited if list(parse_corrections(edited, "")) == list(after) else whole
    for folder in (home.copies_folder / path.parent.name, path.parent):
        write_whole(folder / path.name, whole.encode())


def _entry(correction: Correction) -> str:
    told = correction.model_dump(mode="json", exclude_defaults=True)
    return yaml.safe_dump(
        told, width=10**6, default_flow_style=True, allow_unicode=True, sort_keys=False
    ).strip()
