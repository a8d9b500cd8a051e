"""`motionref build`, and the release that every answering command starts from."""

from motionref.warehouse.home import Home
from motionref.warehouse.release import Release


def current_release() -> Release:
    return Home().current()


def build() -> None:
    """Run the pipeline and publish a release."""
