"""Failures that a user can act on. The message names the cause and what to do."""


class MotionrefError(Exception):
    """The job failed. Commands print the message and exit 1."""


class NotFoundError(MotionrefError):
    """No such part, vendor, calculation or release."""


class InputError(MotionrefError):
    """A file or request that cannot be used as it is."""


class LimitError(InputError):
    """Input past a documented limit of size or nesting."""
