"""Individual pitch control: a PI on the Coleman moments (Coquelet et al. 2024, after Bossanyi 2003)."""

import cmath
import math

import numpy as np

from simfw.case.section import NonNegative, Positive
from simfw.case.turbine import IpcGains
from simfw.channels import Command, Sample
from simfw.control.actuators import PitchDynamics
from simfw.control.base import ControlContext
from simfw.control.deck_operation import DeckOperation
from simfw.control.strategies.azimuth import AzimuthTracker
from simfw.control.strategies.base import Strategy
from simfw.errors import InputError
from simfw.numerics.coleman import coleman
from simfw.turbine.context import Estimates
from simfw.turbine.model import Turbine


class Ipc(Strategy):
    """Drives the 1P out-of-plane moment to zero. Gains are in rad per N m, and default to the turbine's."""

    serves, requires = ("horizontal_axis",), "the root moments of blades that sweep a disk"
    needs = ("azimuth", "rotor_speed", "moment_oop")
    reads_estimates = False

    def __init__(
        self,
        context: ControlContext,
        proportional_gain: NonNegative | None = None,
        integral_gain: NonNegative | None = None,
        azimuth_offset_deg: float | None = None,
        max_amplitude_deg: Positive = 5.0,
    ) -> None:
        super().__init__(context)
        turbine = context.turbine
        if turbine.blades < 3:
            raise InputError("the Coleman transform needs three blades. Remove this strategy.")
        gains = turbine.settings.ipc or estimated_gains(turbine, context.actuator)
        self._proportional = gains.proportional_gain if proportional_gain is None else proportional_gain
        self._integral_gain = gains.integral_gain if integral_gain is None else integral_gain
        self._offset = math.radians(gains.azimuth_offset_deg if azimuth_offset_deg is None else azimuth_offset_deg)
        self._largest = math.radians(max_amplitude_deg)
        self._limits = DeckOperation(turbine).pitch_limits()
        self._azimuth = AzimuthTracker(turbine.blades)
        self._seen: Sample | None = None
        self._moment = self._integral = 0j  # tilt + i yaw

    def update(self, time: float, measurements: Sample, estimates: Estimates, command: Command) -> None:
        if measurements is not self._seen:
            self._seen = measurements
            _, tilt, yaw = coleman(measurements.moment_oop, self.context.turbine.blade_azimuths(measurements.azimuth))
            self._moment = complex(tilt, yaw) if math.isfinite(tilt) else 0j  # hold through a dropout
        azimuths = self._azimuth.blades(time, measurements)
        # Anti-windup: the integral stays within what the drives can follow about the present pitch.
        low, high, rate = self._limits
        collective = sum(command.pitch.tolist()) / len(azimuths)
        room = max(min(self._largest, collective - low, high - collective, rate / max(self._azimuth.speed, 1e-3)), 0.0)
        self._integral = _limited(self._integral + self._integral_gain * self._moment * self.context.step, room)
        amplitude, phase = cmath.polar(_limited(self._integral + self._proportional * self._moment, room))
        command.pitch += amplitude * np.cos(azimuths + (self._offset - phase))


def _limited(value: complex, size: float) -> complex:
    return value if abs(value) <= size else value * size / abs(value)


def estimated_gains(turbine: Turbine, actuator: PitchDynamics | None = None) -> IpcGains:
    """Gains that close the loop at a fifth of the rated 1P, from thin-airfoil lift on the rigid blade.

    The offset makes up for the blade's lag at that 1P, and for the actuator's.
    """
    lag = -cmath.phase(actuator.response(turbine.rated_speed)) if actuator else 0.0
    blade = turbine.aero_blade
    speed = turbine.rated_speed * (turbine.hub_radius + blade.span)
    sensitivity = float(np.trapezoid(turbine.air_density * np.pi * speed**2 * blade.chord * blade.span, blade.span))
    return IpcGains(
        proportional_gain=0.05 / sensitivity,
        integral_gain=0.2 * turbine.rated_speed / sensitivity,
        azimuth_offset_deg=25.0 + math.degrees(lag),
    )
