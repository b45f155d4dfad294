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
from simfw.io.files import file_digest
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
# The SHA-256 hash of that wheel for each system.
HASHES = (
    "5cd1ccf3d8bdd87aeee4861d5d60ce6e398383c3bf2f0aba28f2c658e860c2e1",  # macosx_14_0_arm64
    "c35bb4e4203fa6f45c1dadc7c923fa2d4cd691493b988fd0c6065f14f44ce225",  # macosx_15_0_arm64
    "4222e82b814b26633847fefb41c8124449cec4d51f86d1aae09febe59cf954ea",  # manylinux_2_28_aarch64
    "5f1b17cfeabdda73fcf53a6ea7b356d1da7e0823472ec1876f5f0a816b2f341c",  # manylinux_2_28_x86_64
    "56831c90fc742e8fdee7305fd7bbaa45eb00811525986b624b6190cd17f12952",  # musllinux_1_2_i686
    "d500df8bd10a38b16b74e8b80f567b0aebd053c33b1b9152b27149e17b4e7d71",  # musllinux_1_2_x86_64
    "66e773a8d35b948f1ac40dbddd9b7a7862c6c67a5af90b2bff51431f7e5b849b",  # win_amd64
)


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
        if (digest := file_digest(wheel)) not in HASHES:
            raise InputError(
                f"pip fetched {wheel.name} with the SHA-256 hash {digest}, which is not that of ROSCO's published "
                "wheel, so it is not used. Check pip's index and its cache. To use a build of your own, install it "
                "beside simfw with `pip install --no-deps`."
            )
        return wheel
    said = result.stderr.strip().rpartition("\n")[2]
    raise InputError(
        f"ROSCO {VERSION} is not here yet, and pip could not fetch it ({said}). Without a network, run "
        f"`pip download --no-deps rosco=={VERSION}` on a like machine, and `pip install --no-deps` that file here. "
        "ROSCO's wheels need glibc 2.28, or macOS 14 on Apple silicon. Elsewhere, "
        f"`pip install --no-deps rosco=={VERSION}` builds it with gfortran."
    )
