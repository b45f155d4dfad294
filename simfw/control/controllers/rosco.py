"""`controller: rosco`: the reference controller's stock library, on every plant."""

import logging
import re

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
from simfw.control.library.private import PrivateLibrary
from simfw.errors import InputError
from simfw.io.rosco_package import rosco_library, rosco_version
from simfw.turbine.regulation import from_rosco
from simfw.turbine.rosco.file import named_files


class Rosco(BladedController):
    """Stock ROSCO with the deck's parameter file, which is translated if it is of an older version."""

    def __init__(
        self, context: ControlContext, rate: Positive | None = None, overrides: Overrides | None = None
    ) -> None:
        super().__init__(context, rate)
        deck = context.turbine.deck
        if deck.rosco is None:
            path = deck.servodyn.named_path("DLL_InFile")
            raise deck.unreadable.get("ROSCO") or InputError(
                f"the deck's DLL_InFile, {path}, is missing or not ROSCO's. Name one, or choose another controller."
            )
        self.parameters = with_overrides(deck.rosco, overrides, context, stock=True)
        for note in deck.rosco_notes:
            logging.getLogger("simfw").warning(f"{self.parameters.path.name}: {note}")
        self.operation = DeckOperation(context.turbine, from_rosco(self.parameters, deck), self.parameters.copy())
        self.includes_actuator = share_actuator(self.parameters, self.operation)
        self.files = {key: self.parameters.file(key) for key in named_files(self.parameters)}
        self.logs = (WIND_ESTIMATE,) if WIND_ESTIMATE in context.wanted_logs else ()
        self.individual = True  # without its individual pitch, ROSCO gives all blades the collective angle
        self.yaws |= "y_controlmode" in self.parameters.overrides
        self.description = f"ROSCO {rosco_version()} with {self.parameters.path.name}"

    def load(self) -> Library:
        folder = self.context.workspace.absolute()
        parameters = write_parameters(self.parameters, folder, self.context.step if self.logs else None)
        return PrivateLibrary("ROSCO", rosco_library(), parameters, folder / "rosco.out")

    def started(self, library: Library) -> None:
        for warning in re.findall(r"ROSCO Warning:.*", library.printed()):
            if "F_Notch" not in warning or self.parameters.integer("F_NumNotchFilts"):
                logging.getLogger("simfw").warning(" ".join(warning.split()))

    def finish(self, time: Array) -> Series:
        self.close()
        return {name: read_wind_estimate(self.context.workspace, time) for name in self.logs}
