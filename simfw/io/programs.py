"""Finding the programs that a case names."""

import os
import shutil
import sysconfig
from pathlib import Path

import platformdirs

from simfw.errors import InputError

IN_USE = "in-use"  # the file that names the version which was fetched last


def openfast_home() -> Path:
    """Where `simfw fetch openfast` keeps a folder for each version."""
    return platformdirs.user_data_path("simfw", appauthor=False) / f"openfast-{sysconfig.get_platform()}"


def fetched_program(name: str) -> str | None:
    try:
        prefix = openfast_home() / (openfast_home() / IN_USE).read_text("utf-8").strip()
    except (OSError, ValueError):
        return None
    return shutil.which(name, path=os.pathsep.join(str(prefix / folder) for folder in ("bin", "Library/bin")))


def which(name: str) -> str | None:
    """A path as it is. A bare name is looked for on the PATH, and then among the fetched programs."""
    return shutil.which(name) or fetched_program(name)


def find_program(name: str, remedy: str) -> Path:
    found = which(name)
    if found is None:
        problem = (
            f"{name} is not an executable file" if Path(name).name != name else f"there is no '{name}' on the PATH"
        )
        raise InputError(f"{problem}. Give its path in the key `executable`. {remedy}")
    return Path(found).absolute()
