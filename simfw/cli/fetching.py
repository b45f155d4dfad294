"""`simfw fetch`."""

import shutil
import sys

from simfw.errors import InputError, suggest
from simfw.io import openfast_package, rosco_package


def fetch(name: str, version: str | None) -> None:
    match name.lower():
        case "openfast":
            _openfast(version or openfast_package.VERSION)
        case "rosco":
            _rosco(version or rosco_package.VERSION)
        case _:
            raise InputError(f"simfw cannot fetch '{name}'. {suggest(name, ['openfast', 'rosco'])}")


def _openfast(version: str) -> None:
    print(f"Getting OpenFAST {version} (Apache 2.0 licence) from {openfast_package.CHANNEL}.", file=sys.stderr)
    print(f"OpenFAST {version}, TurbSim and FAST.Farm are in {openfast_package.fetch_openfast(version)}")
    if others := [found for name in ("openfast", "turbsim", "FAST.Farm") if (found := shutil.which(name))]:
        print(
            f"The PATH comes first, and it has {', '.join(others)}. To use a fetched program instead, take the other "
            "off the PATH, or give the case's key `executable`.",
            file=sys.stderr,
        )


def _rosco(version: str) -> None:
    if version != rosco_package.VERSION:
        raise InputError(
            f"simfw uses ROSCO {rosco_package.VERSION} only. Leave the version out; another one runs as "
            "`controller: {type: dll, library: FILE}`."
        )
    print(f"ROSCO {version} and the bundled turbines' decks are in {rosco_package.rosco_folder().parent}")
