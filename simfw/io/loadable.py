"""Where a compiled library can be loaded from. Clusters often mount their scratch space `noexec`."""

import os
import sys
from contextlib import suppress
from pathlib import Path

from simfw.errors import RunError
from simfw.io.cache_folder import cache_folder, spare_folder


def loadable_folder(workspace: Path) -> Path:
    """The run's workspace if its mount lets code run, or else a folder of the cache."""
    for place in (lambda: workspace, lambda: cache_folder() / "libraries", lambda: spare_folder() / "libraries"):
        with suppress(OSError):
            folder = place()
            folder.mkdir(parents=True, exist_ok=True)
            if os.access(folder, os.W_OK) and not _is_noexec(folder):
                return folder
    raise RunError(
        f"no library can be loaded from {workspace}, the cache or the temporary folder: each is mounted noexec or "
        "cannot be written. Set SIMFW_CACHE to a folder from which programs may run."
    )


def _is_noexec(folder: Path) -> bool:
    if sys.platform == "linux":
        return bool(os.statvfs(folder).f_flag & os.ST_NOEXEC)
    return False
