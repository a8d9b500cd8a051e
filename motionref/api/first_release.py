"""The release to start from, for a process that goes on to answer."""

import os
import subprocess
import sys

from motionref.parts.errors import MotionrefError
from motionref.warehouse.errors import NoReleaseError
from motionref.warehouse.home import Home
from motionref.warehouse.release import Release

_STDERR = 2


def current_or_built(home: Home) -> Release:
    """Another process builds it, so that this one never holds the build's frameworks."""
    try:
        return home.current()
    except NoReleaseError:
        command = [sys.executable, "-m", "motionref", "build"]
        environment = os.environ | {"MOTIONREF_HOME": str(home.path)}
        if subprocess.run(command, stdout=_STDERR, env=environment, check=False).returncode:
            raise MotionrefError(f"No release could be built in {home.path}.") from None
        return home.current()
