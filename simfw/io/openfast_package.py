"""Installing conda-forge's build of OpenFAST, with TurbSim and FAST.Farm, into the user's data folder."""

import asyncio
import re
import tempfile
from pathlib import Path

from filelock import FileLock

from simfw.errors import InputError, RunError, import_extra
from simfw.io.files import write_text
from simfw.io.programs import IN_USE, openfast_home

VERSION = "5.0.0"
CHANNEL = "conda-forge"
_WHOLE = "fetched"  # the file that marks a version's folder as complete


def fetch_openfast(version: str = VERSION) -> Path:
    """Make this version the one that simfw uses, and return its folder. One that is there needs no network."""
    if not re.fullmatch(r"\d+(\.\d+){0,2}", version := version.removeprefix("v")):
        raise InputError(f"'{version}' is no version of OpenFAST. Give one such as {VERSION}.")
    prefix = openfast_home() / version
    prefix.parent.mkdir(parents=True, exist_ok=True)
    with FileLock(prefix.with_name("lock")):
        if not ((prefix / _WHOLE).exists() and any(prefix.glob("**/bin/openfast*"))):
            asyncio.run(_install(version, prefix))
            (prefix / _WHOLE).touch()
        write_text(prefix.with_name(IN_USE), version)
    return prefix


async def _install(version: str, prefix: Path) -> None:
    rattler, failures = (import_extra(name, "openfast") for name in ("rattler", "rattler.exceptions"))
    with tempfile.TemporaryDirectory(dir=prefix.parent) as downloads:
        try:
            records = await rattler.solve(
                [CHANNEL],
                [f"openfast={version}"],
                gateway=rattler.Gateway(downloads),
                virtual_packages=rattler.VirtualPackage.detect(),
            )
            await rattler.install(records, prefix, downloads, show_progress=False, reinstall_packages={"openfast"})
        except failures.SolverError as error:
            raise InputError(
                f"{CHANNEL} has no OpenFAST {version} for this machine ({_one_line(error)}). Give another version, "
                "or put a build of your own on the PATH."
            ) from None
        except (failures.GatewayError, failures.InstallerError, failures.IoError) as error:
            raise RunError(
                f"OpenFAST {version} could not be fetched from {CHANNEL} into {prefix} ({_one_line(error)}). "
                "Check the network and the disk, and run the command again."
            ) from None


def _one_line(error: Exception) -> str:
    return " ".join(str(error).split())[:400]
