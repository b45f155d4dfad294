"""`controller: dll`: any Bladed-style library, on every plant."""

import os
from contextlib import suppress
from pathlib import Path

from simfw.case.section import Positive
from simfw.channels import Array, Series
from simfw.control.base import ControlContext
from simfw.control.controllers.bladed import BladedController
from simfw.control.controllers.rosco_parameters import (
    WIND_ESTIMATE,
    Overrides,
    read_wind_estimate,
    share_actuator,
    with_overrides,
    write_parameters,
)
from simfw.control.deck_operation import DeckOperation
from simfw.control.library.base import Library
from simfw.control.library.process import LibraryProcess, check_loads
from simfw.control.library.systems import why_unusable
from simfw.errors import InputError, blame
from simfw.io.files import file_digest
from simfw.io.rosco_package import rosco_library
from simfw.turbine.deckfile import referenced_files
from simfw.turbine.regulation import from_rosco
from simfw.turbine.rosco.file import RoscoFile, is_rosco_file, named_files
from simfw.turbine.rosco.modes import modes_in_use
from simfw.turbine.rosco.versions import upgrade

OUTPUTS = ("*.log", "*.out", "*.outb", "*.dbg*", "*.sum")


class Dll(BladedController):
    """A Bladed-style library. It and its parameter file default to those that the deck names."""

    def __init__(
        self,
        context: ControlContext,
        library: Path | None = None,
        parameters: Path | None = None,
        procedure: str | None = None,
        rate: Positive | None = None,
        overrides: Overrides | None = None,
        timeout: Positive = 30.0,
        outputs: list[str] | None = None,
    ) -> None:
        """`outputs` are files that the parameter file names and the library writes."""
        super().__init__(context, rate)
        deck = context.turbine.deck
        path = library or deck.servodyn.named_path("DLL_FileName")
        self._parameters = parameters or deck.servodyn.named_path("DLL_InFile")
        self._procedure = procedure or ("DISCON" if library else deck.servodyn.text("DLL_ProcName"))
        self._timeout = timeout
        self._rosco: RoscoFile | None = None
        with blame("library"):
            if problem := why_unusable(path):
                raise InputError(f"{path} {problem}. Give a library that was built for this system.")
            self._path = _runnable(path)
            check_loads(self._path, self._procedure)
        given = [self._parameters] if os.path.isfile(self._parameters) else []  # noqa: PTH113 (never raises)
        named = referenced_files(given, [deck.main.path.parent])
        written = (*OUTPUTS, *(outputs or ()))
        named = [path for path in named if path in given or not any(map(path.match, written))]
        if is_rosco_file(self._parameters):
            named += self._read_rosco(overrides)
        elif overrides:
            raise InputError(f"{self._parameters} is no parameter file of ROSCO. Edit it instead.", "overrides")
        self.files = {"library": path} | {f"parameters {index}": file for index, file in enumerate(named)}
        self.description = f"{path} with {self._parameters.name}" if given else str(path)

    def _read_rosco(self, overrides: Overrides | None) -> list[Path]:
        """The file goes to the library as it is, unless the case needs a changed copy. Returns that copy's tables."""
        context, file = self.context, RoscoFile(self._parameters)
        self.logs = (WIND_ESTIMATE,) if WIND_ESTIMATE in context.wanted_logs else ()
        pitch = context.turbine.settings.pitch
        own_actuator = (pitch.natural_frequency_hz or pitch.damping) and "PA_Mode" in file
        if overrides or self.logs or context.turbine.deck.rosco_overrides or own_actuator:
            file = self._rosco = with_overrides(file, overrides, context, stock=False)
            chosen = [mode for mode in modes_in_use(file) if mode.key.lower() in file.overrides]
            self.individual |= any("individual" in mode.needs for mode in chosen)
            self.yaws |= "y_controlmode" in file.overrides
        regulation = None
        with suppress(InputError):  # a library of the user's own may read what stock ROSCO would not
            regulation = from_rosco(upgrade(file)[0], context.turbine.deck)
        self.operation = DeckOperation(context.turbine, regulation, file.copy())
        self.includes_actuator = share_actuator(file, self.operation)
        return [file.file(key) for key in named_files(file)] if self._rosco else []

    def load(self) -> Library:
        folder, parameters = self.context.workspace.absolute(), self._parameters
        if self._rosco:
            parameters = write_parameters(self._rosco, folder, self.context.step if self.logs else None)
        home = self.context.turbine.deck.main.path.parent
        return LibraryProcess(self._path, self._procedure, parameters, folder / "controller.out", home, self._timeout)

    def finish(self, time: Array) -> Series:
        self.close()
        return {name: read_wind_estimate(self.context.workspace, time) for name in self.logs}


def _runnable(library: Path) -> Path:
    """A copy of stock ROSCO has lost the Fortran runtime that lies beside the original."""
    with suppress(InputError):
        if file_digest(library) == file_digest(rosco_library()):
            return rosco_library()
    return library
