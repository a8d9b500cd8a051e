"""Fetching a catalog politely, and only when it has changed."""

import hashlib
import logging
import mimetypes
import re
import time
import zlib
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from datetime import UTC, datetime
from email.message import Message
from email.utils import collapse_rfc2231_value, parsedate_to_datetime
from importlib.metadata import version
from pathlib import Path, PurePosixPath
from urllib.parse import quote, unquote_to_bytes

import httpx2

from motionref.parts.errors import InputError, LimitError
from motionref.pipeline.settings import Downloads
from motionref.sheets.decoding import decode
from motionref.warehouse.files import sha256_of, writing_in
from motionref.warehouse.source_states import SourceState
from motionref.wording import say
from motionref.wording.complaints import system_complaint

_MOST_REDIRECTS = 5
PASSING_FAULTS = {408, 425, 429, 500, 502, 503, 504}
_URL_MARKS = "%/:?#[]@!$&'()*+,;="
_WEB_PAGE = re.compile(rb"\s*(<.*)?<(!doctype\s+html|html|head|body)\b", re.I | re.S)
_SCRIPT_SUFFIXES = {"", ".php", ".asp", ".aspx", ".ashx", ".jsp", ".cgi", ".do"}


@dataclass(frozen=True, slots=True)
class Download:
    path: Path
    etag: str
    last_modified: str
    final_url: str  # its digest


class _TryAgainError(Exception):
    def __init__(self, why: str, after_seconds: float = 0) -> None:
        super().__init__(why)
        self.after_seconds = after_seconds


def client(timeout_seconds: float) -> httpx2.Client:
    headers = {"User-Agent": f"motionref/{version('motionref')}", "Accept-Encoding": "identity"}
    # It logs each whole address, and a worker's log takes in every library's.
    logging.getLogger("httpx2").setLevel(logging.WARNING)
    try:
        return httpx2.Client(headers=headers, timeout=timeout_seconds)
    except OSError as error:
        told = say("The certificates that SSL_CERT_FILE or SSL_CERT_DIR names cannot be read.")
        raise InputError(told) from error
    except (ValueError, ImportError, httpx2.InvalidURL) as error:
        told = say("The proxy in the environment must be an http://, https:// or socks5:// one.")
        raise InputError(told) from error


def download(
    url: str, name: str, last: SourceState, folder: Path, limits: Downloads
) -> Download | None:
    """None when the server says that nothing has changed. Raises InputError with the cause."""
    attempt = 0
    while True:
        attempt += 1
        try:
            return _attempt(url, name, last, folder, limits)
        except _TryAgainError as fault:
            if fault.after_seconds > limits.longest_wait_seconds:
                raise InputError(
                    say(
                        "{fault} and asks for {after_seconds:.0f} s.",
                        fault=fault.args[0],
                        after_seconds=fault.after_seconds,
                    )
                ) from fault
            if attempt == limits.attempts:
                raise InputError(
                    say(
                        "{fault} (attempt {attempt} of {attempts}).",
                        fault=fault.args[0],
                        attempt=attempt,
                        attempts=limits.attempts,
                    )
                ) from fault
            backoff = min(limits.backoff_seconds * 2 ** (attempt - 1), limits.longest_wait_seconds)
            time.sleep(max(backoff, fault.after_seconds))


def _attempt(
    url: str, name: str, last: SourceState, folder: Path, limits: Downloads
) -> Download | None:
    try:
        with client(limits.timeout_seconds) as web:
            with closing(_get(web, url, last)) as response:
                if response.status_code == httpx2.codes.NOT_MODIFIED and last.sha256:
                    return None
                _require_success(response)
                path = folder / _file_name(name, response)
                _save(response, path, limits)
            if not _shows_its_end(response) and (first := sha256_of(path)) != last.sha256:
                with closing(_get(web, url, SourceState())) as response:
                    _require_success(response)
                    _save(response, path, limits)
                if sha256_of(path) != first:
                    raise _TryAgainError(say("The download was cut short"))
    except httpx2.TimeoutException as error:
        raise _TryAgainError(
            say(
                "The server was silent for {timeout_seconds:g} s",
                timeout_seconds=limits.timeout_seconds,
            )
        ) from error
    except (httpx2.RemoteProtocolError, httpx2.ReadError) as error:
        raise _TryAgainError(say("The download was cut short")) from error
    except httpx2.NetworkError as error:
        why = say("The server cannot be reached: {error}", error=_root_cause(error))
        raise _TryAgainError(why) from error
    except (httpx2.HTTPError, httpx2.InvalidURL, UnicodeError) as error:
        raise InputError(say("The download failed: {error}", error=error)) from error
    _refuse_web_page(path, response)
    # What may have been cut twice at one place is asked for whole the next time too.
    told = response.headers if _shows_its_end(response) else httpx2.Headers()
    return Download(
        path, told.get("ETag", ""), told.get("Last-Modified", ""), _digest(response.url)
    )


def _root_cause(error: BaseException) -> str:
    if isinstance(error, OSError):
        return system_complaint(error)
    inner = error.__cause__ or error.__context__
    return _root_cause(inner) if inner else str(error)


def _get(web: httpx2.Client, url: str, last: SourceState) -> httpx2.Response:
    """Validators go only to the address that gave them (RFC 9110, 15.4)."""
    asked = {"If-None-Match": last.etag, "If-Modified-Since": last.last_modified}
    conditions = {header.encode(): held.encode() for header, held in asked.items() if held}
    address = httpx2.URL(url)
    for _ in range(_MOST_REDIRECTS + 1):
        headers = conditions if _digest(address) == last.final_url else {}
        response = web.send(web.build_request("GET", address, headers=headers), stream=True)
        if not response.has_redirect_location:
            return response
        response.close()
        address = address.join(quote(_raw_header(response, b"location"), safe=_URL_MARKS))
    raise InputError(say("The address redirects more than {count} times.", count=_MOST_REDIRECTS))


def _digest(address: httpx2.URL) -> str:
    return hashlib.sha256(str(address).encode()).hexdigest()[:16]


def _raw_header(response: httpx2.Response, name: bytes) -> bytes:
    return next((held for key, held in response.headers.raw if key.lower() == name), b"")


def _shows_its_end(response: httpx2.Response) -> bool:
    """Otherwise a connection that broke looks like the end of the file."""
    told = response.headers
    return "Content-Length" in told or "Transfer-Encoding" in told or _is_gzipped(response)


def _is_gzipped(response: httpx2.Response) -> bool:
    return response.headers.get("Content-Encoding", "").lower() in ("gzip", "x-gzip")


def _body(response: httpx2.Response) -> Iterator[bytes]:
    if not _is_gzipped(response):
        yield from response.iter_bytes()
        return
    unpacker = zlib.decompressobj(16 + zlib.MAX_WBITS)
    try:
        for packed in response.iter_raw(4096):  # small pieces, since each may grow a thousandfold
            yield unpacker.decompress(packed)
    except zlib.error as error:
        raise _TryAgainError(say("The download was cut short")) from error
    if not unpacker.eof:
        raise _TryAgainError(say("The download was cut short"))


def _require_success(response: httpx2.Response) -> None:
    answer = say(
        "The server answered {status_code} {reason_phrase}",
        status_code=response.status_code,
        reason_phrase=response.reason_phrase,
    ).strip()
    if response.status_code in PASSING_FAULTS:
        raise _TryAgainError(answer, seconds_asked(response))
    if response.status_code != httpx2.codes.OK:
        raise InputError(f"{answer}.")


def seconds_asked(response: httpx2.Response) -> float:
    retry_after = response.headers.get("Retry-After", "")
    if retry_after.strip().isdecimal():
        return float(retry_after)
    try:
        then = parsedate_to_datetime(retry_after)
    except ValueError:
        return 0
    return (then.replace(tzinfo=then.tzinfo or UTC) - datetime.now(UTC)).total_seconds()


def _name_sent(response: httpx2.Response) -> str:
    """By Content-Disposition (RFC 6266), or else by the final address."""
    header = Message()
    header["Content-Disposition"] = _raw_header(response, b"content-disposition").decode("latin-1")
    told = header.get_params([], "Content-Disposition")
    names: list[object] = [held for key, held in told if key == "filename" and held]
    if encoded := [name for name in names if isinstance(name, tuple)]:
        return collapse_rfc2231_value(encoded[0])
    raw = str(names[0]).encode("latin-1") if names else response.url.raw_path.partition(b"?")[0]
    try:
        return decode(unquote_to_bytes(raw))
    except InputError:
        return ""


def _file_name(given: str, response: httpx2.Response) -> str:
    name = given or PurePosixPath(_name_sent(response).replace("\\", "/")).name
    path = PurePosixPath(re.sub(r"[^\w.() -]", "_", name)[-60:].strip(". ") or "catalog")
    if path.suffix.lower() not in _SCRIPT_SUFFIXES:
        return path.name
    media_type = response.headers.get("Content-Type", "").partition(";")[0].strip()
    suffix = None if "html" in media_type else mimetypes.guess_extension(media_type)
    return path.stem + (suffix or "")


def _save(response: httpx2.Response, path: Path, limits: Downloads) -> None:
    most = limits.max_megabytes * 1e6
    too_big = LimitError(
        say("The download is over {max_megabytes:g} MB.", max_megabytes=limits.max_megabytes)
    )
    if (length := response.headers.get("Content-Length", "")).isdecimal() and int(length) > most:
        raise too_big
    deadline = time.monotonic() + limits.deadline_seconds
    with writing_in(path.parent), path.open("wb") as file:
        for chunk in _body(response):
            if file.tell() + len(chunk) > most:
                raise too_big
            if time.monotonic() > deadline:
                raise _TryAgainError(
                    say(
                        "The download took over {deadline_seconds:g} s",
                        deadline_seconds=limits.deadline_seconds,
                    )
                )
            file.write(chunk)


def _refuse_web_page(path: Path, response: httpx2.Response) -> None:
    """Servers send error and log-in pages with status 200."""
    with path.open("rb") as file:
        start = file.read(1024).removeprefix(b"\xef\xbb\xbf")
    marked = "text/html" in response.headers.get("Content-Type", "") and start.strip()[:1] == b"<"
    if (marked or _WEB_PAGE.match(start)) and path.suffix.lower() not in (".html", ".htm"):
        raise InputError(
            say(
                "The server sent a web page, not a catalog. If that page holds the tables, give "
                "the source a `name` that ends in .html."
            )
        )
