"""The `motionref` command. Wiring only: each module here holds a few related commands."""

import atexit
import errno
import gc
import io
import os
import sys
from importlib import import_module
from typing import Annotated

import typer

from motionref.cli.output import printable
from motionref.parts.errors import MotionrefError
from motionref.wording import LANGUAGES, Language, say, translate

# Command -> its module. Only the module that is asked for is imported, to keep start-up short.
COMMANDS = {
    "lookup": "lookup",
    "match": "match",
    "bom": "bom",
    "stock": "stock",
    "quote": "quote",
    "crosses": "crosses",
    "search": "search",
    "chart": "chart",
    "calc": "calc",
    "serve": "serve",
    "build": "build",
    "ingest": "ingest",
    "catalogs": "catalogs",
    "refresh": "refresh",
    "daemon": "daemon",
    "worker": "daemon",
    "export": "export",
    "findings": "findings",
    "coverage": "coverage",
    "diff": "changes",
    "history": "changes",
    "releases": "releases",
}
_MAKING_NO_CYCLES = {"lookup", "match", "bom", "quote", "stock"}
_TAKING_WORDS = ("lookup", "match")


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"motionref {version('motionref')}")
        raise typer.Exit


def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    """What replaces this linear-motion part, and will it carry the load?"""


def application(command: str | None = None) -> typer.Typer:
    """The Typer application with one command, or with all when the name is not one."""
    app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
    app.callback()(_root)
    for name in [command] if command in COMMANDS else COMMANDS:
        handler = getattr(import_module(f"{__name__}.{COMMANDS[name]}"), name)
        if isinstance(handler, typer.Typer):
            app.add_typer(handler, name=name)
        else:
            app.command(name)(handler)
    return app


def _run(command: str | None = None, *words: str) -> None:
    if command not in _TAKING_WORDS or not words or any(word.startswith("-") for word in words):
        application(command)(prog_name="motionref")
        return
    # With no option there is nothing to parse, and Typer's import of Pydantic is spared.
    try:
        getattr(import_module(f"{__name__}.{command}"), command)(list(words))
    except typer.Exit as end:
        sys.exit(end.exit_code)
    except KeyboardInterrupt:
        sys.exit(130)
    sys.exit(0)


def _language_asked() -> Language:
    """An error ends the command that parsed `--language`."""
    typed = " ".join(sys.argv).replace("=", " ")
    return next((one for one in LANGUAGES if f"--language {one}" in typed), "en")


def main() -> None:
    # Imports and parts are objects that stay alive: searching them for garbage as often as
    # Python would, and again on the way out, takes up to a quarter of a command's time.
    gc.set_threshold(200_000, 10, 100)
    if set(sys.argv[1:2]) <= _MAKING_NO_CYCLES:
        gc.disable()
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        try:
            _run(*sys.argv[1:])
        finally:
            sys.stdout.flush()
    except MotionrefError as error:
        _fail(error.message)
    except BrokenPipeError:
        # The reader, such as `head`, has what it wants. Python would complain again on exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except OSError as error:
        if error.errno not in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
            raise
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        _fail(say("Cannot write the output: {reason}.", reason=error.strerror))


def _fail(message: str) -> None:
    print(printable(f"motionref: {translate(message, _language_asked())}"), file=sys.stderr)
    sys.exit(1)
