"""The truth of a vertical-axis turbine."""

import numpy as np

from simfw.aero.cylinder_rotor import blade_winds, cylinder_rotor
from simfw.channels import Array, Series
from simfw.inflow.box import WindBox
from simfw.inflow.rectangle import rotor_wind
from simfw.inflow.wind import Wind
from simfw.truth.base import Truth
from simfw.turbine.vertical import VerticalTurbine


class CylinderTruth(Truth[VerticalTurbine]):
    """`wind_blade` is the length of the rotor's wind, the blade's own motion and the induced velocity together."""

    gives = ("wind_rotor", "wind_direction", "tip_speed_ratio", "wind_blade")

    def states(self, wind: Wind, time: Array, signals: Series) -> Series:
        speed, direction = rotor_wind(wind.box, self.turbine, time)
        states = {"wind_rotor": speed, "wind_direction": direction}
        if "rotor_speed" in signals:
            turning = np.ascontiguousarray(signals["rotor_speed"])
            states["tip_speed_ratio"] = turning * self.turbine.radius / np.where(speed > 1e-3, speed, np.nan)
            if "azimuth" in signals:
                effective = states["wind_blade"] = np.empty((len(time), self.turbine.blades))
                sizes, induction, _ = cylinder_rotor(self.turbine).tables
                blade_winds(sizes, induction, speed, turning, signals["azimuth"] - direction, effective)
        return states

    def driving_wind(self, box: WindBox, time: Array, yaw: float) -> Array:
        return rotor_wind(box, self.turbine, time)[0]
