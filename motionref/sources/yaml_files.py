"""YAML checked against a model, with each mistake traced to its line."""

from difflib import get_close_matches
from typing import Annotated, Any

import yaml
from pydantic import AfterValidator, BaseModel, ConfigDict, ValidationError, model_validator

from motionref.parts.errors import InputError, LimitError
from motionref.wording import SEMICOLON, joined, listed, say

MAX_CHARACTERS = 2_000_000
MAX_NODES = 500_000  # with aliases expanded
MAX_DEPTH = 30
_MISTAKES_SHOWN = 5
_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)

Said = Annotated[
    str, AfterValidator(say)
]  # bundled text is translated; a user's own stays as it is


def hint(word: str, known: Any) -> str:
    nearest = get_close_matches(word, list(known), n=3, cutoff=0.6)
    return (
        say("; did you mean {names}?", names=listed(nearest, either=True))
        if nearest
        else say("; known: {names}", names=joined(known))
    )


class Strict(BaseModel):
    """Refuses a key that it does not know, and suggests the nearest."""

    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True)

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, given: Any) -> Any:
        known = [field.alias or name for name, field in cls.model_fields.items()]
        for key in given if isinstance(given, dict) else ():
            if key not in known:
                raise UnknownKeyError(
                    str(key), say("unknown key {key!r}{hint}", key=key, hint=hint(str(key), known))
                )
        return given


class UnknownKeyError(ValueError):
    def __init__(self, key: str, message: str) -> None:
        super().__init__(message)
        self.key = key


def load_yaml(text: str, name: str) -> Any:
    if len(text) > MAX_CHARACTERS:
        raise LimitError(
            say(
                "{name} is longer than {max_characters:,} characters.",
                name=name,
                max_characters=MAX_CHARACTERS,
            )
        )
    try:
        _check_size(text, name)
        return yaml.load(text, _Loader)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        advice = say(
            "check the indentation, and quote text that holds a colon, a comma or a bracket"
        )
        raise InputError(
            say(
                "{name} line {line}: {message}",
                name=name,
                line=line,
                message=joined([str(error.problem), advice], SEMICOLON),
            )
        ) from error
    except (yaml.YAMLError, ValueError) as error:
        raise InputError(say("{name} is not YAML: {error}", name=name, error=error)) from error


def parse_yaml[M: BaseModel](model: type[M], text: str, name: str) -> M:
    try:
        return model.model_validate(load_yaml(text, name))
    except ValidationError as error:
        root = yaml.compose(text, _Loader)
        told = dict.fromkeys(_mistake(root, name, dict(detail)) for detail in error.errors())
        raise InputError(joined(list(told)[:_MISTAKES_SHOWN], "\n")) from error


def _check_size(text: str, name: str) -> None:
    """Count nodes from the event stream, before aliases or nesting can cost anything."""
    nodes = 0
    sizes: dict[str | None, int] = {}
    opened: list[tuple[str | None, int]] = []
    for event in yaml.parse(text, _Loader):
        if isinstance(event, yaml.CollectionStartEvent):
            opened.append((event.anchor, nodes))
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, start = opened.pop()
            sizes[anchor] = nodes - start
        nodes += sizes.get(event.anchor, 1) if isinstance(event, yaml.AliasEvent) else 1
        if nodes > MAX_NODES or len(opened) > MAX_DEPTH:
            raise LimitError(
                say(
                    "{name} has over {max_nodes:,} entries or {max_depth} levels.",
                    name=name,
                    max_nodes=MAX_NODES,
                    max_depth=MAX_DEPTH,
                )
            )


def _mistake(root: yaml.Node | None, name: str, detail: dict[str, Any]) -> str:
    cause = detail.get("ctx", {}).get("error")
    path = [*detail["loc"], *([cause.key] if isinstance(cause, UnknownKeyError) else [])]
    message = cause.args[0] if isinstance(cause, ValueError) else detail["msg"]
    if not isinstance(cause, ValueError) and (keys := [k for k in path if isinstance(k, str)]):
        message = f"{keys[-1]}: {message}"
    return say(
        "{name} line {line}: {message}", name=name, line=_line_of(root, path), message=message
    )


def _line_of(node: yaml.Node | None, path: list[int | str]) -> int:
    line = 0
    for step in path:
        if isinstance(node, yaml.MappingNode):
            for key, held in node.value:
                if key.value == step:
                    node, line = held, key.start_mark.line
        elif isinstance(node, yaml.SequenceNode) and isinstance(step, int):
            node = node.value[min(step, len(node.value) - 1)]
            line = node.start_mark.line if node else line
    return line + 1
