"""The home's settings.yaml. docs/operations.md explains each key."""

import os
import re
from pathlib import Path
from typing import Annotated, Self
from zoneinfo import ZoneInfo

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from motionref.parts.errors import InputError
from motionref.sheets.decoding import decode
from motionref.sources.yaml_files import Strict, parse_yaml
from motionref.warehouse.copies import require_whole
from motionref.warehouse.home import Home
from motionref.wording import say
from motionref.wording.complaints import system_complaint

FORMAT = 1

_VENDOR_KEY = re.compile(r"(?=.{1,40}$)[a-z0-9]+([_-][a-z0-9]+)*")


def vendor_key(text: str) -> str:
    key = text.strip().lower()
    if not _VENDOR_KEY.fullmatch(key):
        raise ValueError(
            say("{text!r} is no vendor key: use up to 40 letters and digits, as in acme", text=text)
        )
    return key


def vendor_meant(text: str) -> str:
    """A bundled vendor may be given by any of its names."""
    from motionref.sources.bundle import vendor_named

    return vendor_named(text) or vendor_key(text)


def _from_environment(given: object) -> object:
    """`${NAME}` keeps a password out of the file."""

    def value_of(found: re.Match[str]) -> str:
        if found[1] not in os.environ:
            raise ValueError(say("the environment variable {found} is not set", found=found[1]))
        return os.environ[found[1]]

    return re.sub(r"\$\{(\w+)\}", value_of, given) if isinstance(given, str) else given


def _starting_with(*schemes: str) -> AfterValidator:
    def check(url: str) -> str:
        if not url.lower().startswith(schemes):
            raise ValueError(say("the address must start with {names}", names=" or ".join(schemes)))
        return url

    return AfterValidator(check)


def _readable(version: int) -> int:
    if version > FORMAT:
        raise ValueError(
            say(
                "format {version} is newer than this motionref reads; upgrade motionref",
                version=version,
            )
        )
    return version


def _known_zone(name: str) -> str:
    try:
        ZoneInfo(name)
    except (LookupError, OSError) as error:
        raise ValueError(
            say("{name!r} is not a time zone such as Asia/Shanghai", name=name)
        ) from error
    return name


_Expanded = Annotated[str, BeforeValidator(_from_environment)]
_WebAddress = Annotated[_Expanded, _starting_with("http://", "https://")]


class SourceEntry(Strict):
    """A folder with no vendor has a subfolder for each. Relative paths start at the home."""

    vendor: Annotated[str, AfterValidator(vendor_meant)] | None = None
    file: Path | None = None
    folder: Path | None = None
    url: _WebAddress | None = None
    name: str = ""  # what to call a download, when its address does not say
    recipe: Path | None = None

    @model_validator(mode="after")
    def _one_place(self) -> Self:
        if sum(place is not None for place in (self.file, self.folder, self.url)) != 1:
            raise ValueError(say("give exactly one of `file`, `folder` and `url`"))
        if not (self.vendor or self.folder):
            raise ValueError(say("a file or an address needs its `vendor`"))
        return self


class Downloads(Strict):
    timeout_seconds: float = Field(30, gt=0)  # of silence
    deadline_seconds: float = Field(900, gt=0)  # for one whole attempt
    attempts: int = Field(4, ge=1, le=10)
    backoff_seconds: float = Field(2, ge=0)
    longest_wait_seconds: float = Field(120, ge=0)
    max_megabytes: float = Field(500, gt=0, le=500)


class Cluster(Strict):
    postgres: Annotated[_Expanded, _starting_with("postgresql://", "postgresql+psycopg2://")]
    redis: Annotated[_Expanded, _starting_with("redis://", "rediss://")]
    pages_per_step: int = Field(50, ge=1)
    lost_after_seconds: int = Field(600, ge=5)


class Settings(Strict):
    format: Annotated[int, AfterValidator(_readable)] = FORMAT
    bundled: bool = True
    sell: tuple[str, ...] | str = ()  # read when answering, by `DeskFiles`
    sources: tuple[SourceEntry, ...] = ()
    schedule: str = "0 3 * * *"
    timezone: Annotated[str, AfterValidator(_known_zone)] = "UTC"
    settle_seconds: float = Field(5, ge=0, le=600)
    downloads: Downloads = Downloads()
    review: bool = False  # hold new vendors and new catalogs until someone accepts them
    webhook: _WebAddress | None = None
    webhook_secret: _Expanded = Field("", repr=False)
    cluster: Cluster | None = None

    @model_validator(mode="before")
    @classmethod
    def _blank_is_default(cls, given: object) -> object:
        if isinstance(given, dict):
            return {key: held for key, held in given.items() if held is not None}
        return given or {}

    @classmethod
    def read(cls, home: Home) -> Self:
        require_whole(home, path := home.settings_file)
        return parse_yaml(cls, read_text(path), str(path)) if path.exists() else cls()


def read_text(path: Path) -> str:
    """A file that the user wrote, in whichever encoding their editor chose."""
    try:
        return decode(path.read_bytes())
    except OSError as error:
        raise InputError(
            say("Cannot read {path}: {reason}.", path=path, reason=system_complaint(error))
        ) from error
    except InputError as error:
        raise InputError(
            say("Cannot read {path}. {error}", path=path, error=error.message)
        ) from error
