"""The air of a farm: what gives each turbine its wind, and learns what the rotors did to it."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from simfw.case.schema import Settings
from simfw.channels import Array, Series
from simfw.results.store import Variable
from simfw.simulation.loop import Run

if TYPE_CHECKING:
    from simfw.farm.assembly import FarmSimulation

CENTRE_DISTANCES = np.arange(1.0, 11.0)  # diameters, at which the run file holds each wake's centre


class Flow:
    """What the farm's loop asks of the air. A constructor only checks its input; `close` always follows `start`."""

    whole_intervals = False  # True if the turbines can only be stepped one after another, through a whole interval
    live_truths: tuple[str, ...] = ()  # the wakes' states that it can give the oracle while the run goes

    def __init__(self, farm: "FarmSimulation") -> None:
        self.farm = farm

    @classmethod
    def check_plant(cls, settings: Settings) -> None:
        """Before any turbine is built."""

    def start(self) -> list[Run]:
        """The turbines' runs, at their first samples."""
        raise NotImplementedError

    def advance(self, turbine: int, run: Run, samples: int) -> None:
        """One turbine, within an interval."""
        raise NotImplementedError

    def exchange(self, time: float, runs: Sequence[Run]) -> None:
        """All turbines have reached the end of an interval."""

    def truth(self, turbine: int, time: Array) -> Series:
        """The states that only the farm knows, once every run is finished."""
        return {}

    def variables(self) -> dict[str, Variable]:
        """For the run file's group `farm`."""
        x, y = np.array([(spot.x, spot.y) for spot in self.farm.spots]).T
        return {
            "turbine_number": Variable(np.arange(1, len(x) + 1), "1"),
            "turbine_x": Variable(x, "m", ("turbine_number",)),
            "turbine_y": Variable(y, "m", ("turbine_number",)),
        }

    def findings(self, turbine: int) -> dict[str, float]:
        """For `runs.csv`."""
        return {}

    def describe(self) -> dict[str, Any]:
        """Attributes of the run file; `wake` says in words what made the wakes."""
        raise NotImplementedError

    def close(self) -> None:
        """Release everything, however the run went."""
