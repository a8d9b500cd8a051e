"""Cross-reference and size linear-motion parts."""

from typing import TYPE_CHECKING

from motionref.parts.errors import InputError, MotionrefError, NotFoundError

if TYPE_CHECKING:
    from motionref.api.reference import Reference

__all__ = ["InputError", "MotionrefError", "NotFoundError", "Reference"]


def __getattr__(name: str) -> object:
    """Every command imports this package, and must not pay for what it does not use."""
    if name != "Reference":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from motionref.api.reference import Reference

    return Reference
