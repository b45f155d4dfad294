"""Where ROSCO's library and the bundled turbines' decks are.

The package `rosco` holds both, but depends on WISDEM and JupyterLab, so simfw does not require it. Unless it is
installed, pip fetches its wheel alone at first use, and what we need of that is unpacked into the user's data folder.
"""

import logging
import subprocess
import sys
import sysconfig
import tempfile
import zipfile
from functools import cache
from importlib import metadata
from pathlib import Path

import platformdirs
from filelock import FileLock

from simfw.errors import InputError
from simfw.io.warning_log import SETUP

VERSION = "2.10.6"
_DECKS = "Examples/Test_Cases/"
# The library finds its Fortran runtime by a relative path, so the wheel's layout is kept.
_WANTED = (
    "rosco/controller/src/",
    "rosco/lib/",
    "rosco/.dylibs/",
    "rosco.libs/",
    f"rosco-{VERSION}.dist-info/licenses/",
    _DECKS,
)
# The library does not link to Python, so this wheel also serves the Pythons for which ROSCO has none.
_WHEEL = ("--only-binary=:all:", "--python-version=3.11", "--implementation=cp", "--abi=cp311")


def rosco_version() -> str:
    return VERSION


@cache
def rosco_folder() -> Path:
    """The folder `rosco` of the installed package, or else of our own copy. It is never imported."""
    for package in metadata.distributions(name="rosco"):
        if package.version == VERSION and _complete(root := Path(str(package.locate_file("")))):
            return root / "rosco"
    root = platformdirs.user_data_path("simfw", appauthor=False) / f"rosco-{VERSION}-{sysconfig.get_platform()}"
    if not _complete(root):
        try:
            root.parent.mkdir(parents=True, exist_ok=True)
            with FileLock(root.with_name("rosco.lock")):
                if not _complete(root):  # another process may have been first
                    _fetch(root)
        except (OSError, zipfile.BadZipFile) as error:
            raise InputError(
                f"ROSCO cannot be unpacked into {root} ({error}). Mend that, or install it beside simfw: "
                f"pip install --no-deps rosco=={VERSION}"
            ) from None
    return root / "rosco"


def rosco_decks() -> Path:
    return rosco_folder().parent / _DECKS


def rosco_library() -> Path:
    return _libraries(rosco_folder().parent)[0]


def _libraries(root: Path) -> list[Path]:
    return [path for suffix in ("so", "dylib", "dll") if (path := root / f"rosco/lib/libdiscon.{suffix}").is_file()]


def _complete(root: Path) -> bool:
    return bool(_libraries(root)) and (root / _DECKS).is_dir()


def _fetch(root: Path) -> None:
    logging.getLogger(SETUP).warning(
        f"Fetching ROSCO {VERSION} (Apache 2.0 licence, 21 MB) with pip into {root}. This happens once."
    )
    with tempfile.TemporaryDirectory(dir=root.parent) as name:
        scratch = Path(name)
        with zipfile.ZipFile(_download(scratch)) as wheel:
            wanted = [item for item in wheel.namelist() if item.startswith(_WANTED) and not item.endswith(".lin")]
            wheel.extractall(scratch / "new", wanted)
        if not _complete(scratch / "new"):
            raise zipfile.BadZipFile("its wheel lacks the library or the decks")
        if root.exists():
            root.rename(scratch / "damaged")
        (scratch / "new").rename(root)


def _download(folder: Path) -> Path:
    """With pip, so that the user's index, proxy and certificates hold."""
    command = [sys.executable, "-P", "-m", "pip", "download", "--quiet", "--no-input", "--disable-pip-version-check"]
    command += ["--no-deps", *_WHEEL, "--dest", str(folder), f"rosco=={VERSION}"]
    result = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True, errors="replace")
    for wheel in folder.glob("*.whl") if result.returncode == 0 else ():
        return wheel
    said = result.stderr.strip().rpartition("\n")[2]
    raise InputError(
        f"ROSCO {VERSION} is not here yet, and pip could not fetch it ({said}). Without a network, run "
        f"`pip download --no-deps rosco=={VERSION}` on a like machine, and `pip install --no-deps` that file here. "
        f"Where ROSCO has no wheel, as on an Intel Mac, `pip install --no-deps rosco=={VERSION}` builds it with "
        "gfortran."
    )
