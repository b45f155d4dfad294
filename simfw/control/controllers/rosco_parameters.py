"""A ROSCO parameter file on its way to a library, and the debug file on its way back."""

from pathlib import Path
from typing import Annotated, Any

import numpy as np
from pydantic import BeforeValidator

from simfw.case.section import locate
from simfw.case.turbine import DeckValue
from simfw.channels import Array
from simfw.control.base import ControlContext
from simfw.control.operation import Operation
from simfw.errors import InputError, RunError, blame
from simfw.io.files import read_text
from simfw.turbine.rosco.file import RoscoFile, named_files
from simfw.turbine.rosco.modes import modes_in_use, unsupported
from simfw.turbine.rosco.overrides import check, override
from simfw.turbine.rosco.versions import minor_version

WIND_ESTIMATE = "wind_rotor"


def _locate_files(overrides: Any) -> Any:
    """A file in an override is relative to the case file, like every other."""
    if not isinstance(overrides, dict):
        return overrides
    files = {
        key for key, value in overrides.items() if isinstance(value, str) and str(key).lower().endswith("filename")
    }
    return {key: str(locate(value)) if key in files else value for key, value in overrides.items()}


Overrides = Annotated[dict[str, DeckValue], BeforeValidator(_locate_files)]


def with_overrides(file: RoscoFile, overrides: Overrides | None, context: ControlContext, stock: bool) -> RoscoFile:
    """A checked copy, with a stand-in's changes and then the case's."""
    file = file.copy()
    for key, value in context.turbine.deck.rosco_overrides.items():
        if key in file:
            file.set(key, value)
    with blame("overrides"):
        for name, given in (overrides or {}).items():
            override(file, name, given)
        check(file, stock)
        for key, reason in unsupported(file, context.plant, context.turbine.blades):
            raise file.error(key, reason)
        for mode in modes_in_use(file):
            for key, value in mode.servodyn.items():
                if key != "YCMode" and context.turbine.deck.servodyn.integer(key) != value:
                    raise file.error(
                        mode.key, f"OpenFAST obeys it only with ServoDyn's {key} at {value}. Set one of them."
                    )
    return file


def share_actuator(file: RoscoFile, operation: Operation) -> bool:
    """Give ROSCO the turbine's actuator, if there is one and the file has the keys. Returns whether it has it.

    ROSCO never reads the blades' pitch: its gain schedule and its wind estimator take it from its own actuator.
    """
    try:
        dynamics = operation.pitch_dynamics()
    except InputError:  # the run is refused where its actuator is made, under the turbine's key
        return False
    if not (dynamics.frequency and "PA_Mode" in file):
        return False
    if dynamics.damping is not None:
        for key, value in {"PA_Mode": 2, "PA_CornerFreq": dynamics.frequency, "PA_Damping": dynamics.damping}.items():
            file.put(key, value)
    return True


def write_parameters(file: RoscoFile, folder: Path, log_interval: float | None) -> Path:
    """ROSCO's wind estimate is only in its debug file, which it writes if it is given an interval."""
    file = file.copy()
    for key in named_files(file):
        (folder / f"{key}.txt").write_text(read_text(file.file(key)), encoding="utf-8")
        # Up to 2.4, a relative path starts at the working folder; later ones cannot read a path with spaces.
        file.set(key, folder / f"{key}.txt" if minor_version(file) < 5 else f"{key}.txt")
    # The interval must not be below its own step, which it gets in single precision.
    logging = {"LoggingLevel": int(bool(log_interval)), "DT_Out": (log_interval or 0) * (1 + 1e-6), "Echo": 0}
    for key, value in logging.items():
        if key in file:
            file.set(key, value)
    file.write(folder / "DISCON.IN")
    return folder / "DISCON.IN"


def read_wind_estimate(folder: Path, time: Array) -> Array:
    for path in sorted(folder.glob("*.dbg")):
        with path.open(errors="replace") as log:
            names = next((words for line in log if "WE_Vw" in (words := line.split())), None)
            if names and next(log, None):  # the units
                column = names.index("WE_Vw")
                rows = np.array([line.split(None, column + 1)[: column + 1 : column] for line in log], dtype=float)
                if len(rows) == len(time):
                    return rows[:, 1]
                if len(rows) and rows[-1, 0] >= time[-2]:
                    return np.interp(time, *rows.T)
    raise RunError("the controller wrote no whole debug file with WE_Vw. Is it ROSCO, and has the disk room?")
