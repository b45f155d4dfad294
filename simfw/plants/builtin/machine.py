"""The aeroelastic model of one turbine, ready to be stepped through a wind."""

import math
from collections.abc import Callable
from functools import partial

import numpy as np

from simfw.aero.nodes import ELEMENTS, blade_aerodynamics
from simfw.channels import Array
from simfw.inflow.box import PackedBox, WindBox
from simfw.numerics.jit import Records, bound
from simfw.plants.base import rotor_layout
from simfw.plants.builtin.freedoms import GENERATOR, YAW
from simfw.plants.builtin.loading import add_loading
from simfw.plants.builtin.packing import pack_model
from simfw.plants.builtin.records import STATE, MachineRecords
from simfw.plants.builtin.signals import CHANNELS
from simfw.plants.builtin.stepping import advance
from simfw.turbine.model import Turbine
from simfw.turbine.modes import blade_modes

SETTLING_TIME = 15.0
LONGEST_STEP = 0.025
PHASE_PER_STEP = 0.45  # radians of the fastest blade mode


class Machine:
    def __init__(
        self,
        turbine: Turbine,
        step: float,
        time_step: float | None = None,
        dynamic_inflow: str | None = None,
        unsteady_lift: str | None = None,
    ) -> None:
        modes = blade_modes(turbine)
        self.layout = rotor_layout(turbine.blades, CHANNELS)
        self.signals = np.zeros(self.layout.size)
        self.model = pack_model(turbine, modes)
        self._parts = MachineRecords(
            model=self.model,
            state=np.zeros(1, STATE),
            blade=blade_aerodynamics(turbine, modes, dynamic_inflow, unsteady_lift),
            elements=np.zeros(turbine.blades, ELEMENTS),
            signals=self.layout.as_record(self.signals),
        )
        self._pitch_demand = self._parts.state["pitch_demand"][0, : turbine.blades]
        self._longest = time_step or min(LONGEST_STEP, PHASE_PER_STEP / math.sqrt(modes.stiffness.max()))
        self.model["speed_limit"] = math.inf
        self._wind: PackedBox | None = None
        self.set_step(step)

    def set_step(self, step: float) -> None:
        substeps = math.ceil(step / self._longest - 1e-9)
        self.model["substeps"], self.model["dt"] = substeps, step / substeps

    def set_wind(self, wind: WindBox) -> None:
        """The box to read from now on."""
        if wind.packed is not self._wind:
            self._wind = wind.packed
            self._advance = bound(advance, self._parts, self._wind, 0.0, 0.0, 0.0)

    def loading_adder(self, sums: Records) -> Callable[[], None]:
        """A function that adds the present instant to one record of LOADING."""
        return partial(bound(add_loading, self._parts, sums), self._parts, sums)

    def hold_speed(self) -> None:
        self.model["free"][0, GENERATOR] = False

    def settle(self, wind: WindBox, rotor_speed: float, pitch: Array, yaw: float, density: float) -> int:
        """Start at time 0 and azimuth 0, deflected as after long running in the wind of that instant."""
        self.set_wind(wind)
        self._parts.state.view(np.uint8)[:] = self._parts.elements.view(np.uint8)[:] = 0
        model, state = self.model[0], self._parts.state[0]
        steps = state["settling_steps"] = round(SETTLING_TIME / model["dt"])
        state["position"][YAW] = state["yaw_demand"] = yaw
        state["position"][GENERATOR] = -rotor_speed * steps * model["dt"]
        state["velocity"][GENERATOR] = rotor_speed
        state["pitch"][: len(pitch)] = pitch
        free = model["free"][GENERATOR]
        self.hold_speed()
        status = self.advance(pitch, 0.0, 0.0, density)
        model["free"][GENERATOR] = free
        self._balance_shaft()
        return status

    def advance(self, pitch: Array, torque: float, yaw_rate: float, density: float) -> int:
        self._pitch_demand[:] = pitch
        return self._advance(self._parts, self._wind, torque, yaw_rate, density)

    def _balance_shaft(self) -> None:
        """Take the shaft's twist out of the azimuth, and give the generator the torque that holds the speed."""
        model, state, out = self.model[0], self._parts.state[0], self._parts.signals[0]
        state["position"][GENERATOR] -= math.remainder(out["azimuth"], 2 * math.pi)
        out["azimuth"] = 0.0
        torque = max(out["shaft_torque"], 0.0) * model["gearbox_efficiency"] / model["gear_ratio"]
        state["torque"] = out["generator_torque"] = torque
        out["power"] = torque * out["generator_speed"] * model["generator_efficiency"]
