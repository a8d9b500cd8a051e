"""What Pydantic and the system complain of: in their own English, and in other languages too."""

import errno
from collections.abc import Mapping
from typing import Any

from motionref.wording.messages import Message, listed, say

_WHOLE, _NUMBER = say("must be a whole number"), say("must be a number")
_LIST, _OBJECT = say("must be a list"), say("must be a JSON object")
_OF_FIELDS = {
    "missing": say("is required"),
    "extra_forbidden": say("is not a field"),
    "int_type": _WHOLE,
    "int_parsing": _WHOLE,
    "int_from_float": _WHOLE,
    "float_type": _NUMBER,
    "float_parsing": _NUMBER,
    "finite_number": _NUMBER,
    "string_type": say("must be text"),
    "bool_type": say("must be true or false"),
    "bool_parsing": say("must be true or false"),
    "list_type": _LIST,
    "tuple_type": _LIST,
    "dict_type": _OBJECT,
    "model_type": _OBJECT,
    "model_attributes_type": _OBJECT,
    "literal_error": say("must be {choices}"),
    "greater_than": say("must be above {bound}"),
    "greater_than_equal": say("must be at least {bound}"),
    "less_than": say("must be under {bound}"),
    "less_than_equal": say("must be at most {bound}"),
    "string_too_long": say("may have at most {bound} characters"),
    "string_too_short": say("needs at least {bound} characters"),
    "too_long": say("may have at most {bound} items"),
    "too_short": say("needs at least {bound} items"),
}
_BOUNDS = ("gt", "ge", "lt", "le", "max_length", "min_length")
_OF_THE_SYSTEM = {
    errno.ENOENT: say("No such file or directory"),
    errno.EACCES: say("Permission denied"),
    errno.EPERM: say("Permission denied"),
    errno.EISDIR: say("Is a directory"),
    errno.ENOTDIR: say("Not a directory"),
    errno.ENOSPC: say("No space left on device"),
    errno.EDQUOT: say("No space left on device"),
    errno.EFBIG: say("File too large"),
    errno.EROFS: say("Read-only file system"),
    errno.ECONNREFUSED: say("Connection refused"),
}


def field_complaint(fault: Mapping[str, Any]) -> Message:
    """Of one of a `ValidationError`'s errors."""
    given = fault.get("ctx", {})
    if isinstance(own := next(iter(getattr(given.get("error"), "args", ())), None), Message):
        return Message(fault["msg"], own.template, own.context, own.arguments)
    arguments = {
        "bound": next((given[name] for name in _BOUNDS if name in given), ""),
        "choices": choices_in(given.get("expected", "")),
    }
    known = _OF_FIELDS.get(fault["type"], say("is not in the form that is asked for"))
    return Message(fault["msg"], known.template, "", arguments)


def choices_in(expected: str) -> Message:
    """Pydantic writes them as `'a', 'b' or 'c'`."""
    return listed(", ".join(expected.rsplit(" or ", 1)).split(", "), either=True)


def system_complaint(error: OSError) -> str:
    english, known = error.strerror or str(error), _OF_THE_SYSTEM.get(error.errno or 0)
    return Message(english, known.template, "", {}) if known else english
