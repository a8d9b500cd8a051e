"""`motionref serve`: REST, GraphQL and the web pages."""

import logging
import os
import re
import socket
import sys
from pathlib import Path
from typing import Annotated

import typer

from motionref.api.access import REQUESTS_A_MINUTE, Access
from motionref.api.first_release import current_or_built
from motionref.cli.build import tell
from motionref.parts.errors import InputError, MotionrefError
from motionref.sheets.decoding import decode
from motionref.warehouse.home import Home

_RATE = f"Requests a minute for each client; 0 for any. Off loopback, {REQUESTS_A_MINUTE:,}."


def serve(
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free one.")] = 8000,
    key_file: Annotated[
        Path | None, typer.Option(help="API keys, one a line, besides MOTIONREF_API_KEYS.")
    ] = None,
    open_to_all: Annotated[
        bool, typer.Option("--open", help="Off loopback, let anyone in without a key.")
    ] = False,
    allow_host: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="A name that the server goes by.")
    ] = None,
    cors: Annotated[
        list[str] | None, typer.Option(metavar="ORIGIN", help="A site whose pages may call it.")
    ] = None,
    rate_limit: Annotated[int | None, typer.Option(min=0, help=_RATE)] = None,
    no_build: Annotated[
        bool, typer.Option("--no-build", help="With no release, wait for one: for replicas.")
    ] = False,
    edit: Annotated[
        bool, typer.Option("--edit", help="Let the pages add catalogs and correct figures.")
    ] = False,
    edit_key_file: Annotated[
        Path | None, typer.Option(help="Keys for editing, besides MOTIONREF_EDIT_KEYS.")
    ] = None,
    quiet: Annotated[bool, typer.Option("--quiet", help="Log no line for each request.")] = False,
) -> None:
    """Serve REST, GraphQL and the web pages, and take up each new release."""
    try:
        access = Access.on(
            host,
            keys=_keys("MOTIONREF_API_KEYS", key_file),
            open_to_all=open_to_all,
            hosts=allow_host or (),
            origins=cors or (),
            requests_a_minute=rate_limit,
        )
        if edit:
            access = access.editable(host, _keys("MOTIONREF_EDIT_KEYS", edit_key_file))
    except InputError as error:
        raise typer.BadParameter(str(error)) from None
    home = Home()
    with _bound(host, port) as listener:
        if not no_build:
            current_or_built(home)
        _run(home, access, listener, quiet)


def _keys(variable: str, file: Path | None) -> list[str]:
    keys = re.findall(r"[^\s,]+", os.environ.get(variable, ""))
    if file is None:
        return keys
    try:
        lines = [line.partition("#")[0].strip() for line in decode(file.read_bytes()).splitlines()]
    except OSError as error:
        raise InputError(f"Cannot read {file}: {error.strerror}.") from None
    if not any(lines):
        raise InputError(f"{file} holds no key.")
    return [*keys, *filter(None, lines)]


def _bound(host: str, port: int) -> socket.socket:
    """Bound before any build, so that a port in use shows at once. It listens when ready."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    # Without the protocol named, asyncio leaves Nagle's delay on for each connection.
    listener = socket.socket(family, proto=socket.IPPROTO_TCP)
    try:
        if os.name == "posix":  # On Windows this would let two servers share the port.
            listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        listener.bind((host, port))
    except OSError as error:
        listener.close()
        told = f"Cannot listen on {host} port {port}: {error.strerror}."
        raise MotionrefError(f"{told} Choose another --port or --host.") from None
    return listener


def _run(home: Home, access: Access, listener: socket.socket, quiet: bool) -> None:
    import uvicorn

    from motionref.api.app import create_app
    from motionref.api.monitoring import JsonFormatter

    class Announcing(uvicorn.Server):
        async def startup(self, sockets: list[socket.socket] | None = None) -> None:
            await super().startup(sockets)
            host, port = listener.getsockname()[:2]
            url = f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"
            announce = tell if sys.stderr.isatty() else logging.getLogger("motionref").info
            announce(f"Serving on {url} (REST at /docs, GraphQL at /graphql)")

    handler = logging.StreamHandler()
    handler.setFormatter(JsonFormatter())
    logging.basicConfig(handlers=[handler])
    logging.getLogger("motionref").setLevel(logging.INFO)
    # A thread with a bill or a new release must hand the interpreter back to requests soon.
    sys.setswitchinterval(0.0002)
    config = uvicorn.Config(
        create_app(home, access, None if quiet else sys.stderr, ahead=True),
        log_config=None,
        access_log=False,
        server_header=False,
        ws="none",
        # Longer than clients and proxies keep an idle connection, or one could close under them.
        timeout_keep_alive=75,
        timeout_graceful_shutdown=10,
    )
    Announcing(config).run([listener])
