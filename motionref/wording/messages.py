"""A message: English text that remembers its template and arguments, and so can be translated."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, Self

from motionref.wording.translations import Language, translations

_ITEMS = "{items}"  # the template of a joined message, whose arguments are items and separator
_CLAUSE = "{sentences}"
_WORDED = "{worded}"


class Message(str):
    """Use it as any English string. What `str` methods make of it is no longer translated."""

    __slots__ = ("arguments", "context", "template")
    template: str
    context: str
    arguments: Mapping[str, Any]

    def __new__(
        cls, english: str, template: str, context: str, arguments: Mapping[str, Any]
    ) -> Self:
        self = super().__new__(cls, english)
        self.template, self.context, self.arguments = template, context, arguments
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return Message, (str(self), self.template, self.context, self.arguments)

    def fill(self, /, **arguments: object) -> Message:
        """A message that was declared without its arguments, now with them."""
        return say_as(self.context, self.template, **arguments)


def say(template: str, /, **arguments: object) -> Message:
    """Without arguments, braces stay as they are: it may be data, or be filled later."""
    return Message(
        template.format_map(arguments) if arguments else template, template, "", arguments
    )


def say_as(context: str, template: str, /, **arguments: object) -> Message:
    """For English words that other languages tell apart, as `square` of a block and of a flange."""
    english = template.format_map(arguments) if arguments else template
    return Message(english, template, context, arguments)


def say_count(singular: str, plural: str, count: int, /, **arguments: object) -> Message:
    """The templates may use `{count}`."""
    arguments["count"] = count
    english = (singular if count == 1 else plural).format_map(arguments)
    return Message(english, singular, "", arguments)


def worded(english: str, **translated: str) -> Message:
    """Data that brings its own translations, as a choice in a maker's grammar does."""
    return Message(english, _WORDED, "", translated)


def translate(text: str, language: Language) -> str:
    """Text that is no message, such as a user's own, stays as it is."""
    if language == "en" or not isinstance(text, Message):
        return str(text)
    if text.template == _ITEMS:
        separator = translate(text.arguments["separator"], language).strip("\u200b")
        return separator.join(translate(item, language) for item in text.arguments["items"])
    if text.template == _WORDED:
        return text.arguments.get(language) or str(text)
    if text.template == _CLAUSE:
        return _run_on(translate(text.arguments["sentences"], language), language)
    known = translations(language)
    forms = known.forms.get((text.context, text.template))
    if not forms:
        return str(text)
    form = forms[known.form_for(text.arguments["count"])] if forms[1:] else forms[0]
    arguments = {
        name: translate(held, language) if isinstance(held, Message) else held
        for name, held in text.arguments.items()
    }
    return form.format_map(arguments) if arguments else form


def translate_all(held: Any, language: Language) -> Any:
    """Each message within lists and dicts."""
    if language == "en":
        return held
    if isinstance(held, dict):
        return {key: translate_all(inner, language) for key, inner in held.items()}
    if isinstance(held, list):
        return [translate_all(inner, language) for inner in held]
    return translate(held, language) if isinstance(held, Message) else held


_COMMA = say_as("between items", ", ")
SEMICOLON = say_as("between clauses", "; ")
_FULL_STOP = say_as("after a sentence", ".")
# gettext takes an empty translation for a missing one, so a zero-width space stands for nothing.
_SPACE = say_as("between sentences", " ")


def joined(items: Iterable[str], separator: str = _COMMA) -> Message:
    """`a, b, c`"""
    held = list(items)
    return Message(separator.join(held), _ITEMS, "", {"items": held, "separator": separator})


def sentences(*texts: str) -> str:
    """One after another, without the empty ones."""
    said = [text for text in texts if text]
    return joined(said, _SPACE) if said[1:] else said[0] if said else ""


def pieces_like(text: str, kind: Message) -> Iterator[Message]:
    """The messages with that template, among those that were joined to make a text."""
    if isinstance(text, Message) and text.template == kind.template:
        yield text
    elif isinstance(text, Message) and text.template == _ITEMS:
        for item in text.arguments["items"]:
            yield from pieces_like(item, kind)


def listed(items: Iterable[str], *, either: bool = False) -> Message:
    """`a, b and c`, or `a, b or c`"""
    *first, last = list(items) or [""]
    if not first:
        return joined([last])
    template = say("{first} or {last}") if either else say("{first} and {last}")
    return template.fill(first=joined(first), last=last)


def sentence(words: str) -> Message:
    """A clause made to stand alone."""
    return Message(
        f"{words[:1].upper()}{words[1:]}.", _ITEMS, "", joined([words, _FULL_STOP], "").arguments
    )


def uncapitalised(text: str) -> str:
    """A label as it reads inside a sentence."""
    english = text[:1].lower() + text[1:]
    if isinstance(text, Message):
        return Message(english, text.template, text.context, text.arguments)
    return english


def clause(text: str) -> Message:
    """Whole sentences as they read inside another."""
    return Message(_run_on(text, "en"), _CLAUSE, "", {"sentences": text})


def _run_on(text: str, language: Language) -> str:
    stop, space, semicolon = (translate(one, language) for one in (_FULL_STOP, _SPACE, SEMICOLON))
    first, *others = text.removesuffix(stop).split(stop + space.strip("\u200b"))
    return semicolon.join([first, *map(uncapitalised, others)])
