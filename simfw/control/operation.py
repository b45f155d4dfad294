"""What any controller must know of how a kind of machine is run."""

from typing import Generic

from simfw.control.actuators import PitchDynamics
from simfw.control.gates import Gates
from simfw.turbine.context import T


class Operation(Generic[T]):
    def __init__(self, turbine: T) -> None:
        self.turbine = turbine

    def operating_point(self, wind: float, density: float) -> tuple[float, float]:
        """The rotor speed and pitch at which a steady wind would leave the turbine."""
        raise NotImplementedError

    def pitch_limits(self) -> tuple[float, float, float]:
        """The lowest and highest angle, and the fastest rate."""
        raise NotImplementedError

    def pitch_dynamics(self) -> PitchDynamics:
        return PitchDynamics()

    def pitch_range(self) -> tuple[float, float]:
        """The angles that the controller itself keeps to."""
        return self.pitch_limits()[:2]

    def gates(self) -> Gates | None:
        """What stands between the controller and the actuators, if anything."""
        return None

    def torque_limits(self) -> tuple[float, float]:
        """The generator's lowest and highest torque."""
        raise NotImplementedError
